"""Wine in a Debian root, with a virtual screen and no network but loopback."""

import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from attrs import frozen
from debian_root import DebianRoot, cached_root

_PACKAGES = ["wine", "wine64", "xvfb", "xdotool", "libasound2t64", "fonts-liberation"]
_ENVIRONMENT = {
    "WINEPREFIX": "/work/prefix",
    "WINEDEBUG": "-all",
    # NumPy needs Microsoft's C library. Without the other two, Wine offers to download them.
    "WINEDLLOVERRIDES": "ucrtbase=n,b;mscoree=;mshtml=",
    "DISPLAY": ":0",
    "HOME": "/work",
}
# The screen's pixels are kept in a file, so that they can be seen from outside the root.
_SESSION = """
Xvfb :0 -screen 0 1280x800x24 -fbdir /work -nolisten tcp -noreset 2>/dev/null &
until [ -e /tmp/.X11-unix/X0 ]; do sleep 0.1; done
[ -e "$WINEPREFIX/system.reg" ] || { wineboot --init && wineserver --wait; } >/dev/null 2>&1
wineserver --persistent && wineboot >/dev/null 2>&1
"$@"
"""


@frozen
class Wine:
    """A Windows of its own in `folder`."""

    root: DebianRoot
    folder: Path

    @classmethod
    def install(cls, folder: Path) -> "Wine":
        wine = cls(cached_root("amd64", _PACKAGES), folder)
        subprocess.run(wine.command("wineserver", "--kill"), check=True, stdin=subprocess.DEVNULL)
        return wine

    def command(self, *words: str, environment: Mapping[str, str] | None = None) -> list[str]:
        """What runs a Linux program, such as `wine`. All that it starts ends with it."""
        return self.root.command(
            *("sh", "-c", _SESSION, "session", *words),
            shares={"/work": self.folder, "/tmp": Path(tempfile.mkdtemp(dir=self.folder))},
            environment=_ENVIRONMENT | dict(environment or {}),
            directory="/work",
        )

    def on_host(self, path: PureWindowsPath) -> Path:
        return self.folder.joinpath("prefix", "drive_c", *path.parts[1:])

    def copy_in(self, source: Path, target: PureWindowsPath) -> None:
        shutil.copytree(source, self.on_host(target))
