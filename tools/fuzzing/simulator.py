"""The simulated train's inputs: line, train and track files, and the desk socket's lines."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from dmi import resources
from dmi.app.train_file import read_train
from dmi.clock import ManualClock
from dmi.evc.world.desk_protocol import DeskSession
from dmi.evc.world.line_file import DEMO, load_line
from dmi.evc.world.simulation import Simulation
from dmi.evc.world.track.file import load_track
from dmi.evc.world.track_summary import Summary
from fuzzing.target import Target, contents, saved

_SHORT_LINE = 'speeds = [{ at = 0, speed = 100 }]\nstops = [{ at = 900, name = "End" }]\n'
_EXTRAS = (
    "signals = [{ at = 50, overlap = 0, release_speed = 5, clears_within = 200 }]",
    "levels = [{ at = 0, level = 2 }]\non_sight = [{ at = 9, length = 30, speed = 5 }]",
    'levels = [{ at = 0, level = "NTC" }]\ncab_signals = [{ at = 0, aspect = "red" }]',
    "restrictions = [{ at = 1, length = 9, speed = 5 }]\nbalises = [{ at = 2 }]",
    "crossings = [{ at = 80, length = 20, speed = 50 }]\nkilometre_posts = [{ at = 0, km = 1.5 }]",
    'conditions = [{ at = 5, length = 50, kind = "horn" }]\ntexts = [{ at = 0, text = "Slow" }]',
    "levels = [{ at = 0, level = 2 }]\nevents = ["
    '{ at = 9, kind = "emergency_stop" }, { time = 1, kind = "radio_loss", seconds = 1 }]',
    "signals = [{ at = 90 }]\nevents = ["
    '{ at = 0, kind = "signal_failure", place = 90 }, { at = 30, kind = "balise_error" }]',
    'events = [{ at = 5, kind = "restriction", ahead = 9, length = 5, speed = 30 },'
    '{ time = 0, kind = "written_order", text = "Go", override = true }]',
    "gradients = [{ at = 0, permille = -50 }]\n[national_values]\nd_nvroll = 0\nv_nvstff = 5",
    '[national_values]\nq_nvguiperm = true\nd_nvstff = "infinite"\nm_nvktint = 0',
    "[national_values]\nkr_int = [{ above = 0, value = 0 }, { above = 150, value = 1 }]",
)
_START_SECONDS = 2
_ORDERS = b"auto off\ncab on\ndirection forward\nlever 50,5\nspeed 80\nstate\nspeed off\nrestart\n"
_ORDERS += "extras on\nextra BrakePipe=4.8\nextra Dveře=a b\nextra BrakePipe=\n".encode()
_ORDERS += b'event text text="Call me" acknowledge=true\nevent signal_stop ahead=900 seconds=1\n'
_ORDERS += b"event restriction speed=40 at=5\nevent missed_group\nevent signal_clear\n"
_demo = cache(lambda: load_line(DEMO))


def _take_line(data: bytes, folder: Path) -> None:
    """Through the start of mission, and then quickly over the first balises."""
    clock = ManualClock()
    simulation = Simulation(clock, load_line(str(saved(data, folder / "line.toml"))))
    clock.advance(_START_SECONDS)
    for _ in range(10):
        simulation.desk.supply_speed(160)
        clock.advance(0.1)


def _line_seeds() -> Iterator[bytes]:
    yield from contents(resources.LINES, "*.toml")
    yield from ((_SHORT_LINE + extra).encode() for extra in _EXTRAS)


def _take_train(data: bytes, folder: Path) -> None:
    train = read_train(saved(data, folder / "train.toml"))
    clock, line = ManualClock(), f"{_SHORT_LINE}national_values.q_nvguiperm = true".encode()
    simulation = Simulation(clock, load_line(str(saved(line, folder / "line.toml"))))
    simulation.use_train(train.entries, train.programmed())
    clock.advance(2 * _START_SECONDS)
    for _ in range(10):
        simulation.desk.supply_speed(300)
        clock.advance(0.1)


def _take_track(data: bytes, folder: Path) -> None:
    """Through the start of mission, and then quickly over the first entries."""
    clock = ManualClock()
    simulation = Simulation(clock, load_track(str(saved(data, folder / "track.txt"))))
    summary = Summary(simulation, lambda text: None)
    clock.advance(3 * _START_SECONDS)
    for _ in range(45):
        simulation.desk.supply_speed(160)
        clock.advance(0.1)
    summary.finish()


def _track_seeds() -> Iterator[bytes]:
    yield from contents(resources.LINES, "*.txt")
    yield b"Format 1\n0 radio 2002C00000001FFFFFE800\n9,5;Balise;A0 02 7F C0 20 02 7F FF # one\n"


def _take_desk(data: bytes, folder: Path) -> None:
    clock = ManualClock()
    session = DeskSession(Simulation(clock, _demo()), _check_answer)
    for start in range(0, len(data), 32):
        session.receive(data[start : start + 32])
        clock.advance(0.1)


def _check_answer(data: bytes) -> None:
    for line in data.decode("ascii").splitlines():
        assert line.split()[0] in ("etcs-desk", "brakes", "ok", "state", "error"), line


TARGETS = {
    "line": Target(_take_line, _line_seeds),
    "train": Target(_take_train, lambda: contents(resources.ROOT / "examples", "*-train.toml")),
    "track_file": Target(_take_track, _track_seeds),
    "desk": Target(_take_desk, lambda: [_ORDERS, *_ORDERS.splitlines(keepends=True)], 400),
}
