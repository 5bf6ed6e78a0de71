# The paper's edge model, with settings that differ by layer.
nodes: 300
aspects:
  - {name: layer, size: 3, ordered: false}
dependencies: {type: multiplex, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: [0.2, 0.4, 0.6]    # or by aspect, as {layer: [0.2, 0.4, 0.6]}
  degrees: {type: power-law, exponent: 2, min: [3, 3, 6], max: 30}
