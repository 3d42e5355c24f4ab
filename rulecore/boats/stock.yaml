# What `rulecore size` chooses from, and the practice that it keeps to. A yard's own file, named by
# `sizing: {stock: FILE}`, replaces each top-level key that it states.
evidence: unconfirmed
source: >-
  usual metric sizes and yard practice, from memory; no supplier's list or rule book was consulted

plates:                           # by the material's `kind`; the first is the least that is offered
  aluminium: [4 mm, 5 mm, 6 mm, 7 mm, 8 mm, 10 mm, 12 mm, 15 mm, 20 mm, 25 mm, 30 mm]
  steel: [3 mm, 4 mm, 5 mm, 6 mm, 7 mm, 8 mm, 10 mm, 12 mm, 15 mm, 20 mm, 25 mm, 30 mm]
  plywood: [9 mm, 12 mm, 15 mm, 18 mm, 22 mm, 25 mm, 30 mm, 36 mm]
  softwood: &planks [12 mm, 15 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 32 mm, 38 mm, 45 mm, 50 mm]
  hardwood: *planks

profiles:                         # by the material's `kind` and the stiffener's `role`
  aluminium:
    secondary: &bars
      [FB 40x4, FB 40x5, FB 50x5, FB 50x6, FB 60x6, FB 60x8, FB 80x8, FB 80x10, FB 100x10, FB 120x12,
       FB 150x15,
       L 40x40x4, L 50x50x5, L 60x40x5, L 60x60x6, L 80x40x6, L 80x60x8, L 100x50x8, L 100x75x10,
       L 120x80x10, L 150x90x12,
       T 40x40x4, T 50x40x4, T 50x50x5, T 60x40x4x5, T 60x60x6, T 70x40x4x6, T 80x40x5x6,
       T 80x50x6x8, T 80x80x8, T 100x50x5x8, T 100x60x6x8, T 100x60x8x10, T 100x100x10,
       T 120x60x6x8, T 120x60x8x10, T 120x80x10x12, T 120x80x12x12, T 140x70x7x10, T 140x80x10x12,
       T 140x80x12x12, T 150x80x15x15, T 160x80x8x10, T 160x80x10x12, T 160x100x12x15,
       T 180x90x10x12, T 200x100x10x12, T 200x100x12x15, T 250x120x12x15, T 300x150x15x20]
    primary: &webs                # welded from plate and flat bar
      [FB 100x8, FB 120x10, FB 150x12, FB 200x15,
       T 120x5+50x6, T 150x5+60x6, T 150x6+80x8, T 180x6+80x8, T 200x5+60x8, T 200x6+80x8,
       T 200x8+100x10, T 200x10+100x12, T 250x6+80x8, T 250x6+100x10, T 250x8+100x10,
       T 250x10+120x12, T 250x12+120x15, T 280x8+100x10, T 280x10+120x12, T 280x12+120x12,
       T 300x6+100x10, T 300x8+100x10, T 300x8+120x12, T 300x10+150x15, T 300x12+150x15,
       T 300x15+180x20, T 350x8+120x12, T 350x10+150x15, T 350x12+180x20, T 400x8+120x12,
       T 400x10+150x15, T 400x12+200x20, T 450x10+150x15, T 450x12+200x20, T 450x15+200x20,
       T 500x12+150x15, T 500x12+200x20, T 500x15+250x25, T 600x15+200x20, T 600x20+250x25,
       T 800x20+300x30]
  steel: {secondary: *bars, primary: *webs}

# Heights of the web of an FRP stiffener, and depths of a timber
heights: [20 mm, 25 mm, 30 mm, 35 mm, 40 mm, 45 mm, 50 mm, 60 mm, 70 mm, 80 mm, 90 mm, 100 mm, 120 mm,
          140 mm, 160 mm, 180 mm, 200 mm, 225 mm, 250 mm, 275 mm, 300 mm, 350 mm, 400 mm, 450 mm,
          500 mm, 600 mm]

core_thicknesses: [10 mm, 12 mm, 15 mm, 20 mm, 25 mm, 30 mm, 35 mm, 40 mm, 50 mm, 60 mm]
core_densities: [80 kg/m3, 100 kg/m3, 130 kg/m3, 160 kg/m3, 200 kg/m3, 250 kg/m3]

least_fibre:                      # dry fibre below which no skin or web is thinned
  shell: {single: 2400 g/m2, outer: 1200 g/m2, inner: 800 g/m2}   # bottom, side and wet deck
  other: {single: 1200 g/m2, outer: 800 g/m2, inner: 600 g/m2}
  stiffener: {single: 1800 g/m2}

# A primary member stays this many times as deep as the secondary ones that pass through it.
primary_depth: 2

# The crown of an FRP stiffener has at most this many times the fibre of a web.
crown_to_web: 2

# A member that does not say what it `carries`, and has one of these words in its own name or in
# that of its laminate or section, is taken to carry loads that no book checks.
loaded_names:
  motor: [transom, keel, engine, mast, rudder, skeg, strut, davit]
  sail: [floor, keel, engine, mast, chainplate, chainplates, rudder, skeg, strut, davit]
