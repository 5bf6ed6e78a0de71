# A probability for each two labels: here a chain of three communities.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 3}
edges:
  type: sbm
  matrix:    # or the path of a table
    - [0.15, 0.03, 0]
    - [0.03, 0.15, 0.03]
    - [0, 0.03, 0.15]
