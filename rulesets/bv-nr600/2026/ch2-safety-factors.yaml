title: NR600 Ch 2, Sec 3, partial safety factors
note: >-
  A ply's factors are given without the load factor Ci, which belongs to the member and is applied
  there.

rules:
  ply:
    family:
      title: Kind of layer
      note: A stitched fabric is analysed as its unidirectional layers.
      cases:
        - {when: is_core and core.kind == "balsa", choice: balsa}
        - {when: is_core, choice: core}
        - {when: fabric == "mat", choice: mat}
        - {when: fabric == "woven", choice: woven}
        - {when: fabric != "roving-mat", choice: unidirectional}
        - {out_of_scope: enter the roving and the mat as two plies}

    partial_safety_factors:
      clause: Ch 2, Sec 3, [3.2.2]
      group:
        C_V:
          title: Ageing factor
          cases: [{when: is_core, formula: 1.1}, {formula: 1.2}]
        C_F:
          title: Partial safety factor for the way a ply is laid up
          cases:
            - {when: is_core, formula: 1.0}
            - table:
                by: process
                values:
                  prepreg: 1.10
                  infusion: 1.15
                  hand-layup: 1.25
                  spray-up, vacuum-bag:
                    formula: 1.25
                    evidence: stand-in
                    source: our own choice, the greatest factor that the program has
        stress_factors:
          results:
            C_R1:
              title: Stress factor along the fibres
              note: End-grain balsa takes the factor for stress across its grain.
            C_R2: {title: Stress factor across the fibres}
            C_R12: {title: "Stress factor in shear, in the plane or through the thickness"}
          table:
            by: family
            values:
              unidirectional: [2.1, 1.25, 1.6]
              woven: [2.4, C_R1, 1.8]
              mat: [2.0, C_R1, 2.2]
              core: [2.1, C_R1, 2.5]
              balsa: [1.2, C_R1, 2.5]
        C_CS:
          title: Combined stress factor
          when: not is_core
          table: {by: family, values: {unidirectional: 1.7}, otherwise: 2.1}

    least_safety_factors:
      clause: Ch 2, Sec 3, [3.2.3]
      group:
        SF_1:
          title: Least safety factor along the fibres
          formula: C_V * C_F * C_R1
          at_least: &plywood
            when: is_core and core.kind == "plywood"
            formula: 4
            evidence: stand-in
            source: our own stand-in, the factor for plywood in reading notes on BV NR500
        SF_2:
          title: Least safety factor across the fibres
          formula: C_V * C_F * C_R2
          at_least: *plywood
        SF_12: {title: Least safety factor in shear, formula: C_V * C_F * C_R12, at_least: *plywood}
        SF_CS: {title: Least safety factor on combined stress, formula: C_CS * C_V * C_F}

  panel, stiffener:
    load_factors:
      clause: Ch 2, Sec 3, [3.2.2]
      group:
        Ci_s:
          title: Load factor of the pressure other than impact
          table:
            by: zone
            values: {"watertight-bulkhead, collision-bulkhead": 0.8}
            otherwise: 1.0
        Ci_d:
          title: Load factor of side impact or slamming
          table: {by: zone, values: {side: 0.6}, otherwise: 0.8}
