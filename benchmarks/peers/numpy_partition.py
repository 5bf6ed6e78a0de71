"""Prints the seconds that the literal multiplex process takes, vectorised over nodes.

Usage: numpy_partition.py NODES LAYERS P
"""

import statistics
import sys
import time

import numpy

SETS, UPDATES, RUNS = 10, 200, 3


def sample(nodes, layers, p, random):
    nulls = random.dirichlet(numpy.ones(SETS), layers).cumsum(axis=1)

    def draw(layer, count):
        return numpy.searchsorted(nulls[layer], random.random(count))

    labels = numpy.array([draw(layer, nodes) for layer in range(layers)], dtype=numpy.int8)
    columns = numpy.arange(nodes)
    for layer in random.integers(layers, size=UPDATES * layers):
        sources = random.integers(layers - 1, size=nodes)
        sources += sources >= layer
        updated = labels.take(sources * nodes + columns)
        fresh = numpy.flatnonzero(random.random(nodes) >= p)
        updated[fresh] = draw(layer, len(fresh))
        labels[layer] = updated
    return labels


def main(nodes, layers, p):
    seconds = []
    for run in range(RUNS):
        start = time.perf_counter()
        sample(nodes, layers, p, numpy.random.default_rng(run))
        seconds.append(time.perf_counter() - start)
    print(statistics.median(seconds))


main(int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]))
