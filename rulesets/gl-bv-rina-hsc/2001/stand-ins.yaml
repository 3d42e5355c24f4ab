title: Stand-ins, which are not the book's
note: >-
  Our own rules: a laminate's tested values, what the paper leaves open, and figures for comparison
  with other books. A stand-in that is only a branch, a bound or a default stands with the book's
  rule. What only finds that none of this applies is bookkeeping, and counts as mechanics.
evidence: stand-in

rules:
  laminate:
    tested_values:
      note: >-
        The paper works from theory alone. Here a tested value governs where it is below the
        theory's, and earns nothing where it is above. A tested modulus is taken as that of the
        stiffer direction, unless the 90 direction was tested too.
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
          evidence: mechanics
          source: a mean, held to a separate calculation by the worked example `one-way-and-tested`
        E_theory_along:
          title: Mean modulus of the plies that are not core, in the {direction} direction, by theory
          for: direction
          names: E_theory_{direction}
          when: given(modulus_90) or has_tested_strength_90
          formula: sum(i.E_ply * i.t for i in plies if not i.is_core) / thickness_without_core
          unit: N/mm2
          evidence: mechanics
          source: a mean, held to a separate calculation by the worked example `one-way-and-tested`
        tested_share:
          title: Share of each ply's theoretical modulus that is used
          cases:
            - when: not (given(modulus) or given(modulus_90))
              formula: 1
              evidence: mechanics
              source: bookkeeping, held to a separate calculation by the worked example `one-way-and-tested`
            - {when: not given(modulus_90), formula: modulus / E_theory, at_most: 1}
            - formula: min(1, modulus_90 / E_theory_90)
              at_most: {when: given(modulus), formula: modulus / E_theory_0}

        has_tested_strength:
          title: The design states a strength that bears on bending
          formula: >-
            given(flexural_strength) or given(tensile_strength) or given(compressive_strength)
          evidence: mechanics
          source: bookkeeping, held to a separate calculation by the worked example `one-way-and-tested`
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
          cases:
            - when: not has_tested_strength
              formula: k
              evidence: mechanics
              source: bookkeeping, held to a separate calculation by the worked example `one-way-and-tested`
            - {formula: k, at_most: 1000 * sigma_tested / (tested_share * E_theory)}
        has_tested_strength_90:
          title: The design states a strength in the 90 direction
          formula: given(tensile_strength_90) or given(compressive_strength_90)
          evidence: mechanics
          source: bookkeeping, held to a separate calculation by the worked example `one-way-and-tested`
        strength_90:
          title: Lesser of the strengths tested in the 90 direction
          when: given(tensile_strength_90) or given(compressive_strength_90)
          cases:
            - when: given(tensile_strength_90)
              formula: tensile_strength_90
              at_most: {when: given(compressive_strength_90), formula: compressive_strength_90}
            - formula: compressive_strength_90
          unit: N/mm2
        k_90:
          title: Bending strength coefficient by the strengths tested in the 90 direction
          clause: C3.8
          formula: 1000 * strength_90 / (tested_share * E_theory_90)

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
      evidence: mechanics
      source: a mean, held to a separate calculation by the worked example `one-way-and-tested`

    meets_tested_90:
      title: A strength tested in the laminate's 90 direction bears on the book's bending check
      cases:
        - when: not (given(laminate) and laminate.has_tested_strength_90)
          formula: false
          evidence: mechanics
          source: bookkeeping, held to a separate calculation by the worked example `one-way-and-tested`
        - formula: not (differs_both_ways and spans_0)
      source: our own precaution

    differs_both_ways:
      title: The laminate bends differently in its two directions
      note: Its stiffnesses, or the distances to its farther face, differ by more than 5 %.
      clause: C3.8
      cases:
        - when: not given(laminate) or laminate.is_balanced
          formula: false
          evidence: mechanics
          source: bookkeeping, held to a separate calculation by the worked example `one-way-and-tested`
        - formula: >-
            not (1 / 1.05 <= rigidity_lengthwise / rigidity <= 1.05
            and 1 / 1.05 <= max(neutral_axis_lengthwise, t - neutral_axis_lengthwise)
            / max(neutral_axis, t - neutral_axis) <= 1.05)
      source: our own limit of 5 %
    orthotropic_plate:
      note: >-
        The book's formulas take a panel as equally stiff both ways. One that is not bends like a
        panel whose length is scaled by the fourth root of the ratio of its stiffnesses. The book's
        credit for the stiffeners' base and for curvature is kept in both directions.
      when: differs_both_ways
      source: our own stand-in, from orthotropic plate theory
      group:
        ar_e:
          title: Aspect ratio, corrected for the stiffness in each direction
          formula: l / s * (EI / rigidity_lengthwise)^0.25
        beta_l:
          title: Moment coefficient at the middle of a fixed short edge
          note: The greatest of any torsional stiffness, from a Ritz solution, rounded up.
          table:
            by: ar_e
            points: [[0, 0], [0.5, 0.135], [0.6, 0.192], [0.7, 0.248], [0.8, 0.294], [0.9, 0.326],
                     [1, 0.345], [1.1, 0.354], [1.2, 0.354], [1.4, 0.348]]
            outside: clamp
        I_l:
          title: Inertia per mm of width, in bending along the length
          formula: >-
            sum(i.t * (i.t^2 / 12 + (i.centre - neutral_axis_lengthwise)^2) for i in laminate.plies)
          unit: mm4/mm
        sigma_l:
          title: Bending stress along the length, under the design pressure
          formula: >-
            beta_l * alpha * rc * p * s^2 / 6 * sqrt(rigidity_lengthwise / EI)
            * max(neutral_axis_lengthwise, t - neutral_axis_lengthwise) / I_l
          unit: N/mm2
        sigma_br_l:
          title: Bending breaking strength along the length
          formula: 0.001 * laminate.k * rigidity_lengthwise / I_l * (1 - laminate.mu_0)^2
          at_most:
            formula: 0.001 * laminate.k_tested * rigidity_lengthwise / I_l
            at_most:
              when: laminate.has_tested_strength_90 and spans_0
              formula: 0.001 * laminate.k_90 * rigidity_lengthwise / I_l
          unit: N/mm2
        sigma_bl_l:
          title: Stress from hull girder bending, along the panel's length
          note: It is `sigma_bl` at the same strain, unless the long side runs across the craft.
          cases:
            - {when: given(framing) and framing == "transverse", formula: 0 N/mm2}
            - {formula: "sigma_bl * min(1, rigidity_lengthwise / I_l / (EI / I))"}
          unit: N/mm2
        sigma_a_l:
          title: Allowable bending stress along the length, referred to the design pressure
          formula: sigma_br_l / SF - sigma_bl_l
          at_most: {when: p_sl > p_s > 0, formula: (sigma_br_l / SF_s - sigma_bl_l) * p / p_s}
          unit: N/mm2
        softer_along_the_length:
          when: loses_aspect_credit
          group:
            sigma_e:
              title: Bending stress across the width, at the corrected aspect ratio
              formula: sigma_d / mu1 * (1 - 1.5 * (1 - min(ar_e, 2) / 2)^2)
              unit: N/mm2
            sigma_a_e:
              title: Allowable bending stress across the width, referred to the design pressure
              formula: sigma_a
              at_most: {when: p_sl > p_s > 0, formula: (sigma_br / SF_s - sigma_bl) * p / p_s}
              unit: N/mm2
            f_e:
              title: Deflection at the corrected aspect ratio
              formula: f + (1 - 2.1 * (1 - min(ar_e, 2) / 2)^2 - mu2) / 384 * p * s^4 / EI
              unit: mm
    loses_aspect_credit:
      title: The book credits the panel's aspect ratio, but the laminate is softer along the length
      formula: differs_both_ways and l < 2 * s and rigidity_lengthwise < rigidity
      source: our own precaution

    t_req:
      title: Thickness of the panel's laminate at which the bending stress is just allowable
      when: is_covered and construction == "single-skin" and sigma_br / SF_s > sigma_bl
      formula: >-
        t * sqrt(max(sigma_d / sigma_a, sigma_d * p_s / p / (sigma_br / SF_s - sigma_bl)))
      at_least:
        when: differs_both_ways and sigma_a_l > 0
        formula: t * sqrt(sigma_l / sigma_a_l)
      unit: mm
      source: our own rearrangement of eq. 19 and 20, for comparison with other books

  stiffener:
    k:
      title: Bending strength coefficient of a stiffener's weakest laminate
      clause: C3.8
      when: is_frp_on_frp
      formula: >-
        min(section.laminate.k_tested, section.flange_laminate.k_tested, plating_laminate.k_tested)
      at_most:
        when: >-
          plating_laminate.has_tested_strength_90
          and not (given(ply_direction) and ply_direction == "along")
        formula: plating_laminate.k_90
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

checks:
  panel:
    orthotropic_plate:
      clause: C3.8
      source: our own stand-in, the book's limits on an orthotropic plate
      group:
        lengthwise_bending:
          title: Lengthwise bending stress of a panel
          when: differs_both_ways
          require: sigma_l <= sigma_a_l

validity:
  panel:
    aspect_credit:
      when: loses_aspect_credit
      group:
        corrected_bending:
          require: sigma_e <= sigma_a_e or sigma_d > sigma_a_e
          level: warning
          message: >-
            the book credits its aspect ratio, but its laminate is softer along the length; by plate
            theory its stress is {sigma_e}, above the {sigma_a_e} allowed
        corrected_deflection:
          require: f_e <= f_max or f > f_max
          level: warning
          message: >-
            the book credits its aspect ratio, but its laminate is softer along the length; by plate
            theory it deflects by {f_e}, above the {f_max} allowed
