"""How buttons answer a finger or a key (5.3.2.6), whichever layout draws them."""

from collections.abc import Callable, Iterable
from enum import Enum, auto

from attrs import define, frozen

from dmi.etcs import Symbol
from dmi.model.button_names import BY_REQUEST
from dmi.model.journal import Journal
from dmi.model.review import Review, reviewed

_INSTANT = 0.1  # Our choice: long enough to see a down-type button's pressed look.
_REPEAT_AFTER, _REPEAT_EVERY = 1.5, 0.3  # 5.3.2.6.5
_BLINK, _BLINKS_OF_DELAY = 0.25, 8  # 5.3.2.6.6: 2 s


class Kind(Enum):
    UP = auto()
    DOWN = auto()
    REPEAT = auto()
    DELAY = auto()
    HELD = auto()  # An STM's: it acts when pressed, and again however the press ends.


@frozen
class Button:
    """A button as it exists right now. `key` is its soft key, which may show another symbol."""

    name: str
    action: Callable[[], None]
    kind: Kind = Kind.UP
    enabled: bool = True
    label: str = ""
    symbol: Symbol | None = None
    key: str = ""
    key_symbol: Symbol | None = None
    number: int = 0  # Of a selection, which is then the soft key's label (10.2.2.8).
    character: str = ""  # On a keyboard's key, with the further `letters` under it.
    letters: str = ""
    is_placed: bool = False  # Its label is where an STM puts it, and not at its soft key.
    on_release: Callable[[], None] = lambda: None
    subject: object = None  # What it acts on; a press does not carry over to another subject.
    shields: str = ""  # It takes the driver's presses on the button of that name.

    def is_same(self, other: "Button") -> bool:
        return (self.name, self.kind, self.subject) == (other.name, other.kind, other.subject)


@define
class _Hold:
    button: Button
    source: str
    inside: bool = True
    blinks: int = 0


@define(slots=False, eq=False)
class ButtonInput:
    """One button is held at a time (5.3.2.5.4); `source` tells fingers and keys apart."""

    _review: Review
    _live_buttons: Callable[[], Iterable[Button]]
    _click: Callable[[], None]
    _journal: Journal

    def __attrs_post_init__(self) -> None:
        self.before_press: Callable[[str, str], None] | None = None  # Gets the slot and the source.
        self._hold: _Hold | None = None
        self._tapped: Button | None = None
        self._hold_timer = self._review.timer(self._on_hold_timer)
        self._look_timer = self._review.timer(self._end_tap)

    def looks_pressed(self, button: Button) -> bool:
        hold = self._hold
        if hold and hold.button.kind in (Kind.UP, Kind.DELAY, Kind.HELD):
            return hold.inside and hold.blinks % 2 == 0 and hold.button.is_same(button)
        return self._tapped is not None and self._tapped.is_same(button)

    def find(self, slot: str) -> Button | None:
        """The enabled button with that name, or on that soft key."""
        found = (button for button in self._live_buttons() if slot in (button.name, button.key))
        return next((button for button in found if button.enabled), None)

    def press(self, slot: str, source: str) -> None:
        if self.before_press:
            self.before_press(slot, source)
        shields = (button.name for button in self._live_buttons() if button.shields == slot)
        self.press_unshielded(next(shields, slot), source)

    @reviewed
    def press_unshielded(self, slot: str, source: str) -> None:
        """For a replay: a recording names the button that the press reached."""
        button = None if self._hold else self.find(slot)
        if button is None:
            return
        self._journal.note("press", button.name, source)
        self._hold = _Hold(button, source)
        if button.kind is Kind.DELAY:
            self._hold_timer.start(_BLINK)
        elif button.kind is Kind.REPEAT:
            self._hold_timer.start(_REPEAT_AFTER)
        if button.kind in (Kind.DOWN, Kind.REPEAT):
            self._tap(button)
        else:
            self._click()
        if button.kind is Kind.HELD:
            button.action()

    @reviewed
    def slide(self, source: str, *, inside: bool) -> None:
        hold = self._held_by(source)
        if hold is None or hold.inside == inside:
            return
        self._journal.note("slide", "on" if inside else "off", source)
        if hold.button.kind is Kind.HELD:
            self._let_go()
        hold.inside, hold.blinks = inside, 0
        self._hold_timer.stop()
        if inside and hold.button.kind is Kind.DELAY:
            self._hold_timer.start(_BLINK)

    @reviewed
    def release(self, source: str) -> None:
        hold = self._held_by(source)
        if hold is None:
            return
        self._journal.note("release", source)
        self._let_go()
        kind = hold.button.kind
        valid = kind is Kind.UP or (kind is Kind.DELAY and hold.blinks == _BLINKS_OF_DELAY)
        if valid and hold.inside and (button := self._current(hold.button)):
            button.action()

    @reviewed
    def cancel(self, source: str) -> None:
        """The finger or key is gone without a release, so nothing fires."""
        if self._held_by(source):
            self._journal.note("cancel", source)
            self._let_go()

    @reviewed
    def activate(self, slot: str) -> None:
        """A scenario's stand-in driver needs no time to press or to read."""
        button = self.find(self._turn_to(slot) if slot in BY_REQUEST else slot)
        if button and button.shields:
            button = self.find(button.shields)
        if button:
            self._journal.note("activate", button.name)
            button.action()
            button.on_release()

    def review(self) -> None:
        """Lets go of a button that was removed, replaced or disabled while held."""
        if self._hold and self._current(self._hold.button) is None:
            self._let_go()

    def _turn_to(self, request: str) -> str:
        """The name of the menu's button that makes it, after a press on [More] if need be."""

        def names() -> list[str]:
            return [button.name for button in self._live_buttons() if button.subject == request]

        more = self.find("F10")
        if not names() and more and more.symbol is Symbol.NA23:
            self.activate(more.name)
        return next(iter(names()), request)

    def _held_by(self, source: str) -> _Hold | None:
        return self._hold if self._hold and self._hold.source == source else None

    def _current(self, held: Button) -> Button | None:
        button = self.find(held.name)
        return button if button and button.is_same(held) else None

    def _let_go(self) -> None:
        hold, self._hold = self._hold, None
        self._hold_timer.stop()
        if hold:
            hold.button.on_release()

    def _tap(self, button: Button) -> None:
        self._click()
        self._tapped = button
        self._look_timer.start(_INSTANT)
        button.action()

    def _end_tap(self) -> None:
        self._tapped = None

    def _on_hold_timer(self) -> None:
        hold = self._hold
        if hold and hold.button.kind is Kind.DELAY:
            hold.blinks += 1
            if hold.blinks < _BLINKS_OF_DELAY:
                self._hold_timer.repeat_after(_BLINK)
        elif hold and (button := self._current(hold.button)):
            self._hold_timer.repeat_after(_REPEAT_EVERY)
            self._tap(button)
