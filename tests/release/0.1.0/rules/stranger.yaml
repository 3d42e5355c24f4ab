format: 1
id: stranger
edition: "2026"
version: 2.1.0
title: A book written outside the project
uses: [hull, laminate-theory]
evidence: text
notice: Every figure is made up.

inputs:
  vessel:
    waters: {title: Waters, choices: [sheltered, open], default: open}
    strain_limit: {title: Allowable strain, unit: "%", default: 0.4 %}

scope:
  vessel:
    size: {clause: "1", require: length_waterline <= 30 m}

validity:
  vessel:
    strain_is_small: {require: strain_limit < 2 %, message: no laminate stretches so far}

supplies:
  ply:
    layer_E1: {cases: [&core {when: is_core, formula: 80 N/mm2}, &mat {when: fabric == "mat", formula: 7000 N/mm2}, {formula: 26000 N/mm2}]}
    layer_E2: {cases: [*core, *mat, {formula: 5000 N/mm2}]}
    layer_G12: {cases: [{when: is_core, formula: 30 N/mm2}, {formula: 2500 N/mm2}]}
    layer_nu12: {formula: 0.3}
  panel:
    bending_moment: M
    moment_0: M
    moment_90: {formula: 0.3 * M}
  stiffener:
    attached_width: {formula: "min(spacing, 0.2 * span)"}

rules:
  vessel:
    k_waters: {clause: "2", table: {by: waters, values: {sheltered: 0.6, open: 1}}}
  panel, stiffener:
    p:
      clause: "3"
      cases:
        - when: zone == "bottom"
          formula: k_waters * (10 * sqrt(displacement) + speed)
          numeric: {p: kPa, displacement: t, speed: kn}
        - formula: 12 kPa
      at_least: 10 kPa
      unit: kPa
  laminate:
    stiffness_ratio: {clause: "4", formula: D_0 / D_90}
    axis_shift: {clause: "4", formula: neutral_axis_0 - neutral_axis_90, unit: mm}
    modulus_sum: {clause: "4", formula: mean_modulus_0 + mean_modulus_90, unit: N/mm2}
  panel:
    k_shape:
      clause: "5"
      table: {by: length / width, points: [[1, 0.05], [2, 0.083]], outside: clamp}
    M: {clause: "5", formula: k_shape * p * width^2, unit: kNm/m}
    worst_strain: {clause: "6", formula: max(i.strain for i in plies), unit: "%"}
    worst_stress:
      clause: "6"
      formula: max(max(abs(i.stress_outer), abs(i.stress_inner)) for i in plies)
      unit: N/mm2
    sag: {clause: "7", equation: 384 * laminate.rigidity_0 * sag = p * width^4, unit: mm}
  stiffener:
    sag: {clause: "8", formula: p * spacing * span^4 / (384 * rigidity), unit: mm}

checks:
  panel:
    stretching: {clause: "6", require: worst_strain <= strain_limit}
    stiffness: {clause: "7", require: sag <= 0.02 * width}
  stiffener:
    stiffness: {clause: "8", require: sag <= 0.01 * span}

compare:
  panel, stiffener: {design_pressure: p}

not_covered:
  - Buckling.
