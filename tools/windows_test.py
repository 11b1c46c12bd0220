"""Runs for test.cmd the checks that tools/test runs elsewhere. Arguments go to pytest."""

import os
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PROGRAMS = Path(sys.executable).parent


def _passes(program: str, *arguments: str) -> bool:
    return subprocess.call([PROGRAMS / program, *arguments]) == 0


def _types_agree() -> bool:
    if version("PySide6-Essentials").startswith("6.8."):
        print("left out, since the type hints of PySide6 6.8 are wrong")
        return True
    return _passes("mypy", "--platform=linux")  # Most of tools/ is for Linux alone.


def _qmllint_is_silent() -> bool:
    """It exits 0 after some of its messages, so any output counts as a failure."""
    files = [*Path("qml").rglob("*.qml"), *Path("layouts").rglob("*.qml")]
    command = [PROGRAMS / "pyside6-qmllint", "-I", ROOT / "qml", *files]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)  # type: ignore[arg-type]
    sys.stdout.buffer.write(done.stdout)
    return done.returncode == 0 and not done.stdout


def main() -> None:
    os.chdir(ROOT)
    # pytest tells its workers a path in UTF-8, which they would read in Windows' code page.
    os.environ["PYTHONIOENCODING"] = "utf-8"
    checks: dict[str, Callable[[], bool]] = {
        "ruff check": partial(_passes, "ruff", "check", "."),
        "ruff format": partial(_passes, "ruff", "format", "--check", "."),
        "mypy": _types_agree,
        "lint-imports": partial(_passes, "lint-imports", "--no-logo"),
        "qmllint": _qmllint_is_silent,
        "pytest": partial(_passes, "pytest", "-n", "logical", *sys.argv[1:]),
    }
    failed = []
    for name, passes in checks.items():
        print(f"== {name}", flush=True)
        if not passes():
            failed.append(name)
    if failed:
        sys.exit(f"Failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
