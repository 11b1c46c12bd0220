"""The ways of measuring that the parts share."""

import socket
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from benchmarking.feed import Feed
from benchmarking.program import DMI, Program, cpu_seconds, running
from benchmarking.screen import HEIGHT, WIDTH, Screen, wait_until
from dmi.protocols import NATIVE

Samples = defaultdict[str, list[float]]

SETTLE = 1.0
YELLOW, ORANGE, RED, GREEN = 0xDFDF00, 0xEA9100, 0xBF0002, 0x00EA00
_ONE_FLUSH = 0.005  # Changes this close are parts of one frame.
_HUB = (242, 230)  # A pixel of the pointer's disc, below the digits.


@contextmanager
def display(
    screen: Screen,
    folder: Path,
    *options: str,
    sound_to: Path | None = None,
    protocol: str = NATIVE,
) -> Iterator[tuple[Program, Feed]]:
    with socket.create_server(("127.0.0.1", 0)) as listener, ExitStack() as feeds:
        command = [DMI, "run", "--size", f"{WIDTH}x{HEIGHT}"]
        command += ["--evc", f"{protocol}://127.0.0.1:{listener.getsockname()[1]}", *options]
        with running(command, screen, folder, sound_to) as program:
            yield program, feeds.enter_context(closing(Feed(listener, protocol)))


def load(samples: Samples, scene: str, program: Program, screen: Screen, seconds: float) -> None:
    """Frames are counted afterwards, as watching the screen would disturb the caches."""
    cpu(samples, scene, program, screen, seconds)
    samples["frames" + scene].append(_frame_rate(screen, seconds / 3))


def cpu(samples: Samples, scene: str, program: Program, screen: Screen, seconds: float) -> None:
    time.sleep(SETTLE)
    pids = {"cpu": program.pid, "server": screen.pid}
    began, before = time.monotonic(), {name: cpu_seconds(pid) for name, pid in pids.items()}
    time.sleep(seconds)
    elapsed = time.monotonic() - began
    for name, pid in pids.items():
        samples[name + scene].append(100 * (cpu_seconds(pid) - before[name]) / elapsed)


def _frame_rate(screen: Screen, seconds: float) -> float:
    began = changed = time.monotonic()
    frames, last = 0, screen.dial()
    while (now := time.monotonic()) < began + seconds:
        if (pixels := screen.dial()) != last:
            frames += now - changed > _ONE_FLUSH
            changed, last = now, pixels
        time.sleep(0.001)
    return frames / seconds


def latencies(show: Callable[[float, bool], float], seconds: float) -> list[float]:
    """`show` takes the time and which of two pictures; it waits for it and says when it asked."""
    began, delays = time.monotonic(), []
    show(0, False)
    for number in range(round(10 * seconds)):
        pause(0.08, number)
        delays.append(ms_since(show(time.monotonic() - began, number % 2 == 0)))
    return delays


def pause(seconds: float, number: int) -> None:
    """A little longer, by an amount that varies, so that input falls on every part of a frame."""
    time.sleep(seconds + number * 0.0037 % 0.016)


def ms_since(moment: float) -> float:
    return 1000 * (time.monotonic() - moment)


def pointer_is(screen: Screen, colour: int) -> bool:
    return screen.colour(*_HUB) == colour


def await_pointer(screen: Screen, colour: int) -> None:
    wait_until(lambda: pointer_is(screen, colour), "the pointer's colour")
