format: 1
id: chain
edition: "1"
version: 1.0.0
title: Twelve formulas from speed to bottom thickness, for timing only
evidence: secondary
source: Rayes and Tancredi, COBEM 2013, with the bounds of dnv-hslc

entities:
  case: {root: true}

inputs:
  case:
    V: {title: Speed, unit: kn}
    L: {title: Length, unit: m}
    Delta: {title: Displacement, unit: t}
    T: {title: Draught, unit: m}
    beta: {title: Deadrise at the panel, unit: deg}
    x: {title: Position of the panel, unit: m}
    a: {title: Long side, unit: m}
    b: {title: Short side, unit: m}

rules:
  case:
    r: {formula: V / sqrt(L), numeric: {V: kn, L: m}}
    acg: {formula: r * 3.2 / L^0.76 * g0, numeric: {L: m}, at_least: g0}
    A_min: {formula: 0.002 * Delta / T, numeric: {A_min: m2, Delta: t, T: m}}
    A_panel: {formula: a * b, at_most: 2.5 * b^2}
    A: {formula: A_panel, at_least: A_min}
    kl: {formula: 0.5 + x / L, at_most: 1}
    beta_x: {formula: beta, at_least: 10 deg, at_most: 30 deg}
    k_beta: {formula: (50 - beta_x) / (50 - 19.3), numeric: {beta_x: deg}}
    p:
      formula: 1.3 * kl * (Delta / A)^0.3 * T^0.7 * k_beta * acg
      numeric: {p: kN/m2, Delta: t, A: m2, T: m, acg: m/s2}
    sigma_d: {formula: 0.3 * 122.5 N/mm2}
    t_squared: {formula: 0.5 * b^2 * p / sigma_d}
    t: {formula: sqrt(t_squared), unit: mm}
