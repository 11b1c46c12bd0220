"""Finds the calibration that takes sensed points to their crosses, and says what it corrects."""

import math
from collections.abc import Sequence
from statistics import fmean

from dmi.files.touch import Calibration, Point

_LARGEST_MISS = 0.04  # Of the screen. It is about half the height of a button.
_LEAST_SPREAD = 1e-5  # The crosses' own is 0.016, so a sensor may report a sixth of each side.
_WORTH_A_WORD = 0.03
_SCALE_WORTH_A_WORD = 0.05
# By whether the axes are swapped, and whether the screen's x and y run against the sensor's.
_ORIENTATIONS = {
    (False, False, False): "",
    (False, True, True): "rotated by 180 degrees",
    (False, True, False): "mirrored left to right",
    (False, False, True): "mirrored top to bottom",
    (True, True, False): "rotated by 90 degrees",
    (True, False, True): "rotated by 270 degrees",
    (True, False, False): "rotated by 90 degrees and mirrored left to right",
    (True, True, True): "rotated by 90 degrees and mirrored top to bottom",
}


def fit(sensed: Sequence[Point], crosses: Sequence[Point]) -> Calibration:
    """By least squares. Raises ValueError, with a reason for the owner, if no map fits."""
    us, vs = zip(*sensed, strict=True)
    uu, uv, vv = _covariance(us, us), _covariance(us, vs), _covariance(vs, vs)
    if (spread := uu * vv - uv * uv) < _LEAST_SPREAD:
        raise ValueError("the touches were all in one place or on one line")

    def row(wanted: Sequence[float]) -> tuple[float, ...]:
        with_u, with_v = _covariance(us, wanted), _covariance(vs, wanted)
        by_u, by_v = (with_u * vv - with_v * uv) / spread, (with_v * uu - with_u * uv) / spread
        offset = fmean(wanted) - by_u * fmean(us) - by_v * fmean(vs)
        return tuple(round(factor, 5) + 0.0 for factor in (by_u, by_v, offset))

    try:
        found = Calibration(*map(row, zip(*crosses, strict=True)))
    except ValueError:
        found = None
    if not found or max(map(math.dist, map(found.apply, sensed), crosses)) > _LARGEST_MISS:
        raise ValueError("the touches do not match the pattern of the crosses")
    return found


def describe(calibration: Calibration) -> str:
    """Completes "The sensor is ...". Its rotation counts clockwise."""
    (xu, xv, _), (yu, yv, _) = calibration.x, calibration.y
    is_swapped = abs(xv * yu) > abs(xu * yv)
    across, down = (xv, yu) if is_swapped else (xu, yv)
    findings = [_ORIENTATIONS[is_swapped, across < 0, down < 0]]
    if max(abs(abs(across) - 1), abs(abs(down) - 1)) > _SCALE_WORTH_A_WORD:
        findings.append(f"scaled to {1 / abs(across):.0%} across and {1 / abs(down):.0%} down")
    if (shift := math.dist(calibration.apply((0.5, 0.5)), (0.5, 0.5))) > _WORTH_A_WORD:
        findings.append(f"shifted by {shift:.0%} of the screen")
    return ", ".join(filter(None, findings)) or "in line with the screen"


def _covariance(first: Sequence[float], second: Sequence[float]) -> float:
    products = (one * other for one, other in zip(first, second, strict=True))
    return fmean(products) - fmean(first) * fmean(second)
