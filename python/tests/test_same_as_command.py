"""The package gives what the command gives."""

import itertools
import json
import re
from collections.abc import Callable
from pathlib import Path

import mesoplex as mx
import numpy as np
import pandas as pd
import pytest

Command = Callable[..., str]


def test_the_version_is_the_commands(command: Command) -> None:
    assert command("--version").split() == ["mesoplex", mx.__version__]


@pytest.mark.parametrize(
    "name", ["wrappers", "m-dcsbm-interlayer", "bursty-hawkes", "presence", "spatial", "partition"]
)
def test_a_seed_gives_the_commands_network(name: str, checkout: Path, command: Command) -> None:
    model = checkout / f"examples/models/{name}.yaml"
    command("generate", str(model), "--seed", "7", "--out", "run")
    sample = mx.generate(model, seed=7, out="mine")

    for file in Path("run").glob("*.csv"):
        assert Path("mine", file.name).read_bytes() == file.read_bytes()
    edges = pd.read_csv("run/edges.csv", float_precision="round_trip")
    pd.testing.assert_frame_equal(sample.network.to_pandas(), edges, check_dtype=False)
    pd.testing.assert_frame_equal(sample.partition.to_pandas(), pd.read_csv("run/partition.csv"))
    assert mx.read("run") == sample.network == mx.generate("run").network


@pytest.mark.parametrize("method", ["auto", "leiden", "infomap"])
def test_a_seed_gives_the_commands_partition(method: str, small: dict, command: Command) -> None:
    sample = mx.generate(small, seed=3, set={"edges.p-out": 0.3, "presence": 0.9}, out="run")
    told = command("detect", "run", "--method", method, "--seed", "5", "--out", "f.csv", "--json")
    with_own_order = mx.Network.from_pandas(
        sample.network.to_pandas().sample(frac=1, random_state=1)
    )
    for network in (sample.network, with_own_order):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("mesoplex._java.calls.warn", lambda message: None)
            found = mx.detect(network, method, seed=5)
        mx.write(found, "mine.csv", force=True)
        assert Path("mine.csv").read_text() == Path("f.csv").read_text()
        assert found.info["settings"] == json.loads(told)["settings"]


def test_figures_are_the_commands(small: dict, command: Command) -> None:
    sample = mx.generate(small, seed=1, out="run")
    found = mx.detect(sample, "leiden", seed=1, set={"gamma": 3})
    mx.write(found, "found.csv")

    def told(*arguments: str) -> dict:
        return json.loads(command(*arguments, "--json"))

    assert mx.score(sample, found) == told("score", "run", "found.csv")
    assert mx.score("run", "found.csv") == mx.score(sample, found.labels)
    assert mx.describe(sample) == told("describe", "run", "--partition", "run")
    assert mx.quality(sample, found.labels, set={"omega": 0.25}) == told(
        "quality", "run", "found.csv", "--set", "omega=0.25"
    )
    fit = mx.fit(sample.network, seed=1)
    command("fit", "run", "--seed", "1", "--out", "model.yaml")
    assert fit.model == Path("model.yaml").read_text()
    assert mx.generate(fit, seed=2).network == mx.generate("model.yaml", seed=2).network


def test_a_study_is_the_commands(small: dict, command: Command) -> None:
    study = mx.experiment(
        model=small,
        sweep={"edges.p-out": np.array([0.1, 0.2])},
        detectors={"=NA": mx.detector("leiden", sweep={"omega": [0, 1]}, set={"gamma": 1.1})},
        partitions=2,
        seed=1,
        out="study",
    )
    command("experiment", "study/experiment.json", "--out", "again")

    again = mx.read_study("again").results.drop(columns="seconds")
    pd.testing.assert_frame_equal(study.results.drop(columns="seconds"), again)
    assert set(study.results.detector) == {"=NA"}
    assert study.results.mean_nmi.tolist() == pytest.approx(
        pd.read_csv("study/results.csv").mean_nmi
    )
    assert mx.plot("study").png == mx.plot(study).png


def test_a_stream_starts_with_the_samples_layers(small: dict) -> None:
    sample = mx.generate(small, seed=2, set={"aspects.time.size": 9})
    layers = list(itertools.islice(mx.stream(small, seed=2), 9))

    assert np.array_equal(np.column_stack([layer.labels for layer in layers]), sample.labels)
    assert (
        mx.Network.from_scipy([each.to_scipy() for each in layers], ordered=True) == sample.network
    )
    assert len(layers[0].to_pandas()) == layers[0].to_scipy().nnz / 2


def test_tables_and_partitions_stand_for_files(small: dict) -> None:
    first = mx.generate(small, seed=1)
    model = {key: small[key] for key in ("nodes", "aspects", "edges")}
    for given in (first, first.partition.to_pandas(), mx.Partition(first.labels)):
        again = mx.generate(model, seed=1, set={"partition": given})
        assert np.array_equal(again.labels, first.labels)
        assert again.network == first.network


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: mx.generate("temporl"), "Did you mean 'temporal'"),
        (lambda: mx.generate("temporal", set={"edges.mu": 2}), 'set={"edges.mu": 2}'),
        (lambda: mx.generate("temporal", set={"edges.mu": float("nan")}), "expected a number"),
        (lambda: mx.generate("temporal", set=["edges.mu=1"]), "must be a dict"),
        (lambda: mx.generate("temporal", seed=1.5), "whole number"),
        (lambda: mx.generate("temporal", set={"edges": print}), "@mx.edge_model"),
        (lambda: mx.generate("quick"), "mx.experiment"),
        (lambda: mx.read("nowhere.csv"), "nowhere.csv"),
        (lambda: mx.detect(np.eye(3)), "from_numpy"),
        (lambda: mx.detect(mx.generate("temporal"), set={"omega": 1}), 'method="leiden"'),
        (lambda: mx.experiment(model="temporal", detectors=["auto"], partition=2), "partitions"),
        (lambda: [mx.generate("temporal", out="run") for _ in "ab"], "force=True"),
    ],
)
def test_a_fault_is_told_in_pythons_words(call: Callable[[], object], words: str) -> None:
    with pytest.raises(mx.InputError, match=re.escape(words)) as raised:
        call()
    assert isinstance(raised.value, ValueError)
    assert " --" not in str(raised.value)
