"""Shows the display from a program of your own, and prints what the driver answers."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication

from dmi.app.embedded import DisplayConfig, EmbeddedDisplay
from dmi.etcs import Level, Mode, items
from dmi.etcs.updates import TextShown

application = QGuiApplication([])
display = EmbeddedDisplay(DisplayConfig(dial=250))
display.requested.connect(lambda request: print(request, flush=True))
display.feed(items.MODE.of(Mode.FS), items.LEVEL.of(Level.L1), items.PERMITTED_SPEED.of(160))
display.feed(TextShown("Wet rails ahead", id=1, asks=True))

speeds = iter(range(140))
timer = QTimer(interval=100)
timer.timeout.connect(lambda: display.feed(items.TRAIN_SPEED.of(next(speeds, 140))))
timer.start()

display.window.show()
application.exec()
display.close()
