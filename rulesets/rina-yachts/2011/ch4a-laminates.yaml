title: Ch 4, properties of GRP laminates
note: >-
  Tested values count where the design has them. Otherwise the book's fits to the glass content are
  used, but only for glass laminates that are alike in their two directions. For a sandwich they are
  those of the skins. Ply thicknesses come from the hull library.

inputs:
  laminate:
    Rm:
      <<: &strength
        clause: Ch 4
        unit: N/mm2
        valid: {above: 0 N/mm2}
        plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
      title: Tensile strength
      default:
        when: given(tensile_strength) or fits_apply
        cases:
          - {when: given(tensile_strength), formula: tensile_strength}
          - {formula: 1278 * Gc^2 - 510 * Gc + 123, numeric: {Rm: N/mm2}}
    Rmc:
      <<: *strength
      title: Compressive strength
      note: For information; no check here uses it.
      default:
        when: given(compressive_strength) or fits_apply
        cases:
          - {when: given(compressive_strength), formula: compressive_strength}
          - {formula: 150 * Gc + 72, numeric: {Rmc: N/mm2}}
    Rmf:
      <<: *strength
      title: Flexural strength
      default:
        when: given(flexural_strength) or fits_apply
        cases:
          - {when: given(flexural_strength), formula: flexural_strength}
          - {formula: 502 * Gc^2 + 107, numeric: {Rmf: N/mm2}}
    Rmt:
      <<: *strength
      title: In-plane shear strength
      note: For information; no check here uses it.
      default:
        when: given(shear_strength) or fits_apply
        cases:
          - {when: given(shear_strength), formula: shear_strength}
          - {formula: 80 * Gc + 38, numeric: {Rmt: N/mm2}}
    E:
      title: Young's modulus
      clause: Ch 4
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
      default:
        when: given(modulus) or fits_apply
        cases:
          - {when: given(modulus), formula: modulus}
          - {formula: 37000 * Gc - 4750, numeric: {E: N/mm2}}

supplies:
  ply:
    modulus_0: E_ply
    modulus_90: E_ply

rules:
  laminate:
    Gc:
      title: Fibre content by mass, without any core
      clause: Ch 4
      formula: fibre_mass / sum(i.mass_per_area for i in plies if not i.is_core)
    fits_apply:
      title: The fits to the glass content hold for this laminate
      note: Below a content of 0.2 the fit for tensile strength turns upwards.
      formula: all(i.fibre.is_glass for i in plies if not i.is_core) and is_balanced and Gc >= 0.2
      source: our own limits
    Ko: {title: Material factor in tension, clause: Ch 4, formula: 85 / Rm, numeric: {Rm: N/mm2}}
    Kof:
      title: Material factor in bending
      clause: Ch 4
      formula: sqrt(152 / Rmf)
      numeric: {Rmf: N/mm2}
  ply:
    E_ply:
      title: Modulus of a ply, which is its laminate's; a core carries no bending
      clause: Ch 4
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {formula: laminate.E}
      unit: N/mm2
