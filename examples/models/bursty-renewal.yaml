# Timestamped contacts with bursty gaps. Time step t covers [t, t + 1).
nodes: 200
aspects:
  - {name: time, size: 4, ordered: true}
dependencies: {type: temporal, p: 0.9}
null-model: {type: uniform, sets: 4}
edges:
  type: bursty
  process: renewal
  rate: 3       # events per edge and step
  shape: 0.5    # of the Weibull gaps: 1 is Poisson, and less is burstier
  base:
    type: dcsbm
    mu: 0.3
    degrees: {type: power-law, exponent: 2, min: 3, max: 20}
