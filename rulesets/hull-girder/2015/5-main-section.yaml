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
        evidence: mechanics
        source: >-
          the transformed section of beam theory, held to the thesis's pontoon and to a section of two
          materials summed in thin strips

  section_part:
    laminate: {title: Lay-up, refers_to: laminate}
    material: {title: Metal or wood, refers_to: material}
    width: {title: Width of a rectangular part, unit: mm, valid: {above: 0 mm}}
    height: {title: Height of a rectangular part, unit: mm, valid: {above: 0 mm}}
    area:
      title: Area of the part, with its cores and on both sides of the hull
      unit: mm2
      valid: {above: 0 mm2}
      default: {when: given(width) or given(height), formula: width * height}
    above_waterline:
      title: Height of the part's centroid above the waterline
      unit: mm
      plausible: {at_least: -15 m, at_most: 25 m}
    inertia:
      title: Second moment of area about the part's own centroid
      unit: mm4
      valid: {above: 0 mm4}
      default: {when: given(width) or given(height), formula: width * height^3 / 12}
    design_stress:
      title: Stress that the part may bear, in tension and in compression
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
      title: Modulus over the part's whole area
      clause: table C.7
      cases:
        - {when: given(material), formula: material.modulus}
        - {formula: laminate.E_iso}
      unit: N/mm2
    E_bearing:
      title: Modulus of the part's load-bearing material
      clause: C.3
      cases:
        - {when: given(material), formula: material.modulus}
        - {formula: laminate.E_skin}
      unit: N/mm2
    EA: {title: Axial stiffness, clause: table C.7, formula: E_iso * area, unit: N}

  vessel:
    what_the_moment_demands:
      note: >-
        The thesis has one material; of several, the stiffest and the weakest are taken together,
        which errs on the safe side.
      clause: C.3
      group:
        E:
          title: Modulus of the stiffest load-bearing material
          formula: max(i.E_bearing for i in main_section)
          unit: N/mm2
        sigma_d:
          title: Least design stress in the section
          formula: min(i.design_stress for i in main_section)
          unit: N/mm2
        w_allowed: {title: Greatest deflection allowed, formula: L / 200, unit: mm}
        I_req:
          title: Required second moment of area
          clause: eq. C.6
          formula: M_max * L^2 / (12 * E * w_allowed)
          unit: mm4
        SM_req:
          title: Required section modulus
          clause: eq. C.7
          formula: M_max / sigma_d
          unit: mm3

    SM_att:
      title: Section modulus, were the neutral axis at half depth
      clause: eq. C.9
      formula: I_att / (D / 2)
      unit: mm3

    section_of_homogeneous_plates:
      title: C.5 The section of homogeneous plates
      clause: table C.7
      group:
        sum_EA: {title: Axial stiffness, formula: sum(i.EA for i in main_section), unit: N}
        e:
          title: Height of the neutral axis above the waterline
          formula: sum(i.above_waterline * i.EA for i in main_section) / sum_EA
          unit: mm
        EI_y:
          title: Bending stiffness about the waterline
          formula: sum(i.E_iso * i.inertia + i.above_waterline^2 * i.EA for i in main_section)
          unit: Nmm2
        EI_y0:
          title: Bending stiffness about the neutral axis
          formula: EI_y - e^2 * sum_EA
          unit: Nmm2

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
    main_section_in_bending:
      clause: C.3
      group:
        strength:
          title: Section modulus of the hull girder
          require: SM_min >= SM_req
          unit: mm3
        stiffness:
          title: Hull deflection under a midship point load
          note: For the load-bearing material, this is the thesis's I_att >= I_req.
          require: max(w_skins, w_iso) <= w_allowed
          unit: mm
