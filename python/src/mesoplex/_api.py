"""The public names."""

from ._analysis import describe, detect, quality, score
from ._errors import InputError, JavaError, MesoplexWarning
from ._figures import Figure
from ._files import read, read_partition, write
from ._fit import Fit, fit
from ._functions import Detector, EdgeModel, detector, edge_model
from ._generate import Layer, Sample, generate, stream
from ._installed import configure, load_plugins, plugins, presets
from ._network import Network
from ._outline import LayerList
from ._partition import Detection, Partition
from ._plot import plot
from ._report import Report, report
from ._states import Aspect
from ._studies import Study, experiment, read_study

__all__ = [
    "Aspect",
    "Detection",
    "Detector",
    "EdgeModel",
    "Figure",
    "Fit",
    "InputError",
    "JavaError",
    "Layer",
    "LayerList",
    "MesoplexWarning",
    "Network",
    "Partition",
    "Report",
    "Sample",
    "Study",
    "configure",
    "describe",
    "detect",
    "detector",
    "edge_model",
    "experiment",
    "fit",
    "generate",
    "load_plugins",
    "plot",
    "plugins",
    "presets",
    "quality",
    "read",
    "read_partition",
    "read_study",
    "report",
    "score",
    "stream",
    "write",
]
