# The paper's study of change points, scaled down to about ten minutes on two cores.
model: change-points
sweep:
  dependencies.p: [0.85, 0.95, 1]
  edges.mu: [0.1, 0.3, 0.5, 0.7, 0.9]
detectors:
  - {type: genlouvain, sweep: {omega: [0, 0.5, 0.9, 1.1, 2, 4, 8]}}
  - {type: genlouvain-rand, sweep: {omega: [0, 0.5, 0.9, 1.1, 2, 4, 8]}}
  - {type: infomap, relax-limit: 1, sweep: {relax-rate: [0.05, 0.3, 0.9]}}
  - {type: per-layer, name: per-layer infomap, method: infomap}
  - {type: aggregate, method: genlouvain-rand}
  - {type: auto}
  - {type: oracle}
partitions: 8
seed: 2
# With --full: the paper's protocol.
full:
  sweep:
    dependencies.p: [0.85, 0.95, 1]
    edges.mu: {from: 0, to: 0.9, step: 0.1}
  partitions: 10
  networks: 10
  runs: 10
