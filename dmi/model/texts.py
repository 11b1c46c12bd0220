"""The list of text messages: groups, wrapping and scrolling (8.2.3.4)."""

import logging
from collections.abc import Callable, Hashable
from operator import attrgetter

from attrs import define, evolve, field, frozen

from dmi.etcs import Units
from dmi.model.acknowledgements import TEXT_TOPICS, Acknowledgements, Request
from dmi.model.flashing import FRAME_HZ, SLOW_HZ
from dmi.model.phrases import Translate, fill
from dmi.model.refusals import recognise
from dmi.model.review import Review, reviewed
from dmi.model.time_of_day import TimeOfDay

log = logging.getLogger(__name__)

MAX_MESSAGES = 100
_GOES_ON = "…"
_content = attrgetter("text", "important", "is_phrase")

Measure = Callable[[str, bool], float]  # A text's width in cells, bold or not.


@frozen
class TextStyle:
    """An STM can choose it; the defaults are those of ETCS messages."""

    ink: str = "white"
    background: str = "background"
    flashing: str = ""  # "slow" or "fast"
    counterphase: bool = False


_PLAIN = TextStyle()


@define(eq=False)
class TextMessage:
    """A message with the `key` of another replaces it. `name` fills the {name} of a phrase."""

    key: Hashable
    text: str
    time: str
    important: bool = True
    is_phrase: bool = False
    name: str = ""
    announced: bool = False
    style: TextStyle = _PLAIN


@frozen
class TextLine:
    text: str
    time: str  # On a message's first line only.
    bold: bool
    style: TextStyle = _PLAIN


@frozen
class TextBox:
    """What the layout has room for."""

    lines: int = 5
    width: float = 180
    measure: Measure = lambda text, bold: 9.0 * len(text)


def wrap(text: str, fits: Callable[[str], bool]) -> list[str]:
    """Breaks at the last space that fits, or else within the word."""
    lines = [""]
    for word in text.split():
        joined = f"{lines[-1]} {word}".lstrip()
        if fits(joined):
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if lines[-1] and not fits(lines[-1] + letter):
                lines.append("")
            lines[-1] += letter
    return lines


@define
class _Reading:
    """How far the driver has read the request that is shown.

    Our choice: 8.2.3.4.8b allows no scrolling, but has no answer for a request that does not fit.
    """

    request: Request
    lines: list[TextLine]
    room: int
    first_line: int = field(default=0, eq=False)
    furthest: int = field(default=0, eq=False)  # The greatest first line so far.

    @property
    def hidden_count(self) -> int:
        return max(0, len(self.lines) - self.room) if self.room > 0 else 0

    def scroll(self, step: int) -> None:
        self.first_line = min(self.first_line + step, self.hidden_count)
        self.furthest = max(self.furthest, self.first_line)

    def visible_lines(self) -> list[TextLine]:
        lines = self.lines[self.first_line : self.first_line + self.room]
        if self.first_line < self.hidden_count:
            lines[-1] = evolve(lines[-1], text=lines[-1].text + _GOES_ON)
        return lines


@define(slots=False, eq=False)
class Texts:
    _review: Review
    _requests: Acknowledgements
    _translate: Translate
    _announce: Callable[[], None]
    time_of_day: TimeOfDay  # Whoever adds a message stamps it with this.
    _units: Callable[[], Units]

    def __attrs_post_init__(self) -> None:
        self.box = TextBox()
        self._messages: dict[Hashable, TextMessage] = {}  # Oldest first.
        self._wrapped: dict[Hashable, dict[tuple[str, str], list[TextLine]]] = {}
        self._first_line = 0
        self._reading: _Reading | None = None

    @reviewed
    def set_box(self, box: TextBox) -> None:
        self.box = box
        self._wrapped.clear()

    def get(self, key: Hashable) -> TextMessage | None:
        return self._messages.get(key)

    def add(self, message: TextMessage) -> None:
        old = self._messages.get(message.key)
        if old and _content(old) == _content(message):
            return
        self.remove(lambda key: key == message.key)
        self._messages[message.key] = message
        if message.important:
            self._first_line = 0  # Our choice: what sounds for attention is also seen.
        if len(self._messages) > MAX_MESSAGES:
            asked = self._awaiting_acknowledgement()
            spare = (kept for kept in self._messages.values() if kept.key not in asked)
            dropped = min(spare, key=lambda kept: (kept is message, kept.is_phrase, kept.important))
            log.warning("more than %d text messages; the oldest is dropped", MAX_MESSAGES)
            self.remove(lambda key: key == dropped.key)

    def remove(self, matches: Callable[[Hashable], bool]) -> None:
        gone = {key for key in self._messages if matches(key)}
        for key in gone:
            del self._messages[key]
            self._wrapped.pop(key, None)
        self._requests.withdraw(
            lambda request: request.topic in TEXT_TOPICS and request.subject in gone
        )

    def review(self) -> None:
        """8.2.3.4.7h and 8c: Sinfo when a first-group message first shows, unless it was asked."""
        asked = self._awaiting_acknowledgement()
        for message in self._messages.values():
            if not message.announced and (message.key in asked or not asked):
                message.announced = True
                if message.important and not asked:
                    self._announce()
        if (fresh := self._start_reading()) != self._reading:
            self._reading = fresh

    def wording(self, message: TextMessage) -> str:
        if message.is_phrase:
            return self._translate(message.text).replace("{name}", message.name)
        if refusal := recognise(message.text, self._units()):
            return fill(self._translate(refusal[0]), number=refusal[1])
        return message.text

    def messages(self) -> list[TextMessage]:
        """8.2.3.4.7b and d: the first group on top, the newest first within each."""
        return sorted(self._messages.values(), key=lambda message: message.important)[::-1]

    def visible_lines(self) -> list[TextLine]:
        if self._awaiting_acknowledgement():  # 5.4.1.10, 8.2.3.4.8a
            return self._reading.visible_lines() if self._reading else []
        lines = self._all_lines()
        self._first_line = max(0, min(self._first_line, len(lines) - self.box.lines))
        return lines[self._first_line : self._first_line + self.box.lines]

    def flashing_rates(self) -> set[float]:
        """An STM's own rates are only for its indicators and buttons (SUBSET-035 13.5.1.1.8)."""
        modes = {message.style.flashing for message in self._messages.values()}
        return {rate for mode, rate in (("slow", SLOW_HZ), ("fast", FRAME_HZ)) if mode in modes}

    def has_unread_request(self) -> bool:
        """Whether the end of the request that is shown has yet to come into sight."""
        return self._reading is not None and self._reading.furthest < self._reading.hidden_count

    def can_scroll(self, step: int) -> bool:
        if self._reading:
            return 0 <= self._reading.first_line + step <= self._reading.hidden_count
        last = max(0, len(self._all_lines()) - self.box.lines)
        self._first_line = min(self._first_line, last)
        return 0 <= self._first_line + step <= last and not self._awaiting_acknowledgement()

    def scroll(self, step: int) -> None:
        if self._reading:
            self._reading.scroll(step)
        else:
            self._first_line += step

    def _awaiting_acknowledgement(self) -> set[Hashable]:
        return {
            request.subject for request in self._requests.waiting if request.topic in TEXT_TOPICS
        }

    def _start_reading(self) -> _Reading | None:
        request = self._requests.shown
        message = self._messages.get(self._requests.shown_subject(*TEXT_TOPICS))
        if request is None or message is None:
            return None
        lines = self._lines_of(message)
        if len(lines) > self.box.lines:
            lines = self._lines_of(message, room_for=_GOES_ON)
        return _Reading(request, lines, self.box.lines)

    def _all_lines(self) -> list[TextLine]:
        return [line for message in self.messages() for line in self._lines_of(message)]

    def _lines_of(self, message: TextMessage, room_for: str = "") -> list[TextLine]:
        """Each line leaves room for that mark at its end."""
        wording, bold, box = self.wording(message), message.important, self.box
        wrapped = self._wrapped.setdefault(message.key, {})
        if (wording, room_for) not in wrapped:
            texts = wrap(wording, lambda text: box.measure(text + room_for, bold) <= box.width)
            wrapped[wording, room_for] = [
                TextLine(text, "" if n else message.time, bold, message.style)
                for n, text in enumerate(texts)
            ]
        return wrapped[wording, room_for]
