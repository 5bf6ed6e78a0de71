# Complete layers of correlations between time series.
nodes: 40
aspects:
  - {name: time, size: 3, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 3}
edges: {type: correlation, rho: 0.3, samples: 50}
