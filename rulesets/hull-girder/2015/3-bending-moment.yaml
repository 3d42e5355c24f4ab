title: 3.7.2 Shear force and bending moment
note: >-
  Every station and every fitting of the rig is a point load, so the greatest moment lies at one of
  them. Each value holds just aft of its point, in the hull's centre plane. Sagging is positive.
evidence: mechanics
source: >-
  beam statics, held to a summation of the same loads from the stern; the thesis takes these from
  its finite element model

inputs:
  rig:
    mast_from_bow:
      title: Distance of the mast aft of the bow
      unit: m
      valid: {above: 0 m}
    mast_base_above_axis:
      title: Height of the mast base above the hull's neutral axis
      note: The lever by which the lengthwise pull of the stays bends the hull.
      unit: m
      plausible: {at_least: -10 m, at_most: 10 m}

validity:
  rig:
    mast_on_board:
      require: mast_from_bow < L
      message: the mast stands aft of the stern; check `mast_from_bow`
  fitting:
    near_the_hull:
      require: -0.15 <= from_bow / L <= 1.05
      level: warning
      message: it lies well beyond an end of the hull; check its `x` and the rig's `mast_from_bow`

rules:
  station:
    F_z:
      title: Net load, downwards
      clause: table B.7
      formula: Fg_z + Fb_z
      unit: N
      evidence: secondary
      source: Leidenfrost thesis

  fitting:
    from_bow: {title: Distance aft of the bow, formula: rig.mast_from_bow - x, unit: m}

    step_in_the_moment:
      clause: "3.7.2"
      group:
        couple:
          title: Sagging moment of the fitting's lengthwise force about the neutral axis
          formula: -Fx * (z + rig.mast_base_above_axis)
          unit: kNm
        TB_fore:
          title: Total bending moment just forward of the fitting
          formula: TB - sum(i.couple for i in rig.fittings if i.from_bow == from_bow)
          unit: kNm

  station, fitting:
    along_the_hull:
      clause: "3.7.2"
      group:
        Q:
          title: Shear force, as the upward load on the hull forward of here
          formula: >-
            sum(sum(i.Fz for i in r.fittings if i.from_bow <= from_bow) for r in rigs)
            - sum(i.F_z for i in stations if i.from_bow <= from_bow)
          unit: kN
        WB:
          title: Bending moment from weight and buoyancy
          formula: -sum(i.F_z * (from_bow - i.from_bow) for i in stations if i.from_bow <= from_bow)
          unit: kNm
        RB:
          title: Bending moment from the rig
          formula: >-
            sum(sum(i.Fz * (from_bow - i.from_bow) + i.couple
            for i in r.fittings if i.from_bow <= from_bow) for r in rigs)
          unit: kNm
        TB: {title: Total bending moment, formula: WB + RB, unit: kNm}

  rig:
    greatest_at_a_fitting:
      clause: "3.7.2"
      group:
        Q_peak:
          title: Greatest shear force at a fitting
          formula: max(abs(i.Q) for i in fittings)
          unit: kN
        TB_peak:
          title: Greatest bending moment at a fitting
          formula: max(max(abs(i.TB), abs(i.TB_fore)) for i in fittings)
          unit: kNm

  vessel:
    greatest_in_the_hull:
      clause: "3.7.2"
      group:
        Q_max:
          title: Greatest shear force, of either sign
          cases:
            - when: not in_balance
              out_of_scope: the loads are not in balance; see the checks of hull-girder and gl-rigs
            - formula: max(abs(i.Q) for i in stations)
              at_least: {when: count(i for i in rigs) > 0, formula: max(i.Q_peak for i in rigs)}
          unit: kN
        TB_max:
          title: Greatest bending moment, sagging or hogging
          cases:
            - when: not in_balance
              out_of_scope: the loads are not in balance; see the checks of hull-girder and gl-rigs
            - formula: max(abs(i.TB) for i in stations)
              at_least: {when: count(i for i in rigs) > 0, formula: max(i.TB_peak for i in rigs)}
          unit: kNm

    M_max:
      title: Design bending moment
      note: Override this to use the moment from another analysis.
      clause: C.3
      formula: TB_max
      unit: kNm
