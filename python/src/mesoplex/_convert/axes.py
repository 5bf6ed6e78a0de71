"""Settles the nodes and layers of foreign data, from the user's arguments and what it remembers."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._errors import InputError
from .._network import Network
from .._outline import Outline, remembered
from .._states import Names, StateNodes, all_picks, as_names

NodeNames = Iterable[Hashable] | None
LayerNames = Iterable[Hashable] | Mapping[str, Iterable[Hashable]] | int | None
Ordered = bool | Mapping[str, bool] | None


@dataclass(frozen=True)
class Hints:
    """The arguments that all methods Network.from_... share."""

    nodes: NodeNames
    layers: LayerNames
    ordered: Ordered
    directed: bool | None
    present: ArrayLike | None
    like: Network | None

    def __post_init__(self) -> None:
        # Names are read more than once, and a generator would then be empty.
        object.__setattr__(self, "nodes", _listed(self.nodes))
        object.__setattr__(self, "layers", _listed(self.layers))

    def outline(self, own: Outline | None) -> Outline | None:
        """Return the outline that holds where the arguments are silent."""
        if self.like is not None and not isinstance(self.like, Network):
            raise InputError(f"'like' must be a Network, not a {type(self.like).__name__}.")
        return own if self.like is None else self.like._outline


def _listed(names: Any) -> Any:
    if isinstance(names, Mapping):
        return {key: _listed(each) for key, each in names.items()}
    return list(names) if isinstance(names, Iterator) else names


@dataclass(frozen=True)
class Axis:
    """The names of the nodes, or of an aspect's elements."""

    names: Names
    settled: bool = True
    """Whether they are in their final order. If not, Java orders them as it does in a file."""


@dataclass(frozen=True)
class Layers:
    """The layers as the data number them."""

    aspects: dict[str, Axis]
    picks: NDArray[np.intp]
    """For each layer of the data, the position of its element on each axis."""
    ordered: dict[str, bool]
    """The aspects for which this is known."""

    def names(self) -> list[Any]:
        axes = [axis.names for axis in self.aspects.values()]
        named = [[axis[i] for axis, i in zip(axes, p, strict=True)] for p in self.picks.tolist()]
        return [tuple(each) if len(each) > 1 else each[0] for each in named]

    def places_in(self, states: StateNodes) -> NDArray[np.intp]:
        """Return each layer's number among as many others: by name if it can, or by position."""
        names = [aspect.name for aspect in states.aspects]
        own = list(self.aspects)
        if set(own) == set(names) and own != names:
            order = [own.index(name) for name in names]
            return matched(states.layers, [tuple(each[a] for a in order) for each in self.names()])
        return matched(states.layers, self.names())

    def with_order(self, ordered: Ordered) -> Layers:
        if ordered is None:
            return self
        if isinstance(ordered, Mapping):
            given = {name: bool(value) for name, value in ordered.items()}
        elif isinstance(ordered, bool | np.bool_) and (len(self.aspects) == 1 or not ordered):
            given = dict.fromkeys(self.aspects, bool(ordered))
        else:
            raise InputError(
                f"Say which of the aspects {list(self.aspects)} are ordered, like"
                f" ordered={{{next(iter(self.aspects))!r}: True}}."
            )
        if unknown := given.keys() - self.aspects.keys():
            raise InputError(
                f"'ordered' names {unknown.pop()!r}, but the aspects are {list(self.aspects)}."
            )
        return replace(self, ordered={**self.ordered, **given})


def usual_name(ordered: Ordered) -> str:
    """Return the name of an aspect that the user did not name."""
    if isinstance(ordered, Mapping):
        return next(iter(ordered)) if len(ordered) == 1 else "layer"
    return "time" if ordered else "layer"


def known_layers(hints: Hints, outline: Outline | None, name: str = "") -> Layers | None:
    """Return the layers that the arguments or the outline give, if they do."""
    aspects = outline.states.aspects if outline else ()
    given = hints.layers
    if given is None and outline:
        axes = {aspect.name: Axis(aspect.elements) for aspect in aspects}
        picks = outline.states.coordinates
    elif given is None:
        return None
    else:
        if not isinstance(given, Mapping):
            only = aspects[0].name if len(aspects) == 1 else usual_name(hints.ordered)
            given = {name or only: range(given) if isinstance(given, int | np.integer) else given}
        axes = {str(key): Axis(as_names(own, f"layers of {key!r}")) for key, own in given.items()}
        if not axes or not all(axis.names for axis in axes.values()):
            raise InputError("'layers' is empty. A network needs at least one layer.")
        picks = all_picks([len(axis.names) for axis in axes.values()])
    ordered = {aspect.name: aspect.ordered for aspect in aspects if aspect.name in axes}
    return Layers(axes, picks, ordered).with_order(hints.ordered)


def listed_layers(data: Any, hints: Hints, outline: Outline | None) -> tuple[Layers, list[Any]]:
    """Return the layers of a list or dict that has an item for each, and those items."""
    items = list(data.values() if isinstance(data, Mapping) else data)
    if not items:
        raise InputError("There is no layer. A network needs at least one.")
    layers = known_layers(hints, outline)
    if layers is None:
        own = list(data) if isinstance(data, Mapping) else len(items)
        layers = known_layers(replace(hints, layers=own), None)
        assert layers is not None
    if len(layers.picks) != len(items):
        raise InputError(
            f"There are {len(items)} layers, but {len(layers.picks)} are named. Check"
            f" {'layers' if hints.layers is not None else 'like'!r}."
        )
    if isinstance(data, Mapping):
        places = positions(layers.names(), data, "layer")
        items = [items[place] for place in np.argsort(places)]
    elif before := remembered(data)[0]:
        items = [items[place] for place in layers.places_in(before.states)]
    return layers, items


def known_nodes(hints: Hints, outline: Outline | None) -> Names | None:
    """Return the nodes that the arguments or the outline give, if they do."""
    if hints.nodes is not None:
        return as_names(hints.nodes, "nodes")
    return outline.states.nodes if outline else None


def positions(known: Names, names: Iterable[Hashable], what: str) -> NDArray[np.intp]:
    """Return where each name stands among the known ones."""
    places = {name: place for place, name in enumerate(known)}
    try:
        return np.array([places[name] for name in names], dtype=np.intp)
    except KeyError as missing:
        some = ", ".join(map(repr, known[:3])) + (", ..." if len(known) > 3 else "")
        raise InputError(
            f"The {what} {missing} is not among the {what}s that are named: {some}."
        ) from None


def is_permutation(known: Names, names: Names) -> bool:
    """Tell whether both have the same names, in whatever order."""
    return len(known) == len(names) and set(known) == set(names)


def matched(known: Names, names: Names) -> NDArray[np.intp]:
    """Return where each name stands among the same names. Other names go by position."""
    if known != names and is_permutation(known, names):
        return positions(known, names, "name")
    return np.arange(len(names))


def given_presence(hints: Hints, shape: tuple[int, int]) -> NDArray[np.bool_] | None:
    """Return the argument 'present', once it is checked."""
    if hints.present is None:
        return None
    wanted = f"'present' must hold booleans in the shape {shape}, nodes x layers."
    try:
        present = np.asarray(hints.present)
        is_boolean = np.isin(present, (0, 1)).all()
    except (TypeError, ValueError):
        raise InputError(f"{wanted} Its rows differ in length, or lack values.") from None
    if present.shape != shape or not is_boolean:
        raise InputError(f"{wanted} It holds {present.dtype} in the shape {present.shape}.")
    return present.astype(bool)
