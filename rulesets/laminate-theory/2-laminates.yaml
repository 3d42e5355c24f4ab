title: Stiffness of a laminate

rules:
  ply:
    place_in_the_stack:
      evidence: mechanics
      source: held to an integral of the rotated layers through the thickness
      group:
        z_mid:
          title: Distance of the ply's middle from the laminate's, inwards
          formula: centre - laminate.thickness / 2
          unit: mm
        second_moment:
          title: Second moment of the ply about the laminate's middle, per width
          formula: layer_thickness * (layer_thickness^2 / 12 + z_mid^2)
          unit: mm4/mm

  laminate:
    stiffness_matrices:
      for: term
      evidence: mechanics
      source: held to an integral of the rotated layers through the thickness
      group:
        A:
          title: In-plane stiffness
          names: A{term}
          formula: sum(i.Q * i.layer_thickness for i in plies)
          unit: kN/m
        B:
          title: Coupling of stretching and bending
          names: B{term}
          formula: sum(i.Q * i.layer_thickness * i.z_mid for i in plies)
          unit: kN
        D:
          title: Bending stiffness
          names: D{term}
          formula: sum(i.Q * i.second_moment for i in plies)
          unit: kNm

    in_plane_constants:
      evidence: mechanics
      source: held to the inverse of the in-plane stiffness matrix
      group:
        # Moduli over the whole thickness, of a laminate that is held flat
        A_det:
          title: Determinant of the in-plane stiffness
          formula: A11 * A22 * A66 + 2 * A12 * A16 * A26 - A11 * A26^2 - A22 * A16^2 - A66 * A12^2
          unit: kN3/m3
        in_plane_modulus:
          title: Young's modulus
          for: direction
          names: {0: E_x, 90: E_y}
          table:
            by: direction
            values:
              0: A_det / ((A22 * A66 - A26^2) * thickness)
              90: A_det / ((A11 * A66 - A16^2) * thickness)
          unit: N/mm2
        G_xy:
          title: In-plane shear modulus
          formula: A_det / ((A11 * A22 - A12^2) * thickness)
          unit: N/mm2
        nu_xy:
          title: Poisson's ratio under a load in the 0 direction
          formula: (A12 * A66 - A16 * A26) / (A22 * A66 - A26^2)
        nu_yx: {title: Poisson's ratio under a load in the 90 direction, formula: nu_xy * E_y / E_x}

    bending:
      evidence: mechanics
      source: held to integrals of the rotated layers about the neutral plane
      group:
        # Bending in one direction with no strain in the other, as along a supported edge
        axis:
          title: Neutral plane from the outer face
          for: direction
          table: {by: direction, values: {0: thickness / 2 + B11 / A11, 90: thickness / 2 + B22 / A22}}
          unit: mm
        bending_stiffness:
          title: Bending stiffness about the neutral plane
          for: direction
          names: D_{direction}
          table: {by: direction, values: {0: D11 - B11^2 / A11, 90: D22 - B22^2 / A22}}
          unit: kNm
        reach:
          title: Distance from the neutral plane to the farther face
          for: direction
          formula: max(axis, thickness - axis)
          unit: mm
        torsion_ratio:
          title: Torsional stiffness over the mean bending stiffness, each about its neutral plane
          note: It is 1 for an isotropic plate, less for fibres at 0 and 90, and more for diagonal ones.
          formula: >-
            (D12 - B12 * (B11 / A11 + B22 / A22) + A12 * B11 * B22 / (A11 * A22)
            + 2 * (D66 - B66^2 / A66)) / sqrt(D_0 * D_90)

    # Our own limits on a book's plate formulas. Within them, a result rests on the book alone.
    bends_alike:
      title: The laminate bends alike in its two directions
      note: Its plies are each alike, or its stiffness and its farther face agree within 5 %.
      cases:
        - when: >-
            is_balanced
            or (1 / 1.05 <= D_0 / D_90 <= 1.05 and 1 / 1.05 <= reach_0 / reach_90 <= 1.05)
          formula: true
        - {formula: false, evidence: stand-in, source: our own limit of 5 %}
    is_orthotropic:
      title: Bending twists the laminate so little that orthotropic plate formulas hold
      cases:
        - when: abs(D16) <= 0.2 * (D11^3 * D22)^0.25 and abs(D26) <= 0.2 * (D11 * D22^3)^0.25
          formula: true
        - formula: false
          evidence: stand-in
          source: our own precaution, with Nemeth's bound for plate buckling, from memory

supplies:
  stiffener:
    web_modulus:
      cases:
        - {when: given(material), formula: material.modulus}
        - {formula: section.laminate.E_x}
    flange_modulus:
      cases:
        - {when: given(material), formula: material.modulus}
        - {formula: section.flange_laminate.E_x}
    plating_modulus:
      cases:
        - {when: not given(plating_laminate), formula: plating_material.modulus}
        - {when: plating_along_0, formula: plating_laminate.E_x}
        - {formula: plating_laminate.E_y}
