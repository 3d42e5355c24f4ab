examples:
  solid-plating:
    title: Single skin, metal and wood under 40 kN/m2
    source: a separate calculation, with made-up figures for the pressure and the blanks
    origin: derived
    design:
      materials:
        soft: {kind: steel, tensile_strength: 300 N/mm2, yield_strength: 235 N/mm2}
        ply: {kind: plywood}
      laminates:
        mat: {fibre: e-glass, plies: [{fabric: mat, weight: 3000 g/m2}]}
        weak: {fibre: e-glass, tensile_strength: 90 N/mm2, plies: [{fabric: mat, weight: 3000 g/m2,
           fibre_volume: 0.167}]}
        ud: {fibre: e-glass, plies: [{fabric: unidirectional, weight: 3000 g/m2}]}
      panels:
        - {id: square, zone: bottom, width: 400 mm, length: 400 mm, laminate: mat}
        - {id: oblong, zone: bottom, width: 450 mm, length: 600 mm, laminate: mat, stiffener_base: 50 mm}
        - {id: long, zone: bottom, width: 400 mm, length: 840 mm, laminate: mat}
        - {id: curved, zone: bottom, width: 400 mm, length: 1200 mm, laminate: mat, crown: 20 mm}
        - {id: tested, zone: bottom, width: 400 mm, length: 1200 mm, laminate: weak}
        - {id: one-way, zone: bottom, width: 400 mm, length: 1200 mm, laminate: ud, ply_direction: width}
        - {id: steel, zone: bottom, width: 400 mm, length: 1200 mm, material: soft}
        - {id: glued, zone: bottom, width: 400 mm, length: 1200 mm, material: aluminium-6061-t6,
           options: {iso-12215-5: {welded: false}}}
        - {id: riveted, zone: bottom, width: 400 mm, length: 1200 mm, material: aluminium-5083-h111,
           options: {iso-12215-5: {welded: false}}}
        - {id: wood, zone: bottom, width: 400 mm, length: 400 mm, material: ply}
      overrides:
        iso-12215-5:
          panel.P: {value: 40 kN/m2, reason: made up for the example}
          kG: {value: 1, reason: made up for the example}
          kC_curved: {value: 0.8, reason: made up for the example}
          panel.sig_d_wood: {value: 15 N/mm2, reason: made up for the example}
          a_effective: {value: 3, reason: made up for the example}
          k2l: {value: 0.3, reason: made up for the example}
          eps_across_uf: {value: 0.8 %, reason: made up for the example}
    expect:
      square: {t_req: 6.1300 mm}
      oblong: {t_req: 7.4400 mm}
      long: {t_req: 7.8104 mm}
      curved: {t_req: 6.2483 mm}
      tested: {t_req: 8.6977 mm}
      one-way: {t_bending_b: 4.0977 mm, t_req: 10.390 mm}
      steel: {t_req: 4.2164 mm}
      glued: {t_req: 4.6657 mm}
      riveted: {t_req: 5.3333 mm}
      wood: {t_req: 14.606 mm}

  sandwich:
    title: Stresses in the skins and core of a sandwich under 40 kN/m2
    source: a separate calculation, with made-up figures for the pressure and the blanks
    origin: derived
    design:
      cores:
        foam: {kind: pvc-cross-linked, density: 80 kg/m3, shear_strength: 1.1 N/mm2,
           shear_modulus: 30 N/mm2, modulus: 90 N/mm2}
      laminates:
        cored: {fibre: e-glass, plies: [{fabric: woven, weight: 1600 g/m2}, {core: foam, thickness: 20 mm},
           {fabric: woven, weight: 1200 g/m2}]}
      panels:
        - {id: stubby, zone: bottom, width: 800 mm, length: 1200 mm, laminate: cored}
        - {id: middling, zone: bottom, width: 800 mm, length: 1680 mm, laminate: cored}
        - {id: long, zone: bottom, width: 800 mm, length: 2800 mm, laminate: cored}
      overrides:
        iso-12215-5:
          panel.P: {value: 40 kN/m2, reason: made up for the example}
          kG: {value: 1, reason: made up for the example}
          k_dt: {value: 0.4, reason: made up for the example}
          k_dc: {value: 0.3, reason: made up for the example}
          k_wrinkling: {value: 0.2, reason: made up for the example}
          k_core: {value: 0.6, reason: made up for the example}
    expect:
      stubby: {sig_o_b: 47.201 N/mm2, sig_i_b: 60.175 N/mm2, tau_core_b: 0.62100 N/mm2}
      middling: {sig_o_b: 52.018 N/mm2, sig_i_b: 66.317 N/mm2, tau_core_b: 0.68332 N/mm2}
      long: {sig_o_b: 52.018 N/mm2, sig_i_b: 66.317 N/mm2, tau_core_b: 0.72804 N/mm2,
         sig_dto_b: 61.512 N/mm2, sig_dci_b: 41.669 N/mm2, sig_wrinkling_b: 68.219 N/mm2,
         tau_d: 0.66000 N/mm2}

  stiffeners:
    title: Top hat, tee and flat bar under 40 kN/m2
    source: a separate calculation, with made-up figures for the pressure and the blanks
    origin: derived
    design:
      materials:
        ply: {kind: plywood}
      laminates:
        mat: {fibre: e-glass, plies: [{fabric: mat, weight: 3000 g/m2}]}
        web: {fibre: e-glass, plies: [{fabric: woven, weight: 2000 g/m2}]}
      sections:
        top-hat: {shape: top-hat, height: 70 mm, flange_width: 60 mm, base_width: 80 mm, laminate: web}
        T: {shape: tee, height: 80 mm, web_thickness: 5 mm, flange_width: 50 mm, flange_thickness: 6 mm}
        bar: {shape: flat-bar, height: 70 mm, web_thickness: 5 mm}
        plank: {shape: flat-bar, height: 70 mm, web_thickness: 30 mm}
      stiffeners:
        - {id: hat, zone: bottom, spacing: 500 mm, span: 1200 mm, section: top-hat, plating_laminate: mat}
        - {id: tee, zone: bottom, spacing: 500 mm, span: 1200 mm, section: T, material: aluminium-5083-h111,
           plating_thickness: 5 mm}
        - {id: hatch, zone: bottom, spacing: 500 mm, span: 1200 mm, section: bar, material: steel-a,
           plating_thickness: 4 mm, options: {iso-12215-5: {beside_opening: true}}}
        - {id: loose, zone: bottom, spacing: 500 mm, span: 1200 mm, section: bar, material: steel-a,
           plating_thickness: 4 mm, options: {iso-12215-5: {floating: true}}}
        - {id: batten, zone: bottom, spacing: 500 mm, span: 1200 mm, section: plank, material: ply,
           plating_thickness: 12 mm}
      overrides:
        iso-12215-5:
          stiffener.P: {value: 40 kN/m2, reason: made up for the example}
          kG: {value: 1, reason: made up for the example}
    expect:
      hat: {be: 220.34 mm, SM: 18.948 cm3, SM_req: 34.558 cm3, SMp: 49.593 cm3, SMp_req: 35.838 cm3,
         AW_req: 9.7004 cm2, sig_web: 120.94 N/mm2}
      tee: {be: 305.00 mm, SM: 33.397 cm3, SM_req: 27.429 cm3, AW_req: 2.3645 cm2, d: 22.500 mm,
         web_limit: 39.888, flange_limit: 11.747}
      hatch: {be: 162.50 mm, SM_req: 12.766 cm3}
      loose: {AW_req: 1.6508 cm2}
      batten: {be: 210.00 mm}
