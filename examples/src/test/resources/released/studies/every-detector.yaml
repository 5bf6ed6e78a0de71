# Every method and score of Mesoplex 0.1.0 with its defaults, and a setting that always fails.
model: temporal
set: {nodes: 30, aspects.time.size: 3, edges.degrees.max: 6}
detectors: [aggregate, auto, genlouvain, genlouvain-rand, infer, infomap, leiden, oracle, per-layer,
  {type: leiden, name: half, sweep: {gamma: [2, [1, 2]]}}]
seed: 1
