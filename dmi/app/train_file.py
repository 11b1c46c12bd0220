"""A train file: a train type with the data that is programmed on board (3.13.2.2)."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from attrs import field, frozen
from attrs.validators import optional

from dmi.evc.monitoring import KMH, Brake, GammaBrakes, NormalBrake, Steps, TrainData
from dmi.evc.onboard.mission_data import beyond_the_conversion_model
from dmi.evc.world.step_lists import Step, step_list
from dmi.files.structure import structure
from dmi.files.toml import read_toml
from dmi.limits import within
from dmi.model.data import TRAIN_DATA
from dmi.model.onboard import Onboard, TrainType

_CONFIDENCE_LEVELS = 10
_SPEED, _DECELERATION, _FACTOR = within(0, 600), within(0.05, 2.55), within(0.05, 1.55)
_DECELERATIONS = step_list(7, _SPEED, _DECELERATION)  # 3.13.2.2.3.1.2
_KN = step_list(5, _SPEED, within(0, 10))  # 3.13.2.2.9.2


def _for_each_level(instance: Any, attribute: Any, factors: Sequence[float]) -> None:
    if len(factors) not in (1, _CONFIDENCE_LEVELS):
        raise ValueError(f"{attribute.name}: give one factor, or one for each M_NVEBCL from 0 to 9")
    for factor in factors:
        _FACTOR(instance, attribute, factor)


@frozen
class EmergencyStep(Step):
    kdry: tuple[float, ...] = field(validator=_for_each_level)
    kwet: float = field(validator=_FACTOR)


@frozen(kw_only=True)
class ServiceBrake:
    reaction_time: float = field(validator=within(0, 60))
    build_up_time: float = field(validator=within(0.1, 60))
    decelerations: tuple[Step, ...] = field(validator=_DECELERATIONS)

    def __attrs_post_init__(self) -> None:
        if self.build_up_time < self.reaction_time:  # 3.13.2.2.3.2.4
            raise ValueError("build_up_time: it includes reaction_time, so it cannot be shorter")

    def brake(self) -> Brake:
        return Brake(_by_speed(self.decelerations), self.reaction_time, self.build_up_time)


@frozen(kw_only=True)
class EmergencyBrake(ServiceBrake):
    decelerations: tuple[EmergencyStep, ...] = field(validator=_DECELERATIONS)

    def with_service(self, service: ServiceBrake) -> GammaBrakes:
        steps = self.decelerations
        kdry = tuple(
            _by_speed(steps, (step.kdry[level % len(step.kdry)] for step in steps))
            for level in range(_CONFIDENCE_LEVELS)
        )
        kwet = _by_speed(steps, (step.kwet for step in steps))
        return GammaBrakes(service.brake(), self.brake(), kdry, kwet)


@frozen(kw_only=True)
class NormalServiceBrake:
    decelerations: tuple[Step, ...] = field(validator=_DECELERATIONS)
    kn_uphill: tuple[Step, ...] = field(default=(Step(0, 0),), validator=_KN)
    kn_downhill: tuple[Step, ...] = field(default=(Step(0, 0),), validator=_KN)

    def brake(self) -> NormalBrake:
        return NormalBrake(*map(_by_speed, (self.decelerations, self.kn_uphill, self.kn_downhill)))


@frozen(kw_only=True)
class TrainFile(TrainType):
    rotating_mass: int | None = field(default=None, validator=optional(within(0, 15)))
    traction_cut_off_time: float = field(default=1, validator=within(0, 40))
    traction_cut_off_command: bool = True
    adhesion_independent_brake: bool = False
    emergency_brake: EmergencyBrake | None = None
    service_brake: ServiceBrake | None = None
    normal_service_brake: NormalServiceBrake | None = None

    def __attrs_post_init__(self) -> None:
        Onboard().check_values({key: getattr(self, key) for key in TRAIN_DATA})
        if (self.emergency_brake is None) != (self.service_brake is None):
            given = "emergency_brake" if self.emergency_brake else "service_brake"
            raise ValueError(f"{given}: a gamma train needs emergency_brake and service_brake")
        if self.emergency_brake is None:
            for item, _, limit in beyond_the_conversion_model(dict(self.entries)):
                key = next(key for key, datum in TRAIN_DATA.items() if datum.item is item)
                raise ValueError(f"{key}: {limit}, a train needs emergency_brake and service_brake")

    def programmed(self) -> TrainData:
        """The train data that no driver enters."""
        emergency, service = self.emergency_brake, self.service_brake
        return TrainData(
            rotating_mass=self.rotating_mass,
            traction_cut_off_time=self.traction_cut_off_time,
            has_traction_cut_off=self.traction_cut_off_command,
            has_adhesion_independent_brake=self.adhesion_independent_brake,
            gamma=emergency.with_service(service) if emergency and service else None,
            normal_brake=self.normal_service_brake.brake() if self.normal_service_brake else None,
        )


def _by_speed(steps: Sequence[Step], values: Iterable[float] = ()) -> Steps:
    limits = tuple(step.above * KMH for step in steps[1:])
    return Steps(tuple(values) or tuple(step.value for step in steps), limits)


def read_train(path: Path) -> TrainFile:
    return structure(path, read_toml(path), TrainFile)
