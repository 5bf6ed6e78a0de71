# Five labels on a ring, with more and heavier edges between those side by side.
nodes: 150
aspects:
  - {name: time, size: 6, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 5}
edges: {type: ring}
