format: 1
design: ../examples/starter.yaml
set: {vessel.displacement: 7 t}
vary:
  vessel.speed: {from: 20 kn, to: 35 kn}
  panels.B1.width: {from: 300 mm, to: 900 mm}
sampling: sobol
samples: 16
seed: 3
results: [nCG, design_pressure of B1]
