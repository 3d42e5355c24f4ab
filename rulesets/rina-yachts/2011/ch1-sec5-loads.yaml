title: Ch 1 Sec 5, design loads
note: This book states accelerations in g.

indices:
  load:
    title: Pressure that a scantling is worked for
    values: {1: for the sea pressure p1, 2: for the planing pressure p2}

inputs:
  vessel:
    hull_type:
      title: Whether the yacht planes
      clause: Ch 1
      choices: [displacement, planing]
      default:
        cases:
          - when: propulsion == "sail"
            choice: displacement
            evidence: secondary
            source: Leidenfrost 2015, appendix C.2
          - {when: r <= 4, choice: displacement}
          - {choice: planing}
    aCG_stated:
      title: Design acceleration chosen by the designer, in g
      note: It counts only where it is above the rule's value.
      valid: {above: 0}
      plausible: {at_most: 8}
    Cs:
      title: Girth of the bottom between the chines at 0.5 L, of both hulls if there are two
      clause: Ch 1 Sec 5
      unit: m
      valid: {above: 0 m}
      default:
        when: hull_form == "monohull"
        cases:
          - when: given(beam_chine_amidships) and given(deadrise_amidships)
            formula: beam_chine_amidships / cos(deadrise_amidships)
          - {when: given(beam_chine_amidships), formula: beam_chine_amidships / cos(deadrise)}
          - {when: given(deadrise_amidships), formula: beam_chine / cos(deadrise_amidships)}
          - {formula: beam_chine / cos(deadrise)}
        evidence: stand-in
        source: our own derivation, for a straight vee
  panel, stiffener:
    FL:
      title: Lengthwise factor of the planing pressure, read off the book's curve
      clause: Ch 1 Sec 5
      valid: {above: 0}
      plausible: {at_most: 1}
      default: 1
      evidence: stand-in
      source: our own stand-in, with no relief towards the ends; the curve is not known

validity:
  vessel:
    slow_enough:
      when: given(hull_type) and hull_type == "displacement" and propulsion == "motor"
      require: r <= 4
      level: warning
      message: it is fast enough to plane, but `hull_type` leaves out the planing pressure

rules:
  vessel:
    r: {title: Relative speed, clause: Ch 1 Sec 5, formula: V / sqrt(L), numeric: {V: kn, L: m}}

    design_acceleration:
      when: hull_type == "planing"
      clause: Ch 1 Sec 5
      group:
        CF:
          title: Speed coefficient of the design acceleration
          formula: 0.2 + 0.6 / r
          at_least: 0.32
        aCG:
          title: Design vertical acceleration at the LCG, in g
          formula: 0.65 * CF * r
          at_least:
            when: given(aCG_stated)
            formula: aCG_stated
            evidence: stand-in
            source: our own precaution

  panel:
    s: {title: Short side, formula: width, unit: m}
    S: {title: Long side, formula: length, unit: m}
    z_pdr:
      title: Height of the point where the pressure is taken, the panel's lower edge
      note: With no `framing`, a side panel's long side is taken to stand upright, which is safe.
      clause: Ch 1 Sec 5.3.2
      when: zone in ["bottom", "side"]
      cases:
        - when: given(vertical_extent)
          formula: z - vertical_extent / 2
          evidence: secondary
          source: Leidenfrost 2015, appendix C.2
        - when: (given(framing) and framing == "transverse") or (not given(framing) and zone == "side")
          formula: z - S / 2
          evidence: stand-in
          source: our own stand-in, which takes the panel as upright
        - formula: z - s / 2
          evidence: stand-in
          source: our own stand-in, which takes the panel as upright
      at_least: {formula: "min(z, 0 m)", evidence: stand-in, source: "our own limit, the base line"}
      unit: m

  stiffener:
    s: {title: Spacing of the stiffeners, formula: spacing, unit: m}
    S: {title: Span of the stiffener, formula: span, unit: m}
    z_pdr:
      title: Height of the point where the pressure is taken, the stiffener's middle
      clause: Ch 1 Sec 5
      when: zone in ["bottom", "side"]
      formula: z
      unit: m

  panel, stiffener:
    reference_point:
      evidence: secondary
      source: Leidenfrost 2015, appendix C.2
      group:
        x_L:
          title: Position along the rule length
          formula: x / L
          at_least:
            formula: 0
            evidence: stand-in
            source: our own choice, that a member beyond an end takes the end's value
          at_most:
            formula: 1
            evidence: stand-in
            source: our own choice, that a member beyond an end takes the end's value
        h0:
          title: Depth of the reference point below the waterline
          note: Negative above it.
          clause: Ch 1 Sec 5.3.2
          formula: T - z_pdr
          unit: m

    a:
      title: Lengthwise sea pressure coefficient
      clause: Ch 1 Sec 5.3.2
      when: zone in ["bottom", "side"]
      cases:
        - when: x_L <= 0.5
          formula: 0.036
          evidence: secondary
          source: Leidenfrost 2015, appendix C.2
        - table: {by: x_L, points: [[0.5, 0.036], [1.0, 0.04 / CB - 0.024]]}
          source: from memory, both the value at the bow and the straight line to it
    p_sea:
      title: Sea pressure on the bottom, before its floor
      clause: Ch 1 Sec 5.3.2
      when: zone == "bottom" or (zone == "side" and h0 > 0)
      formula: 0.24 * L^0.5 * (1 - h0 / (2 * T)) + 10 * (h0 + a * L)
      numeric: {p_sea: kN/m2, L: m, h0: m, T: m}
      at_least: {formula: 0, evidence: stand-in, source: our own limit}
      evidence: secondary
      source: Leidenfrost 2015, appendix C.2
    p_side:
      title: Sea pressure on the side
      note: The book's h0 is here the height above the waterline.
      clause: Ch 1 Sec 5
      when: zone == "side"
      formula: 66.25 * (a + 0.024) * (0.15 * L - max(-h0, 0))
      numeric: {p_side: kN/m2, L: m, h0: m, deck_height: m, z_pdr: m}
      at_least: 10 * max(deck_height - z_pdr, 0)
      source: from memory, and the digits are doubtful
    p1:
      title: Sea pressure on the bottom or the side
      cases:
        - when: zone == "bottom"
          clause: Ch 1 Sec 5.3.2
          formula: p_sea
          at_least: {formula: 10 * D, numeric: {p1: kN/m2, D: m}}
          evidence: secondary
          source: Leidenfrost 2015, appendix C.2
        - when: zone == "side"
          clause: Ch 1 Sec 5
          formula: p_side
          at_least:
            when: h0 > 0
            formula: p_sea
            evidence: stand-in
            source: our own precaution, for a side that reaches below the waterline
        - out_of_scope: pressures are known only for the bottom and the sides
      unit: kN/m2

    av:
      title: Vertical acceleration at the member, in g
      clause: Ch 1 Sec 5
      formula: max(2 * x_L, 0.8) * aCG
    slams:
      title: The member lies in the bottom of a planing yacht
      formula: zone == "bottom" and hull_type == "planing"
      evidence: secondary
      source: Boat Design Net, thread "Cs, av values of RINA"

    planing_pressure:
      clause: Ch 1 Sec 5
      group:
        F1:
          title: Deadrise factor of the planing pressure
          when: slams
          formula: (50 deg - deadrise) / (50 deg - vessel.deadrise)
          at_least: 0.4
        A1: {title: Area that takes the planing pressure, when: slams, formula: s * S, unit: m2}
        Fa:
          title: Area factor of the planing pressure
          formula: 0.30 - 0.15 * log10(1.43 * A1 * T / Delta)
          numeric: {A1: m2, T: m, Delta: t}
          at_least: {formula: 0, evidence: stand-in, source: our own limit}
        p2:
          title: Planing pressure on the bottom
          when: slams
          formula: 15 * (1 + av) * Delta / (L * Cs) * g0 * FL * F1 * Fa
          unit: kN/m2
          source: >-
            Boat Design Net, thread "Cs, av values of RINA", but the units of the displacement and of
            g are from memory

    p:
      title: Design pressure
      clause: Ch 1 Sec 5
      cases:
        - when: slams
          formula: max(p1, p2)
          evidence: secondary
          source: Boat Design Net, thread "Cs, av values of RINA"
        - formula: p1
          evidence: secondary
          source: Leidenfrost 2015, appendix C.2
      unit: kN/m2
    # The scantlings take these two, so that an override of `p` reaches them.
    p1_d:
      title: Sea pressure for scantlings, which is `p` where the sea pressure governs
      cases:
        - {when: slams and p2 > p1, formula: p1}
        - {formula: p}
      unit: kN/m2
      evidence: mechanics
      source: bookkeeping, held to a separate calculation in the worked example `slow-planing`
    p2_d:
      title: Planing pressure for scantlings, which is `p` where the planing pressure governs
      when: slams
      cases:
        - {when: p2 > p1, formula: p}
        - {formula: p2}
      unit: kN/m2
      evidence: mechanics
      source: bookkeeping, held to a separate calculation in the worked example `slow-planing`
