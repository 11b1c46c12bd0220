"""What an STM asks for, in words."""

from enum import IntEnum
from typing import Literal

from attrs import evolve, frozen

from dmi.conformance.spec.colours import BACKGROUNDS, INKS

Kind = Literal["button", "indicator"]
KINDS: tuple[Kind, ...] = ("button", "indicator")
FLASHING = ("", "slow", "fast")
SOUND_COMMANDS = ("stop", "once", "repeat")
SPEED_MODES = ("", "hook", "bar", "hook and bar")
NUMBER_MODES = ("", "digital", "bar", "digital and bar")
INTERVENTION_MODES = ("", "bar", "wide bar")
HIGHEST_SPEED = 600  # In km/h. Higher codes are spare (SUBSET-058 8.1.111 to 8.1.118).

Tones = tuple[tuple[int, float], ...]  # Hertz, 0 for silence, and seconds.


class State(IntEnum):
    PO = 1
    CO = 2
    DE = 3
    CS = 4
    HS = 6
    DA = 7
    FA = 8


@frozen
class Attribute:
    """Without its top bit, whose meaning depends on the request."""

    ink: str = "white"
    background: str = "blue"
    flashing: str = ""
    counterphase: bool = False

    @classmethod
    def of(cls, bits: int) -> "Attribute":
        ink, background = INKS[bits & 7], BACKGROUNDS[bits >> 3 & 7]
        return cls(ink, background, FLASHING[bits >> 6 & 3], bool(bits >> 8 & 1))

    @property
    def bits(self) -> int:
        colours = BACKGROUNDS.index(self.background) << 3 | INKS.index(self.ink)
        return self.counterphase << 8 | FLASHING.index(self.flashing) << 6 | colours


@frozen
class Object:
    """An indicator or a button."""

    kind: Kind
    id: int
    position: int
    caption: str = ""
    attribute: Attribute = Attribute()
    icon: int = 0
    shown: bool = True


@frozen
class Text:
    id: int
    text: str
    attribute: Attribute = Attribute("white", "dark blue")
    group: int = 1
    to_acknowledge: bool = False


@frozen
class Sound:
    id: int
    command: str = "once"
    tones: Tones = ()


@frozen
class Limit:
    speed: int = 0
    mode: str = ""
    colour: str = "grey"

    @property
    def has_bar(self) -> bool:
        return "bar" in self.mode

    def __str__(self) -> str:
        return f"{self.speed} km/h as {self.colour} {self.mode}" if self.mode else "not shown"


@frozen
class SupervisionInfo:
    pointer: str = "grey"
    permitted: Limit = Limit()
    target: Limit = Limit()
    release: Limit = Limit()
    intervention: Limit = Limit()
    distance: int = 0  # In metres.
    distance_mode: str = ""
    scale: int = 1  # Q_SCALE
    unknown: tuple[str, ...] = ()  # Of "target", "release", "intervention" and "distance".

    def as_shown(self) -> "SupervisionInfo":
        """Without what is unknown, and without speeds that have spare codes."""

        def shown(name: str, limit: Limit) -> Limit:
            is_speed = name not in self.unknown and limit.speed <= HIGHEST_SPEED
            return limit if is_speed else Limit()

        has_start = self.permitted.speed <= HIGHEST_SPEED  # The intervention bar begins there.
        return evolve(
            self,
            permitted=shown("permitted", self.permitted),
            target=shown("target", self.target),
            release=shown("release", self.release),
            intervention=shown("intervention", self.intervention) if has_start else Limit(),
            distance_mode="" if "distance" in self.unknown else self.distance_mode,
        )

    def __str__(self) -> str:
        return (
            f"permitted {self.permitted}, target {self.target}, release {self.release}, "
            f"intervention {self.intervention}"
        )
