# Two blocks of layers, which copy mostly among themselves.
nodes: 200
aspects:
  - {name: layer, size: 5, ordered: false}
dependencies:
  type: block-multiplex
  sizes: [3, 2]      # or blocks: 2
  p: 0.9
  p-between: 0.02
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
