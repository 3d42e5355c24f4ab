title: Tested figures against calculated ones
note: >-
  A book that works from fibre and resin has no place for the tested figures of a whole laminate.
  These rules let it heed those that are less favourable. A test is taken to run in the laminate's
  stiffer direction, and the least of the tested strengths stands for all three. Figures tested in
  the 90 direction are set against that direction's calculated ones.

rules:
  laminate:
    E_fabric:
      title: Calculated modulus of the fabric plies, in the stiffer direction
      formula: >-
        (max(E_x, E_y) * thickness - sum(i.layer_E1 * i.layer_thickness for i in plies if i.is_core))
        / thickness_without_core
      unit: N/mm2
    E_fabric_along:
      title: Calculated modulus of the fabric plies, in the {direction} direction
      for: direction
      names: E_fabric_{direction}
      formula: >-
        (in_plane_modulus * thickness
        - sum(i.layer_E1 * i.layer_thickness for i in plies if i.is_core)) / thickness_without_core
      unit: N/mm2
    stiffness_share:
      title: Share of a laminate's calculated stiffness that its tested modulus bears out
      formula: 1
      at_most:
        when: given(modulus) or given(modulus_90)
        cases:
          - {when: not given(modulus_90), formula: modulus / E_fabric}
          - formula: modulus_90 / E_fabric_90
            at_most: {when: given(modulus), formula: modulus / E_fabric_0}
        evidence: stand-in
        source: our own precaution
    has_tested_strength:
      title: A strength in tension, compression or bending is stated
      formula: given(tensile_strength) or given(compressive_strength) or given(flexural_strength)
    tested_strength:
      title: Least tested strength in tension, compression or bending
      when: has_tested_strength
      cases:
        - when: given(tensile_strength)
          formula: tensile_strength
          at_most: {when: given(compressive_strength), formula: compressive_strength}
        - {when: given(compressive_strength), formula: compressive_strength}
        - {formula: flexural_strength}
      at_most: {when: given(flexural_strength), formula: flexural_strength}
      unit: N/mm2
    has_tested_strength_90:
      title: A strength in the 90 direction is stated
      formula: given(tensile_strength_90) or given(compressive_strength_90)
    strength_90:
      title: Lesser of a laminate's strengths tested in the 90 direction
      when: given(tensile_strength_90) or given(compressive_strength_90)
      cases:
        - when: given(tensile_strength_90)
          formula: tensile_strength_90
          at_most: {when: given(compressive_strength_90), formula: compressive_strength_90}
        - formula: compressive_strength_90
      unit: N/mm2
      evidence: stand-in
      source: our own precaution
    strains_at_tested_strengths:
      evidence: stand-in
      source: our own precaution
      group:
        tested_strain:
          title: Calculated strain of a laminate at its least tested strength
          formula: tested_strength / E_fabric
          unit: "%"
        tested_strain_90:
          title: Calculated strain of a laminate at its lesser strength tested at 90 degrees
          formula: strength_90 / E_fabric_90
          unit: "%"
        tested_shear_strain:
          title: Calculated shear strain of a solid laminate at its tested shear strength
          when: given(shear_strength) and not is_sandwich
          formula: shear_strength / G_xy
          unit: "%"

  stiffener:
    stiffness_share:
      title: Least share of the calculated stiffness that tests of its laminates bear out
      when: given(section) and given(section.laminate)
      formula: >-
        min(section.laminate.stiffness_share, section.flange_laminate.stiffness_share,
        plating_laminate.stiffness_share)
    meets_tested_90:
      title: Its plating has a strength tested in the 90 direction, which may run along it
      formula: >-
        given(plating_laminate) and plating_laminate.has_tested_strength_90
        and not (given(ply_direction) and ply_direction == "along")
