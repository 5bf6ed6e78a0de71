# Given positions, in any unit, and a kernel that lets long edges through.
nodes: 12
aspects:
  - {name: time, size: 3, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 2}
edges:
  type: spatial
  positions: spatial-positions.csv
  kernel: gravity    # (1 + d / range)^(-exponent)
  range: 10
  exponent: 2
  mu: 0.5
  degrees: {type: constant, degree: 2}
