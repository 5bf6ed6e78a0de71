"""Runs the Python that the README, the manual and the notebook show."""

import re
from collections.abc import Callable
from pathlib import Path

import pytest


def code_of(page: Path) -> str:
    return "\n".join(re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.S))


def test_the_readme(checkout: Path, script: Callable[..., str]) -> None:
    assert float(script(code_of(checkout / "README.md"))) > 0.8


def test_the_manual(checkout: Path, script: Callable[..., str]) -> None:
    pytest.importorskip("leidenalg")
    assert "(150, 20)" in script(code_of(checkout / "docs/python.md"))
    assert Path("study/results.csv").read_text().count(",ok,") == 24


def test_the_notebook(checkout: Path) -> None:
    pytest.importorskip("leidenalg")
    nbclient, nbformat = pytest.importorskip("nbclient"), pytest.importorskip("nbformat")
    notebook = nbformat.read(checkout / "examples/notebooks/new-method.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=".")

    outputs = [each for cell in notebook.cells for each in cell.get("outputs", [])]
    shown = [kind for each in outputs for kind in each.get("data", {})]
    assert shown.count("image/png") == shown.count("text/html") == 2
    assert Path("study/results.csv").read_text().count(",ok,") == 36
