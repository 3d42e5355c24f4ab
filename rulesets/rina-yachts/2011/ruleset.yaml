format: 1
id: rina-yachts
edition: "2011"
version: 1.3.0
name: RINA Yachts 2011
title: RINA rules for pleasure yachts, Part B, GRP hulls
note: >-
  The rule book itself was not read. The displacement bottom pressure is printed in D. Leidenfrost,
  "Development of a nature inspired hull structure for a 46m sailing yacht", master's thesis, Bremen
  2015, appendix C.2. The planing pressure is quoted in the Boat Design Net thread "Cs, av values of
  RINA". The rest is from memory.
notice: >-
  Sandwich panels and stiffeners are out of scope until the design states the book's constants for
  them.
interim_notice: >-
  Mostly from memory, not from the rule book, and the plating and side pressure constants are
  doubtful. Only the clause number 5.3.2 was seen; the others are from memory.
uses: [hull]
evidence: unconfirmed
source: from memory

corrections:
  1.2.0:
    - >-
      A stiffener took its plating's tested strength and modulus even where the plating's 0 direction
      runs across it (Ch 4), so it could pass too small.
    - >-
      Sandwich skins and stiffeners of more than 60 % glass were credited with a tensile strength
      far above the fit for compression (Ch 4), so they could pass too light.

inputs:
  vessel:
    L:
      title: Rule length
      unit: m
      valid: {above: 0 m}
      default: {formula: length_waterline}
      evidence: secondary
      source: Leidenfrost 2015, appendix C.2

rules:
  vessel:
    D: {formula: depth}
    T: {formula: draught}
    Delta: {formula: displacement}
    CB: {formula: block_coefficient}
    V: {formula: speed}

scope:
  laminate:
    one_core:
      title: A sandwich has no more than two skins
      clause: Ch 4
      require: not has_skin_between_cores
      evidence: stand-in
      source: our own limit

covers:
  - Design acceleration of a planing yacht.
  - Bottom pressure of displacement and planing yachts, and side pressure.
  - Properties of glass laminates from their glass content, and the material factors.
  - Single-skin bottom, keel and side plating.
  - Sandwich panels and stiffeners of the bottom and sides, with constants that the design states.

not_covered:
  - The range of lengths to which the book applies.
  - Wet decks, decks, superstructures, bulkheads and tanks; impact on a planing yacht's sides.
  - Steel, aluminium and wood.
  - The book's own formulas for side plating, for which the bottom's stand in.
  - Least thicknesses, and any credit for curvature or a stiffener's base.
  - Stiffness of sandwich panels, shear in stiffener webs, and buckling.
  - Stresses in the plies; the plating formulas give a thickness, and imply no bending moment.
  - Hull girder strength, joints and local reinforcement.

compare:
  vessel: {vertical_acceleration: aCG * g0}
  panel: {design_pressure: p, required_thickness: t_req}
  stiffener: {design_pressure: p, required_section_modulus: Z_req}

report:
  vessel:
    headline: [hull_type]
