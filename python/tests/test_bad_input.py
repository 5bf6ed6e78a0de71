"""Arrays that are wrong get an error that says how."""

import re
from collections.abc import Callable

import mesoplex as mx
import numpy as np
import pandas as pd
import pytest

PLANTED = np.array([[0, 0], [0, 1], [1, 1]])
SQUARE = np.ones((3, 3)) - np.eye(3)


@pytest.mark.parametrize(
    ("labels", "words"),
    [
        (PLANTED.T, "Transpose"),
        (PLANTED[:, 0], "numpy.tile"),
        (PLANTED[:2], "shape (2, 2), but must be nodes x layers, here (3, 2)"),
        (PLANTED[None], "shape (1, 3, 2)"),
        (PLANTED.astype(float), "astype(int)"),
        ([[0, 0], [0.5, 1], [1, None]], "astype(int)"),
        (np.where(PLANTED, np.nan, 0), "NaN"),
        ([["a", "b"], ["a", np.nan], ["b", "b"]], "NaN"),
        ([[0, 0], [0], [1, 1]], "ragged"),
        (PLANTED - 2, "-1 means absent"),
        (None, "not None"),
        ({(7, 0): 1}, "node 7"),
    ],
)
def test_labels(labels: object, words: str) -> None:
    network = mx.Network.from_numpy([SQUARE, SQUARE])
    with pytest.raises(mx.InputError, match=re.escape(words)):
        mx.score(PLANTED, labels)
    with pytest.raises(mx.InputError, match=re.escape(words)):
        mx.detect(network, lambda network: labels)


@pytest.mark.parametrize(
    "labels",
    [
        PLANTED.astype(bool),
        PLANTED.astype(np.uint64) << 63,
        PLANTED * 2**32,
        np.array(["x", "y"])[PLANTED],
        pd.DataFrame(PLANTED).iloc[::-1, ::-1],
        {(node, layer): PLANTED[node, layer] for node in range(3) for layer in range(2)},
        mx.Partition(PLANTED).to_pandas()[::-1],
    ],
)
def test_other_forms_of_the_same_labels(labels: object) -> None:
    assert mx.score(PLANTED, labels)["multilayer_ari"] == 1


def test_partitions_go_by_name() -> None:
    forward = mx.Network.from_numpy([SQUARE, SQUARE], nodes=["a", "b", "c"])
    backward = mx.Network.from_numpy([SQUARE, SQUARE], nodes=["c", "b", "a"])
    found = mx.Partition(PLANTED[::-1], backward)
    assert mx.score(mx.Partition(PLANTED, forward), found)["multilayer_ari"] == 1
    assert mx.quality(forward, found) == mx.quality(forward, PLANTED)


def table(**columns: list) -> mx.Network:
    return mx.Network.from_pandas(pd.DataFrame({"source": [0, 1], "target": [1, 2], **columns}))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: mx.Network.from_numpy([SQUARE, SQUARE[:2, :2]]), "Layer 1 has 2 nodes"),
        (lambda: mx.Network.from_numpy([[[0, 1], [1]]]), "rows of different lengths"),
        (lambda: mx.Network.from_numpy(np.ones((2, 3, 4))), "square"),
        (lambda: mx.Network.from_numpy(np.ones((3, 3, 2))), "moveaxis"),
        (lambda: mx.Network.from_numpy([SQUARE, SQUARE * np.nan]), "of layer 1 has a weight that"),
        (lambda: mx.Network.from_numpy([SQUARE * 1j]), "real numbers"),
        (lambda: mx.Network.from_scipy([]), "no layer"),
        (lambda: mx.Network.from_scipy(3), "square matrix for each layer"),
        (lambda: mx.Network.from_scipy([SQUARE], nodes=["a", "b"]), "2 nodes are named"),
        (lambda: mx.Network.from_scipy([SQUARE], nodes=["a", 1, "1"]), "stands 2 times"),
        (lambda: mx.Network.from_scipy([SQUARE], layers=["a", "b"]), "2 are named"),
        (lambda: mx.Network.from_scipy([SQUARE], present=[[1], [1], [0]]), "absent"),
        (lambda: mx.Network.from_scipy(SQUARE, supra=True, layers=2), "do not divide"),
        (lambda: table(layer=["a", None]), "NaN or None in the row 1"),
        (lambda: table(weight=[1, np.nan]), "the edge (1, 2)"),
        (lambda: table(weight=[1, "x"]), "must hold numbers"),
        (lambda: table(directed=[True, False]), "both directed and undirected"),
        (lambda: mx.Network.from_pandas(pd.DataFrame({"x": [1], "y": [2]})), "columns="),
        (lambda: mx.score(PLANTED, np.where(PLANTED, -1, 0)), "'common'"),
    ],
)
def test_networks(call: Callable[[], object], words: str) -> None:
    with pytest.raises(mx.InputError, match=re.escape(words)):
        call()
