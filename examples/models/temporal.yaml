# Each time copies from the one before, except at a change point.
nodes: 200
aspects:
  - {name: time, size: 10, ordered: true}
dependencies:
  type: temporal
  p: 0.9                # or one value per step
  change-points: [5]    # counted from 0
  p-change: 0.1
null-model:
  type: dirichlet
  sets: 4
  theta: 5              # a smaller value gives less equal communities
  support: {type: disjoint}    # fresh labels after each change point
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
