examples:
  frp-panels:
    title: Least reinforcement and allowable deflection of FRP panels in a 30 m catamaran
    source: >-
      a separate calculation from the formulas, and from our own where a stand-in applies; the
      deflection with membrane action is found by bisection, and its coefficients are made up
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 30 m, beam_waterline: 2.5 m, beam: 9 m, depth: 3.5 m,
          draught: 1.3 m, displacement: 95 t, speed: 28 kn, deadrise: 18 deg, hull_form: catamaran,
          hull_spacing: 6.4 m}
      cores:
        foam: {kind: pvc-cross-linked, density: 130 kg/m3, shear_strength: 2 MPa,
            compressive_strength: 2.5 MPa, modulus: 150 MPa, shear_modulus: 50 MPa, shear_elongation: 21 %}
      laminates:
        solid: {<<: &tested {resin: polyester, fibre: e-glass, tensile_strength: 200 MPa,
            compressive_strength: 170 MPa, shear_strength: 70 MPa, modulus: 14 GPa}, plies: [{fabric: woven,
            weight: 800 g/m2, fibre_content: 0.5, count: 10}]}
        hybrid: {<<: *tested, plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 2},
            {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 1, fibre: carbon}, {core: foam,
            thickness: 30 mm}, {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 2},
            {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 1, fibre: carbon}]}
      panels:
        - {id: keel, <<: &cored {x: 8 m, width: 0.6 m, length: 3 m, framing: longitudinal,
            laminate: hybrid}, zone: bottom, z: 0 m, options: {kr-hslc: {location: keel}}}
        - {id: S-high, <<: *cored, zone: side, z: 2.5 m}
        - {id: S-awash, <<: *cored, zone: side, z: 1.59 m}
        - {id: wet, <<: *cored, zone: wet-deck, z: 2.5 m}
        - {id: D, <<: *cored, zone: deck, z: 3.5 m}
        - {id: D-machinery, <<: *cored, zone: deck, z: 3.5 m, options: {kr-hslc: {deck_use: machinery}}}
        - {id: house, <<: *cored, zone: superstructure, facing: side, z: 4.5 m}
        - {id: chine, <<: &single {x: 8 m, width: 0.5 m, length: 3 m, framing: longitudinal,
            laminate: solid}, zone: bottom, z: 0.6 m, options: {kr-hslc: {location: chine}}}
        - {id: bracket, <<: *single, zone: bottom, z: 0.3 m, carries: rudder}
        - {id: wet-single, <<: *single, zone: wet-deck, z: 2.5 m}
        - {id: membrane, <<: *single, zone: watertight-bulkhead, z: 0.5 m, head: 3 m,
            options: {kr-hslc: {C1s: 35, C2s: 20, C3s: 0.5, C4s: 0.3}}}
        - {id: strip, <<: *single, zone: watertight-bulkhead, z: 0.5 m, head: 3 m}
      options:
        kr-hslc: {service: passenger, area: SA3, wave_height: 1.5 m, G: 3 GPa}
    expect:
      keel: {W_outer: 6666.7 g/m2, W_inner: 1619.7 g/m2, sigma_core_min: 0.90000 N/mm2,
          tau_allowed_slamming: 0.70000 N/mm2}
      S-high: {W_outer: 1791.7 g/m2}
      S-awash: {W_outer: 2666.7 g/m2}
      wet: {tau_core_min: 0.80000 N/mm2, sigma_core_min: 0.90000 N/mm2}
      D: {W_inner: 666.67 g/m2, tau_core_min: 0.50000 N/mm2}
      D-machinery: {W_outer: 3013.3 g/m2}
      house: {W_outer: 1205.3 g/m2, W_inner: 666.67 g/m2}
      chine: {W_min: 7250.0 g/m2, delta_max_slamming: 1.0000, delta_max_static: 0.50000}
      bracket: {W_min: 8250.0 g/m2}
      wet-single: {W_min: 5250.0 g/m2}
      membrane: {delta_ordinary: 0.37515}
      strip: {bending_moment: {value: 0.62500 kNm/m, tolerance: 0.5 %}}

  frp-catamaran:
    title: FRP stiffeners and a cross girder of a 30 m catamaran
    source: >-
      a separate calculation from the formulas, and from our own where a stand-in applies; the section
      is summed over thin slices
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 30 m, beam_waterline: 2.5 m, beam: 9 m, depth: 3.5 m,
          draught: 1.3 m, displacement: 95 t, speed: 28 kn, deadrise: 18 deg, hull_form: catamaran,
          hull_spacing: 6.4 m}
      laminates:
        solid: {<<: *tested, plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 10}]}
        stiff: {<<: *tested, modulus: 18 GPa, plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.5,
            count: 6}]}
      sections:
        hat: {shape: top-hat, height: 120 mm, flange_width: 100 mm, laminate: stiff}
      stiffeners:
        - {id: post, <<: &hat {x: 8 m, z: 2 m, spacing: 0.5 m, span: 2 m, direction: vertical, section: hat,
            plating_laminate: solid}, zone: watertight-bulkhead, head: 1.5 m,
            options: {kr-hslc: {fixed_end: lower}}}
        - {id: post-hung, <<: *hat, zone: watertight-bulkhead, head: 1.5 m,
            options: {kr-hslc: {fixed_end: upper}}}
        - {id: post-pinned, <<: *hat, zone: watertight-bulkhead, head: 1.5 m, ends: simply-supported}
        - {id: bridge, <<: *hat, zone: wet-deck, z: 2.5 m, direction: transverse, role: primary}
      options:
        kr-hslc: {service: passenger, area: SA3, wave_height: 1.5 m, G: 3 GPa}
    expect:
      vessel: {MS: 1221.9 kNm, S: 260.35 kN}
      post: {Z_req: 60.000 cm3, b_eff: 290.38 mm, z_n: 44.538 mm, EI: 19.34310e10 Nmm2, Z: 117.77 cm3,
          Z_web: 125.94 cm3, Z_plating: 310.22 cm3, sigma_static: 25.500 N/mm2}
      post-hung: {Z_req: 88.235 cm3}
      post-pinned: {b_eff: 403.02 mm}
      bridge: {sigma_cross_allowed: 35.700 N/mm2, tau_cross_allowed: 17.500 N/mm2}

  frp-lay-ups:
    title: Lay-ups near the limits of 5/104.2, and near the least share of continuous fibre
    source: >-
      the fibre in each direction, summed ply by ply; the limit of a half on oblique fibre is our own
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 30 m, beam_waterline: 2.5 m, beam: 9 m, depth: 3.5 m,
          draught: 1.3 m, displacement: 95 t, speed: 28 kn, deadrise: 18 deg, hull_form: catamaran,
          hull_spacing: 6.4 m}
      cores:
        foam: {kind: pvc-cross-linked, density: 130 kg/m3, shear_strength: 2 MPa,
            compressive_strength: 2.5 MPa, modulus: 150 MPa, shear_modulus: 50 MPa, shear_elongation: 21 %}
      laminates:
        quadraxial: {<<: *tested, plies: [{fabric: quadraxial, weight: 800 g/m2, fibre_content: 0.5,
            count: 8}]}
        mostly-bias: {<<: *tested, plies: [{fabric: woven, weight: 400 g/m2, fibre_content: 0.5, count: 12},
            {fabric: double-bias, weight: 400 g/m2, fibre_content: 0.5, count: 13}]}
        turned-bias: {<<: *tested, plies: [{fabric: double-bias, weight: 800 g/m2, fibre_content: 0.5,
            count: 8, angle: 45 deg}]}
        turned-woven: {<<: *tested, plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 8,
            angle: 90 deg}]}
        turned-quadraxial: {<<: *tested, plies: [{fabric: quadraxial, weight: 800 g/m2, fibre_content: 0.5,
            count: 8, angle: 45 deg}]}
        woven-at-45: {<<: *tested, plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 8,
            angle: 45 deg}]}
        part-quadraxial: {<<: *tested, plies: [{fabric: quadraxial, weight: 800 g/m2, fibre_content: 0.5,
            count: 8}, {fabric: double-bias, weight: 300 g/m2, fibre_content: 0.5, count: 1}]}
        uneven: {<<: *tested, modulus_90: 11.5 GPa, plies: [{fabric: woven, weight: 800 g/m2,
            fibre_content: 0.5, count: 8}]}
        combination: {<<: *tested, plies: [{fabric: roving-mat, weight: 800 g/m2, fibre_content: 0.5,
            count: 8, mat_share: 0.58}]}
        thick-skins: {<<: *tested, plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 4},
            {core: foam, thickness: 20 mm}, {fabric: woven, weight: 800 g/m2, fibre_content: 0.5,
            count: 4}]}
      panels:
        - {id: P-quadraxial, <<: &deck {zone: deck, x: 8 m, z: 3.5 m, width: 0.4 m, length: 1 m},
            laminate: quadraxial}
        - {id: P-mostly-bias, <<: *deck, laminate: mostly-bias}
        - {id: P-turned-bias, <<: *deck, laminate: turned-bias}
        - {id: P-turned-woven, <<: *deck, laminate: turned-woven}
        - {id: P-turned-quadraxial, <<: *deck, laminate: turned-quadraxial}
        - {id: P-woven-at-45, <<: *deck, laminate: woven-at-45}
        - {id: P-part-quadraxial, <<: *deck, laminate: part-quadraxial}
        - {id: P-uneven, <<: *deck, laminate: uneven}
        - {id: P-combination, <<: *deck, laminate: combination}
        - {id: P-thick-skins, <<: *deck, laminate: thick-skins}
      options:
        kr-hslc: {service: passenger, area: SA3, wave_height: 1.5 m, G: 3 GPa}
    expect:
      P-combination: {continuous_fibre: pass}
      quadraxial: {is_askew: false, suits_panel_formulas: true}
      mostly-bias: {is_askew: true}
      turned-bias: {is_askew: false}
      turned-woven: {is_askew: false}
      turned-quadraxial: {is_askew: false}
      part-quadraxial: {is_askew: true}
      woven-at-45: {is_askew: true, is_crossed_at_45: true}
      uneven: {suits_panel_formulas: true}
      thick-skins: {suits_panel_formulas: true}
      combination: {continuous_share: 42.0 %}
