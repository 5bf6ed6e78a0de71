"""Draws an LFR graph with NetworKit on one thread, writes its edges, and prints their number.

Usage: networkit_lfr.py NODES EDGES.csv
"""

import sys

import networkit


def main(nodes: int, path: str) -> None:
    networkit.setNumberOfThreads(1)
    networkit.setSeed(1, False)
    generator = networkit.generators.LFRGenerator(nodes)
    generator.generatePowerlawDegreeSequence(20, 50, -2)
    generator.generatePowerlawCommunitySizeSequence(100, 1000, -1)
    generator.setMu(0.3)
    graph = generator.generate()
    networkit.graphio.EdgeListWriter(",", 0).write(graph, path)
    print(graph.numberOfEdges())


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
