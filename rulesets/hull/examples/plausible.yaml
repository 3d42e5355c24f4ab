examples:
  usual-figures:
    title: The ranges outside which a figure draws a warning
    source: >-
      These ranges are our own, so no outside figure can bear them out. They are worked from the
      library's statement of them, and guard only against an unmeant change.
    origin: derived
    design:
      materials:
        alloy: {kind: aluminium}
        steel: {kind: steel}
        fir: {kind: softwood, density: 500 kg/m3}
        oak: {kind: hardwood, density: 700 kg/m3}
      laminates:
        a:
          resin: polyester
          fibre: e-glass
          plies:
            - {fabric: mat, weight: 450 g/m2, fibre_content: 0.3, process: hand-layup}
            - {fabric: unidirectional, fibre: carbon, weight: 600 g/m2, fibre_content: 0.5}
            - {fabric: woven, fibre: aramid, weight: 300 g/m2, fibre_content: 0.45, process: hand-layup}
            - {core: pet, density: 110 kg/m3, thickness: 10 mm}
            - {core: plywood, density: 500 kg/m3, thickness: 10 mm}
            - {core: phenolic-honeycomb-96, thickness: 10 mm}
            - {core: rohacell-71, thickness: 10 mm}
            - {fabric: mat, weight: 450 g/m2, fibre_content: 0.4, process: infusion}
      sections:
        other: &table {height: 100 mm, web_thickness: 6 mm, area: 7 cm2, centroid: 55 mm, inertia: 60 cm4}
        bar: {<<: *table, shape: flat-bar}
        bulb: {<<: *table, shape: bulb-flat}
        tee: {<<: *table, shape: tee, flange_width: 50 mm, flange_thickness: 8 mm}
      stiffeners:
        - {id: flat, material: steel, section: bar}
        - {id: flanged, material: steel, section: tee}
        - {id: wooden, material: oak, section: tee}
    expect:
      e-glass: {least_usual_modulus: 55 GPa, greatest_usual_modulus: 100 GPa,
        usual_density: 2550 kg/m3}
      carbon: {least_usual_modulus: 150 GPa, greatest_usual_modulus: 950 GPa,
        usual_density: 1800 kg/m3}
      aramid: {least_usual_modulus: 50 GPa, greatest_usual_modulus: 190 GPa,
        usual_density: 1450 kg/m3}
      alloy: {least_usual_density: 2500 kg/m3, greatest_usual_density: 2900 kg/m3,
        least_usual_modulus: 62.0 GPa, greatest_usual_modulus: 80.0 GPa,
        greatest_usual_strength: 500 MPa, greatest_usual_welded_strength: 210 MPa}
      steel: {least_usual_density: 7500 kg/m3, greatest_usual_density: 8200 kg/m3,
        least_usual_modulus: 180.0 GPa, greatest_usual_modulus: 220.0 GPa,
        greatest_usual_strength: 1100 MPa, greatest_usual_welded_strength: 800 MPa}
      fir: {least_usual_density: 250 kg/m3, greatest_usual_density: 900 kg/m3,
        least_usual_modulus: 1.5 GPa, greatest_usual_modulus: 18.0 GPa}
      oak: {least_usual_density: 100 kg/m3, greatest_usual_density: 1350 kg/m3,
        least_usual_modulus: 4.2 GPa, greatest_usual_modulus: 25.2 GPa}
      a: {usual_strength: 477.08 MPa, usual_modulus: 35262 MPa}
      a/1: {greatest_usual_weight: 1500 g/m2, least_usual_content: 0.180,
        greatest_usual_content: 0.450}
      a/2: {greatest_usual_weight: 5000 g/m2, least_usual_content: 0.250,
        greatest_usual_content: 0.790}
      a/3: {greatest_usual_weight: 2500 g/m2, least_usual_content: 0.250,
        greatest_usual_content: 0.650}
      a/8: {greatest_usual_weight: 1500 g/m2, least_usual_content: 0.180,
        greatest_usual_content: 0.560}
      a/4: {usual_shear_strength: 0.7700 MPa, usual_shear_modulus: 22.00 MPa,
        usual_compressive_strength: 1.430 MPa, usual_core_modulus: 77.00 MPa}
      a/5: {usual_shear_strength: 2.500 MPa, usual_shear_modulus: 150.0 MPa,
        usual_compressive_strength: 10.00 MPa, usual_core_modulus: 1000 MPa}
      a/6: {usual_shear_strength: 1.920 MPa, usual_shear_modulus: 163.2 MPa,
        usual_compressive_strength: 4.320 MPa, usual_core_modulus: 576.0 MPa}
      a/7: {usual_shear_strength: 1.050 MPa, usual_shear_modulus: 30.00 MPa,
        usual_compressive_strength: 1.500 MPa, usual_core_modulus: 105.0 MPa}
      bar: {greatest_usual_area: 7.200 cm2}
      bulb: {greatest_usual_area: 15.00 cm2}
      tee: {greatest_usual_area: 16.80 cm2}
      other: {greatest_usual_area: 48.00 cm2}
      flat: {greatest_usual_slenderness: 35}
      flanged: {greatest_usual_slenderness: 130}
      wooden: {greatest_usual_slenderness: 100}
