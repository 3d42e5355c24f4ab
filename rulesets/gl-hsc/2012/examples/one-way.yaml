examples:
  one-way:
    title: >-
      Unidirectional S-glass in epoxy, as a single skin, a sandwich and a web, with low tested
      strengths
    note: Figures that rest on those coefficients have 0.5 %, since the ruleset's are rounded up.
    source: >-
      a separate calculation for one orthotropic layer; the stand-ins are worked from their stated
      formulas, with the coefficients of a Galerkin solution
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {displacement: 6 t, speed: 15 kn}
      cores:
        foam: {kind: san, density: 80 kg/m3, modulus: 60 MPa, shear_modulus: 25 MPa, shear_strength: 1 MPa}
      laminates:
        solid: &solid
          resin: epoxy
          fibre: s-glass
          plies: [&ply {fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.6, count: 12}]
        cored: {<<: *solid, plies: [&skin {<<: *ply, count: 3}, {core: foam, thickness: 20 mm}, *skin]}
        tested: {<<: *solid, tensile_strength: 300 MPa, tensile_strength_90: 45 MPa, shear_strength: 40 MPa}
      sections:
        deep: {shape: tee, height: 300 mm, flange_width: 60 mm, laminate: solid}
        weak: {shape: tee, height: 100 mm, flange_width: 60 mm, laminate: tested}
      panels:
        - &panel {id: solid-panel, width: 400 mm, length: 800 mm, laminate: solid, ply_direction: width}
        - {<<: *panel, id: cored-panel, laminate: cored}
        - {<<: *panel, id: tested-panel, laminate: tested}
        - {<<: *panel, id: turned, length: 620 mm, ply_direction: length}
      stiffeners:
        - &beam {id: stubby, spacing: 400 mm, span: 420 mm, section: deep, plating_laminate: solid,
                 ply_direction: along}
        - {<<: *beam, id: pinned, span: 1200 mm, section: weak, ends: simply-supported}
      overrides:
        gl-hsc: {panel.p: &p {value: 40 kN/m2, reason: given}, stiffener.p: *p}
    expect:
      solid/1: {t: 0.5743 mm, E1: 38173 N/mm2, E2: 8956 N/mm2, G12: 3561.6 N/mm2, nu12: 0.29126}
      solid-panel: {ar: 2.8737, eps: 0.17235 %, eps_2: {value: 0.2417 %, tolerance: 0.5 %},
         eps_a_2: 0.35 %, t_req: {value: 5.7269 mm, tolerance: 0.5 %}, crosswise_bending: pass}
      cored-panel: {eps_2: {value: 0.055059 %, tolerance: 0.5 %},
         tau_c_2: {value: 0.21668 N/mm2, tolerance: 0.5 %},
         wrinkling_share_2: {value: 0.042046, tolerance: 0.5 %}}
      tested-panel: {eps_a: 0.26196 %, eps_a_2: 0.16749 %}
      turned: {ar: 1.0787, s: 400 mm}
      stubby: {ar_web: 1.0263, seydel: 0.51865, N_cr: {value: 295.77 kN/m, tolerance: 0.5 %},
         gamma_a: 0.7 %}
      pinned: {M: 2.88 kNm, c_d: 5, gamma_a: 0.37437 %}
