# Each node is in each layer with probability 0.8. An absent node has no label and no edges.
nodes: 200
aspects:
  - {name: layer, size: 4, ordered: false}
presence: 0.8    # or one value per layer, or a table with the columns node and layer
dependencies: {type: multiplex, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
