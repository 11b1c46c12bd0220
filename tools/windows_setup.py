"""Sets up .venv on Windows, as setup.sh does elsewhere. Its argument may be an extra, such as dev.

It runs before anything is installed, and reports on standard error only.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / "Scripts" / "python.exe"


def set_up(extra: str) -> None:
    # A virtual environment survives neither a move nor the removal of its Python.
    made_for = f"{ROOT}\n{sys.base_prefix}\n".encode()
    if not (PYTHON.exists() and _holds(VENV / "made-for", made_for)):
        _say(f"creating {VENV}")
        _run([sys.executable, "-m", "venv", "--clear", str(VENV)], f"could not create {VENV}")
        (VENV / "made-for").write_bytes(made_for)
    # A copy of pyproject.toml records what has been installed from it.
    project, record = ROOT / "pyproject.toml", VENV / f"installed{extra}.toml"
    if not _holds(record, project.read_bytes()):
        _say("installing the Python packages; this takes a minute, once")
        pip = [str(PYTHON), "-m", "pip", "install", "-q", "--disable-pip-version-check"]
        _run([*pip, "-e", f".{extra}"], "pip could not install the packages; its reason is above")
        _make_link_relative()
        shutil.copy(project, VENV / "installed.toml")
        shutil.copy(project, record)


def _make_link_relative() -> None:
    """Pip writes the checkout's path as UTF-8, and Python 3.11 reads it in the local code page."""
    packages = VENV / "Lib" / "site-packages"
    for link in packages.glob("*etcs_dmi*.pth"):
        link.write_text(os.path.relpath(ROOT, packages), "ascii")


@contextmanager
def _taking_turns() -> Iterator[None]:
    """An EVC and a display are often started together; the second waits for the first."""
    name = f"dmi-set-up-{zlib.crc32(bytes(ROOT)):x}.lock"
    with Path(tempfile.gettempdir(), name).open("ab") as lock:
        while not _try_to_lock(lock.fileno()):
            time.sleep(0.5)
        yield


def _try_to_lock(descriptor: int) -> bool:
    if sys.platform == "win32":
        import msvcrt

        try:
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        except PermissionError:
            return False
    return True


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.read_bytes() == content


def _say(text: str) -> None:
    print(f"set-up: {text}", file=sys.stderr, flush=True)


def _run(command: list[str], failure: str) -> None:
    if subprocess.call(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr):
        sys.exit(f"set-up: {failure}")


if __name__ == "__main__":
    try:
        with _taking_turns():
            set_up(f"[{sys.argv[1]}]" if sys.argv[1:] else "")
    except OSError as error:
        sys.exit(f"set-up: {error}")
    except KeyboardInterrupt:
        sys.exit("set-up: interrupted")
