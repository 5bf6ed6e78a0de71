"""The command mesoplex."""

import os
import signal
import subprocess
import sys

from ._errors import JavaError
from ._java import installation


def main() -> None:
    """Hand this process over to the launcher."""
    try:
        command, environment = installation.launcher(installation.java_home())
    except JavaError as error:
        sys.exit(f"error: {error}")
    if sys.platform == "win32":
        sys.exit(subprocess.run([*command, *sys.argv[1:]], env=environment).returncode)
    # Python ignores these, and the launcher would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execve(command[0], [*command, *sys.argv[1:]], environment)


if __name__ == "__main__":
    main()
