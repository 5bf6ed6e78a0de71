# An outside program against Mesoplex's own method and the ceiling. Copy it for a method of yours.
#
#   mesoplex experiment examples/experiments/leidenalg.yaml --allow-commands --out study
model: temporal                    # a preset, a file, or a model written here
set:                               # changes to the model that hold for the whole study
  aspects.time.size: 10
sweep:                             # every combination is a point
  edges.mu: [0.2, 0.4, 0.6, 0.8]
detectors:
  - type: command
    name: leidenalg
    # It starts in this file's folder. Name a Python that has leidenalg; this one is Debian's.
    run: [/usr/bin/python3, ../leidenalg/multilayer_leiden.py, "{input}", "{states}", "{output}",
          "--ordered={ordered}", "--seed={seed}", "--omega={omega}"]
    params: {omega: 1}             # its own parameters, which a sweep can vary
    timeout: 120
  - {type: leiden, sweep: {omega: [0.5, 1, 2]}}
  - {type: auto}
  - {type: oracle}
reference: leidenalg               # the others are tested against it
partitions: 3
networks: 1
runs: 1
seed: 2
