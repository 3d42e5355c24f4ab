title: C3.8 Fibre-reinforced plastic, stiffeners
note: >-
  The sums over flange, webs and plating (the paper's eq. 15 and 16) stand in the hull library.
source: from memory

inputs:
  stiffener:
    l_p:
      title: Width of the attached plating
      clause: C3.8
      unit: mm
      valid: {above: 0 mm}
      default: {formula: 0.2 * l + section.base_width}
    tau_br:
      title: Shear strength of the webs
      clause: C3.8
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 500 N/mm2}
      default:
        when: given(section.laminate.shear_strength)
        formula: section.laminate.shear_strength
    sigma_bl:
      title: Stress from hull girder bending
      note: Zero below 24 m, off the hull girder, and for a stiffener that does not run lengthwise.
      clause: C3.8
      unit: N/mm2
      valid: {at_least: 0 N/mm2}
      default:
        when: >-
          L < 24 m or zone not in ["bottom", "side", "wet-deck", "deck"]
          or direction != "longitudinal"
        cases:
          - {when: L < 24 m, formula: 0 N/mm2}
          - formula: 0 N/mm2
            evidence: stand-in
            source: our own reading, that only longitudinals of shell and deck form the hull girder

supplies:
  stiffener:
    attached_width: {formula: l_p, at_most: s, clause: C3.8}

rules:
  stiffener:
    is_covered:
      title: The stiffener and its plating are FRP
      cases:
        - {when: is_frp_on_frp, formula: true}
        - out_of_scope: only FRP stiffeners on FRP plating are checked
      evidence: secondary
      source: Golden Series paper

    section_with_plating:
      clause: C3.8
      evidence: secondary
      group:
        Vn:
          title: Neutral axis from the plating's outer face
          when: is_frp_on_frp
          formula: neutral_axis
          source: Golden Series paper, eq. 15
        Vn_prime:
          title: Neutral axis from the flange's outer face
          formula: overall_depth - Vn
          unit: mm
          source: Golden Series paper, eq. 15
        EI:
          title: Flexural rigidity
          when: is_frp_on_frp
          formula: rigidity
          source: Golden Series paper, eq. 16
        I:
          title: Inertia of the stiffener
          when: is_frp_on_frp
          formula: >-
            plating_area * (plating_thickness^2 / 12 + (plating_thickness / 2 - Vn)^2)
            + section.web_area * (section.height^2 / 12 + (web_centre - Vn)^2)
            + section.flange_area * (section.flange_depth^2 / 12 + (flange_centre - Vn)^2)
          unit: mm4
          source: Golden Series paper, eq. 17
        sigma_br:
          title: Bending breaking strength
          note: >-
            EI / I is the mean modulus of the section with its plating, a sandwich's core included.
            So a thicker core can lower this strength, and with `sigma_bl` leave nothing to allow.
          formula: 0.001 * k * EI / I
          unit: N/mm2
          source: Golden Series paper, eq. 18

    bending_stress:
      clause: C3.8
      group:
        epsilon:
          title: End fixity factor of a stiffener's bending moment
          table: {by: ends, values: {fixed: 1, simply-supported: 1.5}}
        sigma_d:
          title: Bending stress under the design pressure
          formula: epsilon * max(Vn, Vn_prime) / I * p * s * l^2 / 12
          unit: N/mm2
        sigma_s:
          title: Bending stress under the sea pressure, where impact is the greater
          when: p_sl > p_s
          formula: sigma_d * p_s / p
          unit: N/mm2

    shear_in_the_webs:
      clause: C3.8
      group:
        tau_d:
          title: Web shear stress under the design pressure
          when: is_frp_on_frp
          formula: p * s * l / (2 * section.web_area)
          unit: N/mm2
        SF_tau:
          title: Safety factor in web shear, referred to the design pressure
          formula: max(3.5 * p_sl, 5 * p_s) / max(p_sl, p_s)

checks:
  stiffener:
    strength:
      clause: C3.8
      group:
        bending:
          title: Bending stress of a stiffener
          when: is_covered
          require: sigma_d <= sigma_a
        bending_sea:
          title: Stiffener bending stress under sea pressure
          when: is_frp_on_frp and p_sl > p_s
          require: sigma_s <= sigma_br / SF_s - sigma_bl
        web_shear:
          title: Web shear stress
          when: is_frp_on_frp
          require: tau_d <= tau_web / SF_tau
