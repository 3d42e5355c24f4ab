title: Stand-ins of our own
note: >-
  These rules are not the book's. They say when the hull girder is checked, how low a side member
  reaches and which laminates count as basic. They give the bending moment behind the book's FRP
  plating, carry first-ply failure over to stiffeners, and turn the formula for the acceleration
  into the wave height that a speed allows.
evidence: stand-in

catalogue:
  material:
    aluminium-5383-h111-extrusion: {density: 2700 kg/m3, source: usual value}
    aluminium-5456-h111-extrusion: {density: 2700 kg/m3, source: usual value}

supplies:
  panel:
    bending_moment:
      cases:
        - {when: not given(laminate), out_of_scope: only FRP plating has plies}
        - {when: laminate.is_sandwich, clause: 3-2-3/5.7.1, formula: (s * c)^2 * p * k_skin / 6}
        - {when: is_orthotropic, clause: 3-2-3/5.5.2, formula: "(s * c)^2 * p * max(k, ks) / 6"}
        - {clause: 3-2-3/5.5.1(a), formula: (s * c)^2 * p * k / 6}
      source: our own derivation, the moment that gives the book's thickness and section moduli

rules:
  vessel:
    girder_is_checked:
      title: The craft is long enough to need its midship section stated, or states it
      formula: L >= 24 m or given(SM_A) or given(I_A)
      source: our own limit
    hull_breadth:
      title: Greatest breadth of one hull
      cases:
        - {when: hull_form == "monohull", formula: B}
        - {formula: Bw, at_least: {when: given(hull_spacing), formula: B - hull_spacing}}
      unit: m
      source: our own derivation

    cross_shares:
      title: Share of the loads between the hulls that the cross beams take together
      when: hull_form == "catamaran"
      formula: sum(i.cross_share * i.quantity for i in stiffeners if i.takes_cross_loads)
      evidence: mechanics
      source: a plain sum, worked separately in the example `small-catamaran`

    speed_in_waves:
      source: our own rearrangement of the book's design loads; it is not known to give this limit
      group:
        h_acceleration:
          title: Wave height at which the operating speed gives the design acceleration
          note: Where `ncg_max` has capped that acceleration, this is below `h13` at full speed.
          clause: 3-2-2/1.1
          formula: >-
            Nh * Bw / 12
            * (ncg * Delta / (0.0078 * tau * (50 - beta_cg) * operating_speed^2 * (Nh * Bw)^2) - 1)
          numeric: {h_acceleration: m, Bw: m, Delta: kg, tau: deg, beta_cg: deg, operating_speed: kn}
          at_least: 0 m
        h_pressures:
          title: Greatest wave height that the sea and wet-deck pressures allow for
          note: A catamaran that lists no wet-deck panel, or is 61 m or longer, is held to `h13`.
          cases:
            - {when: hull_form == "monohull", formula: H}
            - when: L < 61 m and count(i for i in panels if i.zone == "wet-deck") > 0
              formula: min(H, min(i.h_wet_deck for i in panels if i.zone == "wet-deck"))
              at_most:
                when: count(i for i in stiffeners if i.zone == "wet-deck") > 0
                formula: min(i.h_wet_deck for i in stiffeners if i.zone == "wet-deck")
            - {formula: h13}
          unit: m
        h_allowed:
          title: Significant wave height allowed at the operating speed
          cases:
            - {when: h_acceleration <= h_pressures, clause: 3-2-2/1.1, formula: h_acceleration}
            - {when: h_pressures >= H, clause: 3-2-2/1.1.3, formula: h_pressures}
            - {clause: 3-2-2/3.5, formula: h_pressures}
          unit: m

  panel, stiffener:
    wet_deck_in_other_waves:
      note: The pressure stays the same for the height h at which a h^2 + b h = 0.85 ha.
      when: zone == "wet-deck" and L < 61 m
      clause: 3-2-2/3.5
      source: our own rearrangement of 3-2-2/3.5
      group:
        a_wet_deck:
          title: Quadratic term of the wave height at the wet deck
          formula: 4 / sqrt(L)
          numeric: {L: m}
        b_wet_deck:
          title: Linear term of the wave height at the wet deck
          formula: 1 - a_wet_deck * 0.85 * ha - V / operating_speed * V1 * (1 - 0.85 * ha / h13)
          numeric: {ha: m, h13: m, V1: m/s}
        h_wet_deck:
          title: Wave height at which the operating speed gives the wet deck its design pressure
          formula: (sqrt(b_wet_deck^2 + 4 * a_wet_deck * 0.85 * ha) - b_wet_deck) / (2 * a_wet_deck)
          numeric: {h_wet_deck: m, ha: m}

  ply:
    roving:
      title: Mass of fibre that runs straight along the laminate's two directions
      when: not is_core
      formula: square_roving_weight
      unit: g/m2
      source: our own limits

  laminate:
    is_basic:
      title: The laminate may be taken as ABS's basic one of glass mat and roving
      note: >-
        Each skin is at least 35 % glass by mass, at least half of it roving at 0 and 90, and no
        tested value is below the basic laminate's.
      formula: >-
        is_balanced and has_only_glass_fibre
        and all(sum(i.roving - 0.5 * i.weight for i in plies if i.part == skin) >= 0 for skin)
        and all(sum(i.weight for i in plies if i.part == skin)
        >= 0.35 * sum(i.mass_per_area for i in plies if i.part == skin) for skin)
        and not (given(flexural_strength) and flexural_strength < 172 N/mm2)
        and not (given(tensile_strength) and tensile_strength < 124 N/mm2)
        and not (given(compressive_strength) and compressive_strength < 117 N/mm2)
        and not (given(shear_strength) and shear_strength < 62 N/mm2)
        and not (given(modulus) and modulus < 6890 N/mm2)
        and not (given(tensile_strength_90) and tensile_strength_90 < 124 N/mm2)
        and not (given(compressive_strength_90) and compressive_strength_90 < 117 N/mm2)
        and not (given(modulus_90) and modulus_90 < 6890 N/mm2)
      source: our own limits
    strength_90:
      title: Lesser of the strengths tested in the 90 direction
      when: given(tensile_strength_90) or given(compressive_strength_90)
      cases:
        - when: given(tensile_strength_90)
          formula: tensile_strength_90
          at_most: {when: given(compressive_strength_90), formula: compressive_strength_90}
        - formula: compressive_strength_90
      unit: N/mm2
      source: our own precaution
    flexural_90:
      title: Flexural strength in the 90 direction, from the strengths tested that way
      note: >-
        A laminate whose plies are each alike both ways keeps the share of its flexural strength that
        it keeps of the others. Any other takes the lesser of its tensile and compressive strengths.
      when: given(tensile_strength_90) or given(compressive_strength_90)
      cases:
        - when: is_balanced and given(flexural_strength)
          formula: flexural_strength * min(1, tensile_share_90, compressive_share_90)
        - formula: strength_90
      unit: N/mm2
      source: our own stand-in
    tensile_share_90:
      title: Share of the tensile strength that is left in the 90 direction
      cases:
        - {when: not given(tensile_strength_90), formula: 1}
        - {when: given(tensile_strength), formula: tensile_strength_90 / tensile_strength}
        - {formula: tensile_strength_90 / flexural_strength}
      when: is_balanced and given(flexural_strength)
      source: our own stand-in
    compressive_share_90:
      title: Share of the compressive strength that is left in the 90 direction
      cases:
        - {when: not given(compressive_strength_90), formula: 1}
        - {when: given(compressive_strength), formula: compressive_strength_90 / compressive_strength}
        - {formula: compressive_strength_90 / flexural_strength}
      when: is_balanced and given(flexural_strength)
      source: our own stand-in
    failure_strain:
      title: Strain at which the first ply breaks
      for: direction
      names: strain_{direction}
      formula: min(min(i.sigma_tens, i.sigma_comp) / i.E_bending for i in plies if not i.is_core)
      source: our own use of first-ply failure for stiffeners

  panel:
    z_low:
      title: Height of a side panel's lower edge
      when: zone == "side"
      formula: z - drop
      unit: m
      source: our own choice, an upright member

  stiffener:
    z_low:
      title: Height of a side stiffener's lower end
      note: With no `direction`, it is taken to stand upright, which is safe.
      when: zone == "side"
      cases:
        - {when: given(vertical_extent), formula: z - vertical_extent / 2}
        - {when: given(direction) and direction == "longitudinal", formula: z}
        - {formula: z - l / 2}
      unit: m
      source: our own choice, an upright member
    buckling_of_metal:
      when: construction == "metal"
      group:
        buckling_rules_hold:
          title: The rules for the buckling and proportions of stiffeners hold for this metal
          cases:
            - when: material.kind == "aluminium"
              formula: is_covered
              evidence: secondary
              source: abs-hsc-aluminum
            - {formula: is_covered, source: "our own stand-in, the rules for aluminium"}
        sigma_bending:
          title: Bending stress from the stiffener's own pressure
          table:
            by: ends
            values: {fixed: p * s * l^2 / (12 * SM), simply-supported: p * s * l^2 / (8 * SM)}
          unit: N/mm2
          evidence: mechanics
          source: >-
            the textbook moments of a beam under an even load, w l^2 / 12 built in and w l^2 / 8
            simply supported, worked separately in the examples
        slenderness_extruded:
          title: Depth over thickness that a wall may have, if the stiffener is an extrusion
          when: material.sigma_y_high > material.yield_strength
          formula: >-
            sqrt(E / material.sigma_y_high) * max(1, 0.8 * material.sigma_y_high
            / max(sigma_a_proportions, 0.55 * material.sigma_y_high))
          source: our own precaution, 3-2-4/1.5.6 at the extrusion's yield strength
        c_any_shape:
          title: Factor on the depth over thickness of a web of no stated shape, where all shapes agree
          when: section.shape == "tabulated"
          cases:
            - {when: d_w / section.web_thickness <= 0.5 * slenderness, formula: 0.5}
            - {when: d_w / section.web_thickness > 1.5 * slenderness, formula: 1.5}
            - out_of_scope: whether this web is too slender turns on the section's `shape`; state it
          source: our own reading
    plating_strain:
      title: Strain at which a stiffener's attached laminate breaks
      when: is_frp_on_frp
      cases:
        - {when: plating_along_0, formula: plating_laminate.strain_0}
        - {formula: plating_laminate.strain_90}
      source: our own use of first-ply failure for stiffeners
    FM:
      title: Moment at which the first of an FRP stiffener's flange, webs and plating breaks
      when: is_frp_on_frp
      formula: >-
        rigidity * min(section.flange_laminate.strain_0 / axis_to_flange_top,
        section.laminate.strain_0 / axis_to_farther_web_edge,
        plating_strain / axis_to_farther_plating_face)
      unit: kNm
      source: our own use of first-ply failure; for one laminate it gives the plain section modulus
