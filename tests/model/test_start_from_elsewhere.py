"""DataValid and CabActive: a mission that this display does not start by itself."""

from dmi.etcs.terms import Topic
from support.rig import Rig


def title(rig):
    top = rig.display.dialogues.stack.top
    return top and top.view().title


def in_start_up():
    rig = Rig()
    rig.send(Mode="SB", Vtrain=0.0, DataValid=False, CabActive=True)
    assert title(rig) == "Driver ID"
    return rig


def test_valid_data_ends_the_start_up_and_lets_the_request_show():
    rig = in_start_up()
    rig.send(Mode="SR", Ack="Mode")
    rig.advance(2)
    assert rig.display.requests.shown is None
    rig.send(DataValid=True, ETCSLevel="1")
    rig.advance(1)
    assert title(rig) is None
    assert rig.display.requests.shown_subject(Topic.MODE) == "SR"


def test_a_late_display_can_start_the_mission():
    rig = Rig()
    rig.send(Mode="SB", Vtrain=0.0, ETCSLevel="1", DataValid=True)
    assert title(rig) is None
    rig.press_button("main")
    rig.press_button("Start")
    assert rig.answers() == [{"GenCommand": "Start"}]


def test_closing_the_cab_ends_the_start_up_and_opening_it_begins_another():
    rig = in_start_up()
    rig.send(CabActive=False)
    assert title(rig) is None
    rig.send(CabActive=True)
    assert title(rig) == "Driver ID"
