title: Ch.1 Sec.2 C, pressures
note: The load point is a member's centre, but lies lower on plating with upright stiffeners.
evidence: secondary
source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees

inputs:
  vessel:
    TL:
      title: Draught at the forward perpendicular, at the lowest service speed
      note: State it if the bow rides higher than at rest; pitching slamming then rises.
      clause: Ch.1 Sec.2 C
      unit: m
      valid: {at_least: 0 m}
      default:
        formula: T
        evidence: stand-in
        source: our own choice, for a craft on an even keel
    kc:
      title: Hull type factor for wet-deck clearance
      note: It is 0.5 for a SWATH.
      clause: Ch.1 Sec.2 C
      valid: {above: 0}
      plausible: {at_least: 0.3, at_most: 0.5}
      default: 0.3
  panel, stiffener:
    side_slope:
      title: Angle of the side to the horizontal, for members that state no `deadrise`
      clause: Ch.1 Sec.2 C
      unit: deg
      valid: {at_least: 0 deg, at_most: 90 deg}
    gamma:
      title: Angle of the waterline to the centre line, at a side member forward of 0.4 L
      clause: Ch.1 Sec.2 C
      unit: deg
      valid: {at_least: 0 deg, at_most: 90 deg}
      default:
        formula: steepest_waterline
        evidence: stand-in
        source: our own stand-in, on the safe side
      alternatives: [10 deg, 90 deg]
    kt:
      title: Lengthwise wet-deck slamming factor, read off the book's curve
      note: The curve was not seen. It is needed only where the wet deck is low enough to slam.
      evidence: unconfirmed
      source: from memory
      clause: Ch.1 Sec.2 C
      valid: {above: 0}
    deck_use:
      title: What a deck carries
      clause: Ch.1 Sec.2 C
      choices: [accommodation, machinery, cargo]
      default: accommodation
    H:
      title: Stowage height on a sheltered cargo deck
      clause: Ch.1 Sec.2 C
      unit: m
      valid: {above: 0 m}

rules:
  vessel:
    A_min:
      title: Least load area for slamming
      clause: Ch.1 Sec.2 C201
      formula: 0.002 * Delta / T
      numeric: {A_min: m2, Delta: t, T: m}

    bow_impact_factors:
      clause: Ch.1 Sec.2 C
      group:
        CL:
          title: Length factor for bow impact
          formula: (250 * min(L, 100) - min(L, 100)^2) / 15000
          numeric: {L: m}
        CV:
          title: Speed factor for bow impact
          formula: sqrt(L) / 50
          numeric: {L: m}
          at_most: 0.2
        a0:
          title: Acceleration parameter for bow impact
          formula: 3 * Cw / L + CV * min(r, 3)

    HL:
      title: Clearance above which a wet deck does not slam
      clause: Ch.1 Sec.2 C
      when: hull_form == "catamaran"
      formula: 0.22 * L * (kc - 0.8 * L / 1000)
      numeric: {HL: m, L: m}

  panel:
    b: {title: Short side, formula: width, unit: m}
    a: {title: Long side, formula: length, unit: m}
    load_area:
      title: Area of plating under one load
      clause: Ch.1 Sec.2 C201
      formula: a * b
      at_most: 2.5 * b^2
      unit: m2
    drop:
      title: Depth of a panel's load point below its centre
      note: With upright stiffeners, the load point is half a spacing above the lower support.
      clause: Ch.1 Sec.2 C
      cases:
        - when: is_stiffened_upright
          formula: rise / 2 * (1 - b / a)
          evidence: unconfirmed
          source: the sister book alone, KR (2025) 3/108
        - formula: 0 m
      unit: m
    pitching_factors_of_plating:
      when: zone == "bottom"
      clause: Ch.1 Sec.2 C
      group:
        ka: {title: Load area factor for pitching slamming, formula: 1}
        kb: {title: Span factor for pitching slamming, formula: 1}

  stiffener:
    b: {title: Breadth of the load area, formula: spacing, unit: m}
    l: {title: Span of the stiffener, formula: span, unit: m}
    load_area: {title: Area carried, clause: Ch.1 Sec.2 C201, formula: b * l, unit: m2}

    pitching_factors_of_stiffeners:
      clause: Ch.1 Sec.2 C
      group:
        lA:
          title: Lengthwise extent of a bottom stiffener's load area
          note: The lesser side, which is the safer, where the stiffener states no `direction`.
          when: zone == "bottom"
          cases:
            - when: not given(direction)
              formula: min(b, l)
              evidence: stand-in
              source: our own choice, on the safe side
            - {when: direction == "longitudinal", formula: l}
            - {formula: b}
          unit: m
        ka:
          title: Load area factor for pitching slamming
          formula: 1.1 - 20 * lA / L
          at_least: 0.35
          at_most: 1.0
        kb:
          title: Span factor for pitching slamming
          when: zone == "bottom"
          cases:
            - when: given(direction) and direction == "transverse"
              formula: L / (40 * l) + 0.5
              at_most: 1
            - formula: 1

    drop: {title: Depth of the load point below the centre, formula: 0 mm}

  panel, stiffener:
    load_point:
      clause: Ch.1 Sec.2 C
      group:
        z_p:
          title: Height of the load point above the base line
          when: zone in ["bottom", "side", "wet-deck", "deck", "superstructure"]
          formula: z - drop
          unit: m
        h_p:
          title: Depth of the load point below the top of its bulkhead or tank
          when: zone in ["watertight-bulkhead", "collision-bulkhead", "tank"]
          formula: head + drop
          unit: m
    h0:
      title: Vertical distance between the load point and the waterline
      clause: Ch.1 Sec.2 C501
      when: zone in ["bottom", "side", "wet-deck", "deck", "superstructure"]
      formula: abs(z_p - T)
      unit: m

    A:
      title: Design load area for slamming
      clause: Ch.1 Sec.2 C201
      when: zone in ["bottom", "wet-deck"]
      formula: load_area
      at_least: A_min
      unit: m2

    bottom_slamming:
      note: >-
        Applied at every speed, with the draught at rest. The sister book asks for it only from
        V/sqrt(L) = 3, with the running draught.
      when: zone == "bottom"
      clause: Ch.1 Sec.2 C201
      group:
        kl:
          title: Lengthwise factor for bottom slamming
          table: {by: x_L, points: [[0, 0.5], [0.5, 1.0], [1.0, 1.0]]}
          evidence: unconfirmed
          source: the book's curve, from memory
        beta_x:
          title: Deadrise at the member
          formula: deadrise
          at_least: 10 deg
          at_most: 30 deg
        p_bottom:
          title: Slamming pressure on the bottom
          formula: >-
            1.3 * kl * (Delta / (hulls * A))^0.3 * T^0.7 * (50 - beta_x) / (50 - beta_cg) * acg
          numeric: {p_bottom: kN/m2, Delta: t, A: m2, T: m, beta_x: deg, beta_cg: deg, acg: m/s2}
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013, eq. 5

    pitching_slamming:
      when: zone == "bottom"
      clause: Ch.1 Sec.2 C
      group:
        k_pitch:
          title: Share of the pitching slamming pressure that reaches the member
          note: >-
            Full over (0.1 + 0.15 V/sqrt(L)) L from the bow, and fading out over the next 0.175 L.
          table:
            by: (1 - x_L) - (0.1 + 0.15 * min(r, 3))
            points: [[0, 1], [0.175, 0]]
            outside: clamp
        k_area:
          title: Rise of the pitching slamming pressure on a load area under 0.3 m2
          note: >-
            The sister book has this factor for every area, and our memory of this book has none.
            The greater pressure is taken.
          cases:
            - when: A < 0.3
              formula: (0.3 / A)^0.3
              source: the sister book alone, KR (2025) 2/301.2
            - {formula: 1, source: from memory}
          numeric: {A: m2}
          evidence: unconfirmed
        p_pitch:
          title: Pitching slamming pressure on the bottom
          formula: k_pitch * 21 / tan(beta_x) * ka * kb * Cw * (1 - 20 * TL / L) * k_area
          numeric: {p_pitch: kN/m2, Cw: m}
          at_least: {formula: 0, evidence: stand-in, source: our own floor}

    alpha:
      title: Angle of a side or a wall to the horizontal
      clause: Ch.1 Sec.2 C
      when: (zone == "side" and x_L >= 0.4) or (zone == "superstructure" and facing != "top")
      cases:
        - {when: given(deadrise), formula: deadrise}
        - {when: zone == "side", formula: side_slope}
        - {formula: 90 deg, evidence: stand-in, source: "our own choice, on the safe side"}
      unit: deg

    bow_impact:
      note: The sister book starts it at 0.6 L; starting at 0.4 L is on the safe side.
      when: zone == "side" and x_L >= 0.4
      clause: Ch.1 Sec.2 C
      group:
        A_bow:
          title: Design load area for bow impact
          note: >-
            A stiffener may take the square of its load area's height if that is more; this does
            not.
          formula: load_area
          at_least: L * BWL2 / 1000
          unit: m2
        CH:
          title: Height factor for bow impact
          cases:
            - when: z_p > T
              formula: 1 - 0.5 * h0 / Cw
              at_least: {formula: 0, evidence: stand-in, source: our own choice}
            - {formula: 1, evidence: stand-in, source: our own choice}
        p_bow:
          title: Impact pressure on the forebody's sides and the bow
          formula: >-
            0.7 * L * CL * CH / A_bow^0.3
            * (0.6 + 0.4 * min(r, 3) * sin(gamma) * cos(90 deg - alpha)
            + 2.1 * a0 / CB * sqrt(0.4 * min(r, 3) + 0.6) * sin(90 deg - alpha) * (x / L - 0.4))^2
          numeric: {p_bow: kN/m2, L: m, x: m, A_bow: m2}

    wet_deck_slamming:
      when: zone == "wet-deck"
      clause: Ch.1 Sec.2 C
      group:
        HC: {title: Clearance of the wet deck above the waterline, formula: z - T, unit: m}
        p_cross:
          title: Slamming pressure on the wet deck
          cases:
            - {when: hull_form != "catamaran", out_of_scope: only a catamaran has a wet deck}
            - {when: HC >= HL, formula: 0}
            - formula: 2.6 * kt * (Delta / A)^0.3 * acg * (1 - HC / HL)
          numeric: {p_cross: kN/m2, Delta: t, A: m2, acg: m/s2}

    p_sl:
      title: Greatest slamming or impact pressure
      clause: Ch.1 Sec.2 C
      cases:
        - {when: zone == "bottom", formula: "max(p_bottom, p_pitch)"}
        - {when: zone == "side" and x_L >= 0.4, formula: p_bow}
        - {when: zone == "wet-deck", formula: p_cross}
        - {formula: 0 kN/m2}
      unit: kN/m2

    sea_pressure:
      when: zone in ["bottom", "side", "wet-deck", "deck", "superstructure"]
      clause: Ch.1 Sec.2 C501
      group:
        ks:
          title: Lengthwise sea pressure factor
          table: {by: x_L, points: [[0, 7.5], [0.5, 7.5], [1.0, 5 / CB]]}
        a_s:
          title: Exposure factor, the book's a
          note: >-
            A `deck` counts as the freeboard deck, and the front of the first tier as unprotected.
          cases:
            - when: zone == "side"
              formula: 1.0
              evidence: secondary
              source: Rayes and Tancredi, COBEM 2013
            - {when: zone != "superstructure", formula: 1.0}
            - {when: facing == "front" and tier == 1, formula: 2.0}
            - table: {by: facing, values: {front: 1.5, side: 1.0, "aft, top": 0.8}}
        p_min:
          title: Least sea pressure
          note: The bottom and a wet deck are held to the figure for the sides, on the safe side.
          clause: Ch.1 Sec.2 C
          cases:
            - title: Sides
              when: zone == "side"
              table: &sides {by: restriction, values: {"R0, R1, R2, R3": 6.5, R4: 5, "R5, R6": 4}}
            - when: zone in ["bottom", "wet-deck"]
              table: *sides
              evidence: stand-in
              source: our own choice, on the safe side
            - title: Roofs more than 0.1 L above the waterline
              when: >-
                zone == "superstructure" and facing == "top" and not walked_on and z - T > 0.1 * L
              formula: 3
            - title: Weather decks
              when: zone == "deck" or facing == "top"
              table: {by: restriction, values: {"R0, R1, R2, R3": 5, R4: 4, "R5, R6": 3}}
            - {when: facing == "front" and tier == 1, formula: 5 + (5 + 0.05 * L) * sin(alpha)}
            - when: facing == "aft"
              formula: 5
              evidence: unconfirmed
              source: from memory; the sister book, KR (2025) 2/304.2, adds 0.025 L sin(alpha)
            - {formula: 5 + 0.025 * L * sin(alpha)}
          numeric: {p_min: kN/m2, L: m, z: m, T: m}
        p_sea:
          title: Sea pressure
          cases:
            - when: z_p < T
              formula: 10 * h0 + (ks - 1.5 * h0 / T) * Cw
              source: Rayes and Tancredi, COBEM 2013, eq. 6, which they label as above the water
            - formula: a_s * ks * (Cw - 0.67 * h0)
              source: Rayes and Tancredi, COBEM 2013, eq. 7, which they label as below the water
          numeric: {p_sea: kN/m2, z_p: m, h0: m, T: m, Cw: m}
          at_least: p_min
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013

    q:
      title: Mass carried by a deck
      clause: Ch.1 Sec.2 C
      when: zone in ["deck", "internal-deck"] or (zone == "superstructure" and facing == "top")
      cases:
        - when: zone == "internal-deck"
          table: {by: deck_use, values: {accommodation: 0.35, machinery: 1.6, cargo: 0.7 * H}}
        - table: {by: deck_use, values: {accommodation: 0, machinery: 1.6, cargo: 1.0}}
      numeric: {q: t/m2, H: m}
      at_least: {when: given(deck_load), formula: deck_mass}
    deck_mass:
      title: The stated deck load as a mass
      when: given(deck_load)
      formula: deck_load / g0
      evidence: stand-in
      source: our own reading of a stated load
      unit: t/m2
    p_deck:
      title: Pressure from what a deck carries
      clause: Ch.1 Sec.2 C
      formula: q * (g0 + 0.5 * av)
      unit: kN/m2

    tanks:
      when: zone == "tank"
      clause: Ch.1 Sec.2 C
      group:
        p_0:
          title: Pressure added to a tank's static head
          cases:
            - {when: L <= 50, formula: 10}
            - {formula: 0.3 * L - 5}
          numeric: {p_0: kN/m2, L: m}
        rho_tank:
          title: Design density of a tank's contents
          formula: liquid_density
          at_least:
            formula: 1.025 [t/m3]
            evidence: unconfirmed
            source: the sister book alone, KR (2025) 2/305.1
          unit: t/m3
        p_tank:
          title: Pressure in a tank
          formula: >-
            max(rho_tank * (g0 + 0.5 * av) * h_p,
            0.67 * rho_tank * g0 * (h_p + overflow_height),
            rho_tank * g0 * h_p + p_0)
          unit: kN/m2

    p_s:
      title: Greatest pressure other than slamming
      clause: Ch.1 Sec.2 C
      cases:
        - {when: zone == "internal-deck", formula: p_deck}
        - when: zone in ["deck", "internal-deck"] or (zone == "superstructure" and facing == "top")
          formula: max(p_sea, p_deck)
        - when: zone in ["bottom", "side", "wet-deck", "deck", "superstructure"]
          formula: p_sea
        - {when: zone == "tank", formula: p_tank}
        - when: zone in ["watertight-bulkhead", "collision-bulkhead"]
          formula: 10 * h_p
          numeric: {p_s: kN/m2, h_p: m}
        - out_of_scope: no load is known for a bulkhead that holds no water
      unit: kN/m2
    p:
      title: Design pressure
      clause: Ch.1 Sec.2 C
      formula: max(p_sl, p_s)
      unit: kN/m2
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013
