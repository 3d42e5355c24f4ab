examples:
  sandwich:
    title: Thickness, mass, stiffness and stresses of a sandwich
    source: >-
      Worked apart from the library. Thicknesses add the volumes of fibre and resin; the stiffness
      is an integral through the thickness, and the stresses are those that balance the moment. The
      moduli and the moment, which a book would supply, are made up.
    origin: derived
    design:
      overrides: {hull: {bending_moment: {value: 600 Nmm/mm, reason: made up}}}
      laminates:
        a:
          resin: polyester
          fibre: e-glass
          plies:
            - {fabric: gelcoat, thickness: 0.5 mm}
            - {fabric: mat, weight: 450 g/m2, fibre_content: 0.3,
               overrides: {hull: {modulus_0: {value: 7000 MPa, reason: made up}}}}
            - &roving {fabric: woven, weight: 800 g/m2, fibre_content: 0.5,
               overrides: {hull: {modulus_0: {value: 14000 MPa, reason: made up}}}}
            - {core: divinycell-h80, thickness: 15 mm,
               overrides: {hull: {modulus_0: {value: 80 MPa, reason: made up}}}}
            - *roving
      panels: [{id: P, laminate: a, width: 500 mm, length: 1200 mm}]
    expect:
      a: {outer_skin: 2.0280 mm, inner_skin: 0.97795 mm, skin_distance: 16.503 mm,
        mass_per_area: 6.5000 kg/m2, is_balanced: true, mean_modulus_0: 1995.6 MPa,
        neutral_axis_0: 7.6864 mm, rigidity_0: 2246941 Nmm2/mm}
      P: {mass: 3.9000 kg}
      P/2: {stress_outer: 14.367 MPa, stress_inner: 12.405 MPa}

  fabrics:
    title: Fabrics as they are sold, turned, and known by volume or thickness
    source: >-
      By hand, from the shares and angles as stated, the ounce of 28.35 g, and the volumes of fibre
      and resin. A 1708 is taken at our nominal 17 oz/yd2 and 0.75 oz/ft2.
    origin: derived
    design:
      fabrics:
        left: {layers: [{fabric: unidirectional, weight: 300 g/m2, angle: 100 deg}]}
        right: {layers: [{fabric: unidirectional, weight: 300 g/m2, angle: -100 deg}]}
      laminates:
        a:
          resin: polyester
          fibre: e-glass
          fibre_content: 0.5
          plies:
            - {fabric: triaxial, weight: 900 g/m2}
            - {fabric: 1708}
            - {fabric: roving-mat, weight: 1000 g/m2, mat_share: 0.3}
            - {fabric: woven, weight: 600 g/m2, angle: 90 deg, fibre_volume: 0.4}
            - {fabric: woven, weight: 600 g/m2, angle: 45 deg, thickness: 0.7 mm}
            - {fabric: left, angle: 90 deg}
            - {fabric: right, angle: -90 deg}
    expect:
      a/1a: {weight: 300.0 g/m2}
      a/1b: {weight: 600.0 g/m2}
      a/2a: {weight: 576.40 g/m2}
      a/2b: {weight: 228.86 g/m2}
      a/3: {square_roving_weight: 700.0 g/m2}
      a/4: {square_roving_weight: 600.0 g/m2, layer_thickness: 0.58366 mm}
      a/5: {square_roving_weight: 0 g/m2, fibre_content: 0.51731}
      a/6: {angle: 10.0 deg}
      a/7: {angle: -10.0 deg}

  typical-cores:
    title: Each kind of core at the foot of its range, above it and below it
    source: >-
      Worked apart from the library, from the fits of ISO 12215-5:2008 Table D.1. Above the range,
      our stand-in takes the table's densest core.
    origin: derived
    design:
      laminates:
        a:
          plies:
            - {fabric: mat}
            - {core: balsa, density: 90 kg/m3, thickness: 10 mm}
            - {core: balsa, density: 230 kg/m3, thickness: 10 mm}
            - {core: balsa, density: 89 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked, density: 36 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked, density: 260 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked, density: 35 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked-ii, density: 33 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked-ii, density: 260 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked-ii, density: 32 kg/m3, thickness: 10 mm}
            - {core: pvc-linear, density: 50 kg/m3, thickness: 10 mm}
            - {core: pvc-linear, density: 150 kg/m3, thickness: 10 mm}
            - {core: pvc-linear, density: 49 kg/m3, thickness: 10 mm}
            - {core: san, density: 60 kg/m3, thickness: 10 mm}
            - {core: san, density: 220 kg/m3, thickness: 10 mm}
            - {core: san, density: 59 kg/m3, thickness: 10 mm}
            - {fabric: mat}
    expect:
      a/2: {core_shear_strength: 1.2620 MPa, core_shear_modulus: 76.690 MPa,
        core_compressive_strength: 4.1800 MPa, core_modulus: 1413.0 MPa}
      a/3: {core_shear_strength: 3.5760 MPa, core_shear_modulus: 189.53 MPa,
        core_compressive_strength: 17.440 MPa, core_modulus: 5404.0 MPa}
      a/4: {core_shear_strength: out-of-scope}
      a/5: {core_shear_strength: 0.28597 MPa, core_shear_modulus: 9.5707 MPa,
        core_compressive_strength: 0.28864 MPa, core_modulus: 20.475 MPa}
      a/6: {core_shear_strength: 3.7937 MPa, core_shear_modulus: 86.506 MPa,
        core_compressive_strength: 5.1507 MPa, core_modulus: 339.44 MPa}
      a/7: {core_shear_strength: out-of-scope}
      a/8: {core_shear_strength: 0.27100 MPa, core_shear_modulus: 9.8900 MPa,
        core_compressive_strength: 0.13500 MPa, core_modulus: 21.600 MPa}
      a/9: {core_shear_strength: 3.9600 MPa, core_shear_modulus: 81.500 MPa,
        core_compressive_strength: 5.5600 MPa, core_modulus: 282.00 MPa}
      a/10: {core_shear_strength: out-of-scope}
      a/11: {core_shear_strength: 0.37000 MPa, core_shear_modulus: 9.2000 MPa,
        core_compressive_strength: 0.36000 MPa, core_modulus: 23.000 MPa}
      a/12: {core_shear_strength: 1.6300 MPa, core_shear_modulus: 35.300 MPa,
        core_compressive_strength: 1.4400 MPa, core_modulus: 98.600 MPa}
      a/13: {core_shear_strength: out-of-scope}
      a/14: {core_shear_strength: 0.33500 MPa, core_shear_modulus: 7.6000 MPa,
        core_compressive_strength: 0.45013 MPa, core_modulus: 31.044 MPa}
      a/15: {core_shear_strength: 2.0750 MPa, core_shear_modulus: 76.600 MPa,
        core_compressive_strength: 3.2992 MPa, core_modulus: 278.03 MPa}
      a/16: {core_shear_strength: out-of-scope}

  stiffeners:
    title: A tee, two bulb flats, a profile from a table and a top hat, on their plating
    source: >-
      Worked apart from the library, as integrals over the rectangles. A bulb is the equivalent
      angle as the library states it, and the table's figures are those of a bar of 120 by 10 mm.
      The width of plating and the plies' modulus are made up.
    origin: derived
    design:
      overrides:
        hull:
          attached_width: {value: 300 mm, reason: made up}
          modulus_0: {value: 14000 MPa, reason: made up}
      laminates:
        a: {resin: polyester, fibre: e-glass, fibre_content: 0.5,
            plies: [{fabric: woven, weight: 800 g/m2, count: 4}]}
      stiffeners:
        - &steel {id: tee, material: steel-a, plating_thickness: 8 mm, section: T 92x50x6x12}
        - {<<: *steel, id: bulb-100, section: HP 100x6}
        - {<<: *steel, id: bulb-130, section: HP 130x7}
        - {<<: *steel, id: table, section: {height: 120 mm, area: 12 cm2, centroid: 60 mm, inertia: 144 cm4}}
        - {id: hat, span: 1.5 m, plating_laminate: a,
           section: {shape: top-hat, height: 80 mm, flange_width: 60 mm, bonding_width: 40 mm, laminate: a}}
    expect:
      tee: {neutral_axis: 25.586 mm, rigidity: 9.154072e11 Nmm2, section_modulus: 59.716 cm3,
        axis_to_farther_web_edge: 62.414 mm}
      bulb-100: {neutral_axis: 19.129 mm, rigidity: 6.316561e11 Nmm2, section_modulus: 34.503 cm3}
      bulb-130: {neutral_axis: 29.503 mm, rigidity: 1.399693e12 Nmm2, section_modulus: 62.625 cm3}
      table: {neutral_axis: 25.333 mm, rigidity: 9.742976e11 Nmm2, section_modulus: 46.068 cm3}
      hat: {neutral_axis: 24.548 mm, rigidity: 2.872507e10 Nmm2, section_modulus: 32.426 cm3,
        mass: 2.8800 kg}

  layout:
    title: A catamaran's block coefficient, and the members of a framed bottom
    source: >-
      By hand: the offsets are interpolated along straight lines, and each girth is a hypotenuse.
      The block coefficient is 4.1 t / 1.025 t/m3 over 2 x 8 x 1 x 0.5 m3.
    origin: derived
    design:
      vessel: {hull_form: catamaran, length_waterline: 8 m, beam_waterline: 1 m, draught: 0.5 m,
               displacement: 4.1 t}
      laminates: {a: {plies: [{fabric: mat, weight: 600 g/m2}]}}
      sections: {bar: {shape: flat-bar, height: 50 mm, laminate: a}}
      layouts:
        - id: hull
          bottom_laminate: a
          stations:
            - {x: 0 m, chine_half_breadth: 1.2 m, chine_height: 0.3 m, deck_height: 1 m}
            - {x: 4 m, chine_half_breadth: 1 m, chine_height: 0.4 m, deck_height: 1 m}
            - {x: 6 m, chine_half_breadth: 0.2 m, chine_height: 0.8 m, deck_height: 1 m}
          strakes: [{to: 0.4, longitudinal: bar}, {to: 1}]
          bays: [{to: 3.5 m, frame: bar}, {to: 6 m}]
    expect:
      vessel: {block_coefficient: 0.5000}
      hull/1: {middle: 1.750 m, frame_spacing: 3.000 m, carried_share: 0.5000, girth: 1.1644 m}
      B1.1: {x: 1.750 m, width: 465.76 mm}
      B2.2: {x: 4.750 m, width: 534.13 mm}
      L1.1: {spacing: 582.20 mm}
      F1: {spacing: 3000 mm, span: 1095.8 mm}

  defaults:
    title: A monohull's block coefficient, and a tank of sea water
    source: >-
      By hand: 4.1 t / 1.025 t/m3 over 8 x 2.5 x 0.5 m3.
    origin: derived
    design:
      vessel: {length_waterline: 8 m, beam_waterline: 2.5 m, draught: 0.5 m, displacement: 4.1 t}
      panels: [{id: T, zone: tank}]
    expect:
      vessel: {block_coefficient: 0.4000}
      T: {liquid_density: 1025 kg/m3}
