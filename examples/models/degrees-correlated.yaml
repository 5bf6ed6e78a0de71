# A hub in one layer tends to be a hub in the others.
nodes: 300
aspects:
  - {name: layer, size: 4, ordered: false}
dependencies: {type: multiplex, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: 0.3
  degrees:
    type: correlated
    correlation: 0.8    # the rank correlation of expected degrees between any two layers
    base: {type: power-law, exponent: 2, min: 3, max: 20}
