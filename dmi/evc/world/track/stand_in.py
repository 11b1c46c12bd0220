"""A stand-in RBC. It keeps a session alive around a track's messages, and decides nothing."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from dmi.clock import Clock
from dmi.codec import radio, variables
from dmi.codec.bits import MalformedError, Values
from dmi.codec.radio import Nid
from dmi.codec.versions import VERSION_2_3
from dmi.evc.ports import Send
from dmi.evc.world.track import headers

# These make sense only as answers, so they are sent when the train asks, wherever they are listed.
ANSWERS = (
    *(Nid.SYSTEM_VERSION, Nid.TRAIN_ACCEPTED, Nid.TRAIN_DATA_ACKNOWLEDGED),
    *(Nid.TRIP_EXIT_RECOGNISED, Nid.SESSION_END_ACKNOWLEDGED),
)
_KEEP_ALIVE_SECONDS = 2
_UNKNOWN_GROUP, _ENDLESS, _METRES = 2**24 - 1, 32767, 1
_STAMPS = 2**32 - 1  # The last value of T_TRAIN means unknown.
_BEFORE_START = (variables.Mode.SB, variables.Mode.PT)


class StandInRbc:
    """It serves one session. `listed` gives the track's own answer of a number, if it has one."""

    def __init__(
        self, clock: Clock, version: int, listed: Callable[[int], bytes | None], send: Send
    ) -> None:
        self.owes_start = False  # The driver has pressed Start, and waits for leave to move.
        self._clock = clock
        self._version = version
        self._listed = listed
        self._send = send
        self._is_open = self._has_train_data = False
        self._mode: int = variables.Mode.SB
        self._lrbg = _UNKNOWN_GROUP
        self._train_stamp = self._stamp = 0
        self._heard_at = self._spoke_at = clock.now()

    @property
    def is_ready(self) -> bool:
        """The train could accept an authority."""
        has_started = self._mode != variables.Mode.SB or self.owes_start
        return self._is_open and self._has_train_data and has_started

    def resume(self) -> None:
        """What is listed is said once."""

    def receive(self, data: bytes) -> None:
        self._train_stamp, self._heard_at = headers.stamp_of(data), self._clock.now()
        with suppress(MalformedError):  # The train may have refused the session's version.
            self._follow_reports(radio.decode(data, self._version))
        match data[0]:
            case Nid.SESSION_START:
                self._answer(Nid.SYSTEM_VERSION, M_VERSION=self._version)
            case Nid.SESSION_ESTABLISHED:
                self._is_open = True
                if self._version >= VERSION_2_3:  # 3.5.3.7 e
                    self._answer(Nid.SESSION_ACKNOWLEDGED)
            case Nid.START_OF_MISSION:
                self._answer(Nid.TRAIN_ACCEPTED)
            case Nid.TRAIN_DATA:
                self._has_train_data = True
                self._answer(Nid.TRAIN_DATA_ACKNOWLEDGED, answers={"T_TRAIN": self._train_stamp})
            case Nid.MA_REQUEST:
                self.owes_start = self._mode in _BEFORE_START
            case Nid.SH_REQUEST:
                self._answer(Nid.SH_AUTHORISED, answers={"T_TRAIN": self._train_stamp})
            case Nid.SESSION_END:
                self._is_open = False
                self._answer(Nid.SESSION_END_ACKNOWLEDGED)

    def pass_on(self, message: bytes) -> None:
        """A listed message, with a time stamp of this session."""
        if message[0] in (Nid.SR_AUTHORISATION, Nid.MOVEMENT_AUTHORITY):
            self.owes_start = False
        # An RBC reckons the train's time from its last message, and repeats no stamp (3.16.3.3).
        self._spoke_at = self._clock.now()
        since = round((self._spoke_at - self._heard_at) * 100)
        self._stamp = max(self._train_stamp + since, self._stamp + 1)
        self._send(headers.stamped(message, self._stamp % _STAMPS))

    def review(self) -> None:
        """Once a cycle, after the listed messages."""
        if self.owes_start:
            self.pass_on(self._own(Nid.SR_AUTHORISATION, Q_SCALE=_METRES, D_SR=_ENDLESS))
        elif self._is_open and self._clock.now() >= self._spoke_at + _KEEP_ALIVE_SECONDS:
            self.pass_on(self._own(Nid.GENERAL))

    def _follow_reports(self, message: Values) -> None:
        for report in (packet for packet in message["packets"] if "M_MODE" in packet):
            before, self._mode, self._lrbg = self._mode, report["M_MODE"], report["NID_LRBG"]
            is_level_2 = report["M_LEVEL"] >= variables.Level.L2
            if is_level_2 and self._mode == variables.Mode.PT != before:
                self._answer(Nid.TRIP_EXIT_RECOGNISED)

    def _answer(self, nid: Nid, **values: Any) -> None:
        message = headers.referred_to(self._listed(nid) or self._own(nid, **values), self._lrbg)
        is_echo = "answers" in values
        self.pass_on(headers.answering(message, self._train_stamp) if is_echo else message)

    def _own(self, nid: Nid, **values: Any) -> bytes:
        header = {"NID_MESSAGE": nid, "T_TRAIN": 0, "M_ACK": 0, "NID_LRBG": self._lrbg}
        return radio.encode(header | values, self._version)
