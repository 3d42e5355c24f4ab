examples:
  large-wave-piercer:
    title: A wave piercer of 110 m
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 110 m, beam_waterline: 5 m, beam: 25.2 m,
          depth: 8 m, draught: 3.5 m, displacement: 1900 t, speed: 36 kn, deadrise: 35 deg,
          hull_form: catamaran, hull_spacing: 20 m}
      options:
        kr-hslc: {service: car-ferry, area: SA0, wave_height: 4 m, hull_type: wave-piercer, Bmax: 12 m,
            LB: 40 m, Hs_max: 3 m, zn: 7 m}
    expect:
      vessel: {Cw: 8.2000 m, acg: 9.8100 m/s2, CL: 1.0000, MS0: 29891 kNm, Fy: 10757 kN, MS: 86367 kNm,
          S: 6213.0 kN, p0: 28.000 kN/m2, al_min: 2.3862 m/s2, kh: 0.900, beta_cg: 30.0 deg,
          CV: 0.2000}

  capped:
    title: A small fast boat whose acceleration is capped at 6 g
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 9 m, beam_waterline: 2.6 m, beam: 2.8 m,
          depth: 1.4 m, draught: 0.45 m, displacement: 3.5 t, speed: 30 kn, deadrise: 8 deg}
      options:
        kr-hslc: {service: yacht, area: SA3, wave_height: 1 m, cap_acceleration: true}
    expect:
      vessel: {acg: 58.860 m/s2, acg_waves: 58.860 m/s2, Hs_allowed: 0.15179 m}

  sheltered-swath:
    title: A slow SWATH in the most sheltered area
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 20 m, beam_waterline: 2 m, beam: 8.2 m, depth: 3 m,
          draught: 1.5 m, displacement: 60 t, speed: 10 kn, deadrise: 10 deg, hull_form: catamaran,
          hull_spacing: 6 m}
      options:
        kr-hslc: {service: passenger, area: SA5, wave_height: 0.3 m, hull_type: swath}
    expect:
      vessel: {acg: 4.9050 m/s2, Cw: 0.64000 m, HL: 2.1296 m, MS: 220.73 kNm,
          p_min_side: 4.0000 kN/m2, p_min_deck: 3.0000 kN/m2, kh: 0.700, q_twin: 6.00,
          acg_waves: 1.4414 m/s2}

  least-wave:
    title: A naval craft of 25 m, held to the least wave height, with a plain vee forward
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 25 m, beam_waterline: 5 m, beam: 5.2 m, depth: 3 m,
          draught: 1.2 m, displacement: 60 t, speed: 35 kn, deadrise: 20 deg}
      panels:
        - {id: B, zone: bottom, x: 22 m, z: 0.8 m, deadrise: 45 deg, width: 0.3 m, length: 1 m,
            material: 5083-H116, thickness: 8 mm}
      options:
        kr-hslc: {service: naval, area: SA1, wave_height: 0.4 m, plain_vee: true, gamma: 20 deg,
            d0: 0.9 m}
    expect:
      vessel: {Hs: 1.0000 m, acg: 25.855 m/s2}
      B: {p_bow: 50.299 kN/m2, p_bottom: 111.21 kN/m2}
