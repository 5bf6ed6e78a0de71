"""Networks to and from NetworkX and igraph."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from importlib import import_module
from numbers import Real
from typing import Any

import numpy as np

from .._edges import Ints, Rows
from .._errors import InputError, warn
from .._network import Network
from .._outline import LayerList, Note, Outline, remembered
from .._states import Names, as_names
from . import axes
from .attributes import gathered
from .axes import Axis, Hints, Layers
from .building import Draft, directions_of, interlayer_rows

_NOTE = "mesoplex"
_TIMESTAMP = "timestamp"


@dataclass
class Graph:
    """A graph of either library, in plain lists. None is a value that is missing."""

    vertices: list[Any]
    sources: list[int]
    targets: list[int]
    directed: bool
    edge_values: dict[str, list[Any]]
    vertex_values: dict[str, list[Any]] = field(default_factory=dict)
    note: object = None


@dataclass(frozen=True)
class Library:
    """How to make and to take apart the graphs of one library."""

    name: str
    make: Callable[[Any, Graph, bool], Any]
    open: Callable[[Any, list[str], bool], Graph]

    def module(self) -> Any:
        try:
            return import_module(self.name)
        except ImportError as error:
            raise ImportError(f"This needs {self.name}: pip install {self.name}") from error


def _make_networkx(nx: Any, plain: Graph, supra: bool) -> Any:
    if _TIMESTAMP in plain.edge_values:
        graph = nx.MultiDiGraph() if plain.directed else nx.MultiGraph()
    else:
        graph = nx.DiGraph() if plain.directed else nx.Graph()
    names = plain.vertices
    graph.add_nodes_from(zip(names, _records(plain.vertex_values, len(names)), strict=True))
    ends = [names[i] for i in plain.sources], [names[i] for i in plain.targets]
    graph.add_edges_from(zip(*ends, _records(plain.edge_values, len(plain.sources)), strict=True))
    if supra:
        graph.graph[_NOTE] = plain.note
    return graph


def _records(columns: dict[str, list[Any]], count: int) -> Iterable[dict[str, Any]]:
    return (
        {key: column[i] for key, column in columns.items() if column[i] is not None}
        for i in range(count)
    )


def _open_networkx(graph: Any, keys: list[str], supra: bool) -> Graph:
    places = {name: place for place, name in enumerate(graph)}
    edges = list(graph.edges(data=True))
    records = [record for _, record in graph.nodes(data=True)]
    attributes = dict.fromkeys(key for record in records for key in record)
    return Graph(
        list(places),
        [places[source] for source, _, _ in edges],
        [places[target] for _, target, _ in edges],
        graph.is_directed(),
        {key: [record.get(key) for _, _, record in edges] for key in keys},
        {str(key): [record.get(key) for record in records] for key in attributes},
        graph.graph.get(_NOTE),
    )


def _make_igraph(ig: Any, plain: Graph, supra: bool) -> Any:
    names = {"name": plain.vertices}
    if supra:
        names = {key: [v[i] for v in plain.vertices] for i, key in enumerate(("name", "layer"))}
    return ig.Graph(
        len(plain.vertices),
        list(zip(plain.sources, plain.targets, strict=True)),
        plain.directed,
        graph_attrs={_NOTE: plain.note} if supra else {},
        vertex_attrs={**plain.vertex_values, **names},
        edge_attrs=plain.edge_values,
    )


def _open_igraph(graph: Any, keys: list[str], supra: bool) -> Graph:
    values = {key: graph.vs[key] for key in graph.vertex_attributes()}
    if supra and graph.vcount() and not {"name", "layer"} <= values.keys():
        raise InputError("With supra=True, the vertices need the attributes 'name' and 'layer'.")
    # Graph.from_networkx keeps the names under a key of its own.
    names = values.pop("name" if "name" in values else "_nx_name", list(range(graph.vcount())))
    edges = graph.get_edgelist()
    return Graph(
        list(zip(names, values.pop("layer", []), strict=True)) if supra else names,
        [source for source, _ in edges],
        [target for _, target in edges],
        graph.is_directed(),
        {key: graph.es[key] for key in keys if key in graph.edge_attributes()},
        values,
        graph[_NOTE] if _NOTE in graph.attributes() else None,
    )


NETWORKX = Library("networkx", _make_networkx, _open_networkx)
IGRAPH = Library("igraph", _make_igraph, _open_igraph)


def to_graphs(network: Network, library: Library, supra: bool) -> Any:
    module = library.module()
    present = network.present
    edges, outline = network._edges, network._outline
    if supra:
        layers, nodes = np.nonzero(present.T)
        places = (np.cumsum(present.T) - 1).reshape(present.T.shape)
        rows = edges.arcs() if network.directed else edges.rows()
        ends = places[rows.source_layers, rows.sources], places[rows.target_layers, rows.targets]
        plain = _plain(outline, nodes, ends, rows, network.directed)
        names = [network.layers[layer] for layer in layers.tolist()]
        plain.vertices = list(zip(plain.vertices, names, strict=True))
        plain.note = Note.of(outline, len(rows.sources))
        return library.make(module, plain, True)
    all_rows = edges.rows()
    spans = {(each.source_layer, each.target_layer): each.span for each in edges}
    graphs = []
    for layer in range(network.shape[1]):
        span = spans.get((layer, layer), slice(0, 0))
        rows = all_rows.where(np.arange(span.start, span.stop))
        places = np.cumsum(present[:, layer]) - 1
        ends = places[rows.sources], places[rows.targets]
        directed = (layer, layer) in outline.directed_pairs
        plain = _plain(outline, np.flatnonzero(present[:, layer]), ends, rows, directed)
        graphs.append(library.make(module, plain, False))
    return LayerList(graphs, outline, interlayer_rows(network))


def _plain(
    outline: Outline, nodes: Ints, ends: tuple[Ints, Ints], rows: Rows, directed: bool
) -> Graph:
    chosen = nodes.tolist()
    values = {"weight": rows.weights, _TIMESTAMP: rows.timestamps}
    return Graph(
        [outline.states.nodes[node] for node in chosen],
        ends[0].tolist(),
        ends[1].tolist(),
        directed,
        {key: column.tolist() for key, column in values.items() if column is not None},
        {key: [own[node] or None for node in chosen] for key, own in outline.attributes.items()},
    )


def from_graphs(
    data: Any, library: Library, hints: Hints, weight: str | None, supra: bool
) -> Network:
    kind = library.module().Graph

    def opened(graph: Any) -> Graph:
        if not isinstance(graph, kind):
            raise InputError(f"Give graphs of {library.name}, not a {type(graph).__name__}.")
        return library.open(graph, [_TIMESTAMP, *([weight] if weight else [])], supra)

    between = None
    if supra:
        graphs = [opened(data)]
        note = graphs[0].note
        own = note.outline if isinstance(note, Note) else None
        layers, where = _supra_layers(graphs[0], hints, hints.outline(own))
        vertex_layers = [where]
    else:
        own, between = remembered(data)
        listed = [data] if isinstance(data, kind) or not isinstance(data, Iterable) else data
        layers, items = axes.listed_layers(listed, hints, hints.outline(own))
        graphs = [opened(item) for item in items]
        vertex_layers = [np.full(len(g.vertices), layer) for layer, g in enumerate(graphs)]
    outline = hints.outline(own)
    nodes = _nodes(graphs, hints, own)
    _require_weights(graphs, weight)
    draft = _draft(graphs, vertex_layers, nodes, layers, weight, bool(hints.directed))
    _direct(draft, graphs, outline, supra)
    if outline and axes.is_permutation(outline.states.nodes, nodes):
        draft.follow(outline)
    draft.attributes = gathered(nodes, ((g.vertices, g.vertex_values) for g in graphs), outline)
    if own and between is not None:
        _add_between(draft, own, between, hints.directed)
    return draft.build(directed=None if hints.directed is None else bool(hints.directed))


def _require_weights(graphs: list[Graph], weight: str | None) -> None:
    if weight and weight != "weight" and any(graph.sources for graph in graphs):
        if all(value is None for graph in graphs for value in graph.edge_values.get(weight, [])):
            raise InputError(f"No edge has the attribute {weight!r}. Check 'weight'.")


def _add_between(draft: Draft, own: Outline, between: Rows, directed: bool | None) -> None:
    """Add the remembered interlayer edges whose ends are still in the graphs."""
    assert draft.present is not None
    places = {name: place for place, name in enumerate(draft.nodes.names)}
    nodes = np.array([places.get(name, -1) for name in own.states.nodes], dtype=np.intp)
    layers = np.argsort(draft.layers.places_in(own.states))
    there = draft.present[nodes][:, layers] & (nodes >= 0)[:, np.newaxis]
    kept = there[between.sources, between.source_layers]
    kept &= there[between.targets, between.target_layers]
    if not kept.all():
        warn(
            f"{int((~kept).sum()):,} of the interlayer edges are left out, since their nodes were"
            " removed or renamed. With supra=True, one graph holds all edges."
        )
    draft.add_between(own, between.where(kept), nodes, directed)


def _supra_layers(graph: Graph, hints: Hints, outline: Outline | None) -> tuple[Layers, Ints]:
    """Return the layers and that of each vertex, and leave only the nodes in the vertices."""
    if not all(isinstance(vertex, tuple) and len(vertex) == 2 for vertex in graph.vertices):
        raise InputError("With supra=True, each node of the graph must be a pair (node, layer).")
    names = [layer for _, layer in graph.vertices]
    graph.vertices = [node for node, _ in graph.vertices]
    layers = axes.known_layers(hints, outline)
    if layers is None:
        layers, _ = axes.listed_layers(dict.fromkeys(_in_order([names])), hints, None)
    return layers, axes.positions(layers.names(), names, "layer")


def _nodes(graphs: list[Graph], hints: Hints, own: Outline | None) -> Names:
    known = axes.known_nodes(hints, hints.outline(None))
    if known is not None:
        return known
    found = _in_order([graph.vertices for graph in graphs])
    if own is None:
        return as_names(found, "nodes")
    # A node that a graph held, and that none holds now, was removed or renamed.
    shown, was_shown = set(found), own.states.present().any(axis=1)
    nodes = zip(own.states.nodes, np.ravel(was_shown), strict=True)
    before = [node for node, was in nodes if node in shown or not was]
    return as_names(dict.fromkeys([*before, *found]), "nodes")


def _in_order(lists: list[list[Any]]) -> list[Any]:
    """Return all names: numbers by value, and others as the lists have them, if those agree."""
    names = list(dict.fromkeys(name for each in lists for name in each))
    numbers = all(isinstance(name, Real) for name in names)
    if not numbers and all(each == lists[0] for each in lists):
        return names
    return sorted(names, key=None if numbers else str)


def _draft(
    graphs: list[Graph],
    vertex_layers: list[Ints],
    nodes: Names,
    layers: Layers,
    weight: str | None,
    directed: bool,
) -> Draft:
    present = np.zeros((len(nodes), len(layers.picks)), dtype=bool)
    every = axes.positions(nodes, (name for graph in graphs for name in graph.vertices), "node")
    starts = np.cumsum([len(graph.vertices) for graph in graphs])[:-1]
    parts = []
    for graph, places, where in zip(graphs, np.split(every, starts), vertex_layers, strict=True):
        present[places, where] = True
        ends = [np.array(end, dtype=np.intp) for end in (graph.sources, graph.targets)]
        values = _weights(graph, weight), _numbers(graph, _TIMESTAMP, np.nan)
        rows = Rows(places[ends[0]], places[ends[1]], where[ends[0]], where[ends[1]], *values)
        parts.append(rows.both_ways() if directed and not graph.directed else rows)
    if present.sum() < len(every):
        raise InputError("Two vertices of one layer have the same name. Names must differ.")
    return Draft("the graphs", Axis(nodes), layers, Rows.joined(parts), present=present)


def _weights(graph: Graph, key: str | None) -> Any:
    """Return the weights. Parallel edges without any count 1 each, so that they add up."""
    weights = _numbers(graph, key, 1.0)
    if weights is not None:
        return weights
    times = _numbers(graph, _TIMESTAMP, np.inf)
    columns = [graph.sources, graph.targets, *([] if times is None else [times.tolist()])]
    count = len(graph.sources)
    return np.ones(count) if len(set(zip(*columns, strict=True))) < count else None


def _numbers(graph: Graph, key: str | None, missing: float) -> Any:
    column = graph.edge_values.get(key or "", [])
    if all(value is None for value in column):
        return None
    try:
        return np.array([missing if value is None else float(value) for value in column])
    except (TypeError, ValueError) as fault:
        raise InputError(f"The edge attribute {key!r} must hold numbers: {fault}.") from None


def _direct(draft: Draft, graphs: list[Graph], outline: Outline | None, supra: bool) -> None:
    """Say which layers, and pairs of layers, are directed."""
    if not supra:
        draft.directions = [(at, at, graph.directed) for at, graph in enumerate(graphs)]
    elif graphs[0].directed and outline and outline.directed_pairs:
        # One graph is directed as a whole, so it holds undirected edges in both directions.
        draft.directions = directions_of(outline, draft.layers)
    else:
        draft.usually_directed = graphs[0].directed
