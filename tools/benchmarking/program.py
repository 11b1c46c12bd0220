"""A program under measurement, and what Linux knows about it."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from attrs import frozen

from benchmarking.screen import BenchmarkError, Screen, wait_until

DMI = str(Path(sys.executable).with_name("dmi"))  # The command installed beside this Python.


def cpu_seconds(pid: int) -> float:
    """All threads, to the nanosecond. The id is what clock_getcpuclockid(3) would give."""
    return time.clock_gettime(~pid << 3 | 2)


def is_running(pid: int) -> bool:
    """Whether its main thread runs, or waits for a core."""
    return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "R"


@frozen
class Program:
    pid: int
    start_ms: float
    start_cpu_ms: float

    def resident_mib(self) -> float:
        pages = int(Path(f"/proc/{self.pid}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 2**20


@contextmanager
def running(
    command: list[str], screen: Screen, folder: Path, sound_to: Path | None = None
) -> Iterator[Program]:
    """Yields once the first frame is on the screen. Sound goes to that file, or nowhere."""
    no_loudspeaker = folder / "alsa.conf"
    device = f'file; slave.pcm {{ type null }}; file "{sound_to}"' if sound_to else "null"
    no_loudspeaker.write_text(f"pcm.default {{ type {device} }}\n")
    environment = os.environ | {
        "DISPLAY": screen.name,
        "QT_QPA_PLATFORM": "xcb",
        "QT_QUICK_BACKEND": "software",
        "ALSA_CONFIG_PATH": str(no_loudspeaker),
        "XDG_CONFIG_HOME": str(folder),
        "XDG_CACHE_HOME": str(folder),
        # An installed package has its bytecode.
        "PYTHONPYCACHEPREFIX": str(folder / "bytecode"),
        "PYTHONDONTWRITEBYTECODE": "",
    }
    wait_until(lambda: not screen.shows_white(), "an empty screen")
    began = time.monotonic()
    with subprocess.Popen(command, env=environment) as process:
        try:
            wait_until(
                lambda: screen.shows_white() or process.poll() is not None, "a first frame", 0.002
            )
            if process.poll() is not None:
                raise BenchmarkError(f"{' '.join(command)} ended before its first frame")
            elapsed = time.monotonic() - began
            yield Program(process.pid, 1000 * elapsed, 1000 * cpu_seconds(process.pid))
        finally:
            process.terminate()
