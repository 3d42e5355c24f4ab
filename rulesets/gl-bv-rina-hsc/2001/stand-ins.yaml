title: Stand-ins, which are not the book's
note: >-
  Our own rules: a laminate's tested values, what the paper leaves open, and figures for comparison
  with other books. A stand-in that is only a branch, a bound or a default stands with the book's
  rule, and its `source` says so.

rules:
  laminate:
    tested_values:
      note: >-
        The paper works from theory alone. Here a tested value governs where it is below the
        theory's, and earns nothing where it is above. A tested modulus is taken as that of the
        stiffer direction.
      source: our own precaution
      group:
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
            evidence: unconfirmed
            source: our own precaution
          evidence: secondary
          source: Golden Series paper

        has_tested_strength:
          title: The design states a strength that bears on bending
          formula: >-
            given(flexural_strength) or given(tensile_strength) or given(compressive_strength)
          evidence: secondary
          source: Golden Series paper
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
          title: Bending strength coefficient of the laminate where it is part of a stiffener
          formula: k
          at_most:
            when: has_tested_strength
            formula: 1000 * sigma_tested / (tested_share * E_theory)
            evidence: unconfirmed
            source: our own precaution
          evidence: secondary
          source: Golden Series paper

  ply:
    EQ:
      title: Modulus of a quadraxial fabric
      note: >-
        The mean of four equal unidirectional layers; the last term is the paper's eq. 4 at 45
        degrees.
      clause: C3.8
      formula: (E1 + E2 + 2 * 4 / (1 / E1 + 1 / G12 - 2 * nu12 / E1 + 1 / E2)) / 4
      unit: N/mm2
      source: our own derivation

  panel:
    E_skins:
      title: Mean modulus of the plies that are not core
      when: given(laminate) and laminate.has_tested_strength
      formula: >-
        sum(i.modulus * i.ply.t for i in plies if not i.ply.is_core)
        / sum(i.ply.t for i in plies if not i.ply.is_core)
      unit: N/mm2
      evidence: secondary
      source: Golden Series paper
    t_req:
      title: Thickness of the panel's laminate at which the bending stress is just allowable
      when: is_covered and construction == "single-skin" and sigma_br / SF_s > sigma_bl
      formula: >-
        t * sqrt(max(sigma_d / sigma_a, sigma_d * p_s / p / (sigma_br / SF_s - sigma_bl)))
      unit: mm
      source: our own rearrangement of eq. 19 and 20, for comparison with other books

  stiffener:
    k:
      title: Bending strength coefficient of the weakest part
      clause: C3.8
      when: is_frp_on_frp
      formula: >-
        min(section.laminate.k_tested, section.flange_laminate.k_tested, plating_laminate.k_tested)
      source: our own choice; the paper has one resin throughout
    Z_req:
      title: Section modulus at which the bending stress is just allowable
      note: It compares with `I` over the greater of `Vn` and `Vn_prime`, areas unweighted.
      when: is_covered and sigma_br / SF_s > sigma_bl
      formula: epsilon * s * l^2 / 12 * max(p / sigma_a, p_s / (sigma_br / SF_s - sigma_bl))
      unit: cm3
      source: our own rearrangement, for comparison with other books
    tau_web:
      title: Shear strength of the webs, no more than the tested one
      when: is_frp_on_frp
      formula: tau_br
      at_most:
        when: given(section.laminate.shear_strength)
        formula: section.laminate.shear_strength
      source: our own precaution
