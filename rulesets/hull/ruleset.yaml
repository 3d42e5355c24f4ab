format: 1
id: hull
version: 1.3.0
title: Design vocabulary, materials and shared mechanics
library: true

entities:
  vessel: {title: The craft as a whole, root: true}
  fibre: {title: A reinforcing fibre, collection: fibres}
  resin: {title: A laminating resin, collection: resins}
  core: {title: A sandwich core material, collection: cores}
  material: {title: A metal or a wood, collection: materials}
  laminate: {title: A stack of plies, collection: laminates}
  ply: {title: "One layer of a laminate, outside first", owner: laminate, list: plies}
  laminate_coat:
    title: A gelcoat or a bulker, which a design writes among the plies
    owner: laminate
    list: coats
    optional: true
  section: {title: "A stiffener's cross-section, without plating", collection: sections}
  panel: {title: Plating between stiffeners, collection: panels, checked: true}
  panel_ply:
    title: One ply under its panel's load
    owner: panel
    list: plies
    each: ply
    of: laminate.plies
  stiffener: {title: A stiffener between its supports, collection: stiffeners, checked: true}
  layout: {title: A hard-chine hull whose framing makes its members, collection: layouts}
  offset: {title: A half section of the hull, owner: layout, list: stations}
  strake: {title: "A lengthwise strip of the bottom, keel first", owner: layout, list: strakes}
  bay: {title: "The hull between two frames, aft first", owner: layout, list: bays}
  bay_offset: {title: A station as a bay sees it, owner: bay, list: stations, each: offset, of: layout.stations}
  cell: {title: One strake in one bay, owner: bay, list: cells, each: strake, of: layout.strakes}

indices:
  direction:
    title: Direction in a laminate
    values: {0: 0 direction, 90: 90 direction}
  skin:
    title: Skin of a sandwich
    values: {outer: outer skin, inner: inner skin}
  face:
    title: Face of a ply
    values: {outer: outer face, inner: inner face}
  sign:
    title: Sign of a stress or strain
    values: {tension: in tension, compression: in compression}

common:
  vessel:
    vertical_acceleration: {title: Design vertical acceleration at the LCG, unit: m/s2}
    allowed_wave_height: {title: Significant wave height allowed at the operating speed, unit: m}
  panel, stiffener:
    design_pressure: {title: Design pressure, unit: kN/m2}
  panel:
    required_thickness: {title: Thickness that strength demands, unit: mm}
  stiffener:
    required_section_modulus: {title: Required section modulus, unit: cm3}
    required_inertia: {title: Required second moment of area, unit: cm4}

envelopes:
  vessel:
    speed_and_wave_height:
      title: Significant wave height allowed at each speed
      note: >-
        It is a limit for the structure alone, and only for one that passes the book. Stability, the
        crew or the service restriction may set a far lower one.
      result: allowed_wave_height
      input: operating_speed
      from: min(speed / 3, operating_speed)
      to: max(speed, operating_speed)
