"""Networks to and from pandas."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .._edges import Ints, Reals, Rows
from .._errors import InputError, warn
from .._files import read
from .._java.calls import call
from .._network import Network
from .._outline import Note, Outline
from .._settings import column_entries
from .._states import Names, StateNodes, as_names
from . import axes
from .axes import Axis, Hints, Layers
from .building import Draft, directions_of

_SUBJECT = "the table"
_NOTE = "mesoplex"
_SAMPLE_ROWS = 2000


def named(names: Names, positions: Ints) -> Any:
    """Return the names at some positions, as a column."""
    if isinstance(names, range):
        return positions.astype(np.int64)
    return pd.Index(names, tupleize_cols=False).take(positions)


def layer_columns(states: StateNodes, layers: Ints, prefix: str = "") -> list[tuple[str, Any]]:
    """Return a heading and a column for each aspect."""
    return [
        (prefix + aspect.name, named(aspect.elements, states.coordinates[layers, a]))
        for a, aspect in enumerate(states.aspects)
    ]


def table_of(columns: list[tuple[str, Any]]) -> pd.DataFrame:
    """Return a table of columns, whose headings must differ."""
    headings = [heading for heading, _ in columns]
    if twice := [heading for heading in headings if headings.count(heading) > 1]:
        raise InputError(f"The aspect {twice[0]!r} has the name of another column. Rename it.")
    return pd.DataFrame(dict(columns))


def to_pandas(network: Network) -> pd.DataFrame:
    states, rows = network._states, network._edges.rows()
    columns = [
        ("source", named(states.nodes, rows.sources)),
        ("target", named(states.nodes, rows.targets)),
    ]
    if network._edges.interlayer_count():
        sources = layer_columns(states, rows.source_layers, "source_")
        targets = layer_columns(states, rows.target_layers, "target_")
        columns += [*sources, *targets]
    else:
        columns += layer_columns(states, rows.source_layers)
    values = [
        ("weight", rows.weights),
        ("timestamp", rows.timestamps),
        ("directed", network._edges.directed() if network.directed else None),
    ]
    table = table_of(columns + [(heading, each) for heading, each in values if each is not None])
    table.attrs[_NOTE] = Note.of(network._outline, len(table))
    return table


def from_pandas(
    table: pd.DataFrame,
    hints: Hints,
    columns: Mapping[str, str] | Sequence[str] | None,
    weight: str | int | None,
    presence: str | None,
) -> Network:
    if not isinstance(table, pd.DataFrame):
        raise InputError(f"Give a DataFrame with a row per edge, not a {type(table).__name__}.")
    note = table.attrs.get(_NOTE)
    earlier = note.outline if isinstance(note, Note) else None
    entries = column_entries(columns)
    table = _with_index(table, entries)
    heading = None if weight is None else str(weight)
    reader = _Reader(table, hints.outline(earlier), hints, entries, heading)
    if reader.has_rare_roles:
        return _through_file(table, hints, reader.entries, heading, presence)
    whole = isinstance(note, Note) and note.rows == len(table)
    outline = hints.outline(None)
    if outline is None and earlier is not None:
        outline = reader.part_of(earlier, hints, whole)
    draft = reader.draft(hints, outline, hints.outline(earlier))
    if hints.present is not None and not (draft.nodes.settled and reader.has_all_layers):
        raise InputError("With 'present', give 'nodes' and 'layers' too, which say its order.")
    draft.present = axes.given_presence(hints, (len(draft.nodes.names), len(draft.layers.picks)))
    if outline:
        draft.follow(outline)
    if draft.present is not None and hints.present is None and hints.like is None and not whole:
        # A row that was added may bring a node into a layer.
        draft.present[draft.rows.sources, draft.rows.source_layers] = True
        draft.present[draft.rows.targets, draft.rows.target_layers] = True
    if presence is not None:
        draft.present = None
    draft.knows_presence = outline is not None or hints.present is not None
    directed = None if hints.directed is None else bool(hints.directed)
    return draft.build(directed=directed, presence=presence)


def _through_file(
    table: pd.DataFrame, hints: Hints, entries: list[str], weight: str | None, presence: Any
) -> Network:
    """Read a table with intervals, two modes or a column per layer, as only Java's reader can."""
    for name in ("nodes", "layers", "present", "like"):
        if getattr(hints, name) is not None:
            raise InputError(
                "The table has intervals, a time of day, two modes or a column per layer, and such"
                f" a table names its own nodes and layers. Leave out {name!r}."
            )
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table.csv")
        table.to_csv(path, index=False)
        options: dict[str, Any] = {"directed": hints.directed, "ordered": hints.ordered}
        return read(path, columns=entries, weight=weight, presence=presence, **options)


def _with_index(table: pd.DataFrame, entries: list[str]) -> pd.DataFrame:
    """Return a table with the named levels of its index as columns."""
    levels: list[Any] = [
        name for name in table.index.names if name is not None and name not in table.columns
    ]
    has_all_roles = len(entries) == table.shape[1] and not any("=" in each for each in entries)
    if not levels or (entries and has_all_roles):
        return table
    return table.reset_index(level=levels)


class _Reader:
    """A table with the roles that Java gives its columns."""

    def __init__(
        self,
        table: pd.DataFrame,
        outline: Outline | None,
        hints: Hints,
        entries: list[str],
        weight: str | None,
    ) -> None:
        self._table = table
        self.has_all_layers = False
        header = [str(heading) for heading in table.columns]
        if entries and not any("=" in entry for entry in entries):
            if len(entries) != len(header):
                raise InputError(f"'columns' has {len(entries)} roles for {len(header)} columns.")
            entries = [f"{role}={name}" for role, name in zip(entries, header, strict=True)]
        known = [aspect.name for aspect in outline.states.aspects] if outline else []
        if isinstance(hints.layers, Mapping):
            known = list(hints.layers)
        elif entries or not all(name in header or f"source_{name}" in header for name in known):
            known = []
        head = table.head(_SAMPLE_ROWS).astype(object).to_numpy().tolist()
        sample = [{"cells": ["" if pd.isna(c) is True else str(c) for c in row]} for row in head]
        asked = {"header": header, "sample": sample, "known": known, "columns": entries}
        roles = call("columns", {**asked, "subject": _SUBJECT, "weight": weight})
        self.entries, self.has_rare_roles = entries, roles["rare"]
        source, target, self._weight, self._timestamp, self._directed = roles["values"]
        self._nodes = _Coded(table, [source, target], "nodes")
        self._aspects = {
            name: _Coded(table, ends, "layers") for name, ends in roles["aspects"].items()
        }

    def part_of(self, outline: Outline, hints: Hints, whole: bool) -> Outline | None:
        """Return what an outline says of the nodes and layers that are named, if it has them all.

        Once rows are added or dropped, the table alone says which nodes and layers there are.
        """
        states = outline.states
        nodes = axes.known_nodes(hints, None) or self._nodes.among(states.nodes, whole)
        aspects = {aspect.name: aspect.elements for aspect in states.aspects}
        if aspects.keys() == self._aspects.keys():
            given = None if hints.layers is None else axes.known_layers(hints, outline)
            elements = (
                {name: axis.names for name, axis in given.aspects.items()}
                if given
                else {name: own.among(aspects[name], whole) for name, own in self._aspects.items()}
            )
            if (
                elements.keys() == aspects.keys()
                and _is_part(nodes, states.nodes)
                and all(_is_part(elements[name], aspects[name]) for name in aspects)
            ):
                return outline.part(nodes, elements)
        if len(self._table) and (states.bits is not None or outline.attributes):
            warn(
                "the table has other nodes or layers than the network that it came from, so that"
                " network's absent nodes and attributes are not kept. If that is meant, call"
                " .attrs.clear() on the table first."
            )
        return None

    def draft(self, hints: Hints, outline: Outline | None, earlier: Outline | None) -> Draft:
        """Return the rows, under the outline if there is one. An earlier one only tells orders."""
        known = axes.known_nodes(hints, outline)
        nodes, (sources, targets) = self._nodes.on(known, "node")
        layers, (source_layers, target_layers) = self._layers(hints, outline, earlier)
        values = self._numbers(self._weight), self._numbers(self._timestamp)
        rows = Rows(sources, targets, source_layers, target_layers, *values)
        draft = Draft(_SUBJECT, nodes, layers, rows, directions_of(outline, layers))
        draft.usually_directed = False if earlier else None
        if self._directed >= 0 and len(self._table):
            stated = np.unique([source_layers, target_layers, self._directions()], axis=1).T
            seen = {(source, target) for source, target, _ in stated.tolist()}
            kept = [each for each in draft.directions if each[:2] not in seen]
            draft.directions = [*kept, *stated.tolist()]
        return draft

    def _layers(
        self, hints: Hints, outline: Outline | None, earlier: Outline | None
    ) -> tuple[Layers, list[Ints]]:
        only = next(iter(self._aspects)) if len(self._aspects) == 1 else ""
        known = axes.known_layers(hints, outline, only)
        self.has_all_layers = known is not None
        if not self._aspects:
            layers, _ = axes.listed_layers([None], hints, outline)
            return layers, [np.zeros(len(self._table), dtype=np.intp)] * 2
        if known is not None and known.aspects.keys() != self._aspects.keys():
            raise InputError(
                f"The table has the aspects {list(self._aspects)}, but {list(known.aspects)} are"
                " named. Give the roles of its columns with 'columns'."
            )
        before = {aspect.name: aspect for aspect in earlier.states.aspects} if earlier else {}
        found, ends = {}, []
        for name in known.aspects if known else self._aspects:
            coded = self._aspects[name]
            elements = known.aspects[name].names if known else coded.own_order()
            if elements is None and name in before:
                elements = coded.order_among(before[name].elements)
            found[name], picks = coded.on(elements, "layer")
            ends.append(picks)
        sizes = [len(axis.names) for axis in found.values()]
        if 0 in sizes:
            raise InputError("The table has no row, so give 'nodes' and 'layers'.")
        flat = [np.ravel_multi_index([each[end] for each in ends], sizes) for end in (0, 1)]
        if known is not None:
            numbers = np.argsort(np.ravel_multi_index(tuple(known.picks.T), sizes))
            return known, [numbers[end] for end in flat]
        used = np.unique(np.concatenate(flat))
        ordered = {name: before[name].ordered for name in found if name in before}
        ordered |= {name: True for name, own in self._aspects.items() if own.has_stated_order}
        layers = Layers(found, np.stack(np.unravel_index(used, sizes), axis=1), {})
        layers = replace(layers, ordered=ordered).with_order(hints.ordered)
        return layers, [np.searchsorted(used, end) for end in flat]

    def _numbers(self, column: int) -> Reals | None:
        if column < 0:
            return None
        values: Any = self._table.iloc[:, column]
        if column == self._timestamp and pd.api.types.is_datetime64_any_dtype(values):
            values = (pd.to_datetime(values, utc=True) - pd.Timestamp(0, tz="UTC")).dt
            values = values.total_seconds()
        elif column == self._timestamp and values.dtype.kind == "m":
            values = values.dt.total_seconds()
        if values.dtype.kind in "mM":
            raise InputError(
                f"The column {values.name!r} must hold numbers, but holds times or NaT. Convert it,"
                " as with .dt.total_seconds()."
            )
        try:
            return np.asarray(values.to_numpy(dtype=np.float64, na_value=np.nan))
        except (TypeError, ValueError) as fault:
            raise InputError(f"The column {values.name!r} must hold numbers: {fault}.") from None

    def _directions(self) -> NDArray[np.bool_]:
        values = self._table.iloc[:, self._directed]
        words = values.astype(str).str.lower()
        directed = words.isin(["true", "1", "1.0", "directed"])
        if not (directed | words.isin(["false", "0", "0.0", "undirected"])).all():
            raise InputError(f"The column {values.name!r} must hold True or False in every row.")
        return np.asarray(directed, dtype=bool)


def _is_part(names: Names, known: Names) -> bool:
    return bool(names) and set(names) <= set(known)


def _without_unordered_categories(column: Any) -> Any:
    """Return plain values, since the order of such categories is just that of their text."""
    if isinstance(column.dtype, pd.CategoricalDtype) and not column.dtype.ordered:
        return column.astype(column.dtype.categories.dtype)
    return column


class _Coded:
    """The names in the columns of both ends of the edges, and each row's position among them."""

    def __init__(self, table: pd.DataFrame, ends: list[int], what: str) -> None:
        columns = [table.iloc[:, column] for column in dict.fromkeys(ends)]
        for column in columns:
            if column.isna().any():
                raise InputError(
                    f"The column {column.name!r} has NaN or None in the row"
                    f" {column.index[column.isna()].tolist()[0]!r}. Fill it in, or drop the row."
                )
        columns = [_without_unordered_categories(column) for column in columns]
        joined = pd.concat(columns, ignore_index=True)
        self._type = joined.dtype
        if joined.dtype.kind == "f" and any(column.dtype.kind != "f" for column in columns):
            # As floats, whole numbers above 2^53 would merge.
            joined = pd.concat([column.astype(object) for column in columns], ignore_index=True)
        try:
            codes, uniques = pd.factorize(joined)
        except TypeError as fault:
            raise InputError(
                f"Each cell of the {what} must hold one name: {fault}. For lists, use"
                " DataFrame.explode."
            ) from None
        names = list(uniques)
        # pandas makes floats of whole numbers as soon as a column has held a NaN.
        if self._type.kind == "f" and all(name.is_integer() for name in map(float, names)):
            names = [int(name) for name in names]
        self.names = as_names(names, what)
        self._codes = [codes[: len(table)], codes[len(codes) - len(table) :]]

    @property
    def has_stated_order(self) -> bool:
        return isinstance(self._type, pd.CategoricalDtype) and bool(self._type.ordered)

    def own_order(self) -> Names | None:
        """Return the names in the order that their type gives, if it gives one."""
        if isinstance(self._type, pd.CategoricalDtype):
            return self.order_among(list(self._type.categories))
        sortable = self._type.kind in "fmM" or isinstance(self._type, pd.PeriodDtype)
        return as_names(sorted(self.names), "layers") if sortable else None

    def among(self, known: Names, whole: bool) -> Names:
        """Return all known names or only its own, in the known order unless it states another."""
        in_order = self.order_among(known)
        if in_order is None:
            return self.names
        if self.has_stated_order and (stated := self.own_order()) and stated != in_order:
            return stated
        return known if whole else in_order

    def order_among(self, others: Names) -> Names | None:
        """Return the names in the order of others, if all are among those."""
        own = set(self.names)
        kept = [name for name in others if name in own]
        return as_names(kept, "layers") if len(kept) == len(own) else None

    def on(self, known: Names | None, what: str) -> tuple[Axis, list[NDArray[np.intp]]]:
        """Return the axis, and the position on it of each source and of each target."""
        if known is None:
            return Axis(self.names, settled=False), self._codes
        places = axes.positions(known, self.names, what)
        return Axis(known), [places[codes] for codes in self._codes]
