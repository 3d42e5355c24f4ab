examples:
  pilot-boat-loads:
    title: Pressures in every zone of a 12.4 m planing hull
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
      laminates:
        any:
          resin: polyester
          plies: [{fabric: mat, fibre: e-glass, weight: 450 g/m2, fibre_content: 0.3}]
      panels:
        - {id: aft, zone: bottom, x: 2 m, width: 400 mm, length: 1000 mm, laminate: any}
        - {id: wide, zone: bottom, x: 6 m, width: 1 m, length: 1.5 m, laminate: any}
        - {id: metal, zone: bottom, x: 6 m, width: 1 m, length: 1.5 m, material: aluminium-5083-h111}
        - {id: side, zone: side, x: 9 m, z: 1.2 m, width: 400 mm}
        - {id: low, zone: side, x: 6 m, z: 0.6 m}
        - {id: deck, zone: deck, x: 6 m, z: 1.9 m}
        - {id: well, zone: deck, x: 11 m, z: 0.5 m}
        - {id: sole, zone: internal-deck, x: 6 m}
        - {id: tank, zone: tank, x: 4 m, head: 0.6 m, overflow_height: 0.3 m, liquid_density: 0.85 t/m3}
      options: &options
        bv-nr600: {service: pilot, navigation: coastal}
    expect:
      vessel: {aCG: 2.69904, h_1m: 0.511633 m, h_1E: 0.931933 m, h_1FE: 1.6394 m}
      aft: {p_s: 14.206 kN/m2, design_pressure: 54.8466 kN/m2}
      wide: {design_pressure: 52.2144 kN/m2}
      metal: {design_pressure: 103.238 kN/m2}
      side: {z_p: 1.000 m, p_s: 7.8625 kN/m2, C_p: 0.9132, design_pressure: 44.747 kN/m2}
      low: {design_pressure: 8.29318 kN/m2}
      deck: {design_pressure: 5.880 kN/m2}
      well: {design_pressure: 8.41324 kN/m2}
      sole: {design_pressure: 6.23884 kN/m2}
      tank: {design_pressure: 10.4045 kN/m2}

  rescue-boat:
    title: The same hull in unrestricted rescue service
    source: a separate calculation from the same formulas
    origin: derived
    design:
      vessel: *vessel
      options:
        bv-nr600: {service: rescue, navigation: unrestricted}
    expect:
      vessel: {aCG: 4.69327}

  coaster:
    title: Relative motion and pressures of a 40 m cargo ship
    source: a separate calculation from the same formulas
    origin: derived
    design:
      vessel:
        length_hull: 42 m
        length_waterline: 40 m
        beam_waterline: 8 m
        depth: 3.8 m
        draught: 2.8 m
        displacement: 600 t
        speed: 11 kn
      panels:
        - {id: side, zone: side, x: 20 m, z: 2 m}
        - {id: deck, zone: deck, x: 38 m, z: 3.8 m}
      options:
        bv-nr600: {service: cargo, navigation: unrestricted}
    expect:
      vessel: {h_1m: 1.28888 m, h_1A: 1.73103 m, h_1E: 1.70103 m, h_1FE: 3.29719 m}
      side: {design_pressure: 21.0042 kN/m2}
      deck: {design_pressure: 9.7897 kN/m2}

  pilot-boat-structure:
    title: A single skin, glass and carbon sandwiches and top hats on the planing hull
    source: a separate calculation with rotation matrices, taking the stresses in every layer
    origin: derived
    note: >-
      Solving the whole stiffness matrix for the program's pair of edge moments moves the panels'
      utilisations by less than 1 %. Exact strains in freely narrowing walls give the top hat 0.432.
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
        carbon:
          resin: epoxy
          fibre: carbon
          process: infusion
          plies:
            - &cloth {fabric: woven, weight: 400 g/m2, fibre_content: 0.55, angle: 45 deg}
            - &tape {fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.6}
            - {core: balsa, density: 144 kg/m3, thickness: 25 mm}
            - *tape
            - *cloth
      sections:
        hat: {shape: top-hat, height: 120 mm, flange_width: 80 mm, laminate: web, flange_laminate: crown}
      panels:
        - {id: B1, zone: bottom, x: 6 m, width: 400 mm, length: 1000 mm, deadrise: 22 deg,
           laminate: bottom}
        - {id: S1, zone: side, x: 9 m, z: 1.2 m, width: 800 mm, length: 1120 mm, laminate: side}
        - {id: C1, zone: bottom, x: 6 m, width: 700 mm, length: 1000 mm, laminate: carbon,
           ply_direction: width}
      stiffeners:
        - {id: L1, zone: bottom, x: 6 m, spacing: 400 mm, span: 1200 mm, section: hat,
           plating_laminate: bottom}
        - &frame {id: F1, zone: side, x: 9 m, z: 1.2 m, spacing: 800 mm, span: 1500 mm, section: hat,
                  plating_laminate: side}
        - {<<: *frame, id: F2, ends: simply-supported}
      options: *options
    expect:
      B1:
        design_pressure: 77.8886 kN/m2
        Mx: 1.02564 kNm/m
        My: 0.701621 kNm/m
        Tx: 14.6614 kN/m
        Ty: 1.83267 kN/m
        u_main: 0.642111
        u_combined: 0.599257
        u_interlaminar: 0.227999
        required_thickness: 10.534 mm
        main_stress: pass
      S1:
        Ci: 0.60
        u_main: 0.854758
        u_combined: 1.01129
        u_interlaminar: 0.0268665
        u_core: 0.871216
        combined_stress: fail
        core_shear: pass
      C1:
        Mx: 2.74966 kNm/m
        My: 1.28825 kNm/m
        Tx: 22.4606 kN/m
        Ty: 2.32347 kN/m
        u_main: 0.391947
        u_combined: 0.538347
        u_interlaminar: 0.0298123
        u_core: 1.10611
        core_shear: fail
      L1:
        design_pressure: 77.5178 kN/m2
        neutral_axis: 41.8796 mm
        rigidity: 173.32 kNm2
        M_end: 2.97668 kNm
        u_flange: 0.4553
        u_web: 0.4443
        u_plating: 0.1912
        gamma_web: 0.17797 %
        gamma_a: 0.395079 %
        bending: pass
        web_shear: pass
      F1: {M_end: 1.50293 kNm, M_mid: 1.03723 kNm}
      F2: {M_mid: 2.54016 kNm}
