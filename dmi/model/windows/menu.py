"""Menu windows (10.2)."""

from collections.abc import Callable, Iterator, Sequence

from attrs import evolve

from dmi.model.buttons import Button
from dmi.model.windows.base import Host, View, Window
from dmi.model.windows.selections import Selections


class MenuWindow(Window):
    """`options` are asked for anew each time, as their conditions change."""

    def __init__(
        self, host: Host, title: str, options: Callable[[], Sequence[Button | None]]
    ) -> None:
        super().__init__(host)
        self._title = title
        self._options = options
        self._selections = Selections()

    def view(self) -> View:
        return View("menu", self.title_of(self._title))

    def buttons(self) -> Iterator[Button]:
        soft_keys = self.host.technology.has_soft_key_windows
        for button in self._selections.buttons(self._options(), soft_keys=soft_keys):
            # Table 36: what is a symbol on a touch screen is a word in the list of selections.
            symbol = None if soft_keys and button.label else button.symbol
            yield evolve(button, label=self.host.translate(button.label), symbol=symbol)
