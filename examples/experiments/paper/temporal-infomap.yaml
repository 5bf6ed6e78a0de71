# Findings 5 and 6: Infomap on temporal networks, and on each layer alone.
model: temporal
sweep:
  dependencies.p: [0.85, 0.95, 0.99, 1]
  edges.mu: [0.2, 0.4, 0.6, 0.8]
detectors:
  - {type: infomap, relax-limit: 1, sweep: {relax-rate: [0.05, 0.3, 0.9]}}
  - {type: per-layer, method: infomap}
partitions: 1
seed: 2
scores: [nmi]
show: [mean_nmi]
