# The plating and sections that this design began with were made up: put your own in their place.
format: 1
name: New boat
rulesets: [iso-12215-5]

vessel:
  propulsion: motor

hull: {}

arrangement:
  plating:
    - {zone: bottom, material: aluminium-5083-h111, thickness: 6 mm}
    - {zone: side, material: aluminium-5083-h111, thickness: 5 mm}

sections:
  frame: {shape: flat-bar, height: 150 mm, web_thickness: 12 mm}
  stringer: {shape: flat-bar, height: 70 mm, web_thickness: 7 mm}
