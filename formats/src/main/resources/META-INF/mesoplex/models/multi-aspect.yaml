# 100 nodes at 10 times in 10 unordered layers, which copy along both aspects.
nodes: 100
aspects:
  - {name: time, size: 10, ordered: true}
  - {name: layer, size: 10, ordered: false}
dependencies: {type: multi-aspect, p: 0.95, weights: {time: 0.5}}
null-model: {type: dirichlet, sets: 5, theta: 1}
edges:
  type: dcsbm
  mu: 0.5
  degrees: {type: power-law, exponent: 2, min: 3, max: 30}
updates: 200
