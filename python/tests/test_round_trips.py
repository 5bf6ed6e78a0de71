"""Networks come back whole from every library, and each library holds the right edges."""

import itertools
import pickle
from dataclasses import dataclass
from typing import Any

import mesoplex as mx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

pytestmark = pytest.mark.filterwarnings("ignore:the .* interlayer edges:mesoplex.MesoplexWarning")

NAMES = st.one_of(st.integers(-3, 40), st.text("abé ,'=", min_size=1, max_size=3))


@dataclass
class Case:
    """A network, and what it must hold: the weight from each state node to each other."""

    network: mx.Network
    arcs: dict[tuple[Any, Any], float]
    states: set[Any]


@st.composite
def cases(draw: st.DrawFn, events: bool = False) -> Case:
    nodes = draw(st.lists(NAMES, min_size=1, max_size=5, unique=True))
    aspects = {
        name: draw(st.lists(NAMES, min_size=1, max_size=3, unique=True))
        for name in ["when", "kind"][: draw(st.integers(1, 2))]
    }
    ordered = {name: name == "when" and draw(st.booleans()) for name in aspects}
    layers = list(itertools.product(*aspects.values()))
    present = np.array([[draw(st.integers(0, 5)) > 0 for _ in layers] for _ in nodes])
    states = [(nodes[i], layers[j]) for i, j in zip(*np.nonzero(present), strict=True)]
    between, weighted, mixed = (draw(st.booleans()) for _ in range(3))
    pairs = [(a, b) for a in states for b in states if between or a[1] == b[1]]
    directions: dict[frozenset, bool] = {}
    arcs, rows = {}, []
    for a, b in draw(st.lists(st.sampled_from(pairs), max_size=12, unique=True)) if pairs else []:
        directed = directions.setdefault(frozenset([a[1], b[1]]), mixed and draw(st.booleans()))
        if (a, b) not in arcs:
            weight = draw(st.sampled_from([0.1, 1.0, 2.5, -3.0])) if weighted else 1.0
            arcs |= dict.fromkeys([(a, b)] if directed else [(a, b), (b, a)], weight)
            times = [[1.5], [7.0]] if events else [[]]
            rows += [[a[0], b[0], *a[1], *b[1], weight, directed, *time] for time in times]
    ends = [f"{end}_{name}" for end in ("source", "target") for name in aspects]
    columns = ["source", "target", *ends, "weight", "directed", *["timestamp"] * events]
    table = pd.DataFrame(rows, columns=columns, dtype=object)
    network = mx.Network.from_pandas(
        table if weighted else table.drop(columns="weight"),
        nodes=nodes,
        layers=aspects,
        ordered=ordered,
        present=present,
    )

    def plain(state: tuple) -> tuple:
        return state[0], state[1] if len(aspects) > 1 else state[1][0]

    return Case(
        network, {(plain(a), plain(b)): w for (a, b), w in arcs.items()}, set(map(plain, states))
    )


@given(cases())
def test_matrices(case: Case) -> None:
    network = case.network
    states = [(node, layer) for layer in network.layers for node in network.nodes]
    supra = np.array([[case.arcs.get((a, b), 0) for b in states] for a in states])
    size = len(network.nodes)
    for layer in range(len(network.layers)):
        if (layer, layer) not in network._outline.directed_pairs:
            own = np.arange(layer * size, (layer + 1) * size)
            supra[own, own] *= 2
    blocks = [supra[at : at + size, at : at + size] for at in range(0, len(states), size)]

    assert np.array_equal(network.to_numpy(supra=True), supra)
    assert np.array_equal(network.to_numpy(), blocks)
    assert mx.Network.from_scipy(network.to_scipy()) == network
    assert mx.Network.from_scipy(network.to_scipy().copy(), like=network) == network
    assert mx.Network.from_scipy(pickle.loads(pickle.dumps(network.to_scipy()))) == network
    assert mx.Network.from_scipy(network.to_scipy(supra=True), supra=True, like=network) == network
    within = mx.Network.from_numpy(network.to_numpy(), like=network)
    assert np.array_equal(within.to_numpy(), blocks)
    assert (within == network) == all(a[1] == b[1] for a, b in case.arcs)


@given(st.one_of(cases(), cases(events=True)))
def test_pandas(case: Case) -> None:
    table = case.network.to_pandas()
    assert mx.Network.from_pandas(table) == case.network
    assert mx.Network.from_pandas(table[::-1]) == case.network
    table.attrs.clear()
    assert mx.Network.from_pandas(table, like=case.network) == case.network


@pytest.mark.parametrize("library", ["networkx", "igraph"])
@given(case=st.one_of(cases(), cases(events=True)))
def test_graphs(library: str, case: Case) -> None:
    pytest.importorskip(library)
    to, back = (getattr(mx.Network, f"{way}_{library}") for way in ("to", "from"))
    assert back(to(case.network)) == case.network
    assert back(to(case.network, supra=True), supra=True) == case.network


@given(cases())
def test_graphs_hold_the_edges_and_only_present_nodes(case: Case) -> None:
    pytest.importorskip("networkx")
    pytest.importorskip("igraph")
    graph = case.network.to_networkx(supra=True).to_directed()
    assert set(graph) == case.states
    assert {(a, b): w for a, b, w in graph.edges(data="weight", default=1)} == case.arcs
    for layer, own in zip(case.network.layers, case.network.to_igraph(), strict=True):
        names = own.vs["name"] if own.vcount() else []
        assert {(name, layer) for name in names} == {s for s in case.states if s[1] == layer}
        assert all(
            ((names[a], layer), (names[b], layer)) in case.arcs for a, b in own.get_edgelist()
        )


@given(cases())
def test_nodes_and_layers_in_another_order_go_by_name(case: Case) -> None:
    pytest.importorskip("networkx")
    network = case.network
    order = {
        "nodes": network.nodes[::-1],
        "layers": {aspect.name: aspect.elements[::-1] for aspect in network.aspects},
    }
    turned = mx.Network.from_scipy(network.to_scipy(), **order)

    assert np.array_equal(turned.present, network.present[::-1, ::-1])
    assert np.array_equal(turned.to_numpy(supra=True), network.to_numpy(supra=True)[::-1, ::-1])
    assert mx.Network.from_pandas(network.to_pandas(), **order) == turned
    assert mx.Network.from_networkx(network.to_networkx(), **order) == turned
    supra = turned.to_scipy(supra=True)
    assert mx.Network.from_scipy(supra, supra=True, like=network, **order) == turned


@given(cases())
def test_java_gets_the_same_network(case: Case) -> None:
    described = mx.describe(pickle.loads(pickle.dumps(case.network)))
    assert described["state_nodes"] == len(case.states)
    assert described["intralayer_edges"] + described["interlayer_edges"] == case.network.edge_count


def test_networks_that_differ_in_one_thing_are_unequal() -> None:
    stack = np.array([[[0, 1, 0], [1, 0, 0], [0, 0, 0]]] * 2)
    changes = [
        {},
        {"directed": True},
        {"nodes": "a b c".split()},
        {"ordered": True},
        {"present": [[1, 1], [1, 1], [1, 0]]},
    ]
    networks = [mx.Network.from_numpy(stack, **change) for change in changes]
    networks += [mx.Network.from_numpy(2 * stack), mx.Network.from_numpy(stack[:, ::-1, ::-1])]
    assert all(a != b for a, b in itertools.combinations(networks, 2))


def test_a_table_is_read_as_its_file_is() -> None:
    table = pd.DataFrame(
        {
            "From": ["n10", "n2", "n2", "n1"],
            "To": ["n2", "n10", "n1", "n10"],
            "month": ["2024-10", "2024-10", "2023-12", "2024-02"],
            "weight": [1, 1, 2.5, 3],
        }
    )
    table.to_csv("edges.csv", index=False)
    for options in ({}, {"presence": "active"}, {"directed": True}, {"weight": "none"}):
        assert mx.Network.from_pandas(table, **options) == mx.read("edges.csv", **options)
    assert mx.Network.from_pandas(table).layers == ("2023-12", "2024-02", "2024-10")


def test_a_filtered_table_has_only_its_own_layers(small: dict) -> None:
    table = mx.generate(small, seed=1).network.to_pandas()
    network = mx.Network.from_pandas(table[table.time >= 2])
    assert network.aspects == (mx.Aspect("time", (2, 3), True),)


def test_layers_that_were_moved_lose_their_names() -> None:
    layers = mx.Network.from_numpy(np.ones((2, 3, 3)), layers=["work", "home"]).to_scipy()
    layers[0] = 2 * layers[0]
    assert mx.Network.from_scipy(layers).layers == ("work", "home")
    layers.reverse()
    assert mx.Network.from_scipy(layers).layers == range(2)


def test_graphs_by_name_with_different_nodes() -> None:
    nx = pytest.importorskip("networkx")
    work = nx.Graph([("b", "a", {"hours": 2})])
    work.nodes["a"]["group"] = "x"
    network = mx.Network.from_networkx(
        {"work": work, "home": nx.DiGraph([("c", "a")])}, weight="hours"
    )

    assert (network.nodes, network.layers) == (("a", "b", "c"), ("work", "home"))
    assert network.present.tolist() == [[True, True], [True, False], [False, True]]
    assert network.to_numpy().tolist() == [
        [[0, 2, 0], [2, 0, 0], [0, 0, 0]],
        [[0, 0, 0], [0, 0, 0], [1, 0, 0]],
    ]
    assert network.node_attributes == {"group": ["x", "", ""]}


def test_a_change_in_the_order_of_layers_is_told() -> None:
    stack = np.arange(1, 5)[:, None, None] * np.ones((4, 2, 2))
    with pytest.warns(mx.MesoplexWarning, match="another order"):
        network = mx.Network.from_numpy(stack, layers={"kind": ["a", "b"], "time": [1, 2]})
    weights = dict(zip(network.layers, network.to_numpy()[:, 0, 1], strict=True))
    assert weights == {("a", 1): 1, ("a", 2): 2, ("b", 1): 3, ("b", 2): 4}
