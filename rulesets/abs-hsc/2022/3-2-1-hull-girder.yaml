title: 3-2-1 Hull girder

inputs:
  vessel:
    girder_material:
      title: Metal of a metal hull's girder and cross structure
      clause: 3-2-1/1.1.1
      refers_to: material
    girder_laminate:
      title: >-
        Weakest laminate of an FRP hull's bottom and deck; a metal hull states `girder_material`
      clause: 3-2-1/1.1.1
      refers_to: laminate
    SM_A:
      title: Least section modulus of the midship section, to deck or bottom
      clause: 3-2-1/1.1
      unit: cm2*m
      valid: {above: 0 cm2*m}
    I_A:
      title: Second moment of area of the midship section
      clause: 3-2-1/1.5
      unit: cm2*m2
      valid: {above: 0 cm2*m2}

    still_water_moments:
      clause: 3-2-1/1.1.2(c)
      group:
        Mswh:
          title: Still water hogging moment
          unit: kNm
          valid: {at_least: 0 kNm}
          default:
            formula: 0.375 * fp * C1 * C2 * L^2 * B * (Cb + 0.7)
            numeric: {Mswh: kNm, fp: kN/cm2, L: m, B: m}
            source: abs-hsc-aluminum
        Msws:
          title: Still water sagging moment
          unit: kNm
          valid: {at_least: 0 kNm}
          default: {formula: 0 kNm, source: abs-hsc-aluminum}

validity:
  vessel:
    one_girder:
      require: not (given(girder_material) and given(girder_laminate))
      message: it has both a `girder_material` and a `girder_laminate`; keep one

rules:
  vessel:
    girder_kind:
      title: Material of the hull girder
      cases:
        - {when: not given(girder_material), choice: frp}
        - {when: girder_material.kind == "aluminium", choice: aluminium}
        - {when: girder_material.kind == "steel", choice: steel}
        - out_of_scope: the book has no wooden hulls

    all_craft:
      clause: 3-2-1/1.1.1
      group:
        C1:
          title: Wave coefficient
          cases:
            - {when: L < 90, formula: 0.044 * L + 3.75}
            - {formula: 10.75 - ((300 - L) / 100)^1.5}
          numeric: {L: m}
        C2: {title: Unit constant, formula: 0.01}
        Cb:
          title: Block coefficient
          formula: block_coefficient
          at_least: {table: {by: L, points: [[35 m, 0.45], [61 m, 0.60]], outside: clamp}}
        K3:
          title: Speed factor of the hull girder
          formula: 0.70 + 0.30 * V / (2.36 * sqrt(L))
          numeric: {V: kn, L: m}
          at_least: 1.0
          at_most: 1.30
        C:
          title: Material coefficient of the hull girder
          table: {by: girder_kind, values: {steel: 1.0, aluminium: 0.90, frp: 0.80}}
          source: Cotecmar's program
        Q:
          title: Material strength factor
          table:
            by: girder_kind
            values:
              steel: girder_material.Q_steel
              aluminium: girder_material.Q_aluminium
              frp:
                formula: 400 [N/mm2] / (0.75 * girder_laminate.sigma_u)
                source: Cotecmar's program
        SM_all:
          title: Section modulus that every craft needs
          formula: C1 * C2 * L^2 * B * (Cb + 0.7) * K3 * C * Q
          numeric: {SM_all: cm2*m, L: m, B: m}

    craft_of_61_m_and_more:
      note: A catamaran's loads take `n_total` at any length.
      source: abs-hsc-aluminum
      group:
        fp:
          title: Nominal stress of the hull girder
          clause: 3-2-1/1.1.2(e)
          formula: 17.5 kN/cm2
        wave_moments:
          when: L >= 61 m
          clause: 3-2-1/1.1.2(b)
          group:
            Mws:
              title: Wave sagging moment
              formula: 0.110 * C1 * L^2 * B * (Cb + 0.7)
              numeric: {Mws: kNm, L: m, B: m}
            Mwh:
              title: Wave hogging moment
              formula: 0.190 * C1 * L^2 * B * Cb
              numeric: {Mwh: kNm, L: m, B: m}
        n_total:
          title: The factor (1 + ncg) in the global loads
          clause: 3-2-1/1.1.2(d)
          formula: 1 + ncg
          at_least:
            clause: 3-2-1/1.1.2(d) Table 1
            table: {by: Delta, points: [[180 t, 3], [400 t, 2], [1200 t, 1]], outside: clamp}
        ls:
          title: Length over which the hull girder's slamming load acts
          clause: 3-2-1/1.1.2(d)
          when: L >= 61 m
          cases:
            - {when: hull_form == "monohull", formula: 0.697 * Delta / (d * Bw)}
            - formula: 0.697 * Delta / (d * Nh * Bw)
              evidence: stand-in
              source: our own reading, that it spreads over both hulls, which raises the moment
          numeric: {ls: m, Delta: t, d: m, Bw: m}
        Msl:
          title: Slamming moment
          clause: 3-2-1/1.1.2(d)
          formula: 1.25 * Delta * n_total * (L - ls)
          numeric: {Msl: kNm, Delta: t, L: m, ls: m}
        Mt:
          title: Greatest total moment
          clause: 3-2-1/1.1.2(e)
          formula: max(Mswh + Mwh, Msws + Mws, Msl)
          unit: kNm

    SM_R:
      title: Required section modulus of the hull girder
      clause: 3-2-1/1.1
      formula: SM_all
      at_least:
        when: L >= 61 m
        clause: 3-2-1/1.1.2(e)
        formula: Mt * C * Q / fp
        source: abs-hsc-aluminum
      unit: cm2*m

    K:
      title: Inertia factor of the hull girder
      note: Cotecmar's program holds a further, more lenient row, whose use is not known.
      clause: 3-2-1/1.5
      table:
        by: girder_kind
        across: {by: L, ranges: [{up_to: 61 m}, {}]}
        values: {steel: [40, 33.3], aluminium: [13.33, 11.1], frp: [1.8, 1.5]}
      source: Cotecmar's program
    I_R:
      title: Required inertia of the hull girder
      clause: 3-2-1/1.5
      formula: L / (Q * C) * SM_R / K
      unit: cm2*m2

  material:
    strength_factors:
      clause: 3-2-1/1.1.1
      group:
        Q_steel:
          title: Strength factor of a steel
          when: kind == "steel"
          table:
            by: yield_strength
            ranges:
              - {below: 235 N/mm2, value: {out_of_scope: it is weaker than ordinary hull steel}}
              - {below: 315 N/mm2, value: 1.0}
              - {below: 355 N/mm2, value: 0.78}
              - {value: 0.72}
          source: Cotecmar's program
        Q_aluminium:
          title: Strength factor of an aluminium alloy
          when: kind == "aluminium"
          formula: 0.9 + 115 / sigma_ya
          at_least: 635 / (sigma_ya + sigma_uw)
          numeric: {sigma_ya: N/mm2, sigma_uw: N/mm2}

checks:
  vessel:
    hull_girder:
      when: girder_is_checked
      group:
        girder_modulus:
          title: Section modulus of the hull girder
          clause: 3-2-1/1.1
          require: SM_A >= SM_R
        girder_inertia:
          title: Inertia of the hull girder
          clause: 3-2-1/1.5
          require: I_A >= I_R
