# The hull of the 42 ft planing yacht (see planing-42ft.yaml), with its bottom generated from a
# parametric layout: nine evenly spaced frames and two longitudinals a side, as in Rayes and
# Tancredi's study. Move a frame, and its neighbours follow. The paper prints no offsets, so the
# stations, the ply schedules and the sections are assumed.
format: 1
name: 42 ft planing hull, parametric
rulesets: [dnv-hslc@2012]

vessel:
  propulsion: motor
  hull_form: monohull
  length_hull: 12.8 m             # published
  length_waterline: 12.4 m        # published
  beam: 3.8 m
  beam_waterline: 3.4 m           # published
  beam_chine: 3.3 m
  depth: 1.9 m
  draught: 0.85 m                 # published
  displacement: 15.5 t            # published
  speed: 31 kn                    # published
  deadrise: 19.3 deg              # published
  trim: 4 deg
  block_coefficient: 0.42
  lcg: 5 m
  waterplane_area: 34 m2

laminates:                        # plies run from the outside in
  # Each bay has a laminate of its own, so that sizing can thin the ends.
  bay-1: &bottom
    resin: epoxy
    fibre: e-glass
    process: infusion
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36, count: 2}
      - repeat: 19
        plies:
          - {fabric: woven, weight: 800 g/m2, fibre_content: 0.58}
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
  bay-2: *bottom
  bay-3: *bottom
  bay-4: *bottom
  bay-5: *bottom
  bay-6: *bottom
  bay-7: *bottom
  bay-8: *bottom
  bay-9: *bottom
  bay-10: *bottom
  side:
    resin: epoxy
    fibre: e-glass
    process: infusion
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 3}
      - {core: pvc-cross-linked, density: 130 kg/m3, thickness: 35 mm}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 3}
  grid:                           # laid by hand over foam formers
    resin: epoxy
    fibre: e-glass
    process: hand-layup
    plies:
      - repeat: 9
        plies:
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
          - {fabric: woven, weight: 800 g/m2, fibre_content: 0.50}

sections:                         # the catalogue from which sizing chooses
  hat-60: {shape: top-hat, height: 60 mm, flange_width: 60 mm, laminate: grid}
  hat-80: {shape: top-hat, height: 80 mm, flange_width: 70 mm, laminate: grid}
  hat-100: {shape: top-hat, height: 100 mm, flange_width: 80 mm, laminate: grid}
  hat-120: {shape: top-hat, height: 120 mm, flange_width: 90 mm, laminate: grid}
  hat-150: {shape: top-hat, height: 150 mm, flange_width: 100 mm, laminate: grid}
  hat-180: {shape: top-hat, height: 180 mm, flange_width: 120 mm, laminate: grid}
  hat-210: {shape: top-hat, height: 210 mm, flange_width: 130 mm, laminate: grid}
  hat-250: {shape: top-hat, height: 250 mm, flange_width: 150 mm, laminate: grid}

layouts:
  hull:
    stations:
      - {x: 0 m, keel_height: 0 m, chine_half_breadth: 1.64 m, chine_height: 0.46 m,
         deck_half_breadth: 1.82 m, deck_height: 1.75 m}
      - {x: 3.1 m, keel_height: 0 m, chine_half_breadth: 1.65 m, chine_height: 0.54 m,
         deck_half_breadth: 1.88 m, deck_height: 1.83 m}
      - {x: 6.2 m, keel_height: 0 m, chine_half_breadth: 1.63 m, chine_height: 0.63 m,
         deck_half_breadth: 1.9 m, deck_height: 1.91 m}
      - {x: 8.7 m, keel_height: 0 m, chine_half_breadth: 1.5 m, chine_height: 0.76 m,
         deck_half_breadth: 1.82 m, deck_height: 1.97 m}
      - {x: 10.5 m, keel_height: 0.12 m, chine_half_breadth: 1.2 m, chine_height: 0.96 m,
         deck_half_breadth: 1.58 m, deck_height: 2.01 m}
      - {x: 12.4 m, keel_height: 0.45 m, chine_half_breadth: 0.5 m, chine_height: 1.15 m,
         deck_half_breadth: 0.95 m, deck_height: 2.05 m}
    strakes:                      # from keel to chine
      - {to: 1/3, longitudinal: hat-150}
      - {to: 2/3, longitudinal: hat-150}
      - {to: 1}
    bays:                         # each ends at a frame, and the last at the stem
      - {to: 1.24 m, frame: hat-250, bottom_laminate: bay-1}
      - {to: 2.48 m, frame: hat-250, bottom_laminate: bay-2}
      - {to: 3.72 m, frame: hat-250, bottom_laminate: bay-3}
      - {to: 4.96 m, frame: hat-250, bottom_laminate: bay-4}
      - {to: 6.20 m, frame: hat-250, bottom_laminate: bay-5}
      - {to: 7.44 m, frame: hat-250, bottom_laminate: bay-6}
      - {to: 8.68 m, frame: hat-250, bottom_laminate: bay-7}
      - {to: 9.92 m, frame: hat-250, bottom_laminate: bay-8}
      - {to: 11.16 m, frame: hat-250, bottom_laminate: bay-9}
      - {to: 12.40 m, bottom_laminate: bay-10}

panels:                           # the sides have no stiffeners, and span between bulkheads
  - {id: S1, zone: side, x: 1.24 m, z: 1.13 m, deck_height: 1.78 m, vertical_extent: 1.3 m,
     deadrise: 82 deg, width: 1310 mm, length: 2480 mm, framing: longitudinal,
     laminate: side, quantity: 2}
  - {id: S2, zone: side, x: 3.72 m, z: 1.2 m, deck_height: 1.84 m, vertical_extent: 1.28 m,
     deadrise: 82 deg, width: 1290 mm, length: 2480 mm, framing: longitudinal,
     laminate: side, quantity: 2}
  - {id: S3, zone: side, x: 6.2 m, z: 1.27 m, deck_height: 1.91 m, vertical_extent: 1.28 m,
     deadrise: 80 deg, width: 1300 mm, length: 2480 mm, framing: longitudinal,
     laminate: side, quantity: 2}
  - {id: S4, zone: side, x: 8.68 m, z: 1.38 m, deck_height: 1.97 m, vertical_extent: 1.18 m,
     deadrise: 72 deg, width: 1240 mm, length: 2480 mm, framing: longitudinal,
     laminate: side, quantity: 2}
  - {id: S5, zone: side, x: 11.16 m, z: 1.54 m, deck_height: 2.03 m, vertical_extent: 0.98 m,
     deadrise: 62 deg, width: 1110 mm, length: 2480 mm, framing: longitudinal,
     laminate: side, quantity: 2}

sizing:
  repeat: [7, 19]
  sections: [hat-60, hat-80, hat-100, hat-120, hat-150, hat-180, hat-210, hat-250]
  keep: [side]

options:
  dnv-hslc:
    service: yacht
    restriction: R2
    side_slope: 75 deg
    gamma: 20 deg
    sigma_nu: 122.5 MPa           # the paper's estimate
    sigma_nc: 122.5 MPa
    tau_u: 70 MPa
    E: 11000 MPa
    G: 3000 MPa
