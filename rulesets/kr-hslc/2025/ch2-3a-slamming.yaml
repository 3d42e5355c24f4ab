title: Ch 2, 301 to 303, slamming and impact
note: >-
  Zone `bottom` reaches from the keel to the chine, the top of the bilge or a marked spray rail; with
  none of these, to 1.25 times the draught (3/501.2).

inputs:
  vessel:
    dynamic_lift:
      title: At speed, planing or an air cushion carries a real part of the weight
      note: Without it the book asks for no bottom slamming, only for pitching slamming.
      clause: 2/301.1
      type: boolean
      default: true
      alternatives: []
    d0:
      title: Draught amidships, running at the service speed
      clause: 2/301.1
      unit: m
      valid: {above: 0 m}
      default: {formula: d, evidence: stand-in, source: "our own choice, the draught at rest"}
    dL:
      title: Draught at the forward perpendicular, at the lowest service speed
      note: Down to the keel line or its extension. A bow that rides higher slams harder.
      clause: 2/301.2
      unit: m
      valid: {at_least: 0 m}
      default: {formula: d, evidence: stand-in, source: "our own choice, for an even keel"}
      alternatives: [0.5 * d]
    plain_vee:
      title: The forebody has no chine or bilge, so bow impact reaches down to the keel
      clause: 2/302.3
      type: boolean
      default: false
  panel, stiffener:
    gamma:
      title: Angle of the waterline to the centre line, at a member in the forward 0.4 L
      clause: 2/302.1
      unit: deg
      valid: {at_least: 0 deg, at_most: 90 deg}
      default:
        formula: atan(beam_waterline / (0.4 * L))
        evidence: stand-in
        source: our own stand-in, the angle at the stem of a parabolic waterline over the forward 0.4 L
      alternatives: [60 deg]
    kt:
      title: Lengthwise wet-deck slamming factor, read off Fig 3.2.8
      note: The figure was not seen. By default it is 1 aft of midships, and rises to 2 at the bow.
      clause: 2/303
      valid: {above: 0}
      default:
        formula: kv
        evidence: stand-in
        source: our own stand-in, by which the pressure grows forward as the acceleration does
      alternatives: [2]
    HC:
      title: Least clearance of the wet deck above the water, when running
      clause: 2/303
      unit: m
      valid: {at_least: 0 m}
      default:
        when: zone == "wet-deck"
        formula: z - d
        evidence: stand-in
        source: our own choice, the clearance at rest
      alternatives: [0.8 * (z - d)]

rules:
  vessel:
    has_bottom_slamming:
      title: The craft is fast enough for bottom slamming, and has dynamic lift
      clause: 2/301.1
      formula: is_fast and dynamic_lift
    r3: {title: "Speed ratio, at most 3", clause: 2/302.1, formula: "min(r, 3)"}
    bow_impact_factors:
      clause: 2/302.1
      group:
        CL:
          title: Length factor for bow impact
          formula: (250 * min(L, 100) - min(L, 100)^2) / 15000
          numeric: {L: m}
        CV: {title: Speed factor for bow impact, formula: sqrt(L) / 50, numeric: {L: m}, at_most: 0.2}
        a0: {title: Acceleration parameter for bow impact, formula: 3 * Cw / L + CV * r3}
    wet_deck_clearance:
      when: hull_form == "catamaran"
      clause: 2/303
      group:
        kc:
          title: Hull type factor for wet-deck clearance
          clause: Table 3.2.4
          table: {by: hull_type, values: {swath: 0.5}, otherwise: 0.3}
        HL:
          title: Clearance above which a wet deck does not slam
          formula: 0.22 * L * (kc - 0.0008 * L)
          numeric: {HL: m, L: m}

  panel:
    S: {title: Spacing of the stiffeners, formula: width, unit: m}
    l: {title: Long side, formula: length, unit: m}
    load_area:
      title: Area of plating under one load
      clause: 2/301.1
      formula: S * l
      at_most: 2.5 * S^2
      unit: m2
    pitching_factors_of_plating:
      when: zone == "bottom"
      clause: 2/301.2
      group:
        ka_pitch: {title: "Load area factor for pitching slamming, the book's ka", formula: 1}
        kb: {title: Span factor for pitching slamming, formula: 1}
    A_bow:
      title: Design load area for bow impact
      clause: 2/302.1
      when: has_bow_impact
      formula: max(load_area, L * BWL / 1000)
      unit: m2

  stiffener:
    S: {title: Breadth of the load area, formula: spacing, unit: m}
    l: {title: Span of the stiffener, formula: span, unit: m}
    load_area: {title: Area carried, clause: 2/301.1, formula: S * l, unit: m2}
    pitching_factors_of_stiffeners:
      when: zone == "bottom"
      clause: 2/301.2
      group:
        lA:
          title: Lengthwise extent of the load area
          table: {by: direction, values: {longitudinal: l}, otherwise: S}
          unit: m
        ka_pitch:
          title: Load area factor for pitching slamming, the book's ka
          formula: clamp(1.1 - 20 * lA / L, 0.35, 1)
        kb:
          title: Span factor for pitching slamming
          table: {by: direction, values: {longitudinal: 1}, otherwise: "min(L / (40 * l) + 0.5, 1)"}
    bow_impact_area:
      when: has_bow_impact
      clause: 2/302.1
      group:
        e:
          title: Height of the load area, along the shell
          table: {by: direction, values: {longitudinal: S}, otherwise: l}
          unit: m
        A_bow:
          title: Design load area for bow impact
          formula: max(load_area, L * BWL / 1000, e^2)
          unit: m2

  panel, stiffener:
    A:
      title: Design load area for slamming
      clause: 2/301.1
      when: zone in ["bottom", "wet-deck"]
      formula: load_area
      at_least: 0.002 * Delta / d
      numeric: {A: m2, load_area: m2, Delta: t, d: m}

    bottom_slamming:
      when: zone == "bottom"
      clause: 2/301.1
      group:
        beta_x: {title: Deadrise at the member, formula: "clamp(deadrise, 10 deg, 30 deg)", unit: deg}
        p_bottom:
          title: Slamming pressure on the bottom
          when: has_bottom_slamming
          formula: >-
            1.3 * kl * (Delta / (hulls * A))^0.3 * d0^0.7 * (50 - beta_x) / (50 - beta_cg) * acg
          numeric: {p_bottom: kN/m2, Delta: t, A: m2, d0: m, beta_x: deg, beta_cg: deg, acg: m/s2}

    pitching_slamming:
      when: zone == "bottom"
      clause: 2/301.2
      group:
        x_fade:
          title: Distance aft of where pitching slamming starts to fade, over L
          formula: (1 - x_L) - (0.1 + 0.15 * r3)
        k_pitch:
          title: Share of the pitching slamming pressure that reaches the member
          cases:
            - {when: x_fade <= 0, formula: 1}
            - {when: x_fade >= 0.175, formula: 0}
            - formula: 1 - x_fade / 0.175
              evidence: stand-in
              source: our own reading, a straight line; the book does not say how it fades
        p_pitch:
          title: Pitching slamming pressure on the bottom
          note: The load area is taken to be that of bottom slamming.
          formula: >-
            k_pitch * 21 / tan(beta_x) * ka_pitch * kb * Cw * (1 - 20 * dL / L) * (0.3 / A)^0.3
          numeric: {p_pitch: kN/m2, Cw: m, A: m2}
          at_least: {formula: 0, evidence: stand-in, source: "our own reading, no suction"}

    has_bow_impact:
      title: The member is shell that takes bow impact
      note: The book lets it end where the side becomes upright; here it goes on to the deck.
      clause: 2/302.3
      formula: zone in ["bottom", "side"] and x_L >= 0.6 and (zone == "side" or plain_vee)
    bow_impact:
      when: has_bow_impact
      clause: 2/302.1
      group:
        CH:
          title: Height factor for bow impact
          cases:
            - when: z_load >= d
              formula: 1 - 0.5 * h0 / Cw
              at_least: {formula: 0, evidence: stand-in, source: "our own reading, no suction"}
            - {formula: 1, evidence: stand-in, source: "our own reading, no relief under water"}
        alpha:
          title: Angle of the side to the horizontal
          cases:
            - {when: given(deadrise) or zone == "bottom", formula: deadrise}
            - formula: worst_flare
          unit: deg
        p_bow:
          title: Impact pressure on the bow and the forebody's sides
          formula: >-
            0.7 * L * CL * CH / A_bow^0.3
            * (0.6 + 0.4 * r3 * sin(gamma) * cos(90 deg - alpha)
            + 2.1 * a0 / Cb * sqrt(0.4 * r3 + 0.6) * sin(90 deg - alpha) * (x / L - 0.4))^2
          numeric: {p_bow: kN/m2, L: m, x: m, A_bow: m2}

    p_cross:
      title: Slamming pressure on the wet deck
      clause: 2/303
      when: zone == "wet-deck"
      cases:
        - {when: hull_form != "catamaran", out_of_scope: only a catamaran has a wet deck}
        - {when: HC >= HL, formula: 0}
        - formula: 2.6 * kt * (Delta / A)^0.3 * acg * (1 - HC / HL)
      numeric: {p_cross: kN/m2, Delta: t, A: m2, acg: m/s2}

    greatest_slamming:
      clause: 2/301-303
      group:
        p_under:
          title: Greater of the bottom's two slamming pressures
          when: zone == "bottom"
          formula: p_pitch
          at_least: {when: has_bottom_slamming, formula: p_bottom}
          unit: kN/m2
        Psl:
          title: Greatest slamming or impact pressure
          cases:
            - {when: zone == "bottom", formula: p_under}
            - {when: zone == "wet-deck", formula: p_cross}
            - {formula: 0 kN/m2}
          at_least: {when: has_bow_impact, formula: p_bow}
          unit: kN/m2
