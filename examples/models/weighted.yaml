# Edges inside communities are heavier.
nodes: 200
aspects:
  - {name: time, size: 3, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: weighted
  inside: {type: gamma, mean: 3, sd: 1}    # also constant, poisson and log-normal
  between: {type: exponential, mean: 1}
  base:
    type: dcsbm
    mu: 0.3
    degrees: {type: power-law, exponent: 2, min: 3, max: 20}
