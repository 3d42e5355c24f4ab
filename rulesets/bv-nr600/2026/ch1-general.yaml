title: NR600 Ch 1, the ship and its areas

inputs:
  vessel:
    service:
      title: Type of service
      clause: Ch 3, Sec 3, Tab 5
      choices: [passenger, ferry, cargo, supply, pilot, patrol, rescue, fishing]
    group:
      title: Group of ship
      clause: Ch 1, Sec 1
      choices: [cargo, non-cargo]
      default:
        cases: [{when: service == "cargo", choice: cargo}, {choice: non-cargo}]
    navigation:
      title: Navigation notation
      clause: Ch 1, Sec 1, Tab 2
      choices: [unrestricted, summer, tropical, coastal, sheltered]
    planing:
      title: The hull planes
      clause: Ch 1, Sec 1, [2.1.5]
      type: boolean
      default: {formula: V >= 7.16 * Delta^(1/6), numeric: {V: kn, Delta: t}}
    L_WL:
      title: Rule length, on the waterline
      unit: m
      valid: {above: 0 m}
      default: {formula: length_waterline}
    T_B:
      title: Least draught of a cargo ship
      clause: Ch 3, Sec 3, Tab 1
      unit: m
      valid: {above: 0 m}
      default: {formula: 0.03 * L_WL}

validity:
  vessel:
    slow_if_not_planing:
      when: given(planing) and not planing
      require: speed < 7.16 kn * (displacement / 1 [t])^(1/6)
      level: warning
      message: "`planing` is false, so slamming is left out, but the craft is fast enough to plane"

rules:
  vessel:
    B_WL: {title: Waterline beam, formula: beam_waterline}
    T: {title: Draught, formula: draught}
    Delta: {title: Displacement, formula: displacement}
    CB: {title: Block coefficient, formula: block_coefficient}
    V: {title: Speed of the craft, formula: speed}
    L_W:
      title: Mean of the waterline and hull lengths
      clause: Ch 1, Sec 1, [4.2.6]
      formula: (L_WL + length_hull) / 2
      unit: m
    r:
      title: Relative speed
      clause: Ch 3, Sec 3, [3.3]
      formula: V / sqrt(L_WL)
      numeric: {V: kn, L_WL: m}
    n:
      title: Navigation coefficient
      clause: Ch 1, Sec 1, Tab 2
      table:
        by: navigation
        values: {unrestricted: 1.0, summer: 0.9, "tropical, coastal": 0.8, sheltered: 0.65}

  panel, stiffener:
    area:
      title: Lengthwise area, from 1 aft to 4 forward
      clause: Ch 1, Sec 3, [2.2.1]
      table:
        by: x / L_WL
        ranges:
          - {below: 0.25, value: 1}
          - {below: 0.70, value: 2}
          - {below: 0.85, value: 3}
          - {value: 4}
