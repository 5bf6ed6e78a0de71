# A multilevel network: 48 researchers in one layer and 12 laboratories in the other, with
# edges inside each level and affiliations between them. A community is a field of research.
nodes: 60
aspects:
  - {name: level, size: 2, ordered: false}
presence: {type: from-file, file: multilevel-nodes.csv}
dependencies: {type: independent}
null-model: {type: uniform, sets: 2}
edges:
  type: m-dcsbm
  pairs: [within, between]
  mu: 0.2
  degrees: {type: constant, degree: [6, 2]}
  interlayer-degrees: {type: constant, degree: [1, 4]}
