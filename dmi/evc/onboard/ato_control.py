"""The ATO selector, and what passes between the driver and an ATO (3.15.11, 4.4.16, 4.7.2)."""

from typing import Any

from dmi.codec.jru_codes import DriverAction
from dmi.etcs import Command, Item, Mode, items
from dmi.etcs.terms import AtoSelector
from dmi.evc.onboard.entry import Items
from dmi.evc.onboard.mode_names import AD, FS
from dmi.evc.onboard.recorder import JuridicalRecorder
from dmi.evc.onboard.state import Event, State
from dmi.evc.onboard.stored import Stored
from dmi.evc.ports import ToAto

_ACTIONS = {
    Command.ATO_ENGAGE: DriverAction.ATO_ENGAGE,
    Command.ATO_DISENGAGE: DriverAction.ATO_DISENGAGE,
    Command.SKIP_STOP: DriverAction.SKIP_STOPPING_POINT,
    Command.REVOKE_SKIP_STOP: DriverAction.REVOKE_SKIP_STOPPING_POINT,
}
ATO_BUTTONS = tuple(_ACTIONS)
_AT_A_STOP = (items.STOPPING_ACCURACY, items.DWELL_TIME, items.TRAIN_HOLD, items.DOORS)
_ON_THE_WAY = (items.NEXT_STOP, items.ARRIVAL_TIME, items.SKIP_STOP)
_ADVICE = (items.ADVICE_SPEED, items.COASTING, items.ADVICE_CHANGE)
# 4.7.2: what shows besides the ATO's status.
_SHOWN_IN: dict[Mode, tuple[Item[Any], ...]] = {
    FS: (*_AT_A_STOP, *_ON_THE_WAY, *_ADVICE),
    AD: (*_AT_A_STOP, *_ON_THE_WAY, items.ATO_WARNING),
}


class AtoControl:
    def __init__(self, state: State, stored: Stored, recorder: JuridicalRecorder) -> None:
        self._state = state
        self._stored = stored
        self._note = recorder.note_action
        self._is_on = True  # Our choice for the position that it was left in. No mode changes it.
        self._pressed: frozenset[Command] = frozenset()
        self._pressed_at = 0.0

    def select(self, position: AtoSelector | None) -> bool:
        """False if it is refused."""
        if self._state.inputs.ato is None:
            return False
        self._is_on = position is AtoSelector.ON
        self._note(DriverAction.ATO_ON if self._is_on else DriverAction.ATO_STAND_BY)
        if not self._is_on:
            self._state.events.append(Event.ATO_DISENGAGE_SELECTED)
        return True

    def press(self, button: Command) -> bool:
        """False if it is refused."""
        state = self._state
        is_disengage = button is Command.ATO_DISENGAGE
        if state.inputs.ato is None or not self._is_on or (is_disengage and state.mode != AD):
            return False
        self._note(_ACTIONS[button])
        self._pressed, self._pressed_at = self._pressed_now() | {button}, state.now
        if is_disengage:
            state.events.append(Event.ATO_DISENGAGE_SELECTED)
        elif button is Command.ATO_ENGAGE:
            state.events.append(Event.ATO_ENGAGE_SELECTED)
        return True

    def report(self) -> ToAto:
        state = self._state
        is_permitted = (
            state.mode in _SHOWN_IN
            and not state.is_braking
            and self._stored.description.covers(state.min_rear, state.front)
        )
        return ToAto(self._is_on, is_permitted, state.mode == AD, self._pressed_now())

    def values(self) -> Items:
        ato = self._state.inputs.ato
        values: Items = {
            items.ATO_SELECTOR: AtoSelector.ON if self._is_on else AtoSelector.STAND_BY,
        }
        if ato and self._is_on:
            shown = (items.ATO_STATUS, *_SHOWN_IN.get(self._state.mode, ()))
            values |= {item: ato.shown[item] for item in shown if item in ato.shown}
        return values

    @property
    def stopping_points(self) -> tuple[float, ...]:
        ato = self._state.inputs.ato
        if not (ato and self._is_on and self._state.mode in _SHOWN_IN):
            return ()
        return tuple(point + self._state.correction for point in ato.stopping_points)

    def _pressed_now(self) -> frozenset[Command]:
        return self._pressed if self._pressed_at == self._state.now else frozenset()
