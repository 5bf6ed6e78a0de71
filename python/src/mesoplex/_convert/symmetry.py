"""Tells a matrix that is directed from one that is symmetric but for rounding."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

_RELATIVE = 1e-6
_OF_LARGEST = 1e-12


def blocks(entries: Any, size: int) -> NDArray[np.int64]:
    """Return the pair of layers of each entry of a supra-matrix, as source * layers + target."""
    return np.asarray(
        entries.row // size * np.int64(entries.shape[0] // size) + entries.col // size
    )


def lopsided_blocks(supra: Any, size: int) -> set[int]:
    """Return the pairs of layers with an entry that differs from its mirror image."""
    unequal = (supra != supra.T).tocoo()
    if not unequal.nnz:
        return set()
    one = np.asarray(supra[unequal.row, unequal.col]).ravel()
    other = np.asarray(supra[unequal.col, unequal.row]).ravel()
    where = blocks(unequal, size)
    with np.errstate(invalid="ignore", over="ignore"):
        allowed = np.maximum(
            _RELATIVE * np.maximum(abs(one), abs(other)), _OF_LARGEST * _largest(supra, size, where)
        )
        # Counts are never rounded, however large they are.
        whole = (one == np.rint(one)) & (other == np.rint(other))
        rounding = (abs(one - other) <= allowed) & np.isfinite(allowed) & ~whole
    found = np.unique(where[~rounding]).tolist()
    count = supra.shape[0] // size
    return {*found, *(block % count * count + block // count for block in found)}


def _largest(supra: Any, size: int, wanted: NDArray[np.int64]) -> NDArray[np.float64]:
    """Return the largest entry of some blocks, since layers may be on different scales."""
    entries = supra.tocoo()
    _, places = np.unique(np.concatenate([wanted, blocks(entries, size)]), return_inverse=True)
    largest = np.zeros(places.max() + 1)
    np.maximum.at(largest, places[len(wanted) :], abs(entries.data))
    return largest[places[: len(wanted)]]
