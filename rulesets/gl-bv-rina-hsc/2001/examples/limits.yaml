examples:
  slow-catamaran:
    title: >-
      A flat-bottomed catamaran at a low relative speed, with members beside each change of formula
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 40 m, beam: 12 m, draught: 1.9 m,
         displacement: 260 t, speed: 26 kn, deadrise: 8 deg, block_coefficient: 0.55,
         hull_form: catamaran, hull_spacing: 8.5 m}
      panels:
        - {id: B-middle, zone: bottom, x: 20.2 m, z: 0.5 m, width: 0.4 m, length: 2 m}
        - {id: B-bow, zone: bottom, x: 32 m, z: 0.5 m, width: 0.4 m, length: 1 m}
        - {id: B-stem, zone: bottom, x: 40 m, z: 0.5 m, width: 0.4 m, length: 1 m}
        - {id: W-bow, zone: wet-deck, x: 37 m, z: 2.9 m, width: 0.4 m, length: 1 m}
        - {id: side, zone: superstructure, facing: side, x: 30 m, z: 5 m}
        - {id: deck-low, zone: deck, x: 10 m, z: 4 m}
        - {id: deck-high, zone: deck, x: 10 m, z: 5.1 m}
        - {id: stores, zone: internal-deck, x: 12 m, z: 3 m, deck_load: 6 kN/m2}
      options:
        gl-bv-rina-hsc: {service: passenger, sea_area: open-sea, Hs_wd: 2.5 m, b_house: 4 m}
    expect:
      vessel: {aCG: 0.93263, alpha_dCG: 10 deg, S_aft: 3.4856 m, S_fwd: 4.1827 m,
         p_min_aft: 11.38 kN/m2, p_min_fwd: 22.76 kN/m2}
      B-middle: {p_sl: 96.657 kN/m2, p_s: 42.728 kN/m2}
      B-bow: {p_sl: 94.32 kN/m2, p_s: 47.052 kN/m2}
      B-stem: {p_sl: 50.27 kN/m2, p_s: 48.122 kN/m2}
      W-bow: {p_sl: 76.101 kN/m2, p_s: 31.827 kN/m2}
      side: {p: 5.6925 kN/m2}
      deck-low: {p: 5.7 kN/m2}
      deck-high: {p: 3 kN/m2}
      stores: {p: 7.7906 kN/m2}

  just-high-speed:
    title: A long, deep-vee ship just above the limit of 27.2 kn, whose least sea pressures are capped
    source: a separate calculation from the same formulas
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {propulsion: motor, length_waterline: 135 m, beam: 18 m, draught: 3.4 m,
         displacement: 3000 t, speed: 27.5 kn, deadrise: 33 deg, block_coefficient: 0.4}
      panels:
        - {id: side, zone: superstructure, facing: side, x: 80 m, z: 9 m}
      options:
        gl-bv-rina-hsc: {service: passenger, sea_area: open-sea}
    expect:
      vessel: {aCG: 0.70241, alpha_dCG: 30 deg, p_min_aft: 20 kN/m2, p_min_fwd: 35 kN/m2,
         high_speed: true}
      side: {p: 26.466 kN/m2}

  too-slow:
    title: The same ship just below that limit
    source: a separate calculation from the same formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 135 m, beam: 18 m, draught: 3.4 m,
         displacement: 3000 t, speed: 27 kn, deadrise: 33 deg, block_coefficient: 0.4}
      options:
        gl-bv-rina-hsc: {service: passenger, sea_area: open-sea}
    expect:
      vessel: {aCG: out-of-scope}
