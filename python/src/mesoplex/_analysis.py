"""Describes networks, and finds and judges their communities."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ._errors import InputError
from ._files import NetworkLike, as_network, read_partition, with_labels
from ._functions import Detector, detector
from ._java.calls import call
from ._partition import Detection, Partition, by_node, own_partition, partition_on, some_labels
from ._settings import Context, seconds_of, seed_of, text, whole


def describe(network: NetworkLike, partition: Any = None) -> dict[str, Any]:
    """Count a network's nodes, layers and edges, and the communities of a partition of it.

    The keys are those of 'mesoplex describe --json'. For a table of the layers, use
    ``pandas.DataFrame(mx.describe(network)["per_layer"])``.
    """
    return dict(call("describe", with_labels(network, partition)))


def detect(
    network: NetworkLike,
    method: str | Mapping[str, object] | Callable[..., Any] | Detector | None = None,
    *,
    seed: int | None = None,
    set: Mapping[str, object] | None = None,
    runs: int = 1,
    consensus: bool = False,
    start: Any = None,
    fixed: Any = None,
) -> Detection:
    """Find the communities of a network.

    >>> found = mx.detect(network, method="leiden", seed=1, set={"omega": 2})

    method
        The name of a detector, by default "auto"; ``plugins`` lists them. It may also be a
        function, as ``detector`` describes.
    seed
        Without one, a seed is chosen, and kept in ``Detection.info``.
    set
        Values of the method's parameters.
    runs
        Keeps the best of so many runs, by the method's own measure.
    consensus
        Pools the runs into one partition with a confidence, for any method.
    start, fixed
        Labels to begin the search from, and labels to keep. Each is a partition, a file, or an
        array with -1 where a state node has none. An earlier result may lack nodes and layers, and
        an array the last layers.
    """
    given = as_network(network)
    with Context() as context:
        setting: object = method
        timeout = None
        if method is not None and not isinstance(method, str):
            chosen = detector(method)
            if chosen.sweep:
                raise InputError("A sweep is for mx.experiment. Here, give one value with 'set'.")
            if callable(chosen.method):
                chosen, set = detector(chosen, set=set), None
            timeout = seconds_of(chosen.timeout, "timeout")
            setting = context.setting(replace(chosen, timeout=None))
        arguments = {
            "method": setting,
            "set": context.assignments(set),
            "network": given._to_wire(),
            "seed": seed_of(seed),
            "runs": whole(runs, "runs"),
            "consensus": bool(consensus),
            "timeout": timeout,
        }
        for key, labels in ("start", start), ("fixed", fixed):
            if isinstance(labels, str | os.PathLike):
                labels = read_partition(labels, given)
            if labels is not None:
                arguments[key] = some_labels(given, labels, f"The {key} labels")._to_wire()
        for function in context.functions.values():
            function.states = given._states
        wired = context.call("detect", arguments)
    states = given._states
    found: Detection = Detection._from_wire(wired["partition"], states)
    found.levels = [Partition._from_wire(level, states).labels for level in wired["levels"]]
    confidence = wired.get("confidence")
    found.confidence = None if confidence is None else by_node(confidence, states).copy()
    found.info = wired["info"]
    return found


def quality(
    network: NetworkLike,
    partition: Any,
    function: str | None = None,
    *,
    set: Mapping[str, object] | None = None,
) -> dict[str, Any]:
    """Compute the modularity of a partition, or with "map-equation" its codelength.

    >>> mx.quality(network, found, set={"omega": 0.25})["modularity"]

    The keys are those of 'mesoplex quality --json'.
    """
    if partition is None:
        raise InputError("The quality of a partition needs its labels, not None.")
    with Context() as context:
        arguments = {"function": text(function, "function"), "set": context.assignments(set)}
        return dict(context.call("quality", {**with_labels(network, partition), **arguments}))


def score(
    planted: Any,
    found: Any,
    *,
    common: bool = False,
    nmi: str | Sequence[str] = (),
    scores: str | Sequence[str | Mapping[str, object]] = (),
    layer_nmi: bool = False,
) -> dict[str, Any]:
    """Compare found labels with the planted ones, by NMI, AMI, ARI and variation of information.

    >>> mx.score(sample.labels, found.labels)["mean_nmi"]

    Each of the two is an array of nodes x layers, a sample, a partition or a file. Two partitions
    or tables are matched by the names of their nodes and layers, and an array goes by position. A
    key like "mean_nmi" is the mean over the layers, "multilayer_nmi" judges labels across layers
    too, and "per_layer" has each layer's scores. Persistence needs a sample, partition or file.
    So do "change_point_f1" and "event_f1", for ordered layers, and "levels", for a hierarchy.
    Covers add "mean_onmi" and "mean_omega".

    common
        Scores the state nodes that both have, and leaves out the others.
    nmi
        Adds NMI over another entropy than the joint one: "arithmetic" (scikit-learn's),
        "geometric" or "max".
    scores
        Adds score plugins, each a name or a dict of settings.
    layer_nmi
        Adds each partition's matrix of NMI between its own layers.
    """
    planted, found = (
        read_partition(each) if isinstance(each, str | os.PathLike) else own_partition(each) or each
        for each in (planted, found)
    )
    named = [each for each in (planted, found) if isinstance(each, Partition)]
    if not isinstance(planted, Partition):
        planted = partition_on(planted, named[0]._states if named else None, "The planted labels")
    if not isinstance(found, Partition):
        found = partition_on(found, planted._states, "The found labels")
    with Context() as context:
        result: dict[str, Any] = context.call(
            "score",
            {
                "planted": planted._to_wire(),
                "found": found._to_wire(),
                "common": bool(common),
                "nmi": context.setting(nmi),
                "scores": context.setting(scores),
                "layer_nmi": bool(layer_nmi),
            },
        )
    # Persistence depends on whether layers are ordered, which an array does not say.
    return {
        key: np.array(value) if key.endswith("_layer_nmi") else value
        for key, value in result.items()
        if named or not key.endswith("_persistence")
    }
