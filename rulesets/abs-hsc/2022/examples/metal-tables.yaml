examples:
  material-factors:
    title: Design strength and material factors of each alloy and steel
    source: >-
      a separate calculation from the formulas, with the strengths of ABS's Part 2 as abs-hsc-
      aluminum has them; from 5052 to 6082, with the hull library's; the soft steel's `q` is our own
      235 / 220
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 20 m, speed: 30 kn}
      panels:
        - &plate {id: in-5083-h116, zone: deck, width: 300 mm, length: 900 mm,
           material: aluminium-5083-h116}
        - {<<: *plate, id: in-5083-h321, material: aluminium-5083-h321}
        - {<<: *plate, id: in-5086-h116, material: aluminium-5086-h116}
        - {<<: *plate, id: in-5383-h116, material: aluminium-5383-h116}
        - {<<: *plate, id: in-5383-h321, material: aluminium-5383-h321}
        - {<<: *plate, id: in-5456-h116, material: aluminium-5456-h116}
        - {<<: *plate, id: in-6061-t6, material: aluminium-6061-t6}
        - {<<: *plate, id: in-5083-h111-extrusion, material: aluminium-5083-h111-extrusion}
        - {<<: *plate, id: in-5086-h111-extrusion, material: aluminium-5086-h111-extrusion}
        - {<<: *plate, id: in-5383-h111-extrusion, material: aluminium-5383-h111-extrusion}
        - {<<: *plate, id: in-5456-h111-extrusion, material: aluminium-5456-h111-extrusion}
        - {<<: *plate, id: in-5052-h32, material: aluminium-5052-h32}
        - {<<: *plate, id: in-5059-h34, material: aluminium-5059-h34}
        - {<<: *plate, id: in-5083-o, material: aluminium-5083-o}
        - {<<: *plate, id: in-5083-h111, material: aluminium-5083-h111}
        - {<<: *plate, id: in-5086-h111, material: aluminium-5086-h111}
        - {<<: *plate, id: in-5086-h32, material: aluminium-5086-h32}
        - {<<: *plate, id: in-5086-h34, material: aluminium-5086-h34}
        - {<<: *plate, id: in-5383-h34, material: aluminium-5383-h34}
        - {<<: *plate, id: in-5754-h111, material: aluminium-5754-h111}
        - {<<: *plate, id: in-5754-h24, material: aluminium-5754-h24}
        - {<<: *plate, id: in-6005a-t6, material: aluminium-6005a-t6}
        - {<<: *plate, id: in-6061-t5, material: aluminium-6061-t5}
        - {<<: *plate, id: in-6082-t5, material: aluminium-6082-t5}
        - {<<: *plate, id: in-6082-t6, material: aluminium-6082-t6}
        - {<<: *plate, id: in-a, material: steel-a}
        - {<<: *plate, id: in-ah32, material: steel-ah32}
        - {<<: *plate, id: in-ah36, material: steel-ah36}
        - {<<: *plate, id: in-soft-steel, material: soft-steel}
      materials:
        soft-steel: {kind: steel, modulus: 206000 MPa, yield_strength: 220 MPa,
           tensile_strength: 360 MPa}
    expect:
      aluminium-5083-h116: {sigma_y: 165.0 MPa, Q_aluminium: 1.4952, sigma_y_high: 215 MPa}
      aluminium-5083-h321: {sigma_y: 165.0 MPa, Q_aluminium: 1.4952, sigma_y_high: 215 MPa}
      aluminium-5086-h116: {sigma_y: 131.0 MPa, Q_aluminium: 1.5817, sigma_y_high: 195 MPa}
      aluminium-5383-h116: {sigma_y: 165.0 MPa, Q_aluminium: 1.4665, sigma_y_high: 230 MPa}
      aluminium-5383-h321: {sigma_y: 165.0 MPa, Q_aluminium: 1.4665, sigma_y_high: 230 MPa}
      aluminium-5456-h116: {sigma_y: 179.0 MPa, Q_aluminium: 1.4665, sigma_y_high: 230 MPa}
      aluminium-6061-t6: {sigma_y: 115.5 MPa, Q_aluminium: 2.2638, sigma_y_high: 240 MPa}
      aluminium-5083-h111-extrusion: {sigma_y: 145.0 MPa, Q_aluminium: 1.5970, sigma_uw: 269 MPa}
      aluminium-5086-h111-extrusion: {sigma_y: 124.0 MPa, Q_aluminium: 1.6931, sigma_uw: 241 MPa}
      aluminium-5383-h111-extrusion: {sigma_y: 145.0 MPa, Q_aluminium: 1.6931, sigma_uw: 290 MPa}
      aluminium-5456-h111-extrusion: {sigma_y: 165.0 MPa, Q_aluminium: 1.5389, sigma_uw: 283 MPa}
      aluminium-5052-h32: {sigma_y: 65.0 MPa, Q_aluminium: 2.1972, sigma_y_high: 160 MPa}
      aluminium-5059-h34: {sigma_y: 160.0 MPa, Q_aluminium: 1.4476, sigma_y_high: 270 MPa}
      aluminium-5083-o: {sigma_y: 125.0 MPa, Q_aluminium: 1.8200, sigma_uw: 269 MPa}
      aluminium-5083-h111: {sigma_y: 125.0 MPa, Q_aluminium: 1.8200, sigma_uw: 269 MPa}
      aluminium-5086-h111: {sigma_y: 100.0 MPa, Q_aluminium: 2.0500, sigma_uw: 240 MPa}
      aluminium-5086-h32: {sigma_y: 100.0 MPa, Q_aluminium: 1.5845, sigma_y_high: 185 MPa}
      aluminium-5086-h34: {sigma_y: 100.0 MPa, Q_aluminium: 1.5845, sigma_y_high: 185 MPa}
      aluminium-5383-h34: {sigma_y: 145.0 MPa, Q_aluminium: 1.4665, sigma_uw: 290 MPa,
         sigma_y_high: 220 MPa}
      aluminium-5754-h111: {sigma_y: 80.0 MPa, Q_aluminium: 2.3519}
      aluminium-5754-h24: {sigma_y: 80.0 MPa, Q_aluminium: 1.9659, sigma_y_high: 190 MPa}
      aluminium-6005a-t6: {sigma_y: 115.0 MPa, Q_aluminium: 2.2638, sigma_y_high: 160 MPa}
      aluminium-6061-t5: {sigma_y: 115.0 MPa, Q_aluminium: 2.2638, sigma_y_high: 240 MPa}
      aluminium-6082-t5: {sigma_y: 115.0 MPa, Q_aluminium: 2.1972, sigma_y_high: 260 MPa}
      aluminium-6082-t6: {sigma_y: 115.0 MPa, Q_aluminium: 2.1972, sigma_y_high: 260 MPa}
      steel-a: {Q_steel: 1.00, q: 1.0000}
      steel-ah32: {Q_steel: 0.78, q: 0.77778}
      steel-ah36: {Q_steel: 0.72, q: 0.72000}
      soft-steel: {Q_steel: out-of-scope, q: 1.0682}

  least-plating:
    title: Least aluminium and steel plating of a 50 m catamaran
    source: a separate calculation from the formulas; the wet deck as side shell
    origin: derived
    design:
      vessel: &catamaran {propulsion: motor, hull_form: catamaran, length_waterline: 50 m,
         speed: 30 kn}
      panels: &plates
        - &alloy {id: alloy-bottom, zone: bottom, width: 300 mm, length: 900 mm,
           material: aluminium-5083-h116}
        - {<<: *alloy, id: alloy-side, zone: side}
        - {<<: *alloy, id: alloy-wet-deck, zone: wet-deck}
        - {<<: *alloy, id: alloy-deck, zone: deck}
        - {<<: *alloy, id: alloy-bulkhead, zone: watertight-bulkhead}
        - &steel {<<: *alloy, id: steel-bottom, material: steel-a}
        - {<<: *steel, id: steel-side, zone: side}
        - {<<: *steel, id: steel-wet-deck, zone: wet-deck}
        - {<<: *steel, id: steel-deck, zone: deck}
        - {<<: *steel, id: steel-bulkhead, zone: watertight-bulkhead}
    expect:
      alloy-bottom: {t_min: 4.7417 mm}
      alloy-side: {t_min: 4.3140 mm}
      alloy-wet-deck: {t_min: 4.3140 mm}
      alloy-deck: {t_min: 4.3140 mm}
      alloy-bulkhead: {t_min: 3.7795 mm}
      steel-bottom: {t_min: 5.0484 mm}
      steel-side: {t_min: 4.7713 mm}
      steel-wet-deck: {t_min: 4.7713 mm}
      steel-deck: {t_min: 3.7713 mm}
      steel-bulkhead: {t_min: 3.4249 mm}

  small-catamaran:
    title: The floors on the plating of a 6 m catamaran, and the shares of its cross beams
    source: a separate calculation from the formulas; the shares are 2 * 0.3 + 0.4
    origin: derived
    design:
      vessel: {<<: *catamaran, length_waterline: 6 m}
      panels: *plates
      stiffeners:
        - &beam {id: fore-beam, zone: wet-deck, role: primary, direction: transverse, spacing: 1 m,
           span: 1.2 m, material: aluminium-5083-h116, quantity: 2,
           options: {abs-hsc: {cross_share: 0.3}}}
        - {<<: *beam, id: aft-beam, quantity: 1, options: {abs-hsc: {cross_share: 0.4}}}
    expect:
      vessel: {cross_shares: 1.0000}
      alloy-bottom: {t_min: 4.0000 mm}
      alloy-side: {t_min: 3.5000 mm}
      alloy-wet-deck: {t_min: 3.5000 mm}
      alloy-deck: {t_min: 3.5000 mm}
      alloy-bulkhead: {t_min: 3.5000 mm}
      steel-bottom: {t_min: 3.5000 mm}
      steel-side: {t_min: 3.0000 mm}
      steel-wet-deck: {t_min: 3.0000 mm}
      steel-deck: {t_min: 3.0000 mm}
      steel-bulkhead: {t_min: 3.0000 mm}
