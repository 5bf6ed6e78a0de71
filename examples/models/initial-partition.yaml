# The copying process starts from given labels, and a few updates move it away from them.
nodes: 6
aspects:
  - {name: layer, size: 2, ordered: false}
initial-partition: labels.csv
updates: 2
dependencies: {type: multiplex, p: 0.9}
null-model: {type: uniform, sets: 2}
edges: {type: sbm, p-in: 0.8, p-out: 0.1}
