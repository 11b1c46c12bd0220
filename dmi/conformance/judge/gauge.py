"""The bars and hooks round the dial (DMI 9.3.7.1.5 to 9.3.7.1.8), probed all along the ring."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from PySide6.QtGui import QImage

from dmi.conformance.judge.dial import Dial
from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.judge.pixels import colour_at, qt_colour
from dmi.conformance.spec.colours import BACKGROUND
from dmi.conformance.spec.requests import Limit, SupervisionInfo

_OUTER, _NARROW, _WIDE = 137, 128, 117
_GAP = 131  # DMI 8.2.1.6.4: three cells of the permitted speed's bar, then one of background.
_RADII = (115.5, 118.5, 126.5, 129.5, 133.5, 135.5, 138.5)
_SMOOTHED = 1.0  # So near an edge, in cells, a pixel may be a blend.


class _Sector(NamedTuple):
    start: float  # Angles.
    end: float
    colour: str
    inner: float = _NARROW
    outer: float = _OUTER


class _Probe(NamedTuple):
    pixel: tuple[int, int]
    angle: float
    radius: float


def judge_gauge(picture: QImage, dial: Dial, info: SupervisionInfo) -> None:
    sectors = [sector for sector in _sectors(dial, info) if sector.start < sector.end][::-1]
    for probe in _probes(dial):
        expected = _colour(probe, sectors)
        if expected and (seen := colour_at(picture, *probe.pixel)) != expected:
            place = f"{probe.angle:.0f} degrees and radius {probe.radius:.0f}"
            raise MismatchError(f"the gauge at {place} is {seen}, not {expected}")
    for sector in sectors:
        if sector.colour == BACKGROUND:
            _judge_gap(picture, dial, sector, info)


def _sectors(dial: Dial, info: SupervisionInfo) -> Iterator[_Sector]:
    """Back to front (j)."""
    permitted, target = info.permitted, info.target
    release, intervention = info.release, info.intervention
    zero, angle = dial.angle(0), dial.angle

    def start_of(limit: Limit, other: Limit) -> float:  # (b), (e)
        return angle(other.speed) if other.mode and other.speed < limit.speed else zero

    if any(limit.has_bar for limit in (permitted, target, release, intervention)):
        yield _Sector(-149, zero, "dark grey")  # (a)
    if intervention.has_bar:  # (h)
        inner = _WIDE if "wide" in intervention.mode else _NARROW
        yield _Sector(angle(permitted.speed), angle(intervention.speed), intervention.colour, inner)
    for limit, other in ((target, permitted), (permitted, target)):
        end = angle(limit.speed)
        if limit.has_bar:
            yield _Sector(start_of(limit, other), end, limit.colour)
        if "hook" in limit.mode:  # (c), (d), (f), (g)
            cells = 6 if limit.has_bar else 10
            yield _Sector(end - math.degrees(cells / 127), end, limit.colour, _WIDE)
    if release.has_bar:  # (i)
        yield _Sector(zero, angle(release.speed), release.colour)
    if release.has_bar and permitted.has_bar:  # 9.3.7.1.6
        start, end = start_of(permitted, target), angle(min(permitted.speed, release.speed))
        yield _Sector(start, end, release.colour)
        yield _Sector(start, end, permitted.colour, _NARROW, _GAP)
        yield _Sector(start, end, BACKGROUND, _GAP, _GAP + 1)


def _colour(probe: _Probe, front_to_back: Sequence[_Sector]) -> str | None:
    """None near an edge. A hook is straight, so at its ends more is left open."""
    for sector in front_to_back:
        degrees = min(probe.angle - sector.start, sector.end - probe.angle)
        along = math.radians(degrees) * probe.radius
        depth = min(along / 1.5, probe.radius - sector.inner, sector.outer - probe.radius)
        if depth > -_SMOOTHED:
            return sector.colour if depth > _SMOOTHED else None
    return BACKGROUND


@cache
def _probes(dial: Dial) -> list[_Probe]:
    """All but those on the dial's ticks."""
    ticks, probes = [dial.angle(speed) for speed in range(0, dial.top_speed + 1, 10)], []
    for angle in range(-151, 150):
        is_on_tick = min(abs(angle - tick) for tick in ticks) < 1.2
        radii = [radius for radius in _RADII if radius > _NARROW or not is_on_tick]
        probes += [_probe(dial, dial.pixel(angle, radius)) for radius in radii]
    return probes


def _probe(dial: Dial, pixel: tuple[int, int]) -> _Probe:
    right, up = pixel[0] + 0.5 - dial.centre[0], dial.centre[1] - pixel[1] - 0.5
    return _Probe(pixel, math.degrees(math.atan2(right, up)), math.hypot(right, up))


def _judge_gap(picture: QImage, dial: Dial, gap: _Sector, info: SupervisionInfo) -> None:
    """The gap is one cell wide, so only the pixels that lie squarely in it have to be dark."""
    brightest = max(qt_colour(limit.colour).value() for limit in (info.permitted, info.release))
    for angle in range(math.ceil(gap.start) + 2, int(gap.end) - 1):
        probe = _probe(dial, dial.pixel(angle, _GAP + 0.5))
        is_square = abs(probe.radius - _GAP - 0.5) < 0.1
        if is_square and picture.pixelColor(*probe.pixel).value() > 0.4 * brightest + 34:
            raise MismatchError(f"no gap between the two bars at {angle} degrees")
