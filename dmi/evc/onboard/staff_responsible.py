"""The speed and distance of Staff Responsible (4.4.11), and override (5.8)."""

from math import inf

from dmi.etcs import Level, Mode
from dmi.evc.onboard.mode_names import LS, OS, PT, SB, SH, SN, SR, TR, UN
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, State

LONGEST_SR_DISTANCE = 100_000.0  # A.3.11
_ENDING_MODES = (TR, LS, OS, SH)  # 5.8.4.1 i
_ENDING_EVENTS = (
    Event.STOP_IF_IN_SR,
    Event.STOP_IF_IN_SH,
    Event.AUTHORITY_RECEIVED,
    Event.UNLISTED_GROUP,
)  # 5.8.4.1 d to g


class StaffResponsible:
    def __init__(self, state: State) -> None:
        self._state = state
        self.clear()

    def clear(self) -> None:
        self.distance: float | None = None
        self._last_reading = inf  # Of the odometer, as no balise group moves this end (3.6.7.3).
        self._run_before = 0.0
        self._speed: float | None = None

    @property
    def end(self) -> float:
        return self._last_reading + self._state.correction

    @property
    def supervised_end(self) -> float:
        """For the max safe front end, which counts only the doubt since the distance was set."""
        state = self._state
        if not state.doubt:
            return self.end
        own = state.confidence.over(state.confidence.run - self._run_before, 0)
        return self.end + round(state.doubt - own, 2)  # Rounded, so that the curves stay.

    @property
    def speed(self) -> float:
        """3.11.7.1.3"""
        return self._state.national.v_nvstff if self._speed is None else self._speed

    def set_speed(self, speed: float) -> None:
        self._speed = speed

    def set_distance(self, distance: float) -> None:
        """4.4.11.1.3.1"""
        state = self._state
        self.distance, self._last_reading = distance, state.inputs.odometer + distance
        self._run_before = state.confidence.run

    def begin(self) -> None:
        """4.4.11.1.6.2"""
        if self.distance is None:
            self.set_distance(self._state.national.d_nvstff)


class Override:
    def __init__(self, state: State, staff_responsible: StaffResponsible) -> None:
        self.is_active = False
        self.former_end = inf
        self._state = state
        self._staff_responsible = staff_responsible
        self._began_in_ntc = False
        self._began_at = self._until = 0.0
        self._former_sr_end = inf

    @property
    def is_shown(self) -> bool:
        """5.8.3.7.2. An STM's own override shows too, as SUBSET-074-2-7 tests in 7g6."""
        return self.is_active and (self._began_in_ntc or self._state.level.kind != Level.NTC)

    def begin(self, end_of_authority: float = inf) -> None:
        state, limits = self._state, self._staff_responsible
        self.is_active, self._began_in_ntc = True, state.level.kind == Level.NTC
        self._began_at = state.inputs.odometer  # 3.6.7.2
        self._until = state.now + state.national.t_nvovtrp  # 5.8.3.9
        # With an exact odometer, the location accuracy replaces the min safe antenna position.
        margin = 0 if state.inputs.accuracy else state.national.q_nvlocacc
        if state.mode in (*WITH_AUTHORITY, SB, PT):  # 5.8.3.1.1
            self.former_end = end_of_authority if state.mode in WITH_AUTHORITY else state.front
            self.former_end += margin
        self._former_sr_end = limits.end + margin if state.mode == SR else inf
        limits.clear()  # 4.4.11.1.6.5
        if state.mode == SR:
            limits.begin()

    def on_mode(self, mode: Mode) -> None:
        if mode in (*_ENDING_MODES, SB):
            self.is_active = False
        if mode != SR:
            self.former_end = inf  # 5.8.3.1.3

    def review(self) -> None:
        """5.8.4.1; after the mode transitions, as 5.8.4.2 has it."""
        state = self._state
        if Event.STOP_IF_IN_SR in state.events:
            self.former_end = inf
        if not self.is_active:
            return
        run = abs(state.inputs.odometer - self._began_at)
        has_run_out = state.now >= self._until or run > state.national.d_nvovtrp
        is_past_stop = state.mode not in (UN, SN) and (  # 5.8.4.1.1
            state.min_front > self.former_end
            or state.front > self._former_sr_end
            or any(event in state.events for event in _ENDING_EVENTS)
        )
        if state.min_front > self.former_end:
            self.former_end = inf
        self.is_active = not (has_run_out or is_past_stop)
