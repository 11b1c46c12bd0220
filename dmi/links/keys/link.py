"""The AP9's keyboard. Its port lives on a thread, which wakes Qt's only when a key moves."""

import logging
import threading
from collections.abc import Callable
from functools import partial

from attrs import define
from PySide6.QtCore import QObject, Qt, Signal

from dmi.clock import Clock
from dmi.errors import log_unexpected
from dmi.files.keys_profile import KeysProfile
from dmi.links.keys.serial_port import PortError, SerialPort
from dmi.links.keys.session import Ap9Session
from dmi.model.hard_keys import HardKeys
from dmi.model.preferences import Preferences, Settings
from dmi.model.sunlight import Sunlight, SunlightSensor, SunlightTheme

log = logging.getLogger(__name__)

_RETRY = 0.25
_MAX_UNHEARD = 256  # Events that wait for Qt's thread. Then the port is not read.
_LONGEST_WAIT = 0.05  # Also the longest that a new brightness waits.


class Ap9Link(QObject):
    """`on_dimming` hears whether the device sets the brightness, so that the window need not."""

    _posted = Signal(object)

    def __init__(
        self,
        keys: HardKeys,
        preferences: Preferences,
        url: str,
        profile: KeysProfile,
        on_dimming: Callable[[bool], None] = lambda by_device: None,
        sunlight: Sunlight | None = None,
    ) -> None:
        super().__init__()
        self.held: set[str] = set()
        self._keys, self._preferences = keys, preferences
        self._posted.connect(self._run_posted, Qt.ConnectionType.QueuedConnection)
        self._room = threading.Semaphore(_MAX_UNHEARD)
        on_key, on_dimmed = partial(self._post, self._move_key), partial(self._post, on_dimming)
        self._worker = _Worker(url, profile, preferences, on_key, on_dimmed)
        if sunlight:
            sensor, theme = (
                SunlightSensor(sunlight),
                SunlightTheme(preferences.themes, sunlight.theme),
            )
            self._worker.session.lights.on_light = partial(self._note_light, sensor, theme)
        self._thread = threading.Thread(target=self._worker.run, name="keys", daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._worker.ending.set()
        self._thread.join(timeout=1)
        while self.held:
            self._keys.cancel(self.held.pop())

    def _post(self, action: Callable[..., None], *values: object) -> None:
        """Has Qt's thread do it."""
        while not self._worker.ending.is_set():
            if self._room.acquire(timeout=_LONGEST_WAIT):
                self._posted.emit(partial(action, *values))
                return

    def _note_light(self, sensor: SunlightSensor, theme: SunlightTheme, light: float) -> None:
        if sensor.note(light):
            self._post(theme.follow, sensor.is_sunny)

    def _run_posted(self, action: Callable[[], None]) -> None:
        self._room.release()
        if not self._worker.ending.is_set():
            action()

    def _move_key(self, move: str, name: str) -> None:
        self._preferences.sensed_brightness = self._worker.session.lights.sensed_percent
        keys = self._keys
        (self.held.add if move == "press" else self.held.discard)(name)
        {"press": keys.press, "release": keys.release, "cancel": keys.cancel}[move](name)


@define(eq=False, slots=False)
class _Worker:
    """The threads share only `ending`, the driver's settings and the sensed brightness."""

    _url: str
    _profile: KeysProfile
    _preferences: Preferences
    _on_key: Callable[[str, str], None]
    _on_dimming: Callable[[bool], None]

    def __attrs_post_init__(self) -> None:
        self.ending = threading.Event()
        self._clock = Clock()
        self.session = Ap9Session(self._clock, self._profile, self, self._on_key, self._on_dimming)
        self._unsent = bytearray()
        self._reported = False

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
        clock, session = self._clock, self.session
        try:
            self._unsent.clear()
            followed = self._follow_settings()
            session.opened()
            while not self.ending.is_set():
                if self._preferences.settings is not followed:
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
        settings = self._preferences.settings
        self.session.lights.set(settings.brightness, settings.automatic_brightness)
        return settings

    def _note_life(self) -> None:
        if self._reported:
            self._reported = False
            log.info("keys %s: connected", self._url)
