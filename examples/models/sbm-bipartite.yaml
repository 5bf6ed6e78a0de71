# Even labels are one side and odd labels the other. Two communities: 0 with 1, and 2 with 3.
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies: {type: temporal, p: 1}    # no node changes sides
null-model: {type: uniform, sets: 4}
edges:
  type: sbm
  pattern: bipartite
  p-in: 0.15     # between the two sides of a community
  p-out: 0.01    # between the sides of different communities
