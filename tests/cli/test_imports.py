"""A command imports only what it uses, as imports are most of its start."""

import subprocess
import sys

import pytest

from support.command import ROOT

PROGRAM = """
import atexit, sys
atexit.register(lambda: print("\\nLOADED", *sys.modules))
from dmi.cli import main
main()
"""
HEAVY = ("PySide6", "can", "serial", "matplotlib", "dmi.model.display", "dmi.evc.onboard")


@pytest.mark.parametrize(
    ("arguments", "unused"),
    [
        (["--help"], (*HEAVY, "attrs", "construct", "dmi.cli.run")),
        (["decode", "evc", "ff"], (*HEAVY, "dmi.model")),
        (["design", "path"], (*HEAVY, "construct")),
        (["keys", "profile"], set(HEAVY) - {"serial"}),
        *(([name, "--help"], HEAVY) for name in ("evc", "snapshot", "ls06", "conformance")),
        (["run", "--help"], HEAVY),
        (["check", "--help"], HEAVY),
        (["replay", "--help"], HEAVY),
        (["report", "--help"], HEAVY),
    ],
)
def test_what_is_not_used_is_not_loaded(arguments, unused):
    call = [sys.executable, "-c", PROGRAM, *arguments]
    loaded = subprocess.check_output(call, cwd=ROOT, errors="replace").split("LOADED")[1].split()
    assert "dmi.cli" in loaded
    assert set(unused) & set(loaded) == set()
