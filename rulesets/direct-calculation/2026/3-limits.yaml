title: Results and their limits
note: >-
  Each result is the greatest of all load cases afloat, on the finer of two meshes. Its `_coarse`
  twin is the same on a mesh of twice the size.

inputs:
  vessel:
    w: {title: Deflection of the finite-element model, clause: "5.2.1", unit: mm}
    w_coarse: {title: Deflection of the hull girder on the coarse mesh, clause: "5.2.1", unit: mm}
  panel, stiffener:
    sigma: {title: Greatest stress in the finite-element model, clause: "5.2.2", unit: N/mm2}
    sigma_coarse: {title: Greatest stress on the coarse mesh, clause: "5.2.2", unit: N/mm2}
    allowable_stress:
      title: Stress that the member may bear
      clause: C.1
      unit: N/mm2
      valid: {above: 0 N/mm2}
      default: {formula: 0.5 * strength}
  panel:
    tau: {title: Greatest shear stress in the core, clause: "5.2.2", unit: N/mm2}
    tau_coarse:
      title: Greatest shear stress in the core on the coarse mesh
      clause: "5.2.2"
      unit: N/mm2

validity:
  vessel:
    solved_here:
      when: >-
        given(w) or any(given(i.sigma) or given(i.tau) for i in panels)
        or any(given(i.sigma) for i in stiffeners)
      require: given(solved_cases)
      level: caveat
      message: >-
        its finite-element results are typed in, and do not follow a change to the design;
        `rulecore fem --check` works them out
    settled_deflection:
      require: abs(w - w_coarse) <= 0.1 * w_coarse
      level: caveat
      message: its deflection is not settled, and may be greater; give a smaller `--size`
    # The allowance for the mesh is a bound only if each refinement at least halves the change.
    settled_stresses:
      require: stresses_in_doubt == 0
      level: caveat
      message: >-
        of the stresses that pass at over half their limit, {stresses_in_doubt} did not settle; a
        smaller `--size` may fail them

rules:
  vessel:
    w_allowed: {title: Greatest deflection allowed, clause: C.3, formula: length_hull / 200, unit: mm}

checks:
  vessel:
    girder_deflection:
      title: Deflection of the hull girder
      clause: C.3
      require: w_bound <= w_allowed
      unit: mm
  panel:
    plating_stress:
      title: Stress in the plating under the hull's loads
      clause: "5.2.2"
      when: not opening
      require: sigma_bound <= allowable_stress
      unit: N/mm2
    core_shear:
      title: Shear stress in the core under the hull's loads
      clause: "5.2.2"
      when: not opening and construction == "sandwich"
      require: tau_bound <= 0.5 * laminate.weakest_core_shear_strength
      unit: N/mm2
      evidence: stand-in
      source: our own use of the thesis's factor on strength, which it sets for the skins
  stiffener:
    stiffener_stress:
      title: Stiffener's stress under the hull's loads
      clause: "5.2.2"
      require: sigma_bound <= allowable_stress
      unit: N/mm2
