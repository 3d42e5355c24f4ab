# How speed, mass and design category move the 42 ft boat's bottom under ISO 12215-5.
format: 1
design: ../planing-42ft.yaml
rulesets: [iso-12215-5@2008]

vary:
  vessel.speed: {from: 15 kn, to: 55 kn, steps: 21}
  vessel.displacement: {from: 12 t, to: 19 t, steps: 8}
  options.iso-12215-5.category: {values: [A, B, C]}

results:
  - vertical_acceleration
  - design_pressure of B7
  - required_thickness of B7
