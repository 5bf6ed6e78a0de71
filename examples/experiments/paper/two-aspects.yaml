# Finding 9: the couplings along time and across layers.
model: multi-aspect
sweep:
  dependencies.p: [0.85, 0.95, 0.99]
  dependencies.weights.time: [0.1, 0.5, 0.9]
detectors:
  - type: genlouvain-rand
    relabel: false
    sweep:
      omega.layer: [0, 0.05, 0.1, 0.25, 0.5]
      omega.time: [0, 0.25, 0.5, 1, 2]
partitions: 1
seed: 1
scores: [nmi]
show: [mean_nmi]
