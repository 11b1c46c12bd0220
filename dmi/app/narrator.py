"""Says in words what the display shows, for when nobody can see it."""

import re
import unicodedata
from collections.abc import Callable

from attrs import define, field

from dmi.app import glossary
from dmi.etcs import Mode, items
from dmi.model.acknowledgements import TEXT_TOPICS
from dmi.model.display import Display
from dmi.model.publisher import Change
from dmi.model.units import NAMES, whole_speed


@define(eq=False)
class Narrator:
    """`on_moment` gets a short name whenever the situation is worth a picture.

    `sight` gives a few words on what lies outside the cab, if anything does.
    """

    _display: Display
    _echo: Callable[[str], None]
    _on_moment: Callable[[str], None] = lambda name: None
    _sight: Callable[[], str] = lambda: ""
    _started: float = field(init=False)
    _told: set[str] = field(init=False, factory=set)

    def __attrs_post_init__(self) -> None:
        self._started = self._display.clock.now()
        self._display.observers.append(self._narrate)

    def _narrate(self, change: Change) -> None:
        if change & (Change.REST | Change.STATUS):
            self.tell_news()

    def tell_news(self) -> None:
        facts = self._facts()
        news = [fact for fact in facts if fact not in self._told]
        self._told = set(facts)
        if news:
            seconds = self._display.clock.now() - self._started
            speed, units = self._display.supervision.speed, self._display.supervision.units
            at = "" if speed is None else f"{whole_speed(speed, units):3} {NAMES[units]}"
            self._echo(f"{seconds:5.0f} s  {at:8}  {'; '.join(news)}")
        orders = map(glossary.TRACK_CONDITIONS.get, self._display.track_conditions.places)
        for moment in filter(None, (self._moment(), self._sight(), *orders)):
            self._on_moment(_file_name(moment))

    def _facts(self) -> list[str]:
        display, state = self._display, self._display.state
        announced, subject = display.driver.announced_level, self._request_subject()
        holds, direction = display.driver.still_holds, state.authorised_direction
        channel = display.stms.dmi_channel.active
        if display.is_dark:
            return ["the screen is off"]
        facts = [
            state.mode and f"mode {state.mode} ({glossary.MODES[state.mode]})",
            state.level and f"level {state.level}",
            direction and f"the manoeuvre is authorised {direction.lower()}",
            announced and f"level {announced} is announced",
            glossary.MONITORING.get(state[items.MONITORING]),
            glossary.STATUSES.get(state[items.SUPERVISION_STATUS]),
            state.braking and "the brakes are applied",
            *self._ato_facts(),
            glossary.RADIO.get(state[items.RADIO_CONNECTION]),
            *(words for item, words in glossary.FLAGS.items() if holds(state, item)),
            state[items.TUNNEL_DISTANCE] is not None and "tunnel stopping area",
            *(glossary.TRACK_CONDITIONS.get(symbol) for symbol in display.track_conditions.places),
            *(f'text "{display.texts.wording(message)}"' for message in display.texts.messages()),
            channel is not None and f"active DMI channel: {channel or 'none'}",
            self._sight(),
            subject and f"the driver is to acknowledge the {subject}",
        ]
        return [fact for fact in facts if isinstance(fact, str) and fact]

    def _ato_facts(self) -> list[str | None]:
        ato = self._display.supervision.ato
        if ato is None:
            return []
        next_stop = ato.next_stop and f'next stop "{ato.next_stop}"'
        warning = "ATO warns" if ato.warns else None
        return [*map(glossary.ATO.get, ato.symbols()), next_stop, warning]

    def _request_subject(self) -> str:
        request = self._display.requests.shown
        if request is None:
            return ""
        return "text" if request.topic in TEXT_TOPICS else request.topic.name.lower()

    def _moment(self) -> str:
        state = self._display.state
        if subject := self._request_subject():
            return f"acknowledge {subject}"
        if self._display.driver.still_holds(state, items.TRACK_AHEAD_FREE):
            return "track ahead free"
        if state.mode is Mode.FS:
            monitoring = glossary.MONITORING.get(state[items.MONITORING], "")
            return glossary.STATUSES.get(state[items.SUPERVISION_STATUS], monitoring)
        return glossary.MODES.get(state.mode, "")


def _file_name(words: str) -> str:
    plain = unicodedata.normalize("NFKD", words).encode("ascii", errors="ignore").decode()
    return re.sub(r"\W+", "-", plain.lower())
