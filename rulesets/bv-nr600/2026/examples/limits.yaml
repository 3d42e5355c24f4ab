examples:
  summer-launch:
    title: >-
      A flat-bottomed 20 m passenger launch that just planes, with members at the limits of the areas
      and of the bands of side impact
    source: >-
      a separate calculation from the formulas; tanks and loads on decks by our own stand-ins as they
      are stated
    origin: derived
    design:
      vessel: {length_waterline: 20 m, length_hull: 22 m, beam_waterline: 5 m, depth: 2.6 m,
               draught: 1.1 m, displacement: 40 t, speed: 14 kn, deadrise: 8 deg}
      laminates:
        any:
          resin: polyester
          plies: [{fabric: mat, fibre: e-glass, weight: 450 g/m2, fibre_content: 0.3}]
      panels:
        - {id: B1, zone: bottom, x: 4.8 m, width: 0.3 m, length: 1.2 m, laminate: any}
        - {id: B2, zone: bottom, x: 5.2 m, width: 0.3 m, length: 1.2 m, laminate: any,
           deadrise: 30 deg}
        - {id: B3, zone: bottom, x: 14.4 m, width: 0.3 m, length: 1.2 m, laminate: any,
           deadrise: 55 deg}
        - {id: B4, zone: bottom, x: 17.4 m, width: 0.3 m, length: 1.2 m, laminate: any,
           deadrise: 12 deg}
        - {id: B5, zone: bottom, x: 10 m, width: 3 m, length: 7 m, laminate: any}
        - {id: B6, zone: bottom, x: 10 m, width: 1 m, length: 2 m}
        - {id: S1, zone: side, x: 10 m, z: 2.05 m}
        - {id: S2, zone: side, x: 10 m, z: 2.15 m}
        - {id: S3, zone: side, x: 15 m, z: 4.0 m}
        - {id: S4, zone: side, x: 15 m, z: 4.2 m}
        - {id: S5, zone: side, x: 10 m, z: 0.91 m, vertical_extent: 0.4 m}
        - {id: D1, zone: deck, x: 10 m, z: 2.6 m, deck_load: 8 kN/m2}
        - {id: D2, zone: internal-deck, x: 21 m, deck_load: 5 kN/m2}
        - {id: T1, zone: tank, x: 4 m, head: 0.5 m, overflow_height: 2 m, liquid_density: 0.85 t/m3}
      stiffeners:
        - {id: L1, zone: bottom, x: 15 m, spacing: 0.8 m, span: 2.5 m}
      options: {bv-nr600: {service: passenger, navigation: summer}}
    expect:
      vessel: {planing: true, aCG: 0.62547, h_1m: 0.76574 m}
      B1: {p_d: 22.229 kN/m2}
      B2: {p_d: 22.229 kN/m2}
      B3: {p_d: 12.350 kN/m2}
      B4: {p_d: 26.860 kN/m2, area: 4.0}
      B5: {p_d: 9.2883 kN/m2}
      B6: {p_d: 30.961 kN/m2}
      S1: {p_ssmin: 49.500 kN/m2}
      S2: {p_ssmin: 36.000 kN/m2}
      S3: {p_ssmin: 49.500 kN/m2}
      S4: {p_ssmin: 27.000 kN/m2}
      S5: {p_ssmin: 49.500 kN/m2, p_s: 12.421 kN/m2}
      D1: {p_s: 10.002 kN/m2}
      D2: {p_s: 7.5019 kN/m2}
      T1: {p_s: 24.525 kN/m2}
      L1: {p_d: 30.961 kN/m2}

  deep-vee-supplier:
    title: >-
      A 36 m supply boat whose sea state factor is above its floor, and whose deadrise is beyond 50
      degrees
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {length_waterline: 36 m, length_hull: 38 m, beam_waterline: 7 m, depth: 3.5 m,
               draught: 1.8 m, displacement: 200 t, speed: 27 kn, deadrise: 55 deg}
      panels:
        - {id: B1, zone: bottom, x: 18 m, width: 0.3 m, length: 0.6 m, deadrise: 30 deg}
        - {id: S1, zone: side, x: 18 m, z: 2.5 m}
      options: {bv-nr600: {service: supply, navigation: unrestricted}}
    expect:
      vessel: {aCG: 1.5000, alpha_dCG: 50.0 deg}
      B1: {p_d: 167.71 kN/m2}
      S1: {p_ssmin: 55.000 kN/m2}

  harbour-patrol:
    title: A patrol boat in sheltered water, just within the limit of speed
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {length_waterline: 12 m, length_hull: 13 m, beam_waterline: 3.4 m, depth: 1.8 m,
               draught: 0.7 m, displacement: 11 t, speed: 34 kn, deadrise: 18 deg}
      panels:
        - {id: D1, zone: deck, x: 6 m, z: 1.8 m}
        - {id: S1, zone: side, x: 6 m, z: 1.2 m, width: 0.4 m, length: 0.8 m}
      options: {bv-nr600: {service: patrol, navigation: sheltered}}
    expect:
      vessel: {aCG: 1.8317, h_1m: 0.41402 m}
      D1: {p_s: 5.0000 kN/m2}
      S1: {p_d: 0.0 kN/m2}

  too-fast:
    title: The patrol boat just beyond the limit of speed
    source: 36 / sqrt(12) = 10.4, which is not below 10
    origin: derived
    design:
      vessel: {length_waterline: 12 m, length_hull: 13 m, beam_waterline: 3.4 m, depth: 1.8 m,
               draught: 0.7 m, displacement: 11 t, speed: 36 kn, deadrise: 18 deg}
      panels:
        - {id: D1, zone: deck, x: 6 m, z: 1.8 m}
      options: {bv-nr600: {service: patrol, navigation: sheltered}}
    expect:
      D1: {p_s: out-of-scope}

  shallow-coaster:
    title: A 64 m cargo ship whose depth caps its relative motion, with four tiers of deckhouse
    source: a separate calculation from the formulas
    origin: derived
    design:
      vessel: {length_waterline: 64 m, length_hull: 68 m, beam_waterline: 12 m, depth: 3 m,
               draught: 2.4 m, displacement: 1400 t, speed: 11 kn}
      panels:
        - {id: S1, zone: side, x: 32 m, z: 2.6 m}
        - {id: D1, zone: deck, x: 32 m, z: 3 m, options: {bv-nr600: {protected: true}}}
        - {id: tier-1, zone: superstructure, facing: top, tier: 1, x: 60 m, z: 5 m}
        - {id: tier-2, zone: superstructure, facing: top, tier: 2, x: 60 m, z: 7 m}
        - {id: tier-3, zone: superstructure, facing: top, tier: 3, x: 60 m, z: 9 m}
        - {id: tier-4, zone: superstructure, facing: top, tier: 4, x: 60 m, z: 11 m}
      options: {bv-nr600: {service: cargo, navigation: tropical}}
    expect:
      vessel: {planing: false, h_1m: 1.2720 m}
      S1: {p_s: 14.497 kN/m2, p_ssmin: 44.000 kN/m2}
      D1: {p_s: 5.2267 kN/m2}
      tier-1: {phi_1: 0.750, p_s: 7.0000 kN/m2}
      tier-2: {phi_1: 0.560, p_s: 7.0000 kN/m2}
      tier-3: {phi_1: 0.420, p_s: 7.0000 kN/m2}
      tier-4: {phi_1: 0.320, p_s: 7.0000 kN/m2}

  long-coaster:
    title: A cargo ship just beyond the limit of length
    source: the limit of 65 m for cargo ships
    origin: derived
    design:
      vessel: {length_waterline: 66 m, length_hull: 70 m, beam_waterline: 12 m, depth: 3 m,
               draught: 2.4 m, displacement: 1400 t, speed: 11 kn}
      panels:
        - {id: B1, zone: bottom, x: 32 m}
      options: {bv-nr600: {service: cargo, navigation: tropical}}
    expect:
      B1: {p_s: out-of-scope}

  long-supplier:
    title: A ship of the other group, just beyond its limit of length
    source: the limit of 90 m for ships that carry no cargo
    origin: derived
    design:
      vessel: {length_waterline: 92 m, length_hull: 96 m, beam_waterline: 14 m, depth: 7 m,
               draught: 4 m, displacement: 3000 t, speed: 14 kn}
      panels:
        - {id: B1, zone: bottom, x: 46 m}
      options: {bv-nr600: {service: supply, navigation: unrestricted}}
    expect:
      B1: {p_s: out-of-scope}

  frp-members:
    title: Mat panels either side of their limit, and FRP stiffeners under sea pressure and flooding
    source: >-
      a separate calculation from the formulas, with a panel's stress as 6 M / t^2. The stiffeners,
      which are our own stand-in, take the textbook moments of a beam under an even load.
    origin: derived
    design:
      vessel: {length_waterline: 11.5 m, length_hull: 12.5 m, beam_waterline: 4.2 m, depth: 2.2 m,
               draught: 1.5 m, displacement: 30 t, speed: 10 kn}
      laminates:
        mat:
          resin: polyester
          plies: [{fabric: mat, fibre: e-glass, weight: 450 g/m2, fibre_content: 0.3, count: 8}]
      sections:
        hat: {shape: top-hat, height: 100 mm, flange_width: 60 mm, laminate: mat}
      panels:
        - {id: narrow, zone: bottom, x: 5.75 m, width: 0.48 m, length: 1.5 m, laminate: mat}
        - {id: wide, zone: bottom, x: 5.75 m, width: 0.5 m, length: 1.5 m, laminate: mat}
      stiffeners:
        - {id: fixed, zone: bottom, x: 5.75 m, spacing: 0.5 m, span: 1.2 m, section: hat,
           plating_laminate: mat}
        - {id: sniped, zone: bottom, x: 5.75 m, spacing: 0.5 m, span: 1.2 m, section: hat,
           plating_laminate: mat, ends: simply-supported}
        - {id: post, zone: watertight-bulkhead, x: 5.75 m, head: 1 m, spacing: 0.5 m, span: 1.2 m,
           section: hat, plating_laminate: mat}
        - {id: on-steel, zone: bottom, x: 5.75 m, spacing: 0.5 m, span: 1.2 m, section: hat,
           plating_material: steel-a, plating_thickness: 5 mm}
      options: {bv-nr600: {service: fishing, navigation: coastal}}
    expect:
      narrow: {u_main: 0.94279, main_stress: pass, interlaminar_shear: pass}
      wide: {u_main: 1.0230, main_stress: fail, interlaminar_shear: pass}
      fixed: {is_frp: true, M_end: 1.2061 kNm, M_mid: 0.60307 kNm}
      sniped: {M_mid: 1.8092 kNm}
      post: {M_hog: 0.48265 kNm, M_sag: 0.48265 kNm}
      on-steel: {is_frp: false, bending: out-of-scope}

  large-trawler:
    title: >-
      Permissible stresses either side of the midship region and under flooding, least plating, side
      impact and advised proportions on a 60 m trawler
    source: >-
      a separate calculation from the formulas; the pressures on bulkheads are heads of sea water
    origin: derived
    design:
      vessel: {length_waterline: 60 m, length_hull: 64 m, beam_waterline: 11 m, depth: 5.5 m,
               draught: 3.5 m, displacement: 1400 t, speed: 12 kn}
      materials:
        EH40: {kind: steel, yield_strength: 390 N/mm2, tensile_strength: 510 N/mm2}
        soft-weld: {kind: aluminium, welded_yield_strength: 160 N/mm2, welded_tensile_strength: 200 N/mm2}
      panels:
        - {id: B1, zone: bottom, x: 17 m, framing: transverse, material: steel-a}
        - {id: B2, zone: bottom, x: 19 m, framing: transverse, material: steel-a}
        - {id: B3, zone: bottom, x: 41 m, framing: transverse, material: steel-a}
        - {id: B4, zone: bottom, x: 43 m, framing: transverse, material: steel-a}
        - {id: W1, zone: watertight-bulkhead, x: 30 m, framing: longitudinal, material: steel-a}
        - {id: W2, zone: watertight-bulkhead, x: 30 m, framing: transverse, material: steel-a,
           options: {bv-nr600: {global_strength: true}}}
        - {id: W3, zone: watertight-bulkhead, x: 30 m, framing: transverse, material: soft-weld,
           options: {bv-nr600: {global_strength: true}}}
        - {id: W4, zone: watertight-bulkhead, x: 6 m, framing: longitudinal, material: soft-weld}
        - {id: W5, zone: watertight-bulkhead, x: 6 m, head: 2 m, vertical_extent: 1 m,
           material: steel-a}
        - {id: S1, zone: side, x: 30 m, z: 4.3 m, width: 0.63 m, length: 1.8 m, framing: longitudinal,
           material: steel-a}
      stiffeners:
        - {id: L1, zone: bottom, x: 17 m, direction: longitudinal, material: steel-a,
           plating_thickness: 8 mm}
        - {id: L2, zone: bottom, x: 19 m, direction: longitudinal, material: steel-a,
           plating_thickness: 8 mm}
        - {id: L3, zone: bottom, x: 41 m, direction: longitudinal, material: steel-a,
           plating_thickness: 8 mm}
        - {id: L4, zone: bottom, x: 43 m, direction: longitudinal, material: steel-a,
           plating_thickness: 8 mm}
        - {id: L5, zone: watertight-bulkhead, x: 30 m, direction: longitudinal, material: steel-a,
           plating_thickness: 8 mm}
        - {id: flat, zone: bottom, section: FB 120 x 8, material: EH40, plating_thickness: 8 mm}
        - {id: angle, zone: bottom, section: L 100 x 75 x 8, material: EH40, plating_thickness: 8 mm}
        - {id: edge, zone: deck, spacing: 0.4 m, span: 2.5 m, material: steel-a,
           plating_thickness: 8 mm, options: {bv-nr600: {plating_on_one_side: true}}}
        - {id: frame, zone: side, x: 30 m, z: 2.5 m, direction: transverse, spacing: 0.6 m, span: 2 m,
           material: steel-a, plating_thickness: 8 mm}
        - {id: short, zone: side, x: 30 m, z: 4.3 m, direction: longitudinal, spacing: 0.5 m,
           span: 0.64 m, material: steel-a, plating_thickness: 8 mm}
        - {id: post, zone: watertight-bulkhead, x: 6 m, head: 2 m, vertical_extent: 1.6 m,
           direction: vertical, material: steel-a, plating_thickness: 8 mm}
      options: {bv-nr600: {service: fishing, navigation: unrestricted}}
    expect:
      EH40: {R: 345.59 N/mm2}
      soft-weld: {R: 140.00 N/mm2}
      B1: {sigma_locam_s: 164.50 N/mm2, t_min: 6.1000 mm, t_fishing: 0.50 mm, t_rule_least: 6.50 mm}
      B2: {sigma_locam_s: 117.50 N/mm2}
      B3: {sigma_locam_s: 117.50 N/mm2}
      B4: {sigma_locam_s: 164.50 N/mm2}
      W1: {sigma_locam_s: 164.50 N/mm2}
      W2: {sigma_locam_s: 141.00 N/mm2}
      W3: {sigma_locam_s: 63.000 N/mm2}
      W4: {sigma_locam_s: 119.00 N/mm2}
      W5: {p_s: 25.138 kN/m2}
      S1: {t_d: 4.6221 mm}
      L1: {sigma_locam_s: 188.00 N/mm2}
      L2: {sigma_locam_s: 129.25 N/mm2}
      L3: {sigma_locam_s: 129.25 N/mm2}
      L4: {sigma_locam_s: 188.00 N/mm2}
      L5: {sigma_locam_s: 141.00 N/mm2}
      flat: {t_w_advised: 7.0268 mm}
      angle: {t_f_advised: 8.0515 mm}
      edge: {attached_width: 200.0 mm}
      frame: {p_lower: 38.808 kN/m2, p_upper: 18.698 kN/m2}
      short: {C_f: 0.99426}
      post: {p_lower: 28.155 kN/m2, p_upper: 12.066 kN/m2}
