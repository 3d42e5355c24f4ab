title: Laminates and their plies

inputs:
  laminate:
    resin: {title: Resin, refers_to: resin, may_be_unread: true}
    fibre:
      title: Fibre of the plies that name none
      refers_to: fibre
      may_be_unread: true
      advice: a hybrid is a fabric of your own under `fabrics`, with a layer for each fibre
    process:
      title: How the plies are laid up, unless they state their own
      may_be_unread: true
      choices: [hand-layup, spray-up, vacuum-bag, infusion, prepreg]
      spellings:
        hand-layup: [hand, hand-laid, hand-lamination, wet-layup]
        spray-up: [spray, sprayed, chopper-gun]
        vacuum-bag: [vacuum-bagged, vacuum-bagging]
        infusion: [infused, vacuum-infusion, resin-infusion]
      default: hand-layup
    fibre_content:
      title: Fibre share of the mass, of the plies that state none
      valid: {above: 0, below: 1}
      plausible: {at_least: 0.2, at_most: 0.8}
    fibre_volume:
      title: Fibre share of the volume, of the plies that state none
      valid: {above: 0, below: 1}
      plausible: {at_least: 0.1, at_most: 0.7}
      may_be_unread: given(fibre_content)
    measured_thickness:
      title: Measured thickness of the whole stack
      note: >-
        With the cores, gelcoats and bulkers that it lists. It gives the fibre content where nothing
        else in the laminate does, and is otherwise only compared.
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 0.3 mm, at_most: 400 mm}
      may_be_unread: not is_gauged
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
    tensile_strength_90:
      title: Tested tensile strength in the 90 direction
      note: For a laminate that differs in its two directions.
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 5 N/mm2, at_most: 3000 N/mm2}
    compressive_strength_90:
      title: Tested compressive strength in the 90 direction
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
    modulus_90:
      title: Tested Young's modulus in the 90 direction
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}

validity:
  laminate:
    has_plies:
      require: count(i for i in plies) > 0
      message: it has no plies
    measured_as_calculated:
      when: given(measured_thickness) and not is_gauged
      require: 0.9 <= thickness_with_coats / measured_thickness <= 1.1
      level: warning
      message: >-
        its `measured_thickness` is {measured_thickness}, but its plies come to
        {thickness_with_coats}, which is used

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
          evidence: mechanics
          source: Golden Series paper, eq. 7; held to the volumes of fibre and resin, added up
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
      evidence: mechanics
      source: Golden Series paper, eq. 8; held to an integral through the thickness

  laminate:
    thickness:
      title: Thickness of the laminate
      formula: sum(i.layer_thickness for i in plies)
      unit: mm
    thickness_without_core:
      title: Thickness of the fabric plies alone
      formula: sum(i.layer_thickness for i in plies if not i.is_core)
      unit: mm
    thickness_with_coats:
      title: Thickness with gelcoats and bulkers
      formula: thickness + coats_thickness
      unit: mm
    mass_per_area:
      title: Cured mass
      cases:
        - when: has_coats
          formula: sum(i.mass_per_area for i in plies) + sum(i.mass_per_area for i in coats)
        - {formula: sum(i.mass_per_area for i in plies)}
      unit: kg/m2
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
      evidence: mechanics
      group:
        mean_modulus:
          title: Mean modulus
          formula: sum(i.modulus * i.layer_thickness for i in plies) / thickness
          unit: N/mm2
          source: Golden Series paper, eq. 9; held to an integral through the thickness
        neutral_axis:
          title: Neutral axis from the outer face
          formula: >-
            sum(i.modulus * i.layer_thickness * i.centre for i in plies) / (mean_modulus * thickness)
          unit: mm
          source: Golden Series paper, eq. 10; held to an integral through the thickness
        rigidity:
          title: Bending stiffness per width
          formula: >-
            sum(i.modulus * i.layer_thickness * (i.layer_thickness^2 / 12 + (i.centre - neutral_axis)^2)
            for i in plies)
          unit: Nmm2/mm
          source: Golden Series paper, eq. 11; held to an integral through the thickness
