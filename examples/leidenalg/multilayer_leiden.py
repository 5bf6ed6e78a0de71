"""Maximises multilayer modularity with leidenalg, as a program for the `command` detector.

    mesoplex detect NETWORK --method command --out found.csv -- \\
        python3 multilayer_leiden.py {input} {states} {output} --ordered={ordered} --seed={seed}

Needs leidenalg and igraph (Debian: python3-leidenalg). To drive another method, replace
`layers_of` and `optimise`.
"""

import argparse
import csv
import itertools
import sys
from collections import defaultdict

import igraph
import leidenalg


def read_states(path):
    """Returns the aspects, and a number for each (node, layer). Layers come in their order."""
    with open(path, newline="", encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    return header[1:-1], {(row[0], tuple(row[1:-1])): i for i, row in enumerate(rows)}


def read_edges(path, aspects, states):
    """Returns each layer's (source, target, weight) triples, by the numbers of state nodes."""
    edges = defaultdict(list)
    with open(path, newline="", encoding="utf-8") as file:
        rows = csv.DictReader(file)
        if not set(aspects) <= set(rows.fieldnames):
            sys.exit("This example takes no edges between layers.")
        for row in rows:
            layer = tuple(row[aspect] for aspect in aspects)
            ends = states[row["source"], layer], states[row["target"], layer]
            edges[layer].append((*ends, float(row.get("weight", 1))))
    return edges


def couplings(aspects, states, ordered):
    """Yields the coupled copies: neighbours along an ordered aspect, all pairs along any other."""
    for a, aspect in enumerate(aspects):
        elements = list(dict.fromkeys(layer[a] for _, layer in states))
        if aspect in ordered:
            pairs = list(zip(elements, elements[1:]))
        else:
            pairs = list(itertools.combinations(elements, 2))
        lines = defaultdict(dict)
        for (node, layer), state in states.items():
            lines[node, layer[:a], layer[a + 1 :]][layer[a]] = state
        for line in lines.values():
            yield from ((line[x], line[y]) for x, y in pairs if x in line and y in line)


def layers_of(size, edges, coupled, options):
    """Returns leidenalg's partitions: one for each layer, and one for the couplings."""
    layers = [
        leidenalg.RBConfigurationVertexPartition(
            igraph.Graph(size, [edge[:2] for edge in layer], directed=options.directed),
            weights=[edge[2] for edge in layer],
            resolution_parameter=options.gamma,
        )
        for layer in edges.values()
    ]
    # A coupling counts once in each direction, which takes two arcs in a directed graph.
    weight = options.omega * (2 if options.directed else 1)
    between = leidenalg.CPMVertexPartition(
        igraph.Graph(size, coupled, directed=options.directed),
        weights=[weight] * len(coupled),
        resolution_parameter=0,
    )
    return layers + [between]


def optimise(layers, options):
    optimiser = leidenalg.Optimiser()
    optimiser.set_rng_seed(options.seed)
    optimiser.optimise_partition_multiplex(layers, n_iterations=options.iterations)


def parse_options():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    for name in ("input", "states", "output"):
        parser.add_argument(name)
    parser.add_argument("--ordered", default="", help="the ordered aspects, with commas")
    parser.add_argument("--directed", action="store_true")
    parser.add_argument("--omega", type=float, default=1)
    parser.add_argument("--gamma", type=float, default=1)
    parser.add_argument("--iterations", type=int, default=2)
    parser.add_argument("--seed", type=int, default=1)
    return parser.parse_args()


def main(search=optimise):
    options = parse_options()
    aspects, states = read_states(options.states)
    edges = read_edges(options.input, aspects, states)
    coupled = list(couplings(aspects, states, options.ordered.split(",")))
    layers = layers_of(len(states), edges, coupled, options)
    search(layers, options)
    with open(options.output, "w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file)
        rows.writerow(["node", *aspects, "community"])
        for (node, layer), community in zip(states, layers[0].membership):
            rows.writerow([node, *layer, community])
    # With this line, --runs can keep the best of several.
    print("merit", sum(layer.quality() for layer in layers))


if __name__ == "__main__":
    main()
