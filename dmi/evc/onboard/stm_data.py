"""Specific NTC Data Entry and Data View (SUBSET-035 10.7, 10.8).

Our choice: an STM takes part once it has sent its Specific NTC Data Need, whatever that says.
"""

import logging
from collections.abc import Callable
from math import inf

from attrs import Factory, define

from dmi.codec import stm
from dmi.codec.evc_values import Text
from dmi.codec.stm import Packet, packet
from dmi.codec.stm_packets import Nid
from dmi.codec.stm_packets import State as StmState
from dmi.etcs import DisplayAction, SystemStatus, items
from dmi.etcs.specific_data import (
    LONGEST_VALUE,
    MOST_DATA,
    Datum,
    SpecificData,
    SpecificRequest,
    SpecificState,
    beyond_limits,
)
from dmi.evc.onboard.entry import Entry
from dmi.evc.onboard.link import Link
from dmi.evc.onboard.mission_data import TRAIN_ITEMS
from dmi.evc.onboard.numbers import Numbers
from dmi.evc.onboard.state import State
from dmi.evc.onboard.stm_module import StmModule
from dmi.evc.onboard.view import Told

log = logging.getLogger(__name__)

_RESPONSE_SECONDS = 10  # 10.7.4.9, 10.8.1.5
_STOP, _START = (packet(Nid.DATA_ENTRY_FLAG, M_DATAENTRYFLAG=flag) for flag in (0, 1))
_NO_TRAIN_TYPE = 255
_RUNNING = ("FS", "AD", "LS", "SR", "OS", "UN", "SN")
_ENTRY_MODES, _NEED_MODES = (*_RUNNING, "SB"), (*_RUNNING, "TR", "PT")  # Table 55; 10.7.3.4
_plain = Text().parse


@define
class _Party:
    module: StmModule
    name: str
    needs_data: bool = False  # By design: it has said so once.
    is_entering: bool = False  # From the START flag to the STOP flag.
    request: tuple[Datum, ...] = ()
    # By the packet that is awaited.
    deadlines: dict[int, float] = Factory(dict)
    unfinished: dict[int, tuple[Datum, ...]] = Factory(dict)

    def send(self, *packets: Packet) -> None:
        self.module.relay.pass_to_stm(stm.encode(self.module.nid, *packets))


class StmData:
    def __init__(self, state: State, fail: Callable[[StmModule], None]) -> None:
        self.told: Told = {}
        self._state, self._fail = state, fail
        self._parties: dict[int, _Party] = {}
        self._numbers = Numbers()
        self._repeats_until = -inf
        self._driver: Link | None = None  # The display at which the procedure began.
        self._began_in_mission = False

    def take_packet(self, module: StmModule, name: str, received: Packet) -> None:
        party = self._parties.get(module.nid)
        if received.nid == Nid.DATA_NEED:
            party = party or self._parties.setdefault(module.nid, _Party(module, name))
            self._note_need(party, bool(received.values["Q_DATAENTRY"]))
        elif party is None or received.nid not in party.deadlines:
            log.warning("STM %d: packet %d was not asked for", module.nid, received.nid)
        else:
            self._take_answer(party, received)

    def take_entry(self, entry: Entry, link: Link, *, validates_train: bool) -> None:
        if entry.get(items.DISPLAY_ACTION) is DisplayAction.ENTER_TRAIN_DATA or validates_train:
            for party in self._parties.values():  # 10.7.3.5
                self._state.statuses.end(SystemStatus.NTC_NEEDS_DATA, party.name)
        request = entry.get(items.SPECIFIC_REQUEST)
        if validates_train:
            self._begin(link)
        elif any(map(entry.has, TRAIN_ITEMS)):  # It was refused, and that display is waiting.
            self._stop_all(SpecificState.ABORTED)
        elif request is SpecificRequest.VIEW:
            self._ask_for_views()
        elif request:
            self._stop_all(SpecificState.IDLE)  # 10.7.4.3 c, d
        for validated in entry.specific:
            self._pass_on(validated)

    def review(self) -> None:
        state = self._state
        is_possible = state.inputs.cab_active and state.mode in _ENTRY_MODES
        if self._driver and not (is_possible and self._driver.is_open):
            self._stop_all(SpecificState.ABORTED)  # 10.7.4.3 c
        for party in list(self._parties.values()):
            if state.now >= min(party.deadlines.values(), default=inf):
                self._stop(party, SpecificState.IDLE)  # 10.7.4.3 b
                self._fail(party.module)  # N16, O16
            if party.module.state is StmState.FA or not party.module.relay.is_open:
                self.forget(party.module.nid)

    def abort_on_movement(self) -> bool:
        """Whether the train has moved off while the driver was changing the data (10.7.3.9).

        Our choice: that ends the procedure, so that it cannot brake the train a second time.
        """
        if not self._began_in_mission or self._state.is_standing:
            return False
        is_asked = any(party.is_entering and party.needs_data for party in self._parties.values())
        if is_asked:
            self._stop_all(SpecificState.ABORTED)
        return is_asked

    def expect_repeats(self) -> None:
        """A display that starts afresh repeats the STMs' needs, which are no news to the driver."""
        self._repeats_until = self._state.now + 1

    def forget(self, nid: int) -> None:
        if party := self._parties.pop(nid, None):
            self._state.statuses.end(SystemStatus.NTC_NEEDS_DATA, party.name)
            self.told = {key: said for key, said in self.told.items() if key[0] != party.name}

    def _note_need(self, party: _Party, is_needed: bool) -> None:
        if not is_needed:
            self._state.statuses.end(SystemStatus.NTC_NEEDS_DATA, party.name)
        elif self._state.mode in _NEED_MODES and self._state.now > self._repeats_until:
            self._state.statuses.show(SystemStatus.NTC_NEEDS_DATA, inf, party.name)
        if is_needed and not party.needs_data:
            party.needs_data = True
            self._tell(party, SpecificState.IDLE)

    def _begin(self, link: Link) -> None:
        """10.7.4.1, 10.7.4.2"""
        self._driver, self._began_in_mission = link, self._state.mode in _RUNNING
        train = {**self._state.data.train_variables, "M_TRAINTYPE": _NO_TRAIN_TYPE}
        for party in self._parties.values():
            self._stop(party, SpecificState.IDLE if party.module.state is StmState.PO else None)
            if party.module.state is not StmState.PO:
                party.is_entering = True
                party.send(_START, packet(Nid.TRAIN_DATA, **train))
                self._await(party, Nid.DATA_ENTRY_REQUEST)

    def _ask_for_views(self) -> None:
        """10.8.1.2"""
        for party in self._parties.values():
            if party.module.is_available and Nid.DATA_VIEW_VALUES not in party.deadlines:
                party.send(packet(Nid.DATA_VIEW_REQUEST))
                self._await(party, Nid.DATA_VIEW_VALUES)

    def _await(self, party: _Party, nid: Nid) -> None:
        party.deadlines[nid] = self._state.now + _RESPONSE_SECONDS
        party.unfinished.pop(nid, None)

    def _take_answer(self, party: _Party, received: Packet) -> None:
        data = party.unfinished.pop(received.nid, ()) + tuple(
            Datum(
                datum["NID_DATA"],
                datum["X_CAPTION"],
                datum["X_VALUE"],
                tuple(key["X_VALUE"] for key in datum.get("keys", ())),
            )
            for datum in received.values["data"]
        )
        if received.values["Q_FOLLOWING"]:
            party.unfinished[received.nid] = data[: MOST_DATA + 1]
        elif fault := beyond_limits(data):
            log.warning("STM %d: packet %d is ignored: %s", party.module.nid, received.nid, fault)
        else:
            del party.deadlines[received.nid]
            if received.nid == Nid.DATA_VIEW_VALUES:
                self._tell(party, SpecificState.SHOWS, data)
            elif data:
                party.request, party.needs_data = data, True
                self._tell(party, SpecificState.ASKS, data)
            else:
                self._stop(party, SpecificState.IDLE)  # 10.7.4.3 a

    def _pass_on(self, validated: SpecificData) -> None:
        """10.7.4.7"""
        asking = (party for party in self._parties.values() if party.request)
        party = next((party for party in asking if party.name == validated.system), None)
        if party is None:
            log.warning("display: %s has asked for no data", validated.system)
            return
        try:
            party.send(_values_for(party.request, validated))
        except ValueError as error:  # It may also be too long for one message.
            log.warning("display: the data of %s is asked for again: %s", party.name, error)
            self._tell(party, SpecificState.ASKS, party.request)
        else:
            party.request = ()
            self._await(party, Nid.DATA_ENTRY_REQUEST)

    def _stop_all(self, state: SpecificState) -> None:
        self._driver = None
        for party in self._parties.values():
            self._stop(party, state)

    def _stop(self, party: _Party, state: SpecificState | None) -> None:
        if party.is_entering:
            party.send(_STOP)
        party.is_entering, party.request = False, ()
        party.deadlines.pop(Nid.DATA_ENTRY_REQUEST, None)
        if state and party.needs_data:
            self._tell(party, state)

    def _tell(self, party: _Party, state: SpecificState, data: tuple[Datum, ...] = ()) -> None:
        shown = tuple(
            Datum(id, _plain(label), _plain(value), tuple(map(_plain, choices)))
            for id, label, value, choices in data
        )
        said = next(self._numbers), SpecificData(party.name, shown, state)
        self.told = {**self.told, (party.name, state is SpecificState.SHOWS): said}


def _values_for(request: tuple[Datum, ...], validated: SpecificData) -> Packet:
    """What the STM has offered goes back in its own spelling. Raises ValueError."""
    entered, data = {datum.id: datum.value for datum in validated.data}, []
    for datum in request:
        offered = {_plain(text): text for text in (datum.value, *datum.choices)}
        text = entered.get(datum.id, "")
        if not text or len(text) > LONGEST_VALUE or (text not in offered and not text.isascii()):
            raise ValueError(f"datum {datum.id} has no value that a keyboard could give")
        data.append({"NID_DATA": datum.id, "X_VALUE": offered.get(text, text)})
    return packet(Nid.DATA_VALUES, data=data)
