title: Where a panel or a stiffener lies
note: >-
  `x` runs forward from the aft end of the waterline. `z` and `deck_height` run up from the canoe
  body's base line. All are taken at the member's centre.

inputs:
  panel, stiffener:
    zone:
      title: Part of the craft
      choices:
        bottom: bottom shell, with the transom below the waterline
        side: side shell, with the transom above the waterline
        wet-deck: underside of a catamaran's bridge deck
        deck: weather deck or cockpit
        superstructure: wall or top of a deckhouse or coachroof
        internal-deck: deck or platform out of the weather
        watertight-bulkhead: subdivision bulkhead
        collision-bulkhead: foremost watertight bulkhead
        structural-bulkhead: bulkhead that holds no water
        tank: boundary of an integral tank
    x: {title: Distance forward of the waterline's aft end, unit: m}
    z: {title: Height above the base line, unit: m, plausible: {at_least: 0 m, at_most: 40 m}}
    deck_height:
      title: Height of the deck edge above the base line, at this station
      unit: m
      valid: {above: 0 m}
      plausible: {at_most: 30 m}
    vertical_extent:
      title: Height from the member's lowest edge to its highest
      unit: m
      valid: {at_least: 0 m}
      plausible: {at_most: 15 m}
    deadrise:
      title: Slope of the shell to the horizontal, at this member
      unit: deg
      valid: {at_least: 0 deg, at_most: 90 deg}
      default: {when: zone == "bottom", formula: vessel.deadrise}
    crown:
      title: Rise of the curve over the panel's width or the stiffener's span
      unit: mm
      valid: {at_least: 0 mm}
      default: 0 mm
    quantity:
      title: How many like it the craft has
      note: It counts only towards the mass.
      valid: {at_least: 0}
      default: 1
    material: {title: Metal or wood, refers_to: material}

    facing: {title: Which face of a superstructure, choices: [front, side, aft, top]}
    tier:
      title: Tier of a superstructure, counted up from the weather deck
      type: integer
      valid: {at_least: 1}
      default: 1
    walked_on:
      title: People stand on this part of a superstructure
      type: boolean
      default: {formula: facing == "top"}
    deck_load: {title: Load carried by a deck, unit: kN/m2, valid: {at_least: 0 kN/m2}}
    head:
      title: Depth of the member's centre below the top of its bulkhead or tank
      unit: m
      valid: {above: 0 m}
      plausible: {at_most: 25 m}
    overflow_height:
      title: Height of a tank's overflow above its top
      unit: m
      valid: {at_least: 0 m}
      plausible: {at_most: 25 m}
    liquid_density:
      title: Density of a tank's contents
      unit: t/m3
      valid: {above: 0 t/m3}
      plausible: {at_least: 0.6 t/m3, at_most: 2 t/m3}
      default: 1.025 t/m3

validity:
  panel, stiffener:
    on_board:
      require: -0.3 <= x / length_waterline <= 1.4
      level: warning
      message: it lies far beyond the ends of the waterline; check `x` and its unit
    on_hull:
      when: zone in ["bottom", "side"] and not given(deck_height)
      require: z <= 2 * depth
      level: warning
      message: it lies far above the hull; check `z` and its unit
    under_deck:
      when: zone in ["bottom", "side"]
      require: z <= deck_height
      level: warning
      message: it lies above the deck edge; `z` and `deck_height` both start at the base line
    under_top:
      when: zone in ["watertight-bulkhead", "collision-bulkhead", "tank"]
      require: head >= vertical_extent / 2
      level: warning
      message: it reaches above its bulkhead or tank; `head` is measured to its centre
