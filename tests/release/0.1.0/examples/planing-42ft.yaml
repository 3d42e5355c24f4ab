# A 42 ft planing motor yacht in glass and epoxy, after C. B. Rayes and T. P. Tancredi, "Parametric
# model to structural design of high speed boats built with composite materials", COBEM 2013.
#
# Published: the particulars marked so; an infused single-skin bottom of about 15 mm, half of it
# fibre by mass; unstiffened sandwich sides; sandwich bulkheads with lighter skins; nine frames and
# four stringers, all top hats of about one depth with walls of 15 mm.
# Assumed: all else. The paper prints no offsets, spacings or ply schedules. Its laminate's
# breaking stress of 122.5 N/mm2 is an estimate and not a test, so it is not entered.
# The boat passes ISO 12215-5 with a good deal in hand, and fails most of the class books.
format: 1
name: 42 ft planing motor yacht
rulesets:                         # `rulecore compare` sets them side by side; -r picks one
  - iso-12215-5@2008
  - dnv-hslc@2012
  - abs-hsc@2022
  - abs-rpv@1978
  - gl-hsc@2012
  - gl-bv-rina-hsc@2001
  - gl-bv-rina-hsc@2002
  - bv-nr600@2026
  - rina-yachts@2011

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
  bottom:
    <<: &infused {resin: epoxy, fibre: e-glass, process: infusion}
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36, count: 2}
      - repeat: 10
        plies:
          - {fabric: woven, weight: 800 g/m2, fibre_content: 0.58}
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
  side:
    <<: *infused
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 3}
      - {core: pvc-cross-linked, density: 130 kg/m3, thickness: 35 mm}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.55, count: 3}
  deck:
    <<: *infused
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
      - {fabric: biaxial, weight: 600 g/m2, fibre_content: 0.55, count: 3}
      - {core: pvc-cross-linked, density: 80 kg/m3, thickness: 25 mm}
      - {fabric: biaxial, weight: 600 g/m2, fibre_content: 0.55, count: 3}
  bulkhead:
    <<: *infused
    plies:
      - {fabric: biaxial, weight: 600 g/m2, fibre_content: 0.55, count: 3}
      - {core: pvc-cross-linked, density: 80 kg/m3, thickness: 25 mm}
      - {fabric: biaxial, weight: 600 g/m2, fibre_content: 0.55, count: 3}
  tank:
    <<: *infused
    plies:
      - repeat: 6
        plies:
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.36}
          - {fabric: woven, weight: 800 g/m2, fibre_content: 0.58}
  grid:                           # laid by hand over foam formers
    <<: &by-hand {resin: epoxy, fibre: e-glass, process: hand-layup}
    plies:
      - repeat: 9
        plies:
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
          - {fabric: woven, weight: 800 g/m2, fibre_content: 0.50}
  beam:
    <<: *by-hand
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.50, count: 5}

sections:
  stringer: {shape: top-hat, height: 110 mm, flange_width: 80 mm, base_width: 100 mm, laminate: grid}
  frame: {shape: top-hat, height: 150 mm, flange_width: 100 mm, base_width: 120 mm, laminate: grid}
  beam: {shape: top-hat, height: 100 mm, flange_width: 80 mm, base_width: 100 mm, laminate: beam}
  post: {shape: top-hat, height: 70 mm, flange_width: 60 mm, base_width: 80 mm, laminate: beam}

# The frames stand 1.24 m apart. Two stringers a side divide the bottom into three strakes.
# x runs forward from the aft end of the waterline; z and deck_height run up from the base line.
panels:
  # Bottom: the middle strake of each bay, then the keel and chine strakes where slamming peaks
  - {id: B1, zone: bottom, x: 0.62 m, z: 0.24 m, deck_height: 1.77 m, deadrise: 16 deg,
     width: 570 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B2, zone: bottom, x: 1.86 m, z: 0.25 m, deck_height: 1.8 m, deadrise: 17 deg,
     width: 575 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B3, zone: bottom, x: 3.1 m, z: 0.27 m, deck_height: 1.83 m, deadrise: 18 deg,
     width: 580 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B4, zone: bottom, x: 4.34 m, z: 0.28 m, deck_height: 1.86 m, deadrise: 19 deg,
     width: 580 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B5, zone: bottom, x: 5.58 m, z: 0.3 m, deck_height: 1.89 m, deadrise: 20 deg,
     width: 585 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B6, zone: bottom, x: 6.82 m, z: 0.33 m, deck_height: 1.92 m, deadrise: 22 deg,
     width: 585 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B7, zone: bottom, x: 8.06 m, z: 0.37 m, deck_height: 1.95 m, deadrise: 25 deg,
     width: 570 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B8, zone: bottom, x: 9.3 m, z: 0.44 m, deck_height: 1.98 m, deadrise: 29 deg,
     width: 540 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B9, zone: bottom, x: 10.54 m, z: 0.55 m, deck_height: 2.01 m, deadrise: 35 deg,
     width: 490 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B10, zone: bottom, x: 11.78 m, z: 0.72 m, deck_height: 2.04 m, deadrise: 45 deg,
     width: 420 mm, length: 1240 mm, stiffener_base: 100 mm, framing: longitudinal,
     laminate: bottom}
  - {id: B7-keel, zone: bottom, x: 8.06 m, z: 0.13 m, deck_height: 1.95 m, deadrise: 25 deg,
     width: 600 mm, length: 1240 mm, stiffener_base: 50 mm, framing: longitudinal, laminate: bottom}
  - {id: B7-chine, zone: bottom, x: 8.06 m, z: 0.61 m, deck_height: 1.95 m, deadrise: 25 deg,
     width: 600 mm, length: 1240 mm, stiffener_base: 50 mm, framing: longitudinal, laminate: bottom}
  # Sides, from chine to deck edge and from bulkhead to bulkhead; most cross the waterline
  - {id: S1, zone: side, x: 1.24 m, z: 1.13 m, deck_height: 1.78 m, vertical_extent: 1.3 m,
     deadrise: 82 deg, width: 1310 mm, length: 2480 mm, crown: 30 mm, framing: longitudinal,
     laminate: side}
  - {id: S2, zone: side, x: 3.72 m, z: 1.2 m, deck_height: 1.84 m, vertical_extent: 1.28 m,
     deadrise: 82 deg, width: 1290 mm, length: 2480 mm, crown: 30 mm, framing: longitudinal,
     laminate: side}
  - {id: S3, zone: side, x: 6.2 m, z: 1.27 m, deck_height: 1.91 m, vertical_extent: 1.28 m,
     deadrise: 80 deg, width: 1300 mm, length: 2480 mm, crown: 30 mm, framing: longitudinal,
     laminate: side}
  - {id: S4, zone: side, x: 8.68 m, z: 1.38 m, deck_height: 1.97 m, vertical_extent: 1.18 m,
     deadrise: 72 deg, width: 1240 mm, length: 2480 mm, crown: 30 mm, framing: longitudinal,
     laminate: side}
  - {id: S5, zone: side, x: 11.16 m, z: 1.54 m, deck_height: 2.03 m, vertical_extent: 0.98 m,
     deadrise: 62 deg, width: 1110 mm, length: 2480 mm, crown: 30 mm, framing: longitudinal,
     laminate: side}
  - {id: transom, zone: side, x: 0 m, z: 1.3 m, deck_height: 1.75 m, vertical_extent: 0.9 m,
     deadrise: 90 deg, width: 900 mm, length: 1150 mm, framing: transverse, laminate: side}
  - {id: transom-low, zone: bottom, x: 0 m, z: 0.5 m, deck_height: 1.75 m, deadrise: 16 deg,
     width: 570 mm, length: 700 mm, stiffener_base: 100 mm, framing: transverse, laminate: bottom}
  # Decks
  - {id: cockpit, zone: deck, x: 1.24 m, z: 1.3 m, deck_height: 1.78 m, width: 1240 mm,
     length: 1500 mm, framing: transverse, laminate: deck}
  - {id: side-deck, zone: deck, x: 6.2 m, z: 1.91 m, deck_height: 1.91 m, width: 450 mm,
     length: 2480 mm, framing: longitudinal, laminate: deck}
  - {id: foredeck, zone: deck, x: 10.54 m, z: 2.05 m, deck_height: 2.01 m, width: 1240 mm,
     length: 2200 mm, framing: transverse, laminate: deck}
  - {id: saloon-sole, zone: internal-deck, x: 5.58 m, z: 1.1 m, deck_height: 1.89 m, width: 1150 mm,
     length: 1240 mm, framing: longitudinal, laminate: bulkhead}
  # Deckhouse
  - {id: house-front, zone: superstructure, facing: front, tier: 1, walked_on: false, x: 8.2 m,
     z: 2.4 m, deck_height: 1.96 m, width: 900 mm, length: 1300 mm, framing: transverse,
     laminate: deck}
  - {id: house-side, zone: superstructure, facing: side, tier: 1, walked_on: false, x: 5.6 m,
     z: 2.35 m, deck_height: 1.89 m, width: 900 mm, length: 2480 mm, framing: longitudinal,
     laminate: deck}
  - {id: house-aft, zone: superstructure, facing: aft, tier: 1, walked_on: false, x: 3.1 m,
     z: 2.4 m, deck_height: 1.83 m, width: 900 mm, length: 1800 mm, framing: transverse,
     laminate: deck}
  - {id: house-top, zone: superstructure, facing: top, tier: 1, walked_on: true, x: 5.6 m, z: 3.1 m,
     deck_height: 1.89 m, width: 1240 mm, length: 2600 mm, framing: transverse, laminate: deck}
  # Bulkheads and the fuel tank
  - {id: engine-bulkhead, zone: watertight-bulkhead, x: 4.96 m, z: 1.05 m, deck_height: 1.87 m,
     head: 0.82 m, vertical_extent: 1.64 m, width: 1150 mm, length: 1640 mm, framing: transverse,
     laminate: bulkhead}
  - {id: collision-bulkhead, zone: collision-bulkhead, x: 11.16 m, z: 1.33 m, deck_height: 2.03 m,
     head: 0.7 m, vertical_extent: 1.4 m, width: 1100 mm, length: 1400 mm, framing: transverse,
     laminate: bulkhead}
  - {id: cabin-bulkhead, zone: structural-bulkhead, x: 7.44 m, z: 1.1 m, deck_height: 1.94 m,
     vertical_extent: 1.65 m, width: 1400 mm, length: 1650 mm, framing: transverse,
     laminate: bulkhead}
  - {id: tank-side, zone: tank, x: 5.58 m, z: 0.65 m, deck_height: 1.89 m, head: 0.35 m,
     vertical_extent: 0.7 m, overflow_height: 0.9 m, liquid_density: 0.85 t/m3, width: 620 mm,
     length: 700 mm, stiffener_base: 80 mm, framing: transverse, laminate: tank}

stiffeners:
  # Stringers, from frame to frame
  - {id: L1, zone: bottom, x: 1.86 m, z: 0.15 m, deck_height: 1.8 m, deadrise: 17 deg,
     direction: longitudinal, role: secondary, spacing: 575 mm, span: 1240 mm, section: stringer,
     plating_laminate: bottom}
  - {id: L2, zone: bottom, x: 5.58 m, z: 0.2 m, deck_height: 1.89 m, deadrise: 20 deg,
     direction: longitudinal, role: secondary, spacing: 585 mm, span: 1240 mm, section: stringer,
     plating_laminate: bottom}
  - {id: L3, zone: bottom, x: 8.06 m, z: 0.27 m, deck_height: 1.95 m, deadrise: 25 deg,
     direction: longitudinal, role: secondary, spacing: 570 mm, span: 1240 mm, section: stringer,
     plating_laminate: bottom}
  - {id: L4, zone: bottom, x: 10.54 m, z: 0.45 m, deck_height: 2.01 m, deadrise: 35 deg,
     direction: longitudinal, role: secondary, spacing: 490 mm, span: 1240 mm, section: stringer,
     plating_laminate: bottom}
  # The nine frames, from keel to chine
  - {id: F1, zone: bottom, x: 1.24 m, z: 0.24 m, deck_height: 1.78 m, deadrise: 16.5 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1720 mm, section: frame,
     plating_laminate: bottom}
  - {id: F2, zone: bottom, x: 2.48 m, z: 0.26 m, deck_height: 1.81 m, deadrise: 17.5 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1730 mm, section: frame,
     plating_laminate: bottom}
  - {id: F3, zone: bottom, x: 3.72 m, z: 0.28 m, deck_height: 1.84 m, deadrise: 18.5 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1740 mm, section: frame,
     plating_laminate: bottom}
  - {id: F4, zone: bottom, x: 4.96 m, z: 0.29 m, deck_height: 1.87 m, deadrise: 19.5 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1750 mm, section: frame,
     plating_laminate: bottom}
  - {id: F5, zone: bottom, x: 6.2 m, z: 0.32 m, deck_height: 1.91 m, deadrise: 21 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1760 mm, section: frame,
     plating_laminate: bottom}
  - {id: F6, zone: bottom, x: 7.44 m, z: 0.35 m, deck_height: 1.94 m, deadrise: 23.5 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1750 mm, section: frame,
     plating_laminate: bottom}
  - {id: F7, zone: bottom, x: 8.68 m, z: 0.41 m, deck_height: 1.97 m, deadrise: 27 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1680 mm, section: frame,
     plating_laminate: bottom}
  - {id: F8, zone: bottom, x: 9.92 m, z: 0.49 m, deck_height: 2 m, deadrise: 32 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1560 mm, section: frame,
     plating_laminate: bottom}
  - {id: F9, zone: bottom, x: 11.16 m, z: 0.64 m, deck_height: 2.03 m, deadrise: 40 deg,
     direction: transverse, role: primary, spacing: 1240 mm, span: 1350 mm, section: frame,
     plating_laminate: bottom}
  # Beams and posts
  - {id: foredeck-beam, zone: deck, x: 9.92 m, z: 2.04 m, deck_height: 2 m, direction: transverse,
     role: secondary, spacing: 1240 mm, span: 2400 mm, crown: 80 mm, section: beam,
     plating_laminate: deck}
  - {id: roof-beam, zone: superstructure, facing: top, tier: 1, walked_on: true, x: 6.2 m, z: 3.1 m,
     deck_height: 1.91 m, direction: transverse, role: secondary, spacing: 1240 mm, span: 2600 mm,
     crown: 90 mm, section: beam, plating_laminate: deck}
  - {id: bulkhead-post, zone: watertight-bulkhead, x: 4.96 m, z: 1.05 m, deck_height: 1.87 m,
     head: 0.82 m, vertical_extent: 1.64 m, direction: vertical, role: secondary, spacing: 1150 mm,
     span: 1640 mm, section: post, plating_laminate: bulkhead}
  - {id: tank-post, zone: tank, x: 5.58 m, z: 0.65 m, deck_height: 1.89 m, head: 0.35 m,
     vertical_extent: 0.7 m, overflow_height: 0.9 m, liquid_density: 0.85 t/m3, direction: vertical,
     role: secondary, spacing: 620 mm, span: 700 mm, section: post, plating_laminate: tank}

options:
  iso-12215-5:
    category: B
    evaluation_level: EL-b        # the yard measures its fibre content
  # A private yacht near the coast, or the nearest that each book has to one. All are assumed.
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
  abs-hsc: {service: coastal, entry_angle: 20 deg, deck_use: platform}
  gl-hsc: {service: pilot, range: rsa-50}
  gl-bv-rina-hsc: {service: passenger, sea_area: open-sea, tau_br: 78 MPa}
  bv-nr600: {service: pilot, navigation: coastal, p_wall: 10 kPa}
