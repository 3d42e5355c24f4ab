title: 3-2-3/1 Plating in general, and of aluminium or steel
source: abs-hsc-aluminum, and the printed tables in Cotecmar's workbook

inputs:
  panel:
    yield_at_ends:
      title: Let bottom slamming reach yield outside the midship 0.4 L, as the book allows
      clause: 3-2-3 Table 2
      type: boolean
      default: false
    sigma_work:
      title: Uniform compressive stress, fore and aft, that the plating must carry
      clause: 3-2-3/1.5.1
      unit: N/mm2
      valid: {at_least: 0 N/mm2}

rules:
  material:
    strengths_as_built:
      note: >-
        A design may lower just one of a catalogue metal's strengths, so the lesser of a pair
        counts.
      when: is_metal
      clause: 3-2-3 Table 2
      group:
        sigma_yw:
          title: Yield strength as built; welded, for aluminium
          cases:
            - {when: kind == "aluminium", formula: capped_welded_yield_strength}
            - formula: yield_strength
              at_most: {when: known(welded_yield_strength), formula: welded_yield_strength}
          unit: N/mm2
        sigma_uw:
          title: Tensile strength as built; welded, for aluminium
          cases:
            - {when: kind == "aluminium", formula: capped_welded_tensile_strength}
            - formula: tensile_strength
              at_most: {when: known(welded_tensile_strength), formula: welded_tensile_strength}
          unit: N/mm2

    sigma_y:
      title: Yield strength for design
      clause: 3-2-3 Table 2
      formula: sigma_yw
      at_most: 0.7 * sigma_uw
      unit: N/mm2
    sigma_ya:
      title: Unwelded yield strength of an aluminium alloy, for its material factors
      clause: 3-2-3/1.3.3
      when: kind == "aluminium"
      formula: yield_strength
      at_most: 0.7 * sigma_uw
      unit: N/mm2
      source: abs-hsc-aluminum
    q:
      title: Material factor on the least thickness of metal plating, qa or qs
      clause: 3-2-3/1.3.3
      when: is_metal
      cases:
        - {when: kind == "aluminium", formula: 115 / sigma_ya}
        - when: yield_strength < 235
          formula: 235 / yield_strength
          evidence: stand-in
          source: our own precaution, for a steel that is weaker than ordinary hull steel
        - {formula: 245 / yield_strength, at_least: 0.72, at_most: 1, source: Cotecmar's program}
      numeric: {sigma_ya: N/mm2, yield_strength: N/mm2}

  panel:
    is_covered:
      title: The plating is metal or FRP
      cases:
        - {when: construction != "wood", formula: true}
        - out_of_scope: the book has no wooden plating
    t: {title: Plating thickness, formula: thickness_of_plating, unit: mm, evidence: secondary}
    k:
      title: Aspect ratio coefficient for stress
      clause: 3-2-3 Table 1
      cases:
        - {when: l / s > 2, formula: 0.500}
        - table:
            by: l / s
            points: [[1.0, 0.308], [1.1, 0.348], [1.2, 0.383], [1.3, 0.412], [1.4, 0.436],
                     [1.5, 0.454], [1.6, 0.468], [1.7, 0.479], [1.8, 0.487], [1.9, 0.493],
                     [2.0, 0.497]]
            outside: clamp
    t_req:
      title: Thickness that the pressure demands of metal or a single skin
      when: is_covered and construction != "sandwich"
      cases:
        - {when: construction == "metal", clause: 3-2-3/1.3.1, formula: max(t_metal for load)}
        - {clause: 3-2-3/5.5, formula: "max(t_strength, t_stiffness)"}
      unit: mm

    ratio_metal:
      title: Design stress of metal plating, over its yield strength
      for: load
      names: plate_ratio_{load}
      clause: 3-2-3 Table 2
      when: construction == "metal"
      table:
        by: load
        values:
          slam:
            cases:
              - when: zone == "bottom" and yield_at_ends and abs(x_F - 0.5) > 0.2 + l / (2 * L)
                formula: 1.00
              - formula: 0.90
          static:
            cases:
              - {when: 'location in ["bottom", "side"]', formula: 0.55}
              - {when: location == "bulkhead", formula: 0.95}
              - when: location == "house-wall" and material.kind == "steel"
                formula: 0.90
                source: the printed table in Cotecmar's workbook
              - formula: 0.60
    is_thick:
      title: The plate is, or would have to be, thick enough for its welds to be weaker
      clause: 2-4-5 Table 2
      when: construction == "metal"
      cases:
        - {when: not material.weakens_when_thick, formula: false}
        - {when: given(thickness) and thickness >= material.t_thick, formula: true}
        - formula: >-
            max(s * sqrt(p_used * k / (ratio_metal * material.sigma_y)) for load)
            >= material.t_thick
    sigma_a_metal:
      title: Design stress of metal plating
      for: load
      names: sigma_a_{load}
      clause: 3-2-3 Table 2
      when: construction == "metal"
      formula: ratio_metal * material.sigma_y
      at_most: {when: is_thick, formula: ratio_metal * material.thick_welded_yield_strength}
      unit: N/mm2
    t_metal:
      title: Required thickness of metal plating
      for: load
      names: t_{load}
      clause: 3-2-3/1.3.1
      formula: s * sqrt(p_used * k / (1000 * sigma_a_metal))
      numeric: {p_used: kN/m2, sigma_a_metal: N/mm2}
      unit: mm

    least_metal_thicknesses:
      when: construction == "metal"
      group:
        t_spacing:
          title: Least thickness for the stiffener spacing
          clause: 3-2-3/1.3.2
          cases:
            - {when: material.kind == "aluminium", formula: 0.012 * s}
            - {formula: 0.01 * s, source: Cotecmar's program}
          unit: mm
        t_min_aluminium:
          title: Least thickness of aluminium plating
          clause: 3-2-3/1.3.3
          when: material.kind == "aluminium" and zone != "superstructure"
          table:
            by: location
            values:
              bottom: {formula: 0.70 * sqrt(L * material.q) + 1.0, at_least: 4.0}
              side, strength-deck: {formula: 0.62 * sqrt(L * material.q) + 1.0, at_least: 3.5}
              wet-deck:
                formula: 0.62 * sqrt(L * material.q) + 1.0
                at_least: 3.5
                evidence: stand-in
                source: our own choice, to take a wet deck as side shell
            otherwise: {formula: 0.52 * sqrt(L * material.q) + 1.0, at_least: 3.5}
          numeric: {t_min_aluminium: mm, L: m}
        t_min_steel:
          title: Least thickness of steel plating
          clause: 3-2-3/1.3.3
          when: material.kind == "steel" and zone != "superstructure"
          table:
            by: location
            values:
              bottom: {formula: 0.44 * sqrt(L * material.q) + 2.0, at_least: 3.5}
              side: {formula: 0.40 * sqrt(L * material.q) + 2.0, at_least: 3.0}
              wet-deck:
                formula: 0.40 * sqrt(L * material.q) + 2.0
                at_least: 3.0
                evidence: stand-in
                source: our own choice, to take a wet deck as side shell
              strength-deck: {formula: 0.40 * sqrt(L * material.q) + 1.0, at_least: 3.0}
            otherwise: {formula: 0.35 * sqrt(L * material.q) + 1.0, at_least: 3.0}
          numeric: {t_min_steel: mm, L: m}
          source: the printed formulas in Cotecmar's workbook, and its program

    t_min:
      title: Least thickness of metal or a single skin
      when: >-
        (construction == "metal" and zone != "superstructure")
        or (construction == "single-skin" and is_shell_or_deck)
      cases:
        - {when: construction == "single-skin", clause: 3-2-3/5.5.1(c), formula: t_min_frp}
        - {when: material.kind == "aluminium", clause: 3-2-3/1.3.3, formula: t_min_aluminium}
        - {clause: 3-2-3/1.3.3, formula: t_min_steel}
      unit: mm

    buckling:
      clause: 3-2-3/1.5.1
      source: abs-hsc-aluminum
      group:
        m1:
          title: Buckling coefficient of metal plating
          when: construction == "metal" and given(sigma_work)
          table:
            by: framing
            values:
              longitudinal: 4
              transverse:
                formula: 1.05 * (1 + (s / l)^2)^2
                evidence: unconfirmed
                source: abs-hsc-aluminum, which doubts its reading; 1.05 is its factor for flat bars
        sigma_E:
          title: Elastic buckling stress
          formula: 0.9 * m1 * material.modulus * (t / s)^2
          unit: N/mm2
        sigma_cr:
          title: Critical buckling stress, from the unwelded yield strength
          when: construction == "metal" and given(sigma_work)
          cases:
            - {when: sigma_E <= 0.5 * material.yield_strength, formula: sigma_E}
            - formula: material.yield_strength * (1 - material.yield_strength / (4 * sigma_E))
          unit: N/mm2

checks:
  panel:
    plating:
      title: Thickness of metal plating under pressure
      clause: 3-2-3/1.3.1
      when: is_covered and construction == "metal"
      require: t >= t_req

    metal_plating:
      when: construction == "metal"
      group:
        thickness_for_spacing:
          title: Plating thickness for stiffener spacing
          clause: 3-2-3/1.3.2
          require: t >= t_spacing
        least_plating:
          title: Least thickness of metal plating
          clause: 3-2-3/1.3.3
          when: zone != "superstructure"
          require: t >= t_min
        plate_buckling:
          title: Buckling stress of metal plating
          clause: 3-2-3/1.5.1
          when: given(sigma_work)
          require: sigma_work <= sigma_cr
          source: abs-hsc-aluminum
