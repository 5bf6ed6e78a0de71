"""Draws networks with planted partitions."""

from __future__ import annotations

import os
from collections.abc import Generator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._edges import Edges
from ._errors import InputError
from ._labels import Labels
from ._network import Network
from ._partition import Partition
from ._settings import Context, Convertible, FilePath, path_of, seed_of, text
from ._states import counted

if TYPE_CHECKING:
    import pandas as pd
    from scipy.sparse import csr_array

    from ._fit import Fit

    Model: TypeAlias = FilePath | Mapping[str, object] | Fit


@dataclass(frozen=True, eq=False, repr=False)
class Sample:
    """A network, with the partition that was planted in it."""

    network: Network
    partition: Partition
    model: dict[str, Any]
    """The settings that it was drawn from, with every default filled in."""
    info: dict[str, Any]
    """Its seeds, and its mean degree and share of edges inside communities, drawn and requested."""
    events: list[dict[str, Any]] = field(default_factory=list)
    """The planted events, each with the keys "time", "event", "from" and "to"."""

    @property
    def labels(self) -> Labels:
        """The planted labels, nodes x layers, with -1 where a node is absent."""
        return self.partition.labels

    @property
    def memberships(self) -> Labels:
        """All planted labels, nodes x layers x memberships, filled up with -1."""
        return self.partition.memberships

    @property
    def levels(self) -> list[Labels]:
        """The planted labels at each coarser level."""
        return self.partition.levels

    @property
    def features(self) -> NDArray[np.float64] | None:
        """The network's features, nodes x layers x features; None if the model has none."""
        return self.network.features

    @property
    def seed(self) -> int:
        """The seed that was given or chosen."""
        return int(self.info["seed"])

    def __repr__(self) -> str:
        edges = counted(self.network.edge_count, "edge")
        return f"<Sample with seed {self.seed}: {self.partition._summary()}, {edges}>"


@dataclass(frozen=True, eq=False, repr=False)
class Layer:
    """One layer of a stream."""

    number: int
    """Its position among the layers of a network that is long enough."""
    labels: NDArray[np.int64]
    """The planted label of each node, which is -1 if the node is absent."""
    _edges: Edges = field(repr=False)
    memberships: NDArray[np.int64]
    """All labels of each node, nodes x memberships, filled up with -1."""
    events: list[dict[str, Any]]
    """The events that first show in this layer, like those of a sample."""
    features: NDArray[np.float64] | None
    """Nodes x features; None if the model has none."""

    @classmethod
    def _from_wire(cls, wired: dict[str, Any]) -> Layer:
        labels = wired["labels"].astype(np.int64)
        memberships = np.concatenate([labels, wired["further"]]).reshape(-1, len(labels)).T
        features = (
            wired["features"]["values"].reshape(len(labels), -1) if "features" in wired else None
        )
        edges = Edges.from_wire(wired["edges"])
        return cls(wired["number"], labels, edges, memberships, wired["events"], features)

    def to_scipy(self) -> csr_array:
        """Return the adjacency matrix of the edges within the layer."""
        from ._convert.matrices import adjacency

        within = (each for each in self._edges if each.source_layer == each.target_layer)
        return adjacency(self._edges, next(within, None), len(self.labels))

    def to_pandas(self) -> pd.DataFrame:
        """Return a row for each edge within the layer, or between it and an earlier one."""
        from ._convert.tables import table_of

        columns = {name[:-1]: each for name, each in vars(self._edges.rows()).items()}
        columns["directed"] = self._edges.directed() if self._edges.directed_pairs() else None
        return table_of([(name, each) for name, each in columns.items() if each is not None])

    def __repr__(self) -> str:
        nodes = counted(int((self.labels >= 0).sum()), "node")
        return f"<Layer {self.number}: {nodes}, {counted(len(self._edges), 'edge')}>"


def generate(
    model: Model,
    *,
    seed: int | None = None,
    set: Mapping[str, object] | None = None,
    partition_seed: int | None = None,
    edge_seed: int | None = None,
    out: FilePath | None = None,
    format: str | None = None,
    gzip: bool = False,
    shards: bool = False,
    force: bool = False,
    degrees: bool = False,
) -> Sample:
    """Draw a network with a planted partition. It is the one that the command draws.

    >>> sample = mx.generate("temporal", seed=1, set={"edges.mu": 0.5})

    model
        A preset's name, a model file, the folder of a run to repeat, a dict with the keys of a
        model file, or what ``fit`` returned.
    seed
        Without one, a seed is chosen, and kept in ``Sample.seed``.
    set
        Changes to the model, by dotted key. ``plugins`` lists the keys. A value may also be an
        array, an ``edge_model``, or where a file is expected a DataFrame or a ``Partition``.
    partition_seed, edge_seed
        The seed of the partition alone, and of the edges alone.
    out
        A folder for the files and the manifest of the run. ``format``, ``gzip`` and ``shards`` say
        how the edges are stored, and ``force`` replaces an earlier run. With ``degrees`` it also
        gets degrees.csv, the degrees that the model asked for.
    """
    if out is None and (format or gzip or shards):
        raise InputError("'format', 'gzip' and 'shards' are for files. Give 'out' too.")
    if out is None and degrees:
        raise InputError("'degrees' writes a file. Give 'out' too.")
    with Context() as context:
        wired = context.call(
            "generate",
            {
                **_model_arguments(context, model, set, seed, partition_seed, edge_seed),
                "out": None if out is None else path_of(out, "out"),
                "format": text(format, "format"),
                "gzip": bool(gzip),
                "shards": bool(shards),
                "force": bool(force),
                "degrees": bool(degrees),
            },
        )
    network = Network._from_wire(wired["network"])
    partition = Partition._from_wire(wired["partition"], network._states, wired["levels"])
    return Sample(network, partition, wired["model"], wired["info"], wired["events"])


def stream(
    model: Model,
    *,
    seed: int | None = None,
    set: Mapping[str, object] | None = None,
    partition_seed: int | None = None,
    edge_seed: int | None = None,
) -> Generator[Layer, None, None]:
    """Yield layers without end, along the model's first ordered aspect, in constant memory.

    >>> for layer in itertools.islice(mx.stream("temporal", seed=1), 1000):
    ...     tracker.update(layer.to_scipy())

    They are the layers that ``generate`` gives for the same arguments.
    """
    with Context() as context:
        arguments = _model_arguments(context, model, set, seed, partition_seed, edge_seed)
        for wired in context.items("stream", arguments):
            if wired:
                yield Layer._from_wire(wired)


def model_setting(context: Context, model: object, argument: str = "model") -> object:
    """Return a model, or an experiment, as its name or its keys."""
    if isinstance(model, str | os.PathLike):
        return path_of(model, argument)
    if not isinstance(model, Mapping | Convertible):
        raise InputError(
            f"{argument!r} must be a preset's name, a path or a dict, not a {type(model).__name__}."
        )
    return context.setting(model)


def _model_arguments(
    context: Context, model: object, changes: Mapping[str, object] | None, *seeds: object
) -> dict[str, object]:
    names = ("seed", "partition_seed", "edge_seed")
    return {
        "model": model_setting(context, model),
        "set": context.assignments(changes),
        **{name: seed_of(seed, name) for name, seed in zip(names, seeds, strict=True)},
    }
