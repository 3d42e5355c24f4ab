title: Stand-ins for a panel's second direction and for required scantlings
note: >-
  These rules are our own. The book's panel formulas look only along the span, which is enough for a
  laminate that bends alike both ways. Any other is held to the same limits at right angles to the
  span too; those symbols end in `_2`. The rest turn the limits into the thickness, section modulus
  and inertia that other books ask for, and no check uses them.
evidence: stand-in
source: our own rearrangement, for comparison with other books

rules:
  laminate:
    eps_a_90:
      title: Allowable strain in the 90 direction, by the strengths tested that way
      clause: C3.8
      formula: tested_strain_90 / stiffness_share / 3
      unit: "%"
      source: our own precaution

  panel_ply:
    plies_at_right_angles_to_the_span:
      when: not panel.laminate.bends_alike
      source: our own stand-in, the book's formulas in the panel's second direction
      group:
        strain_2:
          title: Greatest strain of the ply at right angles to the span
          formula: >-
            panel.M_2 / panel.D_2 * max(panel.axis_2 - ply.outer_face, ply.inner_face - panel.axis_2)
          unit: "%"
        skin_at_right_angles_to_the_span:
          when: panel.laminate.is_sandwich and not ply.is_core
          group:
            Q_2:
              title: Ply stiffness at right angles to the span
              cases: [{when: panel.spans_x, formula: ply.Q22}, {formula: ply.Q11}]
              unit: N/mm2
            E_f_2:
              title: In-plane modulus of this ply's skin, at right angles to the span
              formula: sum(i.Q_2 * i.ply.t for i in panel.plies if i.ply.part == ply.part) / t_f
              unit: N/mm2
            z_f_2:
              title: Depth of the neutral plane of this ply's skin, at right angles to the span
              formula: >-
                sum(i.Q_2 * i.ply.t * i.ply.centre for i in panel.plies if i.ply.part == ply.part)
                / (E_f_2 * t_f)
              unit: mm
            E_bf_2:
              title: Bending modulus of this ply's skin, at right angles to the span
              formula: >-
                12 / t_f^3 * sum(i.Q_2 * i.ply.t * (i.ply.t^2 / 12 + (i.ply.centre - z_f_2)^2)
                for i in panel.plies if i.ply.part == ply.part)
              unit: N/mm2
            eps_wr_2:
              title: Wrinkling strain of this ply's skin, at right angles to the span
              formula: 0.5 * cbrt(E_bf_2 * panel.E_c * panel.G_c) / E_f_2
              unit: "%"

  panel:
    at_right_angles_to_the_span:
      note: >-
        With its sides scaled by the fourth roots of their stiffnesses, an orthotropic plate depends
        only on `ar` and on the laminate's `torsion_ratio`, which is 1 for an isotropic one.
      when: given(laminate) and not laminate.bends_alike
      source: our own stand-in, from a Ritz solution of the orthotropic plate, rounded up
      group:
        D_2:
          title: Bending stiffness at right angles to the span
          cases:
            - {when: spans_x, formula: laminate.D_90 * laminate.stiffness_share}
            - {formula: laminate.D_0 * laminate.stiffness_share}
          unit: kNm
        axis_2:
          title: Neutral plane from the outer face, in bending at right angles to the span
          cases: [{when: spans_x, formula: laminate.axis_90}, {formula: laminate.axis_0}]
          unit: mm
        beta_2:
          title: Coefficient of the greatest curvature at right angles to the span
          note: It lies at the middle of a fixed edge, and inside a simply supported panel.
          cases:
            - when: edges == "fixed"
              table:
                by: laminate.torsion_ratio
                across: {by: ar, points: [1, 1.1, 1.2, 1.4, 1.6, 2, 3, 5], outside: clamp}
                points:
                  - [0, [0.344, 0.353, 0.354, 0.347, 0.339, 0.333, 0.334, 0.334]]
                  - [0.5, [0.325, 0.338, 0.344, 0.346, 0.343, 0.339, 0.339, 0.339]]
                  - [1, [0.309, 0.324, 0.333, 0.341, 0.343, 0.342, 0.342, 0.342]]
                  - [2, [0.281, 0.299, 0.312, 0.329, 0.337, 0.344, 0.345, 0.346]]
                  - [3, [0.260, 0.279, 0.294, 0.315, 0.328, 0.341, 0.347, 0.348]]
                outside: clamp
            - table:
                by: laminate.torsion_ratio
                across: {by: ar, points: [1, 1.1, 1.2, 1.4, 1.6, 2, 3, 5], outside: clamp}
                points:
                  - [0, [0.463, 0.449, 0.420, 0.343, 0.282, 0.242, 0.247, 0.248]]
                  - [0.25, [0.366, 0.355, 0.335, 0.282, 0.240, 0.209, 0.206, 0.208]]
                  - [0.5, [0.301, 0.293, 0.278, 0.239, 0.209, 0.185, 0.178, 0.179]]
                  - [0.75, [0.256, 0.249, 0.237, 0.207, 0.185, 0.166, 0.158, 0.157]]
                  - [1, [0.222, 0.216, 0.207, 0.183, 0.166, 0.150, 0.142, 0.141]]
                  - [1.5, [0.174, 0.170, 0.164, 0.149, 0.138, 0.126, 0.118, 0.117]]
                  - [2, [0.143, 0.140, 0.135, 0.125, 0.118, 0.109, 0.102, 0.100]]
                  - [3, [0.105, 0.103, 0.100, 0.095, 0.091, 0.085, 0.080, 0.078]]
                outside: clamp
        M_2:
          title: Greatest bending moment per width, at right angles to the span
          formula: beta_2 * p * s^2 * rc / 6 * sqrt(D_2 / D)
          unit: kNm/m
        eps_2:
          title: Greatest strain in any ply, at right angles to the span
          formula: max(i.strain_2 for i in plies)
          unit: "%"
        eps_a_2:
          title: Allowable strain at right angles to the span
          formula: laminate.eps_u / 3
          at_most: {when: laminate.has_tested_strength_90 and spans_x, formula: laminate.eps_a_90}
          unit: "%"
        sandwich_at_right_angles_to_the_span:
          when: laminate.is_sandwich
          group:
            gamma_2:
              title: Coefficient of the shear force at the edges that lie along the span
              note: The greatest of any aspect ratio with fixed edges; simply supported ones have less.
              table:
                by: laminate.torsion_ratio
                points: [[0, 0.381], [0.5, 0.423], [1, 0.466], [2, 0.558], [3, 0.640]]
                outside: clamp
            tau_c_2:
              title: Core shear stress at the edges that lie along the span
              formula: tau_c * gamma_2 / gamma * (D_2 / D)^0.25
              unit: N/mm2
            wrinkling_share_2:
              title: Strain over wrinkling strain at right angles to the span, in the worse skin
              clause: C3.8.6.1
              formula: max(i.strain_2 / i.eps_wr_2 for i in plies if not i.ply.is_core)

    t_req:
      title: Thickness of the panel's laminate at which the strain is just allowable
      when: given(laminate) and not laminate.is_sandwich
      formula: laminate.thickness * sqrt(eps / eps_a)
      at_least:
        when: not laminate.bends_alike
        formula: laminate.thickness * sqrt(eps_2 / eps_a_2)
      unit: mm

  stiffener:
    Z_req:
      title: Section modulus, in the flange's material, at which the strain is just allowable
      when: is_frp
      formula: M / (flange_modulus * stiffness_share * eps_a)
      unit: cm3
    I_req:
      title: Inertia, in the flange's material, at which the deflection is just allowable
      when: is_frp
      formula: c_d * p * w * l^4 / (384 * flange_modulus * stiffness_share * f_max)
      unit: cm4

checks:
  panel:
    at_right_angles_to_the_span:
      when: given(laminate) and not laminate.bends_alike
      source: our own stand-in, the book's limits in the panel's second direction
      group:
        crosswise_bending:
          title: Bending strain across the span
          clause: C3.8.3.4
          require: eps_2 <= eps_a_2
        crosswise_core_shear:
          title: Core shear stress across the span
          clause: C3.8.3.4
          when: laminate.is_sandwich
          require: tau_c_2 <= tau_a
        crosswise_wrinkling:
          title: Wrinkling strain across the span
          clause: C3.8.6.1
          when: laminate.is_sandwich
          require: all(i.strain_2 <= i.eps_wr_2 / SF_buckling for i in plies if not i.ply.is_core)
          unit: "%"
