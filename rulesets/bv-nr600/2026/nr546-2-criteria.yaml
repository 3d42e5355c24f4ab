title: NR546 Sec 2, main stress and Hoffman criteria
note: >-
  Every stress in a layer is in proportion to the laminate's strain. So each criterion is given here
  as the strain at which the ply's first layer just meets it: in tension or compression, along the
  laminate's 0 or 90 direction. The laminate-theory library has the stresses per strain.

rules:
  ply:
    main_t_0: &main
      title: Tensile strain that the main stresses allow, 0 direction
      clause: NR546 Sec 2
      formula: 1 / max(SF_1 * k1_0 / T1, SF_2 * k2_0 / T2, SF_12 * k12 / S12)
      unit: "%"
    main_c_0:
      <<: *main
      title: Compressive strain that the main stresses allow, 0 direction
      formula: 1 / max(SF_1 * k1_0 / C1, SF_2 * k2_0 / C2, SF_12 * k12 / S12)
    main_t_90:
      <<: *main
      title: Tensile strain that the main stresses allow, 90 direction
      formula: 1 / max(SF_1 * k1_90 / T1, SF_2 * k2_90 / T2, SF_12 * k12 / S12)
    main_c_90:
      <<: *main
      title: Compressive strain that the main stresses allow, 90 direction
      formula: 1 / max(SF_1 * k1_90 / C1, SF_2 * k2_90 / C2, SF_12 * k12 / S12)

    # Hoffman: a layer breaks at the strains e for which a e^2 + b e = 1, one of each sign.
    a_0: &hoffman
      title: Hoffman's quadratic term, 0 direction
      clause: NR546 Sec 2, [1.3.3]
      when: not is_core
      formula: k1_0^2 / (C1 * T1) + k2_0^2 / (C2 * T2) - k1_0 * k2_0 / (C1 * T1) + k12^2 / S12^2
    b_0:
      <<: *hoffman
      title: Hoffman's linear term, 0 direction
      formula: k1_0 * (1 / T1 - 1 / C1) + k2_0 * (1 / T2 - 1 / C2)
    a_90:
      <<: *hoffman
      title: Hoffman's quadratic term, 90 direction
      formula: k1_90^2 / (C1 * T1) + k2_90^2 / (C2 * T2) - k1_90 * k2_90 / (C1 * T1) + k12^2 / S12^2
    b_90:
      <<: *hoffman
      title: Hoffman's linear term, 90 direction
      formula: k1_90 * (1 / T1 - 1 / C1) + k2_90 * (1 / T2 - 1 / C2)
    hoffman_t_0: &root
      <<: *hoffman
      title: Tensile strain at which the layer breaks, 0 direction
      formula: (sqrt(b_0^2 + 4 * a_0) - b_0) / (2 * a_0)
      unit: "%"
    hoffman_c_0:
      <<: *root
      title: Compressive strain at which the layer breaks, 0 direction
      formula: (sqrt(b_0^2 + 4 * a_0) + b_0) / (2 * a_0)
    hoffman_t_90:
      <<: *root
      title: Tensile strain at which the layer breaks, 90 direction
      formula: (sqrt(b_90^2 + 4 * a_90) - b_90) / (2 * a_90)
    hoffman_c_90:
      <<: *root
      title: Compressive strain at which the layer breaks, 90 direction
      formula: (sqrt(b_90^2 + 4 * a_90) + b_90) / (2 * a_90)
