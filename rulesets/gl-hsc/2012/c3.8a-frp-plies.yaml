title: C3.8.2 Fibre-reinforced plastic, plies and limits
note: >-
  A fabric is taken as unidirectional layers. Turning and summing them is classical laminate theory,
  which stands in the laminate-theory library. A core only holds the skins apart.

catalogue:
  fibre:
    e-glass:
      density: 2.54 g/cm3
      modulus: 73000 N/mm2
      transverse_modulus: 73000 N/mm2
      shear_modulus: 30000 N/mm2
      poisson_ratio: 0.18
      source: Table C3.8.1, as coded in the german_lloyds_hsc_rules program
    s-glass:
      density: 2.49 g/cm3
      modulus: 86000 N/mm2
      transverse_modulus: 86000 N/mm2
      shear_modulus: 35000 N/mm2
      poisson_ratio: 0.21
      source: Table C3.8.1, as coded in the german_lloyds_hsc_rules program
  resin:
    polyester:
      density: 1.2 g/cm3
      modulus: 3000 N/mm2
      shear_modulus: 1140 N/mm2
      poisson_ratio: 0.316
      source: Table C3.8.1, as coded in the german_lloyds_hsc_rules program
    epoxy:
      density: 1.2 g/cm3
      modulus: 3600 N/mm2
      shear_modulus: 1330 N/mm2
      poisson_ratio: 0.35
      source: Table C3.8.1, as coded in the german_lloyds_hsc_rules program

rules:
  ply:
    fibre_and_resin:
      when: not is_core
      group:
        psi: {title: Fibre content by mass, formula: fibre_content}
        rho_f: {title: Density of the fibre, formula: fibre.density, unit: g/cm3}
        rho_r: {title: Density of the resin, formula: laminate.resin.density, unit: g/cm3}
        E_r: {title: Young's modulus of the resin, formula: laminate.resin.modulus}
        G_r: {title: Shear modulus of the resin, formula: laminate.resin.shear_modulus}
        nu_r: {title: Poisson's ratio of the resin, formula: laminate.resin.poisson_ratio}

    fibre_volume_and_thickness:
      clause: C3.8.2
      group:
        phi:
          title: Fibre content by volume
          when: not is_core
          formula: psi / (psi + (1 - psi) * rho_f / rho_r)
        t:
          title: Ply thickness
          cases:
            - {when: is_core, formula: thickness}
            - {formula: weight * (1 / rho_f + (1 - psi) / (psi * rho_r))}
          unit: mm

    unidirectional_layer:
      when: not is_core
      clause: C3.8.2
      group:
        E1:
          title: Modulus of a unidirectional layer along the fibres
          formula: phi * fibre.modulus + (1 - phi) * E_r
          unit: N/mm2
        E2:
          title: Modulus of a unidirectional layer across the fibres
          formula: >-
            E_r / (1 - nu_r^2) * (1 + 0.85 * phi^2)
            / ((1 - phi)^1.25 + phi * E_r / (fibre.transverse_modulus * (1 - nu_r^2)))
          unit: N/mm2
        nu12:
          title: Major Poisson's ratio of a unidirectional layer
          formula: phi * fibre.poisson_ratio + (1 - phi) * nu_r
        G12:
          title: Shear modulus of a unidirectional layer
          formula: G_r * (1 + 0.8 * phi^0.8) / ((1 - phi)^1.25 + phi * G_r / fibre.shear_modulus)
          unit: N/mm2

    mat:
      clause: C3.8.2
      group:
        E_mat:
          title: Modulus of a mat
          when: not is_core and fabric in ["mat", "roving-mat"]
          formula: 3/8 * E1 + 5/8 * E2
          unit: N/mm2
        G_mat:
          title: Shear modulus of a mat
          formula: E_mat / (2 * (1 + nu12))
          unit: N/mm2

  laminate:
    breaking_strains:
      clause: C3.8
      group:
        eps_u:
          title: Breaking strain in tension or compression
          formula: 1.05 %
          at_most:
            when: has_tested_strength
            formula: tested_strain / stiffness_share
            evidence: stand-in
            source: our own precaution, that a tested strength below the book's governs
          unit: "%"
        gamma_u:
          title: Breaking strain in shear
          when: not is_sandwich
          formula: 2.1 %
          at_most:
            when: given(shear_strength)
            formula: tested_shear_strain / stiffness_share
            evidence: stand-in
            source: our own precaution, that a tested strength below the book's governs
          unit: "%"

  panel:
    eps_a:
      title: Allowable strain in tension or compression
      clause: C3.8
      cases:
        - when: construction in ["single-skin", "sandwich"]
          formula: laminate.eps_u / 3
          at_most:
            when: laminate.has_tested_strength_90 and (laminate.bends_alike or not spans_x)
            formula: laminate.eps_a_90
            evidence: stand-in
            source: our own precaution, that a tested strength below the book's governs
        - {out_of_scope: only FRP plating is checked}
      unit: "%"
  stiffener:
    allowable_strains:
      clause: C3.8
      group:
        eps_a:
          title: Allowable strain in tension or compression
          cases:
            - when: construction == "laminate" and is_frp
              formula: >-
                min(section.laminate.eps_u, section.flange_laminate.eps_u,
                plating_laminate.eps_u) / 3
              at_most:
                when: meets_tested_90
                formula: plating_laminate.eps_a_90
                evidence: stand-in
                source: our own precaution, that a tested strength below the book's governs
            - out_of_scope: only FRP stiffeners on FRP plating are checked
          unit: "%"
        gamma_a:
          title: Allowable shear strain
          when: is_frp
          formula: section.laminate.gamma_u / 3
          unit: "%"

supplies:
  ply:
    layer_thickness: t
    layer_E1:
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {when: fabric == "mat", formula: E_mat}
        - {formula: E1}
    layer_E2:
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {when: fabric == "mat", formula: E_mat}
        - {formula: E2}
    layer_G12:
      cases:
        - {when: is_core, formula: 0 N/mm2}
        - {when: fabric == "mat", formula: G_mat}
        - {formula: G12}
    layer_nu12: {cases: [{when: is_core, formula: 0}, {formula: nu12}]}
    mat_E: E_mat
    mat_nu: nu12
