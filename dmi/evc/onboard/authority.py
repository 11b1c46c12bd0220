"""The movement authority with its timers (3.8), and the emergency stops that shorten it (3.10)."""

from collections.abc import Callable
from functools import partial
from math import inf

from attrs import define, evolve

from dmi.codec.bits import Values
from dmi.evc.monitoring import CALCULATED, EndOfAuthority, LimitOfAuthority
from dmi.evc.onboard.origin import SAME_PLACE, Origin, metres, speed
from dmi.evc.onboard.state import State

_NO_TIME_OUT = 1023
_CALCULATE, _NATIONAL = 126, 127  # V_RELEASEDP, V_RELEASEOL
NEW_END, END_KEPT, UNCONDITIONAL, ALREADY_PASSED = range(4)  # Q_EMERGENCYSTOP


@define
class _Timer:
    seconds: float
    expire: Callable[[], None]
    started: float | None = None
    start_location: float = -inf
    stop_location: float = inf


class Authority:
    def __init__(self, state: State) -> None:
        self.end: EndOfAuthority | LimitOfAuthority | None = None
        self.signal_speed = inf  # 3.11.6
        # Each deletes what lies beyond a location (A.3.4), and learns whether the on-board has
        # shortened the authority of its own accord.
        self.on_shortened: list[Callable[[float, bool], None]] = []
        self._state = state
        self._timers: dict[object, _Timer] = {}
        self._taken: tuple[Values, Origin] | None = None

    def clear(self) -> None:
        self.end, self.signal_speed, self._timers = None, inf, {}

    def reach(self, packet: Values, origin: Origin) -> float:
        """How far the track must be described for it (3.7.2.3.1)."""
        stop = self._stop(packet, origin, overlap=True)
        return stop.location if packet["V_LOA"] else stop.svl

    def end_of(self, packet: Values, origin: Origin) -> EndOfAuthority | LimitOfAuthority:
        stop, limit = self._stop(packet, origin, overlap=True), speed(packet["V_LOA"])
        return LimitOfAuthority(stop.location, limit) if limit else stop

    def is_shortened_by(self, new: EndOfAuthority | LimitOfAuthority) -> bool:
        """3.8.5.1.3, 3.8.5.1.4, 3.8.5.2.4"""
        if self.end is None or isinstance(new, LimitOfAuthority):
            return False
        return isinstance(self.end, LimitOfAuthority) or new.svl < self.end.svl - SAME_PLACE

    def seconds_left(self) -> float:
        """Until the first section timer, or the timer of the LOA's speed, expires."""
        timers = (timer for key, timer in self._timers.items() if key not in ("end", "overlap"))
        ends = (timer.started + timer.seconds for timer in timers if timer.started is not None)
        return min(ends, default=inf) - self._state.now

    def take(self, packet: Values, origin: Origin) -> None:
        stop, end = self._stop(packet, origin, overlap=True), self.end_of(packet, origin)
        if self.is_shortened_by(end):
            self._delete_beyond(stop.svl, is_unasked=False)
        self.end, self._taken = end, (packet, origin)
        self.signal_speed = speed(packet["V_MAIN"]) if "V_MAIN" in packet else inf
        running, self._timers = self._timers, self._timers_of(packet, origin, stop)
        for key, timer in self._timers.items():
            if timer.started is None and timer.start_location < self._state.max_front:
                before = running[key].started if key in running else None
                timer.started = -inf if before is None else before  # 3.8.4.1.3, 3.8.4.4.4

    def reposition(self, information: Values, group: Origin) -> None:
        """3.8.5.2: the section that the train is in ends as far from the group as it says."""
        if self.end is None or self._taken is None:
            return
        packet, origin = self._taken
        if self.end.location < self._stop(packet, origin, overlap=False).location:
            return  # Our choice: what a time-out or a stop has withdrawn stays withdrawn.
        sections, start = [dict(section) for section in packet["sections"]], origin.location
        packet = packet | {"sections": sections}
        current, key = packet, "L_ENDSECTION"
        for section in sections:
            if (end := start + metres(packet, section["L_SECTION"])) > self._state.front:
                current, key = section, "L_SECTION"
                break
            start = end
        end = group.location + metres(information, information["L_SECTION"])
        current[key] = (end - start) / metres(packet, 1)
        self.end = None  # 3.8.5.2.4: this is no shortening.
        self.take(packet, origin)

    def review(self) -> None:
        state = self._state
        for key, timer in list(self._timers.items()):
            if timer.started is None and state.max_front >= timer.start_location:
                timer.started = state.now
            if state.min_front > timer.stop_location:  # 3.8.4.2.3
                del self._timers[key]
            elif timer.started is not None and (
                state.now - timer.seconds > timer.started
                or (key == "overlap" and (state.is_standing or timer.started == -inf))
            ):
                del self._timers[key]
                timer.expire()

    def withdraw_to_train(self) -> None:
        """A.3.4.1.3 [11]"""
        state = self._state
        self._shorten(EndOfAuthority(state.front, state.max_front if state.doubt else None))

    def stop_at(self, location: float) -> int:
        """3.10.2.2"""
        end = self.end
        if location < self._state.min_front:
            return ALREADY_PASSED
        self._delete_beyond(location, is_unasked=False)
        if isinstance(end, LimitOfAuthority) or (end and location <= end.location):
            self.end = EndOfAuthority(min(location, end.location))
            return NEW_END
        if end and location <= end.svl:
            self.end = evolve(end, supervised_location=location, release_speed=None)
        return END_KEPT

    def _shorten(self, stop: EndOfAuthority) -> None:
        """A time-out never extends an authority that another, or an emergency stop, has cut."""
        end = self.end
        is_at_limit = isinstance(end, LimitOfAuthority) and stop.location <= end.location
        if is_at_limit or (
            isinstance(end, EndOfAuthority) and (stop.location, stop.svl) < (end.location, end.svl)
        ):
            self.end = stop
            self._delete_beyond(stop.svl, is_unasked=True)

    def _delete_beyond(self, location: float, *, is_unasked: bool) -> None:
        for delete in self.on_shortened:
            delete(location, is_unasked)

    def _stop(self, packet: Values, origin: Origin, *, overlap: bool) -> EndOfAuthority:
        """3.8.4.5"""
        length = sum(part["L_SECTION"] for part in packet["sections"]) + packet["L_ENDSECTION"]
        stop = EndOfAuthority(origin.location + metres(packet, length), level_1="V_MAIN" in packet)
        if overlap and packet["Q_OVERLAP"]:
            beyond, release = packet["D_OL"], packet["V_RELEASEOL"]
        elif packet["Q_DANGERPOINT"]:
            beyond, release = packet["D_DP"], packet["V_RELEASEDP"]
        else:
            return stop
        stop = evolve(stop, supervised_location=stop.location + metres(packet, beyond))
        if release == _CALCULATE:
            return evolve(stop, release_speed=CALCULATED)
        given = self._state.national.v_nvrel if release == _NATIONAL else speed(release)
        return evolve(stop, release_speed=given or None)

    def _timers_of(
        self, packet: Values, origin: Origin, stop: EndOfAuthority
    ) -> dict[object, _Timer]:
        timers: dict[object, _Timer] = {}
        entry = origin.location
        for section in (*packet["sections"], packet):  # 3.8.4.2
            if section["Q_SECTIONTIMER"]:
                at_entry = EndOfAuthority(entry, None, self._state.national.v_nvrel or None)
                timers[entry] = _Timer(
                    _seconds(section["T_SECTIONTIMER"]),
                    partial(self._shorten, at_entry),
                    origin.time,
                    stop_location=entry + metres(packet, section["D_SECTIONTIMERSTOPLOC"]),
                )
            entry += metres(packet, section.get("L_SECTION", 0))
        if packet["V_LOA"]:  # 3.8.4.3
            expire = partial(self._shorten, stop)
            timers["limit"] = _Timer(_seconds(packet["T_LOA"]), expire, origin.time)
        if packet["Q_ENDTIMER"]:  # 3.8.4.1
            start = stop.location - metres(packet, packet["D_ENDTIMERSTARTLOC"])
            seconds = _seconds(packet["T_ENDTIMER"])
            timers["end"] = _Timer(seconds, self.withdraw_to_train, start_location=start)
        if packet["Q_OVERLAP"]:  # 3.8.4.4
            start = stop.location - metres(packet, packet["D_STARTOL"])
            expire = partial(self._shorten, self._stop(packet, origin, overlap=False))
            timers["overlap"] = _Timer(_seconds(packet["T_OL"]), expire, start_location=start)
        return timers


def _seconds(coded: int) -> float:
    return inf if coded == _NO_TIME_OUT else coded
