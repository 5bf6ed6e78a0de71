# Communities are born and die. Copying lets one linger after it has left the support.
nodes: 300
aspects:
  - {name: time, size: 20, ordered: true}
dependencies: {type: temporal, p: 0.7}
null-model:
  type: uniform
  # On average 0.5 / 0.1 = 5 labels, each for 1 / 0.1 = 10 steps. Give sets to start elsewhere.
  support: {type: birth-death, birth: 0.5, death: 0.1}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
