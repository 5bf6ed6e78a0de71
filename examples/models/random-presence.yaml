# Each layer draws from a random half of eight labels.
nodes: 200
aspects:
  - {name: layer, size: 5, ordered: false}
dependencies: {type: multiplex, p: 0.6}
null-model:
  type: uniform
  sets: 8
  support: {type: random-presence, q: 0.5}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
