"""Numbered selections, of a menu or of a dedicated keyboard, in groups with [More]."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from dmi.etcs import Symbol
from dmi.model.buttons import Button

_TOUCH_KEYS, _SOFT_KEYS = 12, 10


class Selections:
    """10.2.2.6.1, 10.3.5.19, 10.3.6.22.2"""

    def __init__(self, in_view: int = 0) -> None:
        """It starts at the group that holds the option with that index."""
        self._in_view = in_view
        self._turns = 0

    def buttons(self, options: Sequence[Button | None], *, soft_keys: bool) -> Iterator[Button]:
        """None leaves a number unused."""
        room = _SOFT_KEYS if soft_keys else _TOUCH_KEYS
        size = room if len(options) <= room else room - 1
        groups = max(1, -(-len(options) // size))
        first = (self._in_view // size + self._turns) % groups * size
        for place, option in enumerate(options[first : first + size], 1):
            if option:
                yield evolve(option, name=f"key{place}", key=f"F{place}", number=first + place)
        if groups > 1:
            yield Button(f"key{room}", self._more, symbol=Symbol.NA23, key="F10", subject=self)

    def _more(self) -> None:
        self._turns += 1
