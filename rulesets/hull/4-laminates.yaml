title: Laminates and their plies

inputs:
  laminate:
    resin: {title: Resin, refers_to: resin}
    fibre: {title: Fibre of the plies that name none, refers_to: fibre}
    process:
      title: How it is laid up
      choices: [hand-layup, spray-up, vacuum-bag, infusion, prepreg]
      default: hand-layup
    void_content:
      title: Share of the volume that is voids
      valid: {at_least: 0, below: 1}
      plausible: {at_most: 0.1}
      default: 0
    tensile_strength:
      title: Tested tensile strength
      note: In the laminate's 0 direction; for a sandwich, of its skins.
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
    compressive_strength:
      title: Tested compressive strength
      note: In the laminate's 0 direction; for a sandwich, of its skins.
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
    flexural_strength:
      title: Tested flexural strength
      note: In the laminate's 0 direction; for a sandwich, of its skins.
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
    shear_strength:
      title: Tested in-plane shear strength
      note: For a sandwich, of its skins.
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
    modulus:
      title: Tested Young's modulus
      note: In the laminate's 0 direction; for a sandwich, of its skins.
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}

  ply:
    fabric:
      title: Form of the reinforcement
      choices:
        mat: chopped strand mat
        woven: woven roving or cloth, 0/90
        roving-mat: woven roving with mat stitched on
        biaxial: stitched 0/90
        double-bias: stitched +45/-45
        quadraxial: stitched 0/45/90/-45, in equal parts
        unidirectional: all fibres at 0
    fibre:
      title: Fibre
      refers_to: fibre
      default: {when: given(laminate.fibre), formula: laminate.fibre}
    weight:
      title: Dry fibre mass
      unit: g/m2
      valid: {above: 0 g/m2}
      plausible: {at_least: 20 g/m2, at_most: 5000 g/m2}
    fibre_content:
      title: Fibre share of the ply's mass
      valid: {above: 0, below: 1}
      plausible: {at_least: 0.2, at_most: 0.8}
    angle:
      title: Angle of the fabric's 0 direction to the laminate's
      unit: deg
      valid: {at_least: -180 deg, at_most: 180 deg}
      default: 0 deg
    warp_share:
      title: Share of a two-way fabric's fibre that runs in its first direction
      valid: {at_least: 0, at_most: 1}
      default: 0.5
    mat_share: {title: Share of a roving-mat's fibre that is mat, valid: {at_least: 0, at_most: 1}}
    core: {title: Core material, refers_to: core}
    density:
      title: Density of a core
      unit: kg/m3
      valid: {above: 0 kg/m3}
      plausible: {at_least: 25 kg/m3, at_most: 400 kg/m3}
      default: {when: known(core.density), formula: core.density}
    thickness:
      title: Thickness of a core
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 1 mm, at_most: 300 mm}

validity:
  laminate:
    has_plies:
      require: count(i for i in plies) > 0
      message: it has no plies
  ply:
    core_or_fabric:
      when: is_core
      require: not (given(fabric) or given(weight) or given(fibre) or given(fibre_content))
      message: a ply is either a `core` or a `fabric`; a core has `density` and `thickness`
    thickness_from_fibre:
      when: not is_core
      require: not (given(thickness) or given(density))
      message: >-
        only a `core` has `thickness` and `density`; each book works out a fabric's thickness
        from its `weight` and `fibre_content`
    core_between_skins:
      when: is_core
      require: 0 < running_sum(1 if not is_core) < count(i for i in laminate.plies if not i.is_core)
      message: a core needs a skin on each side
    density_of_product:
      when: is_core and given(density) and known(core.density)
      require: density == core.density
      message: this core has a density of its own; leave `density` out, or name the kind of core

rules:
  ply:
    is_core: {title: It is a core, formula: given(core)}
    part:
      title: Part of the laminate
      note: Every ply of a single skin counts as outer.
      cases:
        - {when: is_core, choice: core}
        - {when: running_sum(1 if is_core) == 0, choice: outer}
        - {when: running_sum(1 if is_core) == laminate.core_layers, choice: inner}
        - {choice: between-cores}
    is_balanced:
      title: The ply is alike in the laminate's two directions
      formula: >-
        is_core or fabric in ["mat", "quadraxial"]
        or (fabric != "unidirectional" and warp_share == 0.5)
    mass_per_area:
      title: Cured mass
      cases:
        - {when: is_core, formula: density * thickness}
        - {formula: weight / layer_fibre_content}
      unit: kg/m2
    square_roving_weight:
      title: Dry mass of the two-way roving that lies along the laminate's 0 and 90 directions
      note: Mat, double-bias, quadraxial and unidirectional fabrics count as having none.
      when: not is_core
      cases:
        - {when: fabric == "mat" or abs(sin(2 * angle)) > 0.001, formula: 0 g/m2}
        - {when: 'fabric in ["woven", "biaxial"]', formula: weight}
        - {when: fabric == "roving-mat", formula: (1 - mat_share) * weight}
        - {formula: 0 g/m2}
      unit: g/m2

    # Books differ on these, so each may supply its own.
    layer_fibre_content: {title: Fibre content used, open: true, formula: fibre_content, unit: ""}
    layer_thickness:
      title: Cured thickness
      note: Voids are left out, as the thickness that they add brings no strength.
      open: true
      cases:
        - {when: is_core, formula: thickness}
        - formula: >-
            weight * (1 / fibre.density
            + (1 - layer_fibre_content) / (layer_fibre_content * laminate.resin.density))
          evidence: secondary
          source: Golden Series paper, eq. 7
      unit: mm
    modulus:
      title: Young's modulus in the laminate's {direction} direction
      for: direction
      open: true
      out_of_scope: this ruleset supplies no ply modulus
      unit: N/mm2

    centre:
      title: Distance of the ply's middle from the outer face
      formula: running_sum(layer_thickness) - layer_thickness / 2
      unit: mm
      evidence: secondary
      source: Golden Series paper, eq. 8

  laminate:
    thickness:
      title: Thickness
      formula: sum(i.layer_thickness for i in plies)
      unit: mm
    thickness_without_core:
      title: Thickness of the fabric plies alone
      formula: sum(i.layer_thickness for i in plies if not i.is_core)
      unit: mm
    mass_per_area: {title: Cured mass, formula: sum(i.mass_per_area for i in plies), unit: kg/m2}
    fibre_mass:
      title: Dry fibre mass
      formula: sum(i.weight for i in plies if not i.is_core)
      unit: kg/m2
    is_balanced:
      title: The laminate is alike in its two directions
      formula: all(i.is_balanced for i in plies)
    has_only_glass_fibre:
      title: Every fabric of the laminate is of glass
      formula: all(i.fibre.is_glass for i in plies if not i.is_core)

    stiffness:
      for: direction
      evidence: secondary
      group:
        mean_modulus:
          title: Mean modulus
          formula: sum(i.modulus * i.layer_thickness for i in plies) / thickness
          unit: N/mm2
          source: Golden Series paper, eq. 9
        neutral_axis:
          title: Neutral axis from the outer face
          formula: >-
            sum(i.modulus * i.layer_thickness * i.centre for i in plies) / (mean_modulus * thickness)
          unit: mm
          source: Golden Series paper, eq. 10
        rigidity:
          title: Bending stiffness per width
          formula: >-
            sum(i.modulus * i.layer_thickness * (i.layer_thickness^2 / 12 + (i.centre - neutral_axis)^2)
            for i in plies)
          unit: Nmm2/mm
          source: Golden Series paper, eq. 11
