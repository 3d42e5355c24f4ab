examples:
  stiffener-loads:
    title: Curved, floating and mixed stiffeners, their design stresses and effective plating
    source: >-
      A separate calculation of Eq 48 to 53, Tables 16 to 19 and H.3, with sections by the parallel-axis
      theorem
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      materials:
        sheet: {kind: plywood, density: 550 kg/m3, veneers: 7}
        spruce: {kind: softwood, density: 400 kg/m3, modulus: 6700 MPa}
      laminates:
        mat: {fibre: e-glass, fibre_content: 0.3, plies: [{fabric: mat, weight: 1800 g/m2}]}
        tape: {fibre: e-glass, fibre_content: 0.5, plies: [{fabric: unidirectional, weight: 4000 g/m2}]}
        cloth: {fibre: e-glass, fibre_content: 0.5, plies: [{fabric: woven, weight: 6000 g/m2}]}
      sections:
        hat: {shape: top-hat, height: 80 mm, flange_width: 60 mm, laminate: mat}
      stiffeners:
        - {id: steel, <<: &steel {zone: bottom, spacing: 500 mm, span: 1000 mm, material: steel-a, section: FB 60x6,
           plating_thickness: 4 mm}, crown: 32 mm}
        - {id: alloy, <<: *steel, material: aluminium-5083-h111, crown: 174 mm,
           options: {iso-12215-5: {beside_opening: true}}}
        - {id: floating, <<: *steel, section: T 70x80x6x10, crown: 220 mm, options: {iso-12215-5: {floating: true}}}
        - {id: wash-plate, <<: *steel, zone: tank, options: {iso-12215-5: {on_wash_plate: true}}}
        - {id: batten, zone: bottom, spacing: 500 mm, span: 1000 mm, crown: 100 mm, material: spruce,
           section: FB 60x30, plating_material: sheet, plating_thickness: 12 mm, ply_direction: along}
        - {id: curved-hat, <<: &hat {zone: bottom, spacing: 500 mm, section: hat, plating_laminate: cloth},
           span: 1000 mm, crown: 100 mm}
        - {id: across-tape, <<: *hat, span: 1000 mm, plating_laminate: tape, ply_direction: across}
        - {id: long-hat, <<: *hat, span: 1410 mm}
        - {id: loose-hat, <<: *hat, span: 690 mm, options: {iso-12215-5: {floating: true}}}
      options: {iso-12215-5: {evaluation_level: EL-b}}
      overrides: {iso-12215-5: {stiffener.P: {value: 30 kN/m2, reason: the example's pressure}}}
    expect:
      steel: {kCS: 0.99344, be: 326.00 mm, AW_req: 0.70922 cm2, SM_req: 6.6051 cm3}
      alloy: {kCS: 0.52058, be: 123.00 mm}
      floating: {kCS: 0.50000, AW_req: 1.0638 cm2, SM: 7.7359 cm3}
      wash-plate: {SM_req: 3.3243 cm3}
      batten: {sig_dp: 18.512 MPa, EI_req: 5.2395e8 Nmm2}
      curved-hat: {sig_d: 58.500 MPa, sig_dp: 98.500 MPa, tau_d: 31.000 MPa, I_req: 8.1867 cm4}
      across-tape: {sig_dp: 21.000 MPa}
      long-hat: {sig_web_top: 61.418 MPa, web_compression: fail}
      loose-hat: {sig_web_foot: 44.782 MPa, web_tension: fail}

  proportions:
    title: Greatest proportions of webs and flanges, and their relief at low stress
    source: A separate calculation of Tables 20 and 21, and of our own ratio for a bulb flat
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      materials:
        sheet: {kind: plywood, density: 550 kg/m3, veneers: 7}
      laminates:
        glass: {fibre: e-glass, fibre_content: 0.3, plies: [{fabric: mat, weight: 1800 g/m2}]}
        carbon: {fibre: carbon, fibre_content: 0.5, plies: [{fabric: woven, weight: 1800 g/m2}]}
      sections:
        hat: {shape: top-hat, height: 40 mm, flange_width: 50 mm, web_thickness: 3 mm, flange_thickness: 3 mm}
      stiffeners:
        - {id: glass-tee, zone: bottom, section: {shape: tee, height: 60 mm, flange_width: 50 mm, laminate: glass}}
        - {id: glass-hat, zone: bottom,
           section: {shape: top-hat, height: 60 mm, flange_width: 50 mm, laminate: glass}}
        - {id: carbon-tee, zone: bottom, section: {shape: tee, height: 60 mm, flange_width: 50 mm, laminate: carbon}}
        - {id: carbon-hat, zone: bottom,
           section: {shape: top-hat, height: 60 mm, flange_width: 50 mm, laminate: carbon}}
        - {id: alloy-tee, zone: bottom, material: aluminium-5083-h111, section: T 60x50x6}
        - {id: alloy-hat, zone: bottom, material: aluminium-5083-h111, section: hat}
        - {id: steel-tee, zone: bottom, material: steel-a, section: T 60x50x6}
        - {id: steel-hat, zone: bottom, material: steel-a, section: hat}
        - {id: ply-tee, zone: bottom, material: sheet, section: T 60x50x6}
        - {id: ply-hat, zone: bottom, material: sheet, section: hat}
        - {id: bulb, zone: bottom, material: steel-a, section: HP 100x6}
        - {id: bent-76, zone: bottom, material: steel-a, section: hat, plating_thickness: 3 mm, spacing: 500 mm,
           span: 1010 mm}
        - {id: bent-84, zone: bottom, material: steel-a, section: hat, plating_thickness: 3 mm, spacing: 500 mm,
           span: 1060 mm}
        - {id: sheared-76, zone: bottom, material: steel-a, section: hat, plating_thickness: 3 mm, spacing: 1000 mm,
           span: 1290 mm}
        - {id: sheared-84, zone: bottom, material: steel-a, section: hat, plating_thickness: 3 mm, spacing: 1000 mm,
           span: 1420 mm}
      options: {iso-12215-5: {evaluation_level: EL-b}}
      overrides: {iso-12215-5: {stiffener.P: {value: 30 kN/m2, reason: the example's pressure}}}
    expect:
      glass-tee: {flat_bar_limit: 8, web_limit: 30, flange_limit: 8}
      glass-hat: {flange_limit: 21}
      carbon-tee: {flat_bar_limit: 13, web_limit: 40, flange_limit: 13}
      carbon-hat: {flange_limit: 35}
      alloy-tee: {flat_bar_limit: 12, web_limit: 40, flange_limit: 12}
      alloy-hat: {flange_limit: 25}
      steel-tee: {flat_bar_limit: 15, web_limit: 50, flange_limit: 15, d: 22.000 mm}
      steel-hat: {flange_limit: 40}
      ply-tee: {flat_bar_limit: 10, web_limit: 40, flange_limit: 10}
      ply-hat: {flange_limit: 25}
      bulb: {web_limit: 25.500}
      bent-76: {web_allowed: 91.522, flange_allowed: 45.824}
      bent-84: {web_allowed: 89.337, flange_allowed: 40.000}
      sheared-76: {web_allowed: 57.263, flange_allowed: 40.000}
      sheared-84: {web_allowed: 50.000, flange_allowed: 40.000}
