# Copying between different nodes: 0 and 3 lead, and the others take their last label.
nodes: 6
aspects:
  - {name: time, size: 3, ordered: true}
dependencies:
  type: tensor
  file: tensor-entries.csv    # the target copies from the source
null-model: {type: uniform, sets: 3}
edges: {type: sbm, p-in: 0.8, p-out: 0.1}
