"""The safe and the expected deceleration, by speed and location (3.13.4 to 3.13.6)."""

from math import inf
from operator import mul

from attrs import frozen

from dmi.evc.monitoring.brakes import Brake, BrakePerformance
from dmi.evc.monitoring.conversion import convert
from dmi.evc.monitoring.fixed_values import GRAVITY, ROTATING_MASS_MAX, ROTATING_MASS_MIN
from dmi.evc.monitoring.national_values import AdhesionAid, NationalValues
from dmi.evc.monitoring.profile import Profile
from dmi.evc.monitoring.steps import Steps
from dmi.evc.monitoring.track import Track
from dmi.evc.monitoring.train import TrainData

# A national value of zero would leave no brake at all, and no curve to draw.
WEAKEST_BRAKE = 0.01


@frozen
class Deceleration:
    """A brake on a track, which is cut into zones of one gradient and one adhesion."""

    brake: Brake
    starts: list[float]
    gradients: list[float]  # A_gradient
    caps: list[float]  # A_MAXREDADH, or inf

    def of(self, zone: int, step: int) -> float:
        """3.13.6.2.1.3 and 3.13.6.3.1.3."""
        braking = min(self.brake.steps.values[step], self.caps[zone])
        return max(braking, WEAKEST_BRAKE) + self.gradients[zone]


def safe_deceleration(track: Track, train: TrainData, national: NationalValues) -> Deceleration:
    nominal = brake_performance(train).emergency
    brake = _corrected(nominal, *_factors(nominal, train, national))
    cap = reduced_adhesion_value(train, national)
    if isinstance(cap, AdhesionAid):
        cap = inf
    # 3.13.5.3 and 3.13.5.4
    spans = [(start, end + train.length, cap) for start, end in track.reduced_adhesion]
    caps = Profile(spans, uncovered=cap if track.slippery else inf)
    return _on_track(brake, track, train, caps)


def expected_deceleration(track: Track, train: TrainData) -> Deceleration:
    service = brake_performance(train).service
    return _on_track(service, track, train, caps=Profile((), uncovered=inf))


def reduced_adhesion_value(train: TrainData, national: NationalValues) -> float | AdhesionAid:
    """A_MAXREDADH (3.13.2.3.7.7, 3.13.6.2.1.6)."""
    if train.is_passenger and train.has_adhesion_independent_brake:
        return national.a_nvmaxredadh1
    return national.a_nvmaxredadh2 if train.is_passenger else national.a_nvmaxredadh3


def gradient_acceleration(permille: float, train: TrainData) -> float:
    """What gravity adds to the train's speed, so positive downhill (3.13.4.3.2)."""
    rotating = train.rotating_mass
    if rotating is None:
        rotating = ROTATING_MASS_MAX if permille > 0 else ROTATING_MASS_MIN
    return -GRAVITY * permille / (1000 + 10 * rotating)


def brake_performance(train: TrainData, national: NationalValues | None = None) -> BrakePerformance:
    """What a real train achieves: the nominal brakes, or more where national values say so."""
    nominal = train.gamma or convert(train)
    if national is None:
        return nominal
    factor, kt = _factors(nominal.emergency, train, national)
    emergency = _corrected(nominal.emergency, factor.map(lambda k: max(k, 1)), min(kt, 1))
    return BrakePerformance(nominal.service, emergency)


def _corrected(brake: Brake, factor: Steps, kt: float) -> Brake:
    """3.13.6.2.1.4 and 3.13.6.2.2.3."""
    return Brake(
        brake.steps.combine(factor, mul), kt * brake.reaction_time, kt * brake.build_up_time
    )


def _factors(emergency: Brake, train: TrainData, national: NationalValues) -> tuple[Steps, float]:
    """On the emergency brake's deceleration, and on its times."""
    if train.gamma is None:
        return _integrated_factor(emergency, train, national), national.m_nvktint
    adhesion = train.gamma.kwet.map(lambda kwet: kwet + national.m_nvavadh * (1 - kwet))
    return train.gamma.kdry[national.m_nvebcl].combine(adhesion, mul), 1.0


def _integrated_factor(emergency: Brake, train: TrainData, national: NationalValues) -> Steps:
    """Kv_int times Kr_int (3.13.6.2.1.8)."""
    strongest = max(emergency.steps.between(0, train.max_speed))
    if not train.is_passenger:
        kv = national.kv_int_freight
    elif strongest <= national.a_nvp12:
        kv = national.kv_int_passenger_a
    elif strongest >= national.a_nvp23:
        kv = national.kv_int_passenger_b
    else:
        share = (strongest - national.a_nvp12) / (national.a_nvp23 - national.a_nvp12)
        kv = national.kv_int_passenger_a.combine(
            national.kv_int_passenger_b, lambda a, b: a + share * (b - a)
        )
    return kv.map(lambda k: k * national.kr_int.at(train.length))


def felt_gradients(track: Track, train: TrainData) -> Profile:
    """The lowest gradient under the train, by the location of its front end (3.13.4.2.1)."""
    given = Profile(((g.start, g.end, g.permille) for g in track.gradients), 0)  # 3.13.4.1.3 b
    return Profile(((start, end + train.length, value) for start, end, value in given.spans()), 0)


def _on_track(brake: Brake, track: Track, train: TrainData, caps: Profile) -> Deceleration:
    felt = felt_gradients(track, train)
    starts = sorted({*felt.starts, *caps.starts})
    gradients = [-gradient_acceleration(felt.at(start), train) for start in starts]
    return Deceleration(brake, starts, gradients, [caps.at(start) for start in starts])
