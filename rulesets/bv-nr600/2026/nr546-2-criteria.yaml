title: NR546 Sec 2, main stress and Hoffman criteria
note: >-
  Every stress in a layer is in proportion to the laminate's strain. So each criterion is given here
  as the strain at which the ply's first layer just meets it: in tension or compression, along the
  laminate's 0 or 90 direction. The laminate-theory library has the stresses per strain.

rules:
  ply:
    main_strain:
      title: Strain in {sign} that the main stresses allow
      clause: NR546 Sec 2
      for: [sign, direction]
      names:
        tension, 0: main_t_0
        compression, 0: main_c_0
        tension, 90: main_t_90
        compression, 90: main_c_90
      table:
        by: sign
        values:
          tension: 1 / max(SF_1 * k1 / T1, SF_2 * k2 / T2, SF_12 * k12 / S12)
          compression: 1 / max(SF_1 * k1 / C1, SF_2 * k2 / C2, SF_12 * k12 / S12)
      unit: "%"

    hoffman_criterion:
      note: A layer breaks at the strains e for which a e^2 + b e = 1, one of each sign.
      when: not is_core
      clause: NR546 Sec 2, [1.3.3]
      group:
        a:
          title: Hoffman's quadratic term
          for: direction
          formula: k1^2 / (C1 * T1) + k2^2 / (C2 * T2) - k1 * k2 / (C1 * T1) + k12^2 / S12^2
        b:
          title: Hoffman's linear term
          for: direction
          formula: k1 * (1 / T1 - 1 / C1) + k2 * (1 / T2 - 1 / C2)
        hoffman_strain:
          title: Strain in {sign} at which the layer breaks
          for: [sign, direction]
          names:
            tension, 0: hoffman_t_0
            compression, 0: hoffman_c_0
            tension, 90: hoffman_t_90
            compression, 90: hoffman_c_90
          table:
            by: sign
            values:
              tension: (sqrt(b^2 + 4 * a) - b) / (2 * a)
              compression: (sqrt(b^2 + 4 * a) + b) / (2 * a)
          unit: "%"
