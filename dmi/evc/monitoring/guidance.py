"""The normal service brake deceleration, from which the guidance curve is drawn (3.13.6.4)."""

from attrs import evolve, frozen

from dmi.evc.monitoring.brakes import NormalBrake
from dmi.evc.monitoring.deceleration import Deceleration, felt_gradients
from dmi.evc.monitoring.steps import Steps
from dmi.evc.monitoring.track import Track
from dmi.evc.monitoring.train import TrainData

# Our choice, for a train that has no model of its normal service brake.
_SHARE_OF_FULL_BRAKE = 0.5


@frozen
class _NormalDeceleration(Deceleration):
    permilles: list[float]  # for each zone
    kn_uphill: tuple[float, ...]  # for each step
    kn_downhill: tuple[float, ...]

    def of(self, zone: int, step: int) -> float:
        """3.13.6.4.3."""
        permille = self.permilles[zone]
        kn = self.kn_uphill if permille > 0 else self.kn_downhill
        return self.brake.steps.values[step] + self.gradients[zone] - kn[step] * permille / 1000


def normal_deceleration(track: Track, train: TrainData, expected: Deceleration) -> Deceleration:
    normal = train.normal_brake or NormalBrake(
        expected.brake.steps.map(lambda full: full * _SHARE_OF_FULL_BRAKE)
    )
    models = (normal.steps, normal.kn_uphill, normal.kn_downhill)
    limits = tuple(sorted({limit for model in models for limit in model.limits}))
    steps, uphill, downhill = (model.values_for(limits) for model in models)
    felt = felt_gradients(track, train)
    return _NormalDeceleration(
        evolve(expected.brake, steps=Steps(steps, limits)),
        expected.starts,
        expected.gradients,
        expected.caps,
        [felt.at(start) for start in expected.starts],
        uphill,
        downhill,
    )
