examples:
  G3:
    title: E-glass and polyester plies
    source: &source the german_lloyds_hsc_rules program, its tests
    origin: published
    design:
      laminates:
        ud:
          resin: polyester
          fibre: e-glass
          plies:
            - {id: psi-30, fabric: unidirectional, weight: 304 g/m2, fibre_content: 0.3}
            - {id: psi-50, fabric: unidirectional, weight: 304 g/m2, fibre_content: 0.5}
            - {id: psi-70, fabric: unidirectional, weight: 304 g/m2, fibre_content: 0.7}
      vessel: &vessel {displacement: 6 t, speed: 15 kn}
    expect:
      ud/psi-30:
        {t: 0.710796 mm, E1: 14786.717 MPa, E2: 4256.598 MPa, G12: 1697.946 MPa, nu12: 0.293100}
      ud/psi-50:
        {t: 0.373018 mm, E1: 25459.893 MPa, E2: 5742.357 MPa, G12: 2397.439 MPa, nu12: 0.272364}
      ud/psi-70:
        {t: 0.228256 mm, E1: 39704.120 MPa, E2: 9814.080 MPa, G12: 4058.669 MPa, nu12: 0.244689}

  G4-laminates:
    title: Cross-ply, angle-ply and sandwich laminates of one tested ply
    source: *source
    origin: published
    note: >-
      The source's angle-ply figures rest on ply stiffnesses rounded to five figures, such as
      20036 N/mm2.
    design:
      vessel: *vessel
      laminates: &laminates
        cross:
          resin: polyester
          plies:
            - repeat: 10
              plies: &pair
                - &ply
                  fabric: unidirectional
                  fibre: e-glass
                  weight: 304 g/m2
                  fibre_content: 0.7
                  overrides:
                    gl-hsc:
                      E1: {value: 14336 N/mm2, reason: given}
                      E2: {value: 39248 N/mm2, reason: given}
                      G12: {value: 4530 N/mm2, reason: given}
                      nu12: {value: 0.09, reason: given}
                      t: {value: 0.228 mm, reason: given}
                - {<<: *ply, angle: 90 deg}
        angled:
          resin: polyester
          plies:
            - repeat: 10
              plies: [{<<: *ply, angle: 45 deg}, {<<: *ply, angle: -45 deg}]
        sandwich:
          resin: polyester
          plies:
            - {repeat: 5, plies: *pair}
            - {core: divinycell-h80, thickness: 20 mm}
            - {repeat: 5, plies: *pair}
    expect:
      cross:
        A11: 124942.18 kN/m
        A22: 124942.18 kN/m
        A12: 16472.67 kN/m
        A66: 20656.8 kN/m
        B11: 6.62197 kN
        B22: -6.62197 kN
        D11: 0.2164998 kNm
        D22: 0.2164998 kNm
        D12: 0.0285438 kNm
        D66: 0.0357941 kNm
      angled:
        A11: {value: 91364.16 kN/m, tolerance: 0.001 %}
        A12: {value: 50050.56 kN/m, tolerance: 0.001 %}
        A66: {value: 54234.82 kN/m, tolerance: 0.001 %}
        B16: {value: 3.31099 kN, tolerance: 0.001 %}
        B26: {value: 3.31099 kN, tolerance: 0.001 %}
        D11: {value: 0.1583158 kNm, tolerance: 0.001 %}
        D12: {value: 0.0867276 kNm, tolerance: 0.001 %}
        D66: {value: 0.0939781 kNm, tolerance: 0.001 %}
      sandwich: {D11: 15.559400 kNm, D12: 2.051388 kNm, D66: 2.572449 kNm}

  G4-stiffener:
    title: An angle bar of those laminates, alone and on its plating
    source: *source
    origin: published
    note: >-
      The moduli are given, since the source lets each wall curl freely as it is stretched. Held flat,
      as here, they come out up to 0.2 % higher. The source's neutral axis of the bar alone is 36.841 mm
      from the foot of the web, which stands on 4.56 mm of plating.
    design:
      vessel: *vessel
      laminates: *laminates
      sections:
        bar: {shape: angle, height: 50 mm, flange_width: 20 mm, laminate: angled, flange_laminate: cross}
      stiffeners:
        - &bar {id: L1, spacing: 0.8 m, span: 1 m, section: bar, plating_laminate: cross,
                ply_direction: along}
        - <<: *bar
          id: alone
          overrides:
            gl-hsc: {attached_width: {value: 0 mm, reason: the bar alone}}
      overrides:
        gl-hsc:
          web_modulus: {value: 14018 N/mm2, reason: given}
          flange_modulus: {value: 26878.9 N/mm2, reason: given}
          plating_modulus: {value: 26878.9 N/mm2, reason: given}
          G_xy: {value: 11874 N/mm2, reason: given}
    tolerance: 0.005 %   # the moduli are given to five figures
    expect:
      alone: {axial_stiffness: 5647.45 kN, neutral_axis: 41.401 mm, EI: 1.702535 kNm2, GA: 2707.26 kN}
      L1:
        attached_width: 148.56 mm
        axial_stiffness: 23856.13 kN
        neutral_axis: 11.541 mm
        EI: 8.331245 kNm2

  mixed-stack:
    title: An uneven stack of unlike plies at odd angles
    source: a separate calculation with rotation matrices, layer by layer
    origin: derived
    design:
      vessel: *vessel
      laminates:
        mixed:
          resin: polyester
          fibre: e-glass
          plies:
            - {fabric: roving-mat, weight: 1100 g/m2, fibre_content: 0.45, angle: 30 deg,
               warp_share: 0.7, mat_share: 0.25}
            - {fabric: unidirectional, weight: 500 g/m2, fibre_content: 0.6, angle: -20 deg}
            - {fabric: mat, weight: 450 g/m2, fibre_content: 0.3}
    expect:
      mixed:
        A11: 42130.5 kN/m
        A22: 28863.8 kN/m
        A12: 11573.1 kN/m
        A66: 13885.6 kN/m
        A16: 543.908 kN/m
        A26: -841.792 kN/m
        B11: -2.33271 kN
        B22: -1.50244 kN
        B12: -1.80954 kN
        B66: -2.02346 kN
        B16: -3.78614 kN
        B26: 0.112805 kN
        D11: 0.0271721 kNm
        D22: 0.0232118 kNm
        D12: 0.008546 kNm
        D66: 0.0101778 kNm
        D16: 0.00276093 kNm
        D26: -0.000292928 kNm
        E_x: 12153.0 N/mm2
        E_y: 8315.57 N/mm2
        G_xy: 4493.28 N/mm2
