title: 3-2-2/5 to 3-2-2/9 Decks, deckhouses and bulkheads, and each member's design pressure
source: abs-hsc-aluminum, and the printed tables in Cotecmar's workbook

indices:
  load:
    title: Kind of pressure, each with its own design stress
    values: {slam: for slamming, static: for loads other than slamming}

inputs:
  panel, stiffener:
    use_of_decks:
      clause: 3-2-2 Table 3
      group:
        deck_use:
          title: Kind of internal deck
          choices:
            strength: an enclosed freeboard deck, or one that is part of the hull girder
            platform: any other, such as an accommodation deck
          default:
            choice: strength
            evidence: stand-in
            source: our own choice, on the safe side
        stores_height:
          title: Height of a store room or machinery space over a deck
          unit: m
          valid: {above: 0 m}
        stores_weight:
          title: Weight per volume of what a store room or machinery space holds
          unit: kN/m3
          valid: {at_least: 7.04 kN/m3}
          default: 7.04 kN/m3

rules:
  vessel:
    deck_pressures:
      clause: 3-2-2 Table 3
      group:
        p_exposed:
          title: Pressure on the weather deck, and on house decks within 0.25 L of the stem
          formula: 0.20 * L + 7.6
          numeric: {p_exposed: kN/m2, L: m}
        p_sheltered:
          title: Pressure on other house decks, and on enclosed strength decks
          formula: 0.10 * L + 6.1
          numeric: {p_sheltered: kN/m2, L: m}

  panel:
    drop:
      title: Depth of a panel's lower edge below its centre
      when: zone in ["side", "tank", "watertight-bulkhead", "collision-bulkhead"]
      cases:
        - {when: given(vertical_extent), formula: vertical_extent / 2}
        - cases:
            - {when: given(framing) and framing == "longitudinal", formula: s / 2}
            - {formula: l / 2}
          evidence: stand-in
          source: our own precaution, that a panel with no `vertical_extent` stands upright
      at_most: {when: given(z), formula: "max(z, 0 m)"}
      unit: m
      evidence: unconfirmed
      source: the yacht guide
    p_wall:
      title: Pressure on a deckhouse wall
      clause: 3-2-2 Table 4
      when: zone == "superstructure" and facing != "top"
      table:
        by: facing
        across: {by: L, points: [12.2, 30.5], outside: clamp}
        values: {front: [24.1, 37.9]}
        otherwise: [10.3, 13.8]
      numeric: {p_wall: kN/m2, L: m}

  stiffener:
    drop:
      title: Depth of a stiffener's load point below its centre
      when: zone in ["side", "tank", "watertight-bulkhead", "collision-bulkhead"]
      formula: 0 m
      evidence: unconfirmed
      source: the yacht guide
    p_wall:
      title: Pressure on a deckhouse wall
      clause: 3-2-2 Table 4
      when: zone == "superstructure" and facing != "top"
      table: {by: facing, values: {front: 24.1 kN/m2}, otherwise: 10.3 kN/m2}

  panel, stiffener:
    location:
      title: Row of the book's tables
      cases:
        - {when: zone == "bottom", choice: bottom}
        - {when: zone == "side", choice: side}
        - {when: zone == "wet-deck", choice: wet-deck}
        - when: zone == "deck" or (zone == "internal-deck" and deck_use == "strength")
          choice: strength-deck
        - {when: zone == "internal-deck", choice: lower-deck}
        - {when: zone == "superstructure" and facing != "top", choice: house-wall}
        - {when: zone == "superstructure", choice: house-top}
        - {when: zone == "tank", choice: tank}
        - {when: 'zone in ["watertight-bulkhead", "collision-bulkhead"]', choice: bulkhead}
        - out_of_scope: no load is known for a bulkhead that holds no water

    p_top:
      title: Pressure on a deckhouse top
      clause: 3-2-2 Table 4
      when: location == "house-top"
      cases:
        - when: x_F <= 0.5
          table: {by: L, points: [[12.2, 6.9], [30.5, 8.6]], outside: clamp}
        - table: {by: L, points: [[12.2, 3.4], [30.5, 6.9]], outside: clamp}
      numeric: {p_top: kN/m2, L: m}

    decks:
      when: location in ["strength-deck", "lower-deck", "house-top"]
      clause: 3-2-2 Table 3
      group:
        p_deck:
          title: Pressure on a deck, without cargo or stores
          cases:
            - {when: zone == "deck", formula: p_exposed}
            - {when: location == "strength-deck", formula: p_sheltered}
            - {when: location == "lower-deck", formula: 5.0 kN/m2}
            - {when: not walked_on, formula: p_top}
            - {when: x_F <= 0.25, formula: p_exposed, at_least: p_top}
            - {formula: p_sheltered, at_least: p_top}
          unit: kN/m2
        p_load:
          title: Pressure of cargo or stores
          cases:
            - {when: given(deck_load), formula: deck_load * (1 + 0.5 * nxx)}
            - {formula: 0 kN/m2}
          at_least:
            when: given(stores_height)
            formula: stores_weight * stores_height * (1 + 0.5 * nxx)
          unit: kN/m2

    h2:
      title: Depth of the load point below the top of the tank
      clause: 3-2-2/9.1
      when: zone == "tank"
      formula: head + drop
      unit: m
    h:
      title: Design head of a tank or a bulkhead
      clause: 3-2-2/9
      when: location in ["tank", "bulkhead"]
      cases:
        - when: zone == "tank"
          formula: h2 + max(2/3 * overflow_height, 0.01 * L + 0.15 m, 0.46 m)
          at_least:
            cases:
              - {when: given(deck_height), formula: 2/3 * (deck_height - z + drop)}
              - {formula: 2/3 * (D - z + drop)}
        - formula: head + drop
      unit: m
      evidence: unconfirmed
      source: the yacht guide
    p_t:
      title: Pressure in a tank
      clause: 3-2-2/9.1
      when: zone == "tank"
      formula: max(N3 * h, max(liquid_density * g0, 10.05 kN/m3) * (1 + 0.5 * nxx) * h2)
      unit: kN/m2
      source: abs-hsc-aluminum and Cotecmar's program

    design_pressures:
      note: Slamming has its own design stresses, so it is kept apart from the other pressures.
      clause: 3-2-2
      source: abs-hsc-aluminum and Cotecmar's program
      group:
        p_slam:
          title: Slamming pressure
          table:
            by: zone
            values:
              bottom: p_bxx
              side: {formula: p_sxx, at_least: {when: at_fore_end, formula: p_sf}}
              wet-deck: p_wd
            otherwise: 0 kN/m2
          unit: kN/m2
        p_static:
          title: Pressure other than slamming
          table:
            by: location
            values:
              bottom: p_d
              side: p_s
              wet-deck: 0 kN/m2
              strength-deck, lower-deck, house-top: max(p_deck, p_load)
              house-wall: p_wall
              tank: p_t
              bulkhead: {formula: N3 * h, clause: 3-2-2/9.3}
          unit: kN/m2
        p:
          title: Design pressure
          formula: max(p_slam, p_static)
          unit: kN/m2
        p_used:
          title: Pressure that the scantlings take
          note: >-
            It differs from `p_{load}` only where a design overrides `p`, which then replaces the
            greater of the two pressures and caps the other.
          for: load
          names: p_{load}_used
          table:
            by: load
            values:
              slam:
                cases: [{when: p_slam >= p_static, formula: p}, {formula: p_slam, at_most: p}]
              static:
                cases: [{when: p_static >= p_slam, formula: p}, {formula: p_static, at_most: p}]
          unit: kN/m2
