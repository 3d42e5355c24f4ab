title: NR546 Sec 5, stiffness of a layer

rules:
  fibre:
    grade:
      title: The book's kind of fibre
      note: Carbon grades are divided midway between the book's 238000 and 350000 N/mm2.
      cases:
        - {when: kind == "e-glass", choice: E}
        - {when: kind == "r-glass", choice: R}
        - {when: kind == "carbon" and modulus <= 238000 N/mm2, choice: HS}
        - when: kind == "carbon" and modulus < 294000 N/mm2
          choice: HS
          evidence: stand-in
          source: our own reading, the nearest of the book's grades
        - {when: kind == "aramid", choice: aramid}
        - {out_of_scope: "only E-glass, R-glass, high-strength carbon and aramid are covered"}
    corrections_for_the_fibre:
      clause: NR546 Sec 5, [3.1]
      results:
        C_UD1: {title: Correction of the modulus along the fibres}
        C_UD2: {title: Correction of the modulus across the fibres}
        C_UD12: {title: Correction of the shear modulus}
        C_UDnu: {title: Correction of Poisson's ratio}
      table:
        by: grade
        values:
          E: [1.0, 0.8, 0.9, 0.9]
          R: [0.9, 1.2, 1.2, 0.9]
          HS: [1.0, 0.7, 0.9, 0.8]
          aramid: [0.95, 0.9, 0.55, 0.9]

  ply:
    fibre_and_resin:
      when: not is_core
      group:
        M_f: {title: Fibre content by mass, formula: fibre_content}
        rho_f: {title: Density of the fibre, formula: fibre.density, unit: g/cm3}
        rho_r: {title: Density of the resin, formula: laminate.resin.density, unit: g/cm3}
        E_r: {title: Young's modulus of the resin, formula: laminate.resin.modulus}
        G_r: {title: Shear modulus of the resin, formula: laminate.resin.shear_modulus}
        nu_r: {title: Poisson's ratio of the resin, formula: laminate.resin.poisson_ratio}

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

    unidirectional_layer:
      note: Woven rovings and mats start from a unidirectional layer of the same fibre content.
      when: not is_core
      clause: NR546 Sec 5, [3.1]
      group:
        E_UD1:
          title: Modulus of a unidirectional layer along the fibres
          formula: fibre.C_UD1 * (fibre.modulus * V_f + E_r * (1 - V_f))
          unit: N/mm2
        E_UD2:
          title: Modulus of a unidirectional layer across the fibres
          formula: >-
            fibre.C_UD2 * E_r / (1 - nu_r^2) * (1 + 0.85 * V_f^2)
            / ((1 - V_f)^1.25 + E_r / (1 - nu_r^2) / fibre.transverse_modulus * V_f)
          unit: N/mm2
        eta:
          title: Reinforcing factor in shear
          formula: (fibre.shear_modulus / G_r - 1) / (fibre.shear_modulus / G_r + 1)
        G_UD12:
          title: Shear modulus of a unidirectional layer
          formula: fibre.C_UD12 * G_r * (1 + eta * V_f) / (1 - eta * V_f)
          unit: N/mm2
        nu_UD12:
          title: Major Poisson's ratio of a unidirectional layer
          formula: fibre.C_UDnu * (fibre.poisson_ratio * V_f + nu_r * (1 - V_f))

    woven_roving:
      when: family == "woven"
      clause: NR546 Sec 5, [3.2]
      group:
        W11:
          title: Stiffness of a woven roving along its warp
          formula: (warp_share * E_UD1 + (1 - warp_share) * E_UD2) / (1 - nu_UD12^2 * E_UD2 / E_UD1)
          unit: N/mm2
        W22:
          title: Stiffness of a woven roving along its weft
          formula: (warp_share * E_UD2 + (1 - warp_share) * E_UD1) / (1 - nu_UD12^2 * E_UD2 / E_UD1)
          unit: N/mm2
        W12:
          title: Stiffness of a woven roving that couples warp and weft
          formula: nu_UD12 * E_UD2 / (1 - nu_UD12^2 * E_UD2 / E_UD1)
          unit: N/mm2

    layer_of_any_kind:
      clause: NR546 Sec 5, [3]
      group:
        E1:
          title: Modulus of the layer along its first axis
          table:
            by: family
            values:
              unidirectional: E_UD1
              woven: {clause: "NR546 Sec 5, [3.2]", formula: W11 - W12^2 / W22}
              mat: {clause: "NR546 Sec 5, [3.3]", formula: 3/8 * E_UD1 + 5/8 * E_UD2}
              core, balsa: E_core
          unit: N/mm2
        E2:
          title: Modulus of the layer along its second axis
          table:
            by: family
            values:
              unidirectional: E_UD2
              woven: {clause: "NR546 Sec 5, [3.2]", formula: W22 - W12^2 / W11}
            otherwise: E1
          unit: N/mm2
        nu12:
          title: Poisson's ratio of the layer
          table:
            by: family
            values:
              unidirectional: nu_UD12
              woven: {clause: "NR546 Sec 5, [3.2]", formula: W12 / W22}
              mat: {clause: "NR546 Sec 5, [3.3]", formula: 0.3}
              core, balsa: nu_core
        G12:
          title: In-plane shear modulus of the layer
          note: A core is taken as isotropic in its plane; no check here turns on that.
          table:
            by: family
            values:
              unidirectional, woven: G_UD12
              core, balsa:
                formula: E1 / (2 * (1 + nu12))
                evidence: stand-in
                source: our own stand-in for the shear moduli in the book's tables of cores
            otherwise: E1 / (2 * (1 + nu12))
          unit: N/mm2
        G13:
          title: Shear modulus through the thickness, along the first axis
          when: not is_core
          table:
            by: family
            values: {unidirectional: G_UD12, woven: 0.9 * G_UD12}
            otherwise: 0.7 * G_UD12
          unit: N/mm2
        G23:
          title: Shear modulus through the thickness, along the second axis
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
