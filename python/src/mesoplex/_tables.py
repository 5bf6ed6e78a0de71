"""Tables from Java as DataFrames."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

_TEXT = ("detector", "reference", "message", "file")


def table(rows: list[list[str]], text: Sequence[str] = _TEXT) -> pd.DataFrame:
    """Return cells with their types. A detector named NA or 1 keeps that name."""
    import pandas as pd

    file = io.StringIO()
    csv.writer(file).writerows(rows)
    file.seek(0)
    return pd.read_csv(
        file,
        dtype=dict.fromkeys(text, str),
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
        low_memory=False,
    )
