# 150 nodes at 100 times, with new labels from times 25, 50 and 75.
nodes: 150
aspects:
  - {name: time, size: 100, ordered: true}
dependencies: {type: temporal, p: 0.95, change-points: [25, 50, 75], p-change: 0}
null-model: {type: dirichlet, sets: 5, theta: 1, support: {type: disjoint}}
edges:
  type: dcsbm
  mu: 0.4
  degrees: {type: power-law, exponent: 2, min: 3, max: 30}
updates: 200
