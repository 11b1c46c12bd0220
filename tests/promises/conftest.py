"""The two promises to users, which docs/contributor/README.md states.

The files in stored/ and the lists in released/ come from release 0.1.0. Add to them, but never
change or remove what they hold. These tests use only the `dmi` command, sockets and the promised
Python, so a change that makes one of them fail would break a user's program or file too.
"""

import shutil
from contextlib import closing

import pytest

from support.command import Command
from support.promises import PROBE, STORED, OutsideEvc


@pytest.fixture
def dmi(tmp_path):
    """The command, in a folder with copies of stored/ and Probe.qml."""
    shutil.copytree(STORED, tmp_path / "stored")
    shutil.copy(PROBE, tmp_path)
    with Command(tmp_path) as command:
        yield command


@pytest.fixture
def evc():
    with closing(OutsideEvc()) as outside_evc:
        yield outside_evc
