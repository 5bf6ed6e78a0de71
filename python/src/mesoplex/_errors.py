"""What the package raises and warns of."""

import logging
import os
import sys
import warnings
from types import FrameType

log = logging.getLogger("mesoplex")
log.addHandler(logging.NullHandler())


class InputError(ValueError):
    """A fault in a setting, an array or a file. The message says where, and what to do."""

    __module__ = "mesoplex"


class JavaError(RuntimeError):
    """Java is missing, too old or out of reach after a fork, or a plugin or Mesoplex failed."""

    __module__ = "mesoplex"


class MesoplexWarning(UserWarning):
    """A result that may not be what you meant, or data that was left out."""

    __module__ = "mesoplex"


def warn(message: str) -> None:
    """Log a warning, and issue it at the user's line."""
    log.warning("%s", message)
    package = os.path.dirname(__file__) + os.sep
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_code.co_filename.startswith(package):
        frame = frame.f_back
        level += 1
    warnings.warn(message, MesoplexWarning, stacklevel=level)
