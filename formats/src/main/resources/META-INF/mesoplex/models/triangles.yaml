# 1,000 nodes at 20 times, with as many triangles as a social network.
nodes: 1000
aspects:
  - {name: time, size: 20, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: power-law-sizes, exponent: 1.5, min: 40, max: 200}
edges:
  type: clustered
  transitivity: 0.3
  base:
    type: configuration
    mu: 0.3
    degrees: {type: power-law, exponent: 2, min: 5, max: 30}
