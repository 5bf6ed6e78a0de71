# 100 nodes at 20 times, in complete layers of signed correlations.
nodes: 100
aspects:
  - {name: time, size: 20, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 4}
edges: {type: correlation, rho: 0.3, samples: 100}
