format_version: 2
nodes: 12
aspects: [{name: time, size: 3, ordered: true}]
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 3}
presence: {type: lifetimes, arrive: 0.5, leave: 0.1}
events: [{type: merge, time: 1, labels: [0, 1]}]
overlap: {share: 0.5}
levels: [2]
features: {type: gaussian, dimensions: 2}
edges: {type: dcsbm, mu: 0.2, degrees: {type: constant, degree: 2}}
