"""The display itself obeys touch.toml."""

import subprocess
import sys
from contextlib import closing

import pytest
from PIL import Image
from PySide6.QtCore import QPointF

from dmi.app.assembly import DisplayConfig
from dmi.app.mounted import open_mounted_window
from dmi.view.application import start_qt
from support import thesis
from support.areas import AREAS
from support.command import ROOT
from support.commissioning import Sensor, texts_in
from support.picture import COLOURS, Grid

MIRRORED = "[calibration]\nx = [-1, 0, 1]\n"
GRID = Grid((800, 600), AREAS["touch"])


@pytest.mark.parametrize("is_mouse", [False, True])
@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_touch_reaches_its_button(stack, rig, touch_file, rotation, is_mouse):
    touch_file.write_text(f"rotation = {rotation}\n{MIRRORED}")
    start_qt(off_screen=True)
    size = (600, 800) if rotation % 180 else (800, 600)
    view = open_mounted_window(stack, rig.display, DisplayConfig(size=size))
    view.picture()
    sensor = Sensor(view.window)
    sensor.fault, sensor.is_mouse = lambda x, y: (1 - x, y), is_mouse
    x, y = GRID.pixel("F5")
    turned = {0: (x, y), 90: (600 - y, x), 180: (800 - x, 600 - y), 270: (y, 800 - x)}
    assert rig.display.dialogues.stack.top is None
    sensor.tap(QPointF(*turned[rotation]))
    rig.advance(0)
    assert "Settings" in texts_in(view.window)


def test_a_damaged_file_gives_one_warning(stack, rig, touch_file, caplog):
    touch_file.write_text("rotation = 45")
    start_qt(off_screen=True)
    open_mounted_window(stack, rig.display, DisplayConfig())
    (warning,) = caplog.messages
    assert "touch.toml" in warning and "'45' is not one of" in warning


def test_without_the_file_nothing_of_it_is_loaded():
    program = "import sys, dmi.app.live, dmi.view.window; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True).split()
    assert not {"dmi.files.touch", "dmi.view.mounting", "dmi.check"} & set(loaded)


def test_dmi_run_turns_a_full_screen_and_corrects_real_clicks(dmi, desktop):
    (dmi.folder / "config").mkdir()
    dmi.write("config/etcs-dmi/touch.toml", f"rotation = 180\n{MIRRORED}")

    def asks_for_acknowledgement(image):
        area = image.transpose(Image.Transpose.ROTATE_180).crop(GRID.pixel_bounds("C1"))
        return COLOURS["yellow"] in [rgb for _, rgb in area.getcolors(2**16)]

    with closing(thesis.Evc()) as evc:
        options = ("--evc", evc.address, "--link-timeout", 600, "--mute", "--fullscreen")
        display, wire = dmi.start("run", *options, DISPLAY=desktop.name), evc.accept()
        wire.tell(thesis.general({thesis.MODE: b"OS", thesis.ACK: b"\x09"}))
        desktop.wait_until(asks_for_acknowledgement)
        x, y = GRID.pixel("C1")
        desktop.click((x, 600 - y))
        assert wire.read() == bytes.fromhex("01 2000 0D 0800 09")
        assert display.stop().output() == ""
