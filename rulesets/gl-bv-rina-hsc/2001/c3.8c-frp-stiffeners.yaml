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
        formula: 0 N/mm2

supplies:
  stiffener:
    attached_width: {formula: l_p, at_most: s, clause: C3.8}

rules:
  stiffener:
    is_covered:
      title: The stiffener and its plating are FRP
      cases:
        - {when: &is_frp construction == "laminate" and not given(plating_material), formula: true}
        - out_of_scope: only FRP stiffeners on FRP plating are checked
      evidence: secondary
      source: Golden Series paper
    Vn:
      title: Neutral axis from the plating's outer face
      clause: C3.8
      when: *is_frp
      formula: neutral_axis
      evidence: secondary
      source: Golden Series paper, eq. 15
    Vn_prime:
      title: Neutral axis from the flange's outer face
      clause: C3.8
      formula: overall_depth - Vn
      unit: mm
      evidence: secondary
      source: Golden Series paper, eq. 15
    EI:
      title: Flexural rigidity
      clause: C3.8
      when: *is_frp
      formula: rigidity
      evidence: secondary
      source: Golden Series paper, eq. 16
    I:
      title: Inertia
      clause: C3.8
      when: *is_frp
      formula: >-
        plating_area * (plating_thickness^2 / 12 + (plating_thickness / 2 - Vn)^2)
        + section.web_area * (section.height^2 / 12 + (web_centre - Vn)^2)
        + section.flange_area * (section.flange_depth^2 / 12 + (flange_centre - Vn)^2)
      unit: mm4
      evidence: secondary
      source: Golden Series paper, eq. 17
    k:
      title: Bending strength coefficient of the weakest part
      clause: C3.8
      when: *is_frp
      formula: >-
        min(section.laminate.k_tested, section.flange_laminate.k_tested, plating_laminate.k_tested)
      source: our own choice; the paper has one resin throughout
    sigma_br:
      title: Bending breaking strength
      note: >-
        EI / I is the mean modulus of the section with its plating, a sandwich's core included. So
        a thicker core can lower this strength, and with `sigma_bl` leave nothing to allow.
      clause: C3.8
      formula: 0.001 * k * EI / I
      unit: N/mm2
      evidence: secondary
      source: Golden Series paper, eq. 18
    epsilon:
      title: End fixity factor
      clause: C3.8
      table: {by: ends, values: {fixed: 1, simply-supported: 1.5}}
    sigma_d:
      title: Bending stress under the design pressure
      clause: C3.8
      formula: epsilon * max(Vn, Vn_prime) / I * p * s * l^2 / 12
      unit: N/mm2
    sigma_s:
      title: Bending stress under the sea pressure, where impact is the greater
      clause: C3.8
      when: p_sl > p_s
      formula: sigma_d * p_s / p
      unit: N/mm2
    Z_req:
      title: Section modulus at which the bending stress is just allowable
      note: It compares with `I` over the greater of `Vn` and `Vn_prime`, areas unweighted.
      when: is_covered and sigma_br / SF_s > sigma_bl
      formula: epsilon * s * l^2 / 12 * max(p / sigma_a, p_s / (sigma_br / SF_s - sigma_bl))
      unit: cm3
      source: our own rearrangement, for comparison with other books
    tau_d:
      title: Web shear stress under the design pressure
      clause: C3.8
      when: *is_frp
      formula: p * s * l / (2 * section.web_area)
      unit: N/mm2
    tau_web:
      title: Shear strength of the webs, no more than the tested one
      when: *is_frp
      formula: tau_br
      at_most:
        when: given(section.laminate.shear_strength)
        formula: section.laminate.shear_strength
      source: our own precaution
    SF_tau:
      title: Safety factor in web shear, referred to the design pressure
      clause: C3.8
      formula: max(3.5 * p_sl, 5 * p_s) / max(p_sl, p_s)

checks:
  stiffener:
    bending:
      title: Bending stress
      clause: C3.8
      when: is_covered
      require: sigma_d <= sigma_a
    bending_sea:
      title: Bending stress under the sea pressure, where impact is the greater
      clause: C3.8
      when: construction == "laminate" and not given(plating_material) and p_sl > p_s
      require: sigma_s <= sigma_br / SF_s - sigma_bl
    web_shear:
      title: Web shear stress
      clause: C3.8
      when: *is_frp
      require: tau_d <= tau_web / SF_tau
