"""Checks labels, in whatever form they come."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._states import Names, StateNodes

Labels = NDArray[np.int64]
ABSENT = -1


def as_labels(given: Any, states: StateNodes | None, what: str) -> tuple[Labels, Names | None]:
    """Return whole numbers, nodes x layers, and the names of communities that had other labels."""
    if states is not None and (isinstance(given, Mapping) or hasattr(given, "columns")):
        given = _by_name(given, states, what)
    elif hasattr(given, "columns") and "community" in given.columns:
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
        array = np.asarray(given)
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


def _by_name(given: Any, states: StateNodes, what: str) -> NDArray[Any]:
    """Return the labels of a dict by (node, layer), a long table, or a table of nodes x layers."""
    from ._convert.axes import positions

    aspects = [aspect.name for aspect in states.aspects]
    if isinstance(given, Mapping):
        pairs, values = list(given), list(given.values())
        if not all(isinstance(pair, tuple) and len(pair) == 2 for pair in pairs):
            raise InputError(f"{what} are a dict, whose keys must be pairs (node, layer).")
    elif "community" in given.columns:
        if not {"node", *aspects} <= set(given.columns):
            raise InputError(f"{what} need the columns {['node', *aspects, 'community']}.")
        elements = [given[name].tolist() for name in aspects]
        names = elements[0] if len(aspects) == 1 else list(zip(*elements, strict=True))
        pairs = list(zip(given["node"].tolist(), names, strict=True))
        values = given["community"].tolist()
    else:
        wide: NDArray[Any] = _shaped(given.to_numpy(), states, what)
        for axis, (own, known) in enumerate(
            [(given.index, states.nodes), (given.columns, states.layers)]
        ):
            if list(own) != list(range(len(own))) or set(own) == set(known):
                places = positions(known, own, "layer" if axis else "node")
                _require_once(len(set(own)), len(own), what)
                wide = wide.take(np.argsort(places), axis=axis)
        return wide
    _require_once(len(set(pairs)), len(pairs), what)
    array = np.full(states.shape, None, dtype=object)
    nodes = positions(states.nodes, (node for node, _ in pairs), "node")
    array[nodes, positions(states.layers, (layer for _, layer in pairs), "layer")] = values
    return array


def _require_once(different: int, count: int, what: str) -> None:
    if different < count:
        raise InputError(f"{what} name a node twice for one layer. Give each one label.")
