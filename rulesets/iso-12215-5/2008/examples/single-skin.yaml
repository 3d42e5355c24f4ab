examples:
  seven-plies:
    title: A flat strip of mat and roving, ply by ply and as a whole
    source: ISO 12215-5:2008 Table H.2
    origin: published
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      laminates:
        whole: &stack
          fibre: e-glass
          plies:
            - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30, count: 2}
            - {fabric: woven, weight: 500 g/m2, fibre_content: 0.48}
            - repeat: 2
              plies:
                - {fabric: mat, weight: 450 g/m2, fibre_content: 0.30}
                - {fabric: woven, weight: 800 g/m2, fibre_content: 0.48}
        layered: {<<: *stack, options: {iso-12215-5: {ply_by_ply: true}}}
      panels:
        - {id: H, zone: bottom, width: 400 mm, length: 2000 mm, laminate: layered}
        - {id: simple, zone: bottom, width: 400 mm, length: 2000 mm, laminate: whole}
      options: {iso-12215-5: {evaluation_level: EL-b}}
      overrides: {iso-12215-5: {panel.P: {value: 26 kN/m2, reason: the example's pressure}}}
    expect:
      H:
        Fd: 5.2 N/mm
        Md: 347 Nmm/mm
        t: 6.219 mm
        zNA: 3.38 mm
        EI: 183255 Nmm2/mm
        ply_stress: pass
      H/1: {sig_outer: 40.9 N/mm2, compliance: 1.04}
      H/2: {compliance: 1.31}
      H/3: {compliance: 1.85}
      H/4: {compliance: 2.63}
      H/5: {compliance: 3.82}
      H/6: {compliance: 2.68}
      H/7: {sig_inner: -71.1 N/mm2, compliance: 1.01}
      whole: {psi: 0.384}
      simple: {sig_d: 90.5 N/mm2, t_req: 4.79 mm, frp_plating: pass}

  top-hats:
    title: Top hats of mat on mat plating
    source: ISO 12215-5:2008 Table G.1
    origin: published
    note: >-
      The table takes 2.34 mm for each kg/m2, which by Eq C.2 is a fibre content of 0.29947. The
      plating's fibre masses are those of 5 mm and 10 mm.
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      laminates:
        wall-600:
          fibre: e-glass
          plies: [{<<: &mat {fabric: mat, fibre_content: 0.29947}, weight: 600 g/m2}]
        wall-1800: {fibre: e-glass, plies: [{<<: *mat, weight: 1800 g/m2}]}
        plate-5: {fibre: e-glass, plies: [{<<: *mat, weight: 2136.75 g/m2}]}
        plate-10: {fibre: e-glass, plies: [{<<: *mat, weight: 4273.5 g/m2}]}
      stiffeners:
        - {id: small, zone: bottom, spacing: 500 mm, plating_laminate: plate-5,
           section: {shape: top-hat, height: 25 mm, base_width: 36 mm, flange_width: 30 mm,
                     laminate: wall-600}}
        - {id: large, zone: bottom, spacing: 500 mm, plating_laminate: plate-10,
           section: {shape: top-hat, height: 100 mm, base_width: 150 mm, flange_width: 125 mm,
                     laminate: wall-1800}}
    expect:
      small: {SM: 1.8 cm3, AW: 0.7 cm2, I: 5 cm4}
      large: {SM: 81.2 cm3, AW: 8.4 cm2, I: 715 cm4}
