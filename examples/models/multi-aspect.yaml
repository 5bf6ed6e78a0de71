# Three kinds of tie over time. A copy changes either the time or the kind.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
  - {name: layer, size: 3, ordered: false}
dependencies:
  type: multi-aspect
  p: 0.9
  weights: {time: 0.7}    # layer takes the rest
  structures:             # time would be temporal by default
    time: {type: memory, weights: [0.6, 0.3]}
null-model: {type: uniform, sets: 4}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
