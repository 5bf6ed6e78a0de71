# Friends inside communities, and mostly foes between them.
nodes: 200
aspects:
  - {name: time, size: 3, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 3}
edges:
  type: weighted
  inside: {type: constant, mean: 1}
  between: {type: normal, mean: -1, sd: 1}
  base: {type: sbm, p-in: 0.1, p-out: 0.1}
