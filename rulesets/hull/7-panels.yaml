title: Panels

inputs:
  panel:
    width:
      title: Short side, between the centre lines of the stiffeners
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 50 mm, at_most: 10 m}
    length:
      title: Long side
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 50 mm, at_most: 30 m}
    stiffener_base:
      title: Base width of the top hats along the long sides
      note: The clear width of the panel is `width` less this.
      unit: mm
      valid: {at_least: 0 mm}
      default: 0 mm
    framing: {title: Direction of the long side, choices: [longitudinal, transverse]}
    laminate: {title: Laminate, refers_to: laminate}
    ply_direction:
      title: The side along which the laminate's 0 direction runs
      note: Needed only when the laminate differs in its two directions.
      choices: [width, length]
    thickness:
      title: Plating thickness
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 0.5 mm, at_most: 200 mm}
      default: {when: given(laminate), formula: laminate.thickness}

validity:
  panel:
    width_is_short_side:
      require: width <= length
      message: "`width` is the short side, but it is more than `length`; swap them"
    clear_width:
      require: stiffener_base < width
      message: "`stiffener_base` leaves none of `width` clear"
    crown_for_width:
      require: crown <= width / 2
      message: "`crown` is more than half of `width`; check its unit"
    extent_for_size:
      require: vertical_extent^2 <= width^2 + length^2
      level: warning
      message: its `vertical_extent` is more than its diagonal; check it and its unit
    one_construction:
      require: not (given(material) and given(laminate))
      message: it has both a `laminate` and a `material`; keep one
    one_thickness:
      require: not (given(thickness) and given(laminate))
      level: warning
      message: books that work from the plies do not use this `thickness`

rules:
  panel:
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
