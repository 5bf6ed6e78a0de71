"""Checks covers, which put a state node in several communities."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._errors import InputError
from ._labels import ABSENT, Labels, as_labels
from ._named_labels import memberships_by_name
from ._states import Names, StateNodes


def as_memberships(given: Any, states: StateNodes | None, what: str) -> tuple[Labels, Names | None]:
    """Return labels as nodes x layers x memberships, and the names of named communities."""
    array = None if states is None else memberships_by_name(given, states, what)
    if array is None and _is_stack(given, states):
        array = _indicated(given) if given.dtype.kind == "b" else given
    if array is None:
        labels, names = as_labels(given, states, what)
        return labels[:, :, np.newaxis], names
    labels, names = as_labels(array.reshape(len(array), -1), None, what)
    labels = labels.reshape(array.shape)
    if array is given and array.shape[2] > 1 and (labels.min(), labels.max()) == (0, 1):
        raise InputError(
            f"{what} hold only 0 and 1. If they say who is in each community, convert them with"
            " .astype(bool). As lists of communities, they need -1 for an unused place."
        )
    return np.take_along_axis(labels, np.argsort(labels == ABSENT, 2, kind="stable"), 2), names


def _is_stack(given: Any, states: StateNodes | None) -> bool:
    # Without a network, a third axis could as well be a second aspect.
    return (
        states is not None
        and isinstance(given, np.ndarray)
        and given.ndim == 3
        and given.shape[:2] == states.shape
        and given.size > 0
    )


def _indicated(member: Any) -> Labels:
    most = max(1, int(member.sum(axis=2).max()))
    first = np.argsort(~member, axis=2, kind="stable")[:, :, :most]
    return np.where(np.take_along_axis(member, first, 2), first, ABSENT)
