import os
import subprocess
import sys
import textwrap
from collections.abc import Callable
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

CHECKOUT = Path(__file__).resolve().parents[2]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """Java keeps its first working folder, so every test also checks relative paths."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(CHECKOUT / "python/src"))


@pytest.fixture
def checkout() -> Path:
    return CHECKOUT


@pytest.fixture
def command() -> Callable[..., str]:
    """Runs the command, and returns what it printed."""

    def run(*arguments: str) -> str:
        done = subprocess.run(
            [sys.executable, "-m", "mesoplex", *arguments], capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


@pytest.fixture
def script() -> Callable[..., str]:
    """Runs a program in a new Python, and returns what it printed."""

    def run(code: str, **environment: str) -> str:
        Path("program.py").write_text(textwrap.dedent(code))
        done = subprocess.run(
            [sys.executable, "program.py"],
            capture_output=True,
            text=True,
            timeout=120,
            env={**os.environ, **environment},
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


@pytest.fixture
def small() -> dict[str, object]:
    return {
        "nodes": 40,
        "aspects": [{"name": "time", "size": 4, "ordered": True}],
        "dependencies": {"type": "temporal", "p": 0.9},
        "null-model": {"type": "uniform", "sets": 2},
        "edges": {"type": "sbm", "p-in": 0.5, "p-out": 0.05},
    }
