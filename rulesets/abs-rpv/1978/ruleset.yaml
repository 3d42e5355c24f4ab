format: 1
id: abs-rpv
edition: "1978"
version: 1.3.0
name: ABS RPV 1978
title: ABS rules for reinforced plastic vessels, bottom structure
note: >-
  The rule book itself was not read. E. Greene's slides for IBEX 2002, session 202, show 7.1.2 and
  7.2.5a, and are the only source found. What is borrowed from ABS's 1994 guide for racing yachts
  and its 2021 guide for yachts comes through the naval-ai project's notes, and is unconfirmed.
notice: >-
  Transcribed from slides, not from the rule book, and for the bottom only. The number 7.1.2b is
  inferred, and the sandwich rules have no clause of their own here.
interim_notice: >-
  Table 7.1 was not found: its values are the deflection coefficients of later ABS books. The basic
  laminate is that of ABS's 1994 racing yacht guide. The sandwich rules are from memory.
uses: [hull]
evidence: secondary
source: E. Greene, IBEX 2002 session 202

inputs:
  vessel:
    vessel_type:
      title: Which of the book's two kinds of vessel this is
      clause: 7.1.2
      choices: [displacement, planing]
      default:
        cases:
          - {when: V > 2.36 * sqrt(length_waterline), choice: planing}
          - {choice: displacement}
        numeric: {V: kn, length_waterline: m}
        evidence: unconfirmed
        source: ABS's 2021 guide for yachts draws the line here
  panel, stiffener:
    freeboard_deck:
      title: Height of the freeboard deck at side above the base line
      clause: 7.1.2a
      unit: m
      valid: {above: 0 m}
      default:
        cases:
          - {when: given(deck_height), formula: deck_height}
          - formula: depth
            evidence: stand-in
            source: our own assumption, of no sheer where a member has no `deck_height`

rules:
  vessel:
    V: {title: Sea speed, formula: speed}

scope:
  vessel:
    length:
      title: Up to 61 m
      clause: Section 1
      require: length_waterline <= 61 m
      evidence: unconfirmed
      source: from memory
  laminate:
    one_core:
      title: Sandwich with two skins
      clause: "7.1"
      require: not has_skin_between_cores
      evidence: unconfirmed
      source: from memory

covers:
  - Single-skin bottom plating of displacement and planing vessels.
  - Section modulus and inertia of a displacement vessel's bottom frames.
  - Sandwich bottom plating of a displacement vessel, from memory, with the book's `k2` as an input.
  - An increase for a laminate that is weaker or less stiff than the basic one.
  - Plating that differs in its two directions, by the figures of the weaker one.

known_slips:
  - >-
    Greene's slides show a curve of stress coefficients, which run from 0.308 to 0.5. They are not
    the `k` of 7.1.2: 0.5 in place of 0.028 would make the plating 2.6 times as thick.
  - >-
    The two planing formulas meet at 31.18 kn, so the thickness drops by 0.2 % just above 31 kn. The
    ruleset follows them as printed.

not_covered:
  - Side shell, decks, deckhouses, bulkheads and tanks, with the head on a frame in way of a tank.
  - Frames and sandwich panels of planing vessels; girders, webs and floors of any vessel.
  - Least thicknesses, the book's own ply thicknesses, and the proportions of frames.
  - Credit for curvature, a frame's base width, or a laminate that is better than the basic one.
  - Keels, stems, the hull girder, joints and local reinforcement.

# The book has heads, not pressures. These pressures serve only to compare it with others, so they
# are not rules that a design could override to no effect: override `h`.
compare:
  panel:
    design_pressure:
      note: That of the head which would give the required thickness by 7.1.2a.
      formula: 1.025 [t/m3] * g0 * h * (t_basic / t_a)^3
      evidence: stand-in
      source: our own rearrangement
    required_thickness: t_req
  stiffener:
    design_pressure:
      formula: 1.025 [t/m3] * g0 * h
      evidence: stand-in
      source: our own rearrangement
    required_section_modulus: SM_req
    required_inertia: I_req

report:
  vessel:
    headline: [vessel_type]
