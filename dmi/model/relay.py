"""The STMs and the desk's keys that reach the display through its EVC."""

import logging

from dmi.codec.bits import MalformedError
from dmi.codec.stm import MULTICAST, decode
from dmi.etcs.requests import RelayedToStm
from dmi.etcs.updates import DeskKey, Relayed, RelayedFromStm
from dmi.model.hard_keys import HardKeys
from dmi.model.outbox import Outbox
from dmi.model.stm.function import StmFunction

log = logging.getLogger(__name__)


class _RelayedChannel:
    def __init__(self, outbox: Outbox) -> None:
        self.is_open = True
        self._outbox = outbox

    def write(self, data: bytes) -> None:
        self._outbox.send(RelayedToStm(data))

    def close(self, reason: str) -> None:
        self.is_open = False


class Relay:
    def __init__(self, stms: StmFunction, keys: HardKeys, outbox: Outbox) -> None:
        self._stms, self._keys, self._outbox = stms, keys, outbox
        self._channels: dict[int, _RelayedChannel] = {}
        self._down: set[str] = set()

    def follow(self, update: Relayed) -> None:
        if isinstance(update, RelayedFromStm):
            self._take(update.frame)
        elif not isinstance(update, DeskKey):
            self.end()
        elif update.is_down and update.name not in self._down:
            self._down.add(update.name)
            self._keys.press(update.name)
        elif not update.is_down and update.name in self._down:
            self._down.remove(update.name)
            self._keys.release(update.name)

    def end(self) -> None:
        while self._down:
            self._keys.cancel(self._down.pop())
        while self._channels:
            nid, channel = self._channels.popitem()
            if channel.is_open:
                self._stms.forget(nid)

    def _take(self, frame: bytes) -> None:
        try:
            message = decode(frame)
        except MalformedError as error:
            log.warning("EVC: an STM's message is dropped: %s", error)
            return
        nid = message.nid_stm
        if nid not in self._channels and nid != MULTICAST:
            self._channels[nid] = _RelayedChannel(self._outbox)
            self._stms.connect(nid, self._channels[nid])
            self._stms.note_services()
        # An STM that has since connected by itself is heard only there.
        if nid in self._channels and self._channels[nid].is_open:
            self._stms.receive(message)
