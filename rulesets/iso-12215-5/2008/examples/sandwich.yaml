examples:
  light-sailing-craft:
    title: A curved sandwich panel in the bottom of a light sailing craft
    source: A separate calculation from the standard's formulas
    origin: derived
    note: The fibre masses are those of skins 2.0 mm and 1.5 mm thick.
    design:
      vessel: {propulsion: sail, length_hull: 11 m, length_waterline: 10 m, displacement: 4000 kg}
      laminates:
        bottom:
          fibre: e-glass
          plies:
            - {fabric: biaxial, weight: 1634.043 g/m2, fibre_content: 0.5}
            - {core: pvc-cross-linked, density: 100 kg/m3, thickness: 20 mm}
            - {fabric: biaxial, weight: 1225.532 g/m2, fibre_content: 0.5}
      panels:
        - {id: B1, zone: bottom, x: 5 m, width: 900 mm, length: 1350 mm, crown: 72 mm,
           laminate: bottom}
      options: {iso-12215-5: {category: A, GZ60: 1.1 m, evaluation_level: EL-b}}
    expect:
      vessel: {kSLS: 1.5009, PBS_BASE: 73.368 kN/m2, PBS_MIN: 19.404 kN/m2}
      B1:
        kL: 0.91683
        AD: 1.215 m2
        kR_D: 1.23
        kAR_D: 0.4500
        P: 30.270 kN/m2
        k2: 0.45370
        k3: 0.024280
        kSHC: 0.4235
        kC: 0.8336
        sig_wrinkling: 101.28 N/mm2
        sig_dci: 73.5 N/mm2
        sig_dto: 98.5 N/mm2
        tau_d: 0.61457 N/mm2
        SMo_req: 0.13079 cm3/cm
        SMi_req: 0.17528 cm3/cm
        I_req: 0.10867 cm4/cm
        ts_req: 17.140 mm
        wos_min: 1.035 kg/m2
        wis_min: 0.7245 kg/m2
        SMo: 0.39377 cm3/cm
        SMi: 0.30840 cm3/cm
        I: 0.40643 cm4/cm
        ts: 21.75 mm
        inner_skin_strength: pass
        core_shear: pass

  yacht-46m:
    title: Carbon sandwich panels of a 46 m sailing yacht
    source: D. Leidenfrost, thesis, Bremen 2015, appendices C.1 and C.2
    origin: published
    note: >-
      The yacht is beyond the standard's scope, and the thesis borrows only its materials and Eq 40,
      under a pressure from RINA's rules. So the length here is a stand-in and the pressure is
      imposed. The thesis rounds k3 before it uses it; the fibre masses give its skins of 3 and 2 mm.
    design:
      <<: &yacht
        vessel: {propulsion: sail, length_hull: 24 m}
        laminates:
          hull:
            fibre: carbon
            plies:
              - {fabric: quadraxial, weight: 2160 g/m2, fibre_content: 0.5}
              - {core: pvc-cross-linked, density: 150 kg/m3, thickness: 35 mm}
              - &thin {fabric: quadraxial, weight: 1440 g/m2, fibre_content: 0.5}
          deck:
            fibre: carbon
            plies: [*thin, {core: pvc-cross-linked, density: 100 kg/m3, thickness: 35 mm}, *thin]
        options: {iso-12215-5: {evaluation_level: EL-b}}
        overrides: {iso-12215-5: {panel.P: {value: 47.4 kN/m2, reason: from RINA's rules}}}
      panels:
        - &bottom {id: B1, zone: bottom, width: 2060 mm, length: 2377 mm, crown: 133 mm,
                   laminate: hull}
        - <<: *bottom
          id: B1-rounded
          overrides: {iso-12215-5: {k3: {value: 0.018, reason: as the thesis rounds it}}}
        - {<<: *bottom, id: D1, zone: deck, laminate: deck}
    expect:
      hull/1: {sig_ut: 243 N/mm2, sig_uc: 150 N/mm2, tau_u: 128 N/mm2, E: 28700 N/mm2}
      hull/2: {tau_uc: 1.92 N/mm2, Gc: 48 N/mm2, sig_ucc: 2.41 N/mm2, Eco: 162 N/mm2}
      deck/2: {tau_uc: 1.12 N/mm2, Gc: 31 N/mm2, sig_ucc: 1.32 N/mm2, Eco: 90 N/mm2}
      B1:
        sig_dto: 121.5 N/mm2
        sig_dci: 75 N/mm2
        sig_wrinkling: 182 N/mm2
        tau_d: 1.1 N/mm2
        kC: 0.885
        k3: 0.018
        ts: 37.5 mm
        I: 1.69 cm4/cm
        sandwich_inertia: pass
      B1-rounded: {I_req: 0.883 cm4/cm}
      D1: {ts: 37 mm, I: 1.37 cm4/cm}

  yacht-46m-unrounded:
    title: Its required second moment of area, with k3 unrounded
    source: A separate calculation of Eq 40
    origin: derived
    design: {<<: *yacht, panels: [*bottom]}
    expect:
      B1: {I_req: 0.8806 cm4/cm}

  equal-skins:
    title: A core of 20 mm between skins of 2 mm
    source: ISO 12215-5:2008 Annex D, table of sandwich sections
    origin: published
    note: >-
      The table comes from the short forms D.10 and D.11, which leave out the skins' own stiffness.
      That is 0.0013 cm4/cm, which is added to the half digit allowed.
    design:
      vessel: {propulsion: sail, length_hull: 10 m}
      laminates:
        even:
          fibre: carbon
          plies: [*thin, {core: balsa, density: 150 kg/m3, thickness: 20 mm}, *thin]
      panels: [{id: P1, zone: deck, laminate: even}]
    expect:
      P1: {SMo: 0.40 cm3/cm, I: {value: 0.48 cm4/cm, tolerance: 0.0063 cm4/cm}}
