examples:
  pilot-boat-loads:
    title: Pressures in every zone of a 12.4 m monohull
    source: a separate calculation from the same formulas
    origin: derived
    design:
      vessel: &vessel
        length_hull: 12.8 m
        length_waterline: 12.4 m
        beam: 3.8 m
        beam_waterline: 3.4 m
        draught: 0.85 m
        displacement: 15.5 t
        speed: 31 kn
        deadrise: 19.3 deg
      panels:
        - &panel {id: B1, zone: bottom, x: 6 m, z: 0.2 m, width: 400 mm, length: 1000 mm,
                  deadrise: 22 deg}
        - {<<: *panel, id: bow, x: 11 m, width: 300 mm, deadrise: 40 deg}
        - {id: side, zone: side, x: 9 m, z: 1.2 m}
        - {id: front, zone: superstructure, facing: front, x: 9 m, z: 2.4 m}
        - {id: wall, zone: superstructure, facing: aft, x: 3 m, z: 2.4 m}
        - {id: sole, zone: internal-deck, x: 9 m}
        - {id: tank, zone: tank, x: 4 m, head: 0.6 m, overflow_height: 0.3 m, liquid_density: 0.85 t/m3}
        - {id: bulkhead, zone: watertight-bulkhead, head: 1.1 m}
      stiffeners:
        - {id: girder, zone: bottom, role: primary, x: 7 m, z: 0.2 m, spacing: 1.5 m, span: 3 m}
      options: &options
        gl-hsc: {service: pilot, range: rsa-50, b_house: 2.6 m}
    expect:
      vessel: {aCG: 3.30128, vertical_acceleration: 32.3855 m/s2, M_bl: 510.149 kNm}
      B1: {p_s: 23.6875 kN/m2, design_pressure: 130.690 kN/m2}
      bow: {design_pressure: 86.5911 kN/m2}
      side: {design_pressure: 22.5484 kN/m2}
      front: {design_pressure: 7.244 kN/m2}
      wall: {design_pressure: 3.774 kN/m2}
      sole: {design_pressure: 8.75061 kN/m2}
      tank: {design_pressure: 11.6097 kN/m2}
      bulkhead: {design_pressure: 11.000 kN/m2}
      girder: {design_pressure: 98.213 kN/m2}

  pilot-boat-structure:
    title: Single skins, a sandwich and a top hat on the same boat
    source: a separate calculation with rotation matrices, layer by layer
    origin: derived
    design:
      vessel: *vessel
      laminates:
        bottom:
          <<: &glass {resin: polyester, fibre: e-glass}
          plies:
            - &mat {fabric: mat, weight: 300 g/m2, fibre_content: 0.3}
            - *mat
            - repeat: 7
              plies: [{fabric: woven, weight: 800 g/m2, fibre_content: 0.5}, *mat]
        side:
          <<: *glass
          plies:
            - *mat
            - {fabric: double-bias, weight: 600 g/m2, fibre_content: 0.5}
            - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.5}
            - {core: pvc-cross-linked, density: 80 kg/m3, thickness: 20 mm}
            - {fabric: quadraxial, weight: 800 g/m2, fibre_content: 0.5}
        web:
          <<: *glass
          plies: [&web {fabric: double-bias, weight: 800 g/m2, fibre_content: 0.5, count: 5}]
        crown:
          <<: *glass
          plies: [*web, {fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.6, count: 6}]
        one-way:
          <<: *glass
          plies: [{fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.6, count: 8}]
      sections:
        hat: {shape: top-hat, height: 120 mm, flange_width: 80 mm, laminate: web, flange_laminate: crown}
      panels:
        - {<<: *panel, laminate: bottom}
        - {<<: *panel, id: B2, laminate: bottom, crown: 24 mm,
           options: {gl-hsc: {edges: simply-supported}}}
        - {id: S1, zone: side, x: 9 m, z: 1.2 m, width: 800 mm, length: 1120 mm, laminate: side}
        # So stiff along its length that it spans that way, where its crown is no help.
        - {id: D1, zone: deck, x: 6 m, z: 1.9 m, width: 500 mm, length: 550 mm, crown: 40 mm,
           laminate: one-way, ply_direction: length}
      stiffeners:
        - {id: L1, zone: bottom, x: 6 m, z: 0.2 m, spacing: 400 mm, span: 1200 mm, section: hat,
           plating_laminate: bottom}
      options: *options
    expect:
      B1:
        D: 2.2588 kNm
        M: 1.73498 kNm/m
        F: 26.2687 kN/m
        eps: 0.514044 %
        f: 3.43344 mm
        required_thickness: 15.9781 mm
        bending: fail
        deflection: pass
      B2: {rc: 0.850, M: 1.96046 kNm/m, F: 26.3471 kN/m, f: 15.0894 mm, deflection: fail}
      S1:
        D: 4.28412 kNm
        eps: 0.377741 %
        f: 4.06014 mm
        f_max: 8.000 mm
        tau_c: 0.397342 N/mm2
        tau_a: 0.331889 N/mm2
        wrinkling_share: 0.370534
        core_shear: fail
        wrinkling: pass
      D1: {ar: 1.32046, s: 550.0 mm, M: 0.125489 kNm/m, eps: 0.111505 %, f: 3.76326 mm, bending: pass}
      L1:
        design_pressure: 124.237 kN/m2
        attached_width: 246.4 mm
        neutral_axis: 41.9974 mm
        EI: 177.329 kNm2
        M: 5.96339 kNm
        eps: 0.334651 %
        gamma_web: 0.354617 %
        f: 1.51331 mm
        seydel: 1.85215
        k_s: 6.86714
        gamma_cr: 1.47275 %
        required_section_modulus: 95.8253 cm3
        required_inertia: 251.541 cm4
        bending: pass
        web_shear: pass
        web_buckling: pass
        deflection: pass
