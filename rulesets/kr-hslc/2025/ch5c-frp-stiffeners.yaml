title: Ch 5, 604 and 704, FRP stiffeners and girders

inputs:
  stiffener:
    Ab:
      title: Area of the bond at the end of an FRP girder
      clause: 5/704.5
      unit: cm2
      valid: {above: 0 cm2}
    tau_bu:
      title: Ultimate shear strength of that secondary bond
      clause: 5/704.5
      unit: N/mm2
      valid: {above: 0 N/mm2}
      plausible: {at_least: 1 N/mm2, at_most: 60 N/mm2}

rules:
  stiffener:
    frp_beams:
      when: made_of == "frp"
      clause: 5/604.1
      group:
        f_beam:
          title: Allowable share of the laminate's strength
          clause: Table 3.5.7
          for: load
          cases:
            - {when: load == "static", formula: 0.15}
            - {when: role == "primary", clause: 5/704.5, formula: 0.21}
            - {formula: 0.25}
        plating_along_the_member:
          results:
            E_plating: {title: Young's modulus of the plating along the member}
            sigma_u_plating: {title: Strength of the plating along the member}
          unit: N/mm2
          cases:
            - when: given(ply_direction) and ply_direction == "along"
              formula: [plating_laminate.E, plating_laminate.sigma_u0]
            - when: not plating_laminate.is_balanced and ply_direction == "across"
              formula: [plating_laminate.E_90, plating_laminate.sigma_u]
            - formula: [plating_laminate.E_panel, plating_laminate.sigma_u]

        # Heights run from the plating's outer face, as in the hull library.
        t_flange:
          title: Thickness of the plating that bends with the member
          note: Of a sandwich, only the skin on which the member stands.
          clause: 5/704.2
          cases: [{when: on_sandwich, formula: plating_laminate.inner_skin}, {formula: plating_thickness}]
          unit: mm
        composite_section:
          evidence: mechanics
          source: a beam of several moduli, held to a sum over thin slices in the example `frp-catamaran`
          group:
            z_flange:
              title: Height of the middle of the attached plating
              formula: plating_thickness - t_flange / 2
              unit: mm
            EA_plating:
              title: Axial stiffness of the attached plating
              formula: E_plating * b_eff * t_flange
              unit: N
            EA_web:
              title: Axial stiffness of the webs
              formula: web_modulus * section.web_area
              unit: N
            EA_top:
              title: Axial stiffness of the flange
              formula: flange_modulus * section.flange_area
              unit: N
            z_n:
              title: Height of the neutral axis
              formula: >-
                (EA_plating * z_flange + EA_web * web_centre + EA_top * flange_centre)
                / (EA_plating + EA_web + EA_top)
              unit: mm
            EI:
              title: Bending stiffness
              formula: >-
                EA_plating * (t_flange^2 / 12 + (z_flange - z_n)^2)
                + EA_web * (section.height^2 / 12 + (web_centre - z_n)^2)
                + EA_top * (section.flange_depth^2 / 12 + (flange_centre - z_n)^2)
              unit: Nmm2

            Z_web:
              title: Section modulus at the farther edge of the webs
              formula: EI / (web_modulus * (abs(web_centre - z_n) + section.height / 2))
              unit: cm3
            Z_plating:
              title: Section modulus at the farther face of the plating
              formula: EI / (E_plating * (abs(z_flange - z_n) + t_flange / 2))
              unit: cm3

        Z_web_req:
          title: Required section modulus at the webs
          formula: max(M / f_beam for load) / section.laminate.sigma_u0
          unit: cm3
        Z_plating_req:
          title: Required section modulus at the plating
          formula: max(M / f_beam for load) / sigma_u_plating
          unit: cm3
        sigma_u_section:
          title: Stress at the top of the section when its weakest part breaks
          formula: >-
            min(section.flange_laminate.sigma_u0, section.laminate.sigma_u0 * Z_web / Z,
            sigma_u_plating * Z_plating / Z)
          unit: N/mm2

        Ab_req:
          title: Required area of the bond at a girder's end
          clause: 5/704.5
          when: has_shear_rule and (given(Ab) or given(tau_bu))
          formula: max(Q for load) / (0.25 * tau_bu)
          unit: cm2

checks:
  stiffener:
    frp_beams:
      when: made_of == "frp"
      clause: 5/604, 704.5
      group:
        frp_bending: {title: Section modulus of an FRP member, require: Z >= Z_req}
        frp_shear:
          title: Shear area of an FRP girder's webs
          clause: 5/704.5
          when: has_shear_rule
          require: section.web_area >= Aw_req
          unit: cm2
        web_bending: {title: Section modulus at an FRP member's webs, require: Z_web >= Z_web_req}
        plating_bending: {title: Section modulus at the attached plating, require: Z_plating >= Z_plating_req}
        bond:
          title: Area of the bond at a girder's end
          clause: 5/704.5
          when: has_shear_rule and given(Ab)
          require: Ab >= Ab_req
