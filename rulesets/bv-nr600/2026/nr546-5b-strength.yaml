title: NR546 Sec 5, strength of a layer

rules:
  resin:
    C_res:
      title: Resin factor on strength
      clause: NR546 Sec 5
      table: {by: kind, values: {polyester: 0.8, vinylester: 0.9, epoxy: 1.0}}

  ply:
    breaking_strains:
      clause: NR546 Sec 5, Tab 6
      when: not is_core
      results:
        br_t1: {title: Breaking strain in tension along the first axis}
        br_t2: {title: Breaking strain in tension along the second axis}
        br_c1: {title: Breaking strain in compression along the first axis}
        br_c2: {title: Breaking strain in compression along the second axis}
        br_12: {title: Breaking strain in in-plane shear}
        br_IL2: {title: Breaking strain in interlaminar shear along the first axis}
        br_IL1: {title: Breaking strain in interlaminar shear along the second axis}
      unit: "%"
      table:
        by: family
        values:
          unidirectional:
            table:
              by: fibre.grade
              values:
                E: [2.7 %, 0.53 %, 1.8 %, 1.55 %, 1.8 %, 1.8 %, 2.5 %]
                R: [3.1 %, 0.44 %, 1.8 %, 1.1 %, 1.5 %, 1.5 %, 1.8 %]
                HS: [1.2 %, 1.0 %, 0.85 %, 2.3 %, 1.6 %, 1.6 %, 1.9 %]
                aramid: [1.7 %, 0.8 %, 0.35 %, 2.0 %, 2.0 %, 2.0 %, 2.9 %]
          woven:
            table:
              by: fibre.grade
              values:
                E: [1.8 %, 1.8 %, 1.8 %, 1.8 %, 1.5 %, 1.8 %, 1.8 %]
                R: [2.3 %, 2.3 %, 2.5 %, 2.5 %, 1.5 %, 1.8 %, 1.8 %]
                HS: [1.0 %, 1.0 %, 0.85 %, 0.85 %, 1.55 %, 1.55 %, 1.55 %]
                aramid: [1.4 %, 1.4 %, 0.42 %, 0.42 %, 2.3 %, 2.9 %, 2.9 %]
          mat:
            table:
              by: fibre.grade
              values:
                E: [1.55 %, 1.55 %, 1.55 %, 1.55 %, 2.0 %, 2.15 %, 2.15 %]
                R: null
                HS: null
                aramid: null
        otherwise: null

    C_core_used:
      title: Compressive strength of the core, but no more than its own tested figure
      when: is_core
      formula: C_core
      at_most:
        when: is_tabled and known(core.compressive_strength)
        formula: core.compressive_strength
        evidence: stand-in
        source: our own precaution

    breaking_stresses:
      clause: NR546 Sec 5
      group:
        T1:
          title: Tensile strength along the first axis
          cases:
            - {when: is_core, formula: T_core}
            - {formula: br_t1 * E1 * laminate.resin.C_res}
          unit: N/mm2
        T2:
          title: Tensile strength along the second axis
          cases:
            - {when: is_core, formula: T_core}
            - {formula: br_t2 * E2 * laminate.resin.C_res}
          unit: N/mm2
        C1:
          title: Compressive strength along the first axis
          cases:
            - {when: is_core, formula: C_core_used}
            - {formula: br_c1 * E1 * laminate.resin.C_res}
          unit: N/mm2
        C2:
          title: Compressive strength along the second axis
          cases:
            - {when: is_core, formula: C_core_used}
            - {formula: br_c2 * E2 * laminate.resin.C_res}
          unit: N/mm2
        S12:
          title: In-plane shear strength
          cases:
            - {when: is_core, formula: S_IL}
            - {formula: br_12 * G12 * laminate.resin.C_res}
          unit: N/mm2
        S_IL:
          title: Shear strength through the thickness, in the weaker direction
          cases:
            - when: is_core and known(core.shear_strength)
              formula: core.shear_strength
              evidence: stand-in
              source: our own reading, that a core's stated strength replaces the book's table
            - {when: is_core, formula: S_core}
            - {formula: "min(br_IL2 * G13, br_IL1 * G23) * laminate.resin.C_res"}
          unit: N/mm2
