# 600 nodes at 20 times. A fifth of them have two memberships.
nodes: 600
aspects:
  - {name: time, size: 20, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 6}
overlap: {share: 0.2, memberships: 2}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 5, max: 30}
