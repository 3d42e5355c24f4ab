title: C3.8.6 Fibre-reinforced plastic, skin wrinkling and web buckling

inputs:
  vessel:
    SF_buckling:
      title: Safety factor against wrinkling and buckling
      clause: C3.8.6
      valid: {at_least: 1}
      default: 2.5
      evidence: unconfirmed
      source: from memory; the program has 1

rules:
  panel_ply:
    Q_s:
      title: Ply stiffness along the span
      when: panel.laminate.is_sandwich
      cases: [{when: panel.spans_x, formula: ply.Q11}, {formula: ply.Q22}]
      unit: N/mm2

    skin_wrinkling:
      note: >-
        The outer skin is in compression at mid-span and the inner at a fixed edge. Each is taken at
        the panel's greatest moment.
      when: panel.laminate.is_sandwich and not ply.is_core
      group:
        E_f:
          title: In-plane modulus of the skin that holds this ply
          clause: C3.8.6.1
          formula: sum(i.Q_s * i.ply.t for i in panel.plies if i.ply.part == ply.part) / t_f
          unit: N/mm2
        t_f:
          title: Thickness of the skin that holds this ply
          formula: sum(i.t for i in panel.laminate.plies if i.part == ply.part)
          unit: mm
        z_f:
          title: Depth of the neutral plane of the skin that holds this ply
          formula: >-
            sum(i.Q_s * i.ply.t * i.ply.centre for i in panel.plies if i.ply.part == ply.part)
            / (E_f * t_f)
          unit: mm
        E_bf:
          title: Bending modulus of the skin that holds this ply
          clause: C3.8.6.1
          formula: >-
            12 / t_f^3 * sum(i.Q_s * i.ply.t * (i.ply.t^2 / 12 + (i.ply.centre - z_f)^2)
            for i in panel.plies if i.ply.part == ply.part)
          unit: N/mm2
        eps_wr:
          title: Wrinkling strain of the skin that holds this ply
          clause: C3.8.6.1
          formula: 0.5 * cbrt(E_bf * panel.E_c * panel.G_c) / E_f
          unit: "%"
          evidence: unconfirmed
          source: the program's formula, with the cube root that its dimensions demand

  panel:
    wrinkling_on_the_core:
      when: given(laminate) and laminate.is_sandwich
      group:
        E_c:
          title: Compressive modulus of the core
          cases:
            - when: laminate.has_honeycomb_core
              out_of_scope: wrinkling is known only for a solid core
            - formula: laminate.softest_core_modulus
          unit: N/mm2
        G_c:
          title: Shear modulus of the core
          formula: laminate.softest_core_shear_modulus
          unit: N/mm2
        wrinkling_share:
          title: Strain over wrinkling strain, in the worse skin
          clause: C3.8.6.1
          formula: >-
            max(i.strain / i.eps_wr for i in plies if not i.ply.is_core) / laminate.stiffness_share
          evidence: stand-in
          source: our own precaution; the program looks at the outer skin alone

  stiffener:
    shear_buckling_of_the_webs:
      note: A web's 0 direction runs along the stiffener.
      when: is_frp
      clause: C3.8.6.3
      group:
        ar_web:
          title: Height of the web over its length, corrected for stiffness
          formula: section.height / l * (section.laminate.D_0 / section.laminate.D_90)^0.25
        seydel:
          title: Seydel's orthotropy factor of the web
          formula: >-
            (section.laminate.D12 + 2 * section.laminate.D66)
            / sqrt(section.laminate.D11 * section.laminate.D22)
        k_s:
          title: Shear buckling coefficient
          note: Points read off the figure by the program's author, rounded to two decimals.
          clause: Fig. C3.8.12
          table:
            by: seydel
            across:
              by: min(ar_web, 1 / ar_web)
              points: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
            points:
              - [0.0, [3.35, 3.37, 3.42, 3.48, 3.56, 3.66, 3.81, 4.01, 4.23, 4.50, 4.81]]
              - [0.4, [4.24, 4.24, 4.31, 4.43, 4.59, 4.80, 5.06, 5.41, 5.83, 6.31, 6.82]]
              - [0.8, [4.98, 5.04, 5.15, 5.32, 5.55, 5.86, 6.25, 6.71, 7.23, 7.79, 8.40]]
              - [1.0, [5.28, 5.36, 5.51, 5.71, 5.95, 6.26, 6.68, 7.19, 7.80, 8.51, 9.33]]
              - [1.2, [5.68, 5.80, 5.95, 6.15, 6.43, 6.83, 7.32, 7.91, 8.58, 9.35, 10.21]]
              - [1.6, [6.35, 6.47, 6.63, 6.86, 7.19, 7.67, 8.28, 9.00, 9.85, 10.81, 11.86]]
              - [2.0, [6.95, 7.10, 7.33, 7.65, 8.09, 8.67, 9.38, 10.20, 11.15, 12.25, 13.53]]
              - [2.4, [7.57, 7.80, 8.07, 8.42, 8.92, 9.58, 10.43, 11.44, 12.57, 13.85, 15.33]]
              - [2.8, [8.17, 8.30, 8.56, 8.98, 9.58, 10.36, 11.34, 12.49, 13.80, 15.29, 16.92]]
            outside: clamp
        N_cr:
          title: Shear flow at which a web buckles
          cases:
            - when: not section.has_flange
              out_of_scope: >-
                the buckling curves are for a web held on all four edges; a flat bar's is not
            - when: not section.laminate.is_orthotropic
              out_of_scope: >-
                the web twists as it bends; alternate like plies at plus and minus the angle, in
                three pairs or more, or use stitched `double-bias` cloth
            - when: ar_web <= 1
              formula: >-
                k_s * (pi / section.height)^2
                * (section.laminate.D_0 * section.laminate.D_90^3)^0.25
            - formula: k_s * (pi / l)^2 * (section.laminate.D_90 * section.laminate.D_0^3)^0.25
          unit: kN/m
        gamma_cr:
          title: Shear strain at which a web buckles
          formula: N_cr / (section.laminate.G_xy * section.web_thickness)
          unit: "%"

checks:
  panel:
    wrinkling:
      title: Skin strain against wrinkling
      clause: C3.8.6.1
      when: given(laminate) and laminate.is_sandwich
      require: >-
        all(i.strain <= i.eps_wr * laminate.stiffness_share / SF_buckling
        for i in plies if not i.ply.is_core)
      unit: "%"
      evidence: stand-in
      source: our own precaution; the program looks at the outer skin alone
  stiffener:
    web_buckling:
      title: Web shear strain against buckling
      clause: C3.8.6.3
      when: is_frp
      require: gamma_web <= gamma_cr / SF_buckling
