# Small-world communities in 12 layers, all noisy copies of the first.
nodes: 300
aspects:
  - {name: layer, size: 12}
dependencies: {type: star, p: 0.8}
null-model: {type: uniform, sets: 5, support: {type: sliding-window, every: 4}}
edges: {type: small-world, reach: 3, rewire: 0.1}
