title: Annex H, panels ply by ply
note: >-
  The neutral axis and the stiffness of the stack come from the hull library; a core carries no
  bending. The outer face is in tension. Plies are held to their tensile and compressive strengths,
  not the flexural one, so this is harsher than Eq 35.

indices:
  way:
    title: Direction of bending in a panel
    values: {b: across the short side, l: along the long side}

inputs:
  laminate:
    ply_by_ply:
      title: Work the laminate ply by ply even where clause 10 could take it as a whole
      clause: Annex H
      default: false
      alternatives: []
  panel:
    limit_single_skin_deflection:
      title: Hold an orthotropic single skin to the deflection limit too
      note: The limit k1 is one for sandwich, and 10.2 sets none for a single skin.
      clause: Eq H.6
      default: false
      evidence: stand-in
      source: our own reading, that the limit is one for sandwich alone

validity:
  panel:
    flexural_test_unused:
      when: given(laminate) and given(laminate.flexural_strength) and under_pressure
      require: not (by_plies or is_sandwich)
      level: warning
      message: >-
        ISO 12215-5 checks it by tensile and compressive strength, so its laminate's
        `flexural_strength` serves only as a cap on their defaults

rules:
  laminate:
    is_near_isotropic:
      title: The laminate's stiffnesses in the two directions are within 25 % of each other
      clause: "10.2"
      formula: is_balanced or max(rigidity_0, rigidity_90) <= 1.25 * min(rigidity_0, rigidity_90)

  panel:
    by_plies:
      title: The panel is worked ply by ply, as clause 10 cannot take its laminate as a whole
      clause: 10.2, 10.5
      cases:
        - {when: not given(laminate) or not under_pressure, formula: "false"}
        - {when: laminate.ply_by_ply, formula: "true"}
        - {when: is_sandwich, formula: not laminate.is_balanced or skin_ratio > 1.25}
        - when: given(laminate.flexural_strength) or laminate.is_tested
          note: >-
            The tested strength is that of the 0 direction. Eq 35 wants that of the weaker direction,
            or of the one across the width where a is 2 or more.
          cases:
            - {when: laminate.is_balanced, formula: "false"}
            - {when: not laminate.is_near_isotropic, formula: "true"}
            - title: The tested direction is the less stiff, and so taken as the weaker
              when: laminate.rigidity_0 <= laminate.rigidity_90
              formula: "false"
              evidence: stand-in
              source: our own reading, that the less stiff direction is the weaker
            - {formula: not (spans_0 and a >= 2)}
        - {formula: not laminate.has_default_sig_uf}
    is_orthotropic:
      title: The panel differs in its two directions
      formula: by_plies and not laminate.is_balanced

    bending_across:
      when: by_plies
      clause: H.2
      group:
        zNA: {title: Neutral axis from the outer face, formula: neutral_axis}
        EI: {title: Bending stiffness across the short side, formula: rigidity}

    # H.2.1.12: orthotropic panels
    bending_lengthwise:
      when: is_orthotropic
      clause: H.2.1.12
      group:
        EIl:
          title: Bending stiffness along the long side
          formula: rigidity_lengthwise
        zNAl:
          title: Neutral axis for bending along the long side
          formula: neutral_axis_lengthwise

    e:
      title: Effective aspect ratio
      clause: H.2.1.12
      formula: l / b * (EI / EIl)^0.25
      at_least:
        title: An effective aspect ratio is no less than 1
        formula: 1
        evidence: stand-in
        source: our own floor; below 1 the fits fall well short of clamped plate theory

    orthotropic_factors:
      clause: Table H.3
      group:
        alpha:
          title: Deflection factor of an orthotropic panel
          formula: 0.00237 / (1 + 1.056 / e^5)
        beta_b:
          title: Orthotropic moment factor across the short side
          formula: 0.0833 / (1 + 0.623 / e^6)
        beta_l:
          title: Orthotropic moment factor along the long side
          formula: 0.057 * e^-0.1 * sqrt(EIl / EI) / (1 + 0.111 / e^7)

    Mdb:
      title: Bending moment across the short side
      when: by_plies
      cases:
        - {when: is_orthotropic, clause: Eq H.4, formula: kC^2 * beta_b * P * b^2}
        - {clause: Eq 34, formula: Md}
      unit: Nmm/mm
    Mdl:
      title: Bending moment along the long side
      clause: Eq H.5
      formula: beta_l * P * b^2
      unit: Nmm/mm
    y_b:
      title: Deflection, as a share of the short side
      clause: Eq H.6
      formula: alpha * P * b^3 / EI
    y_panel: {title: Deflection of an orthotropic panel, clause: Eq H.6, formula: y_b * b, unit: mm}

    eps_w:
      title: Design strain of the inner skin against wrinkling, across the short side
      clause: Eq 41
      when: by_plies
      formula: sig_wrinkling / Ec
      evidence: stand-in
      source: our own restating of Eq 41 as a strain, to share it among unlike plies
    Ecl:
      title: Modulus of the inner skin along the long side
      when: is_orthotropic and is_sandwich
      formula: sum(i.El * i.ply.t for i in plies if i.ply.part == "inner") / ti
      unit: N/mm2
    eps_wl:
      title: Design strain of the inner skin against wrinkling, along the long side
      clause: Eq 41
      formula: 0.3 * cbrt(Ecl * laminate.Eco * laminate.Gc) / Ecl
      evidence: stand-in
      source: our own use of Eq 41 along the long side, as a strain
    compliance:
      title: Least ratio of design stress to stress, of all plies and both directions
      clause: H.2
      when: by_plies
      formula: min(i.compliance for i in plies if i.is_skin)
      at_most: {when: is_orthotropic, formula: min(i.compliance_l for i in plies if i.is_skin)}

  panel_ply:
    is_skin: {title: The ply is not a core, formula: not ply.is_core}
    z_face:
      title: Distance of the ply's {face} face from the panel's outer face
      note: The inner face follows from the outer one, and so applies where that does.
      for: face
      names: z_{face}
      when: face == "inner" or panel.by_plies
      table: {by: face, values: {outer: ply.centre - ply.t / 2, inner: z_outer + ply.t}}
      unit: mm

    strengths_across_the_short_side:
      when: is_skin
      group:
        sig_ut:
          title: Tensile strength across the short side
          cases: [{when: panel.spans_0, formula: ply.sig_ut}, {formula: ply.sig_ut_90}]
        sig_uc:
          title: Compressive strength across the short side
          cases: [{when: panel.spans_0, formula: ply.sig_uc}, {formula: ply.sig_uc_90}]

    bending_stresses:
      when: is_skin and panel.by_plies
      clause: H.2
      group:
        sig_dt:
          title: Design tensile stress across the short side
          formula: 0.5 * sig_ut
          unit: N/mm2
        sig_dc:
          title: Design compressive stress across the short side
          formula: 0.5 * sig_uc
          at_most:
            title: A ply of the inner skin takes its share of the wrinkling stress
            when: ply.part == "inner"
            clause: Eq 41
            formula: panel.eps_w * modulus
            evidence: stand-in
            source: our own sharing of the skin's wrinkling stress among its plies, by their moduli
          unit: N/mm2
        sig_face:
          title: Stress at the ply's {face} face, tension positive
          for: face
          names: sig_{face}
          formula: panel.Mdb * (panel.zNA - z_face) * modulus / panel.EI
          unit: N/mm2

    compliance:
      title: Design stress over stress, across the short side
      clause: H.2
      formula: 1 / max(sig_outer / sig_dt, -sig_inner / sig_dc)
    Q:
      title: First moment of the stiffness outside the ply's inner face
      clause: H.2
      when: panel.by_plies
      formula: abs(running_sum(modulus * ply.t * offset))
      unit: N
    tau:
      title: Interlaminar shear stress at the worse of the ply's faces
      clause: H.2
      when: is_skin and panel.by_plies
      formula: panel.Fd * max(Q, abs(Q + modulus * ply.t * offset)) / panel.EI
      unit: N/mm2

    along_the_long_side:
      when: is_skin and panel.is_orthotropic
      group:
        El:
          title: Modulus along the long side
          cases: [{when: panel.spans_0, formula: ply.E_90}, {formula: ply.E}]
        sig_dtl:
          title: Design tensile stress along the long side
          clause: H.2.1.12
          cases:
            - {when: panel.spans_0, formula: 0.5 * ply.sig_ut_90}
            - {formula: 0.5 * ply.sig_ut}
          unit: N/mm2
        sig_dcl:
          title: Design compressive stress along the long side
          clause: H.2.1.12
          cases:
            - {when: panel.spans_0, formula: 0.5 * ply.sig_uc_90}
            - {formula: 0.5 * ply.sig_uc}
          at_most:
            title: A ply of the inner skin takes its share of the wrinkling stress
            when: ply.part == "inner"
            clause: Eq 41
            formula: panel.eps_wl * El
            evidence: stand-in
            source: our own sharing of the skin's wrinkling stress among its plies, by their moduli
          unit: N/mm2
        compliance_l:
          title: Design stress over stress, along the long side
          clause: H.2.1.12
          formula: 1 / max(sig_ply_tension_l / sig_dtl, sig_ply_compression_l / sig_dcl)

    stress_against_design_stress:
      when: is_skin and panel.by_plies and (way == "b" or panel.is_orthotropic)
      for: [sign, way]
      clause: H.2
      group:
        sig_ply:
          title: Greatest stress of a ply in {sign}
          table:
            by: way
            across: {by: sign, choices: [tension, compression]}
            values:
              b: [sig_outer, -sig_inner]
              l:
                - panel.Mdl * (panel.zNAl - z_outer) * El / panel.EIl
                - panel.Mdl * (z_inner - panel.zNAl) * El / panel.EIl
          unit: N/mm2
        sig_d_ply:
          title: Design stress of a ply in {sign}
          table:
            by: way
            across: {by: sign, choices: [tension, compression]}
            values: {b: [sig_dt, sig_dc], l: [sig_dtl, sig_dcl]}
          unit: N/mm2

checks:
  panel:
    ply_stresses:
      when: by_plies
      clause: H.2
      group:
        ply_stress:
          title: Bending stress in the worst ply
          require: >-
            all(all(all(i.sig_ply <= i.sig_d_ply for sign)
            for i in plies if i.is_skin and (way == "b" or is_orthotropic)) for way)
          unit: N/mm2
        interlaminar_shear:
          title: Interlaminar shear stress in a glass ply
          when: laminate.has_glass
          require: >-
            all(i.tau <= 0.5 * i.ply.tau_il for i in plies if i.is_skin and i.ply.family == "glass")
          unit: N/mm2
          evidence: unconfirmed
          source: the factor of 0.5, as for every other FRP stress, is from memory

    orthotropic_deflection:
      title: Deflection of an orthotropic panel
      clause: Eq H.6
      when: is_orthotropic and (is_sandwich or limit_single_skin_deflection)
      require: y_panel <= k1 * b
      unit: mm
