title: NR546 Sec 6, panels with fixed edges
note: >-
  The book's x and y are the laminate's 0 and 90 directions. `stiffness_share` is not the book's: it
  is 1 unless a laminate's tested modulus, and so its strength, is below the calculated one.

rules:
  panel:
    worse_load:
      clause: Ch 2, Sec 3, [3.2.3]
      group:
        impact_governs:
          title: Impact is the worse load, once each has its load factor
          formula: Ci_d * p_d_used > Ci_s * p_s_used
        p_c:
          title: Pressure of the worse load
          cases: [{when: impact_governs, formula: p_d_used}, {formula: p_s_used}]
          unit: kN/m2
        Ci:
          title: Load factor of the worse load
          cases: [{when: impact_governs, formula: Ci_d}, {formula: Ci_s}]

    equivalent_panel:
      clause: NR546 Sec 6, [5.2]
      group:
        D_m:
          title: Mean bending stiffness
          when: given(laminate)
          cases:
            - {when: laminate.is_orthotropic, formula: sqrt(laminate.D_0 * laminate.D_90)}
            - out_of_scope: >-
                the laminate twists as it bends; alternate like plies at plus and minus the angle, in
                three pairs or more, or use stitched `double-bias` cloth
          unit: kNm
        equivalent_side:
          title: Side of the equivalent isotropic panel in the {direction} direction
          when: given(laminate)
          for: direction
          names: {0: a0, 90: b0}
          formula: side * (D_m / laminate.bending_stiffness)^0.25
          unit: m
        s0: {title: Shorter equivalent side, formula: "min(a0, b0)", unit: m}
        q: {title: Equivalent aspect ratio, formula: "max(a0, b0) / s0", at_most: 2}

    moment_coefficients:
      clause: NR546 Sec 6, [5.2]
      group:
        F1:
          title: Moment coefficient across the shorter side
          formula: -0.0343 * q^2 + 0.1333 * q - 0.0471
        F2:
          title: Moment coefficient along the longer side
          formula: -0.0113 * q^2 + 0.0382 * q + 0.0251

    shear_coefficients:
      clause: NR546 Sec 6, Tab 4
      group:
        F3:
          title: Shear coefficient across the shorter side
          formula: 0.5 * q^4 / (1 + q^4)
        F4:
          title: Shear coefficient along the longer side
          formula: 0.5 * q / (1 + q^4)

    k:
      title: Scale from the equivalent panel to the real one in the {direction} direction
      clause: NR546 Sec 6, [5.2]
      when: given(laminate)
      for: direction
      names: {0: k_x, 90: k_y}
      formula: 1
      at_least:
        formula: side / equivalent_side
        evidence: stand-in
        source: our own precaution, from orthotropic plate theory

    edge_moments:
      clause: NR546 Sec 6, [5.2]
      group:
        Mx:
          title: Edge moment along x
          cases:
            - {when: a0 < b0, formula: F1 * p_c * (k_x * s0)^2}
            - {formula: F2 * p_c * (k_x * s0)^2}
          unit: kNm/m
        My:
          title: Edge moment along y
          cases:
            - {when: a0 < b0, formula: F2 * p_c * (k_y * s0)^2}
            - {formula: F1 * p_c * (k_y * s0)^2}
          unit: kNm/m

    edge_shear_forces:
      clause: NR546 Sec 6, Tab 4
      group:
        Tx:
          title: Edge shear force along x
          cases: [{when: a0 < b0, formula: F3 * p_c * k_x * s0}, {formula: F4 * p_c * k_x * s0}]
          unit: kN/m
        Ty:
          title: Edge shear force along y
          cases: [{when: a0 < b0, formula: F4 * p_c * k_y * s0}, {formula: F3 * p_c * k_y * s0}]
          unit: kN/m

    is_laminated:
      title: The panel is a laminate, whose plies can be checked
      clause: Ch 2, Sec 3, [3.2.3]
      when: not is_metal
      cases:
        - {when: 'construction in ["single-skin", "sandwich"]', formula: true}
        - out_of_scope: wooden plating is not checked

    utilisations:
      clause: Ch 2, Sec 3, [3.2.3]
      group:
        u_main:
          title: Utilisation of the worst ply by its main stresses
          when: not is_metal
          cases:
            - when: construction in ["single-skin", "sandwich"]
              formula: max(i.main_share for i in plies) / laminate.stiffness_share
              at_least:
                when: laminate.has_tested_strength or laminate.has_tested_strength_90
                evidence: stand-in
                source: our own precaution, for a laminate that tests below the book's strength
                cases:
                  - when: laminate.has_tested_strength
                    formula: >-
                      max(Ci * i.ply.SF_1 * i.strain for i in plies if not i.ply.is_core)
                      / laminate.tested_strain
                    at_least: {when: laminate.has_tested_strength_90, formula: u_tested_90}
                  - formula: u_tested_90
            - out_of_scope: wooden plating is not checked
        u_combined:
          title: Utilisation of the worst ply by its combined stress
          when: given(laminate)
          formula: >-
            max(Ci * i.ply.SF_CS / i.SF_hoffman for i in plies if not i.ply.is_core)
            / laminate.stiffness_share
        u_interlaminar:
          title: Utilisation of the worst fabric by interlaminar shear
          when: given(laminate)
          formula: max(i.shear_share for i in plies if not i.ply.is_core)
        u_core:
          title: Utilisation of the core in shear
          when: given(laminate) and laminate.is_sandwich
          formula: max(i.shear_share for i in plies if i.ply.is_core)

  panel_ply:
    stresses_at_a_fixed_edge:
      evidence: stand-in
      source: >-
        our own form of the program's method: a fixed edge has no strain along it, which the
        program approaches by adding a second moment from Poisson's ratio
      group:
        stresses_in_each_direction:
          note: >-
            Every stress in a layer grows in step with the ply's stress in the direction of bending,
            so each of the book's criteria is stated as a limit on that stress.
          for: [sign, direction]
          clause: Ch 2, Sec 3, [3.2.3]
          group:
            sigma:
              title: Greatest stress of a ply in {sign}
              formula: ply.direct_stiffness * bending_strain
              unit: N/mm2
            eps_main:
              title: Strain in {sign} that the main stresses of a ply's layers allow
              cases:
                - {when: ply.is_crossed, formula: min(ply.main_strain for direction)}
                - {formula: ply.main_strain}
              unit: "%"
            eps_hoffman:
              title: Strain in {sign} at which a ply's first layer breaks, by Hoffman
              when: not ply.is_core
              cases:
                - {when: ply.is_crossed, formula: min(ply.hoffman_strain for direction)}
                - {formula: ply.hoffman_strain}
              unit: "%"
            eps_allowed:
              title: Strain in {sign} that a ply's main stresses and its laminate's tests allow
              formula: eps_main * panel.laminate.stiffness_share
              at_most:
                when: not ply.is_core and (panel.laminate.has_tested_strength or meets_tested_90)
                source: our own precaution, for a laminate that tests below the book's strength
                cases:
                  - when: panel.laminate.has_tested_strength
                    formula: panel.laminate.tested_strain / ply.SF_1
                    at_most:
                      when: meets_tested_90
                      formula: panel.laminate.tested_strain_90 / ply.SF_1
                  - formula: panel.laminate.tested_strain_90 / ply.SF_1
              unit: "%"
            sigma_main:
              title: Ply stress in {sign} that the main stresses allow
              formula: ply.direct_stiffness * eps_allowed / panel.Ci
              unit: N/mm2
            sigma_combined:
              title: Ply stress in {sign} that Hoffman's criterion allows
              when: not ply.is_core
              formula: >-
                ply.direct_stiffness * eps_hoffman * panel.laminate.stiffness_share
                / (panel.Ci * ply.SF_CS)
              unit: N/mm2
        meets_tested_90:
          title: A strength tested in the 90 direction may hold in the {direction} direction
          for: direction
          formula: >-
            panel.laminate.has_tested_strength_90
            and (direction == "90" or panel.laminate.is_balanced)
        main_share:
          title: Utilisation of a panel's ply by its worst main stress, at a fixed edge
          clause: Ch 2, Sec 3, [3.2.3]
          formula: panel.Ci * max(max(bending_strain / eps_main for direction) for sign)
        SF_hoffman:
          title: Safety factor that a panel's ply reaches on combined stress, at a fixed edge
          clause: NR546 Sec 2, [1.3.3]
          when: not ply.is_core
          formula: 1 / max(max(bending_strain / eps_hoffman for direction) for sign)

    tau_IL:
      title: Greatest shear stress through the thickness
      clause: NR546 Sec 6
      formula: max(panel.Tx * ply.interlaminar_0, panel.Ty * ply.interlaminar_90)
      unit: N/mm2
    tau_allowed:
      title: Allowable shear stress through the thickness
      clause: Ch 2, Sec 3, [3.2.3]
      formula: ply.S_IL / (panel.Ci * ply.SF_12)
      unit: N/mm2
    shear_share:
      title: Least safety factor over the one reached, in shear through the thickness
      clause: Ch 2, Sec 3, [3.2.3]
      formula: tau_IL / tau_allowed

supplies:
  panel:
    moment_0: Mx
    moment_90: My
    bending_moment:
      note: Under the worse load, without its load factor.
      clause: NR546 Sec 6, [5.2]
      cases: [{when: spans_0, formula: Mx}, {formula: My}]

checks:
  panel:
    ply_stresses:
      clause: Ch 2, Sec 3, [3.2.3]
      group:
        main_stress:
          title: Ply stress, by the main-stress limits
          when: not is_metal and is_laminated
          require: all(all(all(i.sigma <= i.sigma_main for direction) for sign) for i in plies)
          unit: N/mm2
        combined_stress:
          title: Ply stress, by Hoffman's criterion
          when: given(laminate)
          require: >-
            all(all(all(i.sigma <= i.sigma_combined for direction) for sign)
            for i in plies if not i.ply.is_core)
          unit: N/mm2
        interlaminar_shear:
          title: Interlaminar shear stress
          when: given(laminate)
          require: all(i.tau_IL <= i.tau_allowed for i in plies if not i.ply.is_core)
          unit: N/mm2
        core_shear:
          title: Core shear stress
          when: given(laminate) and laminate.is_sandwich
          require: all(i.tau_IL <= i.tau_allowed for i in plies if i.ply.is_core)
          unit: N/mm2
