title: Ch 4, aluminium

inputs:
  vessel:
    dynamic_girder_stress:
      title: Allow aluminium girders the 180/K of Table 3.4.7 under slamming
      note: 4/705 itself says 160/K, with no exception for slamming.
      clause: Table 3.4.7
      type: boolean
      default: false
  panel:
    short_edges:
      title: Support of an aluminium panel's short edges; its long ones are clamped
      clause: Table 3.4.3
      choices: [clamped, pinned]
      default: clamped

rules:
  vessel:
    SR:
      title: Standard spacing of aluminium stiffeners
      clause: 4/502
      formula: 0.002 * (100 + L)
      numeric: {SR: m, L: m}

  panel:
    aluminium_plating:
      when: made_of == "aluminium"
      group:
        least_thickness_factors:
          clause: Table 3.4.2
          results:
            t0: {title: Least thickness of aluminium plating at no length, numeric: {t0: mm}}
            k: {title: Growth of aluminium plating's least thickness in mm per metre of length}
          cases:
            - {when: location == "bracket" and is_low_shell, formula: [10.0, 0.10]}
            - title: A foundation, unless the row of the bottom asks for more
              when: location == "foundation" and not (L < 20 m and (is_low_shell or is_cargo_deck))
              formula: [3.0, 0.08]
            - {when: is_low_shell or is_cargo_deck, formula: [4.0, 0.03]}
            - {when: zone == "side", formula: [3.5, 0.02]}
            - when: location == "inner-bottom" or zone in ["collision-bulkhead", "tank"]
              formula: [3.0, 0.03]
            - {when: zone == "deck" and x_L >= 0.5, formula: [3.0, 0.03]}
            - {when: zone == "deck", formula: [2.5, 0.02]}
            - {when: zone == "internal-deck", formula: [2.0, 0.02]}
            - {when: zone == "watertight-bulkhead", formula: [3.0, 0.02]}
            - {when: zone == "superstructure" and facing == "top", formula: [1.0, 0.01]}
            - {when: zone == "superstructure" and facing == "front", formula: [3.0, 0.01]}
            - {when: zone == "superstructure", formula: [2.5, 0.01]}
            - when: zone == "wet-deck"
              formula: [3.0, 0]
              evidence: stand-in
              source: our own reading; the table has no row for a wet deck, which takes that of all else
            - {title: All else, formula: [3.0, 0]}

        sigma_aluminium:
          title: Allowable stress of aluminium plating
          clause: Table 3.4.1
          for: load
          cases:
            - {when: 'load == "slamming" and zone in ["bottom", "wet-deck"]', formula: 200 / K}
            - {when: zone == "superstructure" and facing == "front", formula: 160 / K}
            - {when: zone == "watertight-bulkhead", formula: 220 / K}
            - {formula: 180 / K}
          numeric: {sigma_aluminium: N/mm2}
        C:
          title: Stress coefficient at the middle of an aluminium panel's long edge
          clause: Table 3.4.3
          cases:
            - {when: S / l <= 0.5, formula: 500}
            - {when: S == l, table: {by: short_edges, values: {clamped: 310, pinned: 425}}}
            - table: {by: short_edges, values: {clamped: "max(1000 * beta_clamped, 310)", pinned: 500}}
              evidence: stand-in
              source: our own stand-in from plate theory; the book has no rule between its two columns
        t_aluminium:
          title: Thickness of aluminium plating under pressure
          clause: 4/503
          for: load
          when: is_loaded
          cases:
            - when: load == "slamming" and zone == "bottom"
              formula: 22.4 * ka * kr * S * sqrt(P / sigma_aluminium)
            - {when: S / l <= 0.5, formula: 22.4 * S * sqrt(P / sigma_aluminium)}
            - {formula: S * sqrt(C * P / sigma_aluminium)}
          numeric: {t_aluminium: mm, S: m, l: m, P: kN/m2, sigma_aluminium: N/mm2}

  stiffener:
    aluminium_beams:
      when: made_of == "aluminium"
      group:
        is_centre_girder:
          title: The member is the centre girder of a hull's bottom
          clause: Table 3.4.6
          cases:
            - {when: zone != "bottom" or role != "primary" or direction != "longitudinal", formula: false}
            - {when: given(location) or not given(y), formula: location == "keel"}
            - {when: hull_form == "catamaran", formula: abs(abs(y) - hull_spacing / 2) < 1 mm}
            - {formula: abs(y) < 1 mm}
        is_in_peak:
          title: The member lies in a peak
          note: The collision bulkhead stands at least 0.05 L from the forward perpendicular.
          clause: 1/403, Table 3.4.6
          formula: location == "peak" or (zone in ["side", "deck", "internal-deck"] and x_L > 0.95)
        least_thickness_factors_of_webs:
          clause: Table 3.4.6
          results:
            t0: {title: Least web thickness at no length, numeric: {t0: mm}}
            k: {title: Growth of the least web thickness in mm per metre of length}
          cases:
            - {when: location == "foundation", formula: [3.0, 0.08]}
            - {when: is_centre_girder, formula: [3.0, 0.05]}
            - {when: zone == "bottom" or is_in_peak, formula: [3.0, 0.03]}
            - {when: zone == "superstructure", formula: [3.0, 0]}
            - title: Longitudinals
              when: role == "secondary" and direction == "longitudinal"
              formula: [3.0, 0.03]
            - {title: "Sides, decks and bulkheads, and with them a wet deck", formula: [3.0, 0.02]}
        sigma_aluminium:
          title: Allowable bending stress of an aluminium stiffener or girder
          for: load
          cases:
            - {when: zone == "watertight-bulkhead", clause: "Table 3.4.1, Table 3.4.7", formula: 200 / K}
            - when: role == "primary"
              cases:
                - {when: load == "slamming" and dynamic_girder_stress, clause: Table 3.4.7, formula: 180 / K}
                - {clause: 4/705, formula: 160 / K}
            - clause: Table 3.4.1
              cases:
                - {when: 'load == "slamming" and zone in ["bottom", "wet-deck"]', formula: 180 / K}
                - {when: zone == "superstructure" and facing == "front", formula: 140 / K}
                - {formula: 160 / K}
          numeric: {sigma_aluminium: N/mm2}

  panel, stiffener:
    t_min_aluminium:
      title: Least thickness of aluminium plating or of a web
      clause: 4/502, 4/702
      when: made_of == "aluminium"
      formula: (t0 + k * L) * sqrt(material.Ku) * clamp(S / SR, 0.5, 1)
      numeric: {t_min_aluminium: mm, t0: mm, L: m}

checks:
  panel:
    aluminium:
      when: made_of == "aluminium"
      group:
        aluminium_plating:
          title: Aluminium plating thickness under pressure
          clause: 4/503
          when: has_thickness_for_strength
          require: thickness >= t_req
        least_aluminium:
          title: Least thickness of aluminium plating
          clause: 4/502
          require: thickness >= t_min_aluminium
  stiffener:
    aluminium:
      when: made_of == "aluminium"
      group:
        aluminium_bending:
          title: Section modulus of an aluminium member
          clause: 4/601, 705
          require: Z >= Z_req
        aluminium_shear:
          title: Shear area of an aluminium web
          clause: 4/601, 705
          when: has_shear_rule
          require: section.web_area >= Aw_req
          unit: cm2
        least_web:
          title: Least thickness of an aluminium web
          clause: 4/702
          require: section.web_thickness >= t_min_aluminium
