"""An STM behind the EVC."""

import base64

from dmi.codec import stm
from dmi.codec.stm_packets import Nid, State
from support.cesarblg import SN, command, notice, snapshot

LZB = 9
_IN_SN = snapshot(CurrentMode=SN, CurrentLevel=4, CurrentNTC=LZB, AllowedSpeedMpS=1000)
_ACTIVE = stm.packet(Nid.STATE_REPORT, NID_STMSTATE=int(State.DA))


def relayed(*packets):
    return command(f"stmData({base64.b64encode(stm.encode(LZB, _ACTIVE, *packets)).decode()})")


def in_latin_1(text):
    return text.encode("latin-1").decode(errors="surrogateescape")


def sent_packets(rig):
    texts = bytes(rig.sent).split(b"stmData(")[1:]
    frames = (base64.b64decode(text.partition(b")")[0]) for text in texts)
    return [packet for frame in frames for packet in stm.decode(frame).packets]


def test_its_captions_are_latin_1_and_a_press_is_a_set_bit(linked):
    button = {"NID_BUTTON": 3, "NID_BUTPOS": 1, "NID_ICON": 0, "M_BUT_ATTRIB": 0b1000010000}
    buttons = stm.packet(Nid.BUTTONS, buttons=[button | {"X_CAPTION": in_latin_1("Ã©Prüf")}])
    linked.feed(_IN_SN + relayed(buttons))
    assert [one.caption for one in linked.display.stms.active.objects.shown.values()] == ["Ã©Prüf"]
    (shown,) = [one for one in linked.display.buttons.live() if one.is_placed]
    linked.press_button(shown.name)
    events = [packet.values["events"][0] for packet in sent_packets(linked)]
    assert [(one["NID_BUTTON"], one["Q_BUTTON"]) for one in events] == [(3, 1), (3, 0)]


def test_its_text_is_acknowledged_to_it_and_goes_with_the_desk(linked):
    text = {"NID_XMESSAGE": 5, "M_XATTRIBUTE": 1, "Q_ACK": 1, "X_TEXT": in_latin_1("Störung")}
    linked.feed(_IN_SN + relayed(stm.packet(Nid.TEXT, **text)))
    assert linked.messages() == ["Störung"]
    linked.acknowledge()
    assert [(one.nid, one.values) for one in sent_packets(linked)] == [(40, {"NID_XMESSAGE": 5})]
    linked.feed(notice(False) + notice(True) + _IN_SN)
    assert (linked.display.stms.active, linked.messages()) == (None, [])


def test_a_damaged_message_is_dropped_alone(linked):
    linked.feed(_IN_SN + command("stmData(CQ)") + command("stmData(CQkJ)") + relayed())
    assert linked.failures == [] and linked.display.stms.active.nid == LZB
