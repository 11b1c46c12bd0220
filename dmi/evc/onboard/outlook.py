"""The speed and distance information and the planning area, which share their locations."""

from math import inf

from dmi.evc.monitoring import KMH, Result, Target, TargetKind
from dmi.evc.onboard.state import WITH_AUTHORITY, State
from dmi.evc.onboard.stored import Stored
from dmi.evc.onboard.supervision import SpeedSupervision
from dmi.evc.onboard.view import Items, Points

_MOST_POINTS = 1000  # A planning message holds 1023.
_TOP_SPEED, _FARTHEST = 600.0, 1e8
_ORIGIN_STEP = 100_000  # Metres. Within this of zero, a 32-bit float still has centimetres.


def kmh(speed: float | None) -> float | None:
    return None if speed is None else min(round(speed / KMH, 2), _TOP_SPEED)


class Outlook:
    def __init__(self, state: State, stored: Stored, supervision: SpeedSupervision) -> None:
        self._state = state
        self._stored = stored
        self._supervision = supervision
        self._zero: float | None = None  # Where Dstart is 0. No balise group moves it.
        self._source: tuple[object, ...] = ()
        self._profiles: dict[str, Points] = {}

    def items(self) -> Items:
        state, result = self._state, self._supervision.result
        if self._zero is None:
            self._zero = _ORIGIN_STEP * round(state.front / _ORIGIN_STEP)
        # A train that creeps must not look as if it stood.
        speed = kmh(max(state.speed, 0.01 * KMH) if state.speed else 0.0)
        items: Items = {
            "Vtrain": speed if state.inputs.is_speed_known else None,
            "Dstart": round(float(state.front - self._zero), 2),
            "VLSSMA": kmh(self._supervision.lowest_speed),
        }
        return items | self._monitoring(result) if result else items

    def profiles(self) -> dict[str, Points]:
        state, supervision = self._state, self._supervision
        if state.mode not in WITH_AUTHORITY:
            self._source = ()
            return {}
        source = supervision.track, state.data.train, self._stored.conditions.orders
        if source != self._source:
            self._source, self._profiles = source, self._planning(supervision.end)
        return self._profiles

    def _monitoring(self, result: Result) -> Items:
        target, indicated = self._planned(result.target), self._planned(result.indication_target)
        distance, seconds = self._distance(target), result.time_to_indication
        marker = result.indication_distance
        if self._state.mode == "RV" and (remaining := self._stored.reversing.remaining) < inf:
            distance = round(max(remaining, 0.0), 1)  # 4.4.18.1.5
        return {
            "Supervision1": result.monitoring.value,
            "Supervision2": result.status.value,
            "Vperm": kmh(max(result.permitted_speed, 0.0)),
            "Vwarning": kmh(max(result.warning_speed, 0.0)),
            "VSBI": kmh(max(result.sbi_speed, 0.0)),
            "Vrel": kmh(result.release_speed),
            "Vtarget": kmh(target.speed) if target else None,
            "Dtarget": distance,
            "IndicationMarker": None if marker is None else round(min(marker, _FARTHEST), 1),
            "IndicationTarget": self._distance(indicated),
            "TTI": None if seconds is None else int(seconds),
            "VLOA": kmh(self._supervision.end_speed or None),
        }

    def _planned(self, target: Target | None) -> Target | None:
        """A speed drop in the overlap is not in the planning area, so the end stands for it."""
        end, end_speed = self._supervision.end, self._supervision.end_speed
        return (
            Target(TargetKind.EOA, end, end_speed) if target and target.location > end else target
        )

    def _distance(self, target: Target | None) -> float | None:
        """Our choice: to the target itself, where the planning area draws it.

        For a speed drop, 3.13.10.4.7 would end the distance earlier, at the foot of its curve.
        """
        return round(max(target.location - self._state.front, 0.0), 1) if target else None

    def _planning(self, end: float) -> dict[str, Points]:
        front, zero = self._state.front, self._zero or 0.0
        speeds = self._supervision.monitor.speed_profile(min(front, end), end)
        ends = [*(start for start, _ in speeds[1:]), end]
        profiles: dict[str, list[tuple[float, float | str]]] = {
            "SpeedProfile": [
                (at, kmh(speed) or 0.0) for at, (_, speed) in zip(ends, speeds, strict=True)
            ],
            "GradientProfile": [
                (min(gradient.end, end), float(gradient.permille))
                for gradient in self._supervision.track.gradients
                if gradient.end > front and gradient.start < end
            ],
            "TrackCondProfile": [
                order for order in self._stored.conditions.orders if order[0] <= end
            ],
        }
        return {
            name: tuple((round(at - zero), value) for at, value in points[:_MOST_POINTS])
            for name, points in profiles.items()
        }
