"""Whether the train can pull: the wire, the pantograph, the main switch and an assisting engine."""

from dmi.evc.monitoring import KMH
from dmi.evc.ports import CYCLE
from dmi.evc.world.desk import Desk
from dmi.evc.world.route import Route

_POWERLESS = ("neutral_section", "lower_pantograph")
# Our choices.
_RAISING_SECONDS = 4.0
_ASSISTED_SPEED = 20 * KMH
_EARLY_SECONDS = 2.0  # The automatic driver switches off this long before a section.
_HORN_SECONDS = 1.0  # And sounds the horn this long before its place.
_PATIENCE_SECONDS = 30.0  # Stranded for this long, it calls for help.


class Power:
    """The pantograph is above cab A, at `front`."""

    def __init__(self, desk: Desk, route: Route) -> None:
        self._desk = desk
        self._route = route
        self.has_voltage = True
        self.is_stranded = False  # The train stands where the wire is dead, and has no help.
        self._is_assisted = False
        self._rising = 0.0  # Seconds until the pantograph touches the wire.
        self._waited = 0.0

    def can_pull(self, speed: float) -> bool:
        if self._is_assisted:
            return abs(speed) < _ASSISTED_SPEED
        return self.has_voltage and self._desk.main_switch

    def follow(self, front: float, speed: float) -> None:
        desk = self._desk
        is_dead = bool(self.sections_within(front, 0))
        self._rising = max(self._rising - CYCLE, 0) if desk.pantograph else _RAISING_SECONDS
        self.has_voltage = not is_dead and not self._rising
        self._is_assisted = is_dead and (self._is_assisted or (desk.wants_help and not speed))
        desk.wants_help = False
        desk.horn_seconds = max(desk.horn_seconds - CYCLE, 0)
        self.is_stranded = is_dead and not speed and not self._is_assisted

    def reset(self) -> None:
        """All is up and closed at the start."""
        desk = self._desk
        desk.main_switch = desk.pantograph = True
        desk.emergency_brake = self._is_assisted = False
        self._rising = self._waited = 0.0

    def work_the_controls(self, front: float, speed: float) -> None:
        """As the automatic driver and the ATO do, who know the line."""
        desk = self._desk
        kinds = self.sections_within(front, speed * _EARLY_SECONDS)
        desk.main_switch = not kinds
        desk.pantograph = "lower_pantograph" not in kinds
        if kinds and desk.automatic and not self._is_assisted:  # It coasts, or holds the train.
            desk.lever = min(desk.lever, -1 if self.is_stranded else 0)
        near = self._route.conditions.starting(front, front + speed * _HORN_SECONDS)
        if any(area.kind == "horn" for area in near):
            desk.sound_horn()
        self._waited = self._waited + CYCLE if self.is_stranded else 0
        if desk.automatic and self._waited > _PATIENCE_SECONDS:
            desk.wants_help = True

    def sections_within(self, front: float, metres: float) -> list[str]:
        """The kinds of the powerless sections that near. Negative metres look back."""
        start, end = sorted((front, front + metres))
        found = self._route.conditions.touching(start, end + 0.001)
        return [area.kind for _, area in found if area.kind in _POWERLESS]
