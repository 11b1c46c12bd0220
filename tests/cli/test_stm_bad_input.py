"""Wrong STM files and messages, given to the real command."""

from contextlib import closing

import pytest

from dmi import resources
from support import stm_wire as wire
from support.stm import TcpStm


def position(**changes):
    values = {"id": 1, "x": 340, "y": 20, "width": 50, "height": 50} | changes
    pairs = ", ".join(f"{key} = {value}" for key, value in values.items())
    return f"touch.button_positions = [{{ {pairs} }}]"


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ('icons = [{ id = 1, file = "lamp.bmp" }]', ["icons[0].file", "lamp.bmp", "No such file"]),
        (position(x=640), ["touch.button_positions[0]", "x: 640 is outside 0 to 639"]),
        (position(x=600), ["touch.button_positions[0]", "650 is off the grid", "640"]),
        (position(x=300, y=400), ["button_positions[0]", "over the text messages", "54 to 334"]),
        ("buttons = [{ id = 1, font_size = 61 }]", ["buttons[0]", "font_size: 61", "8 to 60"]),
    ],
)
def test_it_is_refused_at_the_start(dmi, line, words):
    file = dmi.write("stm.toml", f"nid_stm = 20\n{line}")
    complaint = dmi.run("--stm-listen", 0, "--stm-config", file).complaint()
    assert complaint.startswith("stm.toml, line 2: ")
    assert [word for word in words if word.lower() not in complaint.lower()] == []


def test_two_files_for_one_stm(dmi):
    mine = dmi.write("mine.toml", "nid_stm = 33")
    complaint = dmi.run("--stm-config", resources.STM_CONFIGS, "--stm-config", mine).complaint()
    assert complaint.startswith("mine.toml, line 1: nid_stm: 33 is configured in")


def test_wrong_messages_are_logged_and_the_connection_goes_on(dmi):
    evc = dmi.start("evc", "national", "--loop", "--listen", 0)
    display = dmi.start("--evc", evc.expect("Listening").split()[-1], "--stm-listen", 0, "--mute")
    port = int(display.expect("listening for STMs", "stderr").rpartition(":")[2])
    with closing(TcpStm(port, 33)) as stm:
        stm.send()
        evc.expect("STMMessage")
        for packet, line in (
            (wire.packet(39), "a message is dropped: packet 39"),
            (wire.text(1, b"\xff"), "text 1: its text is not UTF-8"),
            (wire.buttons(wire.entry(2, 1)), "button 2: the id is not configured"),
            (wire.buttons(wire.entry(1, 2)), "button 1: there is no position 2"),
            (wire.buttons(wire.entry(1, 1, icon=99)), "button 1: there is no icon 99"),
        ):
            stm.send(packet)
            display.expect(f"dmi: STM 33: {line}", "stderr")
        stm.send(wire.text(1, "Still here"))
        display.expect("Still here")
    result = display.stop()
    assert (result.status, "Traceback" in result.stderr) == (0, False)
