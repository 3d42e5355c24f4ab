title: Catalogue of fibres, resins, cores and metals
evidence: secondary

catalogue:
  fibre:
    e-glass:
      kind: e-glass
      density: 2570 kg/m3
      modulus: 73100 N/mm2
      transverse_modulus: 73100 N/mm2
      shear_modulus: 30000 N/mm2
      poisson_ratio: 0.238
      source: &nr546 BV NR546 (2022) Sec 4, as coded in the etrave program
    r-glass:
      kind: r-glass
      density: 2520 kg/m3
      modulus: 86000 N/mm2
      transverse_modulus: 86000 N/mm2
      shear_modulus: 34600 N/mm2
      poisson_ratio: 0.2
      source: *nr546
    carbon:
      kind: carbon
      density: 1790 kg/m3
      modulus: 238000 N/mm2
      transverse_modulus: 15000 N/mm2
      shear_modulus: 50000 N/mm2
      poisson_ratio: 0.3
      note: High-strength carbon.
      source: *nr546
    aramid:
      kind: aramid
      density: 1450 kg/m3
      modulus: 129000 N/mm2
      transverse_modulus: 5400 N/mm2
      shear_modulus: 12000 N/mm2
      poisson_ratio: 0.38
      source: *nr546
    s-glass:
      kind: s-glass
      density: 2490 kg/m3
      modulus: 86000 N/mm2
      transverse_modulus: 86000 N/mm2
      shear_modulus: 35000 N/mm2
      poisson_ratio: 0.21
      note: Glass is taken as isotropic.
      source: GL HSC (2012) Table C3.8.1, as coded in the german_lloyds_hsc_rules program

  resin:
    polyester:
      kind: polyester
      density: 1200 kg/m3
      modulus: 3550 N/mm2
      shear_modulus: 1350 N/mm2
      poisson_ratio: 0.38
      source: *nr546
    vinylester:
      kind: vinylester
      density: 1100 kg/m3
      modulus: 3350 N/mm2
      shear_modulus: 1400 N/mm2
      poisson_ratio: 0.26
      source: *nr546
    epoxy:
      kind: epoxy
      density: 1250 kg/m3
      modulus: 3100 N/mm2
      shear_modulus: 1500 N/mm2
      poisson_ratio: 0.39
      source: *nr546

  core:
    # Kinds alone: their properties follow from the density that the ply states.
    balsa: {kind: balsa, source: &annex_d ISO 12215-5:2008 Table D.1}
    pvc-cross-linked: {kind: pvc-cross-linked, source: *annex_d}
    pvc-cross-linked-ii: {kind: pvc-cross-linked-ii, source: *annex_d}
    pvc-linear: {kind: pvc-linear, source: *annex_d}
    san: {kind: san, source: *annex_d}
    # Products. Their source gives no compressive modulus.
    balsa-112:
      kind: balsa
      density: 112 kg/m3
      compressive_strength: 8.19 N/mm2
      shear_strength: 2.17 N/mm2
      shear_modulus: 120 N/mm2
      source: &greene E. Greene, IBEX 2002 session 202, table of core materials
    balsa-145:
      kind: balsa
      density: 145 kg/m3
      compressive_strength: 11.9 N/mm2
      shear_strength: 2.81 N/mm2
      shear_modulus: 151 N/mm2
      source: *greene
    termanto-c70-75:
      kind: pvc-cross-linked
      density: 75 kg/m3
      compressive_strength: 1.41 N/mm2
      shear_strength: 1.11 N/mm2
      shear_modulus: 11 N/mm2
      source: *greene
    termanto-c70-90:
      kind: pvc-cross-linked
      density: 91 kg/m3
      compressive_strength: 1.78 N/mm2
      shear_strength: 1.16 N/mm2
      shear_modulus: 13 N/mm2
      source: *greene
    divinycell-h80:
      kind: pvc-cross-linked
      density: 80 kg/m3
      compressive_strength: 1.17 N/mm2
      shear_strength: 1.00 N/mm2
      shear_modulus: 30 N/mm2
      source: *greene
    divinycell-h100:
      kind: pvc-cross-linked
      density: 96 kg/m3
      compressive_strength: 1.79 N/mm2
      shear_strength: 1.50 N/mm2
      shear_modulus: 45 N/mm2
      source: *greene
    core-cell-80:
      kind: san
      density: 80 kg/m3
      compressive_strength: 0.79 N/mm2
      shear_strength: 0.98 N/mm2
      shear_modulus: 20 N/mm2
      source: *greene
    rohacell-71:
      kind: pmi
      density: 75 kg/m3
      compressive_strength: 1.47 N/mm2
      shear_strength: 1.28 N/mm2
      shear_modulus: 30 N/mm2
      source: *greene
    rohacell-100:
      kind: pmi
      density: 111 kg/m3
      compressive_strength: 2.94 N/mm2
      shear_strength: 2.35 N/mm2
      shear_modulus: 49 N/mm2
      source: *greene
    phenolic-honeycomb-96:
      kind: honeycomb
      density: 96 kg/m3
      compressive_strength: 7.76 N/mm2
      shear_strength: 1.38 N/mm2
      shear_modulus: 41 N/mm2
      source: *greene

  material:
    steel-a:
      kind: steel
      tensile_strength: 400 N/mm2
      welded_tensile_strength: 400 N/mm2
      yield_strength: 235 N/mm2
      welded_yield_strength: 235 N/mm2
      modulus: 206000 N/mm2
      source: &metals ISO 12215-5:2008 Annex F; modulus from ABS HSC 3-2-4/1.3.2
    steel-ah32:
      kind: steel
      tensile_strength: 470 N/mm2
      welded_tensile_strength: 470 N/mm2
      yield_strength: 315 N/mm2
      welded_yield_strength: 315 N/mm2
      modulus: 206000 N/mm2
      source: *metals
    steel-ah36:
      kind: steel
      tensile_strength: 490 N/mm2
      welded_tensile_strength: 490 N/mm2
      yield_strength: 355 N/mm2
      welded_yield_strength: 355 N/mm2
      modulus: 206000 N/mm2
      source: *metals
    aluminium-5052-h32:
      kind: aluminium
      tensile_strength: 210 N/mm2
      welded_tensile_strength: 170 N/mm2
      yield_strength: 160 N/mm2
      welded_yield_strength: 65 N/mm2
      modulus: 69000 N/mm2
      source: *metals
    aluminium-5754-h24:
      kind: aluminium
      tensile_strength: 240 N/mm2
      welded_tensile_strength: 190 N/mm2
      yield_strength: 190 N/mm2
      welded_yield_strength: 80 N/mm2
      modulus: 69000 N/mm2
      source: *metals
    aluminium-5086-h34:
      kind: aluminium
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 240 N/mm2
      yield_strength: 185 N/mm2
      welded_yield_strength: 100 N/mm2
      modulus: 69000 N/mm2
      source: *metals
    aluminium-5083-h111:
      kind: aluminium
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 270 N/mm2
      yield_strength: 125 N/mm2
      welded_yield_strength: 125 N/mm2
      modulus: 69000 N/mm2
      source: *metals
    aluminium-5083-h32:
      kind: aluminium
      tensile_strength: 305 N/mm2
      welded_tensile_strength: 270 N/mm2
      yield_strength: 215 N/mm2
      welded_yield_strength: 125 N/mm2
      modulus: 69000 N/mm2
      source: *metals
    aluminium-5383-h34:
      kind: aluminium
      tensile_strength: 305 N/mm2
      welded_tensile_strength: 290 N/mm2
      yield_strength: 220 N/mm2
      welded_yield_strength: 145 N/mm2
      modulus: 69000 N/mm2
      source: *metals
    aluminium-5059-h34:
      kind: aluminium
      tensile_strength: 370 N/mm2
      welded_tensile_strength: 300 N/mm2
      yield_strength: 270 N/mm2
      welded_yield_strength: 160 N/mm2
      modulus: 69000 N/mm2
      source: *metals
    aluminium-6061-t6:
      kind: aluminium
      tensile_strength: 260 N/mm2
      welded_tensile_strength: 165 N/mm2
      yield_strength: 240 N/mm2
      welded_yield_strength: 115 N/mm2
      modulus: 69000 N/mm2
      source: *metals
    aluminium-6082-t6:
      kind: aluminium
      tensile_strength: 310 N/mm2
      welded_tensile_strength: 170 N/mm2
      yield_strength: 260 N/mm2
      welded_yield_strength: 115 N/mm2
      modulus: 69000 N/mm2
      source: *metals
