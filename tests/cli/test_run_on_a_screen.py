"""`dmi run` in a real X window, against an EVC that knows only the thesis."""

import signal

import pytest

from support import thesis
from support.areas import AREAS
from support.picture import COLOURS, Grid
from support.recordings import write_long_recording
from support.thesis import general, planning

TOUCH, SOFTKEY = (Grid((800, 600), AREAS[layout]) for layout in ("touch", "softkey"))
OVER_SPEED = general(
    {
        thesis.MODE: b"FS",
        thesis.LEVEL: b"2",
        thesis.MONITORING: b"CSM",
        thesis.STATUS: b"OvS",
        thesis.VTRAIN: 102,
        thesis.VPERM: 100,
        thesis.VSBI: 105.5,
        thesis.DSTART: 0,
    }
)
ASK_FOR_ON_SIGHT = general({thesis.MODE: b"OS", thesis.ACK: b"\x09"})
MODE_ACKNOWLEDGED = bytes.fromhex("01 2000 0D 0800 09")


def shows(colour, area, grid=TOUCH):
    def condition(image):
        counts = image.crop(grid.pixel_bounds(area)).getcolors(2**16)
        return any(rgb == COLOURS[colour] and count > 50 for count, rgb in counts)

    return condition


@pytest.fixture
def start(dmi, desktop, evc):
    def start(*options):
        options = ("--evc", evc.address, "--link-timeout", 600, "--mute", *options)
        return dmi.start("run", *options, DISPLAY=desktop.name), evc.accept()

    return start


def test_the_evc_drives_the_picture_and_a_click_comes_back_as_bytes(start, desktop):
    display, wire = start()
    wire.tell(planning(thesis.SPEEDS, {1000: 100, 2500: 60}))
    wire.tell(OVER_SPEED)
    desktop.wait_until(shows("orange", "B1"))
    desktop.wait_until(shows("PASP light", "D7"))
    wire.tell(ASK_FOR_ON_SIGHT)
    desktop.wait_until(shows("yellow", "C1"))
    desktop.click(TOUCH.pixel("C1"))
    assert wire.read() == MODE_ACKNOWLEDGED
    desktop.wait_until(lambda image: not shows("yellow", "C1")(image))
    assert display.stop().output() == ""


def test_the_keyboard_stands_in_for_the_hard_keys(start, desktop):
    _, wire = start("--layout", "softkey")
    wire.tell(ASK_FOR_ON_SIGHT)
    desktop.wait_until(shows("yellow", "H7", SOFTKEY))
    desktop.xdotool("search", "--name", "ETCS DMI", "windowfocus", "--sync")
    desktop.xdotool("key", "Return")
    assert wire.read() == MODE_ACKNOWLEDGED


def test_a_lost_evc_takes_its_speeds_along_and_is_reached_again(start, desktop, evc):
    display, wire = start()
    wire.tell(OVER_SPEED)
    desktop.wait_until(shows("orange", "B1"))
    wire.socket.close()
    desktop.wait_until(lambda image: not shows("orange", "B")(image))
    desktop.wait_until(shows("white", "texts"))
    assert evc.address in display.expect("trying again", "stderr")
    evc.accept().tell(OVER_SPEED)
    desktop.wait_until(shows("orange", "B1"))


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_scenario_runs_until_a_signal_ends_it_quietly(dmi, desktop, number):
    display = dmi.start("--mute", "--scenario", "tour", DISPLAY=desktop.name)
    desktop.wait_until(shows("PASP light", "D7"))
    desktop.wait_until(shows("grey", "B1"))
    assert display.stop(number).output() == ""


def test_a_replay_whose_long_recording_is_cut_says_so(dmi, desktop):
    path = write_long_recording(dmi.folder / "run.rec", 30)
    replay = dmi.start("replay", "run.rec", "--mute", "--paused", DISPLAY=desktop.name)
    desktop.wait_until(shows("background", "B1"))
    path.write_bytes(b"")
    desktop.xdotool("mousemove", 100, 100, "key", "End")
    complaint = replay.wait().complaint(1)
    assert complaint == "run.rec: it was overwritten or cut while it was being read"
