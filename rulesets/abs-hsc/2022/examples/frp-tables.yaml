examples:
  aspect-ratios:
    title: FRP deck panels between the rows of the tables by aspect ratio
    source: >-
      a separate calculation from the formulas and tables, at 11.6 kN/m2; the moment is that of the
      thickness formula, p k s^2 / 6
    origin: derived
    design:
      vessel: &vessel {propulsion: motor, length_waterline: 20 m, speed: 30 kn}
      cores:
        foam: {kind: pvc-cross-linked, density: 80 kg/m3, shear_strength: 1 MPa,
           shear_modulus: 30 MPa, modulus: 80 MPa}
      laminates:
        solid: &glass
          resin: polyester
          fibre: e-glass
          plies: [&woven {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 3}]
        sandwich: {<<: *glass, plies: [*woven, {core: foam, thickness: 20 mm}, *woven]}
        warp:
          <<: *glass
          plies: [&warp {<<: *woven, warp_share: 0.7}]
          options: {abs-hsc: {F: 250 MPa, F_90: 150 MPa, EF: 14641 MPa, EF_90: 10000 MPa}}
      panels:
        - &panel {id: S420, zone: deck, x: 9 m, width: 400 mm, length: 420 mm, laminate: sandwich}
        - {<<: *panel, id: S500, length: 500 mm}
        - {<<: *panel, id: S580, length: 580 mm}
        - {<<: *panel, id: S660, length: 660 mm}
        - {<<: *panel, id: S740, length: 740 mm}
        - {<<: *panel, id: S780, length: 780 mm}
        - {<<: *panel, id: S840, length: 840 mm}
        - &warp_across {<<: *panel, id: W420, laminate: warp, ply_direction: width}
        - {<<: *warp_across, id: W480, length: 480 mm}
        - {<<: *warp_across, id: W530, length: 530 mm}
        - {<<: *warp_across, id: W600, length: 600 mm}
        - {<<: *warp_across, id: W670, length: 670 mm}
        - {<<: *warp_across, id: W760, length: 760 mm}
        - {<<: *warp_across, id: warp-along, length: 460 mm, ply_direction: length}
        - {<<: *panel, id: arched, length: 1200 mm, crown: 140 mm, laminate: solid}
        - {<<: *panel, id: bottom, zone: bottom, z: 0.2 m}
      options: {abs-hsc: {L: 20 m, service: coastal}}
    expect:
      S420: {SMo_req: 0.024795 cm3/cm, I_req: 0.013918 cm4/cm, d_shear_req: 4.9706 mm}
      S500: {SMo_req: 0.030049 cm3/cm, I_req: 0.017958 cm4/cm, d_shear_req: 5.3418 mm}
      S580: {SMo_req: 0.033640 cm3/cm, I_req: 0.021550 cm4/cm, d_shear_req: 5.5796 mm}
      S660: {SMo_req: 0.035794 cm3/cm, I_req: 0.022897 cm4/cm, d_shear_req: 5.7072 mm}
      S740: {SMo_req: 0.037041 cm3/cm, I_req: 0.024244 cm4/cm, d_shear_req: 5.7884 mm}
      S780: {SMo_req: 0.037419 cm3/cm, I_req: 0.024693 cm4/cm, d_shear_req: 5.7942 mm}
      S840: {SMo_req: 0.037797 cm3/cm, I_req: 0.025142 cm4/cm, d_shear_req: 5.8000 mm,
         bending_moment: 154.67 Nmm/mm}
      W420: {t_s: 2.8744 mm, t_l: 3.1905 mm}
      W480: {t_s: 3.0621 mm, t_l: 3.2402 mm}
      W530: {t_s: 3.1688 mm, t_l: 3.2554 mm}
      W600: {t_s: 3.2638 mm, t_l: 3.2554 mm}
      W670: {t_s: 3.3186 mm, t_l: 3.2554 mm}
      W760: {t_s: 3.3539 mm, t_l: 3.2554 mm, bending_moment: 154.67 Nmm/mm}
      warp-along: {t_s: 3.4972 mm, t_l: 2.9274 mm}
      arched: {t_strength: 2.8304 mm, bending_moment: 75.787 Nmm/mm}
      bottom: {t_os: 4.5780 mm, t_is: 3.2700 mm}

  buckling-of-skins:
    title: Skins that only just resist wrinkling, and a single skin in the hull girder
    source: >-
      a separate calculation from the formulas; twice the design stress is 81.84 N/mm2 for the basic
      skins, and 89.1 along the others
    origin: derived
    design:
      vessel: *vessel
      cores:
        soft: {kind: pvc-cross-linked, density: 45 kg/m3, shear_strength: 0.5 MPa,
           shear_modulus: 12 MPa, modulus: 35 MPa}
      laminates:
        solid: *glass
        sandwich: {<<: *glass, plies: [*woven, &soft {core: soft, thickness: 20 mm}, *woven]}
        warp-skins:
          <<: *glass
          plies: [*warp, *soft, *warp]
          options: {abs-hsc: {T: 220 MPa, Cs: 180 MPa, ET: 14 GPa, EC: 14 GPa, T_90: 135 MPa,
             Cs_90: 120 MPa, ET_90: 9 GPa, EC_90: 9 GPa}}
      panels:
        - {<<: *panel, id: alike}
        - {<<: *panel, id: unlike, laminate: warp-skins, ply_direction: width}
        - &framed {<<: *panel, id: oblong, length: 600 mm, framing: transverse, laminate: solid}
        - {<<: *framed, id: square, length: 400 mm}
      options: {abs-hsc: {SM_A: 200 cm2*m}}
      overrides: {abs-hsc: {SM_R: {value: 100 cm2*m, reason: a round figure}}}
    expect:
      alike: {sigma_wrinkling: 85.502 N/mm2, wrinkling: pass}
      unlike: {sigma_wrinkling_l: 93.465 N/mm2, wrinkling: fail, wrinkling_lengthwise: pass}
      oblong: {t_buckling: 28.550 mm}
      square: {t_buckling: 11.420 mm}

  basic-laminates:
    title: Laminates just inside and just outside the limits of the basic one
    source: >-
      our own limits, worked separately: the first laminate is 51.6 % roving and 36.2 % glass, the
      second 48.5 % roving and the third 34.4 % glass; the last keeps 105 / 126 of its flexural
      strength
    origin: derived
    design:
      vessel: *vessel
      laminates:
        half-roving: &basic
          resin: polyester
          fibre: e-glass
          plies:
            - &mat {fabric: mat, weight: 750 g/m2, fibre_content: 0.30}
            - &roving {fabric: woven, weight: 800 g/m2, fibre_content: 0.45}
        more-mat: {<<: *basic, plies: [{<<: *mat, weight: 850 g/m2, fibre_content: 0.32}, *roving]}
        more-resin: {<<: *basic, plies: [*mat, {<<: *roving, fibre_content: 0.40}]}
        cored: {<<: *basic, plies: [*mat, *roving, {core: balsa-145, thickness: 15 mm}, *roving,
           *mat]}
        tested: &tested {<<: *basic, flexural_strength: 175 MPa, tensile_strength: 126 MPa,
           compressive_strength: 120 MPa, shear_strength: 63 MPa, modulus: 7000 MPa}
        tested-both-ways: {<<: *tested, tensile_strength_90: 130 MPa,
           compressive_strength_90: 125 MPa, modulus_90: 7000 MPa}
        weak-in-shear: {<<: *tested, shear_strength: 60 MPa}
        weak-across: {<<: *tested, tensile_strength_90: 105 MPa}
    expect:
      half-roving: {is_basic: true}
      more-mat: {is_basic: false}
      more-resin: {is_basic: false}
      cored: {is_basic: true}
      tested: {is_basic: true}
      tested-both-ways: {is_basic: true, flexural_90: 175.00 N/mm2, F: 175.00 N/mm2}
      weak-in-shear: {is_basic: false}
      weak-across: {is_basic: false, F: 145.83 N/mm2, compressive_share_90: 1.0000}
