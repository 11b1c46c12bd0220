"""The display held to a tenth of a core, as a stand-in for the AP9's Atom."""

import os
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from benchmarking.feed import Feed
from benchmarking.pointer import tip_steps
from benchmarking.program import cpu_seconds, is_running
from benchmarking.sampling import (
    ORANGE,
    SETTLE,
    YELLOW,
    Samples,
    await_pointer,
    cpu,
    display,
    ms_since,
    pause,
    pointer_is,
)
from benchmarking.scenes import BRAKING_HARD, MOVING, braking, warned
from benchmarking.screen import Screen, wait_until

SHARE = 0.1
POINTER_SCENES = (BRAKING_HARD, MOVING)
_LONGEST_WATCH = 3.5  # Seconds. It must end before the hard braking starts again.
_SLICE = 0.001
_QUIET = 0.15  # Without samples for this long, a sound has ended.


def measure_throttled(samples: Samples, screen: Screen, folder: Path, seconds: float) -> None:
    with (
        closing(Ear(folder / "sound")) as ear,
        display(screen, folder, sound_to=ear.path) as (program, feed),
        held_to_share(program.pid),
    ):
        for scene in POINTER_SCENES:
            with feed.playing(scene):
                cpu(samples, "throttled " + scene.name, program, screen, seconds / 2)
                steps = tip_steps(screen, watched := min(seconds, _LONGEST_WATCH))
            samples["pointer frames" + scene.name].append(len(steps) / watched)
            samples["pointer step" + scene.name].append(max(steps, default=0))
        with feed.playing(MOVING):
            time.sleep(SETTLE)
            # Each takes about half a second, and all must fit before the braking starts again.
            delays = [_warn(feed, screen, ear, number) for number in range(15)]
    samples["throttled colour"] += [colour for colour, _ in delays]
    samples["throttled sound"] += [sound for _, sound in delays]
    samples["first sound"].append(delays[0][1])


@contextmanager
def held_to_share(pid: int) -> Iterator[None]:
    """Stops our child after each slice until it has paid for the CPU time that it used.

    It saves nothing up while idle, so all its work takes as long as on a slower core. A child that
    sleeps and owes nothing is left alone, since each stop wakes all its threads at its own cost.
    """
    done = threading.Event()

    def hold() -> None:
        used = cpu_seconds(pid)
        while not done.is_set():
            began, before = time.monotonic(), used
            time.sleep(_SLICE)
            # Linux adds up a thread's time only as it stops running.
            if not is_running(pid) and (used := cpu_seconds(pid)) - before <= SHARE * _SLICE:
                continue
            os.kill(pid, signal.SIGSTOP)
            try:
                os.waitid(os.P_PID, pid, os.WSTOPPED | os.WEXITED | os.WNOWAIT)
                used = cpu_seconds(pid)
                done.wait(began + (used - before) / SHARE - time.monotonic())
            finally:
                os.kill(pid, signal.SIGCONT)

    thread = threading.Thread(target=hold)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


class Ear:
    """A pipe that stands for the sound device. Once it is full the player waits, as for a card."""

    def __init__(self, path: Path) -> None:
        self.path = path
        os.mkfifo(path)
        self._pipe = os.open(path, os.O_RDWR | os.O_NONBLOCK)

    def hears(self) -> bool:
        with suppress(BlockingIOError):
            return bool(os.read(self._pipe, 2**16))
        return False

    def await_silence(self) -> None:
        heard = time.monotonic()

        def is_silent() -> bool:
            nonlocal heard
            if self.hears():
                heard = time.monotonic()
            return time.monotonic() - heard > _QUIET

        wait_until(is_silent, "the end of the sound", 0.005)

    def close(self) -> None:
        os.close(self._pipe)
        self.path.unlink()


def _warn(feed: Feed, screen: Screen, ear: Ear, number: int) -> tuple[float, float]:
    """The milliseconds until the pointer is orange, and until the warning sounds."""
    ear.await_silence()
    pause(0, number)
    signs = {"colour": lambda: pointer_is(screen, ORANGE), "sound": ear.hears}
    delays: dict[str, float] = {}
    sent = feed.switch_to(warned)

    def both_came() -> bool:
        for name, came in signs.items():
            if name not in delays and came():
                delays[name] = ms_since(sent)
        return len(delays) == len(signs)

    wait_until(both_came, "the warning")
    feed.switch_to(braking)
    await_pointer(screen, YELLOW)
    return delays["colour"], delays["sound"]
