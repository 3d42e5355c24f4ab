title: C3.3 Design acceleration and limit sea state

inputs:
  vessel:
    service:
      title: Type of service
      choices: [passenger, ferry, cargo, supply, pilot, patrol, rescue]
    sea_area:
      title: Sea area
      choices: [open-sea, restricted-open-sea, moderate, smooth]
    S_factor:
      title: Share of the full acceleration parameter that is applied
      note: The Golden Series paper takes 60 %. No source for the right to reduce it is known.
      clause: C3.3
      unit: "%"
      valid: {above: 0 %, at_most: 100 %}
      default: 100 %
    S:
      title: Acceleration parameter, the design acceleration in g over the relative speed
      note: Known only for passenger craft in the open sea; any other craft states it.
      clause: C3.3
      valid: {above: 0}
      plausible: {at_most: 1}
      default:
        when: service == "passenger" and sea_area == "open-sea"
        formula: 0.65 * CF
        source: from memory; it gives the Golden Series paper's 0.70 g
    aCG_stated:
      title: Design acceleration chosen by the designer, in g
      note: It counts only where it is above the rule's value.
      valid: {above: 0}
      plausible: {at_most: 8}

rules:
  vessel:
    design_acceleration:
      clause: C3.3
      group:
        r:
          title: Relative speed
          formula: V / sqrt(L)
          numeric: {V: kn, L: m}
          evidence: secondary
          source: Golden Series paper
        CF:
          title: Speed coefficient of the design acceleration
          formula: 0.2 + 0.6 / r
          at_least: 0.32
          source: from memory; BV's later books have the same expression
        aCG:
          title: Design vertical acceleration at the LCG, in g
          formula: S_factor * S * r
          at_least:
            when: given(aCG_stated)
            formula: aCG_stated
            evidence: stand-in
            source: our own reading, that a designer may choose more than the rule's value
          source: from memory; it gives the Golden Series paper's 0.70 g

    Hsm:
      title: Limit significant wave height
      clause: C3.3.4.1.6
      formula: 5 * aCG / V * L^1.5 / (6 + 0.14 * L)
      numeric: {Hsm: m, V: kn, L: m}
      evidence: secondary
      source: german_lloyds_hsc_rules; it gives the Golden Series paper's 1.78 m
    alpha_dCG:
      title: Deadrise at the LCG
      clause: C3.5.3
      formula: deadrise
      at_least:
        formula: 10 deg
        evidence: unconfirmed
        source: seen only in a program for the 2012 edition
      at_most:
        formula: 30 deg
        evidence: unconfirmed
        source: seen only in a program for the 2012 edition
      evidence: secondary
      source: Golden Series paper

    speed_in_a_seaway:
      clause: C3.3.4.2
      group:
        tau:
          title: Running trim
          formula: trim
          at_least: {formula: 4 deg, evidence: unconfirmed, source: from memory}
          evidence: secondary
          source: Golden Series paper
        Hs:
          title: Significant wave height at which full speed gives the design acceleration
          when: hull_form == "monohull"
          equation: >-
            aCG = (50 - alpha_dCG) * (tau / 16 + 0.75) / (3555 * CB)
            * (Hs / T + 0.084 * Bw / T) * r^2
          numeric: {alpha_dCG: deg, tau: deg}
          at_least: {formula: 0 m, evidence: stand-in, source: our own floor}
          unit: m
          source: from memory; it gives the Golden Series paper's 0.762 m
        r_op:
          title: Relative speed at the operating speed
          formula: operating_speed / sqrt(L)
          numeric: {operating_speed: kn, L: m}
          evidence: secondary
          source: Golden Series paper, the formula of full speed
        Hs_op:
          title: Significant wave height allowed at the operating speed
          note: "`Hs` at that speed, with the design acceleration and the trim of full speed."
          when: hull_form == "monohull"
          equation: >-
            aCG = (50 - alpha_dCG) * (tau / 16 + 0.75) / (3555 * CB)
            * (Hs_op / T + 0.084 * Bw / T) * r_op^2
          numeric: {alpha_dCG: deg, tau: deg}
          at_least: 0 m
          at_most: Hsm
          unit: m
          evidence: stand-in
          source: our own reading, the formula of full speed at a lower one, held to the limit wave height

  panel, stiffener:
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
      evidence: secondary
      source: Golden Series paper
    av:
      title: Vertical acceleration at the member, in g
      clause: C3.3
      formula: max(2 * x_L, 0.8) * aCG
