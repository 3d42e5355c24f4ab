title: Materials
note: >-
  A design names a row of the catalogue, or adds its own under `fibres`, `resins`, `cores` or
  `materials`. A book's own catalogue replaces these figures, and a design's replace both.

inputs:
  fibre:
    kind: {title: Kind of fibre, choices: [e-glass, s-glass, r-glass, carbon, aramid]}
    transverse_modulus:
      title: Young's modulus across the fibre
      unit: N/mm2
      valid: {above: 0 N/mm2}
  resin:
    kind: {title: Kind of resin, choices: [polyester, vinylester, epoxy]}
  core:
    kind:
      title: Kind of core
      choices:
        balsa: end-grain balsa
        pvc-cross-linked: rigid PVC foam with about 30 % shear elongation
        pvc-cross-linked-ii: rigid PVC foam with about 20 % shear elongation
        pvc-linear: linear PVC foam
        san: SAN foam
        pmi: PMI foam
        honeycomb: any honeycomb
  material:
    kind: {title: Kind of material, choices: [aluminium, steel, plywood, softwood, hardwood]}
    yield_strength:
      title: Yield strength, unwelded
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 0.1 N/mm2, at_most: 3000 N/mm2}
    tensile_strength:
      title: Tensile strength, unwelded
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 0.1 N/mm2, at_most: 3000 N/mm2}
    welded_yield_strength:
      title: Yield strength, welded
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 0.1 N/mm2, at_most: 3000 N/mm2}
    welded_tensile_strength:
      title: Tensile strength, welded
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 0.1 N/mm2, at_most: 3000 N/mm2}
    flexural_strength:
      title: Flexural strength of a wood
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 0.1 N/mm2, at_most: 3000 N/mm2}
    veneers: {title: Number of veneers in a plywood, type: integer, valid: {at_least: 1}}

  fibre, resin, core, material:
    density:
      title: Density
      unit: kg/m3
      valid: {above: 0 kg/m3}
      plausible: {at_least: 20 kg/m3, at_most: 10000 kg/m3}
    modulus:
      title: Young's modulus
      note: Along a fibre or the grain; in compression for a core.
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 5 N/mm2, at_most: 1000000 N/mm2}
    shear_modulus: {title: Shear modulus, unit: N/mm2, valid: {above: 0 N/mm2}}
  fibre, resin:
    poisson_ratio: {title: Poisson's ratio, valid: {at_least: 0, at_most: 0.5}}
  core, material:
    compressive_strength:
      title: Compressive strength
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 0.1 N/mm2, at_most: 3000 N/mm2}
    shear_strength:
      title: Shear strength
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 0.1 N/mm2, at_most: 3000 N/mm2}

validity:
  resin:
    usual_modulus:
      when: given(modulus)
      require: 1000 N/mm2 <= modulus <= 10000 N/mm2
      level: warning
      message: its modulus is unusual for a resin; check the number and its unit
  fibre:
    usual_modulus:
      when: given(modulus)
      require: modulus >= 20000 N/mm2
      level: warning
      message: its modulus is low for a fibre; check the number and its unit
  core:
    usual_strength:
      when: given(shear_strength)
      require: shear_strength <= 15 N/mm2
      level: warning
      message: its shear strength is high for a core; check the number and its unit
  material:
    yield_below_tensile:
      require: yield_strength <= tensile_strength
      message: its yield strength is above its tensile strength

rules:
  fibre:
    is_glass: {title: It is a glass fibre, formula: 'kind in ["e-glass", "s-glass", "r-glass"]'}
  material:
    is_metal: {title: It is a metal, formula: 'kind in ["aluminium", "steel"]'}
    welded_strengths:
      note: A design may lower a catalogue metal's unwelded strength alone; a weld is no stronger.
      when: is_metal
      group:
        capped_welded_yield_strength:
          title: Welded yield strength, at most the unwelded one
          formula: welded_yield_strength
          at_most: {when: known(yield_strength), formula: yield_strength}
          unit: N/mm2
        capped_welded_tensile_strength:
          title: Welded tensile strength, at most the unwelded one
          formula: welded_tensile_strength
          at_most: {when: known(tensile_strength), formula: tensile_strength}
          unit: N/mm2
