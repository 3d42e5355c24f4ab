title: 3-2-1/3 A catamaran's cross structure
note: >-
  The loads are those of the whole craft. A design states either the section of all that joins the
  hulls, or the share of the loads that each cross beam takes. A cross beam is a stiffener with
  `zone: wet-deck`, `role: primary` and `direction: transverse`; it is checked for wet-deck slamming
  in any case, and the two stresses are not added.
source: abs-hsc-aluminum

inputs:
  vessel:
    cross_section:
      clause: 3-2-1/3.5.3
      group:
        SM_cross:
          title: Least section modulus of the whole cross structure, cut fore and aft
          note: Its metal is `girder_material`.
          unit: cm2*m
          valid: {above: 0 cm2*m}
        A_cross:
          title: Area of the cross structure's webs and bulkheads, in the same cut
          unit: cm2
          valid: {above: 0 cm2}
  stiffener:
    cross_share:
      title: Share of the transverse moment and shear force that a cross beam takes alone
      clause: 3-2-1/3.5.3
      valid: {above: 0, at_most: 1}

validity:
  vessel:
    cross_structure_stated:
      when: hull_form == "catamaran"
      require: cross_is_stated or count(i for i in stiffeners if i.takes_cross_loads) > 0
      level: caveat
      message: >-
        the bending and shear between the hulls are not checked under abs-hsc; state the options
        `SM_cross` and `A_cross`, or each cross beam's `cross_share`
    whole_load_is_shared:
      when: hull_form == "catamaran" and not cross_is_stated and cross_shares > 0
      require: cross_shares >= 0.99  # three shares of 0.33 will do
      level: caveat
      message: >-
        the cross beams take only {cross_shares} of the loads between the hulls, and nothing is
        checked for the rest under abs-hsc; state each one's `cross_share` and `quantity`

rules:
  vessel:
    catamaran_loads:
      when: hull_form == "catamaran"
      clause: 3-2-1/3.3
      group:
        Mtb:
          title: Transverse bending moment of a catamaran
          formula: 2.5 * Delta * hull_spacing * n_total
          numeric: {Mtb: kNm, Delta: t, hull_spacing: m}
        Mtt:
          title: Torsional moment of a catamaran
          note: For information; no check rests on it.
          formula: 1.25 * Delta * L * n_total
          numeric: {Mtt: kNm, Delta: t, L: m}
        Qt:
          title: Vertical shear force of a catamaran
          formula: 2.5 * Delta * n_total
          numeric: {Qt: kN, Delta: t}
    cross_is_stated:
      title: The design states the section of a catamaran's whole cross structure
      formula: (given(SM_cross) or given(A_cross)) and hull_form == "catamaran"

  material:
    cross_structure_stresses:
      clause: 3-2-1/3.5.3
      group:
        sigma_y_cross:
          title: Yield strength for a cross structure
          when: is_metal
          cases:
            - {when: kind == "aluminium", formula: sigma_ya}
            - {formula: sigma_y, evidence: stand-in, source: "our own stand-in, after aluminium"}
          unit: N/mm2
        sigma_a_cross:
          title: Design stress of a cross structure in transverse bending
          formula: 0.66 * sigma_y_cross
          at_most: {formula: sigma_yw, evidence: stand-in, source: our own precaution}
          unit: N/mm2
        tau_a_cross:
          title: Design shear stress of a cross structure
          formula: 0.38 * sigma_y_cross
          at_most: {formula: sigma_yw / sqrt(3), evidence: stand-in, source: our own precaution}
          unit: N/mm2

  stiffener:
    takes_cross_loads:
      title: The member is a cross beam that states its share of the loads between the hulls
      formula: >-
        given(cross_share) and zone == "wet-deck" and role == "primary"
        and direction == "transverse"
    cross_beam:
      when: takes_cross_loads
      clause: 3-2-1/3.5.3
      group:
        SM_cross_req:
          title: Section modulus of a cross beam for its share of the transverse moment
          cases:
            - when: construction == "metal" and is_covered
              formula: >-
                cross_share * Mtb / min(material.sigma_a_cross, plating_material.sigma_a_cross)
            - out_of_scope: no design stress is known for a cross structure that is not of metal
          unit: cm3
        A_cross_req:
          title: Web area of a cross beam for its share of the shear force
          cases:
            - {when: construction == "metal", formula: cross_share * Qt / material.tau_a_cross}
            - out_of_scope: no design stress is known for a cross structure that is not of metal
          unit: cm2

checks:
  vessel:
    whole_cross_structure:
      when: cross_is_stated
      clause: 3-2-1/3.5.3
      group:
        cross_bending:
          title: Bending stress in the cross structure
          require: Mtb / SM_cross <= girder_material.sigma_a_cross
          unit: N/mm2
        cross_shear:
          title: Mean shear stress in the cross structure
          require: Qt / A_cross <= girder_material.tau_a_cross
          unit: N/mm2
  stiffener:
    cross_beams:
      when: takes_cross_loads
      clause: 3-2-1/3.5.3
      group:
        cross_beam_bending:
          title: Section modulus of a cross beam
          require: SM >= SM_cross_req
        cross_beam_shear:
          title: Web area of a cross beam
          require: section.web_area >= A_cross_req
          unit: cm2
