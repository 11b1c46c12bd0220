"""What the driver has keyed into the selected field, and the keyboard for it (10.3.2)."""

from collections.abc import Callable, Iterator
from functools import partial

from dmi.etcs import Keys, Symbol
from dmi.model.buttons import Button, Kind
from dmi.model.windows.base import Host, grouped
from dmi.model.windows.form import Choice, Input
from dmi.model.windows.selections import Selections

_MULTI_TAP_SECONDS = 2  # 10.3.2.5
_LETTERS = dict(
    zip("23456789", ("abc", "def", "ghi", "jkl", "mno", "pqrs", "tuv", "wxyz"), strict=True)
)
_DIGIT_KEYS = {digit: int(digit) for digit in "123456789"} | {"0": 11}


class Typed:
    """`text` is None until the first key, while the field still shows its data value."""

    def __init__(self, host: Host, field: Input, value: str, on_key: Callable[[], None]) -> None:
        self.text: str | None = None
        self._host = host
        self._field = field
        self._value = value
        self._on_key = on_key
        values = [choice and choice.value for choice in field.choices if field.opens_at_value]
        self._selections = Selections(values.index(value) if value in values else 0)
        self._cycling = ""  # The characters of the key whose entry is still open.
        self._pause = host.review.timer()

    def start_over_from(self, value: str) -> None:
        """The next key replaces a value that failed its check."""
        self.text, self._value = None, value
        self._pause.stop()

    @property
    def shown(self) -> str:
        return self._value if self.text is None else self.text

    def with_cursor(self) -> tuple[str, int]:
        """The grouped text, and where in it the next character goes; -1 if nowhere."""
        text = grouped(self.shown)
        if self.text is None:
            return text, 0
        if self._pause.running:
            return text, len(text) - 1
        if len(self.text) >= self._field.longest:
            return text, -1
        text += "\n" if self.text and len(self.text) % 8 == 0 else ""
        return text, len(text)

    def buttons(self) -> Iterator[Button]:
        if self._field.keys is Keys.DEDICATED:
            options = [
                self._choice_button(choice) if choice else None for choice in self._field.choices
            ]
            return self._selections.buttons(
                options, soft_keys=self._host.technology.has_soft_key_windows
            )
        if self._field.keys is Keys.NO_YES:  # 10.3.5.18, 10.3.6.22.1
            keys = zip(self._field.choices, (7, 8), strict=True)
            return (self._choice_button(choice, f"key{n}", f"F{n}") for choice, n in keys if choice)
        return self._character_buttons()

    def _choice_button(self, choice: Choice, name: str = "", key: str = "") -> Button:
        label = choice.wording(self._host.translate)
        action = partial(self._set, choice.value)
        return Button(name, action, Kind.DOWN, choice.enabled, label, key=key, subject=choice)

    def _character_buttons(self) -> Iterator[Button]:
        """10.3.5.15 to 17, 10.3.6.18 to 21"""
        has_point = self._field.keys is Keys.ENHANCED_NUMERIC
        further = _LETTERS if self._field.keys is Keys.ALPHANUMERIC else {}
        if has_point and self._host.technology.has_soft_key_windows:
            further = {"1": "."}
        for digit, place in _DIGIT_KEYS.items():
            letters = further.get(digit, "")
            yield Button(
                f"key{place}",
                partial(self._type, digit + letters),
                Kind.REPEAT if letters else Kind.DOWN,  # 10.3.2.5b
                character=digit,
                letters=letters,
                key=f"F{min(place, 10)}",
                subject=self,
            )
        yield Button("key10", self._delete, Kind.REPEAT, symbol=Symbol.NA21, key="H2", subject=self)
        yield Button("key12", partial(self._type, "."), Kind.DOWN, has_point, character=".")

    def _type(self, characters: str) -> None:
        text = self.text or ""
        if self._pause.running and characters == self._cycling:
            following = characters[(characters.index(text[-1]) + 1) % len(characters)]
            text = text[:-1] + following
        elif len(text) < self._field.longest:
            text += characters[0]
        else:
            self._pause.stop()
            return
        self._set(text)
        if len(characters) > 1:
            self._cycling = characters
            self._pause.start(_MULTI_TAP_SECONDS)

    def _delete(self) -> None:
        self._set(self.shown[:-1])

    def _set(self, text: str) -> None:
        self.text = text
        self._pause.stop()
        self._on_key()
