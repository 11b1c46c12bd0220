"""Protection against movements that should not be (3.14.2, 3.14.3, 4.4.7, 4.4.14, 4.4.18)."""

from dmi.etcs.terms import Mode, SystemStatus
from dmi.evc.onboard.brakes import Brakes
from dmi.evc.onboard.mode_names import FS, LS, OS, PT, RV, SB, SH, SR, UN
from dmi.evc.onboard.reversing import Reversing
from dmi.evc.onboard.state import State

_FORWARDS, _BACKWARDS = 1, -1
# 4.5.2: the ways that a mode allows. Of these, the direction controller chooses one.
_WAYS = {
    SB: (),
    **dict.fromkeys((FS, LS, OS, SR), (_FORWARDS,)),
    **dict.fromkeys((PT, RV), (_BACKWARDS,)),
    **dict.fromkeys((SH, UN), (_FORWARDS, _BACKWARDS)),
}


class Protection:
    def __init__(self, state: State, brakes: Brakes, reversing: Reversing) -> None:
        self._state = state
        self._brakes = brakes
        self._reversing = reversing
        self._since: dict[int, float] = {}  # For each forbidden way, where it would count from.
        self._mode_entered_at = 0.0

    def on_mode(self, before: Mode) -> None:
        self._mode_entered_at = self._state.front
        self._since.clear()

    def review(self) -> None:
        state, brakes = self._state, self._brakes
        ways = _WAYS.get(state.mode)
        for way in (_FORWARDS, _BACKWARDS):
            is_allowed = ways is None or (way in ways and way == state.inputs.direction)
            if is_allowed or SystemStatus.RUNAWAY_MOVEMENT in brakes.reasons:  # 3.14.2.7
                self._since.pop(way, None)
                continue
            along = way * state.front
            self._since[way] = min(self._since.get(way, along), along)
            if along - self._since[way] > state.national.d_nvroll:
                brakes.demand(SystemStatus.RUNAWAY_MOVEMENT)
        is_backing = state.inputs.speed < 0  # 4.4.14.1.3.2, 4.4.18.1.4
        if state.mode == PT:
            if is_backing and self._mode_entered_at - state.front > state.national.d_nvpotrp:
                brakes.demand(SystemStatus.PT_DISTANCE_EXCEEDED)
        elif state.mode == RV:
            if self._reversing.remaining >= 0:
                brakes.revoke(SystemStatus.RV_DISTANCE_EXCEEDED)
            elif is_backing:
                brakes.demand(SystemStatus.RV_DISTANCE_EXCEEDED)
