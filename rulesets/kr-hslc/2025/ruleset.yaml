format: 1
id: kr-hslc
edition: "2025"
version: 1.1.0
name: KR HSLC 2025
title: KR rules for high speed and light craft, in steel, aluminium and FRP
note: >-
  Part 3 of the Korean Register's RB-11-E, with the alloy factors of its Guidance and the plate
  buckling of the Steel Ships rules, Pt 3 Ch 3 Sec 4. "2/301.1" is Ch 2, article 301, paragraph 1.
  The conversion that was read is headed 2025, and its latest dated amendment is of 2023.
notice: >-
  Read in a third party's conversion of the book to text, not in KR's own file.
interim_notice: >-
  None of the book's figures was seen: `kv`, `kl` and the breadth of FRP plating are recalled from
  DNV's sister book. The wet deck's `kt` is our own curve, and plate theory gives the FRP panels',
  until the design states them. The alloy factors and the load points had lost their captions.
uses: [hull]
evidence: text
source: a third party's conversion of the rule text

indices:
  load:
    title: Local load case
    values:
      slamming: slamming or impact
      ordinary: sea, cargo or liquid pressure
      static: long-term static load

inputs:
  vessel:
    L:
      title: Length of the rigid hull at or under the waterline
      clause: 1/102
      unit: m
      valid: {above: 0 m}
      default: {formula: length_waterline}
    B:
      title: Greatest breadth at or under the waterline
      clause: 1/104
      unit: m
      valid: {above: 0 m}
      default:
        table:
          by: hull_form
          values: {monohull: beam_waterline, catamaran: hull_spacing + beam_waterline}
    service:
      title: Type of service
      clause: Table 3.2.1
      choices: [passenger, car-ferry, cargo, patrol, naval, yacht]
    area:
      title: Service area, by the nautical miles from shelter in summer, in winter and in the tropics
      clause: Table 3.1.1
      choices:
        SA0: any, 300, any
        SA1: 300, 100, 300
        SA2: 100, 50, 250
        SA3: 50, 20, 100
        SA4: 20, 5, 20
        SA5: 2, 1, 5

rules:
  vessel:
    D: {formula: depth}
    d: {formula: draught}
    Delta: {formula: displacement}
    V: {formula: speed}
    BWL:
      title: Waterline breadth of all hulls together
      clause: 1/108
      formula: hulls * beam_waterline
      unit: m
    Cb:
      title: Block coefficient
      clause: 1/108
      formula: Delta / (1.025 [t/m3] * L * BWL * d)

scope:
  vessel:
    motor_craft:
      title: Motor craft
      clause: 1/201
      require: propulsion == "motor"
      evidence: stand-in
      source: our own limit; the book has no load from a rig or a keel
  panel:
    plating_of_the_book:
      title: Plating of steel, aluminium or FRP
      clause: 1/201
      require: construction != "wood"
  stiffener:
    stiffener_of_the_book:
      title: A stiffener of steel, aluminium or FRP, on plating of the same kind
      clause: 1/201
      require: >-
        is_frp_on_frp or (construction == "metal" and not given(plating_laminate)
        and plating_material.kind == material.kind)
  panel, stiffener:
    frp_below_60_m:
      title: FRP in a craft under 60 m; a longer one needs a direct calculation
      clause: 5/101
      when: made_of == "frp"
      require: L < 60 [m]
  laminate:
    one_core:
      title: Sandwich with two skins
      clause: 5/503
      require: not has_skin_between_cores

covers:
  - The design acceleration from the wave height, the wave height allowed at a speed, surge and roll.
  - Bottom, pitching, bow and wet-deck slamming; sea, deckhouse, deck, bulkhead and tank pressures.
  - Hull girder and twin-hull loads, and the girder's section modulus where the craft is long or slender.
  - A catamaran's cross structure under transverse bending and shear, with its local load added.
  - Steel and aluminium plating, stiffeners and girders, with least thicknesses and proportions.
  - Buckling of metal shell and deck plating, where the hull girder is checked or a stress is stated.
  - FRP single skins, sandwich panels, stiffeners and girders, from tested laminate properties.
  - Least reinforcement, least core strength and the share of continuous fibre.

known_slips:
  - >-
    The stress of a single skin (5/603.2) is printed with C1 C2 + C4 C2^(2/3). It is taken as
    C1 C3 + delta C4 C2^(2/3): C3 is otherwise unused, and only this form tends to the linear plate.
  - A sandwich's W (5/503.1) is taken as df t, and the limit on core shear as a share of its strength.
  - The two area formulas of 5/704.5 print an axial force for the pressure, and the laminate's strength for the bond's.
  - 4/601 and 4/705 print Ka for K, and give a shear area in cm3.
  - 4/402.1 counts g0 twice in the surge force, so 2/401.6 is followed.
  - The equivalent stress of 3/406.2 has its square outside the root.
  - 2/304.3 prints "less than" for "at least", and Table 3.2.6 gives 0.7 t/m2 for 0.7 t/m3.

not_covered:
  - Whether the craft is light or fast enough for the class notations; those limits were not legible.
  - >-
    The direct calculation that the book demands of FRP panels whose fibres lie mostly askew or one
    way. Crossed fabrics at 45 degrees are checked by its formulas instead.
  - Whether a superstructure's deck is the strength deck (1/113); if it is, list it as `deck`.
  - The width of a keel plate, a keel or chine strip with no `location`, and a steel bilge against its neighbours.
  - Hydrofoils on their foils, direct calculation, and where the bulkheads must stand.
  - Shear and surge force in the hull girder; a catamaran's strength against pitch connecting and torsion.
  - The equivalent stress in a girder, other than one of the cross structure.
  - The cross structure of a catamaran that lists no transverse girder in its wet deck.
  - Heavy units and other point loads, pillars, brackets, tripping brackets, end connections and welds.
  - Sheer strakes, stringer plates, bulwarks, casings, hatches, doors and corrugated bulkheads.
  - The strength of a steel deck without cargo or machinery, for which the book has only a least thickness.
  - Plating at a stiffener's sniped end, and web stiffeners away from a girder's ends.
  - Buckling of internal decks and bulkheads that state no stress.
  - Depth and spacing of steel girders in an engine room and at the ends; stiffness of deck transverses.
  - Bulkheads that hold no water, beyond their least thickness or reinforcement.
  - Buckling of stiffeners, and of FRP other than wrinkling, which the book leaves to the Society.
  - Shear of secondary stiffeners, other than aluminium ones in a slamming bottom.
  - The mat on a hull's outside and in its tanks, a sandwich stem, and a girder's bond unless `Ab` is stated.
  - A second load on one member, such as shell that bounds a tank; list it once for each zone.
  - >-
    These permissions, which are not taken: cross ties, rise of floor, stiffeners near a girder's end,
    a mean modulus for like members, tapering plating above the chine, and an unwelded alloy's factor.

compare:
  vessel: {vertical_acceleration: acg, allowed_wave_height: Hs_allowed}
  panel: {design_pressure: p, required_thickness: t_req}
  stiffener: {design_pressure: p, required_section_modulus: Z_req}

report:
  vessel:
    headline: [service, area]
