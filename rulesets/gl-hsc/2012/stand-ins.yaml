title: Stand-ins for required scantlings
note: >-
  These rules are our own. They turn the limits on strain and deflection into the thickness, section
  modulus and inertia that other books ask for. No check uses them.
evidence: unconfirmed
source: our own rearrangement, for comparison with other books

rules:
  panel:
    t_req:
      title: Thickness of the panel's laminate at which the strain is just allowable
      when: given(laminate) and not laminate.is_sandwich
      formula: laminate.thickness * sqrt(eps / eps_a)
      unit: mm

  stiffener:
    Z_req:
      title: Section modulus, in the flange's material, at which the strain is just allowable
      when: is_frp
      formula: M / (flange_modulus * stiffness_share * eps_a)
      unit: cm3
    I_req:
      title: Inertia, in the flange's material, at which the deflection is just allowable
      when: is_frp
      formula: c_d * p * w * l^4 / (384 * flange_modulus * stiffness_share * f_max)
      unit: cm4
