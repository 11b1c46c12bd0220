"""Feeds a recording to a display on a manual clock, forwards or from any moment."""

import logging
import time
from bisect import bisect_right
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import timedelta

from dmi.clock import ManualClock
from dmi.codec import evc, stm
from dmi.errors import InputError, JobError, log_unexpected
from dmi.files.scratch import scratch_folder
from dmi.model.display import Display
from dmi.model.gated_speaker import GatedSpeaker
from dmi.model.publisher import Change
from dmi.model.stm.module import Unheard
from dmi.protocols import NATIVE
from dmi.recording.checkpoint import Checkpoint
from dmi.recording.evc_feed import EvcFeed
from dmi.recording.file import Entry, Recording
from dmi.recording.frames import frame_in
from dmi.recording.setup import ServiceReader, read_settings, read_time
from dmi.recording.themes import RecordedThemes

log = logging.getLogger(__name__)

_WORK_BETWEEN_CHECKPOINTS = 0.1  # Seconds of processor time, and so about what a seek costs.


class Replayer:
    """Give `display` its window first, then call `prepare`."""

    def __init__(
        self, recording: Recording, display: Display, clock: ManualClock, speaker: GatedSpeaker
    ) -> None:
        self.recording, self.display, self.clock, self.speaker = recording, display, clock, speaker
        self._stack = ExitStack()
        self._services = ServiceReader(recording.path, self._stack.enter_context(scratch_folder()))
        self._feed = EvcFeed(recording.protocol)
        display.evc.outbox.listener = self._feed.hear
        self._themes = RecordedThemes()
        self._offset = 0
        self._marks: list[Entry] = []
        self._checkpoints: list[tuple[int, Checkpoint]] = []

    @property
    def time(self) -> float:
        return self.clock.now()

    def close(self) -> None:
        self._stack.close()

    def prepare(self, on_progress: Callable[[float], None] = lambda done: None) -> None:
        """Runs through it once, unseen, so that every later seek is quick."""
        worked = -_WORK_BETWEEN_CHECKPOINTS
        with self._unseen():
            for entry in self.recording.entries(lasting=True):
                if time.process_time() - worked >= _WORK_BETWEEN_CHECKPOINTS:
                    checkpoint = Checkpoint(self.display, self.clock, self._feed)
                    self._checkpoints.append((self._offset, checkpoint))
                    on_progress(self._offset / self.recording.size)
                    worked = time.process_time()
                self.play_entry(entry)
                if entry.kind == "mark":
                    self._marks.append(entry)
            self.speaker.forget()
        self.seek(0)

    def play_to(self, seconds: float) -> None:
        seconds = min(seconds, self.recording.seconds)
        for entry in self.recording.entries(self._offset):
            if entry.time > seconds:
                break
            self.play_entry(entry)
        self.wait_until(seconds)

    def seek(self, seconds: float) -> None:
        # From the mark before the last, so that the pace of the updates is known again.
        index = bisect_right(self._marks, seconds, key=lambda mark: mark.time) - 2
        skip_to = self._marks[index].end if index >= 0 else 0
        usable = [saved for saved in self._checkpoints if saved[0] < skip_to]
        with self._unseen():
            self.speaker.forget()
            self._offset, checkpoint = usable[-1] if usable else self._checkpoints[0]
            checkpoint.restore()
            for entry in self.recording.entries(self._offset, lasting=True):
                if entry.end > skip_to:
                    break
                self.play_entry(entry)
            self.play_to(seconds)
        self.display.publisher.mark(Change.EVERYTHING)
        self.wait_until(self.time)

    @contextmanager
    def _unseen(self) -> Iterator[None]:
        observers, was_open = list(self.display.observers), self.speaker.is_open
        self.display.observers.clear()
        self.speaker.set_open(False)
        try:
            with self.display.preferences.themes.unobserved():
                yield
        finally:
            self.display.observers.extend(observers)
            self.speaker.set_open(was_open)

    def wait_until(self, seconds: float) -> None:
        while True:
            try:
                return self.clock.advance(max(seconds - self.time, 0))
            except Exception as error:
                _survive(error)

    def play_entry(self, entry: Entry) -> None:
        self.wait_until(entry.time)
        self._offset = entry.end
        try:
            self._act(entry.kind, entry.words)
        except (ValueError, KeyError, evc.FramingError, InputError):
            log.warning("%s: the entry at %.1f s is damaged", self.recording.path, entry.time)
        except Exception as error:
            _survive(error)

    def _act(self, kind: str, words: str) -> None:
        """A kind that is not listed changes no picture."""
        display = self.display
        match kind, words.split(" ", 1):
            case "evc" | "motion", _:
                self._feed.play(display.evc, frame_in(words))
            case "evc-open", _:
                self._feed.connect()
            case "mark", [local_time, motion]:
                self.clock.origin = read_time(local_time) - timedelta(seconds=self.time)
                if display.evc.is_linked:
                    EvcFeed(NATIVE).play(display.evc, bytes.fromhex(motion))
            case "extras", _ if display.evc.is_linked:
                EvcFeed(NATIVE).play(display.evc, bytes.fromhex(words))
            case "time", _:
                display.time_of_day.restore(words)
                display.publisher.tick()
            case "evc-lost", _:
                display.evc.link_lost()
            case "input-lost", _:
                display.evc.input_lost()
            case "press", [button, source]:
                display.input.press_unshielded(button, source)
            case "slide", [where, source]:
                display.input.slide(source, inside=where == "on")
            case "release", _:
                display.input.release(words)
            case "cancel", _:
                display.input.cancel(words)
            case "activate", _:
                display.input.activate(words)
            case "settings", _:
                display.preferences.replace(read_settings(self.recording.path, words))
            case "theme", _ if display.preferences.themes.follows_recording:
                self._themes.show(display.preferences.themes, words)
            case "service", _:
                display.stms.add_service(self._services.read(words))
            case "stm-reload", _:
                nids = map(int, words.split())
                display.stms.reconfigure({nid: display.stms.service_of(nid) for nid in nids})
            case "stm-open", _:
                display.stms.connect(int(words) % 256, Unheard())
            case "stm", _:
                display.stms.receive(stm.decode(bytes.fromhex(words)))
            case "stm-gone", _:
                display.stms.disconnect(int(words))
            case "stm-dropped", _:
                display.stms.forget(int(words))


def _survive(error: Exception) -> None:
    """The recorded display went on after a fault of our own, and so does its replay."""
    if isinstance(error, JobError | OSError | MemoryError):
        raise error
    log_unexpected(error)
