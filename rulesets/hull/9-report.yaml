title: What a report shows

report:
  vessel:
    headline: [vertical_acceleration]
  panel:
    title: Plating
    groups: {by: zone, expected: [bottom, side, deck, superstructure, watertight-bulkhead, tank]}
    kinds: [construction]
    columns:
      Size: "{width} × {length}"
      Build:
        - "{laminate}, {thickness_of_plating}"
        - "{material}, {thickness}, sheathed with {sheathing}"
        - "{material}, {thickness}"
        - "{laminate}"
      Pressure: "{design_pressure}"
    not_reached:
      - >-
        Loads from a keel, rig, rudder or engine. The plating and stiffeners are checked for the
        pressures of sea, deck, flooding and tanks.
  stiffener:
    title: Stiffeners
    groups: {by: zone, expected: [bottom, side, deck]}
    kinds: [construction]
    columns:
      Spacing × span: "{spacing} × {span}"
      Build:
        - "{section}, on {plating_laminate}"
        - "{section}, {material}, on {plating_thickness}"
        - "{section}, {material}"
        - "{section}"
      Pressure: "{design_pressure}"
