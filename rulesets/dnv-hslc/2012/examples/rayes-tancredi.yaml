examples:
  D1:
    title: The 42 ft planing boat at 31 kn
    source: Rayes and Tancredi, COBEM 2013, sections 4.1 and 4.3
    origin: published
    note: >-
      The formula gives 0.774 m from the printed inputs. They are rounded: a deadrise of 19.34
      degrees gives 0.776 m, which prints as 0.78 m. Hence the tolerance. The paper names no service
      restriction; R1 to R4 give the same. It prints no panel or lay-up, and the allowable stress
      does not depend on those assumed here.
    design: &design
      vessel: &boat
        propulsion: motor
        length_waterline: 12.4 m
        beam_waterline: 3.4 m
        draught: 0.85 m
        displacement: 15.5 t
        speed: 31 kn
        deadrise: 19.3 deg
      laminates:
        bottom:
          resin: epoxy
          tensile_strength: 122.5 MPa
          plies: [{fabric: woven, fibre: e-glass, weight: 800 g/m2, fibre_content: 0.5, count: 16}]
      panels:
        - {id: B1, zone: bottom, x: 6.2 m, z: 0.2 m, width: 400 mm, length: 1 m, laminate: bottom}
      options:
        dnv-hslc: &options {service: passenger, restriction: R1}
    expect:
      vessel: {Hs: {value: 0.78 m, tolerance: 0.01 m}}
      B1: {sigma_d: 36.75 MPa}

  D1-15-knots:
    title: The same boat designed for 15 kn, which is how the paper reaches its second wave height
    source: Rayes and Tancredi, COBEM 2013, section 4.1
    origin: published
    note: The formula gives 1.905 m; the tolerance is again for the paper's rounded inputs.
    design:
      <<: *design
      vessel: {<<: *boat, speed: 15 kn}
    expect:
      vessel: {Hs: {value: 1.91 m, tolerance: 0.01 m}}

  D1-slowed:
    title: The boat designed for 31 kn, slowed to 15 kn
    source: &ours a separate recomputation of the paper's formulas
    origin: derived
    design:
      <<: *design
      vessel: &slowed {<<: *boat, operating_speed: 15 kn}
    expect:
      vessel: {vertical_acceleration: 40.782 m/s2, allowed_wave_height: 4.2415 m}

  D1-capped:
    title: The boat with V/sqrt(L) capped at 3
    source: *ours
    origin: derived
    design:
      <<: *design
      options: {dnv-hslc: {<<: *options, cap_speed_ratio: true}}
    expect:
      vessel: {acg: 13.898 m/s2, Hs: 0.0756 m}

  D1-capped-slowed:
    title: The boat with V/sqrt(L) capped at 3, slowed to 15 kn
    source: *ours
    origin: derived
    design:
      <<: *design
      vessel: *slowed
      options: {dnv-hslc: {<<: *options, cap_speed_ratio: true}}
    expect:
      vessel: {Hs: 1.2571 m}

  D1-6-knots:
    title: The boat designed for 6 kn, where the floor of 1 g and the paper's eq. 4 apply
    source: *ours
    origin: derived
    design:
      <<: *design
      vessel: {<<: *boat, speed: 6 kn}
    expect:
      vessel: {acg: 9.810 m/s2, Hs: 1.4289 m}
