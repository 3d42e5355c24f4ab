examples:
  every-fabric:
    title: An unsymmetric sandwich with every kind of fabric, in bending
    source: >-
      Worked apart from the ruleset, by matrices and without invariants. Each layer's compliance is
      inverted and rotated as a tensor, and the stack is integrated by Gauss's rule. The constants
      of the layers, which a book would supply, are made up.
    origin: derived
    design:
      overrides:
        laminate-theory:
          layer_E1: {value: 38000 MPa, reason: made up}
          layer_E2: {value: 9000 MPa, reason: made up}
          layer_G12: {value: 3500 MPa, reason: made up}
          layer_nu12: {value: 0.28, reason: made up}
          mat_E: {value: 8000 MPa, reason: made up}
          mat_nu: {value: 0.3, reason: made up}
          moment_0: {value: 0.5 kNm/m, reason: made up}
          moment_90: {value: 0.3 kNm/m, reason: made up}
      laminates:
        a:
          resin: epoxy
          fibre: e-glass
          fibre_content: 0.5
          plies:
            - {fabric: unidirectional, weight: 800 g/m2, angle: 30 deg}
            - {fabric: biaxial, weight: 600 g/m2, angle: 20 deg, warp_share: 0.7}
            - {fabric: double-bias, weight: 600 g/m2}
            - core: divinycell-h80
              thickness: 6 mm
              overrides:
                laminate-theory:
                  layer_E1: {value: 90 MPa, reason: made up}
                  layer_E2: {value: 90 MPa, reason: made up}
                  layer_G12: {value: 45 MPa, reason: made up}
                  layer_nu12: {value: 0, reason: made up}
            - {fabric: quadraxial, weight: 800 g/m2}
            - {fabric: roving-mat, weight: 900 g/m2, mat_share: 0.3}
            - {fabric: woven, weight: 500 g/m2, warp_share: 0.6}
      panels: [{id: P, laminate: a, width: 400 mm, length: 900 mm, ply_direction: width}]
    expect:
      a/1: {Q11: 25940 MPa, Q22: 11166 MPa, Q12: 7959.0 MPa, Q66: 8891.4 MPa, Q16: 9510.2 MPa,
        Q26: 3284.8 MPa, modulus_0: 13783 MPa, modulus_90: 8699.2 MPa, k1_0: 29681 MPa,
        k2_0: 4218.3 MPa, k12: 3031.1 MPa, k1_90: 11605 MPa, k2_90: 7519.6 MPa, k1_shear: 15654 MPa,
        k2_shear: 2859.0 MPa, k12_shear: 1750.0 MPa, interlaminar_0: 0.05757 mm^-1,
        interlaminar_90: 0.04147 mm^-1}
      a/2: {Q11: 25502 MPa, Q22: 16447 MPa, Q12: 5537.8 MPa, Q66: 6470.1 MPa, Q16: 5439.0 MPa,
        Q26: -1640.3 MPa}
      a/3: {Q11: 16756 MPa, Q22: 16756 MPa, Q12: 9756.1 MPa, Q66: 10688 MPa}
      a/4: {Q11: 90.000 MPa, Q22: 90.000 MPa, Q66: 45.000 MPa, interlaminar_0: 0.1124 mm^-1,
        interlaminar_90: 0.1157 mm^-1}
      a/5: {Q11: 20350 MPa, Q22: 20350 MPa, Q12: 6161.9 MPa, Q66: 7094.2 MPa, k1_shear: 18076 MPa,
        interlaminar_0: 0.1122 mm^-1, interlaminar_90: 0.1156 mm^-1}
      a/6: {Q11: 19399 MPa, Q22: 19399 MPa, Q12: 2588.6 MPa, Q66: 3373.1 MPa}
      a/7: {Q11: 26899 MPa, Q22: 20990 MPa, Q12: 2567.7 MPa, Q66: 3500.0 MPa}
      a: {A11: 111478 kN/m, A22: 87450 kN/m, A12: 28642 kN/m, A66: 33410 kN/m, A16: 12927 kN/m,
        A26: 1954.5 kN/m, B11: -2.9326 kN, B22: 76.433 kN, B12: -39.049 kN, B66: -39.107 kN,
        B16: -61.685 kN, B26: -10.788 kN, D11: 2141.2 Nm, D22: 1577.0 Nm, D12: 506.29 Nm,
        D66: 590.45 Nm, D16: 297.06 Nm, D26: 58.441 Nm, E_x: 8874.9 MPa, E_y: 7279.5 MPa,
        G_xy: 2900.4 MPa, nu_xy: 0.31929, nu_yx: 0.26189, axis_0: 5.4708 mm, axis_90: 6.3711 mm,
        D_0: 2141.1 Nm, D_90: 1510.2 Nm, reach_0: 5.5234 mm, torsion_ratio: 0.90541}
      P/1: {tension_0: 0.12776 %, tension_90: 0.12656 %}
      P/7: {compression_0: 0.12899 %, compression_90: 0.091839 %}

  limits-of-plate-formulas:
    title: Laminates on either side of our limits for bending alike and for twisting
    source: >-
      The stiffnesses are integrated apart from the ruleset, from made-up layers, and set against
      our own limits as they are stated.
    origin: derived
    design:
      overrides:
        laminate-theory:
          layer_E1: {value: 38000 MPa, reason: made up}
          layer_E2: {value: 9000 MPa, reason: made up}
          layer_G12: {value: 3500 MPa, reason: made up}
          layer_nu12: {value: 0.28, reason: made up}
      laminates:
        nearly-even:
          <<: &glass {resin: epoxy, fibre: e-glass, fibre_content: 0.5}
          plies: [{fabric: biaxial, weight: 1200 g/m2, warp_share: 0.51, count: 4}]
        more-warp:
          <<: *glass
          plies: [{fabric: biaxial, weight: 1200 g/m2, warp_share: 0.53, count: 4}]
        more-weft:
          <<: *glass
          plies: [{fabric: biaxial, weight: 1200 g/m2, warp_share: 0.47, count: 4}]
        lopsided:
          <<: *glass
          plies: [{fabric: unidirectional, weight: 200 g/m2, angle: 0 deg},
                  {fabric: unidirectional, weight: 2600 g/m2, angle: 90 deg},
                  {fabric: unidirectional, weight: 600 g/m2, angle: 0 deg}]
        lopsided-turned:
          <<: *glass
          plies: [{fabric: unidirectional, weight: 200 g/m2, angle: 90 deg},
                  {fabric: unidirectional, weight: 2600 g/m2, angle: 0 deg},
                  {fabric: unidirectional, weight: 600 g/m2, angle: 90 deg}]
        at-10:
          <<: *glass
          plies: [{fabric: unidirectional, weight: 1200 g/m2, angle: 10 deg, count: 4}]
        at-11:
          <<: *glass
          plies: [{fabric: unidirectional, weight: 1200 g/m2, angle: 11 deg, count: 4}]
        at-79:
          <<: *glass
          plies: [{fabric: unidirectional, weight: 1200 g/m2, angle: 79 deg, count: 4}]
    expect:
      nearly-even: {D_0: 375.61 Nm, D_90: 366.45 Nm, reach_0: 2.8539 mm, reach_90: 2.8539 mm,
        bends_alike: true}
      more-warp: {D_0: 384.77 Nm, D_90: 357.30 Nm, reach_0: 2.8539 mm, reach_90: 2.8539 mm,
        bends_alike: false}
      more-weft: {D_0: 357.30 Nm, D_90: 384.77 Nm, reach_0: 2.8539 mm, reach_90: 2.8539 mm,
        bends_alike: false}
      lopsided: {D_0: 128.05 Nm, D_90: 124.76 Nm, reach_0: 2.3548 mm, reach_90: 2.1906 mm,
        bends_alike: false}
      lopsided-turned: {D_0: 124.76 Nm, D_90: 128.05 Nm, reach_0: 2.1906 mm, reach_90: 2.3548 mm,
        bends_alike: false}
      at-10: {D16: 74.950 Nm, D26: 3.3506 Nm, is_orthotropic: true}
      at-11: {D16: 81.569 Nm, D26: 4.1918 Nm, is_orthotropic: false}
      at-79: {D16: 4.1918 Nm, D26: 81.569 Nm, is_orthotropic: false}

  tested-figures:
    title: Tested moduli and strengths against calculated ones
    source: >-
      The moduli come from the inverse of the stiffness matrix, worked apart from the ruleset; the
      shares and strains from our own precautions as they are stated. The test results are made up.
    origin: derived
    design:
      overrides:
        laminate-theory:
          layer_E1: {value: 38000 MPa, reason: made up}
          layer_E2: {value: 9000 MPa, reason: made up}
          layer_G12: {value: 3500 MPa, reason: made up}
          layer_nu12: {value: 0.28, reason: made up}
      laminates:
        untested: &cloth
          {resin: epoxy, fibre: e-glass, fibre_content: 0.5,
           plies: [{fabric: biaxial, weight: 800 g/m2, warp_share: 0.7, count: 3}]}
        soft: {<<: *cloth, modulus: 24 GPa, tensile_strength: 400 MPa, compressive_strength: 300 MPa,
               shear_strength: 60 MPa}
        soft-across: {<<: *cloth, modulus: 35 GPa, modulus_90: 12 GPa, tensile_strength_90: 150 MPa}
    expect:
      untested: {stiffness_share: 1.000}
      soft: {stiffness_share: 0.81387, tested_strain: 1.0173 %, tested_shear_strain: 1.7143 %}
      soft-across: {stiffness_share: 0.67363, tested_strain_90: 0.84203 %}
