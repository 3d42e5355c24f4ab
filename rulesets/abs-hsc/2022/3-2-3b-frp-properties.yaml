title: Properties of FRP laminates and their plies
note: >-
  The book works from tested properties. A laminate's are those of its 0 direction, and for a
  sandwich those of the skins; one that differs in its two directions states the `_90` values too.
  One whose plies are each alike both ways takes the lower of its 0 and 90 tests.
  A ply has its laminate's unless it states its own, which first-ply failure and stiffeners then
  use. Ply thicknesses come from the hull library.

inputs:
  laminate:
    strengths_and_moduli:
      clause: 3-2-3/5
      group:
        F:
          title: Flexural strength, 0 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: given(flexural_strength) or is_basic
            cases:
              - when: given(flexural_strength)
                formula: flexural_strength
                at_most:
                  when: >-
                    (given(tensile_strength_90) or given(compressive_strength_90)) and is_balanced
                  formula: flexural_90
              - formula: 172 N/mm2
                evidence: unconfirmed
                source: ABS's basic laminate, from naval-ai's notes on its 1994 racing yacht guide
        T:
          title: Tensile strength, 0 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: given(tensile_strength) or is_basic
            cases:
              - when: given(tensile_strength)
                formula: tensile_strength
                at_most:
                  when: given(tensile_strength_90) and is_balanced
                  formula: tensile_strength_90
              - formula: 124 N/mm2
                evidence: unconfirmed
                source: ABS's basic laminate, from naval-ai's notes on its 1994 racing yacht guide
        Cs:
          title: Compressive strength, 0 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: given(compressive_strength) or is_basic
            cases:
              - when: given(compressive_strength)
                formula: compressive_strength
                at_most:
                  when: given(compressive_strength_90) and is_balanced
                  formula: compressive_strength_90
              - formula: 117 N/mm2
                evidence: unconfirmed
                source: ABS's basic laminate, from naval-ai's notes on its 1994 racing yacht guide
        tau_u:
          title: In-plane shear strength, the lesser of warp and fill
          clause: 3-2-4/3.5
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: given(shear_strength) or is_basic
            cases:
              - {when: given(shear_strength), formula: shear_strength}
              - formula: 62 N/mm2
                evidence: unconfirmed
                source: ABS's basic laminate, from naval-ai's notes on its 1994 racing yacht guide
        EF:
          title: Flexural modulus, 0 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            when: given(modulus) or is_basic
            cases:
              - when: given(modulus)
                formula: modulus
                at_most:
                  when: given(modulus_90) and is_balanced
                  formula: modulus_90
              - formula: 7580 N/mm2
                evidence: unconfirmed
                source: ABS's basic laminate, from naval-ai's notes on its 1994 racing yacht guide
        E_in_plane:
          title: Modulus in {sign}, 0 direction
          for: sign
          names: {tension: ET, compression: EC}
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            when: given(modulus) or is_basic
            cases:
              - when: given(modulus)
                formula: modulus
                at_most:
                  when: given(modulus_90) and is_balanced
                  formula: modulus_90
              - formula: 6890 N/mm2
                evidence: unconfirmed
                source: ABS's basic laminate, from naval-ai's notes on its 1994 racing yacht guide

    strengths_and_moduli_at_90:
      clause: 3-2-3/5
      group:
        F_90:
          title: Flexural strength, 90 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: is_balanced or (given(tensile_strength_90) and given(compressive_strength_90))
            cases: [{when: is_balanced, formula: F}, {formula: flexural_90}]
        T_90:
          title: Tensile strength, 90 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: is_balanced or given(tensile_strength_90)
            cases: [{when: is_balanced, formula: T}, {formula: tensile_strength_90}]
        Cs_90:
          title: Compressive strength, 90 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: is_balanced or given(compressive_strength_90)
            cases: [{when: is_balanced, formula: Cs}, {formula: compressive_strength_90}]
        EF_90:
          title: Flexural modulus, 90 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            when: is_balanced or given(modulus_90)
            cases: [{when: is_balanced, formula: EF}, {formula: modulus_90}]
        E_in_plane_90:
          title: Modulus in {sign}, 90 direction
          for: sign
          names: {tension: ET_90, compression: EC_90}
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            when: is_balanced or given(modulus_90)
            cases: [{when: is_balanced, formula: E_in_plane}, {formula: modulus_90}]

  ply:
    ply_properties:
      for: direction
      clause: 3-2-3/5
      group:
        sigma_tens:
          title: Tensile strength of the ply
          names: {0: sigma_t, 90: sigma_t_90}
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            cases:
              - {when: direction == "0", formula: laminate.T}
              - {when: is_balanced and given(sigma_t), formula: sigma_t}
              - {formula: laminate.T_90}
        sigma_comp:
          title: Compressive strength of the ply
          names: {0: sigma_c, 90: sigma_c_90}
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            cases:
              - {when: direction == "0", formula: laminate.Cs}
              - {when: is_balanced and given(sigma_c), formula: sigma_c}
              - {formula: laminate.Cs_90}
        E_tens:
          title: Tensile modulus of the ply
          names: {0: E_t, 90: E_t_90}
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            cases:
              - {when: direction == "0", formula: laminate.ET}
              - {when: is_balanced and given(E_t), formula: E_t}
              - {formula: laminate.ET_90}
        E_comp:
          title: Compressive modulus of the ply
          names: {0: E_c, 90: E_c_90}
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            cases:
              - {when: direction == "0", formula: laminate.EC}
              - {when: is_balanced and given(E_c), formula: E_c}
              - {formula: laminate.EC_90}

validity:
  laminate:
    within_tested_strengths:
      require: >-
        not (given(flexural_strength) and F > flexural_strength)
        and not (given(tensile_strength) and T > tensile_strength)
        and not (given(compressive_strength) and Cs > compressive_strength)
        and not (given(shear_strength) and tau_u > shear_strength)
      level: warning
      message: a strength under `options` for abs-hsc is above the tested one, and replaces it
    within_tested_modulus:
      when: given(modulus)
      require: max(EF, ET, EC) <= modulus
      level: warning
      message: a modulus under `options` for abs-hsc is above the tested one, and replaces it
    within_tested_90:
      require: >-
        not (given(tensile_strength_90) and T_90 > tensile_strength_90)
        and not (given(compressive_strength_90) and Cs_90 > compressive_strength_90)
        and not (given(modulus_90) and max(ET_90, EC_90) > modulus_90)
        and not (given(modulus_90) and given(EF_90) and EF_90 > modulus_90)
      level: warning
      message: >-
        a value under `options` for abs-hsc is above the one tested in the 90 direction, and
        replaces it
    plies_within_tested_strengths:
      require: >-
        not (given(tensile_strength)
        and min(i.sigma_t for i in plies if not i.is_core) > max(T, tensile_strength))
        and not (given(compressive_strength)
        and min(i.sigma_c for i in plies if not i.is_core) > max(Cs, compressive_strength))
      level: warning
      message: every ply is stated to be stronger than the laminate tested; abs-hsc uses the plies

supplies:
  ply:
    modulus: {for: direction, formula: E_bending}

rules:
  ply:
    E_bending:
      title: Modulus of the ply in bending
      note: A core carries no bending.
      for: direction
      names: E_{direction}
      clause: 3-2-3/5.7
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - when: not laminate.is_sandwich
          formula: (E_tens + E_comp) / 2
          evidence: stand-in
          source: our own choice; the slides give a ply's modulus only in a sandwich
        - {when: part == "outer", formula: E_tens}
        - {formula: E_comp}
      unit: N/mm2
      source: E. Greene, IBEX 2002 session 202

  laminate:
    solid_thickness:
      title: Thickness without any core
      formula: thickness_without_core
      unit: mm
      evidence: secondary
    sigma_u:
      title: Strength in a stiffener or the hull girder, as the mean of the plies
      clause: 3-2-4 Table 1
      formula: sum(i.sigma_t * i.layer_thickness for i in plies if not i.is_core) / solid_thickness
      at_most:
        formula: >-
          sum(i.sigma_c * i.layer_thickness for i in plies if not i.is_core) / solid_thickness
        evidence: stand-in
        source: our own precaution; the table names the tensile strength, but a beam bends both ways
      unit: N/mm2
      source: the printed table in Cotecmar's workbook
