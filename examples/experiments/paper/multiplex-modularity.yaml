# Findings 1, 2 and 5: the two GenLouvains on multiplex networks.
model: multiplex
sweep:
  dependencies.p: [0.5, 0.85, 0.95, 0.99, 1]
  edges.mu: [0.4, 0.6, 0.9]
detectors:
  - {type: genlouvain, sweep: {omega: [0, 0.1, 0.25, 0.5, 0.9, 1.1, 2]}}
  - {type: genlouvain-rand, sweep: {omega: [0, 0.1, 0.25, 0.5, 0.9, 1.1, 2]}}
  - {type: aggregate, method: genlouvain-rand}
  - {type: auto}
  - {type: oracle}
partitions: 1
seed: 1
scores: [nmi]
show: [mean_nmi]
