title: Loads and openings

inputs:
  vessel:
    wave_height:
      title: Height of the wave from trough to crest
      note: Its length is the waterline's.
      clause: B.2
      unit: m
      valid: {above: 0 m}
      default: {formula: H_100}
      may_be_unread: true
    wave_shape:
      title: Profile of the wave
      clause: "3.4.2 and 3.5.1"
      choices: [sine, triangle]
      default: sine
      may_be_unread: true
    on_end_supports:
      title: Also apply the weight and the hogging wave apart, with the hull held at its ends
      clause: "3.4.4"
      type: boolean
      default: false
      may_be_unread: true
    solved_cases:
      title: Load cases of the model that gave the results
      note: "`rulecore fem` states this. Without it, the results count as typed in."
      choices: [upright, upright-and-heeled]
      may_be_unread: true
  panel:
    opening:
      title: The panel is a hatch or a window, which the hull's model leaves out
      clause: "5.3"
      type: boolean
      default: false
      alternatives: []
  point_mass:
    mass: {title: Mass, unit: kg, valid: {above: 0 kg}, may_be_unread: true}
    x: {title: Distance of its centre forward of the waterline's aft end, unit: m, may_be_unread: true}
    y:
      title: Distance of its centre from the centre line
      note: Off the centre line, half of the mass lies on each side.
      unit: m
      valid: {at_least: 0 m}
      default: 0 m
      may_be_unread: true
    z: {title: Height of its centre above the base line, unit: m, may_be_unread: true}

validity:
  vessel:
    unbroken_wave:
      when: given(wave_height)
      require: wave_height <= length_waterline / 7
      level: warning
      message: a wave of {wave_height} would break at this length; check it and its unit
    steepest_wave:
      when: given(wave_height)
      require: wave_height >= H_100
      level: caveat
      message: its wave of {wave_height} is lower than the steepest of its length, {H_100}
    under_sail:
      when: given(solved_cases) and solved_cases == "upright"
      require: given(propulsion) and propulsion == "motor"
      level: caveat
      message: >-
        no load case has the forces of a rig; if it sails, give `rigs`, and `stations` under `vessel`
    one_hull:
      when: given(w)
      require: hulls == 1
      level: caveat
      message: no load case has an oblique or beam sea, which usually governs a cross structure
    real_wave:
      require: wave_shape == "sine"
      level: caveat
      message: a triangular wave bends the hull less than a real one of its height
    afloat:
      require: not on_end_supports
      level: caveat
      message: the cases on end supports are worked out, but not checked
    masses_within_displacement:
      require: sum(i.mass for i in point_masses) < displacement
      message: its `point_masses` are more than its displacement
  point_mass:
    near_the_hull:
      require: >-
        -0.3 <= x / length_waterline <= 1.4 and y <= beam / 2 and abs(z) <= length_waterline
      level: warning
      message: it lies far from the hull; check `x`, `y`, `z` and their units

rules:
  vessel:
    H_100:
      title: Mean height of the highest hundredth of the steepest waves of the waterline's length
      clause: eq. B.2 and B.3
      formula: 1.67 * 0.075 * 2 * pi * length_waterline / 9.81
      numeric: {H_100: m, length_waterline: m}
