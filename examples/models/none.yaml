# The partition alone.
nodes: 200
aspects:
  - {name: time, size: 5, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges: {type: none}
