"""Measures how many frames a second the real layout gets while its pointer sweeps the dial."""

from collections.abc import Callable
from contextlib import ExitStack, closing
from itertools import pairwise

from PySide6.QtQuick import QQuickItem, QQuickWindow

from dmi import resources
from dmi.app.assembly import build_display
from dmi.check.config import CheckConfig
from dmi.check.navigator import Navigator
from dmi.check.page import Action, Fact, Page, Tap, Tone
from dmi.codec.evc import encode, general
from dmi.links.local.evc import connect_locally
from dmi.model.themes import ThemeChoice
from dmi.view.frame_meter import FrameMeter
from dmi.view.pane import Pane

_WARM_UP, _SECONDS = 1.0, 5.0
_MESSAGE_EVERY = 0.1
_SWEEP_SECONDS = 3  # From 0 to the permitted speed. That is fast enough to need every frame.
_PERMITTED = 120


class FrameRatePage(Page):
    """The layout is loaded at the start, so that a mistake in it is among the first problems."""

    title = "Frame rate"

    def __init__(
        self,
        stack: ExitStack,
        navigator: Navigator,
        config: CheckConfig,
        window: QQuickWindow,
        parent: QQuickItem,
    ) -> None:
        self._navigator = navigator
        self._results: list[Fact] = []
        display = build_display(navigator.clock, config.display)
        pane = None
        with config.problems.noting():
            pane = Pane(display, config.display.layout, parent, interactive=False)
        if pane is None:
            display.preferences.themes = ThemeChoice()  # The fault may be a theme's.
            pane = Pane(display, resources.TOUCH_LAYOUT, parent, interactive=False)
        self._pane = stack.enter_context(closing(pane))
        FrameMeter(window, display)
        self._sweep = _SweepPage(navigator, pane, window, self._take_frames)

    def text(self) -> str:
        return (
            f"Measure shows the display for {_WARM_UP + _SECONDS:g} seconds with a moving pointer, "
            "and counts the frames. On a slow computer the display draws fewer on purpose, so "
            "that a warning never has to wait."
        )

    def facts(self) -> list[Fact]:
        results = self._results or [Fact("Frame rate", "not measured")]
        return [Fact("Layout", self._pane.path.name), *results]

    def buttons(self) -> list[Action]:
        return [Action("Measure", lambda: self._navigator.open(self._sweep))]

    def summary(self) -> tuple[str, Tone]:
        return self.facts()[1].value, ""

    def _take_frames(self, began: float, frames: list[float], ended: float) -> None:
        seconds = ended - began
        longest = max(later - earlier for earlier, later in pairwise([began, *frames, ended]))
        self._results = [
            Fact("Frame rate", f"{len(frames) / seconds:.1f} frames a second"),
            Fact("Counted", f"{len(frames)} frames in {seconds:.1f} s"),
            Fact("Longest pause", f"{1000 * longest:.0f} ms"),
        ]


class _SweepPage(Page):
    """It also plays the EVC, which reaches the display as bytes like any other."""

    title, view, fills_screen = "Measuring", "display", True

    def __init__(
        self,
        navigator: Navigator,
        pane: Pane,
        window: QQuickWindow,
        on_result: Callable[[float, list[float], float], None],
    ) -> None:
        self._navigator, self._clock, self._on_result = navigator, navigator.clock, on_result
        self._pane, self._window = pane, window
        self._frames: list[float] = []
        self._started = 0.0
        self._counting_since: float | None = None
        self._timer = self._clock.timer(self._step)
        self._send: Callable[[bytes], None] | None = None

    def opened(self) -> None:
        if self._send is None:
            connect_locally(self._clock, self._pane.display.evc, self._become_evc)
        self._started, self._counting_since = self._clock.now(), None
        self._window.frameSwapped.connect(self._note_frame)
        self._timer.start(0)

    def closed(self) -> None:
        self.stop()
        self._window.frameSwapped.disconnect(self._note_frame)

    def take_tap(self, tap: Tap) -> None:
        self.take_key(None)

    def take_key(self, number: int | None) -> bool:
        self._navigator.back("The measurement was stopped.")
        return True

    def receive(self, data: bytes) -> None:
        """The display's receipts need no answer."""

    def stop(self) -> None:
        self._timer.stop()

    def _become_evc(self, send: Callable[[bytes], None]) -> "_SweepPage":
        self._send = send
        send(encode(general(Mode="FS", ETCSLevel="2", Vperm=_PERMITTED, VSBI=_PERMITTED + 6)))
        return self

    def _note_frame(self) -> None:
        self._frames.append(self._clock.now())

    def _step(self) -> None:
        elapsed = self._clock.now() - self._started
        if self._counting_since is None:
            if elapsed >= _WARM_UP:
                self._counting_since, self._frames = self._clock.now(), []
        elif self._clock.now() >= self._counting_since + _SECONDS:
            self._on_result(self._counting_since, self._frames, self._clock.now())
            self._navigator.back()
            return
        share = 1 - abs(elapsed / _SWEEP_SECONDS % 2 - 1)
        assert self._send
        self._send(encode(general(Vtrain=round(share * _PERMITTED, 1))))
        self._timer.repeat_after(_MESSAGE_EVERY)
