"""The samples as a Markdown table."""

from collections.abc import Iterator
from statistics import median, quantiles

from benchmarking.dialects import DIALECTS
from benchmarking.sampling import Samples
from benchmarking.scenes import BRAKING_HARD, DENSE, FAST, FLASHING, SCENES, USUAL
from benchmarking.throttled import POINTER_SCENES, SHARE
from dmi.protocols import NATIVE

_FRAME_MS = 1000 / 60
_SMOOTH_HZ = 50
_UNSEEN_STEP = 0.5  # Pixels.
HEADER = (
    f"| {'':52} | Display | Against | Ratio | {'Goal':11} |\n"
    f"|{'-' * 54}|--------:|--------:|------:|{'-' * 13}|"
)


def display_rows(display: Samples, baseline: Samples) -> Iterator[str]:
    for scene in SCENES:
        yield from _cpu(display, baseline, scene.name, scene.cpu_goal)
        frames = display["frames" + scene.name]
        yield _row("- frames a second in the dial", median(frames), median(baseline["frames"]))
    for label, name, goal in (
        ("Resident memory, MiB", "memory", 1.5),
        ("Start to first frame, ms", "start", 2),
        ("- CPU, ms", "start cpu", None),
    ):
        yield _row(label, median(display[name]), median(baseline[name]), goal)
    yield from _delays("Message to pixel", display["latency"])


def touch_rows(display: Samples, baseline: Samples) -> Iterator[str]:
    yield from _delays("Touch to pressed look", display["press"])
    yield _row("- the very first touch, ms", median(display["first press"]), _FRAME_MS, 2)
    yield from _delays("Opening a window", display["opening"])
    yield _row("- the slowest first opening, ms", median(display["first opening"]), _FRAME_MS, 2)


def tenfold_rows(display: Samples, baseline: Samples) -> Iterator[str]:
    usual = median(display["cpu" + USUAL.name])
    for scene in (FAST, DENSE):
        cost = median(display["cpu" + scene.name])
        yield _row(f"CPU {scene.name}, % of a core", cost, usual, scene.cpu_goal)
    yield from _delays("Message to pixel with both", display["tenfold"])


def throttled_rows(display: Samples, baseline: Samples) -> Iterator[str]:
    for scene in POINTER_SCENES:
        cost = median(display["cputhrottled " + scene.name])
        frames = median(display["pointer frames" + scene.name])
        step = median(display["pointer step" + scene.name])
        goal = 1 if scene is BRAKING_HARD else None
        yield _row(f"CPU on a tenth of a core, {scene.name}, %", cost, 100 * SHARE)
        yield _row("- the pointer's frames a second", frames, _SMOOTH_HZ, goal, is_least=True)
        yield _row("- its tip's largest step, pixels", step, _UNSEEN_STEP)
    colours, sounds = display["throttled colour"], display["throttled sound"]
    yield _row("- message to colour, median, ms", median(colours), 33, 1)
    yield _row(f"- the slowest of {len(colours)} colours, ms", max(colours), 100, 1)
    yield _row("- message to warning sound, median, ms", median(sounds), _FRAME_MS)
    yield _row(f"- the slowest of {len(sounds)} sounds, ms", max(sounds), _FRAME_MS)
    yield _row("- the very first sound, ms", median(display["first sound"]), _FRAME_MS)


def national_rows(display: Samples, baseline: Samples) -> Iterator[str]:
    yield from _cpu(display, baseline, FLASHING.name, FLASHING.cpu_goal)
    yield from _delays("An STM's 24 buttons to pixel", display["buttons"])
    yield _row("- its very first message, ms", median(display["first buttons"]), _FRAME_MS, 1)
    yield from _delays("EVC to pixel while an STM floods", display["flooded"])


def protocol_rows(display: Samples, baseline: Samples) -> Iterator[str]:
    native = median(display["cpu" + NATIVE])
    for protocol in DIALECTS:
        cost, goal = median(display["cpu" + protocol]), None if protocol == NATIVE else 1.2
        yield _row(f"CPU moving, by {protocol}, % of a core", cost, native, goal)
        yield from _delays("- message to pixel", display["latency" + protocol])


def _cpu(display: Samples, baseline: Samples, scene: str, goal: float | None) -> Iterator[str]:
    cost, server = median(display["cpu" + scene]), median(display["server" + scene])
    yield _row(f"CPU {scene}, % of a core", cost, median(baseline["cpu"]), goal)
    yield _row("- the X server's, % of a core", server, median(baseline["server"]))


def _delays(label: str, latencies: list[float]) -> Iterator[str]:
    slowest = quantiles(latencies, n=100, method="inclusive")[98]
    yield _row(f"{label}, median, ms", median(latencies), _FRAME_MS, 1)
    yield _row(f"- 99th percentile of {len(latencies)}, ms", slowest, _FRAME_MS, 2)


def _row(
    label: str, value: float, yardstick: float, goal: float | None = None, *, is_least: bool = False
) -> str:
    """The `goal` is the highest ratio allowed, unless it `is_least`."""
    ratio, verdict = value / yardstick, ""
    if goal is not None:
        is_met = ratio >= goal if is_least else ratio <= goal
        verdict = f"{goal:g}, {'met' if is_met else 'missed'}"
    return f"| {label:52} | {value:7.1f} | {yardstick:7.1f} | {ratio:5.2f} | {verdict:11} |"
