# The paper's study of two aspects, scaled down to about ten minutes on two cores.
model: multi-aspect
sweep:
  dependencies.p: [0.85, 0.95, 0.99]
  dependencies.weights.time: [0.1, 0.5, 0.9]
detectors:
  - type: genlouvain-rand
    relabel: false
    sweep:
      omega.layer: [0, 0.05, 0.1, 0.25, 0.5, 1]
      omega.time: [0, 0.25, 0.5, 1, 2, 4]
  - {type: auto}
  - {type: oracle}
partitions: 10
seed: 1
# With --full: the paper's protocol, 10 runs in each cell of a fine grid.
full:
  detectors:
    - type: genlouvain-rand
      relabel: false
      sweep:
        omega.layer: {from: 0, to: 1, step: 0.05}
        omega.time: {from: 0, to: 4, step: 0.2}
    - {type: auto}
    - {type: oracle}
  partitions: 1
  runs: 10
