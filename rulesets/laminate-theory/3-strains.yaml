title: Strains and stresses in the plies
note: >-
  A panel is taken at its edges, where it bends in one direction and has no strain in the other.
  A positive moment stretches the outer face, as an outside pressure does at a fixed edge.

rules:
  panel:
    side_0:
      title: Side along the laminate's 0 direction
      cases: [{when: spans_0, formula: width}, {formula: length}]
      unit: m
    side_90:
      title: Side along the laminate's 90 direction
      cases: [{when: spans_0, formula: length}, {formula: width}]
      unit: m
    moment_0: &moment
      title: Bending moment per width, 0 direction
      open: true
      out_of_scope: this ruleset supplies no bending moment
      unit: kNm/m
    moment_90: {<<: *moment, title: "Bending moment per width, 90 direction"}
    curvature_0: {title: "Curvature, 0 direction", formula: moment_0 / laminate.D_0, unit: 1/m}
    curvature_90: {title: "Curvature, 90 direction", formula: moment_90 / laminate.D_90, unit: 1/m}

  panel_ply:
    tension_0: &strain
      title: Greatest tensile strain, 0 direction
      formula: panel.curvature_0 * (panel.laminate.axis_0 - ply.outer_face)
      at_least: 0
      unit: "%"
    compression_0:
      <<: *strain
      title: Greatest compressive strain, 0 direction
      formula: panel.curvature_0 * (ply.inner_face - panel.laminate.axis_0)
    tension_90:
      <<: *strain
      title: Greatest tensile strain, 90 direction
      formula: panel.curvature_90 * (panel.laminate.axis_90 - ply.outer_face)
    compression_90:
      <<: *strain
      title: Greatest compressive strain, 90 direction
      formula: panel.curvature_90 * (ply.inner_face - panel.laminate.axis_90)
    strain:
      title: Greatest strain of either sign
      formula: max(tension_0, compression_0, tension_90, compression_90)
      unit: "%"

  ply:
    outer_face: {title: Depth of its outer face, formula: centre - layer_thickness / 2, unit: mm}
    inner_face: {title: Depth of its inner face, formula: centre + layer_thickness / 2, unit: mm}

    # Stresses in the first layer's own axes, per unit strain of the laminate. A crossed layer has
    # the same ones, with the 0 and 90 directions changed over.
    k1_0:
      title: Stress along the layer per strain in the 0 direction
      formula: q11 * cos(theta)^2 + q12 * sin(theta)^2
      unit: N/mm2
    k2_0:
      title: Stress across the layer per strain in the 0 direction
      formula: q12 * cos(theta)^2 + q22 * sin(theta)^2
      unit: N/mm2
    k1_90:
      title: Stress along the layer per strain in the 90 direction
      formula: q11 * sin(theta)^2 + q12 * cos(theta)^2
      unit: N/mm2
    k2_90:
      title: Stress across the layer per strain in the 90 direction
      formula: q12 * sin(theta)^2 + q22 * cos(theta)^2
      unit: N/mm2
    k12:
      title: Shear stress in the layer per strain in either direction
      formula: q66 * abs(sin(2 * theta))
      unit: N/mm2
    diagonal_strain:
      title: Strain along the fibres per shear strain of the laminate
      note: A quadraxial takes its diagonal layers' direct stresses and the others' shear.
      cases: [{when: is_quadraxial, formula: 0.5}, {formula: abs(sin(2 * theta)) / 2}]
    k1_shear:
      title: Stress along the layer per shear strain
      formula: abs(q11 - q12) * diagonal_strain
      unit: N/mm2
    k2_shear:
      title: Stress across the layer per shear strain, opposite in sign
      formula: abs(q22 - q12) * diagonal_strain
      unit: N/mm2
    k12_shear:
      title: Shear stress in the layer per shear strain
      formula: q66 * abs(cos(2 * theta))
      unit: N/mm2

    # Shear through the thickness peaks at the ply's point nearest to the neutral plane.
    peak_0:
      title: Depth at which the ply's interlaminar shear is greatest, 0 direction
      formula: clamp(laminate.axis_0, outer_face, inner_face)
      unit: mm
    peak_90:
      title: Depth at which the ply's interlaminar shear is greatest, 90 direction
      formula: clamp(laminate.axis_90, outer_face, inner_face)
      unit: mm
    interlaminar_0:
      title: Greatest interlaminar shear stress per shear force, 0 direction
      formula: >-
        (running_sum(Q11 * layer_thickness * (laminate.axis_0 - centre))
        - Q11 * (inner_face - peak_0) * (laminate.axis_0 - (inner_face + peak_0) / 2))
        / laminate.D_0
      unit: 1/mm
    interlaminar_90:
      title: Greatest interlaminar shear stress per shear force, 90 direction
      formula: >-
        (running_sum(Q22 * layer_thickness * (laminate.axis_90 - centre))
        - Q22 * (inner_face - peak_90) * (laminate.axis_90 - (inner_face + peak_90) / 2))
        / laminate.D_90
      unit: 1/mm
