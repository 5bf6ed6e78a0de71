"""Nodes, layers, and which nodes are in which layers."""

from __future__ import annotations

import itertools
import math
import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError

Names = Sequence[Any]
"""A range if each name is its own position, and otherwise a tuple."""

_WHOLE = re.compile(r"0|-?[1-9][0-9]{0,17}")


def as_names(given: Iterable[Hashable], what: str) -> Names:
    """Return names that differ from one another, as plain Python values."""
    if isinstance(given, range) and given == range(len(given)):
        return given
    if isinstance(given, str | set | frozenset) or not isinstance(given, Iterable):
        raise InputError(f"Give the names of the {what} as a list, not as {given!r:.60}.")
    plain = (np.number, np.bool_, np.str_)
    names = tuple(name.item() if isinstance(name, plain) else name for name in given)
    if all(type(name) is int and name == place for place, name in enumerate(names)):
        return range(len(names))
    try:
        hash(names)
    except TypeError as fault:
        raise InputError(
            f"Give the names of the {what} as one flat list of numbers or text: {fault}."
        ) from None
    if any(is_missing(name) or name != name for name in names):
        raise InputError(f"One of the {what} has no name, but None or NaN.")
    # Files and Java know a name by its text, so 1 and "1" are one name too.
    for keys in (names, map(str, names)):
        for name, count in Counter(keys).most_common(1):
            if count > 1:
                raise InputError(f"The name {name!r} stands {count} times among the {what}.")
    return names


def is_missing(value: object) -> bool:
    """Tell whether a value is None or pandas.NA, without importing pandas."""
    return value is None or type(value).__name__ == "NAType"


def names_to_wire(names: Names) -> int | list[str]:
    """Return names as Java takes them."""
    return len(names) if isinstance(names, range) else [str(name) for name in names]


def names_from_wire(wired: int | list[str]) -> Names:
    """Return names from Java, as numbers if all of them are whole numbers."""
    if isinstance(wired, int):
        return range(wired)
    return tuple(map(int, wired) if all(map(_WHOLE.fullmatch, wired)) else wired)


@dataclass(frozen=True)
class Aspect:
    """One direction in which layers differ: ordered, like time, or not, like the kind of tie."""

    name: str
    elements: Names
    """The names of its steps or kinds, in order."""
    ordered: bool


@dataclass(frozen=True)
class StateNodes:
    """The nodes and layers of a network. A state node is a node in one layer."""

    nodes: Names
    aspects: tuple[Aspect, ...]
    bits: bytes | None = None
    """For each layer a bit per node, in words of 32; None if every node is in every layer."""

    @classmethod
    def from_wire(cls, wired: dict[str, Any]) -> StateNodes:
        aspects = tuple(
            Aspect(each["name"], names_from_wire(each["elements"]), each["ordered"])
            for each in wired["aspects"]
        )
        bits = wired["present"].astype("<i4").tobytes() if "present" in wired else None
        return cls(names_from_wire(wired["nodes"]), aspects, bits)

    def to_wire(self) -> dict[str, object]:
        return {
            "nodes": names_to_wire(self.nodes),
            "aspects": [
                {"name": a.name, "ordered": a.ordered, "elements": names_to_wire(a.elements)}
                for a in self.aspects
            ],
            "present": None if self.bits is None else np.frombuffer(self.bits, dtype="<i4"),
        }

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of nodes and of layers."""
        return len(self.nodes), math.prod(len(aspect.elements) for aspect in self.aspects)

    @cached_property
    def coordinates(self) -> NDArray[np.intp]:
        """The element that each layer picks, layers x aspects. Ordered aspects change slowest."""
        slowest_first = sorted(range(len(self.aspects)), key=lambda a: not self.aspects[a].ordered)
        grid = all_picks([len(self.aspects[a].elements) for a in slowest_first])
        return grid[:, np.argsort(slowest_first)]

    def numbers(self, picks: NDArray[np.intp]) -> NDArray[np.intp]:
        """Return the numbers of the layers that pick these elements."""
        sizes = [len(aspect.elements) for aspect in self.aspects]
        by_pick = np.argsort(np.ravel_multi_index(tuple(self.coordinates.T), sizes))
        return np.asarray(by_pick[np.ravel_multi_index(tuple(picks.T), sizes)])

    @cached_property
    def layers(self) -> Names:
        """The name of each layer: its element, or with several aspects a tuple of elements."""
        if len(self.aspects) == 1:
            return self.aspects[0].elements
        return tuple(
            tuple(aspect.elements[i] for aspect, i in zip(self.aspects, picks, strict=True))
            for picks in self.coordinates.tolist()
        )

    def present(self) -> NDArray[np.bool_]:
        """Return whether each node is in each layer, nodes x layers."""
        nodes, layers = self.shape
        if self.bits is None:
            return np.ones(self.shape, dtype=bool)
        packed = np.frombuffer(self.bits, dtype=np.uint8).reshape(layers, -1)
        return np.unpackbits(packed, axis=1, count=nodes, bitorder="little").T.astype(bool)

    def with_present(self, present: NDArray[np.bool_]) -> StateNodes:
        if present.all():
            return StateNodes(self.nodes, self.aspects)
        padded = np.pad(present.T, ((0, 0), (0, -len(self.nodes) % 32)))
        bits = np.packbits(padded, axis=1, bitorder="little").tobytes()
        return StateNodes(self.nodes, self.aspects, bits)

    def name(self, node: int, layer: int) -> str:
        """Return a state node as messages show it."""
        return f"node {self.nodes[node]!r} in layer {self.layers[layer]!r}"

    def summary(self) -> str:
        """Return the size, for a repr."""
        nodes, layers = self.shape
        aspects = " x ".join(
            f"{a.name}: {len(a.elements):,} {'ordered' if a.ordered else 'unordered'}"
            for a in self.aspects
        )
        return f"{counted(nodes, 'node')} in {counted(layers, 'layer')} ({aspects})"


def all_picks(sizes: Sequence[int]) -> NDArray[np.intp]:
    """Return every choice of one element per aspect, the last aspect changing fastest."""
    picks = list(itertools.product(*map(range, sizes)))
    return np.array(picks, dtype=np.intp).reshape(-1, len(sizes))


def counted(number: int, noun: str, plural: str = "") -> str:
    """Return words like '1,000 nodes'."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
