title: Sandwich laminates and core properties

rules:
  laminate:
    core_layers: {title: Number of core layers, formula: count(i for i in plies if i.is_core)}
    is_sandwich: {title: It is a sandwich, formula: core_layers > 0}
    has_skin_between_cores:
      title: It has plies between two cores
      formula: any(i.part == "between-cores" for i in plies)
    skins_and_core:
      when: is_sandwich
      group:
        core_thickness:
          title: Core thickness
          formula: sum(i.thickness for i in plies if i.is_core)
          unit: mm
        has_honeycomb_core:
          title: A core layer is a honeycomb
          formula: any(i.core.kind == "honeycomb" for i in plies if i.is_core)
        skin_thickness:
          title: Thickness of the {skin} skin
          for: skin
          names: "{skin}_skin"
          formula: sum(i.layer_thickness for i in plies if i.part == skin)
          unit: mm
        skin_fibre_mass:
          title: Dry fibre mass of the {skin} skin
          for: skin
          names: "{skin}_fibre_mass"
          formula: sum(i.weight for i in plies if i.part == skin)
          unit: kg/m2
    skin_distance:
      title: Distance between the middles of the skins
      formula: thickness - (outer_skin + inner_skin) / 2
      unit: mm

    weakest_core:
      note: Of several core layers, each property is the least that any of them has.
      when: is_sandwich
      group:
        weakest_core_shear_strength:
          title: Least shear strength of the core layers
          formula: min(i.core_shear_strength for i in plies if i.is_core)
          unit: N/mm2
        weakest_core_compressive_strength:
          title: Least compressive strength of the core layers
          formula: min(i.core_compressive_strength for i in plies if i.is_core)
          unit: N/mm2
        softest_core_shear_modulus:
          title: Least shear modulus of the core layers
          formula: min(i.core_shear_modulus for i in plies if i.is_core)
          unit: N/mm2
        softest_core_modulus:
          title: Least compressive modulus of the core layers
          formula: min(i.core_modulus for i in plies if i.is_core)
          unit: N/mm2

  ply:
    core_properties:
      note: A core's own figures where it has them, and otherwise those typical of its kind and density.
      when: is_core
      group:
        core_shear_strength:
          title: Core shear strength
          cases:
            - {when: known(core.shear_strength), formula: core.shear_strength}
            - {formula: typical_shear_strength}
          unit: N/mm2
        core_shear_modulus:
          title: Core shear modulus
          cases:
            - {when: known(core.shear_modulus), formula: core.shear_modulus}
            - {formula: typical_shear_modulus}
          unit: N/mm2
        core_compressive_strength:
          title: Core compressive strength
          cases:
            - {when: known(core.compressive_strength), formula: core.compressive_strength}
            - {formula: typical_compressive_strength}
          unit: N/mm2
        core_modulus:
          title: Core compressive modulus
          note: Through the thickness. In the plane of the panel, balsa and honeycomb are far softer.
          cases:
            - {when: known(core.modulus), formula: core.modulus}
            - {formula: typical_modulus}
          unit: N/mm2

    typical_core_properties:
      when: is_core
      evidence: text
      source: ISO 12215-5:2008 Table D.1
      group:
        greatest_fitted_density:
          title: Greatest density in kg/m3 at which the core's kind has typical properties
          table:
            by: core.kind
            values:
              balsa: 220
              pvc-cross-linked, pvc-cross-linked-ii: 250
              pvc-linear: 140
              san: 210
            otherwise:
              out_of_scope: >-
                this kind of core has no typical properties; under `cores`, state its
                `shear_strength`, `shear_modulus`, `compressive_strength` and `modulus`
        fitted_density:
          title: Core density in kg/m3, within the range of the typical properties
          cases:
            - when: >-
                (core.kind == "balsa" and 90 <= density <= 220)
                or (core.kind == "pvc-cross-linked" and 36 <= density <= 250)
                or (core.kind == "pvc-cross-linked-ii" and 33 <= density <= 250)
                or (core.kind == "pvc-linear" and 50 <= density <= 140)
                or (core.kind == "san" and 60 <= density <= 210)
              formula: density
            - when: density > greatest_fitted_density
              formula: greatest_fitted_density
              evidence: stand-in
              source: our own stand-in, the densest core of its kind that the table has
            - out_of_scope: >-
                no typical properties are known for this kind of core at this density; under `cores`,
                state its `shear_strength`, `shear_modulus`, `compressive_strength` and `modulus`
          numeric: {density: kg/m3}
        fits_to_density:
          results:
            typical_shear_strength:
              title: Typical core shear strength
              numeric: {typical_shear_strength: N/mm2}
            typical_shear_modulus:
              title: Typical core shear modulus
              numeric: {typical_shear_modulus: N/mm2}
            typical_compressive_strength:
              title: Typical core compressive strength
              numeric: {typical_compressive_strength: N/mm2}
            typical_modulus:
              title: Typical core compressive modulus
              numeric: {typical_modulus: N/mm2}
          unit: N/mm2
          table:
            by: core.kind
            values:
              balsa:
                - 0.0178 * fitted_density - 0.34
                - 0.868 * fitted_density - 1.43
                - 0.102 * fitted_density - 5
                - 30.7 * fitted_density - 1350
              pvc-cross-linked:
                - 0.0024 * fitted_density^1.334
                - 0.1633 * fitted_density^1.136
                - 0.0014 * fitted_density^1.487
                - 0.1138 * fitted_density^1.449
              pvc-cross-linked-ii:
                - 0.017 * fitted_density - 0.29
                - 0.33 * fitted_density - 1
                - 0.025 * fitted_density - 0.69
                - 1.2 * fitted_density - 18
              pvc-linear:
                - 0.014 * fitted_density - 0.33
                - 0.29 * fitted_density - 5.3
                - 0.012 * fitted_density - 0.24
                - 0.84 * fitted_density - 19
              san:
                - 0.017 * fitted_density - 2e-5 * fitted_density^2 - 0.613
                - 0.46 * fitted_density - 20
                - 6.7e-4 * fitted_density^1.59
                - 0.024 * fitted_density^1.75
            otherwise:
              out_of_scope: >-
                this kind of core has no typical properties; under `cores`, state its
                `shear_strength`, `shear_modulus`, `compressive_strength` and `modulus`
