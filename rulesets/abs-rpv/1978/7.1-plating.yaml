title: 7.1 Bottom plating
note: >-
  Expect two to three times ISO 12215-5's thickness on a planing bottom. The formulas hold the basic
  laminate's deflection to about s/100, under a load that falls neither aft nor with the panel's area.

inputs:
  panel:
    k2:
      title: The book's tabled coefficient for the core and skins of a sandwich
      clause: "7.1"
      valid: {above: 0}
      evidence: unconfirmed
      source: from memory

rules:
  panel:
    has_head:
      title: The panel is of a kind whose load is known
      cases:
        - {when: given(material), out_of_scope: the book is for reinforced plastic}
        - {when: zone != "bottom", out_of_scope: only the rules for the bottom are known}
        - when: has_core and vessel_type == "planing"
          out_of_scope: the rules for a planing vessel's sandwich are not known
        - {when: z >= freeboard_deck, out_of_scope: it lies above the freeboard deck}
        - {formula: true}
    is_covered:
      title: The panel is of a kind whose rules are known
      cases:
        - when: >-
            has_core and not laminate.is_balanced
            and not (given(laminate.tensile_strength_90) and given(laminate.compressive_strength_90)
            and given(laminate.modulus_90)) and has_head
          out_of_scope: >-
            its skins differ in their two directions; state their `tensile_strength_90`,
            `compressive_strength_90` and `modulus_90`
        - {formula: has_head}
    has_core: {title: The panel is a sandwich, formula: given(laminate) and laminate.is_sandwich}
    s: {title: Short side, formula: width, unit: mm}
    t: {title: Plating thickness, when: is_covered, formula: laminate.thickness, unit: mm}
    k:
      title: Aspect ratio coefficient of bottom plating
      clause: Table 7.1
      cases:
        - when: given(laminate) and not laminate.is_balanced
          formula: 0.028
          source: ABS's 1994 racing yacht guide gives such a laminate no credit for its aspect ratio
        - table:
            by: length / s
            points: [[1.0, 0.014], [1.1, 0.017], [1.2, 0.019], [1.3, 0.021], [1.4, 0.023],
                     [1.5, 0.024], [1.6, 0.025], [1.7, 0.026], [1.8, 0.027], [1.9, 0.027],
                     [2.0, 0.028]]
            outside: clamp
      evidence: unconfirmed
      source: the deflection coefficient of later ABS books; that it is Table 7.1 is from memory
    lower_edge:
      title: Height of the panel's lower edge above the base line
      when: has_head
      cases:
        - {when: given(vertical_extent), formula: z - vertical_extent / 2}
        - when: given(framing) and framing == "longitudinal"
          formula: z - width / 2 * sin(deadrise)
        - formula: z - length / 2 * sin(deadrise)
          evidence: stand-in
          source: our own precaution, that the long side runs up the deadrise
      at_least: min(z, 0 m)
      unit: m
    h:
      title: Height from the panel's lower edge to the freeboard deck at side
      clause: 7.1.2a
      when: has_head
      formula: freeboard_deck - lower_edge
      unit: m

    # 7.1.2: single skins
    t_a:
      title: Thickness of the basic laminate on a displacement vessel
      clause: 7.1.2a
      formula: 0.0510 * s * cbrt(k * h)
      numeric: {h: m}
      unit: mm
    t_b:
      title: Thickness of the basic laminate for a planing vessel's speed
      clause: 7.1.2b
      when: is_covered and vessel_type == "planing"
      cases:
        - {when: V <= 31, formula: 0.0384 * s * cbrt(k * V)}
        - {formula: 0.0122 * s * cbrt(k * V^2)}
      numeric: {V: kn}
      unit: mm
    t_basic:
      title: Required thickness of the basic laminate
      clause: 7.1.2
      formula: t_a
      at_least: {when: vessel_type == "planing", clause: 7.1.2b, formula: t_b}
      unit: mm
    t_req:
      title: Required thickness of a single skin
      clause: 7.1.2
      when: is_covered and not has_core
      cases:
        - {when: given(laminate), formula: laminate.q_plating * t_basic}
        - {formula: t_basic}
      unit: mm

    sandwich:
      when: has_core and is_covered
      group:
        u:
          title: Shear strength of the core
          formula: laminate.weakest_core_shear_strength
          unit: N/mm2
          evidence: secondary
        d_req:
          title: Required overall thickness of a sandwich
          clause: "7.1"
          formula: 0.0015 * k2 * h * s / u
          numeric: {h: m, u: kgf/mm2}
          unit: mm
          evidence: unconfirmed
          source: from memory, with little confidence
        I:
          title: Inertia of the skins
          formula: rigidity / laminate.E
          unit: cm4/cm
        I_req:
          title: Required inertia of a sandwich's skins, which is the rule single skin's
          clause: "7.1"
          formula: t_basic^3 / 12
          at_least:
            formula: t_basic^3 / 12 * E_basic / laminate.E_weaker
            evidence: stand-in
            source: our own precaution, for skins that are less stiff than the basic laminate
          unit: cm4/cm
          evidence: unconfirmed
          source: from memory, with little confidence

checks:
  panel:
    plating:
      title: Thickness of the plating
      clause: 7.1.2
      when: is_covered and not has_core
      require: t >= t_req

    sandwich:
      when: has_core and is_covered
      clause: "7.1"
      evidence: unconfirmed
      source: from memory, with little confidence
      group:
        sandwich_thickness:
          title: Overall thickness of a sandwich
          require: t >= d_req
        skin_inertia:
          title: Inertia of a sandwich's skins
          require: I >= I_req
        skin_strength:
          title: Bending strength of a sandwich's skins
          require: M >= M_req
          evidence: stand-in
          source: our own precaution, after the section moduli of ABS's 1994 racing yacht guide
