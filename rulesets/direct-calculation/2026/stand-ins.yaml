title: Stand-ins, which are our own
evidence: stand-in

rules:
  vessel:
    w_bound:
      title: Deflection, with as much again as refining the mesh changed it
      clause: "5.2.1"
      formula: w + abs(w - w_coarse)
      unit: mm
      source: our own allowance for the mesh
    stresses_in_doubt:
      title: Number of stresses that pass at over half their limit and are not settled
      clause: "5.2.2"
      formula: >-
        sum(1 for i in panels if given(i.sigma) and i.is_stress_in_doubt)
        + sum(1 for i in panels if given(i.tau) and i.is_shear_in_doubt)
        + sum(1 for i in stiffeners if given(i.sigma) and i.is_stress_in_doubt)
      source: our own allowance for the mesh
    nu_isotropic:
      title: Poisson's ratio of metals, mats and cores
      clause: table 3.2
      formula: 0.3
      source: our own use of the usual figure

  panel, stiffener:
    sigma_bound:
      title: Stress, with as much again as refining the mesh changed it
      clause: "5.2.2"
      formula: sigma + abs(sigma - sigma_coarse)
      unit: N/mm2
      source: our own allowance for the mesh
    is_stress_in_doubt:
      title: The stress passes at over half its limit, and changed by over 10 % on refining
      clause: "5.2.2"
      formula: >-
        0.5 * allowable_stress < sigma_bound <= allowable_stress
        and abs(sigma - sigma_coarse) > 0.1 * sigma_coarse
      source: our own allowance for the mesh
  panel:
    tau_bound:
      title: Shear stress in the core, with as much again as refining the mesh changed it
      clause: "5.2.2"
      formula: tau + abs(tau - tau_coarse)
      unit: N/mm2
      source: our own allowance for the mesh
    is_shear_in_doubt:
      title: The core's shear passes at over half its limit, and changed by over 10 % on refining
      clause: "5.2.2"
      when: construction == "sandwich"
      formula: >-
        0.25 < tau_bound / laminate.weakest_core_shear_strength <= 0.5
        and abs(tau - tau_coarse) > 0.1 * tau_coarse
      source: our own allowance for the mesh
    strength:
      title: Strength of the plating
      clause: C.1
      cases: [{when: given(laminate), formula: laminate.strength}, {formula: material.strength}]
      unit: N/mm2
      source: our own choice among the strengths that a design states
  stiffener:
    strength:
      title: Strength of the stiffener
      clause: C.1
      cases:
        - {when: given(material), formula: material.strength}
        - {formula: "min(section.laminate.strength, section.flange_laminate.strength)"}
      unit: N/mm2
      source: our own choice among the strengths that a design states

  laminate:
    strength:
      title: Least tested strength of the laminate
      clause: C.1
      cases:
        - {when: is_balanced, formula: "min(tensile_strength, compressive_strength)"}
        - formula: >-
            min(tensile_strength, compressive_strength, tensile_strength_90, compressive_strength_90)
      unit: N/mm2
      source: our own choice among the strengths that a design states
    k_tested:
      title: Factor that brings the fabric plies to the laminate's tested modulus
      clause: C.4
      cases:
        - when: given(modulus)
          formula: >-
            modulus * thickness_without_core
            / (E_x * thickness - sum(i.E_core * i.thickness for i in plies if i.is_core))
        - {formula: 1}
      source: our own use of a tested modulus, in every direction alike
  ply:
    E_core:
      title: Modulus of a core in its plane
      clause: C.4
      when: is_core
      cases:
        - {when: 'core.kind in ["balsa", "honeycomb"]', formula: 1 N/mm2}
        - {formula: 2 * (1 + nu_isotropic) * core_shear_modulus}
      unit: N/mm2
      source: our own stand-in; a foam is isotropic, and balsa and honeycomb carry next to nothing

  material:
    strength:
      title: Welded yield strength of a metal, or tested flexural strength of a wood
      clause: C.1
      cases:
        - {when: is_metal, formula: capped_welded_yield_strength}
        - {formula: flexural_strength}
      unit: N/mm2
      source: our own choice among the strengths that a design states
    E:
      title: Young's modulus; of a timber along its grain, of plywood both ways
      clause: C.4
      cases:
        - {when: is_metal or known(modulus), formula: modulus}
        - {when: kind == "softwood", formula: 19.5 * density}
        - {when: kind == "hardwood", formula: 17.5 * density}
        - {formula: 0.55 * 17.5 * (density - 100)}
      numeric: {E: N/mm2, density: kg/m3}
      source: >-
        our own use of ISO 12215-5:2008 Tables E.1 and E.3, with half of a plywood's veneers running
        each way
    nu:
      title: Poisson's ratio
      clause: table 3.2
      cases: [{when: is_metal, formula: nu_isotropic}, {formula: 0}]
      source: our own stand-in; crossed veneers hardly contract
    G:
      title: Shear modulus
      clause: C.4
      cases:
        - {when: known(shear_modulus), formula: shear_modulus}
        - {when: is_metal, formula: E / (2 * (1 + nu))}
        - {when: kind == "plywood", formula: E / 0.55 / 16}
        - {formula: E / 16}
      unit: N/mm2
      source: our own stand-in for wood, a sixteenth of the modulus along the grain, from memory
