# Every figure in the rulesets of this folder is made up.
format: 1
id: yard-dnv
edition: "1"
version: 1.0.0
title: A yard's amendments to DNV
extends: dnv-hslc@2012

inputs:
  vessel:
    margin: {title: Margin on reinforcement, default: 1.1, valid: {at_least: 1}}

rules:
  panel:
    # One of each pair is replaced, and its twin stays the book's.
    W0_outer:
      clause: Y1
      when: &is_sandwich construction == "sandwich"
      table: {by: area, values: {"keel, bottom": 2600}, otherwise: 1700}
      numeric: {W0_outer: g/m2}
    k_inner: {clause: Y2, when: *is_sandwich, formula: 0.02}
    W_both: {clause: Y3, formula: W_outer + W_inner, unit: g/m2}
    k_mean: {clause: Y3, formula: (k_outer + k_inner) / 2}
    stiffness_ratio:
      clause: Y4
      when: given(laminate)
      formula: laminate.rigidity_0 / laminate.rigidity_90
    skin_ratio: {clause: Y4, when: *is_sandwich, formula: laminate.outer_skin / laminate.inner_skin}

checks:
  panel:
    inner_reinforcement:
      clause: Y5
      when: *is_sandwich
      require: laminate.inner_fibre_mass >= margin * W_inner
      unit: g/m2
    all_reinforcement:
      clause: Y5
      when: *is_sandwich
      require: laminate.fibre_mass >= W_both
    least_rigidity:
      clause: Y6
      when: given(laminate)
      require: laminate.rigidity_0 >= 500000 Nmm

remove:
  checks: {panel: [outer_reinforcement, continuous_fibre]}
  rules: {laminate: [continuous_share]}
