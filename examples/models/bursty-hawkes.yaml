# Each contact triggers more, also in later steps.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: bursty
  process: hawkes
  rate: 1           # a lasting edge tends to rate / (1 - branching) = 2 events a step
  branching: 0.5    # must be below 1
  decay: 4          # a triggered event follows after 1 / 4 of a step on average
  base:
    type: dcsbm
    mu: 0.3
    degrees: {type: power-law, exponent: 2, min: 3, max: 20}
