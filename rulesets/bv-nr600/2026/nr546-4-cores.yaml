title: NR546 Sec 4, cores
note: >-
  The book's figures by density. A core's own shear strength replaces the table's, and so does a lower
  compressive strength. A core of another kind or density takes its stated figures.

rules:
  ply:
    core_properties:
      when: is_core
      clause: NR546 Sec 4, Tab 3 and 4
      group:
        is_tabled:
          title: The book's tables hold a core of this kind and density
          table:
            by: core.kind
            values:
              pvc-linear: 50 <= density <= 140
              pvc-cross-linked, pvc-cross-linked-ii: 50 <= density <= 250
              san: 50 <= density <= 200
              pmi: 50 <= density <= 170
              balsa: 80 <= density <= 240
            otherwise: false
          numeric: {density: kg/m3}
        modulus_and_strengths:
          results:
            E_core:
              title: Young's modulus of the core, in the laminate's plane
              numeric: {density: kg/m3, E_core: N/mm2}
            T_core:
              title: Tensile strength of the core, in the laminate's plane
              numeric: {density: kg/m3, T_core: N/mm2}
            C_core:
              title: Compressive strength of the core, in the laminate's plane
              numeric: {density: kg/m3, C_core: N/mm2}
            S_core:
              title: Shear strength of the core
              numeric: {density: kg/m3, S_core: N/mm2}
          cases:
            - when: core.kind == "honeycomb"
              out_of_scope: no figures are known for this kind of core
            - when: not is_tabled and not known(core.shear_strength)
              out_of_scope: >-
                the book's tables have no core of this kind and density; state its `shear_strength`,
                `compressive_strength` and `modulus` under `cores`, and unless it is a foam, the
                options `E_plane`, `T_plane` and `C_plane`
            - when: not is_tabled
              formula: [core.E_plane, core.T_plane, core.C_plane, core.shear_strength]
              evidence: stand-in
              source: our own stand-in, the core's stated figures in place of the book's
            - table:
                by: core.kind
                values:
                  pvc-linear:
                    table:
                      by: density
                      points:
                        - [50, 21, 0.7, 0.3, 0.3]
                        - [60, 29, 0.9, 0.4, 0.5]
                        - [70, 37, 1.1, 0.6, 0.7]
                        - [80, 44, 1.3, 0.7, 0.8]
                        - [90, 52, 1.4, 0.9, 1.0]
                        - [100, 59, 1.6, 1.0, 1.2]
                        - [110, 67, 1.8, 1.2, 1.3]
                        - [130, 82, 2.2, 1.5, 1.7]
                        - [140, 89, 2.4, 1.6, 1.9]
                      outside: out-of-scope
                  pvc-cross-linked, pvc-cross-linked-ii:
                    table:
                      by: density
                      points:
                        - [50, 37, 1.0, 0.6, 0.6]
                        - [60, 47, 1.4, 0.8, 0.8]
                        - [70, 57, 1.8, 1.1, 1.0]
                        - [80, 67, 2.2, 1.4, 1.1]
                        - [90, 78, 2.5, 1.7, 1.3]
                        - [100, 88, 2.9, 1.9, 1.5]
                        - [110, 98, 3.3, 2.2, 1.6]
                        - [130, 118, 3.9, 2.8, 2.0]
                        - [140, 129, 4.3, 3.0, 2.2]
                        - [170, 159, 5.2, 3.8, 2.7]
                        - [190, 180, 5.8, 4.4, 3.0]
                        - [200, 190, 6.1, 4.7, 3.2]
                        - [250, 241, 7.4, 6.0, 4.1]
                      outside: out-of-scope
                  san:
                    table:
                      by: density
                      points:
                        - [50, 52, 0.9, 0.4, 0.7]
                        - [60, 65, 1.2, 0.5, 0.8]
                        - [70, 78, 1.5, 0.6, 0.9]
                        - [80, 92, 1.7, 0.8, 1.0]
                        - [90, 107, 1.9, 0.9, 1.1]
                        - [100, 122, 2.0, 1.1, 1.2]
                        - [110, 137, 2.2, 1.2, 1.3]
                        - [130, 168, 2.5, 1.6, 1.5]
                        - [140, 184, 2.6, 1.8, 1.6]
                        - [170, 234, 2.9, 2.4, 1.9]
                        - [190, 268, 3.1, 2.8, 2.1]
                        - [200, 285, 3.1, 3.0, 2.1]
                      outside: out-of-scope
                  pmi:
                    table:
                      by: density
                      points:
                        - [50, 54, 1.9, 0.8, 0.8]
                        - [60, 69, 2.1, 1.1, 1.0]
                        - [70, 84, 2.3, 1.5, 1.2]
                        - [80, 101, 2.6, 1.9, 1.5]
                        - [90, 119, 2.9, 2.3, 1.8]
                        - [100, 137, 3.2, 2.7, 2.1]
                        - [110, 155, 3.6, 3.2, 2.4]
                        - [130, 195, 4.5, 4.2, 3.1]
                        - [140, 215, 5.0, 4.8, 3.5]
                        - [170, 280, 6.8, 6.7, 4.7]
                      outside: out-of-scope
                  balsa:
                    table:
                      by: density
                      points:
                        - [80, 23, 0.28, 0.48, 0.94]
                        - [96, 33, 0.34, 0.58, 1.1]
                        - [112, 42, 0.42, 0.71, 1.33]
                        - [128, 51, 0.51, 0.87, 1.62]
                        - [144, 61, 0.56, 0.95, 1.73]
                        - [160, 71, 0.64, 1.1, 1.93]
                        - [176, 80, 0.69, 1.17, 2.05]
                        - [192, 89, 0.78, 1.33, 2.33]
                        - [240, 116, 1.0, 1.7, 2.93]
                      outside: out-of-scope
                otherwise: {out_of_scope: no figures are known for this kind of core}
        nu_core:
          title: Poisson's ratio of the core
          note: Balsa has one figure, which holds at any density.
          cases:
            - when: not is_tabled and core.kind != "balsa"
              formula: 0.3
              evidence: stand-in
              source: our own stand-in; a core bears too little of the bending for this to matter
            - table:
                by: core.kind
                values:
                  pvc-linear:
                    table:
                      by: density
                      points: [[50, 0.36], [60, 0.31], [70, 0.27], [80, 0.25], [90, 0.24],
                               [100, 0.23], [110, 0.22], [130, 0.21], [140, 0.21]]
                      outside: out-of-scope
                  pvc-cross-linked, pvc-cross-linked-ii:
                    table:
                      by: density
                      points: [[50, 0.02], [60, 0.05], [70, 0.07], [80, 0.08], [90, 0.09],
                               [100, 0.1], [110, 0.11], [130, 0.12], [140, 0.12], [170, 0.13],
                               [190, 0.13], [200, 0.13], [250, 0.14]]
                      outside: out-of-scope
                  san:
                    table:
                      by: density
                      points: [[50, 0.11], [60, 0.18], [70, 0.2], [80, 0.19], [90, 0.17],
                               [100, 0.15], [110, 0.12], [130, 0.06], [140, 0.03], [170, 0.03],
                               [190, 0.03], [200, 0.03]]
                      outside: out-of-scope
                  pmi:
                    table:
                      by: density
                      points: [[50, 0.4], [60, 0.6], [70, 0.6], [80, 0.7], [90, 0.7],
                               [100, 0.7], [110, 0.6], [130, 0.5], [140, 0.4], [170, 0.2]]
                      outside: out-of-scope
                  balsa: 0.015
                otherwise: {out_of_scope: no figures are known for this kind of core}
          numeric: {density: kg/m3}
