title: Strengths of aluminium alloys, from ABS's Part 2
note: >-
  Unwelded strengths are those of plate up to 40 mm, or 30 mm for 5456. A stiffener may be cut from
  plate, so an alloy that is sold both ways takes the lower figures, unless its name ends in
  `-extrusion`. In a stiffener's proportions the higher yield strength can ask for more, so there both
  count. An alloy for which no figure of ABS's is known has a stand-in: the hull
  library's figures, except that 5083-H32 takes ABS's higher ones for H321.
source: ABS Part 2 (July 2022), 2-5-5 and 2-4-5 Table 2, as coded in abs-hsc-aluminum

inputs:
  material:
    thick_welded_yield_strength:
      title: Welded yield strength from 9.5 mm up, where it is lower than in thinner metal
      clause: 2-4-5 Table 2
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 30 N/mm2, at_most: 3000 N/mm2}
    extruded_yield_strength:
      title: Unwelded yield strength of an extrusion, where it is higher than that of plate
      clause: 2-5-5
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 30 N/mm2, at_most: 3000 N/mm2}

rules:
  material:
    sigma_y_high:
      title: Highest unwelded yield strength that a stiffener of this metal may have
      note: A yield strength that the design states holds for plate and extrusions alike.
      clause: 2-5-5
      when: is_metal
      formula: yield_strength
      at_least:
        when: >-
          given(extruded_yield_strength)
          or (known(extruded_yield_strength) and not given(yield_strength))
        formula: extruded_yield_strength
        evidence: stand-in
        source: our own precaution, that the stiffener may be an extrusion
      unit: N/mm2
    thick_metal:
      clause: 2-4-5 Table 2
      group:
        weakens_when_thick:
          title: A weld is weaker in thick metal
          note: A welded yield strength that the design states holds at every thickness.
          when: is_metal
          formula: >-
            given(thick_welded_yield_strength)
            or (known(thick_welded_yield_strength) and not given(welded_yield_strength))
        t_thick:
          title: Thickness from which a weld is weaker
          when: is_metal and weakens_when_thick
          formula: 9.5 mm

catalogue:
  material:
    aluminium-5083-h116: &5083-h116
      tensile_strength: 305 N/mm2
      welded_tensile_strength: 276 N/mm2
      yield_strength: 215 N/mm2
      welded_yield_strength: 165 N/mm2
    aluminium-5083-h321: *5083-h116
    aluminium-5083-h111-extrusion:
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 269 N/mm2
      yield_strength: 165 N/mm2
      welded_yield_strength: 145 N/mm2
    aluminium-5086-h116:
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 241 N/mm2
      yield_strength: 195 N/mm2
      welded_yield_strength: 131 N/mm2
    aluminium-5086-h111-extrusion:
      tensile_strength: 250 N/mm2
      welded_tensile_strength: 241 N/mm2
      yield_strength: 145 N/mm2
      welded_yield_strength: 124 N/mm2
    aluminium-5383-h116: &5383-h116
      tensile_strength: 330 N/mm2
      welded_tensile_strength: 290 N/mm2
      yield_strength: 230 N/mm2
      welded_yield_strength: 165 N/mm2
    aluminium-5383-h321: *5383-h116
    aluminium-5383-h111-extrusion:
      kind: aluminium
      modulus: 69000 N/mm2
      tensile_strength: 290 N/mm2
      welded_tensile_strength: 290 N/mm2
      yield_strength: 145 N/mm2
      welded_yield_strength: 145 N/mm2
    aluminium-5456-h111-extrusion:
      kind: aluminium
      modulus: 69000 N/mm2
      tensile_strength: 290 N/mm2
      welded_tensile_strength: 283 N/mm2
      yield_strength: 180 N/mm2
      welded_yield_strength: 165 N/mm2
    aluminium-5456-h116:
      kind: aluminium
      modulus: 69000 N/mm2
      tensile_strength: 315 N/mm2
      welded_tensile_strength: 290 N/mm2
      yield_strength: 230 N/mm2
      welded_yield_strength: 179 N/mm2
    aluminium-6061-t6:
      tensile_strength: 260 N/mm2
      welded_tensile_strength: 165 N/mm2
      yield_strength: 240 N/mm2
      welded_yield_strength: 138 N/mm2
      thick_welded_yield_strength: 103 N/mm2
      note: The tensile strength is that of an extrusion; plate has 290 N/mm2.

    aluminium-5083-h32:
      <<: *5083-h116
      evidence: stand-in
      source: our own stand-in, ABS's figures for H321, whose unwelded strengths it shares
    aluminium-6061-t5:
      tensile_strength: 260 N/mm2
      welded_tensile_strength: 165 N/mm2
      yield_strength: 240 N/mm2
      welded_yield_strength: 115 N/mm2
      thick_welded_yield_strength: 103 N/mm2
      evidence: stand-in
      source: our own stand-in, the lower of the hull library's figures and ABS's for T6
    aluminium-5083-o: &5083-o
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 269 N/mm2
      yield_strength: 125 N/mm2
      welded_yield_strength: 125 N/mm2
      evidence: stand-in
      source: >-
        our own stand-in, the lower of the hull library's figures and ABS's for an H111 extrusion
    aluminium-5083-h111: {<<: *5083-o, extruded_yield_strength: 165 N/mm2}
    aluminium-5052-h32:
      tensile_strength: 210 N/mm2
      welded_tensile_strength: 170 N/mm2
      yield_strength: 160 N/mm2
      welded_yield_strength: 65 N/mm2
      <<: &stand-in {evidence: stand-in, source: "our own stand-in, the hull library's figures"}
    aluminium-5059-h34:
      tensile_strength: 370 N/mm2
      welded_tensile_strength: 300 N/mm2
      yield_strength: 270 N/mm2
      welded_yield_strength: 160 N/mm2
      <<: *stand-in
    aluminium-5086-h111:
      tensile_strength: 240 N/mm2
      welded_tensile_strength: 240 N/mm2
      yield_strength: 100 N/mm2
      welded_yield_strength: 100 N/mm2
      extruded_yield_strength: 145 N/mm2
      <<: *stand-in
    aluminium-5086-h34: &5086-h34
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 240 N/mm2
      yield_strength: 185 N/mm2
      welded_yield_strength: 100 N/mm2
      <<: *stand-in
    aluminium-5086-h32: *5086-h34
    aluminium-5383-h34:
      tensile_strength: 305 N/mm2
      welded_tensile_strength: 290 N/mm2
      yield_strength: 220 N/mm2
      welded_yield_strength: 145 N/mm2
      <<: *stand-in
    aluminium-5754-h111:
      tensile_strength: 190 N/mm2
      welded_tensile_strength: 190 N/mm2
      yield_strength: 80 N/mm2
      welded_yield_strength: 80 N/mm2
      <<: *stand-in
    aluminium-5754-h24:
      tensile_strength: 240 N/mm2
      welded_tensile_strength: 190 N/mm2
      yield_strength: 190 N/mm2
      welded_yield_strength: 80 N/mm2
      <<: *stand-in
    aluminium-6005a-t6:
      tensile_strength: 230 N/mm2
      welded_tensile_strength: 165 N/mm2
      yield_strength: 160 N/mm2
      welded_yield_strength: 115 N/mm2
      thick_welded_yield_strength: 103 N/mm2
      evidence: stand-in
      source: our own stand-in, the lower of the hull library's figures and ABS's for 6061-T6
    aluminium-6082-t6: &6082-t6
      tensile_strength: 310 N/mm2
      welded_tensile_strength: 170 N/mm2
      yield_strength: 260 N/mm2
      welded_yield_strength: 115 N/mm2
      <<: *stand-in
    aluminium-6082-t5: *6082-t6
