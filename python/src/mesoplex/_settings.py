"""Turns arguments into settings for Java, which knows every key and checks every value."""

from __future__ import annotations

import json
import math
import operator
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from numbers import Real
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

import numpy as np

from ._errors import InputError, JavaError
from ._java import calls
from ._partition import own_partition

FilePath = str | os.PathLike[str]

_SHOWN_CHARACTERS = 60


@runtime_checkable
class Convertible(Protocol):
    """A value of the package that can stand in a setting."""

    def _as_setting(self, context: Context) -> object: ...


class Context(ExitStack):
    """What the settings of one call need while it runs: their files and their functions."""

    def __init__(self) -> None:
        super().__init__()
        self.functions: dict[str, Any] = {}

    def new_folder(self) -> Path:
        """Return an empty folder, which lasts as long as the call."""
        return Path(self.enter_context(tempfile.TemporaryDirectory(prefix="mesoplex-")))

    def setting(self, value: object) -> object:
        """Return nested dicts and lists of text."""
        if isinstance(value, Convertible):
            return value._as_setting(self)
        if isinstance(value, np.ndarray | np.generic):
            return self.setting(value.tolist())
        if value is None or isinstance(value, bool):
            return "" if value is None else str(value).lower()
        if isinstance(value, str | int | float | os.PathLike):
            return os.fspath(value) if isinstance(value, str | os.PathLike) else repr(value)
        if isinstance(value, Mapping):
            return {str(key): self.setting(each) for key, each in value.items()}
        if own_partition(value) or hasattr(value, "columns"):
            return self._file_of(value)
        if callable(value):
            raise InputError(
                f"Mark the function {getattr(value, '__name__', value)!r} with @mx.edge_model, or"
                " wrap it in mx.detector."
            )
        if isinstance(value, Iterable) and not isinstance(value, set | frozenset | bytes):
            return [self.setting(each) for each in value]
        raise InputError(f"A setting cannot be a {type(value).__name__}: {value!r:.60}.")

    def _file_of(self, table: Any) -> str:
        file = str(self.new_folder() / "table.csv")
        if partition := own_partition(table):
            calls.call("write_partition", {"partition": partition._to_wire(), "out": file})
        else:
            table.to_csv(file, index=list(table.index) != list(range(len(table))))
        return file

    def assignments(self, given: Mapping[str, object] | None) -> list[dict[str, object]]:
        """Return the entries of the argument 'set', each with how messages quote it."""
        return [
            {"key": key, "value": self.setting(value), "typed": _typed(value)}
            for key, value in outer_first(entries(given, "set"))
        ]

    def call(self, operation: str, arguments: Mapping[str, object]) -> Any:
        """Return the result of an operation that may ask for these functions."""
        try:
            return calls.call(operation, arguments, self._answer)
        except JavaError as error:
            raise self._original(error) from self._original(error).__cause__

    def items(self, operation: str, arguments: Mapping[str, object]) -> Iterator[Any]:
        """Yield the items of an operation that may ask for these functions."""
        try:
            yield from calls.items(operation, arguments, self._answer)
        except JavaError as error:
            raise self._original(error) from self._original(error).__cause__

    def _answer(self, kind: str, question: Any) -> Mapping[str, object]:
        if kind == "knows":
            return {"known": question in self.functions}
        if kind == "ready":
            return {}
        answer: Mapping[str, object] = self.functions[question["code"]].answer(kind, question)
        return answer

    def _original(self, error: JavaError) -> BaseException:
        """Return the exception of the user's function, if that is what ended the call."""
        for function in self.functions.values():
            failures: dict[str, BaseException] = function.failures
            for message, original in failures.items():
                if str(error).startswith(message):
                    return original
        return error


def _typed(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)
    return text if len(text) <= _SHOWN_CHARACTERS and "\n" not in text else "..."


def entries(given: Mapping[str, Any] | None, argument: str) -> dict[str, Any]:
    """Return an argument that is a dict by key."""
    if given is None:
        return {}
    if not isinstance(given, Mapping) or not all(isinstance(key, str) for key in given):
        raise InputError(f'{argument!r} must be a dict by key, like {{"edges.mu": ...}}.')
    return dict(given)


def outer_first(changes: Mapping[str, object]) -> list[tuple[str, object]]:
    """Return changes by dotted key in an order in which "edges" cannot undo "edges.step"."""
    return sorted(changes.items(), key=lambda change: change[0].count("."))


def seconds_of(value: Any, argument: str) -> float | None:
    """Return an argument that is a time or None."""
    if value is not None and not (isinstance(value, Real) and 0 < float(value) < math.inf):
        raise InputError(f"{argument!r} must be a number of seconds above 0, not {value!r:.60}.")
    return None if value is None else float(value)


def whole(value: Any, argument: str, bits: int = 32) -> int | None:
    """Return an argument that is a whole number or None."""
    if value is None:
        return None
    try:
        number = operator.index(value)
    except TypeError:
        raise InputError(f"{argument!r} must be a whole number, not {value!r:.60}.") from None
    if not -(2 ** (bits - 1)) <= number < 2 ** (bits - 1):
        raise InputError(f"{argument!r} must lie within ±2^{bits - 1}, but is {number}.")
    return number


def seed_of(value: Any, argument: str = "seed") -> int | None:
    """Return an argument that is a seed or None."""
    return whole(value, argument, 64)


def text(value: Any, argument: str) -> str | None:
    """Return an argument that is text or None."""
    if value is not None and not isinstance(value, str):
        raise InputError(f"{argument!r} must be text, not {value!r:.60}.")
    return value


def path_of(value: Any, argument: str) -> str:
    """Return an argument that is a path."""
    if not isinstance(value, str | os.PathLike):
        raise InputError(f"{argument!r} must be a path, not a {type(value).__name__}.")
    return os.path.expanduser(os.fspath(value))


def column_entries(columns: Mapping[str, str] | Sequence[str] | None) -> list[str]:
    """Return the argument 'columns' as the command takes it."""
    if isinstance(columns, Mapping):
        return [f"{role}={heading}" for role, heading in columns.items()]
    listed = columns.split(",") if isinstance(columns, str) else columns or []
    return [str(entry).strip() for entry in listed]
