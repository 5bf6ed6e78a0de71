# Events at set times, and others by chance.
nodes: 200
aspects:
  - {name: time, size: 12, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: uniform, sets: 6}
events:
  - {type: birth, time: 1, share: 0.1}
  - {type: death, time: 1, label: 5}
  - {type: random, merge: 0.03, split: 0.03}
edges: {type: sbm, p-in: 0.2, p-out: 0.02}
