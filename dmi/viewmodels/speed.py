"""The speedometer and the target information.

Each place is set before its `...Shown`, so that nothing glides in from where it last was.
"""

from attrs import asdict
from PySide6.QtCore import Property

from dmi.etcs import Units
from dmi.model.dial import Dial
from dmi.model.supervision import (
    CSM,
    CSM_T,
    TSM,
    Gauge,
    Supervision,
    bar_height,
    rounded_distance,
)
from dmi.model.units import NAMES, whole_limit, whole_speed
from dmi.viewmodels.base import ViewModel, value


class SpeedViewModel(ViewModel):
    """The speedometer (8.2.1). Angles are degrees clockwise from straight up."""

    # The sample data in any copy of the module sets this first, and ends there because it cannot.
    filled = Property(bool, lambda _: True, constant=True)

    train: float = value(-1, "The train's speed in km/h, or -1 if it is unknown")
    permitted: float = value(-1, "The permitted speed in km/h, or -1 if it is not shown")
    target: float = value(-1, "The target speed in km/h, or -1 if it is not shown")
    intervention: float = value(-1, "The intervention speed in km/h, or -1 if it is not shown")
    release: float = value(-1, "The release speed in km/h, or -1 if it is not shown")
    dialRange: int = value(180, "The top of the dial, in km/h")
    unit: str = value("km/h", "Of the dial's labels and of all speeds in digits: km/h or mph")
    monitoring: str = value(CSM.value, "CSM, TSM or RSM")
    status: str = value("", "NoS, IndS, OvS, WaS or IntS; empty while it is unknown")
    ticks: list[dict[str, object]] = value([], "The dial's marks, each with angle, long and label")
    glideMs: int = value(0, "How long the pointer should take to reach a new value")
    limitGlideMs: int = value(0, "How long the limits should take to reach a new value")
    frameMs: int = value(0, "How long this machine needs from one frame of a glide to the next")

    pointerShown: bool = value(False, "Whether the pointer is shown")
    pointerAngle: float = value(-144, "The train's speed on the dial")
    pointerColour: str = value("grey", "The pointer's colour")
    digits: str = value("", "The train's speed in `unit`, rounded up")
    digitColour: str = value("black", "The colour of those digits")

    gaugeShown: bool = value(False, "Whether the circular speed gauge is shown")
    permittedAngle: float = value(-144, "The permitted speed on the gauge")
    targetAngle: float = value(-144, "The target speed on the gauge")
    gaugeColour: str = value("darkGrey", "The colour from the target to the permitted speed")
    overSpeedShown: bool = value(False, "Whether the gauge goes on past the permitted speed")
    interventionAngle: float = value(-144, "The intervention speed on the gauge")
    overSpeedColour: str = value("orange", "The colour past the permitted speed")
    releaseShown: bool = value(False, "Whether the gauge shows the release speed")
    releaseAngle: float = value(-144, "The release speed on the gauge")
    releaseDigits: str = value("", "The release speed in `unit`")
    releaseColour: str = value("yellow", "The colour of those digits")

    permittedHookShown: bool = value(False, "Whether a hook alone marks the permitted speed")
    permittedHookAngle: float = value(-144, "The place of that hook")
    targetHookShown: bool = value(False, "Whether a hook alone marks the target speed")
    targetHookAngle: float = value(-144, "The place of that hook")
    setSpeedShown: bool = value(False, "Whether the set speed is shown")
    setSpeedAngle: float = value(-144, "The set speed on the dial")

    _dial: Dial | None = None  # The one that `ticks` holds.

    def has_scale_of(self, dial: Dial) -> bool:
        return dial is self._dial or dial == self._dial

    def show(self, now: Supervision, dial: Dial, set_speed: float | None, glide_ms: int) -> None:
        if not self.has_scale_of(dial):
            self._dial = dial
            self.dialRange, self.unit = round(dial.end), NAMES[dial.units]
            self.ticks = [asdict(tick) for tick in dial.ticks()]
        self.glideMs = glide_ms
        # Only a braking curve is continuous; a new ceiling speed holds at once.
        self.limitGlideMs = glide_ms if now.monitoring == TSM else 0
        if now.speed is not None:
            self.pointerAngle = dial.angle(now.speed)
        self.pointerShown = now.speed is not None
        self.pointerColour = now.pointer_colour
        self.digits = "" if now.speed is None else str(whole_speed(now.speed, now.units))
        self.digitColour = "white" if now.pointer_colour == "red" else "black"  # 8.2.1.3.5
        self.releaseDigits = _limit_digits(now.release_digits, now.units)
        self.releaseColour = now.release_colour
        self._show_marks(now, dial, set_speed)
        if now.gauge:
            self._show_gauge(now.gauge, dial)
        self.gaugeShown = now.gauge is not None
        self._show_numbers(now)

    def _show_marks(self, now: Supervision, dial: Dial, set_speed: float | None) -> None:
        if now.permitted_hook is not None:
            self.permittedHookAngle = dial.angle(now.permitted_hook)
        self.permittedHookShown = now.permitted_hook is not None
        if now.target_hook is not None:
            self.targetHookAngle = dial.angle(now.target_hook)
        self.targetHookShown = now.target_hook is not None
        if set_speed is not None:
            self.setSpeedAngle = dial.angle(set_speed)
        self.setSpeedShown = set_speed is not None

    def _show_gauge(self, gauge: Gauge, dial: Dial) -> None:
        self.permittedAngle = dial.angle(gauge.permitted)
        self.targetAngle = dial.angle(gauge.target)
        self.interventionAngle = dial.angle(gauge.intervention)
        self.overSpeedShown = gauge.intervention > gauge.permitted
        if gauge.release is not None:
            self.releaseAngle = dial.angle(gauge.release)
        self.releaseShown = gauge.release is not None
        self.gaugeColour = gauge.colour
        self.overSpeedColour = gauge.over_speed_colour

    def _show_numbers(self, now: Supervision) -> None:
        gauge = now.gauge
        self.train = _number(now.speed)
        self.permitted = _number(gauge.permitted if gauge else now.permitted_hook)
        self.target = _number(gauge.target if gauge and now.monitoring != CSM else now.target_hook)
        self.intervention = gauge.intervention if gauge and self.overSpeedShown else -1
        self.release = _number(now.release_digits)
        self.monitoring = CSM if now.monitoring == CSM_T else now.monitoring
        self.status = now.status or ""


class TargetViewModel(ViewModel):
    """The target information in area A (8.2.1.7, 8.2.2)."""

    glideMs: int = value(0, "How long the bar should take to reach a new height")
    distance: float = value(-1, "The metres to the target, or -1 if they are not shown")
    barShown: bool = value(False, "Whether the distance bar is shown")
    barHeight: float = value(0, "The bar's height in cells, which is 186 from 1000 m")
    digits: str = value("", "The distance, rounded to 10 m")
    lowestSpeedDigits: str = value("", "The lowest supervised speed in LS, in `Speed.unit`")
    timeToIndicationStep: int = value(0, "From 1 to 10 as the time runs out; 0 if it is not shown")

    def show(self, now: Supervision, glide_ms: int) -> None:
        bar, digital = now.bar_distance, now.digital_distance
        self.glideMs = glide_ms
        self.distance = _number(digital)
        if bar is not None:
            self.barHeight = bar_height(bar)
        self.barShown = bar is not None
        self.digits = "" if digital is None else str(rounded_distance(digital))
        self.lowestSpeedDigits = _limit_digits(now.lowest_speed, now.units)
        self.timeToIndicationStep = now.tti_step or 0


def _limit_digits(speed: float | None, units: Units) -> str:
    return "" if speed is None else str(whole_limit(speed, units))


def _number(amount: float | None) -> float:
    return -1 if amount is None else amount
