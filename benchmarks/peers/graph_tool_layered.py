"""Prints the CPU seconds of graph-tool's layered, degree-corrected block model on one thread.

Usage: graph_tool_layered.py EDGES.csv.gz directed|undirected
The third column is the layer, and weights are left out. Reading is not timed.
A fit is stopped after LIMIT seconds, and then that is printed.
"""

import csv
import gzip
import multiprocessing
import sys
import time

import graph_tool
from graph_tool import inference

LIMIT = 120


def read(path: str, directed: bool) -> graph_tool.Graph:
    graph = graph_tool.Graph(directed=directed)
    graph.ep.layer = graph.new_edge_property("int")
    nodes: dict[str, int] = {}
    layers: dict[str, int] = {}
    with gzip.open(path, "rt") as file:
        rows = list(csv.reader(file))[1:]
    edges = [
        (
            nodes.setdefault(row[0], len(nodes)),
            nodes.setdefault(row[1], len(nodes)),
            layers.setdefault(row[2], len(layers)),
        )
        for row in rows
    ]
    graph.add_edge_list(edges, eprops=[graph.ep.layer])
    return graph


def fit(path: str, directed: bool) -> None:
    graph_tool.openmp_set_num_threads(1)
    graph_tool.seed_rng(1)
    graph = read(path, directed)
    start = time.process_time()
    inference.minimize_blockmodel_dl(
        graph,
        state=inference.LayeredBlockState,
        state_args={"ec": graph.ep.layer, "layers": True, "deg_corr": True},
    )
    print(time.process_time() - start)


def main(path: str, direction: str) -> None:
    # The fit runs in C++, where only the end of its process stops it.
    worker = multiprocessing.Process(target=fit, args=(path, direction == "directed"))
    worker.start()
    worker.join(LIMIT)
    if worker.is_alive():
        worker.kill()
        print(LIMIT)
    else:
        sys.exit(worker.exitcode)


if __name__ == "__main__":
    main(*sys.argv[1:])
