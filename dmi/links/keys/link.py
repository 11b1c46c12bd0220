"""The AP9's keyboard. Its port lives on a thread, which wakes Qt's only when a key moves."""

import logging
import threading
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal, SignalInstance

from dmi.clock import Clock
from dmi.errors import log_unexpected
from dmi.files.keys_profile import KeysProfile
from dmi.links.keys.serial_port import PortError, SerialPort
from dmi.links.keys.session import Ap9Session
from dmi.model.hard_keys import HardKeys
from dmi.model.preferences import Preferences, Settings

log = logging.getLogger(__name__)

_RETRY = 0.25
_MAX_UNHEARD = 256  # Events that wait for Qt's thread. Then the port is not read.
_LONGEST_WAIT = 0.05  # Also the longest that a new brightness waits.


class Ap9Link(QObject):
    """`on_dimming` hears whether the device sets the brightness, so that the window need not."""

    _key_moved = Signal(str, str)
    _dimming_known = Signal(bool)

    def __init__(
        self,
        keys: HardKeys,
        preferences: Preferences,
        url: str,
        profile: KeysProfile,
        on_dimming: Callable[[bool], None] = lambda by_device: None,
    ) -> None:
        super().__init__()
        self.held: set[str] = set()
        self._keys, self._preferences = keys, preferences
        self._on_dimming = on_dimming
        self._key_moved.connect(self._move_key, Qt.ConnectionType.QueuedConnection)
        self._dimming_known.connect(self._tell_dimming, Qt.ConnectionType.QueuedConnection)
        self._room = threading.Semaphore(_MAX_UNHEARD)
        on_key, on_dimmed = (
            partial(self._post, signal) for signal in (self._key_moved, self._dimming_known)
        )
        self._worker = _Worker(url, profile, on_key, on_dimmed)
        self._follow(preferences.settings)
        preferences.observers.append(self._follow)
        self._worker.start()

    def close(self) -> None:
        self._preferences.observers.remove(self._follow)
        self._worker.ending.set()
        self._worker.join(timeout=1)
        while self.held:
            self._keys.cancel(self.held.pop())

    def _follow(self, settings: Settings) -> None:
        self._worker.settings = settings

    def _post(self, signal: SignalInstance, *values: object) -> None:
        while not self._worker.ending.is_set():
            if self._room.acquire(timeout=_LONGEST_WAIT):
                signal.emit(*values)
                return

    def _move_key(self, move: str, name: str) -> None:
        self._room.release()
        if self._worker.ending.is_set():
            return
        self._preferences.sensed_brightness = self._worker.sensed_brightness
        keys = self._keys
        (self.held.add if move == "press" else self.held.discard)(name)
        {"press": keys.press, "release": keys.release, "cancel": keys.cancel}[move](name)

    def _tell_dimming(self, by_device: bool) -> None:
        self._room.release()
        if not self._worker.ending.is_set():
            self._on_dimming(by_device)


class _Worker(threading.Thread):
    """Other threads touch only `settings`, `ending` and `sensed_brightness`."""

    def __init__(
        self,
        url: str,
        profile: KeysProfile,
        on_key: Callable[[str, str], None],
        on_dimming: Callable[[bool], None],
    ) -> None:
        super().__init__(name="keys", daemon=True)
        self.settings = Settings()
        self.ending = threading.Event()
        self._url = url
        self._profile = profile
        self._clock = Clock()
        self._session = Ap9Session(self._clock, profile, self, on_key, on_dimming)
        self._unsent = bytearray()
        self._reported = False

    @property
    def sensed_brightness(self) -> int | None:
        return self._session.lights.sensed_percent

    def write(self, data: bytes) -> None:
        self._unsent += data

    def fail(self, reason: str) -> None:
        raise PortError(reason)

    def run(self) -> None:
        while not self.ending.is_set():
            try:
                self._converse(SerialPort(self._url, self._profile.port))
            except PortError as error:
                if not self._reported:
                    self._reported = True
                    log.warning("keys %s: %s; trying again", self._url, error)
            except Exception as error:
                log_unexpected(error)
            self.ending.wait(_RETRY)

    def _converse(self, port: SerialPort) -> None:
        clock, session = self._clock, self._session
        try:
            self._unsent.clear()
            followed = self._follow_settings()
            session.opened()
            while not self.ending.is_set():
                if self.settings is not followed:
                    followed = self._follow_settings()
                clock.run_due()
                if self._unsent:
                    port.write(bytes(self._unsent))
                    self._unsent.clear()
                due = clock.next_due()
                wait = _LONGEST_WAIT if due is None else min(due - clock.now(), _LONGEST_WAIT)
                if data := port.read(max(wait, 0)):
                    self._note_life()
                    session.receive(data)
        finally:
            session.closed()
            port.close()

    def _follow_settings(self) -> Settings:
        settings = self.settings
        self._session.lights.set(settings.brightness, settings.automatic_brightness)
        return settings

    def _note_life(self) -> None:
        if self._reported:
            self._reported = False
            log.info("keys %s: connected", self._url)
