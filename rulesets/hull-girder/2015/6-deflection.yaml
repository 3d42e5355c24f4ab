title: A.2 Deflection under the loads as they are spread
note: >-
  The thesis adds up textbook cases for a beam on two end supports. Here the cases are one for each
  point load. Loads in balance leave nothing on the supports, so the sum is the sag of the middle
  below the line through the ends. Eq. C.11 gives less where the moment curve is fuller than a
  triangle.
evidence: mechanics
source: beam theory, held to a numerical integration of the moment curve and to the thesis's pontoon

rules:
  station, fitting:
    a:
      title: Distance inboard of the nearer end of the hull
      formula: min(from_bow, L - from_bow)
      unit: m
    flexibility:
      title: Sag amidships for a unit downward force here
      note: Beyond the ends, as on a bowsprit, the force acts on a rigid arm.
      clause: A.2
      formula: (3 * L^2 * a - 4 * max(a, 0 m)^3) / (48 * EI_y0)
      unit: mm/kN

  fitting:
    couple_flexibility:
      title: Sag amidships for a unit couple here
      clause: A.2
      cases:
        - {when: from_bow <= L / 2, formula: "(L^2 - 4 * max(a, 0 m)^2) / (16 * EI_y0)"}
        - {formula: "-(L^2 - 4 * max(a, 0 m)^2) / (16 * EI_y0)"}
      unit: mm/kNm

  vessel:
    w_w:
      title: Sag from the weight
      clause: A.2.1
      formula: sum(i.Fg_z * i.flexibility for i in stations)
      unit: mm
    w_b:
      title: Sag from the buoyancy
      clause: A.2.2
      formula: sum(i.Fb_z * i.flexibility for i in stations)
      unit: mm
    w_r:
      title: Sag from the rig
      clause: A.2.3
      formula: >-
        sum(sum(i.couple * i.couple_flexibility - i.Fz * i.flexibility for i in r.fittings)
        for r in rigs)
      unit: mm
    w:
      title: Sag amidships; hogging is negative
      clause: eq. A.27
      cases:
        - {when: in_balance, formula: w_w + w_b + w_r}
        - out_of_scope: the loads are not in balance; see the checks of hull-girder and gl-rigs
      unit: mm

checks:
  vessel:
    deflection:
      title: Hull deflection under the spread loads
      clause: C.3
      require: abs(w) <= w_allowed
      unit: mm
      evidence: stand-in
      source: our own use of the thesis's limit, which it sets for one force amidships
