examples:
  cruiser:
    title: A heavy yacht in category A, with solid, hollow, welded and overbalanced rudders
    source: >-
      Worked apart from the ruleset, from the guidance's formulas: the blade by strips, the stresses
      from the ring's second moments, and the least diameter by bisection. Craft and strengths are
      made up.
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 11 m, length_waterline: 10 m, displacement: 7000 kg}
      options: {kr-rc-rudders: {category: A, inshore_racer: true}}
      materials: {bar: {kind: steel, yield_strength: 200 MPa, tensile_strength: 520 MPa}}
      spade_rudders:
        - &cruiser
          {id: solid, height: 1500 mm, top_chord: 600 mm, bottom_chord: 350 mm, top_balance: 120 mm,
           bottom_balance: 40 mm, bearing_height: 60 mm, bearing_spacing: 700 mm,
           material: bar, welded: false, stock_diameter: 70 mm, stock_bore: 0 mm}
        - {<<: *cruiser, id: slender, stock_diameter: 62 mm}
        - {<<: *cruiser, id: tube, stock_diameter: 80 mm, stock_bore: 64 mm}
        - {<<: *cruiser, id: thin-tube, stock_diameter: 80 mm, stock_bore: 66 mm}
        - {<<: *cruiser, id: alloy, material: 6082-T6, hull_gap: open}
        - {<<: *cruiser, id: welded, material: 6082-T6, welded: true}
        - {<<: *cruiser, id: wooden, material: iroko}
        - {<<: *cruiser, id: balanced, top_balance: 150 mm, bottom_balance: 110 mm}
        - {<<: *cruiser, id: overbalanced, top_balance: 210 mm, bottom_balance: 195 mm}
    expect:
      solid: {F1: 8677.4 N, M: 6457.8 Nm, T: 540.44 Nm, RH: 17903 N, sigma_d: 200.0 MPa,
        sigma_eq: 192.28 MPa, d_req: 69.087 mm, stock_stress: pass, least_clearance: 0.205 mm,
        greatest_clearance: 0.410 mm}
      slender: {F1: 8677.4 N, M: 6457.8 Nm, T: 540.44 Nm, RH: 17903 N, sigma_d: 200.0 MPa,
        sigma_eq: 276.73 MPa, d_req: 69.087 mm, stock_stress: fail}
      tube: {F1: 8677.4 N, M: 6457.8 Nm, T: 540.44 Nm, RH: 17903 N, sigma_d: 200.0 MPa,
        sigma_eq: 218.18 MPa, d_req: 69.087 mm, stock_stress: fail}
      thin-tube: {stock_stress: out-of-scope}
      alloy: {F1: 7375.8 N, M: 5489.2 Nm, T: 459.37 Nm, RH: 15217 N, sigma_d: 155.0 MPa,
        sigma_eq: 163.44 MPa, d_req: 71.248 mm, stock_stress: fail}
      welded: {F1: 8677.4 N, M: 6457.8 Nm, T: 540.44 Nm, RH: 17903 N, sigma_d: 85.0 MPa,
        sigma_eq: 192.28 MPa, d_req: 91.890 mm, stock_stress: fail}
      wooden: {stock_stress: out-of-scope}
      balanced: {F1: 8677.4 N, M: 6457.8 Nm, T: 421.69 Nm, RH: 17903 N, sigma_d: 200.0 MPa,
        sigma_eq: 192.08 MPa, d_req: 69.064 mm, stock_stress: pass}
      overbalanced: {F1: 8677.4 N, M: 6457.8 Nm, T: 497.81 Nm, RH: 17903 N, sigma_d: 200.0 MPa,
        sigma_eq: 192.20 MPa, d_req: 69.078 mm, stock_stress: pass}

  racer:
    title: A light yacht in category B, whose length for its mass raises the force
    source: >-
      Worked apart from the ruleset, from the guidance's formulas: the blade by strips, the stresses
      from the ring's second moments, and the least diameter by bisection. Craft and strengths are
      made up.
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m, length_waterline: 11 m, displacement: 3600 kg}
      options: {kr-rc-rudders: {category: B}}
      materials: {bar: {kind: steel, yield_strength: 200 MPa, tensile_strength: 520 MPa}}
      spade_rudders:
        - &racer
          {id: R, height: 1500 mm, top_chord: 600 mm, bottom_chord: 350 mm, top_balance: 120 mm,
           bottom_balance: 40 mm, bearing_height: 60 mm, bearing_spacing: 700 mm,
           material: bar, welded: false, stock_diameter: 80 mm, stock_bore: 0 mm}
    expect:
      R: {F1: 13216 N, M: 9835.5 Nm, T: 823.10 Nm, RH: 27267 N, sigma_d: 200.0 MPa,
        sigma_eq: 196.18 MPa, d_req: 79.488 mm, stock_stress: pass}

  dayboat:
    title: A light inshore racer in category C
    source: >-
      Worked apart from the ruleset, from the guidance's formulas: the blade by strips, the stresses
      from the ring's second moments, and the least diameter by bisection. Craft and strengths are
      made up.
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 10 m, length_waterline: 9 m, displacement: 1500 kg}
      options: {kr-rc-rudders: {category: C, inshore_racer: true}}
      materials: {bar: {kind: steel, yield_strength: 200 MPa, tensile_strength: 520 MPa}}
      spade_rudders:
        - &dayboat
          {id: R, height: 1500 mm, top_chord: 600 mm, bottom_chord: 350 mm, top_balance: 120 mm,
           bottom_balance: 40 mm, bearing_height: 60 mm, bearing_spacing: 700 mm,
           material: bar, welded: false, stock_diameter: 55 mm, stock_bore: 0 mm}
    expect:
      R: {F1: 5020.5 N, M: 3736.3 Nm, T: 312.68 Nm, RH: 10358 N, sigma_d: 200.0 MPa,
        sigma_eq: 229.35 MPa, d_req: 57.568 mm, stock_stress: fail}

  trawler:
    title: A slow motor yacht of 24 m in category A, where the sea governs
    source: >-
      Worked apart from the ruleset, from the guidance's formulas: the blade by strips, the stresses
      from the ring's second moments, and the least diameter by bisection. Craft and strengths are
      made up.
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 24 m, length_waterline: 22 m, speed: 9 kn}
      options: {kr-rc-rudders: {category: A}}
      materials: {bar: {kind: steel, yield_strength: 200 MPa, tensile_strength: 520 MPa}}
      spade_rudders:
        - &trawler
          {id: R, height: 1200 mm, top_chord: 900 mm, bottom_chord: 800 mm, top_balance: 200 mm,
           bottom_balance: 180 mm, bearing_height: 100 mm, bearing_spacing: 800 mm,
           material: bar, welded: false, stock_diameter: 90 mm, stock_bore: 0 mm, profile: flat}
    expect:
      R: {F1: 27329 N, F2: 9519.7 N, M: 18809 Nm, T: 2325.7 Nm, RH: 50841 N, sigma_d: 200.0 MPa,
        sigma_eq: 264.31 MPa, d_req: 98.765 mm, stock_stress: fail}

  planing:
    title: A planing boat in category B, with a foil and a wedge
    source: >-
      Worked apart from the ruleset, from the guidance's formulas: the blade by strips, the stresses
      from the ring's second moments, and the least diameter by bisection. Craft and strengths are
      made up.
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 12 m, length_waterline: 11 m, speed: 30 kn}
      options: {kr-rc-rudders: {category: B, limited_service: true}}
      materials: {bar: {kind: steel, yield_strength: 200 MPa, tensile_strength: 520 MPa}}
      spade_rudders:
        - &planing
          {id: foil, height: 500 mm, top_chord: 400 mm, bottom_chord: 300 mm, top_balance: 90 mm,
           bottom_balance: 70 mm, bearing_height: 50 mm, bearing_spacing: 300 mm,
           material: bar, welded: false, stock_diameter: 50 mm, stock_bore: 0 mm}
        - {<<: *planing, id: wedge, profile: flat}
    expect:
      foil: {F1: 2009.5 N, F2: 7852.6 N, M: 2262.3 Nm, T: 276.71 Nm, RH: 15394 N,
        sigma_d: 200.0 MPa, sigma_eq: 185.38 MPa, d_req: 48.751 mm, stock_stress: pass}
      wedge: {F1: 2009.5 N, F2: 6596.2 N, M: 1900.3 Nm, T: 232.44 Nm, RH: 12931 N,
        sigma_d: 200.0 MPa, sigma_eq: 155.72 MPa, d_req: 45.998 mm, stock_stress: pass}

  runabout:
    title: A fast runabout in category D, with the lower service factor
    source: >-
      Worked apart from the ruleset, from the guidance's formulas: the blade by strips, the stresses
      from the ring's second moments, and the least diameter by bisection. Craft and strengths are
      made up.
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 7 m, length_waterline: 6 m, speed: 45 kn}
      options: {kr-rc-rudders: {category: D, limited_service: true}}
      materials: {bar: {kind: steel, yield_strength: 200 MPa, tensile_strength: 520 MPa}}
      spade_rudders:
        - &runabout
          {id: R, height: 500 mm, top_chord: 400 mm, bottom_chord: 300 mm, top_balance: 90 mm,
           bottom_balance: 70 mm, bearing_height: 50 mm, bearing_spacing: 300 mm,
           material: bar, welded: false, stock_diameter: 45 mm, stock_bore: 0 mm, profile: flat}
    expect:
      R: {F1: 913.41 N, F2: 7981.5 N, M: 2299.4 Nm, T: 281.25 Nm, RH: 15646 N, sigma_d: 200.0 MPa,
        sigma_eq: 258.47 MPa, d_req: 49.016 mm, stock_stress: fail}

  launch:
    title: A launch in category C, too slow for the relief of a flat plate
    source: >-
      Worked apart from the ruleset, from the guidance's formulas: the blade by strips, the stresses
      from the ring's second moments, and the least diameter by bisection. Craft and strengths are
      made up.
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 7 m, length_waterline: 6 m, speed: 9 kn}
      options: {kr-rc-rudders: {category: C}}
      materials: {bar: {kind: steel, yield_strength: 200 MPa, tensile_strength: 520 MPa}}
      spade_rudders:
        - &launch
          {id: R, height: 500 mm, top_chord: 400 mm, bottom_chord: 300 mm, top_balance: 90 mm,
           bottom_balance: 70 mm, bearing_height: 50 mm, bearing_spacing: 300 mm,
           material: bar, welded: false, stock_diameter: 28 mm, stock_bore: 0 mm, profile: flat}
    expect:
      R: {F1: 913.41 N, F2: 1641.6 N, M: 472.94 Nm, T: 57.848 Nm, RH: 3218.1 N, sigma_d: 200.0 MPa,
        sigma_eq: 220.68 MPa, d_req: 28.933 mm, stock_stress: fail}

  too-long:
    title: A motor yacht of 25 m
    source: >-
      Worked apart from the ruleset, from the guidance's formulas: the blade by strips, the stresses
      from the ring's second moments, and the least diameter by bisection. Craft and strengths are
      made up.
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 25 m, length_waterline: 22 m, speed: 9 kn}
      options: {kr-rc-rudders: {category: A}}
      materials: {bar: {kind: steel, yield_strength: 200 MPa, tensile_strength: 520 MPa}}
      spade_rudders:
        - &too-long
          {id: R, height: 500 mm, top_chord: 400 mm, bottom_chord: 300 mm, top_balance: 90 mm,
           bottom_balance: 70 mm, bearing_height: 50 mm, bearing_spacing: 300 mm,
           material: bar, welded: false, stock_diameter: 90 mm, stock_bore: 0 mm}
    expect:
      R: {stock_stress: out-of-scope}
