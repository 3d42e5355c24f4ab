title: 3-2-3/5.7 FRP sandwich panels
note: >-
  The skins' section moduli come from the moment at first-ply failure, which Greene's slides quote
  from an earlier edition with no clause. Symbols that end in `_l` are for bending along the long
  side, which is checked only where the laminate differs in its two directions.
source: Cotecmar's program and the yacht guide

inputs:
  core:
    tau_ratio:
      title: Design shear stress over the core's shear strength
      note: The yacht guide allows 0.55 for a foam with a shear elongation over 40 %.
      clause: 3-2-3/5.7.3
      valid: {above: 0, at_most: 0.55}
      default:
        when: kind in ["balsa", "pvc-cross-linked", "pvc-cross-linked-ii", "pvc-linear", "san"]
        table:
          by: kind
          values:
            balsa: 0.30
            pvc-linear, san:
              formula: 0.50
              evidence: unconfirmed
              source: seen only for the yacht guide
          otherwise: 0.40

rules:
  panel_ply:
    in_skin:
      title: The ply is in a skin of a sandwich
      formula: panel.construction == "sandwich" and not ply.is_core
    sigma_failure:
      title: Ply strength that counts for first-ply failure
      for: direction
      names: sigma_{direction}
      clause: 3-2-3/5.7
      when: in_skin and (direction == "0" or panel.is_orthotropic)
      cases:
        - when: panel.location in ["tank", "bulkhead"]
          formula: min(ply.sigma_tens, ply.sigma_comp)
          evidence: unconfirmed
          source: seen only for the yacht guide
        - {when: ply.part == "outer", formula: ply.sigma_tens}
        - {formula: ply.sigma_comp}
      unit: N/mm2
      source: E. Greene, IBEX 2002 session 202

    along_the_short_side:
      when: in_skin
      group:
        sigma_ply:
          title: Strength of the ply along the short side
          cases: [{when: panel.spans_0, formula: sigma_0}, {formula: sigma_90}]
        E_c:
          title: Compressive modulus of the ply along the short side
          cases: [{when: panel.spans_0, formula: ply.E_c}, {formula: ply.E_c_90}]
        E_t:
          title: Tensile modulus of the ply along the short side
          cases: [{when: panel.spans_0, formula: ply.E_t}, {formula: ply.E_t_90}]
        e:
          title: Curvature at which the ply breaks
          clause: 3-2-3/5.7
          formula: sigma_ply / (modulus * (abs(offset) + ply.layer_thickness / 2))
          unit: 1/m
          source: E. Greene, IBEX 2002 session 202
        FM:
          title: The ply's part of the moment at first-ply failure
          clause: 3-2-3/5.7
          formula: panel.e_min * modulus * ply.layer_thickness * offset^2
          unit: Nmm/mm
          source: E. Greene, IBEX 2002 session 202

    along_the_long_side:
      when: in_skin and panel.is_orthotropic
      group:
        sigma_ply_l:
          title: Strength of the ply along the long side
          cases: [{when: panel.spans_0, formula: sigma_90}, {formula: sigma_0}]
        modulus_l:
          title: Modulus of the ply along the long side
          cases: [{when: panel.spans_0, formula: ply.E_90}, {formula: ply.E_0}]
        E_c_l:
          title: Compressive modulus of the ply along the long side
          cases: [{when: panel.spans_0, formula: ply.E_c_90}, {formula: ply.E_c}]
        offset_l:
          title: Distance from the neutral axis for bending along the long side
          formula: ply.centre - panel.neutral_axis_lengthwise
          unit: mm

    first_ply_failure_along_the_long_side:
      clause: 3-2-3/5.7
      source: E. Greene, IBEX 2002 session 202
      group:
        e_l:
          title: Curvature at which the ply breaks, along the long side
          formula: sigma_ply_l / (modulus_l * (abs(offset_l) + ply.layer_thickness / 2))
          unit: 1/m
        FM_l:
          title: The ply's part of the moment at first-ply failure, along the long side
          formula: panel.e_min_l * modulus_l * ply.layer_thickness * offset_l^2
          unit: Nmm/mm

  panel:
    first_ply_failure:
      when: construction == "sandwich"
      clause: 3-2-3/5.7
      source: E. Greene, IBEX 2002 session 202
      group:
        e_min:
          title: Curvature at first-ply failure
          formula: min(i.e for i in plies if i.in_skin)
          unit: 1/m
        sigma_skin:
          title: Strength of the {skin} skin, as the mean of its plies
          note: >-
            Tensile for the outer skin, and compressive for the inner. On a tank or a bulkhead, each
            ply counts with the lesser of the two.
          for: skin
          names: {outer: sigma_to, inner: sigma_ci}
          formula: >-
            sum(i.sigma_ply * i.ply.layer_thickness for i in plies if i.ply.part == skin)
            / laminate.skin_thickness
          unit: N/mm2
        SM_skin:
          title: Section modulus of the {skin} skin
          for: skin
          names: {outer: SMo, inner: SMi}
          formula: sum(i.FM for i in plies if i.in_skin) / sigma_skin
          unit: cm3/cm

    stiffness_of_the_skins:
      when: construction == "sandwich"
      clause: 3-2-3/5.7.1
      group:
        Etc:
          title: Mean of the skins' tensile and compressive moduli
          formula: >-
            sum((i.E_t + i.E_c) / 2 * i.ply.layer_thickness for i in plies if i.in_skin)
            / laminate.solid_thickness
          unit: N/mm2
          evidence: unconfirmed
          source: seen only for the yacht guide
        I:
          title: Inertia of the skins
          formula: rigidity / Etc
          unit: cm4/cm

    required_skins:
      clause: 3-2-3/5.7.1
      group:
        sigma_a_skin:
          title: Design stress of the {skin} skin
          for: skin
          names: {outer: sigma_ao, inner: sigma_ai}
          formula: stress_ratio * sigma_skin
          unit: N/mm2
        k_skin:
          title: Aspect ratio coefficient for the skins' stress
          when: construction == "sandwich"
          formula: k
          at_least: {when: is_orthotropic, clause: 3-2-3/5.7.2, formula: ks}
        SM_skin_req:
          title: Required section modulus of the {skin} skin
          for: skin
          names: {outer: SMo_req, inner: SMi_req}
          formula: (s * c)^2 * p * k_skin / (6e5 * sigma_a_skin)
          numeric: {SM_skin_req: cm3/cm, s: mm, p: kN/m2, sigma_a_skin: N/mm2}
        I_req:
          title: Required inertia of the skins
          formula: (s * c)^3 * p * k1 / (120e5 * k2 * Etc)
          numeric: {I_req: cm4/cm, s: mm, p: kN/m2, Etc: N/mm2}

    orthotropic_skins:
      when: construction == "sandwich" and is_orthotropic
      group:
        e_min_l:
          title: Curvature at first-ply failure, along the long side
          clause: 3-2-3/5.7
          source: E. Greene, IBEX 2002 session 202
          formula: min(i.e_l for i in plies if i.in_skin)
          unit: 1/m
        FM_l:
          title: Moment at first-ply failure, along the long side
          clause: 3-2-3/5.7
          source: E. Greene, IBEX 2002 session 202
          formula: sum(i.FM_l for i in plies if i.in_skin)
          unit: Nmm/mm
        FM_l_req:
          title: Required moment at first-ply failure, along the long side
          note: It is either skin's required section modulus, times that skin's strength.
          clause: 3-2-3/5.7.2
          formula: (s * c)^2 * p * kl / (6 * stress_ratio) * sqrt(El / Es)
          unit: Nmm/mm
          source: Cotecmar's program

    shear_in_the_core:
      when: construction == "sandwich"
      clause: 3-2-3/5.7.3
      group:
        nu:
          title: Aspect ratio coefficient for shear in a sandwich's core
          cases:
            - when: is_orthotropic
              formula: 0.5
              evidence: unconfirmed
              source: seen only for the yacht guide
            - table:
                by: l / s
                points: [[1.0, 0.420], [1.1, 0.437], [1.2, 0.455], [1.3, 0.466], [1.4, 0.478],
                         [1.5, 0.484], [1.6, 0.490], [1.7, 0.494], [1.8, 0.499], [1.9, 0.499],
                         [2.0, 0.500]]
                outside: clamp
              evidence: unconfirmed
              source: naval-ai's notes on ABS's 1994 racing yacht guide; its use here is from memory
        tau_a:
          title: Design shear stress of the core
          formula: >-
            min(i.core.tau_ratio * i.core_shear_strength for i in laminate.plies if i.is_core)
          unit: N/mm2
        d_shear:
          title: Mean of the overall thickness and the core's
          formula: (t + laminate.core_thickness) / 2
          unit: mm
    d_shear_req:
      title: Required mean of the overall thickness and the core's
      clause: 3-2-3/5.7.3
      formula: nu * p * s / (1000 * tau_a)
      numeric: {p: kN/m2, tau_a: N/mm2}
      unit: mm

    skin_wrinkling:
      when: construction == "sandwich"
      clause: 3-2-3/5.7.4
      evidence: unconfirmed
      source: seen only for the yacht guide
      group:
        E_skin:
          title: Compressive modulus of the less stiff skin
          formula: >-
            min(sum(i.E_c * i.ply.layer_thickness for i in plies if i.ply.part == skin)
            / laminate.skin_thickness for skin)
          unit: N/mm2
        sigma_wrinkling:
          title: Stress at which a skin wrinkles
          formula: >-
            min(0.6 * cbrt(E_skin * i.core_modulus * i.core_shear_modulus)
            for i in laminate.plies if i.is_core)
          unit: N/mm2

    skin_wrinkling_along_the_long_side:
      when: construction == "sandwich" and is_orthotropic
      clause: 3-2-3/5.7.4
      evidence: unconfirmed
      source: from memory, that the yacht guide's wrinkling rule holds in both directions
      group:
        E_skin_l:
          title: Compressive modulus of the less stiff skin, along the long side
          formula: >-
            min(sum(i.E_c_l * i.ply.layer_thickness for i in plies if i.ply.part == skin)
            / laminate.skin_thickness for skin)
          unit: N/mm2
        sigma_wrinkling_l:
          title: Stress at which a skin wrinkles, along the long side
          formula: >-
            min(0.6 * cbrt(E_skin_l * i.core_modulus * i.core_shear_modulus)
            for i in laminate.plies if i.is_core)
          unit: N/mm2
        sigma_a_l:
          title: Greater of the two skins' design stresses, along the long side
          formula: >-
            stress_ratio * max(
            sum(i.sigma_ply_l * i.ply.layer_thickness for i in plies if i.ply.part == skin)
            / laminate.skin_thickness for skin)
          unit: N/mm2

    t_skin_min:
      title: Least thickness of the {skin} skin
      for: skin
      names: {outer: t_os, inner: t_is}
      clause: 3-2-3/5.7.5
      when: construction == "sandwich" and is_shell_or_deck
      table:
        by: skin
        values:
          outer: 0.35 * k3 * (5.7 + 0.26 * L)
          inner: 0.25 * k3 * (5.7 + 0.26 * L)
      numeric: {t_skin_min: mm, L: m}
      evidence: unconfirmed
      source: seen only for the yacht guide

checks:
  panel:
    sandwich:
      when: construction == "sandwich"
      group:
        skin_modulus:
          title: Section modulus of the {skin} skin
          for: skin
          names: "{skin}_skin_modulus"
          clause: 3-2-3/5.7.1
          require: SM_skin >= SM_skin_req
        skin_inertia:
          title: Inertia of a sandwich's skins
          clause: 3-2-3/5.7.1
          require: I >= I_req
        skins_lengthwise:
          title: Lengthwise bending strength of the skins
          clause: 3-2-3/5.7.2
          when: is_orthotropic
          require: FM_l >= FM_l_req
        core_shear:
          title: Sandwich thickness for core shear
          clause: 3-2-3/5.7.3
          require: d_shear >= d_shear_req
        wrinkling:
          title: Wrinkling stress of the skins
          clause: 3-2-3/5.7.4
          require: sigma_wrinkling >= 2 * max(sigma_a_skin for skin)
          evidence: unconfirmed
          source: seen only for the yacht guide
        wrinkling_lengthwise:
          title: Lengthwise wrinkling stress of the skins
          clause: 3-2-3/5.7.4
          when: is_orthotropic
          require: sigma_wrinkling_l >= 2 * sigma_a_l
          evidence: unconfirmed
          source: from memory, that the yacht guide's wrinkling rule holds in both directions
        least_skin:
          title: Least thickness of the {skin} skin
          for: skin
          names: least_{skin}_skin
          clause: 3-2-3/5.7.5
          when: is_shell_or_deck
          require: laminate.skin_thickness >= t_skin_min
          evidence: unconfirmed
          source: seen only for the yacht guide
