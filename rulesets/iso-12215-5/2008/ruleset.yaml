format: 1
id: iso-12215-5
edition: "2008"
version: 1.3.0
name: ISO 12215-5:2008
title: ISO 12215-5, design pressures and scantlings of small monohulls
note: >-
  The first edition, without Amendment 1:2014. Only local loads are dealt with. Where the standard
  leaves a choice open, it is an option whose note explains the default. The metals of Annex F and
  the core fits of Table D.1 stand in the hull library.
notice: >-
  ISO 12215-5:2019 has replaced this edition, which since 30 June 2021 no longer gives a presumption
  of conformity for CE marking. The 2019 edition changes pressures, design stresses and laminate
  properties, so a pass here is not a pass there. Amendment 1:2014 is not included either.
uses: [hull]
evidence: text
source: ISO 12215-5:2008
corrections:
  1.1.0:
    - >-
      A single skin that differs a little in its two directions was given its tested flexural
      strength even where it bends the weaker way (10.2), so it could pass too thin.
  1.2.0:
    - Strip planks that run along a panel's long side were given the strength of planks across it.
    - >-
      A ply that states no fibre content was taken at the nominal one even at EL-b, and beside a
      tested strength, so a richer and thinner laminate could pass.
    - Mat that is stitched on a fabric other than `roving-mat` was ignored.

scope:
  vessel:
    craft_covered:
      clause: "1"
      group:
        monohull: {title: Monohulls, require: hull_form == "monohull"}
        size: {title: Hull length of 2.5 m to 24 m, require: 2.5 m <= LH <= 24 m}
        top_speed:
          title: Speed of up to 50 knots
          when: craft == "motor" or given(speed)
          require: speed <= 50 kn

  panel, stiffener:
    no_wet_deck: {title: Parts of a monohull, clause: "6.2", require: zone != "wet-deck"}
  panel:
    bulkhead_construction:
      title: Structural bulkheads of plywood, sandwich or metal
      clause: "11.8"
      when: zone == "structural-bulkhead"
      require: >-
        construction in ["sandwich", "metal"]
        or (construction == "wood" and material.kind == "plywood")
    cored_plywood:
      title: Plywood skins on a core, in structural bulkheads only
      clause: "11.8"
      when: given(plywood_core_thickness)
      require: zone == "structural-bulkhead" and construction == "wood"
  stiffener:
    loaded:
      title: Stiffeners under pressure, which on a structural bulkhead means metal ones
      clause: "11.8"
      require: under_pressure
    built_in:
      title: Stiffeners with fixed ends
      note: The moment and the deflection behind Eq 49 and 50 are those of a built-in beam.
      clause: "11.4"
      require: ends == "fixed"
  laminate:
    two_skins: {title: Sandwich with two skins, clause: "10.5", require: not has_skin_between_cores}

covers:
  - Design categories A to D; motor craft in displacement and planing mode; sailing craft.
  - >-
    Pressures on the bottom, sides, members that cross the waterline, bulwarks, decks,
    superstructures, bulkheads and tanks, and the relief for very large members.
  - Plating of single-skin FRP with or without a bulker, steel, aluminium, plywood, moulded veneers and strip planks.
  - FRP sandwich, for both skins, wrinkling, stiffness, core shear and the least core strength.
  - Least thickness and fibre mass of single skins and of sandwich skins.
  - Stiffeners, for web area, section modulus, stiffness, effective plating and proportions.
  - Structural bulkheads of plywood, sandwich and metal.
  - Default properties of laminates, cores, woods and metals (Annexes C to F), at each level.
  - Ply-by-ply analysis of panels, orthotropic ones included (Annex H).

known_slips:
  - >-
    Eq G.1 prints a product, 1.5 h tp tp^2, where its own example needs the sum 1.5 h tp + tp^2.
    Sections are worked from first principles here, which gives the example's figures.
  - 11.5 scales a part's stress by Ebase / Ei. Eq G.9 and mechanics have Ei / Ebase, as used here.
  - >-
    Table F.2 takes the design shear stress of tempered 5000-series alloys from the unwelded yield
    strength (86 N/mm2 for 5083 H32). Table 18 takes the welded one (50 N/mm2), and is followed.
  - The welded strength of 5083 is 270 N/mm2 in Table F.1, which is followed, and 275 in Table F.2.
  - >-
    In Table C.4 b) the sprayed column headed as compressive strength holds the flexural strength,
    and the unidirectional figures of row 0.480 are those of 0.475. The formulas of a) are used.
  - >-
    Table H.2 lists design stresses of 111.3 and 76.1 N/mm2 for plies 5 to 7, but its compliance
    factors follow from 72 and 58.5, which are half the compressive strengths.
  - Table 4 gives the least pressure on upper tiers in kN/m3; it is read as kN/m2.
  - >-
    The CraftSoft example has a least bottom pressure of 5.279 kN/m2, which needs a mass exponent of
    0.333. The standard's 0.33 gives 5.206.
  - >-
    Leidenfrost's thesis prints the wrinkling stress with a square root, though its 182 N/mm2 needs
    the cube root, and rounds k3 to 0.018 on the way to its 0.883 cm4/cm.

not_covered:
  - The 2019 edition, and Amendment 1:2014 to this one.
  - Hull girder, keel, rig, rudder and engine loads, joints, and local reinforcement.
  - The simplified route for small sailing craft (Annex A) and the drop test (Annex B).
  - >-
    Whether a chine or knuckle counts as a stiffener (9.1.4, 9.1.6), and the rectangle that stands
    for a panel of another shape (9.1.3).
  - >-
    Turning test results into design values (Table C.1, D.1.2). A tested property in a design must
    already be the reduced value.
  - Unbalanced weaves and plies at angles that Annex C has no figures for, unless they are tested.
  - Interlaminar shear in carbon and aramid plies, and within a stiffener.
  - >-
    Pressure from the inner side. A laminate's first ply, and the face of the plating away from its
    stiffener, are taken to be the wetted ones; enter a bulkhead twice to load it both ways.
  - The open area of wash plates (8.3.3).
  - >-
    A design's own figures for fibres, resins and voids. Annex C goes by the kind of fibre alone, so
    state tested properties of the laminate instead.
  - A corrosion margin on steel, and the entries in the owner's manual (clause 12).

compare:
  vessel: {vertical_acceleration: nCG * g0}
  panel: {design_pressure: P, required_thickness: t_req}
  stiffener: {design_pressure: P, required_section_modulus: SM_req, required_inertia: I_req}

report:
  vessel:
    headline: [category, craft]
