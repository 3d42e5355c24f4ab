examples:
  river-boat-acceleration:
    title: An 8.4 m aluminium river boat, from its particulars
    source: &report Cotecmar, report ARC-181-181-01, December 2020
    origin: published
    note: >-
      The cap on the acceleration governs and gives 3.361 from the printed length and speed, against
      the report's 3.37; the cause of the 0.3 % is not known. Panel sizes, the alloy's strength, and a
      waterline length equal to L are from the shipyard's workbook. The positions are assumed, aft,
      where Kv has the workbook's 0.8.
    design: &design
      vessel: &boat
        propulsion: motor
        length_waterline: 6.75 m
        beam: 2.42 m
        beam_waterline: 2.3 m
        depth: 1.03 m
        draught: 0.35 m
        displacement: 3950 kg
        speed: 20 kn
        deadrise: 5 deg
        trim: 5.83 deg
        lcg: 2.7 m
      panels:
        - &bottom
          {id: bottom, zone: bottom, x: 1.5 m, z: 0 m, width: 250 mm, length: 750 mm,
           material: &alloy aluminium-5083-h111, thickness: 5 mm}
        - {<<: *bottom, id: side, zone: side, z: 0.7 m}
        - {<<: *bottom, id: deck, zone: deck, z: 1.03 m}
        - {<<: *bottom, id: bulkhead, zone: watertight-bulkhead, z: 0.7 m, head: 0.335 m,
           vertical_extent: 250 mm}
      options:
        abs-hsc: &options {service: riverine, L: 6.75 m, use_FV: false}
    expect:
      vessel: {ncg: {value: 3.37, tolerance: 0.01}}
      bottom: {FD: 0.85, Kv: 0.8, k: 0.5, sigma_a_slam: 112.5 N/mm2}
      side: {t_min: 3.5 mm}
      deck: {t_min: 3.5 mm}
      bulkhead: {design_pressure: 4.5 kN/m2}

  river-boat-bottom:
    title: Its bottom, from the report's acceleration
    source: *report
    origin: published
    design:
      <<: *design
      overrides:
        abs-hsc:
          ncg: &ncg {value: 3.37, reason: as the report prints it}
    expect:
      bottom: {design_pressure: 79.9 kN/m2, required_thickness: 4.71 mm, plating: pass}

  river-boat-side:
    title: Its side slamming and uncapped acceleration, with the report's deadrise
    source: a separate recomputation of Cotecmar's report, which prints 18.74 kN/m2
    origin: derived
    design:
      <<: *design
      overrides:
        abs-hsc:
          ncg: *ncg
          beta_cg: {value: 5 deg, reason: the report leaves out the floor of 10 degrees}
          h13: {value: 0.5 m, reason: the report leaves out the floor of L/12}
    expect:
      vessel: {ncg_formula: 3.956, ncg_max: 3.361}
      side: {p_sxx: 18.45 kN/m2}

  river-boat-stiffeners:
    title: Its stiffeners, from the report's pressures
    source: *report
    origin: published
    note: >-
      Three moduli are one off in their last digit. Their tolerance is the rounding of the printed
      pressure together with that of the printed modulus.
    design:
      <<: *design
      panels: []
      stiffeners:
        - &longitudinal
          id: bottom-longitudinal
          zone: bottom
          x: 1.5 m
          z: 0 m
          direction: longitudinal
          spacing: 250 mm
          span: 750 mm
          material: *alloy
          overrides:
            abs-hsc:
              p_slam: {value: 79.9 kN/m2, reason: &printed as the report prints it}
        - {<<: *longitudinal, id: floor, direction: transverse, spacing: 750 mm, span: 500 mm}
        - <<: *longitudinal
          id: side-longitudinal
          zone: side
          z: 0.7 m
          overrides:
            abs-hsc:
              p_slam: &side {value: 18.74 kN/m2, reason: *printed}
              ratio_slam: {value: 0.65, reason: the report takes the bottom's design stress}
              p_static: &no_sea {value: 0 kN/m2, reason: the report sizes it for slamming alone}
        - <<: *longitudinal
          id: side-frame
          zone: side
          z: 0.7 m
          direction: transverse
          spacing: 750 mm
          overrides: {abs-hsc: {p_slam: *side, p_static: *no_sea}}
        - <<: *longitudinal
          id: deck-beam
          zone: internal-deck
          direction: transverse
          spacing: 750 mm
          span: 1 m
          options: {abs-hsc: {deck_use: platform}}
          overrides:
            abs-hsc:
              sigma_ref: {value: 133 N/mm2, reason: it gives the design stress that the report uses}
    expect:
      bottom-longitudinal: {required_section_modulus: {value: 11.53 cm3, tolerance: 0.012 cm3}}
      floor: {required_section_modulus: {value: 12.49 cm3, tolerance: 0.012 cm3}}
      side-longitudinal: {required_section_modulus: 2.70 cm3}
      side-frame: {required_section_modulus: {value: 6.58 cm3, tolerance: 0.007 cm3}}
      deck-beam: {design_pressure: 5 kN/m2, required_section_modulus: 3.13 cm3}

  river-boat-girder:
    title: Its hull girder
    source: *report
    origin: published
    note: >-
      The report takes the waterline beam for B. The formula gives 25.46 against its 25.45; the cause
      of the 0.04 % is not known.
    design:
      <<: *design
      vessel: {<<: *boat, beam: 2.3 m, block_coefficient: 0.45}
      options: {abs-hsc: {<<: *options, girder_material: *alloy}}
      overrides:
        abs-hsc:
          K3: {value: 1.6786, reason: the report leaves out the cap of 1.30}
          Q: {value: 3.4556, reason: the factor behind the report's figure}
    expect:
      vessel: {SM_R: {value: 25.45 cm2*m, tolerance: 0.1 %}}
