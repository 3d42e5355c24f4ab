title: Annex C, FRP laminates
note: >-
  A skin of one fibre and one form of fabric is taken as a whole, at its overall fibre content; mat
  and 0/90 fabrics count as one form. In any other skin each ply keeps its own properties. A tested
  property of the laminate replaces the default of every ply, and a poor result in one strength
  holds down the defaults of the others.

inputs:
  laminate:
    evaluation_level:
      title: How well the laminate's properties are known
      note: >-
        A design's fibre content is a hope until the yard measures it, so the default is the lowest
        level. A tested property is used as stated at any level. EL-b falls to EL-c where a ply
        states no content.
      clause: Table C.1
      choices:
        EL-a: the properties are tested, and the laminate states them
        EL-b: the fibre content is measured and spot-checked, so the defaults hold in full
        EL-c: nothing is measured, so every default is cut to 80 %
      default: EL-c
    surface:
      title: Shape of an open mould, for plies that state no fibre content
      clause: Table C.2
      choices: [simple, complex]
      default: simple
    any_resin:
      title: Use the defaults for glass in polyester with vinylester and epoxy too
      note: The standard has no others. Without this, such a laminate needs tested properties.
      clause: Table C.4
      default: true
      evidence: stand-in
      source: our own choice; Table C.4 is for polyester
  ply:
    assumed_fibre_content:
      title: Fibre content by mass of a ply that states none
      note: State its `fibre_content`, `fibre_volume` or measured `thickness`.
      clause: Table C.2
      internal: true
      default: {when: not is_core and content_from == "nothing", formula: psi_nominal}
      alternatives: [psi_nominal + 0.1, psi_nominal - 0.05]

validity:
  laminate:
    content_unmeasured:
      when: evaluation_level == "EL-b"
      require: states_content
      level: warning
      message: >-
        EL-b means that the fibre content is measured, but a ply states none, so ISO 12215-5 is
        worked at EL-c; state each ply's `fibre_content`

supplies:
  ply:
    layer_fibre_content: psi
    layer_thickness: t
    modulus_0: {cases: [{when: is_core, formula: 0 N/mm2}, {formula: E}]}
    modulus_90: {cases: [{when: is_core, formula: 0 N/mm2}, {formula: E_90}]}

rules:
  ply:
    reinforcement:
      when: not is_core
      group:
        family:
          title: Kind of fibre
          table:
            by: fibre.kind
            values:
              e-glass: {choice: glass}
              s-glass, r-glass:
                choice: glass
                evidence: stand-in
                source: our own choice of the E-glass figures for stronger glass
              carbon: {choice: carbon}
              aramid: {choice: aramid}
        is_square:
          title: The fabric is laid along or across the laminate
          clause: Tables C.4 to C.6
          formula: abs(angle) == 0 deg or abs(angle) == 90 deg or abs(angle) == 180 deg
        is_diagonal:
          title: The fabric is laid at 45 degrees
          clause: Table C.7
          formula: abs(angle) == 45 deg or abs(angle) == 135 deg
        is_in_bias_pair:
          title: The ply is unidirectional, and its skin has as much fibre at +45 degrees as at -45
          clause: Table C.7
          cases:
            - {when: fabric != "unidirectional" or not is_diagonal, formula: "false"}
            - title: Unidirectional plies at +45 and -45 degrees, alike within 5 %, count as one fabric
              formula: >-
                abs(sum(i.weight * sin(2 * i.angle) for i in laminate.plies
                if i.part == part and i.fabric == "unidirectional" and i.family == family))
                <= 0.05 * weight
              evidence: stand-in
              source: our own reading; Table C.7 is for fabrics
        form:
          title: How the fibres lie in the laminate
          cases:
            - {when: fabric == "quadraxial", choice: quadraxial}
            - {when: fabric == "unidirectional" and is_square, choice: unidirectional}
            - {when: is_in_bias_pair, choice: bias}
            - {when: 'fabric in ["mat", "roving-mat"] and family != "glass"', choice: untabled}
            - {when: fabric == "mat", choice: cross}
            - {when: not is_balanced or not (is_square or is_diagonal), choice: untabled}
            - {when: fabric == "double-bias" and is_square, choice: bias}
            - {when: fabric != "double-bias" and is_diagonal, choice: bias}
            - {choice: cross}
        is_sprayed:
          title: The ply is sprayed mat
          formula: fabric == "mat" and process == "spray-up" and not given(backing_layer)

    # C.2 and C.3: fibre content and thickness
    fibre_content_and_mass:
      when: not is_core
      group:
        nominal_fibre_content:
          when: content_from == "nothing"
          clause: Table C.2
          group:
            moulding:
              title: Column of Table C.2
              cases:
                - {when: process == "vacuum-bag", choice: vacuum}
                - title: Infusion and prepreg count as vacuum bagging
                  when: process in ["infusion", "prepreg"]
                  choice: vacuum
                  evidence: stand-in
                  source: our own choice of the nearest column
                - {when: laminate.surface == "simple", choice: simple}
                - {choice: complex}
            psi_glass:
              title: Nominal fibre content of the ply's fabric in glass
              table:
                by: fabric_as_sold
                across: {by: moulding, choices: [simple, complex, vacuum]}
                values:
                  mat: [0.30, 0.25, 0.36]
                  woven: [0.48, 0.36, 0.58]
                  roving-mat:
                    [0.46 - 0.18 * mat_share, 0.35 - 0.11 * mat_share, 0.56 - 0.22 * mat_share]
                  biaxial, double-bias, triaxial, quadraxial: [0.50, 0.38, 0.60]
                  unidirectional: [0.55, 0.41, 0.66]
            fabric_as_sold:
              title: The ply's fabric; for a layer of a triaxial, the triaxial
              cases: [{when: given(triaxial_layer), choice: triaxial}, {formula: fabric}]
            psi_nominal:
              title: Nominal fibre content by mass
              cases:
                - {when: family == "glass", formula: psi_glass}
                - when: psi_glass <= 0.4
                  out_of_scope: there is no nominal figure for this ply; state its `fibre_content`
                - {when: family == "carbon", formula: 0.99 * psi_glass - 0.08}
                - {formula: 0.95 * psi_glass - 0.11}

        t_stated:
          title: Ply thickness as measured, or as its fibre share by volume gives it
          note: The fibres' densities are those in Eq C.1 to C.6.
          clause: Eq C.1 to C.6
          when: content_from in ["volume", "laminate-volume", "thickness"]
          cases:
            - {when: is_measured, formula: measured_layer_thickness}
            - table:
                by: family
                values:
                  glass: w / (2.56 [g/cm3] * volume_share)
                  carbon: w / (1.8 [g/cm3] * volume_share)
                  aramid: w / (1.45 [g/cm3] * volume_share)
          unit: mm

        psi:
          title: Fibre content by mass
          clause: Table C.2
          cases:
            - {when: 'content_from in ["mass", "laminate-mass"]', formula: fibre_content}
            - when: content_from != "nothing"
              table:
                by: family
                values:
                  glass: {clause: Eq C.2, formula: 2.56 / (3.072 * t_stated / w + 1.36)}
                  carbon: {clause: Eq C.4, formula: 1.8 / (2.16 * t_stated / w + 0.6)}
                  aramid: {clause: Eq C.6, formula: 1.45 / (1.74 * t_stated / w + 0.25)}
              numeric: {t_stated: mm, w: kg/m2}
            - title: A tested strength holds only at the thickness of its test
              when: laminate.has_tested_figure
              formula: fibre_content
            - {formula: assumed_fibre_content}
        w: {title: Dry fibre mass, formula: weight, unit: kg/m2}

    t:
      title: Ply thickness
      cases:
        - {when: is_core, formula: thickness}
        - table:
            by: family
            values:
              glass: {clause: Eq C.1, formula: w / 3.072 * (2.56 / psi - 1.36)}
              carbon: {clause: Eq C.3, formula: w / 2.16 * (1.8 / psi - 0.6)}
              aramid: {clause: Eq C.5, formula: w / 1.74 * (1.45 / psi - 0.25)}
          numeric: {t: mm, w: kg/m2}
      unit: mm

    fibre_content_of_the_skin:
      when: not is_core
      group:
        in_uniform_skin:
          title: The ply's skin is of one fibre and one form
          formula: >-
            all(i.family == family and i.form == form for i in laminate.plies if i.part == part)
        psi_skin:
          title: Fibre content that sets the ply's properties
          clause: C.3.2
          cases:
            - {when: laminate.ply_by_ply or not in_uniform_skin, formula: psi}
            - formula: >-
                sum(i.w for i in laminate.plies if i.part == part)
                / sum(i.w / i.psi for i in laminate.plies if i.part == part)
        p:
          title: Fibre content at which the default properties are read
          cases:
            - title: The default properties are for fibre contents of 0.2 to 0.8
              when: not 0.2 <= psi_skin <= 0.8
              evidence: stand-in
              source: our own limits
              out_of_scope: >-
                the default properties are not taken this far; state the laminate's tested
                `tensile_strength`, `compressive_strength`, `flexural_strength`, `shear_strength` and
                `modulus`, and any `_90` figures that differ
            - when: >-
                family == "glass" and not laminate.is_in_polyester
                and not laminate.any_resin and laminate.resin.kind != "polyester"
              out_of_scope: >-
                the defaults for glass are for polyester; set `any_resin`, or state the laminate's
                tested `tensile_strength`, `compressive_strength`, `flexural_strength`,
                `shear_strength` and `modulus`, and any `_90` figures that differ
            - title: An angled fabric with more fibre than Table C.7 is for
              when: is_in_table_C7 and psi_skin > psi_C7_high
              formula: psi_C7_high
              evidence: stand-in
              source: our own stand-in, the richest laminate of Table C.7, at the ply's true thickness
            - title: An angled fabric with less fibre than Table C.7 is for
              when: is_in_table_C7 and psi_skin < psi_C7_low
              formula: psi_skin
              evidence: stand-in
              source: our own stand-in, the ratios of Table C.7 below the contents that it is for
            - {formula: psi_skin}
        is_in_table_C7:
          title: The ply is an angled fabric of glass or carbon
          formula: form in ["bias", "quadraxial"] and family != "aramid"
        contents_of_table_C7:
          clause: Table C.7
          when: is_in_table_C7
          results:
            psi_C7_low: {title: Least fibre content for which Table C.7 holds}
            psi_C7_high: {title: Greatest fibre content for which Table C.7 holds}
          cases:
            - {when: family == "glass", formula: [0.5, 0.6]}
            - {formula: [0.4, 0.5]}

    # Tables C.4 to C.6: default properties
    mat_and_0_90_fabrics:
      when: not is_core and form in ["cross", "bias", "quadraxial"]
      group:
        sig_ut_cross:
          title: Default tensile strength of mat or a 0/90 fabric
          cases:
            - {when: family == "glass" and is_sprayed, clause: Table C.4, formula: 150 * p + 25}
            - {when: family == "glass", clause: Table C.4, formula: 800 * p^2 - 80 * p + 37}
            - {when: family == "carbon", clause: Table C.5, formula: 990 * p - 90}
            - {clause: Table C.6, formula: 720 * p - 10}
          numeric: {sig_ut_cross: N/mm2}
        compression_shear_and_modulus:
          clause: Tables C.4 to C.6
          results:
            sig_uc_cross: {title: Default compressive strength of mat or a 0/90 fabric}
            tau_u_cross: {title: Default in-plane shear strength of mat or a 0/90 fabric}
            E_cross: {title: Default modulus of mat or a 0/90 fabric}
          table:
            by: family
            values:
              glass: [150 * p + 72, 80 * p + 38, 38000 * p - 5000]
              carbon: [610 * p - 55, 40 * p + 31, 100000 * p - 9000]
              aramid: [250 * p, 45, 50000 * p + 750]
          numeric: {sig_uc_cross: N/mm2, tau_u_cross: N/mm2, E_cross: N/mm2}

    unidirectional_plies:
      when: not is_core and form == "unidirectional"
      clause: Tables C.4 to C.6
      group:
        along_the_fibres:
          results:
            sig_ut_1: {title: Default tensile strength along the fibres}
            sig_uc_1: {title: Default compressive strength along the fibres}
            E_1: {title: Default modulus along the fibres}
          table:
            by: family
            values:
              glass: [880 * p^2 + 140 * p + 140, 250 * p + 190, 46600 * p^2 + 7200 * p + 7250]
              carbon: [2000 * p - 200, 1100 * p - 110, 202000 * p - 21000]
              aramid: [1400 * p - 20, 340 * p, 103000 * p - 1400]
          numeric: {sig_ut_1: N/mm2, sig_uc_1: N/mm2, E_1: N/mm2}
        across_the_fibres:
          results:
            sig_ut_2: {title: Default tensile strength across the fibres}
            sig_uc_2: {title: Default compressive strength across the fibres}
            E_2: {title: Default modulus across the fibres}
          table:
            by: family
            values:
              glass: [42, 105, 48600 * p^2 - 39000 * p + 12500]
              carbon: [50 * p^2 - 20 * p + 20, 150 * p^2 - 60 * p + 60, 10700 * p^2 - 4200 * p + 4400]
              aramid: [12 * p + 20, 30 * p + 50, 1550 * p + 2600]
          numeric: {sig_ut_2: N/mm2, sig_uc_2: N/mm2, E_2: N/mm2}
        tau_u_12:
          title: Default in-plane shear strength of a unidirectional ply
          table:
            by: family
            values: {glass: 50, carbon: 310 * p^2 - 240 * p + 80, aramid: 100 * p^2 - 32 * p + 25}
          numeric: {tau_u_12: N/mm2}

    # Table C.7: angled fabrics
    column:
      title: Column of Table C.7
      clause: Table C.7
      when: not is_core and form not in ["cross", "unidirectional"]
      cases:
        - when: form == "untabled" or family == "aramid"
          out_of_scope: >-
            Annex C has no properties for this fabric at this angle; state the laminate's tested
            `tensile_strength`, `compressive_strength`, `shear_strength` and `modulus`, and unless it
            is alike both ways `tensile_strength_90`, `compressive_strength_90` and `modulus_90`
        - {when: family == "glass" and form == "bias", choice: glass-bias}
        - {when: family == "glass", choice: glass-quadraxial}
        - {when: form == "bias", choice: carbon-bias}
        - {choice: carbon-quadraxial}
    sig_bias:
      title: Default strength of +45/-45 glass, in tension and in compression
      clause: Table C.7
      when: not is_core and form == "bias" and family == "glass"
      cases:
        - {when: p >= psi_C7_low, formula: 95 N/mm2}
        - title: Strength of +45/-45 glass with a fibre content under 0.5
          formula: 95 N/mm2 * (800 * p^2 - 80 * p + 37) / (800 * 0.5^2 - 80 * 0.5 + 37)
          evidence: stand-in
          source: our own stand-in, which falls below a content of 0.5 as a 0/90 fabric's strength does
      unit: N/mm2
    angled_fabrics:
      clause: Table C.7
      results:
        sig_ut_angled: {title: Default tensile strength of an angled fabric}
        sig_uc_angled: {title: Default compressive strength of an angled fabric}
        tau_u_angled: {title: Default in-plane shear strength of an angled fabric}
        E_angled: {title: Default modulus of an angled fabric}
      table:
        by: column
        values:
          glass-bias:
            [sig_bias, sig_bias, 1.8 * tau_u_cross, 0.45 * E_cross]
          glass-quadraxial:
            [0.75 * sig_ut_cross, 1.0 * sig_uc_cross, 1.1 * tau_u_cross, 0.75 * E_cross]
          carbon-bias:
            [0.20 * sig_ut_cross, 0.30 * sig_uc_cross, 4 * tau_u_cross, 0.25 * E_cross]
          carbon-quadraxial:
            [0.6 * sig_ut_cross, 0.6 * sig_uc_cross, 2.5 * tau_u_cross, 0.7 * E_cross]
      unit: N/mm2

    # Table C.1: the properties used, in the laminate's 0 direction unless named _90
    k_EL:
      title: Factor for the laminate's evaluation level
      when: not is_core
      formula: laminate.k_EL
    lies_across:
      title: The ply's fibres run in the laminate's 90 direction
      clause: Tables C.4 to C.6
      when: not is_core and form == "unidirectional"
      formula: abs(angle) == 90 deg

    ply_properties:
      when: not is_core
      clause: Table C.1
      group:
        sig_ut:
          title: Tensile strength
          cases:
            - when: given(laminate.tensile_strength) or laminate.is_tested
              formula: laminate.tensile_strength
              at_most:
                when: given(laminate.tensile_strength_90) and laminate.is_balanced
                formula: laminate.tensile_strength_90
            - cases:
                - {when: form == "cross", formula: k_EL * sig_ut_cross}
                - {when: form != "unidirectional", formula: k_EL * sig_ut_angled}
                - {when: lies_across, formula: k_EL * sig_ut_2}
                - {formula: k_EL * sig_ut_1}
              at_most:
                when: given(laminate.tensile_strength_90) and laminate.is_balanced
                formula: laminate.tensile_strength_90
          at_most:
            title: A default strength is no more than the tested flexural one
            when: given(laminate.flexural_strength) and not given(laminate.tensile_strength)
            formula: laminate.flexural_strength
            evidence: stand-in
            source: our own precaution, that no default strength exceeds the tested flexural one
          unit: N/mm2
        sig_ut_90:
          title: Tensile strength, 90 direction
          cases:
            - {when: laminate.is_balanced, formula: sig_ut}
            - {when: given(laminate.tensile_strength_90), formula: laminate.tensile_strength_90}
            - cases:
                - {when: form == "cross", formula: k_EL * sig_ut_cross}
                - {when: form != "unidirectional", formula: k_EL * sig_ut_angled}
                - {when: lies_across, formula: k_EL * sig_ut_1}
                - {formula: k_EL * sig_ut_2}
              at_most:
                title: A default strength is no more than the tested flexural one
                when: given(laminate.flexural_strength) and not given(laminate.tensile_strength)
                formula: laminate.flexural_strength
                evidence: stand-in
                source: our own precaution, that no default strength exceeds the tested flexural one
          at_most:
            title: A default tensile strength at 90 degrees is no more than the tested one at 0
            when: given(laminate.tensile_strength) and not given(laminate.tensile_strength_90)
            formula: laminate.tensile_strength
            evidence: stand-in
            source: our own precaution
          unit: N/mm2
        sig_uc:
          title: Compressive strength
          cases:
            - when: given(laminate.compressive_strength) or laminate.is_tested
              formula: laminate.compressive_strength
              at_most:
                when: given(laminate.compressive_strength_90) and laminate.is_balanced
                formula: laminate.compressive_strength_90
            - cases:
                - {when: form == "cross", formula: k_EL * sig_uc_cross}
                - {when: form != "unidirectional", formula: k_EL * sig_uc_angled}
                - {when: lies_across, formula: k_EL * sig_uc_2}
                - {formula: k_EL * sig_uc_1}
              at_most:
                when: given(laminate.compressive_strength_90) and laminate.is_balanced
                formula: laminate.compressive_strength_90
          at_most:
            title: A default strength is no more than the tested flexural one
            when: given(laminate.flexural_strength) and not given(laminate.compressive_strength)
            formula: laminate.flexural_strength
            evidence: stand-in
            source: our own precaution, that no default strength exceeds the tested flexural one
          unit: N/mm2
        sig_uc_90:
          title: Compressive strength, 90 direction
          cases:
            - {when: laminate.is_balanced, formula: sig_uc}
            - {when: given(laminate.compressive_strength_90), formula: laminate.compressive_strength_90}
            - cases:
                - {when: form == "cross", formula: k_EL * sig_uc_cross}
                - {when: form != "unidirectional", formula: k_EL * sig_uc_angled}
                - {when: lies_across, formula: k_EL * sig_uc_1}
                - {formula: k_EL * sig_uc_2}
              at_most:
                title: A default strength is no more than the tested flexural one
                when: given(laminate.flexural_strength) and not given(laminate.compressive_strength)
                formula: laminate.flexural_strength
                evidence: stand-in
                source: our own precaution, that no default strength exceeds the tested flexural one
          at_most:
            title: A default compressive strength at 90 degrees is no more than the tested one at 0
            when: given(laminate.compressive_strength) and not given(laminate.compressive_strength_90)
            formula: laminate.compressive_strength
            evidence: stand-in
            source: our own precaution
          unit: N/mm2
        E:
          title: Young's modulus
          cases:
            - when: given(laminate.modulus) or laminate.is_tested
              formula: laminate.modulus
              at_most:
                when: given(laminate.modulus_90) and laminate.is_balanced
                formula: laminate.modulus_90
            - cases:
                - {when: form == "cross", formula: k_EL * E_cross}
                - {when: form != "unidirectional", formula: k_EL * E_angled}
                - {when: lies_across, formula: k_EL * E_2}
                - {formula: k_EL * E_1}
              at_most:
                when: given(laminate.modulus_90) and laminate.is_balanced
                formula: laminate.modulus_90
          unit: N/mm2
        E_90:
          title: Young's modulus, 90 direction
          cases:
            - {when: laminate.is_balanced, formula: E}
            - {when: given(laminate.modulus_90), formula: laminate.modulus_90}
            - {when: form == "cross", formula: k_EL * E_cross}
            - {when: form != "unidirectional", formula: k_EL * E_angled}
            - {when: lies_across, formula: k_EL * E_1}
            - {formula: k_EL * E_2}
          at_most:
            title: A default modulus at 90 degrees is no more than the tested one at 0
            when: given(laminate.modulus) and not given(laminate.modulus_90)
            formula: laminate.modulus
            evidence: stand-in
            source: our own precaution
          unit: N/mm2
        tau_u:
          title: In-plane shear strength
          cases:
            - when: given(laminate.shear_strength) or laminate.is_tested
              formula: laminate.shear_strength
            - {when: form == "cross", formula: k_EL * tau_u_cross}
            - {when: form != "unidirectional", formula: k_EL * tau_u_angled}
            - {formula: k_EL * tau_u_12}
          unit: N/mm2

    G:
      title: In-plane shear modulus, which no check uses
      clause: Tables C.4 to C.6
      when: not is_core and form in ["cross", "unidirectional"]
      cases:
        - when: form == "cross"
          table:
            by: family
            values: {glass: k_EL * (1700 * p + 2240), carbon: k_EL * 5100, aramid: k_EL * 3400}
        - table:
            by: family
            values:
              glass: k_EL * (14380 * p^2 - 10560 * p + 3840)
              carbon: k_EL * (22000 * p^2 - 17300 * p + 5700)
              aramid: k_EL * (6900 * p^2 - 2250 * p + 1800)
      numeric: {G: N/mm2}
    tau_il:
      title: Interlaminar shear strength
      clause: Table C.4
      when: not is_core and family == "glass"
      formula: k_EL * (22.5 - 17.5 * psi_skin)
      numeric: {tau_il: N/mm2}
    k_tested:
      title: Share of the default flexural strength that is left after any tests
      when: laminate.has_default_sig_uf and family == "glass"
      formula: 1
      at_most:
        title: Least ratio of a tested tensile or compressive strength to its default
        when: >-
          given(laminate.tensile_strength) or given(laminate.compressive_strength)
          or given(laminate.tensile_strength_90) or given(laminate.compressive_strength_90)
        formula: min(sig_ut / sig_ut_cross, sig_uc / sig_uc_cross) / k_EL
        evidence: stand-in
        source: our own precaution, that flexural strength falls as short as the tested ones
    sig_uf:
      title: Default flexural strength of the single skin that the ply is part of
      when: laminate.has_default_sig_uf
      cases:
        - when: family == "glass"
          clause: Table C.4, C.3.5
          formula: k_EL * ((502 - 202 * laminate.Rs) * p^2 + 107)
          numeric: {sig_uf: N/mm2}
          at_most:
            title: Flexural strength falls as far short of its default as the tested strengths do
            when: k_tested < 1
            formula: k_tested * k_EL * ((502 - 202 * laminate.Rs) * p^2 + 107)
            evidence: stand-in
            source: our own precaution, that flexural strength falls as short as the tested ones
        - clause: Tables C.5 and C.6
          formula: 2.5 * sig_ut / (1 + sig_ut / sig_uc)
      unit: N/mm2

  laminate:
    is_in_polyester:
      title: The laminate's resin is stated to be polyester
      formula: given(resin) and known(resin.kind) and resin.kind == "polyester"
    is_tested: {title: The laminate's properties are tested, formula: evaluation_level == "EL-a"}
    k_EL:
      title: Factor on every default property
      clause: Table C.1
      table:
        by: evaluation_level
        values:
          EL-a: 1
          EL-b: {cases: [{when: states_content, formula: 1}, {title: As at EL-c, formula: 0.8}]}
          EL-c: 0.8
    states_content:
      title: Every fabric has a stated fibre content or a measured thickness
      formula: all(i.content_from != "nothing" for i in plies if not i.is_core)
    has_tested_figure:
      title: The laminate states a tested strength or modulus, or is to
      formula: >-
        is_tested or given(tensile_strength) or given(compressive_strength) or given(flexural_strength)
        or given(shear_strength) or given(modulus) or given(tensile_strength_90)
        or given(compressive_strength_90) or given(modulus_90)
    w: {title: Dry fibre mass, formula: fibre_mass}
    psi:
      title: Overall fibre content by mass
      clause: C.3.2
      formula: w / sum(i.w / i.psi for i in plies if not i.is_core)
    Rs:
      title: Sprayed share of the fibre
      clause: C.3.5
      formula: sum(i.w for i in plies if not i.is_core and i.is_sprayed) / w
    has_glass:
      title: The laminate holds glass
      formula: any(i.family == "glass" for i in plies if not i.is_core)
    is_uniform:
      title: Each skin is of one fibre and one form
      formula: all(i.in_uniform_skin for i in plies if not i.is_core)
    has_default_sig_uf:
      title: Annex C gives a flexural strength for the laminate
      formula: >-
        not is_sandwich and not ply_by_ply and is_uniform and is_balanced
        and all(i.form == "cross" or i.family != "glass" for i in plies)
    sig_uf:
      title: Flexural strength of a single skin
      clause: Table C.1
      when: not is_sandwich and (given(flexural_strength) or is_tested or has_default_sig_uf)
      cases:
        - {when: given(flexural_strength) or is_tested, formula: flexural_strength}
        - {formula: min(i.sig_uf for i in plies)}
      unit: N/mm2

    as_part_of_a_stiffener:
      note: Every ply has the same strain, and the first to break sets the limit.
      clause: H.3
      group:
        E_mean:
          title: Mean modulus of the plies that are not core
          for: direction
          names: {0: E, 90: E_90}
          formula: mean_modulus * thickness / sum(i.t for i in plies if not i.is_core)
          unit: N/mm2
        sig_ut:
          title: Tensile strength as part of a stiffener
          cases:
            - when: given(tensile_strength)
              formula: tensile_strength
              at_most: {when: given(tensile_strength_90) and is_balanced, formula: tensile_strength_90}
            - {formula: E * min(i.sig_ut / i.E for i in plies if not i.is_core)}
          unit: N/mm2
        sig_ut_90:
          title: Tensile strength as part of a stiffener, 90 direction
          formula: E_90 * min(i.sig_ut_90 / i.E_90 for i in plies if not i.is_core)
          unit: N/mm2
        sig_uc:
          title: Compressive strength as part of a stiffener
          cases:
            - {when: given(compressive_strength), formula: compressive_strength}
            - {formula: E * min(i.sig_uc / i.E for i in plies if not i.is_core)}
          unit: N/mm2

    tau_u:
      title: In-plane shear strength
      clause: Annex C
      cases:
        - when: is_uniform or given(shear_strength)
          formula: min(i.tau_u for i in plies if not i.is_core)
        - title: A stack of unlike plies has the shear strength of its weakest
          formula: min(i.tau_u for i in plies if not i.is_core)
          evidence: stand-in
          source: our own choice of the weakest ply's, for a stack of unlike plies
      unit: N/mm2
