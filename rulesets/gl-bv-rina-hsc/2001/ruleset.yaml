format: 1
id: gl-bv-rina-hsc
edition: "2001"
version: 1.3.0
name: GL-BV-RINA HSC 2001
title: GL, BV and RINA joint rules for high-speed craft, FRP hulls
note: >-
  The edition behind "Hull structural scantlings of the Golden Series motoryacht", Communications
  1/2001, here called the Golden Series paper. The rule book itself was not read. Formulas that the
  paper does not print come from german_lloyds_hsc_rules, a public program for GL's 2012 edition,
  or from memory. They are unconfirmed for this edition, except those of the program that give the
  paper's figures.
notice: >-
  Transcribed from a published calculation, not from the rule book. Clause numbers other than
  C3.3.4 are those of later editions.
uses: [hull]
evidence: unconfirmed
source: from memory

corrections:
  1.2.0:
    - >-
      A panel was taken as equally stiff both ways (C3.8). A laminate that is softer along the
      panel's length could pass while overstressed at the short edges.

inputs:
  vessel:
    L:
      title: Rule length
      unit: m
      valid: {above: 0 m}
      default:
        formula: 0.97 * length_waterline
        evidence: stand-in
        source: our own reading, from the ratio of the two lengths in the Golden Series paper

rules:
  vessel:
    B: {formula: beam}
    Bw: {formula: beam_waterline}
    T: {formula: draught}
    Delta: {formula: displacement}
    CB: {formula: block_coefficient}
    V: {formula: speed}

validity:
  vessel:
    rule_length:
      when: given(L)
      require: 0.9 <= L / length_waterline <= 1.1
      level: warning
      message: the rule length `L` is far from the waterline length; check both and their units

scope:
  vessel:
    high_speed:
      title: The craft is a motor craft fast enough to count as high-speed
      clause: C3
      require: propulsion == "motor" and V >= 7.16 * Delta^(1/6)
      numeric: {V: kn, Delta: t}
      source: BV's later books draw the line for planing craft here
  laminate:
    one_core:
      title: A sandwich has no more than two skins
      clause: C3.8
      require: not has_skin_between_cores
      evidence: secondary
      source: Golden Series paper

covers:
  - Design acceleration, limit wave heights, and hull girder loads for information.
  - Bottom and wet-deck impact; sea, deckhouse, deck, tank and bulkhead pressures, on any material.
  - FRP plies at any angle, single skins, sandwich panels and stiffeners.
  - Bending stress, deflection, core and web shear, least thickness, and the width of the keel.
  - >-
    Bending along a panel's length, by plate theory, where a laminate differs in its two directions.
  - A laminate's tested moduli and strengths, in either direction, where they are below the theory's.

known_slips:
  - >-
    The Golden Series paper's panel deflects 28.4 mm against the paper's own limit of 10.5 mm, and
    the paper does not say so. The ruleset fails it.
  - >-
    Its eq. 7 lets voids add to a ply's thickness, but its table does not: 14.56 mm in place of
    15.33 mm. The default is the equation; `voids_in_thickness: false` gives the table.
  - >-
    It gives woven roving the full fibre-direction modulus, which is a `warp_share` of 1. With
    balanced cloth, the default, its panel fails on stress too.
  - Its "1/2s" in the aspect ratio factors means l / (2 s).
  - Its table of materials rounds polyester's Poisson's ratio to 0.32; its calculation uses 0.316.
  - >-
    It gives `k` by resin alone, which in effect is a breaking strain of 1.7 or 2.5 %. Carbon breaks
    near 1 %, so a laminate that is not all glass must state its own `k`.

not_covered:
  - Hull girder strength; its stress in a member is the input `sigma_bl`.
  - Metal and wood members, beyond their design pressure.
  - Buckling, skin wrinkling, and the deflection and proportions of stiffeners.
  - In-plane shear of plating, so a tested `shear_strength` counts only in a stiffener's webs.
  - Core shear at the short edges, which can govern where the skins are far stiffer along the length.
  - A second load on one member, such as shell that bounds a tank; list it once for each zone.
  - The keel plate's extra thickness, test pressures, joints and local reinforcement.

compare:
  vessel: {vertical_acceleration: aCG * g0, allowed_wave_height: Hs_op}
  panel: {design_pressure: p, required_thickness: t_req}
  stiffener: {design_pressure: p, required_section_modulus: Z_req}

report:
  vessel:
    headline: [service, sea_area]
