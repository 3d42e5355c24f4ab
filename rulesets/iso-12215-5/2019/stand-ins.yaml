title: Our own readings and precautions
evidence: stand-in

inputs:
  vessel:
    conflicting_sources:
      clause: "8"
      source: our own choice of the heavier reading, where the sources conflict
      group:
        cap_kDYN2:
          title: Take kDYN2 as no more than 6
          note: The GDP_ISO12215 program does, and Tivari 2022 does not.
          default: false
        sailing_kDYN:
          title: Which of kDYN1 and kDYN2 a light and stable sailing craft takes
          note: The GDP_ISO12215 program takes the greater here, and the lesser elsewhere.
          choices: [greater, lesser]
          default: greater
        cap_kAR:
          title: Take kAR as no more than 1
          note: The solar-proa design check does, and the GDP_ISO12215 program does not.
          default: false
        cap_AD:
          title: Take a panel's design area as no more than 2.5 b^2
          note: >-
            The 2008 edition does. The GDP_ISO12215 program does not, which gives a panel five times as
            long as it is wide 19 % less pressure.
          default: true

rules:
  ply:
    roving_mat_of_stated_content:
      when: not is_core and fabric == "roving-mat" and content_from != "nothing"
      source: our own split of a stated fibre content, in the ratio of the defaults for hand lay-up
      group:
        k_mat: {title: Fibre share of a roving-mat's mat over that of its roving, formula: 0.167 / 0.300}
        f_roving: {title: Fibre share by volume of a roving-mat's roving, formula: f * (1 - R + R / k_mat)}

  laminate:
    tested_strengths:
      evidence: mechanics
      source: bookkeeping, held by the worked example `solid-plating`
      group:
        has_tested_figure:
          title: The laminate states a tested strength or modulus
          formula: >-
            any(any(is_tested for stress) for direction) or given(shear_strength) or given(modulus)
            or given(modulus_90)
        is_tested:
          title: The laminate states its strength {stress}, {direction}
          for: [stress, direction]
          table:
            by: stress
            across: {by: direction, choices: [0, 90]}
            values:
              ut: [given(tensile_strength), given(tensile_strength_90)]
              uc: [given(compressive_strength), given(compressive_strength_90)]
              uf: [given(flexural_strength), "false"]
        tested:
          title: Tested strength {stress}, {direction}; of a balanced laminate, the lesser of its two
          for: [stress, direction]
          when: is_tested
          table:
            by: stress
            across: {by: direction, choices: [0, 90]}
            values:
              ut:
                - formula: tensile_strength
                  at_most: {when: is_balanced and is_tested_ut_90, formula: tensile_strength_90}
                - tensile_strength_90
              uc:
                - formula: compressive_strength
                  at_most: {when: is_balanced and is_tested_uc_90, formula: compressive_strength_90}
                - compressive_strength_90
              uf: [flexural_strength, flexural_strength]
          unit: N/mm2
          evidence: stand-in
          source: our own reading, that a tested figure replaces the default
        shortfall:
          title: Tested strength over the default, or 1 where there is no test, {stress}, {direction}
          for: [stress, direction]
          cases: [{when: is_tested, formula: tested / sig_C}, {formula: 1}]
        k_tested:
          title: Factor by which a poor test holds down the other default strengths
          formula: 1
          at_most:
            formula: min(min(shortfall for stress) for direction)
            evidence: stand-in
            source: our own precaution, that untested strengths fall as short as the tested ones
