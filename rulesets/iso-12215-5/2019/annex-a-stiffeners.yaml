title: Annex A, stiffeners
note: >-
  Every section is transformed to the modulus of its flange by the hull library. The moment is that at
  the ends, with the plating in tension and the flange in compression; with simply supported ends it is
  that at mid-span, and each part is held to the lesser of its two design stresses.

inputs:
  stiffener:
    floating: {title: The stiffener is not attached to the plating, default: false, alternatives: []}
    add_base_width: {title: Add the stiffener's base to its effective plating, clause: Table A.11, default: true}
    beside_opening: {title: The stiffener runs along an opening, clause: Table A.11, default: false}

supplies:
  stiffener:
    attached_width: be
    web_modulus: E_web
    flange_modulus: E_flange
    plating_modulus:
      cases:
        - {when: on_sandwich, formula: E_plating * t_skins / plating_thickness}
        - {formula: E_plating}

rules:
  stiffener:
    is_frp:
      title: The stiffener is of FRP
      formula: construction == "laminate"
      evidence: mechanics
      source: bookkeeping, held by the worked example `stiffeners`

    other_ends:
      when: ends != "fixed"
      clause: Tables A.8 and A.10
      group:
        kBM_supported:
          title: Bending moment factor of a simply supported stiffener
          unit: ""
          blank: The factor kBM, such that a straight stiffener's moment is kBM P s lu^2.
        kSF_supported:
          title: Shear force factor of a simply supported stiffener
          unit: ""
          blank: The factor kSF, such that the shear force is kSF P s lu. May use `floating`.
    loads:
      clause: Tables A.8 and A.10
      group:
        kBM:
          title: Bending moment factor
          cases: [{when: ends == "fixed", formula: 1 / 12}, {formula: kBM_supported}]
        kSF:
          title: Shear force factor
          cases:
            - {when: ends != "fixed", formula: kSF_supported}
            - {when: floating, formula: 0.75}
            - {formula: 0.5}
        kCS_curved:
          title: Curvature factor of a curved stiffener
          when: crown > 0
          unit: ""
          blank: The factor kCS on the bending moment. May use `crown`, `lu` and `construction`.
        kCS:
          title: Curvature factor of a stiffener
          cases: [{when: crown > 0, formula: kCS_curved}, {formula: 1}]
        Fd: {title: Shear force, formula: kSF * P * s * lu, unit: N}
        Md: {title: Bending moment, formula: kBM * kCS * P * s * lu^2, unit: Nm}

    wooden_plating:
      when: not given(plating_laminate) and not plating_material.is_metal
      group:
        E_wood_plating:
          title: Modulus of wooden plating, along its stiffener
          unit: N/mm2
          blank: >-
            The modulus of plywood, moulded veneers or strip planks. May use `ply_direction`, and the
            `plating_material`'s `kind`, `density`, `veneers`, `planking` and tested `modulus`.
        sig_d_wood_plating:
          title: Design stress of wooden plating, along its stiffener
          clause: "10"
          when: not floating
          unit: N/mm2
          blank: >-
            The design stress of the plating as part of a stiffener, with any kAM and kBB. May use
            `ply_direction`, and the `plating_material`'s `kind`, `density`, `veneers` and `planking`.

    moduli_and_design_stresses:
      clause: "10"
      evidence: secondary
      source: the GDP_ISO12215 program; ship-ai-design-project, from the Korean adoption
      group:
        E_flange:
          title: Modulus of the flange, or of a flat bar
          cases: [{when: is_frp, formula: section.flange_laminate.E_0}, {formula: E_web}]
          unit: N/mm2
        E_web:
          title: Modulus of the webs
          cases:
            - {when: is_frp, formula: section.laminate.E_0}
            - {when: construction == "metal", formula: material.modulus}
            - {formula: material.E_wood}
          unit: N/mm2
        E_plating:
          title: Modulus of the plating, or of its skins, along the stiffener
          cases:
            - {when: given(plating_laminate) and plating_along_0, formula: plating_laminate.E_0}
            - {when: given(plating_laminate), formula: plating_laminate.E_90}
            - {when: plating_material.is_metal, formula: plating_material.modulus}
            - {formula: E_wood_plating}
          unit: N/mm2
        sig_d:
          title: Design stress of the flange
          cases:
            - when: is_frp
              formula: section.flange_laminate.sig_dc_0
              at_most: {when: ends != "fixed", formula: section.flange_laminate.sig_dt_0}
            - {when: construction == "wood", formula: material.sig_d_wood}
            - {when: material.kind == "aluminium" and not welded_stiffener, formula: material.sig_d_unwelded}
            - {formula: material.sig_d_stiffener}
          unit: N/mm2
        sig_dp:
          title: Design stress of the plating, as part of its stiffener
          when: not floating
          cases:
            - when: given(plating_laminate) and plating_along_0
              formula: plating_laminate.sig_dt_0
              at_most: {when: ends != "fixed", formula: plating_laminate.sig_dc_0}
            - when: given(plating_laminate)
              formula: plating_laminate.sig_dt_90
              at_most: {when: ends != "fixed", formula: plating_laminate.sig_dc_90}
            - {when: plating_material.is_metal, formula: plating_material.sig_d_stiffener}
            - {formula: sig_d_wood_plating}
          unit: N/mm2
        tau_d:
          title: Design shear stress of the webs
          cases:
            - {when: is_frp, formula: section.laminate.tau_d}
            - {when: construction == "wood", formula: material.tau_d_wood}
            - {formula: 0.58 * sig_d}
          unit: N/mm2

    effective_plating:
      clause: Table A.11
      group:
        t_skins:
          title: Thickness of the plating, less any core
          cases:
            - {when: on_sandwich, formula: plating_laminate.thickness_without_core}
            - {formula: plating_thickness}
          unit: mm
        be_table:
          title: Effective plating by material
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
          cases: [{when: beside_opening, formula: be_whole / 2}, {formula: be_whole}]
          unit: mm

    AW: {title: Web area, formula: section.web_area, unit: cm2}
    strength:
      clause: Annex A
      group:
        AW_req: {title: Required web area, formula: Fd / tau_d, unit: cm2}
        SM_req: {title: "Required section modulus, at the flange", formula: Md / sig_d, unit: cm3}
        SMp_req:
          title: Required section modulus, at the plating
          formula: Md / sig_dp * E_plating / E_flange
          unit: cm3
        SM:
          title: Section modulus at the flange
          note: In metal or wood, at the foot of the web if that lies further from the neutral axis.
          formula: inertia / axis_to_flange_top
          at_most: {when: not is_frp, formula: inertia / axis_to_farther_web_edge}
          unit: cm3
        SMp: {title: Section modulus at the plating, when: not floating, formula: inertia / neutral_axis, unit: cm3}
        sig_web:
          title: Greatest bending stress in an FRP web
          when: is_frp
          formula: Md * axis_to_farther_web_edge * E_web / rigidity
          unit: N/mm2
        EI_req:
          title: Required bending stiffness of a stiffener that is not all of metal
          when: not is_all_metal
          unit: Nmm2
          blank: >-
            Any limit on a stiffener's deflection, or 0 if there is none. May use `P`, `s`, `lu`, `kCS`,
            `ends` and `construction`.

    proportions:
      clause: Annex A
      evidence: secondary
      source: ship-ai-design-project, from the Korean adoption
      group:
        is_all_metal:
          title: The stiffener and its plating are of metal
          formula: construction == "metal" and not given(plating_laminate) and plating_material.is_metal
        has_proportions:
          title: The stiffener has thin walls, as have all but those of solid or laminated timber
          cases:
            - when: construction == "wood"
              formula: material.kind == "plywood"
              evidence: unconfirmed
              source: assumed unchanged from ISO 12215-5:2008 11.7; not seen for 2019
            - {formula: "true"}
        has_outstand:
          title: The section has a flange or a crown, and not a bulb
          formula: has_proportions and section.has_flange and section.shape != "bulb-flat"
        is_plain_metal:
          title: The stiffener is a metal flat bar, tee or angle
          formula: construction == "metal" and section.shape in ["flat-bar", "tee", "angle"]
        d:
          title: Outstand of the flange, or width of the crown
          when: has_outstand
          table:
            by: section.shape
            values:
              tee: (section.flange_width - section.web_thickness) / 2
              angle, channel: section.flange_width - section.web_thickness
            otherwise: section.flange_width
          unit: mm
          evidence: unconfirmed
          source: assumed unchanged from ISO 12215-5:2008 Table 20; not seen for 2019
        other_sections:
          when: has_proportions and not is_plain_metal
          clause: Table A.12
          group:
            web_limit_other:
              title: Greatest height of one web over its thickness, in FRP, plywood or another metal section
              unit: ""
              blank: >-
                The web's slenderness limit; Table A.12 has that of FRP. May use `construction`,
                `section.shape`, `E_web`, `tau_d`, and `AW` over `AW_req`.
            flange_limit_other:
              title: Greatest outstand or crown width over its thickness, in FRP, plywood or another metal section
              when: has_outstand
              unit: ""
              blank: >-
                The flange's slenderness limit; Table A.12 has that of FRP. May use `construction`,
                `section.shape`, `E_flange`, `sig_d`, and `SM` over `SM_req`.
        outstand_limit:
          title: Greatest slenderness of a metal flat bar or flange
          when: is_plain_metal
          formula: 0.50 * sqrt(material.modulus / material.sig_yw)
        web_limit:
          title: Greatest height of one web over its thickness
          when: has_proportions
          cases:
            - {when: not is_plain_metal, formula: web_limit_other}
            - {when: section.shape == "flat-bar", formula: outstand_limit}
            - {formula: 1.29 * sqrt(material.modulus * sqrt(3) / material.sig_yw)}
        flange_limit:
          title: Greatest outstand or crown width over its thickness
          when: has_outstand
          cases: [{when: is_plain_metal, formula: outstand_limit}, {formula: flange_limit_other}]

checks:
  stiffener:
    strength:
      clause: Annex A
      group:
        web_shear: {title: Shear area of a web, require: AW >= AW_req}
        flange_strength: {title: Section modulus at the flange, require: SM >= SM_req}
        plating_strength: {title: Section modulus at the attached plating, when: not floating, require: SMp >= SMp_req}
        web_bending:
          title: Bending stress in an FRP web
          when: is_frp
          require: sig_web <= min(section.laminate.sig_dt_0, section.laminate.sig_dc_0)
          evidence: stand-in
          source: our own precaution, that a web is held to the lesser of its two design stresses
        stiffness:
          title: Bending stiffness of a stiffener
          when: not is_all_metal
          require: rigidity >= EI_req
    proportions:
      clause: Annex A
      evidence: secondary
      source: ship-ai-design-project, from the Korean adoption
      group:
        web_proportion:
          title: Web thickness for its height
          when: has_proportions
          require: section.web_thickness >= section.height / web_limit
          unit: mm
        flange_proportion:
          title: Flange or crown thickness for its width
          when: has_outstand
          require: section.flange_thickness >= d / flange_limit
          unit: mm
