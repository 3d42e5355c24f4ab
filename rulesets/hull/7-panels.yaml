title: Panels
note: >-
  A design may give the two sides in either order. To a rule, `width` is always the short one: where
  the design's is the longer, the two change places, and so does all that is stated of each.

inputs:
  panel:
    width:
      title: Short side, between the centre lines of the stiffeners
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 50 mm, at_most: 10 m}
      read_as: {when: is_turned, formula: stated_length}
      may_be_unread: true
    length:
      title: Long side
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 50 mm, at_most: 30 m}
      read_as: {when: is_turned, formula: stated_width}
      may_be_unread: true
    crown:
      title: Rise of the curve over the `width`
      unit: mm
      valid: {at_least: 0 mm}
      default: 0 mm
      read_as:
        when: is_turned
        cases: [{when: given(stated_length_crown), formula: stated_length_crown}, {formula: 0 mm}]
      may_be_unread: is_turned
    length_crown:
      title: Rise of the curve over the `length`
      unit: mm
      valid: {at_least: 0 mm}
      default: 0 mm
      read_as:
        when: is_turned
        cases: [{when: given(stated_crown), formula: stated_crown}, {formula: 0 mm}]
      may_be_unread: not is_turned
    stiffener_base:
      title: Base width of the top hats that bound the `width`
      note: The clear width of the panel is `width` less this.
      unit: mm
      valid: {at_least: 0 mm}
      default: 0 mm
      read_as:
        when: is_turned
        cases:
          - {when: given(stated_length_stiffener_base), formula: stated_length_stiffener_base}
          - {formula: 0 mm}
      may_be_unread: not is_turned
    length_stiffener_base:
      title: Base width of the top hats that bound the `length`
      unit: mm
      valid: {at_least: 0 mm}
      default: 0 mm
      read_as:
        when: is_turned
        cases: [{when: given(stated_stiffener_base), formula: stated_stiffener_base}, {formula: 0 mm}]
      may_be_unread: true
    framing:
      title: Direction of the long side
      may_be_unread: true
      choices: {longitudinal: the long side runs fore and aft, transverse: it runs across or upright}
    laminate: {title: Laminate, refers_to: laminate}
    sheathing:
      title: Laminate that sheathes a wooden panel
      note: The plies of both faces together. It counts only towards the mass.
      may_be_unread: true
      refers_to: laminate
    ply_direction:
      title: The side along which the laminate's 0 direction, the face grain or the planks run
      note: Needed only when the plating differs in its two directions.
      choices: {width: along the `width`, length: along the `length`}
      read_as:
        when: is_turned and given(stated_ply_direction)
        table: {by: stated_ply_direction, values: {width: {choice: length}, length: {choice: width}}}
      may_be_unread: given(laminate)
    thickness:
      title: Plating thickness
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 0.5 mm, at_most: 200 mm}
      default: {when: given(laminate), formula: laminate.thickness}
      may_be_unread: given(laminate) and laminate.thickness > 0

validity:
  panel:
    clear_width:
      require: stiffener_base < width
      message: "`stiffener_base` leaves none of `width` clear"
    clear_length:
      require: length_stiffener_base < length
      message: the stiffeners' base leaves none of the long side clear
    crown_for_width:
      require: crown <= width / 2
      message: "`crown` is more than half of `width`; check its unit"
    crown_for_length:
      require: length_crown <= length / 2
      message: the crown over the long side is more than half of that side; check its unit
    curved_lengthwise:
      when: not (given(stated_crown) and given(stated_length_crown))
      require: length_crown == 0 or crown > 0
      level: warning
      message: >-
        its crown of {length_crown} is over its long side, so it counts as flat across its short side
    extent_for_size:
      require: vertical_extent^2 <= width^2 + length^2
      level: warning
      message: its `vertical_extent` is more than its diagonal; check it and its unit
    one_construction:
      require: not (given(material) and given(laminate))
      message: >-
        it has both a `laminate` and a `material`; for glass on wood, write `sheathing` in place of
        `laminate`, and otherwise keep one
    sheathed_wood:
      when: given(sheathing)
      require: construction == "wood"
      message: only wood has a `sheathing`; a laminate lists all its plies itself
    one_thickness:
      when: given(thickness) and given(laminate)
      require: 0.95 * thickness_of_plating <= thickness <= 1.05 * laminate.thickness_with_coats
      level: warning
      message: >-
        its `thickness` is {thickness}, but books that work from the plies use
        {thickness_of_plating}

rules:
  panel:
    is_turned:
      title: The design gives the long side as its `width`
      formula: given(stated_width) and given(stated_length) and stated_width > stated_length
    construction:
      title: Kind of plating
      cases:
        - {when: given(laminate) and laminate.is_sandwich, choice: sandwich}
        - {when: given(laminate), choice: single-skin}
        - {when: material.is_metal, choice: metal}
        - {choice: wood}
    thickness_of_plating:
      title: Thickness of the laminate, or else as stated
      cases:
        - {when: given(laminate), formula: laminate.thickness}
        - {formula: thickness}
      unit: mm
    spans_0:
      title: The laminate's 0 direction runs across the width
      when: given(laminate)
      formula: laminate.is_balanced or ply_direction == "width"

    bending_moment:
      title: Design bending moment per length of the long edge
      note: Reports plot the stress through the plies from it.
      open: true
      out_of_scope: this ruleset supplies no bending moment
      unit: Nmm/mm

    # The panel bends most across its width.
    mean_modulus:
      title: Mean modulus across the width
      cases:
        - {when: spans_0, formula: laminate.mean_modulus_0}
        - {formula: laminate.mean_modulus_90}
    neutral_axis:
      title: Neutral axis from the outer face
      cases:
        - {when: spans_0, formula: laminate.neutral_axis_0}
        - {formula: laminate.neutral_axis_90}
    neutral_axis_lengthwise:
      title: Neutral axis from the outer face, in bending along the length
      cases:
        - {when: spans_0, formula: laminate.neutral_axis_90}
        - {formula: laminate.neutral_axis_0}
    rigidity:
      title: Bending stiffness across the width
      cases:
        - {when: spans_0, formula: laminate.rigidity_0}
        - {formula: laminate.rigidity_90}
    rigidity_lengthwise:
      title: Bending stiffness along the length
      cases:
        - {when: spans_0, formula: laminate.rigidity_90}
        - {formula: laminate.rigidity_0}

  panel_ply:
    modulus:
      title: Young's modulus across the panel's width
      cases:
        - {when: panel.spans_0, formula: ply.modulus_0}
        - {formula: ply.modulus_90}
    offset:
      title: Distance of the ply's middle from the neutral axis, inwards
      formula: ply.centre - panel.neutral_axis
      unit: mm
    face_depth:
      title: Depth of the ply's {face} face
      for: face
      names: depth_{face}
      table:
        by: face
        values:
          outer: ply.centre - ply.layer_thickness / 2
          inner: ply.centre + ply.layer_thickness / 2
      unit: mm
    # At a fixed edge the pressure puts the outer face in tension.
    face_stress:
      title: Bending stress at the ply's {face} face
      for: face
      names: stress_{face}
      formula: panel.bending_moment * modulus * (panel.neutral_axis - face_depth) / panel.rigidity
      unit: N/mm2
      evidence: mechanics
      source: beam theory, held to the stresses that balance the moment in a strip of the plies
