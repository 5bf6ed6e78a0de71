# 1,000 nodes in 15 unordered layers, which all copy from one another.
nodes: 1000
aspects:
  - {name: layer, size: 15, ordered: false}
dependencies: {type: multiplex, p: 0.95}
null-model: {type: dirichlet, sets: 10, theta: 1}
edges:
  type: dcsbm
  mu: 0.4
  degrees: {type: power-law, exponent: 2, min: 3, max: 150}
updates: 200
