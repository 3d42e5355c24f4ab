examples:
  plating-factors:
    title: Aspect ratio, curvature, least thickness and safety factors in each zone, just over 24 m
    note: Above 24 m a hull girder stress must be stated.
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 25.5 m, beam: 6 m, beam_waterline: 5.4 m,
               draught: 1.3 m, displacement: 75 t, speed: 28 kn, deadrise: 16 deg}
      laminates:
        skin: &skin
          resin: polyester
          fibre: e-glass
          plies: [&ply {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 4}]
        cored: {<<: *skin, plies: [*ply, {core: balsa, density: 150 kg/m3, thickness: 30 mm}, *ply]}
        aramid: {<<: *skin, fibre: aramid}
        carbon: {<<: *skin, fibre: carbon}
      sections:
        hat: {shape: top-hat, height: 120 mm, flange_width: 80 mm, laminate: skin}
      panels:
        - &long {id: long, zone: bottom, x: 13 m, z: 0.3 m, width: 0.5 m, length: 1.05 m, laminate: skin}
        - {<<: *long, id: square, zone: watertight-bulkhead, head: 2 m, length: 0.5 m, crown: 110 mm}
        - {<<: *long, id: side, zone: side, z: 1.5 m, laminate: cored}
        - {<<: *long, id: deck, zone: deck, z: 3 m, laminate: cored}
      stiffeners:
        - &stringer {id: bottom-stringer, zone: bottom, x: 13 m, z: 0.3 m, spacing: 0.5 m, span: 1.5 m,
           direction: longitudinal, section: hat, plating_laminate: skin}
        - {<<: *stringer, id: side-stringer, zone: side, z: 1.5 m}
      options:
        gl-bv-rina-hsc: {service: passenger, sea_area: open-sea}
    expect:
      aramid/1: {t: 1.2184 mm, E1: 60509 N/mm2, E2: 8116.2 N/mm2, nu12: 0.3314}
      carbon/1: {t: 1.1111 mm, E1: 93800 N/mm2, E2: 7091.8 N/mm2, nu12: 0.3296}
      long: {mu1: 1, mu2: 1, t_min: 8.8405 mm, sigma_a: missing-input}
      square: {mu1: 0.625, mu2: 0.475, rc: 0.85, t_min: 5.8936 mm, SF: 5}
      side: {t_min: 2.9468 mm, SF_tau: 3}
      deck: {t_min: 2.3575 mm}
      bottom-stringer: {SF_tau: 3.5, sigma_a: missing-input}
      side-stringer: {SF_tau: 5}

  one-way-and-tested:
    title: >-
      Unidirectional and nearly balanced laminates, with and without figures tested in each direction
    note: Figures that rest on those coefficients have 1 %, since the ruleset's are rounded up.
    source: >-
      a separate calculation for one orthotropic layer; the stand-ins are worked from their stated
      formulas, with the coefficients of a Galerkin solution
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 25.5 m, beam: 6 m, beam_waterline: 5.4 m,
               draught: 1.3 m, displacement: 75 t, speed: 28 kn, deadrise: 16 deg}
      laminates:
        plain: &plain
          resin: polyester
          fibre: e-glass
          void_content: 0.02
          plies: [&one-way {fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.6, count: 14}]
        weak-0: {<<: *plain, tensile_strength: 300 MPa}
        weak-90: {<<: *plain, tensile_strength_90: 40 MPa}
        weak-both: {<<: *plain, tensile_strength: 300 MPa, compressive_strength_90: 40 MPa}
        soft: {<<: *plain, modulus: 28 GPa, modulus_90: 5 GPa}
        stiff: {<<: *plain, modulus: 40 GPa}
        woven-50: {<<: *plain, plies: [&woven {<<: *one-way, fabric: woven}]}
        woven-51: {<<: *plain, plies: [{<<: *woven, warp_share: 0.51}]}
        woven-53: {<<: *plain, plies: [{<<: *woven, warp_share: 0.53}]}
      panels:
        - &across {id: across, zone: side, x: 5 m, z: 1.5 m, width: 400 mm, length: 440 mm,
           laminate: plain, ply_direction: width}
        - {<<: *across, id: long, length: 840 mm}
        - &along {<<: *across, id: along-1, length: 410 mm, ply_direction: length}
        - {<<: *along, id: along-2, length: 490 mm}
        - {<<: *along, id: along-3, length: 550 mm}
        - {<<: *along, id: along-4, length: 670 mm}
        - {<<: *along, id: along-5, length: 760 mm}
        - {<<: *across, id: P1, laminate: weak-0}
        - {<<: *across, id: P2, laminate: weak-90}
        - {<<: *along, id: P3, laminate: weak-90}
        - {<<: *along, id: P4, laminate: weak-both}
        - {<<: *across, id: W1, laminate: woven-50}
        - {<<: *across, id: W2, laminate: woven-51}
        - {<<: *across, id: W3, laminate: woven-53}
        - {<<: *along, id: W4, laminate: woven-53}
      options:
        gl-bv-rina-hsc: {service: passenger, sea_area: open-sea, sigma_bl: 5 N/mm2}
      overrides:
        gl-bv-rina-hsc: {panel.p: {value: 30 kN/m2, reason: given}}
    expect:
      plain: {tested_share: 1, has_tested_strength: false, has_tested_strength_90: false, k_tested: 17}
      weak-both: {has_tested_strength: true, has_tested_strength_90: true, E_theory: 31452 N/mm2,
         E_theory_0: 31452 N/mm2, E_theory_90: 7044.6 N/mm2, k_tested: 9.5385, k_90: 5.6781}
      soft: {tested_share: 0.70977}
      stiff: {tested_share: 1}
      across: {meets_tested_90: false, ar_e: 1.599, I_l: 44.888 mm4/mm,
         sigma_l: {value: 11.895 N/mm2, tolerance: 1 %}, sigma_br_l: 115.02 N/mm2,
         sigma_bl_l: 1.1199 N/mm2, sigma_a_l: 18.049 N/mm2, sigma_e: 34.066 N/mm2, f_e: 1.297 mm,
         lengthwise_bending: pass}
      long: {loses_aspect_credit: false}
      along-1: {ar_e: 0.70514, beta_l: {value: 0.24873, tolerance: 1 %}, sigma_bl_l: 5 N/mm2}
      along-2: {ar_e: 0.84273, beta_l: {value: 0.30573, tolerance: 1 %}}
      along-3: {ar_e: 0.94592, beta_l: {value: 0.33316, tolerance: 1 %}}
      along-4: {ar_e: 1.1523, beta_l: {value: 0.35281, tolerance: 1 %}}
      along-5: {ar_e: 1.3071, beta_l: {value: 0.3498, tolerance: 1 %}}
      P1: {E_skins: 31452 N/mm2, sigma_br: 300 N/mm2, sigma_br_l: 67.194 N/mm2}
      P2: {meets_tested_90: false, sigma_br: 513.5 N/mm2, sigma_br_l: 40 N/mm2}
      P3: {meets_tested_90: true, sigma_br: 40 N/mm2}
      P4: {E_skins: 7044.6 N/mm2, sigma_br: 40 N/mm2}
      W1: {differs_both_ways: false}
      W2: {differs_both_ways: false}
      W3: {differs_both_ways: true}
      W4: {differs_both_ways: true}
