title: C3.5.5 and on, sea pressure and other local loads

inputs:
  panel, stiffener:
    b_house:
      title: Breadth of the deckhouse
      clause: C3.5.5.5
      unit: m
      valid: {above: 0 m}
      default: {formula: B, evidence: unconfirmed, source: "our own choice, on the safe side"}
    p_v:
      title: Setting of a tank's relief valve
      unit: bar
      valid: {at_least: 0 bar}
      default: 0 bar
      <<: &recalled {evidence: unconfirmed, source: from memory}

rules:
  vessel:
    S_aft:
      title: Wave head, aft of midships
      clause: Table C3.5.2
      formula: 0.60 * aCG * sqrt(L)
      numeric: {S_aft: m, L: m}
      at_least: T
      at_most: 2.5 * T
    S_fwd:
      title: Wave head, forward of 0.9 L
      clause: Table C3.5.2
      formula: 0.36 * aCG * sqrt(L) / min(CB, 0.5)
      numeric: {S_fwd: m, L: m}
      at_least: T
      at_most: 3.5 * T
    p_min_aft:
      title: Least sea pressure, aft of midships
      clause: Table C3.5.2
      formula: (L + 75) / 10
      numeric: {p_min_aft: kN/m2, L: m}
      at_least: 10
      at_most: 20
    p_min_fwd:
      title: Least sea pressure, forward of 0.9 L
      clause: Table C3.5.2
      formula: (L + 75) / 5
      numeric: {p_min_fwd: kN/m2, L: m}
      at_least: 20
      at_most: 35

  panel, stiffener:
    p_aft:
      title: Sea pressure aft of midships
      clause: C3.5.5.1
      when: &on_shell zone in ["bottom", "side", "wet-deck"]
      cases:
        - when: z <= T
          formula: 10 * (T + 0.75 * S_aft - (1 - 0.25 * S_aft / T) * z)
        - formula: 10 * (T + S_aft - z)
      numeric: {p_aft: kN/m2, T: m, S_aft: m, z: m}
      at_least: p_min_aft
    p_fwd:
      title: Sea pressure forward of 0.9 L
      clause: C3.5.5.1
      when: *on_shell
      cases:
        - when: z <= T
          formula: 10 * (T + 0.75 * S_fwd - (1 - 0.25 * S_fwd / T) * z)
        - formula: 10 * (T + S_fwd - z)
      numeric: {p_fwd: kN/m2, T: m, S_fwd: m, z: m}
      at_least: p_min_fwd

    z_1:
      title: Height above the waterline
      when: zone in ["deck", "superstructure"]
      formula: z - T
      unit: m
    K_su:
      title: Deckhouse wall factor
      clause: C3.5.5.5
      when: &on_wall zone == "superstructure" and facing != "top"
      cases:
        - when: facing == "front" and tier == 1
          formula: 6
          evidence: unconfirmed
          source: from memory; the program gives this wall the factor of the others
        - {formula: 1.5 + 3.5 * b_house / B, at_least: 3, at_most: 5}
    x_1:
      title: Distance forward of midships
      clause: C3.5.5.5
      when: *on_wall
      formula: x - L / 2
      at_least: 0 m
      unit: m
    p_su:
      title: Pressure on a deckhouse wall
      clause: C3.5.5.5
      when: *on_wall
      formula: K_su * (1 + x_1 / (2 * L * (CB + 0.1))) * (1 + 0.045 * L - 0.38 * z_1)
      numeric: {p_su: kN/m2, x_1: m, L: m, z_1: m}
      at_least:
        cases:
          - {when: facing == "front" and tier == 1, formula: 6.5 + 0.06 * L}
          - {when: facing == "side" and tier == 1, formula: 4}
          - {formula: 3}

    p_s:
      title: Pressure other than impact
      cases:
        - when: *on_shell
          clause: C3.5.5.1
          table: {by: x_L, points: [[0.5, p_aft], [0.9, p_fwd]], outside: clamp}
        - when: *on_wall
          clause: C3.5.5.5
          formula: p_su
        - title: Weather decks and deckhouse tops
          when: zone in ["deck", "superstructure"]
          clause: C3.5.8.2
          table:
            by: z_1
            ranges:
              - {up_to: 2, value: 6}
              - {up_to: 3, value: 12 - 3 * z_1}
              - {value: 3}
          numeric: {p_s: kN/m2, z_1: m}
          at_least: &loaded
            when: given(deck_load)
            formula: deck_load * (1 + 0.4 * av)
            <<: *recalled
        - when: zone == "internal-deck"
          clause: C3.5
          formula: 3 kN/m2 * (1 + 0.4 * av)
          at_least: *loaded
          <<: *recalled
        - when: zone == "tank"
          clause: C3.5
          formula: >-
            max(9.81 * liquid_density * head * (1 + 0.4 * av) + 100 * p_v,
            9.81 * (head + overflow_height))
          numeric: {p_s: kN/m2, liquid_density: t/m3, head: m, overflow_height: m, p_v: bar}
          <<: *recalled
        - when: zone in ["watertight-bulkhead", "collision-bulkhead"]
          clause: C3.5
          formula: 10 * head
          numeric: {p_s: kN/m2, head: m}
          <<: *recalled
        - out_of_scope: no load is known for a bulkhead that holds no water
      unit: kN/m2

    p:
      title: Design pressure
      clause: C3.5
      formula: max(p_sl, p_s)
      unit: kN/m2
