"""The planning area. Rows keep their track positions; only the train's position moves."""

from collections.abc import Iterator, Sequence

from PySide6.QtQml import QQmlEngine

from dmi.etcs import items
from dmi.model.display import Display
from dmi.model.planning import Outlook, SpeedChange
from dmi.model.supervision import RSM, TSM, whole_speed
from dmi.viewmodels.bridge import Properties, Row, Rows

_NOWHERE = -1e12


class PlanningViewModel:
    def __init__(self, engine: QQmlEngine, display: Display) -> None:
        self._display = display
        self._outlook = Outlook()
        self._orders = Rows("position", "symbol", "lane")
        self._gradients = Rows("start", "end", "downhill", "permille")
        self._changes = Rows("position", "speed", "symbol", "nearRival", "farRival")
        self._steps = Rows("start", "end", "quarters")
        self._planning = Properties.of_singleton(engine, "Planning")
        self._planning.set(
            orders=self._orders,
            gradients=self._gradients,
            speedChanges=self._changes,
            speedSteps=self._steps,
        )

    def refresh(self, glide_ms: int) -> None:
        state, planning, now = (
            self._display.state,
            self._display.planning,
            self._display.supervision,
        )
        if now.planning_shown:
            # 8.3.6.4.1: the marker goes when target speed monitoring starts.
            marker = None if now.monitoring in (TSM, RSM) else state[items.INDICATION_MARKER]
            target = state[items.INDICATION_TARGET] or now.digital_distance
            self._planning.set(
                glideMs=glide_ms if planning.moved_smoothly else 0,
                range=planning.range,
                position=planning.position,
                indicationDistance=marker,
                indicationShown=marker is not None,
            )
            self._show(planning.outlook(state[items.END_SPEED] or 0, marker, target))
            self._planning.set(clearAhead=_clear_ahead(self._outlook, planning.position or 0))
        self._planning.set(shown=now.planning_shown)

    def _show(self, outlook: Outlook) -> None:
        if outlook is self._outlook:
            return
        self._outlook = outlook
        self._orders.show(
            [
                {"position": it.position, "symbol": str(it.symbol), "lane": it.column}
                for it in outlook.orders
            ]
        )
        self._gradients.show(
            [
                {
                    "start": it.start,
                    "end": it.end,
                    "downhill": it.permille < 0,
                    "permille": round(abs(it.permille)),
                }
                for it in outlook.gradients
            ]
        )
        self._changes.show(list(_change_rows(outlook.speed_changes)))
        self._steps.show(
            [
                {"start": it.start, "end": it.end, "quarters": it.quarters}
                for it in outlook.speed_steps
            ]
        )


def _clear_ahead(outlook: Outlook, front: float) -> float:
    """Negative while the picture glides past what the train has just left behind."""
    places = [
        *(it.position for it in outlook.orders[:1]),
        *(it.end for it in outlook.gradients[:1]),
        *(it.position for it in outlook.speed_changes[:1]),
    ]
    return min(places, default=front) - front


def _change_rows(changes: Sequence[SpeedChange]) -> Iterator[Row]:
    """8.3.6.9: PL23 lies over PL22, and that over PL21. Of two alike, the nearer is on top."""
    for index, it in enumerate(changes):
        near = [one for one in changes[:index][-1:] if one.symbol >= it.symbol]
        far = [one for one in changes[index + 1 : index + 2] if one.symbol > it.symbol]
        # A drop's number hangs below its place, clear of a further rise's.
        apart = near and it.symbol == "PL21" and near[0].symbol != "PL21"
        yield {
            "position": it.position,
            "speed": whole_speed(it.speed),
            "symbol": str(it.symbol),
            "nearRival": near[0].position if near and not apart else _NOWHERE,
            "farRival": far[0].position if far else _NOWHERE,
        }
