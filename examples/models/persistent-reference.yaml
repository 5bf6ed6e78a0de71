# Unordered layers that all share edges with one of them.
nodes: 200
aspects:
  - {name: layer, size: 4, ordered: false}
dependencies: {type: multiplex, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: persistent
  reference: 0
  keep: [0, 0.9, 0.5, 0.1]    # the value of the reference itself is not used
  base:
    type: dcsbm
    mu: 0.3
    degrees: {type: power-law, exponent: 2, min: 3, max: 20}
