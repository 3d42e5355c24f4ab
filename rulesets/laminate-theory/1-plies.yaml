title: Stiffness of a ply

rules:
  ply:
    # What each book supplies: one layer in its own axes. Mats and cores are isotropic layers.
    layer_E1:
      title: Young's modulus of a layer along its first axis
      open: true
      out_of_scope: this ruleset supplies no elastic constants for a layer
      unit: N/mm2
    layer_E2:
      title: Young's modulus of a layer along its second axis
      open: true
      out_of_scope: this ruleset supplies no elastic constants for a layer
      unit: N/mm2
    layer_G12:
      title: Shear modulus of a layer
      open: true
      out_of_scope: this ruleset supplies no elastic constants for a layer
      unit: N/mm2
    layer_nu12:
      title: Major Poisson's ratio of a layer
      open: true
      out_of_scope: this ruleset supplies no elastic constants for a layer
      unit: ""
    stitched_on_mat:
      when: not is_core and fabric == "roving-mat"
      group:
        mat_E:
          title: Young's modulus of the mat in a roving-mat
          open: true
          out_of_scope: enter the roving and the mat as two plies
          unit: N/mm2
        mat_nu:
          title: Poisson's ratio of the mat in a roving-mat
          open: true
          out_of_scope: enter the roving and the mat as two plies
          unit: ""
    woven_layers:
      title: Number of layers that a woven roving is taken as
      note: Two crossed unidirectional layers, or one whose constants already hold warp and weft.
      open: true
      formula: 2
      unit: ""

    is_crossed:
      title: The ply holds a second layer at right angles to its first
      formula: >-
        not is_core and (fabric in ["biaxial", "double-bias", "quadraxial"]
        or (fabric in ["woven", "roving-mat"] and woven_layers == 2))
    is_quadraxial: {title: It is quadraxial, formula: not is_core and fabric == "quadraxial"}
    theta:
      title: Angle of the first layer to the laminate's 0 direction
      note: >-
        A quadraxial is equally stiff at any angle. It is taken with fibres along and across the
        strain, which gives the greatest direct stresses; its diagonal layers are not looked at.
      cases:
        - {when: is_core or is_quadraxial or fabric == "mat", formula: 0 deg}
        - {when: fabric == "double-bias", formula: angle + 45 deg}
        - {formula: angle}
      unit: deg

    layer_to_ply:
      evidence: mechanics
      source: held to a tensor rotation of each layer's inverted compliance
      group:
        # Plane-stress stiffness in the layer's own axes
        poisson_term:
          title: One less the product of the two Poisson's ratios
          cases:
            - {when: layer_nu12 == 0, formula: 1}
            - {formula: 1 - layer_nu12^2 * layer_E2 / layer_E1}
        q11:
          title: Layer stiffness along its first axis
          cases:
            - when: not is_core and fabric == "roving-mat"
              formula: (1 - mat_share) * layer_E1 / poisson_term + mat_share * mat_E / (1 - mat_nu^2)
            - formula: layer_E1 / poisson_term
          unit: N/mm2
        q22:
          title: Layer stiffness along its second axis
          cases:
            - when: not is_core and fabric == "roving-mat"
              formula: (1 - mat_share) * layer_E2 / poisson_term + mat_share * mat_E / (1 - mat_nu^2)
            - formula: layer_E2 / poisson_term
          unit: N/mm2
        q12:
          title: Layer stiffness coupling its two axes
          cases:
            - when: not is_core and fabric == "roving-mat"
              formula: >-
                (1 - mat_share) * layer_nu12 * layer_E2 / poisson_term
                + mat_share * mat_nu * mat_E / (1 - mat_nu^2)
            - formula: layer_nu12 * layer_E2 / poisson_term
          unit: N/mm2
        q66:
          title: Layer stiffness in shear
          cases:
            - when: not is_core and fabric == "roving-mat"
              formula: (1 - mat_share) * layer_G12 + mat_share * mat_E / (2 * (1 + mat_nu))
            - formula: layer_G12
          unit: N/mm2

        # Tsai and Pagano's invariants. Crossed layers cancel U2, and four equal ones U3 as well.
        U1:
          title: Mean direct stiffness over all directions
          formula: (3 * q11 + 3 * q22 + 2 * q12 + 4 * q66) / 8
          unit: N/mm2
        U2:
          title: Stiffness that varies with twice the angle
          cases:
            - {when: is_quadraxial, formula: 0 N/mm2}
            - {when: is_crossed, formula: (2 * warp_share - 1) * (q11 - q22) / 2}
            - {formula: (q11 - q22) / 2}
          unit: N/mm2
        U3:
          title: Stiffness that varies with four times the angle
          cases:
            - {when: is_quadraxial, formula: 0 N/mm2}
            - {formula: (q11 + q22 - 2 * q12 - 4 * q66) / 8}
          unit: N/mm2
        U4:
          title: Mean coupling stiffness over all directions
          formula: (q11 + q22 + 6 * q12 - 4 * q66) / 8
          unit: N/mm2

        # The ply in the laminate's axes
        Q:
          title: Ply stiffness
          for: term
          names: Q{term}
          table:
            by: term
            values:
              11: U1 + U2 * cos(2 * theta) + U3 * cos(4 * theta)
              22: U1 - U2 * cos(2 * theta) + U3 * cos(4 * theta)
              12: U4 - U3 * cos(4 * theta)
              66: (U1 - U4) / 2 - U3 * cos(4 * theta)
              16: U2 / 2 * sin(2 * theta) + U3 * sin(4 * theta)
              26: U2 / 2 * sin(2 * theta) - U3 * sin(4 * theta)
          unit: N/mm2
        direct_stiffness:
          title: Ply stiffness in the {direction} direction, with no strain in the other
          for: direction
          table: {by: direction, values: {0: Q11, 90: Q22}}
          unit: N/mm2

supplies:
  ply:
    modulus_0:
      cases:
        - {when: is_core, formula: layer_E1}
        - formula: >-
            Q11 - (Q12^2 * Q66 - 2 * Q12 * Q16 * Q26 + Q16^2 * Q22) / (Q22 * Q66 - Q26^2)
          evidence: mechanics
          source: held to the inverse of the ply's stiffness matrix
    modulus_90:
      cases:
        - {when: is_core, formula: layer_E2}
        - formula: >-
            Q22 - (Q12^2 * Q66 - 2 * Q12 * Q16 * Q26 + Q26^2 * Q11) / (Q11 * Q66 - Q16^2)
          evidence: mechanics
          source: held to the inverse of the ply's stiffness matrix
