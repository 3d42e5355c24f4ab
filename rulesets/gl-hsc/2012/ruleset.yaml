format: 1
id: gl-hsc
edition: "2012"
version: 1.3.0
name: GL HSC 2012
title: GL rules for high-speed craft, FRP hulls
note: >-
  Formulas and clause numbers come from german_lloyds_hsc_rules, a public program by Ruy Sevalho that
  its author marks as work in progress. The rule book itself was not read.
  For a 12 m pilot boat it can ask for two and a half times the bottom thickness of ISO 12215-5: the
  pressure is twice as high, a strain of 0.35 % allows glass about half the stress, and a panel is
  taken between its stiffeners' centre lines.
notice: Transcribed from a public program, not from the rule book.
uses: [hull, laminate-theory]
evidence: secondary
source: the german_lloyds_hsc_rules program

corrections:
  1.2.0:
    - >-
      A panel was checked only along its span (C3.8.3). A laminate that differs in its two
      directions could pass while overstrained at right angles to the span, or while its skins
      wrinkled or its core sheared there.

inputs:
  vessel:
    L:
      title: Rule length
      note: The program takes it as given. It is counted from the waterline's aft end.
      unit: m
      valid: {above: 0 m}
      default:
        formula: length_waterline
        evidence: unconfirmed
        source: from memory

rules:
  vessel:
    B: {formula: beam}
    T: {formula: draught}
    Delta: {formula: displacement}
    CB: {formula: block_coefficient}
    V: {formula: speed}

scope:
  vessel:
    high_speed:
      title: The craft is a motor craft fast enough to count as high-speed
      clause: C3
      require: V >= 3.7 * (Delta / 1.025)^(1/6) and not (given(propulsion) and propulsion == "sail")
      numeric: {V: m/s, Delta: t}
      evidence: unconfirmed
      source: from memory of how SOLAS X/1 defines a high-speed craft; the program has no such limit

covers:
  - Design acceleration, allowed wave height against speed, and hull girder loads for information.
  - Monohulls and catamarans, of any material as far as the pressures.
  - Bottom and wet-deck impact; sea, deckhouse, deck, tank and bulkhead pressures.
  - FRP plies at any angle, by classical laminate theory.
  - Strain and deflection of single skins and sandwich panels; core shear and skin wrinkling.
  - >-
    Strain, core shear and wrinkling at right angles to the span, by plate theory, where a laminate
    differs in its two directions.
  - Strain, deflection, web shear and web buckling of FRP stiffeners.
  - A laminate's tested moduli and strengths, in either direction, where they are below the book's.

known_slips:
  - The program works out the forward wave head from the draught in place of the acceleration.
  - It takes a square root in the wrinkling strain, where the dimensions demand a cube root.
  - Its deckhouse pressure stops on a misspelt name, so it gives no figure to test against.
  - It places plies rightly only when all are equally thick.
  - It does not bound a stiffener's curvature factor, so a straight beam gets 1.15.
  - It averages the two nearest shear buckling curves in place of interpolating between them.
  - It halves the displacement in the reference area of a monohull as well as of a catamaran.
  - It always takes a panel's second side as the span, whichever is the shorter.
  - It takes a panel's bending stiffness about the middle of the laminate, not its neutral plane.
  - >-
    It lets a stiffener deflect by 5 % of the span, and puts no safety factor on buckling. The
    defaults here, 0.5 % and 2.5, are from memory.
  - >-
    Where impact fades into the sea pressure, its hand calculation takes K1 at the member and its code
    at the limit of the impact area: 24.14 against 25.05 kN/m2. The code's greater value is followed.
  - >-
    Its Table C3.8.2 gives fixed edges the shear coefficients of simply supported ones. For aspect
    ratios of 1 to 2, a series solution of the fixed plate has 0.441, 0.486, 0.509, 0.517, 0.518 and
    0.516, so the core shear stress is up to 6 % low. The table is followed all the same.
  - >-
    The table's deflection coefficients hold a factor 1 - 0.3^2, as for a stiffness E t^3 / 12. With
    the true plate stiffness for D, the deflection of C3.8.3.3.3 is 9 % below plate theory's. The
    formula is followed all the same.

not_covered:
  - Hull girder strength, and hull girder strain in plating and stiffeners.
  - Steel, aluminium and wooden structure, beyond its pressures.
  - Least thicknesses, core compression, test pressures, joints and local reinforcement.
  - The shear deflection of cores and webs.
  - Buckling other than skin wrinkling on a solid core and shear in a web held on all four edges.
  - Credit for a chine in a panel or for wide stiffener bases; voids; tests that beat the book.
  - Wet-deck impact at a reduced speed, in the higher waves that are then allowed.
  - >-
    The book's figures for fibres and resins other than E-glass, S-glass, polyester and epoxy, and
    for cores. The hull library's stand in.

compare:
  vessel: {vertical_acceleration: aCG * g0, allowed_wave_height: Hs_allowed}
  panel: {design_pressure: p, required_thickness: t_req}
  stiffener: {design_pressure: p, required_section_modulus: Z_req, required_inertia: I_req}

report:
  vessel:
    headline: [service, range]
