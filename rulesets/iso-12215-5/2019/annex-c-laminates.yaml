title: Annex C, FRP laminates and cores
note: >-
  A ply's moduli follow from its fibre and its fibre share by volume, and its strengths from those and
  the breaking strains. A roving-mat is a 0/90 layer and a layer of mat. Tests by Souppez (2022) found
  the default compressive strength of glass too high, and traced that to the strain of mat.
evidence: secondary
source: the GALCAD and GDP_ISO12215 programs

indices:
  layer:
    title: Layer of a ply
    values: {main: the fabric, mat: the mat of a roving-mat}
  stress:
    title: Kind of direct stress
    values: {ut: in tension, uc: in compression, uf: in flexure}

inputs:
  laminate:
    surface:
      title: Shape of an open mould, for plies that state no fibre content
      clause: Table C.7
      choices: [simple, complex]
      default: simple

supplies:
  ply:
    layer_fibre_content: psi
    layer_thickness: t
    modulus_0: {cases: [{when: is_core, formula: 0 N/mm2}, {formula: E_0}]}
    modulus_90: {cases: [{when: is_core, formula: 0 N/mm2}, {formula: E_90}]}

rules:
  vessel:
    resin_properties:
      clause: Annex C
      group:
        rho_m: {title: Density of the resin, formula: 1.2 g/cm3, unit: g/cm3}
        Em: {title: Modulus of the resin, formula: 3300 N/mm2, unit: N/mm2}
        Gm: {title: Shear modulus of the resin, formula: 1222 N/mm2, unit: N/mm2}
        nu_m: {title: Poisson's ratio of the resin, formula: 0.32}

  ply:
    t:
      title: Ply thickness
      clause: Annex C
      cases: [{when: is_core, formula: thickness}, {formula: weight / (f * rho_f)}]
      unit: mm

    reinforcement:
      when: not is_core
      clause: Annex C
      group:
        family:
          title: Kind of fibre
          table:
            by: fibre.kind
            values:
              e-glass: {choice: glass}
              s-glass, r-glass:
                choice: glass
                evidence: stand-in
                source: our own choice of the E-glass figures for stronger glass
              carbon: {choice: carbon}
              aramid: {choice: aramid}
        fibre_properties:
          results:
            rho_f: {title: Density of the fibre, unit: g/cm3}
            Ef1: {title: Modulus along the fibre, unit: N/mm2}
            Ef2: {title: Modulus across the fibre, unit: N/mm2}
            Gf: {title: Shear modulus of the fibre, unit: N/mm2}
            nu_f: {title: Poisson's ratio of the fibre}
          table:
            by: family
            values:
              glass: [2.56 g/cm3, 73000 N/mm2, 73000 N/mm2, 30000 N/mm2, 0.22]
              carbon: [1.78 g/cm3, 235000 N/mm2, 20000 N/mm2, 50000 N/mm2, 0.27]
              aramid: [1.44 g/cm3, 124000 N/mm2, 6900 N/mm2, 2800 N/mm2, 0.36]
        is_square:
          title: The fabric is laid along or across the laminate
          formula: abs(sin(2 * angle)) < 1e-6
        is_diagonal: {title: The fabric is laid at 45 degrees, formula: abs(cos(2 * angle)) < 1e-6}
        form:
          title: How the fibres lie in the laminate
          cases:
            - {when: fabric == "mat", choice: mat}
            - {when: fabric == "quadraxial", choice: quadraxial}
            - {when: fabric == "unidirectional" and is_square, choice: unidirectional}
            - when: is_in_bias_pair
              choice: bias
              evidence: stand-in
              source: our own reading, that a pair of unidirectional plies at +45 and -45 is a double bias
            - when: not is_balanced or not (is_square or is_diagonal)
              out_of_scope: Annex C has no properties for this fabric at this angle
            - {when: fabric == "double-bias" and is_square, choice: bias}
            - when: fabric != "double-bias" and is_diagonal
              choice: bias
              evidence: stand-in
              source: our own reading, that a 0/90 fabric laid at 45 degrees is a double bias
            - when: fabric == "double-bias"
              choice: cross
              evidence: stand-in
              source: our own reading, that a double bias laid at 45 degrees is a 0/90 fabric
            - {choice: cross}
        is_in_bias_pair:
          title: The ply is unidirectional, and its skin has as much fibre at +45 degrees as at -45
          formula: >-
            fabric == "unidirectional" and is_diagonal
            and abs(sum(i.weight * sin(2 * i.angle) for i in laminate.plies
            if i.part == part and i.fabric == "unidirectional" and i.family == family)) <= 0.05 * weight
        R:
          title: Share of a roving-mat's weight that is mat; by default 300 g/m2 on 800 g/m2
          when: fabric == "roving-mat"
          cases: [{when: given(mat_share), formula: mat_share}, {formula: 300 / (800 + 300)}]

        default_fibre_content:
          when: content_from == "nothing"
          clause: Table C.7
          group:
            moulding:
              title: Row of Table C.7
              cases:
                - {when: family == "aramid", out_of_scope: no default is known for aramid; state its `fibre_volume`}
                - when: process == "prepreg" and fabric in ["mat", "woven", "roving-mat"]
                  out_of_scope: no default is known for this prepreg; state its `fibre_volume`
                - when: process in ["infusion", "vacuum-bag"]
                  choice: closed
                  evidence: stand-in
                  source: our own choice of the top of infusion's range, which gives the thinnest ply
                - {when: process == "prepreg", choice: closed}
                - when: process == "spray-up"
                  table: {by: laminate.surface, values: {simple: {choice: simple}, complex: {choice: complex}}}
                  evidence: stand-in
                  source: our own choice of the rows for hand lay-up
                - {when: laminate.surface == "simple", choice: simple}
                - {choice: complex}
            f_default_mat:
              title: Default fibre share by volume of mat
              table: {by: moulding, values: {simple: 0.167, complex: 0.134, closed: 0.30}}
            f_default:
              title: Default fibre share by volume of the fabric; of a roving-mat, that of its roving
              cases:
                - {when: fabric == "mat", formula: f_default_mat}
                - when: fabric in ["woven", "roving-mat"]
                  table: {by: moulding, values: {simple: 0.300, complex: 0.240, closed: 0.50}}
                - when: fabric == "unidirectional" and not given(triaxial_layer)
                  table: {by: moulding, values: {simple: 0.364, complex: 0.291, closed: 0.53}}
                - table: {by: moulding, values: {simple: 0.319, complex: 0.255, closed: 0.53}}
        f:
          title: Fibre share by volume
          cases:
            - {when: 'content_from in ["volume", "laminate-volume"]', formula: volume_share}
            - {when: is_measured, formula: weight / (rho_f * measured_layer_thickness)}
            - title: From the share by mass, which a tested laminate must state
              when: content_from != "nothing" or laminate.has_tested_figure
              formula: fibre_content * rho_m / (fibre_content * rho_m + (1 - fibre_content) * rho_f)
            - {when: fabric == "roving-mat", formula: 1 / ((1 - R) / f_default + R / f_default_mat)}
            - {formula: f_default}
        rho: {title: Cured density, formula: f * rho_f + (1 - f) * rho_m, unit: g/cm3}
        psi: {title: Fibre share by mass, formula: f * rho_f / rho}

        each_layer:
          for: layer
          when: layer == "main" or fabric == "roving-mat"
          group:
            f_layer:
              title: Fibre share by volume of {layer}
              cases:
                - {when: fabric != "roving-mat", formula: f}
                - when: content_from == "nothing"
                  table: {by: layer, values: {main: f_default, mat: f_default_mat}}
                - table: {by: layer, values: {main: f_roving, mat: k_mat * f_roving}}
            E1:
              title: Modulus along unidirectional fibres, in {layer}
              formula: 0.975 * (Ef1 * f_layer + Em * (1 - f_layer))
              unit: N/mm2
            E2:
              title: Modulus across unidirectional fibres, in {layer}
              formula: Em * (Ef2 + Em + (Ef2 - Em) * f_layer) / (Ef2 + Em - (Ef2 - Em) * f_layer)
              unit: N/mm2
            E_random: {title: "Modulus as mat, of {layer}", formula: 3 / 8 * E1 + 5 / 8 * E2, unit: N/mm2}
            G_random: {title: "Shear modulus as mat, of {layer}", formula: E1 / 8 + E2 / 4, unit: N/mm2}

        fabrics:
          when: form != "mat"
          source: the GALCAD program
          group:
            G12:
              title: Shear modulus of a unidirectional or 0/90 fabric
              formula: Gm * (Gf + Gm + (Gf - Gm) * f_layer_main) / (Gf + Gm - (Gf - Gm) * f_layer_main)
              unit: N/mm2
            nu12:
              title: Poisson's ratio of a unidirectional fabric
              formula: nu_f * f_layer_main + nu_m * (1 - f_layer_main)
            Eb: {title: Modulus of a 0/90 fabric, formula: (E1_main + E2_main) / 2, unit: N/mm2}
            nu_b: {title: Poisson's ratio of a 0/90 fabric, formula: nu12 * E2_main / Eb}
            Ed: {title: Modulus of a +45/-45 fabric, formula: 4 * Eb / (Eb / G12 + 2 * (1 - nu_b)), unit: N/mm2}
            Gd: {title: Shear modulus of a +45/-45 fabric, formula: Eb / (2 * (1 + nu_b)), unit: N/mm2}
            nu_d: {title: Poisson's ratio of a +45/-45 fabric, formula: Ed / (4 * Eb) * (Eb / G12 - 2 * (1 - nu_b))}
            Q11:
              title: Sum of the direct stiffnesses of a quadraxial's two halves
              when: form == "quadraxial"
              formula: Eb / (1 - nu_b^2) + Ed / (1 - nu_d^2)
              unit: N/mm2
            Q12:
              title: Sum of the cross stiffnesses of a quadraxial's two halves
              when: form == "quadraxial"
              formula: nu_b * Eb / (1 - nu_b^2) + nu_d * Ed / (1 - nu_d^2)
              unit: N/mm2
        lies_across:
          title: The ply is unidirectional, and its fibres cross the laminate's {direction}
          for: direction
          table:
            by: direction
            values:
              0: form == "unidirectional" and abs(angle) == 90 deg
              90: form == "unidirectional" and abs(angle) != 90 deg
        E_fabric:
          title: Default modulus of the fabric, without a roving-mat's mat
          for: direction
          cases:
            - {when: lies_across, formula: E2_main}
            - table:
                by: form
                values:
                  mat: E_random_main
                  unidirectional: E1_main
                  cross: Eb
                  bias: Ed
                  quadraxial: (Q11 - Q12^2 / Q11) / 2
          unit: N/mm2
        G_fabric:
          title: Default shear modulus of the fabric, without a roving-mat's mat
          table:
            by: form
            values: {mat: G_random_main, "unidirectional, cross": G12, bias: Gd, quadraxial: (G12 + Gd) / 2}
          unit: N/mm2
        t_mat_share:
          title: Share of a roving-mat's thickness that is mat
          when: fabric == "roving-mat"
          formula: R * f / f_layer_mat
        E_C:
          title: Default modulus
          for: direction
          cases:
            - {when: fabric == "roving-mat", formula: (1 - t_mat_share) * E_fabric + t_mat_share * E_random_mat}
            - {formula: E_fabric}
          unit: N/mm2
        G_C:
          title: Default shear modulus
          cases:
            - {when: fabric == "roving-mat", formula: (1 - t_mat_share) * G_fabric + t_mat_share * G_random_mat}
            - {formula: G_fabric}
          unit: N/mm2
        E:
          title: Modulus, as tested or else the default
          for: direction
          cases:
            - when: direction == "90" and given(laminate.modulus_90)
              formula: laminate.modulus_90
              evidence: stand-in
              source: our own reading, that a tested figure replaces the default
            - when: given(laminate.modulus) and (direction == "0" or laminate.is_balanced)
              formula: laminate.modulus
              evidence: stand-in
              source: our own reading, that a tested figure replaces the default
            - {formula: E_C}
          at_most: {when: laminate.is_balanced and given(laminate.modulus_90), formula: laminate.modulus_90}
          unit: N/mm2

        breaking_strains:
          clause: Table C.6
          source: the GALCAD program; for glass mat, ship-ai-design-project too
          group:
            has_known_strains:
              title: The ply is of glass that is not sprayed, or of carbon that is not mat
              formula: >-
                (family == "glass" and not (fabric == "mat" and process == "spray-up"))
                or (family == "carbon" and fabric not in ["mat", "roving-mat"])
            mat_strains:
              when: has_known_strains and fabric in ["mat", "roving-mat"]
              results:
                eps_mat_ut: {title: Breaking strain of glass mat in tension}
                eps_mat_uc: {title: Breaking strain of glass mat in compression}
                eps_mat_uf: {title: Breaking strain of glass mat in flexure}
                gamma_mat: {title: Breaking strain of glass mat in shear}
              formula: [1.35 %, 1.70 %, 1.88 %, 2.00 %]
              unit: "%"
            fabric_strains:
              when: has_known_strains
              results:
                eps_table_ut: {title: Tabled breaking strain in tension}
                eps_table_uc: {title: Tabled breaking strain in compression}
                eps_table_uf: {title: Tabled breaking strain in flexure}
                gamma_table: {title: Tabled breaking strain in shear}
              cases:
                - when: family == "glass"
                  table:
                    by: form
                    values:
                      mat: [eps_mat_ut, eps_mat_uc, eps_mat_uf, gamma_mat]
                      cross: [1.55 %, 1.40 %, 1.84 %, 1.70 %]
                      bias: [1.06 %, 1.02 %, 1.30 %, 1.80 %]
                      quadraxial: [1.30 %, 1.20 %, 1.56 %, 1.70 %]
                      unidirectional: [1.90 %, 1.40 %, 2.02 %, 1.70 %]
                - table:
                    by: form
                    values:
                      cross: [1.00 %, 0.70 %, 1.21 %, 1.40 %]
                      bias: [0.77 %, 0.75 %, 1.12 %, 1.02 %]
                      quadraxial: [0.92 %, 0.74 %, 1.21 %, 1.02 %]
                      unidirectional: [1.00 %, 0.70 %, 1.21 %, 1.50 %]
                    otherwise: {out_of_scope: no strains are known for carbon mat}
              unit: "%"
            eps_across:
              title: Breaking strain across the fibres of a unidirectional ply, {stress}
              for: stress
              when: form == "unidirectional"
              unit: "%"
              blank: The breaking strain across the fibres. May use `family`.
            eps_other:
              title: Breaking strain of aramid, carbon mat or sprayed glass, {stress}
              for: stress
              when: not has_known_strains
              unit: "%"
              blank: The breaking strain, along the fibres of a unidirectional ply. May use `family` and `form`.
            gamma_other:
              title: Breaking strain of aramid, carbon mat or sprayed glass, in shear
              when: not has_known_strains
              unit: "%"
              blank: The breaking strain in in-plane shear. May use `family` and `form`.
            eps:
              title: Breaking strain {stress}, {direction}
              for: [stress, direction]
              cases:
                - {when: lies_across, formula: eps_across}
                - {when: not has_known_strains, formula: eps_other}
                - table: {by: stress, values: {ut: eps_table_ut, uc: eps_table_uc, uf: eps_table_uf}}
                  at_most:
                    when: fabric == "roving-mat"
                    table: {by: stress, values: {ut: eps_mat_ut, uc: eps_mat_uc, uf: eps_mat_uf}}
              unit: "%"
            gamma:
              title: Breaking strain in shear
              cases:
                - {when: not has_known_strains, formula: gamma_other}
                - {formula: gamma_table, at_most: {when: fabric == "roving-mat", formula: gamma_mat}}
              unit: "%"

    cores:
      when: is_core
      group:
        tau_uc_default:
          title: Default shear strength of a core
          when: not given(core.shear_strength)
          unit: N/mm2
          blank: The shear strength in the table of cores. May use `core.kind` and `density`.
        Gc_default:
          title: Default shear modulus of a core
          when: not given(core.shear_modulus)
          unit: N/mm2
          blank: The shear modulus in the table of cores. May use `core.kind` and `density`.
        Eco_default:
          title: Default compressive modulus of a core
          when: not given(core.modulus)
          unit: N/mm2
          blank: The compressive modulus in the table of cores. May use `core.kind` and `density`.
        as_stated:
          note: What the design states, or else the default, or a named product's own where that is lower.
          evidence: stand-in
          source: our own order of precedence
          group:
            tau_uc:
              title: Core shear strength
              cases:
                - {when: given(core.shear_strength), formula: core.shear_strength}
                - formula: tau_uc_default
                  at_most: {when: known(core.shear_strength), formula: core.shear_strength}
              unit: N/mm2
            Gc:
              title: Core shear modulus
              cases:
                - {when: given(core.shear_modulus), formula: core.shear_modulus}
                - formula: Gc_default
                  at_most: {when: known(core.shear_modulus), formula: core.shear_modulus}
              unit: N/mm2
            Eco:
              title: Core compressive modulus
              cases:
                - {when: given(core.modulus), formula: core.modulus}
                - {formula: Eco_default, at_most: {when: known(core.modulus), formula: core.modulus}}
              unit: N/mm2

  laminate:
    as_a_whole:
      clause: Annex C
      group:
        is_uniform:
          title: All the plies have the same fibre, form and fibre content
          formula: >-
            all(all(i.family == j.family and i.form == j.form and i.E_C_0 == j.E_C_0
            for j in plies if not j.is_core) for i in plies if not i.is_core)
        E:
          title: Mean modulus of the plies that are not core
          for: direction
          formula: sum(i.E * i.t for i in plies if not i.is_core) / thickness_without_core
          unit: N/mm2
        kG:
          title: Factor kG on the default strengths
          clause: Tables C.6, C.9 and C.10
          unit: ""
          blank: >-
            What kG does in these tables, written as a factor on the default strengths: 1 where it does
            not concern the laminate. May use `has_only_glass_fibre`, and each of the `plies`' `family`.
        sig_C:
          title: Default strength {stress}, {direction}
          for: [stress, direction]
          cases:
            - {when: is_uniform, formula: min(i.E_C * i.eps for i in plies if not i.is_core)}
            - formula: >-
                sum(i.E_C * i.t for i in plies if not i.is_core) / thickness_without_core
                * min(i.eps for i in plies if not i.is_core)
              evidence: stand-in
              source: our own extension of the rule for roving-mat, by which the first ply to break governs
          unit: N/mm2
        tau_C:
          title: Default in-plane shear strength
          cases:
            - {when: is_uniform, formula: min(i.G_C * i.gamma for i in plies if not i.is_core)}
            - formula: >-
                sum(i.G_C * i.t for i in plies if not i.is_core) / thickness_without_core
                * min(i.gamma for i in plies if not i.is_core)
              evidence: stand-in
              source: our own extension of the rule for roving-mat, by which the first ply to break governs
          unit: N/mm2
        sig_uf_mixed:
          title: Default flexural strength of a single skin of unlike plies
          for: direction
          when: not is_sandwich and not is_uniform
          unit: N/mm2
          blank: >-
            How method 1 makes one flexural strength of a mixed stack. May use `thickness`, `fibre_mass`,
            and each of the `plies`' `t`, `weight`, `f`, `psi`, `E_C_0` and `eps_uf_0` (or `_90`).

        strengths:
          for: direction
          group:
            sig_ut:
              title: Tensile strength, as tested or else the default
              cases:
                - {when: is_tested_ut_0 and direction == "0", formula: tested_ut_0}
                - {when: is_tested_ut_90 and direction == "90", formula: tested_ut_90}
                - table: {by: direction, values: {0: k_default * sig_C_ut_0, 90: k_default * sig_C_ut_90}}
              unit: N/mm2
            sig_uc:
              title: Compressive strength, as tested or else the default
              cases:
                - {when: is_tested_uc_0 and direction == "0", formula: tested_uc_0}
                - {when: is_tested_uc_90 and direction == "90", formula: tested_uc_90}
                - table: {by: direction, values: {0: k_default * sig_C_uc_0, 90: k_default * sig_C_uc_90}}
              unit: N/mm2
            sig_uf:
              title: Flexural strength of a single skin, as tested or else the default
              when: not is_sandwich
              cases:
                - when: direction == "0" and given(flexural_strength)
                  formula: flexural_strength
                  evidence: stand-in
                  source: our own reading, that a tested figure replaces the default
                - when: is_uniform
                  table: {by: direction, values: {0: k_default * sig_C_uf_0, 90: k_default * sig_C_uf_90}}
                - formula: k_default * sig_uf_mixed
                  at_most:
                    table:
                      by: direction
                      values:
                        0: k_default * max(i.E_C_0 * i.eps_uf_0 for i in plies)
                        90: k_default * max(i.E_C_90 * i.eps_uf_90 for i in plies)
                    evidence: stand-in
                    source: our own precaution, that no stack is stronger than its strongest ply
              unit: N/mm2
        tau_u:
          title: In-plane shear strength, as tested or else the default
          cases:
            - when: given(shear_strength)
              formula: shear_strength
              evidence: stand-in
              source: our own reading, that a tested figure replaces the default
            - {formula: k_default * tau_C}
          unit: N/mm2
        k_default: {title: Factor on every default strength, formula: kG * k_tested}

    sandwich_properties:
      when: is_sandwich
      evidence: stand-in
      source: our own choice of the first ply to break, and of the softest core layer
      group:
        sig_skin:
          title: Strength of the {skin} skin, in tension outside and compression inside, {direction}
          for: [skin, direction]
          names: {"outer, 0": sig_uto_0, "outer, 90": sig_uto_90, "inner, 0": sig_uci_0, "inner, 90": sig_uci_90}
          cases:
            - when: skin == "outer" and any(is_tested and stress == "ut" for stress)
              formula: sig_ut
            - when: skin == "inner" and any(is_tested and stress == "uc" for stress)
              formula: sig_uc
            - formula: >-
                k_default * sum(i.E_C * i.t for i in plies if i.part == skin) / skin_thickness * eps_skin
          unit: N/mm2
        eps_skin:
          title: Strain at which the first ply of the {skin} skin breaks, {direction}
          for: [skin, direction]
          table:
            by: skin
            across: {by: direction, choices: [0, 90]}
            values:
              outer:
                - min(i.eps_ut_0 for i in plies if i.part == "outer")
                - min(i.eps_ut_90 for i in plies if i.part == "outer")
              inner:
                - min(i.eps_uc_0 for i in plies if i.part == "inner")
                - min(i.eps_uc_90 for i in plies if i.part == "inner")
          unit: "%"
        Gc: {title: Shear modulus of the softest core layer, formula: min(i.Gc for i in plies if i.is_core)}
        Eco: {title: Compressive modulus of the softest core layer, formula: min(i.Eco for i in plies if i.is_core)}
