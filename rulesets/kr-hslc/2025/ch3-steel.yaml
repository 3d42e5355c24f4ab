title: Ch 3, steel
note: >-
  Allowable stresses are lowest where the hull girder is most stressed: at deck and bottom over the
  midship 0.4 L. They are interpolated from there to the neutral axis, and to 0.1 L from each end.

inputs:
  vessel:
    z_na:
      title: Height of the hull girder's neutral axis above the base line
      clause: Table 3.3.4, Table 3.3.9
      unit: m
      valid: {above: 0 m}
      default: {formula: D / 2, evidence: stand-in, source: our own choice}
      alternatives: [0.35 * D, 0.65 * D]
  panel:
    lengthwise_bulkhead:
      title: A steel bulkhead or tank boundary runs fore and aft
      clause: Table 3.3.7
      type: boolean
      default: {formula: long_side == "longitudinal"}
    sheathed:
      title: A steel deck is sheathed
      clause: 3/506, 3/507
      type: boolean
      default: false
  stiffener:
    frame:
      title: Kind of steel side frame
      clause: 3/603, 3/604
      choices:
        lower: a lower frame with no brackets
        bracketed: a lower frame with brackets of at least a tenth of its span
        upper: any other frame
      default: lower

validity:
  vessel:
    axis_within_depth:
      when: given(z_na)
      require: z_na < D
      message: "`z_na` lies above the deck; check it and its unit"

rules:
  vessel:
    Sr:
      title: Standard spacing of steel stiffeners
      clause: 3/502
      formula: 0.002 * (240 + L)
      numeric: {Sr: m, L: m}
    ZA_ZR:
      title: Built over required section modulus of the hull girder
      clause: Table 3.3.4, Table 3.3.9
      cases:
        - {when: given(Z_hull), formula: Z_hull / Z_hull_req}
        - {formula: 1, evidence: stand-in, source: "our own choice, a girder with no reserve"}

  panel, stiffener:
    place_in_the_girder:
      when: made_of == "steel"
      clause: Table 3.3.3, Table 3.3.4, Table 3.3.9
      group:
        midship_share:
          title: Nearness to the midship 0.4 L, from 0 at the ends to 1
          table: {by: x_L, points: [[0.1, 0], [0.3, 1], [0.7, 1], [0.9, 0]], outside: clamp}
        to_flange:
          title: Height from the neutral axis to the deck or the bottom, on the member's side of it
          cases: [{when: z >= z_na, formula: D - z_na}, {formula: z_na}]
          unit: m

  panel:
    steel_plating:
      when: made_of == "steel"
      group:
        counts_as_side:
          title: Steel plating takes the allowable stresses and the least thickness of a side
          clause: 3/504
          cases:
            - when: zone == "wet-deck"
              formula: true
              evidence: stand-in
              source: our own reading, as that article cites the pressure on a wet deck
            - {formula: zone == "side"}
        under_pressure:
          when: has_thickness_for_strength and zone != "superstructure"
          group:
            flange_share:
              title: Nearness to the deck or the bottom, from 0 at the neutral axis to 1
              clause: Table 3.3.4, Table 3.3.7
              cases:
                - {when: zone == "bottom", formula: 1}
                - {formula: abs(z - z_na) / to_flange, at_most: 1}
            sigma_flange:
              title: Allowable stress amidships, at the deck or the bottom
              clause: Table 3.3.3, Table 3.3.4, Table 3.3.7
              for: load
              cases:
                - when: zone == "bottom" or long_side == "longitudinal"
                  table: {by: load, values: {slamming: 160}, otherwise: 120}
                - table:
                    by: load
                    values: {slamming: "min(120 * ZA_ZR, 160)"}
                    otherwise: min(60 * ZA_ZR, 120)
              numeric: {sigma_flange: N/mm2}
            away_from_the_flanges:
              clause: Table 3.3.3, Table 3.3.4, Table 3.3.7
              results:
                sigma_axis: {title: Allowable stress amidships at the neutral axis, numeric: {sigma_axis: N/mm2}}
                sigma_ends: {title: Allowable stress at the ends, numeric: {sigma_ends: N/mm2}}
              cases:
                - {when: zone == "bottom", formula: [160, 160]}
                - when: counts_as_side
                  table: {by: long_side, values: {longitudinal: [180, 180], transverse: [160, 160]}}
                - table: {by: long_side, values: {longitudinal: [160, 160], transverse: [140, 160]}}
            sigma_steel:
              title: Allowable stress of steel plating
              clause: 3/503, 3/504, 3/508
              for: load
              cases:
                - when: is_exposed or lengthwise_bulkhead
                  formula: >-
                    sigma_ends + midship_share
                    * (sigma_axis + flange_share * (sigma_flange - sigma_axis) - sigma_ends)
                - {when: zone == "watertight-bulkhead", formula: 220 N/mm2}
                - {formula: 160 N/mm2}
              unit: N/mm2
        t_steel:
          title: Thickness of steel plating under pressure
          for: load
          when: has_thickness_for_strength
          cases:
            - {when: zone == "superstructure", clause: 3/509.1, formula: 1.25 * S * sqrt(P)}
            - clause: 3/503, 3/504, 3/508
              formula: 15.8 * ka * kr * S * sqrt(P * K / sigma_steel)
          numeric: {t_steel: mm, S: m, P: kN/m2, sigma_steel: N/mm2}

        f: {title: Spacing factor, clause: 3/502, formula: "clamp(S / Sr, 0.5, 1)"}
        t_min_steel:
          title: Least thickness of steel plating
          note: A `deck` is the strength deck.
          cases:
            - when: zone == "bottom" or counts_as_side
              clause: 3/502-504
              table:
                by: location
                values:
                  keel: (7 + 0.05 * L) * f
                  bracket:
                    formula: 2 * (5 + 0.04 * L) * f
                    evidence: stand-in
                    source: our own precaution; the book asks for up to twice the bottom's
                otherwise: (5 + 0.04 * L) * f
            - when: zone == "deck"
              clause: 3/506
              cases:
                - {when: sheathed, formula: "(4.5 + 0.025 * L) * max(S / Sr, 0.5)"}
                - {formula: "(5.0 + 0.025 * L) * max(S / Sr, 1.0)"}
              evidence: stand-in
              source: &deck-limit our own reading of the limit on S/Sr as a least value; the text omits which way
            - when: is_deck
              clause: 3/507
              cases:
                - {when: sheathed, formula: "(4.0 + 0.02 * L) * max(S / Sr, 0.5)"}
                - {formula: "(4.5 + 0.02 * L) * max(S / Sr, 1.0)"}
              evidence: stand-in
              source: *deck-limit
            - {when: zone == "tank", clause: 3/508.2, formula: (5 + 0.025 * L) * f}
            - {when: zone != "superstructure", clause: 3/508.3, formula: "max(8 * S, 3)"}
            - {when: tier == 1, clause: 3/509.2, formula: "(5 + 0.01 * L) * max(S, 0.38) / 0.76"}
            - {clause: 3/509.2, formula: "max(6.5 * S, 2.5)"}
          numeric: {t_min_steel: mm, L: m, S: m, Sr: m}

  stiffener:
    steel_beams:
      when: made_of == "steel"
      group:
        is_frame:
          title: The member is a frame of the shell or of a superstructure's side
          clause: 3/603
          formula: >-
            role == "secondary" and direction != "longitudinal"
            and (zone in ["bottom", "side", "wet-deck"]
            or (zone == "superstructure" and facing == "side" and flush_side))
        is_lengthwise:
          title: The member is a longitudinal or a continuous lengthwise girder of the hull
          clause: 3/602, 3/702
          formula: >-
            direction == "longitudinal" and zone != "superstructure"
            and (role == "secondary" or continuous)
        m_steel:
          title: Bending moment factor of steel, 1000 over the book's divisor
          note: The book's 0.63 P S l^2 and 0.5 P S l^2 are written as factors at a stress of 160 N/mm2.
          cases:
            - when: role == "primary"
              clause: 3/702
              cases:
                - {when: is_wall and not is_upright and ends == "fixed", formula: 1000 / 12}
                - {formula: 1000 / 10}
            - when: is_watertight
              clause: 3/606
              cases:
                - {when: ends == "simply-supported", formula: 1000 / 8}
                - when: direction != "vertical"
                  clause: Table 3.3.12
                  formula: 1000 / 12
                  evidence: stand-in
                  source: our own reading, a beam with both ends fixed under an even load
                - table:
                    by: fixed_end
                    values:
                      both: 1000 / 16
                      lower: 1000 / 12
                      upper:
                        formula: 1000 / 8
                        evidence: stand-in
                        source: our own reading; there is no such row, so it counts as pinned
            - {when: 'zone in ["tank", "structural-bulkhead"]', clause: 3/606, formula: 1000 / 10}
            - {when: is_lengthwise, clause: 3/602, formula: 83}
            - when: zone == "side"
              clause: 3/603, 3/604
              table: {by: frame, values: {lower: 1.75 * 0.5 * 160, bracketed: 0.5 * 160, upper: 0.63 * 160}}
            - {clause: "3/603, 3/605, 3/607", formula: 0.63 * 160}
          at_least:
            when: ends == "simply-supported" and not (is_watertight and role == "secondary")
            clause: Table 3.3.12
            cases: [{when: is_upright, formula: 1000 / 7.8}, {formula: 1000 / 8}]
            evidence: stand-in
            source: our own precaution, where the article names no divisor for pinned ends
        Z_frame:
          title: Least section modulus of a frame
          when: is_frame
          clause: 3/603, 3/604
          cases:
            - {when: zone == "side" and frame == "lower", formula: 1.75 * 6.5 * sqrt(L) * S / Sr}
            - {when: zone != "superstructure", formula: 6.5 * sqrt(L) * S / Sr}
            - {formula: 4.0 * sqrt(L) * S / Sr}
          numeric: {Z_frame: cm3, L: m}

        lengthwise_members:
          when: is_lengthwise
          clause: Table 3.3.9
          group:
            flange_share:
              title: Nearness to the deck or the bottom, from 0 within 0.25 D of the neutral axis to 1
              cases:
                - {when: 'zone in ["bottom", "deck"] or abs(z - z_na) >= to_flange', formula: 1}
                - {when: abs(z - z_na) <= 0.25 * D, formula: 0}
                - formula: (abs(z - z_na) - 0.25 * D) / (to_flange - 0.25 * D)
            sigma_flange:
              title: Allowable stress amidships, at the deck or the bottom
              for: load
              cases:
                - when: load == "slamming" and zone == "bottom" and has_bottom_slamming
                  table: {by: ZA_ZR, points: [[1, 150], [2, 160]], outside: clamp}
                - table: {by: ZA_ZR, points: [[1, 95], [2, 160]], outside: clamp}
              numeric: {sigma_flange: N/mm2}
            sigma_long:
              title: Allowable stress of a lengthwise member
              note: A girder's formula has K itself, so there it divides the stress amidships too.
              for: load
              cases:
                - when: role == "primary"
                  formula: (160 + midship_share * flange_share * (sigma_flange - 160)) / K
                - formula: 160 / K + midship_share * flange_share * (sigma_flange - 160 / K)
              numeric: {sigma_long: N/mm2, sigma_flange: N/mm2}
        sigma_steel:
          title: Allowable bending stress of a steel stiffener or girder
          for: load
          cases:
            - {when: is_lengthwise and not is_wall, formula: sigma_long}
            - {when: is_lengthwise and zone == "side", formula: sigma_long}
            - {when: role == "primary", clause: 3/702, formula: 160 N/mm2 / K}
            - {when: zone == "watertight-bulkhead", clause: 3/606, formula: 220 N/mm2}
            - {clause: 3/603-607, formula: 160 N/mm2}
          at_most: {when: is_lengthwise, formula: sigma_long}
          unit: N/mm2

        has_spacing_limit:
          title: The member is a web frame, a floor or a bottom girder
          clause: 3/701, 3/705
          formula: role == "primary" and (zone == "bottom" or (zone == "side" and is_upright))
        S_max:
          title: Greatest spacing of steel girders
          clause: 3/701, 3/705
          when: has_spacing_limit
          cases:
            - {when: zone == "side", formula: 4 * Sr}
            - {when: direction != "longitudinal", formula: 2 * Sr}
            - {when: x_L >= 0.75 and deadrise < 15 deg, formula: "1.25 [m]"}
            - {formula: "2.5 [m]"}
          unit: m

checks:
  panel:
    steel:
      when: made_of == "steel"
      group:
        steel_plating:
          title: Thickness of steel plating under pressure
          clause: 3/503-509
          when: has_thickness_for_strength
          require: thickness >= t_req
        least_steel:
          title: Least thickness of steel plating
          clause: 3/502-509
          require: thickness >= t_min_steel
  stiffener:
    steel:
      when: made_of == "steel"
      group:
        steel_bending:
          title: Section modulus of a steel member
          clause: 3/602-702
          require: Z >= Z_req
        steel_shear:
          title: Shear area of a steel web
          clause: 3/702
          when: has_shear_rule
          require: section.web_area >= Aw_req
          unit: cm2
        girder_spacing:
          title: Spacing of steel frames and girders
          clause: 3/701, 705
          when: has_spacing_limit
          require: S <= S_max
