"""Whatever befalls a write, the old files stay or the new come, and no draft stays for good."""

import os
import signal
import subprocess
import sys

import pytest

from dmi.clock import ManualClock
from dmi.errors import JobError
from dmi.files.settings import SettingsFile
from dmi.files.whole import remove_drafts, write_output
from support.command import ROOT
from support.systems import KILL, needs_special_files, only_on_windows

KILLED_WRITER = """
import os, pathlib, signal, sys
from dmi import stopping
from dmi.files.whole import write_output

def pieces():
    yield b"half"
    number = int(sys.argv[1])
    signal.raise_signal(number) if number in stopping.SIGNALS else os.kill(os.getpid(), number)

stopping.listen()
stopping.begin(is_job=True)
first, second = map(pathlib.Path, sys.argv[2:])
write_output({first: [b"new"], second: pieces()})
"""


def kill_a_writer(number, *paths):
    call = [sys.executable, "-c", KILLED_WRITER, str(int(number)), *map(str, paths)]
    return subprocess.run(call, cwd=ROOT, capture_output=True, check=False).returncode


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_a_signal_leaves_the_old_files_and_no_draft(tmp_path):
    (tmp_path / "a").write_text("old")
    assert kill_a_writer(signal.SIGTERM, tmp_path / "a", tmp_path / "b") == 1
    assert contents(tmp_path) == {"a": "old"}


def test_the_next_write_removes_the_drafts_that_sigkill_left(tmp_path):
    kill_a_writer(KILL, tmp_path / "a", tmp_path / "b")
    assert [path.suffix for path in tmp_path.iterdir()] == [".new", ".new"]
    write_output({tmp_path / "a": [b"1"], tmp_path / "b": [b"2"]})
    assert contents(tmp_path) == {"a": "1", "b": "2"}


def test_the_next_start_removes_the_drafts_of_the_settings(tmp_path):
    path = tmp_path / "settings.toml"
    kill_a_writer(KILL, path, tmp_path / "settings.toml.damaged-1")
    (tmp_path / "settings.toml.4711.new").write_text("by the first release")
    (tmp_path / "settings.toml.new").write_text("by the user")
    SettingsFile(path, ManualClock()).close()
    assert contents(tmp_path) == {"settings.toml.new": "by the user"}


def test_a_draft_that_is_being_written_is_left_alone(tmp_path):
    def pieces():
        yield b"one "
        remove_drafts(tmp_path / "a")
        yield b"two"

    write_output({tmp_path / "a": pieces()})
    assert contents(tmp_path) == {"a": "one two"}


def test_one_file_that_fails_is_named_and_keeps_the_others_back(tmp_path):
    with pytest.raises(JobError, match=r"gone.b: No such file or directory$"):
        write_output({tmp_path / "a": [b"1"], tmp_path / "gone/b": [b"2"]})
    assert contents(tmp_path) == {}


@needs_special_files
def test_a_link_a_pipe_and_the_longest_name_are_written_through(tmp_path):
    (link := tmp_path / "link").symlink_to(longest := tmp_path / ("n" * 255))
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
        write_output({link: [b"1"], pipe: [b"2"]})
        assert (link.is_symlink(), longest.read_text(), reader.read()) == (True, "1", "2")


@only_on_windows
def test_a_file_that_another_program_has_open_keeps_the_others_back(tmp_path):
    (tmp_path / "b").write_text("old")
    with (tmp_path / "b").open(), pytest.raises(JobError, match=r"b: another program has it open$"):
        write_output({tmp_path / "a": [b"1"], tmp_path / "b": [b"2"]})
    assert contents(tmp_path) == {"b": "old"}
