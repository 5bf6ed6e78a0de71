# Every sample has the same degrees, whatever its seed.
nodes: 200
aspects:
  - {name: time, size: 3, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 3}
edges:
  type: configuration
  mu: 0.3
  degrees:
    type: fixed
    base: {type: power-law, exponent: 2, min: 5, max: 30}
