# Findings 1 to 5: the two GenLouvains on temporal networks.
model: temporal
sweep:
  dependencies.p: [0.85, 0.95, 0.99, 1]
  edges.mu: [0.5, 0.8, 0.9]
detectors:
  - {type: genlouvain, sweep: {omega: [0, 0.5, 0.9, 1.1, 2, 4, 8]}}
  - {type: genlouvain-rand, sweep: {omega: [0, 0.5, 0.9, 1.1, 2, 4, 8]}}
  - {type: auto}
  - {type: oracle}
partitions: 1
seed: 2
scores: [nmi]
show: [mean_nmi]
