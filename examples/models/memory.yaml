# A weekly rhythm: each day copies from the day before, or from the same day a week earlier.
nodes: 200
aspects:
  - {name: time, size: 15, ordered: true}
dependencies:
  type: memory
  p: 0.9                           # shared among the lags by their weights
  weights: [1, 0, 0, 0, 0, 0, 2]   # or decay: 0.5, for weights that halve with each lag
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
