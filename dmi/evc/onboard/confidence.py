"""The confidence interval of the train's position (3.6.4.1)."""

from attrs import define

from dmi.evc.ports import Accuracy


@define
class Confidence:
    """It grows with the distance run, either way, from the reference balise group."""

    run: float = 0.0  # All that the odometer has measured, forwards and backwards.
    location_accuracy: float = 0.0  # Before the first group, the start is the reference.
    _run_at_reference: float = 0.0
    _accuracy: Accuracy | None = None
    _odometer: float | None = None

    def follow(self, odometer: float, accuracy: Accuracy | None) -> None:
        if self._odometer is not None:
            self.run += abs(odometer - self._odometer)
        self._odometer, self._accuracy = odometer, accuracy

    def reset(self, run_since: float, location_accuracy: float) -> None:
        self._run_at_reference = self.run - run_since
        self.location_accuracy = location_accuracy

    def over(self, run: float, location_accuracy: float) -> float:
        """The doubt `run` metres from a group. An exact odometer's groups lie exactly, too."""
        accuracy = self._accuracy
        return location_accuracy + accuracy.fixed + accuracy.share * run if accuracy else 0.0

    @property
    def doubt(self) -> float:
        """L_DOUBTOVER and L_DOUBTUNDER, which are equal."""
        return self.over(self.run - self._run_at_reference, self.location_accuracy)
