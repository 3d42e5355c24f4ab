format: 1
id: yard-bv
edition: "1"
version: 1.0.0
title: A yard's amendments to BV
extends: bv-nr600@2026

rules:
  ply:
    E_core: {clause: Y1, when: is_core, formula: 0.9 * density, numeric: {E_core: N/mm2, density: kg/m3}}
  panel:
    Mx: {clause: Y2, formula: 1.2 * F1 * p_c * s0^2, unit: kNm/m}
    M_greatest: {clause: Y3, formula: "max(Mx, My)", unit: kNm/m}
    T_greatest: {clause: Y3, formula: "max(Tx, Ty)", unit: kN/m}
