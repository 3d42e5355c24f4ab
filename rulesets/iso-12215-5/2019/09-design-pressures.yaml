title: Tables 12 to 14, design pressures
evidence: secondary
source: the GDP_ISO12215 program

inputs:
  vessel:
    both_modes:
      title: Work out the planing bottom pressure of a displacement craft too
      clause: Table 12
      default: true
      evidence: unconfirmed
      source: assumed unchanged from ISO 12215-5:2008 8.1.1; not seen for 2019
  panel, stiffener:
    walking_area:
      title: People can walk on this part of the deck
      note: They cannot where it slopes more than 25 degrees lengthwise or 55 degrees across.
      clause: Table 13
      default: true
  panel:
    height:
      title: Height of a bulkhead or tank panel
      note: With no `vertical_extent`, the long side is taken to stand upright, which is safe.
      clause: Table 14
      unit: m
      valid: {at_least: 0 m}
      default:
        when: holds_water
        cases:
          - {when: given(vertical_extent), formula: vertical_extent}
          - {formula: length, at_most: 2 * head}
      evidence: stand-in
      source: our own default
    mixed_plating:
      title: The tank's plating is not all of one thickness
      clause: Table 14
      default: false
      evidence: stand-in
      source: our own default
  stiffener:
    height:
      title: Height of a bulkhead or tank stiffener
      note: With neither `vertical_extent` nor `direction`, it is taken to be upright, which is safe.
      clause: Table 14
      unit: m
      valid: {at_least: 0 m}
      default:
        when: holds_water
        cases:
          - {when: given(vertical_extent), formula: vertical_extent}
          - {when: given(direction) and direction != "vertical", formula: 0 m}
          - {formula: span, at_most: 2 * head}
      evidence: stand-in
      source: our own default

rules:
  vessel:
    motor_craft:
      clause: Table 12
      source: Tivari 2022, as a public program quotes it
      group:
        has_planing_mode:
          title: The craft's planing bottom pressure counts
          formula: craft == "motor" and (is_planing or both_modes)
        PBMP_BASE:
          title: Base bottom pressure in planing mode
          when: has_planing_mode
          formula: 0.1 * mLDC / (LWL * BC) * (1 + sqrt(kDC) * kDYN)
          numeric: {PBMP_BASE: kN/m2, mLDC: kg, LWL: m, BC: m}
        PBM_MIN_SEEN:
          title: Known terms of the least pressure on the bottom plating of a motor craft
          note: A term in the draught is very likely missing, so no check rests on this.
          when: craft == "motor"
          formula: max(0.45 * mLDC^0.33 + 0.9 * LWL * kDC, 7)
          numeric: {PBM_MIN_SEEN: kN/m2, mLDC: kg, LWL: m}

    sailing_craft:
      when: craft == "sail"
      clause: Table 13
      group:
        PBS_BASE:
          title: Base bottom pressure of a sailing craft
          formula: (2 * mLDC^0.33 + 18) * kSLS
          numeric: {PBS_BASE: kN/m2, mLDC: kg}
        PDS_BASE:
          title: Base deck pressure of a sailing craft
          formula: 0.5 * mLDC^0.33 + 12
          numeric: {PDS_BASE: kN/m2, mLDC: kg}
        PBS_MIN_PLT:
          title: Least pressure on the bottom plating of a sailing craft
          formula: max(0.3 * mLDC^0.33 + 0.66 * LWL * kDC, 10 * TC, 7)
          numeric: {PBS_MIN_PLT: kN/m2, mLDC: kg, LWL: m, TC: m}
        PBS_MIN_STF:
          title: Least pressure on a bottom stiffener of a sailing craft
          formula: max(0.85 * PBS_MIN_PLT, 7 kN/m2)
          unit: kN/m2

  panel:
    PBM_MIN_PLT:
      title: Least pressure on the bottom plating of a motor craft
      clause: Table 12
      when: craft == "motor" and in_bottom
      unit: kN/m2
      blank: >-
        The whole minimum for bottom plating. `PBM_MIN_SEEN` holds the terms that we know, which lack
        the draught. May use that, `mLDC`, `LWL`, `TC`, `kDC` and `kL`.
    PSM_MIN_PLT:
      title: Least pressure on the side plating of a motor craft
      clause: Table 12
      when: craft == "motor" and in_side
      unit: kN/m2
      blank: >-
        The minimum for side plating, written out in full. May use `PBM_MIN_SEEN`, `mLDC`, `LWL`, `TC`,
        `kDC`, `kL`, `zQ`, `zC`, `zSDT` and `zSDA`.
    PBM_MIN: {title: Least bottom pressure of a motor craft, formula: PBM_MIN_PLT}
    PSM_MIN: {title: Least side pressure of a motor craft, formula: PSM_MIN_PLT}
    PBS_MIN: {title: Least bottom pressure of a sailing craft, formula: PBS_MIN_PLT}
    PSS_MIN: {title: Least side pressure of a sailing craft, formula: PSS_MIN_PLT}
    load_depth:
      title: Depth of a panel's load point below the top of the bulkhead or tank
      clause: Table 14
      when: holds_water
      cases:
        - {title: The lowest point, when: zone == "tank" and mixed_plating, formula: head + height / 2}
        - {title: Two thirds of the way down, formula: head + height / 6}
      unit: m
      evidence: unconfirmed
      source: assumed unchanged from ISO 12215-5:2008 8.3; not seen for 2019

  stiffener:
    PBM_MIN_STF:
      title: Least pressure on a bottom stiffener of a motor craft
      clause: Table 12
      when: craft == "motor" and in_bottom
      unit: kN/m2
      blank: >-
        The minimum for bottom stiffeners, written out in full. May use `PBM_MIN_SEEN`, `mLDC`, `LWL`,
        `TC`, `kDC` and `kL`.
    PSM_MIN_STF:
      title: Least pressure on a side stiffener of a motor craft
      clause: Table 12
      when: craft == "motor" and in_side
      unit: kN/m2
      blank: >-
        The minimum for side stiffeners, written out in full. May use `PBM_MIN_SEEN`, `mLDC`, `LWL`,
        `TC`, `kDC`, `kL`, `zQ`, `zC`, `zSDT` and `zSDA`.
    PSS_MIN_STF:
      title: Least pressure on a side stiffener of a sailing craft
      clause: Table 13
      formula: max(0.85 * PSS_MIN_PLT, 5 kN/m2)
      unit: kN/m2
    PBM_MIN: {title: Least bottom pressure of a motor craft, formula: PBM_MIN_STF}
    PSM_MIN: {title: Least side pressure of a motor craft, formula: PSM_MIN_STF}
    PBS_MIN: {title: Least bottom pressure of a sailing craft, formula: PBS_MIN_STF}
    PSS_MIN: {title: Least side pressure of a sailing craft, formula: PSS_MIN_STF}
    load_depth:
      title: Depth of a stiffener's load point below the top of the bulkhead or tank
      clause: Table 14
      when: holds_water
      formula: head + height / 6
      unit: m
      evidence: unconfirmed
      source: assumed unchanged from ISO 12215-5:2008 8.3; not seen for 2019

  panel, stiffener:
    motor_craft:
      when: craft == "motor"
      clause: Table 12
      group:
        PBMD:
          title: Bottom pressure in displacement mode, before its minimum
          when: in_bottom
          unit: kN/m2
          blank: >-
            The bottom pressure in displacement mode, with its base pressure written out. May use
            `mLDC`, `LWL`, `kAR`, `kDC` and `kL`.
        PBMP:
          title: Bottom pressure in planing mode, before its minimum
          when: in_bottom and has_planing_mode
          formula: PBMP_BASE * kAR_P * kL
          unit: kN/m2
          source: Tivari 2022, as a public program quotes it
        PSMD:
          title: Side pressure in displacement mode, before its minimum
          when: in_side
          unit: kN/m2
          blank: >-
            The side pressure in displacement mode, with its base pressures written out. If the table
            holds a displacement craft to the planing pressure too, the greater of the two. May use
            `mLDC`, `LWL`, `kAR`, `kDC`, `kL`, `zQ`, `zC`, `zSDT` and `zSDA`.
        PSMP:
          title: Side pressure in planing mode, before its minimum
          when: in_side and is_planing
          unit: kN/m2
          blank: >-
            The side pressure in planing mode, with the deck's base pressure written out. May use
            `PBMP_BASE`, `mLDC`, `LWL`, `kAR_P`, `kDC`, `kL`, `zQ`, `zC`, `zSDT` and `zSDA`.
        PDM:
          title: Deck pressure of a motor craft
          when: zone == "deck"
          unit: kN/m2
          blank: >-
            The deck pressure, with its base pressure and its minimum written out. May use `mLDC`,
            `LWL`, `kAR`, `kAR_P`, `is_planing`, `kDC`, `kL`, `zQ`, `zSDT`, `zSDA` and `walking_area`.
        PSUPM:
          title: Superstructure pressure of a motor craft, before kSUP and its minimum
          when: zone == "superstructure"
          unit: kN/m2
          blank: >-
            The superstructure pressure without its factor kSUP. May use `mLDC`, `LWL`, `kAR`, `kAR_P`,
            `is_planing`, `kDC` and `kL`.

    sailing_craft:
      when: craft == "sail"
      clause: Table 13
      group:
        PBS:
          title: Bottom pressure of a sailing craft
          when: in_bottom
          formula: PBS_BASE * kAR * kDC * kL
          at_least: PBS_MIN
          unit: kN/m2
          source: the GDP_ISO12215 program; the solar-proa design check
        PSDS:
          title: Side or deck pressure of a sailing craft, before its minimum
          note: The table also has the actual deck edge, zSDA, as an input. Look for a case that uses it.
          when: in_side or zone == "deck"
          formula: (PBS_BASE - (PBS_BASE - PDS_BASE) * min(zQ / zSDT, 1)) * kAR * kDC * kL
          unit: kN/m2
          evidence: unconfirmed
          source: the GDP_ISO12215 program, which may have dropped a case in zSDA
        PSS_MIN_PLT:
          title: Least pressure on the side plating of a sailing craft
          when: in_side
          formula: max(PBS_MIN_PLT - zQ / zSDT * (PBS_MIN_PLT - 5 kN/m2), 5 kN/m2)
          unit: kN/m2
        PDS_MIN:
          title: Least deck pressure of a sailing craft
          when: zone == "deck"
          cases: [{when: walking_area, formula: 5 kN/m2}, {formula: 3.5 kN/m2}]
          unit: kN/m2
        PSS: {title: Side pressure of a sailing craft, when: in_side, formula: PSDS, at_least: PSS_MIN}
        PDS:
          title: Deck pressure of a sailing craft
          when: zone == "deck"
          formula: PSDS
          at_least: PDS_MIN
        PSUPS:
          title: Superstructure pressure of a sailing craft, before kSUP and its minimum
          when: zone == "superstructure"
          unit: kN/m2
          blank: >-
            The superstructure pressure without its factor kSUP. May use `PDS_BASE`, `kAR`, `kDC` and `kL`.

    either_craft:
      clause: Tables 12 and 13
      group:
        P_bottom:
          title: Pressure on the bottom
          when: in_bottom
          cases:
            - {when: craft == "sail", formula: PBS}
            - when: has_planing_mode
              formula: max(PBMD, PBMP, PBM_MIN)
              evidence: unconfirmed
              source: the greater of the two modes, assumed unchanged from ISO 12215-5:2008 8.1.1
            - {formula: "max(PBMD, PBM_MIN)", source: naval-ai's account of ISO's preview}
          unit: kN/m2
        P_side:
          title: Pressure on the side
          when: in_side
          cases:
            - {when: craft == "sail", formula: PSS}
            - when: is_planing
              formula: max(PSMD, PSMP, PSM_MIN)
              evidence: stand-in
              source: our own choice of the greater of the two modes, in every category
            - {formula: "max(PSMD, PSM_MIN)", source: naval-ai's account of ISO's preview}
          unit: kN/m2
        PSUP_MIN:
          title: Least superstructure pressure
          when: zone == "superstructure"
          unit: kN/m2
          blank: >-
            The minimum for superstructures, or 0 where there is none. May use `craft`, `facing`, `tier`
            and `walked_on`.
        PSUP:
          title: Superstructure pressure
          when: zone == "superstructure"
          cases: [{when: craft == "sail", formula: kSUP * PSUPS}, {formula: kSUP * PSUPM}]
          at_least: PSUP_MIN
          unit: kN/m2
          evidence: unconfirmed
          source: kSUP as a plain factor, assumed unchanged from ISO 12215-5:2008; not seen for 2019

    P_internal:
      title: Pressure on an internal deck
      when: zone == "internal-deck"
      unit: kN/m2
      blank: The pressure on a floor that people walk on and the weather does not reach. May use `craft`.

    holds_water:
      title: The member is part of a watertight bulkhead or a tank wall
      formula: under_pressure and not takes_sea_load and zone not in ["internal-deck", "wet-deck"]
    bulkheads_and_tanks:
      when: holds_water
      clause: Table 14
      evidence: unconfirmed
      source: assumed unchanged from ISO 12215-5:2008 8.3; not seen for 2019
      group:
        hB:
          title: Head of water
          cases:
            - {when: zone == "tank", formula: "load_depth + max(overflow_height, 2 m)"}
            - {formula: load_depth}
          unit: m
        PWB:
          title: Pressure on a watertight bulkhead
          when: zone in ["watertight-bulkhead", "structural-bulkhead"]
          formula: 7 * hB
          numeric: {PWB: kN/m2, hB: m}
        PTB:
          title: Pressure on a tank or a collision bulkhead
          when: zone in ["tank", "collision-bulkhead"]
          formula: 10 * hB
          numeric: {PTB: kN/m2, hB: m, liquid_density: t/m3}
          at_least:
            when: zone == "tank"
            formula: 10 * hB * liquid_density / 1.025
            evidence: stand-in
            source: our own scaling, for contents denser than sea water

    P:
      title: Design pressure
      clause: Tables 12 to 14
      when: under_pressure
      cases:
        - {when: in_bottom and in_side, formula: f_bottom * P_bottom + (1 - f_bottom) * P_side}
        - {when: in_bottom, formula: P_bottom}
        - {when: in_side, formula: P_side}
        - {when: zone == "deck" and craft == "motor", clause: Table 12, formula: PDM}
        - {when: zone == "deck", clause: Table 13, formula: PDS}
        - {when: zone == "superstructure", formula: PSUP}
        - {when: zone == "internal-deck", formula: P_internal}
        - {when: 'zone in ["tank", "collision-bulkhead"]', clause: Table 14, formula: PTB}
        - {when: zone != "wet-deck", clause: Table 14, formula: PWB}
        - {out_of_scope: a monohull has no wet deck}
      at_least:
        when: given(deck_load)
        formula: deck_load
        evidence: stand-in
        source: our own precaution, for a deck that carries a stated load
      unit: kN/m2
