examples:
  nominal-stack:
    title: Mat, roving-mat and roving in a simple open mould
    source: ISO 12215-5:2008 C.3
    origin: published
    note: The standard rounds the fibre content to 0.39 before it works out the thickness.
    design: &stack
      vessel: &any-boat {propulsion: sail, length_hull: 10 m}
      laminates:
        stack:
          fibre: e-glass
          plies:
            - {fabric: mat, weight: 225 g/m2, count: 2}
            - {fabric: roving-mat, weight: 800 g/m2, mat_share: 0.375, count: 3}
            - {fabric: woven, weight: 500 g/m2}
        rounded: {fibre: e-glass, plies: [{fabric: woven, weight: 3350 g/m2, fibre_content: 0.39}]}
        sample: {fibre: e-glass, plies: [{fabric: woven, weight: 5500 g/m2, fibre_content: 0.42}]}
    expect:
      stack/1: {psi: 0.30}
      stack/3: {psi: 0.39}
      stack/6: {psi: 0.48}
      stack: {w: 3.35 kg/m2, psi: 0.39}
      rounded/1: {t: 5.68 mm}
      sample: {mass_per_area: 13.1 kg/m2}   # 0.131 kg for 100 mm by 100 mm

  nominal-stack-unrounded:
    title: The same stack, with nothing rounded
    source: A separate calculation of Eq C.1
    origin: derived
    design: *stack
    expect:
      stack: {psi: 0.387, thickness: 5.73 mm}

  vacuum-carbon:
    title: Carbon under a vacuum bag
    source: ISO 12215-5:2008 C.3
    origin: published
    note: The standard rounds the fibre content to 0.49 before it works out the properties.
    design:
      vessel: *any-boat
      laminates:
        nominal:
          fibre: carbon
          process: vacuum-bag
          plies: [{fabric: unidirectional, weight: 300 g/m2}, {fabric: woven, weight: 300 g/m2}]
        rounded: {fibre: carbon, plies: [{fabric: woven, weight: 300 g/m2, fibre_content: 0.49}]}
      options: &measured {iso-12215-5: {evaluation_level: EL-b}}
    expect:
      nominal/1: {psi: 0.57}
      nominal/2: {psi: 0.49}
      rounded: {E: 40000 N/mm2, sig_ut: 395 N/mm2, sig_uc: 244 N/mm2, sig_uf: 377 N/mm2}

  glass-thickness:
    title: Thickness of 1 kg/m2 of glass
    source: ISO 12215-5:2008 Table C.3
    origin: published
    design:
      vessel: *any-boat
      laminates:
        glass:
          fibre: e-glass
          plies:
            - {<<: &unit {fabric: woven, weight: 1 kg/m2}, fibre_content: 0.25}
            - {<<: *unit, fibre_content: 0.30}
            - {<<: *unit, fibre_content: 0.36}
            - {<<: *unit, fibre_content: 0.50}
            - {<<: *unit, fibre_content: 0.60}
    expect:
      glass/1: {t: 2.89 mm}
      glass/2: {t: 2.34 mm}
      glass/3: {t: 1.87 mm}
      glass/4: {t: 1.22 mm}
      glass/5: {t: 0.95 mm}

  laminate-tables:
    title: Rows of the tables for glass and carbon
    source: ISO 12215-5:2008 Annex C
    origin: published
    design:
      vessel: *any-boat
      laminates:
        mat: {fibre: e-glass, plies: [{fabric: mat, weight: 1 kg/m2, fibre_content: 0.30}]}
        roving: {fibre: e-glass, plies: [&cloth {<<: *unit, fibre_content: 0.50}]}
        glass-tape: {fibre: e-glass, plies: [&tape {<<: *cloth, fabric: unidirectional}]}
        carbon-cloth: {fibre: carbon, plies: [*cloth]}
        carbon-tape: {fibre: carbon, plies: [*tape]}
      options: *measured
    expect:
      mat/1:
        {sig_ut: 85 MPa, sig_uc: 117 MPa, sig_uf: 152 MPa, tau_u: 62 MPa, E: 6400 MPa, G: 2750 MPa}
      roving/1:
        {sig_ut: 197 MPa, sig_uc: 147 MPa, sig_uf: 233 MPa, tau_u: 78 MPa, E: 14000 MPa, G: 3090 MPa}
      glass-tape/1: {sig_ut: 430 MPa, sig_uc: 315 MPa, E: 22500 MPa}
      carbon-cloth/1: {sig_ut: 405 MPa, sig_uc: 250 MPa, tau_u: 51 MPa, E: 41000 MPa}
      carbon-tape/1: {sig_ut: 800 MPa, sig_uc: 440 MPa, E: 80000 MPa}

  core-table:
    title: Rows of the table of cores
    source: ISO 12215-5:2008 Annex D
    origin: published
    note: For rigid PVC II the table has a shear modulus of 29.0, where its formula gives 28.7.
    design:
      vessel: *any-boat
      laminates:
        cores:
          fibre: e-glass
          plies:
            - *cloth
            - {core: balsa, density: 150 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked, density: 75 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked, density: 100 kg/m3, thickness: 10 mm}
            - {core: pvc-cross-linked-ii, density: 90 kg/m3, thickness: 10 mm}
            - {core: pvc-linear, density: 80 kg/m3, thickness: 10 mm}
            - {core: san, density: 100 kg/m3, thickness: 10 mm}
            - *cloth
    expect:
      cores/2: {tau_uc: 2.33 MPa, Gc: 129 MPa, sig_ucc: 10.3 MPa, Eco: 3255 MPa}
      cores/3: {tau_uc: 0.76 MPa, Gc: 22 MPa, sig_ucc: 0.86 MPa, Eco: 59 MPa}
      cores/4: {tau_uc: 1.12 MPa, Gc: 31 MPa, sig_ucc: 1.32 MPa, Eco: 90 MPa}
      cores/5: {tau_uc: 1.24 MPa, Gc: 29 MPa, sig_ucc: 1.56 MPa, Eco: 90 MPa}
      cores/6: {tau_uc: 0.79 MPa, Gc: 18 MPa, sig_ucc: 0.72 MPa, Eco: 48 MPa}
      cores/7: {tau_uc: 0.89 MPa, Gc: 26 MPa, sig_ucc: 1.01 MPa, Eco: 76 MPa}

  metal-table:
    title: Design stresses of metal plating and stiffeners
    source: ISO 12215-5:2008 Tables F.1 and F.2
    origin: published
    design:
      vessel: *any-boat
      panels:
        - {id: plate-steel-a, zone: deck, material: steel-a}
        - {id: plate-steel-ah32, zone: deck, material: steel-ah32}
        - {id: plate-steel-ah36, zone: deck, material: steel-ah36}
        - {id: plate-5052-h32, zone: deck, material: aluminium-5052-h32}
        - {id: plate-5754-h24, zone: deck, material: aluminium-5754-h24}
        - {id: plate-5086-h34, zone: deck, material: aluminium-5086-h34}
        - {id: plate-5083-h111, zone: deck, material: aluminium-5083-h111}
        - {id: plate-5083-h32, zone: deck, material: aluminium-5083-h32}
        - {id: plate-5383-h34, zone: deck, material: aluminium-5383-h34}
        - {id: plate-5059-h34, zone: deck, material: aluminium-5059-h34}
      stiffeners:
        - {id: bar-steel-a, zone: deck, material: steel-a}
        - {id: bar-steel-ah32, zone: deck, material: steel-ah32}
        - {id: bar-steel-ah36, zone: deck, material: steel-ah36}
        - {id: bar-5052-h32, zone: deck, material: aluminium-5052-h32}
        - {id: bar-5754-h24, zone: deck, material: aluminium-5754-h24}
        - {id: bar-5086-h34, zone: deck, material: aluminium-5086-h34}
        - {id: bar-5083-h111, zone: deck, material: aluminium-5083-h111}
        - {id: bar-5083-h32, zone: deck, material: aluminium-5083-h32}
        - {id: bar-5383-h34, zone: deck, material: aluminium-5383-h34}
        - {id: bar-5059-h34, zone: deck, material: aluminium-5059-h34}
        - {id: bar-6061-t6, zone: deck, material: aluminium-6061-t6}
        - {id: bar-6082-t6, zone: deck, material: aluminium-6082-t6}
    expect:
      plate-steel-a: {sig_d: 212 MPa}
      plate-steel-ah32: {sig_d: 282 MPa}
      plate-steel-ah36: {sig_d: 294 MPa}
      plate-5052-h32: {sig_d: 59 MPa}
      plate-5754-h24: {sig_d: 72 MPa}
      plate-5086-h34: {sig_d: 90 MPa}
      plate-5083-h111: {sig_d: 113 MPa}
      plate-5083-h32: {sig_d: 113 MPa}
      plate-5383-h34: {sig_d: 131 MPa}
      plate-5059-h34: {sig_d: 144 MPa}
      bar-steel-a: {sig_d: 188 MPa}
      bar-steel-ah32: {sig_d: 252 MPa}
      bar-steel-ah36: {sig_d: 284 MPa}
      bar-5052-h32: {sig_d: 46 MPa}
      bar-5754-h24: {sig_d: 56 MPa}
      bar-5086-h34: {sig_d: 70 MPa}
      bar-5083-h111: {sig_d: 88 MPa}
      bar-5083-h32: {sig_d: 88 MPa}
      bar-5383-h34: {sig_d: 102 MPa}
      bar-5059-h34: {sig_d: 112 MPa}
      bar-6061-t6: {sig_d: 81 MPa}
      bar-6082-t6: {sig_d: 81 MPa}
