"""The wheels for Windows, fetched on Linux."""

import subprocess
import sys
import tomllib
import zipfile
from collections.abc import Iterator, Sequence
from functools import partial
from importlib.metadata import PathDistribution
from pathlib import Path
from typing import Any

from debian_root import cached_folder
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

from windows_packing.interpreter import VERSION

ROOT = Path(__file__).resolve().parents[2]
# Later releases need Windows' own icuuc.dll. Wine lacks it, so they could not be checked.
_QT = "PySide6-Essentials==6.8.3"
_FOR_WINDOWS = ("--platform=win_amd64", f"--python-version={VERSION}", "--only-binary=:all:")
_MARKERS = {
    **{"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows"},
    **{"platform_machine": "AMD64", "extra": ""},
    **{"python_version": VERSION, "python_full_version": f"{VERSION}.0"},
}


def wheels_to_run() -> Path:
    return fetched_wheels([*_project()["project"]["dependencies"], _QT])


def wheels_to_test() -> Path:
    """All that tools\\test.cmd installs. Hatchling asks for `editables` while it builds."""
    project, build = _project()["project"], _project()["build-system"]
    wanted = [*project["dependencies"], *project["optional-dependencies"]["dev"]]
    return fetched_wheels([*wanted, *build["requires"], "editables", _QT])


def fetched_wheels(requirements: Sequence[str]) -> Path:
    return cached_folder("windows-wheels", (VERSION, requirements), partial(_fetch, requirements))


def build_our_wheel(folder: Path) -> Path:
    _pip("wheel", "--no-deps", "--wheel-dir", folder, ROOT)
    return next(folder.glob("*.whl"))


def install(wheels: Sequence[Path], target: Path) -> None:
    options = ("--no-index", "--no-deps", "--no-compile", "--root-user-action=ignore", "--upgrade")
    _pip("install", *_FOR_WINDOWS, *options, "--target", target, *wheels)


def _project() -> dict[str, Any]:
    return tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))


def _fetch(requirements: Sequence[str], folder: Path) -> None:
    """Pip judges a dependency's condition by this system, and so misses those for Windows."""
    wanted = list(requirements)
    while True:
        _pip("download", *_FOR_WINDOWS, "--dest", folder, *wanted)
        if not (missing := sorted(set(_missing_for_windows(folder)) - set(wanted))):
            return
        wanted += missing


def _missing_for_windows(folder: Path) -> Iterator[str]:
    wheels = {parse_wheel_filename(wheel.name)[0]: wheel for wheel in folder.glob("*.whl")}
    for wheel in wheels.values():
        about = next(part for part in zipfile.Path(wheel).iterdir() if part.suffix == ".dist-info")
        for need in map(Requirement, PathDistribution(about).requires or []):
            is_needed = need.marker is None or need.marker.evaluate(_MARKERS)
            if is_needed and canonicalize_name(need.name) not in wheels:
                yield f"{need.name}{need.specifier}"


def _pip(*words: str | Path) -> None:
    command = [sys.executable, "-m", "pip", "-qq", "--disable-pip-version-check", *words]
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL)
