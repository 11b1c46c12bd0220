"""Which STM may draw, and when its objects go (13.2).

The STM control function is the EVC's, so its packets are passed on, both ways.
"""

import importlib
import logging
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from attrs import define

from dmi.clock import Timer
from dmi.codec.bits import MalformedError
from dmi.codec.stm import MESSAGE_BYTES, MULTICAST, Packet, StmMessage, decode, encode, packet
from dmi.codec.stm_packets import ABOUT_DATA, VERSION, Nid, State
from dmi.etcs import Level, Mode, items
from dmi.etcs.requests import FromStm
from dmi.model.journal import Journal
from dmi.model.onboard import Onboard
from dmi.model.outbox import Outbox
from dmi.model.review import Review, reviewed
from dmi.model.state import EvcState
from dmi.model.stm.dmi_channel import DmiChannel
from dmi.model.stm.host import StmHost

if TYPE_CHECKING:
    from dmi.model.stm.module import Channel, Stm
    from dmi.model.stm.service import Service
log = logging.getLogger(__name__)

_GRACE_SECONDS = 2  # 13.2.1.3
_VERSION = packet(Nid.VERSION, N_VERMAJOR=VERSION[0], N_VERMINOR=VERSION[1])
_FOR_THE_EVC = (Nid.OVERRIDE_REQUEST, Nid.STATE_REQUEST, Nid.BRAKE_COMMAND)
REQUESTS = (Nid.BUTTONS, Nid.INDICATORS, Nid.TEXT, Nid.DELETE_TEXT, Nid.SUPERVISION, Nid.SOUNDS)
_REPORTED = {int(state): state for state in State if state is not State.CONDITIONAL_CS}


def _orders_failure(frame: bytes) -> bool:
    try:
        return any(
            part.values.get("NID_STMSTATEORDER") == State.FA for part in decode(frame).packets
        )
    except MalformedError:
        return False


@define(slots=False, eq=False)
class StmFunction:
    _host: StmHost
    _review: Review
    _state: EvcState
    _outbox: Outbox
    journal: Journal
    _onboard: Onboard
    _services: "Mapping[int, Service]"

    def __attrs_post_init__(self) -> None:
        self.active: Stm | None = None
        self.dmi_channel = DmiChannel(self._state)
        self.are_expected = bool(self._services)
        self.clock, self.together = self._host.clock, self._review.held
        self.started = self.clock.now()
        self._stms: dict[int, Stm] = {}
        self._is_data_wanted = False
        self._grace: dict[int, Timer] = {}
        if self.are_expected:
            self.prepare()

    def prepare(self) -> None:
        """Loads what serves an STM, so that the first one to connect need not wait for that."""
        importlib.import_module("dmi.model.stm.module")

    @property
    def connected(self) -> list[int]:
        return sorted(nid for nid, stm in self._stms.items() if stm.channel)

    @property
    def has_evc(self) -> bool:
        return self._state.is_linked

    def service_of(self, nid: int) -> "Service":
        from dmi.model.stm.service import UNIFIED

        return self._services.get(nid, UNIFIED)

    def note_services(self) -> None:
        """Puts them into a recording."""
        if self._services:
            self.journal.note("stm-reload", *self._services)

    def add_service(self, service: "Service") -> None:
        self._services = {**self._services, service.config.nid_stm: service}

    @reviewed
    def reconfigure(self, services: "Mapping[int, Service] | None" = None) -> None:
        """For other services, or the layout's other technology. Every STM keeps its objects."""
        if services is not None:
            self._services = dict(services)
            self.journal.note("stm-reload", *self._services)
        for nid, stm in self._stms.items():
            stm.reconfigure(self.service_of(nid), soft_keys=self._host.technology.soft_keys)

    @reviewed
    def connect(self, nid: int, channel: "Channel") -> None:
        from dmi.model.stm.module import Stm

        stm = self._stms.get(nid)
        if stm is None:
            stm = self._stms[nid] = Stm(self._host, nid, self.service_of(nid))
            self._grace[nid] = self._review.timer(partial(self.forget, nid))
        if stm.channel:
            stm.channel.close("it has connected anew")
        self._grace[nid].stop()
        stm.clear()  # 13.2.1.4
        stm.channel, stm.told_channel = channel, None

    @reviewed
    def disconnect(self, nid: int) -> None:
        self._stms[nid].channel = None
        self._grace[nid].start(_GRACE_SECONDS)

    @reviewed
    def receive(self, message: StmMessage) -> None:
        """Each packet acts as if it had come alone (SUBSET-058 6.1.4.13)."""
        if message.nid_stm == MULTICAST:
            log.warning("STM %d: a message is dropped: that NID_STM is for multicast", MULTICAST)
            return
        stm = self._stms[message.nid_stm]
        for part in message.packets:
            if part.nid == Nid.STATE_REPORT:
                self._note_state(stm, part.values["NID_STMSTATE"])
            elif part.nid == Nid.VERSION:
                stm.send(_VERSION)
            elif part.nid in _FOR_THE_EVC:
                self._tell_evc(stm, part)
            elif part.nid in REQUESTS and self.dmi_channel.is_idle:  # 13.3.1.2
                log.warning("STM %d: requests are ignored, as this channel is not active", stm.nid)
            elif part.nid in ABOUT_DATA:
                self._tell_data(stm, part)
            elif part.nid in REQUESTS and (stm is self.active or stm.is_preparing):
                stm.take(part)
            elif part.nid in REQUESTS:
                log.warning("STM %d: it is not active, so its requests are ignored", stm.nid)
            if stm is self.active:
                stm.present()

    def pass_on(self, frame: bytes) -> None:
        """A message from the EVC to an STM."""
        stm = self._stms.get(frame[0])
        if len(frame) not in MESSAGE_BYTES:
            allowed = f"{MESSAGE_BYTES[0]} to {MESSAGE_BYTES[-1]} are allowed"
            log.warning("EVC: STMMessage: it has %d bytes; %s", len(frame), allowed)
        elif stm and stm.channel and frame[1] == len(frame):
            stm.channel.write(frame)
            if _orders_failure(frame):
                self._consider_failed(stm)
        else:
            log.warning("EVC: STMMessage: it is malformed, or STM %d is not connected", frame[0])

    def introduce_to_evc(self) -> None:
        if number := self.dmi_channel.configured:
            self._outbox.send_values(items.DMI_CHANNEL.of(number))
        for stm in self._stms.values():
            self._tell_state(stm)

    def tell_channel(self) -> None:
        """After the buttons' review, so that a held button's release goes first."""
        for stm in self._stms.values():
            stm.tell_channel(self.dmi_channel.active)

    def review(self) -> None:
        if self.dmi_channel.take_change():
            for stm in self._stms.values():
                stm.clear()  # 13.3.1.4
        was_wanted, self._is_data_wanted = self._is_data_wanted, self._state[items.STM_DATA_WANTED]
        if self._is_data_wanted and not was_wanted:
            for stm in self._stms.values():
                for need in stm.data_needs:
                    self._tell_evc(stm, packet(Nid.DATA_NEED, Q_DATAENTRY=need))
        self._choose_active()
        if self.active:
            self.active.present()

    def _choose_active(self) -> None:
        """Of two that could be active, the one that already is stays so."""
        able = [stm for stm in self._stms.values() if self._may_be_active(stm)]
        if self.active in able:
            return
        if self.active:
            self.active.clear()  # 13.2.1.2
        self.active = next(iter(able), None)
        if self.active:
            self.active.is_preparing = False

    def _may_be_active(self, stm: "Stm") -> bool:
        state = self._state
        is_national = state.level is Level.NTC and state.mode in (Mode.SN, Mode.NL)
        return is_national and stm.state is State.DA and self._named_ntc() in (None, stm.nid)

    def _named_ntc(self) -> int | None:
        state = self._state
        if state[items.NTC_ID] is not None or not state[items.NTC_NAME]:
            return state[items.NTC_ID]
        known = {system.name: system.nid_ntc for system in self._onboard.national_systems}
        known |= {service.config.name: nid for nid, service in self._services.items()}
        return known.get(state[items.NTC_NAME])

    def _note_state(self, stm: "Stm", code: int) -> None:
        state = _REPORTED.get(code)
        if state is None:
            log.warning("STM %d: NID_STMSTATE %d is no state", stm.nid, code)
        elif state is not stm.state:
            stm.state = state
            self._choose_active()
            if state is not State.DA:
                stm.is_preparing = state is State.HS
                stm.clear()  # 13.2.1.6
            self._tell_state(stm)

    @reviewed
    def _consider_failed(self, stm: "Stm") -> None:
        """13.2.1.6. Such an STM may never report FA itself."""
        stm.state, stm.is_preparing = None, False
        stm.clear()

    def _tell_state(self, stm: "Stm") -> None:
        if stm.state:
            self._tell_evc(stm, packet(Nid.STATE_REPORT, NID_STMSTATE=int(stm.state)))

    def _tell_data(self, stm: "Stm", part: Packet) -> None:
        """Only to an EVC that asks. A later one learns whether data was ever needed, and is now."""
        if part.nid == Nid.DATA_NEED:
            need = part.values["Q_DATAENTRY"]
            stm.data_needs = (1, 0) if 1 in stm.data_needs and not need else (need,)
        try:
            if self._is_data_wanted:
                self._tell_evc(stm, part)
        except ValueError as error:  # It came in a message of a reserved length.
            log.warning("STM %d: packet %d is dropped: %s", stm.nid, part.nid, error)

    def _tell_evc(self, stm: "Stm", content: Packet) -> None:
        self._outbox.send(FromStm(encode(stm.nid, content)))

    @reviewed
    def forget(self, nid: int) -> None:
        self._grace.pop(nid).stop()
        self._stms.pop(nid).clear()
        self._outbox.send_values(items.STM_LOST.of(nid))
