title: Stand-ins for FRP stiffeners, metal primary members and cores outside the tables
note: >-
  These rules are our own. The program has no FRP stiffeners, so here a stiffener is a beam under
  NR600's loads, with every ply held to the criteria and safety factors of a panel's plies. Its
  moments and forces include the load factor Ci. Nor has it primary members of metal, so these take
  the formulas for secondary stiffeners, with the whole load and lower stresses.
evidence: stand-in
source: our own stand-in

inputs:
  core:
    outside_the_tables:
      note: >-
        Used only for a core that the book's tables lack. A foam takes its stated figures through the
        thickness; no foam in the tables is weaker in tension than in compression.
      clause: NR546 Sec 4
      group:
        E_plane:
          title: Young's modulus of the core, in the laminate's plane
          unit: N/mm2
          valid: {above: 0 N/mm2}
          default: {when: is_foam, formula: modulus}
        T_plane:
          title: Tensile strength of the core, in the laminate's plane
          unit: N/mm2
          valid: {above: 0 N/mm2}
          default: {when: is_foam, formula: compressive_strength}
        C_plane:
          title: Compressive strength of the core, in the laminate's plane
          unit: N/mm2
          valid: {above: 0 N/mm2}
          default: {when: is_foam, formula: compressive_strength}

rules:
  core:
    is_foam:
      title: The core is a foam
      formula: kind not in ["balsa", "honeycomb", "plywood", "other"]

  panel:
    u_tested_90:
      title: Utilisation of the strengths tested in the laminate's 90 direction
      note: A laminate that is alike both ways need not state how it lies, so either strain counts.
      when: given(laminate) and laminate.has_tested_strength_90
      cases:
        - when: laminate.is_balanced
          formula: >-
            max(Ci * i.ply.SF_1 * i.strain for i in plies if not i.ply.is_core)
            / laminate.tested_strain_90
        - formula: >-
            max(Ci * i.ply.SF_1 * max(i.tension_90, i.compression_90)
            for i in plies if not i.ply.is_core) / laminate.tested_strain_90
      source: our own precaution
    t_laminate:
      title: Thickness of the panel's laminate at which its worst ply just passes
      when: given(laminate) and not laminate.is_sandwich
      formula: laminate.thickness * max(sqrt(u_main), sqrt(u_combined), u_interlaminar)
      unit: mm
      source: our own rearrangement, for comparison with other books

    metal_plating:
      when: is_metal
      group:
        metal_rules_hold:
          title: The rules for metal plating hold in this zone
          cases:
            - when: zone in ["bottom", "side", "deck"]
              formula: true
              evidence: secondary
              source: the etrave program
            - formula: true
              source: our own reading; the program applies them to shell and weather deck alone
        framed:
          title: Direction of the framing that sets the permissible stress in metal plating
          cases:
            - when: given(framing)
              table:
                by: framing
                values: {longitudinal: {choice: longitudinal}, transverse: {choice: transverse}}
              evidence: secondary
              source: the etrave program
            - choice: transverse
              source: our own precaution, that with no `framing` the lower stress counts
        half_height:
          title: Depth of the lower edge of a tank's or a bulkhead's plate below its centre
          when: zone == "tank" or is_flooded
          cases:
            - {when: given(vertical_extent), formula: vertical_extent / 2}
            - {when: given(framing) and framing == "longitudinal", formula: "min(s / 2, head)"}
            - {formula: "min(l / 2, head)"}
          unit: m
          source: our own choice, an upright member
    h_p:
      title: Depth of the load point below the top of a tank or a bulkhead
      note: A metal plate takes it at its lower edge, as on the side.
      when: zone == "tank" or is_flooded
      cases: [{when: is_metal, formula: head + half_height}, {formula: head}]
      unit: m

  ply:
    # A wall of a beam is free to narrow, which adds to the shear in layers that lie at an angle.
    narrowing:
      title: A ply's utilisation in shear per strain, in a stiffener's wall that is free to narrow
      when: not is_core
      formula: max(SF_12, SF_CS) * k12 * (1 + max(laminate.nu_xy, laminate.nu_yx)) / S12
    wall_strain:
      title: Strain in {sign} allowed in a ply's first layer, in a wall of an FRP stiffener
      for: [sign, direction]
      names:
        tension, 0: wall_t_0
        compression, 0: wall_c_0
        tension, 90: wall_t_90
        compression, 90: wall_c_90
      cases:
        - {when: is_core, formula: main_strain}
        - {formula: "1 / max(1 / main_strain, SF_CS / hoffman_strain, narrowing)"}
      at_most:
        when: not is_core and laminate.has_tested_strength
        formula: laminate.tested_strain / SF_1
      unit: "%"

    wall_in_shear:
      note: The shear in a web changes sign at mid-span, so the worse sign is taken.
      when: not is_core
      group:
        a_shear:
          title: Hoffman's quadratic term under a shear strain
          formula: >-
            k1_shear^2 / (C1 * T1) + k2_shear^2 / (C2 * T2) + k1_shear * k2_shear / (C1 * T1)
            + k12_shear^2 / S12^2
        b_shear:
          title: Hoffman's linear term under a shear strain
          formula: abs(k1_shear * (1 / T1 - 1 / C1) - k2_shear * (1 / T2 - 1 / C2))
        wall_shear:
          title: Shear strain allowed in a ply of an FRP stiffener's web
          formula: >-
            laminate.stiffness_share
            / max(SF_1 * k1_shear / min(T1, C1), SF_2 * k2_shear / min(T2, C2),
            SF_12 * k12_shear / S12, SF_CS * (b_shear + sqrt(b_shear^2 + 4 * a_shear)) / 2)
          at_most:
            when: given(laminate.shear_strength) and not laminate.is_sandwich
            formula: laminate.tested_shear_strain / max(SF_1, SF_12)
          unit: "%"

  laminate:
    eps:
      title: Strain in {sign} that every ply of a stiffener's laminate allows
      note: A crossed ply also has a layer at right angles to its first.
      for: [sign, direction]
      names:
        tension, 0: eps_t_0
        compression, 0: eps_c_0
        tension, 90: eps_t_90
        compression, 90: eps_c_90
      formula: min(i.wall_strain for i in plies)
      at_most:
        when: any(i.is_crossed for i in plies)
        table:
          by: direction
          across: {by: sign, choices: [tension, compression]}
          values:
            0:
              - min(i.wall_t_90 for i in plies if i.is_crossed)
              - min(i.wall_c_90 for i in plies if i.is_crossed)
            90:
              - min(i.wall_t_0 for i in plies if i.is_crossed)
              - min(i.wall_c_0 for i in plies if i.is_crossed)
      unit: "%"

  stiffener:
    h_p:
      title: Depth of the load point below the top of a tank or a bulkhead
      when: zone == "tank" or is_flooded
      formula: head
      unit: m

    metal_stiffeners:
      when: is_metal
      group:
        metal_rules_hold:
          title: The rules for secondary metal stiffeners hold for this zone and role
          cases:
            - when: given(plating_laminate) or plating_material.kind != material.kind
              out_of_scope: only FRP on FRP, aluminium on aluminium and steel on steel are checked
            - when: role == "secondary" and zone in ["bottom", "side", "deck"]
              formula: true
              evidence: secondary
              source: the etrave program
            - formula: true
              source: our own stand-in; the program has only secondary stiffeners of shell and deck
        R_bending:
          title: Strength R of the weaker of a stiffener and its plating
          formula: material.R
          at_most:
            when: metal_rules_hold
            formula: plating_material.R
            evidence: stand-in
            source: our own precaution
          unit: N/mm2
          evidence: secondary
          source: the etrave program
        half_height:
          title: Depth of the foot of a tank's or a bulkhead's stiffener below its middle
          when: is_upright and zone != "side"
          cases: [{when: given(vertical_extent), formula: vertical_extent / 2}, {formula: l / 2}]
          at_most: head
          unit: m
          source: our own choice, an upright member
        primary_members:
          when: role == "primary"
          group:
            primary_share:
              title: Share of the pressure that a primary member takes
              formula: 1
              source: our own precaution; the stiffeners that it carries pass it their whole load
            primary_ratio:
              title: Greatest bending stress of a primary member, over R
              for: load
              table: {by: load, values: {s: 0.70, d: 0.75}}
              source: our own precaution, the book's stresses for plating

    is_frp:
      title: An FRP stiffener on FRP plating
      formula: >-
        given(section) and given(section.laminate)
        and not (given(plating_material) or given(plating_thickness))
      evidence: mechanics
      source: bookkeeping, held to the stated materials in the worked example `frp-members`

    impact_patch:
      clause: Ch 4, Sec 4, [2.2.3]
      group:
        c:
          title: Length of an FRP stiffener's span that an impact covers
          formula: l
          at_most:
            when: zone == "side"
            formula: 0.6 m
            source: our own stand-in, the etrave program's patch of side impact on metal stiffeners
          unit: m
        s_d:
          title: Width of plating from which an FRP stiffener takes an impact
          formula: s
          at_most:
            when: zone == "side"
            formula: 0.6 m
            source: our own stand-in, the etrave program's patch of side impact on metal stiffeners
          unit: m

    W_s:
      title: Load on an FRP stiffener other than impact, with its load factor
      formula: Ci_s * p_s_used * s * l
      unit: kN
    W_d:
      title: Impact load at the middle of an FRP stiffener, with its load factor
      formula: Ci_d * p_d_used * s_d * c
      unit: kN
    M_end:
      title: Moment at the ends of an FRP stiffener, which stretches the plating
      cases:
        - {when: ends == "fixed", formula: "max(W_s * l / 12, W_d * (3 * l^2 - c^2) / (24 * l))"}
        - {formula: 0 kNm}
      unit: kNm
    M_mid:
      title: Moment at the middle of an FRP stiffener, which stretches the flange
      cases:
        - when: ends == "fixed"
          formula: max(W_s * l / 24, W_d * (3 * l^2 - 3 * c * l + c^2) / (24 * l))
        - formula: max(W_s * l / 8, W_d * (2 * l - c) / 8)
      unit: kNm
    M_hog:
      title: Greatest moment that stretches an FRP stiffener's plating
      note: A tank or a bulkhead may be loaded from either side.
      formula: M_end
      at_least:
        when: zone in ["tank", "watertight-bulkhead", "collision-bulkhead"]
        formula: M_mid
      unit: kNm
    M_sag:
      title: Greatest moment that stretches an FRP stiffener's flange
      formula: M_mid
      at_least:
        when: zone in ["tank", "watertight-bulkhead", "collision-bulkhead"]
        formula: M_end
      unit: kNm

    bending_of_each_part:
      when: is_frp
      group:
        u_flange:
          title: Utilisation of an FRP stiffener's flange in bending
          formula: >-
            axis_to_flange_top / rigidity
            * max(M_sag / section.flange_laminate.eps_t_0, M_hog / section.flange_laminate.eps_c_0)
        u_web:
          title: Utilisation of an FRP stiffener's webs in bending, at their top or their foot
          formula: >-
            max(axis_to_web_top
            * max(M_sag / section.laminate.eps_t_0, M_hog / section.laminate.eps_c_0),
            axis_to_web_foot
            * max(M_hog / section.laminate.eps_t_0, M_sag / section.laminate.eps_c_0)) / rigidity
        u_plating:
          title: Utilisation of an FRP stiffener's plating, its weakest ply taken at the outer face
          cases:
            - when: plating_along_0
              formula: >-
                neutral_axis / rigidity
                * max(M_hog / plating_laminate.eps_t_0, M_sag / plating_laminate.eps_c_0)
            - formula: >-
                neutral_axis / rigidity
                * max(M_hog / plating_laminate.eps_t_90, M_sag / plating_laminate.eps_c_90)
        u_plating_90:
          title: Utilisation of the strengths tested in the attached plating's 90 direction
          when: meets_tested_90
          formula: >-
            neutral_axis / rigidity * max(M_hog, M_sag) / plating_laminate.tested_strain_90
            * max(i.SF_1 for i in plating_laminate.plies if not i.is_core)
          source: our own precaution

    u_bending:
      title: Utilisation of the worst part of an FRP stiffener in bending
      when: not is_metal
      cases:
        - when: construction == "laminate" and is_frp
          formula: max(u_flange, u_web, u_plating) / stiffness_share
          at_least: {when: meets_tested_90, formula: u_plating_90}
        - out_of_scope: only FRP on FRP, aluminium on aluminium and steel on steel are checked

    shear_of_the_webs:
      when: is_frp
      group:
        gamma_web:
          title: Mean shear strain of an FRP stiffener's webs at its ends
          formula: max(W_s, W_d) / 2 / (section.laminate.G_xy * section.web_area)
          unit: "%"
        gamma_a:
          title: Shear strain that every ply of an FRP stiffener's webs allows
          formula: min(i.wall_shear for i in section.laminate.plies)
          unit: "%"

    Z_frp_req:
      title: Section modulus that an FRP stiffener's weakest ply requires
      when: not is_metal
      formula: u_bending * section_modulus
      unit: cm3
      source: our own rearrangement, for a section of these proportions
    Z_laminate:
      title: Section modulus at which a section of these proportions just passes in bending
      when: is_frp
      formula: Z_frp_req
      unit: cm3
      source: our own rearrangement, for comparison with other books

checks:
  stiffener:
    stiffener_strength:
      clause: Ch 2, Sec 3, [3.2.3]
      group:
        bending:
          title: Section modulus of an FRP stiffener
          when: not is_metal
          require: section_modulus >= Z_frp_req
          unit: cm3
        web_shear:
          title: Shear strain in an FRP stiffener's webs
          when: not is_metal and is_frp
          require: gamma_web <= gamma_a
