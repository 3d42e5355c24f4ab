title: Ch 4, single-skin plating
source: from memory, and the digits are doubtful

inputs:
  panel:
    is_keel: {title: The panel is part of the keel plate, clause: Ch 4, default: false}

rules:
  vessel:
    b_keel:
      title: Width of the keel plate
      clause: Ch 4
      formula: 30 * L
      numeric: {b_keel: mm, L: m}

  panel:
    single_skin:
      when: construction == "single-skin"
      clause: Ch 4
      group:
        t1:
          title: Thickness of a single skin for the sea pressure
          when: zone in ["bottom", "side"]
          formula: 0.26 * ka * s * laminate.Kof * sqrt(p1_d)
          numeric: {t1: mm, s: m, p1_d: kN/m2}
        t1_planing:
          title: Thickness of a single skin for the planing pressure
          when: slams
          formula: 0.15 * ka * s * laminate.Kof * sqrt(p2_d)
          numeric: {t1_planing: mm, s: m, p2_d: kN/m2}
        t2:
          title: Thickness of a single skin for the depth of the hull
          when: zone in ["bottom", "side"]
          formula: 16 * s * laminate.Kof * sqrt(D)
          numeric: {t2: mm, s: m, D: m}

    t_shell:
      title: Thickness of bottom or side plating
      clause: Ch 4
      when: construction != "sandwich"
      cases:
        - {when: construction != "single-skin", out_of_scope: only GRP plating is covered}
        - {when: slams, formula: "max(t1, t1_planing, t2)"}
        - {when: zone == "bottom", formula: "max(t1, t2)"}
        - when: zone == "side"
          formula: max(t1, t2)
          evidence: stand-in
          source: our own stand-in, the bottom's formulas with the side's pressure
        - out_of_scope: pressures are known only for the bottom and the sides
      unit: mm
    t_req:
      title: Required thickness of a single skin, with the extra for a keel plate
      clause: Ch 4
      cases:
        - {when: zone == "bottom" and is_keel, formula: 1.4 * t_shell}
        - {formula: t_shell}
      unit: mm
    t:
      title: Plating thickness
      formula: thickness_of_plating
      unit: mm
      evidence: stand-in
      source: our own stand-in, the hull library's ply thicknesses in place of the book's

checks:
  panel:
    plating:
      title: Thickness of a single skin
      clause: Ch 4
      when: construction != "sandwich"
      require: t >= t_req
