title: Stand-ins, which are not the book's
note: >-
  Our own rules, for the book's figures, none of which was seen, and for what its text leaves open. A
  stand-in that is only a branch, a bound or a default stands with the book's rule, and its `source`
  says so. `kv`, `kl` and `b_eff` are recalled from a sister book; confirm or override them.
evidence: stand-in
source: our own stand-in

inputs:
  vessel:
    l_cross:
      title: Length over which the wet deck's transverse girders share the loads between the hulls
      note: By default, from the aftmost wet-deck panel that the design lists to the foremost.
      unit: m
      valid: {above: 0 m}
      default:
        cases:
          - when: count(i for i in panels if i.zone == "wet-deck") > 0
            formula: >-
              max(i.x for i in panels if i.zone == "wet-deck")
              - min(i.x for i in panels if i.zone == "wet-deck")
          - {formula: 0 m}
      alternatives: [L]
  panel:
    edges:
      title: Edge support of an FRP panel, which the stand-in coefficients assume
      note: The book also has partly fixed edges; for those, state its coefficients.
      choices: [fixed, simply-supported]
      default: fixed
      source: our own choice, for plating that runs on over its stiffeners

supplies:
  panel:
    bending_moment:
      cases:
        - {when: made_of != "frp", out_of_scope: only FRP plating has plies}
        - {when: edges != "fixed", out_of_scope: a simply supported edge carries no moment}
        - {when: construction == "sandwich", formula: max(sigma_n for load) * W}
        - {formula: max(sigma_single for load) * thickness_of_plating^2 / 6}
      source: our own derivation, the moment that gives the book's stress

validity:
  vessel:
    wave_height_on_the_way_up:
      when: is_fast and not (cap_acceleration and acg_waves >= 6 * g0)
      require: Hs <= Hs_ceiling
      level: caveat
      message: >-
        just below a speed ratio of 3 the design acceleration is reached in waves of {Hs_ceiling},
        which are lower than the design's; a higher `acg_stated` allows more
  panel:
    fibres_askew:
      when: given(laminate) and is_loaded
      require: not (laminate.is_askew and laminate.is_crossed_at_45)
      level: caveat
      message: >-
        its fibres lie mostly at 45 degrees, for which the book asks for a direct calculation; the
        checks here need strengths and a modulus tested along the panel's edges, not along the fibres

rules:
  vessel:
    Hs_ceiling:
      title: Wave height allowed just below a speed ratio of 3, and so the most at any higher speed
      note: The book has no such ceiling, and its formula for higher speeds may allow far more.
      clause: 2/202.3
      formula: acg / g0 * L / (6 * (0.85 + 0.35 * 3))
      unit: m

  laminate:
    is_crossed_at_45:
      title: All fibre that is not parallel to a panel's edges is in even, crossed fabrics at 45 degrees
      clause: 5/104.2
      formula: >-
        all(i.oblique_weight == 0 or (i.is_balanced and abs(sin(4 * i.angle)) < 0.001)
        for i in plies if not i.is_core)

  panel, stiffener:
    worst_flare:
      title: Angle of a side to the horizontal at which the bow impact is greatest
      note: It serves for a member that states no `deadrise`.
      clause: 2/302.1
      when: has_bow_impact
      formula: >-
        atan(0.4 * r3 * sin(gamma) / (2.1 * a0 / Cb * sqrt(0.4 * r3 + 0.6) * (x / L - 0.4)))
      unit: deg
    recalled_curves:
      evidence: unconfirmed
      source: the same curve in DNV's rules, from memory
      group:
        kv:
          title: Factor on the vertical acceleration, along the hull
          clause: Fig 3.2.1
          table: {by: x_L, points: [[0, 1.0], [0.5, 1.0], [1.0, 2.0]]}
        kl:
          title: Factor on the bottom slamming pressure, along the hull
          clause: Fig 3.2.3
          when: zone == "bottom"
          table: {by: x_L, points: [[0, 0.5], [0.5, 1.0], [1.0, 1.0]]}
    p_long_term:
      title: Part of the pressure on an FRP member that acts for a long time
      clause: Table 3.5.4, Table 3.5.6, Table 3.5.7
      when: made_of == "frp"
      cases:
        - {when: 'zone in ["bottom", "side"] and z_load < d', formula: 10 kN/m3 * h0}
        - {when: zone == "tank", formula: rho_tank * g0 * hb}
        - {when: is_deck and (deck_use != "accommodation" or given(deck_load)), formula: q * g0}
        - {formula: 0 kN/m2}
      unit: kN/m2
      source: our own reading; the book does not say which loads are long-term

  panel:
    long_side:
      title: Direction of a panel's long side; where it states no `framing`, the worse one
      cases:
        - when: given(framing)
          table: {by: framing, values: {longitudinal: {choice: longitudinal}, transverse: {choice: transverse}}}
          evidence: text
          source: as the design states it
        - {choice: transverse}
    t_steel_deck:
      title: Thickness that its load demands of a steel deck for cargo or machinery
      note: The book has only a least thickness. This is its formula for bottom plating amidships.
      clause: 3/506, 3/507
      when: made_of == "steel" and is_cargo_deck
      formula: 15.8 * ka * kr * S * sqrt(p * K / 120)
      numeric: {t_steel_deck: mm, S: m, p: kN/m2}
    rise:
      title: Height from a wall panel's lower edge to its upper one
      note: With neither `vertical_extent` nor `framing`, its long side stands upright, which is safe.
      clause: 3/108
      when: is_wall
      cases:
        - {when: given(vertical_extent), formula: vertical_extent}
        - {when: given(framing) and framing == "longitudinal", formula: S * steepness}
        - {formula: l * steepness}
      unit: m

    plate_theory:
      title: Coefficients in place of the book's panel curves
      note: An isotropic plate under even pressure, with a Poisson's ratio of 0.3.
      clause: Figs 3.5.4-3.5.10
      source: >-
        our own stand-in from plate theory; the figures are GL HSC (2012) Table C3.8.2, as coded in
        german_lloyds_hsc_rules, but the clamped plate's edge reaction is our own series solution
      group:
        clamped_plate:
          results:
            beta_clamped: {title: "Greatest bending moment of a clamped plate, over p b^2 / 6"}
            alpha_clamped: {title: "Greatest deflection of a clamped plate, over p b^4 / (E t^3)"}
            gamma_clamped: {title: "Greatest edge reaction of a clamped plate, over p b"}
          table:
            by: l / S
            points:
              - [1.0, 0.3078, 0.0138, 0.441]
              - [1.2, 0.3834, 0.0188, 0.486]
              - [1.4, 0.4356, 0.0226, 0.509]
              - [1.6, 0.4680, 0.0251, 0.517]
              - [1.8, 0.4872, 0.0267, 0.518]
              - [2.0, 0.4974, 0.0277, 0.516]
              - [3.0, 0.5, 0.0284, 0.503]
              - [5.0, 0.5, 0.0284, 0.5]
            outside: clamp
        frp_plate:
          when: made_of == "frp"
          results:
            plate_beta: {title: "Greatest bending moment of an FRP panel, over p b^2 / 6"}
            plate_alpha: {title: "Greatest deflection of an FRP panel, over p b^4 / (E t^3)"}
            plate_gamma: {title: "Greatest edge reaction of an FRP panel, over p b"}
          cases:
            - {when: edges == "fixed", formula: [beta_clamped, alpha_clamped, gamma_clamped]}
            - {when: l / S > 5, formula: [0.75, 0.1421, 0.5]}
            - table:
                by: l / S
                points:
                  - [1.0, 0.2874, 0.0444, 0.420]
                  - [1.2, 0.3762, 0.0616, 0.455]
                  - [1.4, 0.4530, 0.0770, 0.478]
                  - [1.6, 0.5172, 0.0906, 0.491]
                  - [1.8, 0.5688, 0.1017, 0.499]
                  - [2.0, 0.6102, 0.1110, 0.503]
                  - [3.0, 0.7134, 0.1335, 0.505]
                  - [4.0, 0.7410, 0.1400, 0.502]
                  - [5.0, 0.7476, 0.1417, 0.501]

  stiffener:
    cross_share:
      title: Share of the loads between the hulls that one transverse girder takes
      clause: 3/406
      when: is_cross_structure
      formula: S / max(l_cross, S)
    breadth_of_frp_plating:
      when: made_of == "frp"
      clause: Fig 3.5.12
      group:
        l_0:
          title: Length between an FRP stiffener's points of no bending moment
          table: {by: ends, values: {fixed: l / sqrt(3), simply-supported: l}}
          unit: m
          source: our own derivation, for an even load
        b_eff:
          title: Effective breadth of FRP plating
          formula: S / (1 + 3.3 * (E_plating / plating_laminate.G) * (S / (2 * l_0))^2)
          unit: mm
          evidence: unconfirmed
          source: the same curve in DNV's rules, from memory

checks:
  panel:
    steel_deck:
      title: Thickness of a loaded steel deck
      clause: 3/506, 3/507
      when: made_of == "steel" and is_cargo_deck
      require: thickness >= t_steel_deck
