title: Catalogue of metals
note: >-
  No row is stronger than ISO 12215-5:2008 Annex F makes its alloy. Each holds for the thicknesses
  of small craft; for plate over 30 mm, state the strengths on its certificate. A row whose name
  ends in `-extrusion` differs from its namesake only under a book with figures for extrusions.
evidence: secondary
source: ISO 12215-5:2008 Annex F; modulus from ABS HSC 3-2-4/1.3.2

catalogue:
  material:
    steel-a: &mild
      kind: steel
      tensile_strength: 400 N/mm2
      welded_tensile_strength: 400 N/mm2
      yield_strength: 235 N/mm2
      welded_yield_strength: 235 N/mm2
      modulus: 206000 N/mm2
      spellings: [grade-a, steel-grade-a]
    steel-ah32:
      kind: steel
      tensile_strength: 470 N/mm2
      welded_tensile_strength: 470 N/mm2
      yield_strength: 315 N/mm2
      welded_yield_strength: 315 N/mm2
      modulus: 206000 N/mm2
      spellings: [ah32, grade-ah32]
    steel-ah36: &ah36
      kind: steel
      tensile_strength: 490 N/mm2
      welded_tensile_strength: 490 N/mm2
      yield_strength: 355 N/mm2
      welded_yield_strength: 355 N/mm2
      modulus: 206000 N/mm2
      spellings: [ah36, grade-ah36]
    steel-b: &tougher
      <<: *mild
      note: Grades B, D and E differ from A in toughness, and take its figures.
      source: >-
        ISO 12215-5:2008 Annex F for grade A; Marine Engineering Online's table of ship steels;
        modulus from ABS HSC 3-2-4/1.3.2
      spellings: [grade-b, steel-grade-b]
    steel-d:
      <<: *tougher
      spellings: [grade-d, steel-grade-d]
    steel-e:
      <<: *tougher
      spellings: [grade-e, steel-grade-e]
    steel-dh32: &dh32
      kind: steel
      tensile_strength: 440 N/mm2
      welded_tensile_strength: 440 N/mm2
      yield_strength: 315 N/mm2
      welded_yield_strength: 315 N/mm2
      modulus: 206000 N/mm2
      note: The tensile strength is the least of the grade's range, below Annex F's for AH32.
      source: >-
        ASTM A131 minima, in American Alloy Steel's data sheet; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [dh32, grade-dh32]
    steel-eh32:
      <<: *dh32
      spellings: [eh32, grade-eh32]
    steel-dh36: &dh36
      <<: *ah36
      note: DH36 and EH36 differ from AH36 in toughness, and take its figures.
      source: >-
        ISO 12215-5:2008 Annex F for AH36; American Alloy Steel's data sheet; modulus from ABS HSC
        3-2-4/1.3.2
      spellings: [dh36, grade-dh36]
    steel-eh36:
      <<: *dh36
      spellings: [eh36, grade-eh36]
    steel-a36:
      kind: steel
      tensile_strength: 400 N/mm2
      welded_tensile_strength: 400 N/mm2
      yield_strength: 250 N/mm2
      welded_yield_strength: 250 N/mm2
      modulus: 206000 N/mm2
      note: A structural steel, which a class society may not accept in a hull. It is not AH36.
      source: >-
        ASTM A36 minima, as coded in the XC finite element program; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [a36, astm-a36]
    steel-s235:
      kind: steel
      tensile_strength: 360 N/mm2
      welded_tensile_strength: 360 N/mm2
      yield_strength: 235 N/mm2
      welded_yield_strength: 235 N/mm2
      modulus: 206000 N/mm2
      note: >-
        A structural steel, which a class society may not accept in a hull. The yield strength is
        that up to 40 mm.
      source: >-
        EN 10025-2 grades, as coded in the themis program for Eurocode 3; modulus from ABS HSC
        3-2-4/1.3.2
      spellings: [s235, s235jr, s235j0, s235j2]
    steel-s275:
      kind: steel
      tensile_strength: 410 N/mm2
      welded_tensile_strength: 410 N/mm2
      yield_strength: 275 N/mm2
      welded_yield_strength: 275 N/mm2
      modulus: 206000 N/mm2
      note: >-
        A structural steel, which a class society may not accept in a hull. The yield strength is
        that up to 40 mm, and the tensile strength the lower one of thicker plate.
      source: >-
        EN 10025-2 grades, as coded in the themis program for Eurocode 3; modulus from ABS HSC
        3-2-4/1.3.2
      spellings: [s275, s275jr, s275j0, s275j2]
    steel-s355:
      kind: steel
      tensile_strength: 470 N/mm2
      welded_tensile_strength: 470 N/mm2
      yield_strength: 355 N/mm2
      welded_yield_strength: 355 N/mm2
      modulus: 206000 N/mm2
      note: >-
        A structural steel, which a class society may not accept in a hull. The yield strength is
        that up to 40 mm, and the tensile strength the lower one of thicker plate.
      source: >-
        EN 10025-2 grades, as coded in the themis program for Eurocode 3; modulus from ABS HSC
        3-2-4/1.3.2
      spellings: [s355, s355jr, s355j0, s355j2]
    aluminium-5052-h32:
      kind: aluminium
      tensile_strength: 210 N/mm2
      welded_tensile_strength: 170 N/mm2
      yield_strength: 160 N/mm2
      welded_yield_strength: 65 N/mm2
      modulus: 69000 N/mm2
      spellings: [5052-h32, al-5052-h32, alu-5052-h32, aluminum-5052-h32, aa-5052-h32, aw-5052-h32,
                  en-aw-5052-h32]
    aluminium-5754-h24:
      kind: aluminium
      tensile_strength: 240 N/mm2
      welded_tensile_strength: 190 N/mm2
      yield_strength: 190 N/mm2
      welded_yield_strength: 80 N/mm2
      modulus: 69000 N/mm2
      spellings: [5754-h24, al-5754-h24, alu-5754-h24, aluminum-5754-h24, aa-5754-h24, aw-5754-h24,
                  en-aw-5754-h24]
    aluminium-5086-h34: &5086-h34
      kind: aluminium
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 240 N/mm2
      yield_strength: 185 N/mm2
      welded_yield_strength: 100 N/mm2
      modulus: 69000 N/mm2
      spellings: [5086-h34, al-5086-h34, alu-5086-h34, aluminum-5086-h34, aa-5086-h34, aw-5086-h34,
                  en-aw-5086-h34]
    aluminium-5083-h111: &5083-h111
      kind: aluminium
      tensile_strength: 275 N/mm2
      welded_tensile_strength: 270 N/mm2
      yield_strength: 125 N/mm2
      welded_yield_strength: 125 N/mm2
      modulus: 69000 N/mm2
      spellings: [5083-h111, al-5083-h111, alu-5083-h111, aluminum-5083-h111, aa-5083-h111,
                  aw-5083-h111, en-aw-5083-h111]
    aluminium-5083-h32: &5083-h32
      kind: aluminium
      tensile_strength: 305 N/mm2
      welded_tensile_strength: 270 N/mm2
      yield_strength: 215 N/mm2
      welded_yield_strength: 125 N/mm2
      modulus: 69000 N/mm2
      spellings: [5083-h32, al-5083-h32, alu-5083-h32, aluminum-5083-h32, aa-5083-h32, aw-5083-h32,
                  en-aw-5083-h32]
    aluminium-5383-h34: &5383-h34
      kind: aluminium
      tensile_strength: 305 N/mm2
      welded_tensile_strength: 290 N/mm2
      yield_strength: 220 N/mm2
      welded_yield_strength: 145 N/mm2
      modulus: 69000 N/mm2
      spellings: [5383-h34, al-5383-h34, alu-5383-h34, aluminum-5383-h34, aa-5383-h34, aw-5383-h34,
                  en-aw-5383-h34]
    aluminium-5059-h34:
      kind: aluminium
      tensile_strength: 370 N/mm2
      welded_tensile_strength: 300 N/mm2
      yield_strength: 270 N/mm2
      welded_yield_strength: 160 N/mm2
      modulus: 69000 N/mm2
      spellings: [5059-h34, al-5059-h34, alu-5059-h34, aluminum-5059-h34, aa-5059-h34, aw-5059-h34,
                  en-aw-5059-h34]
    aluminium-6061-t6: &6061-t6
      kind: aluminium
      tensile_strength: 260 N/mm2
      welded_tensile_strength: 165 N/mm2
      yield_strength: 240 N/mm2
      welded_yield_strength: 115 N/mm2
      modulus: 69000 N/mm2
      spellings: [6061-t6, al-6061-t6, alu-6061-t6, aluminum-6061-t6, aa-6061-t6, aw-6061-t6,
                  en-aw-6061-t6]
    aluminium-6082-t6: &6082-t6
      kind: aluminium
      tensile_strength: 310 N/mm2
      welded_tensile_strength: 170 N/mm2
      yield_strength: 260 N/mm2
      welded_yield_strength: 115 N/mm2
      modulus: 69000 N/mm2
      spellings: [6082-t6, al-6082-t6, alu-6082-t6, aluminum-6082-t6, aa-6082-t6, aw-6082-t6,
                  en-aw-6082-t6]
    aluminium-5083-o:
      <<: *5083-h111
      note: Annex F has one row for O and H111.
      spellings: [5083-o, al-5083-o, alu-5083-o, aluminum-5083-o, aa-5083-o, aw-5083-o,
                  en-aw-5083-o]
    aluminium-5083-h111-extrusion:
      <<: *5083-h111
      note: It takes the figures of H111 plate.
      spellings: [5083-h111-extrusion, al-5083-h111-extrusion, alu-5083-h111-extrusion,
                  aluminum-5083-h111-extrusion, aa-5083-h111-extrusion, aw-5083-h111-extrusion,
                  en-aw-5083-h111-extrusion]
    aluminium-5083-h116: &5083-h116
      <<: *5083-h32
      note: H116 and H321 take the figures of H32.
      source: >-
        ISO 12215-5:2008 Annex F for H32, which are no higher than ABS's, in abs-hsc-aluminum, for
        H116 and H321; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [5083-h116, al-5083-h116, alu-5083-h116, aluminum-5083-h116, aa-5083-h116,
                  aw-5083-h116, en-aw-5083-h116]
    aluminium-5083-h321:
      <<: *5083-h116
      spellings: [5083-h321, al-5083-h321, alu-5083-h321, aluminum-5083-h321, aa-5083-h321,
                  aw-5083-h321, en-aw-5083-h321]
    aluminium-5086-h116:
      <<: *5086-h34
      note: It takes the figures of H34.
      source: >-
        ISO 12215-5:2008 Annex F for H34, which are no higher than ABS's, in abs-hsc-aluminum, for
        H116; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [5086-h116, al-5086-h116, alu-5086-h116, aluminum-5086-h116, aa-5086-h116,
                  aw-5086-h116, en-aw-5086-h116]
    aluminium-5086-h32:
      <<: *5086-h34
      note: It takes the figures of H34.
      source: >-
        ISO 12215-5:2008 Annex F for H34; the Korean Register's guidance for high speed and light
        craft rates H32 with H116; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [5086-h32, al-5086-h32, alu-5086-h32, aluminum-5086-h32, aa-5086-h32, aw-5086-h32,
                  en-aw-5086-h32]
    aluminium-5086-h111: &5086-h111
      kind: aluminium
      tensile_strength: 240 N/mm2
      welded_tensile_strength: 240 N/mm2
      yield_strength: 100 N/mm2
      welded_yield_strength: 100 N/mm2
      modulus: 69000 N/mm2
      note: A soft temper, which takes the welded figures of H34 whether it is welded or not.
      source: >-
        ISO 12215-5:2008 Annex F for H34; the Korean Register's guidance for high speed and light
        craft rates H111 as welded; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [5086-h111, al-5086-h111, alu-5086-h111, aluminum-5086-h111, aa-5086-h111,
                  aw-5086-h111, en-aw-5086-h111]
    aluminium-5086-h111-extrusion:
      <<: *5086-h111
      spellings: [5086-h111-extrusion, al-5086-h111-extrusion, alu-5086-h111-extrusion,
                  aluminum-5086-h111-extrusion, aa-5086-h111-extrusion, aw-5086-h111-extrusion,
                  en-aw-5086-h111-extrusion]
    aluminium-5383-h116: &5383-h116
      <<: *5383-h34
      note: H116 and H321 take the figures of H34.
      source: >-
        ISO 12215-5:2008 Annex F for H34, which are no higher than ABS's, in abs-hsc-aluminum, for
        H116 and H321; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [5383-h116, al-5383-h116, alu-5383-h116, aluminum-5383-h116, aa-5383-h116,
                  aw-5383-h116, en-aw-5383-h116]
    aluminium-5383-h321:
      <<: *5383-h116
      spellings: [5383-h321, al-5383-h321, alu-5383-h321, aluminum-5383-h321, aa-5383-h321,
                  aw-5383-h321, en-aw-5383-h321]
    aluminium-5456-h116:
      <<: *5083-h32
      note: >-
        It takes the figures of 5083-H32, which are no higher than ABS's, in abs-hsc-aluminum, for
        5456.
      evidence: stand-in
      source: our own stand-in, ISO 12215-5:2008 Annex F for 5083; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [5456-h116, al-5456-h116, alu-5456-h116, aluminum-5456-h116, aa-5456-h116,
                  aw-5456-h116, en-aw-5456-h116]
    aluminium-5754-h111:
      kind: aluminium
      tensile_strength: 190 N/mm2
      welded_tensile_strength: 190 N/mm2
      yield_strength: 80 N/mm2
      welded_yield_strength: 80 N/mm2
      modulus: 69000 N/mm2
      note: A soft temper, which takes the welded figures of H24 whether it is welded or not.
      evidence: stand-in
      source: >-
        our own stand-in, ISO 12215-5:2008 Annex F for welded H24; modulus from ABS HSC 3-2-4/1.3.2
      spellings: [5754-h111, al-5754-h111, alu-5754-h111, aluminum-5754-h111, aa-5754-h111,
                  aw-5754-h111, en-aw-5754-h111]
    aluminium-6005a-t6:
      kind: aluminium
      tensile_strength: 230 N/mm2
      welded_tensile_strength: 165 N/mm2
      yield_strength: 160 N/mm2
      welded_yield_strength: 115 N/mm2
      modulus: 69000 N/mm2
      note: >-
        Welded, it takes the figures of 6061-T6, whose material factor it shares. Unwelded, it takes
        the least strengths that give its worst factor, 1.49 = 240 / min(yield, 0.7 tensile),
        rounded down.
      evidence: stand-in
      source: >-
        our own derivation from the Korean Register's guidance for high speed and light craft;
        modulus from ABS HSC 3-2-4/1.3.2
      spellings: [6005a-t6, al-6005a-t6, alu-6005a-t6, aluminum-6005a-t6, aa-6005a-t6, aw-6005a-t6,
                  en-aw-6005a-t6]
    aluminium-6061-t5:
      <<: *6061-t6
      note: Annex F has one row for T5 and T6.
      spellings: [6061-t5, al-6061-t5, alu-6061-t5, aluminum-6061-t5, aa-6061-t5, aw-6061-t5,
                  en-aw-6061-t5]
    aluminium-6082-t5:
      <<: *6082-t6
      note: Annex F has one row for T5 and T6.
      spellings: [6082-t5, al-6082-t5, alu-6082-t5, aluminum-6082-t5, aa-6082-t5, aw-6082-t5,
                  en-aw-6082-t5]
