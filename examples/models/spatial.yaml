# Nodes lie in the unit square, and edges thin out with distance. The positions go to nodes.csv.
nodes: 400
aspects:
  - {name: time, size: 3, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: spatial
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
  range: 0.08    # an edge of length d has the factor exp(-d / range)
