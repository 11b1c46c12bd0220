"""Tells a recorder of everything that enters or leaves the display."""

from collections.abc import Callable


class Journal:
    """An entry is a kind and words; dmi.recording.replayer knows what each kind means."""

    def __init__(self) -> None:
        self.listener: Callable[[str, str], None] | None = None
        self._held: list[tuple[str, tuple[object, ...]]] | None = None

    def note(self, kind: str, *words: object) -> None:
        if self._held is not None:
            self._held.append((kind, words))
        elif self.listener:
            texts = (word.hex() if isinstance(word, bytes) else str(word) for word in words)
            self.listener(kind, " ".join(texts))

    def note_cause(self, act: Callable[[], str], *words: object) -> None:
        """For an entry whose kind `act` finds out. It still comes before those that it causes."""
        outer, self._held = self._held, []
        try:
            self._held.insert(0, (act(), words))
        finally:
            held, self._held = self._held, outer
            for kind, said in held:
                self.note(kind, *said)
