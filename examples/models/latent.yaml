# Nodes have five hidden features, and similar nodes link more often. The features go to nodes.csv.
nodes: 400
aspects:
  - {name: layer, size: 3, ordered: false}
dependencies: {type: multiplex, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: latent
  dimensions: 5    # or features: a table with the column node and one per dimension
  range: 0.15
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
