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

  other-materials:
    source: >-
      the formulas worked apart from this ruleset, for equal masses of fibre and polyester; 2.6 * 30
      for the foam; 19.5 * 500, 17.5 * 600 and a sixteenth of each; 206000 / 2.6; 0.51 against 1.00 / 2
    origin: derived
    design:
      laminates:
        mixed:
          resin: polyester
          fibre_content: 0.5
          plies:
            - {fabric: unidirectional, fibre: r-glass, weight: 600 g/m2}
            - {fabric: unidirectional, fibre: s-glass, weight: 600 g/m2}
            - {fabric: unidirectional, fibre: carbon, weight: 600 g/m2}
            - {fabric: unidirectional, fibre: aramid, weight: 600 g/m2}
        cored:
          resin: polyester
          fibre: e-glass
          plies:
            - *mat
            - {core: divinycell-h80, thickness: 20 mm}
            - {core: balsa-145, thickness: 20 mm}
            - *mat
      materials:
        fir: {kind: softwood, density: 500 kg/m3}
        oak: {kind: hardwood, density: 600 kg/m3}
        mild: {kind: steel, modulus: 206000 N/mm2}
      panels:
        - id: D1
          laminate: cored
          options: {direct-calculation: {tau: 0.51 N/mm2, tau_coarse: 0.51 N/mm2}}
    expect:
      mixed/1:
        {layer_E1: 27132 N/mm2, layer_E2: 8600 N/mm2, layer_G12: 2998 N/mm2, layer_nu12: 0.2897}
      mixed/2:
        {layer_E1: 27327 N/mm2, layer_E2: 8651 N/mm2, layer_G12: 3016 N/mm2, layer_nu12: 0.2922}
      mixed/3:
        {layer_E1: 97644 N/mm2, layer_E2: 5179 N/mm2, layer_G12: 2706 N/mm2, layer_nu12: 0.2783}
      mixed/4:
        {layer_E1: 57340 N/mm2, layer_E2: 5357 N/mm2, layer_G12: 1582 N/mm2, layer_nu12: 0.3420}
      mixed: {k_tested: 1.000}
      cored/2: {E_core: 78.0 N/mm2, G_z: 30.0 N/mm2}
      cored/3: {E_core: 1.00 N/mm2}
      fir: {E: 9750 N/mm2, G: 609.4 N/mm2}
      oak: {E: 10500 N/mm2, G: 656.25 N/mm2}
      mild: {G: 79231 N/mm2}
      D1: {core_shear: fail}
