# The ring's own likelihood, against the built-in ones and the ceiling.
model: ring
detectors:
  - auto
  - {type: infer, name: own, likelihood: ring}
  - oracle
partitions: 4
seed: 1
