"""Fits the model to a network."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._files import NetworkLike, as_network
from ._settings import Context, FilePath, path_of, seed_of

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False, repr=False)
class Fit:
    """A model that was fitted to a network. ``generate`` and ``experiment`` take it as a model."""

    files: dict[str, str]
    """The text of the model file, and of the table of state nodes if some are absent, by name."""
    info: dict[str, Any]
    """What was learned, as 'mesoplex fit --json' has it."""

    @property
    def model(self) -> str:
        """The model file, with comments on what was learned and on what twins lack."""
        return next(iter(self.files.values()))

    @property
    def statistics(self) -> pd.DataFrame:
        """Statistics of the real network, beside those of one twin."""
        import pandas as pd

        return pd.DataFrame({"real": self.info["real"], "twin": self.info["twin"]})

    def _as_setting(self, context: Context) -> str:
        folder = context.new_folder()
        for name, text in self.files.items():
            (folder / name).write_text(text, encoding="utf-8")
        return str(folder / next(iter(self.files)))

    def __repr__(self) -> str:
        return f"<Fit with seed {self.info['seed']}>\n{self.statistics}\n{self._missed()}"

    def _repr_html_(self) -> str:
        return f"{self.statistics.to_html()}<p>{self._missed()}</p>"

    def _missed(self) -> str:
        return f"The twin misses: {', '.join(self.info.get('missed', ())) or 'nothing'}."


def fit(
    network: NetworkLike,
    *,
    seed: int | None = None,
    out: FilePath | None = None,
    force: bool = False,
) -> Fit:
    """Fit the model to a network, so that ``generate`` draws twins of it with known communities.

    >>> twin = mx.generate(mx.fit(network, seed=1), seed=2)

    ``out`` names a YAML file for the model, and ``force`` replaces one that exists.
    """
    with Context() as context:
        wired = context.call(
            "fit",
            {
                "network": as_network(network)._to_wire(),
                "seed": seed_of(seed),
                "out": path_of(context.new_folder() / "model.yaml" if out is None else out, "out"),
                "force": bool(force),
            },
        )
        files = {file.name: file.read_text(encoding="utf-8") for file in map(Path, wired["files"])}
    return Fit(files, wired["info"])
