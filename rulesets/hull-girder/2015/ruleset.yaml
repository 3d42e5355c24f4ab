format: 1
id: hull-girder
edition: "2015"
version: 1.3.0
name: Hull girder, first principles
title: Hull girder from first principles (not a class rule)
note: >-
  The hull as a beam under weight, buoyancy and rig loads, after D. Leidenfrost, "Development of a
  Nature Inspired Hull Structure for a 46m Sailing Yacht", master thesis, Bremen 2015, here called
  the thesis. There is no rule book: every clause is a section, equation or table of the thesis.
notice: >-
  Not a class rule, and no ground for approval. It works one steady load case, with no safety factor
  on the loads, through a beam of constant section. The immersed volumes are the design's own:
  nothing here tests that they belong to the stated wave and heel. Clause numbers are those of
  Leidenfrost's thesis (Bremen 2015).
uses: [hull, gl-rigs@2009]
evidence: secondary
source: Leidenfrost thesis

entities:
  station:
    title: A slice of the hull, or a concentrated mass such as a keel
    owner: vessel
    list: stations
  section_part:
    title: A group of lengthwise members in the main cross-section
    owner: vessel
    list: main_section
  structure_part: {title: An area of the structure with one lay-up, collection: structure_parts}

rules:
  vessel:
    L: {formula: length_hull}
    D: {formula: depth}
    T_c: {formula: draught}
    Delta: {formula: displacement}

scope:
  vessel:
    one_hull:
      title: A monohull
      clause: "3.2.1"
      require: hull_form == "monohull"
    rig_stated:
      title: A sailing craft states its rig, under `rigs`
      clause: "3.2.1"
      require: propulsion == "motor" or count(i for i in rigs) > 0

covers:
  - The steepest wave of the waterline's length.
  - Weight and buoyancy by station at a heel, their centres, and the righting moment.
  - Balance of weight, buoyancy and rig.
  - Vertical shear force and bending moment along the hull, with the rig loads of gl-rigs.
  - Laminates as homogeneous plates, and their design stresses.
  - Stiffness and section modulus of the main section; bending stress; deflection against L/200.
  - Mass of the structure.

known_slips:
  - >-
    The thesis reads its bending moments off a plot of its finite element model: about 6700 kN m
    from the rig and 9500 kN m in all. Its tabled loads, taken as point loads and with the headstay
    at the bow, give 6778 and 10013 kN m.
  - Its table C.3 prints a square root in the wrinkling stress; its 182 N/mm2 needs the cube root.
  - Its table C.7 prints a quotient for the stiffness about the waterline, and works out a sum.
  - >-
    Its eq. C.9 puts the neutral axis at half depth, but its table C.7 finds it 2590 mm above the
    bottom, not 2370 mm. `SM_att` is as printed; the check uses `SM_min`, from the axis found.
  - Its table of the deck's second members gives their 160 mm core 1.6 kg/m2, and adds up 16.

not_covered:
  - Hydrostatics; each station's immersed volume and its centre are inputs.
  - Other load cases, such as the opposite wave, slamming, grounding and docking.
  - Sideways bending at a heel, torsion, and the lengthwise thrust of the stays.
  - Shear stress, and deflection from shear.
  - Sections other than the main one, openings, panel buckling, and local loads at mast and keel.
