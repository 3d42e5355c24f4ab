title: 3 Sail forces

inputs:
  rig:
    RM_30:
      title: Righting moment at 30 degrees of heel
      clause: "3.2.1"
      unit: kNm
      valid: {above: 0 kNm}
      plausible: {at_least: 20 kNm, at_most: 100000 kNm}
    P: &spar
      title: Mainsail hoist
      unit: m
      valid: {above: 0 m}
      plausible: {at_least: 2 m, at_most: 120 m}
    E: {<<: *spar, title: Mainsail foot}
    I: {<<: *spar, title: Height of the foresail}
    A_m: &area
      title: Mainsail area, seen from the side
      unit: m2
      valid: {above: 0 m2}
      plausible: {at_least: 10 m2, at_most: 3000 m2}
    A_f: {<<: *area, title: "Foresail area, seen from the side"}
    CoE_m_CLR:
      <<: *spar
      title: Height of the mainsail's centre of effort above the centre of lateral resistance
    CoE_f_CLR:
      <<: *spar
      title: Height of the foresail's centre of effort above the centre of lateral resistance

validity:
  rig:
    levers_from_under_water:
      require: CoE_m_CLR > CoE_m and CoE_f_CLR > CoE_f
      level: warning
      message: >-
        a sail's lever is no more than 0.39 of its height; `CoE_m_CLR` and `CoE_f_CLR` start at the
        centre of lateral resistance

rules:
  rig:
    SFC_m: {title: Side force coefficient of the mainsail, clause: "3.2.1", formula: 0.9}
    SFC_f: {title: Side force coefficient of the foresail, clause: "3.2.1", formula: 1.1}
    CoE_m:
      title: Height of the mainsail's centre of effort above its foot
      clause: thesis table B.8
      formula: 0.39 * P
      unit: m
    CoE_f:
      title: Height of the foresail's centre of effort above its foot
      clause: thesis table B.8
      formula: 0.39 * I
      unit: m
    k:
      title: Side force of the foresail over that of the mainsail
      clause: "3.2.1"
      formula: A_f * SFC_f / (A_m * SFC_m)
      source: Leidenfrost thesis, eq. B.9
    F_tm:
      title: Side force of the mainsail
      clause: "3.2.1"
      formula: RM_30 / (CoE_m_CLR + k * CoE_f_CLR)
      unit: N
      source: Leidenfrost thesis, eq. B.8, set right from its text and its result
    F_tf:
      title: Side force of the foresail
      clause: "3.2.1"
      formula: k * F_tm
      unit: N
      source: Leidenfrost thesis, eq. B.9
