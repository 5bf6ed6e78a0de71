"""Figures that show in a notebook."""

from __future__ import annotations

import base64
import html
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._errors import InputError
from ._settings import FilePath, path_of
from ._tables import table

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, repr=False)
class Figure:
    """A finished figure. As the last value of a notebook's cell, it shows."""

    name: str
    caption: str
    png: bytes
    svg: str
    pdf: bytes
    _width: int
    _numbers: list[list[str]] = field(hash=False)

    @classmethod
    def _from_wire(cls, wired: dict[str, Any]) -> Figure:
        png, svg, pdf = (base64.b64decode(wired[kind]) for kind in ("png", "svg", "pdf"))
        name, caption, width, numbers = (wired[k] for k in ("name", "caption", "width", "numbers"))
        return cls(name, caption, png, svg.decode(), pdf, width, numbers)

    @property
    def numbers(self) -> pd.DataFrame:
        """The values that a figure of a study shows."""
        if not self._numbers:
            raise InputError(
                f"Only the figures of a study have numbers, and {self.name!r} is none."
            )
        return table(self._numbers)

    def save(self, path: FilePath, *, force: bool = False) -> None:
        """Write it as a .png, .svg or .pdf file. ``force`` replaces one that exists."""
        file = Path(path_of(path, "path"))
        formats = {".png": self.png, ".svg": self.svg.encode(), ".pdf": self.pdf}
        content = formats.get(file.suffix.lower())
        if content is None:
            raise InputError(f"{file}: figures are written as .png, .svg or .pdf.")
        if file.exists() and not force:
            raise InputError(f"{file} exists. Add force=True to replace it.")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)

    def __repr__(self) -> str:
        return f"<Figure {self.name}: {self.caption}>"

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return self.png, {"width": self._width}

    def _as_html(self) -> str:
        source = "data:image/png;base64," + base64.b64encode(self.png).decode()
        caption = html.escape(self.caption)
        return f'<img width="{self._width}" alt="{caption}" src="{source}"><p>{caption}</p>'
