"""A start of mission through `dmi run --config`, by clicks in an X window and over a socket."""

import struct

from support import thesis
from support.areas import AREAS, Box
from support.command import ROOT
from support.picture import COLOURS, Grid

GRID = Grid((800, 600), AREAS["touch"])
# Tables 20 to 25, 15 cells lower for the margin above the window.
FIELD, FIRST_FIELD, YES = Box(334, 65, 306, 50), Box(538, 15, 102, 50), Box(0, 415, 334, 50)
START, TRAIN_DATA = Box(334, 65, 153, 50), Box(334, 115, 153, 50)
KEY_1, KEY_11 = Box(334, 215, 102, 50), Box(436, 365, 102, 50)


def has(colour, box, present=True):
    """Above the cursor's line, and give or take the soft edges of letters."""
    inside = GRID.pixel_bounds(box.part(4, 4, box.width - 8, 26))

    def condition(image):
        counts = image.crop(inside).getcolors(2**16)
        pairs = (zip(rgb, COLOURS[colour], strict=True) for _, rgb in counts)
        return any(all(abs(a - b) < 25 for a, b in pair) for pair in pairs) == present

    return condition


def test_from_stand_by_to_start(dmi, desktop, evc):
    def click(box, *once):
        desktop.wait_until(lambda image: all(condition(image) for condition in once))
        desktop.click(GRID.pixel(box))

    options = ("--config", ROOT / "examples" / "dmi.toml", "--link-timeout", 600, "--mute")
    display = dmi.start("run", "--evc", evc.address, *options, DISPLAY=desktop.name)
    wire = evc.accept()
    wire.tell(thesis.general({thesis.MODE: b"SB", thesis.LEVEL: b"1", thesis.VTRAIN: 0}))

    click(KEY_1, has("medium grey", FIELD))
    click(KEY_11)
    click(FIELD, has("black", FIELD))
    assert wire.read() == thesis.general({0x1C: struct.pack("<i", 10)})
    click(FIELD, has("grey", KEY_11, present=False))
    assert wire.read() == thesis.general({0x54: b"1"})

    click(TRAIN_DATA, has("grey", TRAIN_DATA))
    click(KEY_1, has("dark grey", YES))
    click(FIRST_FIELD, has("black", FIRST_FIELD))
    click(YES, has("medium grey", YES.part(0, 0, 100, 50)))
    click(FIRST_FIELD, has("background", YES))
    train = {0x25: "Rychlík".encode(), 0x41: b"\2", 0x26: struct.pack("<i", 205), 0x28: 152.5}
    assert wire.read() == thesis.general(train | {0x29: 160, 0x42: b"\4", 0x2A: b"\1", 0x40: b"\3"})

    click(KEY_1, has("medium grey", FIELD))
    click(FIELD, has("black", FIELD))
    assert wire.read() == thesis.general({0x1D: struct.pack("<i", 1)})
    click(START, has("grey", TRAIN_DATA))
    assert wire.read() == thesis.general({0x1B: b"\0"})
    assert display.stop().output() == ""
