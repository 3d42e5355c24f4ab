title: 7.2 Bottom frames of displacement vessels
note: The sums over flange, webs and plating stand in the hull library.

supplies:
  stiffener: {attached_width: w}

rules:
  stiffener:
    has_head:
      title: The frame is of a kind whose load is known
      cases:
        - when: given(material) or given(plating_material)
          out_of_scope: the book is for reinforced plastic
        - {when: zone != "bottom", out_of_scope: only the rules for the bottom are known}
        - when: vessel_type == "planing"
          out_of_scope: the rules for a planing vessel's frames are not known
        - {when: z >= freeboard_deck, out_of_scope: it lies above the freeboard deck}
        - {formula: true}
    is_covered:
      title: The frame is of a kind whose rules are known
      cases:
        - when: role == "primary" or ends != "fixed"
          out_of_scope: the rules for girders, webs and frames with free ends are not known
        - when: given(plating_laminate) and not plating_along_0 and has_head
          out_of_scope: >-
            unbalanced plating is counted only with its 0 direction along the frame; name a copy of
            the laminate with the figures tested along the frame, and `ply_direction: along`
        - {formula: has_head}
    s: {title: Spacing of the frames, formula: spacing, unit: m}
    l: {title: Unsupported span, formula: span, unit: m}
    h:
      title: Height from the middle of the span to the freeboard deck at side
      clause: 7.2.5a
      when: has_head
      formula: freeboard_deck - z
      unit: m
    c:
      title: Coefficient for the direction of a bottom frame
      clause: 7.2.5a
      cases:
        - when: not given(direction)
          formula: 1.08
          evidence: stand-in
          source: our own precaution, that with no `direction` the greater value counts
        - {when: direction == "longitudinal", formula: 1.08}
        - {formula: 0.85}

    required_section:
      when: is_covered
      clause: 7.2.5a
      group:
        SM_req:
          title: Required section modulus of the basic laminate
          formula: 19.38 * c * h * s * l^2
          numeric: {SM_req: cm3, h: m, s: m, l: m}
        I_req:
          title: Required inertia of the basic laminate
          formula: 34.85 * c * h * s * l^3
          numeric: {I_req: cm4, h: m, s: m, l: m}

    w:
      title: Width of a frame's attached plating
      clause: "7.2"
      when: is_covered
      cases:
        - when: on_sandwich
          formula: 18 * plating_laminate.thickness_without_core + section.base_width
          evidence: stand-in
          source: our own precaution, the width for a single skin as thick as the two skins
        - formula: 18 * plating_laminate.thickness + section.base_width
      at_most: s
      unit: mm
      evidence: unconfirmed
      source: from memory

checks:
  stiffener:
    bottom_frames:
      when: is_covered
      clause: 7.2.5a
      group:
        bending: {title: Section modulus of a frame, require: SM >= SM_req}
        stiffness: {title: Inertia of a frame, require: I >= I_req}
