examples:
  exo:
    title: Wave and allowed deflection of the 46 m sloop EXO
    source: Leidenfrost thesis, appendix B.2, table C.1 and section 5.5
    origin: published
    design:
      vessel: {length_hull: 46 m, length_waterline: 42.725 m}
      laminates:
        skin:
          resin: epoxy
          fibre: carbon
          tensile_strength: 243 N/mm2
          compressive_strength: 150 N/mm2
          plies: [{fabric: quadraxial, weight: 720 g/m2, fibre_content: 0.5, count: 2}]
      panels: [{id: B1, laminate: skin}]
    expect:
      vessel: {H_100: 3.427 m, w_allowed: 230 mm}
      B1: {allowable_stress: 75 N/mm2}

  allowance-for-the-mesh:
    source: >-
      95 + 10 against 20000 / 200; 110 + 10 and 110 + 5 against 235 / 2; 0.45 + 0.1 against 1.00 / 2
    origin: derived
    design:
      vessel: {length_hull: 20 m}
      laminates:
        deck:
          resin: polyester
          fibre: e-glass
          plies:
            - &mat {fabric: mat, weight: 600 g/m2, fibre_content: 0.3}
            - {core: divinycell-h80, thickness: 20 mm}
            - *mat
      panels:
        - id: B1
          material: steel-a
          options: {direct-calculation: {sigma: 110 N/mm2, sigma_coarse: 100 N/mm2}}
        - id: D1
          laminate: deck
          options: {direct-calculation: {tau: 0.45 N/mm2, tau_coarse: 0.35 N/mm2}}
      stiffeners:
        - id: L1
          material: steel-a
          options: {direct-calculation: {sigma: 110 N/mm2, sigma_coarse: 115 N/mm2}}
      options: {direct-calculation: {w: 95 mm, w_coarse: 85 mm}}
    expect:
      vessel: {w_bound: 105 mm, girder_deflection: fail}
      B1: {sigma_bound: 120 N/mm2, allowable_stress: 117.5 N/mm2, plating_stress: fail}
      D1: {tau_bound: 0.55 N/mm2, core_shear: fail}
      L1: {sigma_bound: 115 N/mm2, stiffener_stress: pass}

  elastic-constants:
    source: >-
      the formulas worked apart from this ruleset, for 31.83 % of E-glass in polyester by volume;
      for plywood, 0.55 * 17.5 * 400 and 17.5 * 400 / 16
    origin: derived
    design:
      laminates:
        glass:
          resin: polyester
          fibre: e-glass
          modulus: 19751.2 N/mm2
          plies: [{fabric: mat, weight: 600 g/m2, fibre_content: 0.5}]
      materials:
        okoume: {kind: plywood, density: 500 kg/m3}
    expect:
      glass/1:
        E_L: 25688 N/mm2
        E_T: 5655 N/mm2
        G_LT: 2212 N/mm2
        nu_LT: 0.3013
        E_mat: 13167 N/mm2
        G_z: 1548 N/mm2
      glass: {k_tested: 1.500}
      okoume: {E: 3850 N/mm2, G: 437.5 N/mm2}
