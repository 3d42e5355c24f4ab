title: Elastic constants
note: One set serves every book, so that a design has one model.

rules:
  fibre:
    corrections_for_the_fibre:
      clause: NR546 Sec 5, [3.1]
      source: BV NR546 (2022), as coded in the etrave program
      results:
        C_1: {title: Correction of the modulus along the fibres}
        C_2: {title: Correction of the modulus across the fibres}
        C_12: {title: Correction of the shear modulus}
        C_nu: {title: Correction of Poisson's ratio}
      table:
        by: kind
        values:
          e-glass: [1.0, 0.8, 0.9, 0.9]
          r-glass: [0.9, 1.2, 1.2, 0.9]
          carbon: [1.0, 0.7, 0.9, 0.8]
          aramid: [0.95, 0.9, 0.55, 0.9]
          s-glass:
            formula: [0.9, 1.2, 1.2, 0.9]
            evidence: stand-in
            source: our own stand-in, the figures of R-glass

  ply:
    unidirectional_layer:
      when: not is_core
      clause: NR546 Sec 5, [3.1]
      source: BV NR546 (2022), as coded in the etrave program
      group:
        V_f: {formula: calculated_volume_share}
        E_r: {formula: laminate.resin.modulus}
        G_r: {formula: laminate.resin.shear_modulus}
        nu_r: {formula: laminate.resin.poisson_ratio}
        E_L:
          title: Modulus of a unidirectional layer along the fibres
          formula: fibre.C_1 * (fibre.modulus * V_f + E_r * (1 - V_f))
          unit: N/mm2
        E_T:
          title: Modulus of a unidirectional layer across the fibres
          formula: >-
            fibre.C_2 * E_r / (1 - nu_r^2) * (1 + 0.85 * V_f^2)
            / ((1 - V_f)^1.25 + E_r / (1 - nu_r^2) / fibre.transverse_modulus * V_f)
          unit: N/mm2
        eta:
          title: Reinforcing factor in shear
          formula: (fibre.shear_modulus / G_r - 1) / (fibre.shear_modulus / G_r + 1)
        G_LT:
          title: Shear modulus of a unidirectional layer
          formula: fibre.C_12 * G_r * (1 + eta * V_f) / (1 - eta * V_f)
          unit: N/mm2
        nu_LT:
          title: Major Poisson's ratio of a unidirectional layer
          formula: fibre.C_nu * (fibre.poisson_ratio * V_f + nu_r * (1 - V_f))
        E_mat:
          title: Modulus of a mat
          clause: NR546 Sec 5, [3.3]
          formula: 3/8 * E_L + 5/8 * E_T
          unit: N/mm2

    is_isotropic: {title: The layer is alike in every direction, formula: is_core or fabric == "mat"}
    E_isotropic:
      title: Modulus of a mat or a core, in its plane
      when: is_isotropic
      cases: [{when: is_core, formula: E_core}, {formula: E_mat}]
      unit: N/mm2
    G_z:
      title: Shear modulus through the thickness
      clause: NR546 Sec 5, [3]
      source: BV NR546 (2022), as coded in the etrave program; the least of its factors
      cases: [{when: is_core, formula: core_shear_modulus}, {formula: 0.7 * G_LT}]
      unit: N/mm2

supplies:
  ply:
    layer_E1: {cases: [{when: is_isotropic, formula: E_isotropic}, {formula: E_L}]}
    layer_E2: {cases: [{when: is_isotropic, formula: E_isotropic}, {formula: E_T}]}
    layer_nu12: {cases: [{when: is_isotropic, formula: nu_isotropic}, {formula: nu_LT}]}
    layer_G12:
      cases:
        - {when: is_isotropic, formula: E_isotropic / (2 * (1 + nu_isotropic))}
        - {formula: G_LT}
    mat_E: E_mat
    mat_nu: nu_isotropic
