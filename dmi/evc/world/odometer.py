"""An odometer that errs as SUBSET-041 5.3.1 allows. The same seed gives the same errors."""

from math import inf, sin, tau
from random import Random

from dmi.evc.monitoring.fixed_values import speed_accuracy
from dmi.evc.ports import Accuracy

_FIXED, _SHARE = 5.0, 0.05  # 5.3.1.1: 5 m and 5 % of the measured distance.
# Our choices. The three causes are shares of the largest error, and add up to less than all of it.
_WEAR, _DRIFT, _SLIP = 0.55, 0.25, 0.15
_DRIFT_METRES = 2000, 6000  # The least and the most in which the drift comes round.
_DETECTION = 1.0  # Metres by which the centre of a balise is missed.
_SAME_GROUP = 15  # Balises this near each other are missed by the same amount.


class Odometer:
    """Wheels measure the distance and the speed, so both are wrong by the same share."""

    def __init__(self, seed: int) -> None:
        self.reading = 0.0
        self.scale = 1.0  # Measured metres for each true one, at present.
        self._random = random = Random(seed)
        self._wear = random.uniform(-_WEAR, _WEAR)
        self._phase, self._wavelength = random.uniform(0, tau), random.uniform(*_DRIFT_METRES)
        self._true = self._slip = 0.0
        self._balise, self._miss = -inf, 0.0

    def follow(self, true: float, speed: float, acceleration: float, *, errs: bool = True) -> None:
        """One cycle. Wheels spin under traction and slide under the brake."""
        self._slip += (min(max(acceleration, -1), 1) - self._slip) * 0.02
        drift = sin(self._phase + tau * true / self._wavelength)
        largest = min(_SHARE, speed_accuracy(abs(speed)) / abs(speed)) if speed else _SHARE
        self.scale = 1 + errs * largest * (self._wear + _DRIFT * drift + _SLIP * self._slip)
        self.reading += (true - self._true) * self.scale
        self._true = true

    def at_balise(self, true: float) -> float:
        """The reading at which the antenna finds a balise that it has just passed."""
        if abs(true - self._balise) > _SAME_GROUP:
            self._miss = self._random.uniform(-_DETECTION, _DETECTION)
        self._balise = true
        return self.reading + (true - self._true) * self.scale + self._miss

    def accuracy(self, measured_speed: float) -> Accuracy:
        return Accuracy(_FIXED, _SHARE, speed_accuracy(abs(measured_speed)))
