title: Ch 4, properties of GRP laminates
note: >-
  Tested values count where the design has them. Otherwise the book's fits to the glass content are
  used, but only for glass mat and balanced 0/90 fabrics laid square. For a sandwich they are those
  of the skins. Ply thicknesses come from the hull library.

inputs:
  laminate:
    mechanical_properties:
      clause: Ch 4
      group:
        Rm:
          title: Tensile strength of a laminate
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: given(tensile_strength) or fits_apply
            cases:
              - {when: given(tensile_strength), formula: tensile_strength}
              - {formula: Rm_fit}
        Rmc:
          title: Compressive strength of a laminate
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: given(compressive_strength) or fits_apply
            cases:
              - {when: given(compressive_strength), formula: compressive_strength}
              - {formula: Rmc_fit}
        Rmf:
          title: Flexural strength of a laminate, in the weaker direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: >-
              (given(flexural_strength) and (is_balanced
              or (given(tensile_strength_90) and given(compressive_strength_90)))) or fits_apply
            cases:
              - when: given(flexural_strength)
                formula: flexural_strength
                at_most:
                  when: given(tensile_strength_90) or given(compressive_strength_90)
                  formula: flexural_90
                  evidence: stand-in
                  source: our own precaution
              - {formula: Rmf_fit}
        Rmt:
          title: In-plane shear strength of a laminate
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default:
            when: given(shear_strength) or fits_apply
            cases:
              - {when: given(shear_strength), formula: shear_strength}
              - {formula: Rmt_fit}
        E:
          title: Young's modulus of a laminate
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            when: given(modulus) or fits_apply
            cases:
              - when: given(modulus)
                formula: modulus
                at_most:
                  when: given(modulus_90) and is_balanced
                  formula: modulus_90
                  evidence: stand-in
                  source: our own precaution
              - {formula: 37000 * Gc - 4750, numeric: {E: N/mm2}}

validity:
  laminate:
    tensile_as_tested:
      when: given(Rm) and given(tensile_strength)
      require: Rm <= tensile_strength
      message: the option `Rm` is above its tested `tensile_strength`
    compressive_as_tested:
      when: given(Rmc) and given(compressive_strength)
      require: Rmc <= compressive_strength
      message: the option `Rmc` is above its tested `compressive_strength`
    flexural_as_tested:
      when: given(Rmf) and given(flexural_strength)
      require: Rmf <= flexural_strength
      message: the option `Rmf` is above its tested `flexural_strength`
    shear_as_tested:
      when: given(Rmt) and given(shear_strength)
      require: Rmt <= shear_strength
      message: the option `Rmt` is above its tested `shear_strength`
    modulus_as_tested:
      when: given(E) and given(modulus)
      require: E <= modulus
      message: the option `E` is above its tested `modulus`

supplies:
  ply:
    modulus_0: E_ply
    modulus_90:
      formula: E_ply
      at_most: {when: given(laminate.modulus_90), formula: laminate.modulus_90}
      evidence: stand-in
      source: our own precaution

rules:
  laminate:
    Gc:
      title: Fibre content by mass, without any core
      clause: Ch 4
      formula: fibre_mass / sum(i.mass_per_area for i in plies if not i.is_core)

    fits_to_glass_content:
      when: fits_apply
      clause: Ch 4
      group:
        Rm_fit:
          title: Tensile strength from the glass content
          formula: 1278 * Gc^2 - 510 * Gc + 123
          numeric: {Rm_fit: N/mm2}
        Rmc_fit:
          title: Compressive strength from the glass content
          formula: 150 * Gc + 72
          numeric: {Rmc_fit: N/mm2}
        Rmf_fit:
          title: Flexural strength from the glass content
          formula: 502 * Gc^2 + 107
          numeric: {Rmf_fit: N/mm2}
        Rmt_fit:
          title: Shear strength from the glass content
          formula: 80 * Gc + 38
          numeric: {Rmt_fit: N/mm2}

    material_factors:
      clause: Ch 4
      group:
        Ko:
          title: Material factor in tension
          formula: 85 / Rm
          at_least: {formula: 85 / R_axial, evidence: stand-in, source: our own precaution}
          numeric: {Rm: N/mm2, R_axial: N/mm2}
        Kof:
          title: Material factor in bending
          formula: sqrt(152 / Rmf)
          at_least:
            when: not (given(Rmf) or given(flexural_strength)) and fits_apply
            formula: sqrt(152 / (fit_share * Rmf))
            evidence: stand-in
            source: our own precaution
          numeric: {Rmf: N/mm2}

  ply:
    E_ply:
      title: Modulus of a ply, which is its laminate's; a core carries no bending
      clause: Ch 4
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {formula: laminate.E}
      unit: N/mm2
      evidence: stand-in
      source: our own simplification
