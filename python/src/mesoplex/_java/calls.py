"""Runs an operation in Java, and passes on what it says and asks on the way."""

import itertools
import logging
import os
import sys
import time
from collections.abc import Callable, Generator, Mapping
from contextlib import closing
from typing import Any

from .._errors import InputError, JavaError, log, warn
from . import machine

Answerer = Callable[[str, Any], Mapping[str, object]]
"""Answers a question of Java, given its kind and its content."""

_POLL_MILLISECONDS = 50
_SECONDS_TO_STOP = 5
_ERRORS: dict[str, type[Exception]] = {
    "input": InputError,
    "io": OSError,
    "memory": MemoryError,
    "timeout": TimeoutError,
    "java": JavaError,
}
_numbers = itertools.count()


def call(operation: str, arguments: Mapping[str, object], answerer: Answerer | None = None) -> Any:
    """Return the result of an operation."""
    with closing(items(operation, arguments, answerer)) as results:
        return next(results)


def items(
    operation: str, arguments: Mapping[str, object], answerer: Answerer | None = None
) -> Generator[Any, None, None]:
    """Yield the items of an operation, and last its result. Closing this stops the operation."""
    java = machine.running()
    number = next(_numbers)
    bar = _ProgressLine()
    ended = False
    try:
        java.bridge.start(number, *java.encode({**arguments, **_common(operation)}))
        while not ended:
            # The wait is short, since Python handles Ctrl-C only between two of them.
            text = java.bridge.next(number, _POLL_MILLISECONDS)
            if text is None:
                continue
            text = str(text)
            ended = _is_last(text)
            event = java.decode(number, text)
            kind, content = event["event"], event["content"]
            if kind == "progress":
                bar.show(content)
            elif kind == "note":
                log.info("%s", content)
            elif kind == "warning":
                bar.clear()
                warn(content)
            elif kind == "error":
                raise _ERRORS[content["kind"]](content["message"])
            elif kind == "result":
                yield content
            elif kind == "item":
                # Java draws the next one while the user has this one.
                java.bridge.answer(number, *java.encode({}))
                yield content
                java = machine.running()
            else:
                answer = answerer(kind, content) if answerer else {}
                java.bridge.answer(number, *java.encode(answer))
    finally:
        bar.clear()
        if machine.is_running():
            _end(java.bridge, number, ended)


def _common(operation: str) -> dict[str, object]:
    return {
        "operation": operation,
        "folder": os.getcwd(),
        "threads": machine.setup.threads,
        "plugins": machine.setup.plugins,
        "loads": machine.setup.loads,
        "verbose": log.isEnabledFor(logging.DEBUG),
    }


def _is_last(event: str) -> bool:
    return event.startswith(('{"event":"result"', '{"event":"error"'))


def _end(bridge: Any, number: int, ended: bool) -> None:
    """Stop a call, and wait until it has let go of its cores and its folder."""
    try:
        if not ended and bridge.cancel(number):
            deadline = time.monotonic() + _SECONDS_TO_STOP
            while not ended and time.monotonic() < deadline:
                ended = _is_last(str(bridge.next(number, _POLL_MILLISECONDS)))
    finally:
        bridge.close(number)


class _ProgressLine:
    """A line on standard error that is redrawn in place, where somebody may be watching."""

    def __init__(self) -> None:
        self._shown = 0

    def show(self, text: str) -> None:
        wanted = machine.setup.progress
        if sys.stderr is not None and (_is_watched() if wanted is None else wanted):
            print("\r" + text.ljust(self._shown), end="", file=sys.stderr, flush=True)
            self._shown = len(text)

    def clear(self) -> None:
        if self._shown:
            print("\r" + " " * self._shown + "\r", end="", file=sys.stderr, flush=True)
            self._shown = 0


def _is_watched() -> bool:
    return sys.stderr.isatty() or type(sys.stderr).__module__.startswith("ipykernel")
