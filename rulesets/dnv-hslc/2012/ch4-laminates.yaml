title: Ch.4, laminate properties
note: >-
  The book works from tested properties and has no figures of its own. For a sandwich they are those
  of the skins. Ply thicknesses come from the hull library.
evidence: secondary
source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees

inputs:
  laminate:
    tested_properties:
      clause: Ch.4
      group:
        sigma_nu:
          title: Ultimate tensile strength
          note: In the weaker direction for plating, and along the member for a stiffener.
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default: {when: given(tensile_strength), formula: tensile_strength}
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013
        sigma_nc:
          title: Ultimate compressive strength
          note: In the weaker direction for plating, and along the member for a stiffener.
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default: {when: given(compressive_strength), formula: compressive_strength}
        tau_u:
          title: Ultimate in-plane shear strength
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 1000 N/mm2}
          default: {when: given(shear_strength), formula: shear_strength}
        E:
          title: Young's modulus
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            when: given(modulus)
            formula: modulus
            at_most: {when: given(modulus_90) and is_balanced, formula: modulus_90}
        G:
          title: In-plane shear modulus of a laminate
          evidence: unconfirmed
          source: from memory
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 500 N/mm2, at_most: 100000 N/mm2}
        nu:
          title: Poisson's ratio of a laminate
          valid: {at_least: 0, below: 1}
          default: 0.3
          evidence: stand-in
          source: our own choice; Rayes and Tancredi take it for their glass laminate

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
    modulus_90:
      formula: E_ply
      at_most: {when: given(laminate.modulus_90), formula: laminate.modulus_90}

rules:
  ply:
    E_ply:
      title: Modulus of a ply, which is its laminate's; a core carries no bending
      evidence: stand-in
      source: our own choice
      clause: Ch.4
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {formula: laminate.E}
      unit: N/mm2
