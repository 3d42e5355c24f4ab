title: Ch.4 Sec.7, stiffeners
note: >-
  The sums over flange, webs and plating stand in the hull library. The sister book, KR (2025) 5/604
  and 5/704, is stricter: it allows a stiffener 0.25 of the strength and a girder 0.21, and gives
  transverse members a fifth more moment and girders up to 44 % more shear force. Its text on FRP
  differs from this edition's, so the figures of Rayes and Tancredi stand.

supplies:
  stiffener:
    attached_width:
      cases: [{when: is_metal, formula: b_metal}, {formula: b_eff}]

rules:
  laminate:
    sigma_d:
      title: Allowable stress of a laminate in tension and compression
      note: Carbon and aramid are weaker in compression, so they must state that strength too.
      clause: Ch.4 Sec.7 B601
      formula: 0.3 * sigma_nu
      at_most:
        when: given(sigma_nc) or given(compressive_strength) or not has_only_glass_fibre
        formula: 0.3 * sigma_nc
        evidence: stand-in
        source: our own precaution, that a lower compressive strength governs
      unit: N/mm2
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013

  stiffener:
    is_frp:
      title: An FRP stiffener on FRP plating
      formula: is_frp_on_frp
      evidence: stand-in
      source: our own reading of which stiffeners the section covers
    c1:
      title: Bending moment divisor of an FRP stiffener, where the moment is greatest
      clause: Ch.4 Sec.7 B201
      table:
        by: ends
        values:
          fixed: {formula: 12, evidence: secondary, source: "Rayes and Tancredi, COBEM 2013"}
          simply-supported: 8
    M:
      title: Bending moment
      clause: Ch.4 Sec.7 B201
      formula: p * b * l^2 / c1 + M_cross
      unit: kNm
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013, eq. 10
    Q:
      title: Shear force at the ends of an FRP stiffener
      clause: Ch.4 Sec.7
      formula: 0.5 * p * b * l + Q_cross
      unit: kN

    section_with_plating:
      when: is_frp
      evidence: secondary
      source: from memory; the sister book, KR (2025), agrees
      group:
        b_eff:
          title: Effective breadth of the plating on an FRP stiffener
          evidence: unconfirmed
          source: from memory
          clause: Ch.4 Sec.7
          formula: b / (1 + 3.3 * (E_plating / plating_laminate.G) * (b / (2 * l_0))^2)
          unit: mm

        # The library counts both skins of a sandwich; these take the outer one out again.
        t_idle:
          title: Thickness of the plating's skin that does not bend with the stiffener
          note: Of a sandwich, only the skin on which the stiffener stands is its flange.
          clause: Ch.4 Sec.7
          cases:
            - {when: on_sandwich, formula: plating_laminate.outer_skin}
            - {formula: 0 mm}
          unit: mm
        EA_idle:
          title: Axial stiffness of the plating's skin that does not bend with the stiffener
          formula: E_plating * b_eff * t_idle
          unit: N
        z_n:
          title: Neutral axis from the plating's outer face
          formula: >-
            (axial_stiffness * neutral_axis - EA_idle * t_idle / 2) / (axial_stiffness - EA_idle)
          unit: mm
        EI:
          title: Bending stiffness
          clause: Ch.4 Sec.7
          formula: >-
            rigidity + axial_stiffness * (neutral_axis - z_n)^2
            - EA_idle * (t_idle^2 / 12 + (z_n - t_idle / 2)^2)
          unit: Nmm2
        z_plating:
          title: Height of the lowest fibre that bends with the stiffener
          cases:
            - {when: on_sandwich, formula: plating_thickness - plating_laminate.inner_skin}
            - {formula: 0 mm}
          unit: mm

    section_modulus_at_the_top:
      clause: Ch.4 Sec.7 B601
      group:
        Z:
          title: Section modulus, of FRP at the top of the stiffener and of a metal the least
          cases:
            - when: is_frp
              formula: EI / (flange_modulus * (overall_depth - z_n))
              evidence: secondary
              source: from memory; the sister book, KR (2025), agrees
            - {when: is_metal, formula: section_modulus}
            - out_of_scope: only FRP, aluminium and steel, on plating of their own kind, are covered
          unit: cm3
        Z_req:
          title: Required section modulus
          cases:
            - {when: is_frp, formula: M / section.flange_laminate.sigma_d}
            - {when: is_metal, formula: Z_metal}
            - out_of_scope: only FRP, aluminium and steel, on plating of their own kind, are covered
          unit: cm3
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013, eq. 11

    stresses:
      when: is_frp
      evidence: secondary
      source: from memory; the sister book, KR (2025), agrees
      clause: Ch.4 Sec.7 B601
      group:
        sigma_plating:
          title: Bending stress in the attached plating
          formula: M * E_plating * (z_n - z_plating) / EI
          unit: N/mm2
        sigma_web:
          title: Bending stress in the webs
          formula: M * web_modulus * (abs(web_centre - z_n) + section.height / 2) / EI
          unit: N/mm2
        tau:
          title: Shear stress in the webs
          clause: Ch.4 Sec.7
          formula: Q / section.web_area
          unit: N/mm2

checks:
  stiffener:
    bending:
      title: Section modulus of an FRP stiffener
      when: not is_metal
      clause: Ch.4 Sec.7 B601
      require: Z >= Z_req
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013, eq. 11

    plating_and_webs:
      when: is_frp
      clause: Ch.4 Sec.7 B601
      group:
        plating_stress:
          title: Bending stress in the attached plating
          when: >-
            (given(ply_direction) and ply_direction == "along") or plating_laminate.holds_both_ways
          require: sigma_plating <= sigma_d_plating
        web_stress:
          title: Bending stress in an FRP stiffener's webs
          require: sigma_web <= section.laminate.sigma_d
        web_shear:
          title: Shear stress in an FRP stiffener's webs
          clause: Ch.4 Sec.7
          require: tau <= 0.25 * section.laminate.tau_u
          evidence: secondary
          source: from memory; the sister book, KR (2025), agrees
