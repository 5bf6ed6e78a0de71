"""Multilayer networks with planted structure, and benchmarks of the methods that look for it.

>>> import mesoplex as mx
>>> sample = mx.generate("temporal", seed=1, set={"edges.mu": 0.5})
>>> found = mx.detect(sample.network, seed=1)
>>> mx.score(sample.labels, found.labels)["mean_nmi"]

The work is done by Java 17 or later, which starts inside this process at the first call.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.2.0"

if TYPE_CHECKING:
    from ._api import *  # noqa: F403
else:
    # On first use, so that the command starts without loading NumPy.

    def __getattr__(name: str) -> object:
        if name == "__all__" or not name.startswith("_"):
            api = import_module("._api", __name__)
            if name == "__all__" or name in api.__all__:
                return getattr(api, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*import_module("._api", __name__).__all__, "__version__"]
