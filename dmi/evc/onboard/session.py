"""The communication session with the RBC: opening, keeping and ending it (3.5)."""

from collections.abc import Callable
from enum import Enum, auto
from math import inf
from typing import Any

from attrs import define

from dmi.codec import jru, radio, train_packets
from dmi.codec.bits import MalformedError, Values
from dmi.codec.radio import Nid
from dmi.codec.versions import VERSION_2_0, spelt
from dmi.etcs import RadioConnection, SystemStatus
from dmi.evc.onboard import for_rbc, translation
from dmi.evc.onboard.operated_version import operated_for
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.recorder import NID_ENGINE, JuridicalRecorder
from dmi.evc.onboard.state import State
from dmi.evc.onboard.statuses import READING_SECONDS
from dmi.evc.ports import Radio

# A.3.1
_CALLS, _REPETITIONS, _WAITING_SECONDS, _KEPT_SECONDS = 3, 3, 15, 300
_CALL_PAUSE = 2  # Seconds. Our choice.
_FIRST_FROM_TRAIN = 128
_INCONSISTENT = 3  # M_ERROR
_NO_NUMBERS = {"NID_PACKET": train_packets.Nid.TELEPHONE_NUMBERS, "numbers": []}
_Action = Callable[[], None]


class _Phase(Enum):
    CLOSED = auto()
    OPENING = auto()
    OPEN = auto()
    CLOSING = auto()


@define
class _Repeated:
    send: _Action
    give_up: _Action
    due: float
    left: int = _REPETITIONS


class Session:
    def __init__(self, state: State, port: Radio, recorder: JuridicalRecorder) -> None:
        self.on_open: _Action = lambda: None
        self.identity: int | None = None  # NID_C and NID_RBC of the RBC.
        self.heard_at = -inf
        self.version = VERSION_2_0  # The RBC's, once it has told it.
        self._state = state
        self._port = port
        self._recorder = recorder
        self._phase = _Phase.CLOSED
        self._is_connected = self._has_failed = self._opens_again = False
        self._calls_left = self._call_until = 0.0
        self._call_at = inf
        self._stamp = -1
        self._first_moment: float | None = None
        self._repeated: dict[int, _Repeated] = {}

    @property
    def is_open(self) -> bool:
        return self._phase is _Phase.OPEN

    @property
    def indication(self) -> RadioConnection:
        """3.5.7. Our choice: a loss shows at once."""
        if self.is_open and self._is_connected:
            return RadioConnection.UP
        return RadioConnection.LOST if self._has_failed else RadioConnection.NONE

    def open(self, *, by_order: bool = False) -> None:
        """3.5.3.7: an order from the trackside is tried for longer."""
        self._opens_again = self._phase is _Phase.CLOSING
        if self._phase is _Phase.CLOSED:
            self._phase, self._has_failed = _Phase.OPENING, False
            self._start_calling(inf if by_order else _CALLS)

    def close(self) -> None:
        """3.5.5"""
        self._opens_again = False
        if self._is_connected and self.is_open:
            self._phase, self._repeated = _Phase.CLOSING, {}
            self.repeat(Nid.SESSION_END, lambda: self.send(Nid.SESSION_END), self._release)
        elif self._phase is not _Phase.CLOSING:
            self._release()
            self._has_failed = False

    def on_connection(self, is_up: bool) -> None:
        if self._phase is _Phase.CLOSED or (is_up and self._is_connected):
            return
        was_connected, self._is_connected = self._is_connected, is_up
        if is_up:
            self._call_at, self._has_failed = inf, False
            if self._phase is _Phase.OPENING:
                self.repeat(Nid.SESSION_START, lambda: self.send(Nid.SESSION_START), self._fail)
        elif self._phase is _Phase.CLOSING:
            self._release()
        elif was_connected:  # 3.5.4
            self._has_failed = True
            self._start_calling(inf)
        elif self._calls_left > 0 and self._state.now < self._call_until:
            self._call_at = self._state.now + _CALL_PAUSE
            began = self._call_until - _KEPT_SECONDS
            self._has_failed |= self._state.now > began + _WAITING_SECONDS
        else:
            self._fail()

    def receive(self, data: bytes) -> Values | None:
        """The message, unless it is faulty or only concerns the session."""
        self._recorder.write(jru.Nid.FROM_RBC, **self._rbc(), data=data)
        try:
            message = translation.from_rbc(radio.decode(data, self.version), self.version)
            if message["NID_MESSAGE"] >= _FIRST_FROM_TRAIN:
                raise MalformedError("it is a message from train to track")
        except MalformedError as error:
            self._state.reject("a radio message", str(error), "3.16.3.1.1", is_fault=True)
            self._recorder.write(jru.Nid.RADIO_ERROR, **self._rbc(), M_ERROR=_INCONSISTENT)
            return None
        self.heard_at = self._state.now
        if message["M_ACK"]:  # 3.16.3.5
            self.send(Nid.ACKNOWLEDGEMENT, answers={"T_TRAIN": message["T_TRAIN"]})
        match self._phase, message["NID_MESSAGE"]:
            case _Phase.OPENING, Nid.SYSTEM_VERSION:
                self._agree(message["M_VERSION"])
            case _Phase.CLOSING, Nid.SESSION_END_ACKNOWLEDGED:
                self._release()
            case _Phase.OPEN, _:
                return message
            case _:
                self._state.reject(title(message), "no session is open", "3.5")
        return None

    def send(self, nid: Nid, **variables: Any) -> None:
        if not self._is_connected:
            return
        if self._first_moment is None:
            self._first_moment = self._state.now
        self._stamp = max(round((self._state.now - self._first_moment) * 100), self._stamp + 1)
        header = {"NID_MESSAGE": nid, "T_TRAIN": self._stamp % (2**32 - 1)}
        message = header | {"NID_ENGINE": NID_ENGINE} | variables
        data = radio.encode(for_rbc.worded(message, self.version, self._state), self.version)
        self._recorder.write(jru.Nid.TO_RBC, **self._rbc(), data=data)
        self._port.send(data)

    def repeat(self, nid: Nid, send: _Action, give_up: _Action | None = None) -> None:
        """Sends until `answered`. By default, the session ends if no answer comes."""
        due = self._state.now + _WAITING_SECONDS
        self._repeated[nid] = _Repeated(send, give_up or self.close, due)
        send()

    def answered(self, nid: Nid) -> bool:
        """Whether an answer was awaited."""
        return self._repeated.pop(nid, None) is not None

    def review(self) -> None:
        now = self._state.now
        if now >= self._call_at:
            self._call_at, self._calls_left = inf, self._calls_left - 1
            self._port.connect()
        for nid, repeated in [item for item in self._repeated.items() if now >= item[1].due]:
            repeated.due, repeated.left = now + _WAITING_SECONDS, repeated.left - 1
            if repeated.left >= 0:
                repeated.send()
            elif self.answered(Nid(nid)):
                repeated.give_up()

    def _start_calling(self, calls: float) -> None:
        self._calls_left, self._call_at = calls, self._state.now
        self._call_until = self._state.now + _KEPT_SECONDS

    def _agree(self, version: int) -> None:
        self.answered(Nid.SESSION_START)
        if operated_for(version):
            self._phase, self.version = _Phase.OPEN, version
            self.send(Nid.SESSION_ESTABLISHED, packets=[_NO_NUMBERS])
            self.on_open()
        else:
            why = f"its version {spelt(version)} is not supported"
            self._state.reject("the session with the RBC", why, "3.5.3.7", is_fault=True)
            self.send(Nid.NO_COMPATIBLE_VERSION)
            self._state.statuses.show(SystemStatus.TRACKSIDE_NOT_COMPATIBLE, READING_SECONDS)
            self._release()

    def _fail(self) -> None:
        self._release()
        self._has_failed = True

    def _release(self) -> None:
        if self._phase is not _Phase.CLOSED:
            self._port.disconnect()
        self._phase, self._is_connected = _Phase.CLOSED, False
        self._call_at, self._repeated = inf, {}
        if self._opens_again:
            self.open()

    def _rbc(self) -> dict[str, int]:
        country, number = divmod(self.identity or 0, 2**14)
        return {"NID_C": country, "NID_RBC": number}
