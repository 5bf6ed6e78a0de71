"""Prints the median seconds of pandas.read_csv on a file, with default options."""

import statistics
import sys
import time

import pandas


def seconds(path: str) -> float:
    start = time.perf_counter()
    table = pandas.read_csv(path)
    elapsed = time.perf_counter() - start
    del table
    return elapsed


print(statistics.median(seconds(sys.argv[1]) for _ in range(3)))
