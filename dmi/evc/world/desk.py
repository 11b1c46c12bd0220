"""The driver's desk: the levers, and who has them."""

import logging
from collections.abc import Callable
from enum import Enum, auto
from typing import Any

from dmi.clock import Clock

log = logging.getLogger(__name__)

SILENCE_SECONDS = 1.0  # A supplied speed is stale after this long.
HORN_SECONDS = 1.0  # Of one blast.
DIRECTIONS = {"forward": 1, "neutral": 0, "reverse": -1}


class Source(Enum):
    """Where the train's speed comes from."""

    PHYSICS = auto()
    SUPPLIED = auto()
    LOST = auto()


class Desk:
    """A person or an outside program calls the methods, which switch the automatic driver off.

    The automatic driver sets the attributes directly. `clock` is real time, not simulated time.
    """

    def __init__(self, clock: Clock, *, automatic: bool) -> None:
        self.lever = -1.0  # From -1, the full service brake, to 1, full traction.
        self.direction = 1
        self.cab_active = True
        self.doors_open: bool | None = None  # Only a train with a timetable has doors to work.
        self.emergency_brake = False  # The driver's own.
        self.main_switch = self.pantograph = True  # Closed, and up.
        self.horn_seconds = 0.0  # How much longer the horn sounds.
        self.wants_other_cab = self.wants_help = False  # Until the next cycle has seen them.
        self.automatic = automatic
        self.is_demonstrating = False  # The automatic driver is at work on a display.
        self.source = Source.PHYSICS
        self.supplied_speed = 0.0
        self.on_new_mission: Callable[[], None] = lambda: None
        self._silence = clock.timer(self._lose_speed)

    def positions(self) -> dict[str, Any]:
        """Its public attributes but the callbacks. Each is a value that cannot change in place."""
        public = ((name, value) for name, value in vars(self).items() if name[0] != "_")
        return {name: value for name, value in public if not callable(value)}

    def put(self, positions: dict[str, Any]) -> None:
        vars(self).update(positions)
        if self.source is Source.SUPPLIED:
            self._silence.start(SILENCE_SECONDS)
        else:
            self._silence.stop()

    def take_over(self) -> None:
        """Traction goes off when the automatic driver hands over."""
        self.is_demonstrating = False
        if self.automatic:
            self.automatic, self.lever = False, min(self.lever, 0)

    def note_entry(self) -> None:
        """Data or a request has come from a display."""
        if not self.is_demonstrating:
            self.take_over()

    def set_automatic(self, is_on: bool) -> None:
        if is_on:
            self.release_speed()
            self.automatic = True
        else:
            self.take_over()

    def set_lever(self, lever: float) -> None:
        self.take_over()
        self.lever = lever

    def set_direction(self, direction: int) -> None:
        self.take_over()
        self.direction = direction

    def set_cab(self, is_active: bool) -> None:
        self.take_over()
        self.cab_active = is_active

    def set_doors(self, are_open: bool) -> None:
        if self.doors_open is not None:
            self.take_over()
            self.doors_open = are_open

    def set_emergency_brake(self, is_applied: bool) -> None:
        """It also throws the lever to the full brake, so that the train stays where it stops."""
        self.take_over()
        self.emergency_brake = is_applied
        if is_applied:
            self.lever = -1

    def set_main_switch(self, is_closed: bool) -> None:
        self.take_over()
        self.main_switch = is_closed

    def set_pantograph(self, is_up: bool) -> None:
        self.take_over()
        self.pantograph = is_up

    def sound_horn(self) -> None:
        """Like an acknowledgement, it leaves the automatic driver on."""
        self.horn_seconds = HORN_SECONDS

    def change_ends(self) -> None:
        """Only at standstill."""
        self.take_over()
        self.wants_other_cab = True

    def call_for_help(self) -> None:
        """An assisting engine takes a train that stands in a powerless section to its end."""
        self.wants_help = True

    def new_mission(self) -> None:
        self.take_over()
        self.release_speed()
        self.on_new_mission()

    def supply_speed(self, speed: float) -> None:
        self.take_over()
        self.source, self.supplied_speed = Source.SUPPLIED, speed
        self._silence.start(SILENCE_SECONDS)

    def release_speed(self) -> None:
        self.source = Source.PHYSICS
        self._silence.stop()

    def _lose_speed(self) -> None:
        log.warning("desk: no speed for %g s; it is shown as unknown", SILENCE_SECONDS)
        self.source = Source.LOST
