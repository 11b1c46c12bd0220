"""What is configured on board: levels, radio, train types and data checks."""

from typing import Literal

from attrs import astuple, evolve, field, frozen

from dmi.errors import quoted
from dmi.etcs import TrainCategory, Value, items
from dmi.limits import check_distinct, sized, under_key, within
from dmi.model.checks import Allowed, CrossCheck, Range, check_keys, spelt
from dmi.model.data import DATA, SR_DATA, TRAIN_DATA

_LARGEST_TYPED = 9_999_999_999.0
_CHOSEN = [key for key, datum in TRAIN_DATA.items() if datum.choices]
_TYPED = [key for key, datum in (TRAIN_DATA | SR_DATA).items() if not datum.choices]


@frozen
class SpecificInput:
    """How one datum of a national system or the ATO is typed (SUBSET-035 10.7.3.8)."""

    id: int = field(validator=within(0, 255))
    keyboard: Literal["alphanumeric", "numeric", "enhanced_numeric"] = "alphanumeric"
    leading_zeros: bool = False
    min: float = field(default=0, validator=within(0, _LARGEST_TYPED))
    max: float = field(default=_LARGEST_TYPED, validator=within(0, _LARGEST_TYPED))

    def __attrs_post_init__(self) -> None:
        if self.min > self.max:
            raise ValueError(f"min: {self.min:g} is above max")

    def allows(self, text: str) -> bool:
        """With a range, only a number will do, whatever the keyboard."""
        if (self.min, self.max) == (0, _LARGEST_TYPED):
            return True
        return text.replace(".", "", 1).isdecimal() and self.min <= float(text) <= self.max


@frozen
class NationalSystem:
    name: str = field(validator=sized(1, 10))
    nid_ntc: int = field(validator=within(0, 255))
    entry_title: str = field(default="", validator=sized(0, 30))
    validation_title: str = field(default="", validator=sized(0, 30))
    view_title: str = field(default="", validator=sized(0, 30))
    data: tuple[SpecificInput, ...] = ()

    def __attrs_post_init__(self) -> None:
        check_distinct("data", "id", self.data)


@frozen
class TrainType:
    name: str = field(validator=sized(1, 20))
    category: str
    length: str
    brake_percentage: str
    max_speed: str
    axle_load: str
    airtight: str
    loading_gauge: str

    @property
    def values(self) -> dict[str, str]:
        return {key: spelt(key, getattr(self, key)) for key in TRAIN_DATA}

    @property
    def entries(self) -> tuple[Value, ...]:
        """What a display sends when the driver chooses this train type."""
        values = (TRAIN_DATA[key].value_of(text) for key, text in self.values.items())
        return (items.TRAIN_TYPE.of(self.name), *values)


_TRAIN_TYPES = (
    TrainType("Intercity", "PASS3", "200", "150", "160", "C2", "yes", "GB"),
    TrainType("Regional", "PASS2", "80", "135", "140", "B2", "no", "G1"),
    TrainType("Freight", "FG2", "550", "70", "100", "D4", "no", "GC"),
)
# The technical limits are those of the conversion model (SUBSET-026 3.13.3.2.1).
_RANGES = {
    "length": Range(Allowed(max=1500), operational=Allowed(10, 750)),
    "brake_percentage": Range(Allowed(30, 250)),
    "max_speed": Range(Allowed(max=200)),
}
_PASSENGER = tuple(name.value for name in TrainCategory if name.startswith(("PASS", "TILT")))
_PASSENGER_LENGTH = CrossCheck(
    "technical", when={"category": Allowed(one_of=_PASSENGER)}, require={"length": Allowed(max=900)}
)
_IN_G = {"category": Allowed(one_of=("FG1", "FG2", "FG3", "FG4"))}
_CROSS_CHECKS = (
    _PASSENGER_LENGTH,
    CrossCheck("technical", when=_IN_G, require={"length": Allowed(max=1500)}),
    CrossCheck("operational", when=_IN_G, require={"max_speed": Allowed(max=120)}),
)


@frozen
class Onboard:
    levels: tuple[Literal["0", "1", "2", "3"], ...] = ("0", "1", "2")
    national_systems: tuple[NationalSystem, ...] = field(
        default=(NationalSystem("LS", 33),), validator=sized(0, 40)
    )
    radio_systems: tuple[Literal["GSM-R", "FRMCS"], ...] = field(
        default=("GSM-R",), validator=sized(1, 2)
    )
    radio_networks: tuple[str, ...] = field(default=("GSM-R A", "GSM-R B"), validator=sized(0, 40))
    train_data: Literal["fixed", "flexible", "switchable"] = "switchable"
    train_types: tuple[TrainType, ...] = field(default=_TRAIN_TYPES, validator=sized(1, 100))
    # The fields of flexible entry, the values proposed in them, and their dedicated keys.
    modifiable: tuple[str, ...] = field(default=tuple(TRAIN_DATA), validator=sized(1, 7))
    preset: dict[str, str] = field(factory=dict)
    choices: dict[str, tuple[str, ...]] = field(factory=dict)
    ranges: dict[str, Range] = field(factory=_RANGES.copy)
    cross_checks: tuple[CrossCheck, ...] = field(default=_CROSS_CHECKS, validator=sized(0, 100))
    ato_data: tuple[SpecificInput, ...] = ()

    def __attrs_post_init__(self) -> None:
        if not (self.levels or self.national_systems):
            raise ValueError("levels: a level or a national system is needed")
        for index, name in enumerate(self.radio_networks):
            if not 1 <= len(name) <= 20:
                raise ValueError(f"radio_networks[{index}]: a name has 1 to 20 characters")
        for key in ("name", "nid_ntc"):
            check_distinct("national_systems", key, self.national_systems)
        check_distinct("ato_data", "id", self.ato_data)
        check_distinct("train_types", "name", self.train_types)
        check_keys("modifiable", self.fields_named, TRAIN_DATA)
        check_keys("preset", self.preset, TRAIN_DATA)
        check_keys("choices", self.choices, _CHOSEN)
        check_keys("ranges", self.ranges, _TYPED)
        for key, limits in self.ranges.items():
            with under_key("ranges"):
                limits.check(key)
        for key, texts in self.choices.items():
            if not texts:
                raise ValueError(f"choices: {key}: the list is empty")
            for text in texts:
                self._check_values("choices", {key: text})
        self._check_values("preset", self.preset)
        for train in self.train_types:
            if self.train_data != "flexible" and train not in _TRAIN_TYPES:
                self._check_train(train)

    @property
    def fields_named(self) -> list[str]:
        return [key.lower().replace("-", "_") for key in self.modifiable]

    @property
    def configured_trains(self) -> tuple[TrainType, ...]:
        """The train types, unless they are only the default ones."""
        return () if self.train_types == _TRAIN_TYPES else self.train_types

    def with_train_type(self, train: TrainType) -> "Onboard":
        """It comes first, and replaces a type of its name."""
        # A train file also holds its brakes, which are no part of a display or its recording.
        train = TrainType(train.name, **{key: getattr(train, key) for key in TRAIN_DATA})
        others = (each for each in self.train_types if each.name.lower() != train.name.lower())
        return evolve(self, train_types=(train, *others))

    def range_of(self, key: str) -> Range:
        return self.ranges.get(key, Range())

    def choices_of(self, key: str) -> dict[str, str]:
        """11.3.9.9.2: only the values that suit the train."""
        every = DATA[key].choices or {}
        kept = [spelt(key, text) for text in self.choices.get(key, every)]
        return {value: label for value, label in every.items() if value in kept}

    def _check_train(self, train: TrainType) -> None:
        """The driver cannot correct a train type, so its technical checks are made here.

        The conversion model's limits are left out, because an EVC may have a braking model for it.
        """
        place = f"train_types: {quoted(train.name)}"
        self._check_values(place, {key: getattr(train, key) for key in TRAIN_DATA})
        for rule in self.cross_checks:
            is_of_the_model = astuple(rule) == astuple(_PASSENGER_LENGTH)
            if rule.kind == "technical" and not is_of_the_model and rule.fails(train.values):
                keys = " and ".join(sorted(rule.keys))
                raise ValueError(f"{place} fails the technical cross-check of {keys}")

    def _check_values(self, place: str, values: dict[str, str]) -> None:
        with under_key(place):
            self.check_values(values)

    def check_values(self, values: dict[str, str]) -> None:
        for key, text in values.items():
            value, datum, limits = spelt(key, text), DATA[key], self.range_of(key)
            if limits == _RANGES.get(key):  # A configured value may lie beyond the model.
                limits = Range()
            if not datum.choices and limits.fault(key, value) == "technical":
                low = max(datum.low, limits.technical.min)
                high = min(datum.high, limits.technical.max)
                step = limits.resolution or datum.resolution
                raise ValueError(f"{key}: {value} is not {low:g} to {high:g} in steps of {step:g}")
