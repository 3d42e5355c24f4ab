# Rayes and Tancredi's optimisation of the 42 ft hull: where should its nine frames and four
# longitudinals stand? Run it with `rulecore optimise`, or with `rulecore sweep` for correlations.
format: 1
design: ../planing-42ft-layout.yaml

vary:                             # each frame may move half a metre either way
  layouts.hull.bays.1.to: {from: 0.74 m, to: 1.74 m}
  layouts.hull.bays.2.to: {from: 1.98 m, to: 2.98 m}
  layouts.hull.bays.3.to: {from: 3.22 m, to: 4.22 m}
  layouts.hull.bays.4.to: {from: 4.46 m, to: 5.46 m}
  layouts.hull.bays.5.to: {from: 5.70 m, to: 6.70 m}
  layouts.hull.bays.6.to: {from: 6.94 m, to: 7.94 m}
  layouts.hull.bays.7.to: {from: 8.18 m, to: 9.18 m}
  layouts.hull.bays.8.to: {from: 9.42 m, to: 10.42 m}
  layouts.hull.bays.9.to: {from: 10.66 m, to: 11.66 m}
  layouts.hull.strakes.1.to: {from: 0.22, to: 0.45}
  layouts.hull.strakes.2.to: {from: 0.55, to: 0.78}

population: 40
generations: 100
seed: 1

sampling: sobol
samples: 4096
results: [structure_mass, structure_vcg]
