"""Runs the table of mode transitions, and says why a mode was entered (4.4, 4.6)."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from math import inf

from dmi.etcs import Mode, SystemStatus
from dmi.evc.onboard.mode_names import FS, NL, OS, PT, RV, SB, TR
from dmi.evc.onboard.mode_table import BY_PROFILE, CONDITIONS, TRANSITIONS, TRIP_REASONS, Facts
from dmi.evc.onboard.state import Event
from dmi.evc.onboard.statuses import READING_SECONDS

_ENTERING = {FS: SystemStatus.ENTERING_FS, OS: SystemStatus.ENTERING_OS}
_WAYS_OUT: dict[Mode, list[tuple[Mode, int]]] = defaultdict(list)
for _sources, _target, _numbers in TRANSITIONS:
    for _source in _sources:
        _WAYS_OUT[_source] += [(_target, number) for number in _numbers]


class Modes:
    def __init__(self, facts: Facts, observers: Sequence[Callable[[Mode], None]]) -> None:
        self._facts = facts
        self._state = facts.state
        self._observers = observers  # They get the mode that was left.
        self._trip_reason: SystemStatus | None = None
        self._is_entering = self._was_open = self._was_non_leading = False

    def review(self) -> None:
        state = self._state
        is_open = state.inputs.cab_active
        if self._was_open and not is_open and state.mode == SB:  # A.3.4.1.2 k
            self._enter(SB, 28)
        state.cab_openings += is_open and not self._was_open
        self._was_open = is_open
        for target, number in _WAYS_OUT[state.mode]:
            if CONDITIONS[number](self._facts):
                self._enter(target, number)
                break
        self._inform_driver()

    def _enter(self, mode: Mode, condition: int) -> None:
        state = self._state
        before, state.mode = state.mode, mode
        state.maintains_shunting = False  # 4.4.20.1.7
        self._is_entering = mode in _ENTERING
        if mode == TR:
            self._trip_reason = TRIP_REASONS[condition]
        self._facts.proposals.on_mode(by_profile=condition in BY_PROFILE)
        self._facts.stored.on_mode(before)
        for observer in self._observers:
            observer(before)

    def _inform_driver(self) -> None:
        state, statuses = self._state, self._state.statuses
        if self._trip_reason and state.mode in (TR, PT):  # 4.4.13.1.3, 4.4.14.1.2.1
            statuses.show(self._trip_reason)
        elif Event.NEWER_VERSION in state.events and state.mode != RV:  # 4.4.18.1.12
            statuses.show(SystemStatus.TRACKSIDE_NOT_COMPATIBLE, READING_SECONDS)
        if self._is_entering:  # 4.4.9.1.4, 4.4.12.1.7
            self._is_entering = not self._facts.is_train_described
        if self._is_entering:
            statuses.show(_ENTERING[state.mode])
        is_non_leading = state.mode == NL and state.inputs.non_leading
        if self._was_non_leading and not state.inputs.non_leading:  # 4.4.15.1.1.3
            statuses.show(SystemStatus.NL_NO_LONGER_PERMITTED, inf)
        self._was_non_leading = is_non_leading
