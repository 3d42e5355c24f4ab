examples:
  plate-and-beam-tables:
    title: Table C3.8.2 and the effective width of plating, between their rows
    source: linear interpolation by a separate calculation
    origin: derived
    tolerance: 0.01 %
    design:
      vessel: {displacement: 6 t, speed: 15 kn}
      laminates:
        mat:
          resin: polyester
          plies: [{fabric: mat, fibre: e-glass, weight: 600 g/m2, fibre_content: 0.3, count: 4}]
      panels:
        - &fixed {id: F1, length: 220 mm, width: 200 mm, laminate: mat}
        - {<<: *fixed, id: F2, length: 300 mm}
        - {<<: *fixed, id: F3, length: 380 mm}
        - &simple {<<: *fixed, id: S1, length: 220 mm, options: {gl-hsc: {edges: simply-supported}}}
        - {<<: *simple, id: S2, length: 300 mm}
        - {<<: *simple, id: S3, length: 380 mm}
        - {<<: *simple, id: S4, length: 900 mm}
        - {<<: *simple, id: S5, length: 6000 mm}
        - {<<: *fixed, id: arched, crown: 30 mm}
      stiffeners:
        - {id: L1, spacing: 400 mm, span: 1000 mm, ends: simply-supported, crown: 50 mm}
        - {id: L2, spacing: 400 mm, span: 1800 mm, ends: simply-supported, crown: 300 mm}
        - {id: L3, spacing: 400 mm, span: 2600 mm, ends: simply-supported}
        - {id: L4, spacing: 400 mm, span: 3400 mm, ends: simply-supported}
    expect:
      F1: {beta: 0.3456, alpha: 0.0163, gamma: 0.4375}
      F2: {beta: 0.4518, alpha: 0.02385, gamma: 0.4845}
      F3: {beta: 0.4923, alpha: 0.0272, gamma: 0.501}
      S1: {beta: 0.3318, alpha: 0.053, gamma: 0.4375}
      S2: {beta: 0.4851, alpha: 0.0838, gamma: 0.4845}
      S3: {beta: 0.5895, alpha: 0.10635, gamma: 0.501}
      S4: {beta: 0.7443, alpha: 0.14085, gamma: 0.5015}
      S5: {beta: 0.74823, alpha: 0.14181, gamma: 0.50074}
      arched: {rc: 0.65, f_max: 3 mm}
      L1: {width_ratio: 0.73, rc: 0.9}
      L2: {width_ratio: 0.935, rc: 0.65}
      L3: {width_ratio: 0.9865}
      L4: {width_ratio: 0.999}

  shear-buckling-curves:
    title: Fig. C3.8.12 between its curves, for webs from long to nearly square
    note: >-
      The ruleset's points have two decimals, which is 0.15 % of the least. Each web is named after
      its ratio of height to length, in per cent.
    source: >-
      the unrounded points of the german_lloyds_hsc_rules program, interpolated by a separate
      calculation
    origin: derived
    tolerance: 0.15 %
    design:
      vessel: {displacement: 6 t, speed: 15 kn}
      laminates:
        mat:
          resin: polyester
          plies: [{fabric: mat, fibre: e-glass, weight: 600 g/m2, fibre_content: 0.3, count: 4}]
      sections:
        h5: &web {height: 20 mm, shape: tee, flange_width: 40 mm, laminate: mat}
        h25: {<<: *web, height: 100 mm}
        h45: {<<: *web, height: 180 mm}
        h65: {<<: *web, height: 260 mm}
        h85: {<<: *web, height: 340 mm}
        h95: {<<: *web, height: 380 mm}
      stiffeners:
        - &A {id: A5, section: h5, span: 400 mm, plating_laminate: mat,
              overrides: {gl-hsc: {seydel: {value: 0.2, reason: given}}}}
        - {<<: *A, id: A25, section: h25}
        - {<<: *A, id: A45, section: h45}
        - {<<: *A, id: A65, section: h65}
        - {<<: *A, id: A85, section: h85}
        - {<<: *A, id: A95, section: h95}
        - &B {<<: *A, id: B5, overrides: {gl-hsc: {seydel: {value: 0.9, reason: given}}}}
        - {<<: *B, id: B25, section: h25}
        - {<<: *B, id: B45, section: h45}
        - {<<: *B, id: B65, section: h65}
        - {<<: *B, id: B85, section: h85}
        - {<<: *B, id: B95, section: h95}
        - &C {<<: *A, id: C5, overrides: {gl-hsc: {seydel: {value: 1.4, reason: given}}}}
        - {<<: *C, id: C25, section: h25}
        - {<<: *C, id: C45, section: h45}
        - {<<: *C, id: C65, section: h65}
        - {<<: *C, id: C85, section: h85}
        - {<<: *C, id: C95, section: h95}
        - &D {<<: *A, id: D5, overrides: {gl-hsc: {seydel: {value: 2.2, reason: given}}}}
        - {<<: *D, id: D25, section: h25}
        - {<<: *D, id: D45, section: h45}
        - {<<: *D, id: D65, section: h65}
        - {<<: *D, id: D85, section: h85}
        - {<<: *D, id: D95, section: h95}
        - &E {<<: *A, id: E5, overrides: {gl-hsc: {seydel: {value: 2.6, reason: given}}}}
        - {<<: *E, id: E25, section: h25}
        - {<<: *E, id: E45, section: h45}
        - {<<: *E, id: E65, section: h65}
        - {<<: *E, id: E85, section: h85}
        - {<<: *E, id: E95, section: h95}
    expect:
      A5: {k_s: 3.800}
      A25: {k_s: 3.911}
      A45: {k_s: 4.152}
      A65: {k_s: 4.574}
      A85: {k_s: 5.218}
      A95: {k_s: 5.608}
      B5: {k_s: 5.166}
      B25: {k_s: 5.422}
      B45: {k_s: 5.907}
      B65: {k_s: 6.708}
      B85: {k_s: 7.831}
      B95: {k_s: 8.510}
      C5: {k_s: 6.075}
      C25: {k_s: 6.397}
      C45: {k_s: 7.032}
      C65: {k_s: 8.127}
      C85: {k_s: 9.648}
      C95: {k_s: 10.557}
      D5: {k_s: 7.356}
      D25: {k_s: 7.866}
      D45: {k_s: 8.815}
      D65: {k_s: 10.362}
      D85: {k_s: 12.452}
      D95: {k_s: 13.738}
      E5: {k_s: 7.961}
      E25: {k_s: 8.509}
      E45: {k_s: 9.609}
      E65: {k_s: 11.425}
      E85: {k_s: 13.876}
      E95: {k_s: 15.345}

  crosswise-coefficients:
    title: The stand-in's coefficients at right angles to the span, between their rows and columns
    note: The tables are rounded up to three decimals, which is about 1 % of the least.
    source: >-
      a Galerkin solution of the fixed orthotropic plate and Navier's series for the simply supported
      one, at the tables' points, interpolated by a separate calculation
    origin: derived
    tolerance: 1 %
    design:
      vessel: {displacement: 6 t, speed: 15 kn}
      laminates:
        A: &one-way
          resin: polyester
          fibre: e-glass
          plies:
            - &skin {fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.5, count: 2}
            - {core: pvc-cross-linked, density: 80 kg/m3, thickness: 20 mm}
            - *skin
          overrides: {gl-hsc: {torsion_ratio: {value: 0.125, reason: given}}}
        B: {<<: *one-way, overrides: {gl-hsc: {torsion_ratio: {value: 0.625, reason: given}}}}
        C: {<<: *one-way, overrides: {gl-hsc: {torsion_ratio: {value: 1.25, reason: given}}}}
        D: {<<: *one-way, overrides: {gl-hsc: {torsion_ratio: {value: 2.5, reason: given}}}}
      panels:
        - &F1 {id: F1A, laminate: A, width: 400 mm, length: 400 mm, ply_direction: width,
               overrides: {gl-hsc: {ar: {value: 1.05, reason: given}}}}
        - {<<: *F1, id: F1C, laminate: C}
        - {<<: *F1, id: F1D, laminate: D}
        - &F2 {<<: *F1, id: F2A, overrides: {gl-hsc: {ar: {value: 1.3, reason: given}}}}
        - {<<: *F2, id: F2C, laminate: C}
        - {<<: *F2, id: F2D, laminate: D}
        - &F3 {<<: *F1, id: F3A, overrides: {gl-hsc: {ar: {value: 1.8, reason: given}}}}
        - {<<: *F3, id: F3C, laminate: C}
        - {<<: *F3, id: F3D, laminate: D}
        - &F4 {<<: *F1, id: F4A, overrides: {gl-hsc: {ar: {value: 4, reason: given}}}}
        - {<<: *F4, id: F4C, laminate: C}
        - {<<: *F4, id: F4D, laminate: D}
        - &S1 {<<: *F1, id: S1A, options: {gl-hsc: {edges: simply-supported}}}
        - {<<: *S1, id: S1B, laminate: B}
        - {<<: *S1, id: S1C, laminate: C}
        - {<<: *S1, id: S1D, laminate: D}
        - &S2 {<<: *F2, id: S2A, options: {gl-hsc: {edges: simply-supported}}}
        - {<<: *S2, id: S2B, laminate: B}
        - {<<: *S2, id: S2C, laminate: C}
        - {<<: *S2, id: S2D, laminate: D}
        - &S3 {<<: *F3, id: S3A, options: {gl-hsc: {edges: simply-supported}}}
        - {<<: *S3, id: S3B, laminate: B}
        - {<<: *S3, id: S3C, laminate: C}
        - {<<: *S3, id: S3D, laminate: D}
        - &S4 {<<: *F4, id: S4A, options: {gl-hsc: {edges: simply-supported}}}
        - {<<: *S4, id: S4B, laminate: B}
        - {<<: *S4, id: S4C, laminate: C}
        - {<<: *S4, id: S4D, laminate: D}
    expect:
      F1A: {beta_2: 0.3436, gamma_2: 0.3910}
      F1C: {beta_2: 0.3090, gamma_2: 0.4885}
      F1D: {beta_2: 0.2791, gamma_2: 0.5984}
      F2A: {beta_2: 0.3486}
      F2C: {beta_2: 0.3324}
      F2D: {beta_2: 0.3118}
      F3A: {beta_2: 0.3369}
      F3C: {beta_2: 0.3417}
      F3D: {beta_2: 0.3369}
      F4A: {beta_2: 0.3345}
      F4C: {beta_2: 0.3422}
      F4D: {beta_2: 0.3459}
      S1A: {beta_2: 0.4079}
      S1B: {beta_2: 0.2742}
      S1C: {beta_2: 0.1950}
      S1D: {beta_2: 0.1224}
      S2A: {beta_2: 0.3446}
      S2B: {beta_2: 0.2400}
      S2C: {beta_2: 0.1751}
      S2D: {beta_2: 0.1134}
      S3A: {beta_2: 0.2428}
      S3B: {beta_2: 0.1859}
      S3C: {beta_2: 0.1446}
      S3D: {beta_2: 0.1002}
      S4A: {beta_2: 0.2268}
      S4B: {beta_2: 0.1676}
      S4C: {beta_2: 0.1288}
      S4D: {beta_2: 0.0892}
