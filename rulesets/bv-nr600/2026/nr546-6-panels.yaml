title: NR546 Sec 6, panels with fixed edges
note: >-
  The book's x and y are the laminate's 0 and 90 directions. `stiffness_share` is not the book's: it
  is 1 unless a laminate's tested modulus, and so its strength, is below the calculated one.

rules:
  panel:
    impact_governs:
      title: Impact is the worse load, once each has its load factor
      clause: &factors Ch 2, Sec 3, [3.2.3]
      formula: Ci_d * p_d_used > Ci_s * p_s_used
    p_c:
      title: Pressure of the worse load
      clause: *factors
      cases: [{when: impact_governs, formula: p_d_used}, {formula: p_s_used}]
      unit: kN/m2
    Ci:
      title: Load factor of the worse load
      clause: *factors
      cases: [{when: impact_governs, formula: Ci_d}, {formula: Ci_s}]

    D_m:
      title: Mean bending stiffness
      clause: &panel NR546 Sec 6, [5.2]
      when: &is_frp given(laminate)
      cases:
        - {when: laminate.is_orthotropic, formula: sqrt(laminate.D_0 * laminate.D_90)}
        - {out_of_scope: the laminate twists as it bends; balance the plies that lie at an angle}
      unit: kNm
    a0:
      title: Equivalent side along x
      clause: *panel
      when: *is_frp
      formula: side_0 * (D_m / laminate.D_0)^0.25
      unit: m
    b0:
      title: Equivalent side along y
      clause: *panel
      when: *is_frp
      formula: side_90 * (D_m / laminate.D_90)^0.25
      unit: m
    s0: {title: The shorter equivalent side, clause: *panel, formula: "min(a0, b0)", unit: m}
    q: {title: Equivalent aspect ratio, clause: *panel, formula: "max(a0, b0) / s0", at_most: 2}
    F1:
      title: Moment coefficient across the shorter side
      clause: *panel
      formula: -0.0343 * q^2 + 0.1333 * q - 0.0471
    F2:
      title: Moment coefficient along the longer side
      clause: *panel
      formula: -0.0113 * q^2 + 0.0382 * q + 0.0251
    F3:
      title: Shear coefficient across the shorter side
      clause: &shear NR546 Sec 6, Tab 4
      formula: 0.5 * q^4 / (1 + q^4)
    F4:
      title: Shear coefficient along the longer side
      clause: *shear
      formula: 0.5 * q / (1 + q^4)
    k_x:
      title: Scale from the equivalent panel back to the real one along x, where that adds load
      clause: *panel
      when: *is_frp
      formula: 1
      at_least: &scaled
        formula: side_0 / a0
        evidence: unconfirmed
        source: our own precaution, from orthotropic plate theory
    k_y:
      title: Scale from the equivalent panel back to the real one along y, where that adds load
      clause: *panel
      when: *is_frp
      formula: 1
      at_least: {<<: *scaled, formula: side_90 / b0}
    Mx:
      title: Edge moment along x
      clause: *panel
      cases:
        - {when: a0 < b0, formula: F1 * p_c * (k_x * s0)^2}
        - {formula: F2 * p_c * (k_x * s0)^2}
      unit: kNm/m
    My:
      title: Edge moment along y
      clause: *panel
      cases:
        - {when: a0 < b0, formula: F2 * p_c * (k_y * s0)^2}
        - {formula: F1 * p_c * (k_y * s0)^2}
      unit: kNm/m
    Tx:
      title: Edge shear force along x
      clause: *shear
      cases: [{when: a0 < b0, formula: F3 * p_c * k_x * s0}, {formula: F4 * p_c * k_x * s0}]
      unit: kN/m
    Ty:
      title: Edge shear force along y
      clause: *shear
      cases: [{when: a0 < b0, formula: F4 * p_c * k_y * s0}, {formula: F3 * p_c * k_y * s0}]
      unit: kN/m

    u_main:
      title: Utilisation of the worst ply by its main stresses
      clause: *factors
      cases:
        - when: construction in ["single-skin", "sandwich"]
          formula: max(i.main_share for i in plies) / laminate.stiffness_share
          at_least:
            when: laminate.has_tested_strength
            formula: >-
              max(Ci * i.ply.SF_1 * i.strain for i in plies if not i.ply.is_core)
              / laminate.tested_strain
        - out_of_scope: only FRP plating is checked
    u_combined:
      title: Utilisation of the worst ply by its combined stress
      clause: *factors
      when: *is_frp
      formula: >-
        max(Ci * i.ply.SF_CS / i.SF_hoffman for i in plies if not i.ply.is_core)
        / laminate.stiffness_share
    u_interlaminar:
      title: Utilisation of the worst fabric by interlaminar shear
      clause: *factors
      when: *is_frp
      formula: max(i.shear_share for i in plies if not i.ply.is_core)
    u_core:
      title: Utilisation of the core in shear
      clause: *factors
      when: &is_sandwich given(laminate) and laminate.is_sandwich
      formula: max(i.shear_share for i in plies if i.ply.is_core)
    t_req:
      title: Thickness of this laminate at which its worst ply just passes
      when: given(laminate) and not laminate.is_sandwich
      formula: laminate.thickness * max(sqrt(u_main), sqrt(u_combined), u_interlaminar)
      unit: mm
      evidence: unconfirmed
      source: our own rearrangement, for comparison with other books

  panel_ply:
    main_share:
      title: Least safety factor over the one reached, for the worst main stress
      clause: *factors
      cases:
        - when: ply.is_crossed
          formula: >-
            panel.Ci * max(max(tension_0, tension_90) / min(ply.main_t_0, ply.main_t_90),
            max(compression_0, compression_90) / min(ply.main_c_0, ply.main_c_90))
        - formula: >-
            panel.Ci * max(tension_0 / ply.main_t_0, tension_90 / ply.main_t_90,
            compression_0 / ply.main_c_0, compression_90 / ply.main_c_90)
      <<: &edge_strain
        evidence: unconfirmed
        source: >-
          our own form of the program's method: a fixed edge has no strain along it, which the
          program approaches by adding a second moment from Poisson's ratio
    SF_hoffman:
      title: Safety factor reached on combined stress
      clause: NR546 Sec 2, [1.3.3]
      when: not ply.is_core
      cases:
        - when: ply.is_crossed
          formula: >-
            1 / max(max(tension_0, tension_90) / min(ply.hoffman_t_0, ply.hoffman_t_90),
            max(compression_0, compression_90) / min(ply.hoffman_c_0, ply.hoffman_c_90))
        - formula: >-
            1 / max(tension_0 / ply.hoffman_t_0, tension_90 / ply.hoffman_t_90,
            compression_0 / ply.hoffman_c_0, compression_90 / ply.hoffman_c_90)
      <<: *edge_strain
    tau_IL:
      title: Greatest shear stress through the thickness
      clause: NR546 Sec 6
      formula: max(panel.Tx * ply.interlaminar_0, panel.Ty * ply.interlaminar_90)
      unit: N/mm2
    shear_share:
      title: Least safety factor over the one reached, in shear through the thickness
      clause: *factors
      formula: panel.Ci * ply.SF_12 * tau_IL / ply.S_IL

supplies:
  panel:
    moment_0: Mx
    moment_90: My
    bending_moment:
      note: Under the worse load, without its load factor.
      clause: *panel
      cases: [{when: spans_0, formula: Mx}, {formula: My}]

checks:
  panel:
    main_stress:
      title: Main stresses, ply by ply
      clause: *factors
      require: u_main <= 1
    combined_stress:
      title: Hoffman's combined stress, ply by ply
      clause: *factors
      when: *is_frp
      require: u_combined <= 1
    interlaminar_shear:
      title: Interlaminar shear stress, ply by ply
      clause: *factors
      when: *is_frp
      require: u_interlaminar <= 1
    core_shear:
      title: Core shear stress
      clause: *factors
      when: *is_sandwich
      require: u_core <= 1
