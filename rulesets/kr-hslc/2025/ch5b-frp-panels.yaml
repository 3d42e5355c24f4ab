title: Ch 5, 503 and 603, FRP panels
note: >-
  The book's b is `S`. Its coefficients are curves that were not seen, so plate theory stands in for
  them until the design states them. Those of a single skin end in s here, to tell them from a sandwich's.

inputs:
  panel:
    sandwich_coefficients:
      clause: 5/503
      group:
        CN:
          title: Skin stress coefficient, from Fig 3.5.4
          note: The greater of C2 + nu C3 and C3 + nu C2. State `CN` and `C1` together.
          valid: {above: 0}
          default:
            formula: 1000 * plate_beta / (6 * 160)
            evidence: stand-in
            source: our own stand-in from plate theory
        C1:
          title: Edge fixity coefficient for skin stress, from Fig 3.5.5
          valid: {above: 0}
          default: {formula: 1, evidence: stand-in, source: "our own choice, as `CN` allows for the edges"}
        CS:
          title: Core shear coefficient, the greater of C4 and C5 from Fig 3.5.6
          valid: {above: 0}
          default:
            formula: plate_gamma / 0.52
            evidence: stand-in
            source: our own stand-in from plate theory
        C6:
          title: Bending deflection coefficient, from Fig 3.5.7
          note: State `C6` and `C8` together.
          valid: {above: 0}
          default:
            formula: 1000 * plate_alpha / (12 * (1 - 0.3^2))
            evidence: stand-in
            source: our own stand-in from plate theory
        C7:
          title: Shear deflection coefficient, from Fig 3.5.7
          valid: {above: 0}
          default:
            formula: 1000 / (8 * pi^2)
            evidence: stand-in
            source: our own stand-in, a strip's shear deflection, on the safe side
        C8:
          title: Edge fixity coefficient for deflection, from Fig 3.5.8
          valid: {above: 0}
          default: {formula: 1, evidence: stand-in, source: "our own choice, as `C6` allows for the edges"}
    single_skin_coefficients:
      clause: 5/603.2
      group:
        C1s:
          title: Bending stiffness coefficient of a single skin, C1 of Fig 3.5.9
          valid: {above: 0}
          default:
            formula: 1 / plate_alpha
            evidence: stand-in
            source: our own stand-in from plate theory
        C2s:
          title: Membrane stiffness coefficient of a single skin, C2 of Fig 3.5.9
          note: Without it there is no membrane action, which overstates the deflection.
          valid: {above: 0}
        C3s:
          title: Bending stress coefficient of a single skin, C3 of Fig 3.5.10
          valid: {above: 0}
          default:
            formula: plate_beta
            evidence: stand-in
            source: our own stand-in from plate theory
        C4s:
          title: Membrane stress coefficient of a single skin, C4 of Fig 3.5.10
          valid: {above: 0}

validity:
  panel:
    stress_coefficients:
      require: (given(CN) and given(C1)) or not (given(CN) or given(C1))
      message: state both `CN` and `C1` from the book's curves, or neither
    deflection_coefficients:
      require: (given(C6) and given(C8)) or not (given(C6) or given(C8))
      message: state both `C6` and `C8` from the book's curves, or neither
    single_skin_coefficients:
      when: given(C1s) or given(C2s) or given(C3s) or given(C4s)
      require: given(C1s) and given(C2s) and given(C3s) and given(C4s)
      message: state all of `C1s` to `C4s` from the book's curves, or none

rules:
  ply:
    is_ductile:
      title: The core is known to stretch by at least 20 % in shear
      clause: Table 3.5.4
      when: is_core
      cases:
        - {when: known(core.shear_elongation), formula: core.shear_elongation >= 20 %}
        - formula: >-
            known(core.kind)
            and core.kind in ["pvc-cross-linked", "pvc-cross-linked-ii", "pvc-linear", "san"]
          evidence: stand-in
          source: our own reading, by the kind of core

  panel:
    sandwich:
      when: construction == "sandwich"
      clause: 5/503.1
      group:
        t_skin:
          title: Thickness of the {skin} skin
          for: skin
          names: t_{skin}
          formula: laminate.skin_thickness
        df: {title: Distance between the middles of the skins, formula: laminate.skin_distance}
        W:
          title: Section modulus per width of a sandwich, at its thinner skin
          cases:
            - {when: t_outer == t_inner, formula: df * t_outer}
            - formula: df * min(t_outer, t_inner)
              evidence: stand-in
              source: our own derivation, for thin skins of one modulus
          unit: mm3/mm
        sigma_cr:
          title: Stress at which a skin wrinkles
          clause: 5/503.2
          formula: >-
            0.5 * cbrt(laminate.E_panel * laminate.softest_core_modulus
            * laminate.softest_core_shear_modulus)
          unit: N/mm2
        D2:
          title: Bending stiffness per width
          note: Both skins have the laminate's one modulus.
          clause: 5/503.3
          formula: >-
            laminate.E_panel * t_outer * t_inner * df^2 / ((1 - laminate.nu^2) * (t_outer + t_inner))
          unit: Nmm
        rho:
          title: Shear flexibility
          clause: 5/503.3
          formula: pi^2 * D2 / (laminate.softest_core_shear_modulus * df * S^2)
        sandwich_under_each_load:
          for: load
          group:
            sigma_n:
              title: Stress in the thinner skin
              formula: 160 * P * S^2 / W * CN * C1
              numeric: {sigma_n: N/mm2, P: kN/m2, S: m, W: mm3/mm}
            tau_c: {title: Shear stress in the core, formula: 0.52 * P * S / df * CS, unit: N/mm2}
            w:
              title: Deflection of a sandwich
              clause: 5/503.3
              formula: 1e6 * P * S^4 / D2 * (C6 * C8 + rho * C7)
              numeric: {w: mm, P: kN/m2, S: m, D2: Nmm}
            tau_allowed:
              title: Allowable shear stress of the core
              note: Under slamming the book presumes a core with a shear elongation of at least 20 %.
              clause: Table 3.5.4
              cases:
                - {when: load == "static", formula: 0.15 * laminate.weakest_core_shear_strength}
                - when: load == "slamming" and zone == "bottom"
                  cases:
                    - when: all(i.is_ductile for i in laminate.plies if i.is_core)
                      formula: 0.35 * laminate.weakest_core_shear_strength
                    - formula: 0.15 * laminate.weakest_core_shear_strength
                      evidence: stand-in
                      source: our own stand-in, the table's lowest share, as it has none for a brittle core
                - {formula: 0.4 * laminate.weakest_core_shear_strength}
              unit: N/mm2
            w_max:
              title: Allowable deflection of a sandwich
              clause: Table 3.5.4
              table: {by: load, values: {static: 0.005 * S}, otherwise: 0.01 * S}
              unit: mm
        W_req:
          title: Section modulus per width that the skins' stress demands
          formula: W * max(sigma_n / sigma_allowed for load)
          unit: mm3/mm
        skin_req:
          title: Thickness of the thinner skin that gives it, at the built distance between the skins
          formula: W_req / df
          unit: mm
        d_req:
          title: Distance between the skins that the core's shear demands
          formula: df * max(tau_c / tau_allowed for load)
          unit: mm

    skins:
      when: made_of == "frp"
      clause: Table 3.5.4, Table 3.5.6
      group:
        sigma_u:
          title: Strength of an FRP skin
          note: Each skin is in tension in one place and in compression in another.
          cases:
            - {when: construction == "sandwich", formula: "min(laminate.sigma_u, sigma_cr)"}
            - formula: laminate.sigma_u
              at_most:
                when: given(laminate.flexural_strength)
                formula: laminate.flexural_strength
                evidence: stand-in
                source: our own precaution, that a lower flexural strength governs
          unit: N/mm2
        sigma_allowed:
          title: Allowable stress of the skin
          for: load
          table: {by: load, values: {static: 0.2 * sigma_u}, otherwise: 0.3 * sigma_u}
          unit: N/mm2

    single_skin:
      when: construction == "single-skin"
      clause: 5/603.2
      for: load
      group:
        delta_max:
          title: Allowable deflection over thickness
          clause: Table 3.5.6
          cases:
            - {when: load == "static", formula: 0.5}
            - {when: load == "slamming" and zone == "bottom", formula: 1.0}
            - {formula: 0.9}
        load_ratio:
          title: Value of delta (C1 + delta^2 C2) at which the book's thickness is the built one
          formula: (178 * S / thickness_of_plating)^4 * P / laminate.E_panel
          numeric: {S: m, thickness_of_plating: mm, P: kN/m2, laminate.E_panel: N/mm2}
        cubic_root:
          title: Cardano's term for the cubic in a single skin's deflection
          when: given(C2s)
          formula: >-
            cbrt(load_ratio / (2 * C2s) + sqrt((load_ratio / (2 * C2s))^2 + (C1s / (3 * C2s))^3))
          evidence: mechanics
          source: Cardano's formula, held to a root found by bisection in the example `frp-panels`
        delta:
          title: Deflection over thickness
          cases:
            - {when: given(C2s), formula: cubic_root - C1s / (3 * C2s * cubic_root)}
            - {formula: load_ratio / C1s}
        sigma_single:
          title: Stress in a single skin, bending and membrane together
          cases:
            - when: given(C2s)
              formula: >-
                (thickness_of_plating / S)^2 * delta * laminate.E_panel
                * (C1s * C3s + delta * C4s * C2s^(2/3))
              evidence: stand-in
              source: our own repair of the printed formula
            - formula: (thickness_of_plating / S)^2 * delta * laminate.E_panel * C1s * C3s
          unit: N/mm2
        t_single:
          title: Thickness at which deflection and stress are just allowable
          when: laminate.suits_panel_formulas
          cases:
            - when: given(C2s)
              out_of_scope: with membrane action there is no formula for it; see the checks
            - formula: >-
                thickness_of_plating
                * max((delta / delta_max)^0.25, sqrt(sigma_single / sigma_allowed))
          unit: mm

checks:
  panel:
    sandwich:
      when: construction == "sandwich" and P > 0 and laminate.suits_panel_formulas
      clause: 5/503.4
      for: load
      group:
        skin_stress: {title: Skin stress, require: sigma_n <= sigma_allowed}
        core_shear: {title: Core shear stress, require: tau_c <= tau_allowed}
        deflection: {title: Panel deflection, require: w <= w_max}
    single_skin:
      when: construction == "single-skin" and P > 0 and laminate.suits_panel_formulas
      clause: 5/603.2
      for: load
      group:
        single_skin_stress: {title: Laminate stress, require: sigma_single <= sigma_allowed}
        single_skin_deflection:
          title: Panel deflection
          require: delta * thickness_of_plating <= delta_max * thickness_of_plating
          unit: mm
