"""Has Java make a network of rows, so that the rules for files hold for these too."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._edges import Ints, Rows
from .._errors import InputError, warn
from .._java.calls import call
from .._network import Network
from .._outline import Outline
from .._states import Aspect, Names, StateNodes, as_names
from .axes import Axis, Layers, matched


@dataclass
class Draft:
    """A network as foreign data give it. Rows, directions and presence use the data's numbers."""

    subject: str
    """What messages call the data."""
    nodes: Axis
    layers: Layers
    rows: Rows
    directions: Iterable[tuple[int, int, bool]] = ()
    """Pairs of layers, each with whether its edges are directed."""
    usually_directed: bool | None = False
    present: NDArray[np.bool_] | None = None
    attributes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    switching: bool = False
    knows_presence: bool = True

    def follow(self, outline: Outline) -> None:
        """Take what an outline of the same shape knows, by name where the names are the same."""
        shape = len(self.nodes.names), len(self.layers.picks)
        if outline.states.shape != shape:
            raise InputError(
                f"The network has {shape[0]} nodes in {shape[1]} layers, but 'like' has"
                f" {outline.states.summary()}."
            )
        rows = matched(outline.states.nodes, self.nodes.names)
        if self.present is None and outline.states.bits is not None:
            self.present = outline.states.present()[rows][:, self.layers.places_in(outline.states)]
        self.attributes = {
            key: tuple(texts[row] for row in rows.tolist())
            for key, texts in outline.attributes.items()
        }
        self.switching = outline.switching

    def add_between(self, own: Outline, rows: Rows, nodes: Ints, directed: bool | None) -> None:
        """Add the interlayer edges that a list remembers, given the new number of each node."""
        layers = np.argsort(self.layers.places_in(own.states))
        if directed:
            pairs = zip(rows.source_layers.tolist(), rows.target_layers.tolist(), strict=True)
            undirected = [pair not in own.directed_pairs for pair in pairs]
            rows = rows.both_ways(np.array(undirected, dtype=bool))
        elif directed is None:
            within = [each for each in self.directions if each[0] == each[1]]
            between = [each for each in directions_of(own, self.layers) if each[0] != each[1]]
            self.directions = within + between
        ends = nodes[rows.sources], nodes[rows.targets]
        end_layers = layers[rows.source_layers], layers[rows.target_layers]
        moved = Rows(*ends, *end_layers, rows.weights, rows.timestamps)
        self.rows = Rows.joined([self.rows, moved])

    def build(self, **options: object) -> Network:
        """Return the network. The options are those of a reader."""
        self._require_sound()
        wired = call("build", {**self._to_wire(), **options})
        states = self._states(wired["states"])
        network = Network._from_wire(wired, states)
        outline = replace(network._outline, attributes=self.attributes, switching=self.switching)
        return Network(outline, network._edges)

    def _require_sound(self) -> None:
        rows = self.rows
        if not self.nodes.names:
            raise InputError(f"There is no node in {self.subject}. A network needs at least one.")
        if rows.weights is not None:
            self._refuse(~np.isfinite(rows.weights), "has a weight that is NaN or infinite")
        if rows.timestamps is not None:
            self._refuse(np.isinf(rows.timestamps), "has an infinite timestamp")
        if self.present is not None:
            there = self.present[rows.sources, rows.source_layers]
            there &= self.present[rows.targets, rows.target_layers]
            self._refuse(~there, "ends at a node that is absent there")

    def _refuse(self, faulty: NDArray[np.bool_], fault: str) -> None:
        if faulty.any():
            row = int(faulty.argmax())
            ends = (self.nodes.names[end[row]] for end in (self.rows.sources, self.rows.targets))
            layer = self.layers.names()[self.rows.source_layers[row]]
            raise InputError(
                f"In {self.subject}, the edge {tuple(ends)} of layer {layer!r} {fault}. Mend or"
                " remove it."
            )

    def _to_wire(self) -> dict[str, object]:
        aspects = [
            {
                "name": name,
                "elements": _axis_to_wire(axis),
                "ordered": self.layers.ordered.get(name),
                "picks": self.layers.picks[:, a],
            }
            for a, (name, axis) in enumerate(self.layers.aspects.items())
        ]
        rows = vars(self.rows).copy()
        if self.rows.target_layers is self.rows.source_layers:
            del rows["target_layers"]
        return {
            **rows,
            "subject": self.subject,
            "nodes": _axis_to_wire(self.nodes),
            "aspects": aspects,
            "directions": np.array(list(self.directions), dtype=np.int32),
            "usually_directed": self.usually_directed,
            "knows_presence": self.knows_presence,
        }

    def _states(self, wired: dict[str, Any]) -> StateNodes:
        """Return Java's state nodes, under the Python objects that name them."""
        aspects = tuple(
            Aspect(name, _in_order(axis, each["elements"]), each["ordered"])
            for (name, axis), each in zip(
                self.layers.aspects.items(), wired["aspects"], strict=True
            )
        )
        nodes = _in_order(self.nodes, wired["nodes"])
        states = StateNodes(nodes, aspects, StateNodes.from_wire(wired).bits)
        if not all(axis.settled for axis in self.layers.aspects.values()):
            return states
        numbers = states.numbers(self.layers.picks)
        if len(numbers) == states.shape[1] and (np.diff(numbers) < 0).any():
            warn(
                "the layers of the network are in another order than those given, since ordered"
                " aspects change slowest. Labels follow network.layers."
            )
        if self.present is None:
            return states
        return states.with_present(self.present[:, np.argsort(numbers)])


def _axis_to_wire(axis: Axis) -> int | list[str]:
    return len(axis.names) if axis.settled else [str(name) for name in axis.names]


def _in_order(axis: Axis, wired: int | list[str]) -> Names:
    if axis.settled:
        return axis.names
    by_text = {str(name): name for name in axis.names}
    texts = map(str, range(wired)) if isinstance(wired, int) else wired
    return as_names([by_text[text] for text in texts], "names")


def directions_of(outline: Outline | None, layers: Layers) -> list[tuple[int, int, bool]]:
    """Return what an outline says of directions, for a draft that is usually undirected."""
    if outline is None or outline.states.shape[1] != len(layers.picks):
        return []
    moved = np.argsort(layers.places_in(outline.states)).tolist()
    return [(moved[source], moved[target], True) for source, target in outline.directed_pairs]


def interlayer_rows(network: Network) -> Rows | None:
    """Return the edges that a list of layers cannot show, and warn of them."""
    count = network._edges.interlayer_count()
    if count == 0:
        return None
    warn(
        f"the {count:,} interlayer edges are in none of the layers. With supra=True, one matrix or"
        " graph holds all edges."
    )
    rows = network._edges.rows()
    return rows.where(rows.source_layers != rows.target_layers)
