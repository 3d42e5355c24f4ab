examples:
  aspect-ratios:
    title: Panels between the rows of Table 7.1, and the head at a lower edge
    source: >-
      a separate calculation from the formulas on Greene's slides, with the table as we recall it
    origin: derived
    design:
      vessel: &boat {propulsion: motor, length_waterline: 12 m, depth: 2 m, speed: 8 kn,
         deadrise: 20 deg}
      laminates:
        basic: &glass
          resin: polyester
          fibre: e-glass
          plies: [&woven {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 8}]
        warp: {<<: *glass, plies: [{<<: *woven, warp_share: 0.7}], options: {abs-rpv: {F: 180 MPa,
           EF: 8000 MPa}}}
      sections:
        hat: {shape: top-hat, height: 80 mm, flange_width: 60 mm, laminate: basic}
      panels:
        - &panel {id: B420, zone: bottom, z: 0 m, width: 400 mm, length: 420 mm, laminate: basic}
        - {<<: *panel, id: B500, length: 500 mm}
        - {<<: *panel, id: B580, length: 580 mm}
        - {<<: *panel, id: B660, length: 660 mm}
        - {<<: *panel, id: B740, length: 740 mm}
        - {<<: *panel, id: B780, length: 780 mm}
        - {<<: *panel, id: unbalanced, laminate: warp}
        - &high {<<: *panel, id: up-the-deadrise, z: 0.5 m, length: 1200 mm}
        - {<<: *high, id: stated-extent, vertical_extent: 300 mm}
      stiffeners:
        - {id: no-direction, zone: bottom, z: 0.2 m, spacing: 500 mm, span: 1.5 m, section: hat,
           plating_laminate: basic}
    expect:
      B420: {required_thickness: 6.4084 mm}
      B500: {required_thickness: 6.9767 mm}
      B580: {required_thickness: 7.3620 mm}
      B660: {required_thickness: 7.5652 mm}
      B740: {required_thickness: 7.7107 mm}
      B780: {required_thickness: 7.7580 mm}
      unbalanced: {required_thickness: 7.8048 mm}
      up-the-deadrise: {required_thickness: 7.4007 mm}
      stated-extent: {required_thickness: 7.3200 mm}
      no-direction: {required_section_modulus: 42.384 cm3, design_pressure: 18.099 kN/m2}

  skin-stiffness:
    title: Sandwich skins that are stiffer and less stiff than the basic laminate
    source: the single skin's 7.8048^3 / 12, and our own increase of 6890 / 6000
    origin: derived
    design:
      vessel: *boat
      laminates:
        stiff: &cored {<<: *glass, plies: [*woven, {core: balsa-145, thickness: 20 mm}, *woven],
           modulus: 12 GPa}
        soft: {<<: *cored, modulus: 6 GPa}
      panels:
        - {<<: *panel, id: B1, length: 1200 mm, laminate: stiff}
        - {<<: *panel, id: B2, length: 1200 mm, laminate: soft}
    expect:
      B1: {I_req: 0.039618 cm4/cm}
      B2: {I_req: 0.045495 cm4/cm}

  just-planing:
    title: At 8.5 kn the 12 m boat counts as planing
    source: 2.36 * sqrt(12) = 8.18 kn, and 0.0384 * 400 * cbrt(0.028 * 8.5)
    origin: derived
    design:
      vessel: {<<: *boat, speed: 8.5 kn}
      laminates: {basic: *glass}
      panels: [{<<: *panel, id: B1, length: 1200 mm}]
    expect:
      vessel: {vessel_type: planing}
      B1: {t_b: 9.5188 mm}

  just-over-31-knots:
    title: At 32 kn the second planing formula holds
    source: 0.0122 * 400 * cbrt(0.028 * 32^2)
    origin: derived
    design:
      vessel: {<<: *boat, speed: 32 kn}
      laminates: {basic: *glass}
      panels: [{<<: *panel, id: B1, length: 1200 mm}]
    expect:
      B1: {required_thickness: 14.936 mm}

  too-long:
    title: A 62 m vessel is outside the book
    source: the limit of 61 m, as we recall it
    origin: derived
    design:
      vessel: {<<: *boat, length_waterline: 62 m}
      laminates: {basic: *glass}
      panels: [{<<: *panel, id: B1, length: 1200 mm}]
    expect:
      B1: {plating: out-of-scope}

  basic-laminates:
    title: Laminates just inside and just outside the limits of the basic one
    source: >-
      our own limits, worked separately: the first laminate is 51.6 % roving and 36.2 % glass, the
      second 48.5 % roving and the third 34.4 % glass; the last keeps 105 / 126 of its flexural
      strength
    origin: derived
    design:
      vessel: *boat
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
