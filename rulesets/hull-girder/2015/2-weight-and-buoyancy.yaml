title: B.3 Weight, buoyancy and righting moment
note: >-
  The axes heel with the hull. Lengths run aft from the bow, unlike a panel's `x`, and heights up
  from the upright waterline. As in the thesis, weight counts positive and buoyancy negative.

inputs:
  vessel:
    phi:
      title: Heel at which the stations' volumes were measured
      clause: B.2
      unit: deg
      valid: {at_least: 0 deg, below: 90 deg}
      plausible: {at_most: 45 deg}
    VCG:
      title: Height of the craft's centre of gravity above the waterline
      note: The centre of gravity is taken to lie in the centre plane.
      clause: B.1
      unit: m
      plausible: {at_least: -15 m, at_most: 15 m}
    rho:
      title: Density of the water
      clause: table B.1
      unit: kg/m3
      valid: {above: 0 kg/m3}
      plausible: {at_least: 990 kg/m3, at_most: 1050 kg/m3}
      default: 1025 kg/m3

  station:
    from_bow:
      title: Distance of the station's centre aft of the bow
      unit: m
      valid: {at_least: 0 m}
    mass: {title: Mass, unit: kg, valid: {at_least: 0 kg}}
    volume: {title: "Immersed volume, heeled and in the wave", unit: m3, valid: {at_least: 0 m3}}
    CB_y:
      title: Distance of the immersed volume's centre to leeward
      unit: mm
      plausible: {at_least: -15 m, at_most: 15 m}
    CB_z:
      title: Height of the immersed volume's centre above the waterline
      unit: mm
      plausible: {at_least: -15 m, at_most: 15 m}

validity:
  vessel:
    afloat:
      require: any(i.mass > 0 for i in stations) and any(i.volume > 0 for i in stations)
      message: "`stations` needs some `mass` and some `volume`"
    enough_stations:
      require: count(i for i in stations) >= 10
      level: warning
      message: fewer than ten stations give only a rough bending moment
  station:
    on_board:
      require: from_bow <= L
      message: it lies aft of the stern; `from_bow` may not be more than `length_hull`

rules:
  station:
    weight:
      clause: B.3.1
      group:
        Fg_y: {title: "Weight, athwartships", formula: mass * sin(phi) * g0, unit: N}
        Fg_z: {title: "Weight, along the mast", formula: mass * cos(phi) * g0, unit: N}

    buoyancy:
      clause: B.3.2
      group:
        Fb_y:
          title: Buoyancy, athwartships
          formula: -volume * sin(phi) * g0 * rho
          unit: N
        Fb_z:
          title: Buoyancy, along the mast
          formula: -volume * cos(phi) * g0 * rho
          unit: N

    RM_T:
      title: Righting moment of the buoyancy about the waterline's centre line
      note: Table B.6 prints it with a minus sign.
      clause: eq. 3.4
      cases:
        - {when: volume == 0 or phi == 0, formula: 0 Nm}
        - {formula: -(Fb_y * CB_z + Fb_z * CB_y)}
      unit: Nm

  vessel:
    G: {title: Total mass, clause: B.3.1, formula: sum(i.mass for i in stations), unit: kg}
    V:
      title: Immersed volume of all stations
      clause: B.3.2
      formula: sum(i.volume for i in stations)
      unit: m3
    LCG:
      title: Centre of gravity, aft of the bow
      clause: eq. B.4
      formula: sum(i.mass * i.from_bow for i in stations) / G
      unit: mm
    LCB:
      title: Centre of buoyancy, aft of the bow
      clause: eq. B.6
      formula: sum(i.volume * i.from_bow for i in stations) / V
      unit: mm
    RM:
      title: Righting moment
      clause: eq. 3.5
      cases:
        - {when: phi == 0 or VCG == 0, formula: sum(i.RM_T for i in stations)}
        - formula: sum(i.RM_T - i.Fg_y * VCG for i in stations)
          evidence: mechanics
          source: >-
            statics, held to the loss of weight times rise times the sine of the heel; the thesis puts
            the centre of gravity at the waterline
      unit: Nm

    in_balance:
      title: All loads, the rig's too, are in balance, and no stay has to push for that
      clause: B.3.4
      formula: >-
        max(mass_residual, buoyancy_residual, trim_residual) <= balance_tolerance
        and all(max(i.force_residual, i.moment_residual, i.righting_residual) <= balance_tolerance
        and i.stays_pull for i in rigs)

checks:
  vessel:
    equilibrium:
      clause: B.3.4
      group:
        mass_balance:
          title: Share of displacement not in the stations
          clause: B.3.1
          require: mass_residual <= balance_tolerance
          unit: "%"
        buoyancy_balance:
          title: Share of weight and buoyancy out of balance
          require: buoyancy_residual <= balance_tolerance
          unit: "%"
        trim_balance:
          title: Relative offset of LCB from LCG
          require: trim_residual <= balance_tolerance
          unit: "%"

  rig:
    righting_balance:
      title: Share of righting moment out of balance
      clause: B.3.4
      require: righting_residual <= balance_tolerance
      unit: "%"
