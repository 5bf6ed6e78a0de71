# Finding 8: what restarts and relabelling add, on temporal networks.
model: temporal
sweep:
  edges.mu: [0.4, 0.6]
detectors:
  - {type: genlouvain-rand, name: one round, restart: false, relabel: false, sweep: {omega: [0.25, 1, 2, 4]}}
  - {type: genlouvain-rand, name: restarts, relabel: false, sweep: {omega: [0.25, 1, 2, 4]}}
  - {type: genlouvain-rand, name: restarts and relabelling, sweep: {omega: [0.25, 1, 2, 4]}}
partitions: 5
seed: 2
scores: [nmi]
