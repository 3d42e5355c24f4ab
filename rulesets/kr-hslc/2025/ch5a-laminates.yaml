title: Ch 5, laminates and their least reinforcement
note: The book works from tested properties (5/203.4). For a sandwich they are those of the skins.

inputs:
  laminate:
    tested_properties:
      clause: 5/203.4
      group:
        sigma_u:
          title: Least ultimate strength, in tension or compression and in either direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 3000 N/mm2}
          default: {formula: "min(sigma_t, sigma_c)"}
        tau_u:
          title: Ultimate in-plane shear strength
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 10 N/mm2, at_most: 1000 N/mm2}
          default: {formula: shear_strength}
        E:
          title: Young's modulus in the 0 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default: {formula: modulus}
        E_90:
          title: Young's modulus in the 90 direction
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 2000 N/mm2, at_most: 400000 N/mm2}
          default:
            cases: [{when: is_balanced and not given(modulus_90), formula: E}, {formula: modulus_90}]
        G:
          title: In-plane shear modulus of plating that carries stiffeners
          unit: N/mm2
          valid: {above: 0 N/mm2}
          plausible: {at_least: 500 N/mm2, at_most: 100000 N/mm2}
          default:
            formula: resin.shear_modulus
            evidence: stand-in
            source: our own stand-in, the bare resin's, which gives the least breadth of plating
          alternatives: []
        nu:
          title: Poisson's ratio of a laminate
          valid: {at_least: 0, below: 1}
          default: {formula: 0.3, evidence: stand-in, source: our own choice}
          alternatives: [0.1]
  panel:
    protected:
      title: An FRP accommodation deck has a covering that protects it
      clause: Table 3.5.2
      type: boolean
      default: false

catalogue:
  fibre:
    e-glass: {density: 2500 kg/m3, source: 5/105}

validity:
  laminate:
    strength_as_tested:
      when: given(sigma_u)
      require: >-
        (not given(tensile_strength) or sigma_u <= tensile_strength)
        and (not given(compressive_strength) or sigma_u <= compressive_strength)
        and (not given(tensile_strength_90) or sigma_u <= tensile_strength_90)
        and (not given(compressive_strength_90) or sigma_u <= compressive_strength_90)
      message: the option `sigma_u` is above one of its tested strengths
    shear_as_tested:
      when: given(tau_u) and given(shear_strength)
      require: tau_u <= shear_strength
      message: the option `tau_u` is above its tested `shear_strength`
    modulus_as_tested:
      when: given(E) and given(modulus)
      require: E <= modulus
      message: the option `E` is above its tested `modulus`
    modulus_90_as_tested:
      when: given(E_90) and given(modulus_90)
      require: E_90 <= modulus_90
      message: the option `E_90` is above its tested `modulus_90`

supplies:
  ply:
    layer_thickness:
      clause: 5/105
      cases:
        - {when: is_core, formula: thickness}
        - formula: >-
            weight / (laminate.resin.density * layer_fibre_content) + weight / fibre.density
            - weight / laminate.resin.density
    modulus_0: {cases: [{when: is_core, formula: 0 N/mm2}, {formula: laminate.E}]}
    modulus_90: {cases: [{when: is_core, formula: 0 N/mm2}, {formula: laminate.E_90}]}

rules:
  ply:
    kinds_of_fibre:
      when: not is_core
      group:
        continuous_weight:
          title: Dry mass of the fibre that is not chopped
          clause: 5/502.1, 5/602.1
          table:
            by: fabric
            values: {mat: 0 g/m2, roving-mat: weight * (1 - mat_share)}
            otherwise: weight
          unit: g/m2
        oblique_weight:
          title: Dry mass of the continuous fibre that is not parallel to a panel's edges
          clause: 5/104.2
          cases:
            - {when: fabric == "mat", formula: 0 g/m2}
            - {when: fabric == "double-bias" and abs(cos(2 * angle)) < 0.001, formula: 0 g/m2}
            - {when: fabric == "quadraxial" and abs(sin(4 * angle)) < 0.001, formula: weight / 2}
            - {when: fabric != "double-bias" and abs(sin(2 * angle)) < 0.001, formula: 0 g/m2}
            - {formula: continuous_weight}
          unit: g/m2

  laminate:
    strengths:
      clause: 5/203.4
      group:
        sigma_t:
          title: Tensile strength in the weaker direction
          formula: tensile_strength
          at_most: {when: given(tensile_strength_90) or not is_balanced, formula: tensile_strength_90}
          unit: N/mm2
        sigma_c:
          title: Compressive strength in the weaker direction
          formula: compressive_strength
          at_most:
            when: given(compressive_strength_90) or not is_balanced
            formula: compressive_strength_90
          unit: N/mm2
        sigma_u0:
          title: Lesser of the tensile and compressive strengths in the 0 direction
          cases:
            - {when: given(sigma_u), formula: sigma_u}
            - {formula: "min(tensile_strength, compressive_strength)"}
          unit: N/mm2
        E_panel: {title: Young's modulus in the softer direction, formula: "min(E, E_90)", unit: N/mm2}
    is_askew:
      title: Most of the continuous fibre is not parallel to a panel's edges
      clause: 5/104.2
      formula: >-
        sum(i.oblique_weight for i in plies if not i.is_core)
        > 0.5 * sum(i.continuous_weight for i in plies if not i.is_core)
    suits_panel_formulas:
      title: The book's panel formulas are used for the laminate
      note: Its fibres are read as parallel to the edges where at least half of the continuous ones are.
      clause: 5/104.2
      cases:
        - when: is_askew and not is_crossed_at_45
          out_of_scope: most of its fibres are not parallel to the edges, so it needs a direct calculation
        - when: E_panel < 0.8 * max(E, E_90)
          out_of_scope: its two moduli differ by more than 20 %, so it needs a direct calculation
        - when: is_sandwich and skin_distance <= 5.77 * max(skin_thickness for skin)
          out_of_scope: its skins are too thick for their distance apart, so it needs a direct calculation
        - when: is_askew
          formula: true
          evidence: stand-in
          source: >-
            our own stand-in for a direct calculation; crossed fibres at 45 degrees make a plate
            stiffer in twist than its properties along the edges imply
        - when: sum(i.oblique_weight for i in plies if not i.is_core) > 0
          formula: true
          evidence: stand-in
          source: our own reading, that half of the continuous fibre parallel to the edges is enough
        - formula: true
    continuous_share:
      title: Share of the fibre that is continuous, in the skin that has least
      clause: 5/502.1, 5/602.1
      cases:
        - when: is_sandwich
          formula: >-
            min(sum(i.continuous_weight for i in plies if i.part == skin) / skin_fibre_mass for skin)
        - formula: sum(i.continuous_weight for i in plies) / fibre_mass
      unit: "%"
    glass_share:
      title: Share of glass in the fibre of the {skin} skin
      clause: 5/502.3
      when: is_sandwich
      for: skin
      formula: sum(i.weight for i in plies if i.part == skin and i.fibre.is_glass) / skin_fibre_mass
      unit: "%"

  panel:
    rows_of_the_tables:
      clause: Table 3.4.2, Table 3.5.2, Table 3.5.5
      group:
        is_low_shell:
          title: The panel is bottom, or side that reaches under the waterline
          formula: zone == "bottom" or (zone == "side" and z - rise / 2 < d)
        is_cargo_deck:
          title: The panel is a deck for cargo, as which one for machinery counts
          cases:
            - when: is_deck and deck_use == "machinery"
              formula: true
              evidence: stand-in
              source: our own reading; the tables have no row for a machinery deck
            - {formula: is_deck and deck_use == "cargo"}

    sandwich_minimums:
      when: construction == "sandwich"
      group:
        least_skins:
          clause: Table 3.5.2
          for: skin
          results:
            W0_glass: {title: "Least glass in the {skin} skin up to 20 m", numeric: {W0_glass: g/m2}}
            W0_carbon:
              title: Least carbon or aramid in the {skin} skin up to 20 m
              numeric: {W0_carbon: g/m2}
            k_skin: {title: "Growth of the {skin} skin's least reinforcement per metre above 20 m"}
          cases:
            - {when: 'zone in ["bottom", "side"] and skin == "inner"', formula: [1600, 1100, 0.013]}
            - {when: 'zone in ["bottom", "side"] and location == "keel"', formula: [6000, 4000, 0.025]}
            - {when: is_low_shell, formula: [2400, 1600, 0.025]}
            - {when: zone == "side", formula: [1600, 1100, 0.025]}
            - {when: is_deck and skin == "inner" and location != "inner-bottom", formula: [750, 500, 0]}
            - {when: is_cargo_deck and skin == "outer", formula: [3000, 2000, 0.013]}
            - when: zone == "superstructure" and skin == "inner"
              formula: [750, 500, 0]
              evidence: stand-in
              source: our own reading; the table has no row, so it takes that of a deck's underside
            - {when: zone == "superstructure", formula: [1200, 800, 0.013]}
            - when: >-
                not is_loaded or (zone == "internal-deck" and protected and location != "inner-bottom")
              formula: [1200, 800, 0]
            - title: Other decks, wet decks, tanks, watertight bulkheads and double bottoms
              formula: [1600, 1100, 0]
        W_skin:
          title: Least reinforcement of the {skin} skin
          clause: 5/502.3
          for: skin
          names: W_{skin}
          formula: >-
            (W0_carbon + laminate.glass_share * (W0_glass - W0_carbon)) * (1 + k_skin * max(L - 20, 0))
          numeric: {L: m}
          unit: g/m2
        least_core_strength:
          clause: Table 3.5.1
          results:
            tau_core_min: {title: Least shear strength of the core, numeric: {tau_core_min: N/mm2}}
            sigma_core_min: {title: Least compressive strength of the core, numeric: {sigma_core_min: N/mm2}}
          cases:
            - {when: 'zone in ["bottom", "side"] or is_cargo_deck', formula: [0.8, 0.9]}
            - when: zone == "wet-deck"
              formula: [0.8, 0.9]
              evidence: stand-in
              source: our own reading; the table has no row for a wet deck, which takes the shell's
            - {formula: [0.5, 0.6]}

    single_skin_minimums:
      when: construction == "single-skin"
      clause: Table 3.5.5
      group:
        least_single_skin:
          results:
            W0: {title: Least reinforcement of a single skin up to 20 m, numeric: {W0: g/m2}}
            k_single: {title: Growth of a single skin's least reinforcement per metre above 20 m}
          cases:
            - when: zone in ["bottom", "side"]
              table:
                by: location
                values: {keel: [7500, 0.025], chine: [5800, 0.025], bracket: [6600, 0.025]}
                otherwise: [4200, 0.025]
            - when: zone == "wet-deck"
              formula: [4200, 0.025]
              evidence: stand-in
              source: our own reading; the table has no row for a wet deck, which takes the shell's
            - {when: is_cargo_deck, formula: [5400, 0.013]}
            - {when: zone == "internal-deck" and location != "inner-bottom", formula: [2900, 0]}
            - {when: zone == "tank", formula: [4500, 0]}
            - {when: zone == "superstructure", formula: [4200, 0.013]}
            - title: Weather decks, structural and watertight bulkheads, and double bottoms
              formula: [4200, 0]
        W_min:
          title: Least reinforcement of a single skin
          formula: W0 * (1 + k_single * max(L - 20, 0))
          numeric: {L: m}
          unit: g/m2

checks:
  panel:
    continuous_fibre:
      title: Share of continuous fibre in a skin
      clause: 5/502.1, 5/602.1
      when: made_of == "frp"
      require: laminate.continuous_share >= 40 %
    reinforcement:
      title: Least reinforcement of a single skin
      clause: Table 3.5.5
      when: construction == "single-skin"
      require: laminate.fibre_mass >= W_min
      unit: g/m2
    least_skins_and_core:
      when: construction == "sandwich"
      clause: Table 3.5.1
      group:
        skin_reinforcement:
          title: Least reinforcement of the {skin} skin
          clause: 5/502.3
          for: skin
          names: "{skin}_reinforcement"
          require: laminate.skin_fibre_mass >= W_skin
          unit: g/m2
        core_strength:
          title: Least shear strength of the core
          require: laminate.weakest_core_shear_strength >= tau_core_min
        core_compression:
          title: Least compressive strength of the core
          require: laminate.weakest_core_compressive_strength >= sigma_core_min
