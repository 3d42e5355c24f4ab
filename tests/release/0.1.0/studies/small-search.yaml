format: 1
design: ../examples/starter.yaml
vary:
  panels.B1.width: {from: 300 mm, to: 500 mm}
  panels.B1.z: {from: 0.1 m, to: 0.3 m}
population: 4
generations: 2
seed: 1
