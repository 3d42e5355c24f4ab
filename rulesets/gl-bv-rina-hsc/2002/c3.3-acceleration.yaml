title: C3.3 Design acceleration
source: BV NR600, as coded in the etrave program; remembered as the same in this edition

remove:
  inputs: {vessel: [S]}
  rules: {vessel: [tau, Hs, r_op, Hs_op]}
  compare: {vessel: [allowed_wave_height]}

rules:
  vessel:
    design_acceleration:
      clause: C3.3.1
      group:
        foc:
          title: Service factor of the design acceleration
          table:
            by: service
            values:
              passenger, ferry, cargo: 0.666
              supply: 1.0
              pilot, patrol: 1.333
              rescue: 1.666
        Soc:
          title: Sea area factor of the design acceleration
          note: >-
            From memory, the areas mean a significant wave height of 4 m or more, 2.5 to 4 m, 0.5 to
            2.5 m, and up to 0.5 m.
          table:
            by: sea_area
            values: {open-sea: CF, restricted-open-sea: 0.30, moderate: 0.23, smooth: 0.14}
        aCG:
          title: Design vertical acceleration at the LCG, in g
          note: "`S_factor` is 100 % unless stated; no source for the right to reduce it is known."
          formula: S_factor * foc * Soc * r
          at_least:
            when: given(aCG_stated)
            formula: aCG_stated
            evidence: stand-in
            source: our own reading, that a designer may choose more than the rule's value

  panel, stiffener:
    acceleration_along_the_hull:
      clause: C3.3
      source: from memory
      group:
        kv:
          title: Lengthwise acceleration factor
          table: {by: x_L, points: [[0, 1], [0.5, 1], [1, 2]]}
        av:
          title: Vertical acceleration at the member, in g
          formula: kv * aCG
