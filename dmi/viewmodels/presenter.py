"""Connects the display and the view-models, in both directions."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QFont

from dmi.etcs import items
from dmi.model.display import Display
from dmi.model.publisher import Change
from dmi.viewmodels.ato import AtoViewModel
from dmi.viewmodels.base import ViewModel
from dmi.viewmodels.buttons import ButtonsViewModel
from dmi.viewmodels.dialogue import DialogueViewModel
from dmi.viewmodels.extras import ExtrasViewModel
from dmi.viewmodels.messages import MessagesViewModel, text_box
from dmi.viewmodels.planning import PlanningViewModel
from dmi.viewmodels.speed import SpeedViewModel, TargetViewModel
from dmi.viewmodels.status import StatusViewModel
from dmi.viewmodels.stm import StmViewModel

SINGLETONS: tuple[type[ViewModel], ...] = (
    *(SpeedViewModel, TargetViewModel, PlanningViewModel, StatusViewModel),
    *(MessagesViewModel, DialogueViewModel, ButtonsViewModel, StmViewModel, AtoViewModel),
    ExtrasViewModel,
)
_SHORTEST_GLIDE_MS = 25  # Updates at about the frame rate need no help to look smooth.


class Presenter(QObject):
    """`find` gives the view-model of a class, such as a QML engine's. By default it makes one."""

    def __init__(
        self,
        display: Display,
        find: Callable[[type[ViewModel]], Any] = lambda kind: kind(),
        guard: Callable[[], AbstractContextManager[None]] = nullcontext,
    ) -> None:
        super().__init__()
        self.glide, self._guard, self._was_dark = False, guard, False
        self.on_language: Callable[[str], None] | None = None  # Hears it at every review.
        self.speed: SpeedViewModel = find(SpeedViewModel)
        self.target: TargetViewModel = find(TargetViewModel)
        self.planning: PlanningViewModel = find(PlanningViewModel)
        self.status: StatusViewModel = find(StatusViewModel)
        self.messages: MessagesViewModel = find(MessagesViewModel)
        self.dialogue: DialogueViewModel = find(DialogueViewModel)
        self.buttons: ButtonsViewModel = find(ButtonsViewModel)
        self.stm: StmViewModel = find(StmViewModel)
        self.ato: AtoViewModel = find(AtoViewModel)
        self.extras: ExtrasViewModel = find(ExtrasViewModel)
        self.messages.boxMeasured.connect(self._set_text_box)
        self.buttons.touched.connect(self._press)
        self.buttons.slid.connect(self._slide)
        self.buttons.released.connect(self._release)
        self.buttons.cancelled.connect(self._cancel)
        self._observe(display)

    def switch_to(self, display: Display) -> None:
        self.close()
        self._observe(display)

    def close(self) -> None:
        self._display.observers.remove(self.refresh)
        self.extras.attach(None)

    def refresh(self, change: Change) -> None:
        with self._guard():  # A new value runs the layout's bindings.
            if self._display.is_dark or self._was_dark:
                self._follow_darkness(self._display)
            else:
                self._show(self._display, change)

    def _follow_darkness(self, display: Display) -> None:
        """Nothing changes in the dark, and afterwards nothing glides in from where it was."""
        if not display.is_dark:
            glide, self.glide = self.glide, False
            self._show(display, Change.EVERYTHING)
            self.glide = glide
        self.status.screenOff = self._was_dark = display.is_dark

    def _show(self, display: Display, change: Change) -> None:
        if Change.MOTION in change:
            self._show_motion(display)
        if Change.REST in change:
            self._show_rest(display)
        if Change.EXTRAS in change:
            self.extras.show_values()
        if Change.TIME in change:
            self.status.time = display.time_of_day.reading()
        if Change.FLASH in change:
            self.status.show_flashing(display.flashing)
            self.stm.show_flashing(display.stms.active, display.flashing)

    def _observe(self, display: Display) -> None:
        self._display = display
        display.observers.append(self.refresh)
        self.extras.attach(display)
        if display.stms.are_expected:
            self.stm.reserve_rows()

    def _show_motion(self, display: Display) -> None:
        state, now, dial = display.state, display.supervision, display.supervisor.dial
        glide_ms = int(round(display.pace.glide_seconds * 1000, -1))
        if not self.glide or glide_ms < _SHORTEST_GLIDE_MS:
            glide_ms = 0
        self.speed.frameMs = round(1000 * display.pace.rest_seconds)
        dial_glide_ms = glide_ms if self.speed.has_scale_of(dial) else 0
        self.speed.show(now, dial, state[items.SET_SPEED], dial_glide_ms)
        self.target.show(now, dial_glide_ms)
        self.planning.show(display.planning, now, state, glide_ms)
        self.ato.show(now.ato, dial)
        self.status.show_distances(state, display.driver.toggled_on)

    def _show_rest(self, display: Display) -> None:
        if self.on_language:
            self.on_language(display.language)
        stack, stm = display.dialogues.stack, display.stms.active
        soft_keys = display.technology.soft_keys
        live = display.buttons.live() if stm or soft_keys else []
        looks_pressed = display.input.looks_pressed
        pressed = {button.name for button in live if looks_pressed(button)}
        self.status.show(display.state, display.driver, display.requests, display.track_conditions)
        self.messages.show(display.texts.visible_lines())
        self.dialogue.show(stack.top.view() if stack.top else None, stack.hour_glass_step)
        self.stm.show(stm, pressed, display.supervisor.dial, soft_keys=soft_keys)
        self.buttons.show(display.buttons.shown(), live if soft_keys else [], looks_pressed)
        self.extras.show_buttons()

    @Slot(int, float, QFont, QFont)
    def _set_text_box(self, lines: int, width: float, font: QFont, bold_font: QFont) -> None:
        self._display.texts.set_box(text_box(lines, width, font, bold_font))

    @Slot(str)
    def _press(self, name: str) -> None:
        self._display.input.press(name, f"touch {name}")

    @Slot(str, bool)
    def _slide(self, name: str, inside: bool) -> None:
        self._display.input.slide(f"touch {name}", inside=inside)

    @Slot(str)
    def _release(self, name: str) -> None:
        self._display.input.release(f"touch {name}")

    @Slot(str)
    def _cancel(self, name: str) -> None:
        self._display.input.cancel(f"touch {name}")
