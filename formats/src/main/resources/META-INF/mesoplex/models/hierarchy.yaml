# 800 nodes at 20 times, in 8 communities inside 4 groups inside 2.
nodes: 800
aspects:
  - {name: time, size: 20, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 8}
levels: [4, 2]
edges:
  type: nested-dcsbm
  shares: [0.5, 0.2, 0.15]
  degrees: {type: power-law, exponent: 2, min: 5, max: 30}
