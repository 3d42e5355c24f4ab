title: 10.5, FRP sandwich plating
note: Eq 38 to 40 are for like skins. Any other sandwich is worked ply by ply, under Annex H.

inputs:
  core:
    sealed_balsa:
      title: The balsa is of consistent quality and sealed with resin
      clause: Table 11
      default: false
  panel:
    puncture_warning:
      title: The owner's manual warns that the outer skin is easily punctured
      clause: "12.3"
      default: false

rules:
  vessel:
    tau_d_min:
      title: Least design shear stress of a bottom core
      clause: 10.5.5, Table 13
      formula: 0.25 + 0.03 * (LH - 10)
      numeric: {tau_d_min: N/mm2, LH: m}
      at_least: 0.25
      at_most: 0.40

  ply:
    tau_dc:
      title: Design shear stress of a core
      clause: Table 11
      when: is_core
      cases:
        - {when: core.kind == "balsa" and core.sealed_balsa, formula: 0.55 * tau_uc}
        - title: A foam that stretches far
          when: is_foam_of_known_elongation and core.shear_elongation > 35 %
          formula: 0.65 * tau_uc
        - title: A foam that stretches less
          when: is_foam_of_known_elongation and (is_tabled_core or core.shear_elongation >= 20 %)
          formula: 0.55 * tau_uc
        - table:
            by: core.kind
            values:
              balsa, honeycomb: 0.5 * tau_uc
              pvc-cross-linked, pvc-cross-linked-ii: 0.55 * tau_uc
              pvc-linear, san: 0.65 * tau_uc
            otherwise:
              formula: 0.5 * tau_uc
              evidence: stand-in
              source: our own choice of the lowest factor, for a core that the table does not name
      unit: N/mm2
    is_foam_of_known_elongation:
      title: The core is a foam whose shear elongation is stated
      when: is_core
      formula: known(core.shear_elongation) and core.kind not in ["balsa", "honeycomb", "plywood"]

  panel:
    is_sandwich:
      title: The panel is an FRP sandwich
      formula: given(laminate) and laminate.is_sandwich

    skins_and_core:
      note: The skins' properties are those across the short side.
      when: is_sandwich
      group:
        t_skin:
          title: Thickness of the {skin} skin
          for: skin
          names: {outer: to, inner: ti}
          formula: laminate.skin_thickness
        tc: {title: Core thickness, formula: laminate.core_thickness}
        ts: {title: Distance between the skins' middles, formula: laminate.skin_distance}
        E_skin:
          title: Modulus of the {skin} skin
          for: skin
          names: {outer: Eo, inner: Ec}
          formula: sum(i.modulus * i.ply.t for i in plies if i.ply.part == skin) / t_skin
          unit: N/mm2
        skin_ratio:
          title: Greatest ratio between the moduli, or the like strengths, of the skins' plies
          clause: "10.5"
          formula: >-
            max(
            max(i.modulus for i in plies if i.is_skin) / min(i.modulus for i in plies if i.is_skin),
            max(i.sig_ut for i in plies if i.is_skin) / min(i.sig_ut for i in plies if i.is_skin),
            max(i.sig_uc for i in plies if i.is_skin) / min(i.sig_uc for i in plies if i.is_skin))

    Eio: {title: Mean modulus of the skins, clause: "10.5.3", formula: (Eo + Ec) / 2, unit: N/mm2}

    design_stresses:
      when: is_sandwich
      group:
        sig_dto:
          title: Design tensile stress of the outer skin
          clause: Table 10
          formula: 0.5 * min(i.sig_ut for i in plies if i.ply.part == "outer")
          unit: N/mm2
        sig_wrinkling:
          title: Design stress of the inner skin against wrinkling
          clause: 10.5.3, Eq 41
          formula: 0.3 * cbrt(Ec * laminate.Eco * laminate.Gc)
          unit: N/mm2
        sig_dci:
          title: Design compressive stress of the inner skin
          clause: Table 10
          formula: 0.5 * min(i.sig_uc for i in plies if i.ply.part == "inner")
          at_most: sig_wrinkling
          unit: N/mm2
        tau_d:
          title: Design shear stress of the core
          clause: Table 11
          formula: min(i.tau_dc for i in laminate.plies if i.is_core)
          unit: N/mm2

    b_s:
      title: Short side used in the sandwich equations
      clause: "10.5.3"
      when: is_sandwich and under_pressure
      formula: b
      at_most: {when: cap_length, formula: l_max}

    like_skins:
      when: is_sandwich and under_pressure and not by_plies
      group:
        SMo_req:
          title: Required section modulus of the outer skin
          clause: 10.5.3, Eq 38
          formula: b_s^2 * kC^2 * P * k2 / (6e5 * sig_dto)
          numeric: {SMo_req: cm3/cm, b_s: mm, P: kN/m2, sig_dto: N/mm2}
        SMi_req:
          title: Required section modulus of the inner skin
          clause: 10.5.3, Eq 39
          formula: b_s^2 * kC^2 * P * k2 / (6e5 * sig_dci)
          numeric: {SMi_req: cm3/cm, b_s: mm, P: kN/m2, sig_dci: N/mm2}
        I_req:
          title: Required second moment of area
          clause: 10.5.3, Eq 40
          formula: b_s^3 * kC^3 * P * k3 / (12e6 * k1 * Eio)
          numeric: {I_req: cm4/cm, b_s: mm, P: kN/m2, Eio: N/mm2}

    EI_req:
      title: Required bending stiffness
      clause: 10.5.3, Eq 42
      formula: b_s^3 * kC^3 * P * k3 / (12e3 * k1)
      numeric: {EI_req: Nmm2/mm, b_s: mm, P: kN/m2}
    ts_req:
      title: Distance between the skins that core shear demands
      clause: 10.5.4, Eq 43
      formula: sqrt(kC) * kSHC * P * b_s / (1000 * tau_d)
      numeric: {ts_req: mm, P: kN/m2, b_s: mm, tau_d: N/mm2}

    least_skin_factors:
      when: is_sandwich
      clause: Eq 44
      group:
        k4:
          title: Location factor for the least skin
          when: minimum_of != "none"
          table: {by: minimum_of, values: {bottom: 1, side: 0.9}, otherwise: 0.7}
        k6:
          title: Care factor for the least skin
          cases:
            - {when: puncture_warning, formula: 0.9}
            - {formula: 1}

    wos_min:
      title: Least fibre mass of the outer skin
      clause: Eq 44
      formula: kDC * k4 * k5 * k6 * (0.1 * LWL + 0.15)
      numeric: {wos_min: kg/m2, LWL: m}
    wis_min:
      title: Least fibre mass of the inner skin
      clause: Eq 45
      formula: 0.7 * wos_min
      unit: kg/m2

checks:
  panel:
    sandwich:
      when: is_sandwich
      group:
        like_skins:
          when: under_pressure and not by_plies
          group:
            outer_skin_strength:
              title: Section modulus of the outer skin
              clause: 10.5.3, Eq 38
              require: SMo >= SMo_req
            inner_skin_strength:
              title: Section modulus of the inner skin
              clause: 10.5.3, Eq 39
              require: SMi >= SMi_req
            sandwich_inertia:
              title: Second moment of area of a sandwich
              clause: 10.5.3, Eq 40
              require: I >= I_req

        sandwich_stiffness:
          title: Bending stiffness of a sandwich
          clause: 10.5.3, Eq 42
          when: by_plies and not is_orthotropic
          require: EI >= EI_req
        core_shear:
          title: Sandwich thickness for core shear
          clause: 10.5.4, Eq 43
          when: under_pressure
          require: ts >= ts_req
        core_strength:
          title: Least shear strength of a bottom core
          clause: 10.5.5, Table 13
          when: in_bottom
          require: tau_d >= tau_d_min

        least_skins:
          when: minimum_of != "none"
          group:
            outer_skin_mass:
              title: Least fibre mass of the outer skin
              clause: Eq 44
              require: laminate.outer_fibre_mass >= wos_min
            inner_skin_mass:
              title: Least fibre mass of the inner skin
              clause: Eq 45
              require: laminate.inner_fibre_mass >= wis_min
