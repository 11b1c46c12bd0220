"""What a cab reads from a station, what a station reads from a cab, and the key file."""

from contextlib import suppress
from pathlib import Path

from dmi.app.cab_orders import carry_out
from dmi.clock import ManualClock
from dmi.errors import JobError
from dmi.evc.world.line_file import load_line
from dmi.evc.world.simulation import Simulation
from dmi.links.station import messages
from dmi.links.station.key import read_key
from dmi.links.station.messages import Order, Reply, Request, decode, encode
from fuzzing.target import Target, saved

_LESSON = '{"speeds":[{"at":0,"speed":80}],"stops":[{"at":900}]}'
_ORDERS = (
    *(Order("lesson", 0, _LESSON), Order("event", table='{"kind":"emergency_stop"}')),
    *(Order("pause"), Order("go_back", 0.1), Order("stop", 900), Order("start_at", 100)),
)
_REPLY = Reply(
    status=messages.CabStatus(
        name="Left",
        signals=(messages.SignalStatus(900, shows_stop=True),),
        criteria=(messages.MarkEntry("trips", "Trips: at most 0", "0", "pass"),),
    ),
    happenings=(messages.LogEntry(1, 2, "mode", "FS", 0),),
    screen=messages.ScreenPiece(lines="0.1000 evc-lost\n", is_latest=True),
)
_KEY = b"etcs-dmi class key 1\n" + b"5a" * 32 + b"\n"


def _take_request(data: bytes, folder: Path) -> None:
    try:
        request = decode(data, Request)
    except ValueError:
        return
    clock = ManualClock()
    simulation = Simulation(clock, load_line("demo"))
    simulation.keep_history()
    clock.advance(0.3)
    for order in request.orders:
        with suppress(ValueError, JobError):
            carry_out(order, simulation)


def _take_reply(data: bytes, folder: Path) -> None:
    """The lines of a screen are those of a recording, which has a target of its own."""
    try:
        reply = decode(data, Reply)
    except ValueError:
        return
    decode(encode(reply), Reply)


def _take_key(data: bytes, folder: Path) -> None:
    assert len(read_key(saved(data, folder / "class.key")).public) == 40


TARGETS = {
    "station": Target(_take_request, lambda: [encode(Request(orders=(o,))) for o in _ORDERS]),
    "cab": Target(_take_reply, lambda: [encode(_REPLY)]),
    "class-key": Target(_take_key, lambda: [_KEY]),
}
