"""The ETCS objects that SN and NL do not show (9.2.1.1, SUBSET-026 4.7.2).

Their areas are an STM's there (9.5.1.2). In other modes the display shows what the EVC sends.
"""

from typing import TypeVar

from dmi.etcs import Item, Mode, Symbol, items
from dmi.model.state import EvcState
from dmi.model.track_conditions import TrackConditions

T = TypeVar("T")

_IN_NEITHER = (items.TUNNEL_DISTANCE, items.TRACK_AHEAD_FREE, items.REVERSING_PERMITTED)
_RULED_OUT: dict[Mode | None, tuple[object, ...]] = {
    Mode.SN: (*_IN_NEITHER, items.BMM_INHIBITED, items.GEOGRAPHICAL_POSITION),
    Mode.NL: (*_IN_NEITHER, items.BMM_INHIBITED, items.OVERRIDE_ACTIVE, items.SLIPPERY_RAIL),
}
_CONDITIONS_NOT_IN_NL = (Symbol.TC10, Symbol.TC11, Symbol.TC35, Symbol.LX01)


def shown_value(state: EvcState, item: Item[T]) -> T:
    return item.default if item in _RULED_OUT.get(state.mode, ()) else state[item]


def shown_conditions(state: EvcState, conditions: TrackConditions) -> list[Symbol | None]:
    def is_ruled_out(symbol: Symbol | None) -> bool:
        return state.mode is Mode.SN or (state.mode is Mode.NL and symbol in _CONDITIONS_NOT_IN_NL)

    return [None if is_ruled_out(symbol) else symbol for symbol in conditions.places]
