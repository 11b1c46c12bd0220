"""The train as one mass on a line. Forces are given as accelerations, in m/s2."""

from math import copysign

from attrs import define, evolve, frozen

from dmi.evc.monitoring import KMH, Brake, TrainData, brake_performance, gradient_acceleration
from dmi.evc.ports import CYCLE, TrainOutputs

# Our choices, for no train in particular.
_ROLLING = 0.01
_TRACTION_RISE_SECONDS = 2.0
_RELEASE_SECONDS = 3.0
_SLIPPERY = 0.65  # The share of the braking and pulling forces that slippery rail transmits.


@frozen
class _Drive:
    start: float
    power: float  # W/kg
    drag: float = 0.00004

    def resistance(self, speed: float) -> float:
        return _ROLLING + self.drag * speed**2

    def pull(self, speed: float) -> float:
        return min(self.start, self.power / speed) if speed else self.start


_PASSENGER, _FREIGHT = _Drive(1.0, 16.0), _Drive(0.55, 5.0)
_HIGH_SPEED = _Drive(0.7, 22.0, 0.00002)


def _drive_of(data: TrainData) -> _Drive:
    """A train for more than 200 km/h is streamlined, and has the power to reach its top speed."""
    top = data.max_speed
    if top <= 200 * KMH:
        return _PASSENGER if data.is_passenger else _FREIGHT
    power = 1.5 * _HIGH_SPEED.resistance(top) * top
    return evolve(_HIGH_SPEED, power=max(power, _HIGH_SPEED.power))


@frozen
class Efforts:
    """Each from 0 to 1."""

    traction: float
    service: float
    emergency: float


@define
class _CommandedBrake:
    effort: float = 0
    _seconds: float = 0

    def step(self, brake: Brake, is_commanded: bool) -> None:
        if is_commanded:
            self.effort = max(self.effort, brake.effort(self._seconds + CYCLE / 2))
            self._seconds += CYCLE
        else:
            self.effort, self._seconds = max(self.effort - CYCLE / _RELEASE_SECONDS, 0), 0


class Train:
    def __init__(self) -> None:
        self.odometer = 0.0
        self.speed = 0.0  # Negative is backwards.
        self.speedometer = 0.0  # The speed as the on-board measures it.
        self.acceleration = 0.0  # Of the speed's magnitude.
        self.permille = 0.0  # The mean gradient under the train.
        self.is_slippery = False  # The rail under it.
        self.has_power = True
        self._traction = 0.0
        self._brake = 1.0  # The driver's.
        self._service, self._emergency = _CommandedBrake(), _CommandedBrake()
        self.fit(TrainData())

    @property
    def grip(self) -> float:
        return _SLIPPERY if self.is_slippery else 1.0

    def fit(self, data: TrainData) -> None:
        """Makes it the train that the data describe."""
        self.data = data
        self.brakes = brake_performance(data)
        self._drive = _drive_of(data)

    def step(self, lever: float, direction: int, commands: TrainOutputs) -> None:
        """One cycle. The lever runs from -1, the full service brake, to 1, full traction."""
        self._work(lever if direction or lever < 0 else 0, commands)
        speed, service, emergency = abs(self.speed), self.brakes.service, self.brakes.emergency
        push = direction * self._traction * self._drive.pull(speed) * self.grip + self._gravity()
        hold = self._drive.resistance(speed) + self.grip * max(
            max(self._brake, self._service.effort) * service.deceleration(speed),
            self._emergency.effort * emergency.deceleration(speed),
        )
        way = copysign(1, self.speed or push)
        # What holds the train back stops it, and never turns it round.
        self._move(way * max(speed + (way * push - hold) * CYCLE, 0) + 0.0)

    def follow(self, speed: float) -> None:
        """One cycle at a speed from outside. It comes in steps, so the acceleration is smoothed."""
        before = self.acceleration
        self._move(speed)
        self.acceleration = before + (min(max(self.acceleration, -10), 10) - before) * CYCLE

    def halt(self) -> None:
        self.speed = self.speedometer = self.acceleration = self._traction = 0.0
        self._brake = 1.0

    def efforts(self) -> Efforts:
        service = max(self._brake, self._service.effort)
        return Efforts(self._traction, service, self._emergency.effort)

    def apparent_efforts(self, commands: TrainOutputs) -> Efforts:
        """What would explain a speed that comes from outside."""
        lever = self.lever_for(self.acceleration) if self.speed else -1
        service = max(-lever, commands.service_brake)
        is_braking = service > 0 or commands.emergency_brake
        return Efforts(0 if is_braking else lever, service, commands.emergency_brake)

    def lever_for(self, acceleration: float) -> float:
        """The lever position that gives this acceleration when the train runs forwards."""
        speed = abs(self.speed)
        needed = acceleration + self._drive.resistance(speed) - self._gravity()
        full = self._drive.pull(speed) if needed > 0 else self.brakes.service.deceleration(speed)
        return min(max(needed / full / self.grip, -1), 1) if full else -1

    def free_acceleration(self, speed: float, *, is_pulling: bool) -> float:
        """On level track, under full traction or coasting."""
        return (self._drive.pull(speed) if is_pulling else 0) - self._drive.resistance(speed)

    def _move(self, speed: float) -> None:
        self.odometer += (self.speed + speed) / 2 * CYCLE
        self.acceleration = (abs(speed) - abs(self.speed)) / CYCLE
        self.speed = self.speedometer = speed

    def _work(self, lever: float, commands: TrainOutputs) -> None:
        is_cut = commands.traction_cut_off or commands.service_brake or commands.emergency_brake
        fall = max(self.data.traction_cut_off_time, CYCLE)
        wanted = 0 if is_cut else max(lever, 0)
        self._traction = _towards(self._traction, wanted, _TRACTION_RISE_SECONDS, fall)
        if not self.has_power:
            self._traction = 0.0
        rise = self.brakes.service.build_up_time / 2
        self._brake = _towards(self._brake, max(-lever, 0), rise, _RELEASE_SECONDS)
        self._service.step(self.brakes.service, commands.service_brake)
        self._emergency.step(self.brakes.emergency, commands.emergency_brake)

    def _gravity(self) -> float:
        return gradient_acceleration(self.permille, self.data)


def _towards(value: float, wanted: float, rise_seconds: float, fall_seconds: float) -> float:
    return min(max(wanted, value - CYCLE / fall_seconds), value + CYCLE / rise_seconds)
