title: Strains and stresses in the plies
note: >-
  A panel is taken at its edges, where it bends in one direction and has no strain in the other.
  A positive moment stretches the outer face, as an outside pressure does at a fixed edge.

rules:
  panel:
    plate_bending:
      for: direction
      group:
        side:
          title: Side along the laminate's {direction} direction
          table:
            by: direction
            values:
              0: {cases: [{when: spans_0, formula: width}, {formula: length}]}
              90: {cases: [{when: spans_0, formula: length}, {formula: width}]}
          unit: m
        moment:
          title: Bending moment per width
          open: true
          out_of_scope: this ruleset supplies no bending moment
          unit: kNm/m
        curvature: {title: Curvature, formula: moment / laminate.bending_stiffness, unit: 1/m}

  panel_ply:
    bending_strain:
      title: Greatest strain in {sign}
      for: [sign, direction]
      names: "{sign}_{direction}"
      table:
        by: sign
        values:
          tension: panel.curvature * (panel.laminate.axis - ply.outer_face)
          compression: panel.curvature * (ply.inner_face - panel.laminate.axis)
      at_least: 0
      unit: "%"
      evidence: mechanics
      source: held to the strains that balance the moment in a strip of the plies
    strain:
      title: Greatest strain of either sign
      formula: max(max(bending_strain for sign) for direction)
      unit: "%"

  ply:
    face_depth:
      title: Depth of the ply's {face} face
      for: face
      names: "{face}_face"
      table:
        by: face
        values: {outer: centre - layer_thickness / 2, inner: centre + layer_thickness / 2}
      unit: mm

    layer_stresses:
      evidence: mechanics
      source: held to a tensor rotation of the strain into the layer's axes
      group:
        # Stresses in the first layer's own axes, per unit strain of the laminate. A crossed layer has
        # the same ones, with the 0 and 90 directions changed over.
        k1:
          title: Stress along the layer per strain in the {direction} direction
          for: direction
          table:
            by: direction
            values:
              0: q11 * cos(theta)^2 + q12 * sin(theta)^2
              90: q11 * sin(theta)^2 + q12 * cos(theta)^2
          unit: N/mm2
        k2:
          title: Stress across the layer per strain in the {direction} direction
          for: direction
          table:
            by: direction
            values:
              0: q12 * cos(theta)^2 + q22 * sin(theta)^2
              90: q12 * sin(theta)^2 + q22 * cos(theta)^2
          unit: N/mm2
        k12:
          title: Shear stress in the layer per strain in either direction
          cases:
            - when: is_quadraxial
              formula: 0 N/mm2
              evidence: stand-in
              source: our own reading, that a quadraxial's layers along and across the strain govern
            - formula: q66 * abs(sin(2 * theta))
          unit: N/mm2
        diagonal_strain:
          title: Strain along the fibres per shear strain of the laminate
          note: A quadraxial takes its diagonal layers' direct stresses and the others' shear.
          cases:
            - when: is_quadraxial
              formula: 0.5
              evidence: stand-in
              source: our own precaution, the worst stresses of a quadraxial's layers taken together
            - formula: abs(sin(2 * theta)) / 2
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

    interlaminar_shear:
      note: Shear through the thickness peaks at the ply's point nearest to the neutral plane.
      for: direction
      evidence: mechanics
      source: held to an integral of the bending stress's gradient through the thickness
      group:
        peak:
          title: Depth at which the ply's interlaminar shear is greatest
          formula: clamp(laminate.axis, outer_face, inner_face)
          unit: mm
        interlaminar:
          title: Greatest interlaminar shear stress per shear force
          formula: >-
            (running_sum(direct_stiffness * layer_thickness * (laminate.axis - centre))
            - direct_stiffness * (inner_face - peak) * (laminate.axis - (inner_face + peak) / 2))
            / laminate.bending_stiffness
          unit: 1/mm
