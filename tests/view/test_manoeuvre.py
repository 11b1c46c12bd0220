"""Supervised Manoeuvre on the default window (8.2.3.10), and its scenario in every layout."""

from itertools import groupby

import pytest

from dmi import resources
from dmi.app.scenarios import scenario_named
from dmi.links.local.evc import play_locally
from support.labels import shown_texts
from support.picture import Picture
from support.recordings import recording_to, replaying

FORWARD = {"Mode": "SM", "SMDirection": "Forward"}


def test_the_direction_shows_in_b8_in_sm_only(screen):
    screen.send(**FORWARD)
    picture = screen.picture()
    assert picture.shows("MO24", "B7")
    assert picture.shows("SM01", "B8")
    screen.send(SMDirection="Backward")
    assert screen.picture().shows("SM02", "B8")
    screen.send(Mode="TR")
    assert screen.picture().is_empty("B8")
    screen.send(Mode="SM", SMDirection=None)
    assert screen.picture().is_empty("B8")


def test_a_lost_link_takes_the_direction_away(touch):
    touch.send(**FORWARD)
    touch.disconnect()
    assert touch.picture().is_empty("B8")
    touch.connect()
    touch.send(Mode="SM")
    assert touch.picture().is_empty("B8")


def test_only_a_change_of_direction_sounds(rig):
    """8.2.3.10.4"""
    heard = []
    for items in (
        FORWARD,
        FORWARD,
        {"SMDirection": "Backward"},
        {"SMDirection": None},
        {"SMDirection": "Forward"},
        {"Mode": "SH", "SMDirection": "Backward"},
        {"Mode": "SM"},
    ):
        rig.send(**items)
        rig.advance(1)
        heard.append(rig.sounds())
    assert heard == [[], [], ["info"], [], ["info"], [], []]


def test_the_recorder_is_told_of_the_symbols(rig):
    rig.send(**FORWARD, ReportsWanted=True)
    assert rig.answers()[-1] == {"SymbolsShown": "MO24,SM01"}


@pytest.mark.parametrize(
    ("name", "width", "left"),
    [("Halves", 640, 334), ("SpeedHalf", 334, 0), ("PlanningHalf", 306, 0)],
)
def test_the_halves_take_a_request_and_show_the_answer(open_screen, name, width, left):
    screen = open_screen(size=(width, 480), file=resources.LAYOUTS / f"{name}.qml")
    screen.grid.scale, screen.grid.origin = 1, (0, 0)
    screen.send(Mode="FS", ETCSLevel="2", RadioConn="Up", Vtrain=0, SafeConsistLength=180)
    screen.display.input.activate("main")  # The speed half has no button for it.
    screen.advance(0)
    screen.tap((left + 70, 325), hold=2)  # Button 11 of table 20.
    assert screen.answers() == [{"DriverRequest": "InitiateSM"}]
    screen.send(**FORWARD)
    assert "Exit SM" not in shown_texts(screen)
    assert screen.picture().shows("SM01", "B8") == (name != "PlanningHalf")


@pytest.mark.parametrize("soft_keys", [False, True])
def test_the_scenario_goes_through_the_dialogue_by_itself(rig, soft_keys):
    display, seconds, requests, seen = rig.display, scenario_named("manoeuvre"), [], []
    display.use_soft_keys(soft_keys)
    player = play_locally(rig.clock, display, seconds)
    player.on_answer = lambda message: requests.extend(field.value for field in message.fields)
    for _ in seconds:
        rig.advance(1)
        if display.supervision.speed:
            assert display.dialogues.stack.top is None
            seen.append((display.state.mode, display.state.authorised_direction))
    assert requests == ["InitiateSM", "ContinueSM", "ContinueSM", "ExitSM"]
    assert [run for run, _ in groupby(seen)] == [
        ("FS", None),
        ("SM", "Forward"),
        ("SM", "Backward"),
    ]


def test_the_scenario_answers_a_driver_who_does_not_wait_for_it(touch):
    play_locally(touch.clock, touch.display, scenario_named("manoeuvre"))
    touch.advance(5)
    touch.tap("F1")
    touch.tap((400, 340), hold=2)
    touch.advance(4.5)
    assert touch.picture().shows("SM01", "B8")
    assert touch.messages() == ["Entering SM"]
    assert "Exit SM" not in shown_texts(touch)


def test_a_replay_shows_what_the_scenario_showed(open_screen, tmp_path):
    screen, pictures = open_screen("softkey"), {}
    with recording_to(tmp_path / "run.rec", screen):
        play_locally(screen.clock, screen.display, scenario_named("manoeuvre"))
        for moment in (23.5, 30.5, 75.5, 102.5):  # Waiting, forward, refused and backward.
            screen.advance(moment - screen.clock.now())
            pictures[moment] = screen.picture()
        screen.advance(1)
    assert pictures[102.5].shows("SM02", "B8")
    with replaying(tmp_path / "run.rec", "softkey") as (replayer, window):
        for moment, picture in reversed(pictures.items()):
            replayer.seek(moment)
            replayed = Picture(window.picture(), screen.grid)
            for place in ("B7", "B8", (334, 0, 306, 300)):
                assert replayed.crop(place) == picture.crop(place), (moment, place)
