"""What the automatic driver does when the train is held up: follow an order, or give up."""

from math import inf

from dmi.etcs import Level, Mode, RadioConnection, items
from dmi.etcs.requests import Command, Entered
from dmi.evc.ports import CYCLE
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.desk import Desk
from dmi.evc.world.line_entries import PLATFORM
from dmi.evc.world.signals import Signals
from dmi.evc.world.staging.stage import Stage

_ORDER_SECONDS, _CALL_SECONDS = 10, 20
_PATIENCE_SECONDS = 180  # More than any repetition of the on-board takes.
_HOLDING = -0.5
_LEAST_ROOM = 2  # Metres.
_OVERRIDABLE = (Mode.FS, Mode.LS, Mode.OS, Mode.SR, Mode.PT)


class Recovery:
    def __init__(self, view: CabView, desk: Desk, signals: Signals, stage: Stage) -> None:
        self._view = view
        self._desk = desk
        self._signals = signals
        self._stage = stage
        self.reset()

    def reset(self) -> None:
        """It is called in each cycle in which the automatic driver does not drive."""
        self._farthest = -inf
        self._held = self._since_call = self._hopeless = 0.0

    @property
    def is_stuck(self) -> bool:
        """The train has long made no headway, and nothing is due that could help."""
        return self._hopeless > _PATIENCE_SECONDS

    @property
    def _has_no_room(self) -> bool:
        """By the planning area. At a standstill the permitted speed does not tell (3.13.10.6)."""
        view = self._view
        position = view[items.TRAIN_POSITION] or 0
        room = view.speeds[-1][0] - position if view.speeds else 0
        return view.mode == Mode.FS and room < _LEAST_ROOM

    def follow(self, front: float, *, is_standing: bool) -> None:
        view, stage = self._view, self._stage
        is_braked = bool(view[items.BRAKE])
        if stage.happened and (is_braked or (is_standing and self._has_no_room)):
            self._desk.lever = min(self._desk.lever, _HOLDING)
        is_held = is_standing and not self._signals.is_at_stop
        self._held = self._held + CYCLE if is_held else 0
        self._hopeless += CYCLE
        if front > self._farthest + 1:
            self._farthest, self._hopeless = front, 0
        elif self._signals.is_at_stop or stage.agenda.waits_for_time:
            self._hopeless = 0
        if self._held < _ORDER_SECONDS or view.requests:
            return
        if stage.may_override and not self._signals.is_emergency:
            self._follow_order(front)
        self._since_call += CYCLE
        is_cut_off = view[items.RADIO_CONNECTION] != RadioConnection.UP
        is_due = view[items.LEVEL] == Level.L2 and view.mode in _OVERRIDABLE
        if is_cut_off and is_due and self._since_call >= _CALL_SECONDS:
            self._since_call = 0
            view.request(Command.CONTACT_LAST_RBC)

    def _follow_order(self, front: float) -> None:
        view = self._view
        if view.mode == Mode.SN:  # Without its national system, it runs on in level 0.
            view.request(Entered((items.LEVEL_SELECTED.of(Level.L0),)))
        elif view.mode in _OVERRIDABLE:
            view.request(Command.OVERRIDE)
            signal = self._signals.next_at_stop(front)
            ends = [*self._signals.early_ends, *([signal.at] if signal else [])]
            near = (end for end in ends if end - front <= PLATFORM)
            self._signals.passable = min(near, default=self._signals.passable)
        else:
            return
        self._stage.may_override, self._held, self._hopeless = False, 0, 0
