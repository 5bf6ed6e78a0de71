# Directed edges within each time, and from each time to the next.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: m-dcsbm
  directed: true
  pairs: [within, forward]    # also neighbours, between, or layer numbers like [0, 2]
  mu: 0.3
  degrees: {type: power-law, exponent: 2, min: 3, max: 20}
  in-degrees: {type: constant, degree: 6}
  interlayer-degrees: {type: constant, degree: 2}
  interlayer-mu: 0.1
