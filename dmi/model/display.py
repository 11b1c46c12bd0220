"""The whole display without its picture. It puts the parts together, and orders their rules."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from dmi.clock import Clock
from dmi.etcs import Symbol, Units, items
from dmi.model.acknowledgements import Acknowledgements
from dmi.model.button_set import ButtonSet
from dmi.model.buttons import ButtonInput
from dmi.model.default_window import DefaultWindow
from dmi.model.dial import Dial
from dmi.model.dialogues.dialogue import Dialogue
from dmi.model.dialogues.director import Director
from dmi.model.evc_events import EvcEvents
from dmi.model.evc_port import EvcPort
from dmi.model.extras import Extras
from dmi.model.flashing import FRAME_HZ, Flashing
from dmi.model.gated_speaker import GatedSpeaker
from dmi.model.hard_keys import HardKeys
from dmi.model.journal import Journal
from dmi.model.mission import Mission
from dmi.model.onboard import Onboard
from dmi.model.outbox import Outbox
from dmi.model.pace import Pace
from dmi.model.phrases import SOURCE_LANGUAGE, Catalogues
from dmi.model.planning import Planning
from dmi.model.preferences import Preferences, Settings
from dmi.model.publisher import Change, Publisher
from dmi.model.relay import Relay
from dmi.model.reports import Reports
from dmi.model.review import Review, reviewed
from dmi.model.sounds import Cues, Speaker
from dmi.model.state import DriverState, EvcState, Technology
from dmi.model.stm.function import StmFunction
from dmi.model.stm.host import StmHost
from dmi.model.stm.window import flashing_rates
from dmi.model.supervision import Supervision
from dmi.model.supervisor import Supervisor
from dmi.model.system_status import StatusMessages
from dmi.model.texts import Texts
from dmi.model.time_of_day import TimeOfDay
from dmi.model.track_conditions import TrackConditions
from dmi.model.windows.base import Host

if TYPE_CHECKING:
    from dmi.model.stm.service import Service


class Display:
    """Links use `evc`, `stms` and `keys`. Views use `input`, and read the other parts."""

    def __init__(
        self,
        clock: Clock,
        dial: Dial,
        speaker: Speaker,
        onboard: Onboard,
        services: "Mapping[int, Service]",
        preferences: Preferences,
        catalogues: Catalogues,
    ) -> None:
        self.clock, self.speaker = clock, speaker
        self.is_dark = False
        self._gate = gate = GatedSpeaker(speaker)
        self.time_of_day = time_of_day = TimeOfDay(clock)
        self.onboard, self.preferences, self._catalogues = onboard, preferences, catalogues
        self.state = state = EvcState()
        self.driver = driver = DriverState()
        self.technology = technology = Technology()
        self.journal = journal = Journal()
        self.pace = pace = Pace()
        self.planning = planning = Planning()
        self.track_conditions = track = TrackConditions()
        self.mission = mission = Mission(state)
        self._review = review = Review(clock, self._apply_rules)
        self.publisher = publisher = Publisher(clock, time_of_day, pace, self._report)
        self.observers = publisher.observers
        self.flashing = Flashing(clock, lambda: publisher.mark(Change.FLASH))
        outbox = Outbox(lambda: cues.note_acknowledgement())
        self._reports = reports = Reports(state, outbox)
        cues: Cues = Cues(clock, gate, reports.sound)
        self.requests = requests = Acknowledgements(review, cues.info)
        texts = Texts(review, requests, self.translate, cues.info, time_of_day, self._units)
        self.texts = texts
        self.system_status = status = StatusMessages(review, state, texts)
        stm_host = StmHost(clock, technology, texts, requests, gate)
        self.stms = stms = StmFunction(stm_host, review, state, outbox, journal, onboard, services)
        self.supervisor = supervisor = Supervisor(state, driver, cues, stms, dial)
        host = Host(review, technology, self.translate)
        dialogue = Dialogue(
            host,
            state,
            driver,
            mission,
            onboard,
            preferences,
            requests,
            status,
            reports,
            outbox,
            self._units,
        )
        self.dialogues = dialogues = Director(dialogue)
        self._default_window = default = DefaultWindow(
            host, state, driver, supervisor, planning, texts, requests, track, reports, outbox
        )
        self.extras = extras = Extras(review, state, outbox)
        self.buttons = ButtonSet(default, dialogues, stms, preferences, extras)
        self.input = ButtonInput(review, self.buttons.live, cues.click, journal)
        self.keys = HardKeys(clock, self.input, technology)
        events = EvcEvents(state, driver, requests, texts, status, track, outbox)
        relay = Relay(stms, self.keys, outbox)
        fed = (events, supervisor, planning, pace, dialogues, stms, reports, relay, extras)
        self.evc = EvcPort(journal, publisher, review, *fed)
        preferences.observers.append(self._follow_settings)

    @property
    def supervision(self) -> Supervision:
        return self.supervisor.now

    @property
    def language(self) -> str:
        """The one in use. An order of the EVC leaves the driver's setting as it is."""
        ordered = self.state.said.get(items.LANGUAGE_ORDERED)
        return (
            self.preferences.languages.for_order(ordered) if ordered else self.preferences.language
        )

    def _units(self) -> Units:
        return self.supervisor.now.units

    def translate(self, english: str) -> str:
        """A user's own text wins over ours, in English too."""
        language, languages = self.language, self.preferences.languages
        if not languages.own:
            return self._catalogues(language).get(english) or english
        own_text = languages.own_text
        translated = own_text(language, english) or self._catalogues(language).get(english)
        return translated or own_text(SOURCE_LANGUAGE, english) or english

    @reviewed
    def use_dial(self, dial: Dial) -> None:
        self.supervisor.etcs_dial = dial

    def use_soft_keys(self, soft_keys: bool) -> None:
        if soft_keys != self.technology.soft_keys:
            self.technology.soft_keys = soft_keys
            self.stms.reconfigure()

    def _follow_settings(self, settings: Settings) -> None:
        self._review.request()

    def _apply_rules(self) -> None:
        self.is_dark = self.state[items.SCREEN_OFF]
        if self.is_dark:
            self._gate.set_open(False)
        self.stms.review()
        self.supervisor.follow()
        self._gate.set_open(not self.is_dark)  # Only here, or a warning that has ended would blip.
        self.dialogues.review()
        self.system_status.review()
        self.requests.show_next()
        self.texts.review()
        self.input.review()
        self.stms.tell_channel()
        top = self.dialogues.stack.top
        flashes = self.requests.shown or (top and top.is_entry)  # A frame or a cursor.
        rates = self.texts.flashing_rates() | ({FRAME_HZ} if flashes else set())
        if self.stms.active:
            rates |= flashing_rates(self.stms.active)
        self.flashing.run(frozenset(() if self.is_dark else rates))
        self.publisher.mark(Change.EVERYTHING)

    def _report(self, changes: Change) -> None:
        if Change.REST in changes:
            self._reports.follow(self.language, self.shown_symbols)
            if self.extras.use.reads_values:
                self._reports.ask_for_extras()

    def shown_symbols(self) -> list[Symbol]:
        if self.is_dark:
            return []
        hour_glass = [Symbol.ST05] * (self.dialogues.stack.hour_glass_step is not None)
        in_areas = filter(None, self._default_window.symbols())
        return [*in_areas, *self.buttons.driver_request_symbols(), *hour_glass]
