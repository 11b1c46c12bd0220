"""Makes recordings with a rig, and opens them again."""

from contextlib import closing, contextmanager

from dmi import resources
from dmi.app.replay import build_replayer
from dmi.recording.file import Recording
from dmi.recording.recorder import Recorder, open_new
from dmi.view.window import DisplayWindow
from support.rig import RecordingSpeaker, Rig
from support.screen import LAYOUT_FILES
from support.wire import field, message, real


def recording_to(path, rig):
    return closing(Recorder(rig.display, open_new(path)))


@contextmanager
def replaying(path, layout=None):
    """The replayer, and with a layout its window too."""
    with closing(build_replayer(Recording(path), RecordingSpeaker())) as replayer:
        if layout is None:
            replayer.prepare()
            yield replayer
            return
        file = resources.LAYOUTS / LAYOUT_FILES[layout]
        window = DisplayWindow(replayer.display, file, (640, 480), glide=False, interactive=False)
        with closing(window):
            replayer.prepare()
            yield replayer, window


def write_long_recording(path, mebibytes):
    """It takes a mebibyte a second, and at each second the speed in km/h is that number."""
    with recording_to(path, Rig()):
        start = path.read_text("utf-8")
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(start)
        for second in range(1, mebibytes + 1):
            file.write(f"{second}.0 to-evc {'fe' * 5000}\n" * 105)
            file.write(f"{second}.0 evc {message(field(0x01, real(second))).hex()}\n")
    return path
