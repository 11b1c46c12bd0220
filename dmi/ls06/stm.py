"""The cab signal and its vigilance check. The ids are those of layouts/stm/ls06/ls06.toml."""

from collections.abc import Callable
from enum import Enum, auto

from dmi.clock import Clock
from dmi.codec.stm import Packet, packet
from dmi.codec.stm_packets import Nid, State
from dmi.ls06.data import VigilanceInterval
from dmi.ls06.states import StmBase

NID_STM = 33


class Aspect(Enum):
    """The track's code for the next signal. The value is the id of its lamp."""

    YELLOW = 1  # Caution.
    RED = 2  # Stop.
    GREEN = 3  # Clear.
    ANNULUS = 4  # A yellow ring: reduced speed.


class Vigilance(Enum):
    BLUE = auto()  # Nothing is asked of the driver.
    DUE = auto()
    HORN = auto()
    BRAKE = auto()


# Our choices: where the driver is checked (None is no code), and for how long each step lasts.
_CHECKED = (Aspect.RED, Aspect.ANNULUS, None)
_STEPS = {
    Vigilance.BLUE: (None, Vigilance.DUE),  # The driver enters it.
    Vigilance.DUE: (3, Vigilance.HORN),
    Vigilance.HORN: (5, Vigilance.BRAKE),
}
_REDRAW_SECONDS = 1  # The display drops everything when it loses its EVC, and does not say so.
_RETRY_SECONDS = 0.1

_BLUE_LAMP, _UNLIT, _EYE, _RED_EYE = 5, 10, 21, 22  # An unlit lamp's icon is its id + _UNLIT.
_SHOWN, _FAST_FLASHING, _ON_RED = 1 << 9, 2 << 6, 2 << 3
_PRESSED = 0
_STOP, _REPEAT = 0, 2
_APPLY, _RELEASE, _NO_CHANGE = 1, 2, 3


class Ls06(StmBase):
    """A `standalone` one has no EVC to order it about, and is in DA from the start."""

    def __init__(
        self, clock: Clock, send: Callable[[bytes], None], *, standalone: bool = False
    ) -> None:
        super().__init__(NID_STM, clock, send, State.DA if standalone else State.PO)
        self.aspect: Aspect | None = None
        self.vigilance = Vigilance.BLUE
        self.interval = VigilanceInterval()
        self.can_be_seen: Callable[[], bool] = lambda: True
        self._moving = False
        self._step_timer = clock.timer(lambda: self._enter(_STEPS[self.vigilance][1]))
        self._redraw_timer = clock.timer(self._draw)

    @property
    def moving(self) -> bool:
        return self._moving

    @moving.setter
    def moving(self, moving: bool) -> None:
        self._moving = moving
        self._review_check()

    def set_aspect(self, aspect: Aspect | None) -> None:
        if aspect is not self.aspect:
            self.aspect = aspect
            self._review_check()
            self._draw()

    def take_up(self, state: State, *, is_braking: bool) -> None:
        """Its train has jumped to another moment. The check of the driver starts anew."""
        self.state = State.CS if state is State.CONDITIONAL_CS else state
        self.vigilance = Vigilance.BRAKE if is_braking else Vigilance.BLUE
        self._step_timer.stop()
        self.connect()

    def data_needs(self) -> list[Packet]:
        return self.interval.needs()

    def before_standby(self) -> None:
        if self.vigilance is Vigilance.BRAKE:
            self.post(_emergency_brake(_RELEASE))

    def on_state(self) -> None:
        if self.state is not State.DA:
            self._enter(Vigilance.BLUE)
        self._review_check()
        self._draw()

    def on_packet(self, received: Packet) -> None:
        if answers := self.interval.answers(received):
            self.post(*answers)
        if received.nid == Nid.BUTTON_EVENTS and any(
            event["Q_BUTTON"] == _PRESSED for event in received.values["events"]
        ):
            self._enter(Vigilance.BLUE)

    def _is_checking(self) -> bool:
        return self.state is State.DA and self._moving and self.aspect in _CHECKED

    def _review_check(self) -> None:
        """Neither a stop nor a better aspect ends a braking; only the button does."""
        has_changed = self._is_checking() != self._step_timer.running
        if has_changed and self.vigilance is not Vigilance.BRAKE:
            self._enter(Vigilance.BLUE)

    def _enter(self, step: Vigilance) -> None:
        before, self.vigilance = self.vigilance, step
        self._step_timer.stop()
        if step in _STEPS and self._is_checking():
            self._step_timer.start(_STEPS[step][0] or self.interval.seconds)
        if before is Vigilance.BRAKE and self.state is State.DA:  # SUBSET-058 7.8.1
            self.post(_emergency_brake(_RELEASE))
        if step is not before:
            self._draw()

    def _draw(self) -> None:
        """Sends the whole picture each time. In HS the display stores it until DA (13.2.1.5)."""
        self._redraw_timer.stop()
        if self.state in (State.HS, State.DA) and not self.can_be_seen():
            self._redraw_timer.start(_RETRY_SECONDS)
        elif self.state in (State.HS, State.DA):
            self._redraw_timer.start(_REDRAW_SECONDS)
            brake = [_emergency_brake(_APPLY)] if self.vigilance is Vigilance.BRAKE else []
            self.post(self._lamps(), self._button(), self._horn(), *brake)

    def _lamps(self) -> Packet:
        lit = {aspect.value: aspect is self.aspect for aspect in Aspect}
        lit[_BLUE_LAMP] = self.vigilance is Vigilance.BLUE
        lamps = [
            {
                "NID_INDICATOR": id,
                "NID_INDPOS": id,
                "NID_ICON": id if is_lit else id + _UNLIT,
                "M_IND_ATTRIB": _SHOWN,
                "X_CAPTION": "",
            }
            for id, is_lit in lit.items()
        ]
        return packet(Nid.INDICATORS, indicators=lamps)

    def _button(self) -> Packet:
        is_due, is_braking = self.vigilance is not Vigilance.BLUE, self.vigilance is Vigilance.BRAKE
        button = {
            "NID_BUTTON": 1,
            "NID_BUTPOS": 1,
            "NID_ICON": _RED_EYE if is_braking else _EYE,
            "M_BUT_ATTRIB": _SHOWN | _FAST_FLASHING * is_due | _ON_RED * is_braking,
            "X_CAPTION": "",
        }
        return packet(Nid.BUTTONS, buttons=[button])

    def _horn(self) -> Packet:
        command = _REPEAT if self.vigilance in (Vigilance.HORN, Vigilance.BRAKE) else _STOP
        return packet(Nid.SOUNDS, sounds=[{"NID_SOUND": 1, "Q_SOUND": command, "segments": []}])


def _emergency_brake(command: int) -> Packet:
    return packet(Nid.BRAKE_COMMAND, M_BIEB_CMD=command, M_BISB_CMD=_NO_CHANGE)
