title: 4 Loads in running and standing rigging

inputs:
  rig:
    category:
      title: GL's category of yacht
      note: II is a mid-displacement offshore yacht, sailed short-handed.
      choices: [I, II, III, IV]
    x_ms:
      title: Distance of the main sheet aft of the gooseneck
      unit: m
      valid: {above: 0 m}
      plausible: {at_least: 1 m, at_most: 50 m}
    alpha_hs:
      title: Angle of the headstay to the horizontal
      unit: deg
      valid: {above: 0 deg, below: 90 deg}
      plausible: {at_least: 50 deg}
    beta_bs:
      title: Angle of a split backstay's legs to the horizontal, seen from astern
      unit: deg
      valid: {above: 0 deg, at_most: 90 deg}
      plausible: {at_least: 60 deg}

validity:
  rig:
    sheet_on_boom:
      require: x_ms <= 1.1 * E
      level: warning
      message: the main sheet lies well aft of the mainsail's foot; `x_ms` starts at the gooseneck

rules:
  rig:
    main_sheet:
      clause: "4.1.3"
      group:
        s_ml: {title: Sag of the leech over its length, formula: 0.065}
        f_r:
          title: Roach factor
          formula: A_m / (0.5 * P * E)
          source: Leidenfrost thesis, eq. B.10
        F_ml:
          title: Leech load of the mainsail
          formula: F_tm / (8 * s_ml) * f_r
          unit: N
          source: Leidenfrost thesis, eq. B.11
        F_ms_z:
          title: Main sheet load, vertical
          formula: E / x_ms * F_ml
          unit: N
          source: Leidenfrost thesis, eq. B.12

    headstay:
      clause: "4.2.2"
      group:
        s_hs:
          title: Sag of the headstay over its length
          table:
            by: category
            values:
              I: {formula: 0.02, evidence: unconfirmed, source: "from memory, and in doubt"}
              II: 0.015
              III: {formula: 0.01, evidence: unconfirmed, source: "from memory, and in doubt"}
              IV: {formula: 0.007, evidence: unconfirmed, source: "from memory, and in doubt"}
        F_hs:
          title: Headstay load
          formula: F_tf / (8 * s_hs)
          unit: N
          source: Leidenfrost thesis, eq. B.13, without the roach factor that its result lacks
        F_hs_x:
          title: Headstay load, horizontal
          formula: F_hs * cos(alpha_hs)
          unit: N
          source: Leidenfrost thesis, eq. B.14
        F_hs_z:
          title: Headstay load, vertical
          formula: F_hs * sin(alpha_hs)
          unit: N
          source: Leidenfrost thesis, eq. B.15

    # Shroud, in place of the analysis of 4.2
    d:
      title: Distance of the chain plate from the mast
      formula: sum(i.y for i in fittings if i.kind == "shroud")
      unit: m
    F_V1_z:
      title: Load in the windward shroud by Skene's method, vertical
      clause: thesis B.4.5
      formula: RM_30 / d
      unit: N
      source: Leidenfrost thesis, eq. B.16

    # Levers for the backstay's load, from the mast base
    legs: {title: Legs of the backstay, formula: count(i for i in fittings if i.kind == "backstay")}
    x_hs:
      title: Distance of the headstay forward of the mast
      formula: sum(i.x for i in fittings if i.kind == "headstay")
      unit: m
    z_hs:
      title: Height of the headstay's foot above the mast base
      formula: sum(i.z for i in fittings if i.kind == "headstay")
      unit: m
    x_sheet:
      title: Distance of the main sheet aft of the mast
      note: The thesis calls this x_ms too.
      formula: -sum(i.x for i in fittings if i.kind == "main-sheet")
      unit: m
    x_bs:
      title: Distance of the backstay aft of the mast
      formula: -sum(i.x for i in fittings if i.kind == "backstay") / legs
      unit: m
    z_bs:
      title: Height of the backstay's foot above the mast base
      formula: sum(i.z for i in fittings if i.kind == "backstay") / legs
      unit: m

    backstay:
      clause: "4.2.3"
      group:
        F_bs_x:
          title: Backstay load, horizontal
          note: The thesis takes it to equal the headstay's, whatever the backstay's slope.
          formula: F_hs_x
          unit: N
          source: Leidenfrost thesis, eq. B.17
        F_bs_z:
          title: Backstay load, vertical
          formula: (F_hs_x * z_hs + F_hs_z * x_hs - F_ms_z * x_sheet - F_bs_x * z_bs) / x_bs
          unit: N
          source: Leidenfrost thesis, eq. B.18
        F_bs_y:
          title: Inward load of one leg of a split backstay
          when: legs > 1
          formula: F_bs_z / legs * cos(beta_bs)
          unit: N
          source: Leidenfrost thesis, eq. B.21, with the load of one leg as in its result

    # Mast
    F_m_z:
      title: Load of the mast on its step, negative downwards
      clause: thesis B.4.7
      formula: -(F_hs_z + F_bs_z + F_ms_z + F_V1_z)
      unit: N
      source: Leidenfrost thesis, eq. B.24
