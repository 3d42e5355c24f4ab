format: 1
id: iso-12215-5
edition: "2019"
version: 1.0.0
name: ISO 12215-5:2019, in part
title: ISO 12215-5:2019, small monohulls, in part
partial: true
note: >-
  The second edition by its simplified method (method 1), as far as public programs and papers show
  it. What they do not show is a blank, for a holder of the standard to fill. Where they conflict,
  the heavier reading is the default and an option gives the other. Options that the 2008 edition
  has too mean the same here.
notice: >-
  Recreational craft by method 1 only. The standard was corrected in 2023, and most of our sources
  are older than that. A rule that is marked secondary comes from a program or a paper, and was not
  compared with the standard's text.
interim_notice: >-
  This ruleset is partial, and no basis for CE marking until it is completed from the standard. Its
  text was not seen: the rules are second-hand or assumed from the 2008 edition, and the rest are blanks.
uses: [hull]
evidence: unconfirmed
source: assumed unchanged from ISO 12215-5:2008; not seen for 2019

scope:
  vessel:
    craft_covered:
      clause: Scope
      evidence: secondary
      source: naval-ai's account of ISO's preview; Souppez 2018 and 2019
      group:
        monohull: {title: Monohulls, require: hull_form == "monohull"}
        size: {title: Hull length of up to 24 m, require: LH <= 24 m}
    least_size: {title: Hull length of 2.5 m or more, clause: Scope, require: LH >= 2.5 m}
    top_speed:
      title: Speed of up to 50 knots
      clause: "8"
      when: craft == "motor" or given(speed)
      require: speed <= 50 kn
      evidence: secondary
      source: the GDP_ISO12215 program
  panel, stiffener:
    no_wet_deck:
      title: Parts of a monohull
      clause: Scope
      require: zone != "wet-deck"
      evidence: secondary
      source: naval-ai's account of ISO's preview
  stiffener:
    loaded:
      title: Stiffeners under pressure, which on a structural bulkhead means metal ones
      clause: ""
      require: under_pressure
    solid_walls:
      title: FRP stiffeners whose webs and flange have no core
      clause: ""
      when: is_frp
      require: not section.laminate.is_sandwich and not section.flange_laminate.is_sandwich
      evidence: stand-in
      source: our own limit
  laminate:
    two_skins: {title: Sandwich with two skins, clause: "", require: not has_skin_between_cores}
    simplified_method:
      title: Laminates for which the simplified method is allowed
      clause: Annex A
      require: method_1_allowed == 1
      evidence: secondary
      source: naval-ai's account of ISO's preview

covers:
  - Pressures on the bottom, sides and deck of sailing craft, and the bottom pressure in planing mode.
  - Pressures on bulkheads and tanks, as in 2008.
  - Default fibre contents, moduli and strengths of glass and carbon plies (Annex C).
  - Design stresses of single-skin FRP, steel and aluminium.
  - Flat plating and straight stiffeners with fixed ends, and the proportions of metal stiffeners.
  - >-
    Once their blanks are filled: motor craft, superstructures, structural bulkheads, curved members,
    sandwich, wood, mixed and aramid laminates, and the advised minimums of Annex I.

known_slips:
  - The solar-proa design check has a mass exponent of 0.3 in PBS_BASE. The heavier 0.33 is used.
  - An unused line of the GDP_ISO12215 program has 0.0115 in zSDT. The heavier 0.115 is used.
  - >-
    GALCAD takes the mass shares of carbon in Table C.7 for shares by volume, which raises modulus and
    strength by 27 %, and gives infusion the row of low-fibre RTM.
  - The GDP_ISO12215 workbook has 56 N/mm2 for the design shear stress of a 5059 stiffener, in place of 65.

not_covered:
  - Methods 2 to 6 (ply by ply, laminate theory, tests and finite elements), and so interlaminar shear.
  - Commercial craft and workboats (Annex J), and Annex K.
  - What the corrected text of 2023 changed.
  - Hull girder, keel, rig, rudder and engine loads, joints, and local reinforcement.
  - Whether a chine counts as a stiffener. A panel that ends on one states its `chine_angle`.
  - Any relief for bulwarks, wash plates and very large members, and any cap on a member's length.
  - Craft over 24 m in hull length that the standard admits by their load-line length.
  - Bulkers, unbalanced weaves, and plies at angles that Annex C has no figures for.
  - The default fibre content of resin transfer moulding. State the `fibre_volume`.
  - Turning test results into design values. A tested property must already be the reduced value.
  - Pressure from the inner side. Enter a bulkhead twice to load it both ways.

compare:
  vessel: {vertical_acceleration: kDYN * g0}
  panel: {design_pressure: P, required_thickness: t_req}
  stiffener: {design_pressure: P, required_section_modulus: SM_req}

report:
  vessel:
    headline: [category]
