title: Ch.3, aluminium plating, stiffeners and girders
evidence: secondary
source: from memory; a sister book, KR's Rules for High Speed and Light Crafts (2025), agrees

inputs:
  panel:
    sigma_al:
      title: Allowable bending stress of aluminium plating, referred to the design pressure
      note: State it only from the book; it then takes the place of the table here.
      clause: Ch.3 Sec.5 B202
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 30 N/mm2, at_most: 300 N/mm2}
      default: {when: is_aluminium, formula: sigma_plating_al}
      alternatives: []
  stiffener:
    is_continuous:
      title: An aluminium longitudinal runs on through its supports
      clause: Ch.3
      default: true
    is_centre_girder:
      title: An aluminium bottom girder stands on its hull's centre line
      note: It is taken to where its `y` is within 50 mm of that line, or is not stated.
      clause: Ch.3
      type: boolean
      default:
        cases:
          - {when: not given(y), formula: true}
          - {when: hull_form == "monohull", formula: abs(y) < 50 mm}
          - {formula: abs(abs(y) - hull_spacing / 2) < 50 mm}
      evidence: stand-in
      source: our own reading

validity:
  panel:
    stated_allowable_stress:
      when: given(sigma_al) and given(material) and material.kind == "aluminium"
      group:
        allowable_below_yield:
          require: sigma_al <= material.welded_yield_strength
          level: warning
          message: the allowable stress `sigma_al` is above its alloy's welded yield strength
        allowable_as_tabled:
          require: sigma_al <= 1.01 * sigma_plating_al
          level: warning
          message: >-
            the stated `sigma_al` is used, though this ruleset allows only {sigma_plating_al}; leave
            it out to use that

rules:
  panel, stiffener:
    spacing_factor:
      when: is_aluminium
      clause: Ch.3 Sec.5
      group:
        s_R:
          title: Basic stiffener spacing for aluminium
          formula: 2 * (100 + L) / 1000
          numeric: {s_R: m, L: m}
        s_ratio:
          title: Spacing over the basic spacing for aluminium
          formula: b / s_R
          at_least: 0.5
          at_most: 1

  panel:
    aluminium_plating:
      when: is_aluminium
      clause: Ch.3 Sec.5
      group:
        plating_al:
          title: Allowable bending stress of aluminium plating
          for: load
          cases:
            - {when: 'load == "sl" and zone in ["bottom", "wet-deck"]', formula: 200 * material.f1}
            - {when: zone == "watertight-bulkhead", formula: 220 * material.f1}
            - {when: zone == "superstructure" and facing == "front", formula: 160 * material.f1}
            - {formula: 180 * material.f1}
          numeric: {plating_al: N/mm2}
        sigma_plating_al:
          title: Allowable bending stress of aluminium plating, referred to the design pressure
          formula: 1 / max(load_share / plating_al for load)
          unit: N/mm2
        t_al:
          title: Required thickness of aluminium plating with clamped edges
          clause: Ch.3 Sec.5 B202
          cases:
            - when: given(edges) and edges != "fixed"
              out_of_scope: the formula for aluminium is known only for clamped edges
            - when: b / a <= 0.5
              formula: 22.4 * b * sqrt(p / sigma_al)
              evidence: text
              source: the rule text
            - formula: 22.4 * b * sqrt(p / sigma_al)
              evidence: stand-in
              source: our own use of the formula for a squarer panel, on the safe side
          numeric: {t_al: mm, a: m, b: m, p: kN/m2, sigma_al: N/mm2}

        t_basic:
          title: Least thickness of aluminium plating before its factors, t0 + k L
          note: A `deck` counts as the strength deck.
          cases:
            - when: zone == "bottom" and location == "bracket"
              formula: 10 + 0.10 * L
              evidence: unconfirmed
              source: the sister book alone, KR (2025) Table 3.4.2
            - {when: zone == "bottom" or (zone == "side" and z_low < T), formula: 4.0 + 0.03 * L}
            - {when: zone == "side", formula: 3.5 + 0.02 * L}
            - when: carries_cargo
              formula: 4.0 + 0.03 * L
              evidence: unconfirmed
              source: the sister book alone, KR (2025) Table 3.4.2
            - {when: zone == "deck" and x_L >= 0.5, formula: 3.0 + 0.03 * L}
            - {when: zone == "deck", formula: 2.5 + 0.02 * L}
            - {when: zone == "internal-deck", formula: 2.0 + 0.02 * L}
            - {when: 'zone in ["collision-bulkhead", "tank"]', formula: 3.0 + 0.03 * L}
            - {when: zone == "watertight-bulkhead", formula: 3.0 + 0.02 * L}
            - {when: zone == "superstructure" and facing == "front", formula: 3.0 + 0.01 * L}
            - {when: zone == "superstructure" and facing == "side", formula: 2.5 + 0.01 * L}
            - when: zone == "superstructure"
              table: {by: facing, values: {top: 1.0 + 0.01 * L}, otherwise: 2.5 + 0.01 * L}
              evidence: unconfirmed
              source: the sister book alone, KR (2025) Table 3.4.2
            - title: All else, which is read to take in a wet deck
              formula: 3.0
              evidence: unconfirmed
              source: the sister book alone, KR (2025) Table 3.4.2
          numeric: {t_basic: mm, L: m}
        t_min_al:
          title: Least thickness of aluminium plating
          formula: t_basic / sqrt(material.f) * s_ratio
          unit: mm

  stiffener:
    aluminium_stiffeners:
      when: is_aluminium
      clause: Ch.3
      group:
        m_al:
          title: Bending moment factor of an aluminium stiffener
          note: The sister book's lower factors for watertight bulkheads are not taken.
          cases:
            - {when: ends == "simply-supported", formula: 135}
            - when: role == "primary"
              formula: 100
              evidence: unconfirmed
              source: the sister book alone, KR (2025) 4/705
            - when: >-
                is_lengthwise and zone in ["bottom", "side", "wet-deck", "deck", "internal-deck"]
                and is_continuous
              formula: 85
            - formula: 100
        stiffener_al:
          title: Allowable bending stress of an aluminium stiffener
          note: The sister book gives a girder both 160 and 180 under slamming; the lower is taken.
          for: load
          cases:
            - {when: zone == "superstructure" and facing == "front", formula: 140 * material.f1}
            - when: role == "primary"
              table:
                by: zone
                values: {watertight-bulkhead: 200 * material.f1}
                otherwise: 160 * material.f1
              evidence: unconfirmed
              source: the sister book alone, KR (2025) 4/705 and Table 3.4.7
            - {when: 'load == "sl" and zone in ["bottom", "wet-deck"]', formula: 180 * material.f1}
            - {when: zone == "watertight-bulkhead", formula: 200 * material.f1}
            - {formula: 160 * material.f1}
          numeric: {stiffener_al: N/mm2}
        sigma_stiffener_al:
          title: Allowable bending stress of an aluminium stiffener, referred to the design pressure
          formula: 1 / max(load_share / stiffener_al for load)
          unit: N/mm2

        shear_under_slamming:
          when: role == "secondary" and p_sl > 0
          group:
            l_shear:
              title: Span less the spacing
              formula: l - b
              at_least:
                formula: l / 2
                evidence: stand-in
                source: our own precaution, as the formula gives a short stiffener no shear force
              unit: m
            As_req:
              title: Required shear area of an aluminium stiffener under slamming
              formula: 6.7 * l_shear * b * load_share_sl * p / (90 * material.f1)
              numeric: {As_req: cm2, l_shear: m, b: m, p: kN/m2}

        girder_webs:
          when: role == "primary"
          evidence: unconfirmed
          source: the sister book alone, KR (2025) 4/705 and Tables 3.4.7 and 3.4.10
          group:
            k_shear_al:
              title: Shear force factor of an aluminium girder, the book's ks
              cases:
                - when: >-
                    (zone in ["bottom", "wet-deck", "deck", "internal-deck"] and not is_transom)
                    or (zone == "superstructure" and facing == "top")
                  formula: 0.63
                - {title: Stringers, when: is_lengthwise, formula: 0.54}
                - {title: The lower end of an upright web, formula: 0.72}
            tau_al:
              title: Allowable shear stress of an aluminium girder
              table:
                by: zone
                values: {watertight-bulkhead: 100 * material.f1}
                otherwise: 90 * material.f1
              numeric: {tau_al: N/mm2}
            Aw_al:
              title: Required web area of an aluminium girder
              note: Nothing is taken off for the stiffeners that lie near the support.
              formula: 10 * k_shear_al * l * b * p / tau_al
              numeric: {Aw_al: cm2, l: m, b: m, p: kN/m2, tau_al: N/mm2}

        least_web:
          evidence: unconfirmed
          source: the sister book alone, KR (2025) 4/702 and Table 3.4.6
          group:
            tw_basic:
              title: Least thickness of an aluminium web before its factors, t0 + k L
              cases:
                - when: >-
                    zone == "bottom" and role == "primary" and may_run_lengthwise
                    and is_centre_girder
                  formula: 3.0 + 0.05 * L
                - {when: zone == "superstructure", formula: 3.0}
                - when: >-
                    zone == "bottom" or (may_run_lengthwise and role == "secondary")
                    or may_be_in_a_peak
                  formula: 3.0 + 0.03 * L
                - formula: 3.0 + 0.02 * L
              numeric: {tw_basic: mm, L: m}
            tw_min:
              title: Least thickness of an aluminium web
              formula: tw_basic / sqrt(material.f) * s_ratio
              unit: mm

checks:
  stiffener:
    aluminium_stiffeners:
      when: is_aluminium
      clause: Ch.3
      group:
        slamming_shear:
          title: Aluminium web area under slamming
          when: role == "secondary" and p_sl > 0
          require: section.web_area >= As_req
          unit: cm2
        least_web_thickness:
          title: Least thickness of an aluminium web
          require: section.web_thickness >= tw_min
          evidence: unconfirmed
          source: the sister book alone, KR (2025) 4/702
