title: NR546 Sec 4, cores
note: >-
  The book's figures by density. A core's own shear strength replaces the table's; for any other
  tested figure, or a density outside the table, override the rule.

rules:
  ply:
    E_core:
      title: Young's modulus of the core, in the laminate's plane
      clause: &tables NR546 Sec 4, Tab 3 and 4
      when: is_core
      table:
        by: core.kind
        values:
          pvc-linear:
            table:
              <<: &by_density {by: density, outside: out-of-scope}
              points: [[50, 21], [60, 29], [70, 37], [80, 44], [90, 52], [100, 59], [110, 67],
                       [130, 82], [140, 89]]
          pvc-cross-linked, pvc-cross-linked-ii:
            table:
              <<: *by_density
              points: [[50, 37], [60, 47], [70, 57], [80, 67], [90, 78], [100, 88], [110, 98],
                       [130, 118], [140, 129], [170, 159], [190, 180], [200, 190], [250, 241]]
          san:
            table:
              <<: *by_density
              points: [[50, 52], [60, 65], [70, 78], [80, 92], [90, 107], [100, 122], [110, 137],
                       [130, 168], [140, 184], [170, 234], [190, 268], [200, 285]]
          pmi:
            table:
              <<: *by_density
              points: [[50, 54], [60, 69], [70, 84], [80, 101], [90, 119], [100, 137], [110, 155],
                       [130, 195], [140, 215], [170, 280]]
          balsa:
            table:
              <<: *by_density
              points: [[80, 23], [96, 33], [112, 42], [128, 51], [144, 61], [160, 71], [176, 80],
                       [192, 89], [240, 116]]
        otherwise: &untabled {out_of_scope: no figures are known for this kind of core}
      numeric: {density: kg/m3, E_core: N/mm2}
    nu_core:
      title: Poisson's ratio of the core
      clause: *tables
      when: is_core
      table:
        by: core.kind
        values:
          pvc-linear:
            table:
              <<: *by_density
              points: [[50, 0.36], [60, 0.31], [70, 0.27], [80, 0.25], [90, 0.24], [100, 0.23],
                       [110, 0.22], [130, 0.21], [140, 0.21]]
          pvc-cross-linked, pvc-cross-linked-ii:
            table:
              <<: *by_density
              points: [[50, 0.02], [60, 0.05], [70, 0.07], [80, 0.08], [90, 0.09], [100, 0.1],
                       [110, 0.11], [130, 0.12], [140, 0.12], [170, 0.13], [190, 0.13], [200, 0.13],
                       [250, 0.14]]
          san:
            table:
              <<: *by_density
              points: [[50, 0.11], [60, 0.18], [70, 0.2], [80, 0.19], [90, 0.17], [100, 0.15],
                       [110, 0.12], [130, 0.06], [140, 0.03], [170, 0.03], [190, 0.03], [200, 0.03]]
          pmi:
            table:
              <<: *by_density
              points: [[50, 0.4], [60, 0.6], [70, 0.6], [80, 0.7], [90, 0.7], [100, 0.7],
                       [110, 0.6], [130, 0.5], [140, 0.4], [170, 0.2]]
          balsa: 0.015
        otherwise: *untabled
      numeric: {density: kg/m3}
    T_core:
      title: Tensile strength of the core, in the laminate's plane
      clause: *tables
      when: is_core
      table:
        by: core.kind
        values:
          pvc-linear:
            table:
              <<: *by_density
              points: [[50, 0.7], [60, 0.9], [70, 1.1], [80, 1.3], [90, 1.4], [100, 1.6],
                       [110, 1.8], [130, 2.2], [140, 2.4]]
          pvc-cross-linked, pvc-cross-linked-ii:
            table:
              <<: *by_density
              points: [[50, 1.0], [60, 1.4], [70, 1.8], [80, 2.2], [90, 2.5], [100, 2.9],
                       [110, 3.3], [130, 3.9], [140, 4.3], [170, 5.2], [190, 5.8], [200, 6.1],
                       [250, 7.4]]
          san:
            table:
              <<: *by_density
              points: [[50, 0.9], [60, 1.2], [70, 1.5], [80, 1.7], [90, 1.9], [100, 2.0],
                       [110, 2.2], [130, 2.5], [140, 2.6], [170, 2.9], [190, 3.1], [200, 3.1]]
          pmi:
            table:
              <<: *by_density
              points: [[50, 1.9], [60, 2.1], [70, 2.3], [80, 2.6], [90, 2.9], [100, 3.2],
                       [110, 3.6], [130, 4.5], [140, 5.0], [170, 6.8]]
          balsa:
            table:
              <<: *by_density
              points: [[80, 0.28], [96, 0.34], [112, 0.42], [128, 0.51], [144, 0.56], [160, 0.64],
                       [176, 0.69], [192, 0.78], [240, 1.0]]
        otherwise: *untabled
      numeric: {density: kg/m3, T_core: N/mm2}
    C_core:
      title: Compressive strength of the core, in the laminate's plane
      clause: *tables
      when: is_core
      table:
        by: core.kind
        values:
          pvc-linear:
            table:
              <<: *by_density
              points: [[50, 0.3], [60, 0.4], [70, 0.6], [80, 0.7], [90, 0.9], [100, 1.0],
                       [110, 1.2], [130, 1.5], [140, 1.6]]
          pvc-cross-linked, pvc-cross-linked-ii:
            table:
              <<: *by_density
              points: [[50, 0.6], [60, 0.8], [70, 1.1], [80, 1.4], [90, 1.7], [100, 1.9],
                       [110, 2.2], [130, 2.8], [140, 3.0], [170, 3.8], [190, 4.4], [200, 4.7],
                       [250, 6.0]]
          san:
            table:
              <<: *by_density
              points: [[50, 0.4], [60, 0.5], [70, 0.6], [80, 0.8], [90, 0.9], [100, 1.1],
                       [110, 1.2], [130, 1.6], [140, 1.8], [170, 2.4], [190, 2.8], [200, 3.0]]
          pmi:
            table:
              <<: *by_density
              points: [[50, 0.8], [60, 1.1], [70, 1.5], [80, 1.9], [90, 2.3], [100, 2.7],
                       [110, 3.2], [130, 4.2], [140, 4.8], [170, 6.7]]
          balsa:
            table:
              <<: *by_density
              points: [[80, 0.48], [96, 0.58], [112, 0.71], [128, 0.87], [144, 0.95], [160, 1.1],
                       [176, 1.17], [192, 1.33], [240, 1.7]]
        otherwise: *untabled
      numeric: {density: kg/m3, C_core: N/mm2}
    S_core:
      title: Shear strength of the core
      clause: *tables
      when: is_core
      table:
        by: core.kind
        values:
          pvc-linear:
            table:
              <<: *by_density
              points: [[50, 0.3], [60, 0.5], [70, 0.7], [80, 0.8], [90, 1.0], [100, 1.2],
                       [110, 1.3], [130, 1.7], [140, 1.9]]
          pvc-cross-linked, pvc-cross-linked-ii:
            table:
              <<: *by_density
              points: [[50, 0.6], [60, 0.8], [70, 1.0], [80, 1.1], [90, 1.3], [100, 1.5],
                       [110, 1.6], [130, 2.0], [140, 2.2], [170, 2.7], [190, 3.0], [200, 3.2],
                       [250, 4.1]]
          san:
            table:
              <<: *by_density
              points: [[50, 0.7], [60, 0.8], [70, 0.9], [80, 1.0], [90, 1.1], [100, 1.2],
                       [110, 1.3], [130, 1.5], [140, 1.6], [170, 1.9], [190, 2.1], [200, 2.1]]
          pmi:
            table:
              <<: *by_density
              points: [[50, 0.8], [60, 1.0], [70, 1.2], [80, 1.5], [90, 1.8], [100, 2.1],
                       [110, 2.4], [130, 3.1], [140, 3.5], [170, 4.7]]
          balsa:
            table:
              <<: *by_density
              points: [[80, 0.94], [96, 1.1], [112, 1.33], [128, 1.62], [144, 1.73], [160, 1.93],
                       [176, 2.05], [192, 2.33], [240, 2.93]]
        otherwise: *untabled
      numeric: {density: kg/m3, S_core: N/mm2}
