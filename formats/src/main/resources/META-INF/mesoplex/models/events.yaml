# 600 nodes at 40 times, whose communities merge, split, begin and end.
nodes: 600
aspects:
  - {name: time, size: 40, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 6}
events:
  - {type: merge, time: 8, labels: [0, 1]}
  - {type: split, time: 16, label: 2}
  - {type: birth, time: 24}
  - {type: death, time: 32, label: 3}
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 5, max: 30}
