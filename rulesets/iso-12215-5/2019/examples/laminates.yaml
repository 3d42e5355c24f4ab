examples:
  plies:
    title: Every row of breaking strains, aramid, roving-mat and turned plies
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      laminates:
        glass-mat: {fibre: e-glass, plies: [{fabric: mat, weight: 600 g/m2}]}
        glass-woven: {fibre: e-glass, plies: [{fabric: woven, weight: 600 g/m2}]}
        glass-double-bias: {fibre: e-glass, plies: [{fabric: double-bias, weight: 600 g/m2}]}
        glass-quadraxial: {fibre: e-glass, plies: [{fabric: quadraxial, weight: 600 g/m2}]}
        glass-unidirectional: {fibre: e-glass, plies: [{fabric: unidirectional, weight: 600 g/m2}]}
        carbon-woven: {fibre: carbon, plies: [{fabric: woven, weight: 600 g/m2}]}
        carbon-double-bias: {fibre: carbon, plies: [{fabric: double-bias, weight: 600 g/m2}]}
        carbon-quadraxial: {fibre: carbon, plies: [{fabric: quadraxial, weight: 600 g/m2}]}
        carbon-unidirectional: {fibre: carbon, plies: [{fabric: unidirectional, weight: 600 g/m2}]}
        aramid-woven: {fibre: aramid, plies: [{fabric: woven, weight: 300 g/m2, fibre_volume: 0.4}]}
        aramid-double-bias: {fibre: aramid, plies: [{fabric: double-bias, weight: 300 g/m2,
           fibre_volume: 0.4}]}
        roving-mat: {fibre: e-glass, plies: [{fabric: roving-mat, weight: 1100 g/m2}]}
        two-plies: {fibre: e-glass, plies: [{fabric: woven, weight: 800 g/m2}, {fabric: mat,
           weight: 300 g/m2}]}
        rich-roving-mat: {fibre: e-glass, plies: [{fabric: roving-mat, weight: 1000 g/m2, mat_share: 0.4,
           fibre_content: 0.45}]}
        turned: {fibre: e-glass, plies: [{fabric: woven, weight: 600 g/m2, angle: 45 deg},
           {fabric: unidirectional, weight: 600 g/m2, angle: 90 deg}, {fabric: unidirectional,
           weight: 300 g/m2, angle: 45 deg}, {fabric: unidirectional, weight: 300 g/m2, angle: -45 deg}]}
    expect:
      glass-mat: {sig_C_ut_0: 111.61 N/mm2, sig_C_uc_0: 140.55 N/mm2, sig_C_uf_0: 155.43 N/mm2,
         tau_C: 58.857 N/mm2}
      glass-woven: {sig_C_ut_0: 227.82 N/mm2, sig_C_uc_0: 205.77 N/mm2, sig_C_uf_0: 270.45 N/mm2,
         tau_C: 36.654 N/mm2}
      glass-double-bias: {sig_C_ut_0: 75.533 N/mm2, sig_C_uc_0: 72.682 N/mm2, sig_C_uf_0: 92.634 N/mm2,
         tau_C: 125.07 N/mm2}
      glass-quadraxial: {sig_C_ut_0: 156.36 N/mm2, sig_C_uc_0: 144.33 N/mm2, sig_C_uf_0: 187.63 N/mm2,
         tau_C: 78.102 N/mm2}
      glass-unidirectional: {sig_C_ut_0: 531.13 N/mm2, sig_C_uc_0: 391.36 N/mm2, sig_C_uf_0: 564.67 N/mm2,
         tau_C: 41.752 N/mm2, E_90: 6587.8 N/mm2}
      carbon-woven: {sig_C_ut_0: 380.49 N/mm2, sig_C_uc_0: 266.34 N/mm2, sig_C_uf_0: 460.39 N/mm2,
         tau_C: 30.792 N/mm2}
      carbon-double-bias: {sig_C_ut_0: 63.546 N/mm2, sig_C_uc_0: 61.896 N/mm2, sig_C_uf_0: 92.431 N/mm2,
         tau_C: 197.53 N/mm2}
      carbon-quadraxial: {sig_C_ut_0: 262.75 N/mm2, sig_C_uc_0: 211.35 N/mm2, sig_C_uf_0: 345.58 N/mm2,
         tau_C: 110.44 N/mm2}
      carbon-unidirectional: {sig_C_ut_0: 854.48 N/mm2, sig_C_uc_0: 598.13 N/mm2, sig_C_uf_0: 1033.9 N/mm2,
         tau_C: 37.779 N/mm2, E_90: 5629.7 N/mm2}
      aramid-woven/1: {E_C_0: 27338 N/mm2, G_C: 1677.0 N/mm2, t: 0.52083 mm}
      aramid-double-bias/1: {E_C_0: 6010.2 N/mm2, G_C: 12970 N/mm2, t: 0.52083 mm}
      roving-mat: {sig_C_ut_0: 163.48 N/mm2, sig_C_uc_0: 169.54 N/mm2, sig_C_uf_0: 222.82 N/mm2,
         tau_C: 42.037 N/mm2, thickness: 1.7434 mm}
      two-plies: {sig_C_ut_0: 163.48 N/mm2, sig_C_uc_0: 169.54 N/mm2, sig_C_uf_0: 222.82 N/mm2,
         tau_C: 42.037 N/mm2, thickness: 1.7434 mm}
      rich-roving-mat: {sig_C_ut_0: 175.60 N/mm2, sig_C_uc_0: 182.11 N/mm2, sig_C_uf_0: 239.34 N/mm2,
         tau_C: 49.930 N/mm2, thickness: 1.4091 mm}
      turned/1: {E_0: 6845.5 N/mm2}
      turned/2: {E_0: 6587.8 N/mm2, E_90: 27954 N/mm2}
      turned/3: {E_0: 7836.3 N/mm2}

  processes:
    title: Default fibre contents, and the boat building factor of each grade
    source: a separate calculation from the formulas as our sources give them
    origin: derived
    design:
      laminates:
        complex: {fibre: e-glass, options: {iso-12215-5: {surface: complex}}, plies: [{fabric: mat,
           weight: 600 g/m2}, {fabric: woven, weight: 600 g/m2}, {fabric: double-bias, weight: 600 g/m2},
           {fabric: unidirectional, weight: 600 g/m2}]}
        infused: {fibre: e-glass, process: infusion, plies: [{fabric: mat, weight: 600 g/m2},
           {fabric: woven, weight: 600 g/m2}, {fabric: double-bias, weight: 600 g/m2},
           {fabric: unidirectional, weight: 600 g/m2}]}
        hand-layup-tested: {fibre: e-glass, process: hand-layup, plies: [{fabric: mat, weight: 600 g/m2}],
           options: {iso-12215-5: {building_quality: tested}}}
        hand-layup-high: {fibre: e-glass, process: hand-layup, plies: [{fabric: mat, weight: 600 g/m2}],
           options: {iso-12215-5: {building_quality: high}}}
        hand-layup-low: {fibre: e-glass, process: hand-layup, plies: [{fabric: mat, weight: 600 g/m2}],
           options: {iso-12215-5: {building_quality: low}}}
        infusion-tested: {fibre: e-glass, process: infusion, plies: [{fabric: mat, weight: 600 g/m2}],
           options: {iso-12215-5: {building_quality: tested}}}
        infusion-high: {fibre: e-glass, process: infusion, plies: [{fabric: mat, weight: 600 g/m2}],
           options: {iso-12215-5: {building_quality: high}}}
        infusion-low: {fibre: e-glass, process: infusion, plies: [{fabric: mat, weight: 600 g/m2}],
           options: {iso-12215-5: {building_quality: low}}}
    expect:
      complex/1: {t: 1.7491 mm}
      complex/2: {t: 0.97656 mm}
      complex/3: {t: 0.91912 mm}
      complex/4: {t: 0.80541 mm}
      infused/1: {t: 0.78125 mm}
      infused/2: {t: 0.46875 mm}
      infused/3: {t: 0.44222 mm}
      infused/4: {t: 0.44222 mm}
      hand-layup-tested: {kBB_claimed: 1.0000}
      hand-layup-high: {kBB_claimed: 0.95000}
      hand-layup-low: {kBB_claimed: 0.75000}
      infusion-tested: {kBB_claimed: 1.0000}
      infusion-high: {kBB_claimed: 1.0000}
      infusion-low: {kBB_claimed: 0.80000}
