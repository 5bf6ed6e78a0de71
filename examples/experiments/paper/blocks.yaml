# Finding 7: whether labels stop at the borders of independent blocks of layers.
model: block-multiplex
sweep:
  dependencies.p: [0.95, 1]
  edges.mu: [0.1, 0.3, 0.4, 0.5]
detectors:
  - {type: infomap, sweep: {relax-rate: [0.05, 0.3, 0.9]}}
  - {type: genlouvain-rand, sweep: {omega: [0.1, 0.25, 0.5]}}
partitions: 1
seed: 1
scores: [nmi]
show: [multilayer_nmi]
