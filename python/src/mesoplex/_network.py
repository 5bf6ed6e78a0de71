"""The multilayer network. Its conversions are in _convert."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._edges import Edges
from ._features import Features
from ._outline import LayerList, Outline
from ._states import Aspect, Names, StateNodes, counted

if TYPE_CHECKING:
    import pandas as pd
    from scipy.sparse import csr_array

    from ._convert.axes import LayerNames, NodeNames, Ordered


class Network:
    """A multilayer network. It is immutable, and holds only NumPy arrays.

    Get one from ``generate``, from ``read``, or from a method such as ``from_scipy``. The methods
    ``from_...`` share these optional arguments:

    nodes
        The names of the nodes, in order. Data that have the same names are put in this order.
    layers
        The names of the layers, in order. For several aspects, a dict from each aspect to its
        elements, like ``{"time": [2020, 2021], "kind": ["work", "home"]}``; the given layers then
        run through all combinations, the last aspect changing fastest.
    ordered
        Whether the layers follow one another, as in time. For several aspects, a dict of these.
    directed
        Whether edges have a direction. By default the data tell.
    present
        Booleans, nodes x layers, that are false where a node is absent from a layer.
    like
        A network whose names, aspects, directions and absent nodes hold for this one too.
    """

    _features: Features | None = None

    def __init__(self, outline: Outline, edges: Edges) -> None:
        if not isinstance(outline, Outline):
            raise TypeError("Make a network with a method like Network.from_scipy, or mx.read.")
        self._outline = outline
        self._edges = edges

    @classmethod
    def _from_wire(cls, wired: dict[str, Any], states: StateNodes | None = None) -> Network:
        edges = Edges.from_wire(wired["edges"])
        attributes = {name: tuple(values) for name, values in wired["attributes"].items()}
        states = states or StateNodes.from_wire(wired["states"])
        network = cls(
            Outline(states, edges.directed_pairs(), attributes, wired["switching"]), edges
        )
        if "features" in wired:
            network._features = Features.from_wire(wired["features"], states.shape)
        return network

    def _to_wire(self) -> dict[str, object]:
        return {
            "states": self._states.to_wire(),
            "edges": self._edges.to_wire(),
            "attributes": dict(self._outline.attributes),
            "switching": self._outline.switching,
            "features": self._features.to_wire() if self._features else None,
        }

    @property
    def _states(self) -> StateNodes:
        return self._outline.states

    @property
    def nodes(self) -> Names:
        """The names of the nodes, in the order of the rows of matrices and labels."""
        return self._states.nodes

    @property
    def layers(self) -> Names:
        """The names of the layers, in order. With several aspects, each is a tuple."""
        return self._states.layers

    @property
    def aspects(self) -> tuple[Aspect, ...]:
        """The directions in which the layers differ."""
        return self._states.aspects

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of nodes and of layers, which is the shape of its labels."""
        return self._states.shape

    @property
    def present(self) -> NDArray[np.bool_]:
        """Whether each node is in each layer, nodes x layers. An isolated node is present."""
        return self._states.present()

    @property
    def edge_count(self) -> int:
        """The number of edges, those between layers included."""
        return len(self._edges)

    @property
    def directed(self) -> bool:
        """Whether any layer, or pair of layers, is directed."""
        return bool(self._outline.directed_pairs)

    @property
    def weighted(self) -> bool:
        """Whether edges have weights."""
        return self._edges.weights is not None

    @property
    def node_attributes(self) -> dict[str, list[str]]:
        """For each attribute, its text for each node, which is empty if the node has none."""
        return {name: list(values) for name, values in self._outline.attributes.items()}

    @property
    def features(self) -> NDArray[np.float64] | None:
        """Numbers for each state node, nodes x layers x features; None if it has none."""
        return self._features.values if self._features else None

    def with_features(self, features: ArrayLike) -> Network:
        """Return a copy with features: nodes x layers x features, or nodes x features."""
        network = Network(self._outline, self._edges)
        network._features = Features.of(features, self.present)
        return network

    def __eq__(self, other: object) -> bool:
        """Networks are equal if their names, aspects, state nodes, attributes and edges are."""
        if not isinstance(other, Network):
            return NotImplemented
        return (
            self._outline == other._outline
            and self._edges.same_as(other._edges)
            and self._features == other._features
        )

    def __hash__(self) -> int:
        return hash((self.shape, self.edge_count))

    def __repr__(self) -> str:
        between = self._edges.interlayer_count()
        facts = [
            counted(self.edge_count, "edge") + (f" ({between:,} interlayer)" if between else ""),
            "directed" if self.directed else "undirected",
            *(["weighted"] if self.weighted else []),
            *(["timestamped"] if self._edges.timestamps is not None else []),
        ]
        return f"<Network of {self._states.summary()}, {', '.join(facts)}>"

    @overload
    def to_scipy(self, *, supra: Literal[False] = False) -> LayerList[csr_array]: ...
    @overload
    def to_scipy(self, *, supra: Literal[True]) -> csr_array: ...
    def to_scipy(self, *, supra: bool = False) -> LayerList[csr_array] | csr_array:
        """Return the adjacency matrix of each layer, as a list of CSR arrays.

        An entry (i, j) is the weight of the edge from i to j, and an undirected layer is
        symmetric. There a self-loop of weight w stands as 2w, so that row sums are degrees. The
        events between two nodes add up, and an edge of weight 0 is lost. With ``supra`` it returns
        one matrix that holds the interlayer edges too. Its row ``layer * nodes + node`` is that
        state node's.
        """
        from ._convert import matrices

        return matrices.to_supra(self) if supra else matrices.to_scipy(self)

    def to_numpy(self, *, supra: bool = False) -> NDArray[np.float64]:
        """Return the matrices of ``to_scipy`` as one dense array, layers x nodes x nodes."""
        from ._convert import matrices

        return matrices.to_supra(self).toarray() if supra else matrices.to_stack(self)

    def to_pandas(self) -> pd.DataFrame:
        """Return a row for each edge, with the columns of the file edges.csv.

        These are source, target and one for each aspect, and where needed weight, timestamp and
        directed. With interlayer edges, an aspect has two, like source_time and target_time.
        """
        from ._convert import tables

        return tables.to_pandas(self)

    def to_networkx(self, *, supra: bool = False) -> Any:
        """Return a list with a NetworkX graph for each layer, without its absent nodes.

        With ``supra`` it returns one graph that holds the interlayer edges too, and whose nodes
        are pairs (node, layer).
        """
        from ._convert import graphs

        return graphs.to_graphs(self, graphs.NETWORKX, supra)

    def to_igraph(self, *, supra: bool = False) -> Any:
        """Return a list with an igraph graph for each layer, without its absent nodes.

        The vertex attribute ``name`` holds the nodes' names. With ``supra`` it returns one graph
        that holds the interlayer edges too, and whose vertices also have the attribute ``layer``.
        """
        from ._convert import graphs

        return graphs.to_graphs(self, graphs.IGRAPH, supra)

    @classmethod
    def from_scipy(
        cls,
        matrices: Any,
        /,
        *,
        nodes: NodeNames = None,
        layers: LayerNames = None,
        ordered: Ordered = None,
        directed: bool | None = None,
        present: ArrayLike | None = None,
        like: Network | None = None,
        supra: bool = False,
    ) -> Network:
        """Return the network of square matrices: a list with one per layer, or a dict by layer.

        It is undirected if all are symmetric but for rounding, and weighted if any weight is not
        1. In an undirected layer, an entry d on the diagonal is a self-loop of weight d/2. With
        ``supra`` it takes one supra-adjacency matrix, and needs ``layers``, which may be their
        number, or ``like``. The class describes the other arguments.
        """
        from ._convert import axes
        from ._convert.matrices import from_matrices

        hints = axes.Hints(nodes, layers, ordered, directed, present, like)
        return from_matrices(matrices, hints, supra)

    @classmethod
    def from_numpy(
        cls,
        stack: ArrayLike,
        /,
        *,
        nodes: NodeNames = None,
        layers: LayerNames = None,
        ordered: Ordered = None,
        directed: bool | None = None,
        present: ArrayLike | None = None,
        like: Network | None = None,
        supra: bool = False,
    ) -> Network:
        """Return the network of an array of layers x nodes x nodes, as ``from_scipy`` does."""
        from ._convert import axes, matrices

        hints = axes.Hints(nodes, layers, ordered, directed, present, like)
        return matrices.from_matrices(stack, hints, supra)

    @classmethod
    def from_pandas(
        cls,
        edges: pd.DataFrame,
        /,
        *,
        columns: Mapping[str, str] | Sequence[str] | None = None,
        weight: str | int | None = None,
        presence: Literal["all", "active"] | None = None,
        nodes: NodeNames = None,
        layers: LayerNames = None,
        ordered: Ordered = None,
        directed: bool | None = None,
        present: ArrayLike | None = None,
        like: Network | None = None,
    ) -> Network:
        """Return the network of a table with a row per edge, read as that CSV file would be.

        ``columns`` gives roles to columns with unusual names, like ``{"source": "From", "layer":
        "Kind"}``. ``weight`` names the column of weights, or is "none". With ``presence="active"``
        a node is only in the layers where it has an edge. An ordered categorical column keeps its
        order, and a named index counts as columns. The class describes the other arguments.
        """
        from ._convert import axes, tables

        hints = axes.Hints(nodes, layers, ordered, directed, present, like)
        return tables.from_pandas(edges, hints, columns, weight, presence)

    @classmethod
    def from_networkx(
        cls,
        graphs: Any,
        /,
        *,
        weight: str | None = "weight",
        nodes: NodeNames = None,
        layers: LayerNames = None,
        ordered: Ordered = None,
        directed: bool | None = None,
        like: Network | None = None,
        supra: bool = False,
    ) -> Network:
        """Return the network of NetworkX graphs: a list with one per layer, or a dict by layer.

        A node is absent from the layers whose graphs lack it. ``weight`` names the edge attribute
        of weights, and parallel edges add up. With ``supra`` it takes one graph whose nodes are
        pairs (node, layer). The class describes the other arguments.
        """
        from ._convert import axes
        from ._convert.graphs import NETWORKX, from_graphs

        hints = axes.Hints(nodes, layers, ordered, directed, None, like)
        return from_graphs(graphs, NETWORKX, hints, weight, supra)

    @classmethod
    def from_igraph(
        cls,
        graphs: Any,
        /,
        *,
        weight: str | None = "weight",
        nodes: NodeNames = None,
        layers: LayerNames = None,
        ordered: Ordered = None,
        directed: bool | None = None,
        like: Network | None = None,
        supra: bool = False,
    ) -> Network:
        """Return the network of igraph graphs, as ``from_networkx`` does.

        Vertices go by their attribute ``name``, or without one by position. With ``supra`` they
        need the attribute ``layer`` too.
        """
        from ._convert import axes
        from ._convert.graphs import IGRAPH, from_graphs

        hints = axes.Hints(nodes, layers, ordered, directed, None, like)
        return from_graphs(graphs, IGRAPH, hints, weight, supra)
