# The copying probabilities as a list of entries, which suits many layers or several aspects.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies:
  type: matrix
  file: matrix-entries.csv    # relative to this file
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
