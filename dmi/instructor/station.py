"""The window of `dmi instructor`: the class, and the copy of the chosen cab's screen."""

from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtQuick import QQuickItem, QQuickWindow

from dmi import resources
from dmi.app.screen_copy import ScreenCopy
from dmi.clock import Clock
from dmi.instructor import shown
from dmi.instructor.cab import Cab
from dmi.instructor.class_file import Seat, check_room
from dmi.instructor.lesson_shelf import LessonShelf
from dmi.instructor.orders import Orders
from dmi.links.station.key import Key
from dmi.report.summary import write_summary
from dmi.view.engine import Engine, destroy
from dmi.view.pane import Pane
from dmi.viewmodels.station import StationModel

_GATHERING_SECONDS = 0.1  # The news of all cabs within it are drawn together.


class Station:
    """`stack` closes it."""

    def __init__(self, stack: ExitStack, clock: Clock, key: Key | None = None) -> None:
        self.cabs: list[Cab] = []
        self.pane: Pane | None = None
        self._clock, self._key = clock, key
        self._copy: ScreenCopy | None = None
        self._controls = controls = StationModel()
        stack.callback(destroy, controls)
        self.shelf = LessonShelf(controls)
        self._orders = Orders(controls, self.cabs, self.shelf)
        frames: list[QQuickItem] = []
        controls.frameCreated.connect(lambda frame: frames.append(frame))
        self.window: QQuickWindow = stack.enter_context(closing(Engine())).create(
            resources.QML / "Station" / "Station.qml", controls=controls
        )
        stack.callback(destroy, self.window)
        self._frame = frames[0]
        self._timer = clock.timer(self._show)
        stack.callback(self._close)
        controls.cabAdded.connect(self._add_typed)
        controls.cabRemoved.connect(self._remove)
        controls.cabPicked.connect(self._pick)
        controls.audiencePicked.connect(self._pick_audience)
        controls.lessonPicked.connect(self._pick_lesson)
        controls.lessonOpened.connect(self._open_lesson)
        controls.summarySaved.connect(self._save_summary)

    def add(self, seat: Seat) -> None:
        """Raises ValueError."""
        check_room([cab.seat for cab in self.cabs], seat)
        cab = Cab(self._clock, seat, self._key, self._show_soon)
        cab.client.on_refusal = partial(self._orders.take_refusal, cab)
        self.cabs.append(cab)
        self._pick(max(self._controls.chosen, 0))

    def _add_typed(self, text: str) -> None:
        with self._orders.telling_mistakes():
            self.add(seat := Seat.parse(text))
            self._orders.tell(f"Added {seat.address}")

    def _remove(self, index: int) -> None:
        self._pick(-1)
        cab = self.cabs.pop(index)
        cab.client.close()
        self._orders.tell(f"Removed {cab.name}, at {cab.seat.address}")
        self._pick(min(index, len(self.cabs) - 1))

    def _pick(self, index: int) -> None:
        if index != self._controls.chosen:
            self._close_copy()
            self._controls.chosen = index
            if index >= 0:
                self._copy = ScreenCopy(self.cabs[index].client, self._show_copy)
        self._show()

    def _pick_audience(self, is_for_all: bool) -> None:
        self._controls.forAll = is_for_all

    def _pick_lesson(self, index: int) -> None:
        with self._orders.telling_mistakes():
            self.shelf.pick(index)

    def _open_lesson(self, file: QUrl) -> None:
        with self._orders.telling_mistakes():
            self.shelf.open(file.toLocalFile())
            self._orders.tell(f"Opened {self.shelf.title}")

    def _save_summary(self, folder: QUrl) -> None:
        with self._orders.telling_mistakes():
            results = [result for cab in self.cabs for result in cab.results]
            page = write_summary(results, Path(folder.toLocalFile()))
            self._orders.tell(f"Wrote {page} and {page.with_suffix('.csv').name}")

    def _show_soon(self) -> None:
        if not self._timer.running:
            self._timer.start(_GATHERING_SECONDS)

    def _show(self) -> None:
        controls = self._controls
        client = self.cabs[controls.chosen].client if controls.chosen >= 0 else None
        status = client and client.status
        controls.cabs = [shown.row(cab) for cab in self.cabs]
        controls.signals = shown.signals(status) if status else []
        controls.criteria = shown.criteria(status) if status else []
        controls.moments = shown.moments(client.logbook) if client and status else []
        controls.screenProblem = self._copy.problem if self._copy else ""

    def _show_copy(self) -> None:
        self._close_pane()
        if (copy := self._copy) and copy.display:
            self.pane = Pane(copy.display, copy.layout, self._frame, glide=False, interactive=False)
            self._controls.hasScreen = True
        self._show_soon()

    def _close_pane(self) -> None:
        self._controls.hasScreen = False
        if self.pane:
            self.pane.close()
        self.pane = None

    def _close_copy(self) -> None:
        self._close_pane()
        if self._copy:
            self._copy.close()
        self._copy = None

    def _close(self) -> None:
        self._close_copy()
        self._timer.stop()
        for cab in self.cabs:
            cab.client.close()
