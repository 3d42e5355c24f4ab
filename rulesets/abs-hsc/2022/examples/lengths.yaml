examples:
  loads-at-25-m:
    title: Loads along a low, deep-vee craft just over 24 m
    source: >-
      a separate calculation from the formulas and the points of the curves; the tanks' heads are
      the yacht guide's
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 25 m, beam: 5.6 m, beam_waterline: 5 m,
         depth: 1.9 m, draught: 1.1 m, displacement: 60 t, speed: 25 kn, deadrise: 32 deg,
         trim: 4 deg}
      panels:
        - &panel {id: B24, zone: bottom, x: 24 m, z: 0.3 m, width: 300 mm, length: 900 mm}
        - {<<: *panel, id: B13, x: 13 m}
        - {<<: *panel, id: B11, x: 11 m}
        - {<<: *panel, id: B9, x: 9 m}
        - {<<: *panel, id: large, x: 15 m, width: 1200 mm, length: 2500 mm}
        - {<<: *panel, id: larger, x: 15 m, width: 2200 mm, length: 4000 mm}
        - {<<: *panel, id: largest, x: 15 m, width: 4000 mm, length: 7000 mm}
        - &side {<<: *panel, id: side, zone: side, x: 21.7 m, z: 1.6 m}
        - {<<: *side, id: steep-side, deadrise: 70 deg}
        - {<<: *side, id: bulwark, z: 2.4 m, vertical_extent: 300 mm}
        - &top {<<: *panel, id: top-aft, zone: superstructure, facing: top, x: 12 m, z: 4 m,
           walked_on: false}
        - {<<: *top, id: house-deck, x: 18.4 m, walked_on: true}
        - &tank {<<: *panel, id: tank, zone: tank, x: 9 m, z: 1.2 m, head: 0.2 m,
           vertical_extent: 300 mm, overflow_height: 0.3 m}
        - {<<: *tank, id: low-tank, z: 0.3 m}
        - {<<: *tank, id: under-sheer, z: 0.3 m, deck_height: 2.4 m}
      stiffeners:
        - &frame {id: frame, zone: side, x: 9 m, z: 1.4 m, direction: transverse, spacing: 500 mm,
           span: 900 mm}
        - {<<: *frame, id: raked-frame, vertical_extent: 600 mm}
      options: {abs-hsc: {L: 25 m, service: coastal}}
    expect:
      vessel: {ncg: 1.1375, girder_modulus: missing-input}
      B24: {p_bxx: 59.989 kN/m2}
      B13: {p_bxx: 81.335 kN/m2}
      B11: {p_bxx: 72.672 kN/m2}
      B9: {p_bxx: 63.759 kN/m2}
      large: {FD_curve: 0.40376, FD: 0.40376}
      larger: {FD_curve: 0.29936, FD: 0.40000}
      largest: {FD_curve: 0.21530, FD: 0.40000}
      side: {p_sxx: 44.724 kN/m2, p_s: 15.435 kN/m2, p_sf: not-applicable}
      steep-side: {p_sxx: 44.724 kN/m2}
      bulwark: {p_sxx: 0.000 kN/m2, p_s: 8.0850 kN/m2}
      top-aft: {design_pressure: 5.8481 kN/m2}
      house-deck: {design_pressure: 8.6000 kN/m2}
      tank: {h: 0.81000 m}
      low-tank: {h: 1.1667 m}
      under-sheer: {h: 1.5000 m}
      frame: {z_low: 0.95000 m}
      raked-frame: {z_low: 1.1000 m}

  steel-at-52-m:
    title: A steel craft that is only just fast enough for the book
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 52 m, beam: 9 m, beam_waterline: 8 m,
         depth: 4.5 m, draught: 2.1 m, displacement: 330 t, speed: 18 kn, deadrise: 15 deg,
         trim: 2 deg}
      panels:
        - {<<: *tank, z: 3.5 m}
      options: {abs-hsc: {L: 52 m, service: high-speed, girder_material: steel-a}}
    expect:
      vessel: {ncg: 0.38597, SM_R: 1865.7 cm2*m, I_R: 2425.4 cm2*m2, girder_modulus: missing-input,
         Hs: 5.0103 m}
      tank: {h: 1.0200 m}

  catamaran-at-63-m:
    title: An aluminium catamaran just over 61 m, on the floor of the slamming factor
    source: a separate calculation from the formulas; the slamming load spreads over both hulls
    origin: derived
    design:
      vessel: {propulsion: motor, hull_form: catamaran, length_waterline: 63 m, beam: 16 m,
         beam_waterline: 3 m, depth: 9 m, draught: 2.6 m, displacement: 390 t, speed: 22 kn,
         deadrise: 25 deg, trim: 3 deg}
      panels:
        - {<<: *panel, id: bottom, x: 44.1 m, options: {abs-hsc: {at_lcg: false}}}
        - {<<: *panel, id: wet-deck, zone: wet-deck, x: 6.3 m, z: 5 m}
        - {<<: *panel, id: high-wet-deck, zone: wet-deck, x: 30 m, z: 8.9 m}
      options: {abs-hsc: {L: 63 m, service: high-speed, girder_material: aluminium-5083-h116}}
    expect:
      vessel: {ncg: 0.30056, Msl: 45446 kNm, SM_R: 7624.9 cm2*m, I_R: 32159 cm2*m2}
      bottom: {p_bxx: 136.78 kN/m2}
      wet-deck: {p_wd: 112.74 kN/m2}
      high-wet-deck: {p_wd: 70.196 kN/m2}

  steel-at-95-m:
    title: A craft over 90 m in higher-strength steel
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 95 m, beam: 12 m, beam_waterline: 11 m,
         depth: 7 m, draught: 3.8 m, displacement: 1100 t, speed: 24 kn, deadrise: 30 deg,
         trim: 3 deg}
      options: {abs-hsc: {L: 95 m, service: high-speed, girder_material: steel-ah32}}
    expect:
      vessel: {ncg: 0.28574, Msl: 135523 kNm, SM_R: 8693.6 cm2*m, I_R: 31797 cm2*m2, CF: 1.0000}

  slow-craft:
    title: The floor on the acceleration and on the area factor below 24 m
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 22 m, beam: 4.5 m, beam_waterline: 4 m,
         depth: 2.2 m, draught: 1 m, displacement: 45 t, speed: 12 kn, deadrise: 20 deg, trim: 4 deg}
      panels:
        - {<<: *panel, id: wide, x: 12 m, width: 1200 mm, length: 3 m}
      options: {abs-hsc: {L: 22 m, service: riverine}}
    expect:
      vessel: {ncg: 1.0000}
      wide: {FD: 0.42000}

  very-fast-craft:
    title: The cap on the acceleration of a 5 m river boat at 43 kn
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: &rib {propulsion: motor, length_waterline: 5 m, beam: 2 m, beam_waterline: 1.8 m,
         depth: 0.9 m, draught: 0.3 m, displacement: 1 t, speed: 43 kn, deadrise: 20 deg, trim: 4 deg}
      options: {abs-hsc: {L: 5 m, service: riverine}}
    expect:
      vessel: {h13: 0.50000 m, ncg: 6.0000}

  rescue-craft:
    title: The cap on the acceleration of a rescue boat at 55 kn
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {<<: *rib, speed: 55 kn}
      options: {abs-hsc: {L: 5 m, service: coastal, search_and_rescue: true}}
    expect:
      vessel: {ncg: 7.0000}
