title: 3-2-2/1 and 3-2-2/3 Pressures on the shell
note: A catamaran has the monohull's formulas, with `Nh * Bw` for the beam (3-2-2/3.1).

inputs:
  vessel:
    use_FV:
      title: Below 61 m, take bottom slamming from 1.1.2 in place of 1.1.1, as the book allows
      clause: 3-2-2/1.1.2
      type: boolean
      default: true
  panel, stiffener:
    at_lcg:
      title: The member lies at the centre of gravity
      clause: 3-2-2/1.1.1
      type: boolean
      default:
        formula: abs(x - lcg) <= max(s, l) / 2
        evidence: stand-in
        source: our own reading
    side_deadrise:
      title: Slope of the side shell to the horizontal
      clause: 3-2-2/1.3.1
      unit: deg
      valid: {at_least: 0 deg, at_most: 90 deg}
      default:
        when: zone == "side"
        cases:
          - {when: given(deadrise), formula: deadrise}
          - formula: 55 deg
            evidence: stand-in
            source: our own assumption, that a side with no `deadrise` is at least this steep
    flare_angle:
      title: Angle of the side shell to the vertical, within 0.125 L of the stem
      clause: 3-2-2/1.3.3
      unit: deg
      valid: {at_least: 0 deg, below: 90 deg}
      plausible: {at_most: 60 deg}
      default: {when: zone == "side" and given(deadrise), formula: 90 deg - deadrise}
    entry_angle:
      title: Angle of the side shell to the centre line in plan, within 0.125 L of the stem
      clause: 3-2-2/1.3.3
      unit: deg
      valid: {at_least: 0 deg, at_most: 90 deg}
      default:
        when: zone == "side"
        formula: atan(hull_breadth / 2 / (0.125 * L))
        evidence: stand-in
        source: our own assumption, a hull that reaches its whole breadth 0.125 L from the stem
      alternatives: [90 deg]

rules:
  vessel:
    N1: {title: Unit constant, clause: 3-2-2/1.1, formula: 0.1 kN/kg}
    N3: {title: Weight of water, clause: 3-2-2/1.1, formula: 9.8 kN/m3}
    H:
      title: Wave parameter
      clause: 3-2-2/1.1.3
      formula: 0.0172 * L + 3.653 m
      at_least: {formula: h13, source: Cotecmar's program}
      unit: m
    Hs:
      title: Height of the side's design head above the base line
      clause: 3-2-2/1.3.2
      cases:
        - {when: L < 30 m, formula: 0.083 * L + d, at_least: D + 1.22 m}
        - {formula: 0.64 * H + d}
      unit: m

    fore_end:
      clause: 3-2-2/1.3.3
      source: abs-hsc-aluminum and the yacht guide
      group:
        L_f:
          title: Length taken for the fore end
          formula: L
          at_least: 30 m
        CF:
          title: Length factor for the fore end
          formula: 0.0125 * L_f
          numeric: {L_f: m}
          at_most: 1

    V1:
      title: Relative impact speed at the wet deck
      clause: 3-2-2/3.5
      when: hull_form == "catamaran"
      cases:
        - {when: L < 61, formula: 4 * h13 / sqrt(L) + 1}
        - formula: 5 * h13 / sqrt(L) + 1
          evidence: unconfirmed
          source: abs-hsc-aluminum; Cotecmar's program has h13 under the root as well
      numeric: {V1: m/s, h13: m, L: m}

  panel:
    Fa:
      title: Member factor for the fore end
      clause: 3-2-2/1.3.3
      when: zone == "side"
      formula: 3.25
      source: abs-hsc-aluminum and the yacht guide
  stiffener:
    Fa:
      title: Member factor for the fore end
      clause: 3-2-2/1.3.3
      when: zone == "side"
      formula: 1.0
      source: abs-hsc-aluminum and the yacht guide

  panel, stiffener:
    bottom:
      when: zone == "bottom"
      group:
        beta_bx:
          title: Deadrise of the bottom at the member
          clause: 3-2-2/1.1.1
          formula: deadrise
          at_least: 10 deg
          at_most: 30 deg
          source: abs-hsc-aluminum and the yacht guide
        p_bcg:
          title: Bottom slamming pressure at the LCG
          clause: 3-2-2/1.1.1
          formula: N1 * Delta / (Lw * Nh * Bw) * (1 + ncg) * FD
          unit: kN/m2
        p_bxx:
          title: Bottom slamming pressure at the member
          cases:
            - when: L < 61 m and use_FV
              clause: 3-2-2/1.1.2
              formula: N1 * Delta / (Lw * Nh * Bw) * (1 + ncg) * FD * FV
            - clause: 3-2-2/1.1.1
              formula: >-
                N1 * Delta / (Lw * Nh * Bw) * (1 + nxx)
                * (70 deg - beta_bx) / (70 deg - beta_cg) * FD
              at_least: {when: at_lcg, formula: p_bcg}
          unit: kN/m2
        p_d:
          title: Sea pressure on the bottom
          clause: 3-2-2/1.1.3
          formula: N3 * (0.64 * H + d)
          unit: kN/m2

    at_fore_end:
      title: The member lies within 0.125 L of the stem
      clause: 3-2-2/1.3
      formula: x_F <= 0.125
      source: abs-hsc-aluminum and the yacht guide

    side_and_transom:
      when: zone == "side"
      group:
        beta_sx:
          title: Deadrise of the side at the member
          clause: 3-2-2/1.3.1
          formula: side_deadrise
          at_most: 55 deg
        p_sxx:
          title: Side slamming pressure
          clause: 3-2-2/1.3.1
          cases:
            - title: High on the side of a large craft, aft of the fore end
              when: L > 24 m and not at_fore_end and z_low > L / 12
              formula: 0 kN/m2
              evidence: unconfirmed
              source: from memory; the yacht guide has the same two bounds
            - formula: >-
                N1 * Delta / (Lw * Nh * Bw) * (1 + nxx)
                * (70 deg - beta_sx) / (70 deg - beta_cg) * FD
          unit: kN/m2
        p_s:
          title: Sea pressure on the side, at the member's centre
          clause: 3-2-2/1.3.2
          formula: N3 * (Hs - z)
          at_least:
            cases:
              - {when: z <= L / 15 or at_fore_end, formula: 0.05 * N3 * L}
              - {formula: 0.033 * N3 * L}
            source: abs-hsc-aluminum and the yacht guide
          unit: kN/m2
        p_sf:
          title: Impact pressure on the fore end
          clause: 3-2-2/1.3.3
          when: at_fore_end
          formula: >-
            0.28 * Fa * CF * N3 * (0.22 + 0.15 * tan(flare_angle))
            * (0.4 * V * sin(entry_angle) + 0.6 * sqrt(L_f))^2
          numeric: {p_sf: kN/m2, N3: kN/m3, V: kn, L_f: m}
          source: abs-hsc-aluminum and the yacht guide

    wet_deck:
      when: zone == "wet-deck"
      clause: 3-2-2/3.5
      group:
        ha:
          title: Height of the wet deck above the waterline
          formula: z - draught
          at_most: {formula: 1.176 * h13, source: abs-hsc-aluminum}
          unit: m
        p_wd:
          title: Wet-deck slamming pressure
          cases:
            - {when: L < 61 m, formula: 30 * N1 * FD * F1 * V * V1 * (1 - 0.85 * ha / h13)}
            - {formula: "55 * FD * F1 * min(V, 20)^0.1 * V1 * (1 - 0.35 * ha / h13)"}
          numeric: {p_wd: kN/m2, N1: kN/kg, V: kn, V1: m/s}
