title: Clause 8, design pressures

inputs:
  vessel:
    both_modes:
      title: Work out the planing pressures of a displacement craft too
      note: 8.1.1 speaks of all motor craft, and the public programs that we compared all do so.
      clause: "8.1.1"
      default: true
    compare_modes:
      title: Where the two bottom pressures are compared, to pick the side's mode in category C or D
      note: >-
        It matters only where both are under their common minimum, which says nothing of the mode.
        After the minimum they tie, and the greater side pressure is taken.
      clause: "8.1.1"
      choices: {before-minimum: as Eq 7 and 10 give them, after-minimum: once Eq 8 has lifted them}
      default: before-minimum
      evidence: stand-in
      source: our own reading; the standard does not say which comes first
  panel, stiffener:
    bulwark:
      title: The member is part of the bulwark of a decked motor craft
      clause: "8.1.4"
      default: false
      alternatives: []
    large_member_relief:
      title: Cap the pressure if the member is very large
      note: A permission. It needs the waterline beam, or for a side the depth.
      clause: "8.4"
      default: false
  panel:
    height:
      title: Height of a bulkhead or tank panel
      note: With no `vertical_extent`, the long side is taken to stand upright, which is safe.
      clause: "8.3"
      unit: m
      valid: {at_least: 0 m}
      default:
        when: holds_water
        cases:
          - {when: given(vertical_extent), formula: vertical_extent}
          - {formula: length, at_most: 2 * head}
    mixed_plating:
      title: The tank's plating is not all of one thickness
      clause: "8.3.2"
      default: false
  stiffener:
    height:
      title: Height of a bulkhead or tank stiffener
      note: With neither `vertical_extent` nor `direction`, it is taken to be upright, which is safe.
      clause: "8.3"
      unit: m
      valid: {at_least: 0 m}
      default:
        when: holds_water
        cases:
          - {when: given(vertical_extent), formula: vertical_extent}
          - {when: given(direction) and direction != "vertical", formula: 0 m}
          - {formula: span, at_most: 2 * head}

rules:
  vessel:
    # 8.1: motor craft
    has_planing_mode:
      title: The craft's planing pressures count
      formula: craft == "motor" and (both_modes or is_planing)

    motor_craft_bottom:
      when: craft == "motor"
      group:
        PBM_MIN:
          title: Least bottom pressure of a motor craft
          clause: 8.1.2, Eq 8
          formula: 0.45 * mLDC^0.33 + 0.9 * LWL * kDC
          numeric: {PBM_MIN: kN/m2, mLDC: kg, LWL: m}
        PBMD_BASE:
          title: Base bottom pressure in displacement mode
          clause: 8.1.2, Eq 9
          formula: 2.4 * mLDC^0.33 + 20
          numeric: {PBMD_BASE: kN/m2, mLDC: kg}

    PBMP_BASE:
      title: Base bottom pressure in planing mode
      clause: 8.1.3, Eq 11
      when: has_planing_mode
      formula: 0.1 * mLDC / (LWL * BC) * (1 + kDC^0.5 * nCG)
      numeric: {PBMP_BASE: kN/m2, mLDC: kg, LWL: m, BC: m}

    motor_craft_side_and_deck:
      when: craft == "motor"
      group:
        PSM_MIN:
          title: Least side pressure of a motor craft
          clause: 8.1.4, Eq 13
          formula: 0.9 * LWL * kDC
          numeric: {PSM_MIN: kN/m2, LWL: m}
        PDM_MIN:
          title: Least deck pressure of a motor craft
          clause: 8.1.6, Eq 16
          formula: 5 kN/m2
          unit: kN/m2
        PDM_BASE:
          title: Base deck pressure of a motor craft
          clause: 8.1.6, Eq 17
          formula: 0.35 * LWL + 14.6
          numeric: {PDM_BASE: kN/m2, LWL: m}

    # 8.2: sailing craft
    sailing_craft:
      when: craft == "sail"
      group:
        PBS_MIN:
          title: Least bottom pressure of a sailing craft
          clause: 8.2.1, Eq 20
          formula: 0.35 * mLDC^0.33 + 1.4 * LWL * kDC
          numeric: {PBS_MIN: kN/m2, mLDC: kg, LWL: m}
        PBS_BASE:
          title: Base bottom pressure of a sailing craft
          clause: 8.2.1, Eq 21
          formula: (2 * mLDC^0.33 + 18) * kSLS
          numeric: {PBS_BASE: kN/m2, mLDC: kg}
        PSS_MIN:
          title: Least side pressure of a sailing craft
          clause: 8.2.2, Eq 23
          formula: 1.4 * LWL * kDC
          numeric: {PSS_MIN: kN/m2, LWL: m}
          at_least: 5
        PDS_MIN:
          title: Least deck pressure of a sailing craft
          clause: 8.2.3, Eq 25
          formula: 5 kN/m2
          unit: kN/m2
        PDS_BASE:
          title: Base deck pressure of a sailing craft
          clause: 8.2.3, Eq 26
          formula: 0.5 * mLDC^0.33 + 12
          numeric: {PDS_BASE: kN/m2, mLDC: kg}

  panel, stiffener:
    # 8.1: motor craft
    side_follows_bottom:
      title: The side takes the mode that governs the bottom
      clause: "8.1.1"
      formula: in_side and has_planing_mode and category in ["C", "D"]
    PBMD_0:
      title: Bottom pressure in displacement mode, before its minimum
      clause: 8.1.2, Eq 7
      when: craft == "motor" and (in_bottom or side_follows_bottom)
      formula: PBMD_BASE * kAR_D * kDC * kL
      unit: kN/m2
    PBMD:
      title: Bottom pressure in displacement mode
      clause: "8.1.2"
      formula: PBMD_0
      at_least: PBM_MIN
    PBMP_0:
      title: Bottom pressure in planing mode, before its minimum
      clause: 8.1.3, Eq 10
      when: has_planing_mode and (in_bottom or side_follows_bottom)
      formula: PBMP_BASE * kAR_P * kL
      unit: kN/m2
    PBMP:
      title: Bottom pressure in planing mode
      clause: "8.1.3"
      formula: PBMP_0
      at_least: PBM_MIN
    PSMD:
      title: Side pressure in displacement mode
      clause: 8.1.4, Eq 12
      when: craft == "motor" and in_side
      formula: (PDM_BASE + kZ * (PBMD_BASE - PDM_BASE)) * kAR_D * kDC * kL
      at_least: PSM_MIN
      unit: kN/m2
    PSMP:
      title: Side pressure in planing mode
      clause: 8.1.5, Eq 14
      when: has_planing_mode and in_side
      formula: (PDM_BASE + kZ * (0.25 * PBMP_BASE - PDM_BASE)) * kAR_P * kDC * kL
      at_least: PSM_MIN
      unit: kN/m2
    PDM:
      title: Deck pressure of a motor craft
      clause: 8.1.6, Eq 15
      when: craft == "motor" and zone == "deck"
      formula: PDM_BASE * kAR * kDC * kL
      at_least: PDM_MIN
      unit: kN/m2

    # 8.2: sailing craft
    sailing_craft:
      when: craft == "sail"
      group:
        PBS:
          title: Bottom pressure of a sailing craft
          clause: 8.2.1, Eq 19
          when: in_bottom
          formula: PBS_BASE * kAR_D * kDC * kL
          at_least: PBS_MIN
          unit: kN/m2
        PSS:
          title: Side pressure of a sailing craft
          clause: 8.2.2, Eq 22
          when: in_side
          formula: (PDS_BASE + kZ * (PBS_BASE - PDS_BASE)) * kAR_D * kDC * kL
          at_least: PSS_MIN
          unit: kN/m2
        PDS:
          title: Deck pressure of a sailing craft
          clause: 8.2.3, Eq 24
          when: zone == "deck"
          formula: PDS_BASE * kDC * kAR * kL
          at_least: PDS_MIN
          unit: kN/m2

    # 8.1 and 8.2: either kind of craft
    P_bottom:
      title: Pressure on the bottom area
      clause: "8.1.1"
      when: in_bottom
      cases:
        - {when: craft == "sail", clause: "8.2.1", formula: PBS}
        - {when: has_planing_mode, formula: "max(PBMD, PBMP)"}
        - {formula: PBMD}
      unit: kN/m2
    P_side:
      title: Pressure on the side area
      clause: "8.1.1"
      when: in_side
      cases:
        - {when: craft == "sail", clause: "8.2.2", formula: PSS}
        - {when: zone == "side" and bulwark, clause: "8.1.4", formula: PSM_MIN}
        - {when: not has_planing_mode, formula: PSMD}
        - {title: Categories A and B, when: not side_follows_bottom, formula: "max(PSMD, PSMP)"}
        - {when: PBMD == PBMP and compare_modes == "after-minimum", formula: "max(PSMD, PSMP)"}
        - {title: Planing governs the bottom, when: PBMP_0 > PBMD_0, formula: PSMP}
        - {formula: PSMD}
      unit: kN/m2
    PSUP:
      title: Superstructure pressure
      clause: 8.1.7, 8.2.4
      when: zone == "superstructure"
      cases:
        - title: Upper tiers that nobody walks on
          when: tier > 1 and not walked_on
          clause: 7.7, Table 4
          formula: 5 kN/m2
          at_least:
            title: The front of an upper tier takes the pressure of any other front
            when: facing == "front"
            cases:
              - {when: craft == "motor", formula: PDM_BASE * kDC * kAR * kSUP}
              - {formula: PDS_BASE * kAR * kDC * kSUP}
            evidence: stand-in
            source: our own reading, that the row for fronts holds on every tier
        - {when: craft == "motor", clause: "8.1.7, Eq 18", formula: PDM_BASE * kDC * kAR * kSUP}
        - {clause: "8.2.4, Eq 27", formula: PDS_BASE * kAR * kDC * kSUP}
      at_least:
        when: walked_on or (facing == "top" and tier == 1 and top_height > 800 mm)
        cases:
          - {when: walked_on, formula: 5 kN/m2}
          - title: A high top that nobody walks on takes no less than an upper tier
            formula: 5 kN/m2
            evidence: stand-in
            source: our own reading, for a high top on the first tier that nobody walks on
      unit: kN/m2

    # 8.3: bulkheads and tanks
    under_pressure:
      title: The member has a design pressure; of structural bulkheads, only metal ones do
      clause: "11.8"
      formula: zone != "structural-bulkhead" or construction == "metal"
    holds_water:
      title: The member is part of a watertight bulkhead or a tank wall
      formula: under_pressure and not takes_sea_load and zone != "internal-deck"
    hB:
      title: Head of water
      when: holds_water
      cases:
        - {when: zone == "tank", clause: "8.3.2", formula: "load_depth + max(overflow_height, 2 m)"}
        - {clause: "8.3.1", formula: load_depth}
      unit: m
    PWB:
      title: Pressure on a watertight bulkhead
      clause: 8.3.1, Eq 28
      when: zone in ["watertight-bulkhead", "structural-bulkhead"]
      formula: 7 * hB
      numeric: {PWB: kN/m2, hB: m}
    PTB:
      title: Pressure on a tank or a collision bulkhead
      clause: 8.3.2, Eq 29
      when: zone in ["tank", "collision-bulkhead"]
      formula: 10 * hB
      numeric: {PTB: kN/m2, hB: m, liquid_density: t/m3}
      at_least:
        title: A tank of something denser than sea water
        when: zone == "tank" and liquid_density > 1.025
        formula: 10 * hB * liquid_density / 1.025
        evidence: stand-in
        source: our own scaling, for contents denser than sea water

    # 8.4: very large members
    is_very_large:
      title: The member carries over 30 % of its part of the craft
      clause: "8.4"
      when: large_member_relief and zone in ["bottom", "side", "deck"]
      cases:
        - {when: zone == "deck" or in_bottom, formula: loaded_area > 0.3 * LWL * BWL}
        - {formula: loaded_area > 0.3 * LWL * D}
    P_large:
      title: Pressure that a very large member need not exceed
      when: is_very_large
      cases:
        - {when: in_bottom, clause: "8.4, Eq 30", formula: 0.45 * mLDC^0.33, at_least: 5}
        - {when: in_side, clause: "8.4, Eq 31", formula: 0.3 * mLDC^0.33, at_least: 5}
        - {clause: "8.4, Eq 32", formula: 5}
      numeric: {P_large: kN/m2, mLDC: kg}

    P:
      title: Design pressure
      when: under_pressure
      cases:
        - {when: in_bottom and in_side, clause: "6.2.5", formula: f * P_bottom + (1 - f) * P_side}
        - {when: in_bottom and craft == "motor", clause: "8.1.1", formula: P_bottom}
        - {when: in_bottom, clause: "8.2.1", formula: P_bottom}
        - {when: in_side and craft == "motor", clause: "8.1.1", formula: P_side}
        - {when: in_side, clause: "8.2.2", formula: P_side}
        - {when: zone == "deck" and craft == "motor", clause: "8.1.6", formula: PDM}
        - {when: zone == "deck", clause: "8.2.3", formula: PDS}
        - {when: zone == "superstructure" and craft == "motor", clause: "8.1.7", formula: PSUP}
        - {when: zone == "superstructure", clause: "8.2.4", formula: PSUP}
        - {when: zone == "internal-deck", clause: "7.7, Table 4", formula: 5 kN/m2}
        - {when: zone == "tank", clause: "8.3.2", formula: PTB}
        - {when: zone == "collision-bulkhead", clause: "8.3.4", formula: PTB}
        - {when: zone != "wet-deck", clause: "8.3.1", formula: PWB}
        - {out_of_scope: a monohull has no wet deck}
      at_least:
        title: No less than the load that the deck is stated to carry
        when: given(deck_load)
        formula: deck_load
        evidence: stand-in
        source: our own precaution; the standard has no cargo loads
      at_most:
        when: large_member_relief and zone in ["bottom", "side", "deck"] and is_very_large
        clause: "8.4"
        formula: P_large
        at_least:
          title: No less than the load that the deck is stated to carry
          when: given(deck_load)
          formula: deck_load
          evidence: stand-in
          source: our own precaution; the standard has no cargo loads
      unit: kN/m2

  panel:
    load_depth:
      title: Depth of the load point below the top of the bulkhead or tank
      clause: "8.3"
      when: holds_water
      cases:
        - {title: The lowest point, when: zone == "tank" and mixed_plating, formula: head + height / 2}
        - {title: Two thirds of the way down, formula: head + height / 6}
      unit: m
    loaded_area: {title: Area carried, clause: "8.4", when: takes_sea_load, formula: l * b, unit: m2}

  stiffener:
    load_depth:
      title: Depth of the load point below the top of the bulkhead or tank
      note: The load point is two thirds of the way down the stiffener.
      clause: "8.3"
      when: holds_water
      formula: head + height / 6
      unit: m
    loaded_area: {title: Area carried, clause: "8.4", when: takes_sea_load, formula: lu * s, unit: m2}
