"""Track conditions (3.12.1) and their symbols (5.18)."""

from attrs import define, evolve, frozen

from dmi.codec.bits import Values
from dmi.etcs import Symbol
from dmi.evc.monitoring import TrainData, brake_performance
from dmi.evc.monitoring.fixed_values import T_DRIVER
from dmi.evc.onboard.mode_names import AD, NL, PT, TR
from dmi.evc.onboard.origin import SAME_PLACE, Origin, metres
from dmi.evc.onboard.state import WITH_AUTHORITY, State

_AFTERWARDS_SECONDS = 5  # A.3.1
_SHOWN_IN = (*WITH_AUTHORITY, NL, TR, PT)  # 4.7.2


@frozen
class _Kind:
    before: Symbol | None = None
    inside: Symbol | None = None
    after: Symbol | None = None
    start_order: Symbol | None = None
    end_order: Symbol | None = None
    ends_at_rear: bool = False
    is_estimated: bool = False  # It follows the estimated train, and not its safe ends.
    notice: float = 10  # Seconds of announcement. Our choice, except the horn's (A.3.1).


_NON_STOPPING = _Kind(Symbol.TC11, Symbol.TC10, start_order=Symbol.PL09)
_TUNNEL = _Kind(is_estimated=True)
_HORN = _Kind(Symbol.TC35, Symbol.TC35, start_order=Symbol.PL24, is_estimated=True, notice=4)
_RADIO_HOLE = _Kind(inside=Symbol.TC12, start_order=Symbol.PL10, is_estimated=True)
_EDDY_CURRENT = _Kind(Symbol.TC15, Symbol.TC15, start_order=Symbol.PL13, ends_at_rear=True)
_KINDS = (  # By M_TRACKCOND.
    _NON_STOPPING,
    _TUNNEL,
    _HORN,
    _Kind(Symbol.TC02, Symbol.TC01, Symbol.TC04, Symbol.PL01, Symbol.PL03),
    _RADIO_HOLE,
    _Kind(Symbol.TC19, Symbol.TC19, Symbol.TC20, Symbol.PL17, Symbol.PL18, ends_at_rear=True),
    _Kind(Symbol.TC17, Symbol.TC17, start_order=Symbol.PL15, ends_at_rear=True),
    _EDDY_CURRENT,
    _Kind(Symbol.TC13, Symbol.TC13, start_order=Symbol.PL11, ends_at_rear=True),
    _Kind(Symbol.TC06, Symbol.TC06, Symbol.TC08, Symbol.PL05, Symbol.PL07),
    _EDDY_CURRENT,
)
_TRACTIONS = (  # By M_VOLTAGE.
    _Kind(Symbol.TC23, after=Symbol.TC23, start_order=Symbol.PL25),
    _Kind(Symbol.TC25, after=Symbol.TC25, start_order=Symbol.PL27),
    _Kind(Symbol.TC27, after=Symbol.TC27, start_order=Symbol.PL29),
    _Kind(Symbol.TC29, after=Symbol.TC29, start_order=Symbol.PL31),
    _Kind(Symbol.TC31, after=Symbol.TC31, start_order=Symbol.PL33),
    _Kind(Symbol.TC33, after=Symbol.TC33, start_order=Symbol.PL35),
)
# 5.18.2.2.2, 5.18.3.2.2: the yellow symbols, which ask the driver to act.
_BY_HAND = {
    Symbol.TC02: Symbol.TC03,
    Symbol.TC04: Symbol.TC05,
    Symbol.TC06: Symbol.TC07,
    Symbol.TC08: Symbol.TC09,
    Symbol.PL01: Symbol.PL02,
    Symbol.PL03: Symbol.PL04,
    Symbol.PL05: Symbol.PL06,
    Symbol.PL07: Symbol.PL08,
}


@define
class _Condition:
    kind: _Kind
    start: float
    end: float
    is_announced: bool = False
    left_at: float | None = None  # When the rear end passed its end.


class Conditions:
    def __init__(self, state: State) -> None:
        self.symbols: list[Symbol] = []
        self.tunnel_distance: float | None = None
        self.orders: tuple[tuple[float, Symbol], ...] = ()
        self._state = state
        self._stored: list[_Condition] = []
        self._yellow: dict[Symbol, Symbol] = {}
        self._train = TrainData()
        self._brake = brake_performance(self._train).service

    def clear(self) -> None:
        self._store([])

    def clear_advice(self) -> None:
        """4.10 deletes these three kinds in more modes than the others."""
        self._store(self._without((_NON_STOPPING, _TUNNEL, _HORN)))

    def delete_beyond(self, location: float) -> None:
        kept = (area for area in self._stored if area.start <= location)
        self._store([evolve(area, end=min(area.end, location)) for area in kept])

    def take(self, packet: Values, origin: Origin) -> None:
        """3.7.3.1 g, 3.7.3.2 c"""
        new, start = [], origin.location
        for area in packet.get("conditions", ()):
            start += metres(packet, area["D_TRACKCOND"])
            end = start + metres(packet, area["L_TRACKCOND"])
            new.append(_Condition(_KINDS[area["M_TRACKCOND"]], start, end))
        cut = new[0].start if new else start + metres(packet, packet["D_TRACKINIT"])
        kept = [
            old if old.kind in _TRACTIONS else evolve(old, end=min(old.end, cut))
            for old in self._stored
            if old.kind in _TRACTIONS or old.start < cut
        ]
        self._replace(kept + new)

    def take_traction(self, packet: Values, origin: Origin) -> None:
        """3.7.3.1 e"""
        location = origin.location + metres(packet, packet["D_TRACTION"])
        new = _Condition(_TRACTIONS[packet["M_VOLTAGE"]], location, location)
        self._replace([*self._without(_TRACTIONS), new])

    def is_in_radio_hole(self) -> bool:
        holes = (area for area in self._stored if area.kind is _RADIO_HOLE)
        return any(hole.start <= self._state.front <= hole.end for hole in holes)

    def review(self) -> None:
        state = self._state
        self.symbols, self.tunnel_distance = [], None
        is_by_hand = state.inputs.has_power_controls and state.mode != AD
        if is_by_hand != bool(self._yellow):
            self._yellow = _BY_HAND if is_by_hand else {}
            self._store(self._stored)
        for area in self._stored:
            if area.left_at is None and state.rear - self._doubt(area) > area.end:
                area.left_at = state.now
            if area.left_at is not None and state.now > area.left_at + _AFTERWARDS_SECONDS:
                self._store([other for other in self._stored if other is not area])
            elif state.mode in _SHOWN_IN:
                self._show(area)

    def _show(self, area: _Condition) -> None:
        state, kind = self._state, area.kind
        if kind is _TUNNEL:  # 5.18.8.3
            can_stop = self._stopping_point() + state.speed * T_DRIVER < area.end
            if can_stop and self.tunnel_distance is None:
                self.tunnel_distance = max(area.start - state.front, 0)
            return
        doubt = self._doubt(area)
        front = state.front + doubt
        if kind is _NON_STOPPING:  # 5.18.4.2
            stop = self._stopping_point()
            would_stop_there = area.start - doubt < stop < area.end + self._train.length + doubt
            symbol = kind.before if front < area.start else kind.inside
            symbol = symbol if would_stop_there else None
        elif front < area.start:
            area.is_announced |= area.start - front < state.speed * kind.notice
            symbol = kind.before if area.is_announced else None
        else:
            # Our choice: an area's end is not shown while the train is in the next of its kind.
            is_inside = any(self._is_in(other) for other in self._stored if other.kind is kind)
            symbol = kind.inside if is_inside else kind.after
        if symbol and (front < area.start or symbol is kind.after):
            symbol = self._yellow.get(symbol, symbol)
        if symbol and symbol not in self.symbols:
            self.symbols.append(symbol)

    def _is_in(self, area: _Condition) -> bool:
        state = self._state
        leaving_end = state.rear if area.kind.ends_at_rear else state.front
        doubt = self._doubt(area)
        return area.start <= state.front + doubt and leaving_end - doubt < area.end

    def _doubt(self, area: _Condition) -> float:
        """3.12.1.2.1: an area begins at the max safe front end, and ends at a min safe end."""
        return 0.0 if area.kind.is_estimated else self._state.doubt

    def _stopping_point(self) -> float:
        """Under the full service brake. Our choice: as on level track."""
        state = self._state
        if state.data.train and state.data.train is not self._train:
            self._train, self._brake = state.data.train, brake_performance(state.data.train).service
        speed, brake = state.speed, self._brake
        return state.front + speed * brake.build_up_time + speed**2 / 2 / brake.deceleration(speed)

    def _replace(self, conditions: list[_Condition]) -> None:
        """An area that is described again goes on from the stage that it had reached."""
        current = []
        for area in _joined(conditions):
            known = [old for old in self._stored if _touch(old, area)]
            same_start = (old for old in known if abs(old.start - area.start) <= SAME_PLACE)
            same_end = (old for old in known if abs(old.end - area.end) <= SAME_PLACE)
            area.is_announced = any(old.is_announced for old in same_start)
            area.left_at = next((old.left_at for old in same_end), None)
            # A description starts at a balise group, which the train may have left far behind.
            if known or self._state.rear - self._doubt(area) <= area.end:
                current.append(area)
        self._store(current)

    def _store(self, conditions: list[_Condition]) -> None:
        self._stored = sorted(conditions, key=lambda area: area.start)
        self.orders = tuple(
            (at, self._yellow.get(order, order))
            for area in self._stored
            for at, order in ((area.start, area.kind.start_order), (area.end, area.kind.end_order))
            if order
        )

    def _without(self, kinds: tuple[_Kind, ...]) -> list[_Condition]:
        return [area for area in self._stored if area.kind not in kinds]


def _touch(one: _Condition, other: _Condition) -> bool:
    gap = max(one.start, other.start) - min(one.end, other.end)
    return one.kind is other.kind and gap <= SAME_PLACE


def _joined(conditions: list[_Condition]) -> list[_Condition]:
    """Areas of one kind that overlap or meet are one area, with one start and one end."""
    joined: list[_Condition] = []
    for area in sorted(conditions, key=lambda area: area.start):
        if earlier := next((other for other in joined if _touch(other, area)), None):
            earlier.end = max(earlier.end, area.end)
        else:
            joined.append(_Condition(area.kind, area.start, area.end))
    return joined
