"""The tables of a study as DataFrames."""

from __future__ import annotations

import csv
import io
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

_TEXT = ("detector", "reference", "message", "file")


def table(rows: list[list[str]]) -> pd.DataFrame:
    """Return cells with their types. A detector named NA or 1 keeps that name."""
    import pandas as pd

    text = io.StringIO()
    csv.writer(text).writerows(rows)
    text.seek(0)
    return pd.read_csv(
        text,
        dtype=dict.fromkeys(_TEXT, str),
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
        low_memory=False,
    )
