title: 3/109, buckling of metal plating
note: >-
  By the Steel Ships rules, Pt 3 Ch 3 Sec 4, whose articles are cited as "SS". They cover only the
  hull girder's stresses, so a panel is checked where the girder is, or where it states a stress.

inputs:
  panel:
    sigma_a:
      title: Compressive stress along the hull in a panel
      note: By default the hull girder's greatest, wherever the panel lies.
      clause: SS 402
      unit: N/mm2
      valid: {at_least: 0 N/mm2}
      default:
        when: girder_is_checked
        formula: max(M_girder for bending) / Z_hull
        evidence: stand-in
        source: our own precaution, the stress at the deck or the bottom amidships
    tau_a:
      title: Shear stress from the hull girder in a panel
      clause: SS 402
      unit: N/mm2
      valid: {at_least: 0 N/mm2}
    psi:
      title: Least over greatest compressive stress along a panel's edge
      clause: SS 403
      valid: {at_least: 0, at_most: 1}
      default: 1
    edge_members:
      title: What bounds the long sides of a transversely framed panel
      clause: SS 403
      choices: {flat-bar: flat bars, bulb: bulb flats, flanged: angles or tees, floor: floors or deep girders}
      default: flat-bar
    wet_sides:
      title: How many sides of a steel panel are wet, for the deduction in buckling
      clause: SS 403
      choices: [none, one, both]
      default: one

rules:
  panel:
    may_buckle:
      title: The panel is checked for buckling in compression
      clause: 3/109
      formula: >-
        construction == "metal"
        and (given(sigma_a) or (girder_is_checked and zone in ["bottom", "side", "wet-deck", "deck"]))
    plate_in_buckling:
      when: construction == "metal" and (may_buckle or given(tau_a))
      clause: SS 403
      group:
        is_level:
          title: The panel lies within 25 degrees of level
          cases:
            - {when: 'given(deadrise) or (zone == "bottom" and not is_wall)', formula: deadrise <= 25 deg}
            - {formula: not is_wall}
        t_k:
          title: Deduction from a plate's thickness for buckling
          cases:
            - when: made_of == "aluminium"
              formula: 0 mm
              evidence: stand-in
              source: our own use of steel's formulas for aluminium, with its modulus and welded yield
            - {when: wet_sides == "none", formula: 0 mm}
            - when: wet_sides == "one" and not is_level
              formula: clamp(0.05 * thickness, 0.5 mm, 1 mm)
            - when: wet_sides == "both" and is_level
              formula: clamp(0.15 * thickness, 2 mm, 4 mm)
            - formula: clamp(0.10 * thickness, 2 mm, 3 mm)
          unit: mm
        tb: {title: Net thickness, formula: thickness - t_k, at_least: 0 mm, unit: mm}
        sigma_y: {title: Yield stress, formula: material.capped_welded_yield_strength}

    in_compression:
      when: may_buckle
      clause: SS 403
      group:
        C_edge:
          title: Factor for the edge members, the book's C
          when: long_side == "transverse"
          table: {by: edge_members, values: {flat-bar: 1.05, bulb: 1.10, flanged: 1.21, floor: 1.3}}
        k_buckling:
          title: Buckling coefficient of a plate in compression
          table:
            by: long_side
            values:
              longitudinal: 8.4 / (psi + 1.1)
              transverse: C_edge * (1 + (S / l)^2)^2 * 2.1 / (psi + 1.1)
          at_most:
            when: not given(framing)
            formula: 8.4 / (psi + 1.1)
            evidence: stand-in
            source: our own precaution, the worse of the two directions
        sigma_E:
          title: Elastic buckling stress
          formula: 0.9 * k_buckling * material.modulus * (tb / S)^2
          unit: N/mm2
        sigma_c:
          title: Critical buckling stress
          clause: SS 404
          cases:
            - {when: sigma_E <= sigma_y / 2, formula: sigma_E}
            - {formula: sigma_y * (1 - sigma_y / (4 * sigma_E))}
          unit: N/mm2
        sigma_act:
          title: Design compressive stress
          clause: SS 402
          formula: max(sigma_a, 30 N/mm2 / K)
          unit: N/mm2

    in_shear:
      when: construction == "metal" and given(tau_a)
      clause: SS 403
      group:
        tau_E:
          title: Elastic shear buckling stress
          formula: 0.9 * (5.34 + 4 * (S / l)^2) * material.modulus * (tb / S)^2
          unit: N/mm2
        tau_y: {title: Yield stress in shear, clause: SS 404, formula: sigma_y / sqrt(3), unit: N/mm2}
        tau_cr:
          title: Critical shear buckling stress
          clause: SS 404
          cases:
            - {when: tau_E <= tau_y / 2, formula: tau_E}
            - {formula: tau_y * (1 - tau_y / (4 * tau_E))}
          unit: N/mm2

checks:
  panel:
    buckling:
      title: Compressive buckling stress of plating
      clause: SS 405
      when: may_buckle
      require: sigma_act <= sigma_c
    shear_buckling:
      title: Shear buckling stress of plating
      clause: SS 405
      when: construction == "metal" and given(tau_a)
      require: tau_a <= tau_cr
