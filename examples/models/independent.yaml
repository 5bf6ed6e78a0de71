# No layer copies from another: the baseline in which coupling layers cannot help.
nodes: 200
aspects:
  - {name: layer, size: 3, ordered: false}
dependencies: {type: independent}
null-model:
  type: categorical
  probabilities: [0.5, 0.3, 0.2]    # or one such list per layer
edges:
  type: dcsbm
  mu: 0.3
  degrees: {type: constant, degree: 8}
