examples:
  fibres-and-resins:
    title: The catalogue's fibres and resins
    source: >-
      BV NR546 Sec 4 as the etrave program has it; S-glass from GL HSC Table C3.8.1 as the
      german_lloyds_hsc_rules program has it, taken as isotropic.
    origin: derived
    design:
      fibres: {e-glass: {}, r-glass: {}, s-glass: {}, carbon: {}, aramid: {}}
      resins: {polyester: {}, vinylester: {}, epoxy: {}}
    expect:
      e-glass: {density: 2.57 g/cm3, poisson_ratio: 0.238, modulus: 73100 MPa,
        transverse_modulus: 73100 MPa, shear_modulus: 30000 MPa}
      r-glass: {density: 2.52 g/cm3, poisson_ratio: 0.200, modulus: 86000 MPa,
        transverse_modulus: 86000 MPa, shear_modulus: 34600 MPa}
      carbon: {density: 1.79 g/cm3, poisson_ratio: 0.300, modulus: 238000 MPa,
        transverse_modulus: 15000 MPa, shear_modulus: 50000 MPa}
      aramid: {density: 1.45 g/cm3, poisson_ratio: 0.380, modulus: 129000 MPa,
        transverse_modulus: 5400 MPa, shear_modulus: 12000 MPa}
      s-glass: {density: 2.49 g/cm3, poisson_ratio: 0.210, modulus: 86000 MPa,
        transverse_modulus: 86000 MPa, shear_modulus: 35000 MPa}
      polyester: {density: 1.20 g/cm3, poisson_ratio: 0.38, modulus: 3550 MPa,
        shear_modulus: 1350 MPa}
      vinylester: {density: 1.10 g/cm3, poisson_ratio: 0.26, modulus: 3350 MPa,
        shear_modulus: 1400 MPa}
      epoxy: {density: 1.25 g/cm3, poisson_ratio: 0.39, modulus: 3100 MPa, shear_modulus: 1500 MPa}

  core-products:
    title: The catalogue's cores
    source: >-
      E. Greene, IBEX 2002 session 202, the metric columns of the table of core materials.
    origin: published
    design:
      cores: {balsa-112: {}, balsa-145: {}, termanto-c70-75: {}, termanto-c70-90: {},
        divinycell-h80: {}, divinycell-h100: {}, core-cell-80: {}, rohacell-71: {},
        rohacell-100: {}, phenolic-honeycomb-96: {}}
    expect:
      balsa-112: {density: 112 kg/m3, compressive_strength: 8.19 MPa, shear_strength: 2.17 MPa,
        shear_modulus: 120 MPa}
      balsa-145: {density: 145 kg/m3, compressive_strength: 11.9 MPa, shear_strength: 2.81 MPa,
        shear_modulus: 151 MPa}
      termanto-c70-75: {density: 75 kg/m3, compressive_strength: 1.41 MPa, shear_strength: 1.11 MPa,
        shear_modulus: 11 MPa}
      termanto-c70-90: {density: 91 kg/m3, compressive_strength: 1.78 MPa, shear_strength: 1.16 MPa,
        shear_modulus: 13 MPa}
      divinycell-h80: {density: 80 kg/m3, compressive_strength: 1.17 MPa, shear_strength: 1.00 MPa,
        shear_modulus: 30 MPa}
      divinycell-h100: {density: 96 kg/m3, compressive_strength: 1.79 MPa, shear_strength: 1.50 MPa,
        shear_modulus: 45 MPa}
      core-cell-80: {density: 80 kg/m3, compressive_strength: 0.79 MPa, shear_strength: 0.98 MPa,
        shear_modulus: 20 MPa}
      rohacell-71: {density: 75 kg/m3, compressive_strength: 1.47 MPa, shear_strength: 1.28 MPa,
        shear_modulus: 30 MPa}
      rohacell-100: {density: 111 kg/m3, compressive_strength: 2.94 MPa, shear_strength: 2.35 MPa,
        shear_modulus: 49 MPa}
      phenolic-honeycomb-96: {density: 96 kg/m3, compressive_strength: 7.76 MPa,
        shear_strength: 1.38 MPa, shear_modulus: 41 MPa}

  metals-of-annex-f:
    title: Metals that have a row in ISO 12215-5
    source: >-
      ISO 12215-5:2008 Tables F.1 and F.2. The moduli are those of ABS HSC 3-2-4/1.3.2.
    origin: derived
    design:
      materials: {steel-a: {}, steel-ah32: {}, steel-ah36: {}, aluminium-5052-h32: {},
        aluminium-5754-h24: {}, aluminium-5086-h34: {}, aluminium-5083-o: {},
        aluminium-5083-h111: {}, aluminium-5083-h32: {}, aluminium-5383-h34: {},
        aluminium-5059-h34: {}, aluminium-6061-t5: {}, aluminium-6061-t6: {},
        aluminium-6082-t5: {}, aluminium-6082-t6: {}}
    expect:
      steel-a: {tensile_strength: 400 MPa, welded_tensile_strength: 400 MPa,
        yield_strength: 235 MPa, welded_yield_strength: 235 MPa, modulus: 206000 MPa}
      steel-ah32: {tensile_strength: 470 MPa, welded_tensile_strength: 470 MPa,
        yield_strength: 315 MPa, welded_yield_strength: 315 MPa, modulus: 206000 MPa}
      steel-ah36: {tensile_strength: 490 MPa, welded_tensile_strength: 490 MPa,
        yield_strength: 355 MPa, welded_yield_strength: 355 MPa, modulus: 206000 MPa}
      aluminium-5052-h32: {tensile_strength: 210 MPa, welded_tensile_strength: 170 MPa,
        yield_strength: 160 MPa, welded_yield_strength: 65 MPa, modulus: 69000 MPa}
      aluminium-5754-h24: {tensile_strength: 240 MPa, welded_tensile_strength: 190 MPa,
        yield_strength: 190 MPa, welded_yield_strength: 80 MPa, modulus: 69000 MPa}
      aluminium-5086-h34: {tensile_strength: 275 MPa, welded_tensile_strength: 240 MPa,
        yield_strength: 185 MPa, welded_yield_strength: 100 MPa, modulus: 69000 MPa}
      aluminium-5083-o: {tensile_strength: 275 MPa, welded_tensile_strength: 270 MPa,
        yield_strength: 125 MPa, welded_yield_strength: 125 MPa, modulus: 69000 MPa}
      aluminium-5083-h111: {tensile_strength: 275 MPa, welded_tensile_strength: 270 MPa,
        yield_strength: 125 MPa, welded_yield_strength: 125 MPa, modulus: 69000 MPa}
      aluminium-5083-h32: {tensile_strength: 305 MPa, welded_tensile_strength: 270 MPa,
        yield_strength: 215 MPa, welded_yield_strength: 125 MPa, modulus: 69000 MPa}
      aluminium-5383-h34: {tensile_strength: 305 MPa, welded_tensile_strength: 290 MPa,
        yield_strength: 220 MPa, welded_yield_strength: 145 MPa, modulus: 69000 MPa}
      aluminium-5059-h34: {tensile_strength: 370 MPa, welded_tensile_strength: 300 MPa,
        yield_strength: 270 MPa, welded_yield_strength: 160 MPa, modulus: 69000 MPa}
      aluminium-6061-t5: {tensile_strength: 260 MPa, welded_tensile_strength: 165 MPa,
        yield_strength: 240 MPa, welded_yield_strength: 115 MPa, modulus: 69000 MPa}
      aluminium-6061-t6: {tensile_strength: 260 MPa, welded_tensile_strength: 165 MPa,
        yield_strength: 240 MPa, welded_yield_strength: 115 MPa, modulus: 69000 MPa}
      aluminium-6082-t5: {tensile_strength: 310 MPa, welded_tensile_strength: 170 MPa,
        yield_strength: 260 MPa, welded_yield_strength: 115 MPa, modulus: 69000 MPa}
      aluminium-6082-t6: {tensile_strength: 310 MPa, welded_tensile_strength: 170 MPa,
        yield_strength: 260 MPa, welded_yield_strength: 115 MPa, modulus: 69000 MPa}

  metals-that-borrow:
    title: Grades and tempers that take the figures of another
    source: >-
      The row of ISO 12215-5:2008 Annex F that each one's note names, and for 6005A the sum in its
      note. This shows that the figures were carried over rightly, not that the metal has them. The
      moduli are those of ABS HSC 3-2-4/1.3.2.
    origin: derived
    design:
      materials: {steel-b: {}, steel-d: {}, steel-e: {}, steel-dh36: {}, steel-eh36: {},
        aluminium-5083-h111-extrusion: {}, aluminium-5083-h116: {}, aluminium-5083-h321: {},
        aluminium-5456-h116: {}, aluminium-5086-h116: {}, aluminium-5086-h32: {},
        aluminium-5383-h116: {}, aluminium-5383-h321: {}, aluminium-5086-h111: {},
        aluminium-5086-h111-extrusion: {}, aluminium-5754-h111: {}, aluminium-6005a-t6: {}}
    expect:
      steel-b: {tensile_strength: 400 MPa, welded_tensile_strength: 400 MPa,
        yield_strength: 235 MPa, welded_yield_strength: 235 MPa, modulus: 206000 MPa}
      steel-d: {tensile_strength: 400 MPa, welded_tensile_strength: 400 MPa,
        yield_strength: 235 MPa, welded_yield_strength: 235 MPa, modulus: 206000 MPa}
      steel-e: {tensile_strength: 400 MPa, welded_tensile_strength: 400 MPa,
        yield_strength: 235 MPa, welded_yield_strength: 235 MPa, modulus: 206000 MPa}
      steel-dh36: {tensile_strength: 490 MPa, welded_tensile_strength: 490 MPa,
        yield_strength: 355 MPa, welded_yield_strength: 355 MPa, modulus: 206000 MPa}
      steel-eh36: {tensile_strength: 490 MPa, welded_tensile_strength: 490 MPa,
        yield_strength: 355 MPa, welded_yield_strength: 355 MPa, modulus: 206000 MPa}
      aluminium-5083-h111-extrusion: {tensile_strength: 275 MPa, welded_tensile_strength: 270 MPa,
        yield_strength: 125 MPa, welded_yield_strength: 125 MPa, modulus: 69000 MPa}
      aluminium-5083-h116: {tensile_strength: 305 MPa, welded_tensile_strength: 270 MPa,
        yield_strength: 215 MPa, welded_yield_strength: 125 MPa, modulus: 69000 MPa}
      aluminium-5083-h321: {tensile_strength: 305 MPa, welded_tensile_strength: 270 MPa,
        yield_strength: 215 MPa, welded_yield_strength: 125 MPa, modulus: 69000 MPa}
      aluminium-5456-h116: {tensile_strength: 305 MPa, welded_tensile_strength: 270 MPa,
        yield_strength: 215 MPa, welded_yield_strength: 125 MPa, modulus: 69000 MPa}
      aluminium-5086-h116: {tensile_strength: 275 MPa, welded_tensile_strength: 240 MPa,
        yield_strength: 185 MPa, welded_yield_strength: 100 MPa, modulus: 69000 MPa}
      aluminium-5086-h32: {tensile_strength: 275 MPa, welded_tensile_strength: 240 MPa,
        yield_strength: 185 MPa, welded_yield_strength: 100 MPa, modulus: 69000 MPa}
      aluminium-5383-h116: {tensile_strength: 305 MPa, welded_tensile_strength: 290 MPa,
        yield_strength: 220 MPa, welded_yield_strength: 145 MPa, modulus: 69000 MPa}
      aluminium-5383-h321: {tensile_strength: 305 MPa, welded_tensile_strength: 290 MPa,
        yield_strength: 220 MPa, welded_yield_strength: 145 MPa, modulus: 69000 MPa}
      aluminium-5086-h111: {tensile_strength: 240 MPa, welded_tensile_strength: 240 MPa,
        yield_strength: 100 MPa, welded_yield_strength: 100 MPa, modulus: 69000 MPa}
      aluminium-5086-h111-extrusion: {tensile_strength: 240 MPa, welded_tensile_strength: 240 MPa,
        yield_strength: 100 MPa, welded_yield_strength: 100 MPa, modulus: 69000 MPa}
      aluminium-5754-h111: {tensile_strength: 190 MPa, welded_tensile_strength: 190 MPa,
        yield_strength: 80 MPa, welded_yield_strength: 80 MPa, modulus: 69000 MPa}
      aluminium-6005a-t6: {tensile_strength: 230 MPa, welded_tensile_strength: 165 MPa,
        yield_strength: 160 MPa, welded_yield_strength: 115 MPa, modulus: 69000 MPa}

  other-steels:
    title: Steels from other tables
    source: >-
      S235 to S355 as the themis program has them, with the yield strength up to 40 mm and the
      tensile strength above it; A36 as the XC program has it; the 32 grades from a plate supplier's
      figures for ASTM A131 AH32, whose strengths DH32 and EH32 share. A weld is taken to match. The
      moduli are those of ABS HSC 3-2-4/1.3.2.
    origin: derived
    design:
      materials: {steel-dh32: {}, steel-eh32: {}, steel-a36: {}, steel-s235: {}, steel-s275: {},
        steel-s355: {}}
    expect:
      steel-dh32: {tensile_strength: 440 MPa, welded_tensile_strength: 440 MPa,
        yield_strength: 315 MPa, welded_yield_strength: 315 MPa, modulus: 206000 MPa}
      steel-eh32: {tensile_strength: 440 MPa, welded_tensile_strength: 440 MPa,
        yield_strength: 315 MPa, welded_yield_strength: 315 MPa, modulus: 206000 MPa}
      steel-a36: {tensile_strength: 400 MPa, welded_tensile_strength: 400 MPa,
        yield_strength: 250 MPa, welded_yield_strength: 250 MPa, modulus: 206000 MPa}
      steel-s235: {tensile_strength: 360 MPa, welded_tensile_strength: 360 MPa,
        yield_strength: 235 MPa, welded_yield_strength: 235 MPa, modulus: 206000 MPa}
      steel-s275: {tensile_strength: 410 MPa, welded_tensile_strength: 410 MPa,
        yield_strength: 275 MPa, welded_yield_strength: 275 MPa, modulus: 206000 MPa}
      steel-s355: {tensile_strength: 470 MPa, welded_tensile_strength: 470 MPa,
        yield_strength: 355 MPa, welded_yield_strength: 355 MPa, modulus: 206000 MPa}
