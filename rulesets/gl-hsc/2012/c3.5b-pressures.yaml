title: C3.5.5 and on, sea pressure and other local loads

indices:
  region:
    title: Lengthwise region of the sea pressure
    values: {aft: aft of midships, fwd: forward of 0.9 L}

inputs:
  panel, stiffener:
    b_house:
      title: Breadth of the deckhouse
      clause: C3.5.5.5
      unit: m
      valid: {above: 0 m}
      default: {formula: B, evidence: stand-in, source: "our own choice, on the safe side"}
    p_v:
      title: Setting of a tank's relief valve
      unit: bar
      valid: {at_least: 0 bar}
      default: 0 bar
      evidence: unconfirmed
      source: from memory

rules:
  vessel:
    sea_pressure_parameters:
      clause: Table C3.5.2
      for: region
      results:
        S: {title: Wave head, numeric: {S: m, L: m}}
        p_min: {title: Least sea pressure, numeric: {p_min: kN/m2, L: m}}
      table:
        by: region
        values:
          aft:
            - {formula: 0.60 * aCG * sqrt(L), at_least: T, at_most: 2.5 * T}
            - {formula: (L + 75) / 10, at_least: 10, at_most: 20}
          fwd:
            - {formula: "0.36 * aCG * sqrt(L) / min(CB, 0.5)", at_least: T, at_most: 3.5 * T}
            - {formula: (L + 75) / 5, at_least: 20, at_most: 35}

  panel, stiffener:
    p_sea:
      title: Sea pressure
      clause: C3.5.5.1
      when: zone in ["bottom", "side", "wet-deck"]
      for: region
      names: p_{region}
      cases:
        - when: z <= T
          formula: 10 * (T + 0.75 * S - (1 - 0.25 * S / T) * z)
        - formula: 10 * (T + S - z)
      numeric: {p_sea: kN/m2, T: m, S: m, z: m}
      at_least: p_min

    z_1:
      title: Height above the waterline
      when: zone in ["deck", "superstructure"]
      formula: z - T
      unit: m

    deckhouse_walls:
      when: zone == "superstructure" and facing != "top"
      clause: C3.5.5.5
      group:
        K_su:
          title: Deckhouse wall factor
          cases:
            - when: facing == "front" and tier == 1
              formula: 6
              evidence: unconfirmed
              source: from memory; the program gives this wall the factor of the others
            - {formula: 1.5 + 3.5 * b_house / B, at_least: 3, at_most: 5}
        x_1:
          title: Distance forward of midships
          formula: x - L / 2
          at_least: 0 m
          unit: m
        p_su:
          title: Pressure on a deckhouse wall
          formula: K_su * (1 + x_1 / (2 * L * (CB + 0.1))) * (1 + 0.045 * L - 0.38 * z_1)
          numeric: {p_su: kN/m2, x_1: m, L: m, z_1: m}
          at_least:
            cases:
              - {when: facing == "front" and tier == 1, formula: 6.5 + 0.06 * L}
              - {when: facing == "side" and tier == 1, formula: 4}
              - {formula: 3}

    p_deck:
      title: Pressure on a weather deck
      when: zone == "deck" or (zone == "superstructure" and facing == "top")
      clause: C3.5.8.2
      table:
        by: z_1
        ranges:
          - {up_to: 2, value: 6}
          - {up_to: 3, value: 12 - 3 * z_1}
          - {value: 3}
      numeric: {p_deck: kN/m2, z_1: m}
      at_least:
        when: given(deck_load)
        formula: deck_load * (1 + 0.4 * av)
        evidence: unconfirmed
        source: from memory
      unit: kN/m2

    p_s:
      title: Pressure other than impact
      cases:
        - when: zone in ["bottom", "side", "wet-deck"]
          clause: C3.5.5.1
          table: {by: x_L, points: [[0.5, p_aft], [0.9, p_fwd]], outside: clamp}
        - when: zone == "superstructure" and facing != "top"
          clause: C3.5.5.5
          formula: p_su
        - {when: zone == "deck", clause: C3.5.8.2, formula: p_deck}
        - title: Deckhouse tops
          when: zone == "superstructure"
          clause: C3.5.8.2
          formula: p_deck
          evidence: stand-in
          source: our own reading, that a deckhouse top is loaded as a weather deck
        - when: zone == "internal-deck"
          clause: C3.5
          formula: 3 kN/m2 * (1 + 0.4 * av)
          at_least:
            when: given(deck_load)
            formula: deck_load * (1 + 0.4 * av)
            evidence: unconfirmed
            source: from memory
          evidence: unconfirmed
          source: from memory
        - when: zone == "tank"
          clause: C3.5
          formula: >-
            max(9.81 * liquid_density * head * (1 + 0.4 * av) + 100 * p_v,
            9.81 * (head + overflow_height))
          numeric: {p_s: kN/m2, liquid_density: t/m3, head: m, overflow_height: m, p_v: bar}
          evidence: unconfirmed
          source: from memory
        - when: zone in ["watertight-bulkhead", "collision-bulkhead"]
          clause: C3.5
          formula: 10 * head
          numeric: {p_s: kN/m2, head: m}
          evidence: unconfirmed
          source: from memory
        - out_of_scope: no load is known for a bulkhead that holds no water
      unit: kN/m2

    p:
      title: Design pressure
      clause: C3.5
      formula: max(p_sl, p_s)
      unit: kN/m2
