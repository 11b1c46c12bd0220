"""The speed against its limits, as SVG."""

import io
import math
from collections.abc import Callable

import matplotlib
from matplotlib.figure import Figure

from dmi.etcs import Units
from dmi.model.units import NAMES, in_units
from dmi.report.run import Run, Sample

_LINES: tuple[tuple[str, str, float, Callable[[Sample], float | None]], ...] = (
    ("Intervention", "#bf0002", 1.1, lambda sample: sample.intervention),
    ("Warning", "#ea9100", 1.1, lambda sample: sample.warning),
    ("Permitted", "#2e8b57", 1.1, lambda sample: sample.permitted),
    ("Train", "#10305a", 2, lambda sample: sample.speed),
)
_HELD_AFTER = 1.5  # Seconds. Closer samples are joined; over a longer gap the value stood still.
_MAX_SHADED = 500
_MAX_PLOTS = 6


def over_time(run: Run, units: Units) -> str:
    unit, seconds = ("min", 60) if run.seconds > 600 else ("s", 1)
    spans = [(over.start / seconds, over.end / seconds) for over in run.over_speeds if over.braked]
    return _plot(run.samples, units, f"Time ({unit})", lambda sample: sample.time / seconds, spans)


def over_distance(run: Run, units: Units) -> dict[int, str]:
    """By mission, for the last few in which the train ran. What was undone is left out."""
    history = run.history
    ran = [
        mission for mission in history.missions if mission.distance >= 1 and not mission.is_undone
    ]
    samples: dict[int, list[Sample]] = {mission.number: [] for mission in ran[-_MAX_PLOTS:]}
    samples = samples or {history.judged.number if history.judged else 1: []}
    for sample in run.samples:
        if sample.mission in samples and not history.is_undone(sample.time):
            samples[sample.mission].append(sample)
    return {
        number: _plot(own, units, "Distance (km)", lambda sample: sample.distance / 1000, [])
        for number, own in samples.items()
    }


def _with_holds(samples: list[Sample]) -> list[Sample]:
    result: list[Sample] = []
    for sample in samples:
        if result and sample.time - result[-1].time > _HELD_AFTER:
            result.append(result[-1]._replace(time=sample.time, distance=sample.distance))
        result.append(sample)
    return result


def _plot(
    samples: list[Sample],
    units: Units,
    label: str,
    x: Callable[[Sample], float],
    braked: list[tuple[float, float]],
) -> str:
    samples = _with_holds(samples)
    figure = Figure(figsize=(10, 3.6), layout="constrained")
    axes = figure.add_subplot(xlabel=label, ylabel=f"Speed ({NAMES[units]})")
    xs = [x(sample) for sample in samples]
    for name, colour, width, value in _LINES:
        ys = [
            math.nan if (y := value(sample)) is None else in_units(y, units) for sample in samples
        ]
        axes.plot(xs, ys, color=colour, linewidth=width, label=name)
    for number, span in enumerate(braked[:_MAX_SHADED]):
        legend = None if number else "Ends in an intervention"
        axes.axvspan(*span, color="#bf0002", alpha=0.1, linewidth=0, label=legend)
    axes.set_ylim(bottom=0)
    axes.margins(x=0)
    axes.grid(alpha=0.25)
    figure.legend(loc="outside upper right", ncols=5, frameon=False, reverse=True)
    text = io.StringIO()
    no_metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": label}):
        figure.savefig(text, format="svg", metadata=no_metadata)
    return "<svg" + text.getvalue().partition("<svg")[2]
