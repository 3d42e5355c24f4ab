# An 11 m cruising yacht in vacuum-bagged glass and foam sandwich, for category A.
# Nothing here is published: every figure is assumed, in proportions usual for the type.
# The standard checks local pressure only. The keel, the mast step and the chain plates load this
# structure far more, and need a calculation of their own.
format: 1
name: 11 m sandwich sailing yacht
rulesets: [iso-12215-5@2008]

vessel:
  propulsion: sail
  length_hull: 11 m
  length_waterline: 10.1 m
  beam: 3.7 m
  beam_waterline: 3 m
  depth: 1.7 m
  draught: 0.55 m                 # of the canoe body
  displacement: 6.8 t             # over 5 LWL^3, so the righting lever GZ60 is not needed
  sail_area: 68 m2

materials:
  okoume: {kind: plywood, density: 500 kg/m3, veneers: 9}

laminates:                        # plies run from the outside in
  keel-strake:                    # solid, where the keel is bolted on
    <<: &bagged {resin: vinylester, fibre: e-glass, process: vacuum-bag}
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 12}
  bottom:
    <<: *bagged
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
      - {fabric: biaxial, weight: 600 g/m2, fibre_content: 0.55, count: 3}
      - {core: san, density: 130 kg/m3, thickness: 20 mm}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 2}
  side:
    <<: *bagged
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 2}
      - {core: pvc-cross-linked, density: 100 kg/m3, thickness: 25 mm}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 2}
  deck:
    <<: *bagged
    plies:
      - {fabric: mat, weight: 225 g/m2, fibre_content: 0.36}
      - {fabric: biaxial, weight: 600 g/m2, fibre_content: 0.55, count: 2}
      - {core: pvc-cross-linked, density: 80 kg/m3, thickness: 20 mm}
      - {fabric: biaxial, weight: 450 g/m2, fibre_content: 0.55, count: 2}
  bulkhead:
    <<: *bagged
    plies:
      - {fabric: biaxial, weight: 600 g/m2, fibre_content: 0.55, count: 2}
      - {core: pvc-cross-linked, density: 80 kg/m3, thickness: 20 mm}
      - {fabric: biaxial, weight: 600 g/m2, fibre_content: 0.55, count: 2}
  tank:
    <<: *bagged
    plies: [{fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 6}]
  web:
    <<: *bagged
    plies: [{fabric: double-bias, weight: 600 g/m2, fibre_content: 0.55, count: 6}]
  crown:                          # the web's plies, capped with tapes along the stiffener
    <<: *bagged
    plies:
      - {fabric: double-bias, weight: 600 g/m2, fibre_content: 0.55, count: 6}
      - {fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.60, count: 5}

sections:
  floor: {shape: top-hat, height: 120 mm, flange_width: 100 mm, laminate: web, flange_laminate: crown}
  stringer:
    {shape: top-hat, height: 100 mm, flange_width: 80 mm, laminate: web, flange_laminate: crown}
  beam: {shape: top-hat, height: 60 mm, flange_width: 70 mm, laminate: web, flange_laminate: crown}

# x runs forward from the aft end of the waterline; z and deck_height run up from the base line.
panels:
  # Bottom
  - {id: keel-aft, zone: bottom, x: 4.6 m, z: 0.03 m, width: 500 mm, length: 900 mm,
     stiffener_base: 100 mm, laminate: keel-strake}
  - {id: keel-fore, zone: bottom, x: 5.6 m, z: 0.03 m, width: 500 mm, length: 900 mm,
     stiffener_base: 100 mm, laminate: keel-strake}
  - {id: B1, zone: bottom, x: 1 m, z: 0.4 m, width: 900 mm, length: 1800 mm, crown: 30 mm,
     stiffener_base: 40 mm, laminate: bottom}
  - {id: B2, zone: bottom, x: 3 m, z: 0.2 m, width: 900 mm, length: 1900 mm, crown: 45 mm,
     stiffener_base: 40 mm, laminate: bottom}
  - {id: B3, zone: bottom, x: 5 m, z: 0.25 m, width: 850 mm, length: 1500 mm, crown: 55 mm,
     stiffener_base: 40 mm, laminate: bottom}
  - {id: B4, zone: bottom, x: 6.8 m, z: 0.25 m, width: 800 mm, length: 1700 mm, crown: 60 mm,
     stiffener_base: 40 mm, laminate: bottom}
  - {id: B5, zone: bottom, x: 8.4 m, z: 0.3 m, width: 700 mm, length: 1500 mm, crown: 60 mm,
     stiffener_base: 40 mm, laminate: bottom}
  - {id: B6, zone: bottom, x: 9.6 m, z: 0.45 m, width: 450 mm, length: 1000 mm, crown: 40 mm,
     stiffener_base: 40 mm, laminate: bottom}
  # Topsides; the first two reach below the waterline
  - {id: bilge-aft, zone: side, x: 3 m, z: 0.65 m, deck_height: 1.67 m, vertical_extent: 0.5 m,
     width: 700 mm, length: 1900 mm, crown: 50 mm, laminate: side}
  - {id: bilge-fore, zone: side, x: 6.8 m, z: 0.65 m, deck_height: 1.75 m, vertical_extent: 0.5 m,
     width: 700 mm, length: 1900 mm, crown: 50 mm, laminate: side}
  - {id: S1, zone: side, x: 1 m, z: 1.15 m, deck_height: 1.62 m, width: 950 mm, length: 1800 mm,
     crown: 25 mm, laminate: side}
  - {id: S2, zone: side, x: 3 m, z: 1.28 m, deck_height: 1.67 m, width: 780 mm, length: 1900 mm,
     crown: 25 mm, laminate: side}
  - {id: S3, zone: side, x: 5 m, z: 1.3 m, deck_height: 1.71 m, width: 820 mm, length: 1500 mm,
     crown: 25 mm, laminate: side}
  - {id: S4, zone: side, x: 6.8 m, z: 1.32 m, deck_height: 1.75 m, width: 860 mm, length: 1700 mm,
     crown: 25 mm, laminate: side}
  - {id: S5, zone: side, x: 8.4 m, z: 1.2 m, deck_height: 1.78 m, width: 1200 mm, length: 1500 mm,
     crown: 25 mm, laminate: side}
  - {id: S6, zone: side, x: 9.9 m, z: 1.2 m, deck_height: 1.82 m, width: 1100 mm, length: 1250 mm,
     crown: 25 mm, laminate: side}
  - {id: transom, zone: side, x: -0.4 m, z: 1.15 m, deck_height: 1.6 m, width: 850 mm,
     length: 2600 mm, laminate: side}
  # Deck and coachroof
  - {id: cockpit-sole, zone: deck, x: 1.2 m, width: 800 mm, length: 1900 mm, laminate: deck}
  - {id: side-deck, zone: deck, x: 5 m, width: 550 mm, length: 2400 mm, laminate: deck}
  - {id: foredeck, zone: deck, x: 8.6 m, width: 1000 mm, length: 1700 mm, laminate: deck}
  - {id: coachroof-front, zone: superstructure, facing: front, x: 7.2 m, z: 1.92 m,
     deck_height: 1.76 m, width: 450 mm, length: 1300 mm, laminate: deck}
  - {id: coachroof-side, zone: superstructure, facing: side, x: 5 m, z: 1.9 m, deck_height: 1.71 m,
     width: 400 mm, length: 2400 mm, laminate: deck}
  - {id: coachroof-aft, zone: superstructure, facing: aft, x: 2.9 m, z: 1.9 m, deck_height: 1.66 m,
     width: 600 mm, length: 800 mm, laminate: deck}
  - {id: coachroof-top, zone: superstructure, facing: top, x: 5 m, z: 2.15 m, deck_height: 1.71 m,
     width: 1000 mm, length: 2100 mm, laminate: deck}
  # Interior
  - {id: cabin-sole, zone: internal-deck, x: 5 m, width: 500 mm, length: 1200 mm, material: okoume,
     thickness: 12 mm}
  - {id: main-bulkhead, zone: structural-bulkhead, x: 6 m, deck_height: 1.73 m, width: 1400 mm,
     length: 1700 mm, laminate: bulkhead}
  - {id: galley-bulkhead, zone: structural-bulkhead, x: 3.9 m, deck_height: 1.69 m, width: 1000 mm,
     length: 1500 mm, material: okoume, thickness: 15 mm}
  - {id: aft-bulkhead, zone: watertight-bulkhead, x: 0.9 m, head: 0.6 m, vertical_extent: 1.2 m,
     width: 1200 mm, length: 1400 mm, laminate: bulkhead}
  - {id: collision-bulkhead, zone: collision-bulkhead, x: 9.2 m, head: 0.7 m,
     vertical_extent: 1.4 m, width: 1000 mm, length: 1400 mm, laminate: bulkhead}
  - {id: water-tank, zone: tank, x: 4.5 m, head: 0.2 m, vertical_extent: 0.4 m,
     overflow_height: 0.9 m, width: 400 mm, length: 700 mm, laminate: tank}

stiffeners:
  - {id: floor-1, zone: bottom, x: 4.35 m, direction: transverse, role: primary, spacing: 500 mm,
     span: 1800 mm, section: floor, plating_laminate: keel-strake}
  - {id: floor-2, zone: bottom, x: 4.85 m, direction: transverse, role: primary, spacing: 500 mm,
     span: 1800 mm, section: floor, plating_laminate: keel-strake}
  - {id: floor-3, zone: bottom, x: 5.35 m, direction: transverse, role: primary, spacing: 500 mm,
     span: 1800 mm, section: floor, plating_laminate: keel-strake}
  - {id: floor-4, zone: bottom, x: 5.85 m, direction: transverse, role: primary, spacing: 500 mm,
     span: 1800 mm, section: floor, plating_laminate: keel-strake}
  - {id: stringer-aft, zone: bottom, x: 3 m, direction: longitudinal, spacing: 800 mm,
     span: 1900 mm, section: stringer, plating_laminate: bottom}
  - {id: stringer-fore, zone: bottom, x: 6.8 m, direction: longitudinal, spacing: 750 mm,
     span: 1700 mm, section: stringer, plating_laminate: bottom}
  - {id: stringer-bow, zone: bottom, x: 8.4 m, direction: longitudinal, spacing: 700 mm,
     span: 1500 mm, section: stringer, plating_laminate: bottom}
  - {id: side-stringer, zone: side, x: 6.8 m, z: 0.9 m, deck_height: 1.75 m,
     direction: longitudinal, spacing: 780 mm, span: 1700 mm, section: stringer,
     plating_laminate: side}
  - {id: foredeck-beam, zone: deck, x: 8.1 m, direction: transverse, spacing: 1000 mm,
     span: 2000 mm, crown: 80 mm, section: beam, plating_laminate: deck}
  - {id: coachroof-beam, zone: superstructure, facing: top, x: 5 m, z: 2.15 m, deck_height: 1.71 m,
     direction: transverse, spacing: 1000 mm, span: 2100 mm, crown: 120 mm, section: beam,
     plating_laminate: deck}

options:
  iso-12215-5:
    category: A
    evaluation_level: EL-b        # the yard measures its fibre content
