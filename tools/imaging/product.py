"""Puts our wheel, and the Python packages that Debian lacks or has too old, into a root."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Iterable
from pathlib import Path

from debian_root import CACHE, DebianRoot

from imaging import debian

PROJECT = Path(__file__).resolve().parents[2]
_PYTHON = "3.13"
PACKAGES = f"/usr/local/lib/python{_PYTHON}/dist-packages"
_PLATFORMS = {"i386": "manylinux2014_i686", "amd64": "manylinux2014_x86_64"}
_FROM_DEBIAN = ("pyside6-essentials", "pillow", "pyzmq")
_FOR_REPORTS_ONLY = "matplotlib"
# It has no wheel for i386, and its other wheels bring an ALSA of their own.
_COMPILED = "simpleaudiohamiltoncs"


def requirements(extra: str = "") -> dict[str, str]:
    """Those of pyproject.toml, by their package's name."""
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    listed = project["optional-dependencies"][extra] if extra else project["dependencies"]
    return {re.split(r"[^\w-]", line)[0].lower(): line for line in listed}


def not_from_debian() -> dict[str, str]:
    unwanted = (*_FROM_DEBIAN, _FOR_REPORTS_ONLY)
    return {name: line for name, line in requirements().items() if name not in unwanted}


def install_product(root: DebianRoot, architecture: str, scratch: Path) -> None:
    wanted = not_from_debian()
    wanted[_COMPILED] = str(_compiled_wheel(wanted[_COMPILED], architecture))
    install_wheels(root, architecture, wanted.values())
    _pip("wheel", "--no-deps", "--wheel-dir", scratch, PROJECT)
    install_wheels(root, architecture, ["--no-deps", str(next(scratch.glob("etcs_dmi-*.whl")))])


def install_wheels(root: DebianRoot, architecture: str, wanted: Iterable[str]) -> None:
    platform = _PLATFORMS[architecture]
    target = ["--target", str(root / PACKAGES), "--python-version", _PYTHON, "--upgrade"]
    target += ["--platform", platform, "--platform", platform.replace("manylinux2014", "linux")]
    _pip("install", *target, "--only-binary=:all:", "--no-compile", *wanted)
    shutil.rmtree(root / PACKAGES / "bin", ignore_errors=True)  # They name the host's Python.
    for record in (root / PACKAGES).glob("*.dist-info/direct_url.json"):
        record.unlink()  # It names a folder of the host.
    # A compiled file knows its source's time, and the image keeps only whole seconds.
    for path in (root / PACKAGES).rglob("*"):
        os.utime(path, (seconds := int(path.stat().st_mtime), seconds))
    root.run("python3", "-m", "compileall", "-q", PACKAGES)


def _compiled_wheel(requirement: str, architecture: str) -> Path:
    folder = CACHE / "wheels" / architecture / requirement
    if not any(folder.glob("*.whl")):
        _pip("download", "--no-deps", "--no-binary", _COMPILED, "--dest", folder, requirement)
        source = next(folder.glob("*.tar.gz")).name
        build = ["wheel", "-q", "--no-deps", "--no-build-isolation", "--use-pep517", "-w", "/mnt"]
        debian.compiler(architecture).run("pip", *build, f"/mnt/{source}", shares={"/mnt": folder})
    return next(folder.glob("*.whl"))


def _pip(verb: str, *arguments: str | Path) -> None:
    quietly = {"PIP_QUIET": "2", "PIP_ROOT_USER_ACTION": "ignore"}
    command: list[str | Path] = [sys.executable, "-m", "pip", verb, *arguments]
    subprocess.run(command, check=True, env=os.environ | quietly)
