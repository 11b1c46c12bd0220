"""The objects of Automatic Train Operation."""

from typing import TYPE_CHECKING

from dmi.model.dial import Dial
from dmi.viewmodels.base import ViewModel, value

if TYPE_CHECKING:
    from dmi.model.ato import AtoInformation

_LONGEST_DWELL = 99 * 60 + 59  # What the format of 8.5.5.5 holds.
_LONGEST_NAME = 32  # Narrowed to its area, a longer one could not be read.


class AtoViewModel(ViewModel):
    """Automatic Train Operation (8.5). Its stopping points are among `Planning.orders`."""

    shown: bool = value(False, "Whether the EVC has an ATO, and its selector is on")
    statusSymbol: str = value("", "The ATO's status, for area G1")
    accuracySymbol: str = value("", "The stopping accuracy, for area G2")
    dwellMinutes: str = value("", "The dwell time's minutes; empty below one minute")
    dwellSeconds: str = value("", "The dwell time's seconds, as two digits if there are minutes")
    holdSymbol: str = value("", "Train hold, for area G3")
    doorSymbol: str = value("", "The door information, for area G4")
    nextStop: str = value("", "The name of the next stopping point")
    arrivalTime: str = value("", "The estimated arrival there, as hh:mm:ss")
    skipSymbol: str = value("", "The skip stopping point status, for area G5")
    adviceSpeed: float = value(-1, "The target advice speed in km/h, or -1 if it is not shown")
    adviceAngle: float = value(-144, "The target advice speed on the dial")
    coastingSymbol: str = value("", "The coasting advice, for area B8")
    adviceChangeShown: bool = value(False, "Whether the next advice change marker is shown")
    adviceChangeDistance: float = value(0, "The metres from the train to that marker")

    def show(self, ato: "AtoInformation | None", dial: Dial) -> None:
        if ato:
            self._show_objects(ato, dial)
        elif self.shown:
            from dmi.model.ato import AtoInformation

            self._show_objects(AtoInformation(), dial)
        self.shown = ato is not None

    def _show_objects(self, ato: "AtoInformation", dial: Dial) -> None:
        self.statusSymbol = ato.status or ""
        self.accuracySymbol = ato.accuracy or ""
        self.dwellMinutes, self.dwellSeconds = _dwell_time(ato.dwell_seconds)
        self.holdSymbol = ato.hold or ""
        self.doorSymbol = ato.doors or ""
        self.nextStop = _shortened(ato.next_stop)
        self.arrivalTime = _time_of_day(ato.arrival_time)
        self.skipSymbol = ato.skip or ""
        if ato.advice_speed is not None:
            self.adviceAngle = dial.angle(ato.advice_speed)
        self.adviceSpeed = -1 if ato.advice_speed is None else ato.advice_speed
        self.coastingSymbol = ato.coasting or ""
        if ato.advice_change is not None:
            self.adviceChangeDistance = ato.advice_change
        self.adviceChangeShown = ato.advice_change is not None


def _dwell_time(total: int | None) -> tuple[str, str]:
    """8.5.5.4 and 5"""
    if total is None:
        return "", ""
    minutes, seconds = divmod(min(total, _LONGEST_DWELL), 60)
    return (str(minutes), f"{seconds:02}") if minutes else ("", str(seconds))


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"


def _time_of_day(seconds: int | None) -> str:
    """8.5.7.4"""
    if seconds is None:
        return ""
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
