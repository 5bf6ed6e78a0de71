# Each layer copies from all the others alike.
nodes: 200
aspects:
  - {name: layer, size: 5, ordered: false}
dependencies: {type: multiplex, p: 0.9}
null-model:
  type: dirichlet
  sets: 4
  theta: 5
  shared: true    # one draw of the probabilities for all layers
  support: {type: full}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
updates: exact    # the stationary distribution itself, in place of 200 updates
