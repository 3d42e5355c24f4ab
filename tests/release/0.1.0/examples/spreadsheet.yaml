# The starter design with its members in tables, saved as spreadsheets in two locales save them.
# For a workbook, write `{file: members.xlsx, sheet: Panels}`; `rulecore init --workbook` makes one.
format: 1
name: My boat, from tables
rulesets: [iso-12215-5@2008]      # used when no -r is given; `rulecore rules list` shows the others

vessel:
  propulsion: motor               # or sail
  length_hull: 10 m
  length_waterline: 9 m
  beam: 3.2 m
  beam_waterline: 2.8 m
  beam_chine: 2.7 m
  depth: 1.6 m
  draught: 0.55 m                 # of the canoe body
  displacement: 6 t               # fully loaded
  speed: 28 kn
  deadrise: 18 deg
  trim: 4 deg

laminates:
  bottom:
    resin: polyester
    fibre: e-glass
    plies:                        # outside first
      - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30, count: 2}
      - repeat: 6
        plies:
          - {fabric: woven, weight: 800 g/m2, fibre_content: 0.50}
          - {fabric: mat, weight: 300 g/m2, fibre_content: 0.30}
  side:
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

# x runs forward from the aft end of the waterline; z and deck_height run up from the base line.
# width is a panel's short side.
panels: spreadsheet-panels.csv
stiffeners: spreadsheet-stiffeners.csv

options:                          # what only one rule book asks
  iso-12215-5: {category: B}
