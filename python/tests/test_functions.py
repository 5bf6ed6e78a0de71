"""Python functions as detectors and edge models."""

import json
import pickle
import re
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import mesoplex as mx
import numpy as np
import pytest
from mesoplex._digest import digest


def guess(network: mx.Network, seed: int, groups: int = 2) -> np.ndarray:
    return np.random.default_rng(seed).integers(0, groups, network.shape)


@mx.edge_model
def ring(labels: np.ndarray, layer: int, rng: np.random.Generator, step: int = 1) -> tuple:
    nodes = rng.permutation(np.flatnonzero(labels >= 0))
    return nodes, np.roll(nodes, step)


def defined(source: str) -> Callable[..., Any]:
    """Returns a function without a file, as in a notebook."""
    cell: dict[str, Any] = {"__name__": "__main__", "np": np}
    exec(source, cell)
    return cell["mine"]


def test_a_function_is_swept_and_seeded_and_each_row_can_be_repeated(small: dict) -> None:
    mine = mx.detector(guess, sweep={"groups": np.array([2, 5])})
    rows = mx.experiment(model=small, detectors={"mine": mine}, runs=2, seed=1).results

    assert sorted(rows.groups) == [2, 2, 5, 5]
    assert rows.mean_nmi.nunique() == 4
    for row in rows.itertuples():
        sample = mx.generate(small, partition_seed=row.partition_seed, edge_seed=row.edge_seed)
        found = mx.detect(sample, guess, seed=row.detector_seed, set={"groups": row.groups})
        assert mx.score(sample, found)["mean_nmi"] == row.mean_nmi


def test_values_reach_the_function_as_they_are(small: dict) -> None:
    values = [None, True, "true", "1", 2.0, (1, 2), "a b", np.arange(3), np.median]
    got = []

    def mine(network: mx.Network, name: object) -> np.ndarray:
        got.append(name)
        return np.zeros(network.shape, int)

    mx.experiment(model=small, detectors=[mx.detector(mine, sweep={"name": values})], seed=1)
    assert sorted(map(repr, got)) == sorted(map(repr, values))


def test_a_study_resumes_and_runs_a_changed_function_again(small: dict) -> None:
    source = """
calls = []
GROUPS = 2
def helper(seed): return np.random.default_rng(seed)
def mine(network, seed, shift=0):
    calls.append(seed)
    return helper(seed + shift).integers(0, GROUPS, network.shape)
"""

    def calls_and_rows(function: Callable[..., Any]) -> tuple[int, Any]:
        before = len(function.__globals__["calls"])
        detectors = {"mine": function, "leiden": "leiden"}
        rows = mx.experiment(model=small, detectors=detectors, partitions=2, out="study").results
        return len(function.__globals__["calls"]) - before, rows.set_index("detector")

    first = defined(source)
    count, rows = calls_and_rows(first)
    assert count == 2
    assert calls_and_rows(first)[0] == 0
    assert calls_and_rows(defined("# A comment\n\n" + source))[0] == 0
    for old, new in [("= 2", "= 3"), ("rng(seed)", "rng(seed + 1)"), ("shift=0", "shift=2")]:
        count, changed = calls_and_rows(defined(source.replace(old, new)))
        assert count == 2
        assert not changed.loc["mine"].mean_nmi.equals(rows.loc["mine"].mean_nmi)
        assert changed.loc["leiden"].equals(rows.loc["leiden"])


@pytest.mark.parametrize(
    "source",
    [
        "table = np.full(5000, 0); table[2500] = {}\ndef mine(): return table",
        "class Method:\n def fit(self): return {}\ndef mine(): return Method().fit()",
        "class Method:\n def __call__(self): return self.k\nmine = Method(); mine.k = {}",
        "def make(k): return lambda: k\nmine = make({})",
        "import functools\nmine = functools.partial(max, {})",
        "import functools\n@functools.cache\ndef inner(): return {}\ndef mine(): return inner()",
        "import types\nown = types.ModuleType('own'); own.k = {}\ndef mine(): return own.k",
        "import pandas\nown = pandas.Series([{}])\ndef mine(): return [own for _ in 'a']",
        "import dataclasses\n@dataclasses.dataclass\nclass C:\n k: int = {}\nmine = lambda: C()",
    ],
)
def test_a_digest_changes_with_the_code_and_only_then(source: str) -> None:
    one, same, other = (digest(defined(source.format(k))) for k in (1, 1, 2))
    assert one == same != other


def test_a_digest_is_the_same_in_another_process(script: Callable[..., str]) -> None:
    code = """
        import numpy as np
        from scipy.sparse.linalg import eigsh
        from mesoplex._digest import digest
        KINDS = {"a", "b", "c"}
        def mine(network):
            import json
            return np.array([eigsh(k) for k in KINDS if k in {"a", "x", "y"}])
        print(digest(mine))
    """
    assert script(code, PYTHONHASHSEED="1") == script(code, PYTHONHASHSEED="2")


def test_an_exception_fails_its_run_and_keeps_its_traceback(small: dict) -> None:
    def fragile(network: mx.Network, seed: int, groups: int) -> np.ndarray:
        return guess(network, seed, 2 // groups)

    mine = mx.detector(fragile, sweep={"groups": [0, 1]})
    with pytest.warns(mx.MesoplexWarning):
        study = mx.experiment(model=small, detectors=[mine], seed=1, out="study")

    assert study.results.status.tolist() == ["failed", "ok"]
    for message in (study.failures.message[0], mx.read_study("study").failures.message[0]):
        assert re.search(r"(?s)Traceback.*in fragile.*2 // groups.*ZeroDivisionError", message)
    assert "Run the Python program" in Path("study/report.html").read_text()
    with pytest.raises(ZeroDivisionError):
        mx.detect(mx.generate(small), fragile, set={"groups": 0})


def test_a_time_out_stops_the_function(small: dict) -> None:
    def slow(network: mx.Network, seconds: float) -> np.ndarray:
        try:
            time.sleep(seconds)
        except Exception:
            pytest.fail("A function must not be able to swallow its time-out.")
        return np.zeros(network.shape, int)

    mine = mx.detector(slow, sweep={"seconds": [1000, 0]}, timeout=1)
    with pytest.warns(mx.MesoplexWarning):
        rows = mx.experiment(model=small, detectors=[mine], seed=1).results
    assert rows.status.tolist() == ["timeout", "ok"]


def test_a_function_may_call_mesoplex_and_sees_the_users_names() -> None:
    nodes = [("a", 1), ("b", 2), 3.5]
    network = mx.Network.from_numpy(np.eye(3)[None], nodes=nodes)

    def mine(given: mx.Network) -> mx.Detection:
        assert given == network
        return mx.detect(given, "leiden", seed=1)

    assert mx.detect(network, mine).nodes == tuple(nodes)


def test_a_slip_in_a_parameter_is_refused_before_any_run(small: dict) -> None:
    with pytest.raises(mx.InputError, match="unexpected keyword argument 'grups'"):
        mx.experiment(model=small, detectors=[mx.detector(guess, sweep={"grups": [1]})])
    with pytest.raises(mx.InputError, match="no parameter 'stp'. Did you mean 'step'"):
        mx.generate(small, set={"edges": ring, "edges.stp": 2})


def test_an_edge_model_is_seeded_by_layer(small: dict) -> None:
    def draw(seed: int, **more: object) -> np.ndarray:
        return mx.generate(small, seed=seed, set={"edges": ring, **more}).network.to_numpy()

    first = draw(1)
    assert (first.sum(axis=1) == 2).all()
    assert not np.array_equal(first[0], first[1])
    assert np.array_equal(first, draw(1, **{"aspects.time.size": 6})[:4])
    assert not np.array_equal(first, draw(2))
    assert not np.array_equal(first, draw(1, **{"edges.step": 3}))
    assert np.array_equal(
        next(mx.stream(small, seed=1, set={"edges": ring})).to_scipy().toarray(), first[0]
    )
    assert pickle.loads(pickle.dumps(ring)) is ring


def test_an_edge_model_can_be_wrapped_and_swept(small: dict) -> None:
    lasting = {"type": "persistent", "base": ring, "keep": 1}
    layers = mx.generate(
        small, seed=1, set={"edges": lasting, "dependencies.p": 1}
    ).network.to_numpy()
    assert layers[0].sum() == 80 and np.array_equal(layers[0], layers[3])
    study = mx.experiment(
        model=small, set={"edges": ring}, sweep={"edges.step": [1, 2]}, detectors=[guess, "leiden"]
    )
    assert study.results.status.tolist() == ["ok"] * 4


def test_a_manifest_repeats_with_the_function_and_only_with_it(small: dict) -> None:
    sample = mx.generate(small, set={"edges": ring}, out="run")
    recorded = json.loads(Path("run/manifest.json").read_text())["model"]["edges"]

    assert (recorded["function"], recorded["params"]) == ("ring", {"step": "1"})
    assert mx.read("run") == sample.network == mx.generate("run", set={"edges": ring}).network
    with pytest.raises(mx.InputError, match="give it the function"):
        mx.generate("run")
    line = [sys.executable, "-m", "mesoplex", "generate", "run", "--out", "again"]
    refused = subprocess.run(line, capture_output=True, text=True)
    assert refused.returncode == 2 and "Repeat this in Python" in refused.stderr


def test_files_hold_the_very_edges_of_a_function_that_ignores_its_generator(small: dict) -> None:
    wild = mx.edge_model(lambda labels, layer, rng: ring(labels, layer, np.random.default_rng()))
    assert mx.generate(small, set={"edges": wild}, out="run").network == mx.read("run")


@pytest.mark.parametrize(
    ("returned", "words"),
    [
        (([0, 1], [1, 0]), "the edge (0, 1) twice"),
        (([0], [40]), "nodes run from 0 to 39"),
        (([0], [2**32 + 1]), "far beyond"),
        (([0, 1], [2]), "different lengths"),
        (([0.0], [1.0]), "whole numbers"),
        (([[0]], [[1]]), "shape (1, 1)"),
        ([(0, 1), (2, 3)], "must return the tuple"),
        (([0], [1], [0.5]), "weighted=True"),
    ],
)
def test_what_an_edge_model_returns_is_checked(small: dict, returned: object, words: str) -> None:
    model = mx.edge_model(lambda labels, layer, rng: returned)
    with pytest.raises(mx.InputError, match=re.escape(words)):
        mx.generate(small, set={"edges": model})


def test_weights_and_directions_of_an_edge_model(small: dict) -> None:
    def arcs(labels: np.ndarray, layer: int, rng: object, weight: float = 2.5) -> tuple:
        return [0, 1], [1, 0], [1, weight]

    model = mx.edge_model(arcs, directed=True, weighted=True)
    matrix = mx.generate(small, set={"edges": model}).network.to_numpy()[0]
    assert matrix[:2, :2].tolist() == [[0, 1], [2.5, 0]]
    with pytest.raises(mx.InputError, match="the weight NaN"):
        mx.generate(small, set={"edges": model, "edges.weight": np.nan})
