"""A signal cuts a job short with status 1 and one line, and ends a service with status 0."""

import os
import signal
import subprocess

import pytest

from support.command import ROOT, interruption
from support.systems import KILL, needs_special_files, needs_terminals
from support.waiting import wait_until

RECORDING = ROOT / "tests/recording/format_1.rec"
JOBS = [
    "snapshot tour -o out.png",
    "report FILE -o out",
    pytest.param("decode evc /dev/stdin", marks=needs_special_files),
    "conformance -o out",
    "design sheet -o out.png",
    "design diff touch softkey -o out.png",
    "design copy touch out/Mine.qml",
    "replay FILE -o out.png",
    "replay FILE",
    "run",
    "evc tour --listen 0 --once",
    "keys monitor loop:// --seconds 100",
]
SERVICES = ["evc tour --listen 0", "keys monitor loop://", "keys stand-in", "run --manual --mute"]


def stopped_while_importing(dmi, call, module, number):
    words = [RECORDING if word == "FILE" else word for word in call.split()]
    running = dmi.start(*words, stdin=subprocess.PIPE, PYTHONPROFILEIMPORTTIME="1")
    with running.process.stdin:
        running.expect(module, "stderr")
        result = running.stop(number)
    lines = [line for line in result.stderr.splitlines(True) if not line.startswith("import time")]
    return result._replace(stderr="".join(lines))


def left_behind(dmi):
    return [path.name for path in dmi.folder.rglob("*") if path != dmi.temporary]


@pytest.mark.parametrize("call", JOBS)
def test_a_job_during_the_first_imports(dmi, call):
    result = stopped_while_importing(dmi, call, "click.", signal.SIGTERM)
    assert result.complaint(1) == interruption(signal.SIGTERM)
    assert left_behind(dmi) == []


@pytest.mark.parametrize(
    "call",
    [
        "snapshot tour -o out.png",
        "design sheet -o out.png",
        "run",
    ],
)
def test_a_job_while_qt_loads(dmi, call):
    result = stopped_while_importing(dmi, call, "shibokensupport", signal.SIGINT)
    assert result.complaint(1) == interruption(signal.SIGINT)
    assert left_behind(dmi) == []


@pytest.mark.parametrize("call", SERVICES)
def test_a_service_during_the_first_imports(dmi, call):
    assert stopped_while_importing(dmi, call, "click.", signal.SIGINT).output() == ""


@pytest.mark.parametrize(
    ("call", "sign", "status"),
    [
        ("evc tour --listen 0 --once", "Listening", 1),
        ("keys monitor loop:// --seconds 100", "every", 1),
        ("keys monitor loop://", "every", 0),
    ],
)
def test_an_option_makes_a_job_of_a_service(dmi, call, sign, status):
    running = dmi.start(*call.split())
    running.expect(sign)
    result = running.stop(signal.SIGINT)
    assert (result.status, result.stderr.count("\n")) == (status, status)


def test_a_demo_that_is_cut_short_leaves_no_pictures(dmi):
    running = dmi.start()
    wait_until(lambda: list(dmi.temporary.rglob("*.png")))
    assert running.stop().complaint(1) == interruption(signal.SIGTERM)
    assert left_behind(dmi) == []


def test_a_report_that_is_cut_short_leaves_the_earlier_one(dmi):
    start = b"".join(RECORDING.read_bytes().splitlines(True)[:2])
    speeds = (f"{n / 10} evc 0138000120000000{n % 256:02x}42\n" for n in range(500_000))
    dmi.write("long.rec", start + "".join(speeds).encode())
    dmi.write("out/index.html", "earlier")
    running = dmi.start("report", "long.rec", "-o", "out")
    wait_until(lambda: list(dmi.temporary.iterdir()))
    assert running.stop().complaint(1) == interruption(signal.SIGTERM)
    assert [path.name for path in (*dmi.folder.glob("out/*"), *dmi.temporary.iterdir())] == [
        "index.html"
    ]
    assert (dmi.folder / "out/index.html").read_text() == "earlier"


def test_json_that_is_cut_short_is_no_whole_list(dmi):
    running = dmi.start("decode", "evc", dmi.write("file", b"\xfe" * 2**22), "--json")
    running.expect("},")
    result = running.stop(signal.SIGINT)
    assert result.complaint(1) == interruption(signal.SIGINT)
    assert not result.stdout.rstrip().endswith("]")


def test_a_job_ends_although_nobody_reads_its_output(dmi):
    reading, writing = os.pipe()
    with os.fdopen(reading) as unread, os.fdopen(writing, "w") as pipe:
        running = dmi.start("decode", "evc", dmi.write("file", b"\xfe" * 2**22), stdout=pipe)
        unread.readline()
        assert running.stop().complaint(1) == interruption(signal.SIGTERM)


@needs_terminals
def test_the_next_command_removes_what_sigkill_left_and_nothing_in_use(dmi):
    def stand_in():
        running = dmi.start("keys", "stand-in", stdin=subprocess.PIPE)
        dmi.callback(running.process.stdin.close)
        return running, running.expect("The keyboard is on").split()[-1]

    (killed, its_port), (_, port_in_use) = stand_in(), stand_in()
    killed.stop(KILL)
    assert os.path.lexists(its_port)
    _, new_port = stand_in()
    assert {str(port) for port in dmi.temporary.glob("*/*")} == {port_in_use, new_port}
    assert len(list(dmi.temporary.iterdir())) == 2
