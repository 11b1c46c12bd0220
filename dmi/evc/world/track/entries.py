"""What a track file holds. Places are metres from where the train's front end starts."""

from functools import cached_property
from typing import Literal

from attrs import frozen

from dmi.evc.world.line import Line
from dmi.evc.world.line_entries import SIGNAL_SPACING, Area, Speed, Stop
from dmi.evc.world.route import Route

Kind = Literal["balise", "radio"]


@frozen
class Entry:
    at: float
    kind: Kind
    data: bytes


@frozen(slots=False)
class Track:
    entries: list[Entry]  # At least one, in order of position.
    start: Area
    version: int  # M_VERSION
    odometer_seed: int | None = None

    @property
    def length(self) -> float:
        return self.entries[-1].at

    @cached_property
    def line(self) -> Line:
        """The rails themselves are level, and have no signals."""
        end = Stop(at=max(round(self.length), SIGNAL_SPACING), name="End", wait=0, skip=True)
        speeds = (Speed(at=0, speed=600),)
        return Line(speeds=speeds, stops=(end,), odometer_seed=self.odometer_seed)

    @cached_property
    def route(self) -> Route:
        return Route(self.line)
