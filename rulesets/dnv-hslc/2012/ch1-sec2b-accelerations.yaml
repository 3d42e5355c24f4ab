title: Ch.1 Sec.2 A and B, wave coefficient and accelerations
note: This book states accelerations in m/s2, not in g.
evidence: secondary
source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees

inputs:
  vessel:
    service:
      title: Type of service
      clause: Ch.1 Sec.2 Table B1
      choices: [passenger, car-ferry, cargo, patrol, yacht]
      evidence: text
      source: the rule text
    restriction:
      title: Service area restriction
      clause: Ch.1 Sec.2 Table B1
      choices: [R0, R1, R2, R3, R4, R5, R6]
      evidence: text
      source: the rule text
    cap_speed_ratio:
      title: Take V/sqrt(L) as no more than 3 in the design acceleration
      note: The book permits this. It lowers the slamming pressure, and the allowed wave height too.
      clause: Ch.1 Sec.2 B201
      default: false
      evidence: text
      source: the rule text
    acg_stated:
      title: Design acceleration chosen by the builder
      note: It counts only where it is above the rule's value.
      clause: Ch.1 Sec.2 B201
      unit: m/s2
      valid: {above: 0 m/s2}
      plausible: {at_least: 4 m/s2, at_most: 100 m/s2}
    kh:
      title: Hull type factor
      note: >-
        It is 0.9 for a wave piercer, 0.8 for a surface effect ship or hovercraft, and 0.7
        for a foil-assisted hull or a SWATH.
      clause: Ch.1 Sec.2 B204
      valid: {above: 0, at_most: 1}
      default:
        table:
          by: hull_form
          values:
            monohull:
              formula: 1.0
              evidence: secondary
              source: Rayes and Tancredi, COBEM 2013
            catamaran: 1.0
    hw:
      title: Wave height for rolling
      clause: Ch.1 Sec.2 B
      unit: m
      valid: {above: 0 m}
      default: {formula: 0.6 * Cw}
    rr:
      title: Height above the roll axis at which the transverse acceleration is wanted
      clause: Ch.1 Sec.2 B
      unit: m
      valid: {at_least: 0 m}

rules:
  vessel:
    waves:
      clause: Ch.1 Sec.2 A
      group:
        Cw_reduction:
          title: Reduction of the wave coefficient for restricted service
          table:
            by: restriction
            values:
              R0, R1: 0 %
              R2: 10 %
              R3: 20 %
              R4: 40 %
              R5: 60 %
              R6: {formula: 60 %, evidence: unconfirmed, source: from memory}
          unit: "%"
        Cw:
          title: Wave coefficient
          cases:
            - {when: L <= 100, formula: 0.08 * L * (1 - Cw_reduction)}
            - {formula: (6 + 0.02 * L) * (1 - Cw_reduction)}
          numeric: {Cw: m, L: m}

    design_acceleration:
      clause: Ch.1 Sec.2 B201
      evidence: text
      source: the rule text
      group:
        r:
          title: Speed ratio V/sqrt(L)
          formula: V / sqrt(L)
          numeric: {V: kn, L: m}
        r_acg:
          title: Speed ratio for the design acceleration
          formula: r
          at_most: {when: cap_speed_ratio, formula: 3.0}
        fg:
          title: Acceleration factor
          clause: Ch.1 Sec.2 Table B1
          table:
            by: service
            across: {by: restriction, choices: [R0, R1, R2, R3, R4, R5, R6]}
            values:
              passenger: [null, 1, 1, 1, 1, 0.5, 0.5]
              car-ferry: [null, 1, 1, 1, 1, 0.5, 0.5]
              cargo: [4, 3, 2, 1, 1, 0.5, 0.5]
              patrol: [7, 5, 3, 1, 1, 0.5, 0.5]
              yacht: [1, 1, 1, 1, 1, 0.5, 0.5]
        acg_rule:
          title: Least design vertical acceleration at the centre of gravity
          note: The book names no floor for R6.
          formula: r_acg * 3.2 / L^0.76 * fg * g0
          numeric: {L: m}
          at_least:
            when: restriction != "R6"
            table: {by: restriction, values: {R5: 0.5 * g0}, otherwise: 1.0 * g0}
          unit: m/s2
        acg:
          title: Design vertical acceleration at the centre of gravity
          formula: acg_rule
          at_least: {when: given(acg_stated), formula: acg_stated}
          unit: m/s2

    running_in_waves:
      clause: Ch.1 Sec.2 B204
      evidence: text
      source: the rule text
      group:
        beta_cg:
          title: Deadrise at the centre of gravity
          formula: deadrise
          at_least: 10 deg
          at_most:
            formula: 30 deg
            evidence: secondary
            source: from memory; the sister book, KR (2025), agrees
        r_op:
          title: Speed ratio at the operating speed
          formula: operating_speed / sqrt(L)
          numeric: {operating_speed: kn, L: m}

    Hs:
      title: Significant wave height at which the operating speed gives the design acceleration
      note: >-
        A limit for the structure alone; stability, the crew or the service restriction may set a
        far lower one. Zero where the formula reaches the design acceleration in calm water. The two
        formulas do not meet at a speed ratio of 3, and a faster craft is allowed no more than there.
      cases:
        - when: r_op >= 3
          clause: Ch.1 Sec.2 B204
          equation: >-
            acg = kh * g0 / 1650 * (Hs / BWL2 + 0.084) * (50 - beta_cg)
            * r_op^2 * L * BWL2^2 / Delta
          numeric: {Hs: m, BWL2: m, beta_cg: deg, L: m, Delta: t}
          source: Rayes and Tancredi, COBEM 2013, eq. 3
          at_most: Hs_at_transition
        - clause: Ch.1 Sec.2 B205
          equation: acg = 6 * Hs / L * (0.85 + 0.35 * r_op) * g0
          source: Rayes and Tancredi, COBEM 2013, eq. 4
      at_least: {formula: 0 m, evidence: stand-in, source: our own floor}
      unit: m
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013

    surge_and_roll:
      note: For the seating of heavy items; no check here uses them.
      clause: Ch.1 Sec.2 B
      group:
        al:
          title: Surge acceleration
          formula: 2.5 * Cw / L * (0.85 + 0.25 * min(r, 4))^2 * g0
          unit: m/s2
        r_roll:
          title: Speed ratio for the roll period
          formula: r
          at_most:
            formula: 4
            evidence: unconfirmed
            source: the sister book alone, KR (2025) 2/203.2
        TR:
          title: Roll period
          formula: sqrt(L) / (1.05 + 0.175 * r_roll)
          numeric: {TR: s, L: m}
        theta_r:
          title: Roll angle, in radians
          formula: pi * max(hw, 0.6 * Cw) / (2 * L)
        at:
          title: Transverse acceleration from rolling, with the part of gravity
          when: given(rr)
          formula: (2 * pi / TR)^2 * theta_r * rr + g0 * sin(theta_r * 1 rad)
          evidence: unconfirmed
          source: from memory; the part of gravity from the sister book alone, KR (2025) 2/203.2
          unit: m/s2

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
      source: Rayes and Tancredi, COBEM 2013
    kv:
      title: Lengthwise acceleration factor
      clause: Ch.1 Sec.2 B202
      table: {by: x_L, points: [[0, 1.0], [0.5, 1.0], [1.0, 2.0]]}
      source: the book's curve, from memory
      evidence: unconfirmed
    av:
      title: Vertical acceleration at the member
      clause: Ch.1 Sec.2 B202
      formula: kv * acg
      unit: m/s2
      evidence: text
      source: the rule text
