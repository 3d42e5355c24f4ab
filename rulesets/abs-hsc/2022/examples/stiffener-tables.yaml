examples:
  metal-design-stresses:
    title: Metal longitudinals (L) and girders (G) in each row of the table, and web proportions
    source: >-
      a separate calculation from the formulas and the table, at a welded yield strength of 165
      N/mm2; the bending stress is w l^2 / 12 over the modulus of the bar with 300 mm of plating
    origin: derived
    design:
      vessel: &vessel {propulsion: motor, hull_form: catamaran, length_waterline: 20 m, speed: 30 kn}
      stiffeners:
        - &bar {id: L-side, zone: side, x: 9 m, direction: longitudinal, spacing: 300 mm, span: 1 m,
           material: aluminium-5083-h116, section: FB 100 x 8, plating_thickness: 5 mm}
        - {<<: *bar, id: G-side, role: primary}
        - {<<: *bar, id: L-wet-deck, zone: wet-deck}
        - {<<: *bar, id: G-wet-deck, zone: wet-deck, role: primary}
        - {<<: *bar, id: L-deck, zone: deck}
        - {<<: *bar, id: G-deck, zone: deck, role: primary}
        - {<<: *bar, id: L-sole, zone: internal-deck, options: {abs-hsc: {deck_use: platform}}}
        - {<<: *bar, id: G-sole, zone: internal-deck, options: {abs-hsc: {deck_use: platform}},
           role: primary}
        - {<<: *bar, id: L-top, zone: superstructure, facing: top}
        - {<<: *bar, id: G-top, zone: superstructure, facing: top, role: primary}
        - {<<: *bar, id: L-wall, zone: superstructure, facing: side}
        - {<<: *bar, id: G-wall, zone: superstructure, facing: side, role: primary}
        - {<<: *bar, id: L-tank, zone: tank}
        - {<<: *bar, id: G-tank, zone: tank, role: primary}
        - {<<: *bar, id: L-bulkhead, zone: watertight-bulkhead}
        - {<<: *bar, id: G-bulkhead, zone: watertight-bulkhead, role: primary}
        - {<<: *bar, id: steel, material: steel-a}
        - &deck {<<: *bar, id: lightly-pressed, zone: deck, options: {abs-hsc: {sigma_work: 50 MPa}}}
        - {<<: *deck, id: channel, section: {shape: channel, height: 100 mm, web_thickness: 5 mm,
           flange_width: 40 mm, flange_thickness: 5 mm}}
        - {<<: *deck, id: stout, section: {<<: &shapeless {overall_height: 100 mm, area: 9 cm2,
           centroid: 55 mm, inertia: 80 cm4}, web_thickness: 8 mm}}
        - {<<: *deck, id: middling, section: {<<: *shapeless, web_thickness: 7.2 mm}}
        - {<<: *deck, id: slender, section: {<<: *shapeless, web_thickness: 2.5 mm}}
      options: {abs-hsc: {L: 20 m}}
    expect:
      L-side: {sigma_a_static: 82.50 MPa, sigma_a_slam: 99.00 MPa}
      G-side: {sigma_a_static: 99.00 MPa, sigma_a_slam: 132.00 MPa}
      L-wet-deck: {sigma_a_static: 123.75 MPa, sigma_a_slam: 123.75 MPa}
      G-wet-deck: {sigma_a_static: 123.75 MPa, sigma_a_slam: 123.75 MPa}
      L-deck: {sigma_a_static: 54.45 MPa, required_inertia: 7.2850 cm4, sigma_bending: 11.590 MPa}
      G-deck: {sigma_a_static: 123.75 MPa}
      L-sole: {sigma_a_static: 66.00 MPa}
      G-sole: {sigma_a_static: 123.75 MPa}
      L-top: {sigma_a_static: 66.00 MPa}
      G-top: {sigma_a_static: 115.50 MPa}
      L-wall: {sigma_a_static: 115.50 MPa, design_pressure: 10.300 kN/m2}
      G-wall: {sigma_a_static: 115.50 MPa}
      L-tank: {sigma_a_static: 99.00 MPa}
      G-tank: {sigma_a_static: 99.00 MPa}
      L-bulkhead: {sigma_a_static: 140.25 MPa}
      G-bulkhead: {sigma_a_static: 140.25 MPa}
      steel: {K4: 0.00150, tau_a: 67.839 MPa}
      lightly-pressed: {tw_proportion: 7.6753 mm}
      channel: {tw_proportion: 2.5584 mm}
      stout: {tw_proportion: 7.6753 mm, web_proportion: pass}
      middling: {web_proportion: out-of-scope}
      slender: {tw_proportion: 2.5584 mm, web_proportion: fail}

  frp-design-stresses:
    title: FRP longitudinals (L) and girders (G) in each row of the table
    source: >-
      a separate calculation from the formulas and the table, at the basic laminate's 117 N/mm2
    origin: derived
    design:
      vessel: *vessel
      laminates:
        basic: {resin: polyester, fibre: e-glass, plies: [{fabric: woven, weight: 800 g/m2,
           fibre_content: 0.5, count: 6}]}
      sections:
        hat: {shape: top-hat, height: 80 mm, flange_width: 60 mm, laminate: basic}
      stiffeners:
        - &hat {id: L-side, zone: side, x: 9 m, direction: longitudinal, spacing: 300 mm, span: 1 m,
           section: hat, plating_laminate: basic}
        - {<<: *hat, id: G-side, role: primary}
        - {<<: *hat, id: L-deck, zone: deck}
        - {<<: *hat, id: G-deck, zone: deck, role: primary}
        - {<<: *hat, id: L-top, zone: superstructure, facing: top}
        - {<<: *hat, id: G-top, zone: superstructure, facing: top, role: primary}
        - {<<: *hat, id: L-wall, zone: superstructure, facing: side}
        - {<<: *hat, id: G-wall, zone: superstructure, facing: side, role: primary}
        - {<<: *hat, id: L-tank, zone: tank}
        - {<<: *hat, id: G-tank, zone: tank, role: primary}
        - {<<: *hat, id: L-bulkhead, zone: watertight-bulkhead}
        - {<<: *hat, id: G-bulkhead, zone: watertight-bulkhead, role: primary}
      options: {abs-hsc: {L: 20 m}}
    expect:
      L-side: {sigma_a_static: 46.80 MPa, sigma_a_slam: 46.80 MPa}
      G-side: {sigma_a_static: 38.61 MPa, sigma_a_slam: 38.61 MPa}
      L-deck: {sigma_a_static: 46.80 MPa, required_inertia: 13.132 cm4}
      G-deck: {sigma_a_static: 38.61 MPa}
      L-top: {sigma_a_static: 38.61 MPa}
      G-top: {sigma_a_static: 38.61 MPa}
      L-wall: {sigma_a_static: 38.61 MPa, required_inertia: 11.660 cm4}
      G-wall: {sigma_a_static: 38.61 MPa, required_inertia: 11.660 cm4}
      L-tank: {sigma_a_static: 38.61 MPa}
      G-tank: {sigma_a_static: 38.61 MPa}
      L-bulkhead: {sigma_a_static: 58.50 MPa}
      G-bulkhead: {sigma_a_static: 58.50 MPa}
