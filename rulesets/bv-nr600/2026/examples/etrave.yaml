# The published figures are the test values of the program's author, not BV's.
examples:
  B1-trawler:
    title: Sea pressure and side impact on a 12 m trawler
    source: &source the etrave program, its tests
    origin: published
    design: &trawler
      vessel:
        length_waterline: 11.5 m
        length_hull: 12.5 m
        beam_waterline: 4.2 m
        draught: 1.5 m
        displacement: 30 t
        speed: 10 kn
      panels:
        - {id: B1, zone: bottom, x: 5.75 m, z: 0 m}
        - {id: S1, zone: side, x: 5.75 m, z: 2 m}
        - {id: S2, zone: side, x: 10 m, z: 2 m}
        - {id: S3, zone: side, x: 5.75 m, z: 1 m}
      options:
        bv-nr600: {service: fishing, navigation: coastal}
    expect:
      vessel: {L_W: 12.00 m, CB: 0.404, C_W: 0.8526 m, n: 0.80, h_1m: 0.4992 m, planing: false}
      B1: {design_pressure: 20.10 kN/m2}
      S1: {p_ssmin: 38.5 kN/m2}
      S2: {p_ssmin: 49.0 kN/m2}
      S3: {takes_side_impact: false}

  B1-patrol-boat:
    title: Slamming on a 10 m patrol boat
    source: the expressions in the etrave program's tests, worked out separately
    origin: derived
    design:
      vessel:
        length_waterline: 10 m
        length_hull: 11 m
        draught: 0.6 m
        displacement: 6 t
        speed: 30 kn
        deadrise: 18 deg
      panels: [{id: B1, zone: bottom, x: 5 m}]
      options:
        bv-nr600: {service: patrol, navigation: coastal}
    expect:
      vessel: {aCG: 2.9086}
      B1: {p_sl1: 157.06 kN/m2}

  B1-plies:
    title: Ply thickness, a mat's modulus and the safety factors
    source: *source
    origin: published
    note: The source gives the mat's modulus to within 1 %.
    design:
      <<: *trawler
      laminates:
        hand:
          resin: polyester
          fibre: e-glass
          plies:
            - {id: woven, fabric: woven, weight: 1000 g/m2, fibre_content: 0.5}
            - {id: mat, fabric: mat, weight: 450 g/m2, fibre_content: 0.3}
    expect:
      hand/woven: {t: 1.222 mm, SF_1: 3.60, SF_CS: 3.15}
      hand/mat: {E1: {value: 8314 N/mm2, tolerance: 1 %}}

  B1-square-panel:
    title: Edge moment and shear of a square mat panel
    source: *source
    origin: published
    design:
      <<: *trawler
      laminates:
        mat:
          resin: polyester
          plies: [{fabric: mat, fibre: e-glass, weight: 3000 g/m2, fibre_content: 0.3}]
      panels:
        - {id: P1, zone: bottom, x: 5.75 m, width: 0.5 m, length: 0.5 m, laminate: mat}
      overrides:
        bv-nr600: {panel.p_s: {value: 50 kN/m2, reason: given}}
    expect:
      P1: {F1: 0.0519, F3: 0.250, Ty: 6.250 kN/m}

  B1-hoffman:
    title: Hoffman's criterion under a lone tensile stress of 25 N/mm2
    source: *source
    origin: published
    note: The moment is that which puts 25 N/mm2 on the outer face of a 6 mm plate.
    design:
      <<: *trawler
      laminates:
        given:
          resin: polyester
          fibre: e-glass
          plies: [{fabric: unidirectional, weight: 3000 g/m2, fibre_content: 0.6, count: 2}]
      panels:
        - {id: P1, zone: bottom, x: 5.75 m, width: 0.5 m, length: 0.5 m, laminate: given,
           ply_direction: width}
      overrides:
        bv-nr600:
          t: {value: 3 mm, reason: given}
          nu12: {value: 0, reason: no stress across the fibres}
          T1: {value: 100 N/mm2, reason: given}
          C1: {value: 80 N/mm2, reason: given}
          T2: {value: 50 N/mm2, reason: given}
          C2: {value: 60 N/mm2, reason: given}
          Mx: {value: 0.15 kNm/m, reason: given}
          My: {value: 0 kNm/m, reason: given}
    expect:
      P1/1: {SF_hoffman: 4.00000}
