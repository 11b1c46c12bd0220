"""What the EVC has said of the systems that have data of their own, and how they are named."""

import logging
from collections.abc import Iterator
from functools import partial

from attrs import evolve

from dmi.errors import quoted
from dmi.etcs.specific_data import ATO, MOST_DATA, Datum, SpecificData, SpecificState, beyond_limits
from dmi.model.onboard import NationalSystem, Onboard, SpecificInput
from dmi.model.phrases import phrase
from dmi.model.windows.base import Host, grouped
from dmi.model.windows.data_view import Extension

log = logging.getLogger(__name__)

MOST_SYSTEMS = 41  # As many national systems as can be configured, and the ATO.
_LONGEST_NAME = 10
ENTRY_TITLE, QUESTION = phrase("{name} data"), phrase("{name} data entry complete?")
VALIDATION_TITLE, _VIEW_TITLE = phrase("Validate {name} data"), phrase("{name} data view")

Data = tuple[Datum, ...]


class SpecificSystems:
    def __init__(self, host: Host, onboard: Onboard) -> None:
        self.requests: dict[str, Data] = {}  # Of each system that needs data; empty while idle.
        self.awaited: set[str] = set()
        self.is_aborted = False
        self.views: dict[str, Data] = {}
        self._host, self._onboard = host, onboard
        self._unfinished: dict[str, Data] = {}

    def follow(self, said: SpecificData) -> None:
        name, state = said.system, said.state
        known = {name, *self.requests, *self.views, *self._unfinished}
        if len(name) > _LONGEST_NAME:
            log.warning("EVC: system %s has more than %d characters", quoted(name), _LONGEST_NAME)
            return
        if len(known) > MOST_SYSTEMS:
            log.warning("EVC: system %s is one more than the %d allowed", name, MOST_SYSTEMS)
            return
        data = (*self._unfinished.pop(name, ()), *said.data)[: MOST_DATA + 1]
        if state is None:
            self._unfinished[name] = data
            return
        if fault := beyond_limits(data):
            log.warning("EVC: the data of %s is ignored: %s", name, fault)
            data = ()
        if state is SpecificState.SHOWS:
            self.views[name] = data
            return
        self.awaited.discard(name)
        self.is_aborted |= state is SpecificState.ABORTED
        self.requests[name] = data if state is SpecificState.ASKS else ()
        if state is SpecificState.GONE:
            del self.requests[name]
            self.views.pop(name, None)

    def await_answer(self, name: str) -> None:
        self.awaited.add(name)
        self.requests[name] = ()

    def data_views(self) -> Iterator[Extension]:
        """12.5.1.6, 12.5.2.5: the ATO's comes first."""
        for name in sorted(self.views, key=lambda name: (name != ATO, name)):
            if data := self.views[name]:
                topic = [(datum.label, grouped(datum.value)) for datum in data]
                yield Extension(self._wording(name, _VIEW_TITLE), topic)

    def host_for(self, name: str) -> Host:
        """For the windows of one system: their phrases name it."""
        return evolve(self._host, translate=partial(self._wording, name))

    def input_of(self, name: str, datum: Datum) -> SpecificInput:
        system = self._configured(name)
        inputs = system.data if system else self._onboard.ato_data if name == ATO else ()
        return next((one for one in inputs if one.id == datum.id), SpecificInput(datum.id))

    def _configured(self, name: str) -> NationalSystem | None:
        return next((one for one in self._onboard.national_systems if one.name == name), None)

    def _wording(self, name: str, english: str) -> str:
        """12.3.1.2, 12.4.1.2, 12.5.1.2: a configured title is shown as it is."""
        if system := self._configured(name):
            titles = {
                ENTRY_TITLE: system.entry_title,
                VALIDATION_TITLE: system.validation_title,
                _VIEW_TITLE: system.view_title,
            }
            if title := titles.get(english):
                return title
        return self._host.translate(english).replace("{name}", name)
