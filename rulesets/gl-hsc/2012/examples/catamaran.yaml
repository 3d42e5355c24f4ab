examples:
  G1:
    title: Acceleration, wave heights and cross-structure loads of a 10 m catamaran
    source: the german_lloyds_hsc_rules program, its tests and hand calculation
    origin: published
    design: &catamaran
      vessel: &vessel
        hull_form: catamaran
        length_waterline: 10 m
        beam: 6.5 m
        hull_spacing: 4.6 m
        draught: 0.51 m
        displacement: 6 t
        block_coefficient: 0.4
        waterplane_area: 10 m2
        lcg: 4 m
        speed: 15 kn
        deadrise: 12 deg
      options:
        gl-hsc: {service: passenger, range: unrestricted}
    expect:
      vessel:
        r: 4.74342
        aCG: 1.000000
        Hsm: 1.424449 m
        K_cat: 1.31756
        K_F: 7.32704
        K_T: 2.202
        K: 3.32744
        K_H: 1.52343
        Hs: 0.407531 m
        allowed_wave_height: 0.407531 m
        M_bt: 54.1512 kNm
        T_bt: 14.715 kN
        M_tt: 73.575 kNm
        Sr: 4.11765 m2
        S_aft: 1.275 m
        S_fwd: 1.785 m
        p_min_aft: 10.000 kN/m2
        p_min_fwd: 20.000 kN/m2
        V_sl: 1.51549 m/s

  slowed-down:
    title: The same catamaran at 6 knots
    source: a separate calculation from the same formulas
    origin: derived
    design:
      <<: *catamaran
      vessel: {<<: *vessel, operating_speed: 6 kn}
    expect:
      vessel: {aCG: 1.000000, Hs: 0.407531 m, allowed_wave_height: 0.94703 m}

  crawling:
    title: The same at 2 knots, where the limit wave height caps the formula's 1.78 m
    source: a separate calculation from the same formulas
    origin: derived
    design:
      <<: *catamaran
      vessel: {<<: *vessel, operating_speed: 2 kn}
    expect:
      vessel: {allowed_wave_height: 1.424449 m}

  G2:
    title: Pressures on the same catamaran
    source: the german_lloyds_hsc_rules program, its tests and hand calculation
    origin: published
    note: >-
      The source counts heights from the waterline; these are 0.51 m greater. For B7, where impact
      fades out, the figure is its code's; its hand calculation has 24.1449 kN/m2.
    design:
      <<: *catamaran
      panels:
        - &bottom {id: B1, zone: bottom, x: 8 m, z: 0.21 m, width: 1 m, length: 1 m, deadrise: 16 deg}
        - {<<: *bottom, id: B2, deadrise: 5 deg}
        - {<<: *bottom, id: B3, deadrise: 35 deg}
        - {<<: *bottom, id: B4, x: 3 m, deadrise: 35 deg}
        - {<<: *bottom, id: B5, x: 9.5 m, deadrise: 12 deg}
        - {<<: *bottom, id: B6, x: 6.5 m, width: 0.1 m, length: 0.1 m, deadrise: 5 deg}
        - {<<: *bottom, id: B7, x: 4.5 m, width: 0.1 m, length: 0.1 m, deadrise: 5 deg}
        - {id: S1, zone: side, x: 8 m, z: 0.71 m, width: 1 m, length: 1 m}
        - {<<: *bottom, id: W1, zone: wet-deck, x: 6.5 m, z: 0.71 m}
        - {<<: *bottom, id: W2, zone: wet-deck, x: 7.5 m, z: 0.71 m}
        - &deck {id: D1, zone: deck, x: 8 m, z: 1.01 m, width: 1 m, length: 1 m}
        - {<<: *deck, id: D2, z: 3.01 m}
        - {<<: *deck, id: D3, z: 4.51 m}
      stiffeners:
        - {id: L1, zone: bottom, x: 8 m, z: 0.21 m, spacing: 0.8 m, span: 1 m, deadrise: 16 deg}
        - {id: L2, zone: side, x: 4 m, z: 1.01 m, spacing: 0.8 m, span: 1 m}
    expect:
      B1: {x_lim: 0.500, p_s: 18.46875 kN/m2, p_sl: 23.741379 kN/m2, design_pressure: 23.741379 kN/m2}
      B2: {p_sl: 26.379310 kN/m2}
      B3: {p_sl: 17.586207 kN/m2, design_pressure: 18.46875 kN/m2}
      B4: {p_s: 13.875 kN/m2, p_sl: 0.0000 kN/m2}
      B5: {p_s: 20.0000 kN/m2, p_sl: 15.9375 kN/m2}
      B6: {p_s: 16.171875 kN/m2, K2: 0.686637, p_sl: 36.226017 kN/m2}
      B7: {p_s: 13.875 kN/m2, p_sl: 25.0505 kN/m2}
      S1: {design_pressure: 17.6875 kN/m2}
      W1: {x_lim: 0.700, p_s: 14.21875 kN/m2, p_sl: 10.232013 kN/m2}
      W2: {p_s: 16.53125 kN/m2, p_sl: 12.952672 kN/m2}
      D1: {design_pressure: 6.000 kN/m2}
      D2: {design_pressure: 4.500 kN/m2}
      D3: {design_pressure: 3.000 kN/m2}
      L1: {p_s: 18.46875 kN/m2, K2: 0.450, p_sl: 21.367241 kN/m2}
      L2: {design_pressure: 10.000 kN/m2}
