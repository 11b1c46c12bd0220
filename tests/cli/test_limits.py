"""Input past the limits of limits.md, through the real command and with little memory."""

import json
import os
import subprocess

import pytest

from dmi.codec.evc import Field, General, encode, general
from dmi.codec.evc_items import ITEMS, Direction
from dmi.codec.evc_values import Real, Whole
from support.command import ROOT, Command
from support.systems import needs_special_files

MIB = 2**20
CONFIG = ("run", "--config")
SCENARIO = ("evc", "--listen", 0)
REPORT = ("report", "-o", "report")
START = b"".join((ROOT / "tests/recording/format_1.rec").read_bytes().splitlines(True)[:2])
PAST_A_LIMIT = {
    "key parts": (CONFIG, lambda: "a." * 400_000 + "a = 1", "a key has more than 16 parts"),
    "open quotes": (CONFIG, lambda: ",a=„" * 150_000, "line 1"),
    "hex digits": (CONFIG, lambda: "format = 0x" + "f" * 9000, "more than 64 bits"),
    "accents": (CONFIG, lambda: "# a" + "\u0301\u0316" * 250_000, "more than 30 accents"),
    "digits": (CONFIG, lambda: f'ack_interval = "{"1" * 900_000}x"', "is not a number"),
    "nesting": (CONFIG, lambda: "a = " + "[" * 500_000, "nested too deeply"),
    "escapes": (CONFIG, lambda: b"# coding: unicode_escape\n'\\ud800\xe9'", "is not known"),
    "lines": (SCENARIO, lambda: "\r\n" * 8_000_000, "limit of 250000 lines"),
    "line": (SCENARIO, lambda: "a " * 8_000_000, "longer than 32768 characters"),
    "seconds": (SCENARIO, lambda: "Seconds 86400\n" * 100_000, "limit of 86400 seconds"),
    "entry": (REPORT, lambda: START + b"1.0 evc " + b"00" * MIB + b"\n", "longer than 1 MiB"),
    "resaved": (REPORT, lambda: b"\xef\xbb\xbf" + START + b"\r\n" * 33 * MIB, "limit of 64 MiB"),
}


@pytest.fixture
def dmi(tmp_path):
    """With half the memory of an AP9, where a command needs no Qt."""
    with Command(tmp_path, memory=512 * MIB) as command:
        yield command


@pytest.fixture
def with_qt(tmp_path):
    """Qt's libraries and each thread's stack take address space that they do not use."""
    with Command(tmp_path, memory=1024 * MIB) as command:
        yield command


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_a_file_past_a_limit_is_refused(dmi, name):
    call, content, reason = PAST_A_LIMIT[name]
    complaint = dmi.run(*call, dmi.write("file", content())).complaint()
    (dmi.folder / "file").unlink()
    assert complaint.startswith("file") and reason in complaint


def test_ranges_count_with_every_step(dmi):
    numbers = [item for item in ITEMS.values() if isinstance(item.kind, Real | Whole)]
    numbers.remove(ITEMS["TTIExact"])  # In a scenario, TTI is another name for it.
    ranges = " ".join(
        f"{item.name} 1..2" for item in numbers if item.direction is not Direction.TO_EVC
    )
    scenario = dmi.write("file", f"Seconds 86400 {ranges}")
    assert "limit of 1500000 values" in dmi.run(*SCENARIO, scenario).complaint()


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (CONFIG, "larger than the limit of 1 MiB"),
        (("run", "--stm-config"), "larger than the limit of 1 MiB"),
        (("run", "--keys-profile"), "larger than the limit of 1 MiB"),
        (SCENARIO, "larger than the limit of 16 MiB"),
        ((*SCENARIO, "tour", "--planning"), "larger than the limit of 16 MiB"),
        (("decode", "jru"), "larger than the limit of 64 MiB"),
        (("replay",), "not a recording"),
    ],
)
@needs_special_files
def test_a_file_without_an_end_is_refused(with_qt, call, reason):
    assert with_qt.run(*call, "/dev/zero").complaint() == f"/dev/zero: {reason}"


@needs_special_files
def test_a_pipe_that_nobody_writes_is_given_up(dmi):
    os.mkfifo(dmi.folder / "pipe")
    assert "did not end in 5 s" in dmi.run(*SCENARIO, "pipe").complaint()


@needs_special_files
def test_a_pipe_that_ends_is_read(dmi):
    decoder = dmi.start("decode", "evc", "/dev/stdin", "--json", stdin=subprocess.PIPE)
    with decoder.process.stdin as pipe:
        pipe.write("FE " * 30_000)
    assert len(json.loads(decoder.wait().output())) == 30_000


def test_json_comes_before_all_is_decoded(dmi):
    decoder = dmi.start("decode", "evc", dmi.write("file", b"\xfe" * 16 * MIB), "--json")
    assert decoder.expect("[") == "["


@needs_special_files
def test_a_line_without_an_end_stops_the_stand_in_keyboard(with_qt):
    with open("/dev/zero") as zeros:  # noqa: PTH123
        complaint = with_qt.run("keys", "stand-in", stdin=zeros).complaint()
    assert complaint == "standard input: a line is longer than 4096 bytes"


def test_a_layout_past_its_limit_is_refused(with_qt):
    layout = with_qt.write("big.qml", "import QtQuick\nItem {" + "Item {}\n" * 200_000 + "}")
    complaint = with_qt.run("snapshot", "tour", "--layout", layout, "-o", "a.png").complaint()
    assert complaint == "big.qml: larger than the limit of 1 MiB"


def test_an_evc_that_floods_fills_neither_memory_nor_log(with_qt, evc):
    display = with_qt.start("--evc", evc.address, "--mute")
    wire = evc.accept().socket
    for n in range(500):
        fields = Field("TextMsg", f"{n} " + "long " * 40), Field("Vtrain", -1.0 - n)
        wire.sendall(encode(General(fields)))
    wire.sendall(encode(general(Mode="SH")))
    display.expect("mode SH")
    result = display.stop()
    assert result.status == 0
    assert "(further lines of this minute are left out)" in result.stderr
    assert "internal error" not in result.stderr and result.stderr.count("\n") <= 2 * 60
