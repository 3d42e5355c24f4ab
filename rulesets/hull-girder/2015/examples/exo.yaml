examples:
  exo-wave-loads:
    title: Wave, weight and buoyancy of the 46 m sloop EXO
    source: Leidenfrost thesis, appendices B.2 and B.3
    origin: published
    note: >-
      The thesis prints masses to the kilogram, which is 4 N on a
      force here, and they add up to 249999 kg.
    design: &exo
      vessel: &vessel
        propulsion: sail
        length_hull: 46 m
        length_waterline: 42.725 m
        displacement: 250 t
        stations:
        - {from_bow: 1150 mm, mass: 5719 kg, volume: 3.3634 m3, CB_y: 21.948 mm, CB_z: 761.086 mm}
        - {from_bow: 3450 mm, mass: 6775 kg, volume: 9.6010 m3, CB_y: 73.549 mm, CB_z: 714.538 mm}
        - {from_bow: 5750 mm, mass: 7740 kg, volume: 15.6300 m3, CB_y: 158.185 mm, CB_z: 586.169 mm}
        - {from_bow: 8050 mm, mass: 8622 kg, volume: 19.8990 m3, CB_y: 283.714 mm, CB_z: 381.308 mm}
        - {from_bow: 10350 mm, mass: 9421 kg, volume: 21.3210 m3, CB_y: 467.716 mm, CB_z: 122.490 mm}
        - {from_bow: 12650 mm, mass: 10120 kg, volume: 19.6910 m3, CB_y: 733.541 mm, CB_z: -154.505 mm}
        - {from_bow: 14950 mm, mass: 10719 kg, volume: 15.8240 m3, CB_y: 1096.761 mm, CB_z: -408.387 mm}
        - {from_bow: 17250 mm, mass: 11234 kg, volume: 11.2550 m3, CB_y: 1536.006 mm, CB_z: -609.060 mm}
        - {from_bow: 19550 mm, mass: 11667 kg, volume: 7.44759 m3, CB_y: 1973.622 mm, CB_z: -752.378 mm}
        - {from_bow: 21850 mm, mass: 12016 kg, volume: 5.0560 m3, CB_y: 2328.526 mm, CB_z: -837.548 mm}
        - {from_bow: 24150 mm, mass: 12249 kg, volume: 4.0610 m3, CB_y: 2565.923 mm, CB_z: -850.303 mm}
        - {from_bow: 26450 mm, mass: 12398 kg, volume: 4.3230 m3, CB_y: 2668.868 mm, CB_z: -780.790 mm}
        - {from_bow: 28750 mm, mass: 12464 kg, volume: 5.82879 m3, CB_y: 2633.906 mm, CB_z: -628.990 mm}
        - {from_bow: 31050 mm, mass: 12373 kg, volume: 8.6150 m3, CB_y: 2475.444 mm, CB_z: -402.578 mm}
        - {from_bow: 33350 mm, mass: 12013 kg, volume: 12.5310 m3, CB_y: 2225.199 mm, CB_z: -112.917 mm}
        - {from_bow: 35650 mm, mass: 11324 kg, volume: 17.0030 m3, CB_y: 1931.742 mm, CB_z: 227.525 mm}
        - {from_bow: 37950 mm, mass: 10366 kg, volume: 20.3920 m3, CB_y: 1593.061 mm, CB_z: 542.501 mm}
        - {from_bow: 40250 mm, mass: 9108 kg, volume: 19.5100 m3, CB_y: 1158.578 mm, CB_z: 716.033 mm}
        - {from_bow: 42550 mm, mass: 7552 kg, volume: 14.33766 m3, CB_y: 742.995 mm, CB_z: 750.506 mm}
        - {from_bow: 44850 mm, mass: 5719 kg, volume: 8.21300 m3, CB_y: 449.866 mm, CB_z: 904.025 mm}
        - {id: keel, from_bow: 21261 mm, mass: 50400 kg, volume: 0 m3}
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
      options:
        hull-girder: &options
          phi: 30 deg
          VCG: 0 m
          mast_from_bow: 17.212 m
          mast_base_above_axis: 0 m
    expect:
      vessel:
        H_s: 2.052 m
        H_100: 3.427 m
        V: 243.902 m3
        LCG: 23176 mm
        LCB: 23176 mm
        RM: 2638817 Nm
        mass_balance: pass
        buoyancy_balance: pass
        trim_balance: pass
      sloop: {righting_balance: pass}
      "1":
        Fg_z: {value: 48586 N, tolerance: 4.5 N}
        Fb_y: -16910 N
        Fb_z: -29289 N
        RM_T: 1.35e7 Nmm
      "17": {Fb_y: -102523 N, Fb_z: -177576 N, RM_T: 3.39e8 Nmm}
      keel: {Fg_y: 247212 N, Fg_z: 428184 N, F_z: 428184 N}

  exo-bending:
    title: Its bending moments, with the headstay at the bow
    source: a separate summation of the forces in the thesis's tables B.7 and B.10
    origin: derived
    design: *exo
    expect:
      vessel: {Q_max: 808.8 kN, TB_max: 10013 kNm, M_max: 10013 kNm}
      sloop/mast: {RB: 6778 kNm}
      keel: {WB: 4624 kNm, TB: 10013 kNm}

  exo-mast-on-deck:
    title: The same with the mast base 2.7 m above the neutral axis
    source: the same summation, with the couples of the stays
    origin: derived
    design:
      <<: *exo
      options:
        hull-girder: {<<: *options, mast_base_above_axis: 2.7 m}
    expect:
      vessel: {TB_max: 10367 kNm}
      sloop/mast: {RB: 7132 kNm}

  exo-higher-weight:
    title: The same with its centre of gravity 0.2 m higher, so that the rig overpowers it
    source: 2638.8 kN m less 250 t x 9.81 m/s2 x 0.2 m x sin 30 deg
    origin: derived
    design:
      <<: *exo
      options:
        hull-girder: {<<: *options, VCG: 0.2 m}
    expect:
      vessel: {RM: 2393.6 kNm, TB_max: out-of-scope}
      sloop: {righting_balance: fail}

  exo-structure:
    title: Laminates and main section of the 46 m sloop EXO
    source: Leidenfrost thesis, appendices C.1 and C.3 to C.6
    origin: published
    design:
      <<: *exo
      vessel:
        <<: *vessel
        depth: 4.74 m
        draught: 1.6 m
        main_section:
        - {laminate: hull, area: 461836 mm2, above_waterline: -121.637 mm, inertia: 9.693e11 mm4}
        - {laminate: deck, area: 255155 mm2, above_waterline: 3279 mm, inertia: 1.916e9 mm4}
        - {laminate: hull-1st, area: 615011 mm2, above_waterline: -350 mm, inertia: 6.956e11 mm4}
        - {laminate: deck-2nd, area: 205018 mm2, above_waterline: 3218 mm, inertia: 1.562e9 mm4}
        - {laminate: edge-beam, area: 209633 mm2, above_waterline: 2864 mm, inertia: 2.370e9 mm4}
      fibres:
        carbon: {density: 1800 kg/m3}
      resins:
        epoxy: {density: 1200 kg/m3}
      cores:                      # table C.2
        pvc-100: {kind: pvc-cross-linked, density: 100 kg/m3, modulus: 90 N/mm2,
                  shear_modulus: 31 N/mm2}
        pvc-150: {kind: pvc-cross-linked, density: 150 kg/m3, modulus: 162 N/mm2,
                  shear_modulus: 48 N/mm2}
      laminates:
        deck: &carbon
          resin: epoxy
          fibre: carbon
          plies:
            - &two {fabric: quadraxial, weight: 720 g/m2, fibre_content: 0.5, count: 2}
            - &light {core: pvc-100, thickness: 35 mm}
            - *two
        hull:
          <<: *carbon
          plies:
            - &three {<<: *two, count: 3}
            - &heavy {core: pvc-150, thickness: 35 mm}
            - *two
        hull-1st:
          <<: *carbon
          plies: [*three, *heavy, *two, {<<: *light, thickness: 200 mm}, &six {<<: *two, count: 6}]
        hull-3rd:
          <<: *carbon
          plies: [*three, *heavy, *two, {<<: *light, thickness: 110 mm}, *six]
        edge-beam:
          <<: *carbon
          plies: [*three, *heavy, *two, {<<: *light, thickness: 210 mm}, {<<: *two, count: 8}]
        bulkhead-1st:
          <<: *carbon
          plies: [*two, *light, *two, {<<: *light, thickness: 200 mm}, *six]
        deck-2nd:
          <<: *carbon
          plies: [*two, *light, *two, {<<: *light, thickness: 160 mm}, *six]
        deck-3rd:
          <<: *carbon
          plies: [*two, *light, *two, {<<: *light, thickness: 110 mm}, *six]
      structure_parts:
        hull-panels: {laminate: hull, area: 428.4 m2}
      options:
        hull-girder:
          <<: *options
          E_skin: 28700 N/mm2
          sigma_ut: 243 N/mm2
          sigma_uc: 150 N/mm2
          I_att: 4.9574e11 mm4
      overrides:
        hull-girder:
          M_max: {value: 9500 kNm, reason: read off the thesis's figure 3.20}
    expect:
      hull:
        sigma_dt: 121.5 N/mm2
        sigma_dc: 75 N/mm2
        sigma_wrinkling: 182 N/mm2
        thickness: 40 mm
        neutral_axis_0: 16.65 mm
        E_iso: 3729 N/mm2
        mass_per_area: 12.45 kg/m2
      deck: {thickness: 39 mm, E_iso: 3024 N/mm2, mass_per_area: 9.26 kg/m2}
      hull-1st: {thickness: 246 mm, E_iso: 1380 N/mm2, mass_per_area: 41.09 kg/m2}
      hull-3rd: {thickness: 156 mm, E_iso: 2124 N/mm2, mass_per_area: 32.09 kg/m2}
      edge-beam: {thickness: 258 mm, E_iso: 1541 N/mm2, mass_per_area: 44.97 kg/m2}
      bulkhead-1st: {thickness: 245 mm, E_iso: 1258 N/mm2, mass_per_area: 37.9 kg/m2}
      deck-2nd: {thickness: 205 mm, E_iso: 1486 N/mm2, mass_per_area: 33.9 kg/m2}
      deck-3rd: {thickness: 155 mm, E_iso: 1936 N/mm2, mass_per_area: 28.9 kg/m2}
      hull-panels: {mass: 5334 kg}
      vessel:
        w_allowed: 230 mm
        I_req: 2.54e11 mm4
        SM_req: 1.27e8 mm3
        SM_att: 2.09e8 mm3
        sum_EA: 3.970e9 N
        e: 990 mm
        EI_y0: 1.493e16 Nmm2
        w_skins: 117.7 mm
        w_iso: 112.2 mm
        strength: pass
        stiffness: pass
