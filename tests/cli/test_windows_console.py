"""Ctrl-Break and closing the console, which Windows sends in place of signals."""

import subprocess
import sys

import pytest

from support.command import PATIENCE, ROOT
from support.systems import only_on_windows

pytestmark = only_on_windows

CTRL_C, CTRL_BREAK, CLOSE = range(3)
# Windows delivers an event by calling CtrlRoutine on a new thread of the process.
PROGRAM = """
import ctypes, socket, sys, threading
from dmi import stopping

def send_event():
    event = int(sys.argv[1])
    threading.Thread(target=ctypes.windll.kernel32.CtrlRoutine, args=[event], daemon=True).start()

def wait_in_a_call():
    one, other = socket.socketpair()
    threading.Timer(0.2, send_event).start()
    one.recv(1)

stopping.listen()
"""
DISPLAY = """
from PySide6.QtCore import QTimer
from dmi.view.application import run_qt, start_qt
stopping.begin(is_job=False)
start_qt(off_screen=True)
QTimer.singleShot(0, send_event)
run_qt()
print("in good order")
"""


def run(event, rest):
    call = [sys.executable, "-c", PROGRAM + rest, str(event)]
    done = subprocess.run(call, cwd=ROOT, capture_output=True, text=True, timeout=PATIENCE)
    return done.returncode, done.stdout, done.stderr


@pytest.mark.parametrize(
    ("event", "name"), [(CTRL_C, "SIGINT"), (CTRL_BREAK, "SIGBREAK"), (CLOSE, "SIGTERM")]
)
def test_a_job_that_waits_in_a_call_is_cut_short(event, name):
    complaint = f"dmi: interrupted by {name}; the job is not done\n"
    assert run(event, "stopping.begin(is_job=True); wait_in_a_call()") == (1, "", complaint)


def test_a_service_that_waits_in_a_call_ends_with_0():
    assert run(CTRL_BREAK, "stopping.begin(is_job=False); wait_in_a_call()") == (0, "", "")


@pytest.mark.parametrize("event", [CTRL_BREAK, CLOSE])
def test_a_display_ends_in_good_order_and_so_stores_its_settings(event):
    assert run(event, DISPLAY) == (0, "in good order\n", "")
