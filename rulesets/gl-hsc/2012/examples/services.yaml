examples:
  slow-ferry:
    title: >-
      A catamaran ferry under 1 g, with members where the impact fades out, and its decks and tanks
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 40 m, beam: 12 m, draught: 1.9 m,
         displacement: 260 t, speed: 26 kn, deadrise: 8 deg, block_coefficient: 0.55,
         hull_form: catamaran, hull_spacing: 8.5 m, waterplane_area: 190 m2, lcg: 17 m}
      panels:
        - {id: B-aft, zone: bottom, x: 23.8 m, z: 0.5 m, width: 0.4 m, length: 1 m}
        - {id: B-fading, zone: bottom, x: 26 m, z: 0.5 m, width: 0.4 m, length: 2 m}
        - {id: B-bow, zone: bottom, x: 33 m, z: 0.5 m, width: 0.4 m, length: 1 m}
        - {id: W-fading, zone: wet-deck, x: 30 m, z: 2.6 m, width: 0.4 m, length: 1 m}
        - {id: W-bow, zone: wet-deck, x: 38 m, z: 2.6 m, width: 0.4 m, length: 1 m}
        - {id: front, zone: superstructure, facing: front, x: 32 m, z: 5 m}
        - {id: side, zone: superstructure, facing: side, x: 30 m, z: 5 m}
        - {id: side-high, zone: superstructure, facing: side, x: 10 m, z: 8 m}
        - {id: aft-high, zone: superstructure, facing: aft, x: 10 m, z: 8 m}
        - {id: deck-low, zone: deck, x: 10 m, z: 4 m}
        - {id: deck-high, zone: deck, x: 10 m, z: 5.1 m}
        - {id: cargo, zone: deck, x: 10 m, z: 4 m, deck_load: 8 kN/m2}
        - {id: stores, zone: internal-deck, x: 42 m, z: 3 m, deck_load: 6 kN/m2}
        - {id: tank-valve, zone: tank, x: 14 m, head: 0.9 m, overflow_height: 0.5 m,
           liquid_density: 0.85 t/m3}
        - {id: tank-overflow, zone: tank, x: 14 m, head: 0.9 m, overflow_height: 3 m,
           liquid_density: 0.85 t/m3}
      options:
        gl-hsc: {service: ferry, range: rsa-200, b_house: 4 m, p_v: 0.2 bar}
    expect:
      vessel: {aCG: 0.88797, alpha_dCG: 10 deg, Hs: 1.2821 m, S_aft: 3.3696 m, S_fwd: 4.0435 m,
         p_min_aft: 11.5 kN/m2, p_min_fwd: 23 kN/m2, T_bl: 1079.9 kN}
      B-aft: {x_lim: 0.7, p_sl: 0 kN/m2, p_s: 42.795 kN/m2}
      B-fading: {x_lim: 0.7, p_sl: 67.446 kN/m2, p_s: 43.551 kN/m2}
      B-bow: {x_lim: 0.7, p_sl: 89.742 kN/m2, p_s: 45.956 kN/m2}
      W-fading: {x_lim: 0.8, p_sl: 36.507 kN/m2, p_s: 30.908 kN/m2}
      W-bow: {x_lim: 0.8, p_sl: 42.949 kN/m2, p_s: 33.435 kN/m2}
      front: {p: 11.978 kN/m2}
      side: {p: 5.8018 kN/m2}
      side-high: {p: 4 kN/m2}
      aft-high: {p: 3 kN/m2}
      deck-low: {p: 5.7 kN/m2}
      deck-high: {p: 3 kN/m2}
      cargo: {p: 10.841 kN/m2}
      stores: {p: 10.262 kN/m2}
      tank-valve: {p: 30.17 kN/m2}
      tank-overflow: {p: 38.259 kN/m2}

  cargo-ship:
    title: A deep-vee monohull just over 1 g, with a full-width deckhouse
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 60 m, beam: 10 m, draught: 2.6 m,
         displacement: 620 t, speed: 34 kn, deadrise: 33 deg, block_coefficient: 0.42,
         waterplane_area: 430 m2, lcg: 25 m}
      panels:
        - {id: B-fading, zone: bottom, x: 27 m, z: 0.8 m, width: 0.4 m, length: 1 m}
        - {id: side, zone: superstructure, facing: side, x: 40 m, z: 6 m}
      options:
        gl-hsc: {service: cargo, range: unrestricted, b_house: 10 m}
    expect:
      vessel: {aCG: 1.0535, alpha_dCG: 30 deg, Hs: 1.8228 m, S_aft: 4.896 m, S_fwd: 6.9943 m,
         p_min_aft: 13.5 kN/m2, p_min_fwd: 27 kN/m2}
      B-fading: {x_lim: 0.5, p_sl: 123.41 kN/m2, p_s: 58.486 kN/m2}
      side: {p: 13.969 kN/m2}

  supply-catamaran:
    title: A relative speed just over 5, so that impact acts over the whole length
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 25 m, beam: 9 m, draught: 1.3 m, displacement: 80 t,
         speed: 26 kn, deadrise: 18 deg, block_coefficient: 0.5, hull_form: catamaran,
         hull_spacing: 6.5 m, waterplane_area: 85 m2, lcg: 10.5 m}
      panels:
        - {id: B-middle, zone: bottom, x: 13 m, z: 0.4 m, width: 0.4 m, length: 1 m}
        - {id: W-aft, zone: wet-deck, x: 2.5 m, z: 1.8 m, width: 0.4 m, length: 1 m}
        - {id: W-middle, zone: wet-deck, x: 11 m, z: 1.8 m, width: 0.4 m, length: 1 m}
      options:
        gl-hsc: {service: supply, range: rsa-20}
    expect:
      vessel: {aCG: 1.2355, Hs: 0.89881 m}
      B-middle: {x_lim: 0, p_sl: 80.309 kN/m2, p_s: 36.37 kN/m2}
      W-aft: {x_lim: 0, p_sl: 18.351 kN/m2, p_s: 27.5 kN/m2}
      W-middle: {x_lim: 0, p_sl: 16.312 kN/m2, p_s: 27.5 kN/m2}

  supply-boat:
    title: A relative speed of exactly 5, at just over 1 g
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 16 m, beam: 4.5 m, draught: 1 m, displacement: 28 t,
         speed: 20 kn, deadrise: 20 deg, block_coefficient: 0.45}
      panels:
        - {id: B-aft, zone: bottom, x: 3 m, z: 0.3 m, width: 0.4 m, length: 1 m}
      options:
        gl-hsc: {service: supply, range: rsa-sw}
    expect:
      vessel: {aCG: 1.08}
      B-aft: {x_lim: 0, p_sl: 37.125 kN/m2, p_s: 27.625 kN/m2}

  rescue-boat:
    title: An acceleration just over 1.5 g, at a relative speed under 4.5
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 16 m, beam: 4.5 m, draught: 1 m, displacement: 28 t,
         speed: 17.2 kn, deadrise: 20 deg, block_coefficient: 0.45}
      panels:
        - {id: B-aft, zone: bottom, x: 3 m, z: 0.3 m, width: 0.4 m, length: 1 m}
      options:
        gl-hsc: {service: rescue, range: rsa-sw}
    expect:
      vessel: {aCG: 1.548}
      B-aft: {x_lim: 0, p_sl: 53.212 kN/m2, p_s: 27.625 kN/m2}

  just-high-speed:
    title: A long ship just above the limit of 27.2 kn, whose least sea pressures are capped
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 135 m, beam: 18 m, draught: 3.4 m,
         displacement: 3000 t, speed: 27.5 kn, deadrise: 15 deg, block_coefficient: 0.4}
      options:
        gl-hsc: {service: ferry, range: unrestricted}
    expect:
      vessel: {aCG: 0.56804, S_aft: 3.96 m, S_fwd: 5.94 m, p_min_aft: 20 kN/m2, p_min_fwd: 35 kN/m2,
         high_speed: true}

  too-slow:
    title: The same ship just below that limit
    source: a separate calculation from the same formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 135 m, beam: 18 m, draught: 3.4 m,
         displacement: 3000 t, speed: 27 kn, deadrise: 15 deg, block_coefficient: 0.4}
      options:
        gl-hsc: {service: ferry, range: unrestricted}
    expect:
      vessel: {aCG: out-of-scope}
