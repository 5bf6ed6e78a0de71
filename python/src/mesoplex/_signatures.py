"""Finds the parameters that a function takes, also through its decorators."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable
from inspect import Parameter, Signature
from types import MethodType
from typing import Any

UNKNOWN = object()
"""The default of a parameter behind a decorator, which may give it any value."""

_OPEN = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)
_ANYTHING = inspect.signature(lambda *arguments, **keywords: None)


def signature_of(function: Callable[..., Any], leading: int) -> Signature | None:
    """Return a function's own signature, with the keywords that it passes on, if it has one.

    ``leading`` is the number of arguments that it will get by position.
    """
    inner, bound = _inner(function)
    try:
        own = inspect.signature(function, follow_wrapped=False)
    except (TypeError, ValueError):
        if inner is None or isinstance(function, functools.partial):
            return None
        own = _ANYTHING
    parameters = list(own.parameters.values())
    if inner is None or not any(each.kind in _OPEN for each in parameters):
        return own
    behind = signature_of(inner, leading + bound) or _ANYTHING
    passed = [
        Parameter(each.name, Parameter.KEYWORD_ONLY, default=UNKNOWN)
        for each in keywords(behind, leading + bound)
        if each.name not in own.parameters
    ]
    return Signature(sorted(parameters + passed, key=lambda each: each.kind))


def keywords(signature: Signature, leading: int) -> list[Parameter]:
    """Return the parameters that can go by name, after so many arguments by position."""
    return [
        each
        for place, each in enumerate(signature.parameters.values())
        if each.kind is each.KEYWORD_ONLY
        or (each.kind is each.POSITIONAL_OR_KEYWORD and place >= leading)
    ]


def _inner(function: Callable[..., Any]) -> tuple[Callable[..., Any] | None, int]:
    """Return the function that this one calls, and how many arguments it puts first."""
    if isinstance(function, functools.partial):
        return function.func, len(function.args)
    if isinstance(function, MethodType):
        return function.__func__, 1
    return getattr(function, "__wrapped__", None), 0
