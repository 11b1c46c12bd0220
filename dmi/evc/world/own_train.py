"""The train as it truly is, whatever the driver enters."""

from collections.abc import Iterable
from typing import Any

from attrs import evolve, field, frozen

from dmi.errors import quoted, suggest
from dmi.etcs import AxleLoad, LoadingGauge, TrainCategory, Value, items
from dmi.evc.monitoring import KMH, BrakePosition, TrainData
from dmi.evc.onboard.mission_data import beyond_the_conversion_model
from dmi.limits import sized, within

_POSITIONS = {"FP": BrakePosition.FREIGHT_P, "FG": BrakePosition.FREIGHT_G}


def _category(instance: Any, attribute: Any, text: str) -> None:
    names = [category.value for category in TrainCategory]
    if _spelt(text) not in names:
        raise ValueError(f"category: {quoted(text)} is unknown; {suggest(_spelt(text), names)}")


def _spelt(text: str) -> str:
    return text.replace(" ", "").upper()


@frozen(kw_only=True)
class OwnTrain:
    """A line file's [train]. What it leaves out is as in the automatic driver's usual train."""

    name: str = field(default="Train", validator=sized(1, 20))
    category: str = field(default="PASS3", validator=_category)
    length: int = field(default=120, validator=within(10, 1500))
    brake_percentage: int = field(default=150, validator=within(30, 250))
    max_speed: int = field(default=160, validator=within(5, 200))
    axle_load: AxleLoad = AxleLoad.C2
    airtight: bool = True
    loading_gauge: LoadingGauge = LoadingGauge.GB

    def __attrs_post_init__(self) -> None:
        if self.max_speed % 5:
            raise ValueError(f"max_speed: {self.max_speed} is not a multiple of 5")
        for _, name, limit in beyond_the_conversion_model(dict(self.entries)):
            raise ValueError(f"{name}: {limit}, a train of this category needs a train file")

    @property
    def entries(self) -> tuple[Value, ...]:
        return (
            items.TRAIN_TYPE.of(self.name),
            items.TRAIN_CATEGORY.of(TrainCategory(_spelt(self.category))),
            items.TRAIN_LENGTH.of(self.length),
            items.BRAKE_PERCENTAGE.of(self.brake_percentage),
            items.MAX_SPEED.of(self.max_speed),
            items.AXLE_LOAD.of(self.axle_load),
            items.AIRTIGHT.of(self.airtight),
            items.LOADING_GAUGE.of(self.loading_gauge),
        )


def true_data(entries: Iterable[Value], programmed: TrainData) -> TrainData:
    values: dict[Any, Any] = dict(entries)
    return evolve(
        programmed,
        length=float(values[items.TRAIN_LENGTH]),
        max_speed=values[items.MAX_SPEED] * KMH,
        brake_percentage=float(values[items.BRAKE_PERCENTAGE]),
        brake_position=_POSITIONS.get(values[items.TRAIN_CATEGORY][:2], BrakePosition.PASSENGER_P),
    )


def mistakes(entered: TrainData, true: TrainData) -> list[str]:
    """Where the data that bear on braking and speed are not the train's, in words."""
    return [
        f"{name} {said} for {truth}"
        for name, said, truth in zip(_NAMES, _in_words(entered), _in_words(true), strict=True)
        if said != truth
    ]


_NAMES = ("length", "brake percentage", "maximum speed", "brake position")


def _in_words(data: TrainData) -> tuple[str, ...]:
    return (
        f"{data.length:.0f} m",
        f"{data.brake_percentage:.0f} %",
        f"{data.max_speed / KMH:.0f} km/h",
        data.brake_position.name[:-2].lower() + " " + data.brake_position.name[-1],
    )
