# An experiment file of format version 1.
model: temporal
set: {nodes: 30, aspects.time.size: 3, edges.degrees.max: 6}
sweep:
  edges.mu: [0.1, 0.5]
detectors:
  - {type: leiden, sweep: {omega: [0.5, 2]}}
partitions: 2
networks: 1
runs: 1
seed: 1
