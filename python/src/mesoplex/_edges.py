"""Edges in flat arrays."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.integer[Any]]
Reals = NDArray[np.float64]

# The columns of Edges.lists. Two more say whether a list is weighted and timestamped.
_SOURCE_LAYER, _TARGET_LAYER, _SIZE, _DIRECTED = range(4)
_COLUMNS = 6


@dataclass(frozen=True, eq=False)
class Rows:
    """A row per edge, with nodes and layers as positions."""

    sources: Ints
    targets: Ints
    source_layers: Ints
    target_layers: Ints
    weights: Reals | None = None
    timestamps: Reals | None = None

    @classmethod
    def joined(cls, parts: list[Rows]) -> Rows:
        def column(name: str, filler: float) -> Any:
            columns = [getattr(part, name) for part in parts]
            if all(each is None for each in columns):
                return None
            return np.concatenate(
                [
                    np.full(len(part.sources), filler) if each is None else each
                    for part, each in zip(parts, columns, strict=True)
                ]
            )

        fillers = {"weights": 1.0, "timestamps": np.nan}
        return cls(*(column(each.name, fillers.get(each.name, 0)) for each in fields(cls)))

    def where(self, kept: NDArray[Any]) -> Rows:
        """Return the rows that a mask or a list of positions picks."""
        columns = (getattr(self, each.name) for each in fields(self))
        picked: list[Any] = [None if column is None else column[kept] for column in columns]
        return Rows(*picked)

    def loops(self) -> NDArray[np.bool_]:
        """Return whether each edge ends at the state node where it starts."""
        return np.asarray(
            (self.sources == self.targets) & (self.source_layers == self.target_layers)
        )

    def both_ways(self, undirected: NDArray[np.bool_] | bool = True) -> Rows:
        """Return the rows, and the mirror images of the undirected ones but self-loops."""
        return Rows.joined([self, self.where(undirected & ~self.loops()).mirrored()])

    def mirrored(self) -> Rows:
        """Return each edge the other way round."""
        ends = (self.targets, self.sources, self.target_layers, self.source_layers)
        return Rows(*ends, self.weights, self.timestamps)


class EdgeList(NamedTuple):
    """The edges of one layer, or from one layer to another."""

    source_layer: int
    target_layer: int
    directed: bool
    span: slice


@dataclass(frozen=True, eq=False)
class Edges:
    """Edges as Java holds them: list after list. An undirected edge stands once."""

    lists: Ints
    sources: Ints
    targets: Ints
    weights: Reals | None = None
    timestamps: Reals | None = None

    @classmethod
    def from_wire(cls, wired: dict[str, Any]) -> Edges:
        return cls(**{**wired, "lists": wired["lists"].reshape(-1, _COLUMNS)})

    def to_wire(self) -> dict[str, object]:
        return {each.name: getattr(self, each.name) for each in fields(self)}

    def __len__(self) -> int:
        return len(self.sources)

    def __iter__(self) -> Iterator[EdgeList]:
        start = 0
        for source, target, size, directed, *_ in self.lists.tolist():
            yield EdgeList(source, target, bool(directed), slice(start, start + size))
            start += size

    def directed_pairs(self) -> frozenset[tuple[int, int]]:
        return frozenset((each.source_layer, each.target_layer) for each in self if each.directed)

    def interlayer_count(self) -> int:
        between = self.lists[:, _SOURCE_LAYER] != self.lists[:, _TARGET_LAYER]
        return int(self.lists[between, _SIZE].sum(dtype=np.int64))

    def directed(self) -> NDArray[np.bool_]:
        """Return whether each edge has a direction."""
        return self._per_edge(_DIRECTED).astype(bool)

    def rows(self) -> Rows:
        layers = self._per_edge(_SOURCE_LAYER), self._per_edge(_TARGET_LAYER)
        return Rows(self.sources, self.targets, *layers, self.weights, self.timestamps)

    def arcs(self) -> Rows:
        """Return the rows, with each undirected edge but a self-loop in both directions."""
        return self.rows().both_ways(~self.directed())

    def _per_edge(self, column: int) -> Ints:
        return np.repeat(self.lists[:, column], self.lists[:, _SIZE])

    def same_as(self, other: Edges) -> bool:
        """Tell whether both hold the same edges, in whatever order."""
        return (
            len(self) == len(other)
            and self.directed_pairs() == other.directed_pairs()
            and np.array_equal(self._sorted(), other._sorted(), equal_nan=True)
        )

    def _sorted(self) -> Reals:
        arcs = self.arcs()
        count = len(arcs.sources)
        table = np.array(
            [
                np.full(count, np.nan) if arcs.timestamps is None else arcs.timestamps,
                np.ones(count) if arcs.weights is None else arcs.weights,
                arcs.sources,
                arcs.targets,
                arcs.source_layers,
                arcs.target_layers,
            ],
            dtype=np.float64,
        )
        return table[:, np.lexsort(table)]
