format: 1
id: shed
edition: "2.10"
version: 0.3.0
title: A made-up standard for the tests
uses: [hull]
evidence: text

inputs:
  vessel:
    duty: {title: Duty factor, default: 1}
    strength: {title: Strength, unit: MPa}

scope:
  vessel:
    size: {clause: "1", require: length_waterline <= 20 m}

rules:
  vessel:
    a:
      clause: "4.10"
      formula: duty * speed / sqrt(length_waterline) / 4 * g0
      numeric: {speed: kn, length_waterline: m}
      at_least: g0
      unit: m/s2
  panel:
    p:
      title: Pressure
      clause: "5"
      cases:
        - when: zone == "bottom"
          formula: 2 * sqrt(displacement) * a
          numeric: {p: kPa, displacement: t, a: m/s2}
        - formula: 8 kPa
      unit: kPa
    t_min: {clause: "6", formula: width * sqrt(p / (2 * strength)), unit: mm}

checks:
  panel:
    thick_enough: {clause: "6", require: thickness >= t_min}

compare:
  vessel: {vertical_acceleration: a}
  panel: {design_pressure: p, required_thickness: t_min}

not_covered: [Paint.]
