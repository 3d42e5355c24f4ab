title: NR600 Ch 3, sea pressure and internal loads

inputs:
  panel, stiffener:
    z_0:
      title: Height of the hull's lowest point above the base line, at this station
      note: The whole bottom of a section takes the pressure at this height.
      clause: Ch 3, Sec 3, [2.2.1]
      unit: m
      valid: {at_least: 0 m}
      default: 0 m
    protected:
      title: The deck is sheltered from green seas
      clause: Ch 3, Sec 3, [2.2.2]
      type: boolean
      default: false
    p_wall:
      title: Pressure on a deckhouse wall
      note: No source for the book's formula is known.
      unit: kN/m2
      valid: {above: 0 kN/m2}
      plausible: {at_most: 100 kN/m2}
    av:
      title: Vertical acceleration of a tank or an internal deck, in g
      valid: {at_least: 0}
      plausible: {at_most: 12}
      default:
        when: planing
        formula: max(2 * min(x / L_WL, 1), 1) * aCG
        evidence: stand-in
        source: our own stand-in, from memory of the GL, BV and RINA rules for high-speed craft

validity:
  panel, stiffener:
    keel_under_water:
      when: given(z_0)
      require: z_0 <= draught
      message: "`z_0` is above the waterline; it is the height of the keel at this station"

rules:
  vessel:
    C_W:
      title: Wave height
      clause: Ch 3, Sec 3
      formula: 0.625 * (118 - 0.36 * L_W) * L_W * 1e-3
      numeric: {C_W: m, L_W: m}

    relative_motion:
      clause: Ch 3, Sec 3, Tab 1
      group:
        h_1m:
          title: Relative motion amidships
          cases:
            - when: group == "cargo"
              formula: 0.36 * n * C_W * (CB + 0.7)
              at_most: depth - 0.9 * T_B
            - formula: (0.38 * C_W + 0.3 m) * n
          at_least: {formula: 0 m, evidence: stand-in, source: our own limit}
          at_most: T
          unit: m
        h_1A:
          title: Relative motion aft
          cases:
            - when: group == "cargo"
              formula: 0.63 * (4.35 / sqrt(CB) - 3.25) * h_1m
              at_least: h_1m
            - {formula: 1.1 * h_1m}
          unit: m
        h_1FE:
          title: Relative motion at the fore end
          cases:
            - {when: group == "cargo", formula: 1.2 * h_1m * (4.35 / sqrt(CB) - 3.25)}
            - {formula: 1.7 * h_1m * (7.6 / CB^0.1 - 6.4)}
          unit: m
        h_1E:
          title: Relative motion between midships and the fore end
          cases:
            - {when: group == "cargo", formula: h_1m + 0.125 * h_1FE, at_most: h_1FE}
            - {formula: (1.4 * h_1m + 0.7 * h_1FE) / 2}
          unit: m

    A_R:
      title: Roll angle
      clause: Ch 3, Sec 3, [2.2.1]
      table: {by: group, values: {cargo: 20 deg, non-cargo: 25 deg}}
    rho: {title: Density of sea water, clause: "Ch 3, Sec 3, [2.2.1]", formula: 1.025 t/m3}
    phi_2:
      title: Length factor of the deck pressure
      clause: Ch 3, Sec 3, [2.2.2]
      formula: L_WL / 120 m
      at_least: 0.42

  panel:
    side_load_point:
      when: zone == "side"
      group:
        extent:
          title: Height from the lower edge of a side panel to its upper edge
          note: With no `framing`, the long side is taken to stand upright, which is safe.
          cases:
            - {when: given(vertical_extent), formula: vertical_extent}
            - when: given(length) and (not given(framing) or framing == "transverse")
              formula: length
              evidence: stand-in
              source: our own choice, an upright member
            - when: given(width)
              formula: width
              evidence: stand-in
              source: our own choice, an upright member
            - {title: A point with no size, formula: 0 m}
          unit: m
        z_p:
          title: Height of the load point on the side, the panel's lower edge
          formula: z - extent / 2
          at_least:
            formula: min(z, 0 m)
            evidence: stand-in
            source: our own limit, the base line
          unit: m

  stiffener:
    side_load_point:
      when: zone == "side"
      group:
        extent:
          title: Height from the lower end of a side stiffener to its upper end
          note: With no `direction`, it is taken to stand upright, which is safe.
          cases:
            - {when: given(vertical_extent), formula: vertical_extent}
            - {when: given(direction) and direction == "longitudinal", formula: 0 m}
            - formula: span
              evidence: stand-in
              source: our own choice, an upright member
          unit: m
        z_p: {title: Height of the load point on the side, formula: z, unit: m}

  panel, stiffener:
    is_weather_deck:
      title: The member is on an exposed deck or a deckhouse top
      formula: zone == "deck" or (zone == "superstructure" and facing == "top")
    h_1:
      title: Relative motion at the member
      clause: Ch 3, Sec 3, Tab 1
      when: zone in ["bottom", "side"] or is_weather_deck
      cases:
        - {when: area == 1, formula: h_1A}
        - {when: area == 2, formula: h_1m}
        - {when: area == 3, formula: h_1E}
        - {formula: h_1FE}
      unit: m

    sea_pressure_on_the_shell:
      clause: Ch 3, Sec 3, [2.2.1]
      group:
        p_bottom:
          title: Sea pressure on the bottom at this station
          when: zone in ["bottom", "side"]
          formula: rho * g0 * (T + h_1 - z_0)
          unit: kN/m2
        p_side:
          title: Sea pressure on the side, from heave or roll
          when: zone == "side"
          formula: rho * g0 * (T + max(h_1, 0.8 * B_WL / 2 * sin(A_R)) - z_p)
          at_least: p_dmin
          unit: kN/m2

    least_deck_pressure:
      when: zone == "side" or is_weather_deck
      clause: Ch 3, Sec 3, [2.2.2]
      group:
        phi_1:
          title: Tier factor of the deck pressure
          cases:
            - {when: zone != "superstructure", formula: 1.0}
            - table:
                by: tier
                points: [[1, 0.75], [2, 0.56], [3, 0.42], [4, 0.32]]
                outside: clamp
        phi_3:
          title: Shelter factor of the deck pressure
          cases: [{when: is_weather_deck and protected, formula: 0.7}, {formula: 1.0}]
        p_dmin:
          title: Least deck pressure
          cases:
            - {when: area <= 2, formula: 17.5 * n * phi_1 * phi_2 * phi_3, at_least: 5}
            - {formula: 19.6 * n * phi_1 * phi_2 * phi_3, at_least: 7}
          numeric: {p_dmin: kN/m2}

    p_deck:
      title: Pressure of green seas on a deck
      clause: Ch 3, Sec 3, [2.2.2]
      when: is_weather_deck
      formula: (rho * g0 * (T + h_1) - 10 kN/m3 * z) * phi_1 * phi_2 * phi_3
      at_least: p_dmin
      unit: kN/m2

    p_s:
      title: Pressure on a member other than slamming or side impact
      cases:
        - {when: zone == "bottom", clause: "Ch 3, Sec 3, [2.2.1]", formula: p_bottom}
        - {when: zone == "side", clause: "Ch 3, Sec 3, [2.2.1]", formula: p_side, at_most: p_bottom}
        - when: is_weather_deck
          clause: Ch 3, Sec 3, [2.2.2]
          formula: p_deck
          at_least:
            when: given(deck_load)
            formula: deck_load * (1 + 0.4 * av)
            evidence: stand-in
            source: our own stand-in, from memory of the GL, BV and RINA rules for high-speed craft
        - {when: zone == "superstructure", formula: p_wall}
        - when: zone == "internal-deck"
          clause: Ch 3
          formula: 3 kN/m2 * (1 + 0.4 * av)
          at_least:
            when: given(deck_load)
            formula: deck_load * (1 + 0.4 * av)
            evidence: stand-in
            source: our own stand-in, from memory of the GL, BV and RINA rules for high-speed craft
          evidence: stand-in
          source: our own stand-in, from memory of the GL, BV and RINA rules for high-speed craft
        - when: zone == "tank"
          clause: Ch 3
          formula: >-
            max(liquid_density * g0 * h_p * (1 + 0.4 * av), 1 t/m3 * g0 * (h_p + overflow_height))
          evidence: stand-in
          source: our own stand-in, from memory of the GL, BV and RINA rules for high-speed craft
        - when: zone in ["watertight-bulkhead", "collision-bulkhead"]
          clause: Ch 3
          formula: rho * g0 * h_p
          evidence: stand-in
          source: our own stand-in, the head of sea water
        - out_of_scope: no load is known for a wet deck, or for a bulkhead that holds no water
      unit: kN/m2
