title: NR600 Ch 4, Sec 4, secondary stiffeners of steel and aluminium
note: Primary members take the same formulas, with the precautions among the stand-ins.

indices:
  level:
    title: Place on an upright frame
    values: {lower: at the foot, middle: at mid-span, upper: at the top}

inputs:
  stiffener:
    one_end_fixed:
      title: Of a metal stiffener's fixed `ends`, one is only supported
      clause: Ch 4, Sec 4, [1.4]
      type: boolean
    plating_on_one_side:
      title: A metal stiffener has plating on one side only, as along an opening
      clause: Ch 4, Sec 4, [1.3.1]
      type: boolean
    in_liquid:
      title: A steel stiffener stands in a space that holds liquid
      clause: Ch 4, Sec 4
      type: boolean
      default: {formula: zone == "tank"}

supplies:
  stiffener:
    attached_width:
      clause: Ch 4, Sec 4, [1.3.1]
      cases:
        - when: is_metal and given(plating_on_one_side) and plating_on_one_side
          formula: min(0.1 * l, 0.5 * s)
          evidence: unconfirmed
          source: seen only in reading notes on the sister book NR500
        - {when: is_metal, formula: "min(0.2 * l, s)"}
        - formula: min(0.2 * l, s)
          evidence: stand-in
          source: our own stand-in, the etrave program's width for metal stiffeners

rules:
  stiffener:
    factors:
      when: is_metal
      clause: Ch 4, Sec 4
      group:
        lambda:
          title: Corrosion factor
          cases:
            - {when: material.kind == "aluminium", formula: 1.05}
            - {when: in_liquid, formula: 1.2}
            - {formula: 1.1}
        fixity:
          title: End conditions
          clause: Ch 4, Sec 4, [1.4]
          cases:
            - {when: ends == "simply-supported", choice: supported}
            - {when: given(one_end_fixed) and one_end_fixed, choice: one-fixed}
            - {choice: fixed}
        m_b:
          title: End factor in bending, the book's m
          clause: Ch 4, Sec 4, [1.4]
          table: {by: fixity, values: {fixed: 12, one-fixed: 10, supported: 8}}
        is_upright:
          title: The pressure grows from the stiffener's top to its foot
          note: With no `direction` it is taken to stand upright, which is safe.
          formula: >-
            (zone in ["side", "tank"] or is_flooded)
            and not (given(direction) and direction == "longitudinal")
        C_t:
          title: Share of the pressure other than impact that the stiffener takes
          formula: 1 - s / (2 * l)
          at_least: {cases: [{when: role == "primary", formula: primary_share}, {formula: 0.5}]}

    side_impact_factors:
      note: The book also holds the spacing to 0.6 m in `C_p`, which has reached its floor by then.
      when: is_metal and takes_side_impact
      clause: Ch 4, Sec 4, [2.2.3]
      group:
        s_ssi: {title: Width that takes a side impact, formula: s, at_most: 0.6 m, unit: m}
        C_f:
          title: Factor on the moment from a side impact
          cases: [{when: l < 0.6, formula: 1}, {formula: 0.3 * (3 * l^2 - 0.36) / l^3}]
          numeric: {l: m}
        C_t_ssi: {title: Factor on the shear force from a side impact, formula: 0.6 m / l, at_most: 1}

    upright_frames:
      when: is_metal and is_upright
      clause: Ch 4, Sec 4, Tab 2
      group:
        side_frames:
          when: zone == "side"
          for: level
          clause: Ch 3, Sec 3, [2.2.1]
          group:
            z_frame:
              title: Height of a side frame
              table: {by: level, values: {lower: z - extent / 2, middle: z, upper: z + extent / 2}}
              unit: m
            p_frame:
              title: Sea pressure on a side frame
              formula: >-
                min(max(rho * g0 * (T + max(h_1, 0.8 * B_WL / 2 * sin(A_R)) - z_frame), p_dmin),
                p_bottom)
              unit: kN/m2
        end_pressures:
          note: They follow an override of the pressure at mid-span.
          results:
            p_lower: {title: Pressure at the foot of an upright stiffener}
            p_upper: {title: Pressure at the top of an upright stiffener}
          cases:
            - when: zone == "side"
              formula:
                - p_frame_lower * p_s_used / p_frame_middle
                - p_frame_upper * p_s_used / p_frame_middle
            - formula:
                - p_s_used * (1 + half_height / head)
                - p_s_used * (1 - half_height / head)
              evidence: stand-in
              source: our own precaution, a pressure that grows in step with the depth below the top
          unit: kN/m2
        weighted_pressures:
          results:
            p_bending: {title: "Weighted pressure in bending, which stands for p / m"}
            p_shear: {title: "Weighted pressure in shear, which stands for 5 p"}
          table:
            by: fixity
            values:
              fixed: [(2 * p_upper + 3 * p_lower) / 60, (3 * p_upper + 7 * p_lower) / 2]
              one-fixed: [(7 * p_upper + 8 * p_lower) / 120, (9 * p_upper + 16 * p_lower) / 4]
              supported: [(p_upper + p_lower) / 16, 10 * (p_upper + 2 * p_lower) / 6]
          unit: kN/m2

    scantlings:
      when: is_metal
      clause: Ch 4, Sec 4
      group:
        Z_load:
          title: Section modulus of a metal stiffener
          for: load
          names: Z_{load}
          table:
            by: load
            values:
              s:
                cases:
                  - when: is_upright
                    formula: 1000 * lambda * C_t * p_bending * s * l^2 / sigma_locam
                  - formula: 1000 * lambda * C_t * p_s_used * s * l^2 / (m_b * sigma_locam)
              d:
                cases:
                  - when: takes_side_impact
                    clause: Ch 4, Sec 4, [2.2.3]
                    formula: 1000 * lambda * C_f * p_d_used * s_ssi * l^2 / (m_b * sigma_locam)
                  - formula: 1000 * lambda * p_d_used * s * l^2 / (m_b * sigma_locam)
          numeric: {Z_load: cm3, s: m, s_ssi: m, l: m, p_s_used: kN/m2, p_d_used: kN/m2,
                    p_bending: kN/m2, sigma_locam: N/mm2}
        A_sh:
          title: Shear area of a metal stiffener
          for: load
          table:
            by: load
            values:
              s:
                cases:
                  - {when: is_upright, formula: lambda * C_t * p_shear * s * l / tau_locam}
                  - {formula: 5 * lambda * C_t * p_s_used * s * l / tau_locam}
              d:
                cases:
                  - when: takes_side_impact
                    clause: Ch 4, Sec 4, [2.2.3]
                    formula: 5 * lambda * C_t_ssi * p_d_used * s_ssi * l / tau_locam
                  - formula: 5 * lambda * p_d_used * s * l / tau_locam
          numeric: {A_sh: cm2, s: m, s_ssi: m, l: m, p_s_used: kN/m2, p_d_used: kN/m2,
                    p_shear: kN/m2, tau_locam: N/mm2}
        Z_min:
          title: Least section modulus of a metal stiffener
          clause: Ch 4, Sec 4, [2.2.1]
          cases:
            - {when: material.kind == "steel", formula: 0.2 * L_W * material.k_m + 4}
            - {formula: 2 * material.k_m * L_W^(1/3)}
          numeric: {Z_min: cm3, L_W: m}

    Z_req:
      title: Required section modulus
      when: is_metal or is_frp
      cases:
        - {when: is_metal, clause: "Ch 4, Sec 4", formula: max(Z_load for load), at_least: Z_min}
        - {formula: Z_laminate}
      unit: cm3

    advised_proportions:
      when: is_metal and material.kind == "steel"
      clause: Ch 4, Sec 4, [1.6.2]
      group:
        t_w_advised:
          title: Advised thickness of a steel web
          when: section.shape != "tabulated"
          table:
            by: section.shape
            values:
              flat-bar: section.height / 22 * sqrt(material.R_eH / 235 N/mm2)
              bulb-flat: section.depth_above_plating / 45 * sqrt(material.R_eH / 235 N/mm2)
            otherwise: section.height / 75 * sqrt(material.R_eH / 235 N/mm2)
          unit: mm
        t_f_advised:
          title: Advised thickness of a steel flange, for the width that stands out from the web
          when: section.shape in ["tee", "angle", "channel"]
          table:
            by: section.shape
            values: {tee: section.flange_width / 2 / 12 * sqrt(material.R_eH / 235 N/mm2)}
            otherwise: section.flange_width / 12 * sqrt(material.R_eH / 235 N/mm2)
          unit: mm

validity:
  stiffener:
    steel_proportions:
      when: is_metal and material.kind == "steel"
      group:
        advised_web:
          when: section.shape != "tabulated"
          require: section.web_thickness >= t_w_advised
          level: warning
          message: its web is thinner than the {t_w_advised} that BV advises for its height
        advised_flange:
          when: section.shape in ["tee", "angle", "channel"]
          require: section.flange_thickness >= t_f_advised
          level: warning
          message: its flange is thinner than the {t_f_advised} that BV advises for its width

checks:
  stiffener:
    metal_stiffeners:
      when: is_metal and metal_rules_hold
      clause: Ch 4, Sec 4
      group:
        metal_bending:
          title: Section modulus of a metal stiffener
          require: section_modulus >= max(Z_load for load)
        metal_web_shear:
          title: Shear area of a metal web
          require: section.web_area >= max(A_sh for load)
          unit: cm2
        least_modulus:
          title: Least section modulus of a metal stiffener
          clause: Ch 4, Sec 4, [2.2.1]
          require: section_modulus >= Z_min
