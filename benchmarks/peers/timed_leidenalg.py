"""Runs the leidenalg example, and prints the seconds of its optimiser first.

Reading the files and building the graphs is not timed.
"""

import pathlib
import sys
import time

sys.dont_write_bytecode = True
sys.path.insert(0, str(pathlib.Path(__file__).resolve().parents[2] / "examples" / "leidenalg"))
import multilayer_leiden  # noqa: E402


def timed(layers, options):
    start = time.perf_counter()
    multilayer_leiden.optimise(layers, options)
    print(time.perf_counter() - start)


multilayer_leiden.main(timed)
