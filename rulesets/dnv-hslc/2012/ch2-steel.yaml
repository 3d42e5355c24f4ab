title: Ch.2, steel plating, stiffeners and girders
note: >-
  A member that shares in hull girder bending takes the stress that is allowed at the deck or the
  bottom, whatever its height. The sister book's formulas for stiffeners give a stronger steel no
  credit, and nor do these.
source: the sister book alone, KR's Rules for High Speed and Light Crafts (2025), Ch 3

inputs:
  vessel:
    Z_ratio:
      title: Section modulus of a steel hull amidships, as built over as required
      clause: Ch.2
      valid: {at_least: 1}
      default: 1
      alternatives: [2]
  panel:
    runs_fore_and_aft:
      title: A steel bulkhead or tank boundary runs fore and aft, and so bends with the hull
      clause: Ch.2
      type: boolean
      default:
        formula: zone == "tank"
        evidence: stand-in
        source: our own choice
  stiffener:
    frame:
      title: Kind of steel side frame
      clause: Ch.2
      choices:
        lower: a lower frame with no brackets
        bracketed: a lower frame with brackets of at least a tenth of its span
        upper: any other frame
      default: lower

rules:
  panel, stiffener:
    steel_members:
      when: is_steel
      clause: Ch.2
      group:
        s_r:
          title: Basic stiffener spacing for steel
          cases:
            - when: zone in ["watertight-bulkhead", "collision-bulkhead", "superstructure"]
              formula: 0.76
            - formula: 0.002 * (240 + L)
          numeric: {s_r: m, L: m}
        midship_share:
          title: Weight of steel's allowable stress amidships, over 0.4 L, against that at the ends
          table: {by: x_L, points: [[0.1, 0], [0.3, 1], [0.7, 1], [0.9, 0]], outside: clamp}

  panel:
    steel_plating:
      when: is_steel
      clause: Ch.2
      group:
        with_the_hull_girder:
          when: >-
            zone in ["bottom", "side", "wet-deck", "deck", "internal-deck"]
            or (zone != "superstructure" and runs_fore_and_aft)
          group:
            is_framed_lengthwise:
              title: The plating is stated to have lengthwise stiffeners
              formula: given(framing) and framing == "longitudinal"
            plating_midships:
              title: Allowable stress of mild steel plating amidships
              note: >-
                The sister book gives a deck only a least thickness. Here it is held to the stresses
                of the sides as well.
              for: load
              cases:
                - when: zone == "bottom" or is_framed_lengthwise
                  table: {by: load, values: {sl: 160, s: 120}}
                - table:
                    by: load
                    values: {sl: "min(120 * Z_ratio, 160)", s: "min(60 * Z_ratio, 120)"}
              numeric: {plating_midships: N/mm2}
            plating_ends:
              title: Allowable stress of mild steel plating at the ends
              cases:
                - {when: 'zone in ["side", "wet-deck"] and is_framed_lengthwise', formula: 180 N/mm2}
                - {formula: 160 N/mm2}
              unit: N/mm2
        plating_steel:
          title: Allowable bending stress of mild steel plating
          for: load
          cases:
            - {when: zone == "superstructure", formula: 160 N/mm2}
            - when: zone in ["deck", "internal-deck"]
              formula: midship_share * plating_midships + (1 - midship_share) * plating_ends
              evidence: stand-in
              source: our own precaution, that a deck keeps to the stresses of the sides
            - when: zone in ["bottom", "side", "wet-deck"] or runs_fore_and_aft
              formula: midship_share * plating_midships + (1 - midship_share) * plating_ends
            - {when: zone == "watertight-bulkhead", formula: 220 N/mm2}
            - {formula: 160 N/mm2}
          unit: N/mm2
        sigma_plating_steel:
          title: Allowable bending stress of steel plating, referred to the design pressure
          formula: material.f1 / max(load_share / plating_steel for load)
          unit: N/mm2
        t_steel:
          title: Required thickness of steel plating with clamped edges
          cases:
            - when: given(edges) and edges != "fixed"
              out_of_scope: the formula for steel is known only for clamped edges
            - {when: zone == "superstructure", formula: 1.25 * b * sqrt(p)}
            - {formula: 15.8 * b * sqrt(p / sigma_plating_steel)}
          numeric: {t_steel: mm, b: m, p: kN/m2, sigma_plating_steel: N/mm2}

        f_spacing:
          title: Spacing over the basic spacing for steel
          formula: b / s_r
          at_least: 0.5
          at_most: 1
        t_min_steel:
          title: Least thickness of steel plating
          note: >-
            Decks count as bare, and a wet deck as a side. At a rudder or a bracket the sister book
            asks up to twice the bottom's thickness; twice is taken.
          cases:
            - when: zone == "bottom" and location == "bracket"
              formula: 2 * (5 + 0.04 * L) * f_spacing
              evidence: stand-in
              source: our own choice, the most that the sister book, KR (2025) 3/503, may ask
            - when: zone in ["bottom", "side"] and location == "keel"
              formula: (7 + 0.05 * L) * f_spacing
            - {when: 'zone in ["bottom", "side", "wet-deck"]', formula: (5 + 0.04 * L) * f_spacing}
            - when: zone == "deck"
              formula: (5 + 0.025 * L) * max(b / s_r, 1)
            - when: zone == "internal-deck" or (zone == "superstructure" and facing == "top")
              formula: (4.5 + 0.02 * L) * max(b / (0.002 * (240 + L)), 1)
            - {when: zone == "tank", formula: (5 + 0.025 * L) * f_spacing}
            - when: zone == "superstructure" and tier == 1
              formula: (5 + 0.01 * L) * max(b, 0.38) / s_r
            - when: zone == "superstructure"
              formula: max(6.5 * b, 2.5)
            - formula: max(8 * b, 3)
          numeric: {t_min_steel: mm, L: m, b: m, s_r: m}

  stiffener:
    is_steel_frame:
      title: The member is a steel frame of the shell
      formula: >-
        is_steel and role == "secondary" and zone in ["bottom", "side", "wet-deck"]
        and not bends_with_the_hull

    steel_stiffeners:
      when: is_steel
      clause: Ch.2
      group:
        bends_with_the_hull:
          title: The member runs fore and aft in the hull
          note: Such a member is allowed far less stress, so only a bulkhead's may omit `direction`.
          cases:
            - {when: zone == "superstructure", formula: false}
            - {when: 'zone in ["watertight-bulkhead", "collision-bulkhead"]', formula: is_lengthwise}
            - {formula: direction == "longitudinal"}
        m_steel:
          title: Bending moment factor of a steel stiffener
          note: The sister book's 0.63 p s l^2 and 0.5 p s l^2 are written as factors at 160 N/mm2.
          cases:
            - {title: Stringers, when: role == "primary" and zone == "side" and is_lengthwise,
               formula: 1000 / 12}
            - {when: role == "primary", formula: 1000 / 10}
            - {when: zone == "tank", formula: 1000 / 10}
            - {when: bends_with_the_hull, formula: 83}
            - when: zone in ["watertight-bulkhead", "collision-bulkhead"]
              cases:
                - {when: given(direction) and direction == "vertical", formula: 1000 / 16}
                - {title: An even load, formula: 1000 / 12}
            - when: zone == "side"
              table:
                by: frame
                values: {lower: 1.75 * 0.5 * 160, bracketed: 0.5 * 160, upper: 0.63 * 160}
            - {formula: 0.63 * 160}
          at_least: {when: ends == "simply-supported", formula: 1000 / 8}
        longitudinal_midships:
          title: Allowable stress of a mild steel longitudinal amidships
          note: The higher stress is for slamming at speed, and not for pitching slamming.
          when: bends_with_the_hull
          for: load
          cases:
            - when: load == "sl" and zone == "bottom"
              table: {by: Z_ratio, points: [[1, 150], [2, 160]], outside: clamp}
            - table: {by: Z_ratio, points: [[1, 95], [2, 160]], outside: clamp}
          numeric: {longitudinal_midships: N/mm2}
        stiffener_steel:
          title: Allowable bending stress of a mild steel stiffener
          for: load
          cases:
            - when: bends_with_the_hull
              formula: midship_share * longitudinal_midships + (1 - midship_share) * 160 N/mm2
            - {when: zone == "watertight-bulkhead" and role == "secondary", formula: 220 N/mm2}
            - {formula: 160 N/mm2}
          unit: N/mm2
        demand_steel:
          title: Greatest share of the design pressure over its allowable stress, in mild steel
          formula: max(load_share / stiffener_steel for load)
          at_least: {when: zone == "bottom", formula: "p_pitch / max(p_sl, p_s) / stiffener_steel_s"}
          unit: mm2/N
        sigma_stiffener_steel:
          title: Allowable bending stress of a steel stiffener, referred to the design pressure
          cases:
            - when: role == "primary"
              formula: material.f1 / demand_steel
            - formula: min(material.f1, 1) / demand_steel
          unit: N/mm2
        Z_min_frame:
          title: Least section modulus of a steel frame
          when: is_steel_frame
          cases:
            - {when: zone == "side" and frame == "lower", formula: 1.75 * 6.5 * sqrt(L) * b / s_r}
            - {formula: 6.5 * sqrt(L) * b / s_r}
          numeric: {Z_min_frame: cm3, L: m}

        girder_webs:
          when: role == "primary"
          group:
            k_shear_steel:
              title: Shear force factor of a steel girder, the book's ks
              for: load
              cases:
                - when: >-
                    is_lengthwise or (zone == "superstructure" and facing == "top")
                    or (zone in ["bottom", "wet-deck", "deck", "internal-deck"] and not is_transom)
                  table: {by: load, values: {sl: 0.65, s: 0.55}}
                - title: The lower end of an upright web
                  table: {by: load, values: {sl: 0.8, s: 0.75}}
            tau_steel:
              title: Allowable shear stress of a steel girder
              table:
                by: zone
                values: {watertight-bulkhead: 120 * material.f1}
                otherwise: 90 * material.f1
              numeric: {tau_steel: N/mm2}
            Aw_steel:
              title: Required web area of a steel girder
              note: Nothing is taken off for the stiffeners that lie near the support.
              formula: 10 * max(k_shear_steel * load_share for load) * l * b * p / tau_steel
              numeric: {Aw_steel: cm2, l: m, b: m, p: kN/m2, tau_steel: N/mm2}

        proportions:
          when: role == "secondary"
          group:
            tw_slender:
              title: Least web thickness of a steel stiffener, for its depth
              table:
                by: section.shape
                values: {flat-bar: section.height / 15}
                otherwise: section.height / 50
              unit: mm

checks:
  stiffener:
    steel_proportions:
      when: is_steel and role == "secondary"
      clause: Ch.2
      group:
        web_proportion:
          title: Thickness of a steel web for its depth
          require: section.web_thickness >= tw_slender
        flange_proportion:
          title: Thickness of a steel flange for its width
          when: section.has_flange and section.shape != "bulb-flat"
          require: section.flange_thickness >= section.flange_width / 15
