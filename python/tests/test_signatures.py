"""A function gets the values that were meant for it, and is told from every other function."""

import functools
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import mesoplex as mx
import numpy as np
import pytest
from mesoplex._digest import digest


def stripes(network: mx.Network, groups: Any = 2) -> np.ndarray:
    return np.indices(network.shape)[0] % (groups or 1)


@mx.edge_model
def ring(labels: np.ndarray, layer: int, rng: np.random.Generator, step: int = 1) -> tuple:
    nodes = np.arange(len(labels))
    return nodes, np.roll(nodes, step)


class WithGroups:
    def __init__(self, groups: int) -> None:
        functools.update_wrapper(self, stripes)
        self.groups = groups

    def __call__(self, network: mx.Network) -> np.ndarray:
        return stripes(network, self.groups)


def test_two_wrappers_of_one_function_are_two_detectors(small: dict) -> None:
    detectors = {"one": WithGroups(1), "five": WithGroups(5)}
    rows = mx.experiment(model=small, detectors=detectors, seed=1).results
    assert rows.mean_nmi.nunique() == 2


def test_a_decorator_keeps_the_default_that_it_gives(small: dict) -> None:
    @functools.wraps(stripes)
    def wrapper(*arguments: Any, **keywords: Any) -> np.ndarray:
        return stripes(*arguments, **{"groups": 7, **keywords})

    sample = mx.generate(small, seed=1)
    assert mx.detect(sample, wrapper).labels.max() == 6
    assert mx.detect(sample, wrapper, set={"groups": 3}).labels.max() == 2


def test_only_a_parameter_named_seed_gets_the_seed(small: dict) -> None:
    with pytest.raises(mx.InputError, match="needs a value for 'groups'"):
        mx.detect(mx.generate(small, seed=1), lambda network, groups: stripes(network, groups))


def test_a_dotted_key_hands_none_to_a_function(small: dict) -> None:
    changes = {"detectors.mine.groups": None}
    rows = mx.experiment(model=small, detectors={"mine": stripes}, set=changes, seed=1).results
    assert (rows.mean_nmi == 0).all()


def test_a_swept_parameter_may_have_the_name_of_a_score(small: dict) -> None:
    mine = mx.detector(lambda network, mean_nmi: stripes(network), sweep={"mean_nmi": [7, 8]})
    rows = mx.experiment(model=small, detectors={"mine": mine}, seed=1).results
    assert sorted(rows["params.mean_nmi"]) == [7, 8]
    assert (rows.mean_nmi <= 1).all()


def test_any_text_of_an_exception_fails_only_its_run(small: dict) -> None:
    def mine(network: mx.Network) -> None:
        raise ValueError("half \ud800 of a pair")

    with pytest.warns(mx.MesoplexWarning, match="of a pair|1 of 2 runs failed"):
        study = mx.experiment(model=small, detectors=[mine, stripes], seed=1)
    assert len(study.failures) == 1


def test_detect_keeps_a_time_out(small: dict) -> None:
    slow = mx.detector(lambda network: time.sleep(60), timeout=0.2)
    with pytest.raises(TimeoutError):
        mx.detect(mx.generate(small, seed=1), slow)


def test_the_order_of_keys_does_not_matter(small: dict) -> None:
    first = mx.generate(small, seed=1, set={"edges.step": 2, "edges": ring}, out="run")
    assert first.network.to_numpy()[0, 0, 2] == 1
    with pytest.warns(mx.MesoplexWarning, match="step"):
        mx.generate("run", set={"edges": ring})


def test_a_digest_follows_an_import_inside_the_function(script: Callable[..., str]) -> None:
    Path("package").mkdir()
    Path("package/__init__.py").write_text("def mine():\n    from . import part\n")
    program = "import package, mesoplex._digest as d; print(d.digest(package.mine))"
    digests = set()
    for text in ("GROUPS = 2", "GROUPS = 30"):
        Path("package/part.py").write_text(text)
        digests.add(script(program))
    assert len(digests) == 2


def test_a_digest_follows_single_dispatch() -> None:
    dispatch = functools.singledispatch(stripes)
    before = digest(dispatch)
    dispatch.register(int, lambda number: number)
    assert digest(dispatch) != before


def test_ctrl_c_while_java_starts_leaves_the_package_usable(script: Callable[..., str]) -> None:
    program = """
        import os, signal, jpype, mesoplex as mx
        signal.signal(signal.SIGINT, signal.default_int_handler)
        start = jpype.startJVM
        def interrupted(*arguments, **keywords):
            start(*arguments, **keywords)
            os.kill(os.getpid(), signal.SIGINT)
        jpype.startJVM = interrupted
        try:
            mx.generate("temporal", seed=1)
        except KeyboardInterrupt:
            print(mx.generate("temporal", seed=1).labels.shape)
    """
    assert script(program) == "(150, 100)\n"
