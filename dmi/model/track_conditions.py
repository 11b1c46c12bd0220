"""The symbols of B3, B4 and B5 (8.2.3.5.3, 8.2.3.8.3)."""

from collections.abc import Iterable

from dmi.etcs import Symbol


class TrackConditions:
    """A symbol takes the first free place and keeps it; with none free, it waits."""

    def __init__(self) -> None:
        self.clear()

    def clear(self) -> None:
        self.places: list[Symbol | None] = [None, None, None]
        self._waiting: list[Symbol] = []

    def add(self, symbol: Symbol) -> None:
        if symbol not in self.places and symbol not in self._waiting:
            self._waiting.append(symbol)
            self._fill()

    def remove(self, symbols: Iterable[Symbol]) -> None:
        gone = set(symbols)
        self._waiting = [symbol for symbol in self._waiting if symbol not in gone]
        self.places = [None if symbol in gone else symbol for symbol in self.places]
        self._fill()

    def _fill(self) -> None:
        while self._waiting and None in self.places:
            self.places[self.places.index(None)] = self._waiting.pop(0)
