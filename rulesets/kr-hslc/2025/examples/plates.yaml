examples:
  plate-theory:
    title: The coefficients of clamped and of simply supported plates, at each tabled ratio
    source: >-
      Levy's series for the supported plate, and a Ritz solution in polynomials for the clamped one,
      with a Poisson's ratio of 0.3. The tables are held to 1 %, as they have three or four digits.
    origin: derived
    tolerance: 1 %
    design:
      vessel: {propulsion: motor, length_waterline: 30 m, beam_waterline: 2.5 m, beam: 9 m, depth: 3.5 m,
          draught: 1.3 m, displacement: 95 t, speed: 28 kn, deadrise: 18 deg, hull_form: catamaran,
          hull_spacing: 6.4 m}
      laminates:
        solid: {resin: polyester, fibre: e-glass, tensile_strength: 200 MPa, compressive_strength: 170 MPa,
            shear_strength: 70 MPa, modulus: 14 GPa, plies: [{fabric: woven, weight: 800 g/m2,
            fibre_content: 0.5, count: 10}]}
      panels:
        - {id: ratio-1, <<: &plate {zone: deck, x: 8 m, z: 3.5 m, width: 1 m, laminate: solid}, length: 1 m}
        - {id: ratio-1-2, <<: *plate, length: 1.2 m}
        - {id: ratio-1-4, <<: *plate, length: 1.4 m}
        - {id: ratio-1-6, <<: *plate, length: 1.6 m}
        - {id: ratio-1-8, <<: *plate, length: 1.8 m}
        - {id: ratio-2, <<: *plate, length: 2 m}
        - {id: ratio-3, <<: *plate, length: 3 m}
        - {id: ratio-4, <<: *plate, length: 4 m}
        - {id: ratio-5, <<: *plate, length: 5 m}
        - {id: ratio-5-4, <<: *plate, length: 5.4 m}
      options:
        kr-hslc: {service: passenger, area: SA3, wave_height: 1.5 m, edges: simply-supported}
    expect:
      ratio-1: {plate_beta: 0.2873, plate_alpha: 0.04436, plate_gamma: 0.4205, beta_clamped: 0.3080,
          alpha_clamped: 0.01382, gamma_clamped: 0.4412}
      ratio-1-2: {plate_beta: 0.3761, plate_alpha: 0.06170, plate_gamma: 0.4558, beta_clamped: 0.3834,
          alpha_clamped: 0.01884, gamma_clamped: 0.4861}
      ratio-1-4: {plate_beta: 0.4533, plate_alpha: 0.07737, plate_gamma: 0.4780, beta_clamped: 0.4356,
          alpha_clamped: 0.02258, gamma_clamped: 0.5087}
      ratio-1-6: {plate_beta: 0.5174, plate_alpha: 0.09072, plate_gamma: 0.4915, beta_clamped: 0.4682,
          alpha_clamped: 0.02512, gamma_clamped: 0.5172}
      ratio-1-8: {plate_beta: 0.5691, plate_alpha: 0.1017, plate_gamma: 0.4992, beta_clamped: 0.4871,
          alpha_clamped: 0.02671, gamma_clamped: 0.5182}
      ratio-2: {plate_beta: 0.6101, plate_alpha: 0.1106, plate_gamma: 0.5034, beta_clamped: 0.4972,
          alpha_clamped: 0.02766, gamma_clamped: 0.5159}
      ratio-3: {plate_beta: 0.7132, plate_alpha: 0.1336, plate_gamma: 0.5047, beta_clamped: 0.5027,
          alpha_clamped: 0.02858, gamma_clamped: 0.5025}
      ratio-4: {plate_beta: 0.7408, plate_alpha: 0.1400, plate_gamma: 0.5018, beta_clamped: 0.5003,
          alpha_clamped: 0.02846, gamma_clamped: 0.5001}
      ratio-5: {plate_beta: 0.7477, plate_alpha: 0.1416, plate_gamma: 0.5006, beta_clamped: 0.5000,
          alpha_clamped: 0.02844, gamma_clamped: 0.5001}
      ratio-5-4: {plate_beta: 0.7487, plate_alpha: 0.1419, plate_gamma: 0.5003, beta_clamped: 0.5000,
          alpha_clamped: 0.02844, gamma_clamped: 0.5002}
