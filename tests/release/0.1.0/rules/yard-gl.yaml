format: 1
id: yard-gl
edition: "1"
version: 1.0.0
title: A yard's amendments to GL
extends: gl-hsc@2012

rules:
  panel:
    beta: {clause: Y1, formula: 0.55}
    coefficients: {clause: Y2, formula: alpha + beta + gamma}
  laminate:
    D_mean: {clause: Y3, formula: sqrt(D_0 * D_90), unit: kNm}
    A_sum: {clause: Y3, formula: A11 + A22 + 2 * A66, unit: kN/m}

checks:
  panel:
    deflection: {clause: Y4, when: given(laminate), require: f <= 0.8 * f_max}
