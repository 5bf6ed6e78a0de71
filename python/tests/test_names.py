"""What has names is matched by them, and a conversion loses nothing in silence."""

import re
from collections.abc import Callable
from pathlib import Path

import mesoplex as mx
import numpy as np
import pandas as pd
import pytest

nx = pytest.importorskip("networkx")

PATH = np.array([[0, 1, 0], [1, 0, 2], [0, 2, 0]])
NODES = ["a", "b", "c"]


def edges(**columns: object) -> pd.DataFrame:
    return pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"], **columns})


@pytest.mark.parametrize(
    "labels",
    [
        pd.Series({"c": 1, "b": 0, "a": 0}),
        {"c": "y", "a": "x", "b": "x"},
        [{"c"}, {"a", "b"}],
    ],
)
def test_labels_of_one_layer(labels: object) -> None:
    network = mx.Network.from_numpy([PATH], nodes=NODES)
    assert mx.score(mx.Partition([[0], [0], [1]], network), labels)["multilayer_ari"] == 1


def test_two_tables_of_labels_are_matched_by_their_index() -> None:
    wide = pd.DataFrame({"t1": [0, 0, 1], "t2": [0, 1, 1]}, index=NODES)
    assert mx.score(wide, wide.iloc[[2, 0, 1], ::-1])["multilayer_ari"] == 1


def test_nodes_in_another_order_move_the_rows_of_a_labelled_matrix() -> None:
    matrix = pd.DataFrame(PATH, index=NODES, columns=NODES)
    network = mx.Network.from_numpy([matrix], nodes=NODES[::-1])
    assert np.array_equal(network.to_numpy()[0], PATH[::-1, ::-1])


def test_a_filtered_table_keeps_absent_nodes() -> None:
    graphs = {"x": nx.path_graph(NODES), "y": nx.path_graph(NODES[:2])}
    table = mx.Network.from_networkx(graphs).to_pandas()
    kept = mx.Network.from_pandas(table[(table.layer == "y") | (table.target == "c")])
    assert kept.present.tolist() == [[True, True], [True, True], [True, False]]


def test_times_in_unordered_categories_go_by_their_value() -> None:
    table = edges(time=pd.Categorical(["10", "9"]))
    assert list(mx.Network.from_pandas(table).layers) == ["9", "10"]


def test_a_named_index_holds_the_layer() -> None:
    assert list(mx.Network.from_pandas(edges(layer=["x", "y"]).set_index("layer")).layers) == [
        "x",
        "y",
    ]


def test_large_ids_beside_floats_stay_apart() -> None:
    table = pd.DataFrame({"source": np.array([2**60, 2**60 + 1], np.uint64), "target": [-1, -1]})
    assert len(mx.Network.from_pandas(table).nodes) == 3


def test_renamed_nodes_leave_no_ghosts() -> None:
    graphs = mx.Network.from_numpy([PATH], nodes=NODES).to_networkx()
    nx.relabel_nodes(graphs[0], {"a": "z"}, copy=False)
    assert set(mx.Network.from_networkx(graphs).nodes) == {"z", "b", "c"}


def test_an_attribute_that_differs_between_layers_is_not_picked_from_one() -> None:
    graphs = [nx.path_graph(2), nx.path_graph(2)]
    for layer, graph in enumerate(graphs):
        nx.set_node_attributes(graph, layer, "group")
    with pytest.warns(mx.MesoplexWarning, match="differs between the layers"):
        mx.Network.from_networkx(graphs)


def test_parallel_edges_add_up() -> None:
    graph = nx.MultiGraph([(0, 1), (1, 2), (2, 1)])
    assert np.array_equal(mx.Network.from_networkx([graph]).to_numpy()[0], PATH)


def test_directed_makes_interlayer_edges_go_both_ways() -> None:
    supra = np.kron([[0, 1], [1, 0]], np.eye(3)) + np.kron(np.eye(2), PATH)
    with pytest.warns(mx.MesoplexWarning, match="interlayer"):
        layers = mx.Network.from_numpy(supra, supra=True, layers=2).to_scipy()
    assert np.array_equal(mx.Network.from_scipy(layers, directed=True).to_numpy(supra=True), supra)


@pytest.mark.parametrize(("error", "directed"), [(1e-15, False), (1e-3, True)])
def test_a_matrix_in_memory_is_read_as_in_a_file(error: float, directed: bool) -> None:
    matrix = PATH / 3 + np.eye(3)
    matrix[0, 1] += error
    np.save("matrix.npy", matrix)
    own, filed = mx.Network.from_numpy([matrix]), mx.read("matrix.npy")

    assert own.directed == filed.directed == directed
    assert np.allclose(sorted(own.to_pandas().weight), sorted(filed.to_pandas().weight))
    assert np.allclose(own.to_numpy()[0], matrix)


@pytest.mark.parametrize(
    ("table", "shape"),
    [
        (edges(work=[1, 1], lunch=[0, 1], sport=[1, 0]), (3, 3)),
        (edges(start=[2001, 2002], end=[2002, 2004]), (3, 4)),
        (pd.DataFrame({"user_id": [0, 1], "item_id": [0, 0]}), (3, 1)),
    ],
)
def test_a_table_with_rare_columns_is_read_as_its_file(table: pd.DataFrame, shape: tuple) -> None:
    table.to_csv("edges.csv", index=False)
    network = mx.Network.from_pandas(table)

    assert network.shape == shape
    assert network == mx.read("edges.csv")
    with pytest.raises(mx.InputError, match="Leave out 'nodes'"):
        mx.Network.from_pandas(table, nodes=NODES)


def test_options_of_the_reader() -> None:
    Path("a.csv").write_text("source,target,timestamp,weight\n1,1,1/2/2024,1\n1,2,1/3/2024,-1\n")

    assert mx.read("a.csv", window="1d", date_order="mdy").shape == (2, 2)
    assert mx.read("a.csv", window="1d", date_order="dmy", two_mode=True).shape == (3, 30)
    assert len(mx.read("a.csv", date_order="dmy", min_weight=0).to_pandas()) == 1
    with pytest.raises(mx.InputError, match="date_order="):
        mx.read("a.csv", window="1d")
    with pytest.raises(mx.InputError, match="yyyymmdd"):
        mx.read("a.csv", time_unit="weeks")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: mx.Network.from_pandas(edges(weight=[pd.NaT, pd.NaT])), "times or NaT"),
        (lambda: mx.Network.from_pandas(edges(layer=[["x"], ["y"]])), "explode"),
        (lambda: mx.Network.from_numpy([PATH], nodes=["a", "b", pd.NA]), "no name"),
        (lambda: mx.Network.from_numpy([PATH], nodes=[["a"], ["b"], ["c"]]), "one flat list"),
        (lambda: mx.Network.from_numpy([PATH], present=[[1], [1, 1], [1]]), "differ in length"),
        (lambda: mx.Partition([[0]], like=3), "'like' must be"),
    ],
)
def test_errors(call: Callable[[], object], words: str) -> None:
    with pytest.raises(mx.InputError, match=re.escape(words)):
        call()
