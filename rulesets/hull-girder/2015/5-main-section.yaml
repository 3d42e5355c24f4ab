title: C.3 and C.5 Stiffness and strength of the main section

inputs:
  vessel:
    I_att:
      title: Second moment of area of the load-bearing material, at the modulus E
      note: The thesis measures it on a drawing of the carbon alone.
      clause: eq. C.8
      unit: mm4
      valid: {above: 0 mm4}
      default:
        formula: EI_y0 / E
        evidence: unconfirmed
        source: the transformed section of beam theory

  section_part:
    laminate: {title: Lay-up, refers_to: laminate}
    material: {title: Metal or wood, refers_to: material}
    width: {title: Width of a rectangular part, unit: mm, valid: {above: 0 mm}}
    height: {title: Height of a rectangular part, unit: mm, valid: {above: 0 mm}}
    area:
      title: Area, with its cores and on both sides of the hull
      unit: mm2
      valid: {above: 0 mm2}
      default: {when: given(width) or given(height), formula: width * height}
    above_waterline:
      title: Height of its centroid above the waterline
      unit: mm
      plausible: {at_least: -15 m, at_most: 25 m}
    inertia:
      title: Second moment of area about its own centroid
      unit: mm4
      valid: {above: 0 mm4}
      default: {when: given(width) or given(height), formula: width * height^3 / 12}
    design_stress:
      title: Stress that it may bear, in tension and in compression
      note: A part of metal or wood must state it.
      clause: table C.3
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_most: 1500 N/mm2}
      default: {when: given(laminate), formula: "min(laminate.sigma_dt, laminate.sigma_dc)"}

validity:
  vessel:
    has_section:
      require: count(i for i in main_section) > 0
      message: "`main_section` has no parts"
    one_section:
      when: given(I_att)
      require: I_att * E <= 1.1 * EI_y0
      level: warning
      message: "`I_att` makes the hull over a tenth stiffer than `main_section` does"
  section_part:
    one_construction:
      require: not (given(laminate) and given(material))
      message: it has both a `laminate` and a `material`; keep one
    one_shape:
      require: not ((given(width) or given(height)) and (given(area) or given(inertia)))
      message: state either `width` and `height`, or `area` and `inertia`

rules:
  section_part:
    E_iso:
      title: Modulus over its whole area
      clause: table C.7
      cases:
        - {when: given(material), formula: material.modulus}
        - {formula: laminate.E_iso}
      unit: N/mm2
    E_bearing:
      title: Modulus of its load-bearing material
      clause: C.3
      cases:
        - {when: given(material), formula: material.modulus}
        - {formula: laminate.E_skin}
      unit: N/mm2
    EA: {title: Axial stiffness, clause: table C.7, formula: E_iso * area, unit: N}
    reach:
      title: Distance from the neutral axis to a rectangle's far edge, or another part's centroid
      clause: eq. C.9
      cases:
        - {when: given(height), formula: abs(above_waterline - e) + height / 2}
        - {formula: abs(above_waterline - e)}
      unit: mm
      <<: &true_axis {evidence: unconfirmed, source: beam theory; the thesis takes half the depth}

  vessel:
    # C.3 What the moment demands. The thesis has one material; of several, the stiffest and the
    # weakest are taken together, which errs on the safe side.
    E:
      title: Modulus of the stiffest load-bearing material
      clause: C.3
      formula: max(i.E_bearing for i in main_section)
      unit: N/mm2
    sigma_d:
      title: Least design stress in the section
      clause: C.3
      formula: min(i.design_stress for i in main_section)
      unit: N/mm2
    w_allowed: {title: Greatest deflection allowed, clause: C.3, formula: L / 200, unit: mm}
    I_req:
      title: Required second moment of area
      clause: eq. C.6
      formula: M_max * L^2 / (12 * E * w_allowed)
      unit: mm4
    SM_req: {title: Required section modulus, clause: eq. C.7, formula: M_max / sigma_d, unit: mm3}
    SM_att:
      title: Section modulus, were the neutral axis at half depth
      clause: eq. C.9
      formula: I_att / (D / 2)
      unit: mm3

    # C.5 The section of homogeneous plates
    sum_EA:
      title: Axial stiffness
      clause: table C.7
      formula: sum(i.EA for i in main_section)
      unit: N
    e:
      title: Height of the neutral axis above the waterline
      clause: table C.7
      formula: sum(i.above_waterline * i.EA for i in main_section) / sum_EA
      unit: mm
    EI_y:
      title: Bending stiffness about the waterline
      clause: table C.7
      formula: sum(i.E_iso * i.inertia + i.above_waterline^2 * i.EA for i in main_section)
      unit: Nmm2
    EI_y0:
      title: Bending stiffness about the neutral axis
      clause: table C.7
      formula: EI_y - e^2 * sum_EA
      unit: Nmm2
    c:
      title: Distance from the neutral axis to the bottom, the deck or the farthest part
      clause: eq. C.9
      formula: max(e + T_c, D - T_c - e, max(i.reach for i in main_section))
      unit: mm
      <<: *true_axis
    SM_min:
      title: Section modulus at the farthest fibre
      clause: eq. C.9
      formula: I_att / c
      unit: mm3
      <<: *true_axis
    w_skins:
      title: Deflection under one force amidships, from the load-bearing material
      clause: eq. C.12
      formula: M_max * L^2 / (12 * E * I_att)
      unit: mm
    w_iso:
      title: Deflection under one force amidships, from the homogeneous plates
      clause: eq. C.13
      formula: M_max * L^2 / (12 * EI_y0)
      unit: mm

checks:
  vessel:
    strength:
      title: Section modulus against the design moment
      clause: C.3
      require: SM_min >= SM_req
      unit: mm3
    stiffness:
      title: Deflection under one force amidships that gives the design moment
      note: For the load-bearing material, this is the thesis's I_att >= I_req.
      clause: C.3
      require: max(w_skins, w_iso) <= w_allowed
      unit: mm
