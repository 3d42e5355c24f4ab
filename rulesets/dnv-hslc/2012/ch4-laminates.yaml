title: Ch.4, laminate properties and the stand-in for the panel curves
note: >-
  The book works from tested properties and has no figures of its own. For a sandwich they are those
  of the skins. Ply thicknesses come from the hull library.

inputs:
  laminate:
    sigma_nu: &strength
      title: Ultimate tensile strength
      note: In the weaker direction for plating, and along the member for a stiffener.
      clause: Ch.4
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
      default: {when: given(tensile_strength), formula: tensile_strength}
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013
    sigma_nc:
      <<: *strength
      title: Ultimate compressive strength
      default: {when: given(compressive_strength), formula: compressive_strength}
      evidence: unconfirmed
      source: from memory
    tau_u:
      title: Ultimate in-plane shear strength
      clause: Ch.4
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 1000 N/mm2}
      default: {when: given(shear_strength), formula: shear_strength}
    E:
      title: Young's modulus
      clause: Ch.4
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
      default: {when: given(modulus), formula: modulus}
    G:
      title: In-plane shear modulus
      clause: Ch.4
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 500 N/mm2, at_most: 100000 N/mm2}
    nu:
      title: Poisson's ratio
      clause: Ch.4
      valid: {at_least: 0, below: 1}
      default: 0.3
      source: our own choice; Rayes and Tancredi take it for their glass laminate
  panel:
    edges:
      title: Edge support that the stand-in coefficients assume
      note: The book also has partly fixed edges; for those, state its coefficients.
      choices: [fixed, simply-supported]
      default: fixed
      source: our own choice, for plating that runs on over its stiffeners

validity:
  laminate:
    tensile_as_tested:
      when: given(sigma_nu) and given(tensile_strength)
      require: sigma_nu <= tensile_strength
      message: the option `sigma_nu` is above its tested `tensile_strength`
    compressive_as_tested:
      when: given(sigma_nc) and given(compressive_strength)
      require: sigma_nc <= compressive_strength
      message: the option `sigma_nc` is above its tested `compressive_strength`
    shear_as_tested:
      when: given(tau_u) and given(shear_strength)
      require: tau_u <= shear_strength
      message: the option `tau_u` is above its tested `shear_strength`
    modulus_as_tested:
      when: given(E) and given(modulus)
      require: E <= modulus
      message: the option `E` is above its tested `modulus`

supplies:
  ply:
    modulus_0: E_ply
    modulus_90: E_ply
  panel:
    bending_moment:
      cases:
        - {when: not given(laminate), out_of_scope: only FRP plating has plies}
        - {when: edges != "fixed", out_of_scope: a simply supported edge carries no moment}
        - {when: construction == "sandwich", clause: Ch.4 Sec.5 B, formula: sigma_n * W}
        - {clause: Ch.4 Sec.6 C202, formula: sigma * t^2 / 6}
      source: our own derivation, the moment that gives the book's stress

rules:
  laminate:
    holds_both_ways:
      title: Its stated properties hold in both directions
      clause: Ch.4
      cases:
        - when: >-
            is_balanced
            or (given(sigma_nu) and given(E) and (given(sigma_nc) or not given(compressive_strength)))
          formula: true
        - out_of_scope: >-
            it differs in its two directions; state `sigma_nu`, `sigma_nc` and `E` of the weaker one
      source: our own precaution
  ply:
    E_ply:
      title: Modulus of a ply, which is its laminate's; a core carries no bending
      clause: Ch.4
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {formula: laminate.E}
      unit: N/mm2

  # Not from the book: an isotropic plate under even pressure, with a Poisson's ratio of 0.3.
  panel:
    is_strip:
      title: The panel counts as endlessly long
      note: So does one whose laminate differs in its two directions, on the safe side.
      when: given(laminate)
      formula: a / b > 5 or not laminate.is_balanced
      source: &plate_theory >-
        our own stand-in from plate theory; the figures are GL HSC (2012) Table C3.8.2, as coded in
        german_lloyds_hsc_rules
    plate_beta:
      title: Greatest bending moment of a plate, over p b^2 / 6
      cases:
        - {when: is_strip, table: {by: edges, values: {fixed: 0.5, simply-supported: 0.75}}}
        - when: edges == "fixed"
          table:
            by: a / b
            points: [[1, 0.3078], [1.2, 0.3834], [1.4, 0.4356], [1.6, 0.4680], [1.8, 0.4872],
                     [2, 0.4974], [5, 0.5]]
        - table:
            by: a / b
            points: [[1, 0.2874], [1.2, 0.3762], [1.4, 0.4530], [1.6, 0.5172], [1.8, 0.5688],
                     [2, 0.6102], [3, 0.7134], [4, 0.7410], [5, 0.7476]]
      source: *plate_theory
    plate_alpha:
      title: Greatest deflection of a plate, over p b^4 / (E t^3)
      when: construction == "sandwich"
      cases:
        - {when: is_strip, table: {by: edges, values: {fixed: 0.0284, simply-supported: 0.1421}}}
        - when: edges == "fixed"
          table:
            by: a / b
            points: [[1, 0.0138], [1.2, 0.0188], [1.4, 0.0226], [1.6, 0.0251], [1.8, 0.0267],
                     [2, 0.0277], [5, 0.0284]]
        - table:
            by: a / b
            points: [[1, 0.0444], [1.2, 0.0616], [1.4, 0.0770], [1.6, 0.0906], [1.8, 0.1017],
                     [2, 0.1110], [3, 0.1335], [4, 0.1400], [5, 0.1417]]
      source: *plate_theory
    plate_gamma:
      title: Greatest edge reaction of a plate, over p b
      when: construction == "sandwich"
      cases:
        - title: The greatest of any aspect ratio
          when: not laminate.is_balanced
          table: {by: edges, values: {fixed: 0.518, simply-supported: 0.505}}
        - {when: is_strip, formula: 0.5}
        - when: edges == "fixed"
          table:
            by: a / b
            points: [[1, 0.441], [1.2, 0.486], [1.4, 0.509], [1.6, 0.517], [1.8, 0.518],
                     [2, 0.516], [3, 0.503], [5, 0.5]]
          source: our own series solution of the clamped plate
        - table:
            by: a / b
            points: [[1, 0.420], [1.2, 0.455], [1.4, 0.478], [1.6, 0.491], [1.8, 0.499],
                     [2, 0.503], [3, 0.505], [4, 0.502], [5, 0.501]]
      source: *plate_theory
