"""The themes on offer, and which of them is in use. None stands for the standard's own look."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from dmi.model.theme import Theme

STANDARD = "standard"
Loader = Callable[[], "Theme | None"]


class ThemeChoice:
    """The first theme on offer is the one at the start. A loader runs when its theme is needed."""

    def __init__(self, offer: Iterable[tuple[str, Loader]] = ()) -> None:
        self._loaders = dict(offer) or {STANDARD: lambda: None}
        self.loaded: dict[str, Theme | None] = {}
        self.name = next(iter(self._loaders))
        self.theme = self.load(self.name)
        self.is_configured = False  # Whether the owner has named any theme.
        self.is_fixed = False  # Against a key and a layout, as in a replay.
        self.follows_recording = False
        self.observers: list[Callable[[], None]] = []

    @property
    def names(self) -> list[str]:
        return list(self._loaders)

    def load(self, name: str) -> "Theme | None":
        if name not in self.loaded:
            self.loaded[name] = self._loaders[name]()
        return self.loaded[name]

    def choose(self, name: str) -> None:
        self.show(name, self.load(name))

    def step(self) -> None:
        if not self.is_fixed:
            names = self.names
            self.choose(names[(names.index(self.name) + 1) % len(names)])

    def show(self, name: str, theme: "Theme | None") -> None:
        if name != self.name or theme is not self.theme:
            self.name, self.theme = name, theme
            self.tell()

    def tell(self) -> None:
        for observer in self.observers:
            observer()

    @contextmanager
    def unobserved(self) -> Iterator[None]:
        """The observers hear only of the theme at the end, if it is another."""
        before, observers, self.observers = self.theme, self.observers, []
        try:
            yield
        finally:
            self.observers = observers
            if self.theme is not before:
                self.tell()
