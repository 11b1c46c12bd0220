"""The ATO selector (11.3.14), and what ATO means for sounds, messages and reports."""

import pytest


def open_selector(rig):
    rig.press_button("settings")
    rig.press_button("ATO")
    return rig.display.dialogues.stack.top.view()


def choose(rig, key):
    for name in (key, "data1"):
        rig.press_button(name)


def test_the_selector_proposes_its_position_and_returns_to_settings(rig):
    rig.send(Mode="AD", Vtrain=80, ATOSelector="On")
    view = open_selector(rig)
    assert (view.title, view.fields[0].text) == ("ATO selector", "On")
    keys = [button.label for button in rig.display.buttons.live() if button.name[:3] == "key"]
    assert keys == ["Stand-by", "On"]  # Table 43a
    choose(rig, "key1")
    assert rig.answers() == [{"ATOSelector": "StandBy"}]
    assert rig.display.dialogues.stack.top.view().title == "Settings"  # Table 54, S8


@pytest.mark.parametrize(("told", "is_shown"), [({"ATOSelector": "On"}, True), ({}, False)])
def test_the_drivers_choice_counts_only_if_the_evc_tells_no_position(rig, told, is_shown):
    rig.send(Mode="FS", ATOStatus="Ready", **told)
    open_selector(rig)
    choose(rig, "key1")
    assert (rig.display.input.find("engage") is not None) == is_shown
    rig.start_afresh()
    rig.send(Mode="FS", ATOStatus="Ready")
    assert rig.display.input.find("engage")


def test_the_selector_needs_an_evc(rig):
    rig.disconnect()
    assert open_selector(rig).title == "Settings"


@pytest.mark.parametrize(
    "end", [{"ATOWarning": False}, {"Mode": "FS"}, {"ATOSelector": "StandBy"}, None]
)
def test_the_warning_sounds_while_it_is_requested(rig, end):
    """8.5.1.7. None is a lost link."""
    rig.send(Mode="AD", ATOWarning=True)
    rig.send(Vtrain=80, ATOWarning=True)
    assert rig.sounds() == ["warning repeated"]
    rig.send(**end) if end else rig.disconnect()
    assert "warning stopped" in rig.sounds()


def test_a_warning_status_sounds_as_soon_as_the_driver_takes_over(rig):
    rig.send(Mode="AD", Supervision1="TSM", Supervision2="WaS")
    assert rig.sounds() == []
    rig.send(Mode="FS")
    assert rig.sounds() == ["warning repeated"]


def test_which_system_statuses_last_into_ad(rig):
    """Tables 68 and 70, with SUBSET-026 4.7.2."""
    started = ("EnteringFS", "RunawayMovement", "ATONeedsData")
    rig.send(*(("SysStatus", code) for code in started), Mode="FS")
    assert len(rig.messages()) == 3
    rig.send(Mode="AD")
    assert rig.messages() == ["ATO needs data"]
    rig.send(Mode="SH")
    assert rig.messages() == []


def test_the_recorder_is_told_the_symbols(rig):
    rig.send(Mode="AD", ATOStatus="Engaged", TrainHold=True, Doors="Close", ReportsWanted=True)
    assert {"SymbolsShown": "ATO03,ATO09,ATO14,MO23"} in rig.answers()
