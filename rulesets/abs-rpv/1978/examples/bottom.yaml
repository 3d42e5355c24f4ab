examples:
  displacement:
    title: Plating and frames of a displacement vessel
    source: &ours a separate calculation from the formulas on Greene's slides
    origin: derived
    design: &design
      vessel: &boat {propulsion: motor, length_waterline: 12 m, depth: 2 m, speed: 8 kn,
                     deadrise: 20 deg}
      laminates:
        basic: &glass
          resin: polyester
          fibre: e-glass
          plies: [&woven {fabric: woven, weight: 800 g/m2, fibre_content: 0.5, count: 8}]
        web: {<<: *glass, plies: [{<<: *woven, count: 4}]}
        mat:
          <<: *glass
          plies: [{fabric: mat, weight: 450 g/m2, fibre_content: 0.3, count: 4}]
          flexural_strength: 152 MPa
          tensile_strength: 85 MPa
          compressive_strength: 117 MPa
          modulus: 6400 MPa
        sandwich:
          <<: *glass
          plies:
            - {<<: *woven, count: 3}
            - {core: divinycell-h80, thickness: 20 mm}
            - {<<: *woven, count: 2}
      sections:
        hat: &hat {shape: top-hat, height: 80 mm, flange_width: 60 mm, laminate: web}
        weak: {<<: *hat, laminate: mat}
      panels:
        - &panel {id: B1, zone: bottom, z: 0 m, width: 400 mm, length: 1200 mm, laminate: basic}
        - {<<: *panel, id: B2, z: 0.5 m, deck_height: 2.3 m, width: 500 mm, length: 750 mm,
           framing: longitudinal}
        - {<<: *panel, id: B3, laminate: mat}
        - {<<: *panel, id: B4, width: 800 mm, laminate: sandwich}
      stiffeners:
        - &frame
          {id: F1, zone: bottom, z: 0 m, direction: transverse, spacing: 500 mm, span: 1.5 m,
           section: hat, plating_laminate: basic}
        - {<<: *frame, id: F2, section: weak}
        - {<<: *frame, id: L1, direction: longitudinal, z: 0.4 m}
    expect:
      B1: {required_thickness: 7.8048 mm, design_pressure: 20.110 kN/m2, plating: pass}
      B2: {h: 1.8855 m, required_thickness: 9.0870 mm, plating: fail}
      B3: {required_thickness: 8.3024 mm}
      F1:
        required_section_modulus: 37.064 cm3
        required_inertia: 99.976 cm4
        SM: 34.387 cm3
        I: 234.63 cm4
        bending: fail
        stiffness: pass
      F2: {SM: 25.263 cm3, I: 234.64 cm4, bending: fail}
      L1: {required_section_modulus: 37.675 cm3, required_inertia: 101.62 cm4}

  sandwich:
    title: Its sandwich panel, with a made-up value of `k2`
    source: a separate calculation from the formulas as we recall them
    origin: derived
    design:
      <<: *design
      options: {abs-rpv: {k2: 0.9}}
    expect:
      B4:
        d_req: 21.182 mm
        I: 0.59393 cm4/cm
        I_req: 0.27167 cm4/cm
        M: 4810.7 Nmm/mm
        M_req: 6302.7 Nmm/mm

  planing-25-knots:
    title: The same hull planing at 25 kn
    source: *ours
    origin: derived
    design: {<<: *design, vessel: {<<: *boat, speed: 25 kn}}
    expect:
      B1: {required_thickness: 13.6382 mm, design_pressure: 107.30 kN/m2, plating: fail}
      B4: {plating: out-of-scope}
      F1: {bending: out-of-scope}

  planing-40-knots:
    title: And at 40 kn
    source: *ours
    origin: derived
    design: {<<: *design, vessel: {<<: *boat, speed: 40 kn}}
    expect:
      B1: {required_thickness: 17.3319 mm}

  planing-deep:
    title: A slow and deep planing vessel, where the head still governs
    source: *ours
    origin: derived
    design: {<<: *design, vessel: {<<: *boat, speed: 9 kn, depth: 4.5 m}}
    expect:
      B1: {t_b: 9.7019 mm, required_thickness: 10.227 mm}
