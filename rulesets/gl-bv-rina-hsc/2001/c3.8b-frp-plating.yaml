title: C3.8 Fibre-reinforced plastic, plating
evidence: secondary
source: Golden Series paper

inputs:
  panel:
    sigma_bl:
      title: Stress from hull girder bending
      note: >-
        Zero below 24 m, for longitudinal framing and off the hull girder. It may be stated as zero
        at the ends of the craft.
      clause: C3.8
      unit: N/mm2
      valid: {at_least: 0 N/mm2}
      default:
        when: >-
          L < 24 m or (given(framing) and framing == "longitudinal")
          or zone not in ["bottom", "side", "wet-deck", "deck"]
        cases:
          - {when: L < 24 m or (given(framing) and framing == "longitudinal"), formula: 0 N/mm2}
          - formula: 0 N/mm2
            evidence: stand-in
            source: our own reading, that only the shell and the weather deck form the hull girder
    alpha_floor:
      title: Hold the stiffener base factor to at least 0.4
      note: The floor is from memory; the Golden Series paper does not apply it.
      clause: C3.8
      default: true

supplies:
  panel:
    bending_moment:
      clause: C3.8
      cases:
        - {when: given(laminate), formula: ks * p * s^2 / 12}
        - out_of_scope: only FRP plating is checked
      source: Golden Series paper, the moment within eq. 19

rules:
  vessel:
    b_keel:
      title: Width of the keel plate
      clause: C3.8
      formula: 0.6 + 0.01 * L
      numeric: {b_keel: m, L: m}
      evidence: unconfirmed
      source: from memory; it gives the Golden Series paper's 0.886 m

  panel, stiffener:
    allowable_bending_stress:
      clause: C3.8
      group:
        SF_s:
          title: Safety factor in bending, other than under impact
          table:
            by: zone
            values: {"watertight-bulkhead, collision-bulkhead": 5}
            otherwise: 6
          evidence: unconfirmed
          source: from memory
        SF:
          title: Safety factor in bending, under the design pressure
          cases:
            - {title: Impact governs, when: p_sl > p_s, formula: 4.5}
            - {formula: SF_s}
        sigma_a:
          title: Allowable bending stress
          formula: sigma_br / SF - sigma_bl
          unit: N/mm2
          source: Golden Series paper, eq. 20

  panel:
    is_covered:
      title: The plating is FRP
      cases:
        - {when: 'construction in ["single-skin", "sandwich"]', formula: true}
        - out_of_scope: only FRP plating is checked
    a: {title: Base width of the stiffeners, formula: stiffener_base, unit: m}

    bending_stress:
      clause: C3.8
      group:
        mu1:
          title: Aspect ratio factor for stress
          cases:
            - {when: l >= 2 * s, formula: 1}
            - {when: s < l, formula: 1 - 1.5 * (1 - l / (2 * s))^2}
            - {formula: 0.625}
        alpha:
          title: Stiffener base factor
          formula: 1 - 3 * (a / s) * (1 - a / s)
          at_least: {when: alpha_floor, formula: 0.4, evidence: unconfirmed, source: from memory}
        rc:
          title: Curvature factor
          formula: 1 - 0.8 * crown / s
          at_least: {formula: 0.85, evidence: unconfirmed, source: from memory}
        ks: {title: Reduction factor on a panel's bending stress, formula: mu1 * alpha * rc}
        sigma_d:
          title: Bending stress under the design pressure
          formula: ks * Vn / I * p * s^2 / 12
          at_least:
            formula: ks * Vn_prime / I * p * s^2 / 12
            evidence: stand-in
            source: our own precaution, for an inner face that lies further from the neutral axis
          unit: N/mm2
          source: Golden Series paper, eq. 19
        sigma_s:
          title: Bending stress under the sea pressure, where impact is the greater
          when: p_sl > p_s
          formula: sigma_d * p_s / p
          unit: N/mm2
          source: Golden Series paper, eq. 19

    panel_deflection:
      clause: C3.8
      group:
        mu2:
          title: Aspect ratio factor for deflection
          cases:
            - {when: l >= 2 * s, formula: 1}
            - {when: s < l, formula: 1 - 2.1 * (1 - l / (2 * s))^2}
            - {formula: 0.475}
        f:
          title: Deflection under the design pressure
          cases:
            - when: construction == "single-skin"
              formula: mu2 / 384 * p * s^4 / EI
              source: Golden Series paper, eq. 21
            - when: construction == "sandwich"
              formula: mu2 / 384 * p * s^4 / EI + p * s^2 / (8 * G_a * t_a)
              evidence: stand-in
              source: our own stand-in, which adds a strip's core shear deflection to eq. 21
            - out_of_scope: only FRP plating is checked
          unit: mm
        f_max:
          title: Greatest deflection allowed in a panel
          cases:
            - when: given(laminate) and laminate.is_sandwich
              formula: 0.01 * s
              evidence: unconfirmed
              source: the paper gives this limit for a single skin only
            - formula: 0.01 * s
          unit: mm

    least_thicknesses:
      when: construction in ["single-skin", "sandwich"]
      clause: C3.8
      evidence: unconfirmed
      source: from memory
      group:
        t_min:
          title: Least thickness of a single skin, or of each skin of a sandwich
          formula: c * sqrt(L + 10)
          numeric: {t_min: mm, L: m}
        c:
          title: Coefficient of the least thickness of a skin
          table:
            by: zone
            across: {by: construction, choices: [single-skin, sandwich]}
            values:
              bottom: [1.5, 0.6]
              side: [1.25, 0.5]
            otherwise: [1.0, 0.4]

    core_properties:
      when: construction == "sandwich"
      group:
        t_a: {title: Core thickness, formula: laminate.core_thickness}
        G_a:
          title: Core shear modulus
          formula: laminate.softest_core_shear_modulus
          unit: N/mm2
        tau_br:
          title: Core shear strength
          formula: laminate.weakest_core_shear_strength
          unit: N/mm2

    shear_in_the_core:
      clause: C3.8
      evidence: unconfirmed
      source: from memory
      group:
        tau_d:
          title: Core shear stress under the design pressure
          formula: p * s / (2 * t_a)
          unit: N/mm2
        SF_tau:
          title: Safety factor in core shear, referred to the design pressure
          when: construction == "sandwich"
          formula: max(2.5 * p_sl, 3 * p_s) / max(p_sl, p_s)

checks:
  panel:
    bending_and_deflection:
      clause: C3.8
      group:
        bending:
          title: Bending stress of a single skin
          when: is_covered and construction == "single-skin"
          require: sigma_d <= sigma_a
          source: Golden Series paper, eq. 20
        skin_bending:
          title: Bending stress of a sandwich
          when: construction == "sandwich"
          require: sigma_d <= sigma_a
          evidence: unconfirmed
          source: the paper gives eq. 19 and 20 for a single skin only
        bending_sea:
          title: Panel bending stress under sea pressure
          when: construction in ["single-skin", "sandwich"] and p_sl > p_s
          require: sigma_s <= sigma_br / SF_s - sigma_bl
          source: Golden Series paper, eq. 20
        deflection:
          title: Deflection of a panel
          when: construction in ["single-skin", "sandwich"]
          require: f <= f_max
          source: Golden Series paper, eq. 21

    core_shear:
      title: Core shear stress
      clause: C3.8
      when: construction == "sandwich"
      require: tau_d <= tau_br / SF_tau
      evidence: unconfirmed
      source: from memory

    least_thicknesses:
      clause: C3.8
      evidence: unconfirmed
      source: from memory
      group:
        least_thickness:
          title: Least thickness of a single skin
          when: construction == "single-skin"
          require: t >= t_min
        least_skin:
          title: Least thickness of a sandwich's skins
          when: construction == "sandwich"
          require: min(laminate.skin_thickness for skin) >= t_min
