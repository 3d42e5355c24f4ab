examples:
  U1:
    title: Bottom panel of the motor yacht FALCON
    source: Golden Series paper, worked table
    origin: published
    note: >-
      The paper leaves the voids out of the ply thickness, takes all of the roving's fibre as
      running across the span, and does not remark that the panel fails its deflection limit.
    design: &falcon
      vessel: &yacht
        propulsion: motor
        length_waterline: 29.5 m
        beam: 7.54 m
        beam_waterline: 7.21 m
        draught: 1.39 m
        displacement: 139.4 t
        speed: 30 kn
        deadrise: 13 deg
        trim: 4 deg
      laminates:
        bottom: &laminate
          resin: polyester
          fibre: e-glass
          void_content: 0.05
          plies:
            - &mat300 {fabric: mat, weight: 300 g/m2, fibre_content: 0.3, count: 2}
            - repeat: 8
              plies:
                - {fabric: woven, weight: 1150 g/m2, fibre_content: 0.5, warp_share: 1}
                - &mat100 {fabric: mat, weight: 100 g/m2, fibre_content: 0.3}
        unit:
          <<: *laminate
          plies:
            - {fabric: mat, weight: 1000 g/m2, fibre_content: 0.3}
            - {fabric: woven, weight: 1000 g/m2, fibre_content: 0.5}
            - {fabric: unidirectional, weight: 1000 g/m2, fibre_content: 0.6}
      panels:
        - id: B1
          zone: bottom
          x: 14.3075 m
          z: 0 m
          deadrise: 12 deg
          width: 1.05 m
          length: 1.55 m
          stiffener_base: 0.40 m
          laminate: bottom
          ply_direction: width
      options:
        gl-bv-rina-hsc: &options
          service: passenger
          sea_area: open-sea
          S_factor: 60 %
          aCG_stated: 0.70
          sigma_bl: 9.96 N/mm2
          voids_in_thickness: false
          alpha_floor: false
    expect:
      vessel: {L: 28.615 m, CB: 0.460, r: 5.608, aCG: 0.70, Hsm: 1.78 m, Hs: 0.762 m, b_keel: 0.886 m}
      unit/1: {t: 2.34 mm, phi: 0.1600, E1: 14197 N/mm2, E2: 4196 N/mm2, EM: 7947 N/mm2}
      unit/2: {t: 1.23 mm, phi: 0.3048, E1: 24337 N/mm2}
      unit/3: {t: 0.95 mm, phi: 0.3940, E1: 30581 N/mm2, E2: 6826 N/mm2, EM: 15734 N/mm2}
      bottom/3: {t: 1.41 mm, centre: 2.11 mm}
      bottom/18: {t: 0.23 mm, centre: 14.45 mm}
      B1:
        s_a: 1.63 m2
        u: 2.318
        K1: 1.000
        K2: 0.5
        K3: 1.018
        p_sl: 49.50 kN/m2
        design_pressure: 49.50 kN/m2
        t: 14.56 mm
        EL: 20653 N/mm2
        Vn: 7.64 mm
        I: 259 mm4/mm
        EI: 4728218 Nmm2/mm
        sigma_br: 279.86 N/mm2
        mu1: 0.897
        mu2: 0.856
        alpha: 0.293
        rc: 1.00
        ks: 0.262
        SF: 4.500
        sigma_d: 35.18 N/mm2
        sigma_a: 52.23 N/mm2
        f: 28.4 mm
        bending: pass
        deflection: fail

  U1-moment:
    title: The same panel's edge moment, and the wave height allowed at full speed
    source: a separate recomputation of the paper's formulas
    origin: derived
    design: *falcon
    expect:
      vessel: {allowed_wave_height: 0.762 m}
      B1: {bending_moment: 1193.5 Nmm/mm}

  U1-24-knots:
    title: The same yacht slowed to 24 kn, which leaves the design acceleration and `Hs` as they are
    source: a separate recomputation of the paper's formulas
    origin: derived
    design:
      <<: *falcon
      vessel: {<<: *yacht, operating_speed: 24 kn}
    expect:
      vessel: {aCG: 0.70, Hs: 0.762 m, allowed_wave_height: 1.531 m}

  U1-12-knots:
    title: The same yacht slowed to 12 kn, where the limit wave height governs
    source: a separate recomputation of the paper's formulas
    origin: derived
    design:
      <<: *falcon
      vessel: {<<: *yacht, operating_speed: 12 kn}
    expect:
      vessel: {allowed_wave_height: 1.785 m}

  U1-voids:
    title: The same panel with eq. 7 as printed
    source: a separate recomputation of the paper's formulas
    origin: derived
    design:
      <<: *falcon
      options:
        gl-bv-rina-hsc: {<<: *options, voids_in_thickness: true}
    expect:
      B1: {t: 15.329 mm, sigma_d: 31.75 N/mm2, f: 24.32 mm}

  U1-balanced:
    title: The same panel with balanced roving, which fails on stress too
    source: a separate recomputation of the paper's formulas
    origin: derived
    design:
      <<: *falcon
      laminates:
        bottom:
          <<: *laminate
          plies:
            - *mat300
            - repeat: 8
              plies: [{fabric: woven, weight: 1150 g/m2, fibre_content: 0.5}, *mat100]
    expect:
      B1: {sigma_br: 189.92 N/mm2, sigma_a: 32.24 N/mm2, sigma_d: 34.76 N/mm2, f: 41.97 mm, bending: fail}

  U1-alpha-floor:
    title: The same panel with the floor on the stiffener base factor
    source: a separate recomputation of the paper's formulas
    origin: derived
    design:
      <<: *falcon
      options:
        gl-bv-rina-hsc: {<<: *options, alpha_floor: true}
    expect:
      B1: {alpha: 0.400, sigma_d: 48.1 N/mm2, bending: pass}
