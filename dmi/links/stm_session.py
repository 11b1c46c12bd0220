"""The display's side of one STM connection, without I/O."""

import logging
from collections.abc import Callable

from attrs import define, field

from dmi.codec.bits import MalformedError
from dmi.codec.evc import FramingError
from dmi.codec.stm import Frames, StmMessage, decode
from dmi.codec.stm_packets import VERSION, Nid
from dmi.model.stm.function import StmFunction

log = logging.getLogger(__name__)


@define(eq=False, slots=False)
class StmSession:
    """The first well-formed message says which STM it is. `hang_up` ends the connection."""

    _stms: StmFunction
    _write: Callable[[bytes], None]
    _hang_up: Callable[[], None]
    _is_built_in: bool = field(default=False, kw_only=True)
    nid: int | None = field(default=None, init=False)
    _frames: Frames = field(factory=Frames, init=False)
    _is_open: bool = field(default=True, init=False)

    @property
    def is_open(self) -> bool:
        return self._is_open

    def write(self, data: bytes) -> None:
        self._stms.journal.note("to-stm", data)
        self._write(data)

    def receive(self, data: bytes) -> None:
        with self._stms.together():
            try:
                for frame in self._frames.feed(data):
                    if self._is_open:
                        self._take(frame)
            except FramingError as error:
                self._stms.journal.note_unread("stm", self._frames.rest)
                self.close(str(error))

    def close(self, reason: str) -> None:
        if not self._is_open:
            return
        self._is_open = False
        self._hang_up()
        log.warning("STM%s: disconnected: %s", "" if self.nid is None else f" {self.nid}", reason)
        if self.nid is not None:
            self._stms.journal.note("stm-gone", self.nid)
            self._stms.disconnect(self.nid)

    def drop(self, reason: str) -> None:
        """Closes it without the usual grace, because what it shows is too old already."""
        was_open = self._is_open
        self.close(reason)
        if was_open and self.nid is not None:
            self._stms.journal.note("stm-dropped", self.nid)
            self._stms.forget(self.nid)

    def _take(self, frame: bytes) -> None:
        message = None
        try:
            message = self._admit(frame)
        finally:
            if message is None:
                self._stms.journal.note_unread("stm", frame)
        if message is not None:
            self._stms.journal.note("stm", frame)
            self._stms.receive(message)

    def _admit(self, frame: bytes) -> StmMessage | None:
        try:
            message = decode(frame)
        except MalformedError as error:
            log.warning("STM %d: a message is dropped: %s", frame[0], error)
            return None
        for version in (packet.values for packet in message.packets if packet.nid == Nid.VERSION):
            major, minor = version["N_VERMAJOR"], version["N_VERMINOR"]
            if major != VERSION[0]:  # SUBSET-035 7.1.2.2
                self.close(f"it speaks version {major}.{minor}, and the display {VERSION[0]}.x")
                return None
        if self.nid is None:
            self.nid = message.nid_stm
            if not self._is_built_in:
                log.info("STM %d: connected", self.nid)
            try:
                self._stms.connect(self.nid, self)
            finally:
                self._stms.journal.note("stm-open", self.nid)
        if message.nid_stm != self.nid:
            log.warning("STM %d: a message is dropped: it names STM %d", self.nid, message.nid_stm)
            return None
        return message
