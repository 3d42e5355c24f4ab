title: 3-2-2 Vertical acceleration, and the factors that the book gives as curves

inputs:
  vessel:
    service:
      title: Class notation, which sets the design wave height
      clause: 3-2-2 Table 1
      choices: [high-speed, coastal, riverine, crewboat]
    search_and_rescue:
      title: The craft is built for search and rescue
      clause: 3-2-2/1.1
      type: boolean
      default: false

rules:
  vessel:
    h13:
      title: Design significant wave height
      clause: 3-2-2 Table 1
      table:
        by: service
        values:
          high-speed: 4.0 m
          coastal: 2.5 m
          riverine: 0.5 m
          crewboat: {formula: 3.35 m, clause: 5-2-3/5, source: abs-hsc-aluminum}
      at_least:
        formula: L / 12
        evidence: unconfirmed
        source: a note to the table, which Cotecmar's program applies here and the other does not
      unit: m

    vertical_acceleration:
      clause: 3-2-2/1.1
      group:
        tau:
          title: Running trim
          cases:
            - {when: L < 50 m, formula: trim, at_least: 4 deg}
            - {formula: trim, at_least: 3 deg}
          source: Cotecmar's report and program, and the yacht guide
        beta_cg:
          title: Deadrise at the LCG
          formula: deadrise
          at_least: 10 deg
          at_most: 30 deg
          source: abs-hsc-aluminum and the yacht guide
        ncg_formula:
          title: Mean of the highest hundredth of accelerations at the LCG, in g, before its limits
          formula: >-
            0.0078 * (12 * h13 / (Nh * Bw) + 1) * tau * (50 - beta_cg) * V^2 * (Nh * Bw)^2 / Delta
          numeric: {h13: m, Bw: m, tau: deg, beta_cg: deg, V: kn, Delta: kg}
        ncg_max:
          title: Greatest acceleration that need be taken, in g
          cases:
            - {when: V <= 18 * sqrt(L), formula: 1.39 + 0.256 * V / sqrt(L)}
            - {when: search_and_rescue, formula: 7}
            - {formula: 6}
          numeric: {V: kn, L: m}
        ncg:
          title: Design vertical acceleration at the LCG, in g
          formula: min(ncg_formula, ncg_max)
          at_least: {when: L < 24 m, formula: 1}

    AR:
      title: Reference area
      clause: 3-2-2/1.1
      formula: 6.95 * Delta / d
      numeric: {AR: cm2, Delta: kg, d: m}

  panel:
    s: {title: Short side, formula: width, unit: mm}
    l: {title: Long side, formula: length, unit: mm}
    AD:
      title: Design area
      clause: 3-2-2/1.1
      when: zone in ["bottom", "side", "wet-deck"]
      formula: s * l
      at_most: 2.5 * s^2
      unit: cm2
      source: Cotecmar's program and the yacht guide

  stiffener:
    s: {title: Spacing of the stiffeners, formula: spacing, unit: m}
    l: {title: Span of the stiffener, formula: span, unit: m}
    AD:
      title: Design area
      note: >-
        Cotecmar's program gives every stiffener the floor, and the yacht guide only transverses and
        girders. The second reading gives the higher pressure.
      clause: 3-2-2/1.1
      when: zone in ["bottom", "side", "wet-deck"]
      formula: s * l
      at_least:
        when: role == "primary" or (given(direction) and direction != "longitudinal")
        formula: 0.33 * l^2
      unit: cm2
      source: Cotecmar's program and the yacht guide

  panel, stiffener:
    x_F:
      title: Distance aft of the stem, as a share of the length
      formula: (Lw - x) / L
    FD_curve:
      title: Design area factor, as read off its curve
      clause: 3-2-2/1.1
      table:
        by: AD / AR
        points: [[0.001, 1.00], [0.005, 0.86], [0.01, 0.76], [0.05, 0.47], [0.1, 0.37],
                 [0.5, 0.235], [1, 0.20]]
        interpolate: log
        outside: clamp
      evidence: unconfirmed
      source: points from Cotecmar's program; that the axis is logarithmic is from memory
    FD_min:
      title: Least design area factor
      clause: 3-2-2 Table 2
      when: zone in ["bottom", "side", "wet-deck"]
      cases:
        - when: L <= 24 m
          table:
            by: s
            points: [[250 mm, 0.85], [500 mm, 0.75], [750 mm, 0.60], [1000 mm, 0.50],
                     [1250 mm, 0.40]]
            outside: clamp
          source: abs-hsc-aluminum
        - {clause: 3-2-2/1.1, formula: 0.4}
    FD: {title: Design area factor, clause: 3-2-2/1.1, formula: FD_curve, at_least: FD_min}

    lengthwise_factors:
      evidence: unconfirmed
      source: points from Cotecmar's program; the end from which they run is inferred
      group:
        Kv:
          title: Lengthwise factor on the acceleration, as read off its curve
          clause: 3-2-2/1.1
          table: {by: 1 - x_F, points: [[0.4, 0.8], [1.0, 2.0]], outside: clamp}
        FV:
          title: Lengthwise factor on bottom slamming, as read off its curve
          clause: 3-2-2/1.1.2
          when: zone == "bottom"
          table:
            by: x_F
            points: [[0, 0.50], [0.1, 1.00], [0.445, 1.00], [0.5, 0.92], [0.6, 0.80], [0.7, 0.66],
                     [0.8, 0.52], [0.9, 0.39], [1, 0.25]]
            outside: clamp
        F1:
          title: Lengthwise factor on wet-deck slamming, as read off its curve
          clause: 3-2-2/3.5
          when: zone == "wet-deck"
          table:
            by: 1 - x_F
            points: [[0, 0.5], [0.2, 0.4], [0.7, 0.4], [0.8, 1.0]]
            outside: clamp

    nxx:
      title: Vertical acceleration at the member, in g
      clause: 3-2-2/1.1
      formula: ncg * Kv
