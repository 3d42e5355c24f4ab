format: 1
id: direct-calculation
edition: "2026"
version: 1.0.0
name: Direct calculation
title: Materials, loads and limits for `rulecore fem` (not a class rule)
note: >-
  `rulecore fem` reads its elastic constants and its wave here, and with `--check` hands its results
  back as inputs. The wave and the limits follow D. Leidenfrost, "Development of a Nature Inspired
  Hull Structure for a 46m Sailing Yacht", master thesis, Bremen 2015, here called the thesis. Every
  clause is the thesis's, unless it names NR546.
notice: >-
  Not a class rule, and no ground for approval. The analysis is linear and static, with no safety
  factor on its loads. It does not replace a book's checks of local pressure.
uses: [hull, laminate-theory]
evidence: secondary
source: Leidenfrost thesis

entities:
  point_mass: {title: A heavy item such as an engine or a keel, collection: point_masses}

covers:
  - Elastic constants of plies, metals and wood, for a shell and beam model.
  - The steepest wave of the waterline's length, from ahead.
  - Deflection of the hull girder against L/200.
  - Stress in each panel and stiffener, and shear in each core, with an allowance for the mesh.

not_covered:
  - Slamming, deck loads, tank loads, grounding, docking, and loads from engines and rudders.
  - The bending of a panel between its supports, which the hull's mesh understates.
  - Oblique and beam seas, so the splitting and twisting of a catamaran.
  - Buckling, wrinkling, fatigue, joints, and stress raised at corners and cut-outs.
  - >-
    Shear in the plane of plywood or a laminate, and crushing of wood. These strengths can be far
    below the one that limits the stress; `allowable_stress` sets a lower limit.
  - Failure of a ply across its fibres, and shear and sideways bending of stiffeners.
