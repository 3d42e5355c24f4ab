format: 1
name: One bottom panel of the 42 ft boat
vessel: {propulsion: motor, length_hull: 12.8 m, length_waterline: 12.4 m, beam_chine: 3.3 m,
         displacement: 15.5 t, speed: 31 kn, deadrise: 19.3 deg}
laminates:
  bottom:
    resin: epoxy
    fibre: e-glass
    plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.50, count: 14}]
panels:
  - {id: B7, zone: bottom, x: 8.06 m, width: 570 mm, length: 1240 mm, stiffener_base: 100 mm,
     laminate: bottom}
options:
  iso-12215-5: {category: B}
