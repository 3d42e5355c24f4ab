title: Clause 10, design stresses
evidence: secondary
source: the GDP_ISO12215 program; ship-ai-design-project, from the Korean adoption

inputs:
  laminate:
    building_quality:
      title: Grade of the yard's lamination
      note: What a yard must do for the two higher grades is a blank, so the default is the lowest.
      clause: Table 15
      choices: [tested, high, low]
      default: low
  material:
    laminated: {title: A stiffener's wood is glued up from layers, default: false}
    planking:
      title: How a softwood or hardwood is made into plating
      note: For the formulas that fill the blanks for wood.
      choices: [diagonal-veneers, veneers-last-square, strip-sheathed, strip-skinned, strip-veneered]
  panel:
    welded: {title: "Aluminium plating is welded, not glued or riveted", clause: "10", default: true}
  stiffener:
    welded_stiffener:
      title: An aluminium stiffener is welded, not glued or riveted
      clause: "10"
      default: true

rules:
  laminate:
    method_1_allowed:
      title: 1 where the simplified method may be used, and 0 where it may not
      clause: Annex A
      unit: ""
      blank: >-
        The craft and laminates for which method 1 is allowed. May use `LH`, `category`, `is_sandwich`,
        `is_balanced`, `has_only_glass_fibre`, and each of the `plies`' `family` and `form`.
    kAM: {title: Assessment method factor of FRP and wood under method 1, clause: "10", formula: 0.9}
    is_closed_moulded:
      title: Every ply is infused or prepreg
      clause: Table 15
      formula: all(i.process in ["infusion", "prepreg"] for i in plies if not i.is_core)
    kBB_claimed:
      title: Boat building factor of the stated grade; all but infusion and prepreg count as hand laid
      clause: Table 15
      cases:
        - when: is_closed_moulded
          table: {by: building_quality, values: {tested: 1, high: 1, low: 0.80}}
        - table: {by: building_quality, values: {tested: 1, high: 0.95, low: 0.75}}
      source: the GDP_ISO12215 program
    kBB_earned:
      title: Greatest boat building factor whose conditions the yard meets
      clause: Table 15
      when: building_quality != "low"
      unit: ""
      blank: >-
        What a yard must do for each grade. Write `kBB_claimed` if yours does all that its
        `building_quality` asks, and otherwise the factor that it earns. May use `is_closed_moulded`.
    kBB:
      title: Boat building factor
      formula: kBB_claimed
      at_most: {when: building_quality != "low", formula: kBB_earned}

    in_a_stiffener:
      clause: "10"
      source: ship-ai-design-project, from the Korean adoption
      group:
        sig_dt:
          title: Design tensile stress of FRP in a stiffener
          for: direction
          formula: 0.5 * sig_ut * kBB * kAM
          unit: N/mm2
        sig_dc:
          title: Design compressive stress of FRP in a stiffener
          for: direction
          formula: 0.5 * sig_uc * kBB * kAM
          unit: N/mm2
          evidence: unconfirmed
          source: as in tension, assumed from ISO 12215-5:2008 Table 18; not seen for 2019
        tau_d:
          title: Design shear stress of FRP in a stiffener
          formula: 0.5 * tau_u * kBB * kAM
          unit: N/mm2

    sandwich:
      when: is_sandwich
      clause: "10"
      group:
        k_dt:
          title: Design stress of a sandwich's outer skin over its tensile strength, before kBB and kAM
          unit: ""
          blank: The factor on the tensile strength of a skin. We apply kBB and kAM to it.
        k_dc:
          title: Design stress of a sandwich's inner skin over its compressive strength, before kBB and kAM
          unit: ""
          blank: The factor on the compressive strength of a skin. We apply kBB and kAM to it.
        k_wrinkling:
          title: Design wrinkling stress over the cube root of the skin's and the core's three moduli
          unit: ""
          blank: >-
            The factor in the design stress against wrinkling, with `kBB` and `kAM` if they apply. If the
            formula has another form, replace the panel's `sig_wrinkling` too.

  ply:
    k_core:
      title: Design shear stress of a core over its shear strength
      clause: "10"
      when: is_core
      unit: ""
      blank: >-
        The factor for each kind of core, with `laminate.kBB` and `laminate.kAM` if they apply. May use
        `core.kind` and `core.shear_elongation`.

  material:
    metals:
      when: is_metal
      clause: "10"
      group:
        sig_uw:
          title: Welded tensile strength; of a steel that states none, the unwelded one
          cases:
            - {when: kind == "steel" and not given(welded_tensile_strength), formula: tensile_strength}
            - {formula: capped_welded_tensile_strength}
          unit: N/mm2
        sig_yw:
          title: Welded yield strength; of a steel that states none, the unwelded one
          cases:
            - {when: kind == "steel" and not given(welded_yield_strength), formula: yield_strength}
            - {formula: capped_welded_yield_strength}
          unit: N/mm2
        sig_d_plate:
          title: Design stress of welded metal plating
          formula: min(0.6 * sig_uw, 0.9 * sig_yw)
          unit: N/mm2
        sig_d_stiffener:
          title: Design stress of a welded metal stiffener
          cases: [{when: kind == "steel", formula: 0.8 * sig_yw}, {formula: 0.7 * sig_yw}]
          unit: N/mm2
        sig_d_unwelded:
          title: Design stress of aluminium that is not welded
          when: kind == "aluminium"
          formula: min(0.6 * tensile_strength, 0.9 * yield_strength)
          unit: N/mm2
          evidence: unconfirmed
          source: >-
            the solar-proa design check, for stiffeners only; for plating, and for the unwelded strengths
            of the catalogue, assumed unchanged from ISO 12215-5:2008

    wood:
      when: not is_metal
      group:
        E_wood:
          title: Modulus of a wooden stiffener
          unit: N/mm2
          blank: >-
            The modulus of solid wood along the grain, and of plywood on edge. May use `kind`, `density`,
            `veneers` and a tested `modulus`.
        sig_d_wood:
          title: Design stress of a wooden stiffener
          clause: "10"
          unit: N/mm2
          blank: >-
            The design bending stress, with the wood's strength and any kAM and kBB written out. May use
            `kind`, `density`, `veneers`, `laminated` and a tested `flexural_strength`.
        tau_d_wood:
          title: Design shear stress of a wooden stiffener
          clause: "10"
          unit: N/mm2
          blank: >-
            The design shear stress, with the wood's strength and any kAM and kBB written out. May use
            `kind`, `density`, `laminated` and a tested `shear_strength`.
