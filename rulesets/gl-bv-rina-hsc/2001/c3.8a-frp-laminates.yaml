title: C3.8 Fibre-reinforced plastic, plies and laminates
note: >-
  The sums over the stack (the paper's eq. 8 to 11) are the same in every book and stand in the
  hull library, which takes each ply's thickness and modulus from here.
evidence: secondary
source: Golden Series paper

catalogue:
  fibre:
    e-glass: {density: 2.54 g/cm3, modulus: 73000 N/mm2, poisson_ratio: 0.25}
    aramid: {density: 1.45 g/cm3, modulus: 130000 N/mm2, poisson_ratio: 0.35}
    carbon: {density: 1.80 g/cm3, modulus: 230000 N/mm2, poisson_ratio: 0.35}
  resin:
    # The paper's table rounds this Poisson's ratio to 0.32; its calculation uses 0.316.
    polyester: {density: 1.20 g/cm3, modulus: 3000 N/mm2, poisson_ratio: 0.316}
    epoxy: {density: 1.20 g/cm3, modulus: 2600 N/mm2, poisson_ratio: 0.40}

inputs:
  laminate:
    voids_in_thickness:
      title: Voids add to a ply's thickness
      note: The paper's eq. 7 counts them; its worked table does not.
      clause: C3.8
      default: true
    k:
      title: Bending strength coefficient
      note: >-
        The paper gives it by resin alone. Carbon and aramid break at much smaller strains, and a
        lower value is remembered for them, so such a laminate states its own.
      clause: C3.8
      valid: {above: 0}
      plausible: {at_most: 25}
      default:
        when: has_only_glass_fibre
        table: {by: resin.kind, values: {"polyester, vinylester": 17, epoxy: 25}}

rules:
  laminate:
    mu_0: {title: Void content, formula: void_content}

  resin:
    G_r:
      title: Shear modulus of the resin
      clause: C3.8
      formula: modulus / (2 * (1 + poisson_ratio))
      unit: N/mm2
      source: Golden Series paper, eq. 3

  ply:
    fibre_and_resin:
      when: not is_core
      group:
        psi: {title: Fibre content by mass, formula: fibre_content}
        rho_f: {title: Density of the fibre, formula: fibre.density, unit: g/cm3}
        E_f: {title: Young's modulus of the fibre, formula: fibre.modulus}
        nu_f: {title: Poisson's ratio of the fibre, formula: fibre.poisson_ratio}
        rho_r: {title: Density of the resin, formula: laminate.resin.density, unit: g/cm3}
        E_r: {title: Young's modulus of the resin, formula: laminate.resin.modulus}
        nu_r: {title: Poisson's ratio of the resin, formula: laminate.resin.poisson_ratio}

    unidirectional_layer:
      clause: C3.8
      group:
        phi:
          title: Fibre content by volume
          when: not is_core
          cases:
            - when: laminate.mu_0 == 0
              formula: psi / (psi + (1 - psi) * rho_f / rho_r)
              source: Golden Series paper, eq. 1
            - formula: psi * (1 - laminate.mu_0) / (psi + (1 - psi) * rho_f / rho_r)
              evidence: unconfirmed
              source: the void term of eq. 1 is illegible; it gives the paper's three tabled values
        E1:
          title: Modulus of a unidirectional layer along the fibres
          formula: phi * E_f + (1 - phi) * E_r
          unit: N/mm2
          source: Golden Series paper, eq. 2
        E2:
          title: Modulus of a unidirectional layer across the fibres
          formula: >-
            E_r / (1 - nu_r^2) * (1 + 0.85 * phi^2)
            / ((1 - phi)^1.25 + phi * E_r / (E_f * (1 - nu_r^2)))
          unit: N/mm2
          source: Golden Series paper, eq. 2, and german_lloyds_hsc_rules
        nu12:
          title: Major Poisson's ratio of a unidirectional layer
          formula: phi * nu_f + (1 - phi) * nu_r
        nu21: {title: Minor Poisson's ratio of a unidirectional layer, formula: nu12 * E2 / E1}
        G12:
          title: Shear modulus of a unidirectional layer
          formula: laminate.resin.G_r * (1 + 0.6 * phi^0.5) / ((1 - phi)^1.25 + phi * E_r / E_f)
          unit: N/mm2
          evidence: unconfirmed
          source: Golden Series paper, eq. 3, whose exponents are illegible and come from memory

    ply_in_its_laminate:
      clause: C3.8
      group:
        theta:
          title: Angle of the ply's first fibres to the laminate's 0 direction
          when: not is_core
          cases:
            - {when: fabric == "double-bias", formula: angle + 45 deg}
            - {formula: angle}
          unit: deg
        Ex:
          title: Modulus of the ply's first fibres in the laminate's 0 direction
          cases:
            - {when: theta == 0, formula: E1}
            - formula: >-
                1 / (1 / E1 * cos(theta)^4 + (1 / G12 - 2 * nu12 / E1) * sin(theta)^2 * cos(theta)^2
                + 1 / E2 * sin(theta)^4)
          unit: N/mm2
          source: Golden Series paper, eq. 4
        Ey:
          title: Modulus of the ply's first fibres in the laminate's 90 direction
          cases:
            - {when: theta == 0, formula: E2}
            - formula: >-
                1 / (1 / E1 * sin(theta)^4 + (1 / G12 - 2 * nu12 / E1) * sin(theta)^2 * cos(theta)^2
                + 1 / E2 * cos(theta)^4)
          unit: N/mm2
          source: Golden Series paper, eq. 5
        EM:
          title: Modulus of a mat
          formula: 3/8 * E1 + 5/8 * E2
          unit: N/mm2
          source: german_lloyds_hsc_rules and etrave; the Golden Series paper's eq. 6
        E_c:
          title: Modulus of a core in the plane of the panel
          when: is_core
          cases:
            - when: core.kind in ["balsa", "honeycomb", "plywood", "other"]
              formula: 0 N/mm2
              evidence: stand-in
              source: >-
                our own precaution; the listed modulus of these may hold only through the thickness
            - formula: core_modulus
          unit: N/mm2
        E_ply:
          title: Ply modulus in the laminate's {direction} direction
          for: direction
          names: E_{direction}
          cases:
            - {when: is_core, formula: E_c}
            - table:
                by: fabric
                values:
                  mat: EM
                  unidirectional: {table: {by: direction, values: {0: Ex, 90: Ey}}}
                  quadraxial: EQ
                  woven, biaxial, double-bias:
                    table:
                      by: direction
                      values:
                        0: warp_share * Ex + (1 - warp_share) * Ey
                        90: warp_share * Ey + (1 - warp_share) * Ex
                    evidence: unconfirmed
                    source: the paper treats it as two crossed layers; this mixing is from memory
                  roving-mat:
                    table:
                      by: direction
                      values:
                        0: >-
                          mat_share * EM
                          + (1 - mat_share) * (warp_share * Ex + (1 - warp_share) * Ey)
                        90: >-
                          mat_share * EM
                          + (1 - mat_share) * (warp_share * Ey + (1 - warp_share) * Ex)
                    evidence: stand-in
                    source: our own derivation
          unit: N/mm2
        t:
          title: Ply thickness
          cases:
            - {when: is_core, formula: thickness}
            - when: laminate.voids_in_thickness
              formula: weight / (1 - laminate.mu_0) * (1 / rho_f + (1 - psi) / (psi * rho_r))
            - formula: weight * (1 / rho_f + (1 - psi) / (psi * rho_r))
          unit: mm
          source: Golden Series paper, eq. 7

  panel:
    t: {title: Laminate thickness, when: given(laminate), formula: laminate.thickness}

    laminate_in_bending:
      clause: C3.8
      group:
        EL:
          title: Equivalent tensile modulus
          formula: mean_modulus
          source: Golden Series paper, eq. 9
        Vn:
          title: Neutral axis from the outer face
          formula: neutral_axis
          source: Golden Series paper, eq. 10
        Vn_prime:
          title: Neutral axis from the inner face
          formula: t - Vn
          unit: mm
          source: Golden Series paper, eq. 10
        EI:
          title: Flexural rigidity per mm of width
          formula: rigidity
          source: Golden Series paper, eq. 11
        I:
          title: Inertia per mm of width
          when: given(laminate)
          formula: sum(i.t * (i.t^2 / 12 + (i.centre - Vn)^2) for i in laminate.plies)
          unit: mm4/mm
          source: Golden Series paper, eq. 12
        sigma_br:
          title: Bending breaking strength
          note: A sandwich's core counts as one more layer, in `EI` and `I` alike.
          when: given(laminate)
          formula: 0.001 * laminate.k * EI / I * (1 - laminate.mu_0)^2
          at_most:
            when: laminate.has_tested_strength or meets_tested_90
            cases:
              - when: laminate.has_tested_strength
                formula: laminate.sigma_tested * min(1, EI / I / E_skins)
                at_most: {when: meets_tested_90, formula: 0.001 * laminate.k_90 * EI / I}
              - formula: 0.001 * laminate.k_90 * EI / I
            evidence: stand-in
            source: our own precaution, that a tested strength below the theory's governs
          unit: N/mm2
          source: Golden Series paper, eq. 13 and 14

supplies:
  ply:
    layer_thickness: t
    modulus:
      for: direction
      cases: [{when: is_core, formula: E_ply}, {formula: laminate.tested_share * E_ply}]
