"""A line's trackside, which works out what to say from its signals."""

from collections.abc import Iterable, Iterator, Sequence

from dmi.etcs import Level
from dmi.evc.ports import Send
from dmi.evc.world.antenna import Antenna
from dmi.evc.world.layout import Layout
from dmi.evc.world.line_entries import RUN_OUT, Area
from dmi.evc.world.radio_link import RadioLink
from dmi.evc.world.rbc import TracksideRbc
from dmi.evc.world.signals import Signals


class LineSide:
    is_stuck = False

    def __init__(self, layout: Layout, signals: Signals, radios: Sequence[RadioLink]) -> None:
        self._layout = layout
        self._signals = signals
        self._radios = radios
        contact = layout.line.national_values.t_nvcontact
        self._contact_seconds = contact if isinstance(contact, int) else None
        self._antenna = Antenna(layout, signals)

    @property
    def has_arrived(self) -> bool:
        return self._signals.has_arrived

    def is_off_the_end(self, front: float) -> bool:
        return front >= self._layout.line.length + RUN_OUT

    def level_at(self, front: float) -> Area:
        return self._layout.route.levels.current(front)

    def telegrams(self, before: float, now: float) -> Iterable[tuple[bytes, float]]:
        return self._antenna.read(before, now)

    def call(self, front: float, send: Send, rbc: int | None = None) -> TracksideRbc | None:
        if not self._layout.has_level(Level.L2, front):
            return None
        layout = self._layout
        number = rbc % 2**14 if rbc else 0
        if not layout.rbc_at(0) <= number <= layout.rbc_at(layout.line.length):
            number = layout.rbc_at(front)
        return TracksideRbc(layout, self._signals, self._antenna.passed, send, number)

    def follow(self, front: float, is_standing: bool) -> None:
        if self._signals.follow(front, is_standing):
            self.tell_rbc()
        if self._contact_seconds is not None:
            for rbc in self._rbcs():
                rbc.keep_contact(self._contact_seconds)

    def reset(self) -> None:
        self._antenna.passed.clear()
        self._signals.reset()

    def tell_rbc(self) -> None:
        """That a signal has cleared."""
        for rbc in self._rbcs():
            rbc.review()

    def _rbcs(self) -> Iterator[TracksideRbc]:
        return (radio.rbc for radio in self._radios if isinstance(radio.rbc, TracksideRbc))
