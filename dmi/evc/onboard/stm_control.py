"""The STM control function (SUBSET-035 chapter 10). An STM's NID_STM is its level's NID_NTC."""

import logging
from collections.abc import Mapping
from math import inf

from attrs import Factory, define, field

from dmi.codec import stm
from dmi.codec.bits import MalformedError
from dmi.codec.stm import Packet, packet
from dmi.codec.stm_packets import ABOUT_DATA, Nid
from dmi.codec.stm_packets import State as StmState
from dmi.etcs import Mode, SystemStatus, items
from dmi.evc.onboard.entry import Entry
from dmi.evc.onboard.link import Link
from dmi.evc.onboard.mode_names import NL, SN
from dmi.evc.onboard.recorder import JuridicalRecorder
from dmi.evc.onboard.state import State
from dmi.evc.onboard.stm_data import StmData
from dmi.evc.onboard.stm_module import StmModule
from dmi.evc.onboard.stm_orders import REQUESTS, Situation, next_order, seconds_to_obey
from dmi.evc.onboard.stored import Stored

log = logging.getLogger(__name__)

# Whether a code applies the brake (SUBSET-058 8.1.13, 8.1.15). Any other code changes nothing.
# M_BISB_CMD 0 also asks for the emergency brake if the service brake fails, which no input reports.
_BRAKE_COMMANDS = {"M_BIEB_CMD": {1: True, 2: False}, "M_BISB_CMD": {0: True, 1: True, 2: False}}
_STATES = {int(state): state for state in StmState if state is not StmState.CONDITIONAL_CS}
_DISCONNECTION, _PACKET = 0, 2  # NID_STMEVENT
_NON_LEADING_SECONDS = 5  # 10.3.3.8


def _reported_after(order: StmState | None) -> StmState | None:
    return StmState.CS if order is StmState.CONDITIONAL_CS else order


@define
class StmControl:
    _state: State
    _stored: Stored
    _recorder: JuridicalRecorder
    _names: Mapping[int, str]
    _language: str = "en"
    _stms: dict[int, StmModule] = Factory(dict)
    _is_unprotected: bool = False
    _mode_entered_at: float = 0.0
    data: StmData = field(init=False)

    def __attrs_post_init__(self) -> None:
        self.data = StmData(self._state, self._fail)

    @property
    def service_brake(self) -> bool:
        return any(module.brakes.get("M_BISB_CMD") for module in self._stms.values())

    @property
    def emergency_brake(self) -> bool:
        is_commanded = any(module.brakes.get("M_BIEB_CMD") for module in self._stms.values())
        return self._is_unprotected or is_commanded

    @property
    def available(self) -> list[int]:
        return [nid for nid, module in self._stms.items() if module.is_available]

    def name(self, nid: int) -> str:
        return self._names.get(nid) or f"NTC {nid}"

    def module(self, nid: int) -> StmModule | None:
        return self._stms.get(nid)

    def is_available(self, nid: int) -> bool:
        return nid in self._stms and self._stms[nid].is_available

    def is_out_of_order(self, nid: int | None) -> bool:
        """Our choice: an STM that has never connected counts as isolated (10.3.3.5)."""
        return nid is not None and nid in self._stms and not self._stms[nid].is_available

    def take(self, entry: Entry, relay: Link) -> None:
        """What a display's message holds from an STM, or for one."""
        if entry.stm_frame:
            self._receive(entry.stm_frame, relay)
        nid = entry.get(items.STM_LOST)
        lost = None if nid is None else self._stms.get(nid)
        if lost and lost.relay is relay:  # H16
            variables = dict.fromkeys(("M_DISCSENDER", "M_DISCTYPE", "M_DISCREASON"), 0)
            self._recorder.note_stm(lost.nid, _DISCONNECTION, **variables)
            self._fail(lost, is_told=False)
        language = (entry.get(items.LANGUAGE) or "").lower()
        if len(language) == 2 and language.isascii():
            self._language = language

    def expects(self, nid: int, state: int) -> bool:
        """Whether a report of that state would be up to date."""
        module = self._stms.get(nid)
        return module is None or state == (_reported_after(module.order) or module.state)

    def reroute(self, nid: int, relay: Link, state: int) -> None:
        """The STM is reached through another display, to which it has reported that state."""
        if module := self._stms.get(nid):
            module.relay, module.told = relay, []
            if state != module.state and state in _STATES:
                self._record(nid, packet(Nid.STATE_REPORT, NID_STMSTATE=state))
                self._note_state(nid, relay, _STATES[state])
            elif module.order:  # It may have been lost with the other display.
                self._order(module, module.order)

    def record_active_channel(self, nid: int, channel: int) -> None:
        """10.1.1.5. The displays tell their STMs."""
        self._record(nid, packet(Nid.ACTIVE_DMI_CHANNEL, NID_DMICHANNEL=channel))

    def on_mode(self, before: Mode) -> None:
        self._mode_entered_at = self._state.now

    def review(self) -> None:
        self.data.review()
        for module in self._stms.values():
            if module.order and self._state.now >= module.deadline:
                self._fail(module)
            if module.relay.is_open and module.state is not StmState.FA:
                self._inform(module)
                order = None if module.order else next_order(module.state, self._situation(module))
                if order:
                    self._order(module, order)  # 10.3.3.1
            if not module.is_active:
                module.brakes.clear()
        self._watch_over_level()

    def _receive(self, frame: bytes, relay: Link) -> None:
        try:
            message = stm.decode(frame)
        except MalformedError as error:
            log.warning("STM: %s", error)
            return
        if message.nid_stm == stm.MULTICAST:
            log.warning("STM: NID_STM %d is for multicast", stm.MULTICAST)
            return
        for received in message.packets:
            if received.nid == Nid.STATE_REPORT and received.values["NID_STMSTATE"] in _STATES:
                self._record(message.nid_stm, received)
                self._note_state(message.nid_stm, relay, _STATES[received.values["NID_STMSTATE"]])
            elif message.nid_stm in self._stms:
                self._take_packet(self._stms[message.nid_stm], received, relay)

    def _note_state(self, nid: int, relay: Link, state: StmState) -> None:
        module = self._stms.get(nid)
        if module is None or state is StmState.PO:
            # A1. Our choice: an STM that was there before the on-board is taken as it is.
            first = StmState.PO if state is StmState.FA else state
            module = self._stms[nid] = StmModule(nid, relay, first)
            self.data.forget(nid)
            self._state.statuses.end(SystemStatus.NTC_FAILED, self.name(nid))
        if module.relay is not relay:
            module.relay, module.told = relay, []
        if state is StmState.FA:  # A17
            self._fail(module, is_told=False)
        elif state is _reported_after(module.order):
            module.state, module.order, module.request = state, None, None
        elif state is not module.state:  # B16
            self._fail(module)

    def _take_packet(self, module: StmModule, received: Packet, relay: Link) -> None:
        if received.nid == Nid.STATE_REQUEST and module.state is not StmState.FA:
            module.request = received.values["NID_STMSTATEREQUEST"]
            if module.request not in REQUESTS.get(module.state, ()):  # A16
                self._fail(module)
        elif received.nid in ABOUT_DATA and module.state is not StmState.FA:
            if relay is module.relay:  # On redundant channels, each display brings a copy.
                self.data.take_packet(module, self.name(module.nid), received)
        elif received.nid == Nid.OVERRIDE_REQUEST and module.is_active:  # 10.10.2.1
            self._record(module.nid, received)
            self._stored.override.begin()
        elif received.nid == Nid.BRAKE_COMMAND and module.is_active:
            self._record(module.nid, received)
            for name, command in received.values.items():
                if command in _BRAKE_COMMANDS[name]:
                    module.brakes[name] = _BRAKE_COMMANDS[name][command]

    def _situation(self, module: StmModule) -> Situation:
        state, announced = self._state, self._stored.levels.announced
        connected = (other for other in self._stms.values() if other.relay.is_open)
        return Situation(
            module.request,
            state.mode,
            state.inputs.cab_active,
            has_train_data=state.data.train is not None,
            is_level=state.level.nid_ntc == module.nid,
            is_other_ntc=state.level.nid_ntc not in (None, module.nid),
            is_announced=announced is not None and announced.nid_ntc == module.nid,
            others=tuple(other.state for other in connected if other is not module),
        )

    def _inform(self, module: StmModule) -> None:
        """10.5, 10.6, 10.10.2.3"""
        state = self._state
        status = {"NID_NTC": None, **state.level.variables, "M_MODESTM": state.mode_code}
        current = [
            packet(Nid.ETCS_STATUS, **status),
            packet(Nid.LANGUAGE, NID_DRV_LANGUAGE=int.from_bytes(self._language.encode())),
            packet(Nid.OVERRIDE_STATUS, Q_OVR_STATUS=int(self._stored.override.is_active)),
        ]
        if current != module.told:
            changed = (status for status in current if status not in module.told)
            module.relay.pass_to_stm(stm.encode(module.nid, *changed))
            module.told = current

    def _order(self, module: StmModule, order: StmState) -> None:
        module.order, module.deadline = order, self._state.now + seconds_to_obey(order)
        ordered = packet(Nid.STATE_ORDER, NID_STMSTATEORDER=int(order))
        self._record(module.nid, ordered)
        module.relay.pass_to_stm(stm.encode(module.nid, ordered))

    def _fail(self, module: StmModule, *, is_told: bool = True) -> None:
        """10.3.2.6.2, 10.14.1.1"""
        if is_told:
            self._order(module, StmState.FA)
        if module.state is not StmState.FA:
            self._state.statuses.show(SystemStatus.NTC_FAILED, inf, self.name(module.nid))
        module.state, module.order, module.request = StmState.FA, None, None

    def _watch_over_level(self) -> None:
        """10.3.3.4, 10.3.3.6, 10.3.3.8"""
        state, nid = self._state, self._state.level.nid_ntc
        if nid is None or state.mode not in (SN, NL):
            self._is_unprotected = False
            return
        module = self._stms.get(nid)
        is_back = module is None or (module.is_available and module.state is StmState.DA)
        is_missing = self.is_out_of_order(nid) or (self._is_unprotected and not is_back)
        self._is_unprotected = is_missing and state.mode == SN
        is_due = state.mode == SN or state.now >= self._mode_entered_at + _NON_LEADING_SECONDS
        if is_due and (module or nid in self._names) and not self.is_available(nid):
            state.statuses.show(SystemStatus.NTC_NOT_AVAILABLE, name=self.name(nid))

    def _record(self, nid: int, message: Packet) -> None:
        self._recorder.note_stm(nid, _PACKET, NID_STMPACKET=message.nid, packet=message.values)
