"""What a network has beside its edges, which other libraries' objects cannot all hold."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from ._edges import Rows
from ._states import Names, StateNodes

T = TypeVar("T")


@dataclass(frozen=True)
class Outline:
    """All of a network but its edges."""

    states: StateNodes
    directed_pairs: frozenset[tuple[int, int]] = frozenset()
    """The layers, paired with themselves, and the pairs of layers whose edges are directed."""
    attributes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    switching: bool = False
    """Whether a walker crosses interlayer edges without a step, as under Infomap's *Inter."""

    def part(self, nodes: Names, elements: Mapping[str, Names]) -> Outline:
        """Return the outline of some of its nodes, and of some elements of each aspect."""
        old = self.states
        aspects = tuple(replace(each, elements=elements[each.name]) for each in old.aspects)
        states = StateNodes(nodes, aspects)
        rows, columns = _places(old.nodes, nodes), _places(old.layers, states.layers)
        moved = {before: after for after, before in enumerate(columns)}
        pairs = {(moved[a], moved[b]) for a, b in self.directed_pairs if a in moved and b in moved}
        return Outline(
            states.with_present(old.present()[rows][:, columns]),
            frozenset(pairs),
            {key: tuple(texts[row] for row in rows) for key, texts in self.attributes.items()},
            self.switching,
        )


def _places(known: Names, names: Names) -> list[int]:
    places = {name: place for place, name in enumerate(known)}
    return [places[name] for name in names]


class Note(str):
    """An outline that travels in the attributes of a table or a graph.

    It is text for whatever writes those attributes to a file, and is shared by copies.
    """

    outline: Outline
    rows: int

    @classmethod
    def of(cls, outline: Outline, rows: int) -> Note:
        note = cls(outline.states.summary())
        note.outline = outline
        note.rows = rows
        return note

    def __deepcopy__(self, memo: object) -> Note:
        return self


class LayerList(list[T]):
    """A list with a matrix or a graph for each layer, which remembers the rest of its network.

    ``Network.from_scipy``, ``from_networkx`` and ``from_igraph`` get the names, aspects, absent
    nodes and interlayer edges back from it. They do not once layers were added, removed or moved.
    """

    def __init__(
        self, layers: Iterable[T] = (), outline: Outline | None = None, between: Rows | None = None
    ) -> None:
        super().__init__(layers)
        self._outline = outline
        self._between = between
        self._first = tuple(self)

    def copy(self) -> LayerList[T]:
        """Return a shallow copy, which remembers the same."""
        return copy.copy(self)


def is_untouched(layers: LayerList[T]) -> bool:
    """Tell whether a list still holds the very layers that it was made with."""
    return all(now is first for now, first in zip(layers, layers._first, strict=True))


def remembered(layers: object) -> tuple[Outline | None, Rows | None]:
    """Return the outline and the interlayer edges of a list, if its layers are still in place."""
    if not isinstance(layers, LayerList) or len(layers) != len(layers._first):
        return None, None
    places = {id(layer): place for place, layer in enumerate(layers._first)}
    if any(places.get(id(layer), place) != place for place, layer in enumerate(layers)):
        return None, None
    return layers._outline, layers._between
