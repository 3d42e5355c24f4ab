title: C3.8.4 Fibre-reinforced plastic, stiffeners
note: >-
  The sums over flange, webs and plating stand in the hull library. `stiffness_share` is not the
  book's: it is 1 unless a laminate's tested modulus is below the calculated one.

inputs:
  stiffener:
    deflection_limit:
      title: Greatest deflection allowed in a stiffener, as a share of the span
      clause: C3.8.4
      unit: "%"
      valid: {above: 0 %}
      plausible: {at_most: 5 %}
      default: 0.5 %
      evidence: unconfirmed
      source: from memory; the program has 5 %

supplies:
  stiffener:
    attached_width:
      clause: C3.8.2.6
      formula: width_ratio * w + section.base_width
      at_most: w

rules:
  stiffener:
    w: {title: Width of plating carried, formula: spacing, unit: m}
    l: {title: Span of the stiffener, formula: span, unit: m}
    is_frp:
      title: An FRP stiffener on FRP plating
      formula: >-
        given(section) and given(section.laminate)
        and not (given(plating_material) or given(plating_thickness))

    effective_width_of_plating:
      clause: C3.8.2.6
      group:
        l_0:
          title: Length between the points of no moment
          table: {by: ends, values: {fixed: 0.4 * l, simply-supported: l}}
          unit: m
        width_ratio:
          title: Share of the plating's width that is effective
          table:
            by: l_0 / w
            points: [[0, 0], [1, 0.36], [2, 0.64], [3, 0.82], [4, 0.91], [5, 0.96], [6, 0.98],
                     [7, 0.993], [8, 0.998], [9, 1]]
            outside: clamp

    section_stiffness:
      when: is_frp
      clause: C3.8.4
      group:
        EI:
          title: Bending stiffness
          formula: rigidity * stiffness_share
          unit: kNm2
        GA:
          title: Shear stiffness of the webs
          formula: section.laminate.G_xy * section.web_area * section.laminate.stiffness_share
          unit: kN

    beam_under_pressure:
      clause: C3.8.4
      group:
        rc:
          title: Curvature factor of a stiffener
          formula: 1.15 - 5 * crown / l
          at_least:
            formula: 0.65
            evidence: stand-in
            source: our own choice, the bounds that C3.8.3.2.7 sets for panels; the program has none here
          at_most:
            formula: 1
            evidence: stand-in
            source: our own choice, the bounds that C3.8.3.2.7 sets for panels; the program has none here
        c:
          title: End fixity divisor of the moment
          table: {by: ends, values: {fixed: 12, simply-supported: 8}}
        c_d:
          title: End fixity factor of the deflection
          table: {by: ends, values: {fixed: 1, simply-supported: 5}}
        M: {title: Greatest bending moment, formula: p * w * l^2 * rc / c, unit: kNm}
        F: {title: Greatest shear force, formula: p * w * l / 2, unit: kN}

    stiffener_deflection:
      when: is_frp
      clause: C3.8.4
      group:
        f:
          title: Deflection of the stiffener
          formula: c_d * p * w * l^4 / (384 * EI)
          unit: mm
        f_max:
          title: Greatest deflection allowed
          formula: deflection_limit * l
          unit: mm

    strains:
      clause: C3.8.4
      group:
        eps:
          title: Strain at the face further from the neutral axis
          cases:
            - when: construction == "laminate" and is_frp
              formula: M * max(neutral_axis, axis_to_flange_top) / EI
            - out_of_scope: only FRP stiffeners on FRP plating are checked
          unit: "%"
        gamma_web:
          title: Shear strain of the webs
          when: is_frp
          formula: F / GA
          unit: "%"

checks:
  stiffener:
    strength_and_stiffness:
      clause: C3.8.4
      group:
        bending: {title: Bending strain of a stiffener, require: eps <= eps_a}
        web_shear: {title: Web shear strain, when: is_frp, require: gamma_web <= gamma_a}
        deflection: {title: Deflection of a stiffener, when: is_frp, require: f <= f_max}
