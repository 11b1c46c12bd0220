"""How the automatic driver works the lever on a track: by the display alone."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf

from dmi.etcs import Command, Level, Mode, items
from dmi.evc.ports import CYCLE
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.driving import CRAWL, HOLDING, Driving
from dmi.evc.world.line_entries import CLEAR_OF_BALISES

_WITHOUT_LIMIT = 40  # km/h, where the display shows no permitted speed, as in SN.
_SHORT_OF_END = 3  # Metres. The extension may be listed just before the end of authority.
_OVERRIDE_SECONDS = 20
_PAST_THE_LAST = 50  # Metres. Without an authority, the train stops there.


def room_in_authority(view: CabView) -> float | None:
    """Metres to the end of the planning area's speed profile, if there is one."""
    position = view[items.TRAIN_POSITION]
    return view.speeds[-1][0] - position if view.speeds and position is not None else None


class DrivingByDisplay(Driving):
    """Of the route it knows only where the last entry lies."""

    _held_for = 0.0  # Seconds for which the display has let it go no further.

    def lever(self, front: float) -> float:
        speed, room = self._train.speed, self._room(front)
        allowed = self.allowed_acceleration(front)
        if room < inf:
            allowed = min(allowed, self._approach(0, room))
        is_held = speed < CRAWL and (room < _SHORT_OF_END or allowed <= 0)
        self._held_for = self._held_for + CYCLE if is_held and not speed else 0
        if self._held_for > _OVERRIDE_SECONDS and front < self._route.line.length - 1:
            self._held_for = 0
            self._view.request(Command.OVERRIDE)  # No signal will clear, and entries remain.
        if speed < 0 or is_held or self._view[items.BRAKE] or self._view.mode == Mode.SH:
            return HOLDING
        return self._train.lever_for(allowed)

    def _room(self, front: float) -> float:
        """To where it means to stop."""
        room, left = room_in_authority(self._view), self._route.line.length - front
        if room is None:
            return left + _PAST_THE_LAST
        if left < 0:
            return room - CLEAR_OF_BALISES
        # In level 1 the next authority lies on the rails, so it goes on at the release speed.
        may_pass = room > _SHORT_OF_END or self._view[items.RELEASE_SPEED]
        return inf if may_pass and self._view[items.LEVEL] == Level.L1 else room - _SHORT_OF_END

    def _limits(self, front: float) -> Iterator[tuple[float, float]]:
        view = self._view
        if view[items.PERMITTED_SPEED] is None:
            yield front, _WITHOUT_LIMIT
        position = view[items.TRAIN_POSITION] or 0
        for (start, _), (_, speed) in pairwise(view.speeds):
            if start - position > self._look_ahead():
                return
            if start > position and speed > 0:
                yield front + start - position, speed
