examples:
  alloys:
    title: The welded factor of each listed alloy, and of one that is not listed
    source: the Guidance's table of welded alloys, and the formula of 4/201
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 21 m, beam_waterline: 2 m, beam: 7.2 m, depth: 3 m,
          draught: 1.1 m, displacement: 45 t, speed: 14.2 kn, deadrise: 20 deg, hull_form: catamaran,
          hull_spacing: 5 m}
      materials:
        unlisted: {kind: aluminium, yield_strength: 220 MPa, tensile_strength: 300 MPa,
            welded_yield_strength: 150 MPa, welded_tensile_strength: 200 MPa}
      panels:
        - {id: P-5052-h32, <<: &sheet {zone: deck, x: 8 m, z: 3 m, width: 0.3 m, length: 1 m,
            thickness: 5 mm}, material: aluminium-5052-h32}
        - {id: P-5086-h32, <<: *sheet, material: aluminium-5086-h32}
        - {id: P-5086-h34, <<: *sheet, material: aluminium-5086-h34}
        - {id: P-5086-h116, <<: *sheet, material: aluminium-5086-h116}
        - {id: P-5086-h111, <<: *sheet, material: aluminium-5086-h111}
        - {id: P-5086-h111-extrusion, <<: *sheet, material: aluminium-5086-h111-extrusion}
        - {id: P-5083-h32, <<: *sheet, material: aluminium-5083-h32}
        - {id: P-5083-h321, <<: *sheet, material: aluminium-5083-h321}
        - {id: P-5083-o, <<: *sheet, material: aluminium-5083-o}
        - {id: P-5083-h111, <<: *sheet, material: aluminium-5083-h111}
        - {id: P-5083-h111-extrusion, <<: *sheet, material: aluminium-5083-h111-extrusion}
        - {id: P-6005a-t6, <<: *sheet, material: aluminium-6005a-t6}
        - {id: P-6061-t5, <<: *sheet, material: aluminium-6061-t5}
        - {id: P-6061-t6, <<: *sheet, material: aluminium-6061-t6}
        - {id: P-6082-t5, <<: *sheet, material: aluminium-6082-t5}
        - {id: P-unlisted, <<: *sheet, material: unlisted}
      options:
        kr-hslc: {service: passenger, area: SA0, wave_height: 1 m}
    expect:
      vessel: {s_twin: 4.0000}
      P-5052-h32: {K: 3.70}
      P-5086-h32: {K: 2.38}
      P-5086-h34: {K: 2.38}
      P-5086-h116: {K: 2.38}
      P-5086-h111: {K: 2.38}
      P-5086-h111-extrusion: {K: 2.38}
      P-5083-h32: {K: 1.89}
      P-5083-h321: {K: 1.89}
      P-5083-o: {K: 1.89}
      P-5083-h111: {K: 1.89}
      P-5083-h111-extrusion: {K: 1.89}
      P-6005a-t6: {K: 2.08}
      P-6061-t5: {K: 2.08}
      P-6061-t6: {K: 2.08}
      P-6082-t5: {K: 2.08}
      P-unlisted: {K: 1.7143}

  aluminium-ses:
    title: An aluminium surface effect ship just above a speed ratio of 3, welded with 5183 wire
    source: a separate calculation from the formulas, and from our own where a stand-in applies
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 21 m, beam_waterline: 2 m, beam: 7.2 m, depth: 3 m,
          draught: 1.1 m, displacement: 45 t, speed: 14.2 kn, deadrise: 20 deg, hull_form: catamaran,
          hull_spacing: 5 m}
      sections:
        tee: {shape: tee, height: 200 mm, web_thickness: 6 mm, flange_width: 80 mm, flange_thickness: 8 mm}
      panels:
        - {id: seating, <<: &panel {x: 8 m, z: 3 m, width: 0.3 m, length: 1 m, framing: longitudinal,
            material: aluminium-5083-h116, thickness: 5 mm}, zone: bottom, z: 0.2 m, carries: engine}
        - {id: D-narrow, <<: *panel, zone: deck, x: 11 m, width: 0.1 m, material: aluminium-5083-h32}
        - {id: D-pinned, <<: *panel, zone: deck, width: 0.8 m, options: {kr-hslc: {short_edges: pinned}}}
        - {id: D-near-square, <<: *panel, zone: deck, width: 0.999 m}
        - {id: D-oblong, <<: *panel, zone: deck, width: 0.54 m}
        - {id: partition, <<: *panel, zone: structural-bulkhead, z: 2 m}
      stiffeners:
        - {id: bed, <<: &member {x: 8 m, z: 3 m, spacing: 0.3 m, span: 2 m, direction: longitudinal,
            section: tee, material: aluminium-5083-h116, plating_thickness: 5 mm}, zone: bottom, z: 0.2 m,
            role: primary, carries: engine}
        - {id: DL, <<: *member, zone: deck, ends: simply-supported, options: {kr-hslc: {tilt: 13 deg}}}
        - {id: house, <<: *member, zone: superstructure, facing: aft, z: 4 m}
        - {id: stringer, <<: *member, zone: watertight-bulkhead, z: 2 m, head: 1 m, role: primary}
        - {id: bridge, <<: *member, zone: wet-deck, z: 2.5 m, spacing: 1 m, direction: transverse,
            role: primary, options: {kr-hslc: {Z_cross: 6000 cm3, A_cross: 30 cm2}}}
      options:
        kr-hslc: {service: passenger, area: SA1, wave_height: 0.2 m, hull_type: air-cushion, filler: "5183",
            dynamic_girder_stress: true}
    expect:
      vessel: {Hs: 0.25000 m, acg_waves: 1.4987 m/s2, MS: 401.32 kNm, S: 110.36 kN}
      seating: {K: 1.6700, t_min_aluminium: 4.9620 mm, C: 500.00}
      D-narrow: {K: 1.6700, t_min_aluminium: 1.9243 mm}
      D-pinned: {C: 500.00}
      D-near-square: {C: 310.00}
      D-oblong: {C: 489.84}
      partition: {t_min_aluminium: 3.1807 mm}
      bed: {t_min_aluminium: 4.9620 mm, sigma_slamming: 107.78 N/mm2}
      DL: {t_min_aluminium: 3.8487 mm, Z_req: 8.0340 cm3}
      house: {t_min_aluminium: 3.1807 mm}
      stringer: {Aw_req: 0.54108 cm2}
      bridge: {sigma_e_cross: 110.60 N/mm2, tau_cross_allowed: 53.892 N/mm2, cross_equivalent: fail}
