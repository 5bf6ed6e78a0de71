"""The report on a partition of a network."""

from __future__ import annotations

import html
import os
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ._errors import InputError
from ._files import NetworkLike, as_network, read_partition
from ._generate import Sample
from ._java.calls import call
from ._network import Network
from ._partition import Detection, Partition, own_partition, places_in, some_labels
from ._settings import FilePath, path_of
from ._tables import table

if TYPE_CHECKING:
    import pandas as pd

_NAMES = ["community", "group", "main_group", "first", "last", "time"]


@dataclass(frozen=True, eq=False, repr=False)
class Report:
    """A page on which to explore communities, and its tables. In a notebook it shows the page."""

    html: str
    communities: pd.DataFrame
    """A row for each community: its size, lifespan, density and central members."""
    events: pd.DataFrame
    """Births, deaths, merges and splits."""
    nodes: pd.DataFrame
    """A row for each node, with its flexibility and confidence."""
    cross_table: pd.DataFrame | None
    """The state nodes that each community shares with each known group."""

    def __repr__(self) -> str:
        return f"<Report: {len(self.communities):,} communities, {len(self.events):,} events>"

    def _repr_html_(self) -> str:
        frame = 'sandbox="allow-scripts" style="width: 100%; height: 60rem; border: 0"'
        return f'<div><iframe {frame} srcdoc="{html.escape(self.html)}"></iframe></div>'


def report(
    network: NetworkLike,
    partition: Any = None,
    *,
    groups: Any = None,
    out: FilePath | None = None,
    force: bool = False,
) -> Report:
    """Describe the communities of a network: who is in each, what became of it, and how surely.

    >>> found = mx.detect(network, seed=1)
    >>> mx.report(network, found, out="report").communities

    partition
        What ``detect`` found, an array of labels, a file or a node attribute. A sample has its own.
    groups
        Known groups to set the communities against, in any of those forms.
    out
        A folder for report.html and the tables. ``force`` replaces an earlier report there.
    """
    given = as_network(network)
    if partition is None:
        if not isinstance(network, Sample):
            raise InputError("A report needs the network's partition, such as what detect found.")
        partition = network.partition
    arguments: dict[str, object] = {
        "network": given._to_wire(),
        "source": path_of(network, "network") if isinstance(network, str | os.PathLike) else None,
        "groups": None if groups is None else _labels(given, groups, "The groups")._to_wire(),
        "out": None if out is None else path_of(out, "out"),
        "force": bool(force),
    }
    if isinstance(partition, str | os.PathLike) and Path(partition).exists():
        arguments["file"] = path_of(partition, "partition")
    else:
        arguments |= _found(given, partition)
    wired = call("report", arguments)
    tables = {name: _table(rows, given) for name, rows in wired.items() if name.endswith(".csv")}
    return Report(
        html=wired["report.html"],
        communities=tables["communities.csv"],
        events=tables["events.csv"],
        nodes=tables["nodes.csv"],
        cross_table=tables.get("cross-table.csv"),
    )


def _labels(network: Network, given: Any, what: str) -> Partition:
    is_name = isinstance(given, str | os.PathLike)
    return some_labels(network, read_partition(given, network) if is_name else given, what)


def _found(network: Network, given: Any) -> dict[str, object]:
    """Return a partition for Java, with the levels and confidences that it has."""
    labels, own = _labels(network, given, "The labels"), own_partition(given)
    if own is None:
        return {"partition": labels._to_wire()}
    cells = places_in(network._states, own, "The labels")

    def placed(values: Any, missing: float) -> Any:
        whole = np.full(network._states.shape, missing, values.dtype)
        whole[cells] = values
        return whole

    labels.levels = [placed(level, -1) for level in own.levels]
    confidence = own.confidence if isinstance(own, Detection) else None
    return {
        "partition": labels._to_wire(),
        "confidence": None if confidence is None else placed(confidence, np.nan).T,
    }


def _table(rows: list[list[str]], network: Network) -> pd.DataFrame:
    """Return a table in which nodes have their own names. Other names are text or whole numbers."""
    frame = table(rows, text=(*_NAMES, "node", "central_members", "from", "to"))
    for column in frame.columns.intersection(_NAMES):
        if frame[column].str.fullmatch("0|[1-9][0-9]{0,17}", na=False).all():
            frame[column] = frame[column].astype("int64")
    if "node" in frame:
        own = {str(name): name for name in network.nodes}
        frame["node"] = [own.get(name, name) for name in frame["node"]]
    return frame
