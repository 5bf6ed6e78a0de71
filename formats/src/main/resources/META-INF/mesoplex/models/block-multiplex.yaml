# 1,000 nodes in 3 independent blocks of 5 layers, each with labels of its own.
nodes: 1000
aspects:
  - {name: layer, size: 15, ordered: false}
dependencies: {type: block-multiplex, p: 0.95, p-between: 0, blocks: 3}
null-model: {type: dirichlet, sets: 10, theta: 1, support: {type: disjoint}}
edges:
  type: dcsbm
  mu: 0.4
  degrees: {type: power-law, exponent: 2, min: 3, max: 150}
updates: 200
