examples:
  pilot-boat:
    title: A 42 ft pilot boat in restricted open sea
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: &boat
        propulsion: motor
        length_waterline: 12.4 m
        beam: 3.8 m
        beam_waterline: 3.4 m
        beam_chine: 3.3 m
        depth: 1.9 m
        draught: 0.85 m
        displacement: 15.5 t
        speed: 31 kn
        deadrise: 19.3 deg
      panels:
        - {id: B1, zone: bottom, x: 7 m, z: 0.2 m,
           <<: &plate {width: 0.4 m, length: 0.8 m, laminate: skin}}
        - {id: D1, zone: internal-deck, x: 2 m, z: 0.7 m, <<: *plate}
        - {id: D2, zone: internal-deck, x: 9 m, z: 0.7 m, <<: *plate}
      laminates:
        skin:
          resin: polyester
          plies: [{fabric: woven, fibre: e-glass, weight: 800 g/m2, fibre_content: 0.5, count: 12}]
      options:
        gl-bv-rina-hsc: {service: pilot, sea_area: restricted-open-sea, M_sH: 20 kNm, M_sS: 0 kNm}
    expect:
      vessel: {aCG: 3.5745, M_H: 280.59 kNm, M_S: 404.17 kNm}
      B1: {p_sl: 151.92 kN/m2}
      D1: {av: 3.5745, p: 7.2894 kN/m2}
      D2: {av: 5.3493}

  rescue-boat:
    title: The same hull as a rescue boat in moderate sea
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: *boat
      options:
        gl-bv-rina-hsc: {service: rescue, sea_area: moderate}
    expect:
      vessel: {aCG: 3.4251}

  supply-boat:
    title: The same hull as a supply boat in smooth water
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: *boat
      options:
        gl-bv-rina-hsc: {service: supply, sea_area: smooth}
    expect:
      vessel: {aCG: 1.2514}
