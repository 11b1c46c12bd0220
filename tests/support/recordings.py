"""Makes recordings with a rig, and opens them again."""

from contextlib import closing, contextmanager

from dmi import resources
from dmi.app.replay import build_replayer
from dmi.recording.file import Recording
from dmi.recording.recorder import Recorder, open_new
from dmi.view.window import DisplayWindow
from support.rig import RecordingSpeaker
from support.screen import LAYOUT_FILES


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
