"""Measures the time from a key of the AP9's stand-in to its action, while the tour is drawn.

The stand-in runs in a process of its own and speaks only when it is polled.
"""

import multiprocessing
import random
import statistics
import tempfile
import threading
import time
from contextlib import closing
from multiprocessing.connection import Connection
from pathlib import Path

from PySide6.QtCore import QCoreApplication

from dmi import resources
from dmi.app.assembly import build_display
from dmi.app.scenarios import TOUR, scenario_named
from dmi.files.keys_profile import read_keys_profile
from dmi.links.keys.link import Ap9Link
from dmi.links.keys.stand_in import StandIn
from dmi.links.local.evc import play_locally
from dmi.links.qt_clock import QtClock
from dmi.view.application import start_qt
from dmi.view.window import DisplayWindow

PRESSES = 200
IDLE_SECONDS = 5


def press_keys(port: Path, results: Connection) -> None:
    pauses, times = random.Random(1), []
    with closing(StandIn(read_keys_profile(), port)) as device:
        while not device.polls:
            time.sleep(0.1)
        time.sleep(IDLE_SECONDS + 3)
        for key in ("louder", "quieter") * (PRESSES // 2):
            times.append(time.monotonic())
            device.press(key)
            time.sleep(0.1)
            device.release(key)
            time.sleep(pauses.uniform(0.08, 0.12))
        results.send(times)
        time.sleep(60)


def idle_share_of_a_core() -> float:
    thread = next(thread for thread in threading.enumerate() if thread.name == "keys")
    processor = time.pthread_getcpuclockid(thread.ident or 0)
    time.sleep(1)
    before = time.clock_gettime(processor)
    time.sleep(IDLE_SECONDS)
    return (time.clock_gettime(processor) - before) / IDLE_SECONDS


def measure(port: Path) -> None:
    ours, theirs = multiprocessing.Pipe()
    multiprocessing.Process(target=press_keys, args=(port, theirs), daemon=True).start()
    start_qt(off_screen=True)
    clock = QtClock()
    display = build_display(clock)
    actions: list[float] = []
    display.preferences.observers.append(lambda settings: actions.append(time.monotonic()))
    with (
        closing(DisplayWindow(display, resources.LAYOUTS / "SoftKey.qml", (800, 600))) as window,
        closing(Ap9Link(display.keys, display.preferences, str(port), read_keys_profile())),
        closing(clock),
    ):
        print(f"idle link: {idle_share_of_a_core():.1%} of a core")
        window.show()
        play_locally(clock, display, scenario_named(TOUR), loop=True)
        check = clock.timer(lambda: QCoreApplication.exit() if ours.poll() else check.start(1))
        check.start(1)
        QCoreApplication.exec()
    delays = sorted(1000 * (end - start) for start, end in zip(ours.recv(), actions, strict=True))
    median, high = statistics.median(delays), delays[int(0.99 * PRESSES) - 1]
    print(f"key to action: median {median:.0f}, 99 % {high:.0f}, most {delays[-1]:.0f} ms")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(folder, "ap9"))
