title: C3.4 Hull girder loads
note: Values for information; no check here uses them.
source: seen only in a program for the 2012 edition

rules:
  vessel:
    longitudinal_loads:
      clause: C3.4
      source: from memory
      group:
        M_bl:
          title: Longitudinal bending moment, hogging or sagging
          formula: 0.55 * Delta * L * (CB + 0.7) * (1 + aCG)
          numeric: {M_bl: kNm, Delta: t, L: m}
        T_bl: {title: Vertical shear force, formula: 3.2 * M_bl / L, unit: kN}

    catamaran_loads:
      when: hull_form == "catamaran"
      clause: C3.4.2.3
      group:
        M_bt:
          title: Transverse bending moment of a catamaran
          formula: Delta * hull_spacing * aCG * g0 / 5
          unit: kNm
        T_bt:
          title: Transverse shear force of a catamaran
          formula: Delta * aCG * g0 / 4
          unit: kN
        M_tt:
          title: Torsional connecting moment of a catamaran
          clause: C3.4.2.4
          formula: 0.125 * Delta * L * aCG * g0
          unit: kNm
