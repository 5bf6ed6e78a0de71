# A first study, in under a minute: four methods and the ceiling on small temporal networks.
model: temporal
set: {aspects.time.size: 20, null-model.theta: 10}
sweep:
  dependencies.p: [0.85, 0.95]
  edges.mu: [0.2, 0.4, 0.6, 0.7, 0.8]
detectors:
  - {type: auto}
  - {type: genlouvain-rand, sweep: {omega: [0, 0.5, 1, 2, 4]}}
  - {type: infomap, relax-limit: 1, sweep: {relax-rate: [0.05, 0.3]}}
  - {type: aggregate}
  - {type: oracle}
partitions: 3
seed: 1
