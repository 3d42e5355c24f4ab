title: The basic laminate, and others
note: >-
  The book's formulas hold for a basic laminate of glass mat and woven roving. Any other must state
  its properties; for a sandwich, those of the skins. Ply thicknesses come from the hull library.
evidence: unconfirmed
source: ABS's 1994 racing yacht guide; that this book has the same values is from memory

inputs:
  laminate:
    F:
      title: Flexural strength, in the weaker direction
      clause: Section 7
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
      default:
        when: (given(flexural_strength) and is_balanced) or is_basic
        cases:
          - {when: given(flexural_strength), formula: flexural_strength}
          - {formula: F_basic}
    T:
      title: Tensile strength, in the 0 direction
      clause: Section 7
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
      default:
        when: given(tensile_strength) or is_basic
        cases:
          - {when: given(tensile_strength), formula: tensile_strength}
          - {formula: T_basic}
    C:
      title: Compressive strength, in the 0 direction
      clause: Section 7
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
      default:
        when: given(compressive_strength) or is_basic
        cases:
          - {when: given(compressive_strength), formula: compressive_strength}
          - {formula: C_basic}
    EF:
      title: Flexural modulus, in the less stiff direction
      clause: Section 7
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
      default:
        when: (given(modulus) and is_balanced) or is_basic
        cases:
          - {when: given(modulus), formula: modulus}
          - {formula: EF_basic}
    E:
      title: Tensile and compressive modulus, in the 0 direction
      clause: Section 7
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
      default:
        when: given(modulus) or is_basic
        cases:
          - {when: given(modulus), formula: modulus}
          - {formula: E_basic}

validity:
  laminate:
    within_tested_values:
      require: >-
        not (given(flexural_strength) and given(F) and F > flexural_strength)
        and not (given(tensile_strength) and T > tensile_strength)
        and not (given(compressive_strength) and C > compressive_strength)
        and not (given(modulus) and (E > modulus or (given(EF) and EF > modulus)))
      level: warning
      message: a value under `options` for abs-rpv is above the tested one, and replaces it

supplies:
  ply:
    modulus: {for: direction, formula: E_ply}

rules:
  vessel:
    F_basic: {title: Flexural strength of the basic laminate, formula: 172 N/mm2}
    T_basic: {title: Tensile strength of the basic laminate, formula: 124 N/mm2}
    C_basic: {title: Compressive strength of the basic laminate, formula: 117 N/mm2}
    EF_basic: {title: Flexural modulus of the basic laminate, formula: 7580 N/mm2}
    E_basic: {title: Tensile and compressive modulus of the basic laminate, formula: 6890 N/mm2}

  ply:
    roving:
      title: Mass of fibre that runs straight along the laminate's two directions
      when: not is_core
      formula: square_roving_weight
      unit: g/m2
      evidence: unconfirmed
      source: our own limits
    E_ply:
      title: Modulus of a ply, which is its laminate's; a core carries no bending
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {formula: laminate.E}
      unit: N/mm2
      source: our own choice

  laminate:
    is_basic:
      title: The laminate may be taken as the basic one
      note: >-
        Each skin is at least 35 % glass by mass, at least half of it roving at 0 and 90, and no
        tested value is below the basic laminate's.
      formula: >-
        is_balanced and has_only_glass_fibre
        and all(sum(i.roving - 0.5 * i.weight for i in plies if i.part == skin) >= 0 for skin)
        and all(sum(i.weight for i in plies if i.part == skin)
        >= 0.35 * sum(i.mass_per_area for i in plies if i.part == skin) for skin)
        and not (given(flexural_strength) and flexural_strength < F_basic)
        and not (given(tensile_strength) and tensile_strength < T_basic)
        and not (given(compressive_strength) and compressive_strength < C_basic)
        and not (given(shear_strength) and shear_strength < 62 N/mm2)
        and not (given(modulus) and modulus < E_basic)
      source: our own limits
    q_plating:
      title: Increase in thickness for a laminate that is weaker or less stiff than the basic one
      when: not is_sandwich
      formula: max(1, sqrt(F_basic / F), cbrt(EF_basic / EF))
      source: our own precaution, after the factors of ABS's 2021 guide for yachts
    q_frame:
      title: Increase in section modulus for a laminate that is weaker than the basic one
      formula: max(1, T_basic / T, C_basic / C)
      source: our own precaution, after the factors of ABS's 2021 guide for yachts
