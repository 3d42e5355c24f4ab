title: 3-2-4 Stiffeners of metal and FRP
note: The sums over flange, webs and plating stand in the hull library.
source: abs-hsc-aluminum, and the printed tables in Cotecmar's workbook

supplies:
  stiffener: {attached_width: w}

rules:
  stiffener:
    is_covered:
      title: The stiffener and its plating are both FRP, or of one kind of metal
      cases:
        - {when: is_frp_on_frp, formula: true}
        - when: >-
            construction == "metal" and not given(plating_laminate)
            and plating_material.kind == material.kind
          formula: true
        - out_of_scope: only FRP on FRP, aluminium on aluminium and steel on steel are checked

    thick_parts:
      note: A part whose thickness is not stated counts as thick.
      clause: 2-4-5 Table 2
      when: construction == "metal" and is_covered
      source: abs-hsc-aluminum
      group:
        web_is_thick:
          title: The web is thick enough for its welds to be weaker
          formula: >-
            material.weakens_when_thick and not (given(section) and given(section.web_thickness)
            and section.web_thickness < material.t_thick)
        flange_is_thick:
          title: The flange is thick enough for its welds to be weaker
          cases:
            - {when: not (material.weakens_when_thick and given(section)), formula: false}
            - when: section.is_rolled_bulb or given(section.flange_thickness)
              formula: section.flange_thickness >= material.t_thick
            - formula: section.shape != "flat-bar"
        plating_is_thick:
          title: The attached plating is thick enough for its welds to be weaker
          formula: >-
            plating_material.weakens_when_thick
            and not (given(plating_thickness) and plating_thickness < plating_material.t_thick)
        sigma_y_section:
          title: Yield strength of the section for design
          formula: material.sigma_y
          at_most:
            when: web_is_thick or flange_is_thick
            formula: material.thick_welded_yield_strength
          unit: N/mm2
        sigma_y_plating:
          title: Yield strength of the attached plating for design
          formula: plating_material.sigma_y
          at_most: {when: plating_is_thick, formula: plating_material.thick_welded_yield_strength}
          unit: N/mm2
        sigma_yw_web:
          title: Yield strength of the web as built
          formula: material.sigma_yw
          at_most: {when: web_is_thick, formula: material.thick_welded_yield_strength}
          unit: N/mm2

    design_stresses:
      clause: 3-2-4 Table 1
      group:
        member:
          title: A stiffener's row in the table of design stresses
          cases:
            - {when: role == "primary", choice: transverse-or-girder}
            - {when: given(direction) and direction == "longitudinal", choice: longitudinal}
            - {when: given(direction), choice: transverse-or-girder}
            - when: construction == "metal"
              choice: longitudinal
              evidence: stand-in
              source: our own precaution, that with no `direction` the lower design stress counts
            - choice: transverse-or-girder
              evidence: stand-in
              source: our own precaution, that with no `direction` the lower design stress counts
        ratio_slam:
          title: Design stress under slamming, over yield or ultimate strength
          when: is_covered and zone in ["bottom", "side", "wet-deck"]
          cases:
            - when: construction == "metal"
              table:
                by: zone
                across: {by: member, choices: [longitudinal, transverse-or-girder]}
                values: {bottom: [0.65, 0.80], side: [0.60, 0.80]}
                otherwise: [0.75, 0.75]
            - table:
                by: zone
                across: {by: member, choices: [longitudinal, transverse-or-girder]}
                values: {bottom: [0.33, 0.33]}
                otherwise: [0.40, 0.33]
              source: the printed table in Cotecmar's workbook
        ratio_static:
          title: A stiffener's design stress without slamming, over yield or ultimate strength
          when: is_covered
          cases:
            - when: construction == "metal"
              table:
                by: location
                across: {by: member, choices: [longitudinal, transverse-or-girder]}
                values:
                  bottom, side: [0.50, 0.60]
                  wet-deck: [0.75, 0.75]
                  strength-deck: [0.33, 0.75]
                  lower-deck: [0.40, 0.75]
                  house-top:
                    - formula: 0.40
                      evidence: stand-in
                      source: our own choice, the lower of the values for a deck and a deckhouse
                    - formula: 0.70
                      evidence: stand-in
                      source: our own choice, the lower of the values for a deck and a deckhouse
                  house-wall: [0.70, 0.70]
                  tank: [0.60, 0.60]
                  bulkhead: [0.85, 0.85]
            - table:
                by: location
                across: {by: member, choices: [longitudinal, transverse-or-girder]}
                values:
                  house-top:
                    - formula: 0.33
                      evidence: stand-in
                      source: our own choice, the lower of the values for a deck and a deckhouse
                    - 0.33
                  house-wall, tank: [0.33, 0.33]
                  bulkhead: [0.50, 0.50]
                otherwise: [0.40, 0.33]
              source: the printed table in Cotecmar's workbook
        sigma_ref:
          title: Yield strength of a metal stiffener, or ultimate strength of an FRP one's flange
          when: is_covered
          cases:
            - when: construction == "metal"
              formula: sigma_y_section
              at_most:
                formula: sigma_y_plating
                evidence: stand-in
                source: our own precaution
            - formula: section.flange_laminate.sigma_u
          unit: N/mm2
        sigma_a_load:
          title: Design stress
          for: load
          names: sigma_a_{load}
          table:
            by: load
            values: {slam: ratio_slam * sigma_ref, static: ratio_static * sigma_ref}
          unit: N/mm2

    SM_load:
      title: Required section modulus with fixed ends
      for: load
      names: SM_{load}
      clause: 3-2-4/1.3.1
      formula: 83.3 * p_used * s * l^2 / sigma_a_load
      numeric: {SM_load: cm3, p_used: kN/m2, s: m, l: m, sigma_a_load: N/mm2}
    SM_fixed:
      title: Required section modulus with fixed ends
      when: is_covered
      cases:
        - {when: construction == "metal", clause: 3-2-4/1.3.1, formula: SM_static}
        - clause: 3-2-4/3.5
          formula: SM_static
          evidence: unconfirmed
          source: seen only for the yacht guide
      at_least: {when: 'zone in ["bottom", "side", "wet-deck"]', formula: SM_slam}
      unit: cm3
    SM_req:
      title: Required section modulus of a stiffener
      clause: 3-2-4/1.3.1
      table:
        by: ends
        values:
          fixed: SM_fixed
          simply-supported:
            formula: 1.5 * SM_fixed
            evidence: stand-in
            source: beam theory; abs-hsc-aluminum has this factor for watertight bulkheads
      unit: cm3
    K4:
      title: Deflection coefficient of a stiffener
      note: >-
        None is known for a metal stiffener on a watertight bulkhead or a deckhouse wall. For FRP,
        the girders, stringers and webs that get the lower values are read as `role: primary`.
      when: >-
        is_covered and not (construction == "metal" and location in ["bulkhead", "house-wall"])
      cases:
        - when: construction == "metal" and location in ["bottom", "side", "wet-deck", "tank"]
          clause: 3-2-4/1.3.2
          table: {by: material.kind, values: {aluminium: 0.0021}, otherwise: 0.0015}
        - when: construction == "metal"
          clause: 3-2-4/1.3.2
          table: {by: material.kind, values: {aluminium: 0.0018}, otherwise: 0.0011}
        - clause: 3-2-4/3.5
          table:
            by: location
            across: {by: role, choices: [primary, secondary]}
            values:
              bottom, side, wet-deck, tank: [0.005, 0.010]
              strength-deck, lower-deck, house-top: [0.004, 0.010]
            otherwise: [0.010, 0.010]
          evidence: unconfirmed
          source: seen only for the yacht guide

    required_inertia:
      clause: 3-2-4/1.3.2
      group:
        E:
          title: Modulus to which a stiffener's inertia is referred
          when: is_covered
          cases:
            - {when: construction == "laminate", formula: flange_modulus}
            - {when: material.kind == "aluminium", formula: 69000 N/mm2}
            - {formula: 206000 N/mm2}
          at_most:
            when: construction == "metal"
            formula: material.modulus
            evidence: stand-in
            source: our own precaution
          unit: N/mm2
        I_fixed:
          title: Required inertia with fixed ends
          formula: 260 * p * s * l^3 / (K4 * E)
          numeric: {I_fixed: cm4, p: kN/m2, s: m, l: m, E: N/mm2}
        I_req:
          title: Required inertia of a stiffener
          table:
            by: ends
            values:
              fixed: I_fixed
              simply-supported: {formula: 5 * I_fixed, evidence: stand-in, source: beam theory}
          unit: cm4

    shear_in_the_webs:
      when: is_covered
      group:
        tau_a:
          title: Design shear stress of a stiffener's webs
          cases:
            - when: construction == "laminate"
              clause: 3-2-4/3.5
              formula: 0.4 * section.laminate.tau_u
              evidence: unconfirmed
              source: seen only for the yacht guide
            - when: material.kind == "steel"
              clause: 3-2-4/1.9.1
              formula: 0.5 * sigma_yw_web / sqrt(3)
              evidence: stand-in
              source: our own stand-in, the lower of the values for aluminium
            - when: zone == "bottom" and role == "primary"
              clause: 3-2-4/1.9.1
              formula: 0.75 * sigma_yw_web / sqrt(3)
            - clause: 3-2-4/1.9.1
              formula: 0.5 * sigma_yw_web / sqrt(3)
          unit: N/mm2
          source: abs-hsc-aluminum
        A_req:
          title: Required area of a stiffener's webs
          cases:
            - when: construction == "metal"
              clause: 3-2-4/1.9.1
              formula: p * s * l / (2 * tau_a)
              source: abs-hsc-aluminum
            - clause: 3-2-4/3.5
              formula: 7.5 * p * s * l / tau_a
              numeric: {A_req: cm2, p: kN/m2, s: m, l: m, tau_a: N/mm2}
              evidence: unconfirmed
              source: seen only for the yacht guide
          unit: cm2

    tw_min:
      title: Least thickness of an aluminium web
      clause: 3-2-4/1.9.1
      when: construction == "metal" and material.kind == "aluminium"
      formula: section.height / 50 * sqrt(material.sigma_y_high / 127.6 N/mm2)
      unit: mm
      source: abs-hsc-aluminum

    attached_plating:
      clause: 3-1-2
      group:
        w:
          title: Width of a stiffener's attached plating
          when: is_covered
          cases:
            - when: construction == "laminate" and on_sandwich
              formula: 18 * plating_laminate.solid_thickness + section.base_width
              evidence: stand-in
              source: our own precaution, the width for a single skin as thick as the two skins
            - when: construction == "laminate"
              formula: 18 * plating_laminate.thickness + section.base_width
              evidence: unconfirmed
              source: from memory
            - {when: material.kind == "aluminium", formula: w_aluminium}
            - formula: w_aluminium
              evidence: stand-in
              source: our own stand-in, the width for aluminium
          at_most: s
          unit: mm
        w_aluminium:
          title: Greatest width of attached aluminium plating
          when: construction == "metal"
          table:
            by: role
            values: {secondary: 60 * plating_thickness, primary: "min(0.33 * l, 750 mm)"}
          unit: mm
          source: abs-hsc-aluminum

    SM:
      title: Section modulus of the stiffener with its plating
      when: is_covered
      cases:
        - {when: construction == "metal", formula: section_modulus}
        - formula: FM / sigma_ref
          evidence: stand-in
          source: our own use of first-ply failure for stiffeners
      unit: cm3

checks:
  stiffener:
    metal_stiffeners:
      when: construction != "laminate" and is_covered
      group:
        bending:
          title: Section modulus of a metal stiffener
          clause: 3-2-4/1.3.1
          require: SM >= SM_req
        deflection:
          title: Inertia of a metal stiffener
          clause: 3-2-4/1.3.2
          when: location not in ["bulkhead", "house-wall"]
          require: inertia >= I_req
        web_shear:
          title: Shear area of a metal web
          clause: 3-2-4/1.9.1
          require: section.web_area >= A_req
          unit: cm2
          source: abs-hsc-aluminum

    least_web:
      title: Least thickness of an aluminium web
      clause: 3-2-4/1.9.1
      when: construction == "metal" and material.kind == "aluminium"
      require: section.web_thickness >= tw_min
      source: abs-hsc-aluminum

    frp_stiffeners:
      when: construction == "laminate" and is_covered
      clause: 3-2-4/3.5
      evidence: unconfirmed
      source: seen only for the yacht guide
      group:
        frp_bending:
          title: Section modulus of an FRP stiffener
          require: SM >= SM_req
        frp_deflection:
          title: Inertia of an FRP stiffener
          require: inertia >= I_req
        frp_web_shear:
          title: Shear area of FRP webs
          require: section.web_area >= A_req
          unit: cm2
