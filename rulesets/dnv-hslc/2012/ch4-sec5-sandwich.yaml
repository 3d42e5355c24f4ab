title: Ch.4 Sec.5, sandwich panels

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
    CN:
      title: Skin stress coefficient, from the book's curves
      note: >-
        The greater of C2 + nu C3 and C3 + nu C2. The stand-in holds the edge fixity too, so state
        `CN` and `C1` together.
      clause: Ch.4 Sec.5 B
      valid: {above: 0}
      default:
        formula: 1000 * plate_beta / (6 * 160)
        source: &stand_in our own stand-in from plate theory
    C1:
      title: Edge fixity coefficient for skin stress, from the book's curves
      clause: Ch.4 Sec.5 B
      valid: {above: 0}
      default: {formula: 1, source: *stand_in}
    CS:
      title: Core shear coefficient, the greater of C4 and C5 from the book's curves
      clause: Ch.4 Sec.5 B
      valid: {above: 0}
      default: {formula: plate_gamma / 0.52, source: *stand_in}
    C6:
      title: Bending deflection coefficient, from the book's curves
      note: The stand-in holds the edge fixity too, so state `C6` and `C8` together.
      clause: Ch.4 Sec.5 B
      valid: {above: 0}
      default: {formula: 1000 * plate_alpha / (12 * (1 - 0.3^2)), source: *stand_in}
    C7:
      title: Shear deflection coefficient, from the book's curves
      clause: Ch.4 Sec.5 B
      valid: {above: 0}
      default:
        formula: 1000 / (8 * pi^2)
        source: our own stand-in, a strip's shear deflection, on the safe side
    C8:
      title: Edge fixity coefficient for deflection, from the book's curves
      clause: Ch.4 Sec.5 B
      valid: {above: 0}
      default: {formula: 1, source: *stand_in}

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
      when: not is_core
      table:
        by: fabric
        values: {mat: 0 g/m2, roving-mat: weight * (1 - mat_share)}
        otherwise: weight
      unit: g/m2
  laminate:
    continuous_share:
      title: Share of the fibre that is continuous, in the skin that has least
      clause: Ch.4 Sec.5
      when: is_sandwich
      formula: >-
        min(sum(i.continuous_weight for i in plies if i.part == "outer") / outer_fibre_mass,
        sum(i.continuous_weight for i in plies if i.part == "inner") / inner_fibre_mass)
      unit: "%"
    outer_fibre:
      title: Column of the least reinforcement for the outer skin
      note: A hybrid takes the figure for glass, on the safe side.
      when: is_sandwich
      cases:
        - {when: 'any(i.fibre.is_glass for i in plies if i.part == "outer")', choice: glass}
        - {choice: carbon-aramid}
    inner_fibre:
      title: Column of the least reinforcement for the inner skin
      when: is_sandwich
      cases:
        - {when: 'any(i.fibre.is_glass for i in plies if i.part == "inner")', choice: glass}
        - {choice: carbon-aramid}

  panel:
    # Least reinforcement and core strength
    z_low:
      title: Height of a side panel's lower edge
      note: With no `framing`, the long side is taken to stand upright, which is safe.
      clause: Ch.4 Sec.5 and 6
      when: zone == "side"
      cases:
        - {when: given(vertical_extent), formula: z - vertical_extent / 2}
        - {when: given(framing) and framing == "longitudinal", formula: z - b / 2}
        - {formula: z - a / 2}
      unit: m
      source: our own stand-in; without `vertical_extent` it takes the panel as upright
    area:
      title: Row of the tables of least reinforcement
      note: A machinery deck counts as a cargo deck.
      clause: Ch.4 Sec.5 and 6
      when: given(laminate)
      cases:
        - {when: 'zone in ["bottom", "side"] and location == "keel"', choice: keel}
        - {when: zone == "bottom" or (zone == "side" and z_low < T), choice: bottom}
        - {when: zone == "side", choice: side}
        - {when: zone == "wet-deck", choice: wet-deck}
        - when: zone in ["deck", "internal-deck"] and deck_use != "accommodation"
          choice: cargo-deck
        - {when: zone == "deck", choice: weather-deck}
        - {when: zone == "internal-deck", choice: accommodation-deck}
        - {when: zone == "superstructure", choice: superstructure}
        - {when: zone == "tank", choice: tank}
        - {when: zone == "structural-bulkhead", choice: structural-bulkhead}
        - {choice: watertight-bulkhead}
    W0_outer:
      title: Least reinforcement of the outer skin, up to 20 m
      clause: Ch.4 Sec.5
      when: &is_sandwich construction == "sandwich"
      table:
        by: area
        across: {by: laminate.outer_fibre, choices: [glass, carbon-aramid]}
        values:
          keel: [6000, 4000]
          bottom: [2400, 1600]
          side, wet-deck, weather-deck, tank, watertight-bulkhead: [1600, 1100]
          cargo-deck: [3000, 2000]
          accommodation-deck, structural-bulkhead, superstructure: [1200, 800]
      numeric: {W0_outer: g/m2}
    k_outer:
      title: Its growth per metre of length
      clause: Ch.4 Sec.5
      when: *is_sandwich
      table:
        by: area
        values: {"keel, bottom, side": 0.025, "cargo-deck, superstructure": 0.013}
        otherwise: 0
    W0_inner:
      title: Least reinforcement of the inner skin, up to 20 m
      note: No figure is known for a superstructure, which takes that of a deck's underside.
      clause: Ch.4 Sec.5
      when: *is_sandwich
      table:
        by: area
        across: {by: laminate.inner_fibre, choices: [glass, carbon-aramid]}
        values:
          keel, bottom, side, wet-deck, tank, watertight-bulkhead: [1600, 1100]
          structural-bulkhead: [1200, 800]
          weather-deck, cargo-deck, accommodation-deck, superstructure: [750, 500]
      numeric: {W0_inner: g/m2}
    k_inner:
      title: Its growth per metre of length
      clause: Ch.4 Sec.5
      when: *is_sandwich
      table: {by: area, values: {"keel, bottom, side": 0.013}, otherwise: 0}
    W_outer:
      title: Least reinforcement of the outer skin
      clause: Ch.4 Sec.5
      formula: W0_outer * (1 + k_outer * max(L - 20, 0))
      numeric: {L: m}
      unit: g/m2
    W_inner:
      title: Least reinforcement of the inner skin
      clause: Ch.4 Sec.5
      formula: W0_inner * (1 + k_inner * max(L - 20, 0))
      numeric: {L: m}
      unit: g/m2
    tau_core_min:
      title: Least shear strength of the core
      clause: Ch.4 Sec.5
      when: *is_sandwich
      table: {by: area, values: {"keel, bottom, side, wet-deck, cargo-deck": 0.8}, otherwise: 0.5}
      numeric: {tau_core_min: N/mm2}
    sigma_core_min:
      title: Least compressive strength of the core
      clause: Ch.4 Sec.5
      when: *is_sandwich
      table: {by: area, values: {"keel, bottom, side, wet-deck, cargo-deck": 0.9}, otherwise: 0.6}
      numeric: {sigma_core_min: N/mm2}

    # The panel; of several core layers, the weakest counts
    t1: {title: Outer skin, when: *is_sandwich, formula: laminate.outer_skin}
    t2: {title: Inner skin, when: *is_sandwich, formula: laminate.inner_skin}
    d:
      title: Distance between the middles of the skins
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      formula: laminate.skin_distance
    tau_core:
      title: Shear strength of the core
      when: *is_sandwich
      formula: min(i.core_shear_strength for i in laminate.plies if i.is_core)
      unit: N/mm2
    sigma_core:
      title: Compressive strength of the core
      when: *is_sandwich
      formula: min(i.core_compressive_strength for i in laminate.plies if i.is_core)
      unit: N/mm2
    Ec:
      title: Compressive modulus of the core
      when: *is_sandwich
      formula: min(i.core_modulus for i in laminate.plies if i.is_core)
      unit: N/mm2
    Gc:
      title: Shear modulus of the core
      when: *is_sandwich
      formula: min(i.core_shear_modulus for i in laminate.plies if i.is_core)
      unit: N/mm2

    # Stresses
    W:
      title: Section modulus per width, at the thinner skin
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      cases:
        - when: t1 == t2
          formula: d * t1
          evidence: secondary
          source: Rayes and Tancredi, COBEM 2013
        - formula: d * min(t1, t2)
          source: our own derivation, for thin skins of one modulus
      unit: mm3/mm
    sigma_n:
      title: Stress in the thinner skin
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      formula: 160 * p * b^2 / W * CN * C1
      numeric: {sigma_n: N/mm2, p: kN/m2, b: m, W: mm3/mm}
      evidence: secondary
      source: Rayes and Tancredi, COBEM 2013, eq. 9
    tau_c:
      title: Shear stress in the core
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      formula: 0.52 * p * b / d * CS
      unit: N/mm2
    sigma_cr:
      title: Stress at which a skin wrinkles
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      formula: 0.5 * (laminate.E * Ec * Gc)^(1/3)
      unit: N/mm2

    # Deflection
    D2:
      title: Bending stiffness per width
      note: Both skins have the laminate's one modulus.
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      formula: laminate.E * t1 * t2 * d^2 / ((1 - laminate.nu^2) * (t1 + t2))
      unit: Nmm
    rho:
      title: Shear flexibility
      clause: Ch.4 Sec.5 B
      formula: pi^2 * D2 / (1e6 * Gc * d * b^2)
      numeric: {D2: Nmm, Gc: N/mm2, d: mm, b: m}
    w:
      title: Deflection at the middle
      note: Before stating the book's coefficients, check that its formula has this factor of 1e6.
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      formula: 1e6 * p * b^4 / D2 * (C6 * C8 + rho * C7)
      numeric: {w: mm, p: kN/m2, b: m, D2: Nmm}

    # Allowable stresses and deflection
    p_static:
      title: Part of the pressure that acts for a long time
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      cases:
        - when: zone in ["bottom", "side"] and z < T
          formula: 10 * h0
          numeric: {p_static: kN/m2, h0: m}
        - {when: zone == "tank", formula: liquid_density * g0 * head}
        - when: >-
            (zone in ["deck", "internal-deck"] or (zone == "superstructure" and facing == "top"))
            and (deck_use != "accommodation" or given(deck_load))
          formula: q * g0
        - formula: 0 kN/m2
      unit: kN/m2
      source: our own reading of which loads are static
    f_skin:
      title: Allowable share of a skin's strength, referred to the design pressure
      note: It is 0.3, and 0.2 under a long-term static load.
      clause: Ch.4 Sec.5 B
      cases:
        - {when: p_static / 0.2 > p / 0.3, formula: 0.2 * p / p_static}
        - {formula: 0.3}
    f_core:
      title: Allowable share of the core's shear strength, referred to the design pressure
      note: It is 0.35 under slamming, 0.15 under a long-term static load, and 0.4 otherwise.
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      formula: max(p_sl, p_s) / max(p_sl / 0.35, p_s / 0.4)
      at_most: {when: p_static > 0, formula: 0.15 * p / p_static}
    w_max:
      title: Greatest deflection allowed
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      formula: 0.02 * b
      unit: mm
      source: from memory, and doubtful; older editions may have 0.01

checks:
  panel:
    skin_stress:
      title: Stress in the skins of a sandwich
      note: Each skin is in tension in one place and in compression in another.
      clause: Ch.4 Sec.5 B
      when: construction == "sandwich" and laminate.holds_both_ways
      require: sigma_n <= f_skin * min(laminate.sigma_nu, laminate.sigma_nc)
    wrinkling:
      title: Wrinkling of the skins
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      require: sigma_n <= f_skin * sigma_cr
    core_shear:
      title: Shear stress in the core
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      require: tau_c <= f_core * tau_core
    deflection:
      title: Deflection of a sandwich
      clause: Ch.4 Sec.5 B
      when: *is_sandwich
      require: w <= w_max
    outer_reinforcement:
      title: Least reinforcement of the outer skin
      clause: Ch.4 Sec.5
      when: *is_sandwich
      require: laminate.outer_fibre_mass >= W_outer
      unit: g/m2
    inner_reinforcement:
      title: Least reinforcement of the inner skin
      clause: Ch.4 Sec.5
      when: *is_sandwich
      require: laminate.inner_fibre_mass >= W_inner
      unit: g/m2
    continuous_fibre:
      title: Share of continuous fibre in the skins
      clause: Ch.4 Sec.5
      when: *is_sandwich
      require: laminate.continuous_share >= 40 %
    core_strength:
      title: Least shear strength of the core
      clause: Ch.4 Sec.5
      when: *is_sandwich
      require: tau_core >= tau_core_min
    core_compression:
      title: Least compressive strength of the core
      clause: Ch.4 Sec.5
      when: *is_sandwich
      require: sigma_core >= sigma_core_min
