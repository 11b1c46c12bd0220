"""The speedometer and the target information."""

from attrs import asdict
from PySide6.QtQml import QQmlEngine

from dmi.etcs import items
from dmi.model.dial import Dial
from dmi.model.display import Display
from dmi.model.supervision import (
    CSM,
    CSM_T,
    TSM,
    Gauge,
    Supervision,
    bar_height,
    rounded_distance,
    whole_speed,
)
from dmi.viewmodels.bridge import Properties


def _digits(speed: float | None) -> str:
    return "" if speed is None else str(whole_speed(speed))


def _number(value: float | None) -> float:
    return -1 if value is None else value


class SpeedViewModel:
    """A value is set before its `shown`, so that nothing glides in from a stale place."""

    def __init__(self, engine: QQmlEngine, display: Display) -> None:
        self._display = display
        self._speed = Properties.of_singleton(engine, "Speed")
        self._target = Properties.of_singleton(engine, "Target")
        self._dial: Dial | None = None

    def refresh(self, glide_ms: int) -> None:
        if self._dial != self._display.supervisor.dial:
            self._dial, glide_ms = self._display.supervisor.dial, 0
            ticks = [asdict(tick) for tick in self._dial.ticks()]
            self._speed.set(dialRange=self._dial.top, ticks=ticks)
        now = self._display.supervision
        set_speed = self._display.state[items.SET_SPEED]
        self._speed.set(
            glideMs=glide_ms,
            # Only a braking curve is continuous; a new ceiling speed holds at once.
            limitGlideMs=glide_ms if now.monitoring == TSM else 0,
            pointerAngle=self._angle(now.speed),
            pointerShown=now.speed is not None,
            pointerColour=now.pointer_colour,
            digits=_digits(now.speed),
            digitColour="white" if now.pointer_colour == "red" else "black",  # 8.2.1.3.5
            permittedHookAngle=self._angle(now.permitted_hook),
            permittedHookShown=now.permitted_hook is not None,
            targetHookAngle=self._angle(now.target_hook),
            targetHookShown=now.target_hook is not None,
            releaseDigits=_digits(now.release_digits),
            setSpeedAngle=self._angle(set_speed),
            setSpeedShown=set_speed is not None,
        )
        self._show_gauge(now.gauge)
        self._show_numbers(now)
        bar, digital = now.bar_distance, now.digital_distance
        self._target.set(
            glideMs=glide_ms,
            distance=_number(digital),
            barHeight=None if bar is None else bar_height(bar),
            barShown=bar is not None,
            digits="" if digital is None else str(rounded_distance(digital)),
            lowestSpeedDigits=_digits(now.lowest_speed),
            timeToIndicationStep=now.tti_step or 0,
        )

    def _show_numbers(self, now: Supervision) -> None:
        gauge = now.gauge
        has_target = gauge and now.monitoring != CSM
        is_over = gauge and gauge.intervention > gauge.permitted
        self._speed.set(
            train=_number(now.speed),
            permitted=_number(gauge.permitted if gauge else now.permitted_hook),
            target=_number(gauge.target if gauge and has_target else now.target_hook),
            intervention=gauge.intervention if gauge and is_over else -1,
            release=_number(now.release_digits),
            monitoring=str(CSM if now.monitoring == CSM_T else now.monitoring),
            status=str(now.status or ""),
        )

    def _show_gauge(self, gauge: Gauge | None) -> None:
        if gauge:
            self._speed.set(
                permittedAngle=self._angle(gauge.permitted),
                targetAngle=self._angle(gauge.target),
                interventionAngle=self._angle(gauge.intervention),
                overSpeedShown=gauge.intervention > gauge.permitted,
                releaseAngle=self._angle(gauge.release),
                releaseShown=gauge.release is not None,
                gaugeColour=gauge.colour,
                overSpeedColour=gauge.over_speed_colour,
            )
        self._speed.set(gaugeShown=gauge is not None)

    def _angle(self, speed: float | None) -> float | None:
        return None if speed is None else self._display.supervisor.dial.angle(speed)
