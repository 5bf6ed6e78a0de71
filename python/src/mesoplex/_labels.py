"""Checks labels, in whatever form they come."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._named_labels import by_name, goes_by_name, plain_values
from ._states import Names, StateNodes, is_missing

Labels = NDArray[np.int64]
ABSENT = -1


def as_labels(given: Any, states: StateNodes | None, what: str) -> tuple[Labels, Names | None]:
    """Return whole numbers, nodes x layers, and the names of communities that had other labels."""
    given = list(given) if isinstance(given, Iterator) else given
    if goes_by_name(given) and states is not None:
        given = by_name(given, states, what)
    elif goes_by_name(given):
        raise InputError(
            f"{what} go by name, so the network is needed: mx.Partition(labels, network)."
        )
    array = _shaped(given, states, what)
    missing = np.ma.getmaskarray(given).reshape(array.shape) if np.ma.isMaskedArray(given) else None
    if array.dtype.kind in "OUS":
        return _coded(array, missing, what)
    if array.dtype.kind not in "biu":
        raise _not_whole(array, what)
    if missing is not None:
        array = np.where(missing, ABSENT, array.astype(np.int64))
    if array.min() < ABSENT:
        raise InputError(f"{what} hold {array.min()}. Labels count from 0, and -1 means absent.")
    # Java makes tables as long as the largest label.
    if array.max() > max(array.size, 2**16):
        return _coded(array.astype(object), None, what)
    return array.astype(np.int64), None


def _shaped(given: Any, states: StateNodes | None, what: str) -> NDArray[Any]:
    wanted = "nodes x layers" + (f", here {states.shape}" if states else "")
    try:
        array = np.asarray(plain_values(given))
        if array.dtype.kind in "US" and not isinstance(given, np.ndarray):
            # Beside text, NumPy would make text of NaN too.
            array = np.asarray(given, dtype=object)
    except ValueError:
        raise InputError(
            f"{what} are ragged: their rows differ in length. They must be {wanted}, with -1 where"
            " a node is absent."
        ) from None
    if array.ndim == 0:
        raise InputError(f"{what} must be an array of {wanted}, not {given!r:.60}.")
    if array.ndim == 1 and (states is None or states.shape == (len(array), 1)):
        array = array[:, np.newaxis]
    if array.ndim == 2 and array.size and (states is None or array.shape == states.shape):
        return array
    remedy = ""
    if states and array.shape == states.shape[::-1]:
        remedy = " Transpose them, with .T."
    elif states and array.shape == states.shape[:1]:
        remedy = (
            f" For the same labels in all layers: numpy.tile(labels[:, None], {states.shape[1]})."
        )
    raise InputError(f"{what} have the shape {array.shape}, but must be {wanted}.{remedy}")


def _not_whole(array: NDArray[Any], what: str) -> InputError:
    if any(value != value for value in array.flat):
        return InputError(f"{what} hold NaN. Use whole numbers, with -1 where a node is absent.")
    return InputError(
        f"{what} must be whole numbers, but are floats or other values ({array.dtype}). If they are"
        " labels and not probabilities, convert them with .astype(int)."
    )


def _coded(
    array: NDArray[Any], missing: NDArray[np.bool_] | None, what: str
) -> tuple[Labels, Names | None]:
    values = (
        (array if missing is None else np.where(missing, np.array(None), array)).ravel().tolist()
    )
    values = [None if is_missing(value) else value for value in values]
    if any(isinstance(value, list | np.ndarray) for value in values):
        raise InputError(f"{what} are ragged. They must be one array, nodes x layers.")
    if not all(
        value is None or isinstance(value, str | bytes | int | np.integer) for value in values
    ):
        raise _not_whole(array, what)
    if array.dtype.kind == "O" and all(
        value is None or (isinstance(value, int | np.integer) and int(value) <= array.size)
        for value in values
    ):
        whole = np.array([ABSENT if value is None else value for value in values])
        return as_labels(whole.reshape(array.shape), None, what)
    names = [name for name in dict.fromkeys(values) if name is not None and name != ABSENT]
    codes = {name: code for code, name in enumerate(names)}
    labels = np.array([codes.get(value, ABSENT) for value in values], dtype=np.int64)
    return labels.reshape(array.shape), tuple(names)
