"""A scenario or a recording, as something to scrub through."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from dmi.app.replay import build_replayer
from dmi.app.scenarios import scenario_named
from dmi.clock import ManualClock
from dmi.design.situation import blank_display
from dmi.evc.scenario import Second
from dmi.files.scratch import scratch_folder
from dmi.links.local.evc import play_locally
from dmi.model.display import Display
from dmi.recording.file import Recording
from dmi.recording.heading import is_recording
from dmi.recording.recorder import Recorder, open_new
from dmi.recording.replayer import Replayer

Run = Recording | Sequence[Second]


def load_run(name: str) -> Run:
    return Recording(Path(name)) if is_recording(Path(name)) else scenario_named(name)


def length_of(run: Run) -> float:
    return run.seconds if isinstance(run, Recording) else len(run) - 1


def replayer_for(run: Run, like: Display) -> Replayer:
    """It is ready to seek, and has the technology and text area of the display `like`."""
    replayer = build_replayer(run if isinstance(run, Recording) else _recorded(run, like))
    _fit(replayer.display, like)
    replayer.prepare()
    return replayer


def _recorded(seconds: Sequence[Second], like: Display) -> Recording:
    """Records a scenario, so that seeking is quick. The recording outlives its file."""
    clock = ManualClock()
    display = blank_display(clock, {})
    _fit(display, like)
    with scratch_folder() as folder:
        path = folder / "scenario"
        with closing(Recorder(display, open_new(path))):
            play_locally(clock, display, seconds)
            clock.advance(len(seconds) - 1)
        return Recording(path)


def _fit(display: Display, like: Display) -> None:
    display.use_soft_keys(like.technology.soft_keys)
    display.texts.set_box(like.texts.box)
