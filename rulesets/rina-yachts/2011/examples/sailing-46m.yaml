examples:
  R1:
    title: Bottom panel of a 46 m sailing yacht
    source: Leidenfrost 2015, appendix C.2
    origin: published
    note: >-
      The floor of 10 D governs, so the published figure tests only that. The thesis places the panel
      aft of midships with its lower edge 0.61 m below the waterline; `x`, `z` and
      `vertical_extent` are assumed to suit.
    design: &yacht
      vessel: {propulsion: sail, length_waterline: 42.73 m, depth: 4.74 m, draught: 1.60 m}
      panels:
        - {id: B1, zone: bottom, x: 15 m, z: 1.29 m, vertical_extent: 0.6 m, width: 2060 mm,
           length: 2377 mm}
    expect:
      B1: {h0: 0.61 m, a: 0.036, design_pressure: 47.4 kN/m2}

  R1-formula:
    title: The same panel before the floor
    source: a separate recomputation of the thesis's eq. C.2
    origin: derived
    design: *yacht
    expect:
      B1: {p_sea: 22.753 kN/m2}
