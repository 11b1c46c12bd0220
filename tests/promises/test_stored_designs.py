"""A designer's own layout, and an STM's configuration with its icon and its sound."""

import pytest
from PIL import Image

from support import stm_wire
from support.hearing import capturing, samples_in, strongest
from support.promises import connect_to, probed
from support.systems import needs_alsa

LAYOUT = ("--layout", "stored/layout/Mine.qml")
# From tables 4 and 19 of the specification.
ORANGE, WHITE, BLUE = (234, 145, 0), (255, 255, 255), (0, 0, 234)
RED, GREEN, LIGHT_RED, LIGHT_GREEN = (191, 0, 2), (0, 234, 0), (255, 96, 96), (96, 255, 96)


def test_a_layout_draws_what_it_binds_to(dmi):
    files = ("stored/scenario.txt", "--planning", "stored/planning.txt")
    result = dmi.run("snapshot", *files, *LAYOUT, "--at", 7, "--size", "640x480", "-o", "a.png")
    assert (result.status, result.stderr) == (0, "dmi: the mode is FS\n")
    picture = Image.open(dmi.folder / "a.png").convert("RGB")

    def length_of(colour, y):
        return [picture.getpixel((x, y)) for x in range(400, 640)].count(colour)

    assert (length_of(ORANGE, 110), length_of(BLUE, 140)) == (124, 120)
    assert length_of(WHITE, 205) == len('Pozor, "výluka"')
    assert [picture.getpixel((x, 40)) for x in (420, 470)] == [RED, GREEN]
    assert [picture.getpixel((x, 302)) for x in (441, 526)] == [LIGHT_GREEN, LIGHT_RED]
    assert ORANGE in [colour for _, colour in picture.crop((54, 15, 334, 315)).getcolors(2**16)]


def test_a_layout_tells_the_size_of_its_own_text_box(dmi):
    dmi.write("texts.txt", "Mode FS\nTextMsg one\nTextMsg three\nTextMsg sixteen\n")
    assert dmi.run("snapshot", "texts.txt", *LAYOUT, "--size=640x480", "-o", "a.png").status == 0
    picture = Image.open(dmi.folder / "a.png").convert("RGB")
    assert [picture.getpixel((401, y)) == WHITE for y in (205, 225, 245)] == [True, True, False]


def test_a_layout_works_a_button_by_signals(dmi, evc):
    display = dmi.start(*evc.options, *LAYOUT, "--mute")
    evc.send(Mode="SH", Vtrain=0.0, TextID=5, TextMsg="Hello", Ack="TextMsg")
    assert evc.expect("Ack") == {"TextID": 5, "Ack": "TextMsg"}
    said = display.stop().stderr
    assert "the mode is SH" in said
    assert "released while the request is text" in said  # So the two before did not answer it.
    assert "heard the release of ack 3" in said
    assert ".qml" not in said


@pytest.mark.parametrize(
    ("soft_keys", "lamp_x", "button", "moved"),
    [
        (False, 400, [580, 15, 60, 50], ["F1", 580, 265]),
        (True, 420, [0, 430, 64, 50], ["F1", 320, 430]),
    ],
)
@needs_alsa
def test_an_stm_configuration_gives_its_places_styles_icon_and_sound(
    dmi, evc, soft_keys, lamp_x, button, moved
):
    if soft_keys:
        probe = (dmi.folder / "Probe.qml").read_text()
        dmi.write("Probe.qml", probe.replace("id: root", "id: root; property bool softKeys: true"))
    heard = dmi.folder / "heard.raw"
    display = dmi.start(
        *evc.options,
        *("--stm-listen", 0, "--stm-config", "stored/stm", "--layout", "Probe.qml"),
        ALSA_CONFIG_PATH=str(dmi.folder / dmi.write("asound.conf", capturing(heard))),
    )
    with connect_to(display.expect("listening for STMs", "stderr")) as stm:
        evc.send(Mode="SN", ETCSLevel="NTC", NTCName="Mirel", Vtrain=42.0)
        display.expect("mode SN")
        objects = (
            stm_wire.indicators(stm_wire.entry(1, 5, caption="60", icon=3)),
            stm_wire.buttons(stm_wire.entry(2, 6, caption="Go")),
        )
        horn = stm_wire.sound(4, stm_wire.ONCE)
        stm.sendall(stm_wire.message(9, stm_wire.state(stm_wire.DA), *objects, horn))
        assert strongest(samples_in(heard, 800), 8000, range(250, 4000, 250)) == 1000
        evc.send(TextMsg="Drawn")
        display.expect("Drawn")
        shown = probed(display.stop())
    assert sorted(shown["stm"]) == [
        ["60", lamp_x, 25 if soft_keys else 40, 80, 80, 16, "left", "lower"],
        ["Go", *button, 12, "right", "upper"],
    ]
    assert (shown["speed"][2], shown["stmStyle"], shown["moved"]) == (140, [True, True], [moved])
    assert shown["icons"] == [[16, 12]]
