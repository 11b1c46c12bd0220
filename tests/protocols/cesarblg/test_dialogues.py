"""The EVC's own windows, worked by finger and by keys."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dmi.etcs import items
from support import cesarblg
from support.cesarblg import FS, OS, TR, entry, field, snapshot
from support.driver import DELAY, MAIN, SETTINGS, START, TRAIN_DATA, Finger, Keys
from support.rig import Rig


@pytest.fixture
def cab(screen):
    driver = Finger(screen) if screen.layout == "touch" else Keys(screen, screen)
    return screen, driver, cesarblg.attach(screen)


def work(screen, driver, *steps):
    """Each step is an action and the title that follows it."""
    for action, title in steps:
        action()
        screen.advance(0.6)
        assert driver.sees.title == title


def test_a_start_of_mission_with_a_refused_and_an_overruled_length(cab):
    screen, driver, evc = cab
    work(
        screen,
        driver,
        (driver.close, "Driver ID"),
        (lambda: driver.fill("47"), "Level"),
        (lambda: driver.fill(1), "Main"),
        (lambda: driver.select(START), "Main"),
        (lambda: driver.select(TRAIN_DATA), "Train data"),
        (lambda: driver.fill(2), "Train data"),
        (lambda: driver.fill("5000"), "Train data"),
    )
    assert driver.sees.echoes()["Length (m)"] == "++++"
    work(screen, driver, (lambda: driver.fill("1600"), "Train data"))
    assert driver.sees.echoes()["Length (m)"] == "++++"
    work(
        screen,
        driver,
        (lambda: driver.enter(DELAY), "Train data"),
        (lambda: driver.fill(True), "Train data"),
        (driver.complete, "Validate train data"),
    )
    entered = {"Train category": "FP2", "Length (m)": "1600", "Airtight": "Yes"}
    assert list(driver.sees.echoes().items()) == list(entered.items())
    work(
        screen,
        driver,
        (driver.enter, "Train running number"),
        (lambda: driver.fill("571"), "Main"),
        (lambda: driver.select(START), ""),
    )
    driver.acknowledge(DELAY)
    screen.advance(0.6)
    assert screen.picture().shows("MO09", "B7")
    names = {"driver_window": "47", "level_window": "Level 1", "trn_window": "571"}
    assert (evc.entered, evc.offences) == (entered | names, [])


def test_volume_is_the_displays_and_language_is_the_evcs(cab):
    screen, driver, evc = cab
    work(
        screen,
        driver,
        (driver.start_up_settings, "Settings"),
        (lambda: driver.select(2), "Volume"),
        (lambda: driver.fill(1), ""),
        (lambda: driver.open(SETTINGS), "Settings"),
        (lambda: driver.select(4), "System version"),
    )
    assert driver.sees.data_view() == [("Operated system version", "2.1")]
    work(
        screen,
        driver,
        (driver.close, ""),
        (lambda: driver.open(SETTINGS), "Settings"),
        (lambda: driver.select(1), "Language"),
    )
    driver.choose(2)
    assert driver.sees.value == "Deutsch"
    driver.enter()
    screen.advance(0.6)
    display = screen.display
    assert (display.preferences.settings.volume, display.state[items.LANGUAGE_ORDERED]) == (
        20,
        "de",
    )
    assert evc.offences == []


def test_the_hour_glass_disables_every_button(cab):
    screen, driver, evc = cab
    evc.window = {"active": "menu_main", "enabled": {"Level": True}, "hour_glass": True}
    screen.advance(0.3)
    driver.select(5)
    driver.close()
    screen.advance(0.3)
    assert driver.sees.is_waiting and evc.heard == []


def test_the_desks_keys_work_the_windows_and_acknowledge(softkey):
    evc = cesarblg.attach(softkey, starts_up=False)

    def press(key):
        for state in (1, 0):
            evc.say(f"{key}({state})")
            softkey.advance(0.6)

    press(f"keyF{MAIN}")
    assert Keys(softkey, softkey).sees.title == "Main"
    press("keyH3")
    evc.status["ModeAcknowledgement"] = OS
    softkey.advance(1.5)
    press("ackButton")
    assert (softkey.display.state.mode, softkey.display.dialogues.stack.top) == ("OS", None)


def test_an_unknown_window_is_drawn_by_its_type_and_answered_in_the_evcs_words(linked):
    window = entry("new_window", "Bremsen", field("Dicht", "YesNo") | {"Value": "Nein"})
    linked.feed(cesarblg.command("language(de)") + snapshot(window))
    assert linked.display.dialogues.stack.top.view().title == "Bremsen"
    linked.press_button("yes")
    sent = json.loads(linked.sent[12:].decode().removeprefix("json(").removesuffix(")"))
    assert (sent["WindowTitle"], sent["DataInputResult"]) == ("Bremsen", {"Dicht": "Nein"})


_EVENTS = [
    {"ModeAcknowledgement": TR, "CurrentMode": TR},
    {"BrakeAcknowledge": True},
    {"LevelTransition": {"Level": 2, "Acknowledge": True}},
    {"DisplayTAF": True, "CurrentMode": FS},
    None,
]
_STEP = st.tuples(st.integers(0, 40), st.sampled_from([0, 0, 0, 0.1, 0.5, 2.1]))


@settings(max_examples=60)
@given(st.booleans(), st.integers(0, 5), st.lists(_STEP, min_size=40, max_size=120))
def test_no_sequence_of_presses_sends_what_the_evc_does_not_expect(soft_keys, begin, steps):
    rig = Rig()
    rig.display.use_soft_keys(soft_keys)
    evc = cesarblg.attach(rig)
    if begin:
        evc.window = (cesarblg.TRAIN_DATA, cesarblg.NUMBER, {"active": "default"})[begin % 3]
        rig.advance(0.2)
    for number, (choice, seconds) in enumerate(steps):
        if choice >= 38:
            event = _EVENTS[number % len(_EVENTS)]
            evc.status.update(event) if event else evc.show_text(number, "Stop", asks=True)
        # Disabled buttons are pressed too. Those that end a step come more often.
        names = [button.name for button in rig.display.buttons.live() if button.name[:3] != "dim"]
        names += [name for name in names if name[:4] in ("data", "ente", "yes", "ack")] * 4
        rig.display.input.press(names[choice * 7 % len(names)], "finger")
        rig.advance(seconds)
        rig.display.input.release("finger")
    rig.advance(1)
    assert (evc.offences, rig.failures) == ([], [])
