title: NR600 Ch 1, Sec 2, steel and aluminium
note: >-
  The book takes welded strengths from NR561, which was not seen. The hull library's stand in, unless
  a design states its own.

rules:
  material:
    R_eH:
      title: Yield strength of a steel, welded or not
      clause: Ch 1, Sec 2, Tab 1
      when: kind == "steel"
      formula: yield_strength
      at_most:
        when: known(welded_yield_strength)
        formula: welded_yield_strength
        evidence: stand-in
        source: our own precaution
      unit: N/mm2
    R_lim:
      title: Design strength of a welded aluminium alloy
      clause: Ch 1, Sec 2, [3.1.2]
      when: kind == "aluminium"
      formula: capped_welded_yield_strength
      at_most: 0.7 * capped_welded_tensile_strength
      unit: N/mm2
    k_m:
      title: Material factor, the book's k
      note: A steel between two of the book's grades takes the weaker one's factor.
      when: is_metal
      cases:
        - {when: kind == "aluminium", clause: "Ch 1, Sec 2, [3.1.2]", formula: 100 N/mm2 / R_lim}
        - clause: Ch 1, Sec 2, Tab 2
          table:
            by: R_eH
            ranges:
              - {below: 235 N/mm2, value: {out_of_scope: it is weaker than ordinary hull steel}}
              - {below: 315 N/mm2, value: 1.0}
              - {below: 355 N/mm2, value: 0.78}
              - {below: 390 N/mm2, value: 0.72}
              - {value: 0.68}
    R:
      title: Strength to which the permissible stresses refer
      clause: Ch 1, Sec 2
      when: is_metal
      cases: [{when: kind == "aluminium", formula: R_lim}, {formula: 235 N/mm2 / k_m}]
      unit: N/mm2
