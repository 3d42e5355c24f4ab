title: B.2 Design wave
note: The wave in which to measure the stations' volumes. No other rule uses it.

inputs:
  vessel:
    lambda:
      title: Wave length
      clause: B.2
      unit: m
      valid: {above: 0 m}
      default: {formula: length_waterline}

rules:
  vessel:
    T_p: {title: Peak period, clause: eq. B.3, formula: sqrt(2 * pi * lambda / g0), unit: s}
    H_s:
      title: Significant wave height at the breaking limit
      clause: eq. B.2
      formula: 0.075 * T_p^2
      numeric: {H_s: m, T_p: s}
    H_100:
      title: Mean height of the highest hundredth of the waves
      clause: B.2
      formula: 1.67 * H_s
      unit: m
