# The laminates and sections that this design began with were made up: put your own in their place.
format: 1
name: New boat
rulesets: [iso-12215-5]

vessel:
  propulsion: motor

hull: {}

arrangement:
  plating:
    - {zone: bottom, laminate: bottom, ply_direction: longitudinal}
    - {zone: side, laminate: side, ply_direction: longitudinal}

laminates:
  bottom:
    resin: vinylester
    fibre: e-glass
    plies:                        # outside first
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
      - {fabric: quadraxial, weight: 850 g/m2, fibre_content: 0.50, count: 3}
      - {core: pvc-cross-linked, density: 130 kg/m3, thickness: 25 mm}
      - {fabric: quadraxial, weight: 850 g/m2, fibre_content: 0.50, count: 2}
  side:
    resin: vinylester
    fibre: e-glass
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
      - {fabric: quadraxial, weight: 850 g/m2, fibre_content: 0.50, count: 2}
      - {core: pvc-cross-linked, density: 80 kg/m3, thickness: 20 mm}
      - {fabric: quadraxial, weight: 850 g/m2, fibre_content: 0.50, count: 1}
  web:
    resin: vinylester
    fibre: e-glass
    plies:
      - {fabric: double-bias, weight: 600 g/m2, fibre_content: 0.50, count: 6}

sections:
  frame: {shape: top-hat, height: 150 mm, flange_width: 100 mm, laminate: web}
  stringer: {shape: top-hat, height: 120 mm, flange_width: 60 mm, laminate: web}
