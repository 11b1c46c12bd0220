"""The automatic driver on a train with an ATO: it lets the ATO drive whenever that can."""

from dmi.etcs import Command, Mode, items
from dmi.etcs.requests import Entered
from dmi.etcs.terms import AtoSelector, AtoStatus, Doors, StoppingAccuracy
from dmi.evc.ports import CYCLE
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.desk import Desk
from dmi.evc.world.driving import Driving

_REACTION_SECONDS = 2.5  # Long enough for an onlooker to see what it answers.
_OPEN_THE_DOORS = (Doors.OPEN_BOTH, Doors.OPEN_LEFT, Doors.OPEN_RIGHT)
_EASING = 3  # km/h under the advised speed, from where it eases off.


class Attendant:
    def __init__(self, view: CabView, desk: Desk, driving: Driving) -> None:
        self._view = view
        self._desk = desk
        self._driving = driving
        self._seen: object = None
        self._seen_for = 0.0

    def lever(self, front: float) -> float:
        """Once a cycle. It also presses what the display asks for."""
        view = self._view
        seen = view[items.ATO_SELECTOR], view[items.ATO_STATUS], view[items.DOORS]
        self._seen_for = self._seen_for + CYCLE if seen == self._seen else 0
        self._seen = seen
        if self._seen_for >= _REACTION_SECONDS:
            self._seen_for = 0
            self._react()
        is_at_stop = view[items.STOPPING_ACCURACY] is StoppingAccuracy.ACCURATE
        if not is_at_stop:
            self._desk.doors_open = False
        if view.mode is Mode.AD or (is_at_stop and not self._may_leave_by_hand()):
            return 0
        lever = self._driving.lever(front)
        if lever < 0 and view[items.ATO_STATUS] is AtoStatus.READY:  # Braking would end the offer.
            view.request(Command.ATO_ENGAGE)
            return 0
        return self._as_advised(lever)

    def _react(self) -> None:
        view = self._view
        if view[items.ATO_SELECTOR] is AtoSelector.STAND_BY:
            view.request(Entered((items.ATO_SELECTOR.of(AtoSelector.ON),)))
        elif view[items.ATO_STATUS] is AtoStatus.READY:
            view.request(Command.ATO_ENGAGE)
        elif view[items.ATO_WARNING]:
            view.request(Command.ATO_DISENGAGE)
        elif view[items.DOORS] in (*_OPEN_THE_DOORS, Doors.CLOSE):
            self._desk.doors_open = view[items.DOORS] is not Doors.CLOSE

    def _may_leave_by_hand(self) -> bool:
        """The dwell time is over, and the ATO has not offered to drive."""
        view = self._view
        is_over = view[items.DWELL_TIME] == 0 and not self._desk.doors_open
        return is_over and view[items.ATO_STATUS] is not AtoStatus.READY

    def _as_advised(self, lever: float) -> float:
        view = self._view
        advised, speed = view[items.ADVICE_SPEED], view[items.TRAIN_SPEED] or 0
        if view[items.COASTING] or (view[items.ATO_STATUS] is AtoStatus.READY and not speed):
            return min(lever, 0)
        return lever if advised is None else min(lever, max((advised - speed) / _EASING, 0))
