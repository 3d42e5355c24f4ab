format: 1
id: gl-bv-rina-hsc
edition: "2001"
version: 1.0.0
title: GL, BV and RINA joint rules for high-speed craft, FRP hulls
note: >-
  The edition behind "Hull structural scantlings of the Golden Series motoryacht", Communications
  1/2001, here called the Golden Series paper. The rule book itself was not read. Formulas that the
  paper does not print come from german_lloyds_hsc_rules, a public program for GL's 2012 edition,
  or from memory; either way they are unconfirmed for this edition.
notice: >-
  Transcribed from a published calculation, not from the rule book. Clause numbers other than
  C3.3.4 are those of later editions.
uses: [hull]
evidence: unconfirmed
source: from memory

inputs:
  vessel:
    L:
      title: Rule length
      unit: m
      valid: {above: 0 m}
      default: {formula: 0.97 * length_waterline}
      source: the ratio of the two lengths in the Golden Series paper

rules:
  vessel:
    B: {formula: beam}
    Bw: {formula: beam_waterline}
    T: {formula: draught}
    Delta: {formula: displacement}
    CB: {formula: block_coefficient}
    V: {formula: speed}

scope:
  vessel:
    high_speed:
      title: High-speed motor craft
      clause: C3
      require: propulsion == "motor" and V >= 7.16 * Delta^(1/6)
      numeric: {V: kn, Delta: t}
      source: BV's later books draw the line for planing craft here
  panel:
    frp_plating:
      title: FRP plating
      clause: C3.8
      require: construction in ["single-skin", "sandwich"]
      evidence: secondary
      source: Golden Series paper
  stiffener:
    frp_stiffener:
      title: FRP stiffeners on FRP plating
      clause: C3.8
      require: construction == "laminate" and not given(plating_material)
      evidence: secondary
      source: Golden Series paper
  laminate:
    one_core:
      title: Sandwich with two skins
      clause: C3.8
      require: not has_skin_between_cores
      evidence: secondary
      source: Golden Series paper

not_covered:
  - Hull girder strength; its stress in a member is the input `sigma_bl`.
  - Steel and aluminium structure.
  - Buckling, skin wrinkling, and the deflection and proportions of stiffeners.
  - The keel plate's extra thickness, test pressures, joints and local reinforcement.

compare:
  vessel: {vertical_acceleration: aCG * g0}
  panel: {design_pressure: p, required_thickness: t_req}
  stiffener: {design_pressure: p, required_section_modulus: Z_req}
