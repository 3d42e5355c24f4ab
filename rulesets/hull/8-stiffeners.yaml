title: Stiffeners and their attached plating

inputs:
  stiffener:
    spacing:
      title: Spacing between centre lines, or width of plating carried
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 50 mm, at_most: 10 m}
    span:
      title: Unsupported span
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 100 mm, at_most: 30 m}
    crown:
      title: Rise of the curve over the span
      unit: mm
      valid: {at_least: 0 mm}
      default: 0 mm
    direction:
      title: Direction in which it runs
      may_be_unread: true
      choices: [longitudinal, transverse, vertical]
    role:
      title: Whether it carries other stiffeners
      may_be_unread: true
      choices: {secondary: "a stringer, frame or beam", primary: "a girder, web frame or floor"}
      default: secondary
    ends: {title: End fixity, choices: [fixed, simply-supported], default: fixed}
    section:
      title: Cross-section
      refers_to: section
      advice: a designation is in millimetres unless a unit ends it, as in `L 2x2x1/4 in`
    plating_laminate: {title: Laminate of the attached plating, refers_to: laminate}
    plating_material:
      title: Metal or wood of the attached plating
      refers_to: material
      default: {when: given(material), formula: material}
    plating_thickness:
      title: Thickness of the attached plating
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 0.5 mm, at_most: 300 mm}
      read_as: {when: given(plating_laminate) and given(stated_plating_thickness), formula: plating_laminate.thickness}
      default: {when: given(plating_laminate), formula: plating_laminate.thickness}
      may_be_unread: given(plating_laminate)
    ply_direction:
      title: How the plating laminate's 0 direction runs to the stiffener
      note: Needed only when that laminate differs in its two directions.
      choices: [along, across]
      may_be_unread: given(plating_laminate)

validity:
  stiffener:
    one_construction:
      when: given(section)
      require: not (given(material) and given(section.laminate))
      message: it has a `material`, but its section has a `laminate`; keep one
    one_plating:
      when: given(plating_laminate)
      require: not given(plating_material)
      message: it has both a `plating_laminate` and a `plating_material`; for sheathed wood, keep the wood
    plating_as_laid:
      when: given(plating_laminate) and given(stated_plating_thickness)
      require: >-
        0.9 * plating_thickness <= stated_plating_thickness
        <= 1.1 * plating_laminate.thickness_with_coats
      level: warning
      message: >-
        its `plating_thickness` is {stated_plating_thickness}, but its plies come to
        {plating_thickness}, which is used
    steel_bulb:
      when: given(section) and section.is_rolled_bulb
      require: material.kind == "steel"
      level: warning
      message: >-
        its bulb is taken to be that of a steel profile; state the `area`, `centroid` and `inertia`
        from its maker's table
    base_within_spacing:
      require: section.base_width < spacing
      level: warning
      message: its section is wider than its spacing; check both and their units
    flange_within_spacing:
      require: section.flange_width < spacing
      level: warning
      message: its flange is wider than its spacing; check both and their units
    slender_beam:
      when: not given(is_measured) or section.height > 1 m
      require: section.height <= span / 2
      level: warning
      message: its web is too high for it to bend as a beam; check the height and the span
    extent_for_size:
      require: vertical_extent <= span + spacing
      level: warning
      message: its `vertical_extent` is more than its size allows; check it and its unit
    crown_for_span:
      require: crown <= span / 2
      message: "`crown` is more than half of `span`; check its unit"

rules:
  stiffener:
    construction:
      title: Kind of stiffener
      cases:
        - {when: given(material) and material.is_metal, choice: metal}
        - {when: given(material), choice: wood}
        - {when: given(section.laminate), choice: laminate}
        # With neither a laminate nor a material, this asks for the material.
        - {when: material.is_metal, choice: metal}
        - {choice: wood}
    is_frp_on_frp:
      title: The stiffener is a laminate, on plating that is not of metal or wood
      formula: construction == "laminate" and not given(plating_material)
    on_sandwich:
      title: Its plating is a sandwich
      formula: given(plating_laminate) and plating_laminate.is_sandwich
    plating_along_0:
      title: The plating laminate's 0 direction runs along the stiffener
      when: given(plating_laminate)
      formula: plating_laminate.is_balanced or ply_direction == "along"

    # Books differ on these, so each may supply its own.
    attached_width:
      title: Width of plating that bends with the stiffener
      open: true
      out_of_scope: this ruleset supplies no width of attached plating
      unit: mm
    web_modulus:
      title: Young's modulus of the webs
      open: true
      cases:
        - {when: given(material), formula: material.modulus}
        - {formula: section.laminate.mean_modulus_0}
      unit: N/mm2
    flange_modulus:
      title: Young's modulus of the flange, or of the top of a flat bar
      open: true
      cases:
        - {when: given(material), formula: material.modulus}
        - {formula: section.flange_laminate.mean_modulus_0}
      unit: N/mm2
    plating_modulus:
      title: Mean Young's modulus over the plating's whole thickness
      open: true
      cases:
        - {when: not given(plating_laminate), formula: plating_material.modulus}
        - {when: plating_along_0, formula: plating_laminate.mean_modulus_0}
        - {formula: plating_laminate.mean_modulus_90}
      unit: N/mm2

    # Heights run from the plating's outer face.
    plating_area:
      title: Area of the attached plating
      formula: attached_width * plating_thickness
      unit: mm2
    plating_centre:
      title: Height of the plating's own neutral axis
      cases:
        - {when: not on_sandwich, formula: plating_thickness / 2}
        - {when: plating_along_0, formula: plating_laminate.neutral_axis_0}
        - {formula: plating_laminate.neutral_axis_90}
      unit: mm
    plating_rigidity:
      title: The plating's own bending stiffness per width
      cases:
        - {when: not on_sandwich, formula: plating_modulus * plating_thickness^3 / 12}
        - {when: plating_along_0, formula: plating_laminate.rigidity_0}
        - {formula: plating_laminate.rigidity_90}
      unit: Nmm2/mm
    web_centre:
      title: Height of the webs' middle
      formula: plating_thickness + section.height / 2
      unit: mm
    overall_depth:
      title: Height of the top of the section
      formula: plating_thickness + section.height + section.flange_depth
      unit: mm
    flange_centre:
      title: Height of the flange's middle
      formula: overall_depth - section.flange_depth / 2
      unit: mm

    beam_theory:
      evidence: mechanics
      source: held to an integral over the section's rectangles
      group:
        axial_stiffness:
          title: Axial stiffness
          cases:
            - when: section.is_tabulated
              formula: plating_modulus * plating_area + web_modulus * section.area
            - formula: >-
                plating_modulus * plating_area + web_modulus * section.web_area
                + flange_modulus * section.flange_area
          unit: N
        neutral_axis:
          title: Height of the neutral axis
          cases:
            - when: section.is_tabulated
              formula: >-
                (plating_modulus * plating_area * plating_centre
                + web_modulus * section.area * (plating_thickness + section.centroid)) / axial_stiffness
            - formula: >-
                (plating_modulus * plating_area * plating_centre
                + web_modulus * section.web_area * web_centre
                + flange_modulus * section.flange_area * flange_centre) / axial_stiffness
          unit: mm
          source: Golden Series paper, eq. 15; held to an integral over the section's rectangles
        rigidity:
          title: Bending stiffness
          cases:
            - when: section.is_tabulated
              formula: >-
                attached_width * plating_rigidity
                + plating_modulus * plating_area * (plating_centre - neutral_axis)^2
                + web_modulus
                * (section.inertia
                + section.area * (plating_thickness + section.centroid - neutral_axis)^2)
            - formula: >-
                attached_width * plating_rigidity
                + plating_modulus * plating_area * (plating_centre - neutral_axis)^2
                + web_modulus * section.web_area
                * (section.height^2 / 12 + (web_centre - neutral_axis)^2)
                + flange_modulus * section.flange_area
                * (section.flange_depth^2 / 12 + (flange_centre - neutral_axis)^2)
          unit: Nmm2
          source: Golden Series paper, eq. 16; held to an integral over the section's rectangles
        inertia:
          title: Second moment of area, as if all were of the flange's material
          formula: rigidity / flange_modulus
          unit: cm4
        section_modulus:
          title: Least section modulus, as if all were of the flange's material
          note: Where the plating is stiffer than the flange, its stress is higher than this implies.
          formula: inertia / max(overall_depth - neutral_axis, neutral_axis)
          unit: cm3

        # Lever arms for bending stresses
        axis_to_flange_top:
          title: Distance from the neutral axis up to the top of the section
          formula: overall_depth - neutral_axis
          unit: mm
        axis_to_web_top:
          title: Distance from the neutral axis up to the top of the webs
          formula: plating_thickness + section.height - neutral_axis
          unit: mm
        axis_to_web_foot:
          title: Distance from the neutral axis down to the foot of the webs
          note: Negative where the neutral axis lies within the plating.
          formula: neutral_axis - plating_thickness
          unit: mm
        axis_to_farther_web_edge:
          title: Distance from the neutral axis to the farther edge of the webs
          formula: abs(web_centre - neutral_axis) + section.height / 2
          unit: mm
        axis_to_farther_plating_face:
          title: Distance from the neutral axis to the farther face of the plating
          formula: max(neutral_axis, plating_thickness - neutral_axis)
          unit: mm
