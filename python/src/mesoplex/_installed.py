"""What is installed, and the choices that hold for all calls."""

from __future__ import annotations

import os
import re
from typing import TYPE_CHECKING, overload

from ._errors import InputError
from ._java import machine
from ._java.calls import call
from ._settings import FilePath, path_of, whole

if TYPE_CHECKING:
    import pandas as pd


def configure(
    *, threads: int | None = None, heap: str | None = None, progress: bool | None = None
) -> None:
    """Make choices for all later calls in this process. What is left out stays as it is.

    threads
        How many threads Java works with, by default one per core. Results do not depend on it.
    heap
        The most memory that Java may take, like "8g", by default three quarters of the machine's.
        It must be set before the first call.
    progress
        Whether long calls show a progress bar. By default they do in a terminal or a notebook.
    """
    count = whole(threads, "threads")
    if count is not None and count < 1:
        raise InputError(f"'threads' must be at least 1, but is {count}.")
    if heap is not None and heap != machine.setup.heap:
        if not re.fullmatch(r"[1-9][0-9]*[mMgGtT]", str(heap)):
            raise InputError(f'\'heap\' must be a size like "500m" or "8g", not {heap!r}.')
        if machine.is_running():
            raise InputError("Java has started. Restart Python, and set 'heap' before any call.")
        machine.setup.heap = heap
    if count is not None:
        machine.setup.threads = count
    if progress is not None:
        machine.setup.progress = bool(progress)


def load_plugins(*paths: FilePath) -> None:
    """Load plugin jars, or folders of them. Their models, detectors and formats then work by name.

    Load a jar again once it is rebuilt. Those in the environment variable MESOPLEX_PLUGINS are
    loaded without this call.
    """
    setup = machine.setup
    before = setup.plugins
    added = (os.path.abspath(path_of(path, "path")) for path in paths)
    setup.plugins = list(dict.fromkeys([*before, *added]))
    setup.loads += 1
    try:
        call("plugins", {})
    except BaseException:
        setup.plugins = before
        raise


def plugins(name: str | None = None) -> pd.DataFrame:
    """Return a table of the installed plugins, or of the parameters of the one with a name."""
    import pandas as pd

    installed = call("plugins", {})
    if name is None:
        return pd.DataFrame(installed, columns=["kind", "name", "description"])
    chosen = [each for each in installed if each["name"] == name]
    if not chosen:
        raise InputError(f"There is no plugin {name!r}. mx.plugins() lists them.")
    rows = [[each["kind"], *row] for each in chosen for row in each["parameters"]]
    return pd.DataFrame(rows, columns=["kind", "key", "values", "default", "meaning"])


@overload
def presets() -> pd.DataFrame: ...
@overload
def presets(name: str) -> str: ...
def presets(name: str | None = None) -> pd.DataFrame | str:
    """Return a table of the presets, or the text of the one with a name."""
    import pandas as pd

    table = pd.DataFrame(call("presets", {}), columns=["kind", "name", "summary", "text"])
    if name is None:
        return table.drop(columns="text")
    for text in table.loc[table["name"] == name, "text"]:
        return str(text)
    raise InputError(f"There is no preset {name!r}. mx.presets() lists them.")
