"""The screen's rotation and calibration: those in use, and those in the file."""

from pathlib import Path

from PySide6.QtCore import QPointF
from PySide6.QtQuick import QQuickWindow

from dmi.check.config import Problems
from dmi.check.saving import save
from dmi.errors import InputError
from dmi.files.touch import Calibration, Mounting, Point, read_mounting
from dmi.view.mounting import TouchCorrector, TurnedItem


class Touchscreen:
    """All that is drawn goes into `picture`."""

    def __init__(self, window: QQuickWindow, path: Path, problems: Problems) -> None:
        self._window, self._path = window, path
        self.mounting, self._is_file_damaged = Mounting(), False
        try:
            self.mounting = read_mounting(path)
        except InputError as error:
            self._is_file_damaged = True
            problems.add(f"{error} (calibrate touch to replace the file)")
        self.picture = TurnedItem(window, self.mounting.rotation)
        self.corrector = TouchCorrector(window, self.mounting.calibration)

    def try_out(self, calibration: Calibration) -> None:
        self.corrector.calibration = calibration

    def keep(self, mounting: Mounting) -> None:
        """It is in use even if this raises JobError, because it could not be stored."""
        self.mounting = mounting
        self.try_out(mounting.calibration)
        self.picture.turn(mounting.rotation)
        save(self._path, mounting.as_toml(), keeps_earlier=self._is_file_damaged)
        self._is_file_damaged = False

    def in_picture(self, sensed: Point) -> Point:
        place = self.picture.mapFromScene(self.corrector.in_pixels(sensed))
        return place.x() / self.picture.width(), place.y() / self.picture.height()

    def on_screen(self, in_picture: Point) -> Point:
        x, y = in_picture[0] * self.picture.width(), in_picture[1] * self.picture.height()
        place = self.picture.mapToScene(QPointF(x, y))
        return place.x() / self._window.width(), place.y() / self._window.height()
