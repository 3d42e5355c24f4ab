title: Ch 3 to 5, stiffeners and girders as beams
note: >-
  A `secondary` stiffener is the book's stiffener, and a `primary` one its girder. The book's formulas
  are split here into a moment or a shear force, and the allowable stress of each material's chapter.

inputs:
  stiffener:
    continuous:
      title: A longitudinal runs on through its supports, and is not cut at them
      clause: Table 3.4.5, Table 3.5.8
      type: boolean
      default: true
    fixed_end:
      title: Which ends of an upright stiffener on a watertight bulkhead are fixed
      clause: 3/606, Table 3.4.5, Table 3.5.8
      choices: [both, lower, upper]
      default: both
    tilt:
      title: Angle of an aluminium stiffener's web from square to its plating
      clause: 4/601
      unit: deg
      valid: {at_least: 0 deg, below: 90 deg}
      default: 0 deg

rules:
  stiffener:
    kinds_of_beam:
      clause: Table 3.4.5
      group:
        is_upright:
          title: The member may stand upright
          note: So may a `transverse` one on a wall; the worse of the two is taken.
          formula: is_wall and direction != "longitudinal"
        is_watertight:
          title: The member is on a watertight or a collision bulkhead
          formula: zone in ["watertight-bulkhead", "collision-bulkhead"]

    m:
      title: Bending moment factor of aluminium and FRP
      clause: Table 3.4.5, Table 3.5.8
      when: made_of != "steel"
      cases:
        - when: ends == "simply-supported"
          cases:
            - {when: is_watertight and role == "secondary", formula: 125}
            - {when: is_upright or zone == "tank", formula: 135}
            - {clause: "Table 3.4.9, Table 3.5.10", formula: 125}
        - {when: role == "primary", clause: "4/705, Table 3.5.11", formula: 100}
        - when: is_watertight and direction == "vertical"
          table:
            by: fixed_end
            across: {by: made_of, choices: [aluminium, frp, steel, wood]}
            values:
              both: [65, 65, null, null]
              lower: [85, 85, null, null]
              upper:
                - 75
                - formula: 125
                  evidence: stand-in
                  source: our own reading; FRP has no such row, so it counts as pinned
                - null
                - null
        - {when: is_watertight, formula: 85}
        - when: >-
            zone in ["bottom", "side", "wet-deck", "deck", "internal-deck"]
            and direction == "longitudinal" and continuous
          formula: 85
        - {formula: 100}

    has_shear_rule:
      title: The book asks for a web area
      clause: 3/702, 4/601, 4/705, 5/704.5
      formula: >-
        is_loaded and (role == "primary" or (made_of == "aluminium" and zone == "bottom" and Psl > 0))
    for_each_load:
      for: load
      group:
        M:
          title: Bending moment
          clause: 3/602-607, 3/702, 4/601, 4/705, 5/604, 5/704.5
          cases:
            - {when: not is_loaded, out_of_scope: the book has no load for a bulkhead that holds no water}
            - {when: made_of == "steel", formula: m_steel / 1000 * P * S * l^2}
            - {formula: m / 1000 * P * S * l^2}
          unit: kNm
        sigma:
          title: Allowable bending stress
          clause: 3/602-607, 3/702, Table 3.4.1, 4/705, Table 3.5.7, 5/704.5
          cases:
            - {when: made_of == "steel", formula: sigma_steel}
            - {when: made_of == "aluminium", formula: sigma_aluminium}
            - {formula: f_beam * section.flange_laminate.sigma_u0}
          unit: N/mm2
        k_shear:
          title: Shear force factor of a girder at its worse end, the book's ks
          when: role == "primary"
          cases:
            - when: made_of == "steel"
              clause: Table 3.3.13
              cases:
                - {when: is_upright, table: {by: load, values: {slamming: 0.8}, otherwise: 0.75}}
                - table: {by: load, values: {slamming: 0.65}, otherwise: 0.55}
            - clause: Table 3.4.10, Table 3.5.11
              cases:
                - {when: is_upright, formula: 0.72}
                - {when: is_wall, formula: 0.54}
                - {formula: 0.63}
        Q:
          title: Shear force
          when: has_shear_rule
          cases:
            - {when: role == "primary", clause: "3/702, 4/705, 5/704.5", formula: k_shear * P * S * l}
            - {when: load == "slamming", clause: 4/601, formula: "0.67 * P * max(l - S, 0) * S"}
            - {formula: 0 kN}
          unit: kN

    tau:
      title: Allowable shear stress of the web
      when: has_shear_rule
      cases:
        - {when: made_of == "frp", clause: 5/704.5, formula: 0.25 * section.laminate.tau_u}
        - {when: zone != "watertight-bulkhead", clause: "3/702, 4/601, 4/705", formula: 90 N/mm2 / K}
        - {when: made_of == "steel", clause: 3/702, formula: 120 N/mm2 / K}
        - {clause: Table 3.4.7, formula: 100 N/mm2 / K}
      unit: N/mm2
    Aw_req:
      title: Required web area at the ends
      clause: 3/702, 4/601, 4/705, 5/704.5
      when: has_shear_rule
      formula: max(Q for load) / tau
      unit: cm2

    Z_load:
      title: Section modulus that the pressure demands
      clause: 3/602-607, 3/702, 4/601, 4/705, 5/604, 5/704.5
      formula: max(M / sigma for load)
      unit: cm3
    Z_req:
      title: Required section modulus
      clause: 3/602-607, 3/702, 4/601, 4/705, 5/604, 5/704.5
      cases:
        - {when: made_of == "steel" and is_frame, formula: "max(Z_load, Z_frame)"}
        - {when: made_of == "aluminium" and tilt > 12 deg, clause: 4/601, formula: Z_load / cos(tilt)}
        - {formula: Z_load}
      unit: cm3
    Z:
      title: Section modulus with the attached plating
      clause: 3/601.2, 4/704, 5/604.1
      cases:
        - {when: made_of == "frp", formula: EI / (flange_modulus * (overall_depth - z_n))}
        - {when: made_of == "wood", out_of_scope: the book has no rules for wood}
        - formula: section_modulus
          at_most:
            title: Section modulus at plating of a weaker metal
            when: plating_material.K > K
            formula: inertia / neutral_axis * K / plating_material.K
            evidence: stand-in
            source: our own precaution, that the plating keeps to its own allowable stress
      unit: cm3
