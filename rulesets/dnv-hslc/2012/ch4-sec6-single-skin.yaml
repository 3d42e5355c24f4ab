title: Ch.4 Sec.6, single skins
evidence: secondary
source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees

inputs:
  panel:
    C3:
      title: Stress coefficient of a single skin, from the book's curves
      clause: Ch.4 Sec.6 C202
      valid: {above: 0}
      default:
        formula: plate_beta
        evidence: stand-in
        source: our own stand-in from plate theory
      evidence: unconfirmed
      source: from memory

rules:
  panel:
    t: {title: Plating thickness, formula: thickness_of_plating, unit: mm}

    least_reinforcement_of_a_single_skin:
      clause: Ch.4 Sec.6
      group:
        W0:
          title: Least reinforcement of a single skin, up to 20 m
          note: No figure is known for a wet deck, which takes that of the sides.
          when: construction == "single-skin"
          cases:
            - {when: area == "keel", formula: 7500}
            - {when: 'zone in ["bottom", "side"] and location == "chine"', formula: 5800}
            - {when: area == "bottom" and location == "bracket", formula: 6600}
            - {when: area == "wet-deck", formula: 4200, evidence: stand-in, source: our own choice}
            - when: area == "structural-bulkhead"
              formula: 4200
              evidence: unconfirmed
              source: the sister book alone, KR (2025) Table 3.5.5
            - table:
                by: area
                values: {cargo-deck: 5400, tank: 4500, accommodation-deck: 2900}
                otherwise: 4200
          numeric: {W0: g/m2}
        k:
          title: Growth of a single skin's least reinforcement per metre of length above 20 m
          when: construction == "single-skin"
          table:
            by: area
            values:
              keel, bottom, side: 0.025
              wet-deck: {formula: 0.025, evidence: stand-in, source: our own choice}
              cargo-deck, superstructure: 0.013
            otherwise: 0
        W_min:
          title: Least reinforcement of a single skin
          formula: W0 * (1 + k * max(L - 20, 0))
          numeric: {L: m}
          unit: g/m2

    single_skin_bending:
      when: construction == "single-skin"
      clause: Ch.4 Sec.6 C202
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013, eq. 8
      group:
        C3_used:
          title: Stress coefficient of a single skin, which for diagonal fibres is at least a strip's
          formula: C3
          at_least:
            when: laminate.is_mostly_diagonal
            formula: plate_beta
            evidence: stand-in
            source: our own stand-in, as the book's curves need square fibres
        sigma:
          title: Bending stress of a single skin
          formula: C3_used * 1000 * b^2 / t^2 * p
          numeric: {sigma: N/mm2, b: m, t: mm, p: kN/m2}
        sigma_short:
          title: Allowable bending stress of a single skin under a passing load
          note: A tested compressive or flexural strength governs where it is below the tensile one.
          when: laminate.holds_both_ways
          formula: 0.3 * laminate.sigma_nu
          at_most:
            cases:
              - when: given(laminate.tensile_strength_90) or given(laminate.compressive_strength_90)
                formula: laminate.sigma_d
                at_most: 0.3 * laminate.strength_90
              - formula: laminate.sigma_d
            at_most:
              when: given(laminate.flexural_strength)
              formula: 0.3 * laminate.flexural_strength
              evidence: stand-in
              source: our own precaution, that a lower flexural strength governs
          unit: N/mm2
        sigma_d:
          title: Allowable bending stress of a single skin, referred to the design pressure
          note: A long-term static load may use 0.2 of the strength, in place of 0.3.
          formula: sigma_short
          at_most:
            when: p_static > 0
            formula: sigma_short * f_skin / 0.3
            evidence: unconfirmed
            source: the sister book alone, KR (2025) Table 3.5.6
          unit: N/mm2

    t_req:
      title: Thickness at which the bending stress is just allowable
      when: construction != "sandwich"
      cases:
        - when: construction == "single-skin"
          clause: Ch.4 Sec.6 C202
          formula: b * sqrt(C3_used * p / sigma_d)
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013, eq. 8
        - {when: material.kind == "aluminium", formula: t_al}
        - {when: material.kind == "steel", formula: t_steel}
        - out_of_scope: wooden plating is not covered
      unit: mm
    t_rule:
      title: Required thickness, which for a metal is at least its least thickness
      formula: t_req
      at_least: {when: construction == "metal", formula: t_min}
      unit: mm

checks:
  panel:
    single_skin:
      when: construction == "single-skin"
      group:
        bending:
          title: Bending stress of a single skin
          clause: Ch.4 Sec.6 C202
          require: sigma <= sigma_d
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013, eq. 8
        reinforcement:
          title: Least reinforcement of a single skin
          clause: Ch.4 Sec.6
          require: laminate.fibre_mass >= W_min
          unit: g/m2
