# A small, dense core (label 0) and a sparse periphery (label 1).
# With more labels, 2 and 3 are another core and its periphery, and so on.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: categorical, probabilities: [0.15, 0.85]}
edges:
  type: sbm
  pattern: core-periphery
  p-in: 0.5      # within a core
  p-mid: 0.1     # between a core and its periphery
  p-out: 0.005   # all other pairs
