# Events, turnover, power-law sizes, triangles, lasting edges and weights at once.
nodes: 1000
aspects:
  - {name: time, size: 12, ordered: true}
dependencies: {type: temporal, p: 0.95}
null-model: {type: power-law-sizes, exponent: 1.5, min: 40, max: 200}
presence: {type: lifetimes, arrive: 0.2, leave: 0.05}
events:
  - {type: merge, time: 4, labels: [0, 1]}
  - {type: split, time: 8, label: 2}
edges:
  type: weighted
  inside: {type: log-normal, mean: 3, sd: 2}
  between: {type: log-normal, mean: 1, sd: 1}
  base:
    type: clustered
    transitivity: 0.25
    base:
      type: persistent
      keep: 0.5
      base:
        type: configuration
        mu: 0.3
        degrees: {type: power-law, exponent: 2, min: 5, max: 30}
