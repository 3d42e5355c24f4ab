examples:
  aluminium-limits:
    title: Further alloys, members at the edges of their zones, and cross beams just too weak
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, hull_form: catamaran, hull_spacing: 6 m, length_waterline: 24 m,
               beam: 8.6 m, beam_waterline: 2.5 m, depth: 3.3 m, draught: 1.3 m, displacement: 80 t,
               speed: 28 kn, deadrise: 16 deg}
      materials:
        own: {kind: aluminium, yield_strength: 220 N/mm2, tensile_strength: 300 N/mm2,
              welded_yield_strength: 160 N/mm2, welded_tensile_strength: 200 N/mm2}
      sections:
        deep: {shape: tee, height: 500 mm, web_thickness: 8 mm, flange_width: 180 mm, flange_thickness: 16 mm}
      panels:
        - {id: W1, zone: watertight-bulkhead, head: 1 m, <<: &plate {width: 0.3 m, length: 0.5 m,
           framing: longitudinal, material: 5083-H321, thickness: 4 mm}}
        - {id: W2, zone: watertight-bulkhead, head: 1 m, <<: *plate, material: 5086-H32}
        - {id: W3, zone: watertight-bulkhead, head: 1 m, <<: *plate, material: 6061-T5}
        - {id: W4, zone: watertight-bulkhead, head: 1 m, <<: *plate, material: 6082-T5}
        - {id: W5, zone: watertight-bulkhead, head: 1 m, <<: *plate, material: own}
        - {id: D1, zone: deck, x: 12.5 m, z: 3.3 m, <<: *plate}
        - {id: D2, zone: deck, x: 6 m, z: 3.3 m, deck_load: 3.6 kN/m2, <<: *plate}
        - {id: H1, zone: superstructure, facing: aft, x: 6 m, z: 4 m, <<: *plate}
      stiffeners:
        - {id: F1, zone: deck, x: 2.5 m, z: 3.3 m, <<: &beam {spacing: 1 m, span: 3.5 m,
           direction: transverse, section: deep, material: 6082-T6, plating_thickness: 6 mm}}
        - {id: F2, zone: deck, x: 19.7 m, z: 3.3 m, <<: *beam}
        - {id: G1, zone: bottom, x: 10 m, y: 3.052 m, z: 0.1 m, role: primary, <<: *beam,
           direction: longitudinal}
        - {id: C1, zone: wet-deck, x: 6 m, z: 3 m, role: primary, <<: *beam}
        - {id: C2, zone: wet-deck, x: 6 m, z: 3 m, role: primary, <<: *beam, material: 5083-H321}
      options:
        dnv-hslc: {service: cargo, restriction: R1, filler_5183: true, Z_cross: 56000 cm3,
                   A_cross: 230 cm2}
    expect:
      vessel: {acg: 48.087 m/s2, MS: 4196.7 kNm, S: 961.75 kN}
      W1: {t_req: 1.8515 mm, t_min: 3.6829 mm}
      W2: {t_req: 2.2103 mm, t_min: 3.8908 mm}
      W3: {t_req: 2.0663 mm, t_min: 4.1323 mm}
      W4: {t_req: 2.0663 mm, t_min: 3.7802 mm}
      W5: {t_req: 1.8759 mm}
      D1: {t_min: 3.9369 mm}
      D2: {t_min: 4.9952 mm}
      H1: {t_min: 2.8997 mm}
      F1: {tw_min: 3.7802 mm}
      F2: {tw_min: 3.7802 mm}
      G1: {tw_min: 4.0410 mm}
      C1: {sigma_cross: 79.332 N/mm2, tau_cross: 44.659 N/mm2, cross_bending: fail, cross_shear: fail}
      C2: {sigma_e: 110.80 N/mm2, cross_bending: pass, cross_shear: pass, cross_combined: fail}

  steel-limits:
    title: Grade 40 steel, narrow panels and slender sections on a 30 m patrol boat
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: &steel {propulsion: motor, length_waterline: 30 m, beam: 6.6 m, beam_waterline: 6 m,
               depth: 3.6 m, draught: 1.6 m, displacement: 140 t, speed: 26 kn, deadrise: 18 deg}
      materials:
        grade-40: {kind: steel, yield_strength: 390 N/mm2, welded_yield_strength: 390 N/mm2}
      sections: &sections
        bar: {shape: flat-bar, height: 100 mm, web_thickness: 6 mm}
        tee: {shape: tee, height: 200 mm, web_thickness: 6 mm, flange_width: 95 mm, flange_thickness: 6 mm}
      panels:
        - {id: W1, zone: watertight-bulkhead, head: 1 m, framing: longitudinal, material: grade-40,
           <<: &mild {width: 0.5 m, length: 1.5 m, material: steel-a, thickness: 6 mm}}
        - {id: S1, zone: side, x: 10 m, z: 2.2 m, framing: transverse, <<: *mild}
        - {id: S2, zone: side, x: 24 m, z: 2.2 m, framing: transverse, <<: *mild}
        - {id: D1, zone: deck, x: 10 m, z: 3.6 m, <<: *mild}
        - {id: D2, zone: internal-deck, x: 10 m, <<: *mild, width: 0.6 m}
        - {id: H1, zone: superstructure, facing: side, x: 10 m, z: 4.6 m, <<: *mild, width: 0.3 m}
        - {id: H2, zone: superstructure, facing: side, tier: 2, x: 10 m, z: 7 m, <<: *mild,
           width: 0.3 m}
      stiffeners:
        - {id: F1, section: bar, <<: &frame {zone: side, x: 10 m, z: 2.2 m, spacing: 0.5 m, span: 1.5 m,
           direction: vertical, material: steel-a, plating_thickness: 6 mm}}
        - {id: F2, section: tee, <<: *frame}
        - {id: G1, section: tee, role: primary, <<: *frame}
      options:
        dnv-hslc: {service: patrol, restriction: R2, Z_ratio: 1.2}
    expect:
      vessel: {acg: 33.709 m/s2}
      W1: {t_req: 1.3889 mm}
      S1: {plating_steel_sl: 144.00 N/mm2, plating_steel_s: 72.000 N/mm2}
      S2: {plating_steel_s: 116.00 N/mm2}
      D1: {t_min: 5.7500 mm}
      D2: {t_min: 5.6667 mm}
      H1: {t_min: 2.6500 mm}
      H2: {t_min: 2.5000 mm}
      F1: {tw_slender: 6.6667 mm}
      F2: {tw_slender: 4.0000 mm, flange_proportion: fail}
      G1: {k_shear_steel_sl: 0.80}

  steel-stoutest-girder:
    title: The same boat in R1, with over twice the midship modulus that it needs
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: *steel
      sections: *sections
      panels:
        - {id: S1, zone: side, x: 10 m, z: 2.2 m, framing: transverse, <<: *mild}
      stiffeners:
        - {id: L1, section: tee, <<: *frame, zone: bottom, x: 15 m, z: 0.4 m, direction: longitudinal}
      options:
        dnv-hslc: {service: patrol, restriction: R1, Z_ratio: 2.5}
    expect:
      vessel: {acg: 56.181 m/s2}
      S1: {plating_steel_sl: 160.00 N/mm2, plating_steel_s: 120.00 N/mm2}
      L1: {Z_req: 284.35 cm3}
