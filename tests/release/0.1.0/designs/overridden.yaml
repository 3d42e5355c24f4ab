format: 1
name: Yacht, with options and overrides
rulesets:
  - iso-12215-5@2008
  - dnv-hslc@2012
  - gl-hsc@2012
  - bv-nr600@2026

vessel:
  propulsion: motor               # or sail
  length_hull: 24 m
  length_waterline: 22 m
  beam: 5.6 m
  beam_waterline: 5 m
  beam_chine: 4.9 m
  depth: 2.8 m
  draught: 1.1 m                 # of the canoe body
  displacement: 50 t               # fully loaded
  speed: 28 kn
  deadrise: 18 deg
  trim: 4 deg
  hull_form: monohull
  block_coefficient: 0.42
  lcg: 9.5 m
  waterplane_area: 88 m2

laminates:
  bottom:
    resin: polyester
    fibre: e-glass
    plies:                        # outside first
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30, count: 2}
      - {fabric: unidirectional, weight: 600 g/m2, fibre_content: 0.55}
      - repeat: 6
        plies:
          - {fabric: woven, weight: 800 g/m2, fibre_content: 0.50}
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
  side:
    overrides:
      dnv-hslc: {inner_skin: {value: 3.1 mm, reason: measured on a cut-out}}
      gl-hsc: {D_90: {value: 9 kNm, reason: from a bending test}}
    resin: polyester
    fibre: e-glass
    plies:
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.50, count: 2}
      - {core: pvc-cross-linked, density: 100 kg/m3, thickness: 20 mm}
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.50, count: 3}
  stringer:
    resin: polyester
    fibre: e-glass
    plies:
      - {fabric: biaxial, weight: 800 g/m2, fibre_content: 0.50, count: 6}

sections:
  hat-100: {shape: top-hat, height: 100 mm, flange_width: 70 mm, laminate: stringer}

panels:
  - {id: B1, zone: bottom, x: 13 m, z: 0.25 m, deck_height: 2.8 m, width: 400 mm, length: 1000 mm,
     framing: longitudinal, ply_direction: width, laminate: bottom}
  - {id: B2, zone: bottom, x: 3 m, z: 0.2 m, deck_height: 2.8 m, width: 450 mm, length: 700 mm,
     framing: longitudinal, ply_direction: length, laminate: bottom,
     options: {dnv-hslc: {location: keel}},
     overrides: {
       gl-hsc: {beta: {value: 0.45, reason: from a plate model}},
       bv-nr600: {Mx: {value: 1.4 kNm/m, reason: from a plate model}},
       iso-12215-5: {rigidity: {value: 2500000 Nmm, reason: from a bending test}}}}
  - {id: S1, zone: side, x: 13 m, z: 1.9 m, deck_height: 2.8 m, width: 800 mm, length: 1000 mm,
     deadrise: 80 deg, vertical_extent: 0.8 m, framing: longitudinal, laminate: side}
  - {id: S2, zone: side, x: 3 m, z: 1.9 m, deck_height: 2.8 m, width: 700 mm, length: 1200 mm,
     deadrise: 80 deg, vertical_extent: 0.7 m, framing: longitudinal, laminate: side,
     overrides: {
       dnv-hslc@2012: {
         W0_outer: {value: 2000 g/m2, reason: a fender strake},
         k_inner: {value: 0.05, reason: a wet locker behind it}},
       bv-nr600: {Ty: {value: 9 kN/m, reason: from a plate model}}}}

stiffeners:
  - {id: L1, zone: bottom, x: 13 m, z: 0.25 m, deck_height: 2.8 m, spacing: 400 mm, span: 1000 mm,
     direction: longitudinal, role: secondary, section: hat-100, plating_laminate: bottom,
     ply_direction: across,
     overrides: {dnv-hslc: {attached_width: {value: 250 mm, reason: a cut-out beside it}}}}

options:
  iso-12215-5: {category: B, evaluation_level: EL-b}
  dnv-hslc:
    service: yacht
    restriction: R2
    side_slope: 75 deg
    gamma: 20 deg
    sigma_nu: 122.5 MPa
    sigma_nc: 122.5 MPa
    tau_u: 70 MPa
    E: 11000 MPa
    G: 3000 MPa
  gl-hsc@2012: {service: pilot, range: rsa-50}
  bv-nr600: {service: pilot, navigation: coastal, p_wall: 10 kPa}

overrides:
  iso-12215-5:
    nCG: {value: 3.5, reason: measured on the sister ship}
    laminate.rigidity_0: {value: 9000000 Nmm, reason: from a bending test}
  dnv-hslc:
    panel.W0_outer: {value: 1800 g/m2, reason: agreed with the surveyor}
    k_inner: {value: 0.02, reason: agreed with the surveyor}
    laminate.outer_fibre: {value: carbon-aramid, reason: agreed with the surveyor}
  gl-hsc@2012:
    panel.alpha: {value: 0.03, reason: from a plate model}
  bv-nr600:
    E_core: {value: 95 N/mm2, reason: the maker's data sheet}
  hull:
    laminate.outer_fibre_mass: {value: 2.1 kg/m2, reason: weighed}
