"""The numbers that describe a network's state nodes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError


@dataclass(frozen=True, eq=False)
class Features:
    """Read-only values, nodes x layers x names."""

    names: tuple[str, ...]
    values: NDArray[np.float64]

    def __post_init__(self) -> None:
        self.values.flags.writeable = False

    @classmethod
    def of(cls, given: ArrayLike, present: NDArray[np.bool_]) -> Features:
        """Check a user's features against the state nodes, nodes x layers."""
        try:
            values = np.asarray(given, dtype=np.float64)
        except (TypeError, ValueError):
            raise InputError("Features must be an array of numbers.") from None
        nodes, layers = present.shape
        if not values.size or values.shape[:-1] not in ((nodes,), (nodes, layers)):
            raise InputError(
                f"The features have the shape {values.shape}, but must be {nodes} nodes x"
                f" features, or {nodes} nodes x {layers} layers x features."
            )
        values = np.where(
            present[:, :, np.newaxis], values.reshape(nodes, -1, values.shape[-1]), np.nan
        )
        if not np.isfinite(values[present]).all():
            raise InputError("The features of a state node must be finite, not NaN or infinite.")
        return cls(tuple(f"f{k}" for k in range(values.shape[2])), values)

    @classmethod
    def from_wire(cls, wired: dict[str, Any], shape: tuple[int, int]) -> Features:
        """Take what Java sent layer by layer."""
        values = wired["values"].reshape(*shape[::-1], -1).swapaxes(0, 1)
        return cls(tuple(wired["names"]), np.array(values, order="C"))

    def to_wire(self) -> dict[str, object]:
        """Return them as Java takes them."""
        return {"names": list(self.names), "values": self.values.swapaxes(0, 1)}

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Features)
            and self.names == other.names
            and np.array_equal(self.values, other.values, equal_nan=True)
        )
