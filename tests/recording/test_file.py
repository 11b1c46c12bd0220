"""Recordings that were cut, damaged or saved anew, and disks that are full."""

from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.errors import InputError, JobError
from dmi.etcs import items
from dmi.recording.file import Recording
from dmi.recording.recorder import open_new
from support.recordings import recording_to, replaying
from support.rig import Rig
from support.systems import needs_special_files

FORMAT_1 = Path(__file__).with_name("format_1.rec")


@pytest.fixture(scope="module")
def content(tmp_path_factory):
    rig, path = Rig(), tmp_path_factory.mktemp("recording") / "run.rec"
    with recording_to(path, rig):
        for speed in range(1, 51):
            rig.advance(1)
            rig.send(Mode="FS", Vtrain=speed)
        rig.display.input.activate("main")
    return path.read_bytes()


def last_speed(path):
    with replaying(path) as replayer:
        replayer.seek(1000)
        return replayer.display.state[items.TRAIN_SPEED]


def test_every_entry_is_on_disk_at_once(rig, tmp_path):
    with recording_to(tmp_path / "run", rig):
        rig.send(Vtrain=120, Vrel=None)
        assert (tmp_path / "run").read_text().endswith("0.0000 evc 0150000120000000f042050000\n")


@pytest.mark.parametrize("into_the_line", [1, 9, 20])
def test_a_cut_file_plays_up_to_there(content, tmp_path, caplog, into_the_line):
    (tmp_path / "run").write_bytes(content[: content.index(b"\n31.0000 ") + 1 + into_the_line])
    assert last_speed(tmp_path / "run") == 30
    assert caplog.messages == [f"{tmp_path / 'run'}: it was cut short, and plays up to 30.0 s"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_as_an_editor_saves_it(content, tmp_path, encoding):
    (tmp_path / "run").write_bytes(content.decode().replace("\n", "\r\n\r\n").encode(encoding))
    assert last_speed(tmp_path / "run") == 50


def test_a_recording_of_format_1_opens_whole(caplog):
    with replaying(FORMAT_1) as replayer:
        replayer.seek(1000)
        assert [message.text for message in replayer.display.texts.messages()] == ["Pozor"]
        assert [shown.id for shown in replayer.display.stms.active.objects.shown.values()] == [1]
        assert replayer.display.requests.waiting == []
        assert replayer.display.preferences.settings.language == "cs"
    assert caplog.messages == []


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"", "not a recording"),
        (b"Mode FS\n", "not a recording"),
        (b"etcs-dmi recording 2\n", "reads format 1, not 2"),
        (b"etcs-dmi recording 1\n0.0 start {", "ends before anything was recorded"),
        (b"etcs-dmi recording 1\n0.0 start {\n", "configuration is damaged"),
    ],
)
def test_what_is_no_recording_is_refused(tmp_path, data, reason):
    (tmp_path / "run").write_bytes(data)
    with pytest.raises(InputError, match=reason):
        Recording(tmp_path / "run")


@given(st.lists(st.tuples(st.floats(0, 1), st.sampled_from(b'019af -.\n"{\xff')), max_size=6))
def test_damage_is_refused_or_skipped(tmp_path_factory, damage):
    data, path = bytearray(FORMAT_1.read_bytes()), tmp_path_factory.mktemp("damaged") / "run"
    for place, byte in damage:
        data[int(place**0.3 * (len(data) - 1))] = byte
    path.write_bytes(data)
    try:
        with replaying(path) as replayer:
            replayer.seek(20)
            assert replayer.time == pytest.approx(min(20, replayer.recording.seconds))
    except InputError as error:
        assert str(path) in str(error)


@needs_special_files
def test_a_full_disk_costs_one_warning(rig, caplog):
    with recording_to(Path("/dev/full"), rig):
        rig.send(Mode="FS", Vtrain=42)
        rig.advance(100)
    assert rig.display.supervision.speed == 42
    assert caplog.messages == ["/dev/full: No space left on device; the recording stops here"]


def test_an_earlier_recording_is_kept(tmp_path):
    (tmp_path / "run.rec").write_text("precious")
    with closing(open_new(tmp_path / "run.rec")) as file:
        assert file.path.name == "run-2.rec"
    assert (tmp_path / "run.rec").read_text() == "precious"
    with pytest.raises(JobError, match="No such file or directory"):
        open_new(tmp_path / "missing" / "run.rec")
