"""Whatever holds the drawing thread up, no old speed stays in sight. Through the real command."""

import os
import signal
import socket
import subprocess
import sys
import threading
from contextlib import contextmanager, suppress

import pytest

from support import thesis
from support.areas import AREAS
from support.command import PATIENCE, ROOT
from support.picture import COLOURS, Grid
from support.systems import needs_systemd, needs_terminals
from support.thesis import general

GRID = Grid((800, 600), AREAS["touch"])
LAYOUT = """\
import QtQuick
import Dmi

Rectangle {
    %s
    width: 640
    height: 480
    color: Theme.background

    Speedometer { x: 54; y: 15 }
}
"""
BINDING = LAYOUT % "property int count: { while (Speed.train > 100) {} return 0; }"
HANDLER = LAYOUT % "Timer { running: Speed.train > 100; onTriggered: { for (;;) {} } interval: 1 }"
DELEGATE = LAYOUT % "Repeater { model: Messages.lines; Item { x: { for (;;) {} } } }"
AT_THE_START = LAYOUT % "Component.onCompleted: { for (;;) {} }"


def over_speed(speed):
    return general({thesis.MODE: b"FS", thesis.STATUS: b"OvS", thesis.VTRAIN: speed})


def has_pointer(image):
    colours = image.crop(GRID.pixel_bounds("B1")).getcolors(2**16)
    return any(rgb == COLOURS["orange"] and count > 50 for count, rgb in colours)


def has_banner(image):
    return image.getpixel((795, 3)) == (0x7A, 0x10, 0x10)


@contextmanager
def sending(wire, messages):
    """An EVC that keeps sending the last of the messages, and waits for no OK."""
    done = threading.Event()

    def send():
        with suppress(OSError):
            while not done.wait(0.1):
                wire.socket.sendall(messages[-1])

    thread = threading.Thread(target=send)
    thread.start()
    try:
        yield messages
    finally:
        done.set()
        thread.join()


@pytest.mark.parametrize(
    ("layout", "place"), [(BINDING, "Mine.qml, line 5"), (HANDLER, "Mine.qml")]
)
def test_an_endless_script_is_named_and_the_speed_blanked(dmi, desktop, evc, layout, place):
    options = ("--evc", evc.address, "--mute", "--layout", dmi.write("Mine.qml", layout))
    display = dmi.start("run", *options, "--link-timeout", 6, DISPLAY=desktop.name)
    with sending(evc.accept(), [over_speed(90)]) as messages:
        desktop.wait_until(has_pointer)
        messages.append(over_speed(110))
        assert display.expect("does not end", "stderr").split(": ")[1].endswith(place)
        desktop.wait_until(lambda image: has_banner(image) and not has_pointer(image))
        if layout is BINDING:  # It is tried again, and works at a lower speed.
            messages.append(over_speed(90))
            desktop.wait_until(lambda image: has_pointer(image) and not has_banner(image))
        assert display.stop(signal.SIGINT).status == 0


def test_a_watched_layout_recovers_when_it_is_mended(dmi, desktop, evc):
    options = ("--evc", evc.address, "--mute", "--layout", dmi.write("Mine.qml", BINDING))
    display = dmi.start("run", *options, "--watch", "--link-timeout", 6, DISPLAY=desktop.name)
    with sending(evc.accept(), [over_speed(110)]):
        desktop.wait_until(has_banner)
        dmi.write("Mine.qml", BINDING + "// Saved, but not mended.\n")
        display.expect("does not end, so it was interrupted (save 1)", "stderr")
        dmi.write("Mine.qml", LAYOUT % "")
        desktop.wait_until(lambda image: has_pointer(image) and not has_banner(image))
    assert display.stop().status == 0


@pytest.mark.parametrize(
    "layout", [BINDING, DELEGATE, AT_THE_START], ids=["binding", "row", "start"]
)
def test_a_snapshot_names_an_endless_script(dmi, layout):
    scenario = dmi.write("fast.txt", "Mode FS Vtrain 120 TextMsg Wet\n")
    layout = dmi.write("Mine.qml", layout)
    complaint = dmi.run("snapshot", scenario, "--layout", layout, "-o", "a.png").complaint()
    assert "Mine.qml" in complaint and "a script does not end" in complaint
    assert not (dmi.folder / "a.png").exists()


def test_a_stall_that_is_no_script_ends_the_process():
    program = """
import time
from PySide6.QtCore import QTimer
from dmi.view.application import run_qt, start_qt
start_qt(off_screen=True)
QTimer.singleShot(0, lambda: time.sleep(600))
run_qt(3)
"""
    call = [sys.executable, "-c", program]
    done = subprocess.run(call, cwd=ROOT, capture_output=True, text=True, timeout=PATIENCE)
    assert (done.returncode, done.stderr) == (
        1,
        "dmi: the picture has stood still for 3 s; ending\n",
    )


@needs_terminals
def test_a_stopped_terminal_stops_neither_the_picture_nor_the_exit(tmp_path, desktop, evc):
    import termios

    master, terminal = os.openpty()
    call = [sys.executable, "-m", "dmi", "--evc", evc.address, "--mute", "--link-timeout", "600"]
    environment = os.environ | {"DISPLAY": desktop.name, "QT_QPA_PLATFORM": "xcb"}
    with subprocess.Popen(call, cwd=ROOT, env=environment, stdout=terminal, stderr=terminal) as dmi:
        try:
            wire = evc.accept()
            wire.tell(over_speed(90))
            desktop.wait_until(has_pointer)
            termios.tcflow(terminal, termios.TCOOFF)  # What Ctrl-S does.
            wire.socket.close()
            desktop.wait_until(lambda image: not has_pointer(image))
            evc.accept().tell(over_speed(90))
            desktop.wait_until(has_pointer)
            dmi.terminate()
            assert dmi.wait(PATIENCE) == 0
        finally:
            dmi.kill()
            os.close(master)
            os.close(terminal)


@needs_systemd
def test_systemd_hears_from_the_display_and_a_pause_is_no_stall(dmi, evc, tmp_path_factory):
    path = str(tmp_path_factory.mktemp("run") / "notify")
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind(path)
        systemd.settimeout(PATIENCE)
        options = ("--evc", evc.address, "--mute", "--link-timeout", 4)
        display = dmi.start("run", *options, NOTIFY_SOCKET=path, WATCHDOG_USEC="900000")
        assert [systemd.recv(64) for _ in range(3)] == [b"READY=1", *[b"WATCHDOG=1"] * 2]
        display.process.send_signal(signal.SIGSTOP)
        systemd.settimeout(5)
        with pytest.raises(TimeoutError):  # This silence is what makes systemd act.
            for _ in range(10):
                systemd.recv(64)
        display.process.send_signal(signal.SIGCONT)
        systemd.settimeout(PATIENCE)
        assert [systemd.recv(64) for _ in range(3)] == [b"WATCHDOG=1"] * 3
        result = display.stop()
    assert result.status == 0 and "script" not in result.stderr


@pytest.mark.parametrize(("link_timeout", "seconds"), [(0.5, 3), (4, 4), (60, 10)])
@needs_systemd
def test_a_service_that_sets_no_time_is_told_that_of_the_watchdog(
    dmi, evc, tmp_path_factory, link_timeout, seconds
):
    path = str(tmp_path_factory.mktemp("run") / "notify")
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind(path)
        systemd.settimeout(PATIENCE)
        options = ("--evc", evc.address, "--mute", "--link-timeout", link_timeout)
        dmi.start("run", *options, NOTIFY_SOCKET=path)
        told = [systemd.recv(64).decode() for _ in range(3)]
    assert told == ["READY=1", f"WATCHDOG_USEC={seconds}000000", "WATCHDOG=1"]
