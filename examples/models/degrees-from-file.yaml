# Expected degrees from a table. With a column named time, they could differ by time.
nodes: 12
aspects:
  - {name: time, size: 3, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 2}
edges:
  type: dcsbm
  mu: 0.5
  degrees: {type: from-file, file: degrees.csv}
