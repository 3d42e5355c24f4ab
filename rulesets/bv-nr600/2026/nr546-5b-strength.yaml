title: NR546 Sec 5, strength of a layer

rules:
  resin:
    C_res:
      title: Resin factor on strength
      clause: &sec5 NR546 Sec 5
      table: {by: kind, values: {polyester: 0.8, vinylester: 0.9, epoxy: 1.0}}

  ply:
    br_t1: &breaking
      title: Breaking strain in tension along the first axis
      clause: NR546 Sec 5, Tab 6
      when: not is_core
      unit: "%"
      table:
        <<: &by_fabric
          by: family
          across: {by: fibre.grade, choices: [E, R, HS, aramid]}
          otherwise: [null, null, null, null]
        values:
          unidirectional: [2.7 %, 3.1 %, 1.2 %, 1.7 %]
          woven: [1.8 %, 2.3 %, 1.0 %, 1.4 %]
          mat: [1.55 %, null, null, null]
    br_t2:
      <<: *breaking
      title: Breaking strain in tension along the second axis
      table:
        <<: *by_fabric
        values:
          unidirectional: [0.53 %, 0.44 %, 1.0 %, 0.8 %]
          woven: [1.8 %, 2.3 %, 1.0 %, 1.4 %]
          mat: [1.55 %, null, null, null]
    br_c1:
      <<: *breaking
      title: Breaking strain in compression along the first axis
      table:
        <<: *by_fabric
        values:
          unidirectional: [1.8 %, 1.8 %, 0.85 %, 0.35 %]
          woven: [1.8 %, 2.5 %, 0.85 %, 0.42 %]
          mat: [1.55 %, null, null, null]
    br_c2:
      <<: *breaking
      title: Breaking strain in compression along the second axis
      table:
        <<: *by_fabric
        values:
          unidirectional: [1.55 %, 1.1 %, 2.3 %, 2.0 %]
          woven: [1.8 %, 2.5 %, 0.85 %, 0.42 %]
          mat: [1.55 %, null, null, null]
    br_12:
      <<: *breaking
      title: Breaking strain in in-plane shear
      table:
        <<: *by_fabric
        values:
          unidirectional: [1.8 %, 1.5 %, 1.6 %, 2.0 %]
          woven: [1.5 %, 1.5 %, 1.55 %, 2.3 %]
          mat: [2.0 %, null, null, null]
    br_IL2:
      <<: *breaking
      title: Breaking strain in interlaminar shear along the first axis
      table:
        <<: *by_fabric
        values:
          unidirectional: [1.8 %, 1.5 %, 1.6 %, 2.0 %]
          woven: [1.8 %, 1.8 %, 1.55 %, 2.9 %]
          mat: [2.15 %, null, null, null]
    br_IL1:
      <<: *breaking
      title: Breaking strain in interlaminar shear along the second axis
      table:
        <<: *by_fabric
        values:
          unidirectional: [2.5 %, 1.8 %, 1.9 %, 2.9 %]
          woven: [1.8 %, 1.8 %, 1.55 %, 2.9 %]
          mat: [2.15 %, null, null, null]

    C_core_used:
      title: Compressive strength of the core, but no more than its own tested figure
      when: is_core
      formula: C_core
      at_most:
        when: known(core.compressive_strength)
        formula: core.compressive_strength
        evidence: unconfirmed
        source: our own precaution
    T1:
      title: Tensile strength along the first axis
      clause: *sec5
      cases: [{when: is_core, formula: T_core}, {formula: br_t1 * E1 * laminate.resin.C_res}]
      unit: N/mm2
    T2:
      title: Tensile strength along the second axis
      clause: *sec5
      cases: [{when: is_core, formula: T_core}, {formula: br_t2 * E2 * laminate.resin.C_res}]
      unit: N/mm2
    C1:
      title: Compressive strength along the first axis
      clause: *sec5
      cases: [{when: is_core, formula: C_core_used}, {formula: br_c1 * E1 * laminate.resin.C_res}]
      unit: N/mm2
    C2:
      title: Compressive strength along the second axis
      clause: *sec5
      cases: [{when: is_core, formula: C_core_used}, {formula: br_c2 * E2 * laminate.resin.C_res}]
      unit: N/mm2
    S12:
      title: In-plane shear strength
      clause: *sec5
      cases: [{when: is_core, formula: S_IL}, {formula: br_12 * G12 * laminate.resin.C_res}]
      unit: N/mm2
    S_IL:
      title: Shear strength through the thickness, in the weaker direction
      clause: *sec5
      cases:
        - {when: is_core and known(core.shear_strength), formula: core.shear_strength}
        - {when: is_core, formula: S_core}
        - {formula: "min(br_IL2 * G13, br_IL1 * G23) * laminate.resin.C_res"}
      unit: N/mm2
