title: Ch.1 Sec.3, hull girder loads
note: >-
  The longitudinal bending moment is checked, and a catamaran's transverse moment and shear force;
  the other loads are for information. The landing and transverse moments are applied at every
  speed, where the sister book asks for them only from V/sqrt(L) = 3.
evidence: secondary
source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees

indices:
  landing:
    title: Where the craft lands on a wave
    values: {crest: landing on a crest, hollow: landing in a hollow}

inputs:
  vessel:
    ew:
      title: Half the distance between the centres of gravity of the fore and aft half bodies
      note: The default is for landing on a crest; `ew_hollow` has that for a hollow.
      clause: Ch.1 Sec.3 A200
      unit: m
      valid: {above: 0 m}
      default: {formula: 0.25 * L}
    bs:
      title: Breadth of the slamming area
      clause: Ch.1 Sec.3 A200
      unit: m
      valid: {above: 0 m}
      default: {formula: BWL2, evidence: stand-in, source: "our own choice, on the safe side"}
    er:
      title: Mean distance from the centre of gravity to the centres of the two end slamming areas
      clause: Ch.1 Sec.3 A303
      unit: m
      valid: {above: 0 m}
      default:
        formula: L / 2 - AR_hollow / (4 * bs)
        at_least: ew_hollow
        evidence: stand-in
        source: our own stand-in, two rectangles of breadth `bs` at the ends of the waterline
    Msw_hog:
      title: Still water hogging moment
      clause: Ch.1 Sec.3 A503
      unit: kNm
      valid: {at_least: 0 kNm}
      default:
        cases:
          - when: hull_form == "monohull"
            formula: 0.11 * Cw * L^2 * B * CB
            evidence: unconfirmed
            source: the sister book alone, KR (2025) 2/401.4
          - formula: 0.5 * Delta * L
        numeric: {Msw_hog: kNm, Delta: t, Cw: m, L: m, B: m}
    Msw_sag:
      title: Still water sagging moment
      clause: Ch.1 Sec.3 A503
      unit: kNm
      valid: {at_least: 0 kNm}
      default: 0 kNm
    z_wd:
      title: Height of a catamaran's wet deck above the base line
      clause: Ch.1 Sec.3 A503
      unit: m
      valid: {above: 0 m}
    Z_hull:
      title: Least section modulus of the midship section
      clause: Ch.4
      unit: cm3
      valid: {above: 0 cm3}
    sigma_hull:
      title: Ultimate strength of the laminate at which `Z_hull` is taken
      clause: Ch.4
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}

rules:
  vessel:
    local_strength_suffices:
      title: Local scantlings normally give the hull girder enough strength
      clause: Ch.1 Sec.3 A
      formula: L / D < 12 and L < 50 m
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013

    landing_on_a_wave:
      clause: Ch.1 Sec.3 A200
      group:
        k_AR:
          title: Slamming area factor
          for: landing
          table: {by: landing, values: {crest: 0.7, hollow: 0.6}}
        AR:
          title: Slamming area
          for: landing
          formula: k_AR * Delta * (1 + 0.2 * acg / g0) / T
          numeric: {AR: m2, Delta: t, T: m}
        ls: {title: Length of the slamming area, formula: AR_crest / bs, unit: m}
        MB_crest:
          title: Bending moment, landing on a crest
          formula: Delta / 2 * (g0 + acg) * max(ew - ls / 4, 0.04 * L)
          unit: kNm
        ew_hollow:
          title: Half the distance between the half bodies' centres of gravity, landing in a hollow
          cases:
            - {when: given(ew), formula: ew}
            - formula: 0.2 * L
              evidence: unconfirmed
              source: the sister book alone, KR (2025) 2/401.2
          unit: m
        MB_hollow:
          title: Bending moment, landing in a hollow
          clause: Ch.1 Sec.3 A303
          formula: Delta / 2 * (g0 + acg) * max(er - ew_hollow, 0.04 * L)
          unit: kNm
          evidence: text
          source: the rule text

    hogging_and_sagging:
      clause: Ch.1 Sec.3 A503
      group:
        tunnel:
          when: hull_form == "catamaran"
          group:
            Btn:
              title: Breadth of the tunnel
              formula: hull_spacing - beam_waterline
              at_least: 0 m
              unit: m
            k2:
              title: Share of the tunnel that counts in hogging
              formula: 1 - (z_wd - 0.5 * T) / (0.5 * T + 2 * Cw)
              at_least: 0
              evidence: text
              source: the rule text
            k3:
              title: Share of the tunnel that counts in sagging
              formula: 1 - (z_wd - 0.5 * T) / (0.5 * T + 2.5 * Cw)
              at_least: 0
              evidence: text
              source: the rule text

        M_hog:
          title: Hogging moment, still water and wave
          cases:
            - when: hull_form == "monohull"
              formula: Msw_hog + 0.19 * Cw * L^2 * B * CB
              evidence: text
              source: the rule text
            - {formula: Msw_hog + 0.19 * Cw * L^2 * (BWL2 + k2 * Btn) * CB}
          numeric: {M_hog: kNm, Msw_hog: kNm, Cw: m, L: m, B: m, BWL2: m, Btn: m}
        M_sag:
          title: Sagging moment, still water and wave
          cases:
            - {when: hull_form == "monohull", formula: Msw_sag + 0.14 * Cw * L^2 * B * (CB + 0.7)}
            - {formula: Msw_sag + 0.14 * Cw * L^2 * (BWL2 + k3 * Btn) * (CB + 0.7)}
          numeric: {M_sag: kNm, Msw_sag: kNm, Cw: m, L: m, B: m, BWL2: m, Btn: m}

    MB:
      title: Greatest longitudinal bending moment
      clause: Ch.1 Sec.3 A
      formula: max(MB_crest, MB_hollow, M_hog, M_sag)
      unit: kNm
    Qb:
      title: Vertical shear force
      clause: Ch.1 Sec.3 A601
      formula: MB / (0.25 * L)
      unit: kN
      evidence: text
      source: the rule text

    axial_force:
      clause: Ch.1 Sec.3 A701
      evidence: text
      source: the rule text
      group:
        al_min:
          title: Least surge acceleration for the axial force
          table: {by: r, points: [[3, 0.2 * g0], [5, 0.4 * g0]], outside: clamp}
          unit: m/s2
        F_surge:
          title: Axial force from surge
          formula: Delta * max(al, al_min)
          unit: kN

    Z_hull_req:
      title: Required section modulus of the hull girder
      note: >-
        The sister book allows only 0.24 of the strength for a planing craft slowed down, which asks
        more where hogging or sagging is above 0.8 of the landing moment.
      clause: Ch.4
      when: given(Z_hull) or given(sigma_hull) or not local_strength_suffices
      formula: MB / (0.3 * sigma_hull)
      unit: cm3

    twin_hulls:
      when: hull_form == "catamaran"
      group:
        divisors:
          clause: Ch.1 Sec.3 Table B1
          results:
            s_twin: {title: "Divisor for the transverse bending moment, the book's s"}
            q_twin: {title: "Divisor for the shear force between the hulls, the book's q"}
          table:
            by: restriction
            values:
              R0: [4.0, 3.0]
              R1: [5.5, 4.0]
              R2: [6.5, 5.0]
              R3: [7.5, 5.5]
              R4, R5, R6: [8.0, 6.0]
          evidence: text
          source: the rule text
        MS:
          title: Transverse bending moment
          clause: Ch.1 Sec.3 B
          formula: Delta * acg * hull_spacing / s_twin
          unit: kNm
        S:
          title: Vertical shear force on the centre line
          clause: Ch.1 Sec.3 B203
          formula: Delta * acg / q_twin
          unit: kN
          evidence: text
          source: the rule text
        MS0:
          title: Still water transverse bending moment, from 50 m
          clause: Ch.1 Sec.3 B204
          when: L >= 50
          formula: 4.91 * Delta * (hull_spacing / 2 - 0.4 * B^0.88)
          numeric: {MS0: kNm, Delta: t, hull_spacing: m, B: m, L: m}
          evidence: text
          source: the rule text
        Mp:
          title: Pitch connecting moment
          clause: Ch.1 Sec.3 B300
          formula: Delta * acg * L / 8
          unit: kNm
        Mt:
          title: Torsional moment
          clause: Ch.1 Sec.3 B400
          formula: Delta * acg * hull_spacing / 4
          unit: kNm

checks:
  vessel:
    hull_girder:
      title: Section modulus of an FRP hull girder
      clause: Ch.4
      when: given(Z_hull) or not local_strength_suffices
      require: Z_hull >= Z_hull_req
      unit: cm3
