"""Python functions as detectors and edge models."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, overload

from ._errors import InputError
from ._hosting import HostedFunction, name_of
from ._settings import Context, entries, outer_first


@dataclass(frozen=True, repr=False)
class Detector:
    """A method with its settings, for ``detect`` and ``experiment``. ``detector`` makes one."""

    method: str | Mapping[str, object] | Callable[..., Any]
    set: Mapping[str, object] = field(default_factory=dict)
    sweep: Mapping[str, Any] = field(default_factory=dict)
    timeout: float | None = None

    @property
    def name(self) -> str:
        """The name of its function or plugin."""
        if isinstance(self.method, Mapping):
            return str(self.method.get("name", self.method.get("type")))
        return self.method if isinstance(self.method, str) else name_of(self.method)

    def __repr__(self) -> str:
        given = {"set": self.set, "sweep": self.sweep, "timeout": self.timeout}
        return f"<Detector {self.name}{''.join(f', {k}={v!r}' for k, v in given.items() if v)}>"

    def _as_setting(self, context: Context) -> dict[str, object]:
        settings: dict[str, object]
        if callable(self.method):
            function = HostedFunction.within(context, self.method)
            settings, sweep = function.as_detector(self.set, self.sweep)
        else:
            own = self.method if isinstance(self.method, Mapping) else {"type": self.method}
            settings = {str(key): context.setting(value) for key, value in own.items()}
            for key, value in outer_first(self.set):
                _put(settings, key.split("."), context.setting(value))
            sweep = {key: context.setting(values) for key, values in self.sweep.items()}
        if sweep:
            settings["sweep"] = sweep
        if self.timeout is not None:
            settings["timeout"] = context.setting(self.timeout)
        return settings


def _put(settings: dict[str, object], path: list[str], value: object) -> None:
    """Set the entry at a dotted path. A plain value on the way goes under Java's key for it."""
    if len(path) == 1:
        settings[path[0]] = value
    else:
        old = settings.get(path[0], {})
        settings[path[0]] = inner = old if isinstance(old, dict) else {"*": old}
        _put(inner, path[1:], value)


def detector(
    method: str | Mapping[str, object] | Callable[..., Any] | Detector,
    /,
    *,
    set: Mapping[str, object] | None = None,
    sweep: Mapping[str, Iterable[Any]] | None = None,
    timeout: float | None = None,
) -> Detector:
    """Return a function, or the name of a built-in method, as a detector with settings.

    >>> def mine(network, seed, alpha=0.5):
    ...     return labels  # whole numbers, nodes x layers
    >>> swept = mx.detector(mine, sweep={"alpha": [0.1, 0.5]})
    >>> mx.experiment(model="temporal", detectors={"mine": swept, "auto": "auto"})

    The function gets a ``Network``, and a whole number as ``seed`` if it has that parameter.
    ``set`` gives values to its other parameters, and ``sweep`` lists values for a study to try.

    ``timeout`` gives the seconds that a run of a study may take, or a call of ``detect``, which
    then raises ``TimeoutError``. On the main thread of Linux or macOS the function is stopped
    between two Python statements. Otherwise, and within a long call of compiled code, the run
    counts as timed out, but Mesoplex waits for it to return.
    """
    given = method if isinstance(method, Detector) else Detector(method)
    if not (isinstance(given.method, str | Mapping) or callable(given.method)):
        raise InputError(f"A detector is a function or a method's name, not {method!r:.60}.")
    # A generator could be read only once.
    swept = {
        key: list(values) if hasattr(values, "__next__") else values
        for key, values in entries(sweep, "sweep").items()
    }
    return Detector(
        given.method,
        {**given.set, **entries(set, "set")},
        {**given.sweep, **swept},
        given.timeout if timeout is None else timeout,
    )


class EdgeModel:
    """A function that draws edges, which ``edge_model`` has marked. It can still be called."""

    def __init__(
        self,
        function: Callable[..., Any],
        directed: bool,
        weighted: bool,
        set: Mapping[str, object],
    ) -> None:
        functools.update_wrapper(self, function, updated=())
        self._function = function
        self._kind = {"directed": bool(directed), "weighted": bool(weighted)}
        self._set = set

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        return self._function(*arguments, **{**self._set, **keywords})

    def __repr__(self) -> str:
        return f"<EdgeModel {name_of(self._function)}>"

    def __reduce__(self) -> str | tuple[Any, ...]:
        # As a decorator, it has taken the name under which pickle looks for the function.
        name = getattr(self._function, "__qualname__", "")
        if getattr(self._function, "__globals__", {}).get(name) is self:
            return name
        return EdgeModel, (self._function, *self._kind.values(), self._set)

    def _as_setting(self, context: Context) -> dict[str, object]:
        settings = HostedFunction.within(context, self._function).as_edge_model(self._set)
        return {**settings, **{key: context.setting(on) for key, on in self._kind.items()}}


@overload
def edge_model(
    function: Callable[..., Any],
    /,
    *,
    directed: bool = False,
    weighted: bool = False,
    set: Mapping[str, object] | None = None,
) -> EdgeModel: ...
@overload
def edge_model(
    *, directed: bool = False, weighted: bool = False, set: Mapping[str, object] | None = None
) -> Callable[[Callable[..., Any]], EdgeModel]: ...
def edge_model(
    function: Callable[..., Any] | None = None,
    /,
    *,
    directed: bool = False,
    weighted: bool = False,
    set: Mapping[str, object] | None = None,
) -> EdgeModel | Callable[[Callable[..., Any]], EdgeModel]:
    """Mark a function as an edge model, which can then stand for the key ``edges`` of a model.

    >>> @mx.edge_model
    ... def ring(labels, layer, rng):
    ...     nodes = numpy.argsort(labels)
    ...     return nodes, numpy.roll(nodes, 1)
    >>> mx.generate("temporal", seed=1, set={"edges": ring})

    The function gets one layer's labels, with -1 for absent nodes, the layer's number, and a
    seeded ``numpy.random.Generator``. It returns the tuple (sources, targets) of node numbers, and
    with ``weighted`` the weights as well. Each edge may stand once. Layers come in any order, so
    keep no state between calls, and draw only from ``rng``.

    ``set`` gives values to its other parameters, and so do keys like "edges.degree".
    """
    values = entries(set, "set")

    def mark(given: Callable[..., Any]) -> EdgeModel:
        if isinstance(given, EdgeModel):
            kind = given._kind["directed"] or directed, given._kind["weighted"] or weighted
            return EdgeModel(given._function, *kind, {**given._set, **values})
        if not callable(given):
            raise InputError(f"An edge model is a function, not {given!r:.60}.")
        return EdgeModel(given, directed, weighted, values)

    return mark if function is None else mark(function)
