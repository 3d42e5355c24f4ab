title: Catalogue of metals
evidence: secondary
source: ISO 12215-5:2008 Annex F; modulus from ABS HSC 3-2-4/1.3.2

catalogue:
  material:
    steel-a:
      kind: steel
      tensile_strength: 400 N/mm2
      welded_tensile_strength: 400 N/mm2
      yield_strength: 235 N/mm2
      welded_yield_strength: 235 N/mm2
      modulus: 206000 N/mm2
    steel-ah32:
      kind: steel
      tensile_strength: 470 N/mm2
      welded_tensile_strength: 470 N/mm2
      yield_strength: 315 N/mm2
      welded_yield_strength: 315 N/mm2
      modulus: 206000 N/mm2
    steel-ah36:
      kind: steel
      tensile_strength: 490 N/mm2
      welded_tensile_strength: 490 N/mm2
      yield_strength: 355 N/mm2
      welded_yield_strength: 355 N/mm2
      modulus: 206000 N/mm2
    aluminium-5052-h32:
      kind: aluminium
      tensile_strength: 210 N/mm2
      welded_tensile_strength: 170 N/mm2
      yield_strength: 160 N/mm2
      welded_yield_strength: 65 N/mm2
      modulus: 69000 N/mm2
    aluminium-5754-h24:
      kind: aluminium
      tensile_strength: 240 N/mm2
      welded_tensile_strength: 190 N/mm2
      yield_strength: 190 N/mm2
      welded_yield_strength: 80 N/mm2
      modulus: 69000 N/mm2
    aluminium-5086-h34:
      kind: aluminium
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 240 N/mm2
      yield_strength: 185 N/mm2
      welded_yield_strength: 100 N/mm2
      modulus: 69000 N/mm2
    aluminium-5083-h111:
      kind: aluminium
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 270 N/mm2
      yield_strength: 125 N/mm2
      welded_yield_strength: 125 N/mm2
      modulus: 69000 N/mm2
    aluminium-5083-h32:
      kind: aluminium
      tensile_strength: 305 N/mm2
      welded_tensile_strength: 270 N/mm2
      yield_strength: 215 N/mm2
      welded_yield_strength: 125 N/mm2
      modulus: 69000 N/mm2
    aluminium-5383-h34:
      kind: aluminium
      tensile_strength: 305 N/mm2
      welded_tensile_strength: 290 N/mm2
      yield_strength: 220 N/mm2
      welded_yield_strength: 145 N/mm2
      modulus: 69000 N/mm2
    aluminium-5059-h34:
      kind: aluminium
      tensile_strength: 370 N/mm2
      welded_tensile_strength: 300 N/mm2
      yield_strength: 270 N/mm2
      welded_yield_strength: 160 N/mm2
      modulus: 69000 N/mm2
    aluminium-6061-t6:
      kind: aluminium
      tensile_strength: 260 N/mm2
      welded_tensile_strength: 165 N/mm2
      yield_strength: 240 N/mm2
      welded_yield_strength: 115 N/mm2
      modulus: 69000 N/mm2
    aluminium-6082-t6:
      kind: aluminium
      tensile_strength: 310 N/mm2
      welded_tensile_strength: 170 N/mm2
      yield_strength: 260 N/mm2
      welded_yield_strength: 115 N/mm2
      modulus: 69000 N/mm2
