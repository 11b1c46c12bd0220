"""Which page is on show, and which of its buttons the keys would choose."""

from collections.abc import Callable

from dmi.check.page import Action, Page, Tone
from dmi.clock import Clock

HOLD_SECONDS = 1.0


class Navigator:
    """No key has a meaning of its own here, as the key map may be wrong.

    A short press of any key moves the focus on, and a long one chooses.
    """

    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.on_change: Callable[[], None] = lambda: None
        self.focus = 0  # Among the tiles and then the buttons.
        self.leaf = 0
        self.has_more = False  # Whether the page's facts need more than one leaf.
        self.notice: tuple[str, Tone] = "", ""
        self.is_choice_by_panel_key = False
        self._pages: list[Page] = []
        self._earlier_focus: list[int] = []
        self._held: tuple[int, bool] | None = None
        self._hold_timer = clock.timer(self._choose_by_hold)

    @property
    def page(self) -> Page:
        return self._pages[-1]

    def buttons(self) -> list[Action]:
        back = [Action(self.page.back_label, self.back)] if self.page.back_label else []
        more = [Action("More", self._turn_leaf)] if self.has_more else []
        return [] if self.page.fills_screen else [*back, *self.page.buttons(), *more]

    def actions(self) -> list[Action]:
        return [*self.page.tiles(), *self.buttons()]

    def open(self, page: Page) -> None:
        if self._pages and self.page.fills_screen:  # Its timers must not run on under another.
            self._close_top()
        self._pages.append(page)
        self._earlier_focus.append(self.focus)
        self.focus, self.leaf, self.notice = 0, 0, ("", "")
        page.opened()
        self.on_change()

    def back(self, notice: str = "", tone: Tone = "") -> None:
        if len(self._pages) > 1:
            self._close_top()
        self.tell(notice, tone)

    def go_home(self) -> None:
        while len(self._pages) > 1:
            self._close_top()

    def tell(self, notice: str, tone: Tone = "") -> None:
        self.notice = notice, tone
        self.on_change()

    def move(self, step: int) -> None:
        actions = self.actions()
        for _ in actions:
            self.focus = (self.focus + step) % len(actions)
            if actions[self.focus].usable:
                break
        self.on_change()

    def choose(self, index: int | None = None) -> None:
        """Without an index, that which has the focus."""
        actions = self.actions()
        self.focus = self.focus if index is None else index
        if not actions:
            self.page.take_key(None)
        elif self.focus < len(actions) and actions[self.focus].usable:
            actions[self.focus].run()
        self.on_change()

    def key_down(self, code: int, *, on_panel: bool) -> None:
        self._held = code, on_panel
        self._hold_timer.start(HOLD_SECONDS)

    def key_up(self, code: int, *, on_panel: bool) -> None:
        if self._held == (code, on_panel):
            self.forget_key()
            if not self.page.take_key(code if on_panel else None):
                self.move(1)
            self.on_change()

    def forget_key(self) -> None:
        self._held = None
        self._hold_timer.stop()

    def _choose_by_hold(self) -> None:
        self.is_choice_by_panel_key = bool(self._held and self._held[1])
        self._held = None
        try:
            self.choose()
        finally:
            self.is_choice_by_panel_key = False

    def _close_top(self) -> None:
        self._pages.pop().closed()
        self.focus, self.leaf = self._earlier_focus.pop(), 0

    def _turn_leaf(self) -> None:
        self.leaf += 1
