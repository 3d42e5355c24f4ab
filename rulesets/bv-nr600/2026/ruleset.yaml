format: 1
id: bv-nr600
edition: "2026"
version: 1.3.0
name: BV NR600 2026
title: BV NR600 for small ships in steel and aluminium, with NR546 for FRP hulls
note: >-
  Loads, safety factors and metals are NR600's (March 2026); plies and FRP panels are NR546's
  (November 2022). Formulas and clause numbers come from etrave, a public program. Neither rule book
  was read.
notice: >-
  Transcribed from a public program, not from the rule books. FRP stiffeners, primary members, tanks,
  bulkheads and internal decks rest on stand-ins of our own. The welded strengths of aluminium are
  not BV's own.
interim_notice: >-
  The loads on tanks and internal decks are from memory of a sister book. No stand-in has been
  compared with the rule books.
uses: [hull, laminate-theory]
evidence: secondary
source: the etrave program

scope:
  vessel:
    ships_covered:
      clause: Ch 1, Sec 1
      group:
        motor_monohull:
          title: Motor monohulls
          note: The program knows no multihulls and no sails.
          require: hull_form == "monohull" and not (given(propulsion) and propulsion == "sail")
        length:
          title: Cargo ships below 65 m and other ships below 90 m
          require: L_WL < 65 m or (L_WL < 90 m and group == "non-cargo")
        relative_speed:
          title: Planing hulls slower than 10 times the root of their length
          when: planing
          require: r < 10

covers:
  - Relative wave motion and design acceleration of motor monohulls.
  - Sea pressure on bottom, side and exposed decks; side impact; slamming of planing hulls.
  - >-
    Steel and aluminium plating under each of these, with its least thickness. As in the book, the
    thickness is rounded to the nearest 0.5 mm, which may be down.
  - >-
    Section modulus, shear area and least modulus of secondary metal stiffeners; primary members by
    the same formulas. A warning where steel is more slender than the book advises.
  - NR546's plies and cores, with its strengths from breaking strains.
  - Solid cores that its tables lack, from their stated figures.
  - >-
    Single skins and sandwich panels, ply by ply: main stresses, Hoffman's combined stress and
    interlaminar or core shear, each with its partial safety factors.
  - FRP stiffeners, by beam theory and the same ply limits.
  - A laminate's tested moduli and strengths, in either direction, where they are below the book's.

known_slips:
  - >-
    The program takes the edge loads of an orthotropic panel on its equivalent sides and does not
    scale them back. A long panel that is stiffer across than along would then carry less than a
    fixed strip does. Here the loads are at least those scaled back.
  - >-
    It gives a core that is lighter than its table the figures of the first row. Here such a core
    must state its own.
  - >-
    It puts the greater shear force in the direction of the longer side. Here it acts across the
    shorter.
  - >-
    Reading notes on the sister book NR500 have 50 in the deadrise factor K3 where the program has 70.
    The program is followed: with deadrise allowed up to 50 degrees, 50 could divide by zero.

not_covered:
  - Hull girder strength and buckling, skin wrinkling included.
  - Wooden structure, beyond its pressures.
  - The book's own rules for primary members, and the proportions of aluminium stiffeners.
  - The wave height that a speed allows; no source for the book's relation is known.
  - Multihulls, impact on a flat bottom forward, and test pressures.
  - The rules for fishing vessels, other than the extra thickness of metal plating.
  - The pressure on deckhouse walls, which is the input `p_wall`.
  - Least thicknesses of FRP; deflection, joints and local reinforcement.
  - >-
    The middle of a panel, where the moment is about half that at the edge but stretches the inner
    face; and pressure on the inner face. List a tank's or a bulkhead's plies from the wet side.
  - >-
    The peak of the edge shear. The program's force on a square panel is the mean along the edge,
    0.25 p s, where plate theory peaks at about 0.44 p s.
  - Credit for curvature or for wide stiffener bases; voids; tests that beat the book.
  - S-glass, stiffer carbons, mats other than E-glass, honeycomb, and a roving-mat given as one ply.

compare:
  vessel: {vertical_acceleration: aCG * g0}
  panel: {design_pressure: p, required_thickness: t_req}
  stiffener: {design_pressure: p, required_section_modulus: Z_req}

report:
  vessel:
    headline: [service, navigation]
