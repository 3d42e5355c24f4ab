format: 1
id: gl-rigs
edition: "2009"
version: 1.3.0
name: GL Yacht Rigs 2009
title: GL rules for large modern yacht rigs, working loads of a sloop
note: >-
  GL I-4-2, Design and Construction of Large Modern Yacht Rigs, as applied in appendix B.4 of
  D. Leidenfrost, "Development of a Nature Inspired Hull Structure for a 46m Sailing Yacht", master
  thesis, Bremen 2015, here called the thesis. The rule book itself was not read. A plain clause
  number is GL's, as the thesis cites it; one that starts with "thesis" is a step of its own.
interim_notice: >-
  The least length of a large yacht, and the headstay's sag in categories I, III and IV, are from
  memory.
notice: >-
  Transcribed from a published calculation, not from the rule book. These are working loads at 30
  degrees of heel, with no reserve factor and no pretension: do not size rigging or chain plates on
  them as they stand. A pass says that the loads are in balance, not that the rig is strong enough.
uses: [hull]
evidence: secondary
source: Leidenfrost thesis, appendix B.4

entities:
  rig: {title: A mast with its sails and stays, collection: rigs, checked: true}
  fitting: {title: A point where the rig loads the hull, owner: rig, list: fittings}

# The scope stands on the rig, so that it does not bind a craft without one.
scope:
  rig:
    sloop:
      title: A sailing monohull with one mast
      clause: thesis B.4.1
      require: propulsion == "sail" and hull_form == "monohull" and count(i for i in rigs) == 1
    large_yacht:
      title: The yacht is long enough for the rules for large rigs
      clause: I-4-2
      require: length_hull >= 24 m
      evidence: unconfirmed
      source: from memory; GL's rules for smaller yachts end at this length

covers:
  - Side forces of mainsail and foresail, from the righting moment at 30 degrees.
  - Loads in the leech, main sheet, headstay, windward shroud, backstay and mast.
  - The force on each hull fitting, by these formulas or from your own rig analysis.
  - Balance of those forces and their moments, and tension in the backstay.

known_slips:
  - >-
    The thesis's eq. B.8 is garbled and gives 2.45e7 as printed. The balance of heeling and righting
    moments that its text describes gives its 47801 N.
  - Its eq. B.13 shows a roach factor on the headstay load; its result has none.
  - Its eq. B.21 is written with the whole backstay load and worked with that of one leg.
  - >-
    That equation multiplies the vertical load by the cosine of the leg's angle, where statics has
    the cotangent. It is followed: the inward load is 0.2 % low at 86 degrees, and 13 % at 60.
  - Its backstay load is 195406 N; its table B.9, with levers rounded to the mm, gives 195409 N.
  - >-
    Its table B.10 counts x forward but Fx aft; here both run forward. The table adds Fy z to Mx
    where it should subtract it, so each backstay leg has 214 kN m, not 238. The two legs cancel.

not_covered:
  - Reserve factors, and the strength and stiffness of mast, spars, rigging and fittings.
  - >-
    The non-linear finite element analysis that 4.2 demands for standing rigging. The shroud load
    is Skene's estimate, without his factor of 1.5.
  - Pretension, halyard loads, and the spinnaker, reefed and pitching load cases.
  - Rigs with several masts or no backstay; loads in swept shrouds, runners and inner stays.
