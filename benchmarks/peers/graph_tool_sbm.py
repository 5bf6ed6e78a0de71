"""Prints the edges a second of graph-tool's generate_sbm, with loops and repeats removed.

Usage: graph_tool_sbm.py NODES COMMUNITIES. The settings are the multiplex preset's.
Making the labels, the degrees and the block matrix is not timed.
"""

import sys
import time

import graph_tool
import numpy
from graph_tool import generation, stats

MU, LOWEST, HIGHEST = 0.4, 3, 150
# These two moved between releases.
CLEANER = generation if hasattr(generation, "remove_self_loops") else stats


def main(nodes, communities):
    graph_tool.openmp_set_num_threads(1)
    graph_tool.seed_rng(1)
    random = numpy.random.default_rng(1)
    shares = random.dirichlet(numpy.ones(communities))
    labels = numpy.unique(random.choice(communities, nodes, p=shares), return_inverse=True)[1]
    degrees = LOWEST / (1 - random.random(nodes) * (1 - LOWEST / HIGHEST))
    kappa = numpy.bincount(labels, degrees)
    blocks = (1 - MU) * numpy.diag(kappa) + MU * numpy.outer(kappa, kappa) / kappa.sum()
    start = time.perf_counter()
    graph = generation.generate_sbm(labels, blocks, degrees)
    CLEANER.remove_self_loops(graph)
    CLEANER.remove_parallel_edges(graph)
    print(graph.num_edges() / (time.perf_counter() - start))


main(int(sys.argv[1]), int(sys.argv[2]))
