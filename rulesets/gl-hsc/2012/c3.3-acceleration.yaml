title: C3.3 Design acceleration and limit sea state

inputs:
  vessel:
    type_and_range_of_service:
      clause: Table C3.3.1
      group:
        service:
          title: Type of service
          choices: [passenger, ferry, cargo, supply, pilot, rescue]
        range:
          title: Range of service
          choices:
            unrestricted: no restriction
            rsa-200: up to 200 nautical miles
            rsa-50: up to 50 nautical miles
            rsa-20: up to 20 nautical miles
            rsa-sw: sheltered waters

    aCG_stated:
      title: Design acceleration chosen by the designer, in g
      note: It counts only where it is above the rule's value.
      valid: {above: 0}
      plausible: {at_most: 8}

rules:
  vessel:
    design_acceleration:
      clause: C3.3.1
      group:
        r: {title: Relative speed, formula: V / sqrt(L), numeric: {V: kn, L: m}}
        c_HSC:
          title: Service factor
          clause: Table C3.3.1
          table:
            by: service
            values: {"passenger, ferry, cargo": 0.24, supply: 0.36, pilot: 0.50, rescue: 0.60}
        c_RW:
          title: Service range factor
          clause: Table C3.3.1
          table:
            by: range
            values: {unrestricted: 1.0, rsa-200: 0.90, rsa-50: 0.75, rsa-20: 0.66, rsa-sw: 0.60}
        aCG_rule:
          title: The rule's vertical acceleration at the LCG, in g
          formula: c_HSC * c_RW * r
          at_most: {when: service == "passenger", formula: 1.0}
        aCG:
          title: Design vertical acceleration at the LCG, in g
          formula: aCG_rule
          at_least:
            when: given(aCG_stated)
            formula: aCG_stated
            evidence: stand-in
            source: our own reading, that a designer may choose more than the rule's value

    Hsm:
      title: Limit significant wave height
      clause: C3.3.3
      formula: 5 * max(aCG, 1) / V * L^1.5 / (6 + 0.14 * L)
      numeric: {Hsm: m, V: kn, L: m}

    wave_height_at_full_speed:
      clause: C3.3.3.2
      group:
        K_cat:
          title: Catamaran factor
          table:
            by: hull_form
            values:
              monohull: 1
              catamaran: {formula: 1 + (hull_spacing - Hsm) / L, at_least: 1}
        K_F:
          title: Speed term of the response to waves, at full speed
          formula: 3.23 / L * (2.43 * sqrt(L) + V)
          numeric: {L: m, V: kn}
        K_T:
          title: Waterplane term of the response to waves
          formula: sqrt(4.6 * waterplane_area / Delta * sqrt(lcg / L))
          numeric: {waterplane_area: m2, Delta: t}
        K:
          title: Speed term over waterplane term, at full speed
          formula: K_F / K_T
        K_H:
          title: Wave response factor, at full speed
          formula: K^0.35 * sqrt((1 / K^2 - 0.11)^2 + 1)
        Hs:
          title: Significant wave height at which full speed gives the design acceleration
          formula: 10.9 * aCG * K_cat * K_H / K_F^2
          numeric: {Hs: m}

    wave_height_at_operating_speed:
      note: aCG, Hsm and K_cat stay those of full speed.
      clause: C3.3.3.2
      group:
        K_F_op:
          title: Speed term of the response to waves, at the operating speed
          formula: 3.23 / L * (2.43 * sqrt(L) + operating_speed)
          numeric: {L: m, operating_speed: kn}
        K_op:
          title: Speed term over waterplane term, at the operating speed
          formula: K_F_op / K_T
        K_H_op:
          title: Wave response factor, at the operating speed
          formula: K_op^0.35 * sqrt((1 / K_op^2 - 0.11)^2 + 1)
        Hs_allowed:
          title: Significant wave height allowed at the operating speed
          formula: 10.9 * aCG * K_cat * K_H_op / K_F_op^2
          numeric: {Hs_allowed: m}
          at_most: Hsm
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
    av:
      title: Vertical acceleration at the member, in g
      clause: C3.3
      formula: max(2 * x_L, 1) * aCG
      evidence: unconfirmed
      source: from memory
