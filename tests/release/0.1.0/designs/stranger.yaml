format: 1
name: Launch, under a stranger's book
rulesets:
  - ../rules/stranger.yaml

vessel:
  propulsion: motor               # or sail
  length_hull: 10 m
  length_waterline: 9 m
  beam: 3.2 m
  beam_waterline: 2.8 m
  beam_chine: 2.7 m
  depth: 1.6 m
  draught: 0.55 m                 # of the canoe body
  displacement: 6 t               # fully loaded
  speed: 28 kn
  deadrise: 18 deg
  trim: 4 deg
  hull_form: monohull
  block_coefficient: 0.42
  lcg: 3.8 m
  waterplane_area: 20 m2

laminates:
  bottom:
    resin: polyester
    fibre: e-glass
    plies:                        # outside first
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30, count: 2}
      - {fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.55}
      - repeat: 6
        plies:
          - {fabric: woven, weight: 800 g/m2, fibre_content: 0.50}
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
  side:
    resin: polyester
    fibre: e-glass
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.50, count: 2}
      - {core: pvc-cross-linked, density: 100 kg/m3, thickness: 20 mm}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.50, count: 3}
  stringer:
    resin: polyester
    fibre: e-glass
    plies:
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.50, count: 6}

sections:
  hat-100: {shape: top-hat, height: 100 mm, flange_width: 70 mm, laminate: stringer}

panels:
  - {id: B1, zone: bottom, x: 5.5 m, z: 0.25 m, deck_height: 1.6 m, width: 400 mm, length: 1000 mm,
     framing: longitudinal, ply_direction: width, laminate: bottom}
  - {id: B2, zone: bottom, x: 3 m, z: 0.2 m, deck_height: 1.6 m, width: 450 mm, length: 700 mm,
     framing: longitudinal, ply_direction: length, laminate: bottom}
  - {id: S1, zone: side, x: 5.5 m, z: 1.1 m, deck_height: 1.6 m, width: 800 mm, length: 1000 mm,
     deadrise: 80 deg, vertical_extent: 0.8 m, framing: longitudinal, laminate: side}
  - {id: S2, zone: side, x: 3 m, z: 1.1 m, deck_height: 1.6 m, width: 700 mm, length: 1200 mm,
     deadrise: 80 deg, vertical_extent: 0.7 m, framing: longitudinal, laminate: side}

stiffeners:
  - {id: L1, zone: bottom, x: 5.5 m, z: 0.25 m, deck_height: 1.6 m, spacing: 400 mm, span: 1000 mm,
     direction: longitudinal, role: secondary, section: hat-100, plating_laminate: bottom,
     ply_direction: across}

options:
  stranger: {waters: sheltered}
