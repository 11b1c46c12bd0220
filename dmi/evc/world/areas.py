"""Which reversing area and change of traction come next, and the groups that a line's areas need.

The on-board keeps one of each (3.15.4.1.1, 3.7.3.1 e), so the next is told only once the one
before lies behind a balise group.
"""

from collections.abc import Iterator
from itertools import pairwise

from dmi.evc.world.line import Line
from dmi.evc.world.line_entries import Reversing, TractionChange
from dmi.evc.world.route import Route

_PAST = 55  # A group that is wanted this far past a place lies wholly beyond it.
_TRACTION_SHOWN = 400  # Metres past a change, for its symbol to stay while the train passes.
_BEFORE_CROSSING = 200  # The train must know its place to stop in the stopping area.


def next_reversing(route: Route, origin: int, reach: int) -> Reversing | None:
    return next((area for _, area in route.reversing.touching(origin, reach)), None)


def next_traction_change(route: Route, origin: int, reach: int) -> TractionChange | None:
    changes = route.traction_changes.starting(origin - _TRACTION_SHOWN, reach)
    return changes[0] if changes and changes[0].at >= origin else None


def wanted_groups(line: Line) -> Iterator[int]:
    for area in line.shunting:
        yield area.at + _PAST  # From here on, an authority does not order shunting again.
        yield area.end
    yield from (area.end + _PAST for area, _ in pairwise(line.reversing))
    yield from (one.at + _TRACTION_SHOWN + _PAST for one, _ in pairwise(line.traction_changes))
    yield from (
        crossing.at - _BEFORE_CROSSING for crossing in line.crossings if crossing.stop_first
    )
