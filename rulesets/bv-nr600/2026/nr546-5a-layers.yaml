title: NR546 Sec 5, stiffness of a layer

rules:
  fibre:
    grade:
      title: The book's kind of fibre
      note: Carbon grades are divided midway between the book's 238000 and 350000 N/mm2.
      cases:
        - {when: kind == "e-glass", choice: E}
        - {when: kind == "r-glass", choice: R}
        - {when: kind == "carbon" and modulus < 294000 N/mm2, choice: HS}
        - {when: kind == "aramid", choice: aramid}
        - {out_of_scope: "only E-glass, R-glass, high-strength carbon and aramid are covered"}
    C_UD1:
      title: Correction of the modulus along the fibres
      clause: &ud NR546 Sec 5, [3.1]
      table: {by: grade, values: {E: 1.0, R: 0.9, HS: 1.0, aramid: 0.95}}
    C_UD2:
      title: Correction of the modulus across the fibres
      clause: *ud
      table: {by: grade, values: {E: 0.8, R: 1.2, HS: 0.7, aramid: 0.9}}
    C_UD12:
      title: Correction of the shear modulus
      clause: *ud
      table: {by: grade, values: {E: 0.9, R: 1.2, HS: 0.9, aramid: 0.55}}
    C_UDnu:
      title: Correction of Poisson's ratio
      clause: *ud
      table: {by: grade, values: {E: 0.9, R: 0.9, HS: 0.8, aramid: 0.9}}

  ply:
    M_f: {title: Fibre content by mass, when: not is_core, formula: fibre_content}
    rho_f: {when: not is_core, formula: fibre.density, unit: g/cm3}
    rho_r: {when: not is_core, formula: laminate.resin.density, unit: g/cm3}
    E_r: {when: not is_core, formula: laminate.resin.modulus}
    G_r: {when: not is_core, formula: laminate.resin.shear_modulus}
    nu_r: {when: not is_core, formula: laminate.resin.poisson_ratio}
    V_f:
      title: Fibre content by volume
      clause: NR546 Sec 5, [2.1]
      formula: M_f / rho_f / (M_f / rho_f + (1 - M_f) / rho_r)
    t:
      title: Ply thickness
      clause: NR546 Sec 5, [2.2]
      cases:
        - {when: is_core, formula: thickness}
        - {formula: weight * (1 / rho_f + (1 - M_f) / (M_f * rho_r))}
      unit: mm

    # [3.1] A unidirectional layer of the same fibre content
    E_UD1: &of_ud
      title: Modulus along the fibres
      clause: *ud
      when: not is_core
      formula: fibre.C_UD1 * (fibre.modulus * V_f + E_r * (1 - V_f))
      unit: N/mm2
    E_UD2:
      <<: *of_ud
      title: Modulus across the fibres
      formula: >-
        fibre.C_UD2 * E_r / (1 - nu_r^2) * (1 + 0.85 * V_f^2)
        / ((1 - V_f)^1.25 + E_r / (1 - nu_r^2) / fibre.transverse_modulus * V_f)
    eta:
      <<: *of_ud
      title: Reinforcing factor in shear
      formula: (fibre.shear_modulus / G_r - 1) / (fibre.shear_modulus / G_r + 1)
      unit: ""
    G_UD12:
      <<: *of_ud
      title: Shear modulus
      formula: fibre.C_UD12 * G_r * (1 + eta * V_f) / (1 - eta * V_f)
    nu_UD12:
      <<: *of_ud
      title: Major Poisson's ratio
      formula: fibre.C_UDnu * (fibre.poisson_ratio * V_f + nu_r * (1 - V_f))
      unit: ""

    # [3.2] Woven roving
    W11: &of_woven
      title: Stiffness of a woven roving along its warp
      clause: &woven NR546 Sec 5, [3.2]
      when: family == "woven"
      formula: (warp_share * E_UD1 + (1 - warp_share) * E_UD2) / (1 - nu_UD12^2 * E_UD2 / E_UD1)
      unit: N/mm2
    W22:
      <<: *of_woven
      title: Stiffness of a woven roving along its weft
      formula: (warp_share * E_UD2 + (1 - warp_share) * E_UD1) / (1 - nu_UD12^2 * E_UD2 / E_UD1)
    W12:
      <<: *of_woven
      title: Stiffness of a woven roving that couples warp and weft
      formula: nu_UD12 * E_UD2 / (1 - nu_UD12^2 * E_UD2 / E_UD1)

    # The layer, of whichever kind
    E1:
      title: Modulus of the layer along its first axis
      clause: &layer NR546 Sec 5, [3]
      table:
        by: family
        values:
          unidirectional: E_UD1
          woven: {clause: *woven, formula: W11 - W12^2 / W22}
          mat: {clause: &mat "NR546 Sec 5, [3.3]", formula: 3/8 * E_UD1 + 5/8 * E_UD2}
          core, balsa: E_core
      unit: N/mm2
    E2:
      title: Modulus of the layer along its second axis
      clause: *layer
      table:
        by: family
        values:
          unidirectional: E_UD2
          woven: {clause: *woven, formula: W22 - W12^2 / W11}
        otherwise: E1
      unit: N/mm2
    nu12:
      title: Poisson's ratio of the layer
      clause: *layer
      table:
        by: family
        values:
          unidirectional: nu_UD12
          woven: {clause: *woven, formula: W12 / W22}
          mat: {clause: *mat, formula: 0.3}
          core, balsa: nu_core
    G12:
      title: In-plane shear modulus of the layer
      note: A core is taken as isotropic in its plane; no check here turns on that.
      clause: *layer
      table:
        by: family
        values: {"unidirectional, woven": G_UD12}
        otherwise: E1 / (2 * (1 + nu12))
      unit: N/mm2
    G13:
      title: Shear modulus through the thickness, along the first axis
      clause: *layer
      when: not is_core
      table:
        by: family
        values: {unidirectional: G_UD12, woven: 0.9 * G_UD12}
        otherwise: 0.7 * G_UD12
      unit: N/mm2
    G23:
      title: Shear modulus through the thickness, along the second axis
      clause: *layer
      when: not is_core
      table: {by: family, values: {woven: 0.9 * G_UD12}, otherwise: 0.7 * G_UD12}
      unit: N/mm2

supplies:
  ply:
    layer_thickness: t
    layer_E1: E1
    layer_E2: E2
    layer_G12: G12
    layer_nu12: nu12
    woven_layers: 1
