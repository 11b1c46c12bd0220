"""A line's trackside, which works out what to say from its signals."""

from collections.abc import Iterable

from dmi.etcs import Level
from dmi.evc.ports import Send
from dmi.evc.world.antenna import Antenna
from dmi.evc.world.layout import Layout
from dmi.evc.world.line import RUN_OUT, Area
from dmi.evc.world.radio_link import RadioLink
from dmi.evc.world.rbc import TracksideRbc
from dmi.evc.world.signals import Signals


class LineSide:
    is_stuck = False

    def __init__(self, layout: Layout, signals: Signals, radio: RadioLink) -> None:
        self._layout = layout
        self._signals = signals
        self._radio = radio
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

    def call(self, front: float, send: Send) -> TracksideRbc | None:
        if not self._layout.has_level(Level.L2, front):
            return None
        return TracksideRbc(self._layout, self._signals, self._antenna.passed, send)

    def follow(self, front: float, is_standing: bool) -> None:
        if self._signals.follow(front, is_standing):
            self.tell_rbc()

    def reset(self) -> None:
        self._antenna.passed.clear()
        self._signals.reset()

    def tell_rbc(self) -> None:
        """That a signal has cleared."""
        if isinstance(self._radio.rbc, TracksideRbc):
            self._radio.rbc.review()
