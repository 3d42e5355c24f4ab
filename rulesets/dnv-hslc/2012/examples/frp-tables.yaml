examples:
  least-reinforcement:
    title: Least reinforcement and core strength of each part of a 30 m yacht
    source: >-
      the tables' figures times 1 + 10 k; for a wet deck and a deckhouse's inner skin, the rows that
      this ruleset chooses for them
    origin: derived
    design:
      vessel: &yacht {propulsion: motor, length_waterline: 30 m, beam: 6.6 m, beam_waterline: 6 m,
               depth: 3.6 m, draught: 1.6 m, displacement: 140 t, speed: 26 kn, deadrise: 18 deg}
      laminates:
        glass: &glass
          resin: polyester
          fibre: e-glass
          fibre_content: 0.5
          plies:
            - &woven {fabric: woven, weight: 800 g/m2, count: 2}
            - &core {core: h80, thickness: 25 mm}
            - *woven
        carbon: {<<: *glass, fibre: carbon}
        solid: {<<: *glass, plies: [*woven]}
      panels:
        - {id: keel-glass, laminate: glass, <<: &size {width: 400 mm, length: 1 m}, zone: bottom,
           options: {dnv-hslc: {location: keel}}}
        - {id: keel-carbon, laminate: carbon, <<: *size, zone: bottom,
           options: {dnv-hslc: {location: keel}}}
        - {id: bottom-glass, laminate: glass, <<: *size, zone: bottom}
        - {id: bottom-carbon, laminate: carbon, <<: *size, zone: bottom}
        - {id: side-glass, laminate: glass, <<: *size, zone: side, z: 2.5 m}
        - {id: side-carbon, laminate: carbon, <<: *size, zone: side, z: 2.5 m}
        - {id: wet-deck-glass, laminate: glass, <<: *size, zone: wet-deck}
        - {id: wet-deck-carbon, laminate: carbon, <<: *size, zone: wet-deck}
        - {id: cargo-deck-glass, laminate: glass, <<: *size, zone: deck,
           options: {dnv-hslc: {deck_use: cargo}}}
        - {id: cargo-deck-carbon, laminate: carbon, <<: *size, zone: deck,
           options: {dnv-hslc: {deck_use: cargo}}}
        - {id: sole-glass, laminate: glass, <<: *size, zone: internal-deck}
        - {id: sole-carbon, laminate: carbon, <<: *size, zone: internal-deck}
        - {id: house-glass, laminate: glass, <<: *size, zone: superstructure, facing: side}
        - {id: house-carbon, laminate: carbon, <<: *size, zone: superstructure, facing: side}
        - {id: bulkhead-glass, laminate: glass, <<: *size, zone: structural-bulkhead}
        - {id: bulkhead-carbon, laminate: carbon, <<: *size, zone: structural-bulkhead}
        - {id: keel-solid, laminate: solid, <<: *size, zone: bottom,
           options: {dnv-hslc: {location: keel}}}
        - {id: bottom-solid, laminate: solid, <<: *size, zone: bottom}
        - {id: wet-deck-solid, laminate: solid, <<: *size, zone: wet-deck}
        - {id: cargo-deck-solid, laminate: solid, <<: *size, zone: deck,
           options: {dnv-hslc: {deck_use: cargo}}}
        - {id: sole-solid, laminate: solid, <<: *size, zone: internal-deck}
        - {id: house-solid, laminate: solid, <<: *size, zone: superstructure, facing: side}
        - {id: chine-solid, laminate: solid, <<: *size, zone: bottom,
           options: {dnv-hslc: {location: chine}}}
        - {id: bracket-solid, laminate: solid, <<: *size, zone: bottom,
           options: {dnv-hslc: {location: bracket}}}
        - {id: tank-solid, laminate: solid, <<: *size, zone: tank}
      options:
        dnv-hslc: {service: yacht, restriction: R2}
    expect:
      vessel: {acg: 11.236 m/s2}
      keel-glass: {W_outer: 7500.0 g/m2, W_inner: 1808.0 g/m2, tau_core_min: 0.80 N/mm2,
                   sigma_core_min: 0.90 N/mm2}
      keel-carbon: {W_outer: 5000.0 g/m2, W_inner: 1243.0 g/m2}
      bottom-glass: {W_outer: 3000.0 g/m2, W_inner: 1808.0 g/m2, tau_core_min: 0.80 N/mm2,
                     sigma_core_min: 0.90 N/mm2}
      bottom-carbon: {W_outer: 2000.0 g/m2, W_inner: 1243.0 g/m2}
      side-glass: {W_outer: 2000.0 g/m2, W_inner: 1808.0 g/m2, tau_core_min: 0.80 N/mm2,
                   sigma_core_min: 0.90 N/mm2}
      side-carbon: {W_outer: 1375.0 g/m2, W_inner: 1243.0 g/m2}
      wet-deck-glass: {W_outer: 1600.0 g/m2, W_inner: 1600.0 g/m2, tau_core_min: 0.80 N/mm2,
                       sigma_core_min: 0.90 N/mm2}
      wet-deck-carbon: {W_outer: 1100.0 g/m2, W_inner: 1100.0 g/m2}
      cargo-deck-glass: {W_outer: 3390.0 g/m2, W_inner: 750.00 g/m2, tau_core_min: 0.80 N/mm2,
                         sigma_core_min: 0.90 N/mm2}
      cargo-deck-carbon: {W_outer: 2260.0 g/m2, W_inner: 500.00 g/m2}
      sole-glass: {W_outer: 1600.0 g/m2, W_inner: 750.00 g/m2, tau_core_min: 0.50 N/mm2,
                   sigma_core_min: 0.60 N/mm2}
      sole-carbon: {W_outer: 1100.0 g/m2, W_inner: 500.00 g/m2}
      house-glass: {W_outer: 1356.0 g/m2, W_inner: 750.00 g/m2, tau_core_min: 0.50 N/mm2,
                    sigma_core_min: 0.60 N/mm2}
      house-carbon: {W_outer: 904.00 g/m2, W_inner: 500.00 g/m2}
      bulkhead-glass: {W_outer: 1200.0 g/m2, W_inner: 1200.0 g/m2, tau_core_min: 0.50 N/mm2,
                       sigma_core_min: 0.60 N/mm2}
      bulkhead-carbon: {W_outer: 800.00 g/m2, W_inner: 800.00 g/m2}
      keel-solid: {W_min: 9375.0 g/m2}
      bottom-solid: {W_min: 5250.0 g/m2}
      wet-deck-solid: {W_min: 5250.0 g/m2}
      cargo-deck-solid: {W_min: 6102.0 g/m2}
      sole-solid: {W_min: 2900.0 g/m2}
      house-solid: {W_min: 4746.0 g/m2}
      chine-solid: {W_min: 7250.0 g/m2}
      bracket-solid: {W_min: 8250.0 g/m2}
      tank-solid: {W_min: 4500.0 g/m2}

  plate-coefficients:
    title: Stand-in coefficients of fixed (F) and simply supported (S) panels at each aspect ratio
    source: >-
      GL HSC (2012) Table C3.8.2 as coded in german_lloyds_hsc_rules, which series solutions bear
      out within 0.6 %; a fixed edge's reaction from a separate Galerkin solution
    origin: derived
    design:
      vessel: *yacht
      laminates:
        glass: *glass
        bias: {<<: *glass, plies: [&bias {fabric: double-bias, weight: 800 g/m2}, *core, *bias]}
      panels:
        - {id: F1.2, length: 1.2 m, <<: &fixed {zone: watertight-bulkhead, width: 1 m, laminate: glass}}
        - {id: F1.4, length: 1.4 m, <<: *fixed}
        - {id: F1.6, length: 1.6 m, <<: *fixed}
        - {id: F1.8, length: 1.8 m, <<: *fixed}
        - {id: F3, length: 3 m, <<: *fixed}
        - {id: F5, length: 5 m, <<: *fixed}
        - {id: F5.25, length: 5.25 m, <<: *fixed}
        - {id: S1, length: 1 m, <<: &simple {<<: *fixed,
           options: {dnv-hslc: {edges: simply-supported}}}}
        - {id: S1.2, length: 1.2 m, <<: *simple}
        - {id: S1.4, length: 1.4 m, <<: *simple}
        - {id: S1.6, length: 1.6 m, <<: *simple}
        - {id: S1.8, length: 1.8 m, <<: *simple}
        - {id: S2, length: 2 m, <<: *simple}
        - {id: S3, length: 3 m, <<: *simple}
        - {id: S4, length: 4 m, <<: *simple}
        - {id: S5, length: 5 m, <<: *simple}
        - {id: S5.25, length: 5.25 m, <<: *simple}
        - {id: F-bias, length: 1 m, <<: *fixed, laminate: bias}
        - {id: S-bias, length: 1 m, <<: *simple, laminate: bias}
      options:
        dnv-hslc: {service: yacht, restriction: R0}
    expect:
      vessel: {acg: 11.236 m/s2}
      F1.2: {plate_beta: 0.3834, plate_alpha: 0.0188, plate_gamma: 0.486}
      F1.4: {plate_beta: 0.4356, plate_alpha: 0.0226, plate_gamma: 0.509}
      F1.6: {plate_beta: 0.4680, plate_alpha: 0.0251, plate_gamma: 0.517}
      F1.8: {plate_beta: 0.4872, plate_alpha: 0.0267, plate_gamma: 0.518}
      F3: {plate_gamma: 0.503}
      F5: {plate_beta: 0.5000, plate_alpha: 0.0284, plate_gamma: 0.500}
      F5.25: {plate_beta: 0.5000, plate_alpha: 0.0284, plate_gamma: 0.500}
      S1: {plate_beta: 0.2874, plate_alpha: 0.0444, plate_gamma: 0.420}
      S1.2: {plate_beta: 0.3762, plate_alpha: 0.0616, plate_gamma: 0.455}
      S1.4: {plate_beta: 0.4530, plate_alpha: 0.0770, plate_gamma: 0.478}
      S1.6: {plate_beta: 0.5172, plate_alpha: 0.0906, plate_gamma: 0.491}
      S1.8: {plate_beta: 0.5688, plate_alpha: 0.1017, plate_gamma: 0.499}
      S2: {plate_beta: 0.6102, plate_alpha: 0.1110, plate_gamma: 0.503}
      S3: {plate_beta: 0.7134, plate_alpha: 0.1335, plate_gamma: 0.505}
      S4: {plate_beta: 0.7410, plate_alpha: 0.1400, plate_gamma: 0.502}
      S5: {plate_beta: 0.7476, plate_alpha: 0.1417, plate_gamma: 0.501}
      S5.25: {plate_beta: 0.7500, plate_alpha: 0.1421, plate_gamma: 0.500}
      F-bias: {plate_gamma: 0.518}
      S-bias: {plate_gamma: 0.505}

  laminate-limits:
    title: Tested strengths, diagonal fibre, long-term loads and load points, each near its limit
    source: a separate calculation from the formulas, those of the stand-ins too
    origin: derived
    design:
      vessel: *yacht
      laminates:
        plain: &tested {<<: *glass, plies: [*woven], tensile_strength: 180 N/mm2}
        weak-across: {<<: *tested, tensile_strength_90: 140 N/mm2}
        weak-in-flexure: {<<: *tested, flexural_strength: 160 N/mm2}
        mostly-mat: {<<: *tested, plies: [{fabric: mat, weight: 2200 g/m2}, *woven]}
        quadraxial: {<<: *tested,
                     plies: [{fabric: quadraxial, weight: 1000 g/m2}, {<<: *bias, weight: 600 g/m2}]}
        less-bias: {<<: *tested, plies: [*woven, {<<: *bias, weight: 2900 g/m2}]}
        turned: {<<: *tested, plies: [{<<: *woven, angle: 16 deg}]}
        less-turned: {<<: *tested, plies: [{<<: *woven, angle: 14 deg}]}
        web: {<<: *tested, fibre: fibre, resin: resin, shear_strength: 20 N/mm2}
        thin-core: {<<: *tested, fibre: fibre, resin: resin,
                    plies: [*woven, {<<: *core, thickness: 10 mm}, *woven]}
      fibres:
        fibre: {kind: e-glass, density: 2500 kg/m3}
      resins:
        resin: {density: 1250 kg/m3}
      sections:
        hat: {shape: top-hat, height: 100 mm, flange_width: 70 mm, laminate: web}
      panels:
        - {id: W1, laminate: plain, <<: &wall {zone: watertight-bulkhead, head: 1 m, width: 0.4 m,
           length: 2.4 m, framing: longitudinal}}
        - {id: W2, laminate: weak-across, <<: *wall}
        - {id: W3, laminate: weak-in-flexure, <<: *wall}
        - {id: W4, laminate: mostly-mat, <<: *wall}
        - {id: T1, laminate: plain, <<: *wall, zone: tank, x: 5 m, head: 2.2 m, overflow_height: 0.5 m}
        - {id: B1, laminate: plain, <<: *size, zone: bottom, x: 5 m, z: 0.1 m}
        - {id: S1, laminate: plain, <<: *size, zone: side, x: 5 m, z: 2 m}
        - {id: S2, laminate: plain, <<: *size, zone: side, x: 5 m, z: 2 m, framing: longitudinal}
        - {id: S3, laminate: plain, <<: *size, zone: side, x: 5 m, z: 2 m, vertical_extent: 0.6 m}
        - {id: S4, laminate: plain, <<: *size, zone: side, x: 5 m, z: 0.3 m}
      stiffeners:
        - {id: L1, zone: watertight-bulkhead, head: 1 m, spacing: 0.4 m, span: 1 m, section: hat,
           plating_laminate: weak-across}
      options:
        dnv-hslc: {service: yacht, restriction: R6}
    expect:
      vessel: {acg: 5.6181 m/s2}
      W1: {sigma_d: 54.000 N/mm2, bending_moment: 133.33 Nmm/mm}
      W2: {sigma_d: 42.000 N/mm2}
      W3: {sigma_d: 48.000 N/mm2}
      W4: {continuous_fibre: pass}
      mostly-mat: {continuous_share: 42.105 %}
      quadraxial: {is_mostly_diagonal: true}
      less-bias: {is_mostly_diagonal: false}
      turned: {is_mostly_diagonal: true}
      less-turned: {is_mostly_diagonal: false}
      thin-core: {has_thick_skins: false}
      T1: {sigma_d: 52.274 N/mm2}
      B1: {p_static: 15.600 kN/m2}
      S1: {z_low: 1.5000 m}
      S2: {z_low: 1.8000 m}
      S3: {z_low: 1.7000 m}
      S4: {z_p: 0.12000 m}
      L1: {sigma_d_plating: 42.000 N/mm2, tau: 5.2083 N/mm2, web_shear: fail}
