examples:
  exo:
    title: Rig of the 46 m sloop EXO
    source: Leidenfrost thesis, appendix B.4
    origin: published
    note: >-
      The thesis prints its levers to the millimetre. Half a millimetre on the headstay's moves the
      backstay and mast loads by 8 N, which is their tolerance here.
    design:
      vessel: {propulsion: sail, length_hull: 46 m}
      rigs:
        sloop:
          category: II
          RM_30: 2638817 Nm
          P: 54.163 m
          E: 16.364 m
          I: 52.136 m
          A_m: 546.92 m2
          A_f: 466.27 m2
          CoE_m_CLR: 28.455 m
          CoE_f_CLR: 25.671 m
          x_ms: 12.574 m
          alpha_hs: 71.58 deg
          beta_bs: 86 deg
          fittings:
            - {id: sheet, kind: main-sheet, x: -12931 mm, z: -975 mm}
            - {id: headstay, kind: headstay, x: 17212 mm, z: 0 mm}
            - {id: V1, kind: shroud, x: 0 mm, y: 3553 mm, z: 0 mm}
            - {id: backstay-port, kind: backstay, x: -26103 mm, y: -2317 mm, z: -1767 mm}
            - {id: backstay-starboard, kind: backstay, x: -26103 mm, y: 2317 mm, z: -1767 mm}
            - {id: mast, kind: mast}
    expect:
      sloop:
        CoE_m: 21.124 m
        CoE_f: 20.333 m
        F_tm: 47801 N
        F_tf: 49808 N
        f_r: 1.234
        F_ml: 113448 N
        F_ms_z: 147643 N
        F_hs: 415070 N
        F_hs_x: 131154 N
        F_hs_z: 393805 N
        F_V1_z: 742701 N
        F_bs_z: {value: 195406 N, tolerance: 8 N}
        F_bs_y: 6815 N
        F_m_z: {value: -1479555 N, tolerance: 8 N}
        sum_Fx: 0 N
        sum_Fy: 0 N
        sum_Fz: 0 N
        HM: 2.64e9 Nmm
        sum_My: 0 Nm
        sum_Mz: 0 Nm
        force_balance: pass
        moment_balance: pass
        heeling_balance: pass
      sloop/sheet: {My: -1.91e9 Nmm}
      sloop/headstay: {My: 6.78e9 Nmm}
      sloop/backstay-port:
        Fx: 65577 N
        Fy: 6815 N
        Fz: {value: 97703 N, tolerance: 4 N}
        My: -2.43e9 Nmm
        Mz: -2.60e7 Nmm

  one-backstay:
    title: A 30 m sloop with a single backstay and a headstay above the mast base
    source: a separate calculation from the balance of moments
    origin: derived
    design:
      vessel: &vessel {propulsion: sail, length_hull: 30 m}
      rigs:
        sloop: &rig
          category: II
          RM_30: 600 kNm
          P: 36 m
          E: 12 m
          I: 35 m
          A_m: 250 m2
          A_f: 200 m2
          CoE_m_CLR: 19 m
          CoE_f_CLR: 17 m
          x_ms: 10 m
          alpha_hs: 70 deg
          fittings:
            - &sheet {kind: main-sheet, x: -10.3 m, z: 0 m}
            - &headstay {kind: headstay, x: 12 m, z: 0.5 m}
            - &shroud {kind: shroud, x: 0 m, y: 2.5 m, z: 0 m}
            - &backstay {kind: backstay, x: -17 m, y: 0 m, z: -0.8 m}
            - &mast {kind: mast}
    expect:
      sloop:
        F_tm: 16843 N
        F_tf: 16469 N
        F_ms_z: 44988 N
        F_hs: 137243 N
        F_V1_z: 240000 N
        F_bs_z: 67367 N
        F_bs_y: not-applicable
        F_m_z: -481321 N
        backstay_taut: pass
        moment_balance: pass

  swept-shroud:
    title: The same with its shroud 0.6 m aft of the mast, which the backstay formula leaves out
    source: 240 kN on a lever of 0.6 m
    origin: derived
    design:
      vessel: *vessel
      rigs:
        sloop:
          <<: *rig
          fittings: [*sheet, *headstay, {<<: *shroud, x: -0.6 m}, *backstay, *mast]
    expect:
      sloop: {sum_My: -144.0 kNm, force_balance: pass, moment_balance: fail}

  stated-shroud-load:
    title: The same with a shroud load of 300 kN stated, and no other load to match
    source: 60 kN more than Skene's 240 kN, on a lever of 2.5 m
    origin: derived
    design:
      vessel: *vessel
      rigs:
        sloop:
          <<: *rig
          fittings: [*sheet, *headstay, {<<: *shroud, Fz: 300 kN}, *backstay, *mast]
    expect:
      sloop: {sum_Fz: 60000 N, HM: 750.0 kNm, force_balance: fail, heeling_balance: fail}

  category-I:
    title: The headstay of the same rig in category I, on a yacht just long enough
    source: the foresail's 16469 N over eight times a sag of 0.02
    origin: derived
    design:
      vessel: {<<: *vessel, length_hull: 25 m}
      rigs:
        sloop: {<<: *rig, category: I}
    expect:
      sloop: {F_hs: 102932 N, backstay_taut: pass}

  category-III:
    title: The headstay of the same rig in category III
    source: the foresail's 16469 N over eight times a sag of 0.01
    origin: derived
    design:
      vessel: *vessel
      rigs:
        sloop: {<<: *rig, category: III}
    expect:
      sloop: {F_hs: 205864 N, backstay_taut: pass}

  category-IV:
    title: The headstay of the same rig in category IV
    source: the foresail's 16469 N over eight times a sag of 0.007
    origin: derived
    design:
      vessel: *vessel
      rigs:
        sloop: {<<: *rig, category: IV}
    expect:
      sloop: {F_hs: 294091 N, backstay_taut: pass}

  just-out-of-balance:
    title: The same rig with a stated shroud load just beyond the allowance for rounding
    source: 252 N more than Skene's 240 kN, which is 0.105 % of it
    origin: derived
    design:
      vessel: *vessel
      rigs:
        sloop:
          <<: *rig
          fittings: [*sheet, *headstay, {<<: *shroud, Fz: 240252 N}, *backstay, *mast]
    expect:
      sloop: {force_residual: 0.1050 %, force_balance: fail, moment_balance: pass}
