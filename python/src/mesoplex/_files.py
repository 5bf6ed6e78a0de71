"""Reads and writes files, in every format that the command knows."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping, Sequence
from numbers import Real
from pathlib import Path
from typing import Any, Literal

from ._errors import InputError
from ._generate import Sample
from ._java.calls import call
from ._network import Network
from ._partition import Detection, Partition, labels_for
from ._settings import FilePath, column_entries, entries, path_of, text
from ._states import StateNodes

NetworkLike = Network | Sample | FilePath


def read(
    path: FilePath,
    *,
    format: str | None = None,
    directed: bool | None = None,
    ordered: bool | Mapping[str, bool] | None = None,
    presence: Literal["all", "active"] | None = None,
    window: float | str | None = None,
    columns: Mapping[str, str] | Sequence[str] | None = None,
    weight: str | None = None,
    variable: str | None = None,
    encoding: str | None = None,
    min_weight: float | None = None,
    two_mode: bool | None = None,
    time_unit: Literal["s", "ms", "us", "ns", "days", "yyyymmdd"] | None = None,
    date_order: Literal["dmy", "mdy", "ymd"] | None = None,
) -> Network:
    """Read a network from a file, a folder of files, or a folder that ``generate`` wrote.

    >>> contacts = mx.read("tij.dat", window="1d")

    The arguments say what the file does not. What was assumed goes to the logger "mesoplex".

    format
        The format's name, where the content and the file's name do not tell.
    directed
        Whether all edges have a direction.
    ordered
        Whether the layers follow one another. For several aspects, a dict of these.
    presence
        "all" puts every node in every layer, and "active" only where it has an edge.
    window
        Cuts timestamped contacts into layers of so many seconds, or like "15min", "2h" or "1d".
    columns
        The role of each column in order, or headings by role, like ``{"source": "From"}``.
    weight
        The column or edge attribute that holds weights, or "none".
    variable
        The variable, array or sheet that holds the network, or several like "A,B" for a layer each.
    encoding
        The code page of a text file, like "windows-1251".
    min_weight
        Drops the edges that weigh less. 0 drops the negative ones.
    two_mode
        Whether sources and targets, or rows and columns, are two kinds of node.
    time_unit
        What times that are numbers count. "days" are a spreadsheet's.
    date_order
        The order of day, month and year in dates like 01/02/2024.
    """
    if min_weight is not None and not (isinstance(min_weight, Real) and math.isfinite(min_weight)):
        raise InputError(f"'min_weight' must be a number, not {min_weight!r:.60}.")
    arguments = {
        "path": path_of(path, "path"),
        "format": text(format, "format"),
        "directed": None if directed is None else bool(directed),
        "presence": text(presence, "presence"),
        "window": None if window is None else str(window),
        "columns": column_entries(columns),
        "weight": text(weight, "weight"),
        "variable": text(variable, "variable"),
        "encoding": text(encoding, "encoding"),
        "min_weight": None if min_weight is None else float(min_weight),
        "two_mode": None if two_mode is None else bool(two_mode),
        "time_unit": text(time_unit, "time_unit"),
        "date_order": text(date_order, "date_order"),
    }
    if not isinstance(ordered, bool):
        return Network._from_wire(call("read", {**arguments, "ordered": _flags(ordered)}))
    # Only the file knows the name of its aspect.
    network = Network._from_wire(call("read", arguments))
    names = [aspect.name for aspect in network.aspects]
    if ordered and len(names) > 1:
        raise InputError(f"Say which of {names} are ordered, like ordered={{{names[0]!r}: True}}.")
    if all(aspect.ordered == ordered for aspect in network.aspects):
        return network
    return Network._from_wire(call("read", {**arguments, "ordered": dict.fromkeys(names, ordered)}))


def _flags(ordered: Mapping[str, bool] | None) -> dict[str, bool]:
    if ordered is not None and not isinstance(ordered, Mapping):
        raise InputError("'ordered' must be True, False, or a dict like {\"time\": True}.")
    return {name: bool(value) for name, value in entries(ordered, "ordered").items()}


def read_partition(
    path: FilePath,
    network: NetworkLike | None = None,
    *,
    format: str | None = None,
    ordered: Mapping[str, bool] | None = None,
    encoding: str | None = None,
) -> Partition:
    """Read a partition from a file, a folder that ``generate`` wrote, or "FILE:NAME".

    NAME picks a node attribute, a column or a variable of the file. With ``network``, the labels
    are in that network's order, and ``path`` may also be the name of one of its node attributes.
    """
    known = None if network is None else as_network(network)
    wired = call(
        "read_partition",
        {
            "path": path_of(path, "path"),
            "network": known._to_wire() if known else None,
            "format": text(format, "format"),
            "ordered": _flags(ordered),
            "encoding": text(encoding, "encoding"),
        },
    )
    states = known._states if known else StateNodes.from_wire(wired["states"])
    partition: Partition = Partition._from_wire(wired["partition"], states, wired["levels"])
    return partition


def write(
    content: Network | Sample | Partition,
    path: FilePath,
    *,
    format: str | None = None,
    partition: Any = None,
    force: bool = False,
) -> list[Path]:
    """Write a network or a partition, and return the files. It warns of what a format cannot hold.

    >>> mx.write(network, "aucs.graphml", partition=found)

    ``format`` is by default that of the file's name, and one that ends in .gz, .bz2 or .xz is
    compressed.
    ``partition`` gives labels to store with a network, and a sample brings its own. A partition
    alone is written as CSV. ``force`` replaces files that exist.
    """
    arguments: dict[str, object] = {"out": path_of(path, "path"), "force": bool(force)}
    if isinstance(content, Partition):
        if partition is not None or format not in (None, "csv"):
            raise InputError("A partition alone is written as CSV. Give the network first.")
        if isinstance(content, Detection):
            arguments["confidence"] = None if content.confidence is None else content.confidence.T
        files = call("write_partition", {**arguments, "partition": content._to_wire()})
    else:
        arguments |= with_labels(content, partition)
        files = call("write", {**arguments, "format": text(format, "format")})
    return [Path(file) for file in files]


def as_network(given: object) -> Network:
    """Return the network that a value is, holds or names."""
    if isinstance(given, Network | Sample):
        return given.network if isinstance(given, Sample) else given
    if isinstance(given, str | os.PathLike):
        return read(given)
    raise InputError(
        f"A Network is needed, not a {type(given).__name__}. Make one with mx.Network.from_scipy,"
        " from_numpy, from_pandas, from_networkx or from_igraph."
    )


def with_labels(given: object, labels: object) -> dict[str, object]:
    """Return a network for Java, with these labels of it, or else a sample's own."""
    network = as_network(given)
    if isinstance(labels, str | os.PathLike):
        labels = read_partition(labels, network)
    elif labels is None and isinstance(given, Sample):
        labels = given.partition
    partition = None if labels is None else labels_for(network, labels, "The labels")._to_wire()
    return {"network": network._to_wire(), "partition": partition}
