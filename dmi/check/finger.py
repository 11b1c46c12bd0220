"""Makes taps of the pointer's events, and notices a finger that stays down."""

from collections import deque
from collections.abc import Callable
from statistics import median

from PySide6.QtCore import QEvent

from dmi.check.calibration import CalibrationPage
from dmi.check.navigator import Navigator
from dmi.check.page import Page, Tap
from dmi.check.touchscreen import Touchscreen
from dmi.files.touch import Point
from dmi.view.mounting import NOWHERE, PRESS, RELEASE

HOLD_SECONDS = 3
_MARK_SECONDS = 0.7
_SAMPLES_KEPT = 50


class Finger:
    """`on_move` hears where the finger is in the picture, and an empty list once it has left."""

    def __init__(
        self,
        navigator: Navigator,
        screen: Touchscreen,
        on_move: Callable[[list[float]], None],
        on_hold: Callable[[], None],
    ) -> None:
        self._navigator, self._screen, self._on_move = navigator, screen, on_move
        self._samples: deque[Point] = deque(maxlen=_SAMPLES_KEPT)
        self._pressed_on: Page | None = None
        self._hold_timer = navigator.clock.timer(on_hold)
        self._mark_timer = navigator.clock.timer(lambda: on_move([]))
        screen.corrector.on_pointer = self._follow

    def _follow(self, kind: QEvent.Type, sensed: Point) -> None:
        page = self._navigator.page
        if kind == PRESS:
            self._pressed_on = page
            self._samples.clear()
            self._mark_timer.stop()
            if not isinstance(page, CalibrationPage):  # Aiming at a cross may take a while.
                self._hold_timer.start(HOLD_SECONDS)
        self._samples.append(sensed)
        self._on_move(list(self._screen.in_picture(sensed)))
        if kind == RELEASE:
            self._hold_timer.stop()
            self._mark_timer.start(_MARK_SECONDS)
            if page is self._pressed_on and sensed != NOWHERE:
                self._tap(page)
            self._pressed_on = None

    def _tap(self, page: Page) -> None:
        """A resistive sensor strays as the finger lands and lifts, hence the median."""
        x, y = map(median, zip(*self._samples, strict=True))
        page.take_tap(Tap((x, y), self._screen.in_picture((x, y))))
        self._navigator.on_change()
