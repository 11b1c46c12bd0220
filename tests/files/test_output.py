"""Files that grow while the program runs."""

import os
import shutil
from types import SimpleNamespace

import pytest

from dmi.files.output import GrowingFile
from support.systems import needs_special_files

MIB = 2**20


def fill(file):
    with pytest.raises(OSError) as raised:
        for _ in range(100):
            file.write(bytes(300_000))
    assert not file.is_open
    return raised.value.strerror


def test_it_ends_at_its_limit_with_a_whole_entry(tmp_path):
    assert fill(GrowingFile(tmp_path / "file", MIB)) == "it has reached the limit of 1 MiB"
    assert (tmp_path / "file").stat().st_size == 900_000


def test_it_leaves_room_on_the_disk(tmp_path, monkeypatch):
    path = tmp_path / "file"
    monkeypatch.setattr(
        shutil, "disk_usage", lambda folder: SimpleNamespace(free=67 * MIB - path.stat().st_size)
    )
    assert fill(GrowingFile(path, 100 * MIB)) == "less than 64 MiB are free"
    assert 2 * MIB < path.stat().st_size <= 4 * MIB


@needs_special_files
def test_a_pipe_that_nobody_reads_holds_nothing_up(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with pytest.raises(OSError, match="No such device"):
        GrowingFile(pipe, MIB)
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)):
        assert "unavailable" in fill(GrowingFile(pipe, 100 * MIB))
