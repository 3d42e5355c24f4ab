title: Ch 2, 304 to 306, other pressures and the load cases

inputs:
  panel, stiffener:
    flush_side:
      title: A superstructure's side stands within 0.04 B of the shell; further in, it is a deckhouse's
      clause: 1/111
      type: boolean
      default: {formula: given(y) and beam / 2 - abs(y) <= 0.04 * B}
    lt:
      title: Longer distance from a wash bulkhead to the next bulkhead
      note: State it on a `structural-bulkhead` to make that a wash bulkhead.
      clause: 2/305
      unit: m
      valid: {above: 0 m}
    deck_use:
      title: What a deck carries
      note: By default it is cargo where the `deck_load` is above that of accommodation.
      clause: Table 3.2.6
      choices: [accommodation, machinery, cargo]
      default:
        cases:
          - when: given(deck_load) and deck_load > 0.35 [t/m2] * g0
            choice: cargo
            evidence: stand-in
            source: our own choice, by the load
          - {choice: accommodation}
    H:
      title: Stowage height on a sheltered cargo deck
      note: Needed where the deck states no `deck_load`.
      clause: Table 3.2.6
      unit: m
      valid: {above: 0 m}

rules:
  vessel:
    least_sea_pressures:
      clause: Table 3.2.5
      results:
        p_min_side: {title: Least sea pressure on a side, numeric: {p_min_side: kN/m2}}
        p_min_deck: {title: Least sea pressure on a weather deck, numeric: {p_min_deck: kN/m2}}
      table: {by: area, values: {"SA0, SA1, SA2, SA3": [6.5, 5], SA4: [5, 4], SA5: [4, 3]}}
    p0:
      title: Pressure added to a tank's static head
      clause: 2/305.1
      cases: [{when: L <= 50, formula: 10}, {formula: 0.3 * L - 5}]
      numeric: {p0: kN/m2, L: m}

  panel:
    drop:
      title: Depth of the load point below a panel's centre
      note: Between upright stiffeners it lies half a spacing above the lower edge.
      clause: 3/108
      cases:
        - {when: not is_wall, formula: 0 m}
        - cases:
            - {when: given(framing) and framing == "longitudinal", formula: 0 m}
            - {formula: (rise - S * steepness) / 2, at_least: 0 m}
          evidence: unconfirmed
          source: the text's four load points, matched to their members by content, as the labels are lost
      unit: m
  stiffener:
    drop: {title: Depth of the load point below mid span, clause: 3/108, formula: "0 [m]", unit: m}

  panel, stiffener:
    place:
      clause: 3/108
      group:
        x_L: {title: Position along the rule length, formula: "clamp(x / L, 0, 1)"}
        is_deck:
          title: The member is part of a deck or a roof
          formula: zone in ["deck", "internal-deck"] or (zone == "superstructure" and facing == "top")
        is_wall:
          title: The member is part of a side, a transom, a bulkhead, a tank or a deckhouse wall
          formula: is_transom or not (is_deck or zone in ["bottom", "wet-deck"])
        is_exposed:
          title: Sea or weather reaches the member
          formula: zone in ["bottom", "side", "wet-deck", "deck", "superstructure"]
        z_load: {title: Height of the load point, when: is_exposed, formula: z - drop, unit: m}

    sea_pressure:
      when: is_exposed
      clause: 2/304.1
      group:
        h0: {title: Height between the load point and the waterline, formula: abs(z_load - d), unit: m}
        ks:
          title: Lengthwise sea pressure factor
          table: {by: x_L, points: [[0, 7.5], [0.5, 7.5], [1.0, 5 / Cb]]}
        a:
          title: Exposure factor
          note: A `deck` counts as the freeboard deck, and the front of the first tier as unprotected.
          cases:
            - {when: zone != "superstructure", formula: 1.0}
            - {when: facing == "front" and tier == 1, clause: 2/304.2, formula: 2.0}
            - clause: 2/304.2
              table: {by: facing, values: {front: 1.5, side: 1.0, "aft, top": 0.8}}
        p_min:
          title: Least sea pressure
          clause: Table 3.2.5
          cases:
            - {when: zone == "side", formula: p_min_side}
            - when: zone in ["bottom", "wet-deck"]
              formula: p_min_side
              evidence: stand-in
              source: our own reading; the table has no column for these, so they take the sides'
            - title: A roof more than 0.1 L above the waterline
              when: zone == "superstructure" and is_deck and not walked_on and z - d > 0.1 * L
              formula: 3 kN/m2
            - {when: is_deck, formula: p_min_deck}
            - when: facing == "front" and tier == 1
              clause: 2/304.2
              formula: 5 + (5 + 0.05 * L) * steepness
              numeric: {p_min: kN/m2, L: m}
            - clause: 2/304.2
              formula: 5 + 0.025 * L * steepness
              numeric: {p_min: kN/m2, L: m}
              at_least: {when: facing == "side" and flush_side, formula: p_min_side}
          unit: kN/m2
        p_sea:
          title: Sea pressure
          cases:
            - {when: z_load < d, formula: 10 * h0 + (ks - 1.5 * h0 / d) * Cw}
            - {formula: a * ks * (Cw - 0.67 * h0)}
          numeric: {p_sea: kN/m2, z_load: m, h0: m, d: m, Cw: m}
          at_least: p_min
    steepness:
      title: Sine of a wall's slope
      note: A wall that states no `deadrise` is upright.
      clause: 2/304.2
      when: is_wall
      cases: [{when: given(deadrise), formula: sin(deadrise)}, {formula: 1}]

    hb:
      title: Depth of the load point below the top of its bulkhead or tank
      note: Where the flooded waterline is higher than a bulkhead's top, measure `head` from that.
      clause: 2/304.3
      when: zone in ["watertight-bulkhead", "collision-bulkhead", "tank"]
      formula: head + drop
      unit: m
    tanks:
      when: zone == "tank"
      clause: 2/305.1
      group:
        rho_tank:
          title: Design density of a tank's contents
          formula: liquid_density
          at_least: 1.025 [t/m3]
          unit: t/m3
        p_tank:
          title: Pressure in a tank
          formula: >-
            max(rho_tank * (g0 + 0.5 * av) * hb, 0.67 * rho_tank * g0 * (hb + overflow_height),
            rho_tank * g0 * hb + p0)
          unit: kN/m2

    decks:
      when: is_deck
      clause: 2/306
      group:
        q_stated:
          title: The stated deck load as a mass
          when: given(deck_load)
          formula: deck_load / g0
          unit: t/m2
        q:
          title: Mass carried by a deck
          clause: Table 3.2.6
          cases:
            - when: zone != "internal-deck"
              table: {by: deck_use, values: {accommodation: 0, machinery: 1.6, cargo: 1.0}}
            - {when: deck_use == "cargo" and given(deck_load) and not given(H), formula: q_stated}
            - table: {by: deck_use, values: {accommodation: 0.35, machinery: 1.6, cargo: 0.7 * H}}
          numeric: {q: t/m2, H: m}
          at_least: {when: given(deck_load), formula: q_stated}
        p_deck:
          title: Pressure from what a deck carries
          formula: q * (g0 + 0.5 * av)
          unit: kN/m2

    load_cases:
      clause: 2/301-306
      group:
        is_loaded:
          title: The book puts a pressure on the member
          formula: zone != "structural-bulkhead" or given(lt)
        P:
          title: Pressure
          note: Slamming, where there is any, is at least the sea pressure.
          for: load
          table:
            by: load
            values:
              slamming:
                cases: [{when: Psl > 0, formula: "max(Psl, p_sea)"}, {formula: 0 kN/m2}]
              ordinary:
                cases:
                  - {when: zone == "internal-deck", formula: p_deck}
                  - {when: is_deck, formula: "max(p_sea, p_deck)"}
                  - {when: is_exposed, formula: p_sea}
                  - {when: zone == "tank", formula: p_tank}
                  - when: zone in ["watertight-bulkhead", "collision-bulkhead"]
                    clause: 2/304.3
                    formula: 10 kN/m3 * hb
                  - {when: given(lt), clause: 2/305, formula: 3.5 kN/m3 * lt}
                  - {formula: 0 kN/m2}
              static:
                cases: [{when: made_of == "frp", formula: p_long_term}, {formula: 0 kN/m2}]
          unit: kN/m2
        p:
          title: Design pressure
          when: is_loaded
          formula: max(P_slamming, P_ordinary)
          unit: kN/m2
