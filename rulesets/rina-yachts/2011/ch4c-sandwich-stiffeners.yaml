title: Ch 4, sandwich panels and stiffeners
note: >-
  Only the form of these formulas is remembered. Their constants depend on the member, and the design
  states them from the book.

inputs:
  panel:
    kW1: &constant
      title: Constant k of a sandwich's section modulus k p s^2 Ko, in cm3 per cm, for `p1`
      clause: Ch 4
      valid: {above: 0}
    kW2: {<<: *constant, title: "The same constant, for the planing pressure `p2`"}
    tau_a:
      title: Allowable shear stress in the core
      clause: Ch 4
      unit: N/mm2
      valid: {above: 0 N/mm2}
  stiffener:
    kZ1:
      <<: *constant
      title: Constant k of the section modulus k s S^2 Ko p, in cm3, for `p1`
      note: It must allow for how the ends are held; `ends` is not read.
    kZ2: {<<: *constant, title: "The same constant, for the planing pressure `p2`"}
    b_p:
      title: Width of the attached plating
      note: Both skins of a sandwich count over this width.
      clause: Ch 4
      unit: mm
      valid: {above: 0 mm}

validity:
  panel:
    allowable_below_strength:
      when: given(tau_a) and construction == "sandwich" and zone in ["bottom", "side"]
      require: all(tau_a < i.core_shear_strength for i in laminate.plies if i.is_core)
      message: the allowable stress `tau_a` is not below its core's shear strength

supplies:
  stiffener:
    attached_width: {formula: b_p, at_most: s, clause: Ch 4}

rules:
  panel:
    W_req:
      title: Required section modulus of a sandwich, per width
      clause: Ch 4
      when: &is_sandwich construction == "sandwich"
      cases:
        - when: not given(kW1)
          out_of_scope: the book's constant for a sandwich is not known; state `kW1`
        - {when: is_keel, out_of_scope: no rule is known for a keel of sandwich}
        - when: not laminate.is_balanced and not given(laminate.Rm)
          out_of_scope: its skins differ in their two directions; state `Rm` of the weaker one
        - formula: kW1 * p1_d * s^2 * laminate.Ko
          at_least: {when: slams, formula: kW2 * p2_d * s^2 * laminate.Ko}
      numeric: {W_req: cm3/cm, p1_d: kN/m2, p2_d: kN/m2, s: m}
    W:
      title: Section modulus per width, at the thinner skin
      when: *is_sandwich
      formula: laminate.skin_distance * min(laminate.outer_skin, laminate.inner_skin)
      unit: cm3/cm
      source: our own derivation, for thin skins
    tau:
      title: Shear stress in the core
      when: construction == "sandwich" and given(kW1)
      formula: p * s / (2 * laminate.skin_distance)
      unit: N/mm2
      source: our own stand-in, a strip across the short side

  stiffener:
    is_grp:
      title: A GRP stiffener on GRP plating
      formula: construction == "laminate" and not given(plating_material)
    Ko:
      title: Material factor of the weakest part
      clause: Ch 4
      when: is_grp and given(kZ1)
      formula: max(section.laminate.Ko, section.flange_laminate.Ko, plating_laminate.Ko)
      source: our own choice, on the safe side
    Z_req:
      title: Required section modulus
      clause: Ch 4
      cases:
        - {when: not is_grp, out_of_scope: only GRP stiffeners on GRP plating are covered}
        - when: not given(kZ1)
          out_of_scope: the book's constant for a stiffener is not known; state `kZ1`
        - formula: kZ1 * s * S^2 * Ko * p1_d
          at_least: {when: slams, formula: kZ2 * s * S^2 * Ko * p2_d}
      numeric: {Z_req: cm3, s: m, S: m, p1_d: kN/m2, p2_d: kN/m2}
    Z:
      title: Least section modulus, on the footing of the stiffest part
      cases:
        - when: is_grp and given(kZ1)
          formula: >-
            section_modulus * flange_modulus / max(flange_modulus, web_modulus, plating_laminate.E)
        - {when: is_grp, out_of_scope: the book's constant for a stiffener is not known; state `kZ1`}
        - out_of_scope: only GRP stiffeners on GRP plating are covered
      unit: cm3
      source: our own choice, on the safe side

checks:
  panel:
    skins:
      title: Section modulus of a sandwich
      clause: Ch 4
      when: *is_sandwich
      require: W >= W_req
    core_shear:
      title: Shear stress in the core
      clause: Ch 4
      when: construction == "sandwich" and given(kW1)
      require: tau <= tau_a
  stiffener:
    bending: {title: Section modulus, clause: Ch 4, require: Z >= Z_req}
