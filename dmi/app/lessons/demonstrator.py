"""The automatic driver's start of mission, made through the display's windows for all to see."""

from collections.abc import Callable, Iterator, Mapping

from dmi.etcs import Mode, Symbol
from dmi.model.buttons import Button, Kind
from dmi.model.display import Display
from dmi.model.windows.entry import EntryWindow
from dmi.model.windows.form import Input

SOURCE = "demonstrator"
_READING, _PRESSING, _BETWEEN_KEYS = 1.2, 0.15, 0.25  # Seconds.
_HOLDING = 2.2  # A delay-type button needs 2 s.
_MENU_CHOICES = ("Start", "Train data", "End of data entry")  # The first that is enabled.
_MOST_STEPS = 60  # It gives up on windows that it does not know, or that refuse its values.

Pauses = Iterator[float]


class Demonstrator:
    """`values` are what to enter, by the fields' keys. `on_end` is told if a person stepped in."""

    def __init__(
        self, display: Display, values: Mapping[str, str], on_end: Callable[[bool], None]
    ) -> None:
        self._display, self._values, self._on_end = display, values, on_end
        self._pauses = self._start_mission()
        self._timer = display.clock.timer(self._step)
        self._timer.start(_READING)
        display.input.before_press = self._give_way

    def stop(self) -> None:
        """The window stays as it is, so that a person can go on from there."""
        self._timer.stop()
        self._display.input.before_press = None
        self._display.input.cancel(SOURCE)

    def _give_way(self, slot: str, source: str) -> None:
        """An onlooker may dim the display or set its volume."""
        button, display = self._display.input.find(slot), self._display
        names = {one.name for one in display.dialogues.stack.buttons()} | {"ack", "language"}
        if source != SOURCE and button and button.name in names:
            self.stop()
            self._on_end(True)

    def _step(self) -> None:
        if (pause := next(self._pauses, None)) is None:
            self.stop()
            self._on_end(False)
        else:
            self._timer.start(pause)

    def _start_mission(self) -> Pauses:
        display, seen = self._display, None
        for _ in range(_MOST_STEPS):
            top = display.dialogues.stack.top
            if display.state.mode not in (None, Mode.SB):
                return
            if top is not seen:
                seen = top
                yield _READING
            elif isinstance(top, EntryWindow) and top.selected:
                if (text := self._values.get(top.selected.key)) is None:
                    return
                yield from self._fill(top, top.selected, text)
            elif button := self._next_button():
                yield from self._press(button)
            else:
                yield _BETWEEN_KEYS

    def _next_button(self) -> Button | None:
        display = self._display
        offered = {button.label: button for button in display.dialogues.stack.buttons()}
        steps = (offered.get(display.translate(label)) for label in _MENU_CHOICES)
        enabled = (button for button in steps if button and button.enabled)
        return display.input.find("ack") or next(enabled, None)

    def _fill(self, window: EntryWindow, field: Input, text: str) -> Pauses:
        if field.choices:
            yield from self._choose(window, field, text)
        else:
            for digit in text:
                keys = {key.character: key for key in window.buttons()}
                yield from self._press(keys.get(digit))
        # The other fields' buttons have the window as their subject.
        others = (key for key in window.buttons() if key.subject is not window)
        enter = (key for key in others if key.name.startswith(("enter", "data")))
        yield from self._press(next(enter, None))
        view = window.view()
        if view.question and all(line.value_colour == "white" for line in view.lines):
            yield _READING
            if self._display.technology.has_soft_key_windows:
                for _ in range(len(view.lines) + 2):
                    if window.selected is None and self._display.input.find("F3"):
                        break
                    yield from self._press(self._display.input.find("up"))
            yield from self._press(self._display.input.find("yes"))

    def _choose(self, window: EntryWindow, field: Input, text: str) -> Pauses:
        choice = next((one for one in field.choices if one and one.value == text), None)
        for _ in range(3 if choice else 0):
            if key := _find(window, lambda key: key.subject == choice):
                yield from self._press(key)
                return
            yield from self._press(_find(window, lambda key: key.symbol is Symbol.NA23))

    def _press(self, button: Button | None) -> Pauses:
        if button:
            self._display.input.press(button.name, SOURCE)
            yield _HOLDING if button.kind is Kind.DELAY else _PRESSING
            self._display.input.release(SOURCE)
        yield _BETWEEN_KEYS


def _find(window: EntryWindow, fits: Callable[[Button], bool]) -> Button | None:
    return next(filter(fits, window.buttons()), None)
