"""A replay through an adapter whose reading depends on what came before."""

import base64
import zlib
from contextlib import closing

import pytest

from dmi.etcs import items
from dmi.recording import replayer
from dmi.recording.file import Recording
from dmi.recording.frames import frame_in
from dmi.recording.recorder import Recorder, open_new
from support.recordings import replaying
from support.words import WordsRig


@pytest.fixture
def record(monkeypatch, tmp_path):
    """Each argument is a second: words to say, or a function of the rig."""

    def record(*seconds):
        rig, path = WordsRig(monkeypatch), tmp_path / "run.rec"
        with closing(Recorder(rig.display, open_new(path), "words")):
            rig.connect()
            for second in seconds:
                rig.advance(1)
                second(rig) if callable(second) else rig.say(*str(second).split(","))
        assert len(rig.failures) == seconds.count(reconnect)
        return path

    return record


def reconnect(rig):
    rig.disconnect()
    rig.connect()


def values_at(path, item, *moments):
    with replaying(path) as replay:
        return [replay.seek(moment) or replay.display.state[item] for moment in moments]


@pytest.mark.parametrize("work_between_checkpoints", [0, 1000])
def test_every_seek_finds_the_adapter_as_it_was(record, monkeypatch, work_between_checkpoints):
    monkeypatch.setattr(replayer, "_WORK_BETWEEN_CHECKPOINTS", work_between_checkpoints)
    minute = [10, 11] * 30
    path = record(*minute, "double", *minute, "triple", *minute, reconnect, *minute)
    moments = (243, 60, 182, 1, 121, 62, 184)
    assert values_at(path, items.TRAIN_SPEED, *moments) == [11, 11, 33, 10, 22, 20, 10]


def test_the_adapter_hears_the_replayed_driver(record):
    path = record("0,ask", "answers", WordsRig.acknowledge, "answers", *[0] * 60, "answers")
    assert values_at(path, items.SET_SPEED, 65, 2, 4) == [1, 0, 1]


def test_a_notice_is_no_live_evc_in_a_replay_either(record):
    with replaying(record("ping", 10)) as replay:
        replay.seek(1.5)
        assert not replay.display.evc.is_linked


def test_a_seek_skips_no_new_profile(record):
    entries = Recording(record("10,position", "track", "track")).entries()
    assert [entry.kind for entry in entries if entry.words == b"track\n".hex()] == ["evc", "motion"]


def test_an_entry_that_is_cut_short_does_not_spoil_the_next(record):
    path = record(10, 20, 30)
    path.write_text(path.read_text().replace(b"20\n".hex(), b"2".hex()))
    assert values_at(path, items.TRAIN_SPEED, 2, 3) == [10, 30]


def test_a_long_frame_is_compressed(record):
    path = record(10, "42" + " " * 5000)
    assert path.stat().st_size < 2500
    assert values_at(path, items.TRAIN_SPEED, 2) == [42]


@pytest.mark.parametrize("data", [b"", b"no zlib", zlib.compress(b"a")[:-1], "too long"])
def test_a_damaged_compressed_frame_is_refused(data):
    data = zlib.compress(bytes(2**21 + 1)) if data == "too long" else data
    with pytest.raises(ValueError, match=r"^it "):
        frame_in("z:" + base64.b64encode(data).decode())
