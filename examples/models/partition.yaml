# Edges for a partition of your own. A state node that the file leaves out is absent.
nodes: 6
aspects:
  - {name: layer, size: 2, ordered: false}
partition: labels.csv
edges: {type: sbm, p-in: 0.8, p-out: 0.1}
