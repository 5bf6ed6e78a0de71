# Mesoplex 0.1.0 wrote the studies beside this file from it.
model: temporal
set: {nodes: 30, aspects.time.size: 3, edges.degrees.max: 6}
sweep:
  edges.mu: [0.1, 0.5]
detectors:
  - {type: leiden, sweep: {omega: [0.5, 2]}}
  - {type: command, name: mine, run: [sh, mine.sh, "{states}", "{output}", "{input}"]}
partitions: 2
seed: 1
scores: [nmi]
