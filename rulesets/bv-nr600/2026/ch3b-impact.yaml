title: NR600 Ch 3, Sec 3, side impact and bottom slamming

inputs:
  vessel:
    aCG_stated:
      title: Design acceleration stated by the designer, in g
      note: It takes the place of the book's guidance value, even where it is lower.
      clause: Ch 3, Sec 3, [3.3.4]
      valid: {above: 0}
      plausible: {at_least: 0.5, at_most: 8}

validity:
  vessel:
    acceleration_is_used:
      when: given(aCG_stated)
      require: planing
      level: warning
      message: "`aCG_stated` counts only for a planing hull; set `planing` to have slamming checked"

rules:
  vessel:
    n_1:
      title: Navigation coefficient for side impact
      clause: Ch 3, Sec 3, [3.1]
      table:
        by: navigation
        values: {unrestricted: 1.0, summer: 0.9, tropical: 0.8, coastal: 0.7, sheltered: 0}

    planing_hull:
      when: planing
      clause: Ch 3, Sec 3, [3.3]
      group:
        foc:
          title: Service factor
          clause: Ch 3, Sec 3, Tab 5
          table:
            by: service
            values:
              passenger, ferry, cargo: 0.666
              supply, fishing: 1.0
              pilot, patrol: 1.333
              rescue: 1.666
        soc:
          title: Sea state factor
          clause: Ch 3, Sec 3, Tab 6
          table:
            by: navigation
            values:
              unrestricted: {formula: 0.2 + 0.6 / r, at_least: 0.32}
              summer: 0.30
              tropical, coastal: 0.23
              sheltered: 0.14
        aCG:
          title: Design vertical acceleration at the LCG, in g
          cases:
            - {when: given(aCG_stated), formula: aCG_stated}
            - {formula: foc * soc * r}
        Sr:
          title: Reference area
          formula: 0.7 * Delta / T
          numeric: {Sr: m2, Delta: t, T: m}
        alpha_dCG:
          title: Deadrise at the LCG
          formula: deadrise
          at_least: 10 deg
          at_most: 50 deg

  panel:
    s: {title: Short side, formula: width, unit: m}
    l: {title: Long side, formula: length, unit: m}

    slamming_area:
      clause: Ch 3, Sec 3, [3.3]
      group:
        s_a: {title: Supported area, formula: "s * min(l, 3 * s)", unit: m2}
        K2_min:
          title: Least slamming area factor K2 of plating
          cases:
            - {when: given(laminate), formula: 0.15}
            - {when: given(material) and material.is_metal, formula: 0.50}
            - formula: 0.50
              evidence: stand-in
              source: our own choice, the greater of the floors for metal and composite

  stiffener:
    s: {title: Spacing of the stiffeners, formula: spacing, unit: m}
    l: {title: Span of the stiffener, formula: span, unit: m}

    slamming_area:
      clause: Ch 3, Sec 3, [3.3]
      group:
        s_a: {title: Supported area, formula: s * l, unit: m2}
        K2_min:
          title: Least slamming area factor K2 of a stiffener
          cases:
            - {when: role == "primary", formula: 0.35}
            - {when: given(section) and given(section.laminate), formula: 0.15}
            - {when: given(material) and material.is_metal, formula: 0.45}
            - formula: 0.45
              evidence: stand-in
              source: our own choice, the greater of the floors for metal and composite

  panel, stiffener:
    takes_side_impact:
      title: Some of the member is side shell above the waterline
      clause: Ch 3, Sec 3, [3.1]
      formula: zone == "side" and (z > T or z + extent / 2 > T)

    side_impact:
      when: takes_side_impact
      group:
        p_ssmin:
          title: Side impact pressure
          clause: Ch 3, Sec 3, Tab 2
          table:
            by: z_p - T
            ranges:
              - up_to: 1 m
                value: {cases: [{when: area <= 2, formula: 55 * n_1}, {formula: 70 * n_1}]}
              - up_to: 3 m
                value: {cases: [{when: area <= 2, formula: 40 * n_1}, {formula: 55 * n_1}]}
              - {value: 30 * n_1}
          numeric: {p_ssmin: kN/m2}
        C_p:
          title: Share of the side impact pressure that a member of this spacing takes
          clause: Ch 4, Sec 3, [2.2.3]
          formula: -0.98 * s^2 + 0.3 * s + 0.95
          numeric: {s: m}
          at_least: 0.8

    bottom_slamming:
      when: zone == "bottom" and planing
      clause: Ch 3, Sec 3, [3.3]
      group:
        K1:
          title: Lengthwise slamming factor
          clause: Ch 3, Sec 3, Tab 4
          table: {by: area, points: [[1, 0.60], [2, 0.90], [3, 1.00], [4, 0.75]]}
        u:
          title: Supported area as a percentage of the reference area
          formula: 100 * s_a / Sr
        K2:
          title: Slamming area factor
          formula: 0.455 - 0.35 * (u^0.75 - 1.7) / (u^0.75 + 1.7)
          at_least: K2_min
        alpha_d:
          title: Deadrise at the member
          formula: deadrise
          at_least: 10 deg
          at_most: 50 deg
        K3:
          title: Deadrise factor
          formula: (70 deg - alpha_d) / (70 deg - alpha_dCG)
          at_most: 1
        p_sl1:
          title: Slamming pressure before the area factor
          formula: 100 * T * K1 * K3 * aCG
          numeric: {p_sl1: kN/m2, T: m}

    p_d:
      title: Impact pressure
      cases:
        - {when: zone == "bottom" and planing, clause: "Ch 3, Sec 3, [3.3]", formula: p_sl1 * K2}
        - {when: takes_side_impact, clause: "Ch 3, Sec 3, [3.1]", formula: C_p * p_ssmin}
        - {formula: 0 kN/m2}
      unit: kN/m2

    design_pressures:
      clause: Ch 3, Sec 3
      group:
        p:
          title: Design pressure
          note: >-
            The checks take the two pressures apart, each with its own load factor. An override of
            this rule takes the place of the greater one and caps the other.
          formula: max(p_d, p_s)
          unit: kN/m2
        p_d_used:
          title: Impact pressure in the checks
          cases: [{when: p_d > p_s, formula: p}, {formula: "min(p_d, p)"}]
          unit: kN/m2
        p_s_used:
          title: Pressure other than impact in the checks
          cases: [{when: p_d > p_s, formula: "min(p_s, p)"}, {formula: p}]
          unit: kN/m2
