"""What the EVC said stays as it said it, and no caller has to refresh the display."""

from dmi.etcs import items
from dmi.etcs.terms import Level
from dmi.model.dial import Dial
from dmi.model.publisher import Change
from dmi.model.texts import TextBox


def test_an_answer_to_track_ahead_free_leaves_the_evcs_word_alone(rig):
    rig.send(Mode="OS", TrackAheadFree=True)
    rig.press_button("trackAheadFree")
    assert rig.display.input.find("trackAheadFree") is None
    assert rig.display.state[items.TRACK_AHEAD_FREE] is True
    rig.send(TrackAheadFree=True)
    assert rig.display.input.find("trackAheadFree")


def test_an_acknowledged_level_is_announced_without_the_evcs_word(rig):
    rig.send(Mode="FS", ETCSLevel="1")
    rig.send(ETCSLevel="0", Ack="ETCSLevel")
    rig.acknowledge()
    assert rig.display.driver.announced_level is Level.L0
    assert not rig.display.state.was_sent(items.LEVEL_ANNOUNCED)


def test_every_input_is_published_by_itself(rig):
    display, changes = rig.display, []
    rig.advance(0)
    display.observers.append(changes.append)
    for change in (
        lambda: display.preferences.change(language="de"),
        lambda: display.texts.set_box(TextBox(lines=4)),
        lambda: display.use_dial(Dial(400)),
        lambda: display.use_soft_keys(True),
    ):
        change()
        rig.advance(0)
        assert changes.pop() == Change.EVERYTHING
