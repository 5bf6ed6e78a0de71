"""Puts labels that go by the names of nodes and layers in the order of a network's."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._states import Aspect, Names, StateNodes, as_names


def goes_by_name(given: Any) -> bool:
    """Tell whether labels are a dict, a table, a Series, a list of sets or igraph's clustering."""
    return isinstance(given, Mapping) or _is_pandas(given) or _is_sets(given) or _is_igraph(given)


def _is_pandas(given: Any) -> bool:
    return hasattr(given, "iloc")


def _is_sets(given: Any) -> bool:
    return (
        isinstance(given, list | tuple) and bool(given) and all(isinstance(c, Set) for c in given)
    )


def _is_igraph(given: Any) -> bool:
    return hasattr(given, "membership") and hasattr(given, "graph")


def plain_values(given: Any) -> Any:
    """Return pandas' own types as objects, since NumPy would make floats of Int64 with NA."""
    if not hasattr(given, "isna"):
        return given
    types = given.dtypes if hasattr(given, "columns") else [given.dtype]
    return given if all(isinstance(each, np.dtype) for each in types) else given.astype(object)


def own_states(given: Any) -> StateNodes | None:
    """Return the nodes and layers that a Series, or a table of nodes x layers, names itself."""
    if not _is_pandas(given) or given.empty:
        return None
    if hasattr(given, "columns"):
        if "community" in given.columns:
            return None
        nodes, layers = list(given.index), list(given.columns)
    elif given.index.nlevels > 1:
        pairs = _index_pairs(given.index, [])
        nodes, layers = (list(dict.fromkeys(each)) for each in zip(*pairs, strict=True))
    else:
        nodes, layers = list(given.index), [0]
    return StateNodes(_axis(nodes, "nodes"), (Aspect("layer", _axis(layers, "layers"), False),))


def _axis(given: list[Any], what: str) -> Names:
    names = as_names(given, what)
    # Shuffled positions still mean the rows of an array.
    return range(len(names)) if set(names) == set(range(len(names))) else names


def by_name(given: Any, states: StateNodes, what: str) -> NDArray[Any]:
    """Return labels as nodes x layers, with None for the state nodes that they do not name."""
    if hasattr(given, "columns") and "community" not in given.columns:
        return _wide(given, states, what)
    keys, values = _entries(given, states, what)
    if keys is None:
        return np.asarray(plain_values(given))
    keys = _as_pairs(keys, states, what)
    _require_once(keys, what)
    return _placed(keys, values, [0] * len(keys), states)[:, :, 0]


def memberships_by_name(given: Any, states: StateNodes, what: str) -> NDArray[Any] | None:
    """Return a cover that goes by name as nodes x layers x memberships; None if it is no cover."""
    # Any other column of a table may be what tells two rows of a node apart.
    columns = {"node", "community", *(aspect.name for aspect in states.aspects)}
    is_table = _is_pandas(given) and set(getattr(given, "columns", ())) == columns
    if not (is_table or _is_sets(given) or isinstance(given, Mapping)):
        return None
    keys, values = _entries(given, states, what)
    if keys is None or (len(set(keys)) == len(keys) and not any(map(_is_several, values))):
        return None
    listed: dict[Any, dict[Any, None]] = {}
    for key, value in zip(_as_pairs(keys, states, what), values, strict=True):
        listed.setdefault(key, {}).update(dict.fromkeys(_each(value)))
    rows = [(key, label, rank) for key, own in listed.items() for rank, label in enumerate(own)]
    return _placed(
        [row[0] for row in rows], [row[1] for row in rows], [row[2] for row in rows], states
    )


def _is_several(value: Any) -> bool:
    return isinstance(value, Set | list)


def _each(value: Any) -> list[Any]:
    if isinstance(value, Set):
        # The order of a set of text differs from one start of Python to the next.
        return sorted(value, key=lambda label: (len(str(label)), str(label)))
    return value if isinstance(value, list) else [value]


def _as_pairs(keys: list[Any], states: StateNodes, what: str) -> list[Any]:
    if states.shape[1] == 1 and (not _are_pairs(keys) or set(keys) <= set(states.nodes)):
        keys = [(node, states.layers[0]) for node in keys]
    if not _are_pairs(keys):
        raise InputError(
            f"{what} name only nodes, but there are {states.shape[1]} layers. Name pairs (node,"
            " layer), or give an array of nodes x layers."
        )
    return keys


def _placed(
    keys: list[Any], values: list[Any], ranks: list[int], states: StateNodes
) -> NDArray[Any]:
    array = np.full((*states.shape, max(ranks, default=0) + 1), None, dtype=object)
    nodes = _positions(states.nodes, (node for node, _ in keys), "node")
    layers = _positions(states.layers, (layer for _, layer in keys), "layer")
    array[nodes, layers, np.array(ranks, dtype=np.intp)] = np.fromiter(
        values, dtype=object, count=len(values)
    )
    return array


def _entries(given: Any, states: StateNodes, what: str) -> tuple[list[Any] | None, list[Any]]:
    """Return the nodes or pairs (node, layer) that have labels, if named, and those labels."""
    aspects = [aspect.name for aspect in states.aspects]
    if isinstance(given, Mapping):
        return list(given), list(given.values())
    if _is_sets(given):
        labels = [label for label, members in enumerate(given) for _ in members]
        return [member for members in given for member in members], labels
    if _is_igraph(given):
        return _vertices(given.graph, states), list(given.membership)
    if hasattr(given, "columns"):
        if not {"node", *aspects} <= set(given.columns):
            raise InputError(f"{what} need the columns {['node', *aspects, 'community']}.")
        given = given.set_index(["node", *aspects])["community"]
    if given.index.nlevels > 1 and not set(given.index) <= set(states.nodes):
        return _index_pairs(given.index, aspects), given.tolist()
    return None if _is_unnamed(given.index, states.nodes) else list(given.index), given.tolist()


def _vertices(graph: Any, states: StateNodes) -> list[Any]:
    attributes = graph.vertex_attributes()
    key = next((key for key in ("name", "_nx_name") if key in attributes), None)
    if key is None:
        return list(states.nodes if graph.vcount() == len(states.nodes) else range(graph.vcount()))
    if "layer" in attributes and states.shape[1] > 1:
        return list(zip(graph.vs[key], graph.vs["layer"], strict=True))
    return list(graph.vs[key])


def _index_pairs(index: Any, aspects: list[str]) -> list[Any]:
    """Return the pairs (node, layer) of a MultiIndex, whose levels go by name if they have one."""
    rank = {name: place for place, name in enumerate(["node", *aspects])}
    order = sorted(range(index.nlevels), key=lambda at: rank.get(index.names[at], 0.5))
    if "node" not in index.names:
        order = sorted(order, key=lambda at: index.names[at] in aspects)
    return [
        (node, rest[0] if len(rest) == 1 else tuple(rest))
        for node, *rest in index.reorder_levels(order)
    ]


def _wide(table: Any, states: StateNodes, what: str) -> NDArray[Any]:
    wide = np.asarray(plain_values(table))
    if wide.shape != states.shape:
        # The check of all arrays says how the shape is wrong.
        return wide
    for axis, (own, known) in enumerate(
        [(table.index, states.nodes), (table.columns, states.layers)]
    ):
        if not _is_unnamed(own, known):
            places = _positions(known, own, "layer" if axis else "node")
            _require_once(list(own), what)
            wide = wide.take(np.argsort(places), axis=axis)
    return wide


def _is_unnamed(index: Any, known: Names) -> bool:
    """Tell whether an index is just the numbering that pandas gives by default."""
    return list(index) == list(range(len(index))) and set(index) != set(known)


def _are_pairs(keys: list[Any]) -> bool:
    return all(isinstance(key, tuple) and len(key) == 2 for key in keys)


def _positions(known: Names, names: Iterable[Any], what: str) -> NDArray[np.intp]:
    from ._convert.axes import positions

    return positions(known, names, what)


def _require_once(keys: list[Any], what: str) -> None:
    if len(set(keys)) < len(keys):
        raise InputError(f"{what} name a node twice for one layer. Give each one label.")
