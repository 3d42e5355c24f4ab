examples:
  planing-yacht-category-a:
    title: Base planing pressure of a 22 m motor yacht in category A
    source: Tivari 2022, tables 16 to 19, as a public program quotes them
    origin: published
    design:
      vessel: &yacht
        {propulsion: motor, length_waterline: 22.06 m, beam_chine: 6.83 m, deadrise: 20.1 deg,
         speed: 25 kn, displacement: 95400 kg}
      options: {iso-12215-5: {category: A}}
    expect:
      vessel: {kDYN: 1.19, PBMP_BASE: 138.7 kN/m2}
  planing-yacht-category-b:
    title: The same yacht in category B
    source: Tivari 2022, tables 16 to 19, as a public program quotes them
    origin: published
    design: {vessel: *yacht, options: {iso-12215-5: {category: B}}}
    expect:
      vessel: {PBMP_BASE: 130.7 kN/m2}

  hand-laid-glass:
    title: Default properties of hand-laid mat, woven roving and roving-mat
    source: ship-ai-design-project, from the worked tables of the Korean adoption
    origin: published
    note: >-
      The source gives no fibre content for the last two, which take the defaults. It works the design
      stresses from strengths rounded to 1 N/mm2, which moves them by up to 0.45 %, and with no kG.
    design:
      laminates:
        mat: {fibre: e-glass, plies: [{fabric: mat, weight: 450 g/m2}]}
        roving: {fibre: e-glass, plies: [{fabric: woven, weight: 800 g/m2}]}
        combined: {fibre: e-glass, plies: [{fabric: roving-mat, weight: 1100 g/m2}]}
      panels: [{id: B1, zone: bottom, laminate: mat}]
      options: {iso-12215-5: {building_quality: tested}}
      overrides:
        iso-12215-5:
          kG: {value: 1, reason: the source has none}
          kBB: {value: 1, reason: the source's}
    expect:
      mat/1: {E_C_0: {value: 8267 N/mm2, tolerance: 1 N/mm2}, G_C: 2943 N/mm2}
      mat:
        sig_C_ut_0: 112 N/mm2
        sig_C_uc_0: 141 N/mm2
        sig_C_uf_0: 155 N/mm2
        tau_C: 59 N/mm2
        sig_dt_0: {value: 50.4 N/mm2, tolerance: 0.45 %}
        tau_d: {value: 26.55 N/mm2, tolerance: 0.45 %}
      B1: {sig_d: {value: 69.75 N/mm2, tolerance: 0.45 %}}
      roving: {E_0: 14698 N/mm2}
      combined: {E_0: {value: 12109 N/mm2, tolerance: 1 N/mm2}}

  fibre-contents:
    title: Share by mass, thickness and density at the default shares by volume
    source: the GDP_ISO12215 workbook, Table C.7
    origin: published
    note: The workbook's thickness of 2.924 mm at 0.134 is from a share with more digits, and is left out.
    design:
      laminates:
        L:
          fibre: e-glass
          plies:
            - {fabric: mat, weight: 1 kg/m2, fibre_volume: 0.167}
            - {fabric: woven, weight: 1 kg/m2, fibre_volume: 0.300}
            - {fabric: unidirectional, weight: 1 kg/m2, fibre_volume: 0.364}
            - {fabric: mat, weight: 1 kg/m2, fibre_volume: 0.134}
            - {fabric: unidirectional, weight: 1 kg/m2, fibre_volume: 0.530}
            - {fabric: woven, fibre: carbon, weight: 1 kg/m2, fibre_volume: 0.300}
            - {fabric: unidirectional, fibre: carbon, weight: 1 kg/m2, fibre_volume: 0.364}
    expect:
      L/1: {psi: 0.300, t: 2.34 mm, rho: 1.43 g/cm3}
      L/2: {psi: 0.478, t: 1.302 mm, rho: 1.61 g/cm3}
      L/3: {psi: 0.550, t: 1.073 mm, rho: 1.70 g/cm3}
      L/4: {psi: 0.248, rho: 1.38 g/cm3}
      L/5: {psi: 0.706, t: 0.737 mm, rho: 1.92 g/cm3}
      L/6: {psi: 0.389, t: 1.87 mm, rho: 1.37 g/cm3}
      L/7: {psi: 0.459, t: 1.54 mm, rho: 1.41 g/cm3}

  three-plies:
    title: Mat, woven roving and mat, hand laid on a simple shape
    source: a test of the GALCAD program
    origin: published
    design:
      laminates:
        L:
          fibre: e-glass
          plies: [&mat {fabric: mat, weight: 450 g/m2}, {fabric: woven, weight: 600 g/m2}, *mat]
    expect:
      L/1: {t: 1.053 mm}
      L/2: {t: 0.781 mm}
      L: {mass_per_area: 4.26 kg/m2}

  metals:
    title: Design stresses of four alloys, and the slenderness of flat bars
    source: the GDP_ISO12215 workbook, Table B.1; slenderness from ship-ai-design-project
    origin: published
    note: The source rounds the web limit of a steel tee, 50.8, down to 50, so that one is left out.
    design:
      materials:
        mild: {kind: steel, modulus: 210000 N/mm2, yield_strength: 235 N/mm2}
        aluminium-5083-h32: {modulus: 70000 N/mm2}
      sections:
        bar: {shape: flat-bar, height: 60 mm, web_thickness: 6 mm}
        tee: {shape: tee, height: 60 mm, web_thickness: 4 mm, flange_width: 40 mm, flange_thickness: 5 mm}
      panels:
        - {id: P5052, zone: bottom, material: aluminium-5052-h32}
        - {id: P5086, zone: bottom, material: aluminium-5086-h34}
        - {id: P5083, zone: bottom, material: aluminium-5083-h32}
        - {id: P5059, zone: bottom, material: aluminium-5059-h34}
      stiffeners:
        - {id: S5052, zone: bottom, section: bar, material: aluminium-5052-h32}
        - {id: S5086, zone: bottom, section: bar, material: aluminium-5086-h34}
        - {id: S5083, zone: bottom, section: tee, material: aluminium-5083-h32}
        - {id: S5059, zone: bottom, section: bar, material: aluminium-5059-h34}
        - {id: steel, zone: bottom, section: bar, material: mild}
    expect:
      P5052: {sig_d: 59 N/mm2}
      P5086: {sig_d: 90 N/mm2}
      P5083: {sig_d: 113 N/mm2}
      P5059: {sig_d: 144 N/mm2}
      S5052: {sig_d: 46 N/mm2, tau_d: 26 N/mm2}
      S5086: {sig_d: 70 N/mm2, tau_d: 41 N/mm2}
      S5083: {sig_d: 88 N/mm2, tau_d: 51 N/mm2, flange_limit: 12, web_limit: 40}
      S5059: {sig_d: 112 N/mm2, tau_d: 65 N/mm2}
      steel: {web_limit: 15}

  proa-float:
    title: Area and lengthwise factors on the float of a sailing proa
    source: the traceability page of the solar-proa design check
    origin: published
    note: >-
      It tests kAR and kL only. The source has its own base pressure, 2 * 2350^0.3 + 18, takes kR as 1
      and applies no minimum.
    design:
      vessel: {propulsion: sail, length_waterline: 9.3 m, displacement: 2350 kg}
      panels: [{id: float, zone: bottom, x: 4.65 m}]
      options: {iso-12215-5: {category: C}}
      overrides:
        iso-12215-5:
          PBS_BASE: {value: 38.53 kN/m2, reason: the source's exponent}
          PBS_MIN_PLT: {value: 0 kN/m2, reason: the source has no minimum}
          panel.kR: {value: 1, reason: the source's}
          panel.AD: {value: 1.72 m2, reason: half of the float's bottom}
    expect:
      float: {PBS: 5.7 kN/m2}
