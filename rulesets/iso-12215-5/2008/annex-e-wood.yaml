title: Annex E, wood
note: >-
  A design defines its woods under `materials`, by kind and density. A tested `flexural_strength` or
  `modulus` is that of the parent wood for softwood and hardwood. For plywood it is that of the
  sheet, and holds in both directions, so state the lesser.

inputs:
  material:
    laminated: {title: A stiffener's wood is glued up from layers, clause: Table 18, default: false}
    planking:
      title: How a softwood or hardwood is made into plating
      clause: Annex E
      choices:
        diagonal-veneers: veneers all at 45 degrees either way
        veneers-last-square: the same, with the last one square to the panel's short side
        strip-sheathed: strip planks, lightly sheathed
        strip-skinned: strip planks with FRP skins of 1 mm
        strip-veneered: strip planks with veneers
    k_strip:
      title: Stiffness ratio of strip planking
      clause: Annex E
      valid: {above: 0, at_most: 0.39}
      default:
        when: is_strip
        table:
          by: planking
          values: {strip-skinned: 0.14, strip-veneered: 0.20}
          otherwise: 0.07
  panel:
    face_grain:
      title: The side along which the face grain of plywood, or strip planks, run
      note: By default `ply_direction`; with neither, plywood is taken the weaker way.
      clause: Table E.2
      choices: [width, length, unknown]
      read_as:
        when: is_turned and given(stated_face_grain) and stated_face_grain != "unknown"
        cases: [{when: stated_face_grain == "width", choice: length}, {choice: width}]
      default:
        when: construction == "wood"
        cases:
          - {when: given(ply_direction) and ply_direction == "width", choice: width}
          - {when: given(ply_direction), choice: length}
          - {choice: unknown}
  stiffener:
    along_plating_grain:
      title: The stiffener runs along the face grain of plywood plating
      note: By default only where `ply_direction` says so.
      clause: Table E.2
      type: boolean
      default: {formula: given(ply_direction) and ply_direction == "along"}

rules:
  material:
    rho: {title: Density of a wood, when: not is_metal, formula: density}
    has_grain:
      title: As plating, the wood differs along and across its face grain
      when: not is_metal
      formula: kind == "plywood"
    is_strip:
      title: The wood is strip planking
      when: kind in ["softwood", "hardwood"]
      formula: planking in ["strip-sheathed", "strip-skinned", "strip-veneered"]

    # Tables E.1 and E.3: solid wood along the grain, and plywood on edge
    kN:
      title: Share of a plywood's veneers that run with the face grain
      clause: Table E.3
      when: kind == "plywood"
      formula: 0.5 * (1 + 1 / Nply)
    E:
      title: Modulus as a stiffener, along the grain
      cases:
        - {when: is_metal or given(modulus), formula: modulus}
        - {when: kind == "softwood", clause: Table E.1, formula: 19.5 * rho}
        - {when: kind == "hardwood", clause: Table E.1, formula: 17.5 * rho}
        - {when: rho > 100, clause: Table E.3, formula: 17.5 * (0.1 + 0.9 * kN) * (rho - 100)}
        - {out_of_scope: Table E.3 has no figures for so light a plywood; state its `modulus`}
      numeric: {E: N/mm2, rho: kg/m3}

    strengths_as_a_stiffener:
      when: not is_metal
      group:
        sig_uf:
          title: Flexural strength as a stiffener, along the grain
          cases:
            - {when: given(flexural_strength) and kind != "plywood", formula: flexural_strength}
            - {when: kind == "softwood", clause: Table E.1, formula: 0.137 * rho}
            - {when: kind == "hardwood", clause: Table E.1, formula: 0.130 * rho}
            - clause: Table E.3
              formula: 0.0075 * E
              at_most: {when: given(flexural_strength), formula: flexural_strength}
          numeric: {sig_uf: N/mm2, rho: kg/m3, E: N/mm2}
        tau_u:
          title: Shear strength as a stiffener
          cases:
            - {when: given(shear_strength), formula: shear_strength}
            - {when: kind == "plywood", clause: Table E.3, formula: 0.02 * rho}
            - {clause: Table E.1, formula: 0.018 * rho}
          numeric: {tau_u: N/mm2, rho: kg/m3}

    # Table E.2: as plating
    Nply:
      title: Number of veneers of a plywood, at which its figures along the face grain are read
      note: They fall as the number rises.
      clause: Table E.2
      when: kind == "plywood"
      cases:
        - {when: is_tabled_sheet and not is_layered, formula: veneers}
        - when: veneers < 3
          out_of_scope: >-
            a plywood has three veneers or more; state a tested `flexural_strength` and `modulus`
        - title: A plywood with a number of veneers that Table E.2 lacks
          cases:
            - {when: is_layered, formula: "clamp(veneers * layers, 5, 15)"}
            - {formula: "clamp(veneers, 5, 15)"}
          evidence: stand-in
          source: our own stand-in, the nearest number that Table E.2 has, counting all the sheets
    Nply_across:
      title: Number of veneers at which a plywood's figures across the face grain are read
      note: They are least at 5. An even number is taken to be of several sheets.
      clause: Table E.2
      when: kind == "plywood"
      cases:
        - {when: is_tabled_sheet and not is_layered, formula: Nply}
        - title: A plywood of several sheets, or one that Table E.2 lacks
          cases:
            - {when: is_odd and veneers >= 5, formula: "min(veneers, Nply)"}
            - {formula: "min(5, Nply)"}
          evidence: stand-in
          source: our own stand-in, the figures of one sheet, or else the least that Table E.2 has
    plywood_lay_up:
      when: kind == "plywood"
      clause: Table E.2
      group:
        is_odd: {title: A sheet has an odd number of veneers, formula: veneers / 2 != floor(veneers / 2)}
        is_tabled_sheet:
          title: Table E.2 holds for a sheet of this plywood
          formula: 5 <= veneers <= 15 and is_odd
        is_layered: {title: The plywood is of several sheets, formula: given(layers) and layers > 1}
        thin_sheet_factors:
          note: >-
            Across the grain only the middle of three like veneers bends, which gives 1/9 of the
            solid wood's strength and 1/27 of its stiffness.
          when: veneers < 5
          evidence: stand-in
          source: our own stand-in, from the section of three like veneers
          results:
            k_thin_strength: {title: Strength of a thin plywood across its grain over that along}
            k_thin_modulus: {title: Modulus of a thin plywood across its grain over that along}
          formula: [1 / 9, 1 / 27]

    wood_as_plating:
      when: not is_metal
      clause: Annex E
      group:
        sig_uf_along:
          title: Flexural strength as plating; for plywood, along the face grain
          cases:
            - {when: has_grain and given(flexural_strength), formula: flexural_strength}
            - when: has_grain
              clause: Table E.2
              formula: (rho / 1000)^0.5 * (68 - 2 * Nply + 0.03 * Nply^2)
              numeric: {sig_uf_along: N/mm2, rho: kg/m3}
            - {when: planking == "diagonal-veneers", formula: 0.3 * sig_uf}
            - {when: planking == "veneers-last-square", formula: (0.01 * veneers + 0.17) * sig_uf}
            - {formula: 1.6 * sqrt(k_strip) * sig_uf}
          unit: N/mm2
        sig_uf_across:
          title: Flexural strength as plating; for plywood, across the face grain
          cases:
            - {when: not has_grain or given(flexural_strength), formula: sig_uf_along}
            - {when: veneers < 5, formula: k_thin_strength * sig_uf_along}
            - clause: Table E.2
              formula: (rho / 1000)^0.5 * (11 + 6.5 * Nply_across - 0.28 * Nply_across^2)
              numeric: {sig_uf_across: N/mm2, rho: kg/m3}
          unit: N/mm2
        Ef_along:
          title: Modulus as plating; for plywood, along the face grain
          cases:
            - {when: has_grain and given(modulus), formula: modulus}
            - when: has_grain
              clause: Table E.2
              formula: (rho / 1000)^0.75 * (11400 - 580 * Nply + 16 * Nply^2)
              numeric: {Ef_along: N/mm2, rho: kg/m3}
            - {when: planking == "diagonal-veneers", formula: 0.2 * E}
            - {when: planking == "veneers-last-square", formula: (0.006 * veneers + 0.14) * E}
            - title: Strip planks add no stiffness to a frame
              formula: 0 N/mm2
              evidence: stand-in
              source: our own choice, that strip planks add nothing to a frame that crosses them
          unit: N/mm2
        Ef_across:
          title: Modulus as plating; for plywood, across the face grain
          cases:
            - {when: not has_grain or given(modulus), formula: Ef_along}
            - {when: veneers < 5, formula: k_thin_modulus * Ef_along}
            - clause: Table E.2
              formula: (rho / 1000)^0.75 * (1320 * Nply_across - 55 * Nply_across^2 - 1200)
              numeric: {Ef_across: N/mm2, rho: kg/m3}
          unit: N/mm2
