"""The pages that test touch and turn the picture."""

from functools import partial
from typing import get_args

from attrs import evolve

from dmi.check.calibration import CalibrationPage
from dmi.check.fit import describe
from dmi.check.navigator import Navigator
from dmi.check.page import Action, Fact, Page, Tap, Tone
from dmi.check.touchscreen import Touchscreen
from dmi.errors import JobError
from dmi.files.touch import Calibration, Mounting, Point, Rotation

_TARGETS = [(x, y) for y in (0.06, 0.3, 0.7, 0.94) for x in (0.045, 0.27, 0.5, 0.73, 0.955)]
_REACH = 0.04, 0.053  # Half a target's width and height.
_IDLE_SECONDS = 10
_MAX_MARKS = 100


class TouchPage(Page):
    title = "Touch"

    def __init__(self, navigator: Navigator, screen: Touchscreen, *, fullscreen: bool) -> None:
        self._navigator, self._screen, self._fullscreen = navigator, screen, fullscreen
        self._targets = _TargetsPage(navigator)

    def calibrate(self) -> None:
        """From wherever the owner is."""
        self._navigator.go_home()
        self._navigator.open(self)
        self._navigator.open(CalibrationPage(self._navigator, self._screen))

    def text(self) -> str:
        text = "A ring shows where each touch lands. If it is not under your finger, calibrate."
        return text if self._fullscreen else f"{text}\nA calibration needs --fullscreen."

    def tiles(self) -> list[Action]:
        mounting = self._screen.mounting
        uncalibrated = partial(self._keep, evolve(mounting, calibration=Calibration()))
        rotations = get_args(Rotation)
        rotation = rotations[(rotations.index(mounting.rotation) + 1) % len(rotations)]
        turned = partial(self._keep, evolve(mounting, rotation=rotation))
        return [
            Action("Targets", partial(self._navigator.open, self._targets), "Try the whole screen"),
            Action("Calibrate", self.calibrate, "Touch five crosses"),
            Action("Turn the picture", turned, "By 90 degrees clockwise"),
            Action("Forget the calibration", uncalibrated, usable=mounting.is_calibrated),
        ]

    def facts(self) -> list[Fact]:
        mounting = self._screen.mounting
        sensor = describe(mounting.calibration) if mounting.is_calibrated else "not calibrated"
        turn = f"turned by {mounting.rotation} degrees" if mounting.rotation else "upright"
        return [Fact("Targets", *self.summary()), Fact("Sensor", sensor), Fact("Picture", turn)]

    def report(self) -> list[Fact]:
        calibration = self._screen.mounting.calibration
        return [*self.facts(), Fact("Calibration", f"x {calibration.x}, y {calibration.y}")]

    def summary(self) -> tuple[str, Tone]:
        return self._targets.summary()

    def _keep(self, mounting: Mounting) -> None:
        try:
            self._screen.keep(mounting)
        except JobError as error:
            self._navigator.tell(str(error), "bad")
        else:
            self._navigator.tell("Saved. The display uses it whenever it fills the screen.", "good")


class _TargetsPage(Page):
    title, view, fills_screen = "Targets", "targets", True

    def __init__(self, navigator: Navigator) -> None:
        self._navigator = navigator
        self._hit: set[Point] = set()
        self._marks: list[Point] = []
        self._timer = navigator.clock.timer(navigator.back)

    def opened(self) -> None:
        self._hit, self._marks = set(), []
        self._timer.start(_IDLE_SECONDS)

    def closed(self) -> None:
        self._timer.stop()

    def text(self) -> str:
        return (
            f"Touch each square: {len(self._hit)} of {len(_TARGETS)}.\n"
            f"To leave, press any key or touch nothing for {_IDLE_SECONDS} s."
        )

    def drawing(self) -> dict[str, object]:
        return {
            "targets": [{"x": x, "y": y, "hit": (x, y) in self._hit} for x, y in _TARGETS],
            "reach": list(_REACH),
            "marks": [{"x": x, "y": y} for x, y in self._marks],
        }

    def summary(self) -> tuple[str, Tone]:
        if not self._marks:
            return "not tested", ""
        tone: Tone = "good" if len(self._hit) == len(_TARGETS) else "bad"
        return f"{len(self._hit)} of {len(_TARGETS)} targets hit", tone

    def take_key(self, number: int | None) -> bool:
        self._navigator.back()
        return True

    def take_tap(self, tap: Tap) -> None:
        self._marks = [*self._marks, tap.landed][-_MAX_MARKS:]
        self._timer.start(_IDLE_SECONDS)
        for x, y in _TARGETS:
            if abs(tap.landed[0] - x) <= _REACH[0] and abs(tap.landed[1] - y) <= _REACH[1]:
                self._hit.add((x, y))
        if len(self._hit) == len(_TARGETS):
            self._navigator.back("Every target was hit.", "good")
