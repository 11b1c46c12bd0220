"""Lists what a train meets on a line, by letting the automatic driver ride it once."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from functools import partial
from math import ceil

from dmi.clock import ManualClock
from dmi.codec import balise
from dmi.codec.radio import Nid
from dmi.errors import JobError
from dmi.evc.ports import Send
from dmi.evc.world.layout import Layout
from dmi.evc.world.line_entries import WITHOUT_ETCS, Area
from dmi.evc.world.simulation import Simulation
from dmi.evc.world.track import headers
from dmi.evc.world.track.entries import Entry
from dmi.evc.world.track.file import MAX_ENTRIES, track_text
from dmi.evc.world.trackside import Rbc

_LONGEST_STANDSTILL = 120  # Seconds beyond a stop's own wait.
_EMPTY_MESSAGE = 10  # Bytes of a message 24 without packets, which the stand-in RBC sends itself.


class _Listener:
    """A trackside that notes all that the line's own says."""

    is_stuck = False

    def __init__(self, simulation: Simulation) -> None:
        self.balises: dict[float, bytes] = {}
        self.messages: list[Entry] = []
        self._simulation = simulation
        self._side = simulation.trackside

    @property
    def has_arrived(self) -> bool:
        return self._side.has_arrived

    def is_off_the_end(self, front: float) -> bool:
        return self._side.is_off_the_end(front)

    def level_at(self, front: float) -> Area:
        return self._side.level_at(front)

    def telegrams(self, before: float, now: float) -> Iterable[tuple[bytes, float]]:
        read = list(self._side.telegrams(before, now))
        self.balises.update((place, telegram) for telegram, place in read)
        return read

    def call(self, front: float, send: Send, rbc: int | None = None) -> Rbc | None:
        return self._side.call(front, partial(self._overhear, send), rbc)

    def follow(self, front: float, is_standing: bool) -> None:
        self._side.follow(front, is_standing)

    def reset(self) -> None:
        self._side.reset()

    def _overhear(self, send: Send, message: bytes) -> None:
        if (message[0], len(message)) != (Nid.GENERAL, _EMPTY_MESSAGE):
            at = max(ceil(self._simulation.front * 10) / 10, 0)
            self.messages.append(Entry(at, "radio", headers.stamped(message, 0)))
        send(message)


def ride_for_entries(layout: Layout, advance: Callable[[float], None] | None = None) -> list[Entry]:
    """`advance` is told how much of the line is done, from 0 to 1."""
    line, clock = layout.line, ManualClock(datetime(2000, 1, 1))
    simulation = Simulation(clock, layout)
    listener = simulation.trackside = _Listener(simulation)
    simulation.on_arrival = simulation.stop
    patience = _LONGEST_STANDSTILL + max(stop.wait + stop.hold for stop in line.stops)
    moved_at = clock.now()
    while simulation.is_running:
        clock.advance(1)
        if advance:
            advance(min(max(simulation.front / line.length, 0), 1))
        if simulation.train.speed > 0:
            moved_at = clock.now()
        elif clock.now() - moved_at > patience:
            raise JobError(f"the automatic driver cannot go on from {simulation.front:.0f} m")
    if line.levels[-1].level in WITHOUT_ETCS:  # No authority would take the train to the last stop.
        listener.telegrams(simulation.front, line.length)
    balises = [Entry(at, "balise", data) for at, data in listener.balises.items()]
    entries = sorted(balises + listener.messages, key=lambda entry: entry.at)
    if not 0 < len(entries) <= MAX_ENTRIES:
        raise JobError(f"the train meets {len(entries)} entries; a track has 1 to {MAX_ENTRIES}")
    return entries


def exported_text(name: str, entries: list[Entry]) -> Iterator[str]:
    title = f"Exported from the line {name}."
    return track_text(title, ((entry, _comment(entry)) for entry in entries))


def _comment(entry: Entry) -> str:
    if entry.kind == "radio":
        return f"message {entry.data[0]}"
    telegram = balise.decode(entry.data)
    packets = " ".join(str(packet["NID_PACKET"]) for packet in telegram["packets"])
    return f"group {telegram['NID_BG']}, N_PIG {telegram['N_PIG']}, packets {packets}"
