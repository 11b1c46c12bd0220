"""A recording whose file is overwritten, cut or extended while it plays."""

import os
import tracemalloc
from pathlib import Path

import pytest

from dmi.errors import InputError, JobError
from dmi.etcs import items
from dmi.files.text import MEBIBYTE
from dmi.recording.file import Recording
from support.recordings import replaying, write_long_recording
from support.systems import needs_removing_open_files


def overwrite(path):
    path.write_bytes(path.read_bytes().replace(b" evc ", b" xyz "))


def cut(path):
    os.truncate(path, 0)


def extend(path):
    with path.open("a") as file:
        file.write("999.0 evc-lost\n")


def rename_over(path):
    (other := path.with_name("other")).write_text("something else")
    other.replace(path)


@pytest.mark.parametrize(
    ("mebibytes", "change"),
    [
        (2, overwrite),
        (2, cut),
        (20, extend),
        pytest.param(20, rename_over, marks=needs_removing_open_files),
        pytest.param(20, Path.unlink, marks=needs_removing_open_files),
    ],
)
def test_it_plays_as_it_was_opened(tmp_path, mebibytes, change):
    with replaying(write_long_recording(path := tmp_path / "run", mebibytes)) as replayer:
        change(path)
        for second in (mebibytes, 1, mebibytes - 1):
            replayer.seek(second)
            assert replayer.display.state[items.TRAIN_SPEED] == second


@pytest.mark.parametrize("change", [overwrite, cut])
def test_a_large_one_never_plays_another_file_s_entries(tmp_path, change):
    with replaying(write_long_recording(path := tmp_path / "run", 20)) as replayer:
        change(path)
        with pytest.raises(JobError, match="run: it was overwritten or cut") as failure:
            replayer.seek(20)
        assert failure.value.exit_status == 1


def test_a_large_one_gives_every_entry_once_and_is_not_held_in_memory(tmp_path):
    path = write_long_recording(tmp_path / "run", 80)
    tracemalloc.start()
    try:
        kinds = [entry.kind for entry in Recording(path).entries()]
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert (kinds.count("evc"), len(kinds)) == (80, path.read_bytes().count(b"\n") - 1)
    assert peak < 24 * MEBIBYTE


def test_an_entry_longer_than_any_block_is_refused(tmp_path):
    with write_long_recording(path := tmp_path / "run", 1).open("ab") as file:
        file.write(b"2.0 service " + b"A" * 65 * MEBIBYTE + b"\n3.0 end\n")
    with pytest.raises(InputError, match="longer than 64 MiB"):
        list(Recording(path).entries())
