# Overlapping communities inside two groups, with node features.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 4}
overlap: {share: 0.2}
levels: [2]
features: {type: gaussian, dimensions: 2, separation: 2}
edges:
  type: nested-dcsbm
  shares: [0.6, 0.2]
  degrees: {type: constant, degree: 6}
