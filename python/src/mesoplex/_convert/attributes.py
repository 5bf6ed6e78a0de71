"""Gathers the attributes of nodes from the graphs of their layers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any

from .._errors import warn
from .._outline import Outline
from .._states import Names


def gathered(
    nodes: Names,
    layers: Iterable[tuple[list[Any], Mapping[str, list[Any]]]],
    outline: Outline | None,
) -> dict[str, tuple[str, ...]]:
    """Return each attribute's text for each node, given the vertices and values of each graph."""
    found: dict[str, dict[Any, Any]] = {}
    differing: dict[str, Any] = {}
    shown = set()
    for vertices, columns in layers:
        shown.update(vertices)
        for key, column in columns.items():
            for node, value in zip(vertices, column, strict=True):
                if isinstance(value, str | Real):
                    first = found.setdefault(key, {}).setdefault(node, value)
                    if first != value and str(first) != str(value):
                        differing.setdefault(key, node)
    for key, node in differing.items():
        warn(
            f"the attribute {key!r} is left out, since it differs between the layers of the node"
            f" {node!r}. A node has one value for all layers."
        )
    if outline:
        for key, texts in outline.attributes.items():
            before = dict(zip(outline.states.nodes, texts, strict=True))
            # No graph can hold the value of a node that is in no layer.
            hidden = {node: text for node, text in before.items() if node not in shown}
            found[key] = hidden | found[key] if key in found else before
    return {
        key: tuple(str(values.get(node, "")) for node in nodes)
        for key, values in found.items()
        if key not in differing
    }
