import re
from pathlib import Path

from PIL import Image

from dmi.app import glossary
from dmi.codec.evc_items import MODE, TRACK_CONDITION
from support import thesis
from support.command import NO_SCREEN
from support.picture import COLOURS
from support.systems import needs_x11


def pictures_named(dmi, output):
    named = [Path(line.strip()) for line in output.splitlines() if line.endswith(".png")]
    assert named == sorted(dmi.temporary.glob("*/*.png"))
    return {path.stem[3:]: Image.open(path).convert("RGB") for path in named}


def test_the_demo_is_told_in_words_and_pictures(dmi):
    demo = dmi.start()
    for stage in ("level 2", "on sight", "Pictures"):  # Patience counts from line to line.
        demo.expect(stage)
    output = demo.wait().output()
    assert output.startswith(f"There is no screen ({NO_SCREEN})")
    story = (
        "full supervision",
        "release speed",
        "level 2",
        "on sight",
        "cab signal red",
        "Javorná",
    )
    assert re.search(".*".join(story), output.partition("Pictures")[0], re.DOTALL)
    pictures = pictures_named(dmi, output)
    assert len({picture.tobytes() for picture in pictures.values()}) >= 15
    # The pointer's hub.
    assert pictures["release-speed-monitoring"].getpixel((242, 231)) == COLOURS["yellow"]
    assert pictures["on-sight"].getpixel((242, 231)) == COLOURS["grey"]


def test_so_is_a_scenario(dmi):
    output = dmi.run("--scenario", "tour").output()
    assert output.startswith(f"There is no screen ({NO_SCREEN})")
    story = ("full supervision", "over-speed", "intervention", "release speed", "on sight")
    assert re.search(".*".join(story), output.partition("Pictures")[0], re.DOTALL)

    pictures = pictures_named(dmi, output)
    assert len({picture.tobytes() for picture in pictures.values()}) >= 8
    for moment, colour in ("over-speed", "orange"), ("intervention", "red"):
        assert pictures[moment].getpixel((242, 231)) == COLOURS[colour]  # The pointer's hub.


@needs_x11
def test_a_display_variable_that_leads_nowhere_is_no_screen(dmi):
    output = dmi.run("--scenario", "ceiling", DISPLAY="nonsense").output()
    assert output.startswith("There is no screen (the X server nonsense does not answer)")


def test_an_outside_evc_is_narrated(dmi, evc):
    display = dmi.start("--evc", evc.address, "--mute", "--link-timeout", 600)
    evc.accept().tell(thesis.general({thesis.MODE: b"SH", thesis.VTRAIN: 25}))
    assert display.expect("km/h").endswith(" 25 km/h  mode SH (shunting)")
    assert "no screen" in display.stop().complaint(0)


def test_the_narrator_has_words_for_every_mode_and_track_condition():
    assert set(glossary.MODES) == set(MODE.names)
    assert set(glossary.TRACK_CONDITIONS) == set(TRACK_CONDITION.names.values())
