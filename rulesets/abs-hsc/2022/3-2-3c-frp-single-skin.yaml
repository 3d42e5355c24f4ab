title: 3-2-3/5 FRP plating in general, and single skins
note: >-
  Expect about twice ISO 12215-5's thickness on a planing bottom. The design stress is a third of the
  strength against ISO's half, the pressure is higher, `s` runs between the stiffeners' centre lines,
  and an untested laminate counts as the basic one, whose low modulus lets stiffness govern.
source: Cotecmar's program and the yacht guide

rules:
  panel:
    is_shell_or_deck:
      title: The panel is shell or strength deck
      formula: location in ["bottom", "side", "wet-deck", "strength-deck"]

    frp_plating:
      when: given(laminate)
      group:
        is_orthotropic:
          title: The laminate differs in its two directions
          formula: not laminate.is_balanced
        c:
          title: Curvature factor of FRP plating
          clause: 3-2-3/5.5
          cases:
            - {when: crown == 0, formula: 1}
            - formula: 1 - crown / s
              at_least: 0.70
              evidence: unconfirmed
              source: seen only for the yacht guide
        stress_ratio:
          title: Design stress of FRP plating, over its ultimate strength
          clause: 3-2-3/5.5
          table: {by: location, values: {bulkhead: 0.50}, otherwise: 0.33}
          evidence: unconfirmed
          source: seen only for the yacht guide
        k2:
          title: Deflection allowed in FRP plating, as a share of the short side
          clause: 3-2-3/5.5.1(b)
          cases:
            - {when: zone == "side", formula: 0.015}
            - {when: zone == "superstructure" and facing == "front", formula: 0.025}
            - {formula: 0.010}
          evidence: unconfirmed
          source: seen only for the yacht guide
        Es:
          title: Modulus in bending, along the short side
          clause: 3-2-3/5.5.2
          cases:
            - {when: laminate.is_sandwich, formula: mean_modulus * t / laminate.solid_thickness}
            - {when: spans_0, formula: laminate.EF}
            - {formula: laminate.EF_90}
          unit: N/mm2

    El:
      title: Modulus in bending, along the long side
      clause: 3-2-3/5.5.2
      when: is_orthotropic
      cases:
        - when: laminate.is_sandwich and spans_0
          formula: laminate.mean_modulus_90 * t / laminate.solid_thickness
        - when: laminate.is_sandwich
          formula: laminate.mean_modulus_0 * t / laminate.solid_thickness
        - {when: spans_0, formula: laminate.EF_90}
        - {formula: laminate.EF}
      unit: N/mm2
    aspect:
      title: Aspect ratio, corrected for an orthotropic laminate
      clause: 3-2-3/5.5.2
      when: given(laminate)
      cases:
        - when: is_orthotropic
          formula: l / s * (Es / El)^(1/4)
          evidence: unconfirmed
          source: seen only for the yacht guide
        - {formula: l / s}
    aspect_k1:
      title: Aspect ratio at which the coefficient for deflection is read
      clause: 3-2-3 Table 1
      when: given(laminate)
      formula: l / s
      at_least:
        when: is_orthotropic
        formula: aspect
        evidence: stand-in
        source: our own precaution, that the corrected aspect ratio counts where it is the greater
      source: the printed table in Cotecmar's workbook
    k1:
      title: Aspect ratio coefficient for deflection
      clause: 3-2-3 Table 1
      table:
        by: aspect_k1
        points: [[1.0, 0.014], [1.1, 0.017], [1.2, 0.019], [1.3, 0.021], [1.4, 0.024], [1.5, 0.024],
                 [1.6, 0.025], [1.7, 0.026], [1.8, 0.027], [1.9, 0.027], [2.0, 0.028]]
        outside: clamp
      source: the printed table in Cotecmar's workbook
    orthotropic_coefficients:
      clause: 3-2-3/5.5.2
      when: is_orthotropic
      results:
        ks: {title: Orthotropic coefficient for stress along the short side}
        kl: {title: Orthotropic coefficient for stress along the long side}
      cases:
        - {when: aspect > 2, formula: [0.500, 0.342]}
        - table:
            by: aspect
            points:
              - [1.0, 0.308, 0.308]
              - [1.1, 0.348, 0.323]
              - [1.2, 0.383, 0.333]
              - [1.3, 0.412, 0.338]
              - [1.4, 0.436, 0.342]
              - [1.5, 0.454, 0.342]
              - [1.6, 0.468, 0.342]
              - [1.7, 0.479, 0.342]
              - [1.8, 0.487, 0.342]
              - [1.9, 0.493, 0.342]
              - [2.0, 0.497, 0.342]
            outside: clamp
      evidence: unconfirmed
      source: seen only for the yacht guide

    single_skin_design_stresses:
      when: construction == "single-skin"
      group:
        sigma_a:
          title: Design stress along the short side
          clause: 3-2-3/5.5.1(a)
          cases:
            - {when: spans_0, formula: stress_ratio * laminate.F}
            - {formula: stress_ratio * laminate.F_90}
          unit: N/mm2
        sigma_al:
          title: Design stress along the long side
          clause: 3-2-3/5.5.2
          when: is_orthotropic
          cases:
            - {when: spans_0, formula: stress_ratio * laminate.F_90}
            - {formula: stress_ratio * laminate.F}
          unit: N/mm2

    orthotropic_single_skin:
      clause: 3-2-3/5.5.2
      group:
        t_s:
          title: Orthotropic thickness for stress along the short side
          formula: s * c * sqrt(p * ks / (1000 * sigma_a))
          numeric: {p: kN/m2, sigma_a: N/mm2}
          unit: mm
        t_l:
          title: Orthotropic thickness for stress along the long side
          formula: s * c * sqrt(p * kl / (1000 * sigma_al)) * (El / Es)^(1/4)
          numeric: {p: kN/m2, sigma_al: N/mm2}
          unit: mm

    single_skin_under_pressure:
      when: construction == "single-skin"
      group:
        t_strength:
          title: Thickness for strength
          clause: 3-2-3/5.5.1(a)
          formula: s * c * sqrt(p * k / (1000 * sigma_a))
          at_least: {when: is_orthotropic, clause: 3-2-3/5.5.2, formula: "max(t_s, t_l)"}
          numeric: {p: kN/m2, sigma_a: N/mm2}
          unit: mm
        t_stiffness:
          title: Thickness for stiffness
          clause: 3-2-3/5.5.1(b)
          formula: s * c * cbrt(p * k1 / (1000 * k2 * Es))
          numeric: {p: kN/m2, Es: N/mm2}
          unit: mm

    least_thickness_factors:
      clause: 3-2-3/5.5.1(c)
      evidence: unconfirmed
      source: seen only for the yacht guide
      group:
        q1:
          title: Strength factor on a single skin's least thickness, in its weaker direction
          when: construction == "single-skin"
          formula: 170 N/mm2 / min(laminate.F, laminate.F_90)
        c1:
          title: Constant term in the least thickness of a single skin
          when: construction == "single-skin"
          formula: 3.2 mm
        k3:
          title: Location factor on the least thickness of FRP skins
          when: given(laminate) and is_shell_or_deck
          cases:
            - {when: zone != "bottom", formula: 1.0}
            - {when: construction == "single-skin", formula: 1.1}
            - {clause: 3-2-3/5.7.5, formula: 1.2}

    L_least:
      title: Length taken for the least thickness of a single skin
      clause: 3-2-3/5.5.1(c)
      when: construction == "single-skin"
      formula: L
      at_least: {formula: 12.2 m, source: an earlier version of Cotecmar's program}
      unit: m
    t_min_frp:
      title: Least thickness of a single skin
      clause: 3-2-3/5.5.1(c)
      formula: k3 * (c1 + 0.26 * L_least) * sqrt(q1)
      numeric: {t_min_frp: mm, c1: mm, L_least: m}

    girder_buckling_factors:
      when: >-
        construction == "single-skin" and location in ["bottom", "strength-deck"]
        and girder_is_checked
      clause: 3-2-3/5.5.1(d)
      group:
        kb:
          title: Buckling coefficient of a single skin in the hull girder
          cases:
            - {when: l == s or framing == "longitudinal", formula: 2.5}
            - {when: 2 <= l / s <= 4, formula: 1.0}
            - formula: 1.0
              evidence: stand-in
              source: our own choice, the value for transverse framing at aspect ratios of 2 to 4
        crushing_strain:
          title: A single skin's compressive strength over its modulus, in the worse direction
          formula: laminate.Cs / laminate.EC
          at_least:
            formula: laminate.Cs_90 / laminate.EC_90
            evidence: stand-in
            source: our own precaution, that either direction may run fore and aft

    t_buckling:
      title: Thickness against buckling as part of the hull girder
      clause: 3-2-3/5.5.1(d)
      formula: s / kb * sqrt(0.6 * crushing_strain) * sqrt(SM_R / SM_A)
      unit: mm

checks:
  panel:
    single_skin:
      when: construction == "single-skin"
      group:
        strength:
          title: Single-skin thickness for strength
          clause: 3-2-3/5.5.1(a)
          require: t >= t_strength
        stiffness:
          title: Single-skin thickness for stiffness
          clause: 3-2-3/5.5.1(b)
          require: t >= t_stiffness
        least_thickness:
          title: Least thickness of a single skin
          clause: 3-2-3/5.5.1(c)
          when: is_shell_or_deck
          require: t >= t_min
        skin_buckling:
          title: Single-skin thickness against buckling
          clause: 3-2-3/5.5.1(d)
          when: location in ["bottom", "strength-deck"] and girder_is_checked
          require: t >= t_buckling
