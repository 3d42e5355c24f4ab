examples:
  slow-planing:
    title: A 16 m yacht that just planes, with panels of each aspect ratio and at the ends
    source: >-
      a separate calculation from the formulas. The factor ka, our own stand-in, is sqrt(1000 beta),
      with beta the textbook coefficient of the edge stress in a clamped plate: 0.3078, 0.3834,
      0.4356, 0.4680, 0.4872, 0.4974 and 0.5.
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 16 m, depth: 2.4 m, draught: 1 m,
               displacement: 26 t, block_coefficient: 0.4, speed: 16.8 kn, beam_chine_amidships: 4 m,
               deadrise: 15 deg, deadrise_amidships: 15 deg}
      laminates:
        roving:
          <<: &glass {resin: polyester, fibre: e-glass}
          plies: [&roving {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 12}]
        tape:
          <<: *glass
          plies: [{fabric: unidirectional, weight: 800 g/m2, fibre_content: 0.5, count: 12}]
      panels:
        - {id: ratio-1, zone: bottom, width: 0.5 m, length: 0.5 m, laminate: roving}
        - {id: ratio-1-2, zone: bottom, width: 0.5 m, length: 0.6 m, laminate: roving}
        - {id: ratio-1-4, zone: bottom, width: 0.5 m, length: 0.7 m, laminate: roving}
        - {id: ratio-1-6, zone: bottom, width: 0.5 m, length: 0.8 m, laminate: roving}
        - {id: ratio-1-8, zone: bottom, width: 0.5 m, length: 0.9 m, laminate: roving}
        - {id: ratio-2, zone: bottom, width: 0.5 m, length: 1 m, laminate: roving}
        - {id: ratio-5, zone: bottom, width: 0.5 m, length: 2.5 m, laminate: roving}
        - {id: one-way, zone: bottom, width: 0.5 m, length: 0.5 m, laminate: tape}
        - {id: B1, zone: bottom, x: 8.4 m, z: 0.6 m, framing: transverse, width: 0.5 m, length: 1 m,
           laminate: roving}
        - {id: B2, zone: bottom, x: 2 m, z: 0.35 m, width: 0.5 m, length: 1 m, laminate: roving,
           options: {rina-yachts: {FL: 0.3}}}
        - {id: B3, zone: bottom, x: 17 m, z: 0.9 m, width: 0.5 m, length: 1 m, laminate: roving}
    expect:
      vessel: {hull_type: planing, Cs: 4.1411 m, aCG: 0.93600}
      ratio-1: {ka: 17.5}
      ratio-1-2: {ka: 19.6}
      ratio-1-4: {ka: 20.9}
      ratio-1-6: {ka: 21.6}
      ratio-1-8: {ka: 22.1}
      ratio-2: {ka: 22.3}
      ratio-5: {ka: 22.4}
      one-way: {ka: 22.4}
      B1: {h0: 0.900 m, a: 0.038000, p1_d: 24.000 kN/m2, p2_d: 61.150 kN/m2}
      B2: {p1_d: 24.000 kN/m2, p2_d: 16.180 kN/m2}
      B3: {av: 1.8720, p2: 88.574 kN/m2}

  tested-laminates:
    title: Laminates at the limits of the fits, and laminates with test results in both directions
    source: a separate calculation from the fits, and from our own precautions as they are stated
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 16 m, depth: 2.4 m, draught: 1 m,
               displacement: 26 t, block_coefficient: 0.4, speed: 16.8 kn, beam_chine_amidships: 4 m,
               deadrise: 15 deg, deadrise_amidships: 15 deg}
      laminates:
        lean: {<<: *glass, plies: [{<<: *roving, fibre_content: 0.63}]}
        rich: {<<: *glass, plies: [{fabric: mat, weight: 450 g/m2, fibre_content: 0.21, count: 4}]}
        turned: {<<: *glass, plies: [{<<: *roving, angle: 90 deg}]}
        diagonal: {<<: *glass, plies: [{<<: *roving, angle: 45 deg}]}
        strong: {<<: *glass, plies: [*roving], tensile_strength: 240 N/mm2,
                 compressive_strength: 190 N/mm2, flexural_strength: 300 N/mm2, shear_strength: 95 N/mm2}
        weak-weft: {<<: *glass, plies: [*roving], tensile_strength: 200 N/mm2,
                    tensile_strength_90: 150 N/mm2, flexural_strength: 240 N/mm2}
        strong-weft: {<<: *glass, plies: [*roving], tensile_strength: 200 N/mm2,
                      tensile_strength_90: 230 N/mm2, flexural_strength: 240 N/mm2}
        crushed: {<<: *glass, plies: [*roving], compressive_strength: 160 N/mm2,
                  compressive_strength_90: 120 N/mm2, flexural_strength: 240 N/mm2}
      sections:
        hat: {shape: top-hat, height: 100 mm, flange_width: 70 mm, laminate: turned}
      stiffeners:
        - {id: L1, zone: bottom, spacing: 0.4 m, span: 1 m, section: hat, plating_laminate: turned}
        - {id: L2, zone: bottom, spacing: 0.4 m, span: 1 m, section: FB 60 x 6, material: steel-a,
           plating_thickness: 5 mm}
    expect:
      lean: {Rm: 308.94 N/mm2, Ko: 0.51051}
      rich: {Rm: 72.260 N/mm2}
      turned: {Rm: 187.50 N/mm2}
      diagonal: {fits_apply: false}
      strong: {fit_share: 1.000, Ko: 0.44737, Kof: 0.71181}
      weak-weft: {Rmf: 180.00 N/mm2, Ko_weaker: 0.56667, compressive_share_90: 1.000}
      strong-weft: {Rmf: 240.00 N/mm2}
      crushed: {Rmf: 180.00 N/mm2, Ko_weaker: 0.70833, tensile_share_90: 1.000}
      L1: {is_grp: true}
      L2: {is_grp: false, bending: out-of-scope}

  too-steep:
    title: A planing hull just beyond our limit of deadrise
    source: our own limit of 50 degrees, at which 50 - beta is no longer positive
    origin: derived
    design:
      vessel: {propulsion: motor, length_waterline: 16 m, depth: 2.4 m, draught: 1 m,
               displacement: 26 t, block_coefficient: 0.4, speed: 16.8 kn, beam_chine_amidships: 4 m,
               deadrise: 52 deg, deadrise_amidships: 52 deg}
      panels:
        - {id: B1, zone: bottom, x: 8 m, z: 0.5 m, width: 0.5 m, length: 1 m}
    expect:
      B1: {p1: out-of-scope}
