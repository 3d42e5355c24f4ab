# The yacht of ../sailing-46m.yaml on an ASSUMED hull and framing, for direct calculation. Its thesis
# (D. Leidenfrost, Bremen 2015) prints no lines, so its 181 mm of deflection is only an order of
# magnitude here. Masses, rig and plating are the thesis's.
#
#   rulecore fem examples/fem/sailing-46m-hull.yaml -o yacht.png
#   rulecore load-paths examples/fem/sailing-46m-hull.yaml --case heeled --size "700 mm"
format: 1
name: 46 m sailing yacht, on an assumed hull
rulesets: [gl-rigs@2009, hull-girder@2015]

hull: {file: sailing-46m-hull-offsets.csv, bow: +x}   # assumed

vessel:
  propulsion: sail
  displacement: 250000 kg
  # Table B.4. The model takes the masses, and finds its own buoyancy.
  stations:
    - {from_bow: 1150 mm, mass: 5719 kg, volume: 3.3634 m3, CB_y: 21.948 mm, CB_z: 761.086 mm}
    - {from_bow: 3450 mm, mass: 6775 kg, volume: 9.6010 m3, CB_y: 73.549 mm, CB_z: 714.538 mm}
    - {from_bow: 5750 mm, mass: 7740 kg, volume: 15.6300 m3, CB_y: 158.185 mm, CB_z: 586.169 mm}
    - {from_bow: 8050 mm, mass: 8622 kg, volume: 19.8990 m3, CB_y: 283.714 mm, CB_z: 381.308 mm}
    - {from_bow: 10350 mm, mass: 9421 kg, volume: 21.3210 m3, CB_y: 467.716 mm, CB_z: 122.490 mm}
    - {from_bow: 12650 mm, mass: 10120 kg, volume: 19.6910 m3, CB_y: 733.541 mm, CB_z: -154.505 mm}
    - {from_bow: 14950 mm, mass: 10719 kg, volume: 15.8240 m3, CB_y: 1096.761 mm, CB_z: -408.387 mm}
    - {from_bow: 17250 mm, mass: 11234 kg, volume: 11.2550 m3, CB_y: 1536.006 mm, CB_z: -609.060 mm}
    - {from_bow: 19550 mm, mass: 11667 kg, volume: 7.44759 m3, CB_y: 1973.622 mm, CB_z: -752.378 mm}
    - {from_bow: 21850 mm, mass: 12016 kg, volume: 5.0560 m3, CB_y: 2328.526 mm, CB_z: -837.548 mm}
    - {from_bow: 24150 mm, mass: 12249 kg, volume: 4.0610 m3, CB_y: 2565.923 mm, CB_z: -850.303 mm}
    - {from_bow: 26450 mm, mass: 12398 kg, volume: 4.3230 m3, CB_y: 2668.868 mm, CB_z: -780.790 mm}
    - {from_bow: 28750 mm, mass: 12464 kg, volume: 5.82879 m3, CB_y: 2633.906 mm, CB_z: -628.990 mm}
    - {from_bow: 31050 mm, mass: 12373 kg, volume: 8.6150 m3, CB_y: 2475.444 mm, CB_z: -402.578 mm}
    - {from_bow: 33350 mm, mass: 12013 kg, volume: 12.5310 m3, CB_y: 2225.199 mm, CB_z: -112.917 mm}
    - {from_bow: 35650 mm, mass: 11324 kg, volume: 17.0030 m3, CB_y: 1931.742 mm, CB_z: 227.525 mm}
    - {from_bow: 37950 mm, mass: 10366 kg, volume: 20.3920 m3, CB_y: 1593.061 mm, CB_z: 542.501 mm}
    - {from_bow: 40250 mm, mass: 9108 kg, volume: 19.5100 m3, CB_y: 1158.578 mm, CB_z: 716.033 mm}
    - {from_bow: 42550 mm, mass: 7552 kg, volume: 14.33766 m3, CB_y: 742.995 mm, CB_z: 750.506 mm}
    - {from_bow: 44850 mm, mass: 5719 kg, volume: 8.21300 m3, CB_y: 449.866 mm, CB_z: 904.025 mm}
    - {id: keel, from_bow: 21261 mm, mass: 50400 kg, volume: 0 m3, note: "Row 9a."}

arrangement:                      # assumed; the thesis has a lattice of top hats
  frames:
    - {id: F, x: [-1 m, 1.3 m, 3.6 m, 5.9 m, 10.4 m, 14.8 m, 17 m, 28.3 m, 30.6 m, 35.5 m, 40.5 m],
       section: large}
    - {id: floor, x: [20.9 m, 21.9 m, 22.9 m, 24.4 m], section: large}
    - {id: aft, x: [8.2 m, 12.6 m], zone: structural-bulkhead}
    - {id: keel, x: 19.6 m, zone: structural-bulkhead}
    - {id: mast, x: 25.95 m, zone: structural-bulkhead, stiffeners: {y: 0 m, section: large}}
    - {id: fore, x: [33 m, 38 m], zone: structural-bulkhead}
  longitudinals:
    - {id: keelson, y: 0 m, section: large}
    - {id: L, count: 3, section: small}
    - {id: DL, zone: deck, count: 1, section: small}
    - {id: king, zone: deck, y: 0 m, section: small}
  plating:
    - {zone: [bottom, side], laminate: hull}
    - {zone: [deck, structural-bulkhead], laminate: deck}

rigs:
  sloop:                          # table B.8
    category: II
    RM_30: 2638817 Nm             # hull-girder checks it against the stations
    P: 54.163 m
    E: 16.364 m
    I: 52.136 m
    A_m: 546.92 m2
    A_f: 466.27 m2
    CoE_m_CLR: 28.455 m
    CoE_f_CLR: 25.671 m
    x_ms: 12.574 m
    alpha_hs: 71.58 deg
    beta_bs: 86 deg
    fittings:                     # table B.10: forward of, to windward of and above the mast base
      - {id: sheet, kind: main-sheet, x: -12931 mm, z: -975 mm}
      - {id: headstay, kind: headstay, x: 17212 mm, z: 0 mm}
      - {id: V1, kind: shroud, x: 0 mm, y: 3553 mm, z: 0 mm}
      - {id: backstay-port, kind: backstay, x: -26103 mm, y: -2317 mm, z: -1767 mm}
      - {id: backstay-starboard, kind: backstay, x: -26103 mm, y: 2317 mm, z: -1767 mm}
      - {id: mast, kind: mast}

fibres:
  carbon: {density: 1800 kg/m3}
resins:
  epoxy: {density: 1200 kg/m3}

laminates:                        # C.6, outside first, with the figures of table C.1
  deck: &carbon
    resin: epoxy
    fibre: carbon
    modulus: 28700 N/mm2
    tensile_strength: 243 N/mm2
    compressive_strength: 150 N/mm2
    plies:
      - &two {fabric: quadraxial, weight: 720 g/m2, fibre_content: 0.5, count: 2}
      - {core: pvc-cross-linked, density: 100 kg/m3, thickness: 35 mm}
      - *two
  hull:
    <<: *carbon
    plies: [{<<: *two, count: 3}, {core: pvc-cross-linked, density: 150 kg/m3, thickness: 35 mm}, *two]
  hat: {<<: *carbon, plies: [{<<: *two, count: 6}]}

sections:                         # the thesis's heights; the widths are assumed
  large: {shape: top-hat, height: 200 mm, flange_width: 300 mm, laminate: hat}
  small: {shape: top-hat, height: 110 mm, flange_width: 200 mm, laminate: hat}

options:
  hull-girder: {phi: 30 deg, VCG: 0 mm, mast_from_bow: 17212 mm, mast_base_above_axis: 0 m}
