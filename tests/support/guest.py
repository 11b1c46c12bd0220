"""The display in a virtual panel, as far as the drivers of driver.py need a Screen."""

import time
from contextlib import contextmanager
from pathlib import Path

from PIL.ImageQt import ImageQt

from support.areas import AREAS
from support.picture import COLOURS, Grid, Picture
from support.virtual_panel import SIZE, eventually

TOUCH_SCREEN = (Path(__file__).parents[1] / "image" / "touch_screen.py").read_text()
_REACTION = 1.5  # Seconds that an emulated Atom gets to answer a press.


class Guest:
    """Touches go through QEMU's tablet until `fit_touch_screen`. `keys` is a stand-in."""

    # The two buttons under the commissioning screen's menu.
    SAVE_THE_REPORT, START_THE_DISPLAY = (160, 412), (480, 412)

    def __init__(self, panel, layout="touch", keys=None):
        self.panel, self.layout, self._keys = panel, layout, keys
        self.areas = AREAS[layout]
        self.grid = Grid(SIZE, self.areas)
        self._put, self._lift = panel.put, panel.lift

    def fit_touch_screen(self, sensed=lambda x, y: (x, y)):
        """It needs the shell, and TOUCH_SCREEN on the owner's partition as touch_screen.py."""
        shell = self.panel.shell
        shell("modprobe uinput; exec 7> >(python3 /owner/touch_screen.py)")
        eventually(lambda: "Touch screen" in shell("cat /proc/bus/input/devices"))
        shell("udevadm settle")
        self._put = lambda x, y: shell("echo {:.0f} {:.0f} >&7".format(*sensed(x, y)))
        self._lift = lambda: shell("echo up >&7")
        self.advance(_REACTION)

    def picture(self):
        return Picture(ImageQt(self.panel.screen()), self.grid)

    def sees(self, symbol, place):
        return eventually(lambda: self.picture().shows(symbol, place))

    def has(self, colour, place):
        """As nearly as 16 bits a pixel allow."""
        drawn = self.panel.screen().getpixel(tuple(map(int, self.grid.pixel(place))))
        return all(abs(a - b) < 8 for a, b in zip(drawn, COLOURS[colour], strict=True))

    def is_blank(self):
        return self.panel.screen().getbbox() is None

    def wait_for_commissioning(self):
        """It has a black title bar where the display has its background."""
        eventually(lambda: self.has("black", (2, 2)) and self.has("background", (2, 240)))
        self.advance(3 * _REACTION)  # Linux's input devices are opened after the first frame.

    def advance(self, seconds):
        time.sleep(seconds)

    def tap(self, place, hold=0):
        self._put(*self.grid.pixel(place))
        self.advance(0.2 + (hold and hold + _REACTION))
        self._lift()
        self.advance(_REACTION)

    def key(self, name, hold=0):
        """Several keys are joined by +."""
        for key in name.split("+"):
            self._keys.press(key)
        self._after_polls(3)
        self.advance(hold and hold + _REACTION)
        self._keys.release_all()
        self._after_polls(3)
        self.advance(_REACTION)

    @contextmanager
    def to_next_window(self):
        """Waits until the title has changed, and its hour glass has gone."""
        before = self._title()
        yield
        eventually(lambda: self._title() != before and self._has_steady_title(), 60)

    def _has_steady_title(self):
        first = self._title()
        self.advance(1.2)  # 10.2.2: the hour glass moves every second.
        return self._title() == first

    def _title(self):
        return self.picture().crop((0, self.areas["A"].y, 560, 24))

    def _after_polls(self, count):
        wanted = self._keys.polls + count
        eventually(lambda: self._keys.polls >= wanted)
