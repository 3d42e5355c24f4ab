title: Annex A, plating
note: >-
  A panel is checked across its short side. One whose laminate differs in its two directions is
  checked along its long side too.

indices:
  way:
    title: Direction of bending in a panel
    values: {b: across the short side, l: along the long side}

supplies:
  panel: {bending_moment: Md_b}

rules:
  panel:
    kinds_of_plating:
      evidence: mechanics
      source: bookkeeping, held by the worked examples `solid-plating` and `sandwich`
      group:
        is_sandwich:
          title: The panel is an FRP sandwich under pressure
          formula: under_pressure and construction == "sandwich"
        is_solid:
          title: The panel is solid plating under pressure
          formula: under_pressure and construction != "sandwich"
        is_orthotropic:
          title: The panel's laminate differs in its two directions
          formula: given(laminate) and not laminate.is_balanced
        along_0:
          title: The laminate's 0 direction runs {way}
          for: way
          when: given(laminate)
          table: {by: way, values: {b: spans_0, l: not spans_0}}
    t: {title: Plating thickness, formula: thickness_of_plating, unit: mm}

    orthotropic_panels:
      when: under_pressure and is_orthotropic
      clause: Table A.2
      group:
        a_effective:
          title: Effective aspect ratio of a panel that differs in its two directions
          unit: ""
          blank: The effective aspect ratio. May use `l`, `b`, `rigidity` and `rigidity_lengthwise`.
        k2l:
          title: Aspect ratio factor for bending along the long side
          unit: ""
          blank: >-
            The factor k2l, such that a flat panel's moment per width is k2l P b^2 / 6. May use `a`,
            `rigidity` and `rigidity_lengthwise`.
        kSHl:
          title: Aspect ratio factor for shear along the long side
          when: is_sandwich
          unit: ""
          blank: The factor kSHl, such that a flat panel's shear force per width is kSHl P b. May use `a`.

    panel_factors:
      when: under_pressure
      clause: Table A.2
      group:
        a:
          title: Aspect ratio of the panel
          cases: [{when: is_orthotropic, formula: a_effective}, {formula: l / b}]
          evidence: secondary
          source: Tivari 2022, as a public program quotes it
        k2b:
          title: Aspect ratio factor for bending across the short side
          cases:
            - {title: Wood, when: construction == "wood", formula: 0.5}
            - when: a > 2
              formula: 0.5
              evidence: secondary
              source: Tivari 2022, as a public program quotes it
            - formula: (0.271 * a^2 + 0.910 * a - 0.554) / (a^2 - 0.313 * a + 1.351)
              at_least: 0.308
        kSHb:
          title: Aspect ratio factor for shear across the short side
          when: is_sandwich
          cases:
            - {when: a <= 2, formula: 0.035 + 0.394 * a - 0.09 * a^2}
            - table: {by: a, points: [[2, 0.463], [3, 0.493], [4, 0.500]], outside: clamp}
          at_least: {when: is_orthotropic, formula: 0.465}
        kC_curved:
          title: Curvature factor of a curved panel
          clause: Table A.3
          when: crown > 0 or length_crown > 0
          unit: ""
          blank: >-
            The factor kC from the two cambers, which differs from that of 2008. May use `crown` over
            `width`, `length_crown` over `length`, and `construction`.
        kC:
          title: Curvature factor of the panel
          clause: Table A.3
          cases: [{when: crown > 0 or length_crown > 0, formula: kC_curved}, {formula: 1}]

    sig_d_wood:
      title: Design stress of wooden plating, across the short side
      clause: "10"
      when: is_solid and construction == "wood"
      unit: N/mm2
      blank: >-
        The design stress of plywood, moulded veneers and strip planks, with the wood's strength and any
        kAM and kBB written out. May use `ply_direction`, and the `material`'s `kind`, `density`,
        `veneers`, `planking` and tested `flexural_strength`.

    each_way:
      for: way
      when: under_pressure and (way == "b" or is_orthotropic)
      clause: Annex A
      group:
        k2:
          title: Aspect ratio factor for bending {way}
          table: {by: way, values: {b: k2b, l: k2l}}
          evidence: mechanics
          source: bookkeeping, held by the worked example `solid-plating`
        Md:
          title: Bending moment per width, {way}
          formula: kC^2 * k2 * P * b^2 / 6
          unit: Nmm/mm
        solid_plating:
          when: is_solid
          evidence: secondary
          source: ship-ai-design-project, from the Korean adoption
          group:
            sig_d:
              title: Design stress of solid plating, {way}
              clause: "10"
              names: {b: sig_d, l: sig_d_l}
              cases:
                - when: construction == "single-skin" and along_0
                  formula: 0.5 * laminate.sig_uf_0 * laminate.kBB * laminate.kAM
                - when: construction == "single-skin"
                  formula: 0.5 * laminate.sig_uf_90 * laminate.kBB * laminate.kAM
                - {when: construction == "wood", formula: sig_d_wood}
                - {when: material.kind == "aluminium" and not welded, formula: material.sig_d_unwelded}
                - {formula: material.sig_d_plate}
              unit: N/mm2
            t_bending:
              title: Thickness for bending {way}
              formula: b * kC * sqrt(P * k2 / (1000 * sig_d))
              numeric: {P: kN/m2, sig_d: N/mm2}
              unit: mm
        sandwich:
          when: is_sandwich
          group:
            E_skin:
              title: Modulus of the {skin} skin, {way}
              for: skin
              cases:
                - when: along_0
                  formula: sum(i.E_0 * i.t for i in laminate.plies if i.part == skin) / laminate.skin_thickness
                - formula: sum(i.E_90 * i.t for i in laminate.plies if i.part == skin) / laminate.skin_thickness
              names: {"b, outer": Eo_b, "b, inner": Ei_b, "l, outer": Eo_l, "l, inner": Ei_l}
              unit: N/mm2
            y_o:
              title: Neutral axis from the outer face, {way}
              table: {by: way, values: {b: neutral_axis, l: neutral_axis_lengthwise}}
            EI:
              title: Bending stiffness per width, {way}
              table: {by: way, values: {b: rigidity, l: rigidity_lengthwise}}
            sig_skin:
              title: Stress at the face of the {skin} skin, {way}
              for: skin
              names: {"b, outer": sig_o_b, "b, inner": sig_i_b, "l, outer": sig_o_l, "l, inner": sig_i_l}
              table:
                by: skin
                values: {outer: Md * E_skin * y_o / EI, inner: Md * E_skin * (t - y_o) / EI}
              unit: N/mm2
            sig_u_skin:
              title: Strength of the {skin} skin, in tension outside and compression inside, {way}
              for: skin
              names: {"b, outer": sig_uto_b, "b, inner": sig_uci_b, "l, outer": sig_uto_l, "l, inner": sig_uci_l}
              cases:
                - when: along_0
                  table: {by: skin, values: {outer: laminate.sig_uto_0, inner: laminate.sig_uci_0}}
                - table: {by: skin, values: {outer: laminate.sig_uto_90, inner: laminate.sig_uci_90}}
              unit: N/mm2
            sig_wrinkling:
              title: Design stress of the inner skin against wrinkling, {way}
              clause: "10"
              table:
                by: way
                values:
                  b: laminate.k_wrinkling * cbrt(Ei_b * laminate.Eco * laminate.Gc)
                  l: laminate.k_wrinkling * cbrt(Ei_l * laminate.Eco * laminate.Gc)
              unit: N/mm2
            sig_d_skin:
              title: Design stress of the {skin} skin, {way}
              clause: "10"
              for: skin
              names: {"b, outer": sig_dto_b, "b, inner": sig_dci_b, "l, outer": sig_dto_l, "l, inner": sig_dci_l}
              table:
                by: skin
                values:
                  outer: laminate.k_dt * sig_u_skin * laminate.kBB * laminate.kAM
                  inner:
                    formula: laminate.k_dc * sig_u_skin * laminate.kBB * laminate.kAM
                    at_most: sig_wrinkling
              unit: N/mm2
            tau_core:
              title: Shear stress in the core, {way}
              table:
                by: way
                values:
                  b: sqrt(kC) * kSHb * P * b / laminate.skin_distance
                  l: sqrt(kC) * kSHl * P * b / laminate.skin_distance
              unit: N/mm2

    t_req:
      title: Thickness that strength demands
      clause: Annex A
      when: is_solid
      cases: [{when: is_orthotropic, formula: "max(t_bending for way)"}, {formula: t_bending_b}]
      unit: mm
      evidence: secondary
      source: ship-ai-design-project, from the Korean adoption

    sandwich:
      when: is_sandwich
      group:
        tau_d:
          title: Design shear stress of the weakest core layer
          clause: "10"
          formula: min(i.k_core * i.tau_uc for i in laminate.plies if i.is_core)
          unit: N/mm2
        tau_d_min:
          title: Least design shear stress of a bottom core
          when: in_bottom
          unit: N/mm2
          blank: Any least strength of a core in the bottom, or 0 if there is none. May use `LH` and `LWL`.
        EI_req:
          title: Required bending stiffness of a sandwich, across the short side
          clause: Annex A
          unit: Nmm2/mm
          blank: Any limit on a sandwich's deflection, or 0 if there is none. May use `P`, `b`, `a` and `kC`.

    t_bulkhead:
      title: Required thickness of a structural bulkhead of wood or FRP
      when: not under_pressure
      unit: mm
      blank: >-
        The least whole thickness of a structural bulkhead; for a sandwich, that at which it meets every
        condition. May use `depth`, `deck_height`, `construction`, and the `material` or `laminate`.

checks:
  panel:
    solid_plating:
      when: is_solid
      clause: Annex A
      evidence: secondary
      source: ship-ai-design-project, from the Korean adoption
      group:
        frp_plating:
          title: Thickness of a single skin
          when: construction == "single-skin"
          require: t >= t_req
        metal_plating: {title: Thickness of metal plating, when: construction == "metal", require: t >= t_req}
        wood_plating:
          title: Thickness of wooden plating
          when: construction == "wood"
          require: t >= t_req
          evidence: unconfirmed
          source: assumed unchanged from ISO 12215-5:2008 10.4; not seen for 2019
    sandwich:
      when: is_sandwich
      clause: Annex A
      group:
        each_way:
          for: way
          when: way == "b" or is_orthotropic
          group:
            skin_strength:
              title: Stress in the {skin} skin
              for: skin
              require: sig_skin <= sig_d_skin
            core_shear: {title: Core shear stress, require: tau_core <= tau_d}
        core_strength: {title: Least shear strength of a bottom core, when: in_bottom, require: tau_d >= tau_d_min}
        sandwich_stiffness: {title: Bending stiffness of a sandwich, require: EI_b >= EI_req}
    bulkhead_thickness:
      title: Thickness of a wooden or FRP bulkhead
      clause: ""
      when: not under_pressure
      require: t >= t_bulkhead
