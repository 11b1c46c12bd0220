"""Times a station with twelve cabs, and a watched cab beside one that listens for no station."""

import os
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarking.program import cpu_seconds
from benchmarking.screen import BenchmarkError
from dmi.instructor.class_file import MAX_CABS
from dmi.links.station.key import make_key

_SETTLING_SECONDS = 20  # Until all have started, and the demo's trains are moving.
_SECONDS = 60  # A cab uses only about 40 ms in a second, so a short time gives a noisy ratio.


def _start(stack: ExitStack, folder: Path, *arguments: str) -> "subprocess.Popen[bytes]":
    """Off screen, Qt draws every frame all the same."""
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen", "XDG_CONFIG_HOME": str(folder)}
    command = [sys.executable, "-m", "dmi", *arguments]
    process = subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL)
    stack.enter_context(process)
    stack.callback(process.terminate)
    return process


def _free_ports() -> list[str]:
    with ExitStack() as stack:
        held = [
            stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(MAX_CABS)
        ]
        return [str(listener.getsockname()[1]) for listener in held]


def main() -> None:
    with TemporaryDirectory() as name, ExitStack() as stack:
        folder, ports = Path(name), _free_ports()
        make_key(key := folder / "class.key")
        run = "run", "--mute", "--no-desk", "--size"
        listen = "--station-key", str(key), "--station-listen"
        # These two ride the demo side by side. The station shows its first cab.
        alone = _start(stack, folder, *run, "800x600")
        watched = _start(stack, folder, *run, "800x600", *listen, ports[0])
        others = [_start(stack, folder, *run, "320x240", *listen, port) for port in ports[1:]]
        station = _start(stack, folder, "instructor", "--key", str(key), *ports)
        time.sleep(_SETTLING_SECONDS)
        if any(process.poll() is not None for process in (alone, watched, station, *others)):
            raise BenchmarkError("a cab or the station has ended")
        measured = station, watched, alone
        before = [cpu_seconds(process.pid) for process in measured]
        time.sleep(_SECONDS)
        of_station, of_watched, of_alone = (
            100 * (cpu_seconds(process.pid) - began) / _SECONDS
            for process, began in zip(measured, before, strict=True)
        )
    more = 100 * (of_watched / of_alone - 1)
    print(f"The station with {MAX_CABS} cabs: {of_station:.1f}% of a core; the goal is under 100%")
    print(f"A cab alone: {of_alone:.1f}% of a core. A watched cab: {of_watched:.1f}%")
    print(f"Being watched costs {more:.0f}% more; the goal is at most 20%")
