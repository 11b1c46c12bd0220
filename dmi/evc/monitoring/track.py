"""The trackside related inputs (3.13.2.3)."""

from collections.abc import Sequence
from enum import Enum, auto
from math import inf
from typing import ClassVar, Final

from attrs import frozen


class OnBoard(Enum):
    CALCULATED = auto()


CALCULATED: Final = OnBoard.CALCULATED


@frozen
class Restriction:
    """A static speed restriction of any category that has a location (3.11.2.2)."""

    start: float
    end: float
    speed: float
    train_length_delay: bool = False


@frozen
class Gradient:
    start: float
    end: float
    permille: float  # positive uphill


@frozen
class EndOfAuthority:
    location: float
    supervised_location: float | None = None  # None: at the EOA. inf: this end brings no SvL.
    release_speed: float | OnBoard | None = None
    level_1: bool = False  # alpha in 3.13.9.4.8.2
    speed: ClassVar[float] = 0.0

    @property
    def svl(self) -> float:
        return self.location if self.supervised_location is None else self.supervised_location


@frozen
class LimitOfAuthority:
    location: float
    speed: float


@frozen(kw_only=True)
class Track:
    """All that is stored of the way ahead."""

    restrictions: Sequence[Restriction] = ()
    gradients: Sequence[Gradient] = ()
    authority: EndOfAuthority | LimitOfAuthority | None = None
    temporary_ends: Sequence[EndOfAuthority] = ()  # 3.13.1.5
    sr_end: float | None = None
    ceiling: float = inf  # the lowest restriction that has no location, such as the mode's
    slippery: bool = False  # as chosen by the driver
    reduced_adhesion: Sequence[tuple[float, float]] = ()
    reference_location: float = 0.0  # the last balise group
    location_accuracy: float | None = None  # of that group; None for the national value

    def __attrs_post_init__(self) -> None:
        # Copies, or a list changed in place would still compare equal to the track in use.
        for name in ("restrictions", "gradients", "temporary_ends", "reduced_adhesion"):
            object.__setattr__(self, name, tuple(getattr(self, name)))
