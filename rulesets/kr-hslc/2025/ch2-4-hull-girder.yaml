title: Ch 2 Sec 4, hull girder and twin-hull loads, with the strength of Ch 3 to 5

indices:
  landing:
    title: Landing on a wave
    values: {crest: on a crest, hollow: in a hollow}
  bending:
    title: Load case of the hull girder
    values: {crest: landing on a crest, hollow: landing in a hollow, hog: hogging, sag: sagging}

inputs:
  vessel:
    landing_on_a_wave:
      clause: 2/401.2
      group:
        ew:
          title: Half the distance between the centres of gravity of the fore and aft half bodies
          for: landing
          unit: m
          valid: {above: 0 m}
          default: {table: {by: landing, values: {crest: 0.25 * L, hollow: 0.2 * L}}}
        bs:
          title: Breadth of the slamming area, of Fig 3.2.12
          unit: m
          valid: {above: 0 m}
          default:
            formula: BWL
            evidence: stand-in
            source: our own stand-in, which gives the greatest moment
        er:
          title: Mean distance from the centre of gravity to the centres of the two end slamming areas
          unit: m
          valid: {above: 0 m}
          default:
            when: is_fast
            formula: L / 2 - AR_hollow / (4 * bs)
            at_least: L / 4
            evidence: stand-in
            source: our own stand-in, two rectangles of breadth `bs` at the ends of the waterline
          alternatives: [L / 2]

    hogging_and_sagging:
      clause: 2/401.4
      group:
        Msw_hog:
          title: Still water hogging moment
          unit: kNm
          valid: {at_least: 0 kNm}
          default:
            table:
              by: hull_form
              values: {monohull: 0.11 * Cw * L^2 * B * Cb, catamaran: 0.5 * Delta * L}
            numeric: {Msw_hog: kNm, Cw: m, L: m, B: m, Delta: t}
        Msw_sag:
          title: Still water sagging moment
          note: For a hull that always hogs, the book permits minus half of that hogging moment.
          unit: kNm
          default: 0 kNm
        z_wd:
          title: Height of a catamaran's wet deck above the base line
          note: By default, that of its lowest panel.
          unit: m
          valid: {above: 0 m}
          default:
            when: count(i for i in panels if i.zone == "wet-deck") > 0
            formula: min(i.z for i in panels if i.zone == "wet-deck")
        Btn:
          title: Breadth of the cross structure between the hulls
          unit: m
          valid: {at_least: 0 m}
          default: {when: hull_form == "catamaran", formula: "max(hull_spacing - beam_waterline, 0)"}

    twin_hulls_from_50_m:
      clause: 2/402.2
      group:
        zn:
          title: Height of the cross structure's neutral axis above the base line
          unit: m
          valid: {above: 0 m}
          default: {formula: D, evidence: stand-in, source: "our own choice, the deck"}
        Bmax:
          title: Greatest submerged breadth of both hulls together
          unit: m
          valid: {above: 0 m}
          default: {formula: BWL, evidence: stand-in, source: "our own choice, hulls with no bulge"}
        LB:
          title: Length over which the hulls are broader under water than at the waterline
          note: Needed where `Bmax` is stated.
          unit: m
          valid: {at_least: 0 m}
          default: {when: not given(Bmax), formula: 0 m}
        Hs_max:
          title: Highest significant wave height in which the craft may operate
          note: Without it, the side force is the greatest that the formula gives.
          unit: m
          valid: {above: 0 m}

    midship_section:
      clause: 3/403
      group:
        Z_hull: {title: Least section modulus of the midship section, unit: cm3, valid: {above: 0 cm3}}
        girder_material: {title: Metal of the hull girder, refers_to: material}
        sigma_hull:
          title: Ultimate strength of the laminate at which `Z_hull` is taken
          note: Needed where there is no `girder_material`.
          clause: 5/403
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}

  stiffener:
    cross_section_of_the_bridge:
      clause: 3/406
      group:
        Z_cross:
          title: Section modulus of the whole cross structure, cut along the centre line
          note: >-
            Without it, the wet deck's transverse girders carry the moment alone. That is far too
            severe where bulkheads make one box of the wet deck and the deck above.
          unit: cm3
          valid: {above: 0 cm3}
          default:
            when: is_cross_structure
            formula: Z / cross_share
            evidence: stand-in
            source: our own stand-in, a row of girders like this one
        A_cross:
          title: Shear area of the whole cross structure, cut along the centre line
          unit: cm2
          valid: {above: 0 cm2}
          default:
            when: is_cross_structure
            formula: section.web_area / cross_share
            evidence: stand-in
            source: our own stand-in, a row of girders like this one

validity:
  vessel:
    one_girder_material:
      require: not (given(girder_material) and given(sigma_hull))
      message: state `girder_material` for a metal hull or `sigma_hull` for an FRP one, not both
    relief_in_sagging:
      when: Msw_sag < 0
      require: given(Msw_hog) and -Msw_sag <= 0.5 * Msw_hog
      message: a negative `Msw_sag` needs a stated `Msw_hog`, and may be no more than half of it

rules:
  vessel:
    girder_is_checked:
      title: The hull girder is checked, as the craft is long or slender or states its modulus
      clause: 2/401.1
      formula: given(Z_hull) or not (L / D < 12 and L < 50 m)

    landing_moments:
      when: is_fast
      clause: 2/401.2
      group:
        k_AR:
          title: Slamming area factor
          for: landing
          table: {by: landing, values: {crest: 0.7, hollow: 0.6}}
        AR:
          title: Slamming area
          for: landing
          formula: k_AR * Delta * (1 + 0.2 * acg / g0) / d
          numeric: {AR: m2, Delta: t, d: m}
        ls: {title: Length of the slamming area, formula: AR_crest / bs, unit: m}
        lever:
          title: Lever of the landing moment
          for: landing
          table: {by: landing, values: {crest: ew - ls / 4, hollow: er - ew}}
          at_least: 0.04 * L
          unit: m
        MB:
          title: Bending moment, landing
          for: landing
          formula: Delta / 2 * (g0 + acg) * lever
          unit: kNm
        Qb:
          title: Vertical shear force
          clause: 2/401.5
          formula: max(MB for landing) / (0.25 * L)
          unit: kN

    moments_afloat:
      clause: 2/401.4
      group:
        tunnel:
          when: hull_form == "catamaran"
          group:
            k2:
              title: Share of the cross structure's breadth that counts in hogging
              formula: 1 - (z_wd - 0.5 * d) / (0.5 * d + 2 * Cw)
              at_least: 0
            k3:
              title: Share of the cross structure's breadth that counts in sagging
              formula: 1 - (z_wd - 0.5 * d) / (0.5 * d + 2.5 * Cw)
              at_least: 0
        M_hog:
          title: Hogging moment, still water and wave
          table:
            by: hull_form
            values:
              monohull: Msw_hog + 0.19 * Cw * L^2 * B * Cb
              catamaran: Msw_hog + 0.19 * Cw * L^2 * (BWL + k2 * Btn) * Cb
          numeric: {M_hog: kNm, Msw_hog: kNm, Cw: m, L: m, B: m, BWL: m, Btn: m}
        M_sag:
          title: Sagging moment, still water and wave
          table:
            by: hull_form
            values:
              monohull: Msw_sag + 0.14 * Cw * L^2 * B * (Cb + 0.7)
              catamaran: Msw_sag + 0.14 * Cw * L^2 * (BWL + k3 * Btn) * (Cb + 0.7)
          numeric: {M_sag: kNm, Msw_sag: kNm, Cw: m, L: m, B: m, BWL: m, Btn: m}

    axial_force:
      clause: 2/401.6
      group:
        al_min:
          title: Least surge acceleration for the axial force
          table: {by: r, points: [[3, 0.2 * g0], [5, 0.4 * g0]], outside: clamp}
          unit: m/s2
        F_surge: {title: Axial force from surge, formula: "Delta * max(al, al_min)", unit: kN}

    girder_strength:
      when: girder_is_checked
      clause: 3/403, 4/401, 5/403
      group:
        M_girder:
          title: Bending moment of the hull girder
          for: bending
          table:
            by: bending
            values:
              crest: {cases: [{when: is_fast, formula: MB_crest}, {formula: 0 kNm}]}
              hollow: {cases: [{when: is_fast, formula: MB_hollow}, {formula: 0 kNm}]}
              hog: M_hog
              sag: M_sag
          unit: kNm
        sigma_girder:
          title: Allowable stress of the hull girder
          note: A fast craft that hogs or sags counts as a planing craft slowed down.
          for: bending
          cases:
            - when: bending in ["hog", "sag"] and is_fast
              cases:
                - {when: given(girder_material), formula: 140 N/mm2 / girder_material.K}
                - {formula: 0.24 * sigma_hull}
            - {when: given(girder_material), formula: 175 N/mm2 / girder_material.K}
            - {formula: 0.30 * sigma_hull}
          unit: N/mm2
        Z_hull_req:
          title: Required section modulus of the hull girder
          formula: max(M_girder / sigma_girder for bending)
          unit: cm3

    twin_hulls:
      when: hull_form == "catamaran"
      clause: 2/402.2
      group:
        divisors:
          clause: Table 3.2.7
          results:
            s_twin: {title: "Divisor for the bending moment between the hulls, the book's s"}
            q_twin: {title: "Divisor for the shear force between the hulls, the book's q"}
          cases:
            - when: area == "SA5"
              formula: [8.0, 6.0]
              evidence: stand-in
              source: our own stand-in, the row of SA4, where the table ends
            - table:
                by: area
                values: {SA0: [4.0, 3.0], SA1: [5.5, 4.0], SA2: [6.5, 5.0], SA3: [7.5, 5.5]}
                otherwise: [8.0, 6.0]
        from_50_m:
          when: L >= 50 m
          group:
            MS0:
              title: Still water transverse bending moment
              clause: Guidance to 2/402.2
              formula: 4.91 * Delta * (hull_spacing / 2 - 0.4 * B^0.88)
              numeric: {MS0: kNm, Delta: t, hull_spacing: m, B: m}
            H1:
              title: Wave height for the side force
              formula: 0.143 * beam
              at_most: {when: given(Hs_max), formula: Hs_max}
              unit: m
            Fy:
              title: Side force on a hull
              formula: >-
                3.25 * (1 + 0.0172 * r3) * L^1.05 * d^1.3 * (0.5 * BWL)^0.146
                * (1 - LB / L + LB / L * (Bmax / BWL)^2.1) * H1
              numeric: {Fy: kN, L: m, d: m, BWL: m, LB: m, Bmax: m, H1: m}
        MS:
          title: Transverse bending moment between a catamaran's hulls
          cases:
            - when: L >= 50 m
              formula: max(MS0 * (1 + acg / g0), MS0 + Fy * (zn - 0.5 * d))
            - {when: is_fast, formula: Delta * acg * hull_spacing / s_twin}
            - formula: Delta * acg * hull_spacing / s_twin
              evidence: stand-in
              source: our own stand-in; the book has no moment for a slow craft under 50 m
          unit: kNm
        S: {title: Vertical shear force on the centre line, formula: Delta * acg / q_twin, unit: kN}
        Mp: {title: Pitch connecting moment, clause: 2/402.3, formula: Delta * acg * L / 8, unit: kNm}
        Mt: {title: Torsional moment, clause: 2/402.4, formula: Delta * acg * hull_spacing / 4, unit: kNm}

  stiffener:
    is_cross_structure:
      title: The member is a transverse girder of a catamaran's wet deck
      clause: 3/406
      formula: zone == "wet-deck" and role == "primary" and direction == "transverse"
    cross_structure:
      when: is_cross_structure
      clause: 3/406
      group:
        sigma_cross:
          title: Normal stress in the cross structure, global and local together
          formula: MS / Z_cross + max(M for load) / Z
          unit: N/mm2
        tau_cross:
          title: Mean shear stress in the cross structure, global and local together
          formula: vessel.S / A_cross + max(Q for load) / section.web_area
          unit: N/mm2
        sigma_e_cross:
          title: Equivalent stress in the cross structure
          when: construction == "metal"
          formula: sqrt(sigma_cross^2 + 3 * tau_cross^2)
          unit: N/mm2
        allowable_stresses:
          results:
            sigma_cross_allowed: {title: Allowable normal stress of the cross structure}
            tau_cross_allowed: {title: Allowable mean shear stress of the cross structure}
          unit: N/mm2
          cases:
            - {when: construction == "metal", formula: [160 N/mm2 / K, 90 N/mm2 / K]}
            - formula: [0.21 * sigma_u_section, tau]
              evidence: stand-in
              source: our own stand-in, the limits of an FRP girder

checks:
  vessel:
    hull_girder:
      title: Section modulus of the hull girder
      clause: 3/403, 4/401, 5/403
      when: girder_is_checked
      require: Z_hull >= Z_hull_req
      unit: cm3
  stiffener:
    cross_structure:
      when: is_cross_structure
      clause: 3/406
      group:
        cross_bending:
          title: Normal stress in the cross structure
          require: sigma_cross <= sigma_cross_allowed
        cross_shear:
          title: Mean shear stress in the cross structure
          require: tau_cross <= tau_cross_allowed
        cross_equivalent:
          title: Equivalent stress in the cross structure
          when: construction == "metal"
          require: sigma_e_cross <= 180 N/mm2 / K
