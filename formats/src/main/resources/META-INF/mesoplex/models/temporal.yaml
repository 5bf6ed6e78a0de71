# 150 nodes at 100 times, each of which copies from the one before.
nodes: 150
aspects:
  - {name: time, size: 100, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: dirichlet, sets: 5, theta: 1}
edges:
  type: dcsbm
  mu: 0.4
  degrees: {type: power-law, exponent: 2, min: 3, max: 30}
updates: 200
