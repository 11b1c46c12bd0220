"""Level transitions: the order, its announcement and its acknowledgement (5.10)."""

from collections.abc import Callable
from math import inf

from attrs import define

from dmi.codec.bits import Values
from dmi.etcs import Level
from dmi.evc.onboard.mode_names import NL, PS, PT, SB, SH
from dmi.evc.onboard.origin import NO_DISTANCE, Origin, metres
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.state import ACKNOWLEDGEMENT_SECONDS, OperatingLevel, State

_TO_ACKNOWLEDGE = (Level.L0, Level.NTC)  # 5.10.4.1
_SHUNTING = (SH, PS)


@define
class Order:
    level: OperatingLevel
    border: float
    asks_from: float
    supported: tuple[OperatingLevel, ...]
    is_acknowledged: bool = False
    is_conditional: bool = False

    @property
    def is_immediate(self) -> bool:
        return self.border == -inf


class Levels:
    def __init__(self, state: State, has_stm: Callable[[int], bool]) -> None:
        self.order: Order | None = None
        self.supported: tuple[OperatingLevel, ...] = ()  # 5.10.2.8
        self.entered_at = -inf  # The border of the present level, unless the driver chose it.
        self._state = state
        self._has_stm = has_stm
        self._acknowledge_by: float | None = None  # For the level that has been entered.

    @property
    def announced(self) -> OperatingLevel | None:
        order = self.order
        is_change = order and order.level != self._state.level and not order.is_immediate
        return order.level if order and is_change else None

    @property
    def request(self) -> OperatingLevel | None:
        state, order = self._state, self.order
        if self._acknowledge_by is not None:
            return state.level
        if order and self.announced and state.mode != SB and state.max_front >= order.asks_from:
            return order.level if self._needs_acknowledgement(order) else None
        return None

    @property
    def is_late(self) -> bool:
        """5.10.4.2"""
        return self._acknowledge_by is not None and self._state.now >= self._acknowledge_by

    def take(self, packet: Values, origin: Origin) -> None:
        is_immediate = packet["D_LEVELTR"] == NO_DISTANCE
        rejected_in = (PT,) if is_immediate else _SHUNTING  # 4.8.4 [5], [7]
        if self._state.mode in rejected_in:
            why = f"it is not accepted in mode {self._state.mode.name}"
            self._state.reject(title(packet), why, "4.8.4")
            return
        entries = packet["levels"]
        levels = _levels_in(packet)
        level = self._chosen(levels)
        border = -inf if is_immediate else origin.location + metres(packet, packet["D_LEVELTR"])
        asks_from = border - metres(packet, entries[levels.index(level)]["L_ACKLEVELTR"])
        # 5.10.4.1.3, 5.10.4.1.4
        is_acknowledged = self.order and self.order.level == level and self.order.is_acknowledged
        self.order = Order(level, border, asks_from, levels, bool(is_acknowledged))

    def take_conditional(self, packet: Values, origin: Origin) -> None:
        """Packet 46 (5.10.3.14)."""
        state = self._state
        if self.order and not self.order.is_conditional:  # 4.8.3 [11]
            state.reject(title(packet), "a level transition is ordered", "4.8.3")
        elif state.mode == PT:  # 4.8.4 [5]
            state.reject(title(packet), "it is not accepted in mode PT", "4.8.4")
        else:
            levels = _levels_in(packet)
            level = state.level if state.level in levels else self._chosen(levels)
            self.order = Order(level, -inf, -inf, levels, is_conditional=True)

    def select(self, level: OperatingLevel) -> None:
        """5.10.3.15, 5.10.1.6.1"""
        self._state.level, self.order, self._acknowledge_by = level, None, None
        self.entered_at = -inf

    def acknowledge(self) -> None:
        if self._acknowledge_by is not None:
            self._acknowledge_by = None
        elif self.order:
            self.order.is_acknowledged = True

    def forget_announcement(self) -> None:
        if self.order and not self.order.is_immediate:
            self.order = None

    def forget_request(self) -> None:
        self._acknowledge_by = None

    def forget_supported(self) -> None:
        self.supported = ()

    def review(self) -> None:
        state, order = self._state, self.order
        if order is None or state.front < order.border or state.mode in _SHUNTING:  # 4.4.8.1.5
            return
        if order.level != state.level:
            self.entered_at = state.front if order.is_immediate else order.border
            is_owed = self._needs_acknowledgement(order)
            self._acknowledge_by = state.now + ACKNOWLEDGEMENT_SECONDS if is_owed else None
        state.level, self.supported, self.order = order.level, order.supported, None

    def _needs_acknowledgement(self, order: Order) -> bool:
        is_exempt = order.is_acknowledged or self._state.mode == NL
        return order.level.kind in _TO_ACKNOWLEDGE and not is_exempt

    def _chosen(self, levels: tuple[OperatingLevel, ...]) -> OperatingLevel:
        """5.10.2.4, 5.10.2.7"""
        return next(filter(self._is_available, levels), levels[-1])

    def _is_available(self, level: OperatingLevel) -> bool:
        return level.nid_ntc is None or self._has_stm(level.nid_ntc)


def _levels_in(packet: Values) -> tuple[OperatingLevel, ...]:
    return tuple(
        OperatingLevel.coded(one["M_LEVELTR"], one.get("NID_NTC"), one.get("was_level_3", False))
        for one in packet["levels"]
    )
