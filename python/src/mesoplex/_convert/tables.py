"""Networks to and from pandas."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .._edges import Ints, Reals, Rows
from .._errors import InputError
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
_SAMPLE_ROWS = 50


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
    weight: str | None,
    presence: str | None,
) -> Network:
    if not isinstance(table, pd.DataFrame):
        raise InputError(f"Give a DataFrame with a row per edge, not a {type(table).__name__}.")
    note = table.attrs.get(_NOTE)
    earlier = note.outline if isinstance(note, Note) else None
    reader = _Reader(table, hints.outline(earlier), hints, column_entries(columns), weight)
    # Once rows are added or dropped, the table alone says which nodes and layers there are.
    whole = isinstance(note, Note) and note.rows == len(table) and reader.fits(note.outline)
    renamed = hints.nodes is not None or hints.layers is not None
    outline = hints.outline(earlier if whole and not renamed else None)
    draft = reader.draft(hints, outline, hints.outline(earlier))
    if hints.present is not None and not (draft.nodes.settled and reader.has_all_layers):
        raise InputError("With 'present', give 'nodes' and 'layers' too, which say its order.")
    draft.present = axes.given_presence(hints, (len(draft.nodes.names), len(draft.layers.picks)))
    if outline:
        draft.follow(outline)
    if presence is not None:
        draft.present = None
    draft.knows_presence = outline is not None or hints.present is not None
    directed = None if hints.directed is None else bool(hints.directed)
    return draft.build(directed=directed, presence=presence)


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
        source, target, self._weight, self._timestamp, self._directed = roles["values"]
        self._nodes = _Coded(table, [source, target], "nodes")
        self._aspects = {
            name: _Coded(table, ends, "layers") for name, ends in roles["aspects"].items()
        }

    def fits(self, outline: Outline) -> bool:
        """Tell whether the table names only the outline's nodes and layers."""
        aspects = {aspect.name: aspect.elements for aspect in outline.states.aspects}
        return (
            aspects.keys() == self._aspects.keys()
            and set(self._nodes.names) <= set(outline.states.nodes)
            and all(set(own.names) <= set(aspects[name]) for name, own in self._aspects.items())
        )

    def draft(self, hints: Hints, outline: Outline | None, earlier: Outline | None) -> Draft:
        """Return the rows, under the outline if there is one. An earlier one only tells orders."""
        known = axes.known_nodes(hints, outline)
        nodes, (sources, targets) = self._nodes.on(known, "node")
        layers, (source_layers, target_layers) = self._layers(hints, outline, earlier)
        values = self._numbers(self._weight), self._numbers(self._timestamp)
        rows = Rows(sources, targets, source_layers, target_layers, *values)
        draft = Draft(_SUBJECT, nodes, layers, rows, directions_of(outline))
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
        joined = pd.concat(columns, ignore_index=True)
        self._type = joined.dtype
        codes, uniques = pd.factorize(joined)
        names = list(uniques)
        # pandas makes floats of whole numbers as soon as a column has held a NaN.
        if joined.dtype.kind == "f" and all(name.is_integer() for name in map(float, names)):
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
