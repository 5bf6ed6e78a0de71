"""Draws partitions and studies."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from ._errors import InputError
from ._figures import Figure
from ._files import read, read_partition
from ._generate import Sample
from ._java.calls import call
from ._network import Network
from ._partition import partition_on
from ._settings import FilePath, path_of, text
from ._studies import Study, is_study, read_study


def plot(
    subject: Any, figure: str | None = None, *, out: FilePath | None = None, force: bool = False
) -> Figure:
    """Draw a sample, a partition, an array of labels or a study, or the folder or file of one.

    >>> mx.plot(sample, out="sample.png")

    ``figure`` picks one panel of a partition: "partition", "similarity", "sizes", or for a sample
    "degrees". "alluvial" is a figure of its own. For a study it picks one of ``Study.figures``, by
    default the first. ``out`` names a .png, .svg or .pdf file to write too, and ``force`` replaces
    one that exists.
    """
    network = subject.network if isinstance(subject, Sample) else None
    if isinstance(subject, Network):
        raise InputError("A figure shows a partition. Give a sample, or what mx.detect found.")
    if isinstance(subject, str | os.PathLike):
        path = Path(path_of(subject, "subject"))
        network = read(path) if (path / "manifest.json").is_file() else None
        subject = read_study(path) if is_study(path) else read_partition(path, network)
    if isinstance(subject, Study):
        name = next(iter(subject.figures), "") if figure is None else figure
        if name not in subject.figures:
            raise InputError(f"The study has no figure {name!r}. It has {list(subject.figures)}.")
        drawn = subject.figures[name]
    else:
        arguments = {
            "partition": partition_on(subject, None, "The labels")._to_wire(),
            "network": network._to_wire() if network and network.edge_count else None,
            "figure": text(figure, "figure"),
        }
        drawn = Figure._from_wire(call("plot", arguments))
    if out is not None:
        drawn.save(out, force=force)
    return drawn
