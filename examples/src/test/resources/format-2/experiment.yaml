format_version: 2
model: model.yaml
sweep: {edges.mu: [0.1, 0.3]}
detectors: [leiden]
partitions: 1
networks: 1
runs: 1
seed: 1
