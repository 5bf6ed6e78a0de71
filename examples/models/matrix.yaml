# Any copying probabilities between layers. Here layers 1 and 2 follow layer 0, which follows nobody.
nodes: 200
aspects:
  - {name: layer, size: 3, ordered: false}
dependencies:
  type: matrix
  # Row a, column b: the probability that layer b copies from layer a. A column sums to at most 1.
  p:
    - [0, 0.9, 0.5]
    - [0, 0, 0.2]
    - [0, 0, 0]
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
