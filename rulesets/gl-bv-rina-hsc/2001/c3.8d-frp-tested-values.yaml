title: Tested values of a laminate
note: >-
  The paper works from theory alone. Here a tested value governs where it is below the theory's,
  and earns nothing where it is above. A tested modulus is taken as that of the stiffer direction.
evidence: unconfirmed
source: our own precaution

rules:
  laminate:
    E_theory:
      title: Mean modulus of the plies that are not core, in the stiffer direction, by theory
      when: given(modulus) or has_tested_strength
      formula: >-
        max(sum(i.E_0 * i.t for i in plies if not i.is_core),
        sum(i.E_90 * i.t for i in plies if not i.is_core))
        / sum(i.t for i in plies if not i.is_core)
      unit: N/mm2
    tested_share:
      title: Share of each ply's theoretical modulus that is used
      formula: 1
      at_most:
        when: given(modulus)
        formula: modulus / E_theory
        <<: &precaution {evidence: unconfirmed, source: our own precaution}
      <<: &theory {evidence: secondary, source: Golden Series paper}

    has_tested_strength:
      title: The design states a strength that bears on bending
      formula: given(flexural_strength) or given(tensile_strength) or given(compressive_strength)
      <<: *theory
    sigma_axial:
      title: Lesser of the tested tensile and compressive strengths
      when: given(tensile_strength) or given(compressive_strength)
      cases:
        - {when: not given(compressive_strength), formula: tensile_strength}
        - {when: not given(tensile_strength), formula: compressive_strength}
        - formula: min(tensile_strength, compressive_strength)
    sigma_tested:
      title: Least of the tested flexural, tensile and compressive strengths
      when: has_tested_strength
      cases:
        - {when: not given(flexural_strength), formula: sigma_axial}
        - when: given(tensile_strength) or given(compressive_strength)
          formula: min(flexural_strength, sigma_axial)
        - formula: flexural_strength
    k_tested:
      title: Bending strength coefficient as part of a stiffener
      formula: k
      at_most:
        when: has_tested_strength
        formula: 1000 * sigma_tested / (tested_share * E_theory)
        <<: *precaution
      <<: *theory
