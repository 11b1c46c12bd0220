"""All that a display is to show at one moment."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from attrs import Factory, frozen

from dmi.etcs import Symbol
from dmi.etcs.specific_data import SpecificData
from dmi.evc.onboard.entry import Items
from dmi.evc.onboard.statuses import StatusKey
from dmi.evc.onboard.texts import ShownText

Points = tuple[tuple[int, float | Symbol], ...]
# By system, and whether it is for the Data view. The number tells one saying from the next.
Told = Mapping[tuple[str, bool], tuple[int, SpecificData]]


class Planning(NamedTuple):
    speeds: Points = ()
    gradients: Points = ()
    orders: Points = ()


NO_PLANNING = Planning()


@frozen
class View:
    items: Items
    cab_openings: int
    planning: Planning = NO_PLANNING
    symbols: Sequence[Symbol] = ()  # Of B3 to B5.
    texts: Mapping[int, ShownText] = Factory(dict)
    statuses: Mapping[StatusKey, int] = Factory(dict)
    requests: Items = Factory(dict)  # The mode, level or brake release to acknowledge.
    specific: Told = Factory(dict)
