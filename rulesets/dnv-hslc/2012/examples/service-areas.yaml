examples:
  ocean-catamaran:
    title: A 105 m patrol catamaran in R0, with waves high enough to govern its deckhouse
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, hull_form: catamaran, hull_spacing: 20 m, length_waterline: 105 m,
               beam: 27 m, beam_waterline: 6 m, depth: 8 m, draught: 3.5 m, displacement: 2200 t,
               speed: 36 kn, deadrise: 14 deg}
      panels:
        - {id: S1, zone: side, x: 44 m, z: 3 m, deadrise: 70 deg, <<: &size {width: 400 mm, length: 1 m,
           framing: longitudinal}}
        - {id: S2, zone: side, x: 95 m, z: 6 m, deadrise: 55 deg, <<: *size,
           options: &fine {dnv-hslc: {gamma: 25 deg}}}
        - {id: D1, zone: deck, x: 30 m, z: 8 m, <<: *size}
        - {id: H1, zone: superstructure, facing: front, x: 50 m, z: 9 m, <<: *size}
        - {id: H2, zone: superstructure, facing: side, x: 40 m, z: 9 m, <<: *size}
        - {id: H3, zone: superstructure, facing: aft, x: 30 m, z: 9 m, <<: *size}
      stiffeners:
        - {id: F1, zone: side, x: 95 m, z: 6 m, deadrise: 55 deg, spacing: 0.9 m, span: 2 m,
           options: *fine}
      options:
        dnv-hslc: {service: patrol, restriction: R0}
    expect:
      vessel: {acg: 22.466 m/s2, Cw: 8.1000 m, MS: 247123 kNm, S: 16475 kN, F_surge: 12433 kN}
      S1: {gamma: 8.1301 deg, p_bow: 42.888 kN/m2}
      S2: {p_bow: 336.53 kN/m2}
      D1: {p: 38.137 kN/m2}
      H1: {p: 66.225 kN/m2}
      H2: {p: 33.112 kN/m2}
      H3: {p: 26.490 kN/m2}
      F1: {p_bow: 302.38 kN/m2}

  inshore-ferry:
    title: A 52 m car ferry in R4, with least pressures, loaded decks and short landing levers
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, hull_form: catamaran, hull_spacing: 10 m, length_waterline: 52 m,
               beam: 14 m, beam_waterline: 3.5 m, depth: 5 m, draught: 1.8 m, displacement: 330 t,
               speed: 20 kn, deadrise: 12 deg}
      panels:
        - {id: S1, zone: side, x: 10 m, z: 4.8 m, <<: *size}
        - {id: D1, zone: deck, x: 10 m, z: 5 m, <<: *size}
        - {id: D2, zone: deck, x: 10 m, z: 5 m, <<: *size, options: {dnv-hslc: {deck_use: cargo}}}
        - {id: D3, zone: deck, x: 10 m, z: 5 m, <<: *size, options: {dnv-hslc: {deck_use: machinery}}}
        - {id: D4, zone: internal-deck, x: 40 m, <<: *size, options: {dnv-hslc: {deck_use: machinery}}}
        - {id: H1, zone: superstructure, facing: aft, x: 10 m, z: 6 m, <<: *size}
        - {id: H2, zone: superstructure, facing: top, walked_on: false, x: 20 m, z: 7.2 m, <<: *size}
      stiffeners:
        - {id: C1, zone: wet-deck, x: 20 m, z: 4 m, spacing: 1.2 m, span: 6 m, role: primary}
      options:
        dnv-hslc: {service: car-ferry, restriction: R4, ew: 3 m, er: 4 m}
    expect:
      vessel: {acg: 9.8100 m/s2, Cw: 2.4960 m, MS: 4046.6 kNm, S: 539.55 kN, MS0: 1490.8 kNm,
               local_strength_suffices: false, F_surge: 925.35 kN, MB_crest: 6733.6 kNm,
               MB_hollow: 6733.6 kNm}
      S1: {p: 5.0000 kN/m2}
      D1: {p: 4.0000 kN/m2}
      D2: {p: 14.715 kN/m2}
      D3: {p: 23.544 kN/m2}
      D4: {p: 27.770 kN/m2}
      H1: {p: 5.0000 kN/m2}
      H2: {p: 3.0000 kN/m2}
      C1: {M_cross: out-of-scope}

  harbour-ferry:
    title: A shallow, flat-bottomed 30 m ferry in R5, at the floor of half a g
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 30 m, beam: 6 m, beam_waterline: 5.4 m,
               depth: 2.4 m, draught: 1.2 m, displacement: 90 t, speed: 22 kn, deadrise: 8 deg}
      panels:
        - {id: B1, zone: bottom, x: 26 m, z: 0.3 m, <<: *size, length: 0.8 m}
        - {id: S1, zone: side, x: 6 m, z: 2.2 m, <<: *size}
        - {id: D1, zone: deck, x: 6 m, z: 2.4 m, <<: *size}
      stiffeners:
        - {id: F1, zone: bottom, x: 26 m, z: 0.3 m, spacing: 0.12 m, span: 1 m, direction: transverse}
      options:
        dnv-hslc: {service: passenger, restriction: R5, TL: 0.5 m}
    expect:
      vessel: {acg: 4.9050 m/s2, Cw: 0.96000 m, Hs: 0.25663 m, local_strength_suffices: false,
               F_surge: 266.34 kN}
      B1: {p_bottom: 39.331 kN/m2, p_pitch: 76.222 kN/m2}
      S1: {p: 4.0000 kN/m2}
      D1: {p: 3.0000 kN/m2}
      F1: {p_pitch: 93.840 kN/m2}

  lake-patrol-boat:
    title: A deep-vee 12 m patrol boat in R6
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: &boat {propulsion: motor, length_waterline: 12 m, beam: 3.6 m, beam_waterline: 3.2 m,
               depth: 1.8 m, draught: 0.7 m, displacement: 11 t, speed: 30 kn, deadrise: 33 deg}
      options:
        dnv-hslc: {service: patrol, restriction: R6}
    expect:
      vessel: {acg: 20.566 m/s2, Cw: 0.38400 m, F_surge: 43.164 kN, beta_cg: 30.000 deg}

  cargo-R0:
    title: Design acceleration of the 12 m boat in cargo service, R0
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: *boat
      options:
        dnv-hslc: {service: cargo, restriction: R0}
    expect:
      vessel: {acg: 164.52 m/s2}

  cargo-R5:
    title: Design acceleration of the 12 m boat in cargo service, R5
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: *boat
      options:
        dnv-hslc: {service: cargo, restriction: R5}
    expect:
      vessel: {acg: 20.566 m/s2}

  patrol-R5:
    title: Design acceleration of the 12 m boat in patrol service, R5
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: *boat
      options:
        dnv-hslc: {service: patrol, restriction: R5}
    expect:
      vessel: {acg: 20.566 m/s2}

  yacht-R5:
    title: Design acceleration of the 12 m boat in yacht service, R5
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: *boat
      options:
        dnv-hslc: {service: yacht, restriction: R5}
    expect:
      vessel: {acg: 20.566 m/s2}

  car-ferry-R6:
    title: Design acceleration of the 12 m boat in car ferry service, R6
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: *boat
      options:
        dnv-hslc: {service: car-ferry, restriction: R6}
    expect:
      vessel: {acg: 20.566 m/s2}
