"""What the display reports for a juridical recorder, and that it does so only when asked."""

import pytest

from support.rig import Rig


def reported(rig, item):
    return [answer[item] for answer in rig.answers() if item in answer]


@pytest.fixture
def asked():
    rig = Rig()
    rig.send(ReportsWanted=True, Mode="OS", ETCSLevel="1", Vtrain=0.0)
    return rig


def test_an_evc_that_does_not_ask_hears_nothing():
    rig = Rig()
    rig.send(Mode="OS", ETCSLevel="1", Supervision2="WaS", GeoPos=5, TextMsg="Wet rails")
    for name in ("speedInfo", "position", "main", "TrainData"):
        rig.press_button(name)
    assert "warning repeated" in rig.sounds()
    assert rig.answers() == []


def test_each_connection_begins_with_the_language_and_the_symbols(asked):
    first = [{"Language": "en"}, {"SymbolsShown": "LE03,MO07"}]
    assert asked.answers() == first
    asked.start_afresh()
    asked.send(ReportsWanted=True, Mode="OS", ETCSLevel="1")
    assert asked.answers() == first


def test_symbols_are_reported_when_they_change(asked):
    asked.answers()
    asked.send(Brake=True, TrackCond="TC35", TunnelSA=300.0)
    asked.send(Vtrain=5.0)
    asked.press_button("tunnel")
    asked.send(Brake=False, TunnelSA=0.0)
    assert reported(asked, "SymbolsShown") == [
        "DR05,LE03,MO07,ST01,TC35",
        "LE03,MO07,ST01,TC35,TC37",
        "LE03,MO07,TC35,TC36",
    ]


@pytest.mark.parametrize(
    ("button", "subject"),
    [("speedInfo", "SpeedInfo"), ("tunnel", "Tunnel"), ("position", "Position")],
)
def test_showing_and_hiding(asked, button, subject):
    asked.send(GeoPos=5, TunnelSA=300.0)
    asked.press_button(button)
    asked.press_button(button)
    assert reported(asked, "DriverAction") == [f"Show{subject}", f"Hide{subject}"]


def test_scrolling_and_opening_the_train_data(asked):
    asked.send(*[("TextMsg", f"Text {number}") for number in range(7)])
    for name in ("textDown", "textUp", "main", "TrainData"):
        asked.press_button(name)
    assert reported(asked, "DriverAction") == ["ScrollDown", "ScrollUp", "EnterTrainData"]


def test_sounds_are_reported_as_they_begin(asked):
    asked.send(Mode="FS", Supervision1="CSM", Supervision2="NoS")
    asked.send(Supervision1="TSM", Supervision2="IndS", Vtarget=0.0)
    asked.send(Supervision2="OvS")
    asked.send(Supervision2="WaS")
    asked.send(Supervision2="WaS", Vtrain=9.0)
    assert reported(asked, "SoundPlayed") == ["Sinfo", "S1", "S2"]
