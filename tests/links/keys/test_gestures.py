"""Settings and isolation on the 24 keys: from the stand-in's terminal to the EVC's bytes."""

import pytest

from support.panel import patient_profile
from support.recordings import recording_to, replaying
from support.sub_window import SubWindow
from support.wire import field, message

pytestmark = pytest.mark.usefixtures("qapp")

ISOLATION = message(field(0x57, b"\x07"))  # DriverRequest, by the tables of the manual.
CHORD = "+language +autoBrightness 2 -language -autoBrightness"


def play(panel, moves):
    """`+key` goes down, `-key` comes up, and a number is seconds that pass."""
    for move in moves.split():
        if move[0] in "+-":
            (panel.key_down if move[0] == "+" else panel.key_up)(move[1:])
        else:
            panel.rig.advance(float(move))


def in_mode(rig, mode):
    rig.send(Mode=mode)
    rig.sent.clear()
    return rig


def windows(display):
    return [window.view().title for window in display.dialogues.stack.windows]


@pytest.mark.parametrize(
    ("mode", "before"), [("FS", ""), ("SB", "Driver ID"), (None, "")], ids=["FS", "SB", "no link"]
)
def test_language_held_for_two_seconds_opens_settings(screen, open_panel, mode, before):
    """8.6.1.6, 11.3.3.5"""
    panel = open_panel(screen)
    screen.send(Mode=mode) if mode else screen.disconnect()
    play(panel, "+language 1.9")
    assert SubWindow(screen).title == before
    play(panel, "0.2")
    assert SubWindow(screen).title == "Settings"
    play(panel, "30 -language")
    assert SubWindow(screen).title == "Settings"


@pytest.mark.parametrize(("mode", "key"), [("FS", "F5"), ("SB", "H6"), (None, "F5")])
def test_a_soft_key_opens_settings_too(softkey, open_panel, mode, key):
    """Table 18, 11.3.3.6"""
    softkey.send(Mode=mode) if mode else softkey.disconnect()
    open_panel(softkey).key(key)
    assert SubWindow(softkey).title == "Settings"


def test_a_shorter_press_or_one_over_another_window_opens_language(rig, open_panel):
    panel = open_panel(in_mode(rig, "FS"))
    play(panel, "+language 1.9 -language 5")
    assert windows(rig.display) == ["Language"]
    rig.press_button("close")
    rig.press_button("special")
    play(panel, "+language 3 -language")
    assert windows(rig.display) == ["Special", "Language"]


@pytest.mark.parametrize("mode", ["FS", "SB"])
@pytest.mark.parametrize(
    "moves",
    [CHORD, "+autoBrightness 0.9 +language 9.9 -autoBrightness 0.9 -language"],
    ids=["shortest", "slowest"],
)
def test_the_chord_asks_for_isolation_and_does_nothing_else(rig, open_panel, mode, moves):
    """5.6.1.1"""
    panel = open_panel(in_mode(rig, mode))
    before = rig.display.preferences.settings, windows(rig.display)
    play(panel, f"{moves} 20")
    assert rig.sent == ISOLATION
    assert (rig.display.preferences.settings, windows(rig.display)) == before


@pytest.mark.parametrize(
    "moves",
    [
        "+language +autoBrightness 1.9 -language 0.5 -autoBrightness",
        "+language +autoBrightness 10.1 -language -autoBrightness",
        "+language +autoBrightness 3 -language 1.1 -autoBrightness",
        "+language +autoBrightness 3 -language 60",
        "+language +autoBrightness 1 +louder 2 -louder -language -autoBrightness",
        "+language +autoBrightness 3 -language +language -language -autoBrightness",
    ],
    ids=["short", "long", "up apart", "one sticks", "a third key", "a bounce"],
)
def test_a_chord_that_fails_does_nothing(rig, open_panel, moves):
    before = rig.display.preferences.settings
    play(open_panel(in_mode(rig, "FS")), moves)
    assert (rig.sent, windows(rig.display), rig.display.preferences.settings) == (b"", [], before)


@pytest.mark.parametrize(
    "moves",
    [
        "+autoBrightness 1.1 +language 3 -language -autoBrightness",
        "+language 60 +autoBrightness 3 -autoBrightness -language",
        "+speedInfo +language +autoBrightness 3 -speedInfo -language -autoBrightness",
        "+language +speedInfo -speedInfo +autoBrightness 3 -language -autoBrightness",
    ],
)
def test_a_stuck_key_or_a_hand_on_the_keys_does_not_isolate(rig, open_panel, moves):
    play(open_panel(in_mode(rig, "FS")), moves)
    assert ISOLATION not in rig.sent


def test_unplugging_or_a_new_link_ends_the_chord_and_the_next_one_works(rig, open_panel):
    panel = open_panel(in_mode(rig, "FS"))
    play(panel, "+language +autoBrightness 3")
    panel.device.unplug()
    panel.wait_for(lambda: not panel.link.held)
    assert rig.sent == b""
    panel = open_panel(rig)
    play(panel, "+language +autoBrightness 3")
    rig.start_afresh()
    play(panel, "-language -autoBrightness")
    assert rig.sent == b""
    play(panel, CHORD)
    assert rig.sent == ISOLATION


def test_they_go_with_the_names_in_a_profile_that_knows_nothing_of_them(rig, open_panel, tmp_path):
    (file := tmp_path / "own.toml").write_text('[keys]\n3 = "language"\n9 = "autoBrightness"')
    play(open_panel(in_mode(rig, "FS"), patient_profile(file)), f"{CHORD} +language 2 -language")
    assert rig.sent.startswith(ISOLATION)
    assert windows(rig.display) == ["Settings"]


def test_both_are_recorded_and_replayed(rig, open_panel, tmp_path):
    with recording_to(tmp_path / "run.rec", rig):
        play(open_panel(in_mode(rig, "FS")), f"{CHORD} 1 +language 3 -language 1")
    assert ISOLATION.hex() in (tmp_path / "run.rec").read_text()
    with replaying(tmp_path / "run.rec") as replayer:
        display = replayer.display
        (isolate,) = (b for b in rig.display.buttons.live() if b.name == "isolate")
        replayer.seek(0.1)
        assert display.input.looks_pressed(isolate)
        for seconds, shown in ((6.5, ["Settings"]), (4.9, []), (5.1, ["Settings"])):
            replayer.seek(seconds)
            assert windows(display) == shown
        assert display.preferences.settings == rig.display.preferences.settings
