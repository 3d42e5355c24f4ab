title: Ch.2 and 3, what steel and aluminium members share
note: >-
  A member meets slamming and its other pressure each at its own allowable stress. The stress that
  is shown is the one that asks the same of it at the design pressure.
evidence: secondary
source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees

indices:
  load:
    title: Kind of load
    values: {sl: slamming or impact, s: sea or static pressure}

rules:
  panel:
    t_min:
      title: Least thickness of metal plating
      when: construction == "metal"
      cases: [{when: is_aluminium, formula: t_min_al}, {formula: t_min_steel}]
      unit: mm
    is_metal: {title: The plating is of metal, formula: construction == "metal"}

  panel, stiffener:
    is_aluminium:
      title: The member is of aluminium
      formula: is_metal and material.kind == "aluminium"
    is_steel: {title: The member is of steel, formula: is_metal and material.kind == "steel"}
    load_share:
      title: Pressure over the design pressure
      when: is_metal
      for: load
      table: {by: load, values: {sl: "p_sl / max(p_sl, p_s)", s: "p_s / max(p_sl, p_s)"}}

  stiffener:
    is_metal:
      title: A metal stiffener on plating of the same kind of metal
      formula: >-
        construction == "metal" and not given(plating_laminate)
        and plating_material.kind == material.kind
    is_lengthwise:
      title: The member is stated to run fore and aft
      formula: given(direction) and direction == "longitudinal"

    metal_stiffeners:
      when: is_metal
      clause: Ch.2 and 3
      group:
        b_metal:
          title: Breadth of the plating that bends with a metal stiffener
          formula: min(0.2 * l, b)
          unit: mm
          evidence: unconfirmed
          source: the sister book alone, KR (2025) 3/601.2 and 4/704, read as 0.1 l to each side
        m:
          title: Bending moment factor, in thousandths
          cases: [{when: is_aluminium, formula: m_al}, {formula: m_steel}]
        sigma_metal:
          title: Allowable bending stress of a metal stiffener, referred to the design pressure
          cases: [{when: is_aluminium, formula: sigma_stiffener_al}, {formula: sigma_stiffener_steel}]
          unit: N/mm2
        Z_pressure:
          title: Section modulus that the pressure asks of a metal stiffener
          formula: m * l^2 * b * p / sigma_metal
          numeric: {Z_pressure: cm3, l: m, b: m, p: kN/m2, sigma_metal: N/mm2}
        Z_metal:
          title: Required section modulus of a metal stiffener
          formula: Z_pressure
          at_least: {when: is_steel_frame, formula: Z_min_frame}
          unit: cm3
        weaker_plating:
          when: plating_material.f1 < material.f1
          evidence: stand-in
          source: our own precaution, that weaker plating keeps to its own allowable stress
          group:
            Z_plating:
              title: Section modulus at the plating's outer face
              formula: inertia / neutral_axis
              unit: cm3
              evidence: mechanics
              source: beam theory, held to a separate calculation of a tee on its plating
            Z_plating_req:
              title: Required section modulus at the plating's outer face
              formula: Z_pressure * material.f1 / plating_material.f1
              unit: cm3
        Aw_req:
          title: Required web area at the ends of a metal girder
          when: role == "primary"
          cases: [{when: is_aluminium, formula: Aw_al}, {formula: Aw_steel}]
          unit: cm2

checks:
  panel:
    metal_plating:
      title: Thickness of non-FRP plating for bending
      clause: Ch.3 Sec.5 B202
      when: construction in ["metal", "wood"] and not is_steel
      require: t >= t_req
      evidence: text
      source: the rule text
    steel_plating:
      title: Thickness of steel plating, for bending
      clause: Ch.2
      when: is_steel
      require: t >= t_req
      evidence: unconfirmed
      source: the sister book alone, KR (2025) 3/503
    least_thickness:
      title: Least thickness of metal plating
      clause: Ch.2 and 3
      when: is_metal
      require: t >= t_min

  stiffener:
    metal_stiffeners:
      when: is_metal
      clause: Ch.2 and 3
      group:
        metal_bending: {title: Section modulus of a metal stiffener, require: Z >= Z_req}
        weaker_plating:
          title: Section modulus at weaker attached plating
          when: plating_material.f1 < material.f1
          require: Z_plating >= Z_plating_req
          evidence: stand-in
          source: our own precaution, that weaker plating keeps to its own allowable stress
        girder_shear:
          title: Web area of a metal girder
          when: role == "primary"
          require: section.web_area >= Aw_req
          unit: cm2
