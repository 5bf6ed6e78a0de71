# The expected number of edges for each block of each pair of layers.
nodes: 200
aspects:
  - {name: layer, size: 2, ordered: false}
dependencies: {type: multiplex, p: 0.9}
null-model: {type: uniform, sets: 2}
edges:
  type: m-dcsbm
  directed: true
  blocks: m-dcsbm-blocks.csv    # or w: [[400, 20], [5, 400]], for all chosen pairs alike
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}    # only weighs the nodes of a block
