"""Runs the user's functions when Java asks for them, on the thread that made the call."""

from __future__ import annotations

import ast
import re
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from inspect import Parameter
from types import MethodType
from typing import Any

import numpy as np

from ._digest import digest
from ._errors import InputError
from ._network import Network
from ._partition import labels_for, wired_labels
from ._settings import Context
from ._signatures import UNKNOWN, keywords, signature_of
from ._states import StateNodes

# Keys of the plugin and columns of the results. A parameter of such a name is swept as params.NAME.
_TAKEN = {"type", "function", "code", "params", "name", "sweep", "timeout", "detector", "partition"}
_TAKEN |= {"network", "run", "runs", "status", "failed", "seconds"}
_TAKEN |= {"partition_seed", "edge_seed", "detector_seed"}
_TAKEN |= {"planted_communities", "found_communities", "largest_share", "inside_share"}
_SCORES = ("mean_", "multilayer_")
_PLANTED = ("{planted.communities}", "{planted.largest_share}", "{planted.inside_share}")
_LONGEST_LABEL = 60
# Parameters without a known value are listed too, so that a dotted key can give them one.
_REQUIRED, _DEFAULT = "(required)", "(default)"

_unchanged: dict[str, str] = {}
"""A function's digest before it ran, by its digest afterwards: it may keep a cache or a count."""


class _Late(BaseException):
    """Ends a function at its time-out, and gets past its 'except Exception'."""


def is_own_key(key: str) -> bool:
    """Tell whether a key of a detector can only mean a parameter of its function."""
    return key.isidentifier() and _swept_key(key) == key


def name_of(function: Callable[..., Any]) -> str:
    """Return what messages call a function."""
    function = getattr(function, "func", function)
    return str(getattr(function, "__name__", type(function).__name__))


class HostedFunction:
    """A function during one call. Java knows it by its digest, and its values by their labels."""

    def __init__(self, function: Callable[..., Any], code: str) -> None:
        self._function = function
        self._code = code
        self._name = name_of(function)
        self._values: dict[tuple[str, str], object] = {}
        self._defaults: dict[str, str] = {}
        self._takes_seed = False
        self.states: StateNodes | None = None
        """The state nodes of the user's own network, whose names Java holds only as text."""
        self.failures: dict[str, BaseException] = {}
        """Its exceptions, by what Java was told of them."""

    @classmethod
    def within(cls, context: Context, function: Callable[..., Any]) -> HostedFunction:
        """Return the function as a call hosts it."""
        now = digest(function)
        first = code = _unchanged.get(now, now)
        # A digest cannot see everything, so another function never runs in this one's place.
        while code in context.functions and not _same(context.functions[code]._function, function):
            code = digest(code)
        if code not in context.functions:
            context.functions[code] = cls(function, code)
            context.callback(lambda: _unchanged.update({digest(function): first}))
        hosted: HostedFunction = context.functions[code]
        return hosted

    def as_detector(
        self, fixed: Mapping[str, object], swept: Mapping[str, Any]
    ) -> tuple[dict[str, object], dict[str, object]]:
        """Return its settings, and its sweep."""
        if "seed" in fixed or "seed" in swept:
            raise InputError("Mesoplex gives 'seed' to the function. For several, use 'runs'.")
        sweep = {key: self._labels(key, values) for key, values in swept.items()}
        first = {key: self._values[key, labels[0]] for key, labels in sweep.items()}
        settings = self._settings(["network"], {**fixed, **first}, seeded=True)
        return settings, {_swept_key(key): labels for key, labels in sweep.items()}

    def as_edge_model(self, fixed: Mapping[str, object]) -> dict[str, object]:
        """Return its settings."""
        return self._settings(["labels", "layer", "rng"], fixed, seeded=False)

    def _settings(
        self, leading: list[str], given: Mapping[str, object], seeded: bool
    ) -> dict[str, object]:
        signature = signature_of(self._function, len(leading))
        if signature is None:
            raise InputError(
                f"Python cannot tell the parameters of {self._name!r}. Call it from a function of"
                f" your own, which takes ({', '.join(leading)})."
            )
        named = {each.name: each for each in keywords(signature, len(leading))}
        seed = {"seed": 0} if seeded and "seed" in signature.parameters else {}
        self._takes_seed |= bool(seed)
        try:
            signature.bind_partial(*leading, **seed, **given)
        except TypeError as fault:
            raise InputError(
                f"The function {self._name}({', '.join(signature.parameters)}) cannot be called"
                f" with ({', '.join([*leading, *seed, *given])}): {fault}."
            ) from None
        params = {key: _default_label(each) for key, each in named.items() if key not in seed}
        self._defaults |= params
        params |= {key: self._label(key, value) for key, value in given.items()}
        return {
            "type": "python-function",
            "function": self._name,
            "code": self._code,
            "params": params,
        }

    def _labels(self, key: str, values: Any) -> list[str]:
        if isinstance(values, str | Mapping | set) or not isinstance(values, Iterable):
            raise InputError(f"The sweep of {key!r} must be a list of values, not {values!r:.60}.")
        labels = [self._label(key, value) for value in values]
        if not labels:
            raise InputError(f"The sweep of {key!r} has no value.")
        return labels

    def _label(self, key: str, value: object) -> str:
        value = _plain(value)
        label = _label_of(value)
        self._values[key, label] = value
        return label

    def answer(self, kind: str, question: dict[str, Any]) -> Mapping[str, object]:
        """Run the function, and return what Java needs: its result, or why there is none."""
        try:
            values = self._arguments(question["params"])
            return (self._detect if kind == "detect" else self._draw)(question, values)
        except _Late:
            return {"late": True}
        except _Misfit as misfit:
            return self._failed(kind, str(misfit), InputError(str(misfit)))
        except (Exception, SystemExit) as error:
            message = f"The Python function {self._name!r} raised:\n{_traceback(error)}"
            return self._failed(kind, message, error)

    def _failed(self, kind: str, message: str, error: BaseException) -> dict[str, object]:
        if kind == "detect":
            # A study goes on, and each exception holds on to a network.
            self.failures.clear()
        # A file of text can hold neither half a surrogate pair nor NUL.
        message = message.encode(errors="backslashreplace").decode().replace("\0", r"\x00")
        self.failures[message] = error
        return {"failure": message}

    def _arguments(self, labels: dict[str, str]) -> dict[str, object]:
        """Return the values that the user gave. The function knows its own defaults best."""
        if lacking := [key for key, label in labels.items() if label == _REQUIRED]:
            raise _Misfit(
                f"The function {self._name!r} needs a value for {lacking[0]!r}. Use 'set'."
            )
        if unknown := [label for label in labels.values() if label in _PLANTED]:
            raise _Misfit(f"Only a study knows {unknown[0]}. Give a number in its place.")
        return {
            key: self._values[key, label] if (key, label) in self._values else _parsed(label)
            for key, label in labels.items()
            if (key, label) in self._values or label != self._defaults.get(key)
        }

    def _detect(self, question: dict[str, Any], values: dict[str, object]) -> dict[str, object]:
        network = Network._from_wire(question["network"])
        if self.states and self.states.to_wire()["aspects"] == network._states.to_wire()["aspects"]:
            network = Network._from_wire(question["network"], self.states)
        if self._takes_seed:
            values["seed"] = question["seed"]
        with _time_limit(question.get("seconds")):
            start = time.perf_counter()
            returned = self._function(network, **values)
            seconds = time.perf_counter() - start
        try:
            partition = labels_for(network, returned, f"The labels that {self._name!r} returned")
        except InputError as fault:
            raise _Misfit(str(fault)) from None
        return {**wired_labels(partition.memberships), "seconds": round(seconds, 6)}

    def _draw(self, question: dict[str, Any], values: dict[str, object]) -> dict[str, object]:
        rng = np.random.Generator(np.random.PCG64(int(question["seed"])))
        layer = question["layer"]
        returned = self._function(question["labels"].astype(np.int64), layer, rng, **values)
        names = ["sources", "targets", *(["weights"] if question["weighted"] else [])]
        start = f"For layer {layer}, the edge model {self._name!r}"
        # A list of two pairs would pass for sources and targets.
        if not isinstance(returned, tuple) or len(returned) != len(names):
            got = f"{len(returned)} items" if isinstance(returned, tuple) else f"{returned!r:.60}"
            hint = (
                "" if question["weighted"] else " For weights, use @mx.edge_model(weighted=True)."
            )
            raise _Misfit(f"{start} must return the tuple ({', '.join(names)}), not {got}.{hint}")
        columns = {
            name: _column(each, name, start) for name, each in zip(names, returned, strict=True)
        }
        sizes = {name: len(column) for name, column in columns.items()}
        if len(set(sizes.values())) > 1:
            raise _Misfit(f"{start} returned arrays of different lengths: {sizes}.")
        return columns


class _Misfit(Exception):
    """The function was given too little, or returned something else than it must."""


def _column(given: Any, name: str, start: str) -> Any:
    try:
        column = np.asarray(given)
    except ValueError:
        raise _Misfit(f"{start} returned ragged {name}. Give one flat array.") from None
    if column.ndim != 1:
        raise _Misfit(f"{start} returned {name} of the shape {column.shape}. Give one flat array.")
    if name == "weights" and column.dtype.kind in "biuf":
        return column.astype(np.float64)
    if column.size and (name == "weights" or column.dtype.kind not in "iu"):
        wanted = "numbers" if name == "weights" else "whole numbers, the positions of nodes"
        raise _Misfit(f"{start} returned {name} of the type {column.dtype}. They must be {wanted}.")
    if (column.astype(np.int32) != column).any():
        raise _Misfit(f"{start} returned {name} far beyond the number of nodes.")
    return column.astype(np.int32)


def _same(one: object, other: object) -> bool:
    # Each mention of a method makes a new object.
    return one is other or (isinstance(one, MethodType) and one == other)


def _swept_key(key: str) -> str:
    return f"params.{key}" if key in _TAKEN or key.startswith(_SCORES) else key


def _plain(value: object) -> object:
    return value.item() if isinstance(value, np.number | np.bool_ | np.str_) else value


def _default_label(parameter: Parameter) -> str:
    if parameter.default is parameter.empty:
        return _REQUIRED
    return _DEFAULT if parameter.default is UNKNOWN else _label_of(_plain(parameter.default))


def _label_of(value: object) -> str:
    """Return the text that stands for a value in a study's tables, and tells it from others."""
    if isinstance(value, str) and value.startswith("{planted."):
        if value not in _PLANTED:
            raise InputError(
                f"There is no planted fact {value}. Choose from {', '.join(_PLANTED)}."
            )
        return value
    label = value if isinstance(value, str) and re.fullmatch(r"\w[\w.-]*", value) else ""
    if not _stands_for(label, value):
        label = repr(value)
    if len(label) > _LONGEST_LABEL or not _stands_for(label, value):
        label = f"{getattr(value, '__name__', type(value).__name__)}#{digest(value)}"
    return label


def _parsed(label: str) -> object:
    """Return the value of a label that did not come from a Python object, such as a model's key."""
    if not label:
        return None
    if label in ("true", "false"):
        return label == "true"
    try:
        return float(label) if label in ("nan", "inf", "-inf") else ast.literal_eval(label)
    except (ValueError, SyntaxError):
        return label


def _stands_for(label: str, value: object) -> bool:
    return bool(label) and digest(_parsed(label)) == digest(value)


def _traceback(error: BaseException) -> str:
    """Return a traceback from the user's function on."""
    frames = error.__traceback__
    while frames and frames.tb_next and frames.tb_frame.f_code.co_filename == __file__:
        frames = frames.tb_next
    return "".join(traceback.format_exception(type(error), error, frames)).rstrip()


@contextmanager
def _time_limit(seconds: float | None) -> Iterator[None]:
    """Raise _Late once the time is up, where Python has a signal for that."""
    if (
        seconds is None
        or sys.platform == "win32"
        or threading.current_thread() is not threading.main_thread()
    ):
        yield
        return

    def stop(number: int, frame: object) -> None:
        raise _Late

    start = time.monotonic()
    handler = signal.signal(signal.SIGALRM, stop)
    delay = interval = 0.0
    try:
        delay, interval = signal.setitimer(signal.ITIMER_REAL, max(seconds, 1e-6))
        yield
    finally:
        try:
            signal.setitimer(signal.ITIMER_REAL, 0)
        finally:
            signal.signal(signal.SIGALRM, handler)
            # The program may have had an alarm of its own, as test runners do.
            if delay:
                left = max(delay - (time.monotonic() - start), 1e-6)
                signal.setitimer(signal.ITIMER_REAL, left, interval)
