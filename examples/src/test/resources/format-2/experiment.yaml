format_version: 2
model: model.yaml
sweep: {edges.mu: [0.1, 0.3]}
detectors:
  - leiden
  - {type: command, name: mine, run: [sh, mine.sh, "{states}", "{output}", "{planted.communities}"]}
partitions: 1
networks: 1
runs: 1
seed: 1
reference: mine
keep: partitions
figures: {width: 8.6cm}
