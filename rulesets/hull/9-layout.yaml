title: Parametric layout
note: >-
  Stations, bays and strakes generate the bottom of a hard-chine monohull, and its sides if they
  have a laminate. The hull runs straight between stations, and from keel to chine to deck edge.
  Keel, chine and both ends count as supports. Each member stands for port and starboard.

indices:
  bay_section:
    title: Where a bay's half section is taken
    values: {middle: at the bay's middle, frame: at the bay's frame}

inputs:
  layout:
    bottom_laminate: {title: Laminate of the bottom, refers_to: laminate}
    side_laminate: {title: "Laminate of the sides, if they are to be generated", refers_to: laminate}
    side_frame: {title: Section of the frames up the sides, refers_to: section}
  offset:
    x: {title: Distance forward of the waterline's aft end, unit: m}
    keel_height: {title: Height of the keel above the base line, unit: m, default: 0 m}
    chine_half_breadth: {title: Half breadth at the chine, unit: m, valid: {at_least: 0 m}}
    chine_height: {title: Height of the chine above the base line, unit: m}
    deck_half_breadth: {title: Half breadth at the deck edge, unit: m, valid: {at_least: 0 m}}
    deck_height: {title: Height of the deck edge above the base line, unit: m}
  strake:
    to:
      title: Its outer edge, as a share of the way from keel to chine
      valid: {above: 0, at_most: 1}
    longitudinal: {title: Section of the stiffener along its outer edge, refers_to: section}
  bay:
    to: {title: "Its forward end, as an x", unit: m}
    frame: {title: Section of the frame at its forward end, refers_to: section}
    bottom_laminate:
      title: Laminate of the bottom in this bay
      refers_to: laminate
      default: {formula: layout.bottom_laminate}

validity:
  layout:
    has_shape:
      require: count(i for i in stations) >= 2
      message: it needs at least two stations
    reaches_chine:
      require: max(i.to for i in strakes) == 1
      message: its last strake must end at the chine, with `to` 1
    within_stations:
      require: max(i.to for i in bays) <= max(i.x for i in stations)
      message: its last bay ends forward of its last station
    bow_forward:
      require: aft_breadth >= 0.7 * forward_breadth
      level: warning
      message: >-
        the hull is finer aft ({aft_breadth} at the chine) than forward ({forward_breadth}); `x` runs
        forward from the stern, so stations that are numbered from the bow must be turned round
  offset:
    in_order:
      require: count(i for i in layout.stations if i.x == x) == 1
      message: no two stations may stand at one `x`
    rises:
      require: keel_height <= chine_height <= deck_height
      message: the chine must lie between keel and deck edge
  strake:
    in_order:
      require: count(i for i in layout.strakes if i.to <= to) == running_sum(1)
      message: strakes must run from keel to chine
    supported:
      require: given(longitudinal) == (running_sum(1) < count(i for i in layout.strakes))
      message: every strake but the last needs a `longitudinal`; the last ends at the chine
  bay:
    in_order:
      require: to > layout.start and count(i for i in layout.bays if i.to <= to) == running_sum(1)
      message: bays must run forward from the first station
    supported:
      require: given(frame) == (running_sum(1) < count(i for i in layout.bays))
      message: every bay but the last needs a `frame`; the last ends at the stem

rules:
  layout:
    start: {title: Aft end, formula: min(i.x for i in stations), unit: m}
    end: {title: Forward end, formula: max(i.x for i in stations), unit: m}
    aft_breadth:
      title: Half breadth at the chine, at the aft end
      formula: max(i.chine_half_breadth for i in stations if i.x == start)
      unit: m
    forward_breadth:
      title: Half breadth at the chine, at the forward end
      formula: max(i.chine_half_breadth for i in stations if i.x == end)
      unit: m

  offset:
    # Each station counts fully at its own x, and not at all from its neighbours on.
    reach_aft:
      title: Distance to the next station aft
      cases:
        - {when: x == layout.start, formula: 1 m}
        - {formula: min(x - i.x for i in layout.stations if i.x < x)}
    reach_forward:
      title: Distance to the next station forward
      cases:
        - {when: x == layout.end, formula: 1 m}
        - {formula: min(i.x - x for i in layout.stations if i.x > x)}

  strake:
    share:
      title: The strake's share of the way from keel to chine
      cases:
        - {when: running_sum(1) == 1, formula: to}
        - {formula: min(to - i.to for i in layout.strakes if i.to < to)}
    carried_share:
      title: Share of the way from keel to chine that the strake's longitudinal carries
      when: given(longitudinal)
      formula: (share + min(i.to - to for i in layout.strakes if i.to > to)) / 2

  bay:
    length:
      title: Length of the bay
      cases:
        - {when: running_sum(1) == 1, formula: to - layout.start}
        - {formula: min(to - i.to for i in layout.bays if i.to < to)}
      unit: m
    middle: {title: Middle of the bay, formula: to - length / 2, unit: m}
    frame_spacing:
      title: Length of plating that the bay's frame carries
      when: given(frame)
      formula: (length + min(i.to - to for i in layout.bays if i.to > to)) / 2
      unit: m

    half_section:
      for: bay_section
      group:
        half_section_position:
          title: Distance of the bay's {bay_section} forward of the waterline's aft end
          table: {by: bay_section, values: {middle: middle, frame: to}}
          unit: m
        keel_height:
          title: Height of the keel
          names: {middle: keel_height, frame: frame_keel_height}
          formula: sum(i.weight * i.offset.keel_height for i in stations)
        chine_half_breadth:
          title: Half breadth of the chine
          names: {middle: chine_half_breadth, frame: frame_chine_half_breadth}
          formula: sum(i.weight * i.offset.chine_half_breadth for i in stations)
        chine_height:
          title: Height of the chine
          names: {middle: chine_height, frame: frame_chine_height}
          formula: sum(i.weight * i.offset.chine_height for i in stations)
        deck_half_breadth:
          title: Half breadth of the deck edge
          names: {middle: deck_half_breadth, frame: frame_deck_half_breadth}
          formula: sum(i.weight * i.offset.deck_half_breadth for i in stations)
        deck_height:
          title: Height of the deck edge
          names: {middle: deck_height, frame: frame_deck_height}
          formula: sum(i.weight * i.offset.deck_height for i in stations)
        rise:
          title: Rise from keel to chine
          names: {middle: rise, frame: frame_rise}
          formula: chine_height - keel_height
        girth:
          title: Girth from keel to chine
          names: {middle: girth, frame: frame_girth}
          formula: sqrt(chine_half_breadth^2 + rise^2)
        freeboard:
          title: Rise from chine to deck edge
          names: {middle: freeboard, frame: frame_freeboard}
          formula: deck_height - chine_height
        side_girth:
          title: Girth from chine to deck edge
          names: {middle: side_girth, frame: frame_side_girth}
          formula: sqrt((deck_half_breadth - chine_half_breadth)^2 + freeboard^2)

  bay_offset:
    weight:
      title: The station's share in the section at the bay's {bay_section}
      for: bay_section
      names: {middle: weight, frame: frame_weight}
      formula: >-
        max(0, 1 - max((offset.x - bay.half_section_position) / offset.reach_aft,
        (bay.half_section_position - offset.x) / offset.reach_forward))

  cell:
    breadth: {title: Breadth of the strake in this bay, formula: strake.share * bay.girth}

generates:
  cell:
    B:
      title: A bottom panel
      makes: panel
      fields:
        zone: {choice: bottom}
        x: bay.middle
        z: bay.keel_height + (strake.to - strake.share / 2) * bay.rise
        deck_height: bay.deck_height
        deadrise: asin(bay.rise / bay.girth)
        width: min(breadth, bay.length)
        length: max(breadth, bay.length)
        framing:
          cases: [{when: breadth <= bay.length, choice: longitudinal}, {choice: transverse}]
        laminate: bay.bottom_laminate
        quantity: 2
    L:
      title: A longitudinal between two frames
      when: given(strake.longitudinal)
      makes: stiffener
      fields:
        zone: {choice: bottom}
        x: bay.middle
        z: bay.keel_height + strake.to * bay.rise
        deck_height: bay.deck_height
        deadrise: asin(bay.rise / bay.girth)
        direction: {choice: longitudinal}
        role: {choice: secondary}
        spacing: strake.carried_share * bay.girth
        span: bay.length
        section: strake.longitudinal
        plating_laminate: bay.bottom_laminate
        quantity: 2

  bay:
    F:
      title: A frame from keel to chine, on the plating aft of it
      when: given(frame)
      makes: stiffener
      fields:
        zone: {choice: bottom}
        x: to
        z: frame_keel_height + frame_rise / 2
        deck_height: frame_deck_height
        deadrise: asin(frame_rise / frame_girth)
        direction: {choice: transverse}
        role: {choice: primary}
        spacing: frame_spacing
        span: frame_girth
        section: frame
        plating_laminate: bottom_laminate
        quantity: 2
    S:
      title: A side panel
      when: given(layout.side_laminate)
      makes: panel
      fields:
        zone: {choice: side}
        x: middle
        z: chine_height + freeboard / 2
        deck_height: deck_height
        vertical_extent: freeboard
        deadrise: asin(freeboard / side_girth)
        width: min(side_girth, length)
        length: max(side_girth, length)
        framing:
          cases: [{when: side_girth <= length, choice: longitudinal}, {choice: transverse}]
        laminate: layout.side_laminate
        quantity: 2
    SF:
      title: A frame from chine to deck edge
      when: given(layout.side_laminate) and given(frame)
      makes: stiffener
      fields:
        zone: {choice: side}
        x: to
        z: frame_chine_height + frame_freeboard / 2
        deck_height: frame_deck_height
        vertical_extent: frame_freeboard
        deadrise: asin(frame_freeboard / frame_side_girth)
        direction: {choice: transverse}
        role: {choice: secondary}
        spacing: frame_spacing
        span: frame_side_girth
        section: layout.side_frame
        plating_laminate: layout.side_laminate
        quantity: 2
