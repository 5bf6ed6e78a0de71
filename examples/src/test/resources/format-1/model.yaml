# A model file of format version 1.
nodes: 8
aspects:
  - {name: time, size: 2, ordered: true}
  - {name: layer, size: 2}
dependencies:
  type: node-varying
  base: {type: multi-aspect, p: 0.9, weights: {time: 0.5}}
  file: factors.csv
null-model: {type: dirichlet, sets: 2, theta: 5}
edges:
  type: weighted
  inside: {type: poisson, mean: 3}
  between: {type: constant, mean: 1}
  base: {type: m-dcsbm, mu: 0.2, directed: true, pairs: [within, forward], degrees: {type: constant, degree: 1}}
presence: 0.9
updates: exact
