# 600 nodes at 20 times, with 8 features that tell of their communities.
nodes: 600
aspects:
  - {name: time, size: 20, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 5}
features: {type: gaussian, dimensions: 8, separation: 1.5}
edges:
  type: dcsbm
  mu: 0.6
  degrees: {type: power-law, exponent: 2, min: 5, max: 30}
