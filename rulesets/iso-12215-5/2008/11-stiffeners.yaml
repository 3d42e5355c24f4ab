title: Clause 11, stiffeners
note: >-
  Every section is transformed to the modulus of its flange by the hull library. For parts of one
  material that changes nothing, and for unlike parts Eq 48 to 50 then say the same as Eq 51 to 53.
  The moment is that at the ends, with the plating in tension and the flange in compression.

inputs:
  stiffener:
    floating:
      title: The stiffener is not attached to the plating
      clause: Table 17
      default: false
      alternatives: []
    add_base_width:
      title: Add the stiffener's base to its effective plating
      note: A permission, taken by default, as in the examples of Annex G.
      clause: "11.6"
      default: true
    beside_opening: {title: The stiffener runs along an opening, clause: "11.6", default: false}
    on_wash_plate: {title: The stiffener is on a tank's wash plate, clause: "8.3.3", default: false}

supplies:
  stiffener:
    attached_width: be
    web_modulus: E_web
    flange_modulus: Etc
    plating_modulus:
      cases:
        - {when: on_sandwich, formula: E_plating * t_skins / plating_thickness}
        - {formula: E_plating}

rules:
  material:
    stiffener_design_stresses:
      clause: Table 18
      results:
        sig_ds: {title: Design stress in a stiffener}
        tau_ds: {title: Design shear stress in a stiffener}
      cases:
        - {when: kind == "aluminium", formula: [0.7 * sig_yw, 0.4 * sig_yw]}
        - {when: kind == "steel", formula: [0.8 * sig_y, 0.45 * sig_y]}
        - {when: kind == "plywood" or laminated, formula: [0.45 * sig_uf, 0.45 * tau_u]}
        - {formula: [0.4 * sig_uf, 0.4 * tau_u]}
      unit: N/mm2

  vessel:
    k1S: {title: Greatest deflection of a stiffener over its span, clause: "11.4.2", formula: 0.05}

  stiffener:
    is_frp: {title: The stiffener is of FRP, formula: construction == "laminate"}
    kCS:
      title: Curvature factor of the stiffener
      note: The crown is set against the real span, even where `lu` is capped.
      clause: Table 16
      table:
        by: cu / span
        ranges:
          - {up_to: 0.03, value: 1}
          - {up_to: 0.18, value: {formula: 1.1 - 3.33 * cu / span, at_least: 0.5, at_most: 1}}
          - {value: 0.5}
    kSA:
      title: Shear area factor
      clause: Table 17
      cases:
        - {when: floating, formula: 7.5}
        - {formula: 5}
    k_wash:
      title: Share of the section modulus and stiffness that is asked for
      clause: "8.3.3"
      cases:
        - {when: zone == "tank" and on_wash_plate, formula: 0.5}
        - {formula: 1}

    # The moduli and design stresses of flange, webs and plating
    Etc:
      title: Modulus of the flange, or of a flat bar
      clause: "11.4.2"
      cases:
        - {when: is_frp, formula: section.flange_laminate.E}
        - {formula: material.E}
      unit: N/mm2
    E_web:
      title: Modulus of the webs
      cases:
        - {when: is_frp, formula: section.laminate.E}
        - {formula: material.E}
      unit: N/mm2
    E_plating:
      title: Modulus of the plating, or of its skins, along the stiffener
      cases:
        - {when: given(plating_laminate) and plating_along_0, formula: plating_laminate.E}
        - {when: given(plating_laminate), formula: plating_laminate.E_90}
        - {when: plating_material.is_metal, formula: plating_material.modulus}
        - {when: along_plating_grain, formula: plating_material.Ef_along}
        - {formula: plating_material.Ef_across}
      unit: N/mm2

    design_stresses:
      clause: Table 18
      group:
        sig_d:
          title: Design stress of the flange
          cases:
            - {when: is_frp, formula: 0.5 * section.flange_laminate.sig_uc}
            - {formula: material.sig_ds}
          unit: N/mm2
        sig_dp:
          title: Design stress of the plating
          when: not floating
          cases:
            - when: given(plating_laminate) and plating_along_0
              formula: 0.5 * plating_laminate.sig_ut
            - {when: given(plating_laminate), formula: 0.5 * plating_laminate.sig_ut_90}
            - {when: plating_material.is_metal, formula: plating_material.sig_ds}
            - {when: along_plating_grain, formula: 0.45 * plating_material.sig_uf_along}
            - {formula: 0.45 * plating_material.sig_uf_across}
          unit: N/mm2
        tau_d:
          title: Design shear stress of the webs
          cases:
            - {when: is_frp, formula: 0.5 * section.laminate.tau_u}
            - {formula: material.tau_ds}
          unit: N/mm2

    # 11.4 and 11.5: what is required
    AW_req:
      title: Required web area
      clause: 11.4.1, Eq 48
      formula: kSA * P * s * lu / tau_d * 1e-6
      numeric: {AW_req: cm2, P: kN/m2, s: mm, lu: mm, tau_d: N/mm2}
    SM_req:
      title: Required section modulus, at the flange
      clause: 11.4.1, Eq 49
      formula: k_wash * 83.33 * kCS * P * s * lu^2 / sig_d * 1e-9
      numeric: {SM_req: cm3, P: kN/m2, s: mm, lu: mm, sig_d: N/mm2}
    SMp_req:
      title: Required section modulus, at the plating
      clause: "11.5"
      formula: k_wash * Md / sig_dp * E_plating / Etc
      unit: cm3
    I_req:
      title: Required second moment of area
      clause: 11.4.2, Eq 50
      when: is_frp
      formula: k_wash * 26 * kCS^1.5 * P * s * lu^3 / (k1S * Etc) * 1e-11
      numeric: {I_req: cm4, P: kN/m2, s: mm, lu: mm, Etc: N/mm2}
    Fd:
      title: Shear force
      clause: 11.5, Eq 51
      formula: 5 * P * s * lu * 1e-4
      numeric: {Fd: N, P: kN/m2, s: mm, lu: mm}
    Md:
      title: Bending moment
      clause: 11.5, Eq 52
      formula: 83.33 * kCS * P * s * lu^2 * 1e-9
      numeric: {Md: Nm, P: kN/m2, s: mm, lu: mm}
    EI_req:
      title: Required bending stiffness of a wooden or metal stiffener on unlike plating
      clause: 11.5, Eq 53
      when: not is_frp and not floating and max(Etc, E_plating) > 1.25 * min(Etc, E_plating)
      formula: k_wash * 26 * kCS^1.5 * P * s * lu^3 / k1S * 1e-7
      numeric: {EI_req: Nmm2, P: kN/m2, s: mm, lu: mm}

    # 11.6: what there is
    t_skins:
      title: Thickness of the plating, less any core
      cases:
        - {when: on_sandwich, formula: plating_laminate.outer_skin + plating_laminate.inner_skin}
        - {formula: plating_thickness}
      unit: mm

    effective_plating:
      clause: "11.6"
      group:
        be_table:
          title: Effective plating by material
          clause: Table 19
          when: not floating
          cases:
            - {when: given(plating_laminate), formula: 20 * t_skins}
            - table:
                by: plating_material.kind
                values: {steel: 80 * t_skins, aluminium: 60 * t_skins}
                otherwise: 15 * t_skins
          unit: mm
        be_whole:
          title: Effective plating, away from openings
          cases:
            - {when: floating, formula: 0 mm}
            - {when: add_base_width, formula: be_table + section.base_width}
            - {formula: be_table}
          at_most: s
          unit: mm
        be:
          title: Effective plating
          cases:
            - {when: beside_opening, formula: be_whole / 2}
            - {formula: be_whole}
          unit: mm

    AW: {title: Web area, formula: section.web_area, unit: cm2}
    I: {title: Second moment of area, formula: inertia}
    SM:
      title: Section modulus at the flange
      note: In metal or wood, at the foot of the web if that lies further from the neutral axis.
      formula: I / axis_to_flange_top
      at_most:
        when: not is_frp and neutral_axis > web_centre
        formula: I / axis_to_web_foot
        evidence: mechanics
        source: beam theory, held by the example `stiffener-loads` to the parallel-axis theorem
      unit: cm3
    SMp:
      title: Section modulus at the plating
      when: not floating
      formula: I / neutral_axis
      unit: cm3
    tau: {title: Mean shear stress in the webs, clause: "11.5", formula: Fd / AW, unit: N/mm2}

    frp_web_stresses:
      when: is_frp
      clause: H.3
      group:
        sig_web_top:
          title: Compressive stress at the top of an FRP web
          formula: k_wash * Md * axis_to_web_top * E_web / rigidity
          at_least: 0
          unit: N/mm2
        sig_web_foot:
          title: Tensile stress at the foot of an FRP web
          formula: k_wash * Md * axis_to_web_foot * E_web / rigidity
          at_least: 0
          unit: N/mm2

checks:
  stiffener:
    web_shear:
      title: Shear area of a stiffener's web
      clause: "11.4.1, Eq 48"
      require: AW >= AW_req
    flange_strength:
      title: Section modulus at a stiffener's flange
      clause: 11.4.1, Eq 49
      require: SM >= SM_req
    plating_strength:
      title: Section modulus at the attached plating
      clause: "11.5"
      when: not floating
      require: SMp >= SMp_req

    frp_stiffeners:
      when: is_frp
      group:
        web_compression:
          title: Compression at the top of an FRP web
          clause: H.3
          require: sig_web_top <= 0.5 * section.laminate.sig_uc
        web_tension:
          title: Tension at the foot of an FRP web
          clause: H.3
          require: sig_web_foot <= 0.5 * section.laminate.sig_ut
        frp_stiffness:
          title: Second moment of area of an FRP stiffener
          clause: 11.4.2, Eq 50
          require: I >= I_req

    mixed_stiffness:
      title: Stiffness of a stiffener on unlike plating
      clause: 11.5, Eq 53
      when: not is_frp and not floating and max(Etc, E_plating) > 1.25 * min(Etc, E_plating)
      require: rigidity >= EI_req
