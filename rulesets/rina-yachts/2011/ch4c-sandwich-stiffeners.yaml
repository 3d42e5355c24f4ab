title: Ch 4, sandwich panels and stiffeners
note: >-
  Only the form of these formulas is remembered. Their constants depend on the member, and the design
  states them from the book.

inputs:
  panel:
    kW:
      title: Constant k of a sandwich's section modulus k p s^2 Ko, in cm3 per cm
      clause: Ch 4
      for: load
      names: kW{load}
      valid: {above: 0}
    tau_a:
      title: Allowable shear stress in the core
      clause: Ch 4
      unit: N/mm2
      valid: {above: 0 N/mm2}
  stiffener:
    kZ:
      title: Constant k of a stiffener's section modulus k s S^2 Ko p, in cm3
      note: It must allow for how the ends are held; `ends` is not read.
      clause: Ch 4
      for: load
      names: kZ{load}
      valid: {above: 0}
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
    attached_width:
      clause: Ch 4
      formula: b_p
      at_most: s

rules:
  panel:
    W_req:
      title: Required section modulus of a sandwich, per width
      clause: Ch 4
      when: construction == "sandwich"
      cases:
        - when: not given(kW1)
          out_of_scope: >-
            the book's constant for a sandwich is not known; state `kW1` and `tau_a`, and `kW2` on a
            planing bottom
        - {when: is_keel, out_of_scope: no rule is known for a keel of sandwich}
        - when: not (laminate.is_balanced or given(laminate.Rm) or given(laminate.tensile_strength_90))
          out_of_scope: >-
            its skins differ in their two directions; state `Rm` of the weaker one, or their
            `tensile_strength_90`
        - formula: kW1 * p1_d * s^2 * laminate.Ko_weaker
          at_least: {when: slams, formula: kW2 * p2_d * s^2 * laminate.Ko_weaker}
      numeric: {W_req: cm3/cm, p1_d: kN/m2, p2_d: kN/m2, s: m}

  stiffener:
    is_grp:
      title: A GRP stiffener on GRP plating
      formula: is_frp_on_frp
      evidence: mechanics
      source: bookkeeping, held to the stated materials in the worked example `tested-laminates`
    Z_req:
      title: Required section modulus of a stiffener
      clause: Ch 4
      cases:
        - {when: not is_grp, out_of_scope: only GRP stiffeners on GRP plating are covered}
        - when: not given(kZ1)
          out_of_scope: >-
            the book's constant for a stiffener is not known; state `kZ1` and `b_p`, and `kZ2` on a
            planing bottom
        - formula: kZ1 * s * S^2 * Ko * p1_d
          at_least: {when: slams, formula: kZ2 * s * S^2 * Ko * p2_d}
      numeric: {Z_req: cm3, s: m, S: m, p1_d: kN/m2, p2_d: kN/m2}

checks:
  panel:
    sandwich:
      when: construction == "sandwich"
      clause: Ch 4
      group:
        skins:
          title: Section modulus of a sandwich
          require: W >= W_req
        core_shear:
          title: Shear stress in the core
          when: given(kW1)
          require: tau <= tau_a

  stiffener:
    bending: {title: Section modulus of a stiffener, clause: Ch 4, require: Z >= Z_req}
