# Loyal and restless nodes.
nodes: 200
aspects:
  - {name: time, size: 8, ordered: true}
dependencies:
  type: node-varying
  base: {type: temporal, p: 0.98}
  # Nodes 0 to 99 copy with probability 0.98, and the others with 0.49.
  # A table with the columns node and factor also works, as file: factors.csv
  factors: [1, 0.5]
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
