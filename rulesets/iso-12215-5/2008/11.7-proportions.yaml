title: 11.7, proportions of stiffeners

rules:
  stiffener:
    has_proportions:
      title: Table 20 has a row for the stiffener, as for all but solid and laminated timber
      formula: construction != "wood" or material.kind == "plywood"
    has_outstand:
      title: The section has a flange or a crown, and not a bulb
      formula: section.has_flange and section.shape != "bulb-flat"
    row:
      title: Row of Table 20; a section with any glass in it counts as GRP
      clause: Table 20
      when: has_proportions
      cases:
        - when: is_frp and (section.laminate.has_glass or section.flange_laminate.has_glass)
          cases:
            - when: >-
                all(i.family == "glass" for i in section.laminate.plies)
                and all(i.family == "glass" for i in section.flange_laminate.plies)
              choice: grp
            - title: A section of glass with carbon or aramid has the proportions of GRP
              choice: grp
              evidence: stand-in
              source: our own precaution; the table has no row for such a mix
        - {when: is_frp, choice: carbon-or-aramid}
        - {when: material.kind == "aluminium", choice: aluminium}
        - {when: material.kind == "steel", choice: steel}
        - {choice: plywood}
    d:
      title: Outstand of the flange, or width of the crown
      clause: Table 20
      when: has_outstand
      table:
        by: section.shape
        values:
          tee: (section.flange_width - section.web_thickness) / 2
          angle, channel: section.flange_width - section.web_thickness
        otherwise: section.flange_width
      unit: mm
    kAS: {title: Web area over that required, clause: Table 21, formula: AW / AW_req}
    kSM: {title: Section modulus over that required, clause: Table 21, formula: SM / SM_req}

    limits_at_design_stress:
      clause: 11.7.2, Table 20
      group:
        web_limit:
          title: Greatest height of one web over its thickness, at the design stress
          cases:
            - {when: has_outstand, formula: flanged_web_limit}
            - {when: section.shape == "flat-bar", formula: flat_bar_limit}
            - title: Greatest slenderness of a bulb flat
              when: section.shape == "bulb-flat"
              formula: 1.7 * flat_bar_limit
              evidence: stand-in
              source: our own stand-in, the ratio of bulb flat to flat bar in ABS HSC 3-2-4/1.5.6
            - when: section.height / section.web_thickness <= flat_bar_limit
              formula: flat_bar_limit
            - out_of_scope: >-
                the web is too slender for a flat bar; state the profile's `shape`, and the
                `flange_width` and `flange_thickness` of any flange
        web_limits:
          results:
            flat_bar_limit: {title: Greatest height of a flat bar over its thickness}
            flanged_web_limit: {title: Greatest height of one web under a flange over its thickness}
          table:
            by: row
            values:
              grp: [8, 30]
              aluminium: [12, 40]
              steel: [15, 50]
              carbon-or-aramid: [13, 40]
              plywood: [10, 40]
        flange_limit:
          title: Greatest outstand or crown width over its thickness, at the design stress
          when: has_outstand
          cases:
            - when: section.shape == "top-hat"
              table:
                by: row
                values: {grp: 21, aluminium: 25, steel: 40, carbon-or-aramid: 35, plywood: 25}
            - table:
                by: row
                values: {grp: 8, aluminium: 12, steel: 15, carbon-or-aramid: 13, plywood: 10}

    web_allowed:
      title: Greatest height of one web over its thickness
      cases:
        - title: Under 80 % of the design shear stress
          when: has_outstand and 1 / kAS < 0.8
          clause: Table 21
          formula: web_limit * sqrt(kAS)
        - {clause: Table 20, formula: web_limit}
    flange_allowed:
      title: Greatest outstand or crown width over its thickness
      cases:
        - title: Under 80 % of the design stress
          when: section.shape == "top-hat" and 1 / kSM < 0.8
          clause: Table 21
          formula: flange_limit * sqrt(kSM)
        - {clause: Table 20, formula: flange_limit}

checks:
  stiffener:
    proportions:
      when: has_proportions
      clause: "11.7.2"
      group:
        web_proportion:
          title: Web thickness for its height
          require: section.web_thickness >= section.height / web_allowed
          unit: mm
        flange_proportion:
          title: Flange or crown thickness for its width
          when: has_outstand
          require: section.flange_thickness >= d / flange_allowed
          unit: mm
