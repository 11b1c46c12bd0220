"""The events that need a line's signals or its RBC."""

from collections.abc import Callable
from functools import partial

from dmi.etcs import Level, Mode, items
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.events.event import Event
from dmi.evc.world.layout import Layout
from dmi.evc.world.line_entries import EndOfBlock, SlowStretch, Text
from dmi.evc.world.rbc import TracksideRbc
from dmi.evc.world.signals import Signals
from dmi.evc.world.staging.notices import Notices
from dmi.evc.world.staging.stops import MOST_STOPS, Stop, Stops

Ending = Callable[[], None] | None  # What undoes an event.
_AHEAD, _LENGTH = 1500, 500  # Metres, unless the event says otherwise.
_WITH_AUTHORITY = (Mode.FS, Mode.AD, Mode.LS, Mode.OS)


class Signaller:
    def __init__(self, layout: Layout, signals: Signals, view: CabView) -> None:
        self.notices = Notices(layout, view)
        self._stops = Stops(signals)
        self._route = layout.route
        self._signals = signals
        self._view = view

    def follow(self, now: float, front: float, rbc: TracksideRbc | None) -> None:
        self.notices.follow(front, rbc)
        if rbc:
            self._stops.follow(now, front, rbc)

    def act(self, event: Event, front: float, on_refusal: Callable[[str], None]) -> Ending:
        """Raises ValueError if it cannot apply. The train's own refusal comes later."""
        level = self._view[items.LEVEL] or self._route.levels.current(front).level
        match event.kind:
            case "signal_stop" | "signal_failure":
                return self._put_back(self._signal(event, front), event.kind == "signal_failure")
            case "signal_clear":
                signal = self._signal(event, front)
                self._signals.restore(signal)
                self._signals.clear(signal)
            case "shorten_authority" if level == Level.L1:  # Its authorities end at signals.
                return self._put_back(self._signal_from(self._place(event, front)), False)
            case "restriction" | "text" if level == Level.NTC:
                raise ValueError("a national system takes no restriction or text from ETCS")
            case "restriction":
                at, length = self._place(event, front), event.length or _LENGTH
                slow = SlowStretch(at=at, length=length, speed=event.speed or 0)
                self._signals.restrictions.append(slow)
                self.notices.add(slow)
            case "text":
                flags = {"important": event.important, "acknowledge": event.acknowledge}
                self.notices.add(Text(at=0, text=event.text, length=_LENGTH, fixed=None, **flags))
            case "revoke_stop":
                self._revoke_all()
            case _ if level != Level.L2:
                raise ValueError(f"it needs an RBC, and the train is in level {level.value}")
            case _:
                return self._stop(event, front, on_refusal)
        return None

    def _stop(self, event: Event, front: float, on_refusal: Callable[[str], None]) -> Ending:
        place = None if event.kind == "emergency_stop" else self._place(event, front)
        if place is not None and self._view.mode not in _WITH_AUTHORITY:
            raise ValueError("the train has no movement authority")
        if len(self._stops.pending) >= MOST_STOPS:
            raise ValueError(f"{MOST_STOPS} stops are in force already")
        stop = Stop(place, on_refusal)
        self._stops.order(stop, is_emergency=event.kind != "shorten_authority")
        return partial(self._stops.revoke, stop)

    def _revoke_all(self) -> None:
        if not self._stops.pending:
            raise ValueError("no emergency stop or shortened authority is in force")
        for stop in self._stops.pending:
            self._stops.revoke(stop)

    def _put_back(self, signal: EndOfBlock, has_failed: bool) -> Ending:
        self._signals.put_back(signal, has_failed=has_failed)
        return partial(self._signals.restore, signal)

    def _place(self, event: Event, front: float) -> int:
        ahead = _AHEAD if event.ahead is None else event.ahead
        place = max(round(front) + ahead, 0) if event.place is None else event.place
        if place > (length := self._route.line.length):
            raise ValueError(f"{place} m is past the last stop, at {length} m")
        return place

    def _signal(self, event: Event, front: float) -> EndOfBlock:
        """The next one, unless the event names a place. To clear, the next one at stop."""
        if event.place is not None or event.ahead is not None:
            return self._signal_from(self._place(event, front))
        if event.kind != "signal_clear":
            return self._signal_from(int(front) + 1)
        signal = self._signals.next_at_stop(front)
        if signal is None or signal.at == self._route.line.length:
            raise ValueError("no signal ahead shows stop, but for the end of the line")
        return signal

    def _signal_from(self, place: int) -> EndOfBlock:
        signal = self._route.signals.after(place - 1)
        if signal is None or signal.at == self._route.line.length:
            raise ValueError(f"there is no signal between {place} m and the end of the line")
        return signal
