title: 10.6, least single-skin scantlings

inputs:
  panel:
    superstructure_minimum:
      title: Least scantlings of a superstructure, for single skin and sandwich alike
      note: The standard names none. The default is on the safe side.
      clause: "10.6"
      choices: {as-deck: those of a deck, none: none}
      default: as-deck
      evidence: stand-in
      source: our own precaution, where the standard names no minimum
    k5_yield:
      title: Which yield strength of a metal sets its least thickness
      note: The table does not say. The default is that of the etrave and SCHDprog programs.
      clause: Table 14
      choices: [unwelded, welded]
      default: unwelded
      evidence: secondary
      source: the etrave and SCHDprog programs
  laminate:
    k5_mostly_mat:
      title: Fibre type factor of glass that is more than half mat
      note: The standard gives none. The default is its highest, that for up to half mat.
      clause: Eq 44
      valid: {at_least: 1}
      default: 1
      evidence: stand-in
      source: our own choice of the standard's highest factor

rules:
  ply:
    w_mat:
      title: Dry mass of mat; all of a roving-mat that states no `mat_share`
      when: not is_core
      cases:
        - {when: fabric == "roving-mat" and given(mat_share), formula: mat_share * weight}
        - {when: fabric == "mat", formula: weight}
        - title: A roving-mat that states no `mat_share` counts as all mat
          when: fabric == "roving-mat"
          formula: weight
          evidence: stand-in
          source: our own precaution
        - {formula: 0 kg/m2}
      unit: kg/m2

  laminate:
    R_mat:
      title: Share of mat in a single skin, or in a sandwich's outer skin
      formula: >-
        sum(i.w_mat for i in plies if i.part == "outer")
        / sum(i.weight for i in plies if i.part == "outer")
    k5:
      title: Fibre type factor
      note: A skin with any glass in it counts as glass.
      clause: Eq 44
      cases:
        - {when: all(i.family != "glass" for i in plies if i.part == "outer"), formula: 0.7}
        - title: Continuous glass beside carbon or aramid counts as glass
          when: R_mat == 0 and any(i.family != "glass" for i in plies if i.part == "outer")
          formula: 0.9
          evidence: stand-in
          source: our own precaution; the standard has no factor for such a mix
        - {when: R_mat == 0, formula: 0.9}
        - {when: R_mat <= 0.5, formula: 1.0}
        - {formula: k5_mostly_mat}

  panel:
    minimum_of:
      title: Area whose minimums hold; for a panel that crosses the waterline, the bottom
      clause: "10.6"
      cases:
        - {when: in_bottom, choice: bottom}
        - {when: in_side, choice: side}
        - when: zone == "deck" or (zone == "superstructure" and superstructure_minimum == "as-deck")
          choice: deck
        - {choice: none}

    minimum_factors:
      clause: Table 14
      group:
        row:
          title: Row of Tables 14 and 15
          when: minimum_of != "none" and not is_sandwich
          cases:
            - {when: given(laminate), choice: frp}
            - {when: material.kind == "aluminium", choice: aluminium}
            - {when: material.kind == "steel", choice: steel}
            - {when: material.kind == "plywood", choice: plywood}
            - title: Veneers and strip planks take the minimums of plywood
              choice: plywood
              evidence: stand-in
              source: our own choice of the plywood row for veneers and strip planks
        sig_y:
          title: Yield strength, for the least thickness
          when: construction == "metal" and on_shell
          table: {by: k5_yield, values: {unwelded: material.sig_y, welded: material.sig_yw}}
        hull_coefficients:
          when: on_shell
          results:
            A: {title: Constant term of the hull minimum}
            k8: {title: Mass factor of the hull minimum}
          table:
            by: row
            values:
              frp: [1.5, 0.15]
              aluminium: [1.0, 0.1]
              steel: [1.0, 0.08]
              plywood: [3.0, 0.3]
        k5:
          title: Material factor of the least scantlings
          when: on_shell or (given(laminate) and minimum_of == "deck")
          cases:
            - {when: given(laminate), formula: laminate.k5}
            - {when: row == "aluminium", formula: sqrt(125 / sig_y)}
            - {when: row == "steel", formula: sqrt(240 / sig_y)}
            - {formula: sqrt(30 / sig_uf)}
          numeric: {sig_y: N/mm2, sig_uf: N/mm2}
        k7:
          title: Speed factor of the hull minimum
          when: on_shell and not is_sandwich
          cases:
            - when: in_bottom
              table: {by: row, values: {frp: 0.03, aluminium: 0.02, steel: 0.015, plywood: 0.05}}
            - {formula: 0}

    t_min:
      title: Least thickness
      when: not is_sandwich and (minimum_of == "deck" or (on_shell and not given(laminate)))
      cases:
        - when: on_shell
          clause: 10.6, Eq 46
          formula: k5 * (A + k7 * V + k8 * mLDC^0.33)
        - clause: Table 15
          table:
            by: row
            values:
              frp: k5 * (1.45 + 0.14 * LWL)
              aluminium: 1.35 + 0.06 * LWL
              steel: 1.5 + 0.07 * LWL
              plywood: 3.8 + 0.17 * LWL
      numeric: {t_min: mm, V: kn, mLDC: kg, LWL: m}
    w_min:
      title: Least dry fibre mass of a single-skin hull
      clause: 10.6, Eq 47
      when: on_shell and construction == "single-skin"
      formula: 0.43 * k5 * (A + k7 * V + k8 * mLDC^0.33)
      numeric: {w_min: kg/m2, V: kn, mLDC: kg}

checks:
  panel:
    least_thickness:
      title: Least thickness of a metal or wooden hull
      clause: 10.6, Eq 46
      when: on_shell and not given(laminate)
      require: t >= t_min
    least_fibre_mass:
      title: Least fibre mass of a single-skin hull
      clause: 10.6, Eq 47
      when: on_shell and construction == "single-skin"
      require: laminate.w >= w_min
    least_deck_thickness:
      title: Least thickness of a deck
      clause: Table 15
      when: minimum_of == "deck" and not is_sandwich
      require: t >= t_min
