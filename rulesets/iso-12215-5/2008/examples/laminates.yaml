examples:
  fibre-contents:
    title: Fibre content from Table C.2, from a share by volume and from a thickness
    source: >-
      A separate calculation of Table C.2 and Eq C.1 to C.6. From a share by volume, the mass share is
      that of fibre and resin, the resin at 1.2 g/cm3
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      laminates:
        simple: {fibre: e-glass, plies: [{fabric: biaxial, weight: 600 g/m2},
           {fabric: unidirectional, weight: 600 g/m2}]}
        complex: {fibre: e-glass, options: {iso-12215-5: {surface: complex}},
           plies: &five [{fabric: mat, weight: 450 g/m2}, {fabric: woven, weight: 600 g/m2},
           {fabric: roving-mat, weight: 800 g/m2, mat_share: 0.375}, {fabric: biaxial, weight: 600 g/m2},
           {fabric: unidirectional, weight: 600 g/m2}]}
        bagged: {fibre: e-glass, process: vacuum-bag, plies: *five}
        carbon-tape: {fibre: carbon, options: {iso-12215-5: {surface: complex}},
           plies: [{fabric: unidirectional, weight: 300 g/m2}]}
        aramid-cloth: {fibre: aramid, plies: [{fabric: woven, weight: 300 g/m2}]}
        by-volume: {fibre_volume: 0.4, plies: [{fabric: woven, weight: 500 g/m2, fibre: e-glass},
           {fabric: woven, weight: 500 g/m2, fibre: carbon}, {fabric: woven, weight: 500 g/m2, fibre: aramid}]}
        gauged: {fibre: e-glass, plies: [{fabric: woven, weight: 800 g/m2, thickness: 1.1 mm}]}
        unmeasured: {fibre: e-glass, options: {iso-12215-5: {evaluation_level: EL-b}},
           plies: [{fabric: mat, weight: 450 g/m2}]}
    expect:
      simple/1: {psi: 0.50000}
      simple/2: {psi: 0.55000}
      complex/1: {psi: 0.25000}
      complex/2: {psi: 0.36000}
      complex/3: {psi: 0.30875}
      complex/4: {psi: 0.38000}
      complex/5: {psi: 0.41000}
      bagged/1: {psi: 0.36000}
      bagged/2: {psi: 0.58000}
      bagged/3: {psi: 0.47750}
      bagged/4: {psi: 0.60000}
      bagged/5: {psi: 0.66000}
      carbon-tape/1: {psi: 0.32590}
      aramid-cloth/1: {psi: 0.34600, t: 0.67944 mm}
      by-volume/1: {t_stated: 0.48828 mm, psi: 0.58716}
      by-volume/2: {t_stated: 0.69444 mm, psi: 0.50000}
      by-volume/3: {t_stated: 0.86207 mm, psi: 0.44615}
      gauged/1: {psi: 0.45845}
      unmeasured: {sig_uf: 121.74 MPa}

  default-properties:
    title: Default properties of each fibre and fabric, and where tests lower them
    source: >-
      A separate calculation of Tables C.4 to C.6 and C.3.5, and of our own limits on the fibre content
      and our precaution after a poor test
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      laminates:
        glass-tape: {fibre: e-glass, fibre_content: 0.55, plies: [{fabric: unidirectional, weight: 500 g/m2}]}
        carbon-tape: {fibre: carbon, fibre_content: 0.55, plies: [{fabric: unidirectional, weight: 500 g/m2}]}
        carbon-cloth: {fibre: carbon, fibre_content: 0.45, plies: [{fabric: woven, weight: 500 g/m2}]}
        aramid-tape: {fibre: aramid, fibre_content: 0.55, plies: [{fabric: unidirectional, weight: 500 g/m2}]}
        aramid-cloth: {fibre: aramid, fibre_content: 0.45, plies: [{fabric: woven, weight: 500 g/m2}]}
        turned: {fibre: e-glass, fibre_content: 0.55,
           plies: [{fabric: unidirectional, weight: 500 g/m2, angle: 90 deg},
           {fabric: unidirectional, weight: 500 g/m2, angle: 180 deg}]}
        sprayed: {fibre: e-glass, fibre_content: 0.21, process: spray-up, plies: [{fabric: mat, weight: 900 g/m2}]}
        too-rich: {fibre: e-glass, fibre_content: 0.82, plies: [{fabric: woven, weight: 500 g/m2}]}
        poor-test: {fibre: e-glass, fibre_content: 0.3, process: spray-up, tensile_strength: 56 MPa,
           plies: [{fabric: mat, weight: 900 g/m2}]}
        tested: {fibre: e-glass, fibre_content: 0.5, tensile_strength: 210 MPa,
           options: {iso-12215-5: {evaluation_level: EL-a}}, plies: [{fabric: woven, weight: 500 g/m2}]}
      options: {iso-12215-5: {evaluation_level: EL-b}}
    expect:
      glass-tape/1: {sig_ut: 483.20 MPa, sig_uc: 327.50 MPa, E: 25307 MPa, sig_ut_90: 42.000 MPa,
         sig_uc_90: 105.00 MPa, E_90: 5751.5 MPa, tau_u: 50.000 MPa, G: 2381.9 MPa}
      carbon-tape/1: {sig_ut: 900.00 MPa, sig_uc: 495.00 MPa, E: 90100 MPa, sig_ut_90: 24.125 MPa,
         sig_uc_90: 72.375 MPa, E_90: 5326.8 MPa, tau_u: 41.775 MPa, G: 2840.0 MPa}
      carbon-cloth/1: {sig_ut: 355.50 MPa, sig_uc: 219.50 MPa, tau_u: 49.000 MPa, E: 36000 MPa, G: 5100.0 MPa,
         sig_uf: 339.27 MPa}
      aramid-tape/1: {sig_ut: 750.00 MPa, sig_uc: 187.00 MPa, E: 55250 MPa, sig_ut_90: 26.600 MPa,
         sig_uc_90: 66.500 MPa, E_90: 3452.5 MPa, tau_u: 37.650 MPa, G: 2649.8 MPa}
      aramid-cloth/1: {sig_ut: 314.00 MPa, sig_uc: 112.50 MPa, tau_u: 45.000 MPa, E: 23250 MPa, G: 3400.0 MPa,
         sig_uf: 207.06 MPa}
      turned/1: {sig_ut: 42.000 MPa, E: 5751.5 MPa, E_90: 25307 MPa}
      turned/2: {E: 25307 MPa}
      sprayed/1: {sig_ut: 56.500 MPa, sig_uf: 120.23 MPa, k_tested: 1.0000}
      too-rich/1: {sig_ut: out-of-scope}
      poor-test: {sig_uf: 107.20 MPa}
      tested/1: {sig_ut: 210.00 MPa, G: 3090.0 MPa}

  angled-fabrics:
    title: Fabrics at 45 degrees and quadraxials, within the fibre contents of Table C.7 and beyond
    source: >-
      A separate calculation of Table C.7, and of our own stand-ins beyond its fibre contents and for a
      pair of tapes
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      laminates:
        glass-bias: {fibre: e-glass, fibre_content: 0.52, plies: [{fabric: double-bias, weight: 600 g/m2}]}
        lean-bias: {fibre: e-glass, fibre_content: 0.4, plies: [{fabric: double-bias, weight: 600 g/m2}]}
        rich-quad: {fibre: e-glass, fibre_content: 0.63, plies: [{fabric: quadraxial, weight: 800 g/m2}]}
        carbon-bias: {fibre: carbon, fibre_content: 0.42, plies: [{fabric: woven, weight: 400 g/m2, angle: 135 deg}]}
        rich-carbon: {fibre: carbon, fibre_content: 0.53, plies: [{fabric: quadraxial, weight: 800 g/m2}]}
        pair: {fibre: e-glass, fibre_content: 0.52, plies: [{fabric: unidirectional, weight: 300 g/m2, angle: 45 deg},
           {fabric: unidirectional, weight: 300 g/m2, angle: -45 deg}]}
        odd-pair: {fibre: e-glass, fibre_content: 0.52,
           plies: [{fabric: unidirectional, weight: 300 g/m2, angle: 45 deg},
           {fabric: unidirectional, weight: 315.5 g/m2, angle: -45 deg}]}
      options: {iso-12215-5: {evaluation_level: EL-b}}
    expect:
      glass-bias/1: {sig_ut: 95.000 MPa, sig_uc: 95.000 MPa, tau_u: 143.28 MPa, E: 6642.0 MPa}
      lean-bias/1: {sig_ut: 64.137 MPa, sig_uc: 64.137 MPa, tau_u: 126.00 MPa, E: 4590.0 MPa}
      rich-quad/1: {sig_ut: 207.75 MPa, sig_uc: 162.00 MPa, tau_u: 94.600 MPa, E: 13350 MPa}
      carbon-bias/1: {sig_ut: 65.160 MPa, sig_uc: 60.360 MPa, tau_u: 191.20 MPa, E: 8250.0 MPa, psi_C7_low: 0.40000}
      rich-carbon/1: {sig_ut: 243.00 MPa, sig_uc: 150.00 MPa, tau_u: 127.50 MPa, E: 28700 MPa}
      pair/1: {sig_ut: 95.000 MPa}
      odd-pair/1: {sig_ut: out-of-scope}
