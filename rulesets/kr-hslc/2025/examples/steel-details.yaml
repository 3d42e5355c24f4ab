examples:
  steel-plating:
    title: Steel plating of a 52 m craft, with its allowable stresses, least thicknesses and loads
    source: >-
      a separate calculation from the formulas, and from our own where a stand-in applies; the radius is
      that of the circle through the edges and the crown
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 52 m, beam_waterline: 8 m, beam: 8.4 m, depth: 5 m,
          draught: 2 m, displacement: 420 t, speed: 30 kn, deadrise: 15 deg}
      materials:
        grade-40: {kind: steel, yield_strength: 390 MPa, tensile_strength: 510 MPa}
      panels:
        - {id: bracket, <<: &plate {x: 26 m, width: 0.25 m, length: 1 m, framing: longitudinal,
            material: steel-a, thickness: 8 mm}, zone: bottom, z: 0.3 m, deadrise: 5 deg, carries: drive}
        - {id: S-framed, <<: *plate, zone: side, x: 39 m, z: 4 m, framing: transverse}
        - {id: S-sheer, <<: *plate, zone: side, x: 32 m, z: 5.2 m, material: grade-40}
        - {id: S-stem, <<: *plate, zone: side, x: 54 m, z: 4 m}
        - {id: bilge, <<: *plate, zone: side, z: 1 m, width: 0.4 m, crown: 150 mm}
        - {id: tank, <<: *plate, zone: tank, x: 10.4 m, z: 3 m, head: 1 m, overflow_height: 1 m}
        - {id: tank-framed, <<: *plate, zone: tank, x: 10.4 m, z: 3 m, head: 1 m, overflow_height: 1 m,
            framing: transverse, options: {kr-hslc: {lengthwise_bulkhead: true}}}
        - {id: D-cargo, <<: *plate, zone: deck, z: 5 m, deck_load: 3.6 kN/m2,
            options: {kr-hslc: {sheathed: true}}}
        - {id: B-fading, <<: *plate, zone: bottom, x: 20 m, z: 0.3 m}
        - {id: D-machinery, <<: *plate, zone: deck, z: 5 m, options: {kr-hslc: {deck_use: machinery}}}
        - {id: sole, <<: *plate, zone: internal-deck, z: 3 m, options: {kr-hslc: {sheathed: true}}}
        - {id: house, <<: *plate, zone: superstructure, facing: side, y: 3.86 m, z: 5.3 m}
        - {id: house-flush, <<: *plate, zone: superstructure, facing: side, y: 3.9 m, z: 7 m, tier: 2}
        - {id: roof, <<: *plate, zone: superstructure, facing: top, z: 7.4 m, walked_on: false}
      options:
        kr-hslc: {service: cargo, area: SA4, wave_height: 2 m}
    expect:
      vessel: {girder_is_checked: true, p0: 10.600 kN/m2, p_min_deck: 4.0000 kN/m2}
      bracket: {K: 1.0000, beta_x: 10.0 deg, t_min_steel: 7.0800 mm}
      S-framed: {sigma_steel_slamming: 142.00 N/mm2, sigma_steel_ordinary: 115.00 N/mm2}
      S-sheer: {K: 0.68000, sigma_steel_ordinary: 120.00 N/mm2, A_bow: 0.41600 m2}
      S-stem: {ks: 10.152}
      bilge: {R: 0.20833 m, kr: 0.50000}
      tank: {sigma_steel_ordinary: 156.00 N/mm2}
      tank-framed: {sigma_steel_ordinary: 142.00 N/mm2}
      D-cargo: {q: 1.0000 t/m2, t_min_steel: 2.9000 mm}
      B-fading: {k_pitch: 0.62637}
      D-machinery: {q: 1.6000 t/m2}
      sole: {t_min_steel: 2.5200 mm}
      house: {flush_side: false, a: 1.0000, t_min_steel: 2.7600 mm}
      house-flush: {flush_side: true, t_min_steel: 2.5000 mm}
      roof: {p_sea: 3.0000 kN/m2}

  steel-buckling:
    title: Buckling of mild steel plates, with each deduction and each kind of edge member
    source: a separate calculation from the formulas, and from our own where a stand-in applies
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 52 m, beam_waterline: 8 m, beam: 8.4 m, depth: 5 m,
          draught: 2 m, displacement: 420 t, speed: 30 kn, deadrise: 15 deg}
      panels:
        - {id: flat-bars, <<: &wall {zone: side, x: 26 m, z: 3 m, width: 0.6 m, length: 1.8 m,
            framing: transverse, material: steel-a, thickness: 8 mm}, thickness: 12 mm}
        - {id: bulbs, <<: *wall, thickness: 24 mm, options: {kr-hslc: {edge_members: bulb}}}
        - {id: floors, <<: *wall, zone: bottom, z: 0.3 m, thickness: 25 mm,
            options: {kr-hslc: {edge_members: floor}}}
        - {id: thick, <<: *wall, zone: bottom, z: 0.3 m, thickness: 35 mm}
        - {id: steep, <<: *wall, zone: bottom, z: 0.3 m, deadrise: 26 deg}
        - {id: wet-10, <<: *wall, zone: bottom, z: 0.3 m, thickness: 10 mm,
            options: {kr-hslc: {wet_sides: both}}}
        - {id: wet-20, <<: *wall, zone: bottom, z: 0.3 m, thickness: 20 mm,
            options: {kr-hslc: {wet_sides: both}}}
        - {id: wet-30, <<: *wall, zone: bottom, z: 0.3 m, thickness: 30 mm,
            options: {kr-hslc: {wet_sides: both}}}
        - {id: elastic, <<: *wall, width: 0.62 m, framing: longitudinal}
        - {id: sheared, <<: *wall, width: 0.98 m, length: 2.94 m, options: {kr-hslc: {tau_a: 40 N/mm2}}}
        - {id: square, zone: side, x: 26 m, z: 3 m, width: 0.8 m, length: 0.8 m, material: steel-a,
            thickness: 8 mm}
      options:
        kr-hslc: {service: cargo, area: SA4, wave_height: 2 m, sigma_a: 10 N/mm2}
    expect:
      flat-bars: {sigma_c: 86.760 N/mm2, sigma_act: 30.000 N/mm2}
      bulbs: {sigma_c: 197.68 N/mm2}
      floors: {sigma_c: 202.01 N/mm2}
      thick: {tb: 32.000 mm}
      steep: {tb: 7.5000 mm}
      wet-10: {tb: 8.0000 mm}
      wet-20: {tb: 17.000 mm}
      wet-30: {tb: 26.000 mm}
      elastic: {sigma_c: 108.52 N/mm2}
      sheared: {tau_cr: 62.812 N/mm2}
      square: {sigma_c: 65.180 N/mm2}

  steel-framing:
    title: Steel stiffeners and girders of a 52 m craft whose hull girder has over twice its required modulus
    source: a separate calculation from the formulas, and from our own where a stand-in applies
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 52 m, beam_waterline: 8 m, beam: 8.4 m, depth: 5 m,
          draught: 2 m, displacement: 420 t, speed: 30 kn, deadrise: 15 deg}
      sections:
        tee: {shape: tee, height: 200 mm, web_thickness: 6 mm, flange_width: 96 mm, flange_thickness: 6 mm}
        bar: {shape: flat-bar, height: 120 mm, web_thickness: 8 mm}
      panels:
        - {id: S, zone: side, x: 26 m, z: 5 m, width: 0.5 m, length: 1 m, framing: transverse,
            material: steel-a, thickness: 8 mm}
      stiffeners:
        - {id: post-pinned, <<: &beam {x: 26 m, z: 3 m, spacing: 0.5 m, span: 2 m, direction: vertical,
            section: tee, material: steel-a, plating_thickness: 8 mm}, zone: watertight-bulkhead, head: 2 m,
            ends: simply-supported}
        - {id: post-hung, <<: *beam, zone: watertight-bulkhead, head: 2 m, section: bar,
            options: {kr-hslc: {fixed_end: upper}}}
        - {id: rail, <<: *beam, zone: watertight-bulkhead, head: 2 m, direction: transverse,
            spacing: 0.25 m}
        - {id: wash-post, <<: *beam, zone: structural-bulkhead, ends: simply-supported,
            options: {kr-hslc: {lt: 4 m}}}
        - {id: sole-beam, <<: *beam, zone: internal-deck, direction: transverse, ends: simply-supported}
        - {id: house-frame, <<: *beam, zone: superstructure, facing: side, y: 4.2 m, z: 6 m}
        - {id: SL, <<: *beam, zone: side, x: 33 m, z: 3.8 m, direction: longitudinal, spacing: 0.3 m,
            span: 1 m}
        - {id: web, <<: *beam, zone: side, x: 45 m, role: primary,
            options: {kr-hslc: {web_stiffener_spacing: 150 mm}}}
        - {id: B-frame, <<: *beam, zone: bottom, z: 0.3 m, direction: transverse, spacing: 0.2 m, span: 1 m}
        - {id: girder-flat, <<: *beam, zone: bottom, x: 40 m, z: 0.3 m, direction: longitudinal,
            role: primary, deadrise: 14 deg}
        - {id: girder-vee, <<: *beam, zone: bottom, x: 40 m, z: 0.3 m, direction: longitudinal,
            role: primary, deadrise: 16 deg}
      options:
        kr-hslc: {service: cargo, area: SA4, wave_height: 2 m, Z_hull: 900000 cm3, girder_material: steel-a}
    expect:
      S: {sigma_steel_slamming: 160.00 N/mm2, sigma_steel_ordinary: 120.00 N/mm2}
      post-pinned: {Z_req: 22.727 cm3, flange_proportion: fail}
      post-hung: {Z_req: 22.727 cm3, tw_slender: 8.0000 mm}
      rail: {Z_req: 7.5758 cm3, attached_width: 250.00 mm}
      wash-post: {Z_req: 22.436 cm3}
      sole-beam: {Z_req: 8.0473 cm3}
      house-frame: {Z_frame: 24.696 cm3}
      SL: {flange_share: 0.040000, A_bow: 0.41600 m2}
      web: {k_shear_slamming: 0.80000, tw_slender: 1.6667 mm}
      B-frame: {ka_pitch: 1.0000, kb: 1.0000}
      girder-flat: {S_max: 1.2500 m}
      girder-vee: {S_max: 2.5000 m}
