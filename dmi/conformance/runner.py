"""Plays a case, each run on a fresh bench."""

import traceback
from collections.abc import Mapping
from pathlib import Path

from attrs import field, frozen
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage

from dmi.conformance.bench.bench import Bench, Installed
from dmi.conformance.case import Case, Run
from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.trial import Step, Trial

_QUICK_PNG = 80  # Less compression, and no loss.


@frozen
class Outcome:
    label: str
    failure: str = ""
    pictures: Mapping[str, bytes] = field(factory=dict)  # PNG files by caption.
    steps: tuple[Step, ...] = ()  # Those that were begun.
    recording: bytes = b""  # With steps, the juridical recorder's file.


@frozen
class Result:
    case: Case
    outcomes: tuple[Outcome, ...]

    @property
    def failures(self) -> list[str]:
        return [f"{run.label}: {run.failure}" for run in self.outcomes if run.failure]

    @property
    def pictures(self) -> list[tuple[str, bytes]]:
        return [picture for outcome in self.outcomes for picture in outcome.pictures.items()]


def play(case: Case, installed: Installed) -> Result:
    """Of the runs that pass, the first in each technology leaves a picture."""
    firsts = {run.technology: run for run in reversed(case.runs)}
    outcomes = (_run(run, installed, pictured=run is firsts[run.technology]) for run in case.runs)
    return Result(case, tuple(outcomes))


def _run(run: Run, installed: Installed, *, pictured: bool) -> Outcome:
    label = f"{run.technology} {run.variant}".strip()
    with Bench(installed, run.technology, run.etcs_dial) as bench:
        trial = Trial(bench, run.technology)
        failure, images = "", {}
        try:
            run.play(trial)
        except Exception as raised:
            error = _as_mismatch(raised)
            failure = ": ".join(filter(None, (trial.step, str(error))))
            images = {label: bench.picture(), "expected": error.expected, "seen": error.seen}
        if pictured and not failure:
            images = {label: trial.photograph or bench.picture()}
        pictures = {caption: _png(image) for caption, image in images.items() if image}
        recording = bench.recorder_file.read_bytes() if trial.steps and bench.recorder_file else b""
        return Outcome(label, failure, pictures, tuple(trial.steps), recording)


def _as_mismatch(error: Exception) -> MismatchError:
    """A crash fails its own case, and the others still run."""
    if isinstance(error, MismatchError):
        return error
    place = traceback.extract_tb(error.__traceback__)[-1]
    return MismatchError(f"{error!r} in {place.name}, {Path(place.filename).name}:{place.lineno}")


def _png(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG", _QUICK_PNG)  # type: ignore[call-overload]
    return bytes(buffer.data().data())
