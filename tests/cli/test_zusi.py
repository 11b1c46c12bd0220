"""`dmi --evc zusi://` through the real command, against the stand-in."""

from PIL import Image

from support import zusi
from support.areas import AREAS
from support.picture import COLOURS, Grid
from support.zusi import Zusi, cab, etcs

HUB = (242, 228)  # Inside the pointer's disc, below its digits.


def is_orange(image):
    return image.getpixel(HUB) == COLOURS["orange"]


def test_a_run_is_shown_answered_recorded_and_replayed(dmi, desktop):
    with Zusi(cab(etcs(zusi.announced_mode("OS"), permitted=80), speed=70)) as server:
        options = ("--record", "run.rec", "--link-timeout", 600, "--mute")
        display = dmi.start("--evc", server.address, *options, DISPLAY=desktop.name)
        server.send(cab(speed=83))
        desktop.wait_until(is_orange)
        desktop.click(Grid((800, 600), AREAS["touch"]).pixel("C1"))
        assert [server.next_input(), server.next_input()] == [zusi.KEY_DOWN, zusi.KEY_UP]
        assert display.stop().status == 0
    dmi.run("replay", "run.rec", "-o", "end.png").output()
    assert is_orange(Image.open(dmi.folder / "end.png").convert("RGB"))
    decoded = dmi.run("decode", "zusi", "run.rec").output()
    assert "announced_mode" in decoded and "command = 127" in decoded


def test_a_refusal_is_one_line(dmi):
    with Zusi(refusal=1) as server:
        display = dmi.start("--evc", server.address, "--mute", QT_QPA_PLATFORM="offscreen")
        display.expect("Zusi '3.5.9.0' has refused this display, with code 1", "stderr")
        assert "Traceback" not in display.stop().stderr
