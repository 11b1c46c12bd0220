"""Decides what sounds when. Its callers never wait, as a thread of its own drives the player."""

import logging
import queue
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial

from attrs import frozen

from dmi.errors import carrying_on
from dmi.links.audio.player import NoSoundError, Player
from dmi.links.audio.samples import samples_of
from dmi.model.preferences import Settings
from dmi.model.sounds import AnySound, Sound, Wave

log = logging.getLogger(__name__)

# simpleaudio cannot loop, so a repeated sound is played in long pieces, one after the other.
_PIECE_SECONDS = 30
_CHECK_EVERY = 1.0  # Whether the device hangs, and whether a repeated sound can have one now.
_TOO_LATE = 1.0  # A single sound that has waited longer no longer means anything.
_CLOSE_WITHIN = 1.0
_MAX_QUEUED = 16
_DECIBELS_PER_PERCENT = 0.25  # Our choice: even steps to the ear, the least 20 dB down.


@frozen
class _Playing:
    number: int  # The player's. It is 0 while a repeated sound waits for a device.
    began: float
    ends: float
    repeat: bool


_WAITING = _Playing(0, 0, float("inf"), repeat=True)


class Loudspeaker:
    def __init__(self) -> None:
        self._gain = 1.0
        self._replacements: dict[AnySound, Wave] = {}
        self._jobs: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        self._playing: dict[AnySound, _Playing] = {}
        self._national: dict[AnySound, Callable[[], None]] = {}  # The latest job of each sound.
        self._player = Player()
        self._lock = threading.Lock()
        self.failure: str | None = None  # Empty while sounds play, and None before the first.
        self._thread = threading.Thread(target=self._work, name="sound", daemon=True)
        self._thread.start()

    def play(self, sound: AnySound, *, repeat: bool = False) -> None:
        backlog = self._jobs.qsize() if isinstance(sound, Sound) else len(self._national)
        if repeat or backlog < _MAX_QUEUED:
            self._queue(sound, partial(self._start_in_time, sound, repeat, time.monotonic()))

    def stop(self, sound: AnySound) -> None:
        self._queue(sound, partial(self._stop, sound))

    def follow(self, settings: Settings) -> None:
        self._jobs.put(partial(self._set_volume, settings.volume))

    def replace_sounds(self, waves: Mapping[Sound, Wave]) -> None:
        self._jobs.put(partial(self._replace_sounds, waves))

    def close(self) -> None:
        self._jobs.put(None)
        self._thread.join(_CLOSE_WITHIN)
        self._player.kill()

    def _queue(self, sound: AnySound, job: Callable[[], None]) -> None:
        """All of an STM's jobs take one place in the queue, so they cannot crowd out ETCS."""
        if isinstance(sound, Sound):
            self._jobs.put(job)
            return
        with self._lock:
            if not self._national:
                self._jobs.put(self._do_national_jobs)
            self._national[sound] = job

    def _do_national_jobs(self) -> None:
        with self._lock:
            jobs, self._national = self._national, {}
        for job in jobs.values():
            job()

    def _work(self) -> None:
        with carrying_on(), suppress(NoSoundError):  # The first sound will report it.
            self._player.start()  # Now, so that a warning need not wait for it.
        next_check = 0.0
        while True:
            ends = [playing.ends for playing in self._playing.values() if playing.repeat]
            due = min([next_check, *ends]) if ends or self._player.sounding else None
            is_due = due is not None and due <= time.monotonic()
            with carrying_on(), suppress(queue.Empty):
                if is_due:
                    self._renew_repeats()
                elif job := self._jobs.get(timeout=due and max(due - time.monotonic(), 0)):
                    job()
                else:
                    break
            if is_due or due is None:  # From now, so that a hung device leaves time for the jobs.
                next_check = time.monotonic() + _CHECK_EVERY
        self._player.close()

    def _renew_repeats(self) -> None:
        """Starts a repeated sound again when its piece has ended, or its device has failed."""
        with self._warning_once():
            self._player.check()
        for sound, playing in list(self._playing.items()):
            is_over = (
                playing.ends <= time.monotonic() or playing.number not in self._player.sounding
            )
            if playing.repeat and is_over:
                self._start(sound, True)

    def _set_volume(self, percent: int) -> None:
        """simpleaudio has no volume either, so what is sounding goes on from new samples."""
        before, self._gain = self._gain, 10 ** ((percent - 100) * _DECIBELS_PER_PERCENT / 20)
        self._samples(Sound.WARNING)  # Now, so that a warning need not wait for them.
        if self._gain == before:
            return
        for sound, playing in list(self._playing.items()):
            # A click is over sooner than it could be started again.
            if playing.number and sound is not Sound.CLICK:
                self._start(sound, playing.repeat, time.monotonic() - playing.began)

    def _replace_sounds(self, waves: Mapping[Sound, Wave]) -> None:
        before, self._replacements = self._replacements, {sound: waves[sound] for sound in waves}
        self._samples(Sound.WARNING)
        for sound, playing in list(self._playing.items()):
            if playing.repeat and before.get(sound) is not self._replacements.get(sound):
                self._start(sound, True)

    def _samples(self, sound: AnySound) -> Wave:
        return samples_of(sound, self._gain, self._replacements.get(sound))

    def _start_in_time(self, sound: AnySound, repeat: bool, asked: float) -> None:
        if time.monotonic() - asked <= _TOO_LATE:
            self._start(sound, repeat)
        elif repeat:  # The next check starts it, unless its stop is waiting too.
            self._stop(sound)
            self._playing[sound] = _WAITING

    def _start(self, sound: AnySound, repeat: bool, seconds_in: float = 0) -> None:
        self._stop(sound)
        wave = self._samples(sound)
        size, pace, times = len(wave.samples), wave.bytes_per_second, 1
        skipped = 2 * wave.channels * int(seconds_in * wave.rate)
        if repeat:
            skipped %= size
            times = max(1, _PIECE_SECONDS * pace // size)
            self._playing[sound] = _WAITING
        elif skipped >= size:
            return
        with self._warning_once():
            number = self._player.play(wave, times, skipped)
            self.failure = ""
            now = time.monotonic()
            self._playing = {
                other: old for other, old in self._playing.items() if old.repeat or old.ends > now
            }
            began = now - skipped / pace
            self._playing[sound] = _Playing(number, began, began + times * size / pace, repeat)

    def _stop(self, sound: AnySound) -> None:
        if playing := self._playing.pop(sound, None):
            with self._warning_once():
                self._player.stop(playing.number)

    @contextmanager
    def _warning_once(self) -> Iterator[None]:
        try:
            yield
        except NoSoundError as error:
            if not self.failure:
                log.warning("no sound: %s", error)
            self.failure = str(error)
