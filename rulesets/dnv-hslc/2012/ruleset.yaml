format: 1
id: dnv-hslc
edition: "2012"
version: 1.3.0
name: DNV HSLC 2012
title: DNV rules for high speed, light craft and naval surface craft
note: >-
  Part 3 as in force in 2012 (January 2011, amended July 2011). Five passages of the rule text were
  read: the design acceleration, three on hull girder loads and one on aluminium plating. Eleven
  equations are printed by Rayes and Tancredi, "Parametric model to structural design of high speed
  boats built with composite materials", COBEM 2013. The rest is from memory, or from a sister
  book: the Korean Register's Rules for High Speed and Light Crafts (2025), called KR here, read in
  a third party's conversion. A rule is secondary where memory and KR agree, and unconfirmed where
  it rests on one of them alone. Clauses are cited as chapter, section and item of Part 3; KR's as
  chapter/article.
interim_notice: >-
  Much is from memory or from a sister book, KR's, and has not been confirmed against the rule book.
  All rules for steel and for metal girders are KR's alone. Where a clause names only a chapter, a
  section or a sub-section, the item's number is not known and the rest may be from memory.
notice: >-
  Mostly transcribed from a paper and a sister book, KR's, not from the rule book. For FRP
  stiffeners KR is stricter than this ruleset. Plate theory stands in for the book's curves of panel
  coefficients until the design states them.
uses: [hull]
evidence: unconfirmed
source: from memory

corrections:
  1.2.0:
    - >-
      Aluminium plating had no least thickness (Ch.3 Sec.5), so a lightly loaded panel could pass at
      half of it.
    - >-
      A sandwich was allowed to deflect 0.02 of its width (Ch.4 Sec.5). It is now 0.01, and 0.005
      under a long-term load.
    - >-
      A single skin needed no continuous fibre, and had no lower stress under a long-term load
      (Ch.4 Sec.6). An all-mat hull could pass.
    - >-
      Panels of mostly diagonal fibre, and sandwiches with thick skins, could pass by formulas that
      do not hold for them (Ch.4). The first now take a strip's moment, and the second the stress at
      a skin's surface.
    - >-
      The allowed wave height could jump up as the speed ratio passed 3 (Ch.1 Sec.2 B204), to about
      twice as much on a slender catamaran. It is now no more than just below that speed.
    - >-
      The least reinforcement of a single-skin structural bulkhead was 2500 g/m2 for 4200, and that
      of an unprotected sandwich accommodation deck 1200 g/m2 for 1600 (Ch.4 Sec.5 and 6).
    - >-
      Plating with upright stiffeners was loaded at its centre, not near its foot (Ch.1 Sec.2 C), so
      bulkheads, tanks and transversely framed shell could pass too light.
    - >-
      Pitching slamming did not rise on load areas under 0.3 m2, and a tank's contents could count
      as lighter than sea water (Ch.1 Sec.2 C).
    - >-
      The default `ew` for landing in a hollow was 0.25 L for 0.2 L (Ch.1 Sec.3), so the hull
      girder's moment could be over a quarter too low.
    - >-
      A catamaran's FRP cross beams carried only their local pressure, and none of the loads between
      the hulls (Ch.1 Sec.3 B).
    - The transverse acceleration `at` left out the part of gravity (Ch.1 Sec.2 B). No check uses it.

inputs:
  vessel:
    L:
      title: Rule length
      unit: m
      valid: {above: 0 m}
      default: {formula: length_waterline}
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013

rules:
  vessel:
    B: {formula: beam}  # The sister book's is at or under the waterline, which is never more.
    D: {formula: depth}
    T: {formula: draught}
    Delta: {formula: displacement}
    CB: {formula: block_coefficient}
    V: {formula: speed}
    BWL2:
      title: Waterline breadth amidships, without a catamaran's tunnel
      clause: Ch.1 Sec.2 B204
      cases:
        - when: hull_form == "monohull"
          formula: beam_waterline
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013
        - formula: hulls * beam_waterline
          evidence: secondary
          source: from memory; the sister book, KR (2025), agrees
      unit: m

scope:
  vessel:
    motor_craft:
      title: Motor craft
      clause: Ch.1
      require: propulsion == "motor"
      evidence: stand-in
      source: our own limit; no load from a rig or a keel is known
    restricted_service:
      title: Passenger craft and car ferries need a restriction of R1 or tighter
      clause: Ch.1 Sec.2 Table B1
      require: not (service in ["passenger", "car-ferry"] and restriction == "R0")
      evidence: text
      source: the rule text
  laminate:
    one_core:
      title: Sandwich with two skins
      clause: Ch.4 Sec.5
      require: not has_skin_between_cores
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013

covers:
  - Design accelerations, with the optional cap on V/sqrt(L), and the wave height allowed at a speed.
  - Bottom, pitching, bow and wet-deck slamming; sea, deckhouse, deck, bulkhead and tank pressures.
  - Hull girder loads, and its section modulus where the craft is long or slender.
  - FRP single skins, sandwich panels and stiffeners, from tested laminate properties.
  - Laminates that differ in their two directions, by the figures of the weaker one.
  - Least reinforcement, least core strength and the share of continuous fibre.
  - Aluminium and steel plating, stiffeners and girders, with their least thicknesses.
  - A catamaran's cross beams under 50 m, for the transverse bending moment and shear force.

known_slips:
  - >-
    Rayes and Tancredi swap the labels of their eq. 6 and 7. Eq. 6 holds the hydrostatic term, so it
    is the one for points below the waterline.
  - >-
    They leave out the floor on the design acceleration, and the permission to cap V/sqrt(L) at 3.
    With `cap_speed_ratio: true` their boat gets 1.42 g in place of 4.16 g.
  - >-
    Their 1.91 m wave at 15 kn follows only if the design acceleration is worked out afresh at 15 kn.
    With the acceleration that the hull was designed for, it is 4.24 m.
  - >-
    They take the load area as 0.1 L times the local breadth. A member's own area is far smaller and
    gives a higher slamming pressure.
  - They measure h0 from the chine; here it runs from the load point to the waterline.
  - Their "ultimate" stress of 36.75 MPa is the allowable one, 0.3 times 122.5 MPa.
  - They call d the core thickness; here it is the distance between the middles of the skins.
  - Their eq. 11 needs a factor of 1000 to give cm3 from kNm and N/mm2.
  - >-
    The plate table behind the stand-in coefficients gives a clamped plate the edge reactions of a
    simply supported one, which are up to 6 % too low. A series solution replaces that row.

not_covered:
  - Whether the craft is light or fast enough for the class notations.
  - Wood, and a stiffener on plating of another kind of material.
  - Any credit to metal plating for its aspect ratio, curvature or nearness to the neutral axis.
  - Brackets, end connections and web stiffeners; a girder's combined stress, but in a cross beam.
  - The loss of strength of a stiffener whose web leans over.
  - The width of a keel, sheer strakes, and the least thickness of a steel girder.
  - The sister book's lower stresses for FRP stiffeners, and their limit under a long-term load.
  - Deflection and membrane action of single skins; any credit for curvature or a stiffener's base.
  - A second load on one member, such as shell that bounds a tank; list it once for each zone.
  - Deflection of stiffeners, and their proportions but in steel; buckling other than skin wrinkling.
  - Bulkheads that hold no water, pillars, heavy units, joints and bonding.
  - The strength of a metal hull girder; hull girder shear strength and combined global loads.
  - >-
    A catamaran's strength under the pitch connecting and torsional moments, and the transverse
    strength of one that lists no cross beam.

compare:
  vessel: {vertical_acceleration: acg, allowed_wave_height: Hs}
  panel: {design_pressure: p, required_thickness: t_rule}
  stiffener: {design_pressure: p, required_section_modulus: Z_req}

report:
  vessel:
    headline: [service, restriction]
