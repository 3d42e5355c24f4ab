title: A round stock, by beam theory
evidence: mechanics
source: held to stresses from the second moments of a ring, and to a diameter found by bisection

rules:
  spade_rudder:
    W:
      title: Section modulus of the stock
      formula: pi * (stock_diameter^4 - stock_bore^4) / (32 * stock_diameter)
      unit: cm3
    sigma: {title: Bending stress in the stock, formula: M / W, unit: N/mm2}
    tau: {title: Torsional stress in the stock, formula: T / (2 * W), unit: N/mm2}
    M_eq: {title: Equivalent bending moment, formula: sqrt(M^2 + 0.75 * T^2), unit: Nm}
    d_req:
      title: Least diameter of a solid stock
      note: The guidance's limit on the combined stress, solved for the diameter.
      clause: Ch 6 Sec 4
      formula: cbrt(32 * M_eq / (pi * sigma_d))
      unit: mm
