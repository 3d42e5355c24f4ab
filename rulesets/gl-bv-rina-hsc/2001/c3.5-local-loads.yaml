title: C3.5 Local loads
source: seen only in a program for the 2012 edition

indices:
  region:
    title: Part of the length, for the sea pressure
    values: {aft: aft of midships, fwd: forward of 0.9 L}

inputs:
  vessel:
    Hs_wd:
      title: Significant wave height for wet-deck impact
      clause: C3.5.4
      unit: m
      valid: {above: 0 m}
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
      source: from memory

rules:
  vessel:
    hulls:
      title: Number by which the displacement is divided for impact
      clause: C3.5.3
      table:
        by: hull_form
        values:
          monohull: {formula: 1, evidence: secondary, source: Golden Series paper}
          catamaran: 2
    Sr:
      title: Reference area
      clause: C3.5.3
      formula: 0.7 * (Delta / hulls) / T
      numeric: {Sr: m2, Delta: t, T: m}
      evidence: secondary
      source: german_lloyds_hsc_rules and etrave; it gives the Golden Series paper's figures

    sea_pressure_table:
      clause: Table C3.5.2
      for: region
      results:
        S_wave: {title: Wave head, names: "S_{region}", numeric: {S_wave: m}}
        p_min: {title: Least sea pressure, numeric: {p_min: kN/m2}}
      table:
        by: region
        values:
          aft:
            - {formula: 0.60 * aCG * sqrt(L), at_least: T, at_most: 2.5 * T}
            - {formula: (L + 75) / 10, at_least: 10, at_most: 20}
          fwd:
            - {formula: "0.36 * aCG * sqrt(L) / min(CB, 0.5)", at_least: T, at_most: 3.5 * T}
            - {formula: (L + 75) / 5, at_least: 20, at_most: 35}
      numeric: {L: m}

  panel:
    s: {title: Stiffener spacing, formula: width, unit: m}
    l: {title: Unsupported length, formula: length, unit: m}
    s_a:
      title: Area of plating that takes an impact
      clause: C3.5.3
      formula: s * l
      at_most:
        formula: 3 * s^2
        evidence: unconfirmed
        source: seen only in programs for later books; the Golden Series paper's panel is too short
      unit: m2
      evidence: secondary
      source: german_lloyds_hsc_rules and etrave; it gives the Golden Series paper's figures
    K2_min:
      title: Least impact area factor of plating
      clause: C3.5.3
      formula: 0.50
      evidence: secondary
      source: Golden Series paper

  stiffener:
    s: {title: Spacing of the stiffeners, formula: spacing, unit: m}
    l: {title: Span of the stiffener, formula: span, unit: m}
    s_a: {title: Area that a stiffener supports, clause: C3.5.3, formula: s * l, unit: m2}
    K2_min:
      title: Least impact area factor of a stiffener
      clause: C3.5.3
      table:
        by: role
        values:
          secondary: 0.45
          primary: {formula: 0.35, source: from memory}

  panel, stiffener:
    impact_factors:
      clause: C3.5.3
      group:
        K1:
          title: Lengthwise impact factor
          when: zone == "bottom"
          table:
            by: x_L
            ranges:
              - {below: 0.5, value: 0.5 + x_L}
              - up_to: 0.5
                value: {formula: 1.0, evidence: secondary, source: Golden Series paper}
              - {up_to: 0.8, value: 1.0}
              - {value: 3.0 - 2.5 * x_L}
        u:
          title: Supported area as a percentage of the reference area
          when: zone in ["bottom", "wet-deck"]
          formula: 100 * s_a / Sr
          evidence: secondary
          source: german_lloyds_hsc_rules and etrave; it gives the Golden Series paper's figures
        K2:
          title: Impact area factor
          formula: 0.455 - 0.35 * (u^0.75 - 1.7) / (u^0.75 + 1.7)
          at_least: K2_min
          evidence: secondary
          source: german_lloyds_hsc_rules and etrave; it gives the Golden Series paper's figures
        alpha_d:
          title: Deadrise at the member
          when: zone in ["bottom", "wet-deck"]
          cases:
            - title: A wet deck that states no slope is flat
              when: zone == "wet-deck" and not given(deadrise)
              formula: 0 deg
              evidence: stand-in
              source: our own choice, on the safe side
            - formula: deadrise
          at_least:
            formula: 10 deg
            evidence: unconfirmed
            source: seen only in a program for the 2012 edition
          at_most:
            formula: 30 deg
            evidence: unconfirmed
            source: seen only in a program for the 2012 edition
          evidence: secondary
          source: Golden Series paper
        K3:
          title: Deadrise factor
          formula: (70 deg - alpha_d) / (70 deg - alpha_dCG)
          evidence: secondary
          source: german_lloyds_hsc_rules and etrave; it gives the Golden Series paper's figures

    wet_deck_impact:
      when: zone == "wet-deck"
      clause: C3.5.4
      group:
        K_WD:
          title: Lengthwise wet-deck factor
          table:
            by: x_L
            points: [[0, 0.5], [0.2, 0.4], [0.7, 0.4], [0.8, 1.0], [1.0, 1.0]]
        V_sl:
          title: Relative impact speed
          formula: 4 * Hs_wd / sqrt(L) + 1
          numeric: {V_sl: m/s, Hs_wd: m, L: m}

    z_1: {title: Height above the waterline, formula: z - T, unit: m}
    p_sl:
      title: Impact pressure
      cases:
        - when: zone == "bottom"
          clause: C3.5.3
          formula: 70 * (Delta / hulls) / Sr * K1 * K2 * K3 * aCG
          numeric: {p_sl: kN/m2, Delta: t, Sr: m2}
          evidence: secondary
          source: german_lloyds_hsc_rules and etrave; it gives the Golden Series paper's figures
        - when: zone == "wet-deck"
          clause: C3.5.4
          formula: 3 * K2 * K3 * K_WD * V * V_sl * (1 - 0.85 * z_1 / Hs_wd)
          numeric: {p_sl: kN/m2, V: kn, V_sl: m/s}
          at_least:
            formula: 0
            evidence: stand-in
            source: our own reading, that a wet deck clear of the waves takes no impact
        - formula: 0 kN/m2
      unit: kN/m2

    p_sea:
      title: Sea pressure
      clause: C3.5.5.1
      when: zone in ["bottom", "side", "wet-deck"]
      for: region
      names: p_{region}
      cases:
        - when: z <= T
          formula: 10 * (T + 0.75 * S_wave - (1 - 0.25 * S_wave / T) * z)
        - formula: 10 * (T + S_wave - z)
      numeric: {p_sea: kN/m2, T: m, S_wave: m, z: m}
      at_least: p_min

    deckhouse_walls:
      when: zone == "superstructure" and facing != "top"
      clause: C3.5.5.5
      group:
        K_su:
          title: Deckhouse wall factor
          cases:
            - {when: facing == "front" and tier == 1, formula: 6, source: from memory}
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
          source: from memory
        - when: zone == "tank"
          clause: C3.5
          formula: >-
            max(9.81 * liquid_density * head * (1 + 0.4 * av) + 100 * p_v,
            9.81 * (head + overflow_height))
          numeric: {p_s: kN/m2, liquid_density: t/m3, head: m, overflow_height: m, p_v: bar}
          source: from memory
        - when: zone in ["watertight-bulkhead", "collision-bulkhead"]
          clause: C3.5
          formula: 10 * head
          numeric: {p_s: kN/m2, head: m}
          source: from memory
        - out_of_scope: no load is known for a bulkhead that holds no water
      unit: kN/m2

    p:
      title: Design pressure
      clause: C3.5
      formula: max(p_sl, p_s)
      unit: kN/m2
      source: from memory
