# Undirected edges between all layers, and none within one.
nodes: 200
aspects:
  - {name: layer, size: 3, ordered: false}
dependencies: {type: multiplex, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: m-dcsbm
  pairs: between
  mu: 0.3
  degrees: {type: constant, degree: 4}    # towards each other layer
