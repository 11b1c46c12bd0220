"""The planning area. Rows keep their track positions; only the train's position moves."""

from collections.abc import Iterator, Sequence

from attrs import asdict, evolve

from dmi.etcs import Mode, Symbol, Units, items
from dmi.model.planning import Gradient, Order, Outlook, Planning, SpeedChange
from dmi.model.state import EvcState
from dmi.model.supervision import RSM, TSM, Supervision
from dmi.model.units import KMH, whole_limit
from dmi.viewmodels.base import ViewModel, value
from dmi.viewmodels.rows import Row, Rows, rows

_NOWHERE = -1e12


class PlanningViewModel(ViewModel):
    """The planning area (8.3). Positions are metres along the track; rows come nearest first."""

    shown: bool = value(False, "Whether the planning information is shown")
    range: int = value(4000, "The metres in sight")
    glideMs: int = value(0, "How long a move to a new position should take")
    position: float = value(0, "The position of the train's front")
    clearAhead: float = value(0, "The metres from the train to the nearest object")
    indicationShown: bool = value(False, "Whether the indication marker is shown")
    indicationDistance: float = value(0, "The metres from the train to the indication marker")
    indicationColour: str = value("yellow", "The colour of that marker and of its target's speed")
    orders: Rows = rows(
        "Orders, announcements and stopping points, in lanes 0 to 2", "position", "symbol", "lane"
    )
    gradients: Rows = rows("The gradient profile", "start", "end", "downhill", "permille")
    speedChanges: Rows = rows(
        "Speed discontinuities, in `Speed.unit`. A rival is the position of a number that would "
        "cover this one",
        *("position", "speed", "symbol", "nearRival", "farRival"),
    )
    speedSteps: Rows = rows("The speed profile, 1 to 4 quarters wide", "start", "end", "quarters")

    _in_rows = Outlook()  # The rows are built anew only for another outlook or style.
    _style = KMH, False

    def show(self, planning: Planning, now: Supervision, state: EvcState, glide_ms: int) -> None:
        if now.planning_shown:
            # 8.3.6.4.1: the marker goes when target speed monitoring starts.
            marker = None if now.monitoring in (TSM, RSM) else state[items.INDICATION_MARKER]
            target = state[items.INDICATION_TARGET] or now.digital_distance
            self.glideMs = glide_ms if planning.moved_smoothly else 0
            self.range = planning.range
            if planning.position is not None:
                self.position = planning.position
            if marker is not None:
                self.indicationDistance = marker
            self.indicationShown = marker is not None
            is_automatic = state.mode is Mode.AD
            self.indicationColour = "white" if is_automatic else "yellow"  # 8.3.6.6.1, 8.3.8.2.1
            planning.include_stops(now.stops_shown)
            outlook = planning.outlook(state[items.END_SPEED] or 0, marker, target)
            if outlook is not self._in_rows or (now.units, is_automatic) != self._style:
                self._fill_rows(outlook, now.units, is_automatic)
            self.clearAhead = _clear_ahead(outlook, planning.position or 0)
        self.shown = now.planning_shown

    def _fill_rows(self, outlook: Outlook, units: Units, is_automatic: bool) -> None:
        self._in_rows, self._style = outlook, (units, is_automatic)
        changes = [_in_white(each) if is_automatic else each for each in outlook.speed_changes]
        self.orders.show([_order_row(order) for order in outlook.orders])
        self.gradients.show([_gradient_row(gradient) for gradient in outlook.gradients])
        self.speedChanges.show(list(_change_rows(changes, units)))
        self.speedSteps.show([asdict(step) for step in outlook.speed_steps])


def _clear_ahead(outlook: Outlook, front: float) -> float:
    """The result is negative while an object that the train has just passed glides away."""
    places = [
        *(order.position for order in outlook.orders[:1]),
        *(gradient.end for gradient in outlook.gradients[:1]),
        *(change.position for change in outlook.speed_changes[:1]),
    ]
    return min(places, default=front) - front


def _in_white(change: SpeedChange) -> SpeedChange:
    """8.3.6.4.2"""
    return evolve(change, symbol=Symbol.PL37) if change.symbol is Symbol.PL23 else change


def _order_row(order: Order) -> Row:
    return {"position": order.position, "symbol": order.symbol, "lane": order.column}


def _gradient_row(gradient: Gradient) -> Row:
    permille = round(gradient.permille)  # What reads as 0 is drawn as level.
    slope = {"downhill": permille < 0, "permille": abs(permille)}
    return {"start": gradient.start, "end": gradient.end, **slope}


def _change_rows(changes: Sequence[SpeedChange], units: Units) -> Iterator[Row]:
    """8.3.6.9: PL23 lies over PL22, and that over PL21. Of two alike, the nearer is on top."""
    for index, change in enumerate(changes):
        near = [other for other in changes[:index][-1:] if other.symbol >= change.symbol]
        far = [other for other in changes[index + 1 : index + 2] if other.symbol > change.symbol]
        # A decrease has its number below its place, so it cannot cover an increase further on.
        apart = near and change.symbol is Symbol.PL21 and near[0].symbol is not Symbol.PL21
        yield {
            "position": change.position,
            "speed": whole_limit(change.speed, units),
            "symbol": change.symbol,
            "nearRival": near[0].position if near and not apart else _NOWHERE,
            "farRival": far[0].position if far else _NOWHERE,
        }
