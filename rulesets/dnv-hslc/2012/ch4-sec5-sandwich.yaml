title: Ch.4 Sec.5, sandwich panels
evidence: secondary
source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees

inputs:
  panel:
    location:
      title: Part of the shell that needs extra reinforcement
      clause: Ch.4 Sec.5 and 6
      choices:
        general: none of these
        keel: stem and keel
        chine: chine and transom corners
        bracket: bottom at a rudder or a shaft bracket
      default: general
    is_protected:
      title: An accommodation deck has a covering that protects its upper skin
      clause: Ch.4 Sec.5
      default: false

    panel_coefficients:
      evidence: unconfirmed
      source: from memory
      clause: Ch.4 Sec.5 B
      group:
        CN:
          title: Skin stress coefficient, from the book's curves
          note: >-
            The greater of C2 + nu C3 and C3 + nu C2. The stand-in holds the edge fixity too, so
            state `CN` and `C1` together.
          valid: {above: 0}
          default:
            formula: 1000 * plate_beta / (6 * 160)
            evidence: stand-in
            source: our own stand-in from plate theory
        C1:
          title: Edge fixity coefficient for skin stress, from the book's curves
          valid: {above: 0}
          default:
            formula: 1
            evidence: stand-in
            source: our own stand-in from plate theory
        CS:
          title: Core shear coefficient, the greater of C4 and C5 from the book's curves
          valid: {above: 0}
          default:
            formula: plate_gamma / 0.52
            evidence: stand-in
            source: our own stand-in from plate theory
        C6:
          title: Bending deflection coefficient, from the book's curves
          note: The stand-in holds the edge fixity too, so state `C6` and `C8` together.
          valid: {above: 0}
          default:
            formula: 1000 * plate_alpha / (12 * (1 - 0.3^2))
            evidence: stand-in
            source: our own stand-in from plate theory
        C7:
          title: Shear deflection coefficient, from the book's curves
          valid: {above: 0}
          default:
            formula: 1000 / (8 * pi^2)
            evidence: stand-in
            source: our own stand-in, a strip's shear deflection, on the safe side
        C8:
          title: Edge fixity coefficient for deflection, from the book's curves
          valid: {above: 0}
          default:
            formula: 1
            evidence: stand-in
            source: our own stand-in from plate theory

validity:
  panel:
    stress_coefficients:
      require: (given(CN) and given(C1)) or not (given(CN) or given(C1))
      message: state both `CN` and `C1` from the book's curves, or neither
    deflection_coefficients:
      require: (given(C6) and given(C8)) or not (given(C6) or given(C8))
      message: state both `C6` and `C8` from the book's curves, or neither

rules:
  ply:
    continuous_weight:
      title: Dry mass of the fibre that is not chopped
      clause: Ch.4 Sec.5 and 6
      when: not is_core
      table:
        by: fabric
        values: {mat: 0 g/m2, roving-mat: weight * (1 - mat_share)}
        otherwise: weight
      unit: g/m2
  laminate:
    continuous_share:
      title: Share of the fibre that is continuous, in the skin that has least
      clause: Ch.4 Sec.5 and 6
      cases:
        - when: is_sandwich
          formula: >-
            min(sum(i.continuous_weight for i in plies if i.part == skin) / skin_fibre_mass
            for skin)
        - formula: sum(i.continuous_weight for i in plies if not i.is_core) / fibre_mass
          evidence: unconfirmed
          source: the sister book alone, KR (2025) 5/602.1
      unit: "%"
    skin_fibre:
      title: Kind of fibre that sets the least reinforcement of the {skin} skin
      note: A hybrid takes the figure for glass, on the safe side.
      evidence: stand-in
      source: our own choice; the sister book, KR (2025) 5/502.3, interpolates by mass
      when: is_sandwich
      for: skin
      names: "{skin}_fibre"
      cases:
        - {when: any(i.fibre.is_glass for i in plies if i.part == skin), choice: glass}
        - {choice: carbon-aramid}

  panel:
    area:
      title: Row of the tables of least reinforcement
      clause: Ch.4 Sec.5 and 6
      when: given(laminate)
      cases:
        - {when: 'zone in ["bottom", "side"] and location == "keel"', choice: keel}
        - {when: zone == "bottom" or (zone == "side" and z_low < T), choice: bottom}
        - {when: zone == "side", choice: side}
        - {when: zone == "wet-deck", choice: wet-deck}
        - when: zone in ["deck", "internal-deck"] and deck_use == "cargo"
          choice: cargo-deck
        - when: zone in ["deck", "internal-deck"] and deck_use == "machinery"
          choice: cargo-deck
          evidence: stand-in
          source: our own reading, that a machinery deck counts as a cargo deck
        - {when: zone == "deck", choice: weather-deck}
        - {when: zone == "internal-deck", choice: accommodation-deck}
        - {when: zone == "superstructure", choice: superstructure}
        - {when: zone == "tank", choice: tank}
        - {when: zone == "structural-bulkhead", choice: structural-bulkhead}
        - {choice: watertight-bulkhead}

    least_reinforcement:
      clause: Ch.4 Sec.5
      for: skin
      group:
        W0_skin:
          title: Least reinforcement of the {skin} skin, up to 20 m
          note: >-
            No figure is known for a superstructure's inner skin, which takes that of a deck's
            underside.
          names: W0_{skin}
          when: construction == "sandwich"
          cases:
            - when: skin == "outer" and area == "accommodation-deck" and not is_protected
              table: {by: laminate.skin_fibre, values: {glass: 1600, carbon-aramid: 1100}}
              evidence: unconfirmed
              source: the sister book alone, KR (2025) Table 3.5.2
            - when: skin == "outer"
              table:
                by: area
                across: {by: laminate.skin_fibre, choices: [glass, carbon-aramid]}
                values:
                  keel: [6000, 4000]
                  bottom: [2400, 1600]
                  side, wet-deck, weather-deck, tank, watertight-bulkhead: [1600, 1100]
                  cargo-deck: [3000, 2000]
                  accommodation-deck, structural-bulkhead, superstructure: [1200, 800]
            - when: skin == "inner"
              table:
                by: area
                across: {by: laminate.skin_fibre, choices: [glass, carbon-aramid]}
                values:
                  keel, bottom, side, tank, watertight-bulkhead: [1600, 1100]
                  structural-bulkhead: [1200, 800]
                  weather-deck, cargo-deck, accommodation-deck: [750, 500]
                  wet-deck:
                    - {formula: 1600, evidence: unconfirmed, source: from memory}
                    - {formula: 1100, evidence: unconfirmed, source: from memory}
                  superstructure:
                    - {formula: 750, evidence: stand-in, source: our own choice}
                    - {formula: 500, evidence: stand-in, source: our own choice}
          numeric: {W0_skin: g/m2}
        k_skin:
          title: Growth of the {skin} skin's least reinforcement per metre of length above 20 m
          names: k_{skin}
          when: construction == "sandwich"
          cases:
            - when: skin == "outer"
              table:
                by: area
                values: {"keel, bottom, side": 0.025, "cargo-deck, superstructure": 0.013}
                otherwise: 0
            - when: skin == "inner"
              table: {by: area, values: {"keel, bottom, side": 0.013}, otherwise: 0}
        W_skin:
          title: Least reinforcement of the {skin} skin
          names: W_{skin}
          formula: W0_skin * (1 + k_skin * max(L - 20, 0))
          numeric: {L: m}
          unit: g/m2

    least_core_strength:
      clause: Ch.4 Sec.5
      when: construction == "sandwich"
      results:
        tau_core_min: {title: Least shear strength of the core, numeric: {tau_core_min: N/mm2}}
        sigma_core_min:
          title: Least compressive strength of the core
          numeric: {sigma_core_min: N/mm2}
      cases:
        - when: area == "wet-deck"
          formula: [0.8, 0.9]
          evidence: stand-in
          source: our own choice, the figures for the shell
        - table:
            by: area
            values: {"keel, bottom, side, cargo-deck": [0.8, 0.9]}
            otherwise: [0.5, 0.6]

    skins:
      when: construction == "sandwich"
      group:
        t_skin:
          title: Thickness of the {skin} skin
          for: skin
          names: {outer: t1, inner: t2}
          formula: laminate.skin_thickness
        d:
          title: Distance between the middles of the skins
          clause: Ch.4 Sec.5 B
          formula: laminate.skin_distance

    core_properties:
      note: Of several core layers, the weakest counts.
      when: construction == "sandwich"
      evidence: stand-in
      source: our own choice
      group:
        tau_core:
          title: Shear strength of the core
          formula: laminate.weakest_core_shear_strength
          unit: N/mm2
        sigma_core:
          title: Compressive strength of the core
          formula: laminate.weakest_core_compressive_strength
          unit: N/mm2
        Ec:
          title: Compressive modulus of the core
          formula: laminate.softest_core_modulus
          unit: N/mm2
        Gc:
          title: Shear modulus of the core
          formula: laminate.softest_core_shear_modulus
          unit: N/mm2

    stresses:
      when: construction == "sandwich"
      clause: Ch.4 Sec.5 B
      group:
        W:
          title: Section modulus of a sandwich per width, at the thinner skin
          cases:
            - when: t1 == t2
              formula: d * t1
              evidence: secondary
              source: Rayes and Tancredi, COBEM 2013
            - formula: d * min(t1, t2)
              evidence: stand-in
              source: our own derivation, for thin skins of one modulus
          unit: mm3/mm
        sigma_n:
          title: Stress in the thinner skin
          formula: 160 * p * b^2 / W * CN * C1
          numeric: {sigma_n: N/mm2, p: kN/m2, b: m, W: mm3/mm}
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013, eq. 9
          at_least:
            when: laminate.is_mostly_diagonal
            formula: 1000 * plate_beta / 6 * p * b^2 / W
            evidence: stand-in
            source: our own stand-in, a strip's moment, as the book's curves need square fibres
        sigma_face:
          title: Greatest stress in a skin
          formula: sigma_n
          at_least:
            when: laminate.has_thick_skins
            formula: laminate.k_thick * sigma_n
            evidence: stand-in
            source: our own stand-in, as the book's formula needs thin skins
          unit: N/mm2
        tau_c: {title: Shear stress in the core, formula: 0.52 * p * b / d * CS, unit: N/mm2}
        sigma_cr:
          title: Stress at which a skin wrinkles
          formula: 0.5 * (laminate.E_weaker * Ec * Gc)^(1/3)
          unit: N/mm2

    stiffness_and_deflection:
      clause: Ch.4 Sec.5 B
      group:
        D2:
          title: Bending stiffness per width
          note: Both skins have the laminate's one modulus.
          when: construction == "sandwich"
          formula: laminate.E_weaker * t1 * t2 * d^2 / ((1 - laminate.nu^2) * (t1 + t2))
          unit: Nmm
        rho:
          title: Shear flexibility
          formula: pi^2 * D2 / (1e6 * Gc * d * b^2)
          numeric: {D2: Nmm, Gc: N/mm2, d: mm, b: m}
        w:
          title: Deflection at the middle of a sandwich panel
          when: construction == "sandwich"
          formula: 1e6 * p * b^4 / D2 * (C6 * C8 + rho * C7)
          numeric: {w: mm, p: kN/m2, b: m, D2: Nmm}

    allowable_stresses_and_deflection:
      clause: Ch.4 Sec.5 B
      group:
        f_skin:
          title: Allowable share of a skin's strength, referred to the design pressure
          note: It is 0.3, and 0.2 under a long-term static load.
          cases:
            - {when: p_static > 0 and p_static / 0.2 > p / 0.3, formula: 0.2 * p / p_static}
            - {formula: 0.3}
        f_core:
          title: Allowable share of the core's shear strength, referred to the design pressure
          note: It is 0.35 under slamming, 0.15 under a long-term static load, and 0.4 otherwise.
          # The sister book has 0.35 for the bottom alone; here it holds under any slam.
          when: construction == "sandwich"
          formula: max(p_sl, p_s) / max(p_sl / 0.35, p_s / 0.4)
          at_most: {when: p_static > 0, formula: 0.15 * p / p_static}
        w_max:
          title: Greatest deflection allowed of a sandwich, referred to the design pressure
          note: >-
            It is 0.01 b, and 0.005 b under a long-term static load. We recall 0.02 b for this
            edition, but doubtfully, so the stricter figure is taken.
          when: construction == "sandwich"
          formula: 0.01 * b
          at_most: {when: p_static > 0, formula: 0.005 * b * p / p_static}
          unit: mm
          evidence: unconfirmed
          source: the sister book, KR (2025) Table 3.5.4, and our memory of older editions

checks:
  panel:
    strength_and_stiffness:
      when: construction == "sandwich"
      clause: Ch.4 Sec.5 B
      group:
        skin_stress:
          title: Stress in the skins of a sandwich
          note: Each skin is in tension in one place and in compression in another.
          when: laminate.holds_both_ways
          require: sigma_face <= f_skin * laminate.sigma_skin
        wrinkling: {title: Wrinkling stress of the skins, require: sigma_n <= f_skin * sigma_cr}
        core_shear: {title: Shear stress in the core, require: tau_c <= f_core * tau_core}
        deflection: {title: Deflection of a sandwich, require: w <= w_max}

    least_skins_and_core:
      when: construction == "sandwich"
      clause: Ch.4 Sec.5
      group:
        skin_reinforcement:
          title: Least reinforcement of the {skin} skin
          for: skin
          names: "{skin}_reinforcement"
          require: laminate.skin_fibre_mass >= W_skin
          unit: g/m2
        core_strength:
          title: Least shear strength of the core
          require: tau_core >= tau_core_min
        core_compression:
          title: Least compressive strength of the core
          require: sigma_core >= sigma_core_min

    continuous_fibre:
      title: Share of continuous fibre in a skin
      clause: Ch.4 Sec.5 and 6
      when: given(laminate)
      require: laminate.continuous_share >= 40 %
