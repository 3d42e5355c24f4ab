title: 10.1, panel factors and loads
note: The fits for k2, k3 and kSHC hold only up to an aspect ratio of 2, and fall away beyond it.

inputs:
  panel:
    kSHC_above_2:
      title: Shear factor between the columns of Table 12 for aspect ratios of 2, 3 and 4
      clause: Table 12
      choices: {interpolate: along straight lines, greatest: 0.5 throughout}
      default: interpolate
      evidence: secondary
      source: the etrave program, which interpolates; the table does not say

supplies:
  panel:
    bending_moment:
      cases:
        - {when: by_plies, formula: Mdb}
        - {formula: Md}

rules:
  vessel:
    k1: {title: Greatest deflection of a sandwich over its span, clause: "10.1.1", formula: 0.017}

  panel:
    a: {title: Aspect ratio of the panel, clause: Table 5, when: under_pressure, formula: l / b}
    k2:
      title: Aspect ratio factor for strength
      clause: Table 5
      when: under_pressure
      cases:
        - {title: Laminated wood, when: given(material) and not material.is_metal, formula: 0.5}
        - when: a <= 2
          formula: (0.271 * a^2 + 0.910 * a - 0.554) / (a^2 - 0.313 * a + 1.351)
          at_least: 0.308
          at_most: 0.5
        - {formula: 0.5}
    k3:
      title: Aspect ratio factor for stiffness
      clause: Table 5
      when: given(laminate)
      cases:
        - when: a <= 2
          formula: (0.027 * a^2 - 0.029 * a + 0.011) / (a^2 - 1.463 * a + 1.108)
          at_least: 0.014
          at_most: 0.028
        - {formula: 0.028}
    kC:
      title: Curvature factor of the panel
      clause: 10.1.3, Table 6
      when: under_pressure
      table:
        by: c / b
        ranges:
          - {up_to: 0.03, value: 1}
          - {up_to: 0.18, value: {formula: 1.1 - 3.33 * c / b, at_least: 0.5, at_most: 1}}
          - {value: 0.5}
    kSHC:
      title: Aspect ratio factor for shear
      clause: Table 12
      when: given(laminate)
      cases:
        - {when: a <= 2, formula: 0.035 + 0.394 * a - 0.09 * a^2}
        - when: kSHC_above_2 == "interpolate"
          table: {by: a, points: [[2, 0.463], [3, 0.493], [4, 0.500]], outside: clamp}
        - {formula: 0.5}
      at_least: {when: not laminate.is_near_isotropic, formula: 0.465}
    Fd:
      title: Shear force per width
      clause: 10.1.5, Eq 33
      formula: sqrt(kC) * kSHC * P * b * 1e-3
      numeric: {Fd: N/mm, P: kN/m2, b: mm}
    Md:
      title: Bending moment per width
      clause: 10.1.5, Eq 34
      when: given(laminate)
      formula: 83.33 * kC^2 * 2 * k2 * P * b^2 * 1e-6
      numeric: {Md: Nmm/mm, P: kN/m2, b: mm}
