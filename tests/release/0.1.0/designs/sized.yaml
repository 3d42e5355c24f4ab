# Sized by rulecore.
format: 1
name: Golden Series motor yacht FALCON
rulesets:
- gl-bv-rina-hsc@2001
vessel:
  propulsion: motor
  length_waterline: 29.5 m
  beam: 7.54 m
  beam_waterline: 7.21 m
  depth: 3.6 m
  draught: 1.39 m
  displacement: 139.4 t
  speed: 30 kn
  deadrise: 13 deg
  trim: 4 deg
laminates:
  bottom:
    resin: polyester
    fibre: e-glass
    void_content: 0.05
    plies:
    - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30, count: 2}
    - repeat: 12
      plies:
      - {fabric: woven, weight: 1150 g/m2, fibre_content: 0.50, warp_share: 1}
      - {fabric: mat, weight: 100 g/m2, fibre_content: 0.30}
panels:
- id: B1
  zone: bottom
  x: 14.3075 m
  z: 0 m
  deadrise: 12 deg
  width: 1.05 m
  length: 1.55 m
  stiffener_base: 0.40 m
  laminate: bottom
  ply_direction: width
options:
  gl-bv-rina-hsc:
    L: 28.615 m
    service: passenger
    sea_area: open-sea
    S_factor: 60 %
    aCG_stated: 0.70
    sigma_bl: 9.96 N/mm2
    voids_in_thickness: false
    alpha_floor: false
