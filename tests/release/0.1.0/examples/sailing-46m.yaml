# The yacht EXO of D. Leidenfrost, "Development of a Nature Inspired Hull Structure for a 46m
# Sailing Yacht", master thesis, Bremen 2015. Every figure is the thesis's, from the table named,
# unless it is marked "assumed".
#
#   rulecore check examples/sailing-46m.yaml                 rig and hull girder
#   rulecore eval examples/sailing-46m.yaml -r iso-12215-5   the panel; out of scope at 46 m
#   rulecore eval examples/sailing-46m.yaml -r rina-yachts   the panel's pressure
#
# Neither ruleset below checks a panel, so the verdict is "incomplete" though every check passes.
format: 1
name: 46 m sailing yacht EXO
rulesets: [gl-rigs@2009, hull-girder@2015]

vessel:                           # table B.1, with the tanks half full
  propulsion: sail
  length_hull: 46000 mm
  length_waterline: 42725 mm
  beam: 8880 mm
  depth: 4740 mm
  draught: 1600 mm
  displacement: 250000 kg

  # Masses from table B.4. Volumes and their centres from B.2.1: at 30 degrees of heel, in the
  # trough of a wave 3.427 m high.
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

  main_section:                   # table C.7
    - {id: hull-skin, laminate: hull, area: 461836 mm2,
       above_waterline: -121.637 mm, inertia: 9.693e11 mm4}
    - {id: deck-skin, laminate: deck, area: 255155 mm2,
       above_waterline: 3279 mm, inertia: 1.916e9 mm4}
    - {id: hull-members, laminate: hull-1st, area: 615011 mm2,
       above_waterline: -350 mm, inertia: 6.956e11 mm4}
    - {id: deck-members, laminate: deck-2nd, area: 205018 mm2,
       above_waterline: 3218 mm, inertia: 1.562e9 mm4}
    - {id: edge-beam, laminate: edge-beam, area: 209633 mm2,
       above_waterline: 2864 mm, inertia: 2.370e9 mm4}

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

# The ply thickness formula of C.6 is that of these two densities.
fibres:
  carbon: {density: 1800 kg/m3}
resins:
  epoxy: {density: 1200 kg/m3}    # assumed to be epoxy; the thesis names no resin

laminates:                        # C.6, outside first
  deck: &carbon                   # bulkheads and the mast and keel foundation too
    resin: epoxy
    fibre: carbon
    plies:
      - &two {fabric: quadraxial, weight: 720 g/m2, fibre_content: 0.5, count: 2}
      - &light {core: pvc-cross-linked, density: 100 kg/m3, thickness: 35 mm}
      - *two
  hull:
    <<: *carbon
    plies:
      - &three {<<: *two, count: 3}
      - &heavy {core: pvc-cross-linked, density: 150 kg/m3, thickness: 35 mm}
      - *two
  # A truss member is its panel, then the core and the crown of a top hat.
  hull-1st:
    <<: *carbon
    plies: [*three, *heavy, *two, {<<: *light, thickness: 200 mm}, &six {<<: *two, count: 6}]
  hull-3rd:
    <<: *carbon
    plies: [*three, *heavy, *two, {<<: *light, thickness: 110 mm}, *six]
  edge-beam:
    <<: *carbon
    plies: [*three, *heavy, *two, {<<: *light, thickness: 210 mm}, {<<: *two, count: 8}]
  bulkhead-1st:
    <<: *carbon
    plies: [*two, *light, *two, {<<: *light, thickness: 200 mm}, *six]
  deck-2nd:
    <<: *carbon
    plies: [*two, *light, *two, {<<: *light, thickness: 160 mm}, *six]
  deck-3rd:
    <<: *carbon
    plies: [*two, *light, *two, {<<: *light, thickness: 110 mm}, *six]

structure_parts:                  # the last table of C.6
  hull-panels: {laminate: hull, area: 428.4 m2}
  hull-large-members: {laminate: hull-1st, area: 86.3 m2}
  hull-small-members: {laminate: hull-3rd, area: 18.2 m2}
  edge-beams: {laminate: edge-beam, area: 30.8 m2}
  deck-panels: {laminate: deck, area: 270.0 m2}
  deck-medium-members: {laminate: deck-2nd, area: 38.1 m2}
  deck-small-members: {laminate: deck-3rd, area: 19.7 m2}
  bulkhead-panels: {laminate: deck, area: 155.3 m2}
  bulkhead-large-members: {laminate: bulkhead-1st, area: 8.6 m2}
  bulkhead-medium-members: {laminate: deck-2nd, area: 8.3 m2}
  bulkhead-small-members: {laminate: deck-3rd, area: 12.1 m2}
  foundation-panels: {laminate: deck, area: 12.5 m2}
  foundation-members: {laminate: deck-3rd, area: 4.3 m2}

panels:
  - id: B1                        # C.2: the bottom panel with the greatest span
    zone: bottom
    x: 17 m                       # assumed; the thesis says only that it is aft of midships
    z: 1.29 m                     # assumed, with the next line, so that the lower edge lies
    vertical_extent: 0.6 m        # the thesis's 0.61 m below the waterline
    width: 2060 mm
    length: 2377 mm
    crown: 133 mm
    laminate: hull
    overrides:
      iso-12215-5:
        P: {value: 47.4 kN/m2, reason: "the thesis takes the pressure from RINA's rules"}
  # Table C.4 gives the deck sandwich's second moment of area, but no panel.
  - {id: D1, zone: deck, laminate: deck, x: 17 m, z: 4.74 m, width: 1.5 m, length: 2 m}  # assumed

options:
  iso-12215-5:
    category: A                   # assumed
    evaluation_level: EL-b        # assumed: table C.1 has the standard's values, unreduced
  hull-girder:
    phi: 30 deg                   # table B.2
    VCG: 0 mm                     # table B.1
    mast_from_bow: 17212 mm       # assumed: the headstay is at the bow
    # Assumed, as table B.10 takes its moments about the mast base. A mast base on deck is over 2 m
    # above the axis, and each metre adds 131 kN m.
    mast_base_above_axis: 0 m
    E_skin: 28700 N/mm2           # table C.1, for every laminate
    sigma_ut: 243 N/mm2
    sigma_uc: 150 N/mm2
    I_att: 4.9574e11 mm4          # eq. C.12, measured on a drawing

overrides:
  hull-girder:
    # Remove this to size the hull on `TB_max`, the greater moment that the loads above give.
    M_max: {value: 9500 kNm, reason: "read off the thesis's figure 3.20, and used in its appendix C"}
