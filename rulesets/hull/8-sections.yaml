title: Sections of stiffeners
note: >-
  A section is its web or webs, standing on the plating, and the flange on top. Webs count as
  upright. A top hat's former and bonding flanges, and a channel's foot, carry nothing. A section's
  laminates have their 0 direction along the stiffener. Where `area`, `centroid` and `inertia` are
  stated, they take the place of the rectangles.

shorthands:
  section:
    flat_bar:
      patterns:
        - FB {overall_height} x {web_thickness}
        - flat {overall_height} x {web_thickness}
        - flat bar {overall_height} x {web_thickness}
      unit: mm
      fields: {shape: flat-bar}
    bulb_flat:
      patterns:
        - HP {overall_height} x {web_thickness}
        - BF {overall_height} x {web_thickness}
        - bulb {overall_height} x {web_thickness}
      unit: mm
      fields: {shape: bulb-flat}
    angle:
      patterns:
        - L {overall_height} x {flange_width} x {web_thickness}
        - angle {overall_height} x {flange_width} x {web_thickness}
      unit: mm
      fields: {shape: angle, flange_thickness: "{web_thickness}"}
    angle_with_unlike_walls:
      patterns: ["L {overall_height} x {flange_width} x {web_thickness} x {flange_thickness}"]
      unit: mm
      fields: {shape: angle}
    tee:
      patterns: ["T {overall_height} x {flange_width} x {web_thickness}"]
      unit: mm
      fields: {shape: tee, flange_thickness: "{web_thickness}"}
    tee_with_unlike_walls:
      patterns:
        - T {overall_height} x {flange_width} x {web_thickness} x {flange_thickness}
        - T {overall_height} x {web_thickness} + {flange_width} x {flange_thickness}
      unit: mm
      fields: {shape: tee}
    channel:
      patterns:
        - U {overall_height} x {flange_width} x {web_thickness}
        - C {overall_height} x {flange_width} x {web_thickness}
      unit: mm
      fields: {shape: channel, flange_thickness: "{web_thickness}"}
    channel_with_unlike_walls:
      patterns:
        - U {overall_height} x {flange_width} x {web_thickness} x {flange_thickness}
        - C {overall_height} x {flange_width} x {web_thickness} x {flange_thickness}
      unit: mm
      fields: {shape: channel}

inputs:
  section:
    shape:
      title: Shape
      choices:
        top-hat: two webs and a crown
        tee: a web with a flange to both sides
        angle: a web with a flange to one side
        flat-bar: a web alone, or a timber
        bulb-flat: a web with a bulb along its free edge
        channel: an upright web with a flange at its top and at its foot
        tabulated: known by its `area`, `centroid` and `inertia`
      spellings:
        top-hat: [hat, omega]
        tee: [t, t-bar]
        angle: [l, angle-bar]
        flat-bar: [flat, fb, rectangle]
        bulb-flat: [bulb, hp, holland-profile, bulb-plate]
        channel: [u, c]
      read_as: {when: not given(stated_shape) and has_table_figures, choice: tabulated}
    height:
      title: Height of the web, between plating and flange
      note: >-
        Not a catalogue's height, which is `overall_height`. A flat bar and a bulb flat have no
        flange, so for them the two are the same.
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 10 mm, at_most: 3 m}
      read_as:
        when: given(overall_height) or is_rolled_bulb
        cases:
          - {when: is_rolled_bulb, formula: bulb_height - flange_depth}
          - formula: overall_height - flange_depth
            at_most: {when: given(stated_height), formula: stated_height}
      may_be_unread: given(overall_height)
    overall_height:
      title: Height from the plating to the top of the flange, as a catalogue gives it
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 10 mm, at_most: 3 m}
    flange_width:
      title: Width of the flange or crown
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 10 mm, at_most: 3 m}
      read_as:
        when: is_rolled_bulb and not given(stated_flange_width)
        formula: bulb_width
      may_be_unread: is_tabulated
    base_width:
      title: Width where it meets the plating
      may_be_unread: true
      unit: mm
      valid: {above: 0 mm}
      default:
        cases:
          - {when: shape == "top-hat", formula: flange_width}
          - {formula: web_thickness}
    bonding_width:
      title: Width of each bonding flange, which is of the webs' laminate
      note: It counts only towards the mass.
      may_be_unread: given(laminate)
      unit: mm
      valid: {at_least: 0 mm}
      plausible: {at_most: 500 mm}
    laminate: {title: Laminate of the webs, refers_to: laminate}
    flange_laminate:
      title: Laminate of the flange or crown
      refers_to: laminate
      default: {formula: laminate}
    web_thickness:
      title: Thickness of one web
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 0.5 mm, at_most: 300 mm}
      default: {when: given(laminate), formula: laminate.thickness}
      read_as: {when: given(laminate) and given(stated_web_thickness), formula: laminate.thickness}
      may_be_unread: given(laminate)
    flange_thickness:
      title: Thickness of the flange or crown
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 0.5 mm, at_most: 300 mm}
      default: {when: given(laminate), formula: flange_laminate.thickness}
      read_as:
        when: >-
          (given(laminate) and given(stated_flange_thickness))
          or (is_rolled_bulb and not given(stated_flange_thickness))
        cases:
          - {when: given(laminate), formula: flange_laminate.thickness}
          - {formula: bulb_depth}
      may_be_unread: given(laminate)
    area:
      title: Area of the profile, from its table
      unit: cm2
      valid: {above: 0 cm2}
      plausible: {at_least: 0.3 cm2, at_most: 1000 cm2}
    centroid:
      title: Height of the profile's centroid above the plating
      unit: mm
      valid: {above: 0 mm}
    inertia:
      title: The profile's own second moment of area, about its centroid and without plating
      unit: cm4
      valid: {above: 0 cm4}
    shear_area:
      title: Area of the web, where that is not its height times its thickness
      unit: cm2
      valid: {above: 0 cm2}
    named_overall_height:
      title: Overall height that the section's own name gives
      internal: true
      unit: mm

validity:
  section:
    flange_laminate_alone:
      require: not given(flange_laminate) or given(laminate)
      message: a `flange_laminate` needs a `laminate` for the webs
    solid_walls:
      when: given(laminate)
      require: not (laminate.is_sandwich or flange_laminate.is_sandwich)
      message: its laminates must have no core
    bar_has_no_flange:
      when: shape == "flat-bar"
      require: not (given(flange_width) or given(flange_thickness) or given(flange_laminate))
      message: a flat bar has no flange; use `tee` or `angle`
    profile_of_one_material:
      when: is_tabulated or shape == "bulb-flat"
      require: not given(laminate)
      message: a bulb flat, or a profile from a table, is of metal or wood and has no `laminate`
    room_for_web:
      when: given(overall_height) or is_rolled_bulb
      require: height > 0 and flange_depth >= 0
      message: its height leaves no room for a web and a flange; check it and its unit
    centroid_within:
      require: centroid < depth_above_plating
      message: its `centroid` lies above its top, at {depth_above_plating}; check both and their units
    possible_inertia:
      when: centroid < depth_above_plating
      require: inertia < area * centroid * (depth_above_plating - centroid)
      message: >-
        no profile of this area and height has an `inertia` of {inertia}; it is the profile's own,
        without plating
    shear_within_area:
      when: is_tabulated
      require: web_area <= 1.02 * area
      message: its web, of {web_area}, is more than its whole `area`; check both and their units

    redundant_figures:
      group:
        one_wall:
          when: given(laminate) and given(stated_web_thickness)
          require: 0.9 <= stated_web_thickness / web_thickness <= 1.1
          level: warning
          message: >-
            its `web_thickness` is {stated_web_thickness}, but its plies come to {web_thickness},
            which is used
        one_crown:
          when: given(laminate) and given(stated_flange_thickness)
          require: 0.9 <= stated_flange_thickness / flange_thickness <= 1.1
          level: warning
          message: >-
            its `flange_thickness` is {stated_flange_thickness}, but its plies come to
            {flange_thickness}, which is used
        one_height:
          when: given(stated_height) and given(overall_height) and not is_rolled_bulb
          require: abs(stated_height + flange_depth - overall_height) <= 0.02 * overall_height
          level: warning
          message: >-
            its `height` and flange do not come to its `overall_height` of {overall_height}; the
            lower is used
        height_as_named:
          when: given(named_overall_height)
          require: depth_above_plating <= 1.01 * named_overall_height
          level: warning
          message: >-
            its name says {named_overall_height} overall, but it is taken as {depth_above_plating}
            high, as `height` is the web alone; write `overall_height`, or use the name alone
        height_of_equal_legs:
          when: >-
            shape in ["tee", "angle"] and not given(laminate) and not given(overall_height)
            and not given(named_overall_height)
          require: height != flange_width or web_thickness != flange_thickness
          level: warning
          message: >-
            its flange is put on top of its {height}, as `height` is the web alone; for a rolled or
            extruded profile, write `overall_height`

rules:
  section:
    has_table_figures:
      title: The section states figures from a table of profiles
      formula: given(area) or given(centroid) or given(inertia)
    is_tabulated:
      title: The section is known by its area, centroid and inertia
      formula: has_table_figures or (given(stated_shape) and stated_shape == "tabulated")
    webs:
      title: Number of webs
      table: {by: shape, values: {top-hat: 2}, otherwise: 1}
    has_flange:
      title: It has a flange or crown, or a bulb that is taken as one
      cases:
        - {when: is_tabulated, formula: 'shape not in ["flat-bar", "bulb-flat", "tabulated"]'}
        - {formula: shape != "flat-bar"}
    flange_depth:
      title: Height that the flange adds
      cases:
        - {when: has_flange, formula: flange_thickness}
        - {formula: 0 mm}
    depth_above_plating:
      title: Height of the section's top above the plating
      formula: height + flange_depth
      unit: mm
    web_area:
      title: Area of the webs
      cases:
        - {when: given(shear_area) and is_tabulated, formula: shear_area}
        - {formula: webs * height * web_thickness}
      unit: mm2
    flange_area:
      title: Area of the flange
      cases:
        - {when: is_tabulated, out_of_scope: this ruleset needs a section's walls and not its `area`}
        - {when: has_flange, formula: flange_width * flange_thickness}
        - {formula: 0 mm2}
      unit: mm2

    is_rolled_bulb:
      title: The section is a bulb flat that states no figures from a table
      formula: given(stated_shape) and stated_shape == "bulb-flat" and not has_table_figures
    bulb_as_an_angle:
      when: is_rolled_bulb
      group:
        bulb_height:
          title: Overall height of a bulb flat
          cases: [{when: given(overall_height), formula: overall_height}, {formula: stated_height}]
          unit: mm
        equivalent_flange:
          evidence: stand-in
          source: the usual equivalent angle of a steel bulb flat, seen in programs but in no rule book
          group:
            bulb_depth:
              title: Flange thickness of the angle that stands for a bulb flat
              formula: bulb_height / 9.2 - 2
              numeric: {bulb_depth: mm, bulb_height: mm}
            bulb_factor:
              title: Factor on the flange width of the angle that stands for a bulb flat
              cases:
                - {when: bulb_height <= 120, formula: 1.1 + (120 - bulb_height)^2 / 3000}
                - {formula: 1}
              numeric: {bulb_height: mm}
            bulb_width:
              title: Flange width of the angle that stands for a bulb flat
              formula: bulb_factor * (web_thickness + bulb_height / 6.7 - 2)
              numeric: {bulb_width: mm, web_thickness: mm, bulb_height: mm}
