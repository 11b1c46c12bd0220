"""Tells a recorder of everything that enters or leaves the display."""

from collections.abc import Callable

_MAX_UNREAD_BYTES = 16384  # More than the longest message. What follows a lost frame has no end.


class Journal:
    """An entry is a kind and words; dmi.recording.replayer knows what each kind means."""

    def __init__(self) -> None:
        self.listener: Callable[[str, str], None] | None = None
        self.copier: Callable[[str, str], None] | None = None  # For an instructor's station.
        self._held: list[tuple[str, tuple[object, ...]]] | None = None

    def note(self, kind: str, *words: object) -> None:
        if self._held is not None:
            self._held.append((kind, words))
        elif self.listener or self.copier:
            texts = (word.hex() if isinstance(word, bytes) else str(word) for word in words)
            said = " ".join(texts)
            if self.listener:
                self.listener(kind, said)
            if self.copier:
                self.copier(kind, said)

    def note_unread(self, peer: str, frame: bytes) -> None:
        """For bytes that never reached the model. A replay skips them; a bug report needs them."""
        self.note(f"{peer}-unread", frame[:_MAX_UNREAD_BYTES])

    def note_cause(self, act: Callable[[], str], *words: object) -> None:
        """For an EVC message, whose kind `act` finds out. It comes before the entries it causes.

        If `act` raises, the message gets the kind that no seek skips.
        """
        outer, self._held = self._held, []
        cause = "evc"
        try:
            cause = act()
        finally:
            held, self._held = [(cause, words), *self._held], outer
            for kind, said in held:
                self.note(kind, *said)
