title: Clause 8, pressure factors
evidence: secondary
source: the GDP_ISO12215 program

inputs:
  vessel:
    GZ60:
      title: Greatest righting lever up to 60 degrees of heel
      clause: "8"
      unit: m
      valid: {above: 0 m}
      plausible: {at_most: 4 m}

rules:
  vessel:
    kDC:
      title: Design category factor
      clause: "8"
      table: {by: category, values: {A: 1.0, B: 0.8, C: 0.6, D: 0.4}}
      source: the solar-proa design check; ship-ai-design-project, from the Korean adoption; Tivari 2022
    kSLS:
      title: Slamming factor of a light and stable sailing craft
      clause: "8"
      when: craft == "sail"
      cases:
        - {when: 'category in ["C", "D"]', formula: 1, source: the solar-proa design check}
        - {when: mLDC > 5 * LWL^3, formula: 1}
        - {formula: sqrt(10 * GZ60 * sqrt(LWL) / mLDC^0.33), at_least: 1}
      numeric: {mLDC: kg, LWL: m, GZ60: m}

    dynamic_load:
      when: has_planing_mode or (craft == "sail" and kSLS > 1)
      clause: "8"
      source: the GDP_ISO12215 program; Tivari 2022, as a public program quotes it
      group:
        BC:
          title: Chine beam; of a sailing craft, the waterline beam
          cases: [{when: craft == "sail", formula: beam_waterline}, {formula: beam_chine}]
        beta:
          title: Deadrise, 0.4 LWL from the aft end
          note: With no `deadrise_aft`, the vessel's `deadrise` stands for it.
          cases: [{when: given(deadrise_aft), formula: deadrise_aft}, {formula: deadrise}]
          at_least: 10 deg
          at_most: 30 deg
        kDYN1:
          title: Load factor from the hull's proportions
          formula: 0.32 * (LWL / (10 * BC) + 0.084) * (50 - beta) * V^2 * BC^2 / mLDC
          numeric: {LWL: m, BC: m, beta: deg, V: kn, mLDC: kg}
        kDYN2:
          title: Load factor from speed and mass alone
          formula: 0.5 * V / mLDC^0.17
          numeric: {V: kn, mLDC: kg}
          at_least: {formula: 3, source: the GDP_ISO12215 program; Tivari 2022 has no floor}
          at_most: {when: cap_kDYN2, formula: 6, source: the GDP_ISO12215 program}
        kDYN:
          title: Dynamic load factor, in g
          cases:
            - when: craft == "sail" and sailing_kDYN == "greater"
              formula: max(kDYN1, kDYN2)
              source: the GDP_ISO12215 program, where it may be a slip
            - {formula: "min(kDYN1, kDYN2)"}
    n:
      title: Dynamic load factor used in kL
      clause: "8"
      cases:
        - when: is_planing
          formula: clamp(kDYN, 3, 6)
          evidence: unconfirmed
          source: assumed unchanged from ISO 12215-5:2008 7.4; not seen for 2019
        - when: craft == "sail" and kSLS > 1
          formula: kDYN
          at_least: 3
          at_most:
            formula: 6
            evidence: unconfirmed
            source: assumed unchanged from ISO 12215-5:2008 7.4; not seen for 2019
        - {formula: 3, source: the GDP_ISO12215 program; the solar-proa design check}

  panel:
    area_factor_terms:
      when: takes_sea_load
      clause: "8"
      group:
        kR:
          title: Member type factor of a panel, under sail or in displacement mode
          cases:
            - {when: craft == "sail", formula: 1.5 - 3e-4 * b}
            - formula: 1.5 - 3e-4 * b
              evidence: unconfirmed
              source: assumed unchanged from ISO 12215-5:2008 7.5; seen for sailing craft only
          numeric: {b: mm}
        AD:
          title: Design area of a panel
          formula: l * b
          at_most:
            when: cap_AD
            formula: 2.5 * b^2
            evidence: stand-in
            source: our own precaution, the cap of 2008, which our one source for 2019 lacks
          unit: m2

  stiffener:
    area_factor_terms:
      when: takes_sea_load
      clause: "8"
      group:
        kR:
          title: Member type factor of a stiffener, under sail or in displacement mode
          cases:
            - {when: craft == "sail", formula: 1 - 2e-4 * lu}
            - formula: 1 - 2e-4 * lu
              evidence: unconfirmed
              source: assumed unchanged from ISO 12215-5:2008 7.5; seen for sailing craft only
          numeric: {lu: mm}
        AD: {title: Design area of a stiffener, formula: lu * s, at_least: 0.33 * lu^2, unit: m2}

  panel, stiffener:
    sea_load_factors:
      when: takes_sea_load
      clause: "8"
      source: the GDP_ISO12215 program; the solar-proa design check
      group:
        x_LWL:
          title: Position along the waterline; an overhang takes the value at its end
          formula: x / LWL
          at_least: &overhang
            formula: 0
            evidence: unconfirmed
            source: assumed unchanged from ISO 12215-5:2008 7.4; not seen for 2019
          at_most: {<<: *overhang, formula: 1}
        kL:
          title: Lengthwise pressure factor
          formula: (1.667 - 0.222 * n) * x_LWL + 0.133 * n
          at_most: 1
        kAR:
          title: Area factor, under sail or in displacement mode
          formula: kR * 0.1 * mLDC^0.15 / AD^0.3
          numeric: {mLDC: kg, AD: m2}
          at_least:
            formula: 0
            evidence: stand-in
            source: our own floor, for a member over 5 m, whose kR is negative
          at_most: {when: cap_kAR, formula: 1, source: the solar-proa design check}
        kAR_P:
          title: Area factor in planing mode, where kR is 1
          when: has_planing_mode
          formula: 0.1 * mLDC^0.15 / AD^0.3
          numeric: {mLDC: kg, AD: m2}
          at_most: {when: cap_kAR, formula: 1}
          evidence: unconfirmed
          source: assumed unchanged from ISO 12215-5:2008 7.5; not seen for 2019
        zSDT:
          title: Height of the theoretical deck edge above the waterline
          formula: (0.0286 * LWL + 0.115) * x_LWL + 0.0571 * LWL + 0.229
          numeric: {zSDT: m, LWL: m}
          source: the GDP_ISO12215 program
    kSUP:
      title: Superstructure pressure factor
      clause: "8"
      when: zone == "superstructure"
      unit: ""
      blank: >-
        The table of kSUP, which differs from that of 2008. May use `facing`, `tier`, `walked_on`, `z`
        and `deck_height`.
