title: Stand-ins of our own
note: >-
  These rules are not the book's. They say which laminates count as basic, ask more of any that is
  weaker or less stiff, and give the moments for the check `skin_strength` of a sandwich.
evidence: stand-in

supplies:
  ply:
    modulus: {for: direction, formula: E_ply}

rules:
  ply:
    roving:
      title: Mass of fibre that runs straight along the laminate's two directions
      when: not is_core
      formula: square_roving_weight
      unit: g/m2
      source: our own limits
    E_ply:
      title: Modulus of a ply, which is its laminate's; a core carries no bending
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {formula: laminate.E}
      unit: N/mm2
      source: our own choice

  laminate:
    is_basic:
      title: The laminate may be taken as the basic one
      note: >-
        Each skin is at least 35 % glass by mass, at least half of it roving at 0 and 90, and no
        tested value is below the basic laminate's.
      formula: >-
        is_balanced and has_only_glass_fibre
        and all(sum(i.roving - 0.5 * i.weight for i in plies if i.part == skin) >= 0 for skin)
        and all(sum(i.weight for i in plies if i.part == skin)
        >= 0.35 * sum(i.mass_per_area for i in plies if i.part == skin) for skin)
        and not (given(flexural_strength) and flexural_strength < F_basic)
        and not (given(tensile_strength) and tensile_strength < T_basic)
        and not (given(compressive_strength) and compressive_strength < C_basic)
        and not (given(shear_strength) and shear_strength < 62 N/mm2)
        and not (given(modulus) and modulus < E_basic)
        and not (given(tensile_strength_90) and tensile_strength_90 < T_basic)
        and not (given(compressive_strength_90) and compressive_strength_90 < C_basic)
        and not (given(modulus_90) and modulus_90 < E_basic)
      source: our own limits

    strength_90:
      title: Lesser of the strengths tested in the 90 direction
      when: given(tensile_strength_90) or given(compressive_strength_90)
      cases:
        - when: given(tensile_strength_90)
          formula: tensile_strength_90
          at_most: {when: given(compressive_strength_90), formula: compressive_strength_90}
        - formula: compressive_strength_90
      unit: N/mm2
      source: our own precaution
    flexural_90:
      title: Flexural strength in the 90 direction, from the strengths tested that way
      note: >-
        A laminate whose plies are each alike both ways keeps the share of its flexural strength that
        it keeps of the others. Any other takes the lesser of its tensile and compressive strengths.
      when: given(tensile_strength_90) or given(compressive_strength_90)
      cases:
        - when: is_balanced and given(flexural_strength)
          formula: flexural_strength * min(1, tensile_share_90, compressive_share_90)
        - formula: strength_90
      unit: N/mm2
      source: our own stand-in
    tensile_share_90:
      title: Share of the tensile strength that is left in the 90 direction
      cases:
        - {when: not given(tensile_strength_90), formula: 1}
        - {when: given(tensile_strength), formula: tensile_strength_90 / tensile_strength}
        - {formula: tensile_strength_90 / flexural_strength}
      when: is_balanced and given(flexural_strength)
      source: our own stand-in
    compressive_share_90:
      title: Share of the compressive strength that is left in the 90 direction
      cases:
        - {when: not given(compressive_strength_90), formula: 1}
        - {when: given(compressive_strength), formula: compressive_strength_90 / compressive_strength}
        - {formula: compressive_strength_90 / flexural_strength}
      when: is_balanced and given(flexural_strength)
      source: our own stand-in
    weaker_direction:
      when: is_sandwich
      source: our own precaution
      group:
        T_weaker:
          title: Tensile strength of the skins, in the weaker direction
          formula: T
          at_most: {when: given(tensile_strength_90), formula: tensile_strength_90}
          unit: N/mm2
        C_weaker:
          title: Compressive strength of the skins, in the weaker direction
          formula: C
          at_most: {when: given(compressive_strength_90), formula: compressive_strength_90}
          unit: N/mm2
        E_weaker:
          title: Modulus of the skins, in the weaker direction
          formula: E
          at_most: {when: given(modulus_90), formula: modulus_90}
          unit: N/mm2

    other_laminates:
      source: our own precaution, after the factors of ABS's 2021 guide for yachts
      group:
        q_plating:
          title: >-
            Increase in thickness for a laminate that is weaker or less stiff than the basic one
          when: not is_sandwich
          formula: max(1, sqrt(F_basic / F), cbrt(EF_basic / EF))
        q_frame:
          title: Increase in section modulus for a laminate that is weaker than the basic one
          formula: max(1, T_basic / T, C_basic / C)

  panel:
    strength_of_sandwich_skins:
      when: has_core and is_covered
      source: our own precaution, after the section moduli of ABS's 1994 racing yacht guide
      group:
        M:
          title: Moment at which a sandwich's skin breaks
          formula: >-
            I * min(laminate.T_weaker / neutral_axis, laminate.C_weaker / (t - neutral_axis))
          unit: Nmm/mm
        M_req:
          title: Moment at which the rule single skin breaks
          formula: F_basic * t_basic^2 / 6
          unit: Nmm/mm

  stiffener:
    section_in_basic_laminate:
      when: is_covered
      source: our own precaution; for the basic laminate it is the plain value
      group:
        SM:
          title: A frame's least section modulus, reduced for a weak laminate
          formula: >-
            rigidity / max(
            section.flange_laminate.q_frame * flange_modulus * axis_to_flange_top,
            section.laminate.q_frame * web_modulus * axis_to_farther_web_edge,
            plating_laminate.q_frame * plating_laminate.E * axis_to_farther_plating_face)
          unit: cm3
        I:
          title: A frame's inertia, reduced for a laminate that is not as stiff as the basic one
          formula: rigidity / max(flange_modulus, E_basic)
          unit: cm4
