format: 1
id: abs-hsc
edition: "2022"
version: 1.3.0
name: ABS HSC 2022
title: ABS rules for high-speed craft, Part 3, in FRP, aluminium and steel
note: >-
  The rule book itself was not read. The sources are abs-hsc-aluminum, a public program for the July
  2022 edition; ABSHSC_ISO_scantlings, the shipyard Cotecmar's program, workbook and report for the
  July 2020 edition, whose workbook shows some of the printed tables; E. Greene's slides for IBEX
  2002; and the naval-ai project's notes on ABS's 2021 guide for yachts, here called the yacht
  guide. A constant seen only for the yacht guide is unconfirmed for this book.
notice: >-
  Transcribed from programs and notes, not from the rule book. The item numbers under 3-2-3/5 and
  3-2-4/3 may differ from the book's. This is not the 1997 guide that 46 CFR 177.300 accepts.
interim_notice: >-
  The FRP plating's design stresses, deflection limits and least thicknesses are those of ABS's yacht
  guide. FD, FV, Kv and F1 are points read off the book's curves by a third party.
uses: [hull]
evidence: secondary
source: abs-hsc-aluminum and Cotecmar's program

corrections:
  1.2.0:
    - >-
      6061-T6 of 9.5 mm and thicker was given a welded yield strength of 115 N/mm2 where ABS has 103
      (Part 2, 2-4-5 Table 2), so such plating and stiffeners could pass too light.
    - >-
      The least thickness of an FRP single skin took the craft's own length where that is under
      12.2 m (3-2-3/5.5.1(c)), so the shell and deck of a small craft could pass too thin.
    - >-
      The proportions of metal stiffeners were not checked (3-2-4/1.5.6), so a slender flat bar, bulb,
      flange or steel web could pass.
    - >-
      The least web of a 5083-H111 stiffener was worked from the yield strength of plate, 125 N/mm2,
      where ABS's extrusion has 165 (3-2-4/1.9.1), so an extruded web could pass 13 % too thin.
    - >-
      A stated `sigma_work` reached only the plating, so a stiffener that buckles as a column
      (3-2-4/1.5.1) could pass.

inputs:
  vessel:
    L:
      title: Scantling length, measured aft from the stem
      clause: 3-1-1/3
      unit: m
      valid: {above: 0 m}
      default:
        formula: 0.96 * length_waterline
        evidence: unconfirmed
        source: from memory; Cotecmar's report has the same ratio

rules:
  vessel:
    Lw: {formula: length_waterline}
    B: {formula: beam}
    Bw: {formula: beam_waterline}
    Nh: {formula: hulls}
    D: {formula: depth}
    Delta: {formula: displacement}
    V: {formula: speed}
    d:
      title: Stationary draught
      clause: 3-2-2/1.1
      formula: draught
      at_least: 0.04 * L
      unit: m

scope:
  vessel:
    high_speed:
      title: High-speed motor craft
      clause: Part 1
      require: propulsion == "motor" and V >= 2.36 * sqrt(L)
      numeric: {V: kn, L: m}
      evidence: unconfirmed
      source: from memory; the yacht guide draws the line for planing craft here
    length:
      title: Under 130 m, or 100 m for a catamaran
      clause: Part 1
      require: L < 100 m or (hull_form == "monohull" and L < 130 m)
      evidence: unconfirmed
      source: from memory
  laminate:
    one_core:
      title: Sandwich with two skins
      clause: 3-2-3/5.7
      require: not has_skin_between_cores
  panel, stiffener:
    loaded:
      title: No load is known for a bulkhead that holds no water, or a monohull's wet deck
      clause: 3-2-2
      require: zone != "structural-bulkhead" and (zone != "wet-deck" or hull_form == "catamaran")

covers:
  - Vertical acceleration; bottom, side, fore-end and wet-deck slamming; sea pressure.
  - Deck, deckhouse, tank and bulkhead pressures.
  - Aluminium and steel plating, with least thicknesses, and buckling under a stated stress.
  - FRP single skins and sandwich panels, alike or not in their two directions.
  - Section modulus of sandwich skins by first-ply failure; core shear and skin wrinkling.
  - Section modulus, inertia and webs of metal and FRP stiffeners.
  - Proportions of metal stiffeners, and their buckling as columns under a stated stress.
  - Hull girder section modulus and inertia.
  - A catamaran's transverse loads, and a stated metal cross structure in bending and shear.
  - The wave height at which a speed gives the design acceleration or wet-deck pressure.

known_slips:
  - >-
    Cotecmar's report uses a deadrise of 5 degrees, below the floor of 10, and a speed factor K3 of
    1.68, above the cap of 1.30.
  - >-
    It gives a side longitudinal the bottom's design stress, 0.65 of yield in place of 0.60, and
    prints a side pressure of 18.74 kN/m2 where its own inputs give 18.45.
  - Cotecmar's program takes a cube root in the strength formula for FRP; it is a square root.
  - Its later version drops the floor of 12.2 m on the length in a single skin's least thickness.
  - Its fore-end pressure has a cosine for the sine, and leaves the length out of CF.
  - It takes the welded yield strength in qa, and one of its versions swaps the two values of qs.
  - >-
    The programs differ on V1 for wet decks from 61 m. The form used is the greater, and matches the
    one for shorter craft.
  - >-
    abs-hsc-aluminum holds the fore end's length to 30 m under the root but not in CF. Here it holds
    in both, as the notes on the yacht guide have it, which gives the higher pressure.
  - >-
    Those notes scale an orthotropic sandwich's lengthwise modulus by El/Es. Plate theory and
    Cotecmar's program give its square root.
  - >-
    Greene's slide calls the curvature at first-ply failure a strain. Its sum is taken here over both
    skins, as equilibrium demands.
  - The printed table of stiffener stresses refers FRP wet decks to yield; it is read as ultimate.

not_covered:
  - >-
    Below 24 m, the hull girder and the buckling of FRP single skins, unless the design states
    `SM_A` or `I_A`. The book is not known to exempt such craft.
  - Any condition but full load at full speed, such as light load or the greatest sea at low speed.
  - Any limit that the class notation itself sets on the wave height at a lower speed.
  - Hull girder shear, and direct analysis.
  - >-
    A catamaran's cross structure in torsion, or of FRP; in transverse bending and shear unless the
    design states `SM_cross` and `A_cross`, or `cross_share`.
  - Buckling of metal plating, and of metal stiffeners as columns, unless `sigma_work` is stated.
  - Torsional buckling of stiffeners, and buckling of sandwich panels.
  - Hull girder stress in the proportions of a metal stiffener, unless `sigma_work` is stated.
  - >-
    Buckling and proportions of FRP stiffeners; the proportions of a metal top hat's crown, and of the
    flange of a section that states no `shape`.
  - Any floor on the length in the least skins of a sandwich, such as a single skin's 12.2 m.
  - Least core density, least thickness of deckhouses, and any extra for a collision bulkhead.
  - Any least pressure on a wet deck that stands clear of the design waves.
  - Credit for a stiffener's base width, for curved metal plating, or for patrol service.
  - Wood, waterjet tunnels, wheel loads, keels, pillars, joints and welding.
  - A second load on one member, such as shell that bounds a tank; list it once for each zone.

compare:
  vessel: {vertical_acceleration: ncg * g0, allowed_wave_height: h_allowed}
  panel: {design_pressure: p, required_thickness: t_req}
  stiffener: {design_pressure: p, required_section_modulus: SM_req, required_inertia: I_req}

report:
  vessel:
    headline: [service]
