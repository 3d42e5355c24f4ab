title: Clause 7, pressure factors

inputs:
  vessel:
    nCG_above_3:
      title: Which load factor to take where Eq 1 gives more than 3
      note: Either is allowed, so the default is the lighter. Eq 2 has no floor and may be under 3.
      clause: "7.3.2"
      choices: {lesser: the lesser of the two, n1: Eq 1, n2: Eq 2}
      default: lesser
    deck_mode:
      title: Mode whose kR holds for the deck and superstructure of a planing craft
      note: >-
        The standard lists both modes for decks and none for superstructures. The default is that of
        the etrave program; it is the heavier for most panels and the lighter for stiffeners.
      clause: "7.5"
      choices: {displacement: displacement mode, planing: planing mode, greater: the heavier}
      default: displacement
      evidence: stand-in
      source: our own choice between the two modes, as the etrave program makes it
    GZ60:
      title: Greatest righting lever up to 60 degrees of heel
      note: Loaded, with the crew hiking and any movable ballast where it helps most.
      clause: "7.8"
      unit: m
      valid: {above: 0 m}
      plausible: {at_most: 4 m}
  panel, stiffener:
    top_height:
      title: Height of a superstructure's top above the deck
      clause: Table 4
      unit: m
      default: {when: zone == "superstructure" and facing == "top", formula: z - deck_height}

rules:
  vessel:
    kDC:
      title: Design category factor
      clause: 7.2, Table 2
      table: {by: category, values: {A: 1.0, B: 0.8, C: 0.6, D: 0.4}}

    motor_craft_load_factors:
      when: craft == "motor"
      group:
        n1:
          title: Load factor from the hull's proportions
          clause: 7.3.2, Eq 1
          formula: 0.32 * (LWL / (10 * BC) + 0.084) * (50 - beta) * V^2 * BC^2 / mLDC
          numeric: {LWL: m, BC: m, beta: deg, V: kn, mLDC: kg}
        n2:
          title: Load factor from speed and mass alone
          clause: 7.3.2, Eq 2
          formula: 0.5 * V / mLDC^0.17
          numeric: {V: kn, mLDC: kg}

    nCG:
      title: Dynamic load factor, in g
      clause: "7.3.2"
      cases:
        - {title: "Sailing craft, for kL alone", when: craft == "sail", clause: "7.3.3", formula: 3}
        - {when: n1 <= 3, formula: n1}
        - table: {by: nCG_above_3, values: {lesser: "min(n1, n2)", n1: n1, n2: n2}}
      at_most: 7
    nCG_L:
      title: Dynamic load factor used in kL
      clause: "7.4"
      formula: nCG
      at_least: 3
      at_most: 6
    kSLS:
      title: Slamming factor of a light and stable sailing craft
      clause: 7.8, Eq 6
      when: craft == "sail"
      cases:
        - {when: 'category in ["C", "D"] or mLDC > 5 * LWL^3', formula: 1}
        - {formula: sqrt(10 * GZ60 * sqrt(LWL) / mLDC^0.33), at_least: 1}
      numeric: {mLDC: kg, LWL: m, GZ60: m}

  panel:
    area_factor_terms:
      when: takes_sea_load
      clause: "7.5"
      group:
        kR_D:
          title: Member type factor, in displacement mode or under sail
          formula: 1.5 - 3e-4 * b
          numeric: {b: mm}
        AD:
          title: Design area
          formula: l * b
          at_most: 2.5 * b^2
          unit: m2
        kAR_min:
          title: Least area factor
          note: >-
            A panel that crosses the waterline takes the bottom's throughout, which is the greater.
          clause: 7.5.3, Table 3
          cases:
            - {when: not (on_shell and given(laminate) and laminate.is_sandwich), formula: 0.25}
            - when: category == "A" and (craft == "sail" or in_bottom)
              table: {by: x_LWL, points: [[0.4, 0.4], [0.6, 0.5]], outside: clamp}
            - {formula: 0.4}

  stiffener:
    area_factor_terms:
      when: takes_sea_load
      clause: "7.5"
      group:
        kR_D:
          title: Member type factor, in displacement mode or under sail
          formula: 1 - 2e-4 * lu
          numeric: {lu: mm}
        AD:
          title: Design area
          formula: lu * s
          at_least: 0.33 * lu^2
          unit: m2
        kAR_min: {title: Least area factor, clause: "7.5.3, Table 3", formula: 0.25}

  panel, stiffener:
    takes_sea_load:
      title: The sea or the weather loads the member
      formula: zone in ["bottom", "side", "deck", "superstructure"]
    x_LWL:
      title: Position along the waterline; an overhang takes the value at its end
      clause: "7.4"
      when: on_shell or zone == "deck"
      formula: clamp(x / LWL, 0, 1)
    kL:
      title: Lengthwise pressure factor
      clause: 7.4, Eq 3
      table:
        by: x_LWL
        ranges:
          - {up_to: 0.6, value: (1 - 0.167 * nCG_L) / 0.6 * x_LWL + 0.167 * nCG_L}
          - {value: 1}
      at_most: 1

    area_factors:
      clause: 7.5, Eq 4
      group:
        kAR_D:
          title: Area factor, in displacement mode or under sail
          formula: kR_D * 0.1 * mLDC^0.15 / AD^0.3
          numeric: {mLDC: kg, AD: m2}
          at_least: kAR_min
          at_most: 1
        kAR_P:
          title: Area factor in planing mode, where kR is 1
          when: has_planing_mode
          formula: 0.1 * mLDC^0.15 / AD^0.3
          numeric: {mLDC: kg, AD: m2}
          at_least: kAR_min
          at_most: 1

    kAR:
      title: Area factor of a deck or superstructure
      clause: "7.5"
      when: zone in ["deck", "superstructure"]
      cases:
        - {when: craft == "sail" or (given(speed) and not is_planing), formula: kAR_D}
        - {when: deck_mode == "displacement" or not is_planing, formula: kAR_D}
        - {when: deck_mode == "planing", formula: kAR_P}
        - {formula: "max(kAR_D, kAR_P)"}
    kZ:
      title: Side pressure factor
      clause: 7.6, Eq 5
      formula: (Z - h) / Z
      at_least:
        title: No point counts as higher than the deck edge
        formula: 0
        evidence: stand-in
        source: our own floor for a point above the deck
    kSUP:
      title: Superstructure pressure factor
      clause: 7.7, Table 4
      when: zone == "superstructure" and (tier == 1 or walked_on or facing == "front")
      cases:
        - {when: facing == "front", formula: 1}
        - {when: tier > 1, formula: 0.35}
        - {when: facing == "side" and walked_on, formula: 0.67}
        - {when: 'facing in ["side", "aft"]', formula: 0.5}
        - {when: top_height <= 800 mm, formula: 0.5}
        - {when: walked_on, formula: 0.35}
        - title: A high top on the first tier that nobody walks on
          formula: 0.35
          evidence: stand-in
          source: our own reading, for a high top on the first tier that nobody walks on
