# Edges last: about 70% of a layer comes from the layer before.
nodes: 200
aspects:
  - {name: time, size: 6, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: persistent
  keep: 0.7
  base:
    type: dcsbm
    mu: 0.3
    degrees: {type: power-law, exponent: 2, min: 3, max: 20}
