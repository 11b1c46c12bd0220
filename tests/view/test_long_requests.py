"""A text that is too long for its area is all shown before it can be acknowledged."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi import resources
from dmi.model.texts import TextBox
from support import stm_wire
from support.labels import shown_labels
from support.recordings import recording_to, replaying
from support.rig import Rig
from support.stm import NATIONAL, LocalStm

WORDS = [str(number) * 7 for number in range(20, 31)]  # A line each.
LONG = " ".join(WORDS)
ANSWER = [{"Ack": "TextMsg"}]
# A designer's layout with room for one line, and no buttons to scroll.
ONE_LINE = """import QtQuick
import Dmi
Item { width: 640; height: 480; TextMessages { x: 54; y: 365; height: 20 } }
"""


def drawn(screen):
    return [label.text for label in shown_labels(screen) if label.is_message]


def read_until_answered(screen, press, answers):
    """All the words that were in sight at some press."""
    seen = []
    for _ in WORDS:
        seen += " ".join(drawn(screen)).replace("…", "").split()
        press()
        if answers():
            return list(dict.fromkeys(seen))
    raise AssertionError("it was never acknowledged")


def test_the_ack_turns_the_pages_and_acknowledges_only_the_last(screen):
    room = 5 if screen.layout == "touch" else 4  # 8.2.3.4.2 and 3
    screen.send(TextMsg=LONG, Ack="TextMsg")
    for first in (0, room):
        *whole, last = WORDS[first : first + room]
        assert drawn(screen) == [*whole, f"{last}…"]
        assert screen.picture().shows("NA14", "E11")
        screen.operate("E6", "H7")
        assert screen.answers() == []
    assert drawn(screen) == WORDS[-room:]
    assert screen.picture().shows("NA16", "E11")
    screen.operate("E6", "H7")
    assert screen.answers() == ANSWER


def test_h7_flashes_throughout_but_says_ack_only_at_the_end(softkey):
    softkey.send(TextMsg=LONG, Ack="TextMsg")
    for symbol in ("NA23", "NA23", "DR04"):
        picture = softkey.picture()
        assert picture.shows(symbol, "H7")
        assert picture.colour(softkey.areas["H7"].at(1, 10)) == "yellow"  # 5.4.1.6
        softkey.key("H7")


def test_the_arrows_scroll_it_and_what_was_read_stays_read(screen):
    screen.send(TextMsg=LONG, Ack="TextMsg")
    for first in range(1, 5):
        screen.operate("E11", "H6")
        assert drawn(screen)[0] == WORDS[first]
    screen.operate("E11", "H6", hold=3)
    screen.operate("E10", "H5", hold=5)
    assert (drawn(screen)[0], screen.answers()) == (WORDS[0], [])
    screen.operate("E6", "H7")
    assert screen.answers() == ANSWER


@pytest.mark.parametrize("name", ["Halves", "SpeedHalf", "OneLine"])
@pytest.mark.parametrize("by_touch", [True, False])
def test_other_layouts_by_touch_and_by_the_desks_key(open_screen, tmp_path, name, by_touch):
    (tmp_path / "OneLine.qml").write_text(ONE_LINE)
    screen = open_screen(
        file=(tmp_path if name == "OneLine" else resources.LAYOUTS) / f"{name}.qml"
    )
    screen.send(TextMsg=LONG, Ack="TextMsg")
    press = (lambda: screen.tap((250, 375))) if by_touch else (lambda: screen.key("Space"))
    assert read_until_answered(screen, press, screen.answers) == WORDS


def test_beside_a_menu_whose_window_has_the_arrows(screen):
    screen.send(Mode="FS", Vtrain=0)
    screen.press_button("special")
    screen.send(TextMsg=LONG, Ack="TextMsg")
    assert read_until_answered(screen, lambda: screen.operate("E6", "H7"), screen.answers) == WORDS


def test_an_stms_text(softkey):
    words = ["W" * 7, "M" * 7, "O" * 7, "Q" * 7, "G" * 7]
    softkey.send(**NATIONAL)
    stm = LocalStm(softkey)
    stm.send(stm_wire.text(1, " ".join(words), ack=1))
    assert read_until_answered(softkey, lambda: softkey.key("H7"), stm.answers) == words


def test_a_system_status(open_screen):
    screen = open_screen("softkey", catalogues=lambda language: {"{name} failed": LONG})
    screen.send(SysStatusNTC="LS", SysStatus="NTCFailed")
    assert read_until_answered(screen, lambda: screen.key("H7"), screen.answers) == WORDS


def test_each_request_is_read_from_its_start(rig):
    for _ in range(2):
        rig.send(TextMsg=LONG, Ack="TextMsg")
        rig.advance(1)  # 5.4.1.9
        assert rig.texts()[0] == WORDS[0]
        for _page in range(3):
            assert rig.answers() == []
            rig.acknowledge()
        assert rig.answers() == ANSWER


@given(st.text("ab ", min_size=1, max_size=80).filter(str.strip), st.integers(1, 5))
def test_no_letter_is_lost_to_the_dots_and_every_line_fits(text, room):
    rig = Rig()
    rig.display.texts.set_box(TextBox(room, 6, lambda line, bold: len(line)))
    rig.send(TextMsg=text, Ack="TextMsg")
    lines = rig.texts()
    while rig.texts()[-1].endswith("…"):
        rig.press_button("textDown")
        lines.append(rig.texts()[-1])
    assert "".join(lines).replace("…", "").replace(" ", "") == text.replace(" ", "")
    assert max(map(len, lines)) <= 6


@pytest.mark.parametrize("button", ["ack", "H7"])
def test_a_scenarios_press_needs_no_reading(rig, button):
    rig.send(TextMsg=LONG, Ack="TextMsg")
    rig.display.input.activate(button)
    assert rig.answers() == ANSWER


@pytest.mark.parametrize("layout", [None, "touch", "softkey"])
@pytest.mark.parametrize("has_pages", [True, False])
def test_a_replay_acknowledges_when_the_driver_did(softkey, tmp_path, layout, has_pages):
    """An older recording has only the press that acknowledged."""
    path = tmp_path / "run.rec"
    with recording_to(path, softkey):
        softkey.send(TextMsg=LONG, Ack="TextMsg")
        for _ in range(3):
            softkey.advance(1)
            softkey.key("H7")
        softkey.advance(1)
    entries = path.read_text().splitlines(keepends=True)
    path.write_text("".join(line for line in entries if has_pages or "readOn" not in line))
    with replaying(path, layout) as opened:
        replayer = opened[0] if layout else opened
        for seconds, is_open in ((2.5, True), (3.5, False), (1.5, True)):
            replayer.seek(seconds)
            assert (replayer.display.requests.shown is not None) == is_open
