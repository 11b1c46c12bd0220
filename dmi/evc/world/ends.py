"""Which of the train's two cabs the driver is in (5.12.2)."""

from dmi.evc.ports import CYCLE
from dmi.evc.world.desk import Desk
from dmi.evc.world.train import Train

_WALK_SECONDS = 2.0


class Ends:
    """Cab A faces along the line, and cab B is at the train's other end."""

    def __init__(self, desk: Desk, train: Train) -> None:
        self._desk = desk
        self._train = train
        self.is_cab_b = False
        self.cab_distance = 0.0  # The train's length when the driver went to cab B.
        self._walk = 0.0

    @property
    def facing(self) -> int:
        return -1 if self.is_cab_b else 1

    @property
    def setback(self) -> float:
        """How far the leading end, which reads the balises, is behind cab A."""
        return self.cab_distance if self.is_cab_b else 0.0

    @property
    def is_changing(self) -> bool:
        return self._walk > 0

    def follow(self) -> None:
        """Closes the one desk, and opens the other a little later."""
        desk = self._desk
        is_wanted = desk.wants_other_cab or (desk.automatic and self.is_cab_b)
        desk.wants_other_cab = False
        if self.is_changing:
            self._walk -= CYCLE
            desk.cab_active = not self.is_changing
            if desk.cab_active:
                self.is_cab_b = not self.is_cab_b
                if self.is_cab_b:
                    self.cab_distance = self._train.data.length
        elif is_wanted and not self._train.speed:
            self._walk = _WALK_SECONDS
            desk.cab_active, desk.lever, desk.direction = False, -1, 1
        elif desk.automatic and self.is_cab_b:  # The automatic driver stops, and goes back to A.
            desk.lever = -1

    def reset(self) -> None:
        self.is_cab_b, self._walk = False, 0.0
