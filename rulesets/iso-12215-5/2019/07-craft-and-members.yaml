title: The craft, its areas and its members

inputs:
  vessel:
    category: {title: Design category, choices: [A, B, C, D]}
  panel:
    chine_angle:
      title: Angle between the two faces of a chine on which the panel ends
      unit: deg
      valid: {above: 0 deg, below: 180 deg}
  panel, stiffener:
    zC:
      title: Height of the chine above the waterline, at the member
      note: For the formulas that fill the blanks of Table 12.
      unit: m

validity:
  vessel:
    sails_of_motor_craft:
      when: propulsion == "motor" and given(sail_area)
      require: sail_area <= AS_min
      level: warning
      message: it has the sail area of a sailing craft; check it with `propulsion` set to sail too
  panel:
    clear_of_waterline:
      when: zone == "side" and not given(vertical_extent) and z >= draught
      require: >-
        z - width / 2 >= draught
        and (not given(framing) or framing == "longitudinal" or z - length / 2 >= draught)
      level: warning
      message: it may reach below the waterline, but is taken as all side; state its `vertical_extent`
  stiffener:
    clear_of_waterline:
      when: zone == "side" and not given(vertical_extent) and z >= draught
      require: (given(direction) and direction == "longitudinal") or z - span / 2 >= draught
      level: warning
      message: it may reach below the waterline, but is taken as all side; state its `vertical_extent`

rules:
  vessel:
    LH: {title: Hull length, formula: length_hull}
    LWL: {title: Waterline length, formula: length_waterline}
    TC: {title: Draught of the canoe body, formula: draught}
    mLDC: {title: Loaded mass, formula: displacement, unit: kg}
    V: {title: "Greatest speed; under sail, on a reach", formula: speed}
    AS_min:
      title: Sail area that a sailing craft exceeds
      when: given(sail_area)
      formula: 0.07 * mLDC^(2/3)
      numeric: {AS_min: m2, mLDC: kg}
    craft:
      title: Kind of craft
      cases:
        - {when: propulsion == "sail" and given(sail_area) and sail_area <= AS_min, choice: motor}
        - {formula: propulsion, evidence: secondary, source: naval-ai's account of ISO's preview}
    is_planing:
      title: Planing craft
      clause: Terms
      formula: craft == "motor" and V / sqrt(LWL) >= 5
      numeric: {V: kn, LWL: m}
      evidence: secondary
      source: naval-ai's account of ISO's preview

  panel, stiffener:
    areas:
      evidence: secondary
      source: the GDP_ISO12215 program
      group:
        on_shell:
          title: The member is part of the bottom or the side
          formula: zone in ["bottom", "side"]
        takes_sea_load:
          title: The sea or the weather loads the member
          formula: on_shell or zone in ["deck", "superstructure"]
        f_bottom:
          title: Share of the member that takes the bottom pressure
          note: A member whose zone is the bottom takes it throughout, even above the waterline.
          clause: Tables 12 and 13
          when: on_shell
          cases:
            - {when: zone == "bottom", formula: 1}
            - when: given(vertical_extent) and abs(TC - z) < vertical_extent / 2
              formula: (TC - z) / vertical_extent + 0.5
              evidence: unconfirmed
              source: assumed unchanged from ISO 12215-5:2008 6.2.5; not seen for 2019
            - {when: z < TC, formula: 1}
            - {formula: 0}
        in_bottom: {title: Part of the member is bottom, formula: on_shell and f_bottom > 0}
        in_side: {title: Part of the member is side, formula: on_shell and f_bottom < 1}
        zQ:
          title: Height above the waterline of the member's centre, or of that of its dry part
          clause: Tables 12 and 13
          when: in_side or zone in ["deck", "superstructure"]
          cases:
            - {when: in_bottom, formula: (z + vertical_extent / 2 - TC) / 2}
            - {formula: z - TC}
          unit: m
        zSDA:
          title: Height of the actual deck edge above the waterline
          clause: Tables 12 and 13
          when: (in_side or zone == "deck") and given(deck_height)
          formula: deck_height - TC
          unit: m
          evidence: secondary
          source: naval-ai's account of ISO's preview
        under_pressure:
          title: The member has a design pressure; of structural bulkheads, only metal ones do
          cases:
            - when: zone == "structural-bulkhead"
              formula: construction == "metal"
              evidence: unconfirmed
              source: assumed unchanged from ISO 12215-5:2008 11.8; not seen for 2019
            - {formula: "true"}

  panel:
    kCH:
      title: Chine factor
      clause: Annex A
      when: given(chine_angle)
      unit: ""
      blank: >-
        The chine factor kCH, written as a factor on the panel's short side. May use `chine_angle`,
        `width` and `length`.
    b:
      title: Short side of the panel, between the feet of any top hats
      cases:
        - {when: given(chine_angle), formula: kCH * (width - stiffener_base)}
        - {formula: width - stiffener_base}
      unit: mm
    l: {title: Long side of the panel, formula: length}

  stiffener:
    s: {title: Spacing of the stiffeners, formula: spacing}
    lu: {title: Span of the stiffener, formula: span}
