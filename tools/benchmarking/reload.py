"""Times a save to its picture under --watch."""

import random
import statistics
import tempfile
import time
from functools import partial
from pathlib import Path

from benchmarking.program import DMI, running
from benchmarking.screen import Screen, virtual_screen, wait_until
from dmi import resources

_SAVES = 30
_LAYOUT = (resources.LAYOUTS / "Touchscreen.qml").read_text()


def _save(path: Path, blue: int) -> None:
    patch = f'Rectangle {{ width: 9; height: 9; color: "#{blue:06x}" }}'
    (new := path.with_suffix(".new")).write_text(_LAYOUT.removesuffix("}\n") + patch + "}")
    new.replace(path)


def _shows(screen: Screen, blue: int) -> bool:
    return screen.colour(4, 4) == blue


def main() -> None:
    pauses, times = random.Random(1), []
    with tempfile.TemporaryDirectory() as name, virtual_screen(folder := Path(name)) as screen:
        _save(layout := folder / "Mine.qml", 0)
        with running([DMI, "--watch", "--layout", str(layout)], screen, folder):
            for blue in range(1, _SAVES + 1):
                time.sleep(pauses.uniform(0.3, 0.4))
                began = time.monotonic()
                _save(layout, blue)
                wait_until(partial(_shows, screen, blue), "the saved layout", 0.002)
                times.append(1000 * (time.monotonic() - began))
    median = statistics.median(times)
    print(f"Save to picture: median {median:.0f} ms, longest of {_SAVES} {max(times):.0f} ms")
