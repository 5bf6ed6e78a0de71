# 600 nodes at 40 times, which come and go. About four in five are present.
nodes: 600
aspects:
  - {name: time, size: 40, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 5}
presence: {type: lifetimes, arrive: 0.2, leave: 0.05}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 5, max: 30}
