# Findings 2 and 8: what restarts and relabelling add, on multiplex networks.
model: multiplex
sweep:
  edges.mu: [0.4, 0.6]
detectors:
  - {type: genlouvain-rand, name: one round, restart: false, relabel: false, sweep: {omega: [0.02, 0.1, 0.25, 0.5]}}
  - {type: genlouvain-rand, name: restarts, relabel: false, sweep: {omega: [0.02, 0.1, 0.25, 0.5]}}
  - {type: genlouvain-rand, name: restarts and relabelling, sweep: {omega: [0.02, 0.1, 0.25, 0.5]}}
partitions: 5
seed: 1
scores: [nmi]
