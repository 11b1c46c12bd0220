"""Shows the navigator's page in the view-model, and brings it the buttons and a computer's keys."""

from collections.abc import Sequence

from attrs import asdict
from PySide6.QtCore import Qt

from dmi.check.finger import HOLD_SECONDS
from dmi.check.navigator import Navigator
from dmi.check.page import Action
from dmi.viewmodels.check import CheckModel
from dmi.viewmodels.rows import Row

_REFRESH_EVERY = 0.5
_TOUCH_HINT = f"If touch misses, hold a finger anywhere for {HOLD_SECONDS} seconds to calibrate it."
_STEPS: dict[int, int] = {
    **dict.fromkeys((Qt.Key.Key_Tab, Qt.Key.Key_Right, Qt.Key.Key_Down), 1),
    **dict.fromkeys((Qt.Key.Key_Backtab, Qt.Key.Key_Left, Qt.Key.Key_Up), -1),
}
_CHOOSING = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
_MODIFIERS = (Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Alt, Qt.Key.Key_Meta)


class CheckPresenter:
    def __init__(self, navigator: Navigator, model: CheckModel) -> None:
        self._navigator, self._model = navigator, model
        self._timer = navigator.clock.timer(self.refresh)
        model.tileChosen.connect(lambda index: navigator.choose(index))
        model.buttonChosen.connect(
            lambda index: navigator.choose(len(navigator.page.tiles()) + index)
        )
        model.overflowed.connect(self._note_overflow)
        model.keyPressed.connect(self._take_key)
        model.keyReleased.connect(lambda key: navigator.key_up(key, on_panel=False))
        model.focusLost.connect(lambda: navigator.forget_key())
        navigator.on_change = self.refresh

    def refresh(self) -> None:
        self._timer.start(_REFRESH_EVERY)
        navigator, model, page = self._navigator, self._model, self._navigator.page
        if model.view != page.view:
            model.view = ""  # So that no drawing meets the values of another.
        model.drawing = page.drawing()
        model.view, model.fillsScreen = page.view, page.fills_screen
        model.title, model.text, model.leaf = page.title, page.text(), navigator.leaf
        model.notice, model.noticeTone = navigator.notice
        model.hint = f"{page.key_hint}\n{_TOUCH_HINT}"
        model.facts.show([asdict(fact) for fact in page.facts()])
        tiles, buttons = page.tiles(), navigator.buttons()
        navigator.focus = max(min(navigator.focus, len(tiles) + len(buttons) - 1), 0)
        model.tiles.show(_rows(tiles, navigator.focus))
        model.buttons.show(_rows(buttons, navigator.focus - len(tiles)))

    def _note_overflow(self, has_more: bool) -> None:
        self._navigator.has_more = has_more
        self._timer.start(0)  # This may come in the middle of a refresh.

    def _take_key(self, key: int) -> None:
        navigator = self._navigator
        if key == Qt.Key.Key_Escape:
            navigator.back()
        elif key in _CHOOSING or (key in _STEPS and navigator.page.fills_screen):
            navigator.choose()
        elif key in _STEPS:
            navigator.move(_STEPS[key])
        elif key not in _MODIFIERS:
            navigator.key_down(key, on_panel=False)


def _rows(actions: Sequence[Action], focus: int) -> list[Row]:
    return [
        {
            "label": action.label,
            "detail": action.detail,
            "tone": action.tone,
            "usable": action.usable,
            "focused": index == focus,
        }
        for index, action in enumerate(actions)
    ]
