"""The RBC's question whether the track ahead is free (3.15.5)."""

from math import inf

from dmi.codec.bits import Values
from dmi.etcs import Level
from dmi.evc.onboard.origin import Origin, metres
from dmi.evc.onboard.state import State


class TrackAhead:
    def __init__(self, state: State) -> None:
        self._state = state
        self.clear()

    def clear(self) -> None:
        self._start = self._end = inf

    def take(self, message: Values, origin: Origin) -> None:
        self._start = origin.location + metres(message, message["D_REF"] + message["D_TAFDISPLAY"])
        self._end = self._start + metres(message, message["L_TAFDISPLAY"])

    @property
    def is_asked(self) -> bool:
        return self._start <= self._state.front <= self._end and self._state.level.kind == Level.L2
