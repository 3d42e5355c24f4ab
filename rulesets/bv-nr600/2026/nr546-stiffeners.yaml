title: FRP stiffeners
note: >-
  The program has no FRP stiffeners. This is beam theory under NR600's loads, with every ply held to
  the criteria and safety factors of a panel's plies. Moments and forces include the load factor Ci.
evidence: unconfirmed
source: our own stand-in

supplies:
  stiffener:
    attached_width:
      clause: Ch 4, Sec 4, [1.3.1]
      formula: 0.2 * l
      at_most: s
      source: the etrave program's width for metal stiffeners

rules:
  ply:
    # A wall of a beam is free to narrow, which adds to the shear in layers that lie at an angle.
    narrowing:
      title: Utilisation in shear per strain, in a wall that is free to narrow
      when: not is_core
      formula: max(SF_12, SF_CS) * k12 * (1 + max(laminate.nu_xy, laminate.nu_yx)) / S12
    wall_t_0:
      title: Tensile strain allowed in the first layer of a wall, 0 direction
      cases:
        - {when: is_core, formula: main_t_0}
        - {formula: "1 / max(1 / main_t_0, SF_CS / hoffman_t_0, narrowing)"}
      at_most: &tested
        when: not is_core and laminate.has_tested_strength
        formula: laminate.tested_strain / SF_1
      unit: "%"
    wall_c_0:
      title: Compressive strain allowed in the first layer of a wall, 0 direction
      cases:
        - {when: is_core, formula: main_c_0}
        - {formula: "1 / max(1 / main_c_0, SF_CS / hoffman_c_0, narrowing)"}
      at_most: *tested
      unit: "%"
    wall_t_90:
      title: Tensile strain allowed in the first layer of a wall, 90 direction
      cases:
        - {when: is_core, formula: main_t_90}
        - {formula: "1 / max(1 / main_t_90, SF_CS / hoffman_t_90, narrowing)"}
      at_most: *tested
      unit: "%"
    wall_c_90:
      title: Compressive strain allowed in the first layer of a wall, 90 direction
      cases:
        - {when: is_core, formula: main_c_90}
        - {formula: "1 / max(1 / main_c_90, SF_CS / hoffman_c_90, narrowing)"}
      at_most: *tested
      unit: "%"

    # The shear in a web changes sign at mid-span, so the worse sign is taken.
    a_shear:
      title: Hoffman's quadratic term under a shear strain
      when: not is_core
      formula: >-
        k1_shear^2 / (C1 * T1) + k2_shear^2 / (C2 * T2) + k1_shear * k2_shear / (C1 * T1)
        + k12_shear^2 / S12^2
    b_shear:
      title: Hoffman's linear term under a shear strain
      when: not is_core
      formula: abs(k1_shear * (1 / T1 - 1 / C1) - k2_shear * (1 / T2 - 1 / C2))
    wall_shear:
      title: Shear strain allowed in a wall
      when: not is_core
      formula: >-
        laminate.stiffness_share
        / max(SF_1 * k1_shear / min(T1, C1), SF_2 * k2_shear / min(T2, C2),
        SF_12 * k12_shear / S12, SF_CS * (b_shear + sqrt(b_shear^2 + 4 * a_shear)) / 2)
      at_most:
        when: given(laminate.shear_strength) and not laminate.is_sandwich
        formula: laminate.tested_shear_strain / max(SF_1, SF_12)
      unit: "%"

  laminate:
    eps_t_0:
      title: Tensile strain that every ply allows, 0 direction
      formula: min(i.wall_t_0 for i in plies)
      at_most:
        when: &crossed any(i.is_crossed for i in plies)
        formula: min(i.wall_t_90 for i in plies if i.is_crossed)
      unit: "%"
    eps_c_0:
      title: Compressive strain that every ply allows, 0 direction
      formula: min(i.wall_c_0 for i in plies)
      at_most: {when: *crossed, formula: min(i.wall_c_90 for i in plies if i.is_crossed)}
      unit: "%"
    eps_t_90:
      title: Tensile strain that every ply allows, 90 direction
      formula: min(i.wall_t_90 for i in plies)
      at_most: {when: *crossed, formula: min(i.wall_t_0 for i in plies if i.is_crossed)}
      unit: "%"
    eps_c_90:
      title: Compressive strain that every ply allows, 90 direction
      formula: min(i.wall_c_90 for i in plies)
      at_most: {when: *crossed, formula: min(i.wall_c_0 for i in plies if i.is_crossed)}
      unit: "%"

  stiffener:
    is_frp:
      title: An FRP stiffener on FRP plating
      formula: >-
        given(section) and given(section.laminate)
        and not (given(plating_material) or given(plating_thickness))
    c:
      title: Length of the span that the impact covers
      clause: &patch Ch 4, Sec 4, [2.2.3]
      formula: l
      at_most: &square
        when: zone == "side"
        formula: 0.6 m
        source: the etrave program's patch of side impact on metal stiffeners
      unit: m
    s_d: {title: Width that the impact covers, clause: *patch, formula: s, at_most: *square, unit: m}
    W_s: {title: Load other than impact, formula: Ci_s * p_s_used * s * l, unit: kN}
    W_d: {title: "Impact load, at mid-span", formula: Ci_d * p_d_used * s_d * c, unit: kN}
    M_end:
      title: Moment at the ends, which stretches the plating
      cases:
        - {when: ends == "fixed", formula: "max(W_s * l / 12, W_d * (3 * l^2 - c^2) / (24 * l))"}
        - {formula: 0 kNm}
      unit: kNm
    M_mid:
      title: Moment at mid-span, which stretches the flange
      cases:
        - when: ends == "fixed"
          formula: max(W_s * l / 24, W_d * (3 * l^2 - 3 * c * l + c^2) / (24 * l))
        - formula: max(W_s * l / 8, W_d * (2 * l - c) / 8)
      unit: kNm
    M_hog:
      title: Greatest moment that stretches the plating
      note: A tank or a bulkhead may be loaded from either side.
      formula: M_end
      at_least:
        when: &either_side zone in ["tank", "watertight-bulkhead", "collision-bulkhead"]
        formula: M_mid
      unit: kNm
    M_sag:
      title: Greatest moment that stretches the flange
      formula: M_mid
      at_least: {when: *either_side, formula: M_end}
      unit: kNm

    u_flange:
      title: Utilisation of the top of the section
      when: is_frp
      formula: >-
        (overall_depth - neutral_axis) / rigidity
        * max(M_sag / section.flange_laminate.eps_t_0, M_hog / section.flange_laminate.eps_c_0)
    u_web:
      title: Utilisation of the webs in bending, at their top or their foot
      when: is_frp
      formula: >-
        max((plating_thickness + section.height - neutral_axis)
        * max(M_sag / section.laminate.eps_t_0, M_hog / section.laminate.eps_c_0),
        (neutral_axis - plating_thickness)
        * max(M_hog / section.laminate.eps_t_0, M_sag / section.laminate.eps_c_0)) / rigidity
    u_plating:
      title: Utilisation of the attached plating, its weakest ply taken at the outer face
      when: is_frp
      cases:
        - when: plating_along_0
          formula: >-
            neutral_axis / rigidity
            * max(M_hog / plating_laminate.eps_t_0, M_sag / plating_laminate.eps_c_0)
        - formula: >-
            neutral_axis / rigidity
            * max(M_hog / plating_laminate.eps_t_90, M_sag / plating_laminate.eps_c_90)
    u_bending:
      title: Utilisation of the worst part in bending
      cases:
        - when: construction == "laminate" and is_frp
          formula: max(u_flange, u_web, u_plating) / stiffness_share
        - out_of_scope: only FRP stiffeners on FRP plating are checked
    gamma_web:
      title: Mean shear strain of the webs at the ends
      when: is_frp
      formula: max(W_s, W_d) / 2 / (section.laminate.G_xy * section.web_area)
      unit: "%"
    gamma_a:
      title: Shear strain that every ply of the webs allows
      when: is_frp
      formula: min(i.wall_shear for i in section.laminate.plies)
      unit: "%"
    Z_req:
      title: Section modulus at which a section of these proportions just passes in bending
      when: is_frp
      formula: section_modulus * u_bending
      unit: cm3
      source: our own rearrangement, for comparison with other books

checks:
  stiffener:
    bending:
      title: Bending, by the weakest ply of flange, webs and plating
      clause: &factors Ch 2, Sec 3, [3.2.3]
      require: u_bending <= 1
    web_shear:
      title: Shear of the webs, by their weakest ply
      clause: *factors
      when: is_frp
      require: gamma_web <= gamma_a
