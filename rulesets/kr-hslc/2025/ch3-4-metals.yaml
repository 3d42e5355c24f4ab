title: Ch 3 and 4, what steel and aluminium share
note: Aluminium counts as welded in every strength formula, and as unwelded in its least thickness.

inputs:
  material:
    alloy_factors:
      clause: Guidance to 4/201
      group:
        K_welded:
          title: Material factor of a welded alloy that the Guidance lists
          note: >-
            Its tables have lost their captions; the one that names filler wires is taken as the welded
            state. For 5154A and 5454, which the catalogue lacks, state 2.86.
          valid: {above: 0}
          plausible: {at_least: 1, at_most: 5}
        K_welded_5183:
          title: Material factor of an alloy welded with 5183 wire, where that differs
          valid: {above: 0}
          plausible: {at_least: 1, at_most: 5}
        filler:
          title: Filler wire for 5083
          choices: ["5356", "5183"]
          default: "5356"
  panel, stiffener:
    location:
      title: Place that has a least thickness or reinforcement of its own
      note: By default it follows from what the member `carries`.
      clause: 3/502, 4/502, 4/702, 5/502.3, 5/602
      choices:
        general: none of these
        keel: stem, keel or centre girder
        chine: chine or corner of the transom
        bracket: bottom at a rudder or a shaft bracket
        peak: fore or aft peak
        inner-bottom: top of a double bottom
        foundation: seating of machinery
      default:
        cases:
          - {when: 'given(carries) and carries in ["drive", "rudder"] and zone == "bottom"', choice: bracket}
          - {when: given(carries) and carries == "engine", choice: foundation}
          - {choice: general}
  stiffener:
    web_stiffener_spacing:
      title: Spacing of the stiffeners on a metal girder's web, near its ends
      clause: 3/712
      unit: mm
      valid: {above: 0 mm}

catalogue:
  material:
    aluminium-5052-h32: {K_welded: 3.70}
    aluminium-5086-h32: &5086 {K_welded: 2.38}
    aluminium-5086-h34: *5086
    aluminium-5086-h116: *5086
    aluminium-5086-h111: *5086
    aluminium-5086-h111-extrusion: *5086
    aluminium-5083-h116: &5083 {K_welded: 1.89, K_welded_5183: 1.67}
    aluminium-5083-h321: *5083
    aluminium-5083-h32: *5083
    # 1.67 would make a weld stronger than these soft tempers are unwelded.
    aluminium-5083-o: &soft-5083 {K_welded: 1.89}
    aluminium-5083-h111: *soft-5083
    aluminium-5083-h111-extrusion: *soft-5083
    aluminium-6005a-t6: &6000 {K_welded: 2.08}
    aluminium-6061-t5: *6000
    aluminium-6061-t6: *6000
    aluminium-6082-t5: *6000
    aluminium-6082-t6: *6000

supplies:
  stiffener:
    attached_width:
      cases:
        - when: construction == "metal"
          note: The book's 0.1 l, at most half the spacing, is read as holding to each side.
          clause: 3/601.2, 3/704, 4/704
          formula: 2 * min(0.1 * l, S / 2)
          evidence: unconfirmed
          source: the text, whose sentence is garbled in the conversion
        - {formula: b_eff}

rules:
  material:
    alloy_factors_by_strength:
      when: kind == "aluminium"
      clause: 4/201
      group:
        Ku:
          title: Material factor of the unwelded alloy
          formula: 240 N/mm2 / min(yield_strength, 0.7 * tensile_strength)
        K_by_strength:
          title: Material factor from the alloy's welded strengths
          formula: 240 N/mm2 / min(capped_welded_yield_strength, 0.7 * capped_welded_tensile_strength)
    K:
      title: Material factor of a steel or a welded alloy
      note: A listed alloy takes no better factor than any strengths that the design states for it give.
      cases:
        - when: kind == "steel"
          clause: Table 3.3.2
          table:
            by: yield_strength
            ranges:
              - below: 235 N/mm2
                value: {out_of_scope: the book has no steel weaker than mild steel}
              - {below: 315 N/mm2, value: 1.0}
              - {below: 355 N/mm2, value: 0.78}
              - {below: 390 N/mm2, value: 0.72}
              - {value: 0.68}
        - {when: kind != "aluminium", out_of_scope: only a metal has a material factor}
        - when: known(K_welded)
          clause: Guidance to 4/201
          cases:
            - {when: given(K_welded), formula: K_welded}
            - cases:
                - {when: known(K_welded_5183) and filler == "5183", formula: K_welded_5183}
                - {formula: K_welded}
              evidence: unconfirmed
              source: the Guidance's table that names filler wires, taken as the welded state; its caption is lost
          at_least:
            when: >-
              given(yield_strength) or given(tensile_strength)
              or given(welded_yield_strength) or given(welded_tensile_strength)
            formula: K_by_strength
            evidence: stand-in
            source: our own precaution, that stated strengths govern where they are lower
        - {clause: 4/201, formula: K_by_strength}

  panel, stiffener:
    made_of:
      title: Material whose chapter holds for the member
      clause: 1/201
      cases:
        - {when: 'construction not in ["metal", "wood"]', choice: frp}
        - {when: material.kind == "steel", choice: steel}
        - {when: material.kind == "aluminium", choice: aluminium}
        - {choice: wood}
    K: {title: Material factor, when: construction == "metal", formula: material.K}

  panel:
    metal_plating:
      when: construction == "metal"
      clause: Table 3.3.1, Table 3.4.4
      group:
        ka: {title: Aspect ratio factor, formula: (1.1 - 0.25 * S / l)^2, at_most: 1.0}
        R:
          title: Radius of curvature
          when: crown > 0
          formula: S^2 / (8 * crown) + crown / 2
          unit: m
          evidence: mechanics
          source: the circle through three points, as in the example `steel-plating`
        kr:
          title: Curvature factor of metal plating
          cases: [{when: crown > 0, formula: 1 - 0.5 * S / R}, {formula: 1}]
          at_least:
            formula: 0.5
            evidence: stand-in
            source: our own precaution, as the formula falls to nothing for a half round
    has_thickness_for_strength:
      title: The book has a formula for the plating's thickness under pressure
      clause: 3/503-509, 4/503, 5/603
      formula: is_loaded and construction != "sandwich" and not (made_of == "steel" and is_deck)
    t_req:
      title: Thickness that the pressure demands
      clause: 3/503-509, 4/503, 5/603
      when: has_thickness_for_strength
      cases:
        - {when: made_of == "steel", formula: max(t_steel for load)}
        - {when: made_of == "aluminium", formula: max(t_aluminium for load)}
        - {formula: max(t_single for load)}
      unit: mm

  stiffener:
    proportions:
      when: construction == "metal"
      group:
        tw_slender:
          title: Least web thickness for the web's depth
          note: Ch 4 has no proportions of its own, and falls back on steel's.
          cases:
            - when: role == "primary" and section.shape != "flat-bar"
              clause: 3/712
              formula: section.height / 90
              at_most: {when: given(web_stiffener_spacing), formula: web_stiffener_spacing / 90}
            - {when: section.shape == "flat-bar", clause: Table 3.3.8, formula: section.height / 15}
            - {clause: Table 3.3.8, formula: section.depth_above_plating / 50}
          unit: mm

checks:
  stiffener:
    proportions:
      when: construction == "metal"
      group:
        web_proportion:
          title: Thickness of a metal web for its depth
          clause: 3/712, Table 3.3.8
          require: section.web_thickness >= tw_slender
        flange_proportion:
          title: Thickness of a metal flange for its width
          clause: Table 3.3.8
          when: role == "secondary" and section.has_flange and not section.is_rolled_bulb
          require: section.flange_thickness >= section.flange_width / 15
