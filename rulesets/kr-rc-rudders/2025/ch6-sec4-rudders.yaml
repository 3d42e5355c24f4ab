title: Rudders

inputs:
  vessel:
    category: {title: Design category, clause: Ch 6 Sec 4, choices: [A, B, C, D]}
    inshore_racer:
      title: An inshore racer in category C or D, whose rudder is easy to inspect
      note: The owner's manual must warn of the lower load.
      clause: Ch 6 Sec 4
      type: boolean
      default: false
    limited_service:
      title: A motor craft in category C or D that takes the lower service factor
      note: The owner's manual must say so.
      clause: Ch 6 Sec 4
      type: boolean
      default: false

  spade_rudder:
    height:
      title: Mean height of the blade, hr
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 150 mm, at_most: 5 m}
    top_chord:
      title: Chord at the top of the blade, c1
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 80 mm, at_most: 2.5 m}
    bottom_chord:
      title: Chord at the bottom of the blade, c2
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 40 mm, at_most: 2.5 m}
    top_balance:
      title: Leading edge forward of the stock's axis at the top, co1
      note: Negative where the edge lies aft of the axis.
      unit: mm
    bottom_balance:
      title: Leading edge forward of the stock's axis at the bottom, co2
      note: Negative where the edge lies aft of the axis.
      unit: mm
    bearing_height:
      title: Height of the hull bearing's centre above the top of the blade, hb
      unit: mm
      valid: {at_least: 0 mm}
      plausible: {at_least: 5 mm, at_most: 1.5 m}
    bearing_spacing:
      title: Distance between the hull bearing and the upper one, hu
      note: It gives the bearings' loads, which no check reads.
      may_be_unread: true
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 50 mm, at_most: 4 m}
    hull_gap:
      title: Gap between the blade and the hull
      clause: Ch 6 Sec 4
      choices:
        close: under 5 % of the mean chord at every angle of helm
        open: wider than that, or the blade pierces the surface
      default: close
    profile:
      title: Section of the blade
      choices: {foil: a streamlined section, flat: a flat plate or a wedge}
      default: foil
    material:
      title: Metal of the stock
      note: The catalogue's strengths are those of plate; state those on the bar's certificate.
      refers_to: material
      advice: >-
        stainless steel is a material of your own, of `kind: steel`, with its `yield_strength` and
        `tensile_strength`
    welded: {title: The stock is welded, type: boolean}
    stock_diameter:
      title: Outer diameter of the stock at the hull bearing
      unit: mm
      valid: {above: 0 mm}
      plausible: {at_least: 10 mm, at_most: 400 mm}
    stock_bore:
      title: Inner diameter of the stock at the hull bearing, or 0 for a solid bar
      unit: mm
      valid: {at_least: 0 mm}

validity:
  spade_rudder:
    has_a_wall:
      require: stock_bore < stock_diameter
      message: its `stock_bore` leaves the stock no wall; check both diameters and their units
    stock_within_blade:
      require: 0 <= top_balance < top_chord / 2
      level: warning
      message: >-
        its stock is not in the forward half of the top chord; `top_balance` runs from the stock's
        axis forward to the leading edge

rules:
  vessel:
    LWL: {title: Length of the waterline, formula: length_waterline}
    V: {title: Greatest speed, formula: speed}
    craft_factors:
      clause: Ch 6 Sec 4
      group:
        kSEA:
          title: Factor on the rudder force for the sea
          table:
            by: category
            across: {by: propulsion, choices: [sail, motor]}
            values: {A: [1.4, 1.4], B: [1.4, 1.2], "C, D": [1.0, 1.0]}
        kLD:
          title: Ratio of length to displacement, for the rudder force
          formula: 6.15
          at_least:
            when: propulsion == "sail" and category in ["A", "B"]
            formula: LWL / cbrt(displacement / 1025 [kg/m3])
        kUSE:
          title: Factor on the rudder force for the craft's use
          cases: [{when: 'category in ["C", "D"] and inshore_racer', formula: 0.9}, {formula: 1}]
        kSERV:
          title: Factor on a motor craft's rudder force for its service
          cases: [{when: 'category in ["C", "D"] and limited_service', formula: 0.8}, {formula: 1}]
        kSIG: {title: Factor on a motor craft's rudder force for the design stress, formula: 1.25}

  spade_rudder:
    hr: {title: Mean height of the blade, formula: height}
    c1: {title: Top chord, formula: top_chord}
    c2: {title: Bottom chord, formula: bottom_chord}
    co1: {title: Balance at the top, formula: top_balance}
    co2: {title: Balance at the bottom, formula: bottom_balance}
    hb: {title: Height of the hull bearing above the blade, formula: bearing_height}
    hu: {title: Distance between the bearings, formula: bearing_spacing}

    blade:
      clause: Ch 6 Sec 4
      group:
        A: {title: Area of the blade, formula: hr * (c1 + c2) / 2, unit: m2}
        alpha: {title: Taper ratio of the blade, formula: c2 / c1}
        kb:
          title: Depth of the blade's centroid, as a share of its height
          formula: (1 + 2 * alpha) / (3 * (1 + alpha))
        c: {title: Chord at the blade's centroid, formula: c1 - kb * (c1 - c2), unit: mm}
        u: {title: Balance at the blade's centroid, formula: co1 - kb * (co1 - co2), unit: mm}
        Lambda: {title: Aspect ratio of the blade, formula: hr^2 / A}

    force:
      clause: Ch 6 Sec 4
      group:
        kGAP:
          title: Factor on the rudder force for the gap to the hull
          table: {by: hull_gap, values: {close: 1.0, open: 0.85}}
        kFLAT:
          title: Factor on a motor craft's rudder force for the blade's section
          cases:
            - when: profile == "flat"
              formula: clamp(1.08 - 0.008 * V, 0.75, 1)
              numeric: {V: kn}
            - formula: 1
              evidence: stand-in
              source: >-
                our own precaution; the guidance gives the relief to every blade, but from memory
                ISO 12215-8 keeps it for flat plates and wedges
        in_our_units:
          evidence: stand-in
          source: the guidance's formula, in units that are our own reading
          group:
            F1:
              title: Rudder force in a seaway
              formula: 23 * LWL * kSEA * kLD^2 * kGAP * kUSE * A
              numeric: {F1: N, LWL: m, A: m2}
              unit: N
            F2:
              title: Rudder force of a motor craft that turns at speed
              when: propulsion == "motor"
              formula: 370 * Lambda^0.43 * V^1.3 * kGAP * kSERV * kFLAT * kSIG * A
              numeric: {F2: N, V: kn, A: m2}
              unit: N
        F:
          title: Design force on the rudder
          table: {by: propulsion, values: {sail: F1, motor: "max(F1, F2)"}}
          unit: N

    moments_and_reactions:
      clause: Ch 6 Sec 4
      group:
        M: {title: Bending moment at the hull bearing, formula: F * (kb * hr + hb), unit: Nm}
        RU: {title: Load on the upper bearing, formula: M / hu, unit: N}
        RH: {title: Load on the hull bearing, formula: RU + F, unit: N}
        r:
          title: Lever of the rudder force about the stock
          formula: max(0.3 * c - u, 0.1 * c)
          at_least:
            formula: u - 0.3 * c
            evidence: stand-in
            source: our own precaution, for a blade whose force acts well forward of the stock
          unit: mm
        T: {title: Torque on the stock, formula: F * r, unit: Nm}

    sigma_d:
      title: Design stress of a metal stock
      clause: Ch 6 Sec 4
      cases:
        - when: welded
          formula: >-
            min(material.capped_welded_yield_strength, 0.5 * material.capped_welded_tensile_strength)
        - formula: min(material.yield_strength, 0.5 * material.tensile_strength)
      unit: N/mm2
    sigma_eq:
      title: Combined stress in the stock at the hull bearing
      clause: Ch 6 Sec 4
      formula: sqrt(sigma^2 + 3 * tau^2)
      unit: N/mm2

    bearing_clearance:
      note: On the diameter. Add the swelling of the bush; its maker's figure comes first.
      clause: Ch 6 Sec 4
      group:
        least_clearance:
          title: Least clearance of the stock in its bearing
          formula: 0.0015 * stock_diameter + 0.1 mm
          unit: mm
        greatest_clearance:
          title: Greatest clearance of the stock in its bearing
          formula: 0.003 * stock_diameter + 0.2 mm
          unit: mm

checks:
  spade_rudder:
    stock_stress:
      title: Combined stress in the rudder stock
      clause: Ch 6 Sec 4
      require: sigma_eq <= sigma_d
