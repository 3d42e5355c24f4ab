examples:
  panel-factors:
    title: Factors for aspect ratio and curvature, and the crown left between top hats
    source: >-
      A separate calculation of Tables 5, 6, 8 and 12. The crown between top hats is from the theorem of
      intersecting chords
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      materials:
        hard-alloy: {kind: aluminium, tensile_strength: 300 MPa, yield_strength: 250 MPa,
           welded_tensile_strength: 240 MPa, welded_yield_strength: 180 MPa}
      laminates:
        cloth: {fibre: e-glass, fibre_content: 0.5, plies: [{fabric: woven, weight: 4000 g/m2}]}
        tape: {fibre: e-glass, fibre_content: 0.5, plies: [{fabric: unidirectional, weight: 4000 g/m2}]}
      panels:
        - {id: square, <<: &panel {zone: bottom, width: 500 mm, laminate: cloth}, length: 500 mm, crown: 16 mm}
        - {id: a-2.1, <<: *panel, length: 1050 mm, crown: 87 mm}
        - {id: a-3.5, <<: *panel, length: 1750 mm, crown: 110 mm}
        - {id: stepped, <<: *panel, length: 1250 mm, options: {iso-12215-5: {kSHC_above_2: greatest}}}
        - {id: one-way, <<: *panel, length: 600 mm, laminate: tape, ply_direction: width}
        - {id: between-hats, <<: *panel, length: 900 mm, crown: 40 mm, stiffener_base: 100 mm}
        - {id: welded, zone: bottom, width: 500 mm, length: 900 mm, material: hard-alloy}
      options: {iso-12215-5: {evaluation_level: EL-b}}
      overrides: {iso-12215-5: {panel.P: {value: 30 kN/m2, reason: the example's pressure}}}
    expect:
      square: {k2: 0.30800, k3: 0.014000, kC: 0.99344}
      a-2.1: {k2: 0.50000, k3: 0.028000, kSHC: 0.46600, kC: 0.52058}
      a-3.5: {kSHC: 0.49650, kC: 0.50000, t_req: 2.8398 mm}
      stepped: {kSHC: 0.50000}
      one-way: {kSHC: 0.46500}
      between-hats: {radius: 801.25 mm, c: 25.362 mm}
      welded: {sig_d: 144.00 MPa, t_req: 5.0371 mm}

  least-scantlings:
    title: Least thickness and fibre mass of hulls, decks and sandwich skins
    source: >-
      A separate calculation of Table 3, Eq 44 to 47 and Table 15, with our own k5 of 1 for glass that
      is mostly mat
    origin: derived
    design:
      vessel: {propulsion: motor, length_hull: 11 m, length_waterline: 10 m, displacement: 6000 kg, beam_chine: 3 m,
         speed: 24 kn, deadrise: 18 deg, draught: 0.6 m}
      materials:
        sheet: {kind: plywood, flexural_strength: 36 MPa}
      laminates:
        mat: {fibre: e-glass, plies: [{fabric: mat, weight: 3000 g/m2}]}
        half-mat: {fibre: e-glass, plies: [{fabric: mat, weight: 1500 g/m2}, {fabric: woven, weight: 1500 g/m2}]}
        more-mat: {fibre: e-glass, options: {iso-12215-5: {k5_mostly_mat: 1.2}},
           plies: [{fabric: mat, weight: 1600 g/m2}, {fabric: woven, weight: 1400 g/m2}]}
        carbon: {fibre: carbon, plies: [{fabric: woven, weight: 2000 g/m2}]}
        hybrid: {fibre: e-glass, plies: [{fabric: woven, weight: 2000 g/m2},
           {fabric: woven, weight: 300 g/m2, fibre: aramid}]}
        cored: {fibre: e-glass, plies: [{fabric: biaxial, weight: 1200 g/m2},
           {core: san, density: 100 kg/m3, thickness: 20 mm}, {fabric: biaxial, weight: 900 g/m2}]}
      panels:
        - {id: frp-bottom, zone: bottom, laminate: mat}
        - {id: steel-bottom, zone: bottom, material: steel-ah36}
        - {id: ply-bottom, zone: bottom, material: sheet}
        - {id: frp-deck, zone: deck, laminate: carbon}
        - {id: alloy-deck, zone: deck, material: aluminium-5083-h111}
        - {id: steel-deck, zone: deck, material: steel-a}
        - {id: ply-deck, zone: deck, material: sheet}
        - {id: cored-side, zone: side, z: 1.4 m, width: 1500 mm, length: 3000 mm, laminate: cored}
        - {id: cored-deck, zone: deck, laminate: cored, options: {iso-12215-5: {puncture_warning: true}}}
      options: {iso-12215-5: {category: B}}
    expect:
      mat: {k5: 1.0000}
      half-mat: {k5: 1.0000}
      more-mat: {k5: 1.2000}
      carbon: {k5: 0.70000}
      hybrid: {k5: 0.90000}
      frp-bottom: {w_min: 2.0931 kg/m2}
      steel-bottom: {t_min: 2.2793 mm}
      ply-bottom: {t_min: 8.6682 mm}
      frp-deck: {t_min: 1.9950 mm}
      alloy-deck: {t_min: 1.9500 mm}
      steel-deck: {t_min: 2.2000 mm}
      ply-deck: {t_min: 5.5000 mm}
      cored-side: {kAR_D: 0.40000, wos_min: 0.74520 kg/m2}
      cored-deck: {wos_min: 0.52164 kg/m2}

  bulkers-and-cores:
    title: Bulkers in a single skin, and the design shear stress of cores
    source: >-
      A separate calculation of 10.2.3.2 and Table 11, and of our own readings for thin or off-centre
      bulkers and for cores that the table does not name
    origin: derived
    note: The mat of each bulked skin is 4 mm thick in all.
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      cores:
        sealed: {kind: balsa, options: {iso-12215-5: {sealed_balsa: true}}, shear_strength: 2 MPa}
        comb: {kind: honeycomb, shear_strength: 2 MPa}
        ductile: {kind: pet, shear_elongation: 37 %, shear_strength: 2 MPa}
        middling: {kind: pet, shear_elongation: 21 %, shear_strength: 2 MPa}
        brittle: {kind: pet, shear_elongation: 8 %, shear_strength: 2 MPa}
      laminates:
        thin: {fibre: e-glass, plies: [{fabric: mat, weight: 800 g/m2, thickness: 2 mm},
           {fabric: bulker, thickness: 0.63 mm, shear_strength: 3.2 MPa},
           {fabric: mat, weight: 800 g/m2, thickness: 2 mm}]}
        under-a-third: {fibre: e-glass, plies: [{fabric: mat, weight: 800 g/m2, thickness: 2 mm},
           {fabric: bulker, thickness: 1.9 mm, shear_strength: 4 MPa},
           {fabric: mat, weight: 800 g/m2, thickness: 2 mm}]}
        two-fifths: {fibre: e-glass, plies: [{fabric: mat, weight: 800 g/m2, thickness: 2 mm},
           {fabric: bulker, thickness: 2.8 mm, shear_strength: 4 MPa},
           {fabric: mat, weight: 800 g/m2, thickness: 2 mm}]}
        off-centre: {fibre: e-glass, plies: [{fabric: mat, weight: 900 g/m2, thickness: 2.25 mm},
           {fabric: bulker, thickness: 2 mm, shear_strength: 4 MPa},
           {fabric: mat, weight: 700 g/m2, thickness: 1.75 mm}]}
        cores: {fibre: e-glass, fibre_content: 0.5, plies: [{fabric: woven, weight: 800 g/m2},
           {core: sealed, thickness: 5 mm}, {core: comb, thickness: 5 mm}, {core: ductile, thickness: 5 mm},
           {core: middling, thickness: 5 mm}, {core: brittle, thickness: 5 mm},
           {core: pvc-linear, density: 80 kg/m3, thickness: 5 mm}, {fabric: woven, weight: 800 g/m2}]}
      options: {iso-12215-5: {evaluation_level: EL-b}}
    expect:
      thin: {is_bulked: true, k_bulker: 1.1500, t_bulker: ok}
      under-a-third: {k_bulker: 1.1500}
      two-fifths: {k_bulker: 1.2206}
      off-centre: {is_bulked: false}
      cores/2: {tau_dc: 1.1000 MPa}
      cores/3: {tau_dc: 1.0000 MPa}
      cores/4: {tau_dc: 1.3000 MPa}
      cores/5: {tau_dc: 1.1000 MPa}
      cores/6: {tau_dc: 1.0000 MPa}
      cores/7: {tau_dc: 0.51350 MPa}

  structural-bulkheads:
    title: Structural bulkheads of plywood, solid or cored, and of FRP sandwich
    source: A separate calculation of Eq 54 to 58
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m, depth: 2 m}
      materials:
        sheet: {kind: plywood, density: 550 kg/m3, veneers: 7}
      laminates:
        cored: {fibre: e-glass, fibre_content: 0.5, plies: [{fabric: biaxial, weight: 800 g/m2},
           {core: pvc-cross-linked, density: 100 kg/m3, thickness: 20 mm}, {fabric: biaxial, weight: 800 g/m2}]}
      panels:
        - {id: solid, <<: &ply {zone: structural-bulkhead, material: sheet}, thickness: 15 mm}
        - {id: light, <<: *ply, thickness: 19.2 mm, options: {iso-12215-5: {plywood_core_thickness: 15 mm}}}
        - {id: thick-skins, <<: *ply, thickness: 29 mm, options: {iso-12215-5: {plywood_core_thickness: 21 mm}}}
        - {id: other-reading, <<: *ply, thickness: 29 mm,
           options: {iso-12215-5: {plywood_core_thickness: 21 mm, bulkhead_ts: skin-distance}}}
        - {id: frp, zone: structural-bulkhead, laminate: cored}
      options: {iso-12215-5: {evaluation_level: EL-b}}
    expect:
      solid: {tb: 14.000 mm, bulkhead_thickness: pass}
      light: {tb_skin: 2.1000 mm, SMb_req: 32.667 mm2, Ib_req: 228.67 mm3, bulkhead_strength: fail,
         bulkhead_stiffness: pass}
      thick-skins: {bulkhead_strength: pass, bulkhead_core_thickness: pass}
      other-reading: {tk: 25.000 mm}
      frp: {SMb_req: 11.111 mm2, Ib_req: 65.333 mm3}

  ply-by-ply:
    title: Orthotropic and unlike skins, and what sends a panel to Annex H
    source: >-
      A separate calculation of Annex H and Eq 42, with our own floor under e and our own wrinkling
      strains, and half the interlaminar strength from memory
    origin: derived
    design:
      vessel: {propulsion: sail, length_hull: 12 m}
      laminates:
        tapes: {fibre: e-glass, fibre_content: 0.5, plies: [{fabric: unidirectional, weight: 1200 g/m2},
           {core: pvc-cross-linked, density: 100 kg/m3, thickness: 20 mm},
           {fabric: unidirectional, weight: 1200 g/m2}]}
        unlike: {fibre: e-glass, plies: [{fabric: woven, weight: 1200 g/m2, fibre_content: 0.5},
           {core: pvc-cross-linked, density: 100 kg/m3, thickness: 20 mm},
           {fabric: woven, weight: 1200 g/m2, fibre_content: 0.44}]}
        lopsided: {fibre: e-glass, fibre_content: 0.5, plies: [{fabric: unidirectional, weight: 90 g/m2},
           {fabric: woven, weight: 2000 g/m2}, {fabric: unidirectional, weight: 90 g/m2}]}
        nearly-even: {fibre: e-glass, fibre_content: 0.5, flexural_strength: 250 MPa,
           plies: [{fabric: unidirectional, weight: 60 g/m2}, {fabric: woven, weight: 2000 g/m2},
           {fabric: unidirectional, weight: 60 g/m2}]}
        two-mats: {fibre: e-glass, fibre_content: 0.3, options: {iso-12215-5: {ply_by_ply: true}},
           plies: [{fabric: mat, weight: 450 g/m2, count: 2}]}
      panels:
        - {id: across, zone: bottom, width: 700 mm, length: 800 mm, laminate: tapes, ply_direction: width}
        - {id: along, zone: bottom, width: 700 mm, length: 800 mm, laminate: tapes, ply_direction: length}
        - {id: unlike-skins, zone: bottom, width: 700 mm, length: 1500 mm, laminate: unlike}
        - {id: long, zone: bottom, width: 400 mm, length: 840 mm, laminate: nearly-even, ply_direction: width}
        - {id: sheared, zone: bottom, width: 850 mm, length: 3600 mm, laminate: two-mats}
      options: {iso-12215-5: {evaluation_level: EL-b}}
      overrides: {iso-12215-5: {panel.P: {value: 30 kN/m2, reason: the example's pressure}}}
    expect:
      across: {e: 1.6523, Mdb: 1188.1 Nmm/mm, Mdl: 379.98 Nmm/mm, y_b: 0.0029447, eps_w: 0.0052728, eps_wl: 0.014092}
      across/1: {sig_dtl: 21.000 MPa, sig_dcl: 52.500 MPa}
      across/3: {sig_dcl: 52.500 MPa}
      along: {e: 1.0000, Mdb: 754.47 Nmm/mm, Mdl: 1576.4 Nmm/mm, y_b: 0.0067940, eps_w: 0.014092, eps_wl: 0.0052728}
      along/1: {sig_dtl: 215.00 MPa, sig_dcl: 157.50 MPa}
      along/3: {sig_dcl: 118.64 MPa}
      unlike-skins: {by_plies: true, EI_req: 1.4124e6 Nmm2/mm}
      lopsided: {is_near_isotropic: false}
      nearly-even: {is_near_isotropic: true}
      long: {by_plies: false}
      sheared: {interlaminar_shear: fail}
      sheared/1: {tau: 9.1004 MPa}
