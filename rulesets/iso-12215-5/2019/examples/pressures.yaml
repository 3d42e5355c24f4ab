examples:
  cruiser:
    title: A heavy cruiser, with members on and off each minimum
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: sail, length_waterline: 10 m, displacement: 5200 kg, draught: 0.5 m}
      panels:
        - {id: B1, zone: bottom, x: 7 m, width: 400 mm, length: 900 mm}
        - {id: B2, zone: bottom, x: 1 m, width: 300 mm, length: 1500 mm}
        - {id: B3, zone: bottom, x: -0.3 m, width: 2000 mm, length: 3000 mm}
        - {id: B4, zone: bottom, x: 10.5 m, width: 150 mm, length: 200 mm}
        - {id: S1, zone: side, x: 4 m, z: 1.0 m, width: 500 mm, length: 900 mm, vertical_extent: 0.5 m}
        - {id: S2, zone: side, x: 10.5 m, z: 0.7 m, width: 500 mm, length: 900 mm, vertical_extent: 0.5 m}
        - {id: S3, zone: side, x: 0 m, z: 0.9 m, width: 2500 mm, length: 4000 mm, vertical_extent: 0.5 m}
        - {id: S4, zone: side, x: 0 m, z: 1.7 m, width: 2500 mm, length: 4000 mm, vertical_extent: 0.5 m}
        - {id: D1, zone: deck, x: 8 m, z: 1.8 m, width: 500 mm, length: 900 mm}
        - {id: D2, zone: deck, x: 0 m, z: 1.6 m, width: 1500 mm, length: 2000 mm}
        - {id: D3, zone: deck, x: 0 m, z: 1.6 m, width: 1500 mm, length: 2000 mm,
           options: {iso-12215-5: {walking_area: false}}}
      stiffeners:
        - {id: L1, zone: bottom, x: 6 m, spacing: 600 mm, span: 1200 mm}
        - {id: L2, zone: bottom, x: 6 m, spacing: 400 mm, span: 5500 mm}
        - {id: L3, zone: side, x: 0 m, z: 0.8 m, spacing: 400 mm, span: 3000 mm, vertical_extent: 0.1 m}
        - {id: L4, zone: side, x: 0 m, z: 1.7 m, spacing: 400 mm, span: 3000 mm, vertical_extent: 0.1 m}
      options: {iso-12215-5: {category: A}}
    expect:
      vessel: {kSLS: 1.0000, n: 3.0000, PBS_BASE: 51.675 kN/m2, PBS_MIN_PLT: 11.651 kN/m2,
         PBS_MIN_STF: 9.9036 kN/m2}
      B1: {kAR: 0.67669, P: 34.968 kN/m2}
      B2: {kAR: 0.79609, P: 20.532 kN/m2}
      B3: {kAR: 0.18976, P: 11.651 kN/m2}
      B4: {kAR: 1.5036, P: 77.698 kN/m2}
      S1: {kAR: 0.61911, P: 17.521 kN/m2}
      S2: {kAR: 0.61911, P: 28.730 kN/m2}
      S3: {kAR: 0.13566, P: 8.3256 kN/m2}
      S4: {kAR: 0.13566, P: 5.0000 kN/m2}
      D1: {kAR: 0.61911, P: 12.642 kN/m2}
      D2: {kAR: 0.27255, P: 5.0000 kN/m2}
      D3: {kAR: 0.27255, P: 3.5000 kN/m2}
      L1: {kAR: 0.30270, P: 15.636 kN/m2}
      L2: {kAR: 0.0000, P: 9.9036 kN/m2}
      L3: {kAR: 0.10414, P: 7.7835 kN/m2}
      L4: {kAR: 0.10414, P: 5.0000 kN/m2}

  racer:
    title: A light and stable boat, whose kL takes its speed
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: sail, length_waterline: 10 m, displacement: 3500 kg, draught: 1.3 m,
         speed: 22 kn, beam_waterline: 2.8 m, deadrise: 12 deg}
      panels:
        - {id: B1, zone: bottom, x: 2 m, width: 400 mm, length: 900 mm}
      options: {iso-12215-5: {category: B, GZ60: 1.2 m}}
    expect:
      vessel: {kSLS: 1.6026, n: 5.8158, PBS_BASE: 76.204 kN/m2, PBS_MIN_PLT: 13.000 kN/m2,
         PBS_MIN_STF: 11.050 kN/m2}
      B1: {kAR: 0.63767, P: 32.992 kN/m2}

  fast-racer:
    title: A racer whose load factor is over 6
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: sail, length_waterline: 10 m, displacement: 3500 kg, draught: 0.3 m,
         speed: 30 kn, beam_waterline: 2.8 m, deadrise: 12 deg}
      panels:
        - {id: B1, zone: bottom, x: 2 m, width: 400 mm, length: 900 mm}
      options: {iso-12215-5: {category: A, GZ60: 1.2 m}}
    expect:
      vessel: {kSLS: 1.6026, n: 6.0000, PBS_BASE: 76.204 kN/m2, PBS_MIN_PLT: 11.033 kN/m2,
         PBS_MIN_STF: 9.3778 kN/m2}
      B1: {kAR: 0.63767, P: 42.033 kN/m2}

  tender-racer:
    title: A light boat with little stability
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: sail, length_waterline: 10 m, displacement: 3500 kg, draught: 0.3 m}
      panels:
        - {id: B1, zone: bottom, x: 2 m, width: 400 mm, length: 900 mm}
      options: {iso-12215-5: {category: A, GZ60: 0.3 m}}
    expect:
      vessel: {kSLS: 1.0000, n: 3.0000, PBS_BASE: 47.551 kN/m2, PBS_MIN_PLT: 11.033 kN/m2,
         PBS_MIN_STF: 9.3778 kN/m2}
      B1: {kAR: 0.63767, P: 18.169 kN/m2}

  dayboat:
    title: A small boat in category D, on the lighter readings of kAR and AD
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: sail, length_waterline: 4 m, displacement: 300 kg, draught: 0.15 m}
      panels:
        - {id: B1, zone: bottom, x: 3 m, width: 50 mm, length: 100 mm}
        - {id: B2, zone: bottom, x: 3 m, width: 200 mm, length: 1000 mm}
      options: {iso-12215-5: {category: D, cap_kAR: true, cap_AD: false}}
    expect:
      vessel: {kSLS: 1.0000, n: 3.0000, PBS_BASE: 31.137 kN/m2, PBS_MIN_PLT: 7.0000 kN/m2,
         PBS_MIN_STF: 7.0000 kN/m2}
      B1: {kAR: 1.0000, P: 12.455 kN/m2}
      B2: {kAR: 0.54906, P: 7.0000 kN/m2}

  just-planing:
    title: A motor boat that just planes, with a flat bottom
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 9 m, beam_chine: 2.7 m, deadrise: 6 deg, speed: 15.5 kn,
         displacement: 6000 kg}
      panels:
        - {id: B1, zone: bottom, x: 1 m, width: 400 mm, length: 900 mm}
      stiffeners:
        - {id: L1, zone: bottom, x: 1 m, spacing: 400 mm, span: 1100 mm}
      options: {iso-12215-5: {category: B}}
    expect:
      vessel: {is_planing: true, kDYN1: 1.5593, kDYN2: 3.0000, n: 3.0000, PBMP_BASE: 59.128 kN/m2,
         PBM_MIN_SEEN: 14.423 kN/m2}
      B1: {kAR: 0.69137, PBMP: 15.114 kN/m2}
      L1: {kAR: 0.36794, PBMP: 14.231 kN/m2}

  deep-vee:
    title: A fast deep vee, whose kDYN2 is over 6
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 7 m, beam_chine: 2.2 m, deadrise: 33 deg, speed: 50 kn,
         displacement: 1500 kg}
      panels:
        - {id: B1, zone: bottom, x: 1 m, width: 400 mm, length: 900 mm}
      stiffeners:
        - {id: L1, zone: bottom, x: 1 m, spacing: 400 mm, span: 1100 mm}
      options: {iso-12215-5: {category: C}}
    expect:
      vessel: {is_planing: true, kDYN1: 20.763, kDYN2: 7.2111, n: 6.0000, PBMP_BASE: 64.147 kN/m2,
         PBM_MIN_SEEN: 8.8072 kN/m2}
      B1: {kAR: 0.56157, PBMP: 22.080 kN/m2}
      L1: {kAR: 0.29886, PBMP: 20.790 kN/m2}

  deep-vee-capped:
    title: The same boat on the lighter readings of kDYN2 and kAR
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 7 m, beam_chine: 2.2 m, deadrise: 33 deg, speed: 50 kn,
         displacement: 1500 kg}
      panels:
        - {id: B1, zone: bottom, x: 1 m, width: 60 mm, length: 100 mm}
      stiffeners:
        - {id: L1, zone: bottom, x: 1 m, spacing: 400 mm, span: 1100 mm}
      options: {iso-12215-5: {category: C, cap_kDYN2: true, cap_kAR: true}}
    expect:
      vessel: {is_planing: true, kDYN1: 20.763, kDYN2: 6.0000, n: 6.0000, PBMP_BASE: 55.009 kN/m2,
         PBM_MIN_SEEN: 8.8072 kN/m2}
      B1: {kAR: 1.0000, PBMP: 46.530 kN/m2}
      L1: {kAR: 0.29886, PBMP: 17.828 kN/m2}

  launch:
    title: A small displacement launch
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 4 m, beam_chine: 1.5 m, deadrise: 15 deg, speed: 7 kn,
         displacement: 625 kg}
      panels:
        - {id: B1, zone: bottom, x: 1 m, width: 400 mm, length: 900 mm}
      stiffeners:
        - {id: L1, zone: bottom, x: 1 m, spacing: 400 mm, span: 1100 mm}
      options: {iso-12215-5: {category: D}}
    expect:
      vessel: {is_planing: false, kDYN1: 0.69281, kDYN2: 3.0000, n: 3.0000, PBMP_BASE: 14.981 kN/m2,
         PBM_MIN_SEEN: 7.0000 kN/m2}
      B1: {kAR: 0.49246, PBMP: 3.4709 kN/m2}
      L1: {kAR: 0.26208, PBMP: 3.2681 kN/m2}

  bulkheads-and-tanks:
    title: Heads of water, with the load point two thirds of the way down
    source: a separate calculation from the formulas of 2008, which stand in here
    origin: derived
    design:
      panels:
        - {id: W1, zone: watertight-bulkhead, head: 0.6 m, width: 500 mm, length: 1500 mm}
        - {id: T1, zone: tank, head: 0.5 m, vertical_extent: 0.6 m, overflow_height: 1 m,
           liquid_density: 0.85 t/m3}
        - {id: T2, zone: tank, head: 0.5 m, vertical_extent: 0.6 m, overflow_height: 2.5 m,
           liquid_density: 1.2 t/m3, options: {iso-12215-5: {mixed_plating: true}}}
      stiffeners:
        - {id: V1, zone: collision-bulkhead, head: 0.6 m, span: 1500 mm}
    expect:
      W1: {P: 5.6000 kN/m2}
      T1: {P: 26.000 kN/m2}
      T2: {P: 38.634 kN/m2}
      V1: {P: 8.0000 kN/m2}

  little-sail:
    title: A boat with too little sail is a motor craft
    source: a separate calculation from the formulas of 2008, which stand in here
    origin: derived
    design:
      vessel: {propulsion: sail, displacement: 8000 kg, sail_area: 27 m2}
    expect:
      vessel: {AS_min: 28.000 m2, craft: motor}
