title: 10.2 to 10.4, plating of single-skin FRP, metal and wood

inputs:
  panel:
    welded:
      title: Aluminium plating is welded, not glued or riveted
      clause: Table 8
      default: true

rules:
  material:
    metal_strengths:
      note: A design may restate one strength of a catalogued metal, which the other must not hide.
      when: is_metal
      group:
        sig_u:
          title: Tensile strength of a metal; for steel, no more than a stated welded one
          formula: tensile_strength
          at_most:
            title: A steel's tensile strength is no more than its stated welded one
            when: kind == "steel" and given(welded_tensile_strength)
            formula: welded_tensile_strength
            evidence: stand-in
            source: our own precaution; the standard's steels lose nothing by welding
        sig_y:
          title: Yield strength of a metal; for steel, no more than a stated welded one
          formula: yield_strength
          at_most:
            title: A steel's yield strength is no more than its stated welded one
            when: kind == "steel" and given(welded_yield_strength)
            formula: welded_yield_strength
            evidence: stand-in
            source: our own precaution; the standard's steels lose nothing by welding
        sig_uw:
          title: Welded tensile strength, no more than the unwelded one
          formula: capped_welded_tensile_strength
          evidence: text
        sig_yw:
          title: Welded yield strength, no more than the unwelded one
          formula: capped_welded_yield_strength
          evidence: text

  panel:
    is_solid:
      title: The panel is solid plating under pressure
      formula: under_pressure and construction != "sandwich"
    strips_span_width:
      title: The planks run across the short side, or the panel is square
      when: construction == "wood"
      cases:
        - {when: face_grain == "width" or width == length, formula: "true"}
        - {when: face_grain == "unknown", formula: ply_direction == "width"}
        - {formula: "false"}
    sig_uf:
      title: Flexural strength across the short side
      when: construction == "wood" or (construction == "single-skin" and not by_plies)
      cases:
        - {when: construction == "single-skin", clause: Annex C, formula: laminate.sig_uf}
        - when: not material.has_grain and material.is_strip
          clause: Annex E
          cases:
            - {when: strips_span_width, formula: material.sig_uf_along}
            - out_of_scope: >-
                the strength of strip planks is for those that span the short side; add frames until
                they do
        - {when: not material.has_grain, clause: Annex E, formula: material.sig_uf_along}
        - clause: Table E.2
          table:
            by: face_grain
            values:
              width: material.sig_uf_along
              length: material.sig_uf_across
              unknown: min(material.sig_uf_along, material.sig_uf_across)
      unit: N/mm2
    sig_d:
      title: Design stress of solid plating
      when: is_solid
      cases:
        - {when: construction == "single-skin", clause: Table 7, formula: 0.5 * sig_uf}
        - {when: construction == "wood", clause: Table 9, formula: 0.5 * sig_uf}
        - when: material.kind == "aluminium" and welded
          clause: Table 8
          formula: min(0.6 * material.sig_uw, 0.9 * material.sig_yw)
        - clause: Table 8
          formula: min(0.6 * material.sig_u, 0.9 * material.sig_y)
      unit: N/mm2
    t_req:
      title: Thickness that strength demands
      note: The minimums of 10.6 are checks of their own.
      when: is_solid or is_plywood_bulkhead
      cases:
        - {when: is_plywood_bulkhead, clause: "11.8, Eq 54", formula: tb}
        - title: Thickness at which the worst ply reaches its design stress
          when: by_plies
          clause: Annex H
          formula: t / sqrt(compliance)
          evidence: stand-in
          source: our own rearrangement of Annex H, with every ply scaled alike
        - when: construction == "single-skin"
          clause: 10.2, Eq 35
          formula: b * kC * sqrt(P * k2 / (1000 * sig_d))
        - when: construction == "metal"
          clause: 10.3, Eq 36
          formula: b * kC * sqrt(P * k2 / (1000 * sig_d))
        - {clause: "10.4, Eq 37", formula: b * sqrt(P * k2 / (1000 * sig_d))}
      numeric: {P: kN/m2, sig_d: N/mm2}
      unit: mm
    t:
      title: Plating thickness
      note: That of FRP follows from its dry fibre mass and its fibre content, without any bulker.
      cases:
        - {when: given(laminate), clause: Annex C, formula: laminate.thickness}
        - {formula: thickness}
      unit: mm
    w_req:
      title: Dry fibre mass that gives the required thickness
      clause: "10.2"
      when: construction == "single-skin"
      formula: laminate.w * t_req / t
      unit: kg/m2

checks:
  panel:
    frp_plating:
      title: Thickness of a single skin
      clause: 10.2, Eq 35
      when: is_solid and construction == "single-skin" and not by_plies and not laminate.is_bulked
      require: t >= t_req
    metal_plating:
      title: Thickness of metal plating
      clause: 10.3, Eq 36
      when: construction == "metal"
      require: t >= t_req
    wood_plating:
      title: Thickness of wooden plating
      clause: 10.4, Eq 37
      when: is_solid and construction == "wood"
      require: t >= t_req
