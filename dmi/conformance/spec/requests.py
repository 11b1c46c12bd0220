"""What an STM asks for, in words."""

from enum import IntEnum
from typing import Literal

from attrs import frozen

from dmi.conformance.spec.colours import BACKGROUNDS, INKS

Kind = Literal["button", "indicator"]
KINDS: tuple[Kind, ...] = ("button", "indicator")
FLASHING = ("", "slow", "fast")
SOUND_COMMANDS = ("stop", "once", "repeat")
SPEED_MODES = ("", "hook", "bar", "hook and bar")
NUMBER_MODES = ("", "digital", "bar", "digital and bar")
INTERVENTION_MODES = ("", "bar", "wide bar")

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

    def __str__(self) -> str:
        return (
            f"permitted {self.permitted}, target {self.target}, release {self.release}, "
            f"intervention {self.intervention}"
        )
