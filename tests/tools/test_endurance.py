"""The endurance run, for minutes instead of hours."""

import os
import subprocess
import sys

from support.command import ROOT
from support.systems import needs_special_files

pytestmark = needs_special_files

# Each lost link keeps a descriptor and some objects, and Qt warns as the window closes.
FAULTS = """
import os
from PySide6.QtCore import qWarning
from dmi.model.evc_port import EvcPort
from dmi.view.window import DisplayWindow
kept, lose, close = [], EvcPort.link_lost, DisplayWindow.close
EvcPort.link_lost = lambda port: (kept.extend([os.dup(1), *([] for _ in range(50))]), lose(port))
DisplayWindow.close = lambda window: (close(window), qWarning("planted"))
"""


def endure(*options, before=""):
    done = subprocess.run(
        [sys.executable, "-c", f"{before}\nimport enduring.__main__", "--laps", "1", *options],
        env=os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT), str(ROOT / "tools")])},
        capture_output=True,
        text=True,
    )
    assert done.stderr == ""
    return done.returncode, done.stdout


def test_nothing_grows_in_twelve_minutes():
    status, output = endure("--rows", "4")
    assert status == 0, output
    assert "20 connections of each link" in output


def test_leaks_and_a_warning_at_exit_fail_the_run():
    status, output = endure("--rows", "2", "--layout", "softkey", before=FAULTS)
    assert status == 1
    assert " 0 STM objects" not in output
    for fault in ("Descriptors grew", "Python objects grew", "Qt: planted"):
        assert fault in output
