examples:
  craftsoft:
    title: The 4.5 m GRP motor boat MFS-MB3
    source: CraftSoft's scantling report on a 4.5 m motor boat, which appears to be from Chirica and Lupascu, COMAT 2014
    origin: published
    note: Its least bottom pressure, 5.279 kN/m2, is a slip; see the next example.
    design: &craftsoft
      vessel: &boat
        propulsion: motor
        length_hull: 4.5 m
        length_waterline: 4 m
        beam_chine: 1.2 m
        draught: 0.3 m            # assumed; only heights above the waterline matter
        displacement: 625 kg
        speed: 9.5 kn
        deadrise: 17 deg
      laminates:
        hull:
          resin: polyester
          fibre: e-glass
          plies: [{fabric: roving-mat, weight: 1000 g/m2, fibre_content: 0.25}]
      options: {iso-12215-5: {category: D, evaluation_level: EL-c}}
    expect:
      vessel:
        nCG: 0.916
        kDC: 0.400
        PBMD_BASE: 40.084 kN/m2
        PBMP_BASE: 20.567 kN/m2
        PSM_MIN: 1.440 kN/m2
        PDM_BASE: 16.000 kN/m2
        PDM_MIN: 5.000 kN/m2
      hull: {sig_ut: 53.6 N/mm2, sig_uc: 87.6 N/mm2, sig_uf: 110.7 N/mm2, tau_u: 46.4 N/mm2}
      hull/1: {tau_il: 14.5 N/mm2}

  craftsoft-least-pressure:
    title: Its least bottom pressure, with the standard's mass exponent of 0.33
    source: A separate calculation of Eq 8
    origin: derived
    design: *craftsoft
    expect:
      vessel: {PBM_MIN: 5.2058 kN/m2}

  schdprog:
    title: The same boat in flat aluminium
    source: Output of the public program SCHDprog, by M. Naslund
    origin: published
    note: >-
      The program leaves out the rule for the sides in categories C and D, and so gives the side
      stiffener its displacement-mode pressure. Comparing the modes after their minimum does too.
    design:
      <<: &aluminium
        vessel: *boat
        panels:
          - {id: aft, zone: bottom, x: 1.2 m, width: 400 mm, length: 1000 mm,
             material: &alloy aluminium-5083-h111}
          - {id: forward, zone: bottom, x: 2.8 m, width: 500 mm, length: 700 mm, material: *alloy}
          - {id: side, zone: side, x: 1.2 m, z: 0.7 m, deck_height: 1.3 m, width: 400 mm,
             length: 1000 mm, material: *alloy}
        stiffeners:
          - {id: aft-stringer, zone: bottom, x: 1.2 m,
             <<: &stringer {spacing: 400 mm, span: 1200 mm, material: *alloy}}
          - {id: forward-stringer, zone: bottom, x: 2.8 m, <<: *stringer}
          - {id: side-stringer, zone: side, x: 1.2 m, z: 0.7 m, deck_height: 1.3 m, <<: *stringer}
      options: {iso-12215-5: {category: D, compare_modes: after-minimum}}
    expect:
      vessel: {nCG: 0.9164}
      aft: {kAR_D: 0.4771, kAR_P: 0.3458, P: 5.7415 kN/m2, t_req: 2.0206 mm, t_min: 2.0268 mm}
      forward: {kAR_D: 0.4858, kAR_P: 0.3599, P: 7.7898 kN/m2, t_req: 2.7458 mm}
      side: {kAR_D: 0.4771, kAR_P: 0.3458, P: 4.3616 kN/m2, t_req: 1.7611 mm, t_min: 1.8368 mm}
      aft-stringer: {P: 5.2058 kN/m2, AW_req: 0.2499 cm2, SM_req: 2.8556 cm3}
      forward-stringer: {P: 6.7327 kN/m2, AW_req: 0.3232 cm2, SM_req: 3.6932 cm3}
      side-stringer: {PSMD: 2.2853 kN/m2, P: 2.2853 kN/m2}

  side-follows-bottom:
    title: That side stiffener, with the modes compared before their minimum
    source: A separate calculation of 8.1.1
    origin: derived
    design: {<<: *aluminium, options: {iso-12215-5: {category: D}}}
    expect:
      side-stringer: {P: 1.44 kN/m2}
