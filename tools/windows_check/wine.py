"""Wine in a Debian root, with a virtual screen and no network but loopback."""

import shlex
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath

from attrs import frozen
from debian_root import DebianRoot, cached_root
from PIL import Image

_PACKAGES = ["wine", "wine64", "xvfb", "xdotool", "libasound2t64", "fonts-liberation"]
_SCREEN = (1280, 800)
_ENVIRONMENT = {
    "WINEPREFIX": "/mnt/prefix",
    "WINEDEBUG": "-all",
    # NumPy needs Microsoft's C library. Without the other two, Wine offers to download them.
    "WINEDLLOVERRIDES": "ucrtbase=n,b;mscoree=;mshtml=",
    "DISPLAY": ":0",
    "HOME": "/mnt",
}
# The screen's pixels are kept in a file, so that they can be seen from outside the root.
_PREPARATION = f"""
Xvfb :0 -screen 0 {_SCREEN[0]}x{_SCREEN[1]}x24 -fbdir /mnt -nolisten tcp -noreset 2>/dev/null &
until [ -e /tmp/.X11-unix/X0 ]; do kill -0 $! || exit; sleep 0.1; done
[ -e "$WINEPREFIX/system.reg" ] || (wineboot --init && wineserver --wait) >/dev/null 2>&1
wineserver --persistent && wineboot >/dev/null 2>&1
"""
PATIENCE = 1800  # Seconds. It only bounds a hang.


def windows(*words: object) -> str:
    """The shell's line that runs a Windows program."""
    return shlex.join(["wine", *map(str, words)])


@frozen
class Wine:
    """A Windows of its own in `folder`, which the root sees as /mnt."""

    root: DebianRoot
    folder: Path

    @classmethod
    def install(cls, folder: Path) -> "Wine":
        wine = cls(cached_root("amd64", _PACKAGES), folder)
        wine.run("true").check_returncode()
        return wine

    def command(self, script: str, environment: Mapping[str, str] | None = None) -> list[str]:
        """What runs a shell script. All that the script starts ends with it."""
        return self.root.command(
            *("sh", "-c", _PREPARATION + script),
            shares={"/mnt": self.folder, "/tmp": Path(tempfile.mkdtemp(dir=self.folder))},
            environment=_ENVIRONMENT | dict(environment or {}),
            directory="/mnt",
        )

    def run(
        self, script: str, environment: Mapping[str, str] | None = None
    ) -> subprocess.CompletedProcess[str]:
        command = self.command(script, environment)
        return subprocess.run(
            command, input="", capture_output=True, text=True, errors="replace", timeout=PATIENCE
        )

    @contextmanager
    def start(
        self, script: str, environment: Mapping[str, str] | None = None
    ) -> Iterator["subprocess.Popen[str]"]:
        """Both kinds of output come through `stdout`."""
        (self.folder / "Xvfb_screen0").unlink(missing_ok=True)
        with subprocess.Popen(
            self.command(script, environment),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        ) as process:
            try:
                yield process
            finally:
                process.kill()

    def on_host(self, path: PureWindowsPath) -> Path:
        return self.folder.joinpath("prefix", "drive_c", *path.parts[1:])

    def screenshot(self) -> Image.Image:
        """Black until the screen is there."""
        size = 4 * _SCREEN[0] * _SCREEN[1]
        file = self.folder / "Xvfb_screen0"
        pixels = file.read_bytes()[-size:] if file.exists() else b""
        return Image.frombytes("RGB", _SCREEN, pixels.ljust(size, b"\0"), "raw", "BGRX")
