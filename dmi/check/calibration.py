"""Calibrates touch: five crosses, and then a target that proves the result."""

import math

from attrs import evolve

from dmi.check.fit import describe, fit
from dmi.check.navigator import Navigator
from dmi.check.page import Page, Tap
from dmi.check.touchscreen import Touchscreen
from dmi.errors import JobError
from dmi.files.touch import Calibration, Point

_CROSSES = ((0.1, 0.1), (0.9, 0.1), (0.9, 0.9), (0.1, 0.9), (0.5, 0.5))
_TARGET = 0.75, 0.4  # On no axis of symmetry, so that no wrong map can hit it.
_REACH = 0.06
_SECONDS_FOR_A_CROSS, _SECONDS_TO_CONFIRM = 30, 15
_UNCHANGED = "Touch is as it was."


class CalibrationPage(Page):
    title, view, fills_screen = "Calibration", "cross", True

    def __init__(self, navigator: Navigator, screen: Touchscreen) -> None:
        self._navigator, self._screen = navigator, screen
        self._sensed: list[Point] = []
        self._found: Calibration | None = None
        self._timer = navigator.clock.timer(
            lambda: navigator.back(f"The time ran out. {_UNCHANGED}", "bad")
        )

    def opened(self) -> None:
        self._timer.start(_SECONDS_FOR_A_CROSS)

    def closed(self) -> None:
        self._timer.stop()
        self._screen.try_out(self._screen.mounting.calibration)

    def text(self) -> str:
        left = math.ceil(self._timer.due - self._navigator.clock.now())
        if self._found:
            return (
                f"The sensor is {describe(self._found)}.\n"
                f"Touch the ring to keep the correction. In {left} s it is undone."
            )
        return (
            f"Touch the middle of the cross, and lift your finger: {len(self._sensed) + 1} of "
            f"{len(_CROSSES)}.\nTo leave, press any key or wait {left} s."
        )

    def drawing(self) -> dict[str, object]:
        x, y = _TARGET if self._found else _CROSSES[len(self._sensed)]
        return {"x": x, "y": y, "ring": bool(self._found)}

    def take_key(self, number: int | None) -> bool:
        self._navigator.back(_UNCHANGED)
        return True

    def take_tap(self, tap: Tap) -> None:
        if self._found is None:
            self._take_cross(tap.sensed)
        elif math.dist(tap.landed, _TARGET) <= _REACH:
            self._keep(self._found)

    def _take_cross(self, sensed: Point) -> None:
        self._sensed.append(sensed)
        self._timer.start(_SECONDS_FOR_A_CROSS)
        if len(self._sensed) < len(_CROSSES):
            return
        try:
            self._found = fit(self._sensed, [self._screen.on_screen(cross) for cross in _CROSSES])
        except ValueError as error:
            self._navigator.back(f"The calibration is refused: {error}. {_UNCHANGED}", "bad")
        else:
            self._screen.try_out(self._found)
            self._timer.start(_SECONDS_TO_CONFIRM)

    def _keep(self, found: Calibration) -> None:
        try:
            self._screen.keep(evolve(self._screen.mounting, calibration=found))
        except JobError as error:
            self._navigator.back(f"{error} The correction lasts only on this screen.", "bad")
        else:
            self._navigator.back(f"Calibrated and saved. The sensor is {describe(found)}.", "good")
