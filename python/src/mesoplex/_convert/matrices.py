"""Networks to and from SciPy and NumPy."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._edges import EdgeList, Edges, Rows
from .._errors import InputError
from .._java import machine
from .._network import Network
from .._outline import LayerList, Outline, is_untouched, remembered
from .._states import Names
from . import axes
from .axes import Axis, Hints
from .building import Draft, directions_of, interlayer_rows
from .symmetry import blocks, lopsided_blocks

# Below this many edges in a layer, threads cost more than they save.
_WORTH_A_THREAD = 20_000


def to_scipy(network: Network) -> LayerList[sparse.csr_array]:
    nodes, layers = network.shape
    edges = network._edges
    within = {each.source_layer: each for each in edges if each.source_layer == each.target_layer}

    def convert(layer: int) -> sparse.csr_array:
        return adjacency(edges, within.get(layer), nodes)

    if len(edges) < _WORTH_A_THREAD * layers:
        matrices = list(map(convert, range(layers)))
    else:
        with ThreadPoolExecutor(machine.setup.threads or os.cpu_count()) as threads:
            matrices = list(threads.map(convert, range(layers)))
    return LayerList(matrices, network._outline, interlayer_rows(network))


def adjacency(edges: Edges, within: EdgeList | None, nodes: int) -> sparse.csr_array:
    """Return the matrix of a list of edges within a layer."""
    if within is None:
        return sparse.coo_array((nodes, nodes), dtype=np.float64).tocsr()
    sources, targets = edges.sources[within.span], edges.targets[within.span]
    weights: NDArray[Any]
    if edges.weights is not None:
        weights = edges.weights[within.span]
    else:
        # Fresh memory costs more than the work, and only events can add up to more than a byte.
        weights = np.ones(len(sources), dtype=np.int8 if edges.timestamps is None else np.float64)
    matrix = sparse.coo_array((weights, (sources, targets)), shape=(nodes, nodes)).tocsr()
    if not within.directed:
        # A self-loop is its own mirror image and so counts twice, which makes row sums degrees.
        matrix = matrix + matrix.T
    matrix.data = matrix.data.astype(np.float64, copy=False)
    return matrix


def to_stack(network: Network) -> NDArray[np.float64]:
    nodes, layers = network.shape
    stack = np.zeros((layers, nodes, nodes))
    for dense, matrix in zip(stack, to_scipy(network), strict=True):
        matrix.toarray(out=dense)
    return stack


def to_supra(network: Network) -> sparse.csr_array:
    nodes, layers = network.shape
    edges = network._edges.rows()
    arcs = Rows.joined([edges, edges.where(~network._edges.directed()).mirrored()])
    index: Any = np.int32 if nodes * layers < 2**31 else np.int64
    rows = arcs.source_layers.astype(index) * nodes + arcs.sources
    columns = arcs.target_layers.astype(index) * nodes + arcs.targets
    weights = np.ones(len(rows)) if arcs.weights is None else arcs.weights
    return sparse.coo_array((weights, (rows, columns)), shape=(nodes * layers,) * 2).tocsr()


def from_matrices(data: Any, hints: Hints, supra: bool) -> Network:
    own, between = remembered(data)
    outline = hints.outline(own)
    draft = _supra_draft(data, hints, outline) if supra else _layered_draft(data, hints, outline)
    draft.present = axes.given_presence(hints, (len(draft.nodes.names), len(draft.layers.picks)))
    if outline:
        draft.follow(outline)
    if own and between is not None:
        nodes = axes.matched(draft.nodes.names, own.states.nodes)
        draft.add_between(own, between, nodes, hints.directed)
    return draft.build()


def _layered_draft(data: Any, hints: Hints, outline: Outline | None) -> Draft:
    shape: Any = getattr(data, "shape", ())
    if len(shape) == 2:
        data = [data]
    elif len(shape) == 3 and shape[0] == shape[1] != shape[2]:
        raise InputError(
            f"The array has the shape {shape}, but layers come first: layers x nodes x nodes. Give"
            " numpy.moveaxis(array, -1, 0)."
        )
    elif isinstance(data, str) or not isinstance(data, Iterable) or len(shape) > 3:
        raise InputError(f"Give a square matrix for each layer, not {_described(data)}.")
    layers, items = axes.listed_layers(data, hints, outline)
    titles = [f"Layer {name!r}" for name in layers.names()]
    headings = _headings(items, titles)
    matrices = [_square(item, title) for item, title in zip(items, titles, strict=True)]
    size = matrices[0].shape[0]
    for matrix, title in zip(matrices, titles, strict=True):
        if matrix.shape[0] != size:
            raise InputError(
                f"{title} has {matrix.shape[0]} nodes, but the first layer has {size}. Give every"
                " layer a row and a column for every node, and mark absent ones with 'present'."
            )
    if headings is not None and hints.nodes is None:
        if outline is None or not axes.is_permutation(outline.states.nodes, headings):
            hints = replace(hints, nodes=headings)
    nodes = _nodes(hints, outline, size)
    order = _remembered_order(data, nodes) if headings is None else axes.matched(headings, nodes)
    if (np.diff(order) < 0).any():
        matrices = [matrix[order][:, order] for matrix in matrices]
    return _draft(sparse.block_diag(matrices, format="csr"), nodes, layers, hints, outline)


def _remembered_order(data: Any, nodes: Names) -> NDArray[np.intp]:
    """Return the row of each node, which a list from to_scipy knows by name."""
    own, _ = remembered(data)
    if own and len(own.states.nodes) != len(nodes):
        raise InputError(
            f"The matrices have {len(nodes)} rows, but the list remembers {len(own.states.nodes)}"
            " nodes. Give list(layers), which remembers nothing."
        )
    order = axes.matched(own.states.nodes if own else nodes, nodes)
    if (np.diff(order) < 0).any() and not is_untouched(data):
        raise InputError(
            "The nodes are in another order than the list remembers, and its matrices were"
            " replaced, so the order of their rows is unclear. Give list(layers), with 'nodes' in"
            " the order of the rows and the network as 'like'."
        )
    return order


def _headings(items: list[Any], titles: list[str]) -> list[Any] | None:
    """Return the names of the nodes, if the layers are DataFrames."""
    first = list(items[0].index) if hasattr(items[0], "columns") else None
    for item, title in zip(items, titles, strict=True):
        if hasattr(item, "columns") and not list(item.index) == list(item.columns) == first:
            raise InputError(
                f"{title} must have the first layer's row names for its rows and its columns, in"
                " that order. Use DataFrame.reindex, or give a table of edges to from_pandas."
            )
    return first


def _supra_draft(data: Any, hints: Hints, outline: Outline | None) -> Draft:
    matrix = _square(data, "The supra-adjacency matrix")
    layers = axes.known_layers(hints, outline)
    if layers is None:
        raise InputError("A supra-adjacency matrix needs 'layers', their names or their number.")
    size, left = divmod(matrix.shape[0], len(layers.picks))
    if left:
        raise InputError(
            f"The supra-adjacency matrix has {matrix.shape[0]} rows, which do not divide into"
            f" {len(layers.picks)} layers. Give every layer a row for every node."
        )
    return _draft(matrix, _nodes(hints, outline, size), layers, hints, outline)


def _nodes(hints: Hints, outline: Outline | None, size: int) -> Names:
    nodes = axes.known_nodes(hints, outline)
    if nodes is not None and len(nodes) != size:
        raise InputError(f"A layer has {size} rows, but {len(nodes)} nodes are named.")
    return range(size) if nodes is None else nodes


def _square(given: Any, title: str) -> Any:
    """Return a copy in CSR form, with neither repeated entries nor stored zeros."""
    if hasattr(given, "columns") and all(each.kind in "biuf" for each in given.dtypes):
        # NumPy would make objects of pandas' own types of numbers.
        given = given.to_numpy(dtype=np.float64, na_value=np.nan)
    if not sparse.issparse(given):
        try:
            given = np.ma.filled(given, 0) if np.ma.isMaskedArray(given) else np.asarray(given)
        except ValueError:
            raise InputError(f"{title} has rows of different lengths. Make it square.") from None
    if given.ndim != 2 or given.shape[0] != given.shape[1] or given.shape[0] == 0:
        raise InputError(f"{title} must be a square matrix, but is {_described(given)}.")
    if given.dtype.kind not in "biuf":
        raise InputError(f"{title} must hold real numbers, but holds {given.dtype}.")
    matrix = sparse.csr_array(given.astype(np.float64))
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    return matrix


def _described(value: Any) -> str:
    if hasattr(value, "shape") and not isinstance(value, Mapping):
        return f"an array of the shape {value.shape}"
    return f"a {type(value).__name__}"


def _draft(
    supra: Any, nodes: Names, layers: axes.Layers, hints: Hints, outline: Outline | None
) -> Draft:
    size, count = len(nodes), len(layers.picks)
    entries = supra.tocoo()
    source_layers, sources = np.divmod(entries.row, size)
    target_layers, targets = np.divmod(entries.col, size)
    rows = Rows(sources, targets, source_layers, target_layers)
    draft = Draft("the matrices", Axis(nodes), layers, rows)
    lopsided = set() if hints.directed else lopsided_blocks(supra, size)
    if hints.directed or (hints.directed is None and outline is None and lopsided):
        draft.usually_directed = True
        draft.rows = _weighted(rows, entries.data)
        return draft
    where = blocks(entries, size)
    halved = rows.loops()
    if hints.directed is None and outline is not None:
        # A pair of layers is directed if it was, or if its entries now call for it.
        before = {each[:2] for each in directions_of(outline, layers)}
        lopsided |= {source * count + target for source, target in before}
        lopsided |= {pair % count * count + pair // count for pair in lopsided}
        pairs = {divmod(pair, count) for pair in lopsided & set(np.unique(where).tolist())}
        draft.directions = [(source, target, True) for source, target in pairs | before]
        halved &= ~np.isin(where, list(lopsided))
    # Of a symmetric block, one half says all. Both ends of an undirected loop are in its entry.
    kept = np.isin(where, list(lopsided)) | (entries.row <= entries.col)
    weights = np.where(halved, entries.data / 2, entries.data)
    draft.rows = _weighted(rows.where(kept), weights[kept])
    return draft


def _weighted(rows: Rows, weights: NDArray[np.float64]) -> Rows:
    return rows if (weights == 1).all() else replace(rows, weights=weights)
