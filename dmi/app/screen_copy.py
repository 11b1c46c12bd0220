"""The copy of a cab's screen at the station: a display that is fed what the cab's display got."""

from collections.abc import Callable
from pathlib import Path

from dmi.app.replay import build_replayer
from dmi.errors import JobError
from dmi.links.station.client import CabClient
from dmi.links.station.messages import Cursor, ScreenPiece
from dmi.model.display import Display
from dmi.recording.replayer import Replayer
from dmi.recording.stream import Stream, entries_in
from dmi.resources import SOFT_KEY_LAYOUT, TOUCH_LAYOUT

_MAX_STEP_SECONDS = 600  # A cab writes a mark every 20 s. A longer step would stall the station.


class ScreenCopy:
    """Watches the client's cab until it is closed. A client has one copy at a time.

    `display` is None unless the copy is live, and then `problem` says why. `on_change` follows
    each change of the two. In it, close the pane of the display before, and show the new one, if
    any, in a pane of `layout` that is not interactive, as a replay does. It makes no sound.
    """

    def __init__(self, client: CabClient, on_change: Callable[[], None] = lambda: None) -> None:
        self.display: Display | None = None
        self.layout = TOUCH_LAYOUT
        self.problem = "catching up"
        self.cursor = Cursor()
        self.on_change = on_change
        self._client = client
        self._replayer: Replayer | None = None
        client.watch(self)

    def close(self) -> None:
        """`on_change` is not called."""
        self._client.watch(None)
        self.display = None
        self._drop()

    def lose(self, problem: str = "") -> None:
        self._show(None, problem or self._client.problem)
        self._drop()

    def play(self, piece: ScreenPiece) -> None:
        if piece.problem:
            self.lose(piece.problem)
            return
        try:
            replayer = self._play(piece)
        except (JobError, ValueError) as error:
            self._client.watch(None)  # It would fail in the same way again.
            self.lose(f"the copy is damaged: {error}")
            return
        self.cursor = piece.next
        if piece.is_latest:
            self._show(replayer.display, "")
        else:
            self._show(None, "catching up")

    def _play(self, piece: ScreenPiece) -> Replayer:
        entries = entries_in(piece.lines)
        if not self._replayer:
            stream = Stream(Path("the cab's screen"), next(entries, None))
            self.layout = SOFT_KEY_LAYOUT if stream.setup.soft_keys else TOUCH_LAYOUT
            self._replayer = build_replayer(stream)
        replayer = self._replayer
        for entry in entries:
            _check_step(entry.time - replayer.time)
            replayer.play_entry(entry)
        if piece.is_latest:
            _check_step(piece.seconds - replayer.time)
            replayer.wait_until(piece.seconds)
        return replayer

    def _show(self, display: Display | None, problem: str) -> None:
        if (display, problem) != (self.display, self.problem):
            self.display, self.problem = display, problem
            self.on_change()

    def _drop(self) -> None:
        if self._replayer:
            self._replayer.close()
        self._replayer, self.cursor = None, Cursor()


def _check_step(seconds: float) -> None:
    if seconds > _MAX_STEP_SECONDS:
        raise ValueError(f"it has a gap of {seconds:.0f} s")
