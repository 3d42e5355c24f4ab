title: C3.5.3 and C3.5.4 Impact on the bottom and the wet deck

rules:
  vessel:
    bottom_impact:
      clause: C3.5.3
      group:
        hulls:
          title: Number by which the displacement is divided for impact
          table:
            by: hull_form
            values:
              monohull:
                formula: 1
                evidence: unconfirmed
                source: sister books, in etrave and the Golden Series paper; the program always halves
              catamaran: 2
        Sr:
          title: Reference area
          formula: 0.7 * (Delta / hulls) / T
          numeric: {Sr: m2, Delta: t, T: m}
        alpha_dCG:
          title: Deadrise at the LCG
          formula: deadrise
          at_least: 10 deg
          at_most: 30 deg

    V_sl:
      title: Relative impact speed
      clause: C3.5.4
      when: hull_form == "catamaran"
      formula: 4 * Hs / sqrt(L) + 1
      numeric: {V_sl: m/s, Hs: m, L: m}

  panel:
    loaded_area:
      clause: C3.5.3
      group:
        s_a:
          title: Supported area
          formula: width * min(length, 3 * width)
          unit: m2
        K2_min: {title: Least impact area factor of plating, formula: 0.50}

  stiffener:
    loaded_area:
      clause: C3.5.3
      group:
        s_a: {title: Supported area, formula: spacing * span, unit: m2}
        K2_min:
          title: Least impact area factor of a stiffener
          table:
            by: role
            values:
              secondary: 0.45
              primary: {formula: 0.35, evidence: unconfirmed, source: from memory}

  panel, stiffener:
    impact_area:
      clause: Table C3.5.1
      group:
        x_lim:
          title: Aft limit of the impact area, as a share of the length
          when: zone in ["bottom", "wet-deck"]
          cases:
            - {when: aCG > 1.5 or r > 5 or (aCG > 1 and r == 5), formula: 0}
            - when: aCG <= 1 and r < 4.5
              table: {by: zone, values: {bottom: 0.7}, otherwise: 0.8}
            - {table: {by: zone, values: {bottom: 0.5}, otherwise: 0.7}}
        x_sl:
          title: Position at which the impact is worked out
          formula: max(x_L, x_lim)

    impact_factors:
      clause: C3.5.3
      group:
        K1:
          title: Lengthwise impact factor
          when: zone == "bottom"
          table:
            by: x_sl
            ranges:
              - {below: 0.5, value: 0.5 + x_sl}
              - {up_to: 0.8, value: 1.0}
              - {value: 3.0 - 2.5 * x_sl}
        u:
          title: Supported area as a percentage of the reference area
          when: zone in ["bottom", "wet-deck"]
          formula: 100 * s_a / Sr
        K2:
          title: Impact area factor
          when: zone in ["bottom", "wet-deck"]
          formula: 0.455 - 0.35 * (u^0.75 - 1.7) / (u^0.75 + 1.7)
          at_least: K2_min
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
          at_least: 10 deg
          at_most: 30 deg
          unit: deg
        K3:
          title: Deadrise factor
          formula: (70 deg - alpha_d) / (70 deg - alpha_dCG)

    wet_deck:
      when: zone == "wet-deck"
      clause: C3.5.4
      group:
        K_WD:
          title: Lengthwise wet-deck factor
          table:
            by: x_sl
            points: [[0, 0.5], [0.2, 0.4], [0.7, 0.4], [0.8, 1.0], [1.0, 1.0]]
        H_A: {title: Air gap under the wet deck, formula: z - T, unit: m}

    p_sl_full:
      title: Impact pressure within the impact area
      when: zone in ["bottom", "wet-deck"]
      cases:
        - when: zone == "bottom"
          clause: C3.5.3
          formula: 70 * (Delta / hulls) / Sr * K1 * K2 * K3 * aCG
          numeric: {p_sl_full: kN/m2, Delta: t, Sr: m2}
        - when: hull_form == "catamaran"
          clause: C3.5.4
          formula: 3 * K2 * K3 * K_WD * V * V_sl * (1 - 0.85 * H_A / Hs)
          numeric: {p_sl_full: kN/m2, V: kn, V_sl: m/s}
          at_least:
            formula: 0
            evidence: stand-in
            source: our own reading, that a wet deck clear of the waves takes no impact
        - out_of_scope: only a catamaran has a wet deck
      unit: kN/m2
    p_s_lim:
      title: Sea pressure 0.1 L aft of the impact area
      clause: Table C3.5.1
      when: x_lim - 0.1 < x_L < x_lim
      cases:
        - {when: x_lim - 0.1 <= 0.5, formula: p_aft}
        - {table: {by: x_lim - 0.1, points: [[0.5, p_aft], [0.9, p_fwd]]}}
      unit: kN/m2
    p_sl:
      title: Impact pressure
      clause: Table C3.5.1
      cases:
        - {when: 'zone not in ["bottom", "wet-deck"] or x_L <= x_lim - 0.1', formula: 0 kN/m2}
        - {when: x_L < x_lim, formula: p_sl_full - (p_sl_full - p_s_lim) * (x_lim - x_L) / 0.1}
        - {when: zone == "bottom", clause: C3.5.3, formula: p_sl_full}
        - {clause: C3.5.4, formula: p_sl_full}
      unit: kN/m2
