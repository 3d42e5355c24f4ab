title: Stand-ins, our own and not the book's
note: >-
  These fill the places where the book's rule is not known, and set limits and precautions of our
  own. A clause here names the part of the book that the stand-in serves.
evidence: stand-in
source: our own stand-in

scope:
  vessel:
    planing_deadrise:
      title: A planing hull has less than 50 degrees of deadrise
      clause: Ch 1 Sec 5
      when: hull_type == "planing"
      require: deadrise < 50 deg
      source: our own limit, at which the deadrise factor breaks down

rules:
  laminate:
    fits_apply:
      title: The fits to the glass content hold for this laminate
      note: >-
        Fibres laid diagonally are far weaker across a panel than the fits say. Below a content of
        0.2 the fit for tensile strength turns upwards.
      clause: Ch 4
      formula: >-
        all(i.fibre.is_glass and i.lies_square for i in plies if not i.is_core)
        and is_balanced and Gc >= 0.2
      source: our own limits

    strength_90:
      title: Lesser of a laminate's strengths tested in the 90 direction
      when: given(tensile_strength_90) or given(compressive_strength_90)
      cases:
        - when: given(tensile_strength_90)
          formula: tensile_strength_90
          at_most: {when: given(compressive_strength_90), formula: compressive_strength_90}
        - formula: compressive_strength_90
      unit: N/mm2
      source: our own precaution
    flexural_90:
      title: Flexural strength in the 90 direction, from the strengths tested that way
      note: >-
        A laminate whose plies are each alike both ways keeps the share of its flexural strength that
        it keeps of the others. Any other takes the lesser of its tensile and compressive strengths.
      when: given(tensile_strength_90) or given(compressive_strength_90)
      cases:
        - when: is_balanced and given(flexural_strength)
          formula: flexural_strength * min(1, tensile_share_90, compressive_share_90)
        - formula: strength_90
      unit: N/mm2
    tensile_share_90:
      title: Share of the tensile strength that is left in the 90 direction
      cases:
        - {when: not given(tensile_strength_90), formula: 1}
        - {when: given(tensile_strength), formula: tensile_strength_90 / tensile_strength}
        - {formula: tensile_strength_90 / flexural_strength}
      when: is_balanced and given(flexural_strength)
    compressive_share_90:
      title: Share of the compressive strength that is left in the 90 direction
      cases:
        - {when: not given(compressive_strength_90), formula: 1}
        - {when: given(compressive_strength), formula: compressive_strength_90 / compressive_strength}
        - {formula: compressive_strength_90 / flexural_strength}
      when: is_balanced and given(flexural_strength)
    Ko_weaker:
      title: Material factor in tension, in the weaker direction
      clause: Ch 4
      formula: Ko
      at_least:
        when: given(tensile_strength_90) or given(compressive_strength_90)
        formula: 85 N/mm2 / strength_90
      source: our own precaution

    weak_test_results:
      source: our own precaution
      group:
        fit_share:
          title: Least ratio of a laminate's tested strength to its fit to the glass content
          note: A laminate that tests below one fit is taken to fall as far below those not tested.
          when: fits_apply
          formula: min(1, Rm / Rm_fit, Rmc / Rmc_fit, Rmf / Rmf_fit, Rmt / Rmt_fit)
          at_most:
            when: given(tensile_strength_90) or given(compressive_strength_90)
            cases:
              - when: given(tensile_strength_90)
                formula: tensile_strength_90 / Rm_fit
                at_most:
                  when: given(compressive_strength_90)
                  formula: compressive_strength_90 / Rmc_fit
              - formula: compressive_strength_90 / Rmc_fit
        R_axial:
          title: Tensile strength, or less where the tests show the laminate to be weaker
          cases:
            - when: not (given(Rm) or given(tensile_strength)) and fits_apply
              formula: fit_share * Rm
            - formula: Rm
          at_most:
            note: >-
              Above the 0.6 of hand-laid roving, the fit for tension runs far ahead of that for
              compression, and a skin or a flange meets both.
            when: given(Rmc) or given(compressive_strength) or (fits_apply and Gc > 0.6)
            formula: Rmc
          unit: N/mm2

  ply:
    lies_square:
      title: The ply is mat, or its fibres run only in the laminate's two directions
      clause: Ch 4
      when: not is_core
      formula: >-
        fabric == "mat"
        or (fabric in ["woven", "roving-mat", "biaxial"] and abs(sin(2 * angle)) < 1e-6)
      source: our own limits

  panel:
    ka:
      title: Aspect ratio factor of single-skin plating
      note: A laminate that differs in its two directions takes the long panel's, on the safe side.
      clause: Ch 4
      when: construction == "single-skin" and zone in ["bottom", "side"]
      cases:
        - when: laminate.is_balanced
          table:
            by: S / s
            points: [[1, 17.5], [1.2, 19.6], [1.4, 20.9], [1.6, 21.6], [1.8, 22.1], [2, 22.3],
                     [5, 22.4]]
            outside: clamp
        - formula: 22.4
      source: our own stand-in for the book's table, sqrt(1000 beta) of a clamped plate

    sandwich:
      when: construction == "sandwich"
      group:
        W:
          title: Section modulus of a sandwich per width, at the thinner skin
          formula: laminate.skin_distance * min(laminate.skin_thickness for skin)
          unit: cm3/cm
          source: our own derivation, for thin skins
        tau:
          title: Shear stress in a sandwich panel's core
          when: given(kW1)
          formula: p * s / (2 * laminate.skin_distance)
          unit: N/mm2
          source: our own stand-in, a strip across the short side

  stiffener:
    parts_of_unlike_laminates:
      source: our own choice, on the safe side
      group:
        Ko:
          title: Material factor of a stiffener's weakest part
          clause: Ch 4
          when: is_grp and given(kZ1)
          cases:
            - when: plating_is_known
              formula: max(section.laminate.Ko, section.flange_laminate.Ko, plating_laminate.Ko)
              at_least:
                when: not (given(ply_direction) and ply_direction == "along")
                formula: plating_laminate.Ko_weaker
            - out_of_scope: >-
                its plating's 0 direction runs across it; state `Rm` and `E` of that laminate's weaker
                direction, or its `tensile_strength_90` and `modulus_90`
        plating_is_known:
          title: The plating's stated properties hold along the stiffener
          when: is_grp
          formula: >-
            ((given(plating_laminate.Rm) or given(plating_laminate.tensile_strength_90))
            and (given(plating_laminate.E) or given(plating_laminate.modulus_90))) or plating_along_0
        Z:
          title: Least section modulus of a stiffener, as if all were of the stiffest part's laminate
          cases:
            - when: is_grp and given(kZ1)
              formula: >-
                section_modulus * flange_modulus
                / max(flange_modulus, web_modulus, plating_laminate.E)
            - when: is_grp
              out_of_scope: >-
                the book's constant for a stiffener is not known; state `kZ1` and `b_p`, and `kZ2` on a
                planing bottom
            - out_of_scope: only GRP stiffeners on GRP plating are covered
          unit: cm3
