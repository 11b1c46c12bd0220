"""The communication session with one RBC: opening, keeping and ending it (3.5)."""

from collections.abc import Callable
from enum import Enum, auto
from functools import partial
from math import inf
from typing import Any

from dmi.codec import jru, radio, train_packets
from dmi.codec.bits import MalformedError, Values
from dmi.codec.radio import Nid
from dmi.codec.versions import VERSION_2_0, VERSION_2_3, spelt
from dmi.etcs import RadioConnection, SystemStatus
from dmi.evc.onboard import for_rbc, translation
from dmi.evc.onboard.connection import Connection
from dmi.evc.onboard.operated_version import operated_for
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.recorder import NID_ENGINE, JuridicalRecorder
from dmi.evc.onboard.repetitions import Action, Repetitions
from dmi.evc.onboard.state import State
from dmi.evc.onboard.statuses import READING_SECONDS
from dmi.evc.onboard.time_stamps import UNKNOWN_TIME, TimeStamps, ticks_between
from dmi.evc.ports import Radio

# A.3.1
_CALLS, _KEPT_SECONDS = 3, 300
_FIRST_FROM_TRAIN = 128
_INCONSISTENT, _OUT_OF_SEQUENCE, CONTACT_LOST = 3, 4, 5  # M_ERROR
_NO_NUMBERS = {"NID_PACKET": train_packets.Nid.TELEPHONE_NUMBERS, "numbers": []}


class _Phase(Enum):
    CLOSED = auto()
    OPENING = auto()
    OPEN = auto()
    CLOSING = auto()


class Session:
    def __init__(
        self, state: State, port: Radio, recorder: JuridicalRecorder, stamps: TimeStamps
    ) -> None:
        self.on_open: Callable[[Session], None] | None = None
        self.identity: int | None = None  # NID_C and NID_RBC of the RBC.
        self.version = VERSION_2_0  # The RBC's, once it has told it.
        self.wanted: int | None = None  # The RBC of the next session.
        self.is_confirmed = False  # The trackside has named the RBC, and not only the driver.
        self.heard_at = -inf  # By the time stamp of the latest message.
        self.errors: list[int] = []  # M_ERROR of those that are still to be reported.
        self.is_train_data_acknowledged = self.owes_first_acknowledgement = False  # 4.8.3 [3]
        self._state, self._recorder, self._stamps = state, recorder, stamps
        self._connection = Connection(state, port)
        self._phase = _Phase.CLOSED
        self._has_failed = self._opens_again = self._is_ordered = False
        self._kept_until = inf
        self._heard_stamp: int | None = None
        self._repetitions = Repetitions(state)

    @property
    def is_open(self) -> bool:
        return self._phase is _Phase.OPEN

    @property
    def is_closed(self) -> bool:
        return self._phase is _Phase.CLOSED

    @property
    def is_reachable(self) -> bool:
        return self._phase is _Phase.OPEN and self._connection.is_up

    @property
    def indication(self) -> RadioConnection:
        """3.5.7. Our choice: it is not up before the session is, as the display waits for that."""
        shown = self._connection.indication
        if shown is RadioConnection.UP and not self.is_open:
            return RadioConnection.NONE
        return RadioConnection.LOST if self._has_failed else shown

    def remember(self, rbc: int) -> None:
        self.wanted = rbc
        if self.is_closed:
            self.identity = rbc

    def call(self, rbc: int, *, by_order: bool = True) -> None:
        """3.5.3.5.2. Our choice: the RBC that the driver has called is the first one named."""
        if by_order and not self.is_confirmed:
            self.identity = rbc
        elif rbc != self.identity:
            self.close()
        self.remember(rbc)
        self.open(by_order=by_order)

    def open(self, *, by_order: bool = False) -> None:
        """3.5.3.7: an order from the trackside is tried until it succeeds."""
        self._opens_again = self._phase is _Phase.CLOSING
        if by_order or not self.is_open:
            self._is_ordered = self.is_confirmed = by_order
        if by_order:
            self.answered(Nid.GENERAL)  # The train is not to be dismissed after all.
        if self.is_closed:
            self._phase, self._has_failed = _Phase.OPENING, False
            self._connection.call(inf if by_order else _CALLS)

    def close(self) -> None:
        """3.5.5"""
        self._opens_again = False
        if self.is_reachable:
            self._phase = _Phase.CLOSING
            self._repetitions.clear()
            self.repeat(Nid.SESSION_END, partial(self.send, Nid.SESSION_END), self._release)
        elif self._phase is not _Phase.CLOSING:
            self._release()
            self._has_failed = False

    def await_dismissal(self, report: Action) -> None:
        """Reports until a general message orders the end, or else ends the session itself."""
        if self.is_open:
            self.repeat(Nid.GENERAL, report)
        elif self._phase is _Phase.OPENING:  # 3.5.3.8
            self.close()

    def reconnect(self) -> None:
        """3.16.3.4.3"""
        if self.is_reachable:
            self._connection.release()
            self._call_within_session()

    def on_connection(self, is_up: bool) -> None:
        connection = self._connection
        if self.is_closed or (is_up and connection.is_up):
            return
        if is_up:
            connection.come_up()
            self._kept_until = inf
            if self._phase is _Phase.OPENING:
                start = partial(self.send, Nid.SESSION_START)
                self._repetitions.start(Nid.SESSION_START, start, self._start_again, times=0)
        elif self._phase is _Phase.CLOSING:
            self._release()
        elif connection.is_up:
            self.answered(Nid.SESSION_START)
            self._call_within_session()
        elif not connection.call_again():
            self._fail()

    def record_error(self, error: int) -> None:
        self._recorder.write(jru.Nid.RADIO_ERROR, **self._rbc(), M_ERROR=error)

    def report_error(self, error: int) -> None:
        """3.16.4.1"""
        if self.is_open and error not in self.errors:
            self.errors.append(error)

    def receive(self, data: bytes) -> Values | None:
        """The message, unless it is faulty or only concerns the session."""
        self._recorder.write(jru.Nid.FROM_RBC, **self._rbc(), data=data)
        try:
            message = translation.from_rbc(radio.decode(data, self.version), self.version)
            if message["NID_MESSAGE"] >= _FIRST_FROM_TRAIN:
                raise MalformedError("it is a message from train to track")
        except MalformedError as error:
            self._state.reject("a radio message", str(error), "3.16.3.1.1", is_fault=True)
            self._note_error(_INCONSISTENT)
            return None
        if not self._is_in_sequence(message):
            return None
        self.heard_at = self._stamps.moment_of(message["T_TRAIN"])
        if message["M_ACK"] and self._phase is not _Phase.CLOSING:  # 3.16.3.5, 3.5.5.3
            self.send(Nid.ACKNOWLEDGEMENT, answers={"T_TRAIN": message["T_TRAIN"]})
        match self._phase, message["NID_MESSAGE"]:
            case _Phase.OPENING, Nid.SYSTEM_VERSION:
                self._agree(message["M_VERSION"])
            case _Phase.CLOSING, Nid.SESSION_END_ACKNOWLEDGED:
                self._release()
            case _Phase.OPEN, Nid.SYSTEM_VERSION:  # 3.5.4.7
                self._confirm()
            case _Phase.OPEN, Nid.SESSION_ACKNOWLEDGED:
                self.answered(Nid.SESSION_ESTABLISHED)
            case _Phase.OPEN, _:
                return message | {"sent_at": self.heard_at}
            case _:
                self._state.reject(title(message), "no session is open", "3.5")
        return None

    def send(self, nid: Nid, **variables: Any) -> None:
        if not self._connection.is_up:  # 3.5.4.5
            return
        header = {"NID_MESSAGE": nid, "T_TRAIN": self._stamps.next()}
        message = header | {"NID_ENGINE": NID_ENGINE} | variables
        data = radio.encode(for_rbc.worded(message, self.version, self._state), self.version)
        self._recorder.write(jru.Nid.TO_RBC, **self._rbc(), data=data)
        self._connection.port.send(data)

    def repeat(self, nid: Nid, send: Action, give_up: Action | None = None) -> None:
        """Sends until `answered`. By default, the session ends if no answer comes."""
        self._repetitions.start(nid, send, give_up or self.close)

    def answered(self, nid: Nid) -> bool:
        """Whether an answer was awaited."""
        return self._repetitions.stop(nid)

    def review(self, *, is_in_radio_hole: bool) -> None:
        if self.is_closed:
            return
        if self._state.now >= self._kept_until:  # 3.5.4.2.1, 3.5.3.4 f
            self._repetitions.clear()
            self._kept_until, self._phase = inf, _Phase.OPENING
            self._heard_stamp, self._is_ordered = None, True
        self._connection.review(is_in_radio_hole=is_in_radio_hole)
        self._repetitions.review()

    def _call_within_session(self) -> None:
        """3.5.4"""
        self._connection.call(inf)
        self._kept_until = self._state.now + _KEPT_SECONDS

    def _start_again(self) -> None:
        """3.5.3.7.3. Our choice: a driver who has called is told of the failure instead."""
        self._fail()
        if self._is_ordered:
            self.open(by_order=True)

    def _is_in_sequence(self, message: Values) -> bool:
        """3.16.3.3.3"""
        stamp, before = message["T_TRAIN"], self._heard_stamp
        if stamp == UNKNOWN_TIME:
            return True
        if before is not None and ticks_between(before, stamp) <= 0:
            why = f"its time stamp {stamp} is not later than {before}"
            self._state.reject(title(message), why, "3.16.3.3.3", is_fault=True)
            self._note_error(_OUT_OF_SEQUENCE)
            return False
        self._heard_stamp = None if self.is_closed else stamp
        return True

    def _note_error(self, error: int) -> None:
        self.record_error(error)
        self.report_error(error)

    def _confirm(self) -> None:
        """3.5.3.7.4, which does not apply to the older versions (6.6.3.4.1.2, 6.6.5.5.2)."""
        send = partial(self.send, Nid.SESSION_ESTABLISHED, packets=[_NO_NUMBERS])
        if self.version < VERSION_2_3:
            send()
        else:
            self._repetitions.start(Nid.SESSION_ESTABLISHED, send, self._open_anew, times=1)

    def _open_anew(self) -> None:
        self.close()
        self.open(by_order=self._is_ordered)

    def _agree(self, version: int) -> None:
        self.answered(Nid.SESSION_START)
        if operated_for(version):
            self._phase, self.version = _Phase.OPEN, version
            self._confirm()
            if self.on_open:
                self.on_open(self)
        else:
            why = f"its version {spelt(version)} is not supported"
            self._state.reject("the session with the RBC", why, "3.5.3.7", is_fault=True)
            self._state.statuses.show(SystemStatus.TRACKSIDE_NOT_COMPATIBLE, READING_SECONDS)
            self.send(Nid.NO_COMPATIBLE_VERSION)
            self._phase = _Phase.OPEN  # 3.5.3.7 d
            self.close()

    def _fail(self) -> None:
        self._release()
        self._has_failed = True

    def _release(self) -> None:
        if not self.is_closed:
            self._connection.release()
        self._phase, self.identity = _Phase.CLOSED, self.wanted
        self._kept_until, self._heard_stamp, self.errors = inf, None, []
        self._repetitions.clear()
        if self._opens_again:
            self.open(by_order=self._is_ordered)

    def _rbc(self) -> dict[str, int]:
        country, number = divmod(self.identity or 0, 2**14)
        return {"NID_C": country, "NID_RBC": number}
