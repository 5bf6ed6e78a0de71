"""Builds the jars with Maven, and puts them into the package."""

import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
INSTALLATION = Path("mesoplex/_installation")


def install_jars(target: Path) -> None:
    shutil.rmtree(target, ignore_errors=True)
    shipped = HERE / "src" / INSTALLATION
    if shipped.is_dir():
        shutil.copytree(shipped, target)
        return
    built = ROOT / "cli/target/mesoplex"
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit("error: building Mesoplex needs Maven (mvn) and a JDK 17 or later. Install them.")
    # Jars of an earlier version may lie there.
    shutil.rmtree(built, ignore_errors=True)
    options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-Plicenses", "-pl", "cli", "-am"]
    subprocess.run([maven, *options, "package"], cwd=ROOT, check=True)
    for folder in ("bin", "lib"):
        shutil.copytree(built / folder, target / folder)
    shutil.copytree(ROOT / "cli/target/extras/licenses", target / "licenses")
    shutil.copy(ROOT / "LICENSE", target)


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        install_jars(Path(self.build_lib) / INSTALLATION)


class SourceWithJars(sdist):
    """The Java source lies outside this folder, so a source archive holds the jars too."""

    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        install_jars(Path(base_dir) / "src" / INSTALLATION)


setup(cmdclass={"build_py": BuildWithJars, "sdist": SourceWithJars})
