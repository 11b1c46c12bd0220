"""The frames that a window draws by itself, and how many pixels each sends to the screen."""

import re

from PySide6.QtCore import QCoreApplication, QEvent, QLoggingCategory, qInstallMessageHandler
from PySide6.QtTest import QTest

from support.waiting import wait_until

_QUIET_MS = 20  # Qt draws a frame 5 ms after it is asked for.


def come_to_rest(screen):
    """Lets every glide end and every due frame be drawn."""
    screen.advance(0)
    wait_until(lambda: not screen.view.pane.scene.host.glideTimer.isActive())
    for _ in range(2):
        QTest.qWait(_QUIET_MS)


def frames_after(screen, act):
    """The pixels of each frame, from the moment of `act` until the picture rests."""
    come_to_rest(screen)
    QCoreApplication.sendEvent(screen.window, QEvent(QEvent.Type.UpdateRequest))
    lines = []
    before = qInstallMessageHandler(lambda kind, context, text: lines.append(text))
    QLoggingCategory.setFilterRules("qt.scenegraph.softwarecontext.renderer.debug=true")
    try:
        act()
        come_to_rest(screen)
    finally:
        QLoggingCategory.setFilterRules("")
        qInstallMessageHandler(before)
    assert all(line.startswith("render QRegion") for line in lines), lines
    return [_area(line) for line in lines]


def _area(region):
    """Qt writes a region of several rectangles as its bounds, and then a list in brackets."""
    sizes = re.findall(r"(\d+)x(\d+)", region.split("[")[-1])
    return sum(int(width) * int(height) for width, height in sizes)
