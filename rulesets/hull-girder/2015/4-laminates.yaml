title: C.1 and C.4 Laminates, design stresses and homogeneous plates
note: >-
  A laminate's 0 direction runs along the hull, and all its fabric plies share one modulus. Ply
  thickness, core properties and the sums over the stack are the hull library's.

inputs:
  laminate:
    fabric_properties:
      clause: table C.1
      group:
        E_skin:
          title: Young's modulus of the fabric plies, along the hull
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default: {when: given(modulus), formula: modulus}
        sigma_ut:
          title: Tensile strength of the fabric plies
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default: {when: given(tensile_strength), formula: tensile_strength}
        sigma_uc:
          title: Compressive strength of the fabric plies
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default: {when: given(compressive_strength), formula: compressive_strength}

# An option may be stated for the whole design, where it would hide one laminate's own test.
validity:
  laminate:
    modulus_as_tested:
      when: given(E_skin) and given(modulus)
      require: E_skin == modulus
      message: "`E_skin` differs from its tested `modulus`; state the same figure in its `options`"
    tension_as_tested:
      when: given(sigma_ut) and given(tensile_strength)
      require: sigma_ut <= tensile_strength
      message: "`sigma_ut` is above its tested `tensile_strength`; lower it in its `options`"
    compression_as_tested:
      when: given(sigma_uc) and given(compressive_strength)
      require: sigma_uc <= compressive_strength
      message: "`sigma_uc` is above its tested `compressive_strength`; lower it in its `options`"

supplies:
  ply: {modulus_0: E}

rules:
  ply:
    E:
      title: Young's modulus of a ply along the hull
      clause: table C.6
      cases:
        - title: Balsa and honeycomb are stiff only through their thickness
          when: is_core and core.kind in ["balsa", "honeycomb"]
          formula: 0 N/mm2
          evidence: stand-in
          source: our own choice; the thesis has only foam, which is alike in all directions
        - {when: is_core, formula: core_modulus}
        - {formula: laminate.E_skin}
      unit: N/mm2

  laminate:
    design_stresses:
      clause: table C.3
      group:
        sigma_dt: {title: Design stress in tension, formula: 0.5 * sigma_ut, unit: N/mm2}
        sigma_wrinkling:
          title: Design stress against wrinkling, on the weakest core
          when: is_sandwich
          cases:
            - when: has_honeycomb_core
              out_of_scope: >-
                wrinkling is known only for a solid core; state the part's `design_stress`
            - formula: >-
                min(0.3 * cbrt(E_skin * i.core_modulus * i.core_shear_modulus)
                for i in plies if i.is_core)
          unit: N/mm2
          source: Leidenfrost thesis, with the cube root that its result needs
        sigma_dc:
          title: Design stress in compression
          formula: 0.5 * sigma_uc
          at_most: {when: is_sandwich, formula: sigma_wrinkling}
          unit: N/mm2

    E_iso:
      title: Modulus of a homogeneous plate of the same thickness and axial stiffness
      clause: eq. C.10
      formula: mean_modulus_0
      unit: N/mm2
