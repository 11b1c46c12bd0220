"""One round of the baseline, of the display in every scene, and of the display with an STM."""

import socket
import sys
import time
from functools import partial
from pathlib import Path

from benchmarking import national
from benchmarking.feed import Feed
from benchmarking.program import Program, running
from benchmarking.sampling import (
    GREEN,
    ORANGE,
    RED,
    SETTLE,
    YELLOW,
    Samples,
    await_pointer,
    cpu,
    display,
    latencies,
    load,
    ms_since,
)
from benchmarking.scenes import FLASHING, SCENES, braking
from benchmarking.screen import Screen, pixel_of, wait_until
from dmi.codec.evc import general

_BRAKE_ROW = 440  # Of pixels, through area C9.


def measure_baseline(samples: Samples, screen: Screen, folder: Path, seconds: float) -> None:
    command = [sys.executable, str(Path(__file__).with_name("baseline.py"))]
    with running(command, screen, folder) as program:
        load(samples, "", program, screen, seconds)
        _footprint(samples, program)


def measure_display(samples: Samples, screen: Screen, folder: Path, seconds: float) -> None:
    with display(screen, folder) as (program, feed):
        for scene in SCENES:
            with feed.playing(scene):
                load(samples, scene.name, program, screen, seconds)
        samples["latency"] += latencies(partial(show_pointer, feed, screen), seconds)
        _footprint(samples, program)


def measure_national(samples: Samples, screen: Screen, folder: Path, seconds: float) -> None:
    """In a display of its own, so that the other figures are those without an STM."""
    (config := folder / "stm.toml").write_text(national.configuration())
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    options = "--stm-listen", str(port), "--stm-config", str(config)
    with (
        display(screen, folder, *options) as (program, feed),
        socket.create_connection(("127.0.0.1", port)) as stm,
    ):
        stm.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        with feed.playing(FLASHING):
            time.sleep(SETTLE)
            messages = national.buttons(national.RED), national.buttons(national.GREEN)
            sent = _show_buttons(stm, messages, screen, 0, green=False)
            samples["first buttons"].append(ms_since(sent))
            samples["buttons"] += latencies(partial(_show_buttons, stm, messages, screen), seconds)
            stm.sendall(national.buttons(national.RED | national.FLASHING))
            stm.sendall(
                national.indicators(national.GREEN | national.FLASHING | national.COUNTERPHASE)
            )
            wait_until(lambda: screen.colour(*_pixel(47, 1)) == YELLOW, "a flashing frame")
            cpu(samples, FLASHING.name, program, screen, seconds)
        with national.flooding(stm):
            samples["flooded"] += latencies(partial(_show_brake, feed, screen), seconds)


def _footprint(samples: Samples, program: Program) -> None:
    samples["memory"].append(program.resident_mib())
    samples["start"].append(program.start_ms)
    samples["start cpu"].append(program.start_cpu_ms)


def show_pointer(feed: Feed, screen: Screen, seconds: float, orange: bool) -> float:
    sent = feed.send(braking(seconds, over_speed=orange))
    await_pointer(screen, ORANGE if orange else YELLOW)
    return sent


def _show_buttons(
    stm: socket.socket, messages: tuple[bytes, bytes], screen: Screen, seconds: float, green: bool
) -> float:
    sent, colour = time.monotonic(), GREEN if green else RED
    stm.sendall(messages[green])
    wait_until(
        lambda: all(screen.colour(*_pixel(n, 6)) == colour for n in range(24)), "the buttons"
    )
    return sent


def _show_brake(feed: Feed, screen: Screen, seconds: float, shown: bool) -> float:
    sent = feed.send(general(Brake=shown))
    wait_until(
        lambda: any(screen.colour(x, _BRAKE_ROW) == RED for x in range(68)) == shown, "the brake"
    )
    return sent


def _pixel(index: int, inset: int) -> tuple[int, int]:
    """So many cells inside the corner of an STM's object."""
    x, y = national.corner(index)
    return pixel_of(x + inset, y + inset)
