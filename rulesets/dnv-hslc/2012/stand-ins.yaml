title: Stand-ins, which are not the book's
note: >-
  Our own rules, for where the book's curves or wording were not available. A stand-in that is only
  a branch, a bound or a default stands with the book's rule, and its `evidence` says so.
evidence: stand-in
source: our own stand-in

inputs:
  vessel:
    cross_structure:
      source: our own stand-in
      group:
        l_cross:
          title: Length over which a catamaran's cross beams stand at their `spacing`
          note: >-
            It is taken as the sum of the listed beams' `spacing`, up to half the craft's length.
            State it where the design lists only typical beams.
          unit: m
          valid: {above: 0 m}
          default: {formula: l_listed, at_most: 0.5 * L}
          alternatives: [0.25 * L, L]
        Z_cross:
          title: Least section modulus of the whole cross structure, cut along the centre line
          note: Count the wet deck, the deck above it and the beams, but no superstructure.
          unit: cm3
          valid: {above: 0 cm3}
        A_cross:
          title: Shear area of all the webs and bulkheads of the cross structure, on the centre line
          unit: cm2
          valid: {above: 0 cm2}
  panel:
    edges:
      title: Edge support that the stand-in coefficients assume
      note: The book also has partly fixed edges; for those, state its coefficients.
      choices: [fixed, simply-supported]
      default: fixed
      source: our own choice, for plating that runs on over its stiffeners

validity:
  vessel:
    cross_structure_on_board:
      when: given(l_cross)
      require: l_cross <= 1.2 * L
      level: warning
      message: "`l_cross` is longer than the craft, which leaves each cross beam too little load"
    cross_beams_listed:
      when: hull_form == "catamaran"
      require: count(i for i in stiffeners if i.is_cross_beam) > 0
      level: caveat
      message: >-
        the strength between the hulls is not checked, as no stiffener is a cross beam: one of zone
        `wet-deck`, role `primary` and direction `transverse`
  panel:
    tested_along_the_edges:
      when: given(laminate)
      require: not laminate.is_mostly_diagonal
      level: warning
      message: >-
        its fibres run mostly diagonally, so its strengths and modulus must be those tested along its
        edges; figures along the fibres are far higher

supplies:
  panel:
    bending_moment:
      cases:
        - {when: not given(laminate), out_of_scope: only FRP plating has plies}
        - {when: edges != "fixed", out_of_scope: a simply supported edge carries no moment}
        - {when: construction == "sandwich", clause: Ch.4 Sec.5 B, formula: sigma_n * W}
        - {clause: Ch.4 Sec.6 C202, formula: sigma * t^2 / 6}
      source: our own derivation, the moment that gives the book's stress

rules:
  vessel:
    Hs_at_transition:
      title: Wave height that B205 allows at a speed ratio of 3
      note: A craft passes through that speed to go faster, and again to slow down.
      formula: acg / g0 * L / (6 * (0.85 + 0.35 * 3))
      unit: m
      source: our own precaution, that the allowed wave height never rises with speed
    l_listed:
      title: Length of cross structure that the listed cross beams stand for
      when: hull_form == "catamaran"
      formula: sum(i.b * i.quantity for i in stiffeners if i.is_cross_beam)
      unit: m
      source: our own stand-in

  panel, stiffener:
    steepest_waterline:
      title: Angle of the waterline to the centre line, where the design states no `gamma`
      note: >-
        No convex waterline is steeper than the line from the stem to its full breadth at the member.
        Aft of 0.8 L the angle at 0.8 L is kept, to allow for a hollow one.
      when: zone == "side" and x_L >= 0.4
      cases:
        - {when: x_L < 1, formula: "atan(beam_waterline / 2 / (min(1 - x_L, 0.2) * L))"}
        - {formula: 90 deg}
      unit: deg
      source: our own stand-in, on the safe side

  ply:
    diagonal_weight:
      title: Dry mass of the continuous fibre that lies more than 15 degrees off the 0 and 90 directions
      when: not is_core
      cases:
        - {when: fabric == "mat", formula: 0 g/m2}
        - {when: fabric == "quadraxial", formula: weight / 2}
        - when: fabric == "double-bias"
          cases: [{when: abs(cos(2 * angle)) > 0.5, formula: weight}, {formula: 0 g/m2}]
        - {when: abs(sin(2 * angle)) > 0.5, formula: continuous_weight}
        - {formula: 0 g/m2}
      unit: g/m2
      source: our own reading

  laminate:
    beyond_the_panel_formulas:
      note: >-
        The sister book, KR (2025) 5/104.2, asks for a direct calculation unless fibres run along the
        edges and a sandwich's skins are thin. A strip's moment and the stress at a skin's surface
        stand in for one.
      clause: Ch.4
      group:
        is_mostly_diagonal:
          title: Over two thirds of the continuous fibre runs diagonally
          formula: >-
            sum(i.diagonal_weight for i in plies if not i.is_core)
            > 2 / 3 * sum(i.continuous_weight for i in plies if not i.is_core)
          source: our own reading
        has_thick_skins:
          title: A sandwich's skins have their middles no more than 5.77 skin thicknesses apart
          formula: is_sandwich and skin_distance <= 5.77 * max(skin_thickness for skin)
          source: our own precaution, after the sister book, KR (2025) 5/104.2
        k_thick:
          title: Stress at the surface of a thick skin, over the mean stress of the thinner one
          when: has_thick_skins
          formula: 1 + max(skin_thickness for skin) / skin_distance
          source: our own derivation, an upper bound from beam theory
    holds_both_ways:
      title: The laminate's stated properties hold in both directions
      clause: Ch.4
      cases:
        - when: >-
            is_balanced
            or ((given(sigma_nu) or given(tensile_strength_90)) and (given(E) or given(modulus_90))
            and (given(sigma_nc) or given(compressive_strength_90)
            or not (given(compressive_strength) or given(tensile_strength_90))))
          formula: true
        - out_of_scope: >-
            it differs in its two directions; state `sigma_nu`, `sigma_nc` and `E` of the weaker one,
            or its `tensile_strength_90`, `compressive_strength_90` and `modulus_90`
      source: our own precaution
    strength_90:
      title: Lesser of a laminate's strengths tested in the 90 direction
      when: given(tensile_strength_90) or given(compressive_strength_90)
      cases:
        - when: given(tensile_strength_90)
          formula: tensile_strength_90
          at_most: {when: given(compressive_strength_90), formula: compressive_strength_90}
        - formula: compressive_strength_90
      unit: N/mm2
      source: our own precaution
    E_weaker:
      title: Young's modulus of a laminate, no more than that tested in the 90 direction
      formula: E
      at_most: {when: given(modulus_90), formula: modulus_90, source: our own precaution}
      unit: N/mm2
    sigma_skin:
      title: Least strength of the skins, in tension or compression and in either direction
      when: is_sandwich
      formula: min(sigma_nu, sigma_nc)
      at_most:
        when: given(tensile_strength_90) or given(compressive_strength_90)
        formula: strength_90
      unit: N/mm2
      source: our own precaution

  panel:
    plate_theory:
      title: Coefficients in place of the book's panel curves
      note: An isotropic plate under even pressure, with a Poisson's ratio of 0.3.
      source: >-
        our own stand-in from plate theory; the figures are GL HSC (2012) Table C3.8.2, as coded in
        german_lloyds_hsc_rules
      group:
        is_strip:
          title: The panel counts as endlessly long
          note: >-
            So does one whose laminate differs in its two directions or is mostly diagonal, on the
            safe side.
          when: given(laminate)
          formula: a / b > 5 or not laminate.is_balanced or laminate.is_mostly_diagonal
        plate_beta:
          title: Greatest bending moment of a plate, over p b^2 / 6
          cases:
            - {when: is_strip, table: {by: edges, values: {fixed: 0.5, simply-supported: 0.75}}}
            - when: edges == "fixed"
              table:
                by: a / b
                points: [[1, 0.3078], [1.2, 0.3834], [1.4, 0.4356], [1.6, 0.4680], [1.8, 0.4872],
                         [2, 0.4974], [5, 0.5]]
            - table:
                by: a / b
                points: [[1, 0.2874], [1.2, 0.3762], [1.4, 0.4530], [1.6, 0.5172], [1.8, 0.5688],
                         [2, 0.6102], [3, 0.7134], [4, 0.7410], [5, 0.7476]]
        plate_alpha:
          title: Greatest deflection of a plate, over p b^4 / (E t^3)
          when: construction == "sandwich"
          cases:
            - when: is_strip
              table: {by: edges, values: {fixed: 0.0284, simply-supported: 0.1421}}
            - when: edges == "fixed"
              table:
                by: a / b
                points: [[1, 0.0138], [1.2, 0.0188], [1.4, 0.0226], [1.6, 0.0251], [1.8, 0.0267],
                         [2, 0.0277], [5, 0.0284]]
            - table:
                by: a / b
                points: [[1, 0.0444], [1.2, 0.0616], [1.4, 0.0770], [1.6, 0.0906], [1.8, 0.1017],
                         [2, 0.1110], [3, 0.1335], [4, 0.1400], [5, 0.1417]]
        plate_gamma:
          title: Greatest edge reaction of a plate, over p b
          when: construction == "sandwich"
          cases:
            - title: The greatest of any aspect ratio
              when: not laminate.is_balanced or laminate.is_mostly_diagonal
              table: {by: edges, values: {fixed: 0.518, simply-supported: 0.505}}
            - {when: is_strip, formula: 0.5}
            - when: edges == "fixed"
              table:
                by: a / b
                points: [[1, 0.441], [1.2, 0.486], [1.4, 0.509], [1.6, 0.517], [1.8, 0.518],
                         [2, 0.516], [3, 0.503], [5, 0.5]]
              source: our own series solution of the clamped plate
            - table:
                by: a / b
                points: [[1, 0.420], [1.2, 0.455], [1.4, 0.478], [1.6, 0.491], [1.8, 0.499],
                         [2, 0.503], [3, 0.505], [4, 0.502], [5, 0.501]]

    load_point:
      source: our own reading, on the safe side
      group:
        is_stiffened_upright:
          title: The panel's long side runs up a slope or a wall
          note: It is taken to, where the panel states no `framing`.
          formula: >-
            not (given(framing) and framing == "longitudinal")
            and zone not in ["wet-deck", "deck", "internal-deck", "structural-bulkhead"]
            and not (zone == "superstructure" and facing == "top")
        rise:
          title: Height over which a panel's long side climbs
          when: is_stiffened_upright
          cases:
            - {when: given(vertical_extent), formula: vertical_extent}
            - when: zone in ["watertight-bulkhead", "collision-bulkhead", "tank"]
              formula: a
            - when: zone == "bottom" and not is_transom
              formula: min(a * sin(deadrise), 2 * abs(z))
            - formula: min(a, 2 * abs(z))
          unit: m
    z_low:
      title: Height of a side panel's lower edge
      note: With no `framing`, the long side is taken to stand upright, which is safe.
      clause: Ch.4 Sec.5 and 6
      when: zone == "side"
      cases:
        - {when: given(vertical_extent), formula: z - vertical_extent / 2}
        - {when: given(framing) and framing == "longitudinal", formula: z - b / 2}
        - {formula: z - a / 2}
      unit: m
      source: our own stand-in; without `vertical_extent` it takes the panel as upright
    p_static:
      title: Part of the pressure that acts for a long time
      clause: Ch.4 Sec.5 B
      when: given(laminate)
      cases:
        - when: zone in ["bottom", "side"] and z_p < T
          formula: 10 * h0
          numeric: {p_static: kN/m2, h0: m}
        - {when: zone == "tank", formula: rho_tank * g0 * h_p}
        - when: >-
            (zone in ["deck", "internal-deck"] or (zone == "superstructure" and facing == "top"))
            and (deck_use != "accommodation" or given(deck_load))
          formula: q * g0
        - formula: 0 kN/m2
      unit: kN/m2
      source: our own reading of which loads are static

    carries_cargo:
      title: The deck takes the least thickness of a cargo deck
      note: So does a machinery deck, and one whose `deck_load` is above an accommodation deck's.
      when: construction == "metal"
      formula: >-
        (zone in ["deck", "internal-deck"] or (zone == "superstructure" and facing == "top"))
        and (deck_use != "accommodation" or (given(deck_load) and deck_mass > 0.35 [t/m2]))
      source: our own reading

  stiffener:
    aluminium_webs:
      when: is_aluminium
      source: our own reading, on the safe side
      group:
        may_run_lengthwise:
          title: The member runs fore and aft, or is in the hull and states no `direction`
          cases:
            - {when: given(direction), formula: is_lengthwise}
            - formula: zone not in ["watertight-bulkhead", "collision-bulkhead"]
        may_be_in_a_peak:
          title: The member may stand in the fore or the after peak
          note: >-
            The fore peak reaches at most 3 m + 0.05 L from the bow. The after peak is taken as a
            tenth of the length.
          formula: >-
            zone == "collision-bulkhead" or not given(x) or x_L < 0.1 or x > 0.95 * L - 3 [m]
    shares_of_the_cross_structure:
      note: >-
        The book loads the cross structure as a whole. Unless the design states that structure's
        section, the cross beams alone carry the load, each for its own spacing.
      when: is_cross_beam
      source: our own stand-in
      group:
        share_by_length:
          title: Share of the cross structure's length that a cross beam stands for
          when: not (given(Z_cross) and given(A_cross))
          formula: b / l_cross
          at_most: 1
        share_M:
          title: Share of the transverse bending moment that a cross beam carries
          cases: [{when: given(Z_cross), formula: Z / Z_cross}, {formula: share_by_length}]
        share_Q:
          title: Share of the shear force between the hulls that a cross beam carries
          cases:
            - {when: given(A_cross), formula: section.web_area / A_cross}
            - {formula: share_by_length}
    plating_along_the_stiffener:
      when: is_frp
      source: our own precaution
      group:
        E_plating:
          title: Young's modulus of the plating along the stiffener
          cases:
            - {when: not given(plating_laminate.modulus_90), formula: plating_laminate.E}
            - {when: plating_along_0, formula: plating_laminate.E}
            - {formula: plating_laminate.E_weaker}
          unit: N/mm2
        sigma_d_plating:
          title: Allowable stress of the plating along the stiffener
          clause: Ch.4 Sec.7 B601
          formula: plating_laminate.sigma_d
          at_most:
            when: >-
              (given(plating_laminate.tensile_strength_90)
              or given(plating_laminate.compressive_strength_90))
              and not (given(ply_direction) and ply_direction == "along")
            formula: 0.3 * plating_laminate.strength_90
          unit: N/mm2
    l_0:
      title: Length of a stiffener between its points of no bending moment
      clause: Ch.4 Sec.7
      table: {by: ends, values: {fixed: l / sqrt(3), simply-supported: l}}
      unit: m
      source: our own derivation, for an even load
