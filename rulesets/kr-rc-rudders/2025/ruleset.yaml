format: 1
id: kr-rc-rudders
edition: "2025"
version: 1.0.0
name: KR recreational craft 2025, rudders
title: KR guidance for recreational craft, spade rudders with metal stocks
note: >-
  Korean Register, Guidance for Recreational Crafts, GC-06-E, 2025, Ch 6 Sec 4, read in a third
  party's conversion without its figures. It gives loads and design stresses, and leaves the rest to
  ISO 12215-8, which was not seen. The stock is sized from them by beam theory.
notice: >-
  A pass says only that the stock is strong enough at the hull bearing, under steering loads. It is
  not a pass under ISO 12215-8, and no basis for CE marking.
interim_notice: >-
  The guidance prints its two force formulas without units. Newtons, metres, kilograms and knots are
  our reading.
uses: [hull]
evidence: text

# Not `rudder`, which is left free for a user's own ruleset.
entities:
  spade_rudder:
    title: A trapezoidal blade on a round stock that runs in two bearings
    collection: spade_rudders
    checked: true

covers:
  - Force on a spade rudder of a sailing or motor monohull up to 24 m, in design categories A to D.
  - Bending moment, torque and the load on each bearing.
  - Stress in a solid or hollow round metal stock at the hull bearing, and the least solid diameter.
  - The range of clearance in a plain bearing.

known_slips:
  - >-
    The guidance gives a metal's design shear stress as 0.58 times itself. Read as 0.58 times the
    direct one, it is met wherever the combined stress is.

not_covered:
  - Rudders on a skeg or horn, and stocks of FRP or wood or of any section but a round one.
  - Deflection of the stock, its taper, keyways and holes, and fatigue, corrosion and grounding.
  - The blade, tiller, keys and couplings; the bearings' length and pressure, and the hull around them.
  - The warnings in the owner's manual on which `inshore_racer` and `limited_service` depend.
