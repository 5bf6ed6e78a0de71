# Finding 7: whether labels stop at change points.
model: change-points
sweep:
  dependencies.p: [0.95, 1]
  edges.mu: [0, 0.1, 0.2, 0.4]
detectors:
  - {type: infomap, relax-limit: 1, sweep: {relax-rate: [0.05, 0.3, 0.9]}}
  - {type: genlouvain-rand, sweep: {omega: [0.5, 1, 2]}}
partitions: 1
seed: 2
scores: [nmi]
show: [multilayer_nmi]
