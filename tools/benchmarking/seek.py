"""Times opening and seeking in an eight-hour recording."""

import random
import statistics
import tempfile
import time
from contextlib import closing
from pathlib import Path

from dmi import resources
from dmi.app.assembly import build_display
from dmi.app.replay import build_replayer
from dmi.app.scenarios import scenario_named
from dmi.clock import ManualClock
from dmi.codec.evc import Field, General
from dmi.etcs import items
from dmi.evc.scenario import Second
from dmi.links.local.evc import play_locally
from dmi.model.evc_port import MOTION_ITEMS
from dmi.model.sounds import Silence
from dmi.recording.file import Recording
from dmi.recording.recorder import Recorder, open_new
from dmi.view.application import start_qt
from dmi.view.window import DisplayWindow

_SECONDS = 8 * 3600
_SEEKS = 50


def _tenfold(second: Second) -> Second:
    """The tour's second, with nine more messages of its motion, as an EVC at 10 Hz would send."""
    last = second.messages[-1]
    fields: tuple[Field, ...] = last.fields if isinstance(last, General) else ()
    motion = General(
        tuple(field for field in fields if items.BY_NAME.get(field.name) in MOTION_ITEMS)
    )
    return Second((*second.messages, *[motion] * 9), second.presses)


def record(path: Path) -> None:
    clock = ManualClock()
    display = build_display(clock)
    with closing(Recorder(display, open_new(path))):
        seconds = [_tenfold(second) for second in scenario_named("tour")]
        play_locally(clock, display, seconds, loop=True)
        clock.advance(_SECONDS)


def main() -> None:
    start_qt(off_screen=True)
    with tempfile.TemporaryDirectory() as folder:
        record(path := Path(folder, "long.rec"))
        began = time.perf_counter()
        replayer = build_replayer(Recording(path), Silence())
        layout = resources.LAYOUTS / "Touchscreen.qml"
        with (
            closing(replayer),
            closing(DisplayWindow(replayer.display, layout, (800, 600))) as window,
        ):
            replayer.prepare()
            seconds = time.perf_counter() - began
            print(f"Opening {path.stat().st_size / 2**20:.0f} MiB: {seconds:.1f} s")
            took = []
            for moment in random.Random(1).sample(range(_SECONDS), _SEEKS):
                began = time.perf_counter()
                replayer.seek(moment)
                window.picture()
                took.append(time.perf_counter() - began)
    print(f"Seek to picture: median {statistics.median(took):.2f} s, worst {max(took):.2f} s")
