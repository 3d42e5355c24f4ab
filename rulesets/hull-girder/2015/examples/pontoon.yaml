examples:
  pontoon:
    title: A box pontoon on the crest of a triangular wave
    source: Leidenfrost thesis, appendix A.2, with the stations of its table A.5
    origin: published
    note: >-
      The thesis uses the closed formulas for a uniform and a triangular load. Here the same loads
      stand at its twelve stations.
    design:
      vessel:
        propulsion: motor
        length_hull: 42700 mm
        depth: 5000 mm
        draught: 1500 mm
        displacement: 578 t
        stations:
          - {from_bow: 0 mm, mass: 28.9 t, volume: 2.82 m3}
          - {from_bow: 4270 mm, mass: 57.8 t, volume: 22.55 m3}
          - {from_bow: 8540 mm, mass: 57.8 t, volume: 45.09 m3}
          - {from_bow: 12810 mm, mass: 57.8 t, volume: 67.64 m3}
          - {from_bow: 17080 mm, mass: 57.8 t, volume: 90.18 m3}
          - {from_bow: 21350 mm, mass: 28.9 t, volume: 53.55 m3}
          - {from_bow: 21350 mm, mass: 28.9 t, volume: 53.55 m3}
          - {from_bow: 25620 mm, mass: 57.8 t, volume: 90.18 m3}
          - {from_bow: 29890 mm, mass: 57.8 t, volume: 67.64 m3}
          - {from_bow: 34160 mm, mass: 57.8 t, volume: 45.09 m3}
          - {from_bow: 38430 mm, mass: 57.8 t, volume: 22.55 m3}
          - {from_bow: 42700 mm, mass: 28.9 t, volume: 2.82 m3}
        main_section:             # deck, bottom and two sides of a box 8800 by 5000 by 250 mm
          - {material: solid, width: 8800 mm, height: 250 mm, above_waterline: 3375 mm}
          - {material: solid, width: 8800 mm, height: 250 mm, above_waterline: -1375 mm}
          - {material: solid, width: 250 mm, height: 4500 mm, above_waterline: 1000 mm, count: 2}
      materials:
        solid: {modulus: 10000 N/mm2}
      options:
        hull-girder: {phi: 0 deg}
    expect:
      vessel:
        I_att: 2.864e13 mm4
        w_w: 20 mm
        w_b: -26 mm
        w: -6 mm
        buoyancy_balance: pass
        trim_balance: pass
