"""A file that does not take its bytes holds nobody up."""

import threading

import pytest

from dmi.files.background import BackgroundWriter
from dmi.files.output import BackgroundFile, GrowingFile
from support.waiting import wait_until


def test_nothing_is_lost_or_reordered_while_the_disk_hangs():
    written, disk_is_back = [], threading.Event()
    writer = BackgroundWriter(lambda data: (disk_is_back.wait(), written.append(data)), 1000)
    lines = [b"%d" % number for number in range(100)]
    for line in lines:
        writer.write(line)
    assert (writer.finish(0), written) == (False, [])
    disk_is_back.set()
    assert (writer.finish(60), written) == (True, lines)


def test_the_backlog_has_a_limit():
    disk_is_back = threading.Event()
    writer = BackgroundWriter(lambda data: disk_is_back.wait(), 1000)
    with pytest.raises(OSError, match="does not keep up"):
        for _ in range(13):
            writer.write(bytes(100))
    disk_is_back.set()


def test_an_error_shows_at_a_later_write_and_the_file_ends_whole(tmp_path):
    file = BackgroundFile(GrowingFile(tmp_path / "file", limit=10))
    with pytest.raises(OSError, match="reached the limit"):
        wait_until(lambda: file.write(b"1234"), turn=lambda: None)
    file.close()
    assert (file.is_open, (tmp_path / "file").read_bytes()) == (False, b"12341234")
