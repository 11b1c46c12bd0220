"""Where a line's areas may lie."""

from itertools import pairwise

from dmi.etcs import Level
from dmi.evc.world.line import Line
from dmi.evc.world.line_entries import Place, Stretch

_BETWEEN_REVERSING = 100  # Room for the group that tells of the next area.
_Named = list[tuple[str, Stretch]]


def check_areas(line: Line) -> None:
    """Raises ValueError, which names the entry."""
    areas = {key: _named(line, key) for key in ("limited_supervision", "shunting", "reversing")}
    _check_apart(_named(line, "on_sight") + areas["limited_supervision"] + areas["shunting"], 0)
    _check_apart(areas["reversing"], _BETWEEN_REVERSING)
    for named in areas.values():
        for name, area in named:
            _check_level(line, name, area, area.end)
    for number, change in enumerate(line.traction_changes):
        _check_level(line, f"traction_changes[{number}]", change, change.at)
    for number, crossing in enumerate(line.crossings):
        if crossing.stop_first:
            _check_level(line, f"crossings[{number}]", crossing, crossing.at)
    for name, area in areas["shunting"]:
        if area.end > line.length:
            raise ValueError(
                f"{name}: length: it ends at {area.end}, past the last stop at {line.length}"
            )


def _named(line: Line, key: str) -> _Named:
    return [(f"{key}[{number}]", entry) for number, entry in enumerate(getattr(line, key))]


def _check_apart(areas: _Named, gap: int) -> None:
    for (other, before), (name, area) in pairwise(sorted(areas, key=lambda pair: pair[1].at)):
        if area.at < before.end + gap:
            raise ValueError(
                f"{name}: at: {area.at} must be {before.end + gap} or more, to follow {other}"
            )


def _check_level(line: Line, name: str, entry: Place, end: int) -> None:
    first = next(area for area in reversed(line.levels) if area.at <= entry.at)
    for area in (first, *(area for area in line.levels if entry.at < area.at < end)):
        if area.level not in (Level.L1, Level.L2):
            raise ValueError(
                f"{name}: at: it must lie in level 1 or 2, and level {area.level} "
                f"begins at {area.at}"
            )
