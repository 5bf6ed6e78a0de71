# Each layer has its own number of communities, and its own evenness of their sizes.
nodes: 200
aspects:
  - {name: layer, size: 3, ordered: false}
dependencies: {type: independent}
null-model:
  type: dirichlet
  sets: 6
  theta: {layer: [1, 10, 100]}
  support: {type: sized, size: [2, 4, 6]}
edges: {type: sbm, p-in: 0.2, p-out: 0.02}
