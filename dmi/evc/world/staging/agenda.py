"""What is still to happen: events by place or time, and the ends of those that last a while."""

from collections.abc import Callable, Iterable

from attrs import evolve

from dmi.evc.world.events.event import Event

_STOPS = ("emergency_stop", "conditional_stop")
_UNATTENDED_SECONDS = 60


class Agenda:
    """Times are seconds since the start of the run."""

    def __init__(self, events: Iterable[Event]) -> None:
        self._events = list(events)
        self._endings: list[tuple[float, Callable[[], None]]] = []
        if not any(event.kind == "revoke_stop" for event in self._events):
            # There may be no instructor to revoke them.
            self._events = [
                evolve(event, seconds=event.seconds or _UNATTENDED_SECONDS)
                if event.kind in _STOPS
                else event
                for event in self._events
            ]

    @property
    def waits_for_time(self) -> bool:
        return bool(self._endings) or any(event.time is not None for event in self._events)

    def add(self, event: Event) -> None:
        self._events.append(event)

    def __len__(self) -> int:
        return len(self._events) + len(self._endings)

    def clear(self) -> None:
        self._events.clear()

    def skip_to(self, place: float) -> None:
        self._events = [event for event in self._events if event.at is None or event.at >= place]

    def end_at(self, time: float, end: Callable[[], None]) -> None:
        self._endings.append((time, end))

    def take_due(self, time: float, front: float) -> list[Event]:
        """It also ends whatever has lasted its time."""
        for ending in [ending for ending in self._endings if ending[0] <= time]:
            self._endings.remove(ending)
            ending[1]()
        due = [
            event
            for event in self._events
            if (front >= event.at if event.at is not None else time >= (event.time or 0))
        ]
        for event in due:
            self._events.remove(event)
        return due
