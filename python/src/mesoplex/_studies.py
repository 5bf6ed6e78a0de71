"""Benchmark studies."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._errors import InputError
from ._figures import Figure
from ._functions import Detector, detector
from ._generate import model_setting
from ._hosting import is_own_key
from ._java.calls import call
from ._settings import Context, FilePath, entries, path_of, seed_of
from ._states import counted

if TYPE_CHECKING:
    import pandas as pd

    from ._generate import Model

    Method = str | Mapping[str, object] | Callable[..., Any] | Detector


@dataclass(frozen=True, eq=False, repr=False)
class Study:
    """The results of an experiment. In a notebook it shows its ranking and its first figure."""

    results: pd.DataFrame
    """A row for each run, as in results.csv."""
    summary: pd.DataFrame
    """A row for each point and setting of a detector, with means and 95% intervals."""
    failures: pd.DataFrame
    """A row for each run that failed or timed out, with the message or traceback."""
    ranking: pd.DataFrame
    """The detectors from best to worst, as text to show."""
    figures: dict[str, Figure]
    seed: int
    folder: Path | None
    """Where its tables, figures and report.html are, if it was given a folder."""

    @classmethod
    def _from_wire(cls, wired: dict[str, Any], folder: Path | None) -> Study:
        import pandas as pd

        results = _table(wired["results"])
        columns = wired["results"][0]
        failures = wired["failures"] or [[*columns[: columns.index("status") + 1], "message"]]
        heading, *rows = wired["ranking"]
        figures = {each["name"]: Figure._from_wire(each) for each in wired["figures"]}
        tables = results, _table(wired["summary"]), _table(failures)
        return cls(*tables, pd.DataFrame(rows, columns=heading), figures, wired["seed"], folder)

    def _summary(self) -> str:
        failed = f", {len(self.failures):,} failed" if len(self.failures) else ""
        return f"Study with seed {self.seed}: {counted(len(self.results), 'run')}{failed}"

    def __repr__(self) -> str:
        return f"<{self._summary()}>\n{self.ranking.to_string(index=False)}"

    def _repr_html_(self) -> str:
        first = "".join(figure._as_html() for figure in list(self.figures.values())[:1])
        return f"<p>{self._summary()}</p>{self.ranking.to_html(index=False)}{first}"


def _table(rows: list[list[str]]) -> pd.DataFrame:
    """Return cells with their types. A detector named NA or 1 keeps that name."""
    import pandas as pd

    text = io.StringIO()
    csv.writer(text).writerows(rows)
    text.seek(0)
    return pd.read_csv(
        text,
        dtype={"detector": str, "message": str},
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
        low_memory=False,
    )


def experiment(
    experiment: FilePath | Mapping[str, object] | None = None,
    /,
    *,
    model: Model | None = None,
    sweep: Mapping[str, object] | None = None,
    detectors: Mapping[str, Method] | Sequence[Method] | None = None,
    seed: int | None = None,
    set: Mapping[str, object] | None = None,
    out: FilePath | None = None,
    full: bool = False,
    reuse: bool = False,
    force: bool = False,
    allow_commands: bool = False,
    **keys: object,
) -> Study:
    """Run detectors on generated networks, and score them. Every detector sees the same networks.

    >>> study = mx.experiment(
    ...     model="temporal", sweep={"edges.mu": [0.3, 0.5]}, partitions=3, seed=1, out="study",
    ...     detectors={"mine": mx.detector(mine, sweep={"alpha": [0.1, 0.5]}), "auto": "auto"})

    experiment
        A preset's name, an experiment file or a dict, whose keys the other arguments replace.
    model
        As for ``generate``.
    sweep
        For keys of the model, the values to try. All combinations are run.
    detectors
        A dict by the name that the results use, or a list. Each is a method's name, a function,
        or what ``detector`` returned.
    set
        Changes to the model like "edges.mu", or to a detector like "detectors.leiden.omega".
    out
        The folder for the tables, figures and report. Each run is saved as it ends, so the same
        call goes on after Ctrl-C or a crash. Runs of a function whose code has changed are made
        again. After any other change, ``reuse`` keeps the runs that still apply, and ``force``
        starts afresh.
    full
        Uses the settings under the experiment's key 'full'.
    allow_commands
        Lets detectors start the programs that the experiment names.
    keys
        Any other key of an experiment file, such as ``partitions``, ``networks``, ``runs``,
        ``timeout``, ``scores`` or ``show``.

    A run that raises an exception fails alone. ``Study.failures`` has its traceback.
    """
    folder = None if out is None else Path(path_of(out, "out")).absolute()
    changes = entries(set, "set")
    with Context() as context:
        given = {key: context.setting(value) for key, value in keys.items() if value is not None}
        if model is not None:
            given["model"] = model_setting(context, model)
        if sweep is not None:
            given["sweep"] = context.setting(entries(sweep, "sweep"))
        if detectors is not None:
            given["detectors"] = _entrants(context, detectors, changes)
        if seed is not None:
            given["seed"] = str(seed_of(seed))
        document = {} if experiment is None else experiment
        if isinstance(document, Mapping) and "detectors" in document:
            if detectors is None:
                given["detectors"] = _entrants(context, document["detectors"], changes)
            document = {key: each for key, each in document.items() if key != "detectors"}
        wired = context.call(
            "experiment",
            {
                "experiment": model_setting(context, document, "experiment"),
                "keys": given,
                "set": context.assignments(changes),
                "out": str(folder or context.new_folder()),
                "full": bool(full),
                "reuse": bool(reuse),
                "force": bool(force),
                "allow_commands": bool(allow_commands),
            },
        )
    return Study._from_wire(wired, folder)


def _entrants(context: Context, detectors: Any, changes: dict[str, Any]) -> list[dict[str, object]]:
    """Return the settings of the detectors, and take their functions' values from the changes."""
    if isinstance(detectors, Mapping):
        named = [(str(name), detector(method)) for name, method in detectors.items()]
    else:
        listed = detectors if isinstance(detectors, list | tuple) else [detectors]
        named = [(each.name, each) for each in map(detector, listed)]
    if not named:
        raise InputError('\'detectors\' is empty. Give some, like {"mine": mine, "auto": "auto"}.')
    return [
        {**_with_values(each, name, changes)._as_setting(context), "name": name}
        for name, each in named
    ]


def _with_values(entrant: Detector, name: str, changes: dict[str, Any]) -> Detector:
    """Hand a function its values as they are, since Java would make text of them."""
    if not callable(entrant.method):
        return entrant
    prefix = f"detectors.{name}."
    keys = [key.removeprefix(prefix) for key in changes if key.startswith(prefix)]
    own = [key for key in keys if is_own_key(key) and key not in entrant.sweep]
    return detector(entrant, set={key: changes.pop(prefix + key) for key in own})


def read_study(folder: FilePath) -> Study:
    """Read a finished study, whether Python, the command or Spark made it. It runs nothing."""
    path = Path(path_of(folder, "folder")).absolute()
    return Study._from_wire(call("read_study", {"path": str(path)}), path)


def is_study(folder: Path) -> bool:
    """Tell whether a folder holds a finished study."""
    return (folder / "experiment.json").is_file()
