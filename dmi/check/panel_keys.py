"""The panel's keys on the chosen serial port. They work the screen, and their frames are kept."""

import time
from collections import deque

from dmi.check.navigator import Navigator
from dmi.check.page import Tone
from dmi.files.keys_profile import KeysProfile
from dmi.links.keys.tap import KeyTap, Traffic

_LOOK_EVERY = 0.03
_FRAMES_KEPT = 200
_SECONDS_TO_PROVE = 10


class PanelKeys:
    """The keyboard's processor can switch the computer off, and other devices may sit on other
    ports. So nothing is sent unless the configuration names the port, or the owner asks for it.
    """

    def __init__(self, navigator: Navigator, url: str | None, profile: KeysProfile) -> None:
        self._navigator, self._clock = navigator, navigator.clock
        self.configured_url, self._configured_port = url, profile.port
        self.profile = profile
        self.tap: KeyTap | None = None
        self.traffic: deque[Traffic] = deque(maxlen=_FRAMES_KEPT)
        self.began = time.monotonic()
        self._down: frozenset[int] | None = None  # Unknown until the first report.
        self._working: KeyTap | None = None  # What to go back to, if a change silences the keys.
        self._look_timer = self._clock.timer(self._look)
        self._undo_timer = self._clock.timer(self._undo)
        if url:
            self.use(url, profile)

    def use(self, url: str, profile: KeysProfile, *, polls: bool | None = None) -> None:
        if polls is None:
            polls = url == self.configured_url and profile.port == self._configured_port
        self.close()
        if self._navigator.is_choice_by_panel_key:  # The owner may have nothing but these keys.
            self._working = self.tap
            self._undo_timer.start(_SECONDS_TO_PROVE)
        self.profile, self.tap = profile, KeyTap(url, profile, polls=polls)
        self._down = None if self.tap.polls else self._down or frozenset()
        self._look_timer.start(_LOOK_EVERY)

    def close(self) -> None:
        self._look_timer.stop()
        self._undo_timer.stop()
        if self.tap:
            self.tap.close()

    def state(self) -> tuple[str, Tone]:
        if (tap := self.tap) is None:
            return "no port is chosen", ""
        if tap.failure is None:
            return "opening the port", ""
        if tap.failure:
            return tap.failure, "bad"
        if tap.has_fallen_silent:
            return "the keyboard no longer answers", "bad"
        if tap.reports:
            return "the keyboard reports its keys", "good"
        if tap.bytes_received:
            return "bytes arrive, but no key report", "bad"
        return ("polling, with no answer", "bad") if tap.polls else ("only listening", "")

    def _look(self) -> None:
        tap = self.tap
        assert tap
        self._look_timer.start(_LOOK_EVERY)
        if self._down and (tap.failure or tap.has_fallen_silent):
            self._navigator.forget_key()
        if news := [tap.unread.popleft() for _ in range(len(tap.unread))]:
            self.traffic.extend(news)
            for keys in (traffic.keys for traffic in news if traffic.keys is not None):
                self._take_report(keys)

    def _take_report(self, down: frozenset[int]) -> None:
        """A key that is down in the first answer may be stuck, so it does not count."""
        self._undo_timer.stop()
        before, self._down = down if self._down is None else self._down, down
        for number in sorted(before - down):
            self._navigator.key_up(number, on_panel=True)
        for number in sorted(down - before):
            self._navigator.key_down(number, on_panel=True)

    def _undo(self) -> None:
        if working := self._working:
            self.use(working.url, working.profile, polls=working.polls)
            self._navigator.tell("No key was heard, so the earlier port settings are back.", "bad")
