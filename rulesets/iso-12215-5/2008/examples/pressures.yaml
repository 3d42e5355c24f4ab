examples:
  planing-craft:
    title: Hull, deck and superstructure of a planing craft in category B
    source: >-
      A separate calculation of clauses 6 to 8, and of our own readings for a high top and an upper
      front
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 13 m, length_waterline: 11 m, displacement: 9000 kg, beam_chine: 3.4 m,
         speed: 38 kn, deadrise: 33 deg, draught: 0.7 m}
      panels:
        - {id: bottom, zone: bottom, x: 4 m, width: 400 mm, length: 1500 mm}
        - {id: tiny, zone: bottom, x: 12 m, width: 80 mm, length: 100 mm}
        - {id: wide, zone: bottom, x: 8 m, width: 2500 mm, length: 4000 mm}
        - {id: side, zone: side, x: 8 m, z: 1.2 m, deck_height: 2 m, width: 500 mm, length: 900 mm}
        - {id: split, zone: side, x: 8 m, z: 0.8 m, vertical_extent: 0.5 m, deck_height: 2 m, width: 500 mm,
           length: 900 mm}
        - {id: submerged, zone: side, x: 8 m, z: 0.3 m, vertical_extent: 0.5 m, deck_height: 2 m, width: 500 mm,
           length: 900 mm}
        - {id: bulwark, zone: side, options: {iso-12215-5: {bulwark: true}}}
        - {id: deck, zone: deck, x: 8 m, width: 300 mm, length: 500 mm}
        - {id: sole, zone: internal-deck}
        - {id: front, <<: &house {zone: superstructure, width: 300 mm, length: 500 mm}, facing: front}
        - {id: upper-front, <<: *house, facing: front, tier: 2}
        - {id: walked-side, <<: *house, facing: side, walked_on: true}
        - {id: aft, <<: *house, facing: aft}
        - {id: low-top, <<: *house, facing: top, walked_on: false, options: {iso-12215-5: {top_height: 0.8 m}}}
        - {id: high-top, <<: *house, facing: top, options: {iso-12215-5: {top_height: 0.85 m}}}
        - {id: bare-top, <<: *house, facing: top, walked_on: false, options: {iso-12215-5: {top_height: 0.85 m}}}
        - {id: upper-top, <<: *house, facing: top, tier: 2}
        - {id: upper-side, <<: *house, facing: side, tier: 2}
      stiffeners:
        - {id: frame, zone: bottom, x: 8 m, spacing: 300 mm, span: 1200 mm}
      options: {iso-12215-5: {category: B}}
    expect:
      vessel: {beta: 30.000 deg, n1: 4.8375, n2: 4.0414, nCG: 4.0414, kDC: 0.80000, tau_d_min: 0.34000 MPa}
      bottom: {f: 1.0000, AD: 0.40000 m2, kL: 0.87194, P: 49.948 kN/m2}
      tiny: {x_LWL: 1.0000, kL: 1.0000, kAR_D: 1.0000, kAR_P: 1.0000, P: 111.05 kN/m2}
      wide: {kAR_D: 0.25000, P: 27.762 kN/m2}
      side: {PSMD: 26.462 kN/m2, PSMP: 9.6324 kN/m2, P: 26.462 kN/m2}
      split: {f: 0.30000, h: 0.17500 m, P: 39.816 kN/m2}
      submerged: {f: 1.0000, P: 55.296 kN/m2}
      bulwark: {P: 7.9200 kN/m2}
      deck: {P: 14.408 kN/m2}
      sole: {P: 5.0000 kN/m2}
      front: {kSUP: 1.0000, P: 14.408 kN/m2}
      upper-front: {kSUP: 1.0000, P: 14.408 kN/m2}
      walked-side: {kSUP: 0.67000, P: 9.6536 kN/m2}
      aft: {kSUP: 0.50000, P: 7.2042 kN/m2}
      low-top: {kSUP: 0.50000, P: 7.2042 kN/m2}
      high-top: {kSUP: 0.35000, P: 5.0429 kN/m2}
      bare-top: {kSUP: 0.35000, P: 5.0429 kN/m2}
      upper-top: {kSUP: 0.35000, P: 5.0429 kN/m2}
      upper-side: {P: 5.0000 kN/m2}
      frame: {kR_D: 0.76000, AD: 0.47520 m2, kAR_D: 0.37229, P: 54.399 kN/m2}

  racing-craft:
    title: A flat, light and fast craft, at the caps on its load factor
    source: A separate calculation of Eq 1 to 14
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 7 m, length_waterline: 6 m, displacement: 1200 kg, beam_chine: 2 m,
         speed: 48 kn, deadrise: 8 deg, draught: 0.3 m}
      panels:
        - {id: bottom, zone: bottom, x: 1 m, width: 300 mm, length: 700 mm}
        - {id: side, zone: side, x: 1 m, z: 0.7 m, deck_height: 1.1 m, width: 300 mm, length: 700 mm}
      options: {iso-12215-5: {category: C, nCG_above_3: n1}}
    expect:
      vessel: {beta: 10.000 deg, n1: 37.749, nCG: 7.0000, nCG_L: 6.0000, kDC: 0.60000, tau_d_min: 0.25000 MPa}
      bottom: {kL: 1.0000, P: 29.709 kN/m2}
      side: {P: 4.5459 kN/m2}

  just-planing:
    title: A dinghy just fast enough to plane, and just over 3 g by Eq 1
    source: A separate calculation of 3.6, Eq 1 and Eq 2
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 4.5 m, length_waterline: 4 m, displacement: 300 kg, beam_chine: 1.4 m,
         speed: 10.4 kn, deadrise: 12 deg}
      options: {iso-12215-5: {category: C}}
    expect:
      vessel: {is_planing: true, n1: 3.1769, nCG: 1.9719}

  smallest-craft:
    title: A slow tender, with the least speed, capped lengths and the floors for very large members
    source: A separate calculation of 6.1, 8.4 and clause 9
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 2.6 m, length_waterline: 2.4 m, displacement: 200 kg,
         beam_chine: 1.1 m, speed: 3 kn, deadrise: 12 deg, beam_waterline: 1.1 m, depth: 0.5 m, draught: 0.15 m}
      panels:
        - {id: bottom, zone: bottom, x: 2 m, width: 800 mm, length: 1200 mm}
        - {id: wide-bottom, zone: bottom, x: 2 m, width: 950 mm, length: 1200 mm}
        - {id: side, zone: side, x: 2 m, z: 0.4 m, deck_height: 0.5 m, width: 450 mm, length: 850 mm}
      stiffeners:
        - {id: keel, zone: bottom, x: 1.2 m, spacing: 400 mm, span: 2000 mm}
      options: {iso-12215-5: {category: D, large_member_relief: true}}
    expect:
      vessel: {kDC: ok, V: 3.6561 kn, is_planing: false}
      bottom: {l: 858.00 mm, is_very_large: false}
      wide-bottom: {P_large: 5.0000 kN/m2}
      side: {P_large: 5.0000 kN/m2}
      keel: {lu: 858.00 mm}

  heavy-sailing-craft:
    title: A sailing craft just too heavy for kSLS, with very large members
    source: A separate calculation of 3.3, Eq 6 and Eq 19 to 32
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 18 m, length_waterline: 15 m, displacement: 18000 kg, sail_area: 140 m2,
         beam_waterline: 4 m, depth: 2.4 m, draught: 0.8 m}
      panels:
        - {id: side, zone: side, x: 10 m, z: 1.2 m, deck_height: 2.4 m, width: 400 mm, length: 900 mm}
        - {id: deck, zone: deck, x: 10 m, width: 400 mm, length: 900 mm}
        - {id: coachroof, zone: superstructure, facing: side, width: 400 mm, length: 900 mm}
        - {id: large-bottom, zone: bottom, x: 10 m, width: 3800 mm, length: 5000 mm,
           <<: &relief {options: {iso-12215-5: {large_member_relief: true}}}}
        - {id: large-side, zone: side, x: 10 m, z: 1.8 m, deck_height: 2.8 m, width: 2000 mm, length: 5600 mm,
           <<: *relief}
        - {id: large-deck, zone: deck, x: 10 m, width: 3800 mm, length: 5000 mm, <<: *relief}
      options: {iso-12215-5: {category: A, GZ60: 1.5 m}}
    expect:
      vessel: {AS_min: 48.078 m2, kSLS: 1.0000, V: 9.1402 kn, PSS_MIN: 21.000 kN/m2, PDS_BASE: 24.683 kN/m2,
         PDS_MIN: 5.0000 kN/m2, tau_d_min: 0.40000 MPa}
      side: {P: 47.054 kN/m2}
      deck: {P: 20.122 kN/m2}
      coachroof: {P: 10.061 kN/m2}
      large-bottom: {P: 11.414 kN/m2}
      large-side: {P: 7.6096 kN/m2}
      large-deck: {P: 5.0000 kN/m2}

  tender-sailing-craft:
    title: A light sailing craft of little stability, at the floors of kSLS and of the side pressure
    source: A separate calculation of Eq 6, 21 and 23
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 5 m, length_waterline: 4.2 m, displacement: 350 kg}
      options: {iso-12215-5: {category: B, GZ60: 0.3 m}}
    expect:
      vessel: {kSLS: 1.0000, PBS_BASE: 31.822 kN/m2, PSS_MIN: 5.0000 kN/m2}

  bulkheads-and-tanks:
    title: Heads of water on bulkheads and tanks
    source: A separate calculation of 8.3, and of our own scaling for a dense liquid
    origin: derived
    note: A member that states no height stands upright, and reaches no higher than its bulkhead.
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      panels:
        - {id: bulkhead, zone: watertight-bulkhead, head: 1.2 m, vertical_extent: 0.9 m, width: 600 mm,
           length: 900 mm}
        - {id: collision, zone: collision-bulkhead, head: 0.4 m, width: 600 mm, length: 900 mm}
        - {id: tank, <<: &tank {zone: tank, head: 0.5 m, vertical_extent: 0.6 m, width: 600 mm, length: 900 mm},
           overflow_height: 1 m}
        - {id: mixed, <<: *tank, overflow_height: 2.5 m, options: {iso-12215-5: {mixed_plating: true}}}
        - {id: brine, <<: *tank, overflow_height: 1 m, liquid_density: 1.1 t/m3}
      stiffeners:
        - {id: post, zone: watertight-bulkhead, head: 0.6 m, spacing: 400 mm, span: 1500 mm}
    expect:
      bulkhead: {P: 9.4500 kN/m2}
      collision: {P: 5.3333 kN/m2}
      tank: {P: 26.000 kN/m2}
      mixed: {P: 33.000 kN/m2}
      brine: {P: 27.902 kN/m2}
      post: {P: 5.6000 kN/m2}

  too-long:
    title: A hull just over 24 m
    source: The limits of clause 1
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 24.5 m}
      panels:
        - {id: sole, zone: internal-deck}
    expect:
      sole: {P: out-of-scope}

  too-fast:
    title: A craft just over 50 knots
    source: The limits of clause 1
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 12 m, speed: 51 kn}
      panels:
        - {id: sole, zone: internal-deck}
    expect:
      sole: {P: out-of-scope}
