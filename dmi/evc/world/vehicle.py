"""The train with its equipment: how it moves, and what its sensors and gauges read."""

from typing import TYPE_CHECKING

from attrs import evolve

from dmi.evc.ports import FromAto, TrainInputs, TrainOutputs
from dmi.evc.world.desk import Desk, Source
from dmi.evc.world.ends import Ends
from dmi.evc.world.power import Power
from dmi.evc.world.route import Route
from dmi.evc.world.train import Train

if TYPE_CHECKING:
    from dmi.evc.world.instruments import Instruments
    from dmi.evc.world.odometer import Odometer


class Vehicle:
    """Without an `odometer_seed` its odometer is exact."""

    def __init__(self, desk: Desk, route: Route, odometer_seed: int | None) -> None:
        self.train = Train()
        self.power, self.ends = Power(desk, route), Ends(desk, self.train)
        self._desk, self._route = desk, route
        self._origin = 0.0  # How far the train had truly run at the start of the line.
        self._instruments: Instruments | None = None
        self._odometer: Odometer | None = None
        if odometer_seed is not None:
            from dmi.evc.world import odometer

            self._odometer = odometer.Odometer(odometer_seed)

    @property
    def front(self) -> float:
        """Where the train is on the line."""
        return self.train.odometer - self._origin

    @property
    def reading(self) -> float:
        return self._odometer.reading if self._odometer else self.train.odometer

    @property
    def has_exact_odometer(self) -> bool:
        return self._odometer is None

    def reading_at_balise(self, place: float) -> float:
        """The odometer's, when the antenna was over that place."""
        true = self._origin + place + self.ends.setback
        return self._odometer.at_balise(true) if self._odometer else true

    def return_to_the_start(self) -> None:
        self._origin = self.train.odometer
        self.ends.reset()

    def move(self, lever: float, commands: TrainOutputs, *, is_held: bool) -> None:
        """One cycle. A train that `is_held` brakes, wherever the lever is."""
        desk, train, before = self._desk, self.train, self.front
        if desk.automatic or commands.automatic_driving:
            self.power.work_the_controls(before, train.speed)
        self.power.follow(before, train.speed)
        train.has_power = self.power.can_pull(train.speed)
        if desk.source is Source.SUPPLIED:
            train.follow(desk.supplied_speed)
        else:
            train.permille = self._route.mean_gradient(before, train.data.length)
            is_driven = desk.cab_active and desk.source is Source.PHYSICS and not is_held
            way = desk.direction * self.ends.facing
            train.step(lever if is_driven else -1, way, self._with_drivers_brake(commands))
        if odometer := self._odometer:  # A speed from outside is what the speedometer is to show.
            errs = desk.source is not Source.SUPPLIED
            odometer.follow(train.odometer, train.speed, train.acceleration, errs=errs)
            train.speedometer = train.speed * odometer.scale

    def inputs(self, ato: FromAto | None, *, has_power_controls: bool) -> TrainInputs:
        desk, train = self._desk, self.train
        return TrainInputs(
            self.reading,
            train.speedometer,
            train.acceleration,
            desk.direction,
            desk.cab_active,
            is_speed_known=desk.source is not Source.LOST,
            ato=ato,
            accuracy=self._odometer.accuracy(train.speedometer) if self._odometer else None,
            is_cab_b=self.ends.is_cab_b,
            cab_distance=self.ends.cab_distance,
            has_power_controls=has_power_controls,
        )

    def read_instruments(self, commands: TrainOutputs) -> dict[str, str]:
        """One cycle of the gauges, as own values."""
        if self._instruments is None:
            from dmi.evc.world import instruments

            self._instruments = instruments.Instruments()
        train, brakes = self.train, self._with_drivers_brake(commands)
        is_supplied = self._desk.source is Source.SUPPLIED
        return self._instruments.cycle(
            train.apparent_efforts(brakes) if is_supplied else train.efforts(),
            has_voltage=self.power.has_voltage,
            is_switched_on=self._desk.main_switch,
            is_moving=bool(train.speed),
        )

    def _with_drivers_brake(self, commands: TrainOutputs) -> TrainOutputs:
        return evolve(commands, emergency_brake=True) if self._desk.emergency_brake else commands
