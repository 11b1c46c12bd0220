"""Which state an STM is to be ordered to (SUBSET-035 10.3.2)."""

from collections.abc import Callable

from attrs import frozen

from dmi.codec.stm_packets import State
from dmi.etcs import Mode
from dmi.evc.onboard.mode_names import IS, NL, PS, SB, SH, SN

AVAILABLE = (State.CS, State.HS, State.DA)  # 10.1.1.2
# A16: what an STM may ask for.
REQUESTS = {State.PO: (State.CO,), State.CO: (State.DE, State.CS), State.DE: (State.CS,)}


@frozen
class Situation:
    """What decides the next order to one STM. The level meant is the one that it serves."""

    request: int | None
    mode: Mode
    is_cab_active: bool
    has_train_data: bool
    is_level: bool
    is_other_ntc: bool
    is_announced: bool
    others: tuple[State, ...]

    @property
    def is_in_charge(self) -> bool:
        return self.is_level and self.mode in (SN, NL)

    @property
    def is_needed_soon(self) -> bool:
        is_closed = self.mode == SB and not self.is_cab_active
        is_idle = is_closed or self.mode in (SH, PS, IS)
        return (self.is_level or self.is_announced) and not is_idle


def _is_due_for_hot_standby(situation: Situation) -> bool:
    is_due = situation.is_announced or situation.mode == SB
    return is_due and situation.is_needed_soon and State.HS not in situation.others


# From, order and condition. Where the table names an event, the condition here is the situation
# after that event, so that an STM which answers late still reaches the right state.
_ORDERS: tuple[tuple[tuple[State, ...], State, Callable[[Situation], bool]], ...] = (
    ((State.PO,), State.CO, lambda stm: stm.request == State.CO),  # A2
    ((State.CO,), State.DE, lambda stm: stm.request == State.DE and stm.has_train_data),  # A3
    ((State.CO, State.DE), State.CS, lambda stm: stm.request == State.CS),  # A4a
    # A9
    ((State.CS, State.HS), State.DA, lambda stm: stm.is_in_charge and State.DA not in stm.others),
    ((State.CS,), State.HS, _is_due_for_hot_standby),  # A6, B6
    ((State.HS,), State.CS, lambda stm: not stm.is_needed_soon),  # C4a, G4a, H4a, I4a, J4a
    ((State.DA,), State.CONDITIONAL_CS, lambda stm: stm.is_other_ntc),  # A4b, B4b
    ((State.DA,), State.CS, lambda stm: not stm.is_in_charge),  # B4a, E4a, I4a, K4a, L4a
)


def next_order(state: State, situation: Situation) -> State | None:
    due = (order for states, order, is_due in _ORDERS if state in states and is_due(situation))
    return next(due, None)


def seconds_to_obey(order: State) -> float:
    """C16, D16, E16"""
    return 5 if order is State.DA else 10
