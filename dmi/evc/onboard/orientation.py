"""The train's orientation, which the active cab defines (3.6.1.5, 5.12.2.5)."""

from math import inf

from attrs import evolve

from dmi.evc.onboard.state import State
from dmi.evc.onboard.stored import Stored
from dmi.evc.ports import TrainInputs


class Orientation:
    """The odometer counts towards cab A. The on-board's locations grow the way the train faces."""

    def __init__(self, state: State, stored: Stored) -> None:
        self._state = state
        self._stored = stored
        self._facing = 1
        self._offset = 0.0

    def along(self, odometer: float) -> float:
        return self._offset + self._facing * odometer

    def oriented(self, inputs: TrainInputs) -> TrainInputs:
        if inputs.cab_active and inputs.is_cab_b != (self._facing < 0):
            self._turn(inputs)
        if self._facing > 0 and not self._offset:
            return inputs
        ato = inputs.ato
        if ato:
            ato = evolve(ato, stopping_points=tuple(map(self.along, ato.stopping_points)))
        speed = self._facing * inputs.speed + 0.0
        return evolve(inputs, odometer=self.along(inputs.odometer), speed=speed, ato=ato)

    def _turn(self, inputs: TrainInputs) -> None:
        """The front end keeps its number, and the balise groups are mirrored around the train."""
        state, reading = self._state, self.along(inputs.odometer)
        self._facing = -self._facing
        self._offset = reading - self._facing * inputs.odometer
        self._stored.groups.mirror(reading + state.correction - inputs.cab_distance / 2)
        self._stored.national.delete_beyond(-inf)  # Those that waited for a place are behind.
