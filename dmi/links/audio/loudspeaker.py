"""Sound through simpleaudio, on a thread of its own since opening a device can take long."""

import ctypes
import logging
import os
import queue
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from attrs import frozen

from dmi.errors import carrying_on
from dmi.links.audio.samples import samples_of
from dmi.model.preferences import Settings
from dmi.model.sounds import AnySound, Sound, Wave

log = logging.getLogger(__name__)

# simpleaudio cannot loop, so a repeated sound is played in long pieces, one after the other.
_PIECE_SECONDS = 30
_CHECK_EVERY = 1.0  # Whether a repeated sound has lost its device, or can have one now.
_FADE_OUT = 0.8  # The longest wait for stopped sounds to leave the device.
_MAX_QUEUED = 16
_DECIBELS_PER_PERCENT = 0.25  # Our choice: even steps to the ear, the least 20 dB down.
_IGNORE_ALSA_ERROR = ctypes.CFUNCTYPE(None)(lambda: None)


@frozen
class _Playing:
    handle: Any  # None while a repeated sound waits for a device.
    began: float
    ends: float
    repeat: bool

    @property
    def is_sounding(self) -> bool:
        return bool(self.handle and self.handle.is_playing())


class Loudspeaker:
    def __init__(self) -> None:
        self._gain = 1.0
        self._jobs: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        self._playing: dict[AnySound, _Playing] = {}
        self._national: dict[AnySound, Callable[[], None]] = {}  # The latest job of each sound.
        self._handles: list[Any] = []  # Of all that may still be sounding, stopped or not.
        self._lock = threading.Lock()
        self._warned = False
        self._thread = threading.Thread(target=self._work, name="sound", daemon=True)
        self._thread.start()

    def play(self, sound: AnySound, *, repeat: bool = False) -> None:
        # A sound that waited behind a stuck device would come too late to mean anything.
        backlog = self._jobs.qsize() if isinstance(sound, Sound) else len(self._national)
        if repeat or backlog < _MAX_QUEUED:
            self._queue(sound, partial(self._start, sound, repeat))

    def stop(self, sound: AnySound) -> None:
        self._queue(sound, partial(self._stop, sound))

    def follow(self, settings: Settings) -> None:
        self._jobs.put(partial(self._set_volume, settings.volume))

    def close(self) -> None:
        self._jobs.put(None)
        self._thread.join(timeout=1)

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
        next_check = 0.0
        while True:
            ends = [playing.ends for playing in self._playing.values() if playing.repeat]
            due = min(next_check, *ends) if ends else None
            with carrying_on(), suppress(queue.Empty):
                if due is not None and due <= time.monotonic():
                    next_check = time.monotonic() + _CHECK_EVERY
                    self._renew_repeats()
                elif job := self._jobs.get(timeout=due and max(due - time.monotonic(), 0)):
                    job()
                else:
                    break
            if not ends:
                next_check = time.monotonic() + _CHECK_EVERY
        self._fall_silent()

    def _renew_repeats(self) -> None:
        """Starts a repeated sound again when its piece has ended, or its device has failed."""
        for sound, playing in list(self._playing.items()):
            if playing.repeat and (playing.ends <= time.monotonic() or not playing.is_sounding):
                self._start(sound, True)

    def _fall_silent(self) -> None:
        """Each sound's thread calls into Python as it ends, so Python has to outlive them."""
        for sound in list(self._playing):
            self._stop(sound)
        deadline = time.monotonic() + _FADE_OUT
        while any(handle.is_playing() for handle in self._handles) and time.monotonic() < deadline:
            time.sleep(0.01)

    def _set_volume(self, percent: int) -> None:
        """simpleaudio has no volume either, so what is sounding goes on from new samples."""
        before, self._gain = self._gain, 10 ** ((percent - 100) * _DECIBELS_PER_PERCENT / 20)
        if self._gain == before:
            return
        for sound, playing in list(self._playing.items()):
            if sound is not Sound.CLICK:  # It is over sooner than it could be started again.
                self._start(sound, playing.repeat, time.monotonic() - playing.began)

    def _start(self, sound: AnySound, repeat: bool, seconds_in: float = 0) -> None:
        self._stop(sound)
        wave = samples_of(sound, self._gain)
        samples, pace = wave.samples, wave.bytes_per_second
        skipped = 2 * wave.channels * int(seconds_in * wave.rate)
        if repeat:
            skipped %= len(samples)
            samples *= max(1, _PIECE_SECONDS * pace // len(samples))
        samples = samples[skipped:]
        if not samples:
            return
        handle = self._open(samples, wave)
        if not (handle or repeat):
            return
        now = time.monotonic()
        began, ends = now - skipped / pace, now + len(samples) / pace
        self._playing = {
            one: old for one, old in self._playing.items() if old.repeat or old.ends > now
        }
        self._playing[sound] = _Playing(handle, began, ends, repeat)

    def _open(self, samples: bytes, wave: Wave) -> Any:
        try:
            _await_device()
            handle = _simpleaudio().play_buffer(samples, wave.channels, 2, wave.rate)
        except Exception as error:  # simpleaudio's own error class is not exported.
            if not self._warned:
                self._warned = True
                log.warning("no sound: %s", error)
            return None
        self._warned = False
        self._handles = [*(other for other in self._handles if other.is_playing()), handle]
        return handle

    def _stop(self, sound: AnySound) -> None:
        if (playing := self._playing.pop(sound, None)) and playing.handle:
            playing.handle.stop()


@lru_cache(maxsize=1)
def _simpleaudio() -> Any:
    if sys.platform == "linux":
        # The wheel's own ALSA looks for plug-ins (PipeWire's, say) only in /usr/lib64.
        libraries = Path("/usr/lib")
        for folder in (*libraries.glob("*-linux-*/alsa-lib"), *libraries.glob("alsa-lib")):
            os.environ.setdefault("ALSA_PLUGIN_DIR", str(folder))
    import simpleaudiohamiltoncs

    return simpleaudiohamiltoncs


@lru_cache(maxsize=1)
def _alsa() -> ctypes.CDLL:
    """The ALSA that simpleaudio's compiled module is linked to, be it bundled or the system's."""
    library = ctypes.CDLL(str(next(Path(_simpleaudio().__file__).parent.glob("*.so"))))
    # Left alone, ALSA prints a page of its own for every sound that finds no device.
    library.snd_lib_error_set_handler(_IGNORE_ALSA_ERROR)
    library.snd_strerror.restype = ctypes.c_char_p
    return library


def _await_device() -> None:
    """simpleaudio opens it under the GIL, where a hung sound server would freeze the picture."""
    if sys.platform == "linux":
        alsa, device = _alsa(), ctypes.c_void_p()
        if (status := alsa.snd_pcm_open(ctypes.byref(device), b"default", 0, 0)) < 0:
            raise OSError(alsa.snd_strerror(status).decode(errors="replace").lower())
        alsa.snd_pcm_close(device)
