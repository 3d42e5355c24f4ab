title: Ch.2 and 3, material factors of steel and aluminium
note: >-
  The catalogue holds the sister book's factor K, which is 1/f1, by trade name. An extrusion takes
  its worst unwelded figure. Any other alloy is rated by its strengths, and a strength that the
  design states can lower a listed alloy's factor but never raise it.
source: the sister book alone, KR (2025), in its guidance to 4/201

inputs:
  material:
    listed_factors:
      clause: Ch.3
      group:
        K_welded:
          title: Listed factor of the welded alloy, 240 N/mm2 over its strength
          valid: {above: 0}
          plausible: {at_least: 1, at_most: 5}
        K_5183:
          title: Listed factor of the alloy when welded with 5183 filler
          valid: {above: 0}
          plausible: {at_least: 1, at_most: 5}
        K_unwelded:
          title: Listed factor of the unwelded alloy
          valid: {above: 0}
          plausible: {at_least: 0.8, at_most: 5}
    filler_5183:
      title: 5083 is welded with 5183 filler, and not with 5356
      clause: Ch.3
      default: false

rules:
  material:
    aluminium:
      when: kind == "aluminium"
      clause: Ch.3
      evidence: secondary
      source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees
      group:
        f1_by_strength:
          title: Material factor from the welded strengths
          formula: capped_welded_yield_strength / 240 N/mm2
          at_most:
            formula: 0.7 * capped_welded_tensile_strength / 240 N/mm2
            evidence: unconfirmed
            source: the sister book alone, KR (2025) 4/201
        f_by_strength:
          title: Material factor from the unwelded strengths
          formula: yield_strength / 240 N/mm2
          at_most:
            formula: 0.7 * tensile_strength / 240 N/mm2
            evidence: unconfirmed
            source: the sister book alone, KR (2025) 4/502
        states_a_strength:
          title: The design states a strength of its own for the alloy
          formula: >-
            given(yield_strength) or given(tensile_strength)
            or given(welded_yield_strength) or given(welded_tensile_strength)
        f:
          title: Material factor of the unwelded alloy, for least thicknesses
          cases:
            - when: known(K_unwelded)
              formula: 1 / K_unwelded
              at_most:
                when: states_a_strength
                formula: f_by_strength
                evidence: stand-in
                source: our own precaution, that a lower stated strength governs
            - formula: f_by_strength

    f1:
      title: Material factor of the welded metal
      when: is_metal
      cases:
        - when: kind == "steel"
          clause: Ch.2
          table:
            by: capped_welded_yield_strength
            ranges:
              - {below: 235 N/mm2, value: null}
              - {below: 315 N/mm2, value: 1}
              - {below: 355 N/mm2, value: 1 / 0.78}
              - {below: 390 N/mm2, value: 1 / 0.72}
              - {value: 1 / 0.68}
          source: the sister book alone, KR (2025) Table 3.3.2
        - when: known(K_welded)
          clause: Ch.3
          cases:
            - {when: known(K_5183) and filler_5183, formula: 1 / K_5183}
            - {formula: 1 / K_welded}
          at_most:
            when: states_a_strength
            formula: f1_by_strength
            evidence: stand-in
            source: our own precaution, that a lower stated strength governs
        - formula: f1_by_strength
          clause: Ch.3
          evidence: secondary
          source: from memory; the sister book, KR (2025), agrees

catalogue:
  material:
    aluminium-5052-h32: {K_welded: 3.70, K_unwelded: 1.64}
    aluminium-5086-h116: {K_welded: 2.38, K_unwelded: 1.25}
    aluminium-5086-h32: {K_welded: 2.38, K_unwelded: 1.25}
    aluminium-5086-h34: {K_welded: 2.38, K_unwelded: 1.14}
    aluminium-5083-h116: {K_welded: 1.89, K_5183: 1.67, K_unwelded: 1.12}
    aluminium-5083-h321: {K_welded: 1.89, K_5183: 1.67, K_unwelded: 1.12}
    aluminium-6061-t5: {K_welded: 2.08, K_unwelded: 1.41}
    aluminium-6061-t6: {K_welded: 2.08, K_unwelded: 1.41}
    aluminium-6005a-t6: {K_welded: 2.08, K_unwelded: 1.49}
    aluminium-6082-t5: {K_welded: 2.08, K_unwelded: 1.18}
    aluminium-6082-t6: {K_welded: 2.08, K_unwelded: 1.18}
