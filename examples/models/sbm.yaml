# Each pair is an edge independently, and degrees are not corrected.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: sbm
  p-in: 0.15     # equal labels
  p-out: 0.01    # different labels
