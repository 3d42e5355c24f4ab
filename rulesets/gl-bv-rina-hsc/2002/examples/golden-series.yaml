examples:
  U1-2002:
    title: Bottom panel of the motor yacht FALCON, with this edition's factor of 0.666
    source: a separate recomputation of the Golden Series paper's case
    origin: derived
    note: The paper itself follows the 2001 edition, and has 0.70 g and 49.50 kN/m2.
    design:
      vessel:
        propulsion: motor
        length_waterline: 29.5 m
        beam: 7.54 m
        beam_waterline: 7.21 m
        draught: 1.39 m
        displacement: 139.4 t
        speed: 30 kn
        deadrise: 13 deg
      laminates:
        bottom:
          resin: polyester
          fibre: e-glass
          void_content: 0.05
          plies:
            - {fabric: mat, weight: 300 g/m2, fibre_content: 0.3, count: 2}
            - repeat: 8
              plies:
                - {fabric: woven, weight: 1150 g/m2, fibre_content: 0.5, warp_share: 1}
                - {fabric: mat, weight: 100 g/m2, fibre_content: 0.3}
      panels:
        - {id: B1, zone: bottom, x: 14.3075 m, z: 0 m, deadrise: 12 deg, width: 1.05 m,
           length: 1.55 m, stiffener_base: 0.40 m, laminate: bottom, ply_direction: width}
      options:
        gl-bv-rina-hsc: {service: passenger, sea_area: open-sea, S_factor: 60 %}
    expect:
      vessel: {aCG: 0.7171}
      B1: {p_sl: 50.72 kN/m2}
