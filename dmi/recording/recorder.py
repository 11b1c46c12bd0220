"""Writes a recording as things happen. Whatever befalls the file, the display goes on."""

import itertools
import logging
from collections.abc import Callable
from pathlib import Path

from dmi.codec.evc import General, encode
from dmi.codec.evc_typed import wire_field
from dmi.errors import JobError
from dmi.files.output import BackgroundFile, GrowingFile
from dmi.model.display import Display
from dmi.model.evc_port import MOTION_ITEMS
from dmi.model.preferences import Settings
from dmi.model.stm.service import UNIFIED
from dmi.protocols import NATIVE
from dmi.recording.file import FORMAT_VERSION, MAX_BYTES, MAX_SECONDS
from dmi.recording.frames import packed
from dmi.recording.heading import HEADING
from dmi.recording.setup import as_json, service_as_json, setup_of
from dmi.recording.tape import Tape

log = logging.getLogger(__name__)

_MARK_EVERY = 20  # Seconds, and so the most motion that a seek has to play.
# A seek skips the motion that brought the EVC's time, which a mark sums up and a new text needs.
_AFTER_TIME = frozenset(("mark", "evc", "stm", "input-lost"))


def open_new(path: Path) -> GrowingFile:
    """An earlier recording is kept, and the new one gets a number: a kiosk restarts unattended."""
    try:
        for number in itertools.count(1):
            free = path.with_stem(f"{path.stem}-{number}") if number > 1 else path
            if not (free.is_file() and free.stat().st_size):
                break
        file = GrowingFile(free, MAX_BYTES)
    except (OSError, ValueError) as error:
        raise JobError(f"{path}: {getattr(error, 'strerror', error)}") from error
    if free != path:
        log.warning("%s exists, so the recording goes to %s", path, free)
    return file


class Recorder:
    def __init__(
        self, display: Display, file: GrowingFile | BackgroundFile | Tape, protocol: str = NATIVE
    ) -> None:
        self._display = display
        self._file = file
        self._packs = protocol != NATIVE  # Its frames are short, and stay in hex for users' tools.
        self.began = display.clock.now()
        self._services: set[int] = set()
        self._noted_time: object = None
        self._mark_timer = display.clock.timer(self._mark)
        self._mark_timer.start(_MARK_EVERY)
        self._listen(self._note)
        display.preferences.observers.append(self._note_settings)
        self._write(f"{HEADING} {FORMAT_VERSION}\n")
        self._note("start", as_json(setup_of(display)))
        self._note("protocol", protocol)
        display.preferences.themes.observers.append(self._note_theme)
        if display.preferences.themes.theme:
            self._note_theme()

    def close(self) -> None:
        self._note("end", "")
        self._stop()

    def _listen(self, listener: Callable[[str, str], None] | None) -> None:
        if isinstance(self._file, Tape):
            self._display.journal.copier = listener
        else:
            self._display.journal.listener = listener

    def _note(self, kind: str, words: str) -> None:
        if kind == "stm-open":
            self._note_service(int(words))
        elif kind == "stm-reload":
            self._services.clear()
            for nid in words.split():
                self._note_service(int(nid))
        elif self._packs and kind in ("evc", "motion"):
            words = packed(words)
        if (told := self._display.time_of_day.told) and kind in _AFTER_TIME:
            if told is not self._noted_time:
                self._note("time", self._display.time_of_day.as_words())
            self._noted_time = told
        time = self._display.clock.now() - self.began
        self._write(f"{time:.4f} {kind} {words}".rstrip() + "\n")

    def _note_settings(self, settings: Settings) -> None:
        self._note("settings", as_json(settings))

    def _note_theme(self) -> None:
        from dmi.recording.themes import theme_as_json

        self._note("theme", theme_as_json(self._display.preferences.themes))

    def _note_service(self, nid: int) -> None:
        service = self._display.stms.service_of(nid)
        if service is not UNIFIED and nid not in self._services:
            self._services.add(nid)
            try:
                self._note("service", service_as_json(service))
            except OSError as error:
                log.warning("STM %d: its configuration is not recorded: %s", nid, error)

    def _mark(self) -> None:
        """The time of day and all the motion so far. A mark is in the native protocol."""
        clock, state = self._display.clock, self._display.state
        values = (item.of(state[item]) for item in MOTION_ITEMS if state[item])
        motion = General(tuple(sorted(map(wire_field, values), key=lambda field: field.name)))
        self._mark_timer.start(_MARK_EVERY)
        if extras := self._display.extras.values:
            from dmi.codec.evc_extras import extra_messages

            for message in extra_messages(extras):
                self._note("extras", encode(message).hex())
        self._note("mark", f"{clock.local_time().isoformat()} {encode(motion).hex()}")

    def _write(self, line: str) -> None:
        if not self._file.is_open:
            return
        try:
            if self._display.clock.now() - self.began > MAX_SECONDS:
                raise OSError(0, "it has reached its greatest length")
            self._file.write(line.encode())
        except OSError as error:
            log.warning("%s: %s; the recording stops here", self._file.path, error.strerror)
            self._stop()

    def _stop(self) -> None:
        self._listen(None)
        self._mark_timer.stop()
        self._file.close()
