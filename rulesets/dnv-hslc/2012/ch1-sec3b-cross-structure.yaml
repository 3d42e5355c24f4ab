title: Ch.1 Sec.3 B, a catamaran's cross structure
note: >-
  A cross beam is a stiffener of zone `wet-deck`, role `primary` and direction `transverse`. Its
  share of the loads between the hulls is added to its local load: here for a metal, and in `M` and
  `Q` for FRP.
source: the sister book alone, KR (2025) 3/406

rules:
  stiffener:
    is_cross_beam:
      title: The member joins a catamaran's hulls
      note: A primary member of the wet deck is taken to, where it states no `direction`.
      formula: >-
        zone == "wet-deck" and role == "primary"
        and not (given(direction) and direction == "longitudinal")
      evidence: stand-in
      source: our own reading

    loads_between_the_hulls:
      clause: Ch.1 Sec.3 B
      group:
        M_cross:
          title: Part of the transverse bending moment that the member carries
          cases:
            - {when: not is_cross_beam, formula: 0 kNm}
            - {when: L < 50, formula: share_M * MS, numeric: {L: m}}
            - out_of_scope: the transverse bending moment from 50 m is not covered
          unit: kNm
        Q_cross:
          title: Part of the shear force between the hulls that the member carries
          cases: [{when: not is_cross_beam, formula: 0 kN}, {formula: share_Q * S}]
          unit: kN

    stresses_in_a_metal_cross_beam:
      clause: Ch.1 Sec.3 B
      when: is_cross_beam and is_metal
      group:
        f1_cross:
          title: Material factor of the weaker of the beam and its plating
          formula: min(material.f1, plating_material.f1)
        sigma_cross:
          title: Normal stress in a cross beam, global and local
          formula: (M_cross + m / 1000 * p * b * l^2) / Z
          unit: N/mm2
        tau_cross:
          title: Mean shear stress in a cross beam's web, global and local
          formula: (Q_cross + 0.5 * p * b * l) / section.web_area
          unit: N/mm2
        sigma_e:
          title: Equivalent stress in a cross beam
          formula: sqrt(sigma_cross^2 + 3 * tau_cross^2)
          unit: N/mm2

checks:
  stiffener:
    metal_cross_beam:
      clause: Ch.1 Sec.3 B
      when: is_cross_beam and is_metal
      group:
        cross_bending:
          title: Normal stress in a cross beam
          require: sigma_cross <= 160 N/mm2 * f1_cross
        cross_shear:
          title: Shear stress in a cross beam
          require: tau_cross <= 90 N/mm2 * material.f1
        cross_combined:
          title: Equivalent stress in a cross beam
          require: sigma_e <= 180 N/mm2 * f1_cross
