"""touch.toml: how the screen is mounted, and where its sensor's touches belong."""

import logging
import os
from pathlib import Path
from typing import Literal

from attrs import asdict, frozen

from dmi.errors import InputError
from dmi.files.structure import structure
from dmi.files.toml import FORMAT_VERSION, read_toml

log = logging.getLogger(__name__)

Point = tuple[float, float]  # Shares of the unturned screen's width and height, from its top left.
Rotation = Literal[0, 90, 180, 270]
_LEAST_AREA, _LARGEST_FACTOR = 0.01, 100
_HEADING = """\
# Written by `dmi check`. Without this file the picture is upright and touch is not corrected.
# The picture is turned clockwise by `rotation`. A touch that the sensor reports at (u, v) is at
# x[0] u + x[1] v + x[2] across and likewise at y down. All run from 0 to 1 over the screen.
"""


@frozen
class Calibration:
    """An affine map from the sensor to the screen."""

    x: tuple[float, ...] = (1, 0, 0)
    y: tuple[float, ...] = (0, 1, 0)

    def __attrs_post_init__(self) -> None:
        if len(self.x) != 3 or len(self.y) != 3:
            raise ValueError("x and y must have three numbers each")
        if max(map(abs, (*self.x, *self.y))) > _LARGEST_FACTOR:
            raise ValueError(f"x and y must not have a number beyond {_LARGEST_FACTOR}")
        if abs(self.x[0] * self.y[1] - self.x[1] * self.y[0]) < _LEAST_AREA:
            raise ValueError("x and y leave most of the screen out of reach")

    def apply(self, sensed: Point) -> Point:
        x, y = (row[0] * sensed[0] + row[1] * sensed[1] + row[2] for row in (self.x, self.y))
        return x, y


@frozen
class Mounting:
    rotation: Rotation = 0
    calibration: Calibration = Calibration()

    @property
    def is_calibrated(self) -> bool:
        return self.calibration != Calibration()

    def as_toml(self) -> bytes:
        import tomli_w

        return (_HEADING + tomli_w.dumps({"format": FORMAT_VERSION, **asdict(self)})).encode()


def read_mounting(path: Path) -> Mounting:
    return structure(path, read_toml(path), Mounting) if os.path.lexists(path) else Mounting()


def mounting_or_warning(path: Path) -> Mounting:
    try:
        return read_mounting(path)
    except InputError as error:
        log.warning("%s (touch is not corrected; `dmi check` calibrates it)", error)
        return Mounting()
