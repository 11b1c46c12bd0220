"""Serial numbers. Those of `itertools.count` could not be copied with the simulator's state."""


class Numbers:
    def __init__(self, first: int = 0) -> None:
        self._last = first - 1

    def __next__(self) -> int:
        self._last += 1
        return self._last
