title: 3-2-4/1.5 Buckling and proportions of metal stiffeners
note: The yield strength here is the unwelded one.
source: abs-hsc-aluminum

inputs:
  stiffener:
    sigma_work:
      title: Compressive stress along the stiffener, as from the hull girder
      clause: 3-2-4/1.5.5
      unit: N/mm2
      valid: {at_least: 0 N/mm2}

rules:
  stiffener:
    as_a_column:
      when: construction == "metal" and given(sigma_work) and is_covered
      group:
        A_column:
          title: Area of the stiffener with its plating
          clause: 3-2-4/1.5.1
          formula: axial_stiffness / flange_modulus
          unit: cm2
        sigma_E_column:
          title: Elastic buckling stress as a column
          clause: 3-2-4/1.5.1
          formula: E * inertia / (1000 * A_column * l^2)
          numeric: {inertia: cm4, A_column: cm2, l: m}
          unit: N/mm2
        sigma_c_column:
          title: Critical buckling stress as a column
          clause: 3-2-4/1.5.3
          cases:
            - {when: sigma_E_column <= 0.5 * sigma_y_column, formula: sigma_E_column}
            - formula: sigma_y_column * (1 - sigma_y_column / (4 * sigma_E_column))
          unit: N/mm2
        sigma_y_column:
          title: Yield strength of a stiffener that buckles as a column
          clause: 3-2-4/1.5.3
          formula: material.yield_strength
          at_most:
            formula: plating_material.yield_strength
            evidence: stand-in
            source: our own precaution
          unit: N/mm2

    proportions:
      when: construction == "metal" and is_covered
      clause: 3-2-4/1.5.6
      group:
        sigma_a_proportions:
          title: Working stress that sets a metal stiffener's proportions
          cases:
            - when: given(sigma_work)
              formula: max(sigma_work, 0.55 * material.yield_strength)
            - formula: 0.55 * material.yield_strength
          at_least:
            formula: sigma_bending
            evidence: stand-in
            source: our own precaution, that the stress from the member's own load counts too
          unit: N/mm2
        C2_proportions:
          title: Allowance for a low working stress, the book's C2
          formula: 0.8 * material.yield_strength / sigma_a_proportions
          at_least: 1
        slenderness:
          title: Depth over thickness that a wall may have, before the factor for its shape
          formula: sqrt(E / material.yield_strength) * C2_proportions
          at_most:
            when: material.sigma_y_high > material.yield_strength
            formula: slenderness_extruded
        d_w:
          title: Depth of the web, with any bulb
          cases:
            - {when: section.shape == "bulb-flat", formula: section.depth_above_plating}
            - {formula: section.height}
          unit: mm
        c_web:
          title: Factor on a metal web's depth over thickness, for the section's shape
          table:
            by: section.shape
            values:
              flat-bar: 0.5
              bulb-flat: 0.85
              tee, angle: 1.5
              channel, top-hat:
                formula: 1.5
                evidence: stand-in
                source: our own reading, as a flange holds the web's edge
              tabulated: c_any_shape
        tw_proportion:
          title: Thickness that keeps the web from buckling
          formula: d_w / (c_web * slenderness)
          unit: mm
        tf_proportion:
          title: Thickness that keeps the flange's outstand from buckling
          when: section.shape in ["tee", "angle", "channel"]
          table:
            by: section.shape
            values: {tee: section.flange_width / 2 / (0.5 * slenderness)}
            otherwise: section.flange_width / (0.5 * slenderness)
          unit: mm

checks:
  stiffener:
    buckling_of_metal:
      when: construction == "metal" and buckling_rules_hold
      group:
        column_buckling:
          title: Column buckling stress of a stiffener
          clause: 3-2-4/1.5.5
          when: given(sigma_work)
          require: sigma_c_column >= 1.2 * sigma_work
        web_proportion:
          title: Thickness of a metal web for its depth
          clause: 3-2-4/1.5.6
          require: section.web_thickness >= tw_proportion
        flange_proportion:
          title: Flange thickness for its outstand
          clause: 3-2-4/1.5.6(d)
          when: section.shape in ["tee", "angle", "channel"]
          require: section.flange_thickness >= tf_proportion
