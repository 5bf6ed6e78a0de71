"""Covers, levels, events and features."""

import pickle
from pathlib import Path

import mesoplex as mx
import numpy as np
import pandas as pd
import pytest

SMALL = {
    "nodes": 90,
    "aspects.time.size": 4,
    "levels": [2],
    "features": {"type": "gaussian", "dimensions": 3},
    "events": [{"type": "merge", "time": 2, "labels": [0, 1]}],
    "presence": {"type": "lifetimes", "arrive": 0.5, "leave": 0.1},
    "edges.degrees": {"type": "constant", "degree": 4},
}


@pytest.fixture
def sample() -> mx.Sample:
    return mx.generate("overlap", seed=1, set=SMALL, out="run")


def test_a_sample_holds_what_its_files_hold(sample: mx.Sample) -> None:
    rows = sample.partition.to_pandas()
    features = pd.read_csv("run/features.csv", float_precision="round_trip")

    assert rows.drop(columns="level_1").equals(
        pd.read_csv("run/memberships.csv").astype(rows.dtypes[:-1])
    )
    assert np.array_equal(
        sample.features[features.node, features.time], features[["f0", "f1", "f2"]]
    )
    assert np.array_equal(sample.levels[0], np.where(sample.labels < 0, -1, sample.labels % 2))
    assert sample.events == [{"time": 2, "event": "merge", "from": [0, 1], "to": [0]}]
    assert mx.read("run") == sample.network
    assert (
        mx.read_partition("run") == sample.partition == pickle.loads(pickle.dumps(sample.partition))
    )


def test_a_stream_has_them_too(sample: mx.Sample) -> None:
    layers = mx.stream("overlap", seed=1, set=SMALL)
    third = [next(layers) for _ in range(3)][2]
    layers.close()

    assert np.array_equal(third.memberships, sample.memberships[:, 2])
    assert np.array_equal(third.features, sample.features[:, 2], equal_nan=True)
    assert third.events == sample.events


def test_a_cover_may_come_in_any_form(sample: mx.Sample) -> None:
    table = sample.partition.to_pandas().drop(columns="level_1")
    forms = [
        sample.memberships,
        (sample.memberships[..., np.newaxis] == np.arange(6)).any(axis=2),
        table,
        table.groupby(["node", "time"]).community.agg(set).to_dict(),
    ]

    for form in forms:
        assert mx.score(sample, form)["mean_omega"] == 1
    assert mx.score(sample, sample.labels)["mean_omega"] < 1
    assert mx.score(sample, sample)["levels"][0]["found_level"] == 1


def test_indicators_as_numbers_are_not_taken_for_labels(sample: mx.Sample) -> None:
    with pytest.raises(mx.InputError, match="astype"):
        mx.score(sample, np.eye(6, dtype=int)[sample.labels])


def test_a_function_gets_the_features_and_may_return_a_cover(sample: mx.Sample) -> None:
    def signs(network: mx.Network) -> np.ndarray:
        return np.dstack([network.present, network.features > 0])

    found = mx.detect(sample.network, signs)
    mx.write(found, "found.csv")

    assert np.array_equal((found.memberships == 1).any(axis=2), sample.features[:, :, 0] > 0)
    assert mx.read_partition(Path("found.csv"), sample.network) == found


def test_a_network_takes_features_for_all_layers(sample: mx.Sample) -> None:
    network = sample.network.with_features(np.arange(90)[:, np.newaxis])

    assert np.array_equal(
        network.features[:, :, 0][network.present], np.nonzero(network.present)[0]
    )
    with pytest.raises(mx.InputError, match="90 nodes"):
        network.with_features(np.ones((4, 90)))
