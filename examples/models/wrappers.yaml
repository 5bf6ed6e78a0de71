# Wrappers combine: weights on lasting edges between nearby nodes.
nodes: 400
aspects:
  - {name: time, size: 5, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: weighted
  inside: {type: poisson, mean: 4}
  between: {type: constant, mean: 1}
  base:
    type: persistent
    keep: 0.6
    base:
      type: spatial
      mu: 0.3
      range: 0.1
      degrees: {type: power-law, exponent: 2, min: 3, max: 20}
