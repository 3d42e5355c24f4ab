examples:
  pressures:
    title: Every kind of pressure on a monohull, and its hull girder loads
    note: The members name no material, since the loads do not depend on it.
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel:
        propulsion: motor
        length_waterline: 22 m
        beam: 5.6 m
        beam_waterline: 5 m
        draught: 1.2 m
        displacement: 55 t
        speed: 26 kn
        deadrise: 16 deg
        trim: 5 deg
      panels:
        - {id: bottom-aft, zone: bottom, x: 4 m, z: 0.3 m, deadrise: 6 deg,
           <<: &size {width: 0.4 m, length: 1.5 m}}
        - {id: bottom-bow, zone: bottom, x: 20 m, z: 0.6 m, deadrise: 40 deg, <<: *size}
        - {id: side-aft, zone: side, x: 5 m, z: 1.5 m}
        - {id: side-aft-high, zone: side, x: 5 m, z: 3.6 m}
        - {id: side-shoulder, zone: side, x: 16 m, z: 1.8 m}
        - {id: side-bow-high, zone: side, x: 21 m, z: 3.8 m}
        - {id: deck-low, zone: deck, x: 5 m, z: 2.8 m}
        - {id: deck-middle, zone: deck, x: 18 m, z: 3.6 m}
        - {id: deck-cargo, zone: deck, x: 3 m, z: 2.8 m, deck_load: 8 kN/m2}
        - {id: house-top, zone: superstructure, facing: top, x: 10 m, z: 5 m}
        - {id: house-front, zone: superstructure, facing: front, x: 15 m, z: 3.2 m}
        - {id: house-front-high, zone: superstructure, facing: front, x: 15 m, z: 5 m}
        - {id: house-side, zone: superstructure, facing: side, x: 8 m, z: 3.2 m}
        - {id: house-side-high, zone: superstructure, facing: side, x: 8 m, z: 5 m}
        - {id: bridge-front, zone: superstructure, facing: front, tier: 2, x: 13 m, z: 5.5 m}
        - {id: cabin-sole, zone: internal-deck, x: 14 m}
        - {id: tank-valve, zone: tank, x: 14 m, head: 0.9 m, overflow_height: 0.5 m,
           liquid_density: 0.85 t/m3, options: {gl-bv-rina-hsc: {p_v: 0.2 bar}}}
        - {id: tank-overflow, zone: tank, x: 6 m, head: 0.9 m, overflow_height: 2 m}
        - {id: bulkhead, zone: watertight-bulkhead, head: 1.7 m}
        - {id: partition, zone: structural-bulkhead}
      stiffeners:
        - {id: stringer, zone: bottom, x: 13 m, z: 0.3 m, spacing: 0.5 m, span: 2 m}
        - {id: floor, zone: bottom, x: 13 m, z: 0.3 m, spacing: 2 m, span: 2.5 m, role: primary}
      options:
        gl-bv-rina-hsc: {service: passenger, sea_area: open-sea, b_house: 4 m}
    expect:
      vessel: {aCG: 1.1707, Hsm: 2.4694 m, Hs: 1.354 m, S_aft: 3 m, S_fwd: 4.2 m,
        M_bl: 1550.5 kNm, T_bl: 232.5 kN, M_bt: not-applicable}
      bottom-aft: {p_sl: 53.652 kN/m2, p_s: 33.375 kN/m2, p: 53.652 kN/m2}
      bottom-bow: {p_sl: 34.183 kN/m2, p_s: 42.75 kN/m2, p: 42.75 kN/m2}
      stringer: {p_sl: 63.217 kN/m2, p_s: 36.036 kN/m2, p: 63.217 kN/m2}
      floor: {p_sl: 49.169 kN/m2, p_s: 36.036 kN/m2, p: 49.169 kN/m2}
      side-aft: {p: 27 kN/m2}
      side-aft-high: {p: 10 kN/m2}
      side-shoulder: {p: 31.493 kN/m2}
      side-bow-high: {p: 20 kN/m2}
      deck-low: {p: 6 kN/m2}
      deck-middle: {p: 4.8 kN/m2}
      deck-cargo: {p: 10.997 kN/m2}
      house-top: {p: 3 kN/m2}
      house-front: {p: 8.6443 kN/m2}
      house-front-high: {p: 7.7804 kN/m2}
      house-side: {p: 4.8012 kN/m2}
      house-side-high: {p: 4 kN/m2}
      bridge-front: {p: 3 kN/m2}
      cabin-sole: {p: 4.8433 kN/m2}
      tank-valve: {p: 32.116 kN/m2}
      tank-overflow: {p: 28.449 kN/m2}
      bulkhead: {p: 17 kN/m2}
      partition: {p: out-of-scope}

  catamaran:
    title: Wet-deck and bottom impact on a catamaran, and the loads between its hulls
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel:
        propulsion: motor
        hull_form: catamaran
        length_waterline: 30 m
        beam: 10 m
        beam_waterline: 2.6 m
        hull_spacing: 7.2 m
        draught: 1.5 m
        displacement: 120 t
        speed: 32 kn
        deadrise: 20 deg
      panels:
        - {id: bottom, zone: bottom, x: 18 m, z: 0.4 m, width: 0.4 m, length: 1 m}
        - {id: wet-aft, x: 3 m, z: 2.7 m,
           <<: &wet {zone: wet-deck, deadrise: 0 deg, width: 0.4 m, length: 1 m}}
        - {id: wet-shoulder, x: 22 m, z: 2.7 m, <<: *wet}
        - {id: wet-bow, x: 27 m, z: 2.7 m, <<: *wet}
        - {id: wet-clear, x: 27 m, z: 4.6 m, <<: *wet}
      options:
        gl-bv-rina-hsc: {S: 0.15, Hs_wd: 2.5 m}
    expect:
      vessel: {aCG: 0.8898, Sr: 28 m2, S_aft: 2.88 m, S_fwd: 3.456 m, M_bt: 1508.4 kNm,
        T_bt: 261.87 kN, M_tt: 3810.2 kNm}
      bottom: {p_sl: 66.84 kN/m2, p_s: 35.914 kN/m2}
      wet-aft: {p_sl: 43.708 kN/m2, p_s: 16.8 kN/m2}
      wet-shoulder: {p_sl: 71.741 kN/m2, p_s: 20.487 kN/m2}
      wet-bow: {p_sl: 97.463 kN/m2, p_s: 22.56 kN/m2}
      wet-clear: {p_sl: 0 kN/m2, p_s: 20.82 kN/m2}
