"""Plain and fixed texts, with their conditions for showing and ending (3.12.3)."""

from collections.abc import Callable
from functools import partial
from math import inf

from attrs import frozen

from dmi.codec.bits import Values
from dmi.codec.versions import VERSION_2_0, VERSION_2_2
from dmi.etcs.terms import FixedText
from dmi.evc.onboard.mode_names import AD
from dmi.evc.onboard.numbers import Numbers
from dmi.evc.onboard.origin import NO_DISTANCE, SAME_PLACE, Origin, metres
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.state import OperatingLevel, State
from dmi.evc.onboard.translation import version_of

MAX_TEXTS = 32  # Our choice; the oldest goes.
FIXED_TEXTS = tuple(FixedText)  # By Q_TEXT.
_ANY_MODE, _ANY_LEVEL, _NO_TIME = 15, 5, 1023
_AUTOMATIC_DRIVING = 3  # M_MODETEXTDISPLAY
_SERVICE_BRAKE, _EMERGENCY_BRAKE = 2, 3  # Q_TEXTCONFIRM

_Test = Callable[[], bool]


@frozen
class ShownText:
    wording: str
    is_important: bool
    asks: bool
    fixed: int | None  # Q_TEXT


class _Text:
    def __init__(self, state: State, packet: Values, origin: Origin) -> None:
        self.fixed: int | None = packet.get("Q_TEXT")
        self.wording = str(
            packet["X_TEXT"] if self.fixed is None else FIXED_TEXTS[self.fixed].english
        )
        self.packet = packet
        self.shown_at = inf
        self.asks = bool(packet["Q_TEXTCONFIRM"])
        self.is_over = False  # Its end condition is fulfilled.
        self._state = state
        self._combine = all if packet["Q_TEXTDISPLAY"] else any
        start, end = packet["start"], packet["end"]
        is_located = start["D_TEXTDISPLAY"] != NO_DISTANCE
        self.location = origin.location + metres(packet, start["D_TEXTDISPLAY"] * is_located)
        self._starts = self._being_in(start)
        self._ends: list[_Test] = [_Leaving(test).has_left for test in self._being_in(end)]
        if is_located:
            self._starts.append(self._is_reached)
        if end["L_TEXTDISPLAY"] != NO_DISTANCE:  # 3.12.3.4.6
            last = self.location + metres(packet, end["L_TEXTDISPLAY"])
            self._ends.append(partial(self._is_beyond, last))
        if (seconds := end["T_TEXTDISPLAY"]) != _NO_TIME:
            self._ends.append(partial(self._has_lasted, seconds))
        self._met = [False] * len(self._ends)

    def review(self) -> bool:
        """Whether it is still needed."""
        is_new = self.shown_at == inf
        if is_new:
            if self._starts and not self._combine(test() for test in self._starts):
                return True
            self.shown_at = self._state.now
        # 3.12.3.4.3.1.2, 3.12.3.4.3.1.4
        self._met = [met or test() for met, test in zip(self._met, self._ends, strict=True)]
        self.is_over = bool(self._met) and self._combine(self._met)
        return not self.is_over or (self.asks and not is_new)  # 3.12.3.4.4, 3.12.3.4.7.1

    def _is_reached(self) -> bool:
        return self._state.front >= self.location

    def _is_beyond(self, place: float) -> bool:
        return self._state.front > place

    def _has_lasted(self, seconds: float) -> bool:
        return self._state.now - seconds >= self.shown_at

    def _is_in_mode(self, code: int) -> bool:
        return self._mode_code() == code

    def _is_in_level(self, level: OperatingLevel) -> bool:
        return self._state.level == level

    def _mode_code(self) -> int:
        """Before version 2.2, a text takes AD as FS (6.6.4.2.2)."""
        is_automatic = self._state.mode == AD and version_of(self.packet) >= VERSION_2_2
        return _AUTOMATIC_DRIVING if is_automatic else self._state.mode_code

    def _being_in(self, condition: Values) -> list[_Test]:
        tests: list[_Test] = []
        if (mode := int(condition["M_MODETEXTDISPLAY"])) != _ANY_MODE:
            tests.append(partial(self._is_in_mode, mode))
        if condition["M_LEVELTEXTDISPLAY"] != _ANY_LEVEL:
            level = OperatingLevel.coded(condition["M_LEVELTEXTDISPLAY"], condition.get("NID_NTC"))
            tests.append(partial(self._is_in_level, level))
        return tests


class _Leaving:
    def __init__(self, is_in: _Test) -> None:
        self._is_in, self._was_in = is_in, False

    def has_left(self) -> bool:
        self._was_in = self._was_in or self._is_in()
        return self._was_in and not self._is_in()


class Texts:
    def __init__(self, state: State) -> None:
        self.shown: dict[int, ShownText] = {}
        self.service_brake = self.emergency_brake = False  # 3.12.3.4.7
        self._state = state
        self._stored: dict[int, _Text] = {}
        self.on_acknowledged: Callable[[Values], None] | None = None  # If the text asks for it.
        self._numbers = Numbers(1)
        self._refusals: dict[str, int] = {}  # The number of each.

    def clear(self) -> None:
        self._stored = {}

    def delete_beyond(self, location: float) -> None:
        """A.3.4.1.3 [8]"""
        self._stored = {
            number: text
            for number, text in self._stored.items()
            if text.location <= location or text.shown_at < inf
        }

    def take(self, packet: Values, origin: Origin) -> None:
        """Our choice: a text that is repeated is not shown twice."""
        new = _Text(self._state, packet, origin)
        is_known = any(
            (text.wording, text.fixed) == (new.wording, new.fixed)
            and (abs(text.location - new.location) <= SAME_PLACE)
            and not text.is_over
            for text in self._stored.values()
        )
        if not any(letter.isprintable() for letter in "".join(new.wording.split())):
            self._state.reject(title(packet), "it has nothing to show", "3.12.3.1")
        elif not is_known:
            self._stored[next(self._numbers)] = new
        if len(self._stored) > MAX_TEXTS:
            oldest = min(self._stored, key=lambda number: self._stored[number].asks)
            why = f"{MAX_TEXTS} newer texts are stored"
            self._state.reject(title(self._stored.pop(oldest).packet), why, "3.12.3.1")

    def acknowledge(self, number: int) -> ShownText | None:
        """3.12.3.4.3.2"""
        text = self._stored.get(number)
        if text is None or not text.asks:
            return None
        text.asks = False
        if text.packet["Q_TEXTREPORT"] and self.on_acknowledged:
            self.on_acknowledged(text.packet)
        if not text.packet["Q_CONFTEXTDISPLAY"] or self._state.version < VERSION_2_0:  # 6.6.2.1.1
            del self._stored[number]
        return self.shown.get(number)

    def review(self) -> None:
        self._stored = {number: text for number, text in self._stored.items() if text.review()}
        self.shown = {
            number: ShownText(text.wording, bool(text.packet["Q_TEXTCLASS"]), text.asks, text.fixed)
            for number, text in self._stored.items()
            if text.shown_at < inf
        }
        if self._state.data.refusals != tuple(self._refusals):
            self._refusals = {text: next(self._numbers) for text in self._state.data.refusals}
        for refusal, number in self._refusals.items():
            self.shown[number] = ShownText(refusal, True, False, None)
        late = [text.packet["Q_TEXTCONFIRM"] for text in self._stored.values() if text.is_over]
        self.service_brake, self.emergency_brake = _SERVICE_BRAKE in late, _EMERGENCY_BRAKE in late
