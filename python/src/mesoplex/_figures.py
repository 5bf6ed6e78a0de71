"""Figures that show in a notebook."""

from __future__ import annotations

import base64
import html
import struct
from dataclasses import dataclass
from pathlib import Path

from ._errors import InputError
from ._settings import FilePath, path_of

# Java draws two pixels to the point.
_SCALE = 2


@dataclass(frozen=True, repr=False)
class Figure:
    """A finished figure. As the last value of a notebook's cell, it shows."""

    name: str
    caption: str
    png: bytes
    svg: str

    @classmethod
    def _from_wire(cls, wired: dict[str, str]) -> Figure:
        png, svg = base64.b64decode(wired["png"]), base64.b64decode(wired["svg"]).decode()
        return cls(wired["name"], wired["caption"], png, svg)

    def save(self, path: FilePath, *, force: bool = False) -> None:
        """Write it as a .png or .svg file. ``force`` replaces one that exists."""
        file = Path(path_of(path, "path"))
        content = {".png": self.png, ".svg": self.svg.encode()}.get(file.suffix.lower())
        if content is None:
            raise InputError(
                f"{file}: figures are written as .png or .svg. Convert the SVG to PDF."
            )
        if file.exists() and not force:
            raise InputError(f"{file} exists. Add force=True to replace it.")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)

    def __repr__(self) -> str:
        return f"<Figure {self.name}: {self.caption}>"

    def _width(self) -> int:
        return int(struct.unpack(">I", self.png[16:20])[0]) // _SCALE

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return self.png, {"width": self._width()}

    def _as_html(self) -> str:
        source = "data:image/png;base64," + base64.b64encode(self.png).decode()
        caption = html.escape(self.caption)
        return f'<img width="{self._width()}" alt="{caption}" src="{source}"><p>{caption}</p>'
