"""What meets an internal error, or ends a link, is in the recording, and that still plays."""

import pytest

from dmi.etcs import items
from dmi.links import stm_session
from dmi.model.buttons import ButtonInput
from dmi.model.planning import Planning
from dmi.model.stm.function import StmFunction
from dmi.protocols import native
from dmi.recording.file import Recording
from dmi.report.analysis import analyse
from support import stm_wire, thesis
from support.recordings import recording_to, replaying
from support.stm import NATIONAL, LocalStm
from support.wire import field, message, real

POSITION = message(field(thesis.DSTART, real(5)))
STATE_REPORT = stm_wire.message(20, stm_wire.state(stm_wire.DA))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "run.rec"


def fault(*arguments):
    raise ZeroDivisionError


def words(path, kind):
    return [entry.words for entry in Recording(path).entries() if entry.kind == kind]


@pytest.mark.parametrize(
    ("owner", "name", "act", "kind", "said"),
    [
        (Planning, "move_to", lambda rig: rig.feed(POSITION), "evc", POSITION.hex()),
        (StmFunction, "receive", lambda rig: LocalStm(rig).send(), "stm", STATE_REPORT.hex()),
        (StmFunction, "connect", lambda rig: LocalStm(rig).send(), "stm-open", "20"),
        (ButtonInput, "_tap", lambda rig: rig.display.keys.press("dim"), "press", "dim key dim"),
    ],
)
def test_an_input_that_raises_is_recorded_and_its_replay_goes_on(
    rig, path, monkeypatch, caplog, owner, name, act, kind, said
):
    with recording_to(path, rig):
        rig.send(**NATIONAL)
        monkeypatch.setattr(owner, name, fault)
        with pytest.raises(ZeroDivisionError):
            act(rig)
        rig.advance(1)
        rig.send(Vtrain=42)
    assert said in words(path, kind)
    with replaying(path) as replayer:
        replayer.seek(1)
        assert replayer.display.state[items.TRAIN_SPEED] == 42
    assert "internal error in test_faults.py" in caplog.text
    assert analyse(Recording(path)).samples[-1].speed == 42


def test_a_timer_that_raises_does_not_end_a_replay(rig, path, monkeypatch, caplog):
    with recording_to(path, rig):
        rig.display.keys.press("dim")
        rig.advance(1)
        rig.send(Vtrain=42)
    monkeypatch.setattr(ButtonInput, "_end_tap", fault)
    assert analyse(Recording(path)).samples[-1].speed == 42
    assert "internal error" in caplog.text


@pytest.mark.parametrize(
    ("owner", "name", "act", "kind", "frame"),
    [
        (native, "_updates", lambda rig: rig.feed(POSITION), "evc-unread", POSITION),
        (stm_session, "decode", lambda rig: LocalStm(rig).send(), "stm-unread", STATE_REPORT),
    ],
)
def test_a_message_whose_decoding_raises_is_recorded(
    rig, path, monkeypatch, owner, name, act, kind, frame
):
    monkeypatch.setattr(owner, name, fault)
    with recording_to(path, rig), pytest.raises(ZeroDivisionError):
        act(rig)
    assert words(path, kind) == [frame.hex()]


@pytest.mark.parametrize("digits", ["07aabb", "010900", "0120000120000f"])
def test_the_frame_that_ends_the_evc_s_link_is_recorded_whole(rig, path, caplog, digits):
    frame = bytes.fromhex(digits)
    parted_at = 0 if frame[0] == 7 else 2  # An unknown type is refused at its first byte.
    with recording_to(path, rig):
        rig.feed(POSITION + frame[:parted_at])
        rig.feed(frame[parted_at:])
    assert (words(path, "evc-unread"), words(path, "evc-lost")) == ([digits], [""])
    with replaying(path) as replayer:
        assert not replayer.display.evc.is_linked
    assert caplog.messages == []


@pytest.mark.parametrize(
    "frame",
    [b"\x14\x01\xff", b"\x14\x05\x0f\xff\xff", stm_wire.message(33, stm_wire.state(stm_wire.DA))],
    ids=["too short", "malformed", "of another STM"],
)
def test_what_an_stm_sent_in_vain_is_recorded(rig, path, frame):
    with recording_to(path, rig):
        LocalStm(rig).feed(STATE_REPORT + frame)
    assert (words(path, "stm"), words(path, "stm-unread")) == ([STATE_REPORT.hex()], [frame.hex()])
