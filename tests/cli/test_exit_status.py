"""0 is fine, 1 a failed job and 2 a wrong call; an error is one line that names its cause."""

import os
import signal
from pathlib import Path

import pytest

from support.systems import IS_WINDOWS, needs_links, needs_special_files

# Windows gives the cause in words that depend on its version and its language.
TOO_LONG = "nnnn" if IS_WINDOWS else "File name too long"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("snapshto", "did you mean snapshot?"),
        ("--dail 180", "--dail"),
        ("--dial 610", "'610' is not a multiple of 10 from 40 to 600"),
        ("--dial 30", "from 40 to 600"),
        ("--odometer worn", "'worn' is neither exact nor a seed from 0 to 4294967295"),
        ("--time-of-day 24:00", "'24:00' is not a time from 00:00 to 23:59:59"),
        ("--time-of-day 3:00 --scenario tour", "exclude each other"),
        ("--size 0x0", "--size"),
        ("--evc nowhere", "HOST:PORT"),
        ("--link-timeout nan", "not a number"),
        ("--layout tuoch", "touch, softkey, halves, planninghalf, speedhalf, wide or a QML file"),
        ("--config gone.toml", "gone.toml: No such file"),
        ("evc tour", "--listen"),
        ("evc tour --listen 65536", "65535"),
        ("evc tour --listen 0 --loop --once", "exclude"),
        ("evc tuor --listen 0", "did you mean tour?"),
        ("snapshot gone.txt -o a.png", "gone.txt: No such file"),
        ("snapshot tour -o a.jpg", ".png"),
        ("snapshot tour -o a.png --at -1", "--at"),
        ("decode evc 015", "neither a file nor pairs of hex digits"),
    ],
)
def test_a_wrong_call(dmi, call, cause):
    result = dmi.run(*call.split())
    assert cause in result.complaint(2)
    assert result.stdout == ""


@pytest.mark.parametrize("call", ["--layout", "--stm-config", "conformance -o report --vectors"])
def test_a_name_that_is_too_long(dmi, call):
    assert TOO_LONG in dmi.run(*call.split(), "n" * 300).complaint(2)


def test_a_name_that_is_too_long_in_the_configuration(dmi, tmp_path):
    (config := tmp_path / "cab.toml").write_text(f'layout = "{"n" * 300}"')
    complaint = dmi.run("--config", str(config)).complaint(2)
    assert "cab.toml, line 1: layout" in complaint and TOO_LONG in complaint


@needs_links
def test_a_link_that_points_to_itself(dmi, tmp_path):
    (link := tmp_path / "stm.toml").symlink_to(link)
    assert "stm.toml: Too many levels" in dmi.run("--stm-config", str(link)).complaint(2)


def test_a_picture_that_cannot_be_written(dmi):
    result = dmi.run("snapshot", "ceiling", "-o", "gone/a.png")
    assert result.complaint(1) == f"{Path('gone/a.png')}: No such file or directory"


@needs_special_files
def test_a_full_disk(dmi):
    with Path("/dev/full").open("w") as full:
        assert "No space left" in dmi.run("decode", "evc", "FF", stdout=full).complaint(1)


def test_a_reader_that_has_seen_enough_is_no_error(dmi):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w") as pipe:
        assert dmi.run("decode", "evc", "FF", stdout=pipe) == (0, "", "")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
# The second is Python code that PySide runs from C++.
@pytest.mark.parametrize("module", ["click.", "shibokensupport"])
def test_a_signal_during_the_imports(dmi, evc, number, module):
    loading = dmi.start("--evc", evc.address, "--mute", PYTHONPROFILEIMPORTTIME="1")
    loading.expect(module, "stderr")
    result = loading.stop(number)
    assert result.status == 0
    assert [
        line for line in result.stderr.splitlines() if not line.startswith(("import", "dmi:"))
    ] == []


def test_help_lists_the_commands(dmi):
    listed = dmi.run("--help").output().partition("Commands:")[2].split()
    assert {"run", "evc", "snapshot", "decode"} <= set(listed)
